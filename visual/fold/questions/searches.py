"""Questions on a shortest-path search: step by step if it is the story, and as a whole if it is folded."""

from collections.abc import Iterator

from ....algorithms import events as ev
from ....algorithms.shortest.labels import Labels
from ...question import Option, Question
from ..searches import OnePathTeller, SearchTeller
from ..sentences import questions as say
from .asking import MOST_RIVALS, events_until, is_small, pick_all, pick_cheapest, type_cost


def next_node(teller: OnePathTeller, event: ev.NodeScanned) -> Iterator[Question]:
    if teller.correcting:  # its order of arrival is in the table alone, and is no decision
        return
    nodes = sorted(teller.waiting, key=lambda node: (teller.label[node], teller.waiting[node]))[:MOST_RIVALS]
    waiting = [
        (
            say.NODE_IN_X.format(node=teller.names.node(node)),
            teller.label[node],
            teller.network.node_key(node),
        )
        for node in nodes
    ]
    yield from pick_cheapest(teller, say.Kind.NEXT_NODE, say.NEXT_NODE, "X", waiting)


def falling_labels(teller: OnePathTeller, event: ev.NodeScanned) -> Iterator[Question]:
    names, label = teller.names, teller.label
    best: dict[int, int] = {}  # by neighbour, the cheapest arc to it
    for arc in sorted(event.arcs, key=teller.costs.__getitem__):
        best.setdefault(teller.ends(arc)[1], arc)
    if not teller.extent.is_whole or len(best) < 2 or event.node in best or not best.keys() & label.keys():
        return
    options = []
    for node, arc in sorted(best.items()):
        falls = node not in label or label[event.node] + teller.costs[arc] < label[node]
        reason = say.OFFERED[falls].format(
            node=names.node(node),
            sum=names.sum(label[event.node], teller.costs[arc]),
            old=names.cost(label[node]) if node in label else "∞",
        )
        options.append(Option(names.node(node), falls, reason, (teller.network.node_key(node),)))
    prompt = say.FALLING_LABELS.format(node=names.node(event.node))
    about = [teller.network.node_key(event.node)]
    yield from pick_all(teller, say.Kind.FALLING_LABELS, prompt, options, about)


def new_label(teller: OnePathTeller, event: ev.LabelSet) -> Iterator[Question]:
    names, scanned, cost = teller.names, teller.ends(event.arc)[0], teller.costs[event.arc]
    if scanned not in teller.via:  # the origin, at 0, leaves nothing to add up
        return
    blanks = {"arc": names.arc(event.arc), "node": names.node(event.node), "scanned": names.node(scanned)}
    hint = say.NEW_LABEL_HINT.format(label=names.cost(event.cost - cost), cost=names.cost(cost), **blanks)
    working = say.WORKING.format(sum=names.sum(event.cost - cost, cost))
    about = teller.network.arc_key(event.arc), teller.network.node_key(event.node)
    yield from type_cost(
        teller, say.Kind.LABEL, say.NEW_LABEL.format(**blanks), event.cost, hint, working, about
    )


def result_of_search(teller: SearchTeller, event: ev.SearchStarted) -> Iterator[Question]:
    if isinstance(teller, OnePathTeller) or not is_small(teller):
        return
    network = teller.run.network
    match events_until(teller, ev.TreeFound, ev.SpurSought):
        case [*_, ev.SpurSought(arcs=[*arcs])]:
            start, goal, kind = event.origin, teller.target, say.Kind.SPUR
            prompt, costs = say.SPUR, network.cost
        case [*_, ev.TreeFound(via=via, backward=backward)]:
            start, goal = (teller.run.source, event.origin) if backward else (event.origin, teller.target)
            tree = Labels(network.reversed() if backward else network, {}, dict(via))
            arcs, kind = list(tree.path(start if backward else goal)), say.Kind.LABEL
            prompt, costs = say.SEARCH[backward], teller.costs
        case _:
            return
    if arcs:
        blanks = {"start": teller.names.node(start), "goal": teller.names.node(goal)}
        walk, terms = teller.names.walk(start, arcs), [costs[arc] for arc in arcs]
        total = teller.names.sum(*terms) if len(terms) > 1 else teller.names.cost(terms[0])
        hint, working = say.SEARCH_HINT.format(walk=walk), say.SEARCH_WORKING.format(walk=walk, sum=total)
        about = map(teller.searched.node_key, (start, goal))
        yield from type_cost(teller, kind, prompt.format(**blanks), sum(terms), hint, working, about)
