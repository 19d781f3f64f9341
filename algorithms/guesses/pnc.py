"""Postponed node classification: guess each of Yen's spur paths, and search only when a guess fails.

Patience is an addition to the published algorithm. Without it, when t lies behind a cut node, every ranked
path makes one hopeless search of the whole network.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from ..algorithm import Algorithm, Family, Problem
from ..deviation.candidates import Walk
from ..deviation.ranking import tree_and_reduced_costs
from ..needs import NO_NEGATIVE_CYCLE
from ..network import Arcs, Network
from ..pseudocode import pseudocode
from ..shortest.labels import Labels
from ..task import Task, silent
from .events import FreeNodeSought, GuessConfirmed, GuessDropped, GuessRefuted
from .guessing import Guesser
from .memory import Root
from .search import NO_WAY, Searcher
from .waiting import Guess, Waiting

_LISTING = """
    prune    | set aside the nodes on no walk from s to t
    tree     | Tₜ ← the tree of shortest paths to t
    reduce   | for each arc, c̄(i,j) ← c(i,j) + π(j) − π(i)
    first    | P ← {Tₜ(s)}
             | while fewer than K are ranked and P is not empty
    take     |   p ← take the cheapest from P; its root is ⟨s,…,vᵢ⟩
    check    |   if p is a guess (vᵢ,j): does Tₜ(j) avoid the root?
             |   if p is a path
    rank     |     rank p as the next pₖ
             |     for each vᵢ from α to the last but one
    guess    |       guess the unused arc of least c̄ that avoids the root
    search   |   else search from vᵢ by c̄, off root and used arcs
    repair   |     a free u is settled: put the path by u in P
    postpone |     patience is spent: put p back, at a new bound
    drop     |     no node is left: drop p
    end      | return the ranked paths
"""
_PATIENCE_GROWTH = 4  # so that all the tries of one guess cost little more than the last
_ENDINGS_CACHED = 1024


def pnc(task: Task, deviate_until: Callable[[Arcs, int], int] | None = None) -> Iterator[Arcs]:
    """Given a ranked path and its α, `deviate_until` may name a position from which to guess no more."""
    steps = _Steps(task)
    while task.wants_more() and steps.waiting:
        taken = steps.waiting.take_cheapest()
        root = steps.root_of(taken)
        if isinstance(taken, Guess):
            taken = steps.check(taken, root)
        if isinstance(taken, Walk):
            yield taken.arcs
            until = deviate_until(taken.arcs, taken.deviation) if deviate_until else len(taken.arcs)
            steps.guess(taken, root, until)
        else:
            steps.search(taken, root)


class _Steps:
    def __init__(self, task: Task) -> None:
        self.task, self.network = task, task.network
        tree, self.reduced = tree_and_reduced_costs(task)
        guided = self.network.with_costs(self.reduced)
        self.guesser, self.searcher, self.waiting = Guesser(guided), Searcher(guided, tree), Waiting(task)
        self.ending = lru_cache(_ENDINGS_CACHED)(partial(_ending, self.network, tree))
        self.nodes: dict[Walk | None, Root] = {None: (task.source,)}  # of each ranked path
        first = Walk(1, tree.cost[task.source], tree.path(task.source), None, 0)
        self.waiting.put_path("first", first, first.arcs)

    def root_of(self, taken: Walk | Guess) -> Root:
        return self.nodes[taken.parent][: taken.deviation + 1]

    def check(self, guess: Guess, root: Root) -> Walk | Guess:
        """Return the guess as a path, if it is one."""
        parent, position = guess.parent, guess.deviation
        nodes, arcs = self.ending(guess.arc)
        if not nodes.isdisjoint(reversed(root)):  # where they meet is mostly near the root's end
            return guess
        if (report := self.task.report) is not silent:
            report(GuessConfirmed, "check", guess.number, parent.number, position, arcs[:1], guess.bound)
        return Walk(guess.number, guess.bound, parent.arcs[:position] + arcs, parent, position)

    def guess(self, path: Walk, root: Root, until: int) -> None:
        rest = path.arcs[path.deviation :]
        used = tuple(path.arcs_in_tree(path.deviation)) if rest else ()
        turns, nodes = self.guesser.along(rest, max(until - path.deviation, 0), root, used)
        self.nodes[path] = root + nodes
        self.waiting.put_guesses(path, turns)

    def search(self, guess: Guess, root: Root) -> None:
        parent, position = guess.parent, guess.deviation
        used = tuple(parent.arcs_in_tree(position))
        by_tree = guess.bound - (guess.reached or self.reduced[guess.arc])  # c(root) + π(vᵢ)
        search = self.searcher.seek_free_node(root, used, guess.patience, self.waiting.least_cost() - by_tree)
        if (report := self.task.report) is not silent:
            report(GuessRefuted, "check", used)
            report(FreeNodeSought, "search", search.cost, search.via, search.free, search.examined)
        cost = by_tree + search.reached
        if spur := search.spur:
            arcs = parent.arcs[:position] + spur[:-1] + self.ending(spur[-1])[1]
            self.waiting.put_path("repair", Walk(guess.number, cost, arcs, parent, position), spur)
        elif search.reached != NO_WAY:
            self.waiting.put_back(guess, cost, search.reached, _PATIENCE_GROWTH * len(search.via))
        else:
            report(GuessDropped, "drop")


def _ending(network: Network, tree: Labels, arc: int) -> tuple[set[int], Arcs]:
    """Return the nodes after an arc's tail, and the arcs, of going by that arc and then along Tₜ."""
    arcs = (arc, *tree.path(network.head[arc]))
    return set(map(network.head.__getitem__, arcs)), arcs


PNC = Algorithm(
    name="pnc",
    title="Postponed node classification",
    problem=Problem.PATHS,
    family=Family.GUESSES,
    idea="Instead of searching for each of Yen's spur paths, guess it: one arc, then the shortest way to t. "
    "Search only when a guess is the cheapest one waiting and turns out to have a cycle.",
    complexity="O(Kn) searches at worst; usually a few small ones",
    authors="Al Zoobi, Coudert and Nisse (2023)",
    source="ACM Journal of Experimental Algorithmics 28",
    needs=(NO_NEGATIVE_CYCLE,),
    pseudocode=pseudocode(_LISTING),
    run=pnc,
)
