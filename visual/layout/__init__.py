"""Where everything is drawn."""
