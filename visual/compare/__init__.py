"""Several algorithms on one question: their counts, and their trees side by side."""
