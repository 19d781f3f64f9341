"""Networks to learn on."""
