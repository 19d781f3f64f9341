"""The drawing board: what passes between it and the server, its undo, and its script and styles."""
