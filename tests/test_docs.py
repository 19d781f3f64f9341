"""The manual's examples run, its links lead somewhere, and its tables agree with the code."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import kpaths
from kpaths.cli import main
from kpaths.examples import NAMES

ROOT = Path(__file__).parent.parent
PAGES = {page.name: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
FENCED = re.compile(r"^```(\w*) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text_of(name):
    return PAGES[name].read_text("utf-8")


def run_python(code, names):
    if not code.startswith(">>>"):
        exec(code, names)
        return
    test = doctest.DocTestParser().get_doctest(code, names, "example", None, 0)
    assert doctest.DocTestRunner().run(test, clear_globs=False).failed == 0
    names.update(test.globs)


def run_console(transcript, capsys):
    for command, expected in re.findall(r"^\$ (.*)\n((?:[^$\n].*\n|\n)*)", transcript, re.MULTILINE):
        program, *words = shlex.split(command)
        assert (program, main(words)) == ("kpaths", 0)
        out, err = (stream.split() for stream in capsys.readouterr())
        assert expected.split() in ([], out, err + out, out + err)
        assert "-o" not in words or Path(words[words.index("-o") + 1]).stat().st_size > 500


@pytest.mark.parametrize("name", [name for name in PAGES if re.search("```(python|console)", text_of(name))])
def test_the_examples_run(name, tmp_path, monkeypatch, capsys):
    """A block that names a file after its language, as in ```csv roads.csv, is saved for those below it."""
    monkeypatch.chdir(tmp_path)
    names = {"kpaths": kpaths}
    for language, file, content in FENCED.findall(text_of(name)):
        if file:
            Path(file).write_text(content, "utf-8")
        elif language == "python":
            run_python(content, names)
        elif language == "console":
            run_console(content, capsys)


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_to_files_and_headings_that_exist(name):
    for target, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", FENCED.sub("", text_of(name))):
        file = PAGES[name].parent / target if target else PAGES[name]
        assert file.exists(), target
        if heading:
            titles = re.findall(r"^#+ (.*)", file.read_text("utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


def test_the_catalogue_is_current():
    for entry in kpaths.ALGORITHMS.values():
        needs = "; ".join(need.text for need in entry.needs) or "nothing"
        cells = f"`{entry.name}`", entry.problem, needs, entry.complexity, entry.authors, entry.source
        assert f"| {' | '.join(cells)} |" in text_of("algorithms.md")


def test_the_reference_names_everything_public():
    assert [name for name in (*kpaths.__all__, *NAMES) if f"`{name}" not in text_of("reference.md")] == []


def test_the_readme_lists_every_page():
    assert [name for name in PAGES if f"(docs/{name})" not in text_of("README.md")] == ["README.md"]
