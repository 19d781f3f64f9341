"""Ranking walks by deleting each one from the network in turn."""
