"""Small networks on which the printed pseudocode, or another library, has given a wrong answer."""

import pytest
from enumerator import check_routes, graph_of

import kpaths
from kpaths.algorithms.algorithm import Problem
from kpaths.algorithms.running import refusals

PROBLEMS = {"paths": Problem.PATHS, "walks": Problem.WALKS, "arc-disjoint": Problem.ARC_DISJOINT}
DAG = "1>2:0 1>3:1 1>4:2 2>3:0 2>5:9 3>4:0 3>5:3 4>5:6"

# problem, directed, arcs, s, t, K, and the right costs (for disjoint paths, their total)
IN_PRINT = {
    "5.5 tree arc first": ("walks", True, "1>2:1 1>3:2 2>3:1", "1", "3", 3, [2, 2]),
    "6.4 tree arc first": ("paths", True, "1>2:1 1>3:2 2>3:1", "1", "3", 3, [2, 2]),
    "5.1-5.5 an arc leaves t": ("walks", True, "1>3:0 3>1:1", "1", "3", 4, [0, 1, 2, 3]),
    "5.7.1 arc from a copy, 5.6 walks run out": ("walks", True, DAG, "1", "5", 9, [3, 4, 6, 7, 8, 9]),
    "5.7.2 lists shrink": ("walks", True, "1>2:2 1>3:4 2>3:1 3>4:1 3>5:2 4>5:1", "1", "5", 5, [5, 5, 6, 6]),
    "6.2 no way on": ("paths", True, DAG, "1", "5", 9, [3, 4, 6, 7, 8, 9]),
    "6.3 deviation ends at t": ("paths", True, "1>2:1 2>3:1 3>4:1 3>5:1 4>2:1 4>5:5", "1", "5", 3, [3, 8]),
    "6.5 one-edge Pc": ("paths", False, "1>2:1 1>3:0 2>3:0 2>4:1 3>4:1", "1", "4", 5, [1, 1, 2, 2]),
    "6.5.4 least beta": ("paths", False, "1>2:0 1>3:0 2>3:0", "1", "3", 3, [0, 0]),
    "6.5.4 zero-cost loop": ("paths", False, "1>3:1 1>4:0 2>3:0 3>4:1", "1", "4", 3, [0, 2]),
}
# From bug reports and tests of networkx, JGraphT, pgRouting, gonum, SciPy and the pathfinding crate.
ELSEWHERE = {
    "two-arc cycle at the source": (
        "paths",
        True,
        "IN>A:10 A>OUT:20 IN>OUT:60 IN>B:40 B>IN:50",
        "IN",
        "OUT",
        5,
        [30, 60],
    ),
    "parallel arcs priced apart": ("paths", True, "0>a:1 0>b:1 a>c:1 b>c:5 c>d:1 c>d:9", "0", "d", 2, [3, 7]),
    "parallel edges told apart": (
        "paths",
        False,
        "19>1e:1 19>1c:1 19>1b:1 19>1d:1 19>1f:1 19>16:1 12>17:1 12>14:1 12>15:1 12>16:1 12>16:1 "
        "12>18:1 12>21:1 21>1f:1",
        "1e",
        "18",
        7,
        [4, 4, 5],
    ),
    "s = t has one path": ("paths", True, "0>1:1 1>0:1", "0", "0", 4, [0]),
    "s = t has a walk for each lap": ("walks", True, "0>1:1 1>0:1", "0", "0", 4, [0, 2, 4, 6]),
    "cheap candidate kept": (
        "paths",
        True,
        "1>2:1 2>3:1 3>0:99 1>12:1 12>13:1 12>14:1 13>14:1 14>0:1",
        "1",
        "0",
        2,
        [3, 4],
    ),
    "no fragment after the last path": (
        "paths",
        True,
        "393>285:1 285>411:1 285>405:1 285>383:1 383>411:1 383>360:1 360>401:1 411>401:1 405>401:1 411>401:1",
        "393",
        "401",
        10,
        [3, 3, 3, 4, 4, 4],
    ),
    "no candidate twice": (
        "paths",
        False,
        "1>2:1 2>3:2 1>4:5 2>5:4 3>6:5 5>4:6 6>5:7",
        "1",
        "6",
        10,
        [8, 12, 18, 22],
    ),
    "zero-cost edges end": ("paths", False, "0>1:0 1>2:0 2>3:1 3>0:1", "1", "0", 5, [0, 2]),
    "negative and zero decimals": (
        "paths",
        True,
        "s>a:0 s>b:0 a>c:-1.0 c>t:0 b>d:0.0 d>e:0 e>f:-1.5 f>t:0 f>a:0",
        "s",
        "t",
        5,
        [-2.5, -1.5, -1],
    ),
    "one arc in several searches": (
        "arc-disjoint",
        True,
        "1>3:1 1>4:1 1>5:1 3>6:2 3>7:1 4>7:6 4>6:5 5>7:3 5>8:6 6>2:1 7>2:1 8>2:1",
        "1",
        "2",
        3,
        [18],
    ),
    "more asked for than exist": (
        "paths",
        True,
        "C>D:3 C>E:2 D>F:4 E>D:1 E>F:2 E>G:3 F>G:2 F>H:1 G>H:2",
        "C",
        "H",
        10,
        [5, 7, 8, 8, 8, 11, 11],
    ),
    "no way out of the source": ("paths", True, "0>1:3 0>2:3 1>3:2 1>4:4 3>0:1 4>0:2 4>3:2", "2", "3", 1, []),
    "walks through s and t": (
        "walks",
        True,
        "0>1:6 2>0:9 4>0:4 0>5:6 0>6:5 2>1:1 1>4:9 4>1:2 1>5:7 1>6:5 2>4:1 2>5:0 3>4:4 4>3:4 4>5:6 "
        "5>4:8 4>6:3 6>5:0",
        "5",
        "4",
        10,
        [8, 16, 19, 19, 22, 23, 24, 25, 25, 26],
    ),
    "zero-cost loops and parallel edges": (
        "paths",
        False,
        "1>2:3 1>4:2 1>5:4 2>3:4 2>2:0 3>5:3 4>1:0 4>3:2 4>4:0 4>6:0 5>3:2 5>6:2",
        "1",
        "5",
        12,
        [2, 4, 4, 4, 5, 6, 7, 9, 10, 11],
    ),
    "negative costs and a trap": (
        "arc-disjoint",
        True,
        "1>2:-20 2>3:-1 3>4:-10 1>5:-2 5>3:2 2>6:-3 6>4:3",
        "1",
        "4",
        2,
        [-30],
    ),
}
CASES = IN_PRINT | ELSEWHERE


@pytest.mark.parametrize("case", CASES)
def test_every_algorithm_that_applies_gives_the_right_costs(case):
    problem, directed, arcs, source, target, k, expected = CASES[case]
    graph = graph_of(arcs, directed, nodes=sorted(graph_of(arcs)))
    refused = refusals(graph, source, target)
    names = [
        n for n, entry in kpaths.ALGORITHMS.items() if entry.problem is PROBLEMS[problem] and n not in refused
    ]
    assert names
    for name in names:
        ranking = kpaths.rank(graph, source, target, k, name)
        check_routes(graph, source, target, ranking, loopless=problem != "walks")
        costs = [path.cost for path in ranking]
        assert ([sum(costs)] if problem == "arc-disjoint" else costs) == expected, name
