"""The paragraphs, tables and legend entries of a picture, and ways to arrange blocks."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from ..layout.geometry import TEXT_SIZE
from ..layout.metrics import shorten, text_width
from ..palette import INK, STYLES, Theme, faded
from ..scene import Role, Row
from .panels import TINT
from .primitives import Block, Pen, Polygon, Text, straight

_LINE_HEIGHT = 1.4
_ROW_HEIGHT = 24
_PADDING = 8
_MOST_ROWS = 16
_LONGEST_CELL = 48
_SHORT_CELL = 6
_MORE_ROWS = "… and {count} more"


def stack(blocks: Iterable[Block], gap: float) -> Block:
    whole = Block()
    for block in blocks:
        if block.height:
            whole.put(block, 0, whole.height + gap if whole.height else 0)
    return whole


def flow(blocks: Iterable[Block], width: float, gap: float, line_gap: float) -> Block:
    """Set blocks side by side, starting a new line when one would pass the width."""
    lines = [Block()]
    for block in blocks:
        if lines[-1].width and lines[-1].width + gap + block.width > width:
            lines.append(Block())
        lines[-1].put(block, lines[-1].width + gap if lines[-1].width else 0, 0)
    return stack(lines, line_gap)


def paragraph(text: str, width: float, size: float, colour: str, bold: bool = False) -> Block:
    weight = 1.12 if bold else 1
    lines = _wrap(text, width / weight, size)
    height = size * _LINE_HEIGHT
    return Block(
        max((text_width(line, size) * weight for line in lines), default=0),
        height * len(lines),
        [
            Text((0, height * (row + 0.5)), line, size, colour, bold, "start")
            for row, line in enumerate(lines)
        ],
    )


def legend_entry(pens: Sequence[Pen], meaning: str, theme: Theme) -> Block:
    entry = Block(shapes=[straight((0, 10), (32, 10), pen) for pen in pens])
    entry.put(paragraph(meaning, 520, TEXT_SIZE, INK[theme]), 40, 0)
    return entry


def table(headings: Sequence[str], rows: Sequence[Row], theme: Theme) -> Block:
    """A long table of short cells lies on its side, as it would in a book."""
    shown = rows[:_MOST_ROWS]
    cells = [list(headings), *([shorten(cell, _LONGEST_CELL) for cell in row.cells] for row in shown)]
    roles = [Role.PLAIN, *(row.role for row in shown)]
    sideways = len(shown) > 6 and all(len(cell) <= _SHORT_CELL for line in cells[1:] for cell in line)
    block = _grid(cells, roles, sideways, theme)
    more = _MORE_ROWS.format(count=len(rows) - len(shown)) if len(rows) > len(shown) else ""
    return stack([block, paragraph(more, 200, TEXT_SIZE, INK[theme])], 4)


def _grid(cells: list[list[str]], roles: list[Role], sideways: bool, theme: Theme) -> Block:
    spots = [
        ((record, field) if sideways else (field, record), record, cell)
        for record, line in enumerate(cells)
        for field, cell in enumerate(line)
    ]
    widths: dict[int, float] = {}
    for (column, _), record, cell in spots:
        widths[column] = max(widths.get(column, 0), text_width(cell) * (1 if record else 1.12) + 2 * _PADDING)
    xs = list(accumulate((widths[column] for column in sorted(widths)), initial=0.0))
    block = Block(xs[-1], _ROW_HEIGHT * (1 + max((row for (_, row), _, _ in spots), default=0)))
    for (column, row), record, cell in spots:
        left, right, top, bottom = xs[column], xs[column + 1], row * _ROW_HEIGHT, (row + 1) * _ROW_HEIGHT
        if roles[record] is not Role.PLAIN:
            right += 0.5  # cells that only touch would show a seam
            corners = ((left, top), (right, top), (right, bottom), (left, bottom))
            block.shapes.append(Polygon(corners, faded(roles[record], theme, TINT)))
        text = Text((left + _PADDING, (top + bottom) / 2), cell, TEXT_SIZE, INK[theme], not record, "start")
        block.shapes.append(text)
    pen = Pen(STYLES[Role.PLAIN].colour(theme), 1)
    block.shapes += [straight((0, y), (block.width, y), pen) for y in (0, _ROW_HEIGHT, block.height)]
    return block


def _wrap(text: str, width: float, size: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for character in word:  # a long walk is one word, and has to be broken somewhere
            if lines[-1] and text_width(lines[-1] + character, size) > width:
                lines.append("")
            lines[-1] += character
    return lines
