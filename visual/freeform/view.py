"""What the free-form view shows: a network with its ranking, or the network of one step of a run."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from math import dist, sqrt
from statistics import median
from typing import Any, NamedTuple

import networkx as nx

from ...algorithms.conversion import Graph
from ...algorithms.results import Ranking
from ..exports.paths import cost_text, node_names, path_rows
from ..layout import lay_out, place_nodes
from ..layout.geometry import ArcPlace, Point
from ..scene import NETWORK, Role, Story, looks

MOST_ROUTES = 200
MOST_NODES = 10_000
MOST_ARCS = 30_000

_USUAL_ARC = 130  # pixels
_ROOM_FOR_A_NODE = 60  # pixels each way
_FEW_NODES = 150  # more can be read only by zooming in, so they may as well have twice the room
_ROUTE = "Rank {rank} of {count}, with cost {cost}, is ⟨{nodes}⟩."
_PART = (
    "The network has {nodes:,} nodes and {arcs:,} arcs. "
    "This view shows only the {shown_nodes:,} nodes and {shown_arcs:,} arcs nearest to the ranking."
)


class Dot(NamedTuple):
    name: str
    place: Point  # in pixels, y downward
    tooltip: str
    tag: str = ""
    role: Role = Role.PLAIN


class Line(NamedTuple):
    tail: int  # an index into View.dots
    head: int
    text: str
    directed: bool
    role: Role = Role.PLAIN
    bend: float = 0  # pixels to the left of straight, at its middle


class Route(NamedTuple):
    caption: str
    dots: list[int]
    lines: list[int]


@dataclass
class View:
    """Every string is plain text, and may hold a user's node name."""

    title: str
    dots: list[Dot]
    lines: list[Line]
    routes: list[Route]  # lit one at a time
    notes: list[str]
    legend: dict[Role, str] = field(default_factory=dict)


def ranking_view(graph: Graph, source: Hashable, target: Hashable, ranking: Ranking, title: str) -> View:
    part = _part_near(graph, [source, target], ranking)
    names, places = node_names(graph), _in_pixels(part, place_nodes(part, source, target))
    tags = {source: "s = t"} if source == target else {source: "s", target: "t"}
    dots = [Dot(names[node], places[node], _tooltip(graph, node), tags.get(node, "")) for node in part]
    dot_of = {node: index for index, node in enumerate(part)}
    lines: list[Line] = []
    line_of: dict[tuple[Hashable, ...], int] = {}
    for edge in _edges(part):
        tail, head, *key = edge
        line_of[edge] = len(lines)
        if not graph.is_directed():
            line_of[head, tail, *key] = len(lines)
        cost = cost_text(graph.edges[edge].get("weight", 1))
        lines.append(Line(dot_of[tail], dot_of[head], cost, graph.is_directed()))
    routes = [
        Route(
            _ROUTE.format(rank=rank, count=len(ranking), cost=cost, nodes=nodes),
            [dot_of[node] for node in path.nodes],
            [line_of[edge] for edge in path.edges],
        )
        for path, (rank, cost, nodes) in zip(ranking, path_rows(graph, ranking), strict=True)
    ]
    notes = [ranking.note] if ranking.note else []
    if part is not graph:
        arcs = graph.number_of_edges()
        notes.append(_PART.format(nodes=len(graph), arcs=arcs, shown_nodes=len(dots), shown_arcs=len(lines)))
    return View(title, dots, lines, routes, notes)


def step_view(story: Story, step: int) -> View:
    """The network as the player has it at this step: for path deletion, with its copies of nodes."""
    scene, panel = story.scene(step), story.panels[NETWORK]
    shown, drawing = looks(scene, NETWORK), lay_out(story, NETWORK, scene)
    dot_of = {item: index for index, item in enumerate(drawing.nodes)}
    line_of = {item: index for index, item in enumerate(drawing.arcs)}
    dots = []
    for item, place in drawing.nodes.items():
        name, look = panel.nodes[item].name, shown[item]
        dots.append(Dot(name, place.centre, f"{name} {look.text}".strip(), look.tag, look.role))
    lines = []
    for item, curve in drawing.arcs.items():
        arc, look = panel.arcs[item], shown[item]
        tail, head = dot_of[arc.tail], dot_of[arc.head]
        bend = _bend(dots[tail].place, dots[head].place, curve)
        lines.append(Line(tail, head, look.text, arc.directed, look.role, bend))
    glowing = [item for item, look in shown.items() if look.glow]
    lit = Route(
        story.steps[step].narration,
        [dot_of[item] for item in glowing if item in dot_of],
        [line_of[item] for item in glowing if item in line_of],
    )
    roles = {look.role for look in shown.values()}
    legend = {role: meaning for role, meaning in story.legend.items() if role in roles}
    return View(f"{story.title}, step {step}", dots, lines, [lit], story.notes, legend)


def _bend(tail: Point, head: Point, curve: ArcPlace) -> float:
    start, first, second, end = (complex(*point) for point in curve[:4])
    middle, along = (start + 3 * first + 3 * second + end) / 8, complex(*head) - complex(*tail)
    return round(-((middle - complex(*tail)) * along.conjugate()).imag / (abs(along) or 1))


def _edges(graph: Graph, nodes: Iterable[Hashable] | None = None) -> Iterable[tuple[Any, ...]]:
    return graph.edges(nodes, keys=True) if isinstance(graph, nx.MultiGraph) else graph.edges(nodes)


def _part_near(graph: Graph, ends: list[Hashable], ranking: Ranking) -> Graph:
    """Return the graph; or, if a browser could not draw it, the ranking and what lies nearest to it."""
    if len(graph) <= MOST_NODES and graph.number_of_edges() <= MOST_ARCS:
        return graph
    used = list(dict.fromkeys(chain(ends, *(path.nodes for path in ranking))))
    layers = nx.bfs_layers(graph, used)
    near = dict.fromkeys(chain(used, islice(chain.from_iterable(layers), MOST_NODES)))
    around = islice((edge for edge in _edges(graph, near) if edge[1] in near), MOST_ARCS)
    part = graph.__class__()
    part.add_nodes_from(used)
    for edge in chain(*(path.edges for path in ranking), around):
        part.add_edge(*edge)
    for node, data in part.nodes(data=True):
        data.update(graph.nodes[node])
    return part


def _in_pixels(graph: Graph, places: Mapping[Hashable, Point]) -> dict[Hashable, Point]:
    """Scale until a usual arc has room for its cost, and the middle half of the nodes room for themselves."""
    lengths = [length for tail, head in graph.edges() if (length := dist(places[tail], places[head]))]
    xs, ys = (sorted(axis) for axis in zip(*places.values(), strict=True))
    middle = max(axis[len(axis) * 3 // 4] - axis[len(axis) // 4] for axis in (xs, ys))
    scale = (1 if len(xs) <= _FEW_NODES else 2) * max(
        _USUAL_ARC / median(lengths) if lengths else 0,
        _ROOM_FOR_A_NODE * sqrt(len(xs)) / (2 * middle or xs[-1] - xs[0] + ys[-1] - ys[0] or 1),
    )
    return {node: ((x - xs[0]) * scale, (ys[-1] - y) * scale) for node, (x, y) in places.items()}


def _tooltip(graph: Graph, node: Hashable) -> str:
    label = graph.nodes[node].get("label")
    name = f"{label} (node {node})" if label else f"Node {node}"
    if isinstance(graph, nx.DiGraph):
        return f"{name}\nArcs in: {graph.in_degree(node)}. Arcs out: {graph.out_degree(node)}."
    return f"{name}\nEdges: {graph.degree(node)}."
