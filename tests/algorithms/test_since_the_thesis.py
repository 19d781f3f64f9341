"""The five newer rankings: the networks on which a plausible misreading fails, and what each promises."""

import pickle
import random
from collections import Counter

import networkx as nx
import pytest
from enumerator import check_routes, graph_of, path_costs, walk_costs

import kpaths
from kpaths.algorithms.guesses import events as guesses
from kpaths.algorithms.guesses.memory import Memory
from kpaths.algorithms.heaps import events as heaps
from kpaths.algorithms.lists import k_labels
from kpaths.algorithms.running import count

LOOPLESS = ("pnc", "martins-pascoal")
# The misreading, and the arcs and t of a network on which it fails. s is 1.
MISREADINGS = {
    "pnc": {
        "search only through the guessed arc": ("1>2:0 2>1:0 1>3:0 1>3:0", "3"),
        "rank a repaired path at once": ("1>2:0 1>2:1 1>3:0 3>1:0 2>4:0 2>4:0", "4"),
        "stop when a free node is labelled": ("1>2:0 2>1:0 2>3:1 1>3:0 1>3:0", "3"),
        "bound from the whole path's cost": ("1>2:0 1>2:1 1>2:1", "2"),
        "guess sidetracks only": ("2>1:0 1>3:0 2>4:0 3>2:1 4>5:1 3>4:0 1>5:0", "5"),
        "leave the spur node out of the root": ("1>3:0 2>1:0 1>2:0", "3"),
        "forget the forebears' arcs": ("1>2:0 1>2:0 1>2:0", "2"),
    },
    "eppstein-heaps": {
        "a sidetrack is dearer, or leads elsewhere": ("1>2:0 1>2:0", "2"),
        "H(t) is empty": ("1>2:0 2>1:0", "2"),
        "no chain": ("1>2:0 1>2:0 1>2:0", "2"),
        "a copy loses its chain": ("1>1:1 1>2:1 2>1:0 2>1:0", "2"),
    },
    "rea": {
        "leave out the tree's predecessor": ("1>2:0 1>2:0", "2"),
        "s has no candidates, or descend though the walk is known": ("1>2:0 1>1:0", "2"),
        "take the newest walk": ("1>2:0 1>2:0 2>2:1", "2"),
    },
    "k-labels": {
        "keep distinct costs": ("1>2:0 2>2:0", "2"),
        "replace at equal cost": ("1>1:0", "1"),
        "stop when L(t) is full": ("1>2:0 1>3:1 2>3:0", "3"),
    },
    "martins-pascoal": {
        "no backward correction": ("1>2:0 1>3:0 3>2:0 2>4:0", "4"),
        "the path's arc is not restored": ("1>2:0 1>2:0 2>3:0", "3"),
        "removed nodes get labels": ("1>2:0 2>3:0", "3"),
        "nodes before α stay": ("1>3:0 1>2:0 2>3:0 2>3:0 2>1:0", "3"),
    },
}


def check(name, graph, source, target, k):
    ranking = kpaths.rank(graph, source, target, k, name, budget=10_000)
    check_routes(graph, source, target, ranking, loopless=name in LOOPLESS)
    right = (
        path_costs(graph, source, target)[:k] if name in LOOPLESS else walk_costs(graph, source, target, k)
    )
    assert [path.cost for path in ranking] == right


def of_kind(run, kind):
    return [event for event in run.events if isinstance(event, kind)]


@pytest.mark.parametrize(
    ("name", "case"), [(name, case) for name in MISREADINGS for case in MISREADINGS[name]]
)
def test_a_misreading_would_fail_here(name, case):
    arcs, target = MISREADINGS[name][case]
    for k in (1, 2, 3, 6):
        check(name, graph_of(arcs, nodes=sorted(graph_of(arcs))), "1", target, k)


