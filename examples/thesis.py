"""The networks of the thesis's figures, redrawn from what its text says about them."""

from dataclasses import replace

from ..algorithms.conversion import Graph
from ..algorithms.errors import KPathsError
from .sketch import Sketch


def return_arc(n: int) -> Graph:
    """Figure 19 with n nodes: a free chain, dearer arcs that skip a node, and a free arc from t to s."""
    if n < 3:
        raise KPathsError(f"The return-arc network needs at least 3 nodes, not {n}.")
    return _named(_return_arc(n), "return-arc" if n == 5 else f"return-arc:nodes={n}")


def crossing_trees(middle_cost: int) -> Graph:
    """Figure 31, with the given cost on the edge between xt and xs."""
    name = f"crossing-trees:middle={middle_cost}" if middle_cost else "crossing-trees"
    return _named(_crossing_trees(middle_cost), name)


def _named(sketch: Sketch, name: str) -> Graph:
    graph = sketch.build()
    graph.graph["name"] = name
    return graph


def _return_arc(n: int) -> Sketch:
    # The chain zigzags above s and t. With n even, t moves right so that the last skip clears node n-1.
    places = {str(i): (1.5 * (i - 1), 2.0 if i % 2 else 4.0) for i in range(1, n)}
    places["1"] = (0, 0)
    places[str(n)] = (1.5 * (n - 1 if n % 2 else n + 1), 0)
    onward = [f"{i} {i + hop} {hop - 1}" for i in range(1, n) for hop in (1, 2) if i + hop <= n]
    return Sketch(
        title="Return arc",
        description="A free arc leads from t back to s, so the k-th walk is k laps: the worst case.",
        places=places,
        arcs=", ".join([*onward, f"{n} 1 0"]),
        stated=f"{n} 1",
        k=3,
    )


def _crossing_trees(middle_cost: int) -> Sketch:
    return Sketch(
        title="Crossing trees",
        description="KIM's two trees can cross on the way to i only when the edge from xt to xs costs 0.",
        places={"s": (0, 0), "xt": (1.9, 0), "xs": (4.1, 0), "i": (3, 3.4), "t": (6, 0)},
        arcs=f"s xt 1, xt xs {middle_cost}, xs t 1, xs i 1, xt i 1",
        stated="",
        directed=False,
        k=2,
    )


_DAG = Sketch(
    title="Five nodes, no cycle",
    description="The thesis's running example has exactly six paths, so their whole tree can be drawn.",
    places={"1": (0, 2), "2": (3, 4), "3": (3, 2), "4": (3, 0), "5": (6, 2)},
    arcs="1 2 0, 1 3 1, 1 4 2, 2 3 0, 2 5 9, 3 4 0, 3 5 3, 4 5 6",
    stated="1 2, 1 3, 2 3, 3 4, 3 5",
    k=3,
)

THESIS = {
    "seven-nodes": Sketch(
        title="Seven nodes",
        description="The cycle ⟨2,3,5,2⟩ costs 0, so there is no end to the walks of cost 4.",
        places={
            "1": (0, 1.8),
            "2": (1.5, 3.6),
            "3": (3.2, 2.3),
            "4": (1.9, 0.6),
            "5": (3.9, 4),
            "6": (6, 1.8),
            "7": (4.3, 0),
        },
        arcs="1 2 3, 1 3 3, 1 4 0, 2 3 0, 3 5 0, 3 6 1, 4 6 2, 4 7 0, 5 2 0, 7 6 1",
        stated="2 3, 3 5, 5 2",
        target="6",
        k=4,
    ),
    "dag": _DAG,
    "dag-undirected": replace(
        _DAG,
        title="Five nodes, undirected",
        description="Without its directions the running example has nine paths, each of a different cost.",
        directed=False,
        k=5,
    ),
    "zero-cycle": Sketch(
        title="Zero-cost cycle",
        description="Generalised Dijkstra circles the free cycle ⟨1,2,3,1⟩ for ever and ranks nothing.",
        places={"1": (0, 1.8), "2": (1.5, 4), "3": (3.8, 2.9), "4": (3, 0), "5": (6, 1.8)},
        arcs="1 2 0, 1 4 1, 2 3 0, 3 1 0, 3 5 1, 4 5 1",
        stated="1 2, 1 4, 2 3, 3 1, 3 5",
        k=2,
    ),
    "first-arc": Sketch(
        title="First arc",
        description="The second walk comes back to use the arc (1,3) again, which the second path may not.",
        places={"1": (0, 0), "2": (3, 3.6), "3": (6, 0)},
        arcs="1 2 1, 1 3 0, 2 1 0, 2 3 4",
        stated="",
        k=2,
    ),
    "return-arc": _return_arc(5),
    "no-optimality": Sketch(
        title="No optimality principle",
        description="The second path to node 2 begins with what is only the third path to node 3.",
        places={"1": (0, 2), "2": (4.4, 4), "3": (4.4, 0), "4": (2.7, 2), "5": (6.4, 2)},
        arcs="1 2 0, 1 3 2, 2 3 1, 2 4 0, 3 5 0, 4 3 0, 5 2 0",
        stated="1 2, 1 3, 2 3, 2 4, 3 5, 4 3, 5 2",
        target="2",
        k=2,
    ),
    "looping-candidate": Sketch(
        title="Looping candidate",
        description="The second path is found only by deviating from a candidate that has a cycle.",
        places={"1": (0, 0), "2": (1.8, 0), "3": (3.9, 0), "4": (3.5, 3.5), "5": (6, 0)},
        arcs="1 2 1, 2 3 1, 3 4 1, 3 5 1, 4 2 1, 4 5 5",
        stated="",
        k=2,
    ),
    "crossing-trees": _crossing_trees(0),
    "negative-cycle": Sketch(
        title="Negative cycle",
        description="Each lap of ⟨1,2,1⟩ lowers the cost by 1, so no walk is the shortest.",
        places={"s": (0, 0), "1": (3, 0), "2": (3, 3.5), "t": (6, 0)},
        arcs="s 1 1, 1 2 1, 1 t 1, 2 1 -2",
        stated="",
        k=1,
    ),
    "disjoint-trap": Sketch(
        title="Disjoint trap",
        description="The shortest path belongs to no disjoint pair, so taking it first and for good fails.",
        places={"1": (0, 2), "2": (3, 4), "3": (3, 0), "4": (6, 2)},
        arcs="1 2 1, 1 3 3, 2 3 1, 2 4 3, 3 4 1",
        stated="",
        k=2,
    ),
}
