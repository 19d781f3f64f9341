import pytest
from example_runs import EXAMPLE_NAMES, applies, example_run
from overlaps import overlaps

from kpaths import ALGORITHMS
from kpaths.algorithms.running import record
from kpaths.examples import EXAMPLES
from kpaths.visual.fold import tell
from kpaths.visual.layout import lay_out
from kpaths.visual.scene import NETWORK, looks


def assert_no_overlaps(story):
    middle, end = story.scene(len(story.steps) // 2), story.scene(-1)
    for panel in story.panels:
        drawing = lay_out(story, panel)
        assert overlaps(drawing, looks(middle, panel)) == []
        assert overlaps(drawing, looks(end, panel)) == []


@pytest.mark.parametrize(
    ("name", "algorithm"),
    [(name, algorithm) for name in EXAMPLE_NAMES for algorithm in ALGORITHMS if applies(name, algorithm)],
)
def test_nothing_overlaps_in_any_example(name, algorithm):
    assert_no_overlaps(tell(example_run(name, algorithm, max_steps=60)))


@pytest.mark.parametrize("algorithm", ["martins", "azevedo", "martins-santos"])
def test_nothing_overlaps_after_nine_deletions(algorithm):
    story = tell(example_run("seven-nodes", algorithm, 10, max_steps=20_000))
    assert_no_overlaps(story)
    assert overlaps(lay_out(story, NETWORK, story.scene(-1)), looks(story.scene(-1), NETWORK)) == []


def copies_drawn(algorithm, k):
    story = tell(example_run("seven-nodes", algorithm, k, max_steps=20_000))
    return story.panels[NETWORK], lay_out(story, NETWORK)


@pytest.mark.parametrize(("algorithm", "k"), [("martins", 4), ("azevedo", 10), ("martins-santos", 10)])
def test_each_prime_has_a_row(algorithm, k):
    panel, drawing = copies_drawn(algorithm, k)
    rows = sorted({(node.prime, drawing.nodes[item].centre[1]) for item, node in panel.nodes.items()})
    assert [prime for prime, _ in rows] == list(range(k))
    assert rows == sorted(rows, key=lambda row: row[1])


def test_when_primes_drift_apart_each_lap_has_a_row():
    panel, drawing = copies_drawn("martins", 10)
    at = {node.name: drawing.nodes[item].centre for item, node in panel.nodes.items()}
    assert at["2⁽¹¹⁾"][1] == at["3⁽¹⁵⁾"][1] == at["5⁽⁹⁾"][1] < at["2⁽¹²⁾"][1]
    assert drawing.height < 800
    assert at["3⁽¹⁴⁾"][0] == at["3"][0]


def test_the_transformed_network_runs_from_s_to_t():
    story = tell(example_run("random", "azevedo"))
    drawing = lay_out(story, NETWORK)
    originals = [item for item, node in story.panels[NETWORK].nodes.items() if not node.prime]
    row = sorted(originals, key=lambda item: drawing.nodes[item].centre)
    shown = looks(story.scene(-1), NETWORK)
    assert (shown[row[1]].tag, shown[row[-2]].tag) == ("s", "t")


@pytest.mark.parametrize("name", EXAMPLES["Thesis"])
def test_a_thesis_network_is_legible_in_a_small_panel(name):
    drawing = lay_out(tell(example_run(name, "labelling")), NETWORK)
    assert min(440 / drawing.width, 280 / drawing.height) > 0.8


@pytest.mark.parametrize("algorithm", ["generalised-yen", "yen", "arc-disjoint"])
def test_a_changed_cost_moves_no_node(algorithm):
    before = example_run("seven-nodes", algorithm)
    graph = before.graph.copy()
    graph.edges["2", "3"]["weight"] = 1250
    after = tell(record(graph, "1", "6", before.k, algorithm))
    old, new = lay_out(tell(before), NETWORK).nodes, lay_out(after, NETWORK, like=tell(before)).nodes
    shifts = {
        tuple(round(b - a) for a, b in zip(old[item].centre, new[item].centre, strict=True)) for item in old
    }
    assert len(shifts) == 1
    assert max(shifts.pop()) < 20


@pytest.mark.parametrize("unit", [1e-320, 1e300])
def test_coordinates_of_any_size_are_drawn(unit):
    run = example_run("dag", "yen")
    for data in run.graph.nodes.values():
        data.update(x=data["x"] * unit, y=data["y"] * unit)
    assert 200 < lay_out(tell(run), NETWORK).width < 1000
