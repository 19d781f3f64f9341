"""Plotly charts. Importing a module of this package loads Plotly, but for `marks`."""
