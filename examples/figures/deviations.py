"""Figures 15 to 19."""

from ...algorithms.running import Run
from ..families import Parameter
from .definition import Chapter, Controls, Figure, Question, View
from .moments import deviated_from, end, first_deviation, tree_found

_SEVEN_NODES = Question("seven-nodes", "generalised-yen", 4)
_NOT_COMPARED = ("comparison", "ranked", "labels", "frontier")
_LENGTHS = "With n = {n}, the three walks have {0}, {1} and {2} nodes."


def _laps(nodes: int = 5) -> Question:
    return Question(f"return-arc:nodes={nodes}", "generalised-yen", 3)


def _lengths(run: Run) -> str:
    return _LENGTHS.format(*(len(walk.nodes) for walk in run.ranking), n=len(run.graph))


CHAPTER = Chapter(
    "Deviations",
    "Grow the tree by whole walks instead of single arcs. Each ranked walk suggests a few candidates, and "
    "the cheapest candidate is the next walk.",
    (
        Figure(
            15,
            "Forbid a first arc, but do not remove it",
            "5.2.3",
            (
                View(
                    Question("first-arc", "generalised-yen", 2),
                    first_deviation,
                    ("network", "tree"),
                    heading="Generalised Yen: (1,3) may not come first",
                    left_out=_NOT_COMPARED,
                ),
                View(
                    Question("first-arc", "yen", 2),
                    first_deviation,
                    ("network", "tree"),
                    heading="Yen: (1,3) is removed",
                    left_out=_NOT_COMPARED,
                ),
            ),
            "After p₁ = ⟨1,3⟩ we want the best walk that leaves node 1 by another arc. On the left, (1,3) is "
            "forbidden only as the first arc, which gives ⟨1,2,1,3⟩ at cost 1. On the right it is removed "
            "altogether, which gives ⟨1,2,3⟩ at cost 5. Removing is right for paths, but it loses walks. "
            "(The reduced costs on the right wait for Figure 20; here they equal the costs.)",
            {
                "deviation": "A walk that follows a known one for a while, leaves it by a new arc, and then "
                "goes to t as cheaply as it can.",
                "candidate, P": "A walk found but not yet ranked, and the set of them.",
            },
        ),
        Figure(
            16,
            "One tree knows every best ending",
            "5.2.3",
            (View(_SEVEN_NODES, tree_found, ("network",), ("labels",)),),
            "Once a walk has taken its new arc, nothing more is forbidden, so its best ending is just a "
            "shortest path to t. One run of Dijkstra's algorithm, backwards from t = 6, finds them all: the "
            "arcs (1,4), (4,7), (7,6), (2,3), (3,6) and (5,2). No other search is ever needed. Following "
            "this tree from node 1 gives p₁ = ⟨1,4,7,6⟩.",
            {"Tₜ": "The tree of shortest paths from every node to t. In it, π is a node's cost to t."},
        ),
        Figure(
            17,
            "The deviations of the first walk",
            "5.2.3",
            (View(_SEVEN_NODES, deviated_from(1), ("tree", "network"), ("candidates",)),),
            "At each node of p₁, generalised Yen takes the best arc not yet in the path tree at that point, "
            "then follows Tₜ. Node 4 gives ⟨1,4,6⟩ at cost 2, and node 7 has no other arc. At node 1, "
            "⟨1,2,3,6⟩ ties with ⟨1,3,6⟩ at cost 4, and only the first is made. The other is not lost: it "
            "will be a deviation of ⟨1,2,3,6⟩.",
        ),
        Figure(
            18,
            "Two walks later, the cycle does no harm",
            "5.2.3",
            (View(_SEVEN_NODES, deviated_from(3), ("tree", "network"), ("ranked", "candidates")),),
            "A walk is deviated from only at its deviation node and after; earlier nodes were dealt with by "
            "its parent. So p₂ = ⟨1,4,6⟩ adds nothing, and p₃ = ⟨1,2,3,6⟩ adds ⟨1,3,6⟩ and ⟨1,2,3,5,2,3,6⟩. "
            "That last one goes round the zero-cost cycle, yet nothing is trapped: every candidate reaches "
            "t, so every pass ranks a walk.",
            {"parent": "The walk from which a candidate deviates."},
        ),
        Figure(
            19,
            "The worst case: a free way back",
            "5.2.3",
            (View(_laps(), end, ("network", "tree"), ("ranked",), left_out=("labels",)),),
            "Here the shortest walk visits all n nodes, and a free arc leads from t back to s. So p₂ is two "
            "laps, p₃ is three, and pₖ is k. Each new lap makes the algorithm look at all m arcs again, "
            "which is why K walks can take time in proportion to Km. Since an arc leaves t, the super node T "
            "marks where a walk really ends.",
            {"n, m": "The numbers of nodes and of arcs in the network."},
            Controls((Parameter("nodes", "Nodes, n", 5, 3, 12),), _laps, _lengths),
        ),
    ),
)
