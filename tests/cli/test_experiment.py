from dataclasses import replace
from pathlib import Path

import pytest

from kpaths.examples.experiments import EXPERIMENTS, running


@pytest.fixture
def _small_grid(monkeypatch):
    scales = EXPERIMENTS["grid-paths"].scales
    case = scales["quick"].cases[0]._replace(network="grid:rows=5,columns=5")
    monkeypatch.setitem(scales, "quick", replace(scales["quick"], cases=(case,), k=20))


@pytest.mark.usefixtures("_small_grid")
def test_an_experiment_prints_its_runs_and_a_verdict_on_each_conclusion(kpaths):
    Path("random.py").write_text("raise SystemExit('A file of the user shadowed a module.')")
    status, out, _ = kpaths("experiment grid-paths -o chart.html")
    assert status == 0
    assert [line.split()[1:3] for line in out.splitlines()[1:4]] == [
        ["yen", "20"],
        ["kim", "20"],
        ["mps-loopless", "20"],
    ]
    for text in (out, Path("chart.html").read_text(encoding="utf-8")):
        assert text.count("The thesis: ") == text.count("This run: ") == 6


@pytest.mark.usefixtures("_small_grid")
def test_ctrl_c_reports_the_runs_that_finished(kpaths, monkeypatch):
    measure = running.measure

    def interrupted_at_kim(trial, report):
        if trial.algorithm == "kim":
            raise KeyboardInterrupt
        return measure(trial, report)

    monkeypatch.setattr(running, "measure", interrupted_at_kim)
    status, out, err = kpaths("experiment grid-paths")
    assert status == 130
    assert "stopped after 1 of its 3 runs" in err
    assert out.splitlines()[1].split()[1] == "yen"
    assert out.count("This run: cannot tell.") == 6


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("grid-path", "grid-paths (Figure 43)"),
        ("grid-paths --scale huge", "quick"),
        ("grid-paths -o a.png", ".html"),
    ],
)
def test_bad_input_is_explained_before_anything_runs(kpaths, words, cause):
    status, out, err = kpaths(f"experiment {words}")
    assert (status, out) == (2, "")
    assert cause in err
