"""The algorithms of Marta Pascoal's 1997 thesis, and the events by which they report what they do."""
