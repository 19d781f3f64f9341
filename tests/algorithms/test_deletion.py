import random
from collections import Counter

import networkx as nx
import pytest

import kpaths
from kpaths.algorithms import events as ev
from kpaths.algorithms.conversion import convert
from kpaths.algorithms.deletion.martins import delete_path
from kpaths.algorithms.job import Job
from kpaths.algorithms.network import NO_ARC
from kpaths.algorithms.running import count
from kpaths.algorithms.task import Task, silent


def routes(network, node, target):
    if node == target:
        return [()]
    return [
        (arc, *rest) for arc in network.leaving[node] for rest in routes(network, network.head[arc], target)
    ]


def in_own_arcs(network, arcs):
    return tuple(network.stands_for[arc] for arc in arcs if network.stands_for[arc] != NO_ARC)


@pytest.mark.parametrize("seed", range(25))
def test_a_deletion_leaves_exactly_the_other_walks(seed):
    chance = random.Random(seed)
    graph = nx.MultiDiGraph()
    nx.add_path(graph, range(6), weight=1)
    graph.add_weighted_edges_from((*sorted(chance.sample(range(6), 2)), 1) for _ in range(7))
    network, _, source, target = convert(graph, 0, 5, "weight")
    task = Task(network, source, target, k=1)
    task.add_super_nodes()
    while before := routes(network, task.source, task.target):
        doomed = chance.choice(before)
        expected = Counter(in_own_arcs(network, arcs) for arcs in before if arcs != doomed)
        delete_path(task, network.nodes_of(task.source, doomed), doomed)
        assert (
            Counter(in_own_arcs(network, arcs) for arcs in routes(network, task.source, task.target))
            == expected
        )


@pytest.mark.parametrize(("name", "searches"), [("martins", 10), ("azevedo", 1), ("martins-santos", 1)])
def test_only_martins_searches_again(name, searches):
    assert count(kpaths.example("seven-nodes"), "1", "6", 10, name).counts[-1].searches == searches


def test_martins_santos_never_holds_more_arcs_than_it_began_with():
    graph = kpaths.example("random:nodes=30,density=3,seed=1")
    job = Job(graph, graph.graph["source"], graph.graph["target"], 300, "martins-santos")
    held = [len(job.network.arcs()) for _ in job.answers(silent)]
    assert len(held) == 300
    assert held == sorted(held, reverse=True)


def test_the_three_versions_build_different_networks():
    graph = kpaths.example("dag")
    second = [count(graph, "1", "5", 2, name).counts[-1] for name in ("martins", "azevedo", "martins-santos")]
    assert [(counts.copies, counts.arcs) for counts in second] == [(4, 16), (2, 14), (2, 9)]


@pytest.mark.parametrize("name", ["martins", "azevedo", "martins-santos"])
def test_the_last_walk_asked_for_is_not_deleted(name):
    events = kpaths.trace(kpaths.example("dag"), "1", "5", 3, name).events
    assert sum(isinstance(event, ev.DeletionStarted) for event in events) == 2
