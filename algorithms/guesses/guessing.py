"""The guesses of one ranked path. They are given from its α, so that paths that end alike can share them."""

from typing import NamedTuple

from ..network import Arcs, Network
from .memory import Memory, Root

# What its bound adds to the path's cost, how many guesses come before it, how far past α it is, and its arc.
Turn = tuple[int, int, int, int]


class Guesses(NamedTuple):
    turns: tuple[Turn, ...]  # cheapest first
    nodes: tuple[int, ...]  # the path's, after α


class Guesser:
    def __init__(self, guided: Network) -> None:
        self._guided = guided
        self._rivals: dict[int, list[int]] = {}
        self._memory = Memory[Guesses]()

    def along(self, rest: Arcs, positions: int, root: Root, used: Arcs) -> Guesses:
        """Guess at the first so many positions of the rest of a path."""
        question = rest, positions, used
        if known := self._memory.recall(question, root):
            return known
        head, reduced = self._guided.head, self._guided.cost
        passed, looked_at, turns = set(root), set[int](), list[Turn]()
        ahead = self._guided.cost_of(rest)
        for offset, own in enumerate(rest[:positions]):
            for arc in self._rivals_of(own):
                looked_at.add(head[arc])
                if head[arc] not in passed and arc not in used:
                    turns.append((reduced[arc] - ahead, len(turns), offset, arc))
                    break
            ahead -= reduced[own]
            passed.add(head[own])
        guesses = Guesses(tuple(sorted(turns)), tuple([head[arc] for arc in rest]))
        self._memory.keep(question, root, looked_at, guesses)
        return guesses

    def _rivals_of(self, arc: int) -> list[int]:
        """Return the other arcs out of its tail. They are sorted by c̄ only now: few lie on a ranked path."""
        if (others := self._rivals.get(arc)) is None:
            guided = self._guided
            others = self._rivals[arc] = sorted(guided.leaving[guided.tail[arc]], key=guided.cost.__getitem__)
            others.remove(arc)
        return others
