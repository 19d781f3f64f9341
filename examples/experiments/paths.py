"""Section 7.2: ranking paths."""

from math import inf

from ...algorithms.job import MAX_K
from .experiment import Case, Claim, Experiment, Scale
from .judging import (
    memory_ratios,
    reach_ratios,
    second_half_ratios,
    set_up_percentages,
    set_up_ratios,
    time_ratios,
)

_YEN, _KIM, _MPS = _ALGORITHMS = ("yen", "kim", "mps-loopless")
_COMPLETE, _EUCLIDEAN, _LONG_GRID, _SQUARE_GRID = "Complete", "Euclidean", "Long grid", "Square grid"


def _euclidean(nodes: int, density: int) -> str:
    return f"euclidean:nodes={nodes},density={density}"


def _grid(rows: int, columns: int) -> str:
    return f"grid:rows={rows},columns={columns},max_cost=1000"


def _euclidean_scale(nodes: int, k: int, seconds: int) -> Scale:
    cases = tuple(Case(f"Density {density}", "", _euclidean(nodes, density)) for density in (2, 10))
    return Scale(f"Undirected Euclidean networks of {nodes:,} nodes", cases, k, seconds, 1000)


def _grid_scale(rows: int, columns: int, k: int, seconds: int) -> Scale:
    cases = (Case("Grid", "", _grid(rows, columns)),)
    return Scale(f"An undirected {rows} × {columns} grid", cases, k, seconds, 1000)


def _filling_scale(
    complete: int, euclidean: int, rows: int, side: int, seconds: int, megabytes: int
) -> Scale:
    networks = {
        _COMPLETE: f"complete:nodes={complete},max_cost=1000",
        _EUCLIDEAN: _euclidean(euclidean, 10),
        _LONG_GRID: _grid(rows, 25),
        _SQUARE_GRID: _grid(side, side),
    }
    cases = tuple(
        Case(group, variant, f"{network},directed={switch}")
        for group, network in networks.items()
        for variant, switch in (("undirected", "no"), ("directed", "yes"))
    )
    words = (
        f"A complete network of {complete:,} nodes, a Euclidean one of {euclidean:,} nodes and density 10, "
        f"and grids of {rows:,} × 25 and {side} × {side}"
    )
    return Scale(words, cases, MAX_K, seconds, megabytes)


def _much_slower_than_mps(algorithm: str, title: str, remark: str = "") -> Claim:
    return Claim(
        f"MPS is far faster than {title}.",
        f"For the same K, {title} took {{figures}} times as long as MPS.",
        lambda runs: time_ratios(runs.of(algorithm), runs.of(_MPS)),
        holds=(3, inf),
        doubtful=(1.5, inf),
        remark=remark,
    )


_CLAIMS = (
    _much_slower_than_mps(_YEN, "Yen", "Our Yen searches on reduced costs, which narrows the gap."),
    _much_slower_than_mps(_KIM, "KIM"),
    Claim(
        "The time of MPS hardly depends on K: nearly all of it is set-up.",
        "The set-up took {figures} per cent of its time.",
        lambda runs: set_up_percentages(runs.of(_MPS)),
        holds=(60, 100),
        doubtful=(40, 100),
    ),
    Claim(
        "The times of Yen and KIM grow in proportion to K.",
        "The second half of the paths took {figures} times as long as the first.",
        lambda runs: second_half_ratios(runs.of(_YEN) + runs.of(_KIM)),
        holds=(1 / 1.7, 1.7),
        doubtful=(1 / 2.5, 2.5),
    ),
    Claim(
        "KIM needs less memory than MPS.",
        "For the same K, MPS used {figures} times as much memory as KIM.",
        lambda runs: memory_ratios(runs.of(_MPS), runs.of(_KIM)),
        holds=(1.25, inf),
        doubtful=(0.8, inf),
    ),
    Claim(
        "MPS needs less memory than Yen.",
        "For the same K, Yen used {figures} times as much memory as MPS.",
        lambda runs: memory_ratios(runs.of(_YEN), runs.of(_MPS)),
        holds=(1.25, inf),
        doubtful=(0.8, inf),
    ),
)

EUCLIDEAN_PATHS = Experiment(
    name="euclidean-paths",
    source="Figures 41 and 42",
    title="Paths in Euclidean networks",
    question="Yen and KIM search the network again for every path, and loopless MPS searches it once. "
    "How much does that save?",
    algorithms=_ALGORITHMS,
    scales={"quick": _euclidean_scale(3000, 300, 8), "thesis": _euclidean_scale(10_000, 1000, 120)},
    claims=_CLAIMS,
)

GRID_PATHS = Experiment(
    name="grid-paths",
    source="Figure 43",
    title="Paths in a grid",
    question="Paths in a grid are long, so Yen has many nodes to deviate from. How do Yen, KIM and "
    "loopless MPS fare?",
    algorithms=_ALGORITHMS,
    scales={"quick": _grid_scale(40, 25, 400, 6), "thesis": _grid_scale(100, 25, 1000, 120)},
    claims=_CLAIMS,
)

MOST_PATHS = Experiment(
    name="most-paths",
    source="Table 6",
    title="The most paths that fit in memory",
    question="How many paths does loopless MPS rank before it fills a fixed amount of memory, and in which "
    "kinds of network does it get furthest?",
    algorithms=(_MPS,),
    scales={
        "quick": _filling_scale(316, 1000, 100, 47, 4, 20),
        "thesis": _filling_scale(1000, 10_000, 1000, 150, 60, 105),
    },
    claims=(
        Claim(
            "Grids are the hardest: they reach a far smaller K.",
            "The complete and Euclidean networks reached {figures} times the K of the grids.",
            lambda runs: reach_ratios(
                runs.of(_MPS, _COMPLETE, _EUCLIDEAN), runs.of(_MPS, _LONG_GRID, _SQUARE_GRID)
            ),
            holds=(2, inf),
            doubtful=(1.2, inf),
        ),
        Claim(
            "Grids aside, a directed network reaches a larger K than an undirected one.",
            "The directed networks reached {figures} times the K of the undirected ones.",
            # In each direction, the complete and the Euclidean network come first.
            lambda runs: reach_ratios(runs.of(_MPS, "directed"), runs.of(_MPS, "undirected"))[:2],
            holds=(1.05, inf),
            doubtful=(1, inf),
        ),
        Claim(
            "Nearly all the time, nine tenths or more, is set-up.",
            "The set-up took {figures} per cent of the time.",
            lambda runs: set_up_percentages(runs.of(_MPS)),
            holds=(80, 100),
            doubtful=(60, 100),
        ),
        Claim(
            "Density lengthens the set-up, so a complete network takes longer over it than a Euclidean one.",
            "The complete networks took {figures} times as long to set up.",
            lambda runs: set_up_ratios(runs.of(_MPS, _COMPLETE), runs.of(_MPS, _EUCLIDEAN)),
            holds=(1.25, inf),
            doubtful=(1, inf),
        ),
    ),
    fills_memory=True,
)
