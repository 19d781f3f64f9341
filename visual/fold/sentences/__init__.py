"""Everything that a learner reads during a run, as whole sentences with named blanks.

A tuple holds the wordings of one sentence, chosen by a truth value or a count, as its comment says.
"""
