"""The player that steps through a story in the browser."""
