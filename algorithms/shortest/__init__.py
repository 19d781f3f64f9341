"""One shortest path, and the shortest-path trees that the other algorithms start from."""
