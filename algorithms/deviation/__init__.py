"""Ranking walks by deviating from those already ranked."""
