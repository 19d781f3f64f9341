"""What a figure adds to its run's story. The player and the printed picture both show the result."""

from collections.abc import Iterator
from dataclasses import replace

import networkx as nx

from ...algorithms.events import NodeScanned, PassStarted, PathRanked
from ...algorithms.running import Run
from ...examples.figures import Emphasis, View
from ..scene import NETWORK, TITLE, TREE, Key, Look, Role, Row, Scene, Story, Value, looks
from .retelling import amended, retold

_H = "h"
_H_TITLE = "The function h"

_ZERO_CYCLE = "a cycle of cost 0"
_DEVIATION_TAG = "α = {position}"
_LEAF_TAG = "i = {number}"
_NEVER_ENDS = (
    "After {passes} passes nothing is ranked, and nothing ever will be: the cycle {cycle} costs 0, so each "
    "lap leaves a new leaf that is cheaper than every way to t."
)


def emphasised(story: Story, run: Run, view: View, step: int) -> Story:
    """Return the story with what the view points out; the story that is given stays as it is."""
    for emphasis in view.emphases:
        story = _with(emphasis, story, run, step)
    legend = {Role(role): meaning for role, meaning in view.legend.items()}
    # The tour's own words say why a run stops, and the run's advice on other inputs is of no use here.
    story = replace(story, legend={**story.legend, **legend}, stopped=None)
    return amended(story, step, {Key(name, TITLE): title for name, title in view.titles.items()})


def _with(emphasis: Emphasis, story: Story, run: Run, step: int) -> Story:
    match emphasis:
        case Emphasis.ZERO_CYCLE:
            return _with_zero_cycle(story, run, step)
        case Emphasis.ENDLESS:
            return _with_cause(story, run)
        case Emphasis.LEAF_NUMBERS:
            return retold(story, (_with_leaf_numbers(story, scene) for scene in story.scenes()))
        case Emphasis.BARE_NETWORK:
            return amended(story, step, _bare_network(story, story.scene(step)))
        case Emphasis.THIRD_DEVIATION_NODE:
            return amended(story, step, _deviation_node(story, run, story.scene(step), rank=3))
        case Emphasis.TREE_NUMBERS:
            story = replace(story, tables={_H: ("i", "h(i)"), **story.tables})
            return retold(story, (_with_h(story, scene) for scene in story.scenes()))
        case Emphasis.SETTLED:
            return amended(story, step, _settled(story, run, step))
        case Emphasis.SUPER_NODES:
            return amended(story, step, _added(story, step))
        case _:
            return story  # the rest say only what stays in the figure at rest


def _zero_cycle(run: Run) -> list[int]:
    network = run.network
    free = {(network.tail[arc], network.head[arc]): arc for arc, cost in enumerate(network.cost) if not cost}
    return [free[ends] for ends in nx.find_cycle(nx.DiGraph(list(free)))]


def _with_zero_cycle(story: Story, run: Run, step: int) -> Story:
    shown, items = looks(story.scene(step), NETWORK), [f"a{arc}" for arc in _zero_cycle(run)]
    cycle = {Key(NETWORK, item): Look(Role.DISCARDED, shown[item].text) for item in items}
    return amended(replace(story, legend={**story.legend, Role.DISCARDED: _ZERO_CYCLE}), step, cycle)


def _with_cause(story: Story, run: Run) -> Story:
    nodes = [run.network.tail[arc] for arc in _zero_cycle(run)]
    passes = sum(isinstance(event, PassStarted) for event in run.events)
    cause = _NEVER_ENDS.format(passes=passes, cycle=run.naming.walk([*nodes, nodes[0]]))
    *steps, last = story.steps
    return _with_zero_cycle(replace(story, steps=[*steps, last.but(narration=cause)]), run, len(steps))


def _with_leaf_numbers(story: Story, scene: Scene) -> Scene:
    nodes = story.panels[TREE].nodes
    tagged = {
        Key(TREE, item): look.but(tag=_LEAF_TAG.format(number=nodes[item].number))
        for item, look in looks(scene, TREE).items()
        if item in nodes and look.role is Role.CANDIDATE
    }
    return {**scene, **tagged}


def _bare_network(story: Story, scene: Scene) -> dict[Key, Value]:
    opening, nodes = story.scene(0), story.panels[NETWORK].nodes
    at_first, title = looks(opening, NETWORK), Key(NETWORK, TITLE)
    bare: dict[Key, Value] = {title: opening[title]}
    for item, look in looks(scene, NETWORK).items():
        bare[Key(NETWORK, item)] = look.but(text="" if item in nodes else at_first.get(item, look).text)
    return bare


def _settled(story: Story, run: Run, step: int) -> dict[Key, Value]:
    shown, search = looks(story.scene(step), NETWORK), next(fold for fold in story.folds if fold.last == step)
    events = run.events[search.first - 1 : search.last]
    items = (f"n{event.node}" for event in events if isinstance(event, NodeScanned))
    return {Key(NETWORK, item): shown[item].but(glow=Role.COMPARED) for item in items}


def _added(story: Story, step: int) -> dict[Key, Value]:
    before, now = (looks(story.scene(at), NETWORK) for at in (step - 1, step))
    added = (item for item in now if item not in before)
    return {Key(NETWORK, item): now[item].but(role=Role.PLAIN, glow=Role.CURRENT) for item in added}


def _deviation_node(story: Story, run: Run, scene: Scene, rank: int) -> dict[Key, Value]:
    leaves = [f"n{event.leaf}" for event in run.events if isinstance(event, PathRanked)]
    *earlier, branch = (list(_ancestry(story, leaf)) for leaf in leaves[:rank])
    shared = [item for item in branch if any(item in other for other in earlier)]
    tag = _DEVIATION_TAG.format(position=len(shared))
    return {Key(TREE, shared[0]): looks(scene, TREE)[shared[0]].but(tag=tag)}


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
