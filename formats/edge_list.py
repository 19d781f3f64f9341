"""A table with one arc in each row."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..algorithms.errors import KPathsError
from .costs import names_a_cost
from .draft import Draft, truth
from .headings import DIRECTIONS, Row, end_columns
from .limits import MAX_COLUMNS, check_count
from .numerals import is_number
from .wording import counted, expected, folded, listed

_ARROWS = {"->": True, "→": True, "--": False, "<->": False, "↔": False}


@dataclass(frozen=True)
class _Layout:
    names: list[str]  # of every column
    tail: int
    head: int
    direction: int | None  # the column that says whether a row is an arc or an edge
    header: list[str] | None


def read_edge_list(top: list[Row], rows: Iterator[Row], unit: str) -> Draft:
    """Read `rows`, whose first few are also given as `top` to learn the layout from."""
    draft = Draft("an edge list", unit=unit, field_noun="column")
    layout = _layout(top, draft)
    width = len(layout.names)
    ends = {layout.tail, layout.head, layout.direction}
    others = [name for index, name in enumerate(layout.names) if index not in ends]
    if layout.header is not None:
        next(rows)
    elif others:
        draft.likely_cost = others[0]
    alone: list[str] = []
    for line, given in rows:
        if given == layout.header and others:
            continue  # files joined end to end repeat their header
        if any(given[width:]):
            raise KPathsError(
                f"{unit} {line}: expected {width} cells, but found {len(given)}. "
                "Put quotation marks round a name or a cost that contains the separator."
            )
        cells = given + [""] * (width - len(given))
        tail, head = cells[layout.tail], cells[layout.head]
        values = [(layout.names[i], cell) for i, cell in enumerate(given) if cell and i not in ends]
        if tail and not head and len(given) >= width and not values:
            alone.append(tail)
            if not draft.tails:  # with no arcs at all, only these rows can give the direction
                draft.directed = _direction(layout, cells, line, draft)
            draft.add_node(tail)
            continue
        if len(given) == 1:
            raise expected(f"{unit} {line}", "two nodes and a cost, separated as in the other rows", given[0])
        if not (tail and head):
            column = layout.names[layout.head if tail else layout.tail]
            raise expected(f"{unit} {line}, {draft.name_of(column)}", "a node's name", None)
        draft.add_node(tail)
        draft.add_node(head)
        draft.add_arc(tail, head, line, values, _direction(layout, cells, line, draft))
    if not draft.nodes:
        raise KPathsError("There is a header but no arcs. Give one arc on each line below it.")
    if alone:
        draft.notes.append(f"Read {counted(len(alone), 'row')} with no target as a node: {listed(alone)}.")
    _follow_stated_direction(draft)
    return draft


def _follow_stated_direction(draft: Draft) -> None:
    """A row added without its direction takes that of the others, if they agree."""
    stated = set(draft.directions) - {None}
    if len(stated) == 1 and (silent := draft.directions.count(None)):
        draft.directed = stated.pop()
        kind = "directed" if draft.directed else "undirected"
        draft.notes.append(f"Read {counted(silent, 'row')} with no direction as {kind}, like the others.")


def _layout(top: list[Row], draft: Draft) -> _Layout:
    first = top[0].cells
    used = sorted({index for row in top for index, cell in enumerate(row.cells) if cell})
    check_count(used[-1] + 1, MAX_COLUMNS, "columns")
    if len(used) < 2 or (len(used) == 2 and all(_is_joined_pair(row.cells) for row in top)):
        raise expected(draft.where(top[0].line), "two nodes and a cost, such as 'a, b, 4'", first[used[0]])
    ends = end_columns(first)
    header = first if _is_header(top, used, named=ends is not None) else None
    if header is None:
        names = [f"column {index + 1}" for index in range(_usual_width(top, used[1] + 1))]
        if len(names) > 2 and first[1:2] and first[1] in _ARROWS:
            return _Layout(names, 0, 2, 1, None)
        return _Layout(names, used[0], used[1], _direction_column(names, top, used[:2]), None)
    names = _column_names(header[: used[-1] + 1], used[1] + 1)
    if ends is None:
        nodes = [index for index in used if index < len(names) and _could_hold_nodes(names[index])]
        if len(nodes) < 2:
            place = f"{draft.unit} {top[0].line}"
            raise expected(place, "a column for each end of an arc: source and target", ", ".join(header))
        ends = (nodes[0], nodes[1])
        draft.notes.append(
            f"Took {draft.unit.lower()} {top[0].line} as the header, "
            f"with arcs from {draft.name_of(names[ends[0]])} to {draft.name_of(names[ends[1]])}."
        )
    return _Layout(names, *ends, _direction_column(names, top[1:], list(ends)), header)


def _is_joined_pair(cells: list[str]) -> bool:
    """Spot 'A-B 3', which would otherwise be an arc from a node A-B to a node 3."""
    return len(cells) == 2 and is_number(cells[1]) and any(dash in cells[0][1:] for dash in "-–")


def _is_header(top: list[Row], used: list[int], *, named: bool) -> bool:
    """A header has words where the rows below have numbers, and does not name their nodes."""
    first, below = top[0].cells, [row.cells for row in top[1:] if row.cells != top[0].cells]
    names = {first[index] for index in used[:2] if index < len(first)} - {""}
    reused = any(names.intersection(cells) for cells in below)
    if any(map(is_number, first)):  # an arc, unless it is like 'from, to, 2024'
        return bool(below) and not reused and end_columns(first[:2]) is not None
    if named:
        return len(used) > 2 or not reused
    if any(map(names_a_cost, first[2:])):
        return True
    numeric = (
        all(is_number(cells[index]) for cells in below if index < len(cells) and cells[index])
        for index in used
        if index < len(first) and first[index]
    )
    return bool(below) and not reused and any(numeric)


def _usual_width(top: list[Row], least: int) -> int:
    """Return the width of the widest row, unless it stands out: then it has a stray separator."""
    widths = sorted(row.width for row in top)
    return max(least, widths[-1] if widths[0] <= 2 or widths[-1] <= 3 else widths[(len(widths) - 1) // 2])


def _column_names(header: list[str], least: int) -> list[str]:
    names: dict[str, None] = {}
    for index, cell in enumerate(header + [""] * (least - len(header))):
        name = cell or ("index" if index == 0 else f"column {index + 1}")
        while name in names:
            name += f" ({index + 1})"
        names[name] = None
    return list(names)


def _could_hold_nodes(heading: str) -> bool:
    return folded(heading) not in ("", "id", "index") and not names_a_cost(heading)


def _direction_column(names: list[str], rows: list[Row], ends: list[int]) -> int | None:
    for index, name in enumerate(names):
        said = [row.cells[index] for row in rows if index < len(row.cells) and row.cells[index]]
        if index not in ends and said and _says_directed(name, said[0]) is not None:
            return index
    return None


def _direction(layout: _Layout, cells: list[str], line: int, draft: Draft) -> bool | None:
    if layout.direction is None or not (cell := cells[layout.direction]):
        return None
    name = layout.names[layout.direction]
    directed = _says_directed(name, cell)
    if directed is None:
        raise expected(f"{draft.unit} {line}, {draft.name_of(name)}", "'directed' or 'undirected'", cell)
    return directed


def _says_directed(heading: str, cell: str) -> bool | None:
    """Understand Gephi's Type column, an arrow, or a column headed 'directed' that holds true or false."""
    said = _ARROWS.get(cell, DIRECTIONS.get(cell.lower()))
    if said is None:
        said = DIRECTIONS.get(folded(cell))
    if said is None and folded(heading) in DIRECTIONS and (holds := truth(cell)) is not None:
        return holds == DIRECTIONS[folded(heading)]
    return said
