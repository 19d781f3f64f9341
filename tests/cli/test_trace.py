import json
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("file", "mark"),
    [
        ("run.html", b"<!doctype html>"),
        ("run.gif", b"GIF89a"),
        ("step.SVG", b"<svg"),
        ("step.tex", b"\\begin{tikzpicture}"),
    ],
)
def test_the_suffix_chooses_the_format(kpaths, file, mark):
    assert kpaths(f"trace first-arc -k 1 -o {file}")[:2] == (0, "")
    assert mark in Path(file).read_bytes()


def test_events_are_versioned_json_lines(kpaths):
    kpaths("trace dag -o run.jsonl")
    heading, *events = map(json.loads, Path("run.jsonl").read_text("utf-8").splitlines())
    assert "version" in heading
    assert len(events) > 10


def test_the_paths_go_to_a_spreadsheet_with_formulas_as_text(kpaths):
    Path("net.csv").write_text("source,target,weight\n=1+1,São,2\n", "utf-8")
    assert kpaths("trace net.csv -s =1+1 -t São -k 1 -o paths.csv").status == 0
    assert Path("paths.csv").read_text("utf-8").splitlines() == ["\ufeffrank,cost,nodes", "1,2,'=1+1 → São"]


def test_step_chooses_the_moment(kpaths):
    kpaths("trace dag --step 0 -o first.svg")
    kpaths("trace dag -o last.svg")
    assert Path("first.svg").read_bytes() != Path("last.svg").read_bytes()


@pytest.mark.parametrize("limit", ["--max-steps 20", "--budget 5"])
def test_a_run_cut_short_is_written_and_exits_3(kpaths, limit):
    outcome = kpaths(f"trace zero-cycle -a generalised-dijkstra {limit} -o run.html")
    assert outcome.status == 3
    assert "costs 0" in outcome.err
    assert Path("run.html").exists()


def test_playing_until_a_negative_cycle_is_found_is_a_whole_run(kpaths):
    outcome = kpaths("trace negative-cycle -a labelling -o run.jsonl")
    assert outcome.status == 0
    assert "negative cycle" in outcome.err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("-o run.pdf", "End it in .html"),
        ("-o nowhere/run.html", "no folder nowhere"),
        ("-o folder.svg", "cannot be written"),
        ("--step 9999 -o step.svg", "no step 9999"),
        ("--step -1 -o step.svg", "no step -1"),
        ("--step 2 -o run.gif", "Leave out --step"),
        ("--max-steps 0 -o run.html", "at least 1"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(kpaths, options, message):
    Path("folder.svg").mkdir()
    outcome = kpaths(f"trace dag {options}")
    assert outcome.status == 2
    assert message in outcome.err
    assert list(Path().iterdir()) == [Path("folder.svg")]
