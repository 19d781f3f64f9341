import pytest
from example_runs import EXAMPLE_NAMES, applies, example_run
from overlaps import overlaps

from kpaths import ALGORITHMS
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


@pytest.mark.parametrize("name", EXAMPLES["Thesis"])
def test_a_thesis_network_is_legible_in_a_small_panel(name):
    drawing = lay_out(tell(example_run(name, "labelling")), NETWORK)
    assert min(440 / drawing.width, 280 / drawing.height) > 0.8
