"""Pajek .net: numbered vertices, then arcs and edges as pairs, lists or a matrix. A weight defaults to 1."""

import re

from ..algorithms.errors import KPathsError
from .draft import Draft, numbered_node, whole_number
from .limits import MAX_ARCS, MAX_NODES, check_count, check_sightings
from .numerals import is_number
from .source import Source
from .wording import expected, quoted, word_set

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_PAIRS = re.compile(r"\*(?:arcs|edges)\b[^*]*+", re.IGNORECASE)
_NUMBERED_LINE = re.compile(r"\n[ \t]*+\d")
_DIRECTED = {"*arcs": True, "*arcslist": True, "*matrix": True, "*edges": False, "*edgeslist": False}
_EXTRAS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
# The drawing options that may follow an arc's ends where its weight is left out.
_OPTIONS = word_set(
    "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 k1 a2 k2",
)


def read_pajek(source: Source) -> Draft:
    _check_length(source.text)
    draft = Draft("Pajek", field_noun="field", cost_column="weight", defaults={"weight": "1"})
    count: int | None = None
    section, entries = "", 0
    for line, text in source.lines():
        cells = [within or bare for within, bare in _WORD.findall(text)] if '"' in text else text.split()
        if not cells or cells[0].startswith(("%", "#")):
            continue
        if cells[0].startswith("*"):
            _check_matrix(section, entries, count)
            section, entries = cells[0].lower(), 0
            if count is not None and section in ("*network", "*vertices", *_EXTRAS):
                draft.notes.append(f"Read the first network only, stopping at line {line}, {quoted(text)}.")
                break
            count = _open_section(draft, cells, line, count)
        elif count is None:
            draft.note_once("Skipped the text above '*Vertices'.")
        elif section == "*vertices":
            _read_vertex(draft, numbered_node(cells[0], count, line), cells[1:])
        elif section == "*matrix":
            _read_entries(draft, cells, entries, count, line)
            entries += len(cells)
        else:
            _read_arcs(draft, section, cells, count, line)
    if count is None:
        raise KPathsError("This is not Pajek: it has no '*Vertices' line. Check the file and its extension.")
    _check_matrix(section, entries, count)
    draft.number_nodes(count, len(source.text))
    draft.resolve_label_clashes()
    return draft


def _check_length(text: str) -> None:
    if text.count("\n") > MAX_ARCS:
        rows = (
            row for pairs in _PAIRS.finditer(text) for row in _NUMBERED_LINE.finditer(text, *pairs.span())
        )
        check_sightings(rows, MAX_ARCS, "arcs")


def _open_section(draft: Draft, cells: list[str], line: int, count: int | None) -> int | None:
    """Return the number of vertices, once it is known."""
    section = cells[0].lower()
    if section == "*network":
        draft.describe_network({"name": " ".join(cells[1:])})
    elif section == "*vertices":
        count = whole_number("".join(cells[1:2]), f"Line {line}", "the number of vertices")
        check_count(count, MAX_NODES, "nodes")
    elif count is None or section not in _DIRECTED:
        raise expected(f"Line {line}", "'*Vertices' and then '*Arcs', '*Edges' or '*Matrix'", cells[0])
    return count


def _read_vertex(draft: Draft, node: str, cells: list[str]) -> None:
    draft.describe_node(node, {"label": "".join(cells[:1])})
    if len(cells) > 2 and is_number(cells[1]) and is_number(cells[2]):
        draft.place_node(node, cells[1], cells[2], downward=True)


def _read_arcs(draft: Draft, section: str, cells: list[str], count: int, line: int) -> None:
    tail = numbered_node(cells[0], count, line)
    if section.endswith("list"):
        heads, weight = cells[1:], ""
    else:
        head, weight = [*cells, "", ""][1:3]
        heads, weight = [head], "" if weight.lower() in _OPTIONS and len(cells) > 3 else weight
    for head in heads:
        draft.add_arc(tail, numbered_node(head, count, line), line, [("weight", weight)], _DIRECTED[section])


def _read_entries(draft: Draft, cells: list[str], first: int, count: int, line: int) -> None:
    if first + len(cells) > count * count:
        raise KPathsError(f"Line {line}: the matrix has more than {count} rows of {count} entries.")
    for position, cell in enumerate(cells, first):
        if cell.strip("0.") or not is_number(cell):
            row, column = divmod(position, count)
            draft.add_arc(str(row + 1), str(column + 1), line, [("weight", cell)], True)


def _check_matrix(section: str, entries: int, count: int | None) -> None:
    if section == "*matrix" and count and entries < count * count:
        raise KPathsError(f"The matrix should have {count * count:,} entries, but it has {entries:,}.")
