"""The speed of silent runs: against other libraries, and as K grows. Prints Markdown tables.

    python benchmarks/ranking.py [--limit SECONDS] [--only peers|growth]

Each run has a process of its own, is timed in CPU seconds, and starts from the networkx graph.
Memory is read from the `resource` module, so this needs Linux or macOS.
"""

import argparse
import multiprocessing
import resource
import sys
import time
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import igraph  # type: ignore[import-untyped]
import networkx as nx
import numpy as np
from scipy.sparse import csgraph  # type: ignore[import-untyped]

import kpaths

Ranker = Callable[[Any, str, str, int], list[float]]

PEER_NETWORKS = (
    "grid:rows=100,columns=25,max_cost=1000",
    "euclidean:nodes=10000,density=2",
    "euclidean:nodes=10000,density=10",
)
PEER_K = 1000
GROWTH_NETWORK = "random:nodes=10000,density=10,max_cost=1000"
GROWTH_KS = (10_000, 100_000)


class Measurement(NamedTuple):
    seconds: float
    peak_megabytes: float  # of the whole process
    added_megabytes: float  # beyond what it held once the graph was built
    costs: list[float]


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


def with_networkx(graph: Any, source: str, target: str, k: int) -> list[float]:
    paths = islice(nx.shortest_simple_paths(graph, source, target, weight="weight"), k)
    return [nx.path_weight(graph, path, "weight") for path in paths]


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _measure_here(ranker: Ranker, network: str, k: int) -> Measurement:
    graph = kpaths.example(network)
    held, started = _peak_megabytes(), time.process_time()
    costs = ranker(graph, graph.graph["source"], graph.graph["target"], k)
    return Measurement(time.process_time() - started, _peak_megabytes(), _peak_megabytes() - held, costs)


def measure(ranker: Ranker, network: str, k: int, limit: float) -> Measurement | None:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        try:
            return pool.apply_async(_measure_here, (ranker, network, k)).get(limit)
        except multiprocessing.TimeoutError:
            return None


def against_peers(limit: float) -> None:
    rankers: dict[str, Ranker] = {"scipy": with_scipy, "igraph": with_igraph, "networkx": with_networkx}
    rankers |= {name: partial(ours, name) for name in ("yen", "mps-loopless")}
    print(f"| K = {PEER_K:,} | {' | '.join(rankers)} | scipy ÷ yen | scipy ÷ mps-loopless |")
    print("|---" * (len(rankers) + 3) + "|")
    for network in PEER_NETWORKS:
        runs = {name: measure(ranker, network, PEER_K, limit) for name, ranker in rankers.items()}
        finished = {name: run for name, run in runs.items() if run}
        if len({tuple(run.costs) for run in finished.values()}) > 1:
            sys.exit(f"The libraries disagree on the costs in {network}.")
        cells = [f"{run.seconds:.2f} s" if run else f"over {limit:.0f} s" for run in runs.values()]
        for name in ("yen", "mps-loopless"):
            comparable = "scipy" in finished and name in finished
            cells.append(f"{finished['scipy'].seconds / finished[name].seconds:.1f}" if comparable else "–")
        print(f"| `{network}` | {' | '.join(cells)} |", flush=True)


def as_k_grows(limit: float) -> None:
    few, many = GROWTH_KS
    print(f"| `{GROWTH_NETWORK}` | K = {few:,} | K = {many:,} | peak | time ratio | added memory ratio |")
    print("|---" * 6 + "|")
    answers = set()
    for name in ("mps", "eppstein", "martins-santos"):
        small, large = (measure(partial(ours, name), GROWTH_NETWORK, k, limit) for k in GROWTH_KS)
        if small is None or large is None:
            sys.exit(f"{name} did not finish within {limit:.0f} s. Raise --limit.")
        answers.add(tuple(large.costs))
        runs = " | ".join(f"{run.seconds:.2f} s, +{run.added_megabytes:.0f} MB" for run in (small, large))
        ratios = f"{large.seconds / small.seconds:.1f} | {large.added_megabytes / small.added_megabytes:.1f}"
        print(f"| `{name}` | {runs} | {large.peak_megabytes:.0f} MB | {ratios} |", flush=True)
    if len(answers) > 1:
        sys.exit("The algorithms disagree on the costs.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Measure silent runs.")
    parser.add_argument("--limit", type=float, default=90, help="seconds allowed for each run")
    parser.add_argument("--only", choices=["peers", "growth"])
    arguments = parser.parse_args()
    if arguments.only != "growth":
        against_peers(arguments.limit)
        print()
    if arguments.only != "peers":
        as_k_grows(arguments.limit)
