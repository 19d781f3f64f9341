"""Ranked paths differ in few places, so `pnc` meets the same question again and again, under other roots."""

from collections.abc import Hashable
from typing import Generic, TypeVar

Answer = TypeVar("Answer")
Root = tuple[int, ...]  # its nodes

_MOST_QUESTIONS = 1024
_MOST_ANSWERS_EACH = 4
_MOST_NODES = 512  # in one answer, so that the memory stays small beside the network


class Memory(Generic[Answer]):
    """An answer holds for every root that agrees with its own on the nodes that were looked at."""

    def __init__(self) -> None:
        self._answers: dict[Hashable, list[tuple[set[int], set[int], Answer]]] = {}

    def recall(self, question: Hashable, root: Root) -> Answer | None:
        for looked_at, in_root, answer in self._answers.get(question, ()):
            if looked_at.intersection(root) == in_root:
                return answer
        return None

    def keep(self, question: Hashable, root: Root, looked_at: set[int], answer: Answer) -> None:
        if len(self._answers) == _MOST_QUESTIONS:
            self._answers.clear()
        if len(looked_at) <= _MOST_NODES:
            earlier = self._answers.get(question, [])[: _MOST_ANSWERS_EACH - 1]
            self._answers[question] = [(looked_at, looked_at.intersection(root), answer), *earlier]
