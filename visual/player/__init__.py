"""The player: a story packed for the browser, and the script and styles that play it."""

from .packing import Payload, payload

__all__ = ["Payload", "payload"]
