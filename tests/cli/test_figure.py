from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("name", "sign"), [("f.svg", "<svg"), ("f.tex", r"\begin{tikzpicture}"), ("f.HTML", "<!doctype html>")]
)
def test_a_figure_is_written_in_the_format_that_the_name_asks_for(kpaths, name, sign):
    assert kpaths(f"figure 24 -o {name}") == (0, "", f"Wrote {name}.\n")
    content = Path(name).read_text("utf-8")
    assert sign in content
    assert "The next deletion takes one copy" in content


@pytest.mark.parametrize(
    ("line", "way_out"),
    [
        ("figure 36 -o f.svg", "from 3 to 35"),
        ("figure six -o f.svg", "from 3 to 35"),
        ("figure 6 -o f.png", ".svg, .tex, .html"),
        ("figure 6 -o nowhere/f.svg", "no folder"),
    ],
)
def test_a_slip_is_explained_and_writes_nothing(kpaths, line, way_out):
    status, _, err = kpaths(line)
    assert status == 2
    assert way_out in err
    assert not list(Path().iterdir())
