"""The smallest networks on which the thesis's printed pseudocode can fail."""

from .sketch import Sketch

_TRIANGLE = {"1": (0, 0), "2": (3, 3.6), "3": (6, 0)}

CORRECTIONS = {
    "tie-before-tree-arc": Sketch(
        title="A tie before the tree arc",
        description="Both arcs from 1 have reduced cost 0; unless the tree arc is first, a path is lost.",
        places=_TRIANGLE,
        arcs="1 2 1, 1 3 2, 2 3 1",
        k=2,
    ),
    "arc-leaves-target": Sketch(
        title="An arc leaves the target",
        description="Walks may pass through t and come back; without the super node T only one is found.",
        places={"1": (0, 0), "3": (6, 0)},
        arcs="1 3 0, 3 1 1",
        k=3,
    ),
    "shrinking-lists": Sketch(
        title="Shrinking lists",
        description="The shared lists of entering arcs shrink, so going by their size loses the fourth walk.",
        places={"1": (0, 0), "2": (1.5, 3.4), "3": (3, 0), "4": (4.5, 3.4), "5": (6, 0)},
        arcs="1 2 2, 1 3 4, 2 3 1, 3 4 1, 3 5 2, 4 5 1",
        k=4,
    ),
    "missing-pc": Sketch(
        title="A missing subproblem",
        description="KIM loses two of these four paths if it skips P_c when its stretch is a single edge.",
        places={"1": (0, 2), "2": (3, 4), "3": (3, 0), "4": (6, 2)},
        arcs="1 2 1, 1 3 0, 2 3 0, 2 4 1, 3 4 1",
        directed=False,
        k=4,
    ),
    "zero-triangle": Sketch(
        title="Zero-cost triangle",
        description="Every edge is free, so KIM finds the second path only if its trees break ties well.",
        places=_TRIANGLE,
        arcs="1 2 0, 1 3 0, 2 3 0",
        directed=False,
        k=2,
    ),
    "zero-loop": Sketch(
        title="Zero-cost loop",
        description="Joining KIM's two trees at node 2 gives ⟨1,3,2,3,4⟩, whose free loop must be cut out.",
        places={"1": (0, 0), "2": (3, 4), "3": (3, 1.9), "4": (6, 0)},
        arcs="1 3 1, 1 4 0, 2 3 0, 3 4 1",
        directed=False,
        k=2,
    ),
}
