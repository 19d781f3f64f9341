"""Joins JavaScript modules into one script, so that nothing has to be built."""

import re
from pathlib import Path

_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[\w./-]+\.js)";\n', re.MULTILINE)
_NAMED_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


def joined_modules(entry: Path) -> str:
    """Return a module after all that it imports. They share a scope, so their names must differ."""
    return _NAMED_EXPORT.sub("", "\n".join(_with_imports(entry.resolve(), {}).values()))


def _with_imports(file: Path, sources: dict[Path, str]) -> dict[Path, str]:
    if file not in sources:
        source = file.read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            _with_imports((file.parent / imported).resolve(), sources)
        sources[file] = _IMPORT.sub("", source)
    return sources
