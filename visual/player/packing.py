"""Packs a story as JSON for the browser; js/types.d.ts describes the result.

Each thing on stage has a numbered slot and each distinct value is sent once, so a change is two integers.
"""

import hashlib
from collections.abc import Hashable, Iterable
from dataclasses import asdict
from itertools import chain, groupby
from operator import attrgetter
from typing import Any, TypeVar

from msgspec import structs

from ..palette import STYLES
from ..question import Question
from ..scene import NETWORK, TITLE, Key, Look, Node, Route, Row, Step, Story, Value

Payload = dict[str, Any]
Item = TypeVar("Item", bound=Hashable)

VERSION = 1


class _Numbering(dict[Item, int]):
    """Numbers items in the order in which they are first looked up."""

    def __missing__(self, item: Item) -> int:
        self[item] = len(self)
        return self[item]


def payload(
    story: Story,
    *,
    step: int = 0,
    marks: Iterable[tuple[int, str]] = (),
    stretch: tuple[int, int] | None = None,
    numbers: bool = False,
    marked_arcs: Iterable[str] = (),
    practice: bool = False,
    shown: tuple[Iterable[str], Iterable[str]] | None = None,
    whole: bool = False,
    run: str | None = None,
) -> Payload:
    """Return all that the browser needs to play the story, opening at `step`.

    `marks` are labelled steps on the scrubber, `stretch` is the steps that a figure's Play replays,
    `numbers` starts with tree numbers for names, and `marked_arcs` are the arcs with a starred cost.
    `shown` are the panels and the tables that a figure is about; the rest goes under Details.
    With `practice`, the player opens in Practice. With `whole`, the pictures fold nothing.
    A player keeps its step while `run`, by default a fingerprint of the story, stays the same.
    """
    return {
        "version": VERSION,
        "run": run or _fingerprint(story),
        "story": pack(story),
        "options": {
            "step": max(0, min(step, len(story.steps) - 1)),
            "whole": whole,
            "marks": [list(mark) for mark in marks],
            "stretch": stretch and list(stretch),
            "numbers": numbers,
            "markedArcs": sorted(marked_arcs),
            "practice": practice,
            "shown": shown and {"panels": list(shown[0]), "tables": list(shown[1])},
            "names": sorted({node.name for node in story.panels[NETWORK].nodes.values()}),
        },
    }


def pack(story: Story) -> Payload:
    return _Packer(story).pack()


def _fingerprint(story: Story) -> str:
    """Tell runs apart by what they start from and what they say."""
    start = repr((story.title, story.panels[NETWORK].nodes, *story.steps[0].changes))
    return hashlib.sha256("\n".join([start, *(step.narration for step in story.steps)]).encode()).hexdigest()