@pytest.mark.parametrize("name", LOOPLESS)
def test_every_path_of_sparse_networks_where_guesses_fail(name):
    """These are large enough for patience to run out, which the shared tests' networks are not."""
    outcomes = Counter()
    for seed in range(25):
        chance, graph = random.Random(seed), nx.MultiGraph()
        for node in [*range(1, 18), *chance.sample(range(1, 18), 6)]:
            graph.add_edge(
                node, chance.randrange(max(node - 4, 0), node), weight=chance.choice([0, 1, 1, 2, 9])
            )
        check(name, graph, 0, 14, 500)
        outcomes.update(event.line for event in kpaths.trace(graph, 0, 14, 10, "pnc").events)
    assert min(outcomes[line] for line in ("repair", "postpone", "drop")) > 5


def test_patience_keeps_hopeless_searches_small_when_t_lies_behind_a_cut_node():
    graph = kpaths.example("grid:rows=12,columns=12,max_cost=1000")
    source, gate = graph.graph["source"], graph.graph["target"]
    graph.add_edge(gate, "t", weight=1)
    run = kpaths.trace(graph, source, "t", 30, "pnc")
    assert of_kind(run, guesses.GuessPostponed)
    assert sum(len(search.cost) for search in of_kind(run, guesses.FreeNodeSought)) < 30 * len(graph) / 4
    searches = {name: count(graph, source, "t", 30, name).counts[-1].searches for name in ("pnc", "yen")}
    assert searches["pnc"] < searches["yen"] / 3


def test_what_pnc_recalls_is_what_it_would_work_out_again(monkeypatch):
    def runs():
        for seed in range(30):
            chance, graph = random.Random(seed), nx.grid_2d_graph(4, 6)
            graph.remove_edges_from(chance.sample(list(graph.edges), 6))
            nx.set_edge_attributes(graph, {edge: chance.randrange(9) for edge in graph.edges}, "weight")
            yield kpaths.trace(graph, *chance.sample(list(graph), 2), 60, "pnc").events

    recall, recalled = Memory.recall, Counter()

    def counted_recall(*question):
        answer = recall(*question)
        recalled[type(answer).__name__] += 1
        return answer

    monkeypatch.setattr(Memory, "recall", counted_recall)
    with_memory = list(runs())
    assert min(recalled["Guesses"], recalled["Search"]) > 100
    monkeypatch.setattr(Memory, "recall", lambda *_: None)
    assert list(runs()) == with_memory


def test_heaps_are_in_order_and_each_walk_adds_at_most_four_candidates():
    graph = kpaths.example("random:nodes=60,density=5")
    run = kpaths.trace(graph, graph.graph["source"], graph.graph["target"], 200, "eppstein-heaps")
    cells = {cell.number: cell for event in run.events for cell in getattr(event, "cells", ())}
    assert any(cell.copy_of for cell in cells.values())
    for cell in cells.values():
        assert all(cells[under].extra >= cell.extra for under in (cell.left, cell.right, cell.chain) if under)
        assert cell.spine <= 6  # log₂ of the nodes
    between_ranks = "".join(
        "|" if event.line == "rank" else "+" * isinstance(event, heaps.SidetrackOffered)
        for event in run.events
    )
    assert max(map(len, between_ranks.split("|"))) == 4


@pytest.mark.parametrize("name", ["eppstein-heaps", "rea"])
def test_a_very_long_walk_is_spelled_out_and_pickled(name):
    last = kpaths.rank(graph_of("s>t:1 t>s:1"), "s", "t", 3000, name)[-1]
    assert pickle.loads(pickle.dumps(last)) == last
    assert (last.cost, last.nodes) == (5999, ("s", "t") * 3000)


def test_k_labels_stops_before_it_fills_the_memory(monkeypatch):
    monkeypatch.setattr(k_labels, "MAX_LABELS", 1000)
    with pytest.raises(kpaths.KPathsError, match="Lower K, or use rea"):
        kpaths.rank(kpaths.example("seven-nodes"), "1", "6", 1_000_000, "k-labels")
