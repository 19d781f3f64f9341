"""Keeps what is on stage, and works out what each step changed."""

from collections.abc import Iterable
from enum import IntEnum, auto
from functools import lru_cache
from typing import Any

from ..scene import TITLE, Change, Key, Look, Route, Row, Value

Fields = tuple[tuple[str, Any], ...]


class Layer(IntEnum):
    """Passing states, laid over an item's lasting one. A later layer covers an earlier one."""

    COSTS = auto()
    LABELS = auto()
    PASS = auto()
    CUT = auto()
    STEP = auto()  # lifted by itself after one step


class Stage:
    def __init__(self) -> None:
        self._lasting: dict[Key, Value] = {}
        self._layers: dict[Layer, dict[Key, Fields]] = {layer: {} for layer in Layer}
        self._shown: dict[Key, Value] = {}
        self._touched: dict[Key, None] = {}  # a set that keeps its order, so that a story is always the same
        self._focus: dict[Key, None] = {}
        self._leaving: list[Key] = []

    def __contains__(self, key: Key) -> bool:
        return key in self._lasting

    def put(self, key: Key, value: Value) -> None:
        self._lasting[key] = value
        self._touched[key] = None

    def remove(self, key: Key) -> None:
        self._lasting.pop(key, None)
        self._touched[key] = None

    def remove_after_step(self, key: Key) -> None:
        self._leaving.append(key)

    def set_title(self, view: str, title: str) -> None:
        self.put(Key(view, TITLE), title)

    def amend(self, key: Key, **fields: Any) -> None:
        """Change some fields of a look or row. Like `cover`, it ignores what is not on stage."""
        value = self._lasting.get(key)
        if value is not None and not isinstance(value, str):
            self.put(key, value.but(**fields))

    def cover(self, layer: Layer, key: Key, **fields: Any) -> None:
        self.cover_all(layer, [key], fields)

    def cover_all(self, layer: Layer, keys: Iterable[Key], fields: dict[str, Any]) -> None:
        covers, lasting, touched = self._layers[layer], self._lasting, self._touched
        pairs = tuple(fields.items())
        for key in keys:
            if key in lasting:
                touched[key] = None
                if (earlier := covers.setdefault(key, pairs)) is not pairs:
                    covers[key] = tuple((dict(earlier) | fields).items())

    def uncover(self, layer: Layer, key: Key) -> None:
        if self._layers[layer].pop(key, None) is not None:
            self._touched[key] = None

    def lift(self, *layers: Layer) -> None:
        for layer in layers:
            self._touched.update(dict.fromkeys(self._layers[layer]))
            self._layers[layer].clear()

    def focus(self, key: Key) -> None:
        self._focus[key] = None

    def end_step(self) -> tuple[tuple[Change, ...], tuple[Key, ...]]:
        """Return the step's changes and focus, and make ready for the next."""
        changes: list[Change] = []
        shown, lasting = self._shown, self._lasting
        layers = [covers for covers in self._layers.values() if covers]
        for key in self._touched:
            before, after = shown.get(key), lasting.get(key)
            if after is not None and not isinstance(after, str):
                for covers in layers:
                    if key in covers:
                        after = _with_fields(after, covers[key])
            if before is not after and before != after:
                changes.append(Change(key, before, after))
                if after is None:
                    del shown[key]
                else:
                    shown[key] = after
        focus = tuple(filter(shown.__contains__, self._focus))
        self._touched, self._focus = {}, {}
        self.lift(Layer.STEP)
        while self._leaving:
            self.remove(self._leaving.pop())
        return tuple(changes), focus


@lru_cache(maxsize=4096)
def _with_fields(value: Look | Route | Row, fields: Fields) -> Look | Route | Row:
    """The same few looks are covered in the same few ways all through a run."""
    return value.but(**dict(fields))
