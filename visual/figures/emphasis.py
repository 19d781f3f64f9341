"""What a figure adds to its run's story. The player and the printed picture both show the result."""

from collections.abc import Iterator
from dataclasses import replace

import networkx as nx

from ...algorithms.events import PathRanked
from ...algorithms.running import Run
from ...examples.figures import Emphasis, View
from ..scene import NETWORK, TITLE, TREE, Key, Role, Row, Scene, Story, Value, looks
from .retelling import amended, retold

_H = "h"
_H_TITLE = "The function h"

_ZERO_CYCLE = "a cycle of cost 0"
_DEVIATION_TAG = "α = {position}"


def emphasised(story: Story, run: Run, view: View, step: int) -> Story:
    """Return the story with what the view points out; the story that is given stays as it is."""
    match view.emphasis:
        case Emphasis.ZERO_CYCLE:
            story = replace(story, legend={**story.legend, Role.DISCARDED: _ZERO_CYCLE})
            story = amended(story, step, _zero_cycle(run, story.scene(step)))
        case Emphasis.THIRD_DEVIATION_NODE:
            story = amended(story, step, _deviation_node(story, run, story.scene(step), rank=3))
        case Emphasis.TREE_NUMBERS:
            story = replace(story, tables={_H: ("i", "h(i)"), **story.tables})
            story = retold(story, (_with_h(story, scene) for scene in story.scenes()))
    titles = {Key(name, TITLE): title for name, title in view.titles.items()}
    return amended(story, step, titles) if titles else story


def _zero_cycle(run: Run, scene: Scene) -> dict[Key, Value]:
    network, shown = run.network, looks(scene, NETWORK)
    free = {(network.tail[arc], network.head[arc]): arc for arc, cost in enumerate(network.cost) if not cost}
    items = (f"a{free[ends]}" for ends in nx.find_cycle(nx.DiGraph(list(free))))
    return {Key(NETWORK, item): shown[item]._replace(role=Role.DISCARDED) for item in items}


def _deviation_node(story: Story, run: Run, scene: Scene, rank: int) -> dict[Key, Value]:
    leaves = [f"n{event.leaf}" for event in run.events if isinstance(event, PathRanked)]
    *earlier, branch = (list(_ancestry(story, leaf)) for leaf in leaves[:rank])
    shared = [item for item in branch if any(item in other for other in earlier)]
    tag = _DEVIATION_TAG.format(position=len(shared))
    return {Key(TREE, shared[0]): looks(scene, TREE)[shared[0]]._replace(tag=tag)}


def _ancestry(story: Story, item: str | None) -> Iterator[str]:
    while item is not None:
        yield item
        item = story.panels[TREE].nodes[item].parent


def _with_h(story: Story, scene: Scene) -> Scene:
    table: dict[Key, Value] = {Key(_H, TITLE): _H_TITLE}
    for item, node in story.panels[TREE].nodes.items():
        if node.number is not None and Key(TREE, item) in scene:
            table[Key(_H, item)] = Row((str(node.number), node.name), (node.number,))
    return {**scene, **table}
