"""Moments of a run, found by what has happened in it.

A moment is the number of events that have happened, which is also the number of the step that shows it.
"""

from collections.abc import Callable, Sequence

from ...algorithms import events as ev

Moment = Callable[[Sequence[ev.Event]], int]


def start(events: Sequence[ev.Event]) -> int:
    return 0


def end(events: Sequence[ev.Event]) -> int:
    return len(events)


def once(kind: type[ev.Event], times: int = 1) -> Moment:
    """Just after an event of this kind has happened so many times."""

    def find(events: Sequence[ev.Event]) -> int:
        return [count for count, event in enumerate(events, 1) if isinstance(event, kind)][times - 1]

    return find


def pass_done(during: Moment) -> Moment:
    """At the end of the pass of the main loop in which another moment falls."""

    def find(events: Sequence[ev.Event]) -> int:
        later = range(during(events), len(events))
        return next((at for at in later if isinstance(events[at], ev.PassStarted | ev.Finished)), len(events))

    return find


def after_passes(count: int) -> Moment:
    return pass_done(once(ev.PassStarted, count))


def ranked(k: int) -> Moment:
    return once(ev.PathRanked, k)


def deviated_from(k: int) -> Moment:
    return pass_done(ranked(k))


tree_found = once(ev.TreeFound)
first_deviation = once(ev.CandidateAdded, 2)  # the first candidate is the shortest path itself
first_pair_of_trees = once(ev.BranchTreeFound, 2)
