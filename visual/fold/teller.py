"""What the tellers of all families share: the views, the steps, and the events that every run has."""

from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any, ClassVar

from ...algorithms import events as ev
from ...algorithms.algorithm import Problem
from ...algorithms.running import Run
from ...algorithms.shortest.trees import PROCEDURES
from ..scene import NETWORK, TREE, Column, Fold, Key, Panel, Role, Step, Story
from . import sentences as say
from .extent import arcs_named, extent_of
from .margins import Margins
from .names import IN_A_CELL, IN_A_TABLE, Names, listed, subscript
from .network_view import NetworkView
from .stage import Layer, Stage
from .table import Table
from .tree_view import TreeView

# Each stages one kind of event and returns its narration.
Handlers = dict[type[ev.Event], Callable[[Any], str]]


class Teller:
    legend: ClassVar[dict[Role, str]] = say.LEGEND
    columns: ClassVar[tuple[Column, ...]] = (Column(0.39, (NETWORK,)), Column(0.61, (TREE,)))
    lane_words: ClassVar[dict[str, str]] = say.LANE_WORDS
    # The tables whose order gives an answer away, each with a heading to scramble it under, or None to hide.
    telltale_tables: ClassVar[dict[str, str | None]] = {}

    def __init__(self, run: Run) -> None:
        self.run, self.stage, self.names = run, Stage(), Names(run)
        self.margins = Margins(run, self.stage, self.names)
        self.extent = extent_of(run, chain(self.arcs_touched(), self.margins.arcs()))
        self.target = run.target  # or the node that comes to stand for it
        self.shows_all_waste = False  # whether to keep drawing what is no longer of any use
        self.kind = "walk" if run.algorithm.problem is Problem.WALKS else "path"
        self.network = self.network_view(NETWORK, self.draws_edges_once())
        self.tree = TreeView(self.stage, self.names, self.network)
        self.ranked = Table(self.stage, "ranked", "", self.kind, "cost")
        self.variables: dict[str, str] = {}
        self.steps: list[Step] = []
        self.folds: list[Fold] = []
        self._handlers = self.handlers()

    def handlers(self) -> Handlers:
        return {
            ev.NodesSetAside: self._set_aside,
            ev.SuperNodesAdded: self._add_super_nodes,
            ev.PathRanked: self.rank,
            ev.Finished: self.finish,
        }

    def panels(self) -> dict[str, Panel]:
        return {NETWORK: self.network.panel, TREE: self.tree.panel}

    def work_panel(self) -> str:
        """Return the panel that shows what the algorithm builds, which is the one that Compare draws."""
        return max(self.columns, key=lambda column: column.share).panels[0]

    def tables(self) -> list[Table]:
        return [self.ranked]

    def network_views(self) -> list[NetworkView]:
        """Return the views that begin as the given network."""
        return [self.network]

    def arcs_touched(self) -> Iterator[int]:
        """Yield the arcs of a large network that must be on stage; the rest are only its backdrop."""
        for event in self.run.events:
            yield from arcs_named(event)

    def said(self, sentence: str, **blanks: object) -> str:
        """Fill a sentence. A family may have blanks of its own that any of its sentences can use."""
        return sentence.format(**blanks)

    def has_line(self, word: str) -> bool:
        return any(line.word == word for line in self.run.algorithm.pseudocode)

    def draws_edges_once(self) -> bool:
        """An edge's two directions have different reduced costs, so then they are items of their own."""
        return not self.has_line("reduce")

    def network_view(self, name: str, as_edges: bool) -> NetworkView:
        return NetworkView(name, self.stage, self.run, self.names, self.extent, as_edges)

    def set_stage(self) -> None:
        for view in self.network_views():
            view.show_given_network()
            self.stage.focus(view.node_key(self.run.source))
        self.stage.set_title(NETWORK, say.NETWORK)
        if TREE in self.panels():
            self.stage.set_title(TREE, say.TREE.format(kind=self.kind))
            self.tree.panel.facts |= {
                "ends": (self.names.node(self.run.source), self.names.node(self.run.target)),
                "sought": self.run.k,
                "promise": say.TREE_TO_COME.format(kind=self.kind),
                "words": self.lane_words,
            }
        self.ranked.show(say.RANKED)

    def open(self) -> None:
        self.set_stage()
        run, problem = self.run, self.run.algorithm.problem
        goal = say.GOALS[problem][run.k > 1].format(k=run.k)
        sentences = [
            say.OPENING.format(goal=goal, s=self.names.node(run.source), t=self.names.node(run.target))
        ]
        sentences.append(self.said(say.DEFINITIONS[problem]))
        if self.names.has_parallel_arcs:
            sentences.append(say.PARALLEL_ARCS)
        self._end_step("", " ".join(filter(None, sentences)), None)

    def play(self, event: ev.Event) -> None:
        if self.starts_pass(event):
            self._end_pass()
            self.stage.lift(Layer.PASS)
            self.variables = {}
        narration = self._handlers[type(event)](event)
        if self.margins and len(self.steps) == len(self.run.events):  # till then, P needs the room
            self.margins.show(self.network)
        self._end_step(event.line, narration, event.rank if isinstance(event, ev.PathRanked) else None)

    def starts_pass(self, event: ev.Event) -> bool:
        return isinstance(event, ev.PassStarted | ev.Finished)

    def story(self) -> Story:
        self._end_pass()
        algorithm, last = self.run.algorithm, len(self.steps) - 1
        folds = [fold._replace(last=min(fold.last, last)) for fold in self.folds]
        procedures = {
            str(name): lines for name, lines in PROCEDURES.items() if any(f.procedure == name for f in folds)
        }
        drawn, nodes = len(self.extent.points), len(self.run.naming.nodes)
        extra = [self.margins.table] if self.margins else []
        tables = {table.name: table.columns for table in (*self.tables(), *extra)}
        telltale = self.telltale_tables | {self.margins.table.name: None}
        return Story(
            algorithm=algorithm.name,
            title=algorithm.title,
            pseudocode=algorithm.pseudocode,
            procedures=procedures,
            panels=self.panels(),
            columns=self.columns,
            tables=tables,
            legend=self.legend,
            steps=self.steps,
            folds=folds,
            notes=[say.PART_ONLY.format(shown=drawn, nodes=nodes)] if drawn < nodes else [],
            stopped=self.run.stopped,
            telltale_tables={name: text for name, text in telltale.items() if name in tables},
        )

    def rank(self, event: ev.PathRanked) -> str:
        name, cost, link = f"p{subscript(event.rank)}", self.names.cost(event.cost), None
        if TREE in self.panels():
            self.tree.grow(event.grown, Role.RANKED)
            walk, described = self.written(event), self.tree.set_apart(event.leaf)
            self.tree.rank(event.leaf, event.rank)
            self.tree.light(Layer.STEP, event.leaf, Role.RANKED)
            link = self.tree.node_key(event.leaf)
            if self.target != self.run.target:  # the table shows the walk itself, without T
                in_full = self.names.walk(self.run.source, event.arcs, IN_A_CELL)
                described = described if "…" in in_full else in_full
        else:
            walk, described = self.written(event), self.names.walk(self.run.source, event.arcs, IN_A_TABLE)
        self.show_route(event, link)
        self.ranked.set(
            event.rank,
            name,
            described,
            cost,
            order=(event.rank,),
            role=Role.RANKED,
            link=link,
            rank=event.rank,
        )
        self.variables["k"] = str(event.rank)
        return self.why_ranked(event).format(walk=walk, name=name, cost=cost, kind=self.kind)

    def written(self, event: ev.PathRanked) -> str:
        """Write a ranked walk in full or, if it is long, with the turn that sets it apart."""
        walk = self.names.walk(self.run.source, event.arcs)
        return self.tree.walk(event.leaf) if "…" in walk and event.leaf in self.tree.nodes else walk

    def show_route(self, event: ev.PathRanked, link: Key | None) -> None:
        self.network.show_route(event.rank, self.names.cost(event.cost), event.arcs, link)
        self.network.light(Layer.STEP, event.arcs, Role.RANKED)

    def why_ranked(self, event: ev.PathRanked) -> str:
        """Return a sentence with blanks for the walk, its name, its cost and its kind."""
        raise NotImplementedError

    def _set_aside(self, event: ev.NodesSetAside) -> str:
        for view in self.network_views():
            view.set_aside(event.nodes, event.arcs)
        s, t = self.names.node(self.run.source), self.names.node(self.run.target)
        if self.run.source in event.nodes:
            return say.ALL_SET_ASIDE.format(s=s, t=t)
        return say.SET_ASIDE[min(len(event.nodes), 2)].format(nodes=self.names.nodes(event.nodes), s=s, t=t)

    def _add_super_nodes(self, event: ev.SuperNodesAdded) -> str:
        for node, end in zip(reversed(event.nodes), (self.run.target, self.run.source), strict=False):
            self.network.show_node(node, Role.COPY, beside=self.network.node_key(end).item)
            self.network.spotlight(node, Role.COPY)
        for arc in event.arcs:
            self.network.show_arc(arc, Role.COPY)
        self.target, panel = event.nodes[-1], self.network.panel
        panel.target = self.network.node_key(self.target).item
        if len(event.nodes) == 2:
            panel.source = self.network.node_key(event.nodes[0]).item
        return say.SUPER_NODES[len(event.nodes) - 1].format(
            added=self.names.nodes(event.nodes),
            arcs=self.names.arcs(event.arcs),
            s=self.names.node(self.run.source),
            t=self.names.node(self.run.target),
        )

    def finish(self, event: ev.Finished) -> str:
        ranking = self.run.ranking
        costs = [event.cost for event in self.run.events if isinstance(event, ev.PathRanked)]
        if not costs or (ranking.note and self.run.algorithm.problem is not Problem.ONE_PATH):
            return say.RAN_OUT.format(note=ranking.note)
        done = say.DONE[len(costs) > 1]
        return done.format(
            count=len(costs), kind=self.kind, costs=listed(map(self.names.cost, costs), most=10)
        )

    def _end_step(self, line: str, narration: str, rank: int | None) -> None:
        changes, focus = self.stage.end_step()
        self.steps.append(Step(line, narration, tuple(self.variables.items()), changes, focus, rank=rank))

    def _end_pass(self) -> None:
        self.steps[-1] = self.steps[-1].but(ends_pass=True)
