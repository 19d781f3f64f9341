"""Questions on an algorithm as a page to print, and their answers as another."""

from collections.abc import Sequence
from html import escape
from itertools import islice
from zlib import crc32

from ...algorithms.running import Run
from ..drawing import Drawer
from ..question import Form, Question
from ..scene import Scene, Story, rows
from .blocks import flow, framed, paragraph, stack, table
from .document import document
from .paths import path_rows
from .primitives import Block
from .problems import problems
from .screen import heading_of, pictures
from .svg import to_svg

_MOST_ROWS = 12
_PICTURE_SIZE = (850, 400)

_STYLES = """
@page { margin: 14mm; }
body { max-width: 182mm; margin: 1em auto; font: 10.5pt/1.35 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.4em; }
h2 { margin: 0; font-size: 1em; }
p { margin: 0.4em 0; }
section { padding: 0.7em 0; border-top: 1px solid #bbb; break-inside: avoid; }
svg { zoom: 0.8; max-width: 100%; height: auto; }
pre { margin: 0.6em 0; font: 0.9em/1.3 system-ui, sans-serif; white-space: pre-wrap; }
.options span { display: inline-block; margin-right: 1.6em; }
table { width: 100%; margin-top: 0.5em; border-collapse: collapse; }
th, td { height: 1.5em; padding: 0.1em 0.6em; border: 1px solid #bbb; text-align: left; }
th:nth-child(2) { width: 70%; }
"""
_WORKSHEET = "{algorithm}: worksheet"
_ANSWER_KEY = "{algorithm}: answer key"
_NAME = "Name: " + "_" * 40
_METHOD = "Each picture shows a run just before a decision. Each question has numbers of its own."
_HOW = {Form.ONE: "Tick one.", Form.ALL: "Tick all that apply; it may be none.", Form.NUMBER: ""}
_BLANK = "Answer: " + "_" * 12
_NONE = "None of them."
_TIED = "Any one of: {answers}."
_RUN = "Do this whole run by hand, and write down what it ranks."
_OTHER_ORDER = "Where costs tie, another route of the same cost is right too."


def worksheet_html(run: Run, story: Story) -> str:
    code = "\n".join("\u2003\u2003" * line.indent + line.text for line in story.pseudocode)
    sections = [(question.prompt, _ask(own, question)) for own, question in problems(run)]
    blank_rows = [("", "")] * min(len(run.ranking), _MOST_ROWS)
    whole_run = _paragraph(story.steps[0].narration) + _picture(story, 0) + _table(blank_rows)
    opening = [_paragraph(_NAME), f"<pre>{escape(code)}</pre>", _paragraph(_METHOD)]
    return _page(
        _WORKSHEET.format(algorithm=story.title), [*opening, _numbered([*sections, (_RUN, whole_run)])]
    )


def answer_key_html(run: Run, story: Story) -> str:
    sections = [(question.prompt, _answer(question)) for _, question in problems(run)]
    ranked = [(route, cost) for _, cost, route, *_ in islice(path_rows(run.graph, run.ranking), _MOST_ROWS)]
    whole_run = (
        _picture(story, len(story.steps) - 1, secret=False) + _table(ranked) + _paragraph(_OTHER_ORDER)
    )
    body = [_paragraph(story.steps[0].narration), _numbered([*sections, (_RUN, whole_run)])]
    return _page(_ANSWER_KEY.format(algorithm=story.title), body)


def _ask(story: Story, question: Question) -> str:
    tables = [key.view for key in question.about if key.view in story.tables]
    picture = _picture(story, question.step - 1, tables)
    if question.form is Form.NUMBER:
        return picture + _paragraph(_BLANK)
    boxes = "".join(f"<span>☐ {escape(option.text)}</span>" for option in question.options)
    return f'{picture}<p class="options">{boxes}<i>{_HOW[question.form]}</i></p>'


def _answer(question: Question) -> str:
    right = [option for option in question.options if option.right]
    answer = "; ".join(option.text for option in right) or _NONE
    if question.form is Form.ONE and len(right) > 1:
        answer = _TIED.format(answers=answer)
    explained = question.options if question.form is Form.ALL else right
    return f"<p><b>{escape(answer)}</b></p>" + _paragraph(" ".join(option.reason for option in explained))


def _picture(story: Story, step: int, tables: Sequence[str] = (), secret: bool = True) -> str:
    scene = story.scene(step)
    with Drawer(story) as drawer:
        drawn = pictures(story, drawer, step, scene, *_PICTURE_SIZE, secret=secret)
    listed = flow((_listed(story, scene, name) for name in dict.fromkeys(tables)), drawn.width, 32, 8)
    return to_svg(framed(stack([drawn, listed], 8), story.title, 1))


def _listed(story: Story, scene: Scene, name: str) -> Block:
    """A table whose order would give the answer away is listed in another, or left out."""
    heading, listed = story.telltale_tables.get(name, heading_of(scene, name)), rows(scene, name)
    if heading is None:
        return Block()
    if name in story.telltale_tables:
        listed.sort(key=lambda row: crc32(repr(row.cells).encode()))
    return stack([paragraph(heading, 400, bold=True), table(story.tables[name], listed)], 4)


def _table(rows: list[tuple[str, str]]) -> str:
    cells = (f"<tr><td>{k}<td>{escape(route)}<td>{escape(cost)}" for k, (route, cost) in enumerate(rows, 1))
    return f"<table><tr><th>k<th>Route<th>Cost{''.join(cells)}</table>"


def _numbered(sections: list[tuple[str, str]]) -> str:
    return "\n".join(
        f"<section><h2>{number}. {escape(prompt)}</h2>{content}</section>"
        for number, (prompt, content) in enumerate(sections, 1)
    )


def _paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def _page(title: str, body: list[str]) -> str:
    return document(title, _STYLES, "\n".join([f"<h1>{escape(title)}</h1>", *body]))
