"""Ranking paths by deviating from those already ranked."""
