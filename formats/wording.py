"""Pieces of the sentences that tell a user what was read, or why it was not."""

import re
import unicodedata
from collections.abc import Iterable

from ..algorithms.errors import KPathsError

_LONGEST_QUOTE = 60
_LONGEST_LIST = 12


def quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def listed(names: Iterable[str]) -> str:
    quotes = [quoted(name) for name in names]
    if len(quotes) > _LONGEST_LIST:
        quotes[_LONGEST_LIST:] = [f"{len(quotes) - _LONGEST_LIST:,} more"]
    return " and ".join(filter(None, [", ".join(quotes[:-1]), *quotes[-1:]]))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def expected(place: str, what: str, found: str | None) -> KPathsError:
    """Return the error that every reader gives: where, what should be there, and what is."""
    return KPathsError(f"{place}: expected {what}, but found {quoted(found) if found else 'nothing'}.")


def composed(text: str) -> str:
    """Macs may save ã as two characters; both spellings must be the same node."""
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def trimmed(cell: str) -> str:
    """Return a cell or a typed name without the differences that nobody can see."""
    if cell.isascii():
        return cell.strip()
    return composed(cell).replace("\u00a0", " ").replace("\u200b", "").strip()


def words(name: str) -> list[str]:
    """Split a heading into words without case or accents: 'Duração (min)' gives duracao, min."""
    letters = unicodedata.normalize("NFKD", name[:200].casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def word_set(*lines: str) -> frozenset[str]:
    return frozenset(word for line in lines for word in words(line))


def folded(name: str) -> str:
    """Reduce a heading to what its spellings share: 'Free Flow Time' matches 'free_flow_time'."""
    return "".join(words(name))
