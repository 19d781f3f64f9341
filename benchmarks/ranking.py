"""The speed of silent runs. Prints Markdown tables.

    python benchmarks/ranking.py [--limit SECONDS] [--only peers|slower|shares|hard|walks] [--roads FILE]

Each case has a process of its own, is timed in CPU seconds, and starts from the networkx graph. A quick one
is repeated, and its median taken. `--roads` names a road network, such as rome99.gr of the ninth DIMACS
challenge. Memory is read from the `resource` module, so this needs Linux or macOS.
"""

import argparse
import multiprocessing
import random
import resource
import sys
import time
import warnings
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from itertools import islice
from statistics import geometric_mean, median
from typing import Any, NamedTuple

import igraph  # type: ignore[import-untyped]
import networkx as nx
import numpy as np
from scipy.sparse import csgraph  # type: ignore[import-untyped]

import kpaths
from kpaths.algorithms.deviation.ranking import tree_to_target
from kpaths.algorithms.job import Job
from kpaths.algorithms.task import Task
from kpaths.networkx_backend import Backend

Ranker = Callable[[Any, str, str, int], Iterable[float]]  # gives the costs, which may be read untimed
Question = tuple[Any, str, str]  # a graph, s and t
Case = Callable[[], Question]

SPARSE_NETWORK = "euclidean:nodes=10000,density=2"
PEER_NETWORKS = (
    "grid:rows=100,columns=25,max_cost=1000",
    SPARSE_NETWORK,
    "euclidean:nodes=10000,density=10",
)
PEER_K = 1000
ROAD_PAIRS = 8
WALKS_NETWORK = "random:nodes=10000,density=10,max_cost=1000"
WALKS_KS = {
    "mps": (10_000, 100_000, 1_000_000),
    "eppstein": (10_000, 100_000),
    "martins-santos": (10_000, 100_000),
    "rea": (10_000, 100_000),
    "eppstein-heaps": (10_000, 100_000, 1_000_000),
}
MOST_REPEATS, SECONDS_OF_REPEATS = 15, 1.5
PROCESSES = multiprocessing.get_context("forkserver")
PROCESSES.set_forkserver_preload(["igraph", "kpaths", "scipy.sparse.csgraph"])


class Measurement(NamedTuple):
    seconds: float
    peak_megabytes: float  # of the whole process
    costs: list[float]


def generated(name: str) -> Question:
    graph = kpaths.example(name)
    return graph, graph.graph["source"], graph.graph["target"]


def on_roads(file: str, pair: int) -> Question:
    """Of parallel arcs only the cheapest is kept, as the other libraries cannot tell them apart."""
    with warnings.catch_warnings(action="ignore"):
        read = kpaths.read_network(file).to_directed()
    graph: Any = nx.DiGraph()
    graph.add_nodes_from(read)
    graph.add_weighted_edges_from(sorted(read.edges(data="weight"), key=lambda arc: -arc[2]))
    source, target = random.Random(pair).sample(list(graph), 2)
    return graph, source, target


def hanging_cluster(size: int) -> Question:
    """The only path is s, h, t, and a complete network hangs off h."""
    graph: Any = nx.complete_graph(["h", *map(str, range(size))])
    nx.add_path(graph, ["s", "h", "t"])
    nx.set_edge_attributes(graph, 1, "weight")
    return graph, "s", "t"


def behind_a_cut_node(name: str) -> Question:
    """Every path ends by one corridor of five arcs, so a search from there finds nothing."""
    graph, source, gate = generated(name)
    nx.add_path(graph, [gate, "a", "b", "c", "d", "t"], weight=1)
    return graph, source, "t"


def ours(algorithm: str, graph: Any, source: str, target: str, k: int) -> list[float]:
    return [float(path.cost) for path in kpaths.rank(graph, source, target, k, algorithm)]


def with_scipy(graph: Any, source: str, target: str, k: int) -> list[float]:
    nodes, matrix = list(graph), nx.to_scipy_sparse_array(graph, dtype=np.dtype(float))
    matrix.indices, matrix.indptr = matrix.indices.astype("int32"), matrix.indptr.astype("int32")
    return list(csgraph.yen(matrix, nodes.index(source), nodes.index(target), k))


def with_igraph(graph: Any, source: str, target: str, k: int) -> list[float]:
    nodes, converted = list(graph), igraph.Graph.from_networkx(graph)
    weights = converted.es["weight"]
    paths = converted.get_k_shortest_paths(
        nodes.index(source), nodes.index(target), k, weights=weights, output="epath"
    )
    return [sum(weights[edge] for edge in path) for path in paths]


def with_networkx(graph: Any, source: str, target: str, k: int) -> Iterable[float]:
    paths = list(islice(nx.shortest_simple_paths(graph, source, target, weight="weight"), k))
    return (nx.path_weight(graph, path, "weight") for path in paths)


def with_backend(graph: Any, source: str, target: str, k: int) -> Iterable[float]:
    paths = list(islice(Backend.shortest_simple_paths(graph, source, target, weight="weight"), k))
    return (nx.path_weight(graph, path, "weight") for path in paths)


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def _median_seconds(work: Callable[[], object]) -> float:
    times: list[float] = []
    while len(times) < MOST_REPEATS and sum(times) < SECONDS_OF_REPEATS:
        times.append(_seconds(work))
    return median(times)


def _measure_here(ranker: Ranker, case: Case, k: int) -> Measurement:
    question, answers = case(), []
    seconds = _median_seconds(lambda: answers.append(ranker(*question, k)))
    return Measurement(seconds, _peak_megabytes(), list(answers[0]))


