"""From events to pictures."""
