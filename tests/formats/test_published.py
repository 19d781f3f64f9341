"""Networks as other people publish them. They are not ours to include, so this skips without them."""

import json
from pathlib import Path

import pytest

import kpaths
from kpaths.formats import find_node, read_file

FOLDER = Path(__file__).resolve().parents[3] / "shared" / "networks"
CASES = json.loads((FOLDER / "expected.json").read_text()) if FOLDER.is_dir() else []


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_published_networks_give_the_known_costs(case):
    reading = read_file(FOLDER / case["file"], case["weight"])
    if reading.direction_assumed:
        reading = read_file(FOLDER / case["file"], case["weight"], case["directed"])
    graph = reading.graph
    assert (len(graph), graph.is_directed()) == (case["nodes"], case["directed"])
    ends = find_node(graph, case["source"]), find_node(graph, case["target"])
    costs = [float(path.cost) for path in kpaths.rank(graph, *ends, 5, algorithm="yen")]
    assert costs == pytest.approx(case["costs"], abs=1e-6)
