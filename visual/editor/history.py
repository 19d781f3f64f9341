"""Undo and redo."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Generic, TypeVar

State = TypeVar("State")

MOST_STATES = 200
MOST_BULK = 500_000  # over all but the latest past state, so that large uploads do not pile up


@dataclass
class History(Generic[State]):
    present: State
    bulk: Callable[[State], int]
    past: list[State] = field(default_factory=list)
    future: list[State] = field(default_factory=list)

    def record(self, state: State) -> None:
        self.past = [*self.past, self.present][-MOST_STATES:]
        self.present, self.future = state, []
        excess = sum(map(self.bulk, self.past[:-1])) - MOST_BULK
        while excess > 0:
            excess -= self.bulk(self.past.pop(0))

    def undo(self) -> State:
        return self._move(self.past, self.future)

    def redo(self) -> State:
        return self._move(self.future, self.past)

    def _move(self, ahead: list[State], behind: list[State]) -> State:
        if ahead:
            behind.append(self.present)
            self.present = ahead.pop()
        return self.present
