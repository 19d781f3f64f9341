"""DIMACS shortest-path files (.gr): `p sp NODES ARCS`, then `a TAIL HEAD COST` for each arc."""

from ..algorithms.errors import KPathsError
from .draft import Draft, numbered_node, whole_number
from .limits import MAX_ARCS, MAX_NODES, check_count
from .source import Source
from .wording import expected

_PROBLEM = "'p sp', the number of nodes and the number of arcs"


def read_dimacs(source: Source) -> Draft:
    draft = Draft("DIMACS", directed=True, field_noun="field", cost_column="weight")
    sizes: tuple[int, int] | None = None
    for line, text in source.lines():
        cells = text.lower().split()
        if not cells or cells[0].startswith(("c", "#")):
            continue
        if sizes is None and cells[0] not in ("p", "a"):
            draft.note_once("Skipped the text above the 'p sp' line.")
        elif sizes is None:
            sizes = _sizes(cells, line, text)
        elif cells[0] == "a" and len(cells) == 4:
            tail, head = numbered_node(cells[1], sizes[0], line), numbered_node(cells[2], sizes[0], line)
            draft.add_arc(tail, head, line, [("weight", cells[3])])
        else:
            raise expected(f"Line {line}", "'a', two node numbers and a cost", text)
    if sizes is None:
        raise KPathsError(f"This is not DIMACS: no line gives {_PROBLEM}. Check the file and its extension.")
    draft.number_nodes(sizes[0], len(source.text))
    draft.compare_arc_count(sizes[1])
    return draft


def _sizes(cells: list[str], line: int, text: str) -> tuple[int, int]:
    if len(cells) != 4 or cells[:2] != ["p", "sp"]:
        raise expected(f"Line {line}", _PROBLEM, text)
    nodes, arcs = (whole_number(cell, f"Line {line}", _PROBLEM) for cell in cells[2:])
    check_count(nodes, MAX_NODES, "nodes")
    check_count(arcs, MAX_ARCS, "arcs")
    return nodes, arcs