class _Packer:
    def __init__(self, story: Story) -> None:
        self.story = story
        self.slots: _Numbering[Key] = _Numbering()
        self.values: _Numbering[Value | None] = _Numbering({None: 0})
        self.variables: _Numbering[tuple[str, str]] = _Numbering()

    def pack(self) -> Payload:
        story = self.story
        panels = [self._panel(panel) for panel in story.panels]
        tables = [
            {"id": table, "title": self.slots[Key(table, TITLE)], "columns": columns}
            for table, columns in story.tables.items()
        ]
        steps = [self._step(step) for step in story.steps]
        values = self._values()
        return {
            "algorithm": story.algorithm,
            "title": story.title,
            "pseudocode": [asdict(line) for line in story.pseudocode],
            "procedures": {name: [asdict(line) for line in code] for name, code in story.procedures.items()},
            "panels": panels,
            "columns": [column._asdict() for column in story.columns],
            "pens": {role: (style.width, style.dashes) for role, style in STYLES.items()},
            "tables": tables,
            "steps": steps,
            "values": values,
            "slots": [
                (view, [key.item for key in run]) for view, run in groupby(self.slots, attrgetter("view"))
            ],
            "variables": list(self.variables),
            "folds": [fold._asdict() for fold in story.folds],
            "legend": story.legend,
            "notes": story.notes,
            "stopped": story.stopped,
            "questions": [self._question(each) for each in story.questions if self._can_ask(each)],
            "telltaleTables": story.telltale_tables,
        }

    def _panel(self, view: str) -> Payload:
        panel, slots = self.story.panels[view], self.slots
        orders = _places(node.order for node in panel.nodes.values())
        nodes = [
            (slots[Key(view, item)], node.name, *self._node(view, node, orders))
            for item, node in panel.nodes.items()
        ]
        arcs = [
            (
                slots[Key(view, item)],
                slots[Key(view, arc.tail)],
                slots[Key(view, arc.head)],
                int(arc.directed),
                arc.twin and slots[Key(view, arc.twin)],
            )
            for item, arc in panel.arcs.items()
        ]
        return {
            "id": view,
            "kind": panel.kind,
            "title": slots[Key(view, TITLE)],
            "nodes": nodes,
            "arcs": arcs,
            "backdrop": panel.backdrop and panel.backdrop._asdict(),
            "facts": panel.facts,
        }

    def _node(self, view: str, node: Node, orders: dict[int, int]) -> tuple[object, ...]:
        """A tree's nodes are many, so theirs are the short form."""
        slots = self.slots
        walk = tuple([slots[Key(NETWORK, item)] for item in node.walk])
        if node.number is not None:
            return walk, node.number, node.parent and slots[Key(view, node.parent)], orders[node.order]
        facts = {"position": node.position, "prime": node.prime, "band": node.band, "given": node.given}
        related = {"origin": node.origin, "beside": node.beside, "parent": node.parent}
        return walk, facts | {name: slots[Key(view, item)] for name, item in related.items() if item}

    def _step(self, step: Step) -> tuple[object, ...]:
        """Tuples of numbers and text, unlike lists, are soon forgotten by the garbage collector."""
        slots, values = self.slots, self.values
        changes: list[int] = []
        for change in step.changes:
            changes += slots[change.key], values[change.after]
        return (
            step.line,
            step.narration,
            tuple(map(self.variables.__getitem__, step.variables)),
            tuple(changes),
            tuple(map(slots.__getitem__, step.focus)),
            int(step.ends_pass),
            step.rank or 0,
        )

    def _can_ask(self, question: Question) -> bool:
        """A figure may have left out a view that a question is about."""
        keys = chain(question.about, *(option.keys for option in question.options))
        return all(key.view in self.story.panels or key.view in self.story.tables for key in keys)

    def _question(self, question: Question) -> Payload:
        def drawn(keys: Iterable[Key]) -> list[int]:
            return [self.slots[key] for key in keys if key in self.slots]

        fields = question._asdict()
        choices = [
            {"text": option.text, "right": option.right, "reason": option.reason, "slots": drawn(option.keys)}
            for option in fields.pop("options")
        ]
        return {**fields, "about": drawn(question.about), "choices": choices}

    def _values(self) -> list[object]:
        places = _places(value.order for value in self.values if isinstance(value, Row))
        return [self._value(value, places) for value in self.values]

    def _value(self, value: Value | None, places: dict[tuple[int, ...], int]) -> object:
        if isinstance(value, Look):
            return _look(value)
        if isinstance(value, Row):
            link = None if value.link is None else self.slots[value.link]
            return {
                "cells": value.cells,
                "order": places[value.order],
                "role": str(value.role),
                "link": link,
                "rank": value.rank,
                **(
                    {"lights": [self.slots[Key(NETWORK, item)] for item in value.lights]}
                    if value.lights
                    else {}
                ),
            }
        if isinstance(value, Route):
            link, arcs = None if value.link is None else self.slots[value.link], value.arcs
            start, *slots = (self.slots[Key(NETWORK, item)] for item in (value.start, *arcs))
            return {"rank": value.rank, "cost": value.cost, "start": start, "arcs": slots, "link": link}
        return value


def _look(look: Look) -> Payload:
    """Roles go as plain text: a dict that holds an enum's member is one more for the garbage collector."""
    fields = structs.asdict(look)
    fields["role"], fields["glow"] = str(look.role), look.glow and str(look.glow)
    fields["trail"] = look.trail and (str(look.trail.role), look.trail.since)
    return {name: field for name, field in fields.items() if field}


def _places(orders: Iterable[Any]) -> dict[Any, int]:
    """Exact costs can exceed JavaScript's integers, so what is sent is each one's place in the order."""
    return {order: place for place, order in enumerate(sorted(set(orders)))}
