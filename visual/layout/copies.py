"""A transformed network: the originals in a row from S to T, and each copy below its original."""

from itertools import accumulate, permutations

from .cast import Cast
from .metrics import NODE_HEIGHT, node_width, shorten
from .placement import place
from .shapes import Box

_ROW_PITCH = (72, 100)  # the fewer the rows, the further apart
_DEPTH = 300
_COLUMN_GAP = 54
_GAP_PER_ARC = 3
_WIDEST_GAP = 190
_FEW = 24


def has_copies(cast: Cast) -> bool:
    """The halves of a split node also have an origin, but it is not in their panel."""
    return any(node.origin in cast.panel.nodes for node in cast.nodes.values())


def space_copies(cast: Cast, stretch: float) -> dict[str, Box]:
    """Only the columns stretch: a long run is already taller than a screen."""
    column_of = {item: node.origin or item for item, node in cast.nodes.items()}
    index = {column: number for number, column in enumerate(_ordered_columns(cast, column_of))}
    columns = {item: index[column] for item, column in column_of.items()}
    own = {item: node_width(shorten(node.name)) for item, node in cast.nodes.items()}
    widths = [0.0] * len(index)
    for item, column in columns.items():
        widths[column] = max(widths[column], own[item], cast.rooms[item].text[0] - _COLUMN_GAP / 2)
    gaps = _gaps(cast, columns, len(widths))
    lefts = list(accumulate((w + gap * stretch for w, gap in zip(widths, gaps, strict=True)), initial=0.0))
    rows = {prime: row for row, prime in enumerate(sorted({node.prime for node in cast.nodes.values()}))}
    pitch = min(max(_DEPTH / len(rows), _ROW_PITCH[0]), _ROW_PITCH[1])
    return {
        item: Box(
            lefts[column] + widths[column] / 2, rows[cast.nodes[item].prime] * pitch, own[item], NODE_HEIGHT
        )
        for item, column in columns.items()
    }


def _gaps(cast: Cast, columns: dict[str, int], count: int) -> list[float]:
    """Return the gap after each column: wider where many arcs, or steep ones, have to pass."""
    traffic = [0.0] * count
    end = max(room.span[1] for room in cast.rooms.values())
    for tail, head, _ in (arc for item, arc in cast.arcs.items() if cast.rooms[item].span[1] == end):
        left, right = sorted((columns[tail], columns[head]))
        drop = abs(cast.nodes[tail].prime - cast.nodes[head].prime)
        for gap in range(left, right):
            traffic[gap] += (1 + drop) ** 0.5 / (right - left)
    widest_text = max((cast.rooms[item].text[0] for item in cast.arcs), default=0)
    return [widest_text + min(_COLUMN_GAP + _GAP_PER_ARC * load, _WIDEST_GAP) - 10 for load in traffic]


def _ordered_columns(cast: Cast, column_of: dict[str, str]) -> list[str]:
    """Start from the network's own left-to-right order, then make arcs short and rightward."""
    panel = cast.panel
    columns = list(dict.fromkeys(column_of.values()))
    # Every arc of the run counts, so that the columns are in the same order in each of its pictures.
    ends_of_arcs = (
        (panel.nodes[u].origin or u, panel.nodes[v].origin or v) for u, v, _ in panel.arcs.values()
    )
    shown = set(columns)
    links = {link for link in ends_of_arcs if shown.issuperset(link)}
    known = {column: point for column in columns if (point := panel.nodes[column].position)}
    points = place(columns, links, known, panel.source, panel.target)
    ends = {panel.source: -1, panel.target: 1}
    order = sorted(columns, key=lambda column: (ends.get(column, 0), points[column][0]))
    while len(order) <= _FEW:
        movable = [index for index, column in enumerate(order) if column not in ends]
        moves = [_moved(order, start, end) for start, end in permutations(movable, 2)]
        best = min([order, *moves], key=lambda trial: _untidiness(trial, links))
        if best is order:
            break
        order = best
    return order


def _moved(order: list[str], start: int, end: int) -> list[str]:
    rest = order[:start] + order[start + 1 :]
    return [*rest[:end], order[start], *rest[end:]]


def _untidiness(order: list[str], links: set[tuple[str, str]]) -> int:
    index = {column: number for number, column in enumerate(order)}
    return sum(abs(index[head] - index[tail]) + 6 * (index[head] < index[tail]) for tail, head in links)