def measure(rankers: dict[str, Ranker], case: Case, k: int, limit: float) -> dict[str, Measurement]:
    """Return the runs that finish within the limit, having checked that they agree."""
    runs = {}
    for name, ranker in rankers.items():
        with PROCESSES.Pool(1) as pool, suppress(multiprocessing.TimeoutError):
            runs[name] = pool.apply_async(_measure_here, (ranker, case, k)).get(limit)
    if len({tuple(run.costs) for run in runs.values()}) > 1:
        sys.exit(f"{', '.join(runs)} disagree on the costs in {case}.")
    return runs


def _ours(*names: str) -> dict[str, Ranker]:
    return {name: partial(ours, name) for name in names}


def _row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def _heading(*cells: object) -> None:
    print()
    _row(*cells)
    print("|---" + "|--:" * (len(cells) - 1) + "|")


def _table(cases: dict[str, Case], rankers: dict[str, Ranker], limit: float) -> None:
    """The last column is the first ranker's time over the last one's."""
    first, *_, last = rankers
    _heading(f"K = {PEER_K:,}", *rankers, f"{first} ÷ {last}")
    ratios = []
    for title, case in cases.items():
        runs = measure(rankers, case, PEER_K, limit)
        times = (f"{runs[name].seconds:.3g} s" if name in runs else "over the limit" for name in rankers)
        if both := first in runs and last in runs:
            ratios.append(runs[first].seconds / runs[last].seconds)
        _row(title, *times, f"{ratios[-1]:.3g}" if both else "–")
    if len(ratios) == len(cases) > 1:
        _row("geometric mean", *[""] * len(rankers), f"{geometric_mean(ratios):.3g}")


def _generated_cases() -> dict[str, Case]:
    return {f"`{name}`": partial(generated, name) for name in PEER_NETWORKS}


def _road_cases(file: str | None) -> dict[str, Case]:
    return {f"roads, pair {pair}": partial(on_roads, file, pair) for pair in range(1, ROAD_PAIRS + 1) if file}


def peers(arguments: argparse.Namespace) -> None:
    rankers: dict[str, Ranker] = {"scipy": with_scipy, **_ours("yen", "pnc")}
    _table(_generated_cases() | _road_cases(arguments.roads), rankers, arguments.limit)


def slower(arguments: argparse.Namespace) -> None:
    """These take minutes on the other networks."""
    rankers: dict[str, Ranker] = {"networkx": with_networkx, "igraph": with_igraph}
    rankers |= _ours("martins-pascoal", "pnc")
    rankers["the backend"] = with_backend
    _table({f"`{SPARSE_NETWORK}`": partial(generated, SPARSE_NETWORK)}, rankers, arguments.limit)


def hard(arguments: argparse.Namespace) -> None:
    cases: dict[str, Case] = {
        "`hanging-cluster`": partial(generated, "hanging-cluster"),
        "a hanging cluster of 300": partial(hanging_cluster, 300),
        "grid, t behind a cut node": partial(behind_a_cut_node, "grid:rows=30,columns=30,max_cost=1000"),
        "Euclidean, t behind a cut node": partial(behind_a_cut_node, "euclidean:nodes=1000,density=4"),
    }
    _table(cases, _ours("yen", "pnc"), arguments.limit)


def _print_shares(title: str, graph: Any, source: str, target: str) -> None:
    job, ranking = Job(graph, source, target, 1, "pnc"), kpaths.rank(graph, source, target, PEER_K, "pnc")
    works: list[Callable[[], object]] = [
        lambda: [path.nodes for path in kpaths.rank(graph, source, target, PEER_K, "pnc")],
        lambda: Job(graph, source, target, 1, "pnc"),
        lambda: tree_to_target(Task(job.network, job.source, job.target, 1)),
        lambda: [path.nodes for path in ranking],
    ]
    # In turns, so that a slow spell of the machine falls on all alike.
    rounds = [[_seconds(work) for work in works] for _ in range(MOST_REPEATS)]
    whole, *parts = map(median, zip(*rounds, strict=True))
    _row(title, *(f"{part / whole:.0%}" for part in [*parts, whole - sum(parts)]))


def shares(arguments: argparse.Namespace) -> None:
    _heading(f"`pnc`, K = {PEER_K:,}", "reading the graph", "first tree", "writing out the nodes", "the rest")
    for title, case in (_generated_cases() | _road_cases(arguments.roads)).items():
        _print_shares(title, *case())


def walks(arguments: argparse.Namespace) -> None:
    ks, case = WALKS_KS["mps"], partial(generated, WALKS_NETWORK)
    _heading(f"`{WALKS_NETWORK}`", *(f"K = {k:,}" for k in ks))
    by_k = [
        measure(_ours(*(name for name in WALKS_KS if k in WALKS_KS[name])), case, k, arguments.limit)
        for k in ks
    ]
    for name in WALKS_KS:
        runs = (runs.get(name) for runs in by_k)
        _row(
            f"`{name}`",
            *(f"{run.seconds:.3g} s, {run.peak_megabytes:.0f} MB" if run else "–" for run in runs),
        )
    pairs = ((runs.get("mps"), runs.get("eppstein-heaps")) for runs in by_k)
    _row("mps ÷ eppstein-heaps", *(f"{a.seconds / b.seconds:.3g}" if a and b else "–" for a, b in pairs))


if __name__ == "__main__":
    tables = {table.__name__: table for table in (peers, slower, shares, hard, walks)}
    parser = argparse.ArgumentParser(description="Measure silent runs.")
    parser.add_argument("--limit", type=float, default=600, help="seconds allowed for each run")
    parser.add_argument("--only", choices=tables)
    parser.add_argument("--roads", metavar="FILE")
    given = parser.parse_args()
    for table in [tables[given.only]] if given.only else tables.values():
        table(given)
