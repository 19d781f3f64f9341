"""What one algorithm has built at each k, under ids that are the same whichever algorithm built it.

A tree node is known by its sequence of arcs, and a copy by its original and its number of primes.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...algorithms import events as ev
from ...algorithms.algorithm import Algorithm, Family
from ...algorithms.running import Run, record
from ..fold import teller_for
from ..fold.teller import Teller
from ..scene import NETWORK, TREE, Arc, Panel, Role, Scene, looks
from .comparison import Entry, Question

_LONGEST_CAPTION = 30


class Stage(NamedTuple):
    """The tree once pₖ has been dealt with, or the network in which pₖ is shortest."""

    roles: dict[str, Role]  # every node and arc; PLAIN, or what the algorithm has added to a network
    path: list[str]  # the nodes and arcs of pₖ; in a tree, its leaf comes first
    caption: str
    step: int  # of the story that Explore plays


class Grown(NamedTuple):
    entry: Entry
    stages: list[Stage]  # for k = 1, 2, …
    useful: set[str]  # what lies on any of the K ranked, even one beyond the last stage; the rest is waste


@dataclass
class Commons:
    """Everything that any of the algorithms has built. One layout of it puts a thing in one place for all."""

    panels: dict[str, Panel] = field(default_factory=lambda: {TREE: Panel("tree"), NETWORK: Panel("network")})
    tree_ids: dict[tuple[str | None, int | None], str] = field(default_factory=dict)  # by parent and arc


def view_of(algorithm: Algorithm) -> str:
    return NETWORK if algorithm.family is Family.DELETION else TREE


def grow(question: Question, entry: Entry, commons: Commons) -> Grown:
    """Make a stage for each k of the question, as far as a trace reaches."""
    run = record(*question, entry.algorithm)
    teller = teller_for(run)
    teller.shows_all_waste = True
    for event in run.events:
        teller.play(event)
    view = view_of(entry.algorithm)
    ids = _share_tree(teller, commons) if view == TREE else _share_nodes(teller, commons)
    ranked_at, stages = dict(_ends_of_passes(run)), []
    for step, scene in enumerate(teller.story().scenes()):
        if ranked := ranked_at.get(step):
            walk = teller.names.walk(run.source, ranked.arcs, _LONGEST_CAPTION)
            cost = teller.names.cost(ranked.cost)
            roles, path = (
                _tree_at(teller, scene, ids, ranked.leaf)
                if view == TREE
                else _network_at(teller.network.panel, scene, ids, commons.panels[NETWORK])
            )
            stages.append(Stage(roles, path, f"{walk}, cost {cost}", step))
    useful = _useful_in_tree(run, entry, commons) if view == TREE else _useful_nodes(teller, entry, ids)
    return Grown(entry, stages, useful)


def _ends_of_passes(run: Run) -> Iterator[tuple[int, ev.PathRanked]]:
    """Yield the step at which each ranked path has been dealt with: the moment at which it is counted."""
    ranked = None
    for step, event in enumerate(run.events):  # step i shows event i − 1
        if ranked and isinstance(event, ev.PassStarted | ev.PathRanked | ev.Finished):
            yield step, ranked
            ranked = None
        if isinstance(event, ev.PathRanked):
            ranked = event


def _share_tree(teller: Teller, commons: Commons) -> dict[str, str]:
    """Add a run's tree to the common one, and return the common id of each of its nodes and arcs."""
    tree, common, ids = teller.tree, commons.panels[TREE], dict[str, str]()
    for number, made in tree.nodes.items():
        item = tree.node_key(number).item
        node = tree.panel.nodes[item]
        parent = None if node.parent is None else ids[node.parent]
        arc = None if made.arc is None else teller.run.network.stands_for[made.arc]
        shared = ids[item] = commons.tree_ids.setdefault((parent, arc), f"n{len(commons.tree_ids)}")
        name = node.name + teller.names.mark(made.arc)
        common.nodes[shared] = node._replace(name=name, number=None, parent=parent, walk=())
        if parent is not None:
            ids[tree.arc_key(number).item] = f"into {shared}"
            common.arcs[f"into {shared}"] = Arc(parent, shared)
    return ids


def _tree_at(
    teller: Teller, scene: Scene, ids: dict[str, str], leaf: int
) -> tuple[dict[str, Role], list[str]]:
    tree = teller.tree
    keys = (key(node.number) for node in tree.ancestry(leaf) for key in (tree.node_key, tree.arc_key))
    path = [ids[key.item] for key in keys if key.item in ids]
    return {ids[item]: Role.PLAIN for item in looks(scene, TREE)}, path


def _useful_in_tree(run: Run, entry: Entry, commons: Commons) -> set[str]:
    root = commons.tree_ids.get((None, None), "")
    useful = {root}
    for route in entry.routes:
        node = root
        for arc in route:
            if not (node := commons.tree_ids.get((node, run.network.stands_for[arc]), "")):
                break
            useful |= {node, f"into {node}"}
    return useful


def _useful_nodes(teller: Teller, entry: Entry, ids: dict[str, str]) -> set[str]:
    passed = {entry.tails[arc] for route in entry.routes for arc in route}
    return {ids[item] for node in passed if (item := teller.network.node_key(node).item) in ids}


def _share_nodes(teller: Teller, commons: Commons) -> dict[str, str]:
    own, common = teller.network.panel, commons.panels[NETWORK]
    ids = {
        item: f"{node.origin} copy {node.prime}" if node.origin else item for item, node in own.nodes.items()
    }
    common.nodes.update((ids[item], node) for item, node in own.nodes.items())
    common.source, common.target = own.source, own.target
    return ids


def _network_at(
    own: Panel, scene: Scene, ids: dict[str, str], common: Panel
) -> tuple[dict[str, Role], list[str]]:
    shown = {item: look for item, look in looks(scene, NETWORK).items() if look.role is not Role.REMOVED}
    roles = {ids[item]: Role.COPY if own.nodes[item].origin else Role.PLAIN for item in shown if item in ids}
    path: list[str] = []
    parallels = Counter[Arc]()
    for item in filter(shown.__contains__, own.arcs):
        arc = Arc(ids[own.arcs[item].tail], ids[own.arcs[item].head])
        parallels[arc] += 1
        shared = f"{arc.tail} to {arc.head} #{parallels[arc]}"
        common.arcs[shared] = arc
        added = Role.COPY in (roles[arc.tail], roles[arc.head])
        roles[shared] = (
            Role.POINTER if shown[item].role is Role.POINTER else Role.COPY if added else Role.PLAIN
        )
        if shown[item].glow is Role.RANKED:  # the step that ranks pₖ lights it through its copies
            path += (arc.tail, shared, arc.head)
    return roles, path
