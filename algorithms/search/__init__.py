"""Growing the tree of all walks, or all paths, one leaf at a time."""
