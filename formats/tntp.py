"""TNTP, the format of the transport research networks: <METADATA>, a ~ header, then a row for each link."""

import re

from ..algorithms.errors import KPathsError
from .draft import Draft, numbered_node, whole_number
from .limits import MAX_ARCS, MAX_NODES, check_count
from .source import Source
from .wording import counted, expected, folded

KIND = "TNTP"

_METADATA = re.compile(r"<([^>]*)>(.*)")
_NODES, _LINKS, _FIRST_THROUGH = _COUNTS = ("NUMBER OF NODES", "NUMBER OF LINKS", "FIRST THRU NODE")
_STANDARD_COLUMNS = ["capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"]
_FIRST_HEADINGS = ("init", "tail", "from")
_NO_LINKS = "This TNTP file has no links. Open the one whose name ends in _net.tntp."


def read_tntp(source: Source) -> Draft:
    draft = Draft(KIND, directed=True, field_noun="column")
    counts: dict[str, int] = {}
    columns = _STANDARD_COLUMNS
    for line, raw in source.lines():
        text = raw.strip()
        if metadata := _METADATA.match(text):
            _keep_count(counts, metadata[1].strip().upper(), metadata[2].strip(), line)
        elif text.startswith("~"):
            columns = _headings(text) or columns
        elif not (cells := text.replace(";", " ").split()):
            continue
        elif _NODES not in counts:
            draft.note_once("Skipped the text above the metadata.")
        elif not 2 < len(cells) <= len(columns) + 2:
            values = counted(len(columns), "value")
            raise expected(f"Line {line}", f"two node numbers and up to {values}", text)
        else:
            tail, head = (numbered_node(cell, counts[_NODES], line) for cell in cells[:2])
            draft.add_arc(tail, head, line, zip(columns, cells[2:], strict=False))
    if _NODES not in counts or not draft.tails:
        raise KPathsError(_NO_LINKS)
    draft.number_nodes(counts[_NODES], len(source.text))
    draft.compare_arc_count(counts.get(_LINKS, len(draft.tails)))
    _close_zones(draft, counts.get(_FIRST_THROUGH, 1))
    return draft


def is_node_file(filename: str) -> bool:
    return filename.lower().endswith("_node.tntp")


def place_nodes(draft: Draft, source: Source, filename: str) -> None:
    """Take coordinates from the companion file, whose rows are a node, its x and its y."""
    for _, text in source.lines():
        cells = text.replace(";", " ").split()
        if len(cells) > 2 and cells[0] in draft.nodes:
            draft.place_node(cells[0], cells[1], cells[2])
    placed = sum("x" in data for data in draft.nodes.values())
    draft.notes.append(f"Took the coordinates of {counted(placed, 'node')} from {filename!r}.")


def _keep_count(counts: dict[str, int], name: str, value: str, line: int) -> None:
    if name in _COUNTS:
        if name in counts:
            raise expected(f"Line {line}", f"<{name}> only once", value)
        counts[name] = whole_number(value, f"Line {line}", f"a whole number after <{name}>")
        check_count(counts.get(_NODES, 0), MAX_NODES, "nodes")
        check_count(counts.get(_LINKS, 0), MAX_ARCS, "arcs")


def _headings(comment: str) -> list[str]:
    """Return the columns after the two nodes, if this comment is the header."""
    text = comment.strip("~; \t")
    names = [name.strip() for name in re.split(r"\t|\s{2,}", text) if name.strip()]
    if len(names) < 3 and "_" in text:
        names = text.split()
    return names[2:] if names and folded(names[0]).startswith(_FIRST_HEADINGS) else []


def _close_zones(draft: Draft, first_through: int) -> None:
    zones = [node for node in draft.nodes if int(node) < first_through]
    for node in zones:
        draft.nodes[node]["through"] = False
    if zones:
        draft.notes.append(
            f"FIRST THRU NODE is {first_through}, so a route may start or end at a lower node, "
            "but not pass through one."
        )
