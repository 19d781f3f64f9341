"""Every algorithm on every named example that it applies to."""

from kpaths import example
from kpaths.algorithms.running import record, refusals
from kpaths.examples import EXAMPLES

EXAMPLE_NAMES = [name for group in EXAMPLES.values() for name in group]


def example_run(name, algorithm, k=None, max_steps=400):
    graph = example(name)
    problem = graph.graph
    return record(
        graph, problem["source"], problem["target"], k or problem["k"], algorithm, max_steps=max_steps
    )


def applies(name, algorithm):
    graph = example(name)
    return algorithm not in refusals(graph, graph.graph["source"], graph.graph["target"])
