"""The errors that users see. Each message names the cause and the way out."""

from collections.abc import Iterable
from difflib import get_close_matches


class KPathsError(ValueError):
    """Input that kpaths cannot work with, or a run that it had to give up."""


def did_you_mean(typed: str, known: Iterable[str]) -> str:
    """Return a sentence, with a leading space, that offers the nearest known name; or nothing."""
    by_folded = {name.casefold(): name for name in known}
    near = get_close_matches(typed.strip().casefold()[:100], by_folded, n=1)
    return f" Did you mean {by_folded[near[0]]!r}?" if near else ""
