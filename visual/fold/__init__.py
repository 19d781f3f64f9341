"""The one fold from events to scenes."""
