"""A run, or one step of it, as a file."""
