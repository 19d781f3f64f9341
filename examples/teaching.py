"""Networks that each teach one thing."""

from itertools import combinations
from math import cos, sin, tau

from .sketch import Sketch


def _hanging_cluster() -> Sketch:
    # Ten nodes, all joined, hold nearly ten million paths from h: well past the default budget.
    ring = ["h", *map(str, range(1, 11))]
    angles = {name: tau * place / len(ring) for place, name in enumerate(ring)}
    places = {name: (round(3 - 2.6 * sin(a), 2), round(2 + 2 * cos(a), 2)) for name, a in angles.items()}
    return Sketch(
        title="Hanging cluster",
        description="There is one path: Yen says so at once, while loopless MPS searches the whole cluster.",
        places={"s": (0.3, 5), **places, "t": (5.7, 5)},
        arcs=", ".join(["s h 1", "h t 1", *(f"{u} {v} 1" for u, v in combinations(ring, 2))]),
        directed=False,
        k=2,
    )


TEACHING = {
    "yen-six": Sketch(
        title="Yen's six nodes",
        description="The network on which Yen's algorithm is commonly taught has seven paths from C to H.",
        places={"C": (0, 3.6), "D": (2, 3.6), "E": (2, 0), "F": (4, 3.6), "G": (4, 0), "H": (6, 0)},
        arcs="C D 3, C E 2, D F 4, E D 1, E F 2, E G 3, F G 2, F H 1, G H 2",
        k=3,
    ),
    "metro": Sketch(
        title="Metro map",
        description="Costs are minutes between made-up stations: what is the next best journey?",
        places={
            "Quay": (0, 2),
            "Mill": (1.5, 4),
            "Elm": (1.5, 0),
            "Forum": (3, 2),
            "Tower": (4.5, 4),
            "Park": (4.5, 0),
            "Zoo": (6, 2),
        },
        arcs="Quay Mill 4, Quay Forum 8, Quay Elm 3, Mill Tower 7, Mill Forum 3, Elm Forum 6, Elm Park 9, "
        "Forum Tower 5, Forum Park 2, Tower Zoo 4, Park Zoo 5",
        directed=False,
        k=4,
    ),
    "small-grid": Sketch(
        title="Small grid",
        description="In a grid many paths cost nearly the same, and they share long stretches.",
        places={str(i + 1): (2 * (i % 4), 4 - 2 * (i // 4)) for i in range(12)},
        arcs="1 2 2, 1 5 1, 2 3 2, 2 6 1, 3 4 1, 3 7 3, 4 8 3, 5 6 3, 5 9 2, 6 7 2, 6 10 3, "
        "7 8 2, 7 11 1, 8 12 2, 9 10 3, 10 11 2, 11 12 2",
        directed=False,
        k=4,
    ),
    "parallel-arcs": Sketch(
        title="Parallel arcs",
        description="Two paths can visit the same nodes and still differ, because they take different arcs.",
        places={"s": (0, 0), "a": (3, 2.8), "t": (6, 0)},
        arcs="s a 1, s a 2, s t 6, a t 2, a t 5",
        k=5,
    ),
    "negative-costs": Sketch(
        title="Negative costs",
        description="Negative costs rule out Dijkstra, but no cycle is negative, so labelling copes.",
        places={"s": (0, 2), "a": (2, 4), "b": (2, 0), "c": (4, 4), "d": (4, 0), "t": (6, 2)},
        arcs="s a 2, s b 4, a c 2, b a -3, b d 3, c b 3, c t 3, d c -2, d t 2",
        k=4,
    ),
    "hanging-cluster": _hanging_cluster(),
}
