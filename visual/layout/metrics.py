"""How much room text and nodes take, without knowing the font: wide enough for any common sans-serif."""

import unicodedata
from functools import lru_cache

from .geometry import NAME_SIZE, TEXT_SIZE

Size = tuple[float, float]

NODE_HEIGHT = 32
TEXT_HEIGHT = 16
TAG_HEIGHT = 18
MARGIN = 10
NO_SIZE: Size = (0, 0)

_LONGEST_NAME = 20
_EMS = {
    **dict.fromkeys(" ,.:;'|ijlIJ′·", 0.34),
    **dict.fromkeys("()[]⟨⟩!/\\-frt″⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾₀₁₂₃₄₅₆₇₈₉ₖₛₜ", 0.42),
    **dict.fromkeys("cksxyzv–‴", 0.6),
    **dict.fromkeys("+−=<>≤≥≠∞→←#&^~wMæ", 0.87),
    **dict.fromkeys("mW@%…—ÆŒœЖШЩЮжшщю", 1.1),
}


@lru_cache(maxsize=4096)
def text_width(text: str, size: float = TEXT_SIZE) -> float:
    return size * sum(_ems(character) for character in text)


def text_size(text: str) -> Size:
    return (text_width(text) + 2, TEXT_HEIGHT) if text else NO_SIZE


def tag_size(tag: str) -> Size:
    """A tag is bold, and sits in a badge."""
    return (max(TAG_HEIGHT, text_width(tag) * 1.1 + 6), TAG_HEIGHT) if tag else NO_SIZE


def node_width(name: str) -> float:
    width = text_width(name, NAME_SIZE)
    return NODE_HEIGHT if width <= NODE_HEIGHT - 7 else width + 14


def shorten(name: str, longest: int = _LONGEST_NAME) -> str:
    """Cut the middle out of a long name: its end holds a copy's primes, and often tells two names apart."""
    name = " ".join(name.split())
    if len(name) <= longest:
        return name
    return name[: longest - 7].rstrip() + "…" + name[-6:].lstrip()


def _ems(character: str) -> float:
    if character in _EMS:
        return _EMS[character]
    if unicodedata.combining(character):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1.2
    return 0.8 if character.isupper() else 0.645
