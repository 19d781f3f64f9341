"""Disjoint paths of least total cost."""
