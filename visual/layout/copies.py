"""A transformed network: the originals in a row from S to T, and each copy below its original."""

from collections import Counter
from itertools import accumulate, permutations

from .cast import Cast
from .metrics import NODE_HEIGHT, node_width, shorten
from .placement import place
from .shapes import Box

_ROW_PITCH = 78
_COLUMN_GAP = 50
_FEW = 24


def has_copies(cast: Cast) -> bool:
    """The halves of a split node also have an origin, but it is not in their panel."""
    return any(node.origin in cast.panel.nodes for node in cast.nodes.values())


def space_copies(cast: Cast, stretch: float) -> dict[str, Box]:
    column_of = {item: node.origin or item for item, node in cast.nodes.items()}
    own = {item: node_width(shorten(node.name)) for item, node in cast.nodes.items()}
    widths = dict.fromkeys(_ordered_columns(cast, column_of), 0.0)
    for item, column in column_of.items():
        widths[column] = max(widths[column], own[item], cast.rooms[item].text[0] - _COLUMN_GAP / 2)
    lefts = accumulate((width + _COLUMN_GAP * stretch for width in widths.values()), initial=0.0)
    xs = {column: left + width / 2 for (column, width), left in zip(widths.items(), lefts, strict=False)}
    rows = {prime: row for row, prime in enumerate(sorted({node.prime for node in cast.nodes.values()}))}
    return {
        item: Box(xs[column_of[item]], rows[node.prime] * _ROW_PITCH * stretch, own[item], NODE_HEIGHT)
        for item, node in cast.nodes.items()
    }


def _ordered_columns(cast: Cast, column_of: dict[str, str]) -> list[str]:
    """Start from the network's own left-to-right order, then make arcs short and rightward."""
    panel = cast.panel
    columns = list(dict.fromkeys(column_of.values()))
    # Every arc of the run counts, so that the columns are in the same order in each of its pictures.
    links = Counter(
        {
            (panel.nodes[tail].origin or tail, panel.nodes[head].origin or head)
            for tail, head, _ in panel.arcs.values()
        }
    )
    links = Counter({link: 1 for link in links if link[0] in columns and link[1] in columns})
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


def _untidiness(order: list[str], links: Counter[tuple[str, str]]) -> int:
    index = {column: number for number, column in enumerate(order)}
    return sum(abs(index[head] - index[tail]) + 6 * (index[head] < index[tail]) for tail, head in links)
