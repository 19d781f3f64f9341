"""DOT, Graphviz's language: chains of arcs, subgraphs, ports and default attributes."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ..algorithms.errors import KPathsError
from .draft import Draft
from .limits import MAX_ARCS, MAX_VALUES, check_count, check_depth, check_sightings, check_size
from .source import Source, Token
from .wording import expected, word_set

_TOKENS = re.compile(
    r"""\s*+(?: (?://|\#)[^\n]* | /\*.*?(?:\*/|\Z) | \Z
    | "(?P<string>(?:[^"\\]++|\\.)*+)"
    | <(?P<html>(?:[^<>]++|<[^<>]*+>)*+)>
    | (?P<arrow>->|--)
    | (?P<word>-?[0-9.]++[eE][+-][0-9]++ | -?[\w.\x80-\U0010ffff]++)
    | (?P<mark>.) )""",
    re.VERBOSE | re.DOTALL,
)
_ARROW = re.compile(r'-[->]\s*+[\w"{]')
_NAMES = ("word", "string", "html")
_NODE_ATTRIBUTES = ("label", "pos")
_STYLING = word_set(
    "arrowhead arrowsize arrowtail color constraint fontcolor fontname fontsize labelangle labeldistance",
    "labelfontsize lp minlen penwidth style",
)
_END = "end"

_Attributes = dict[str, str]


class _Parser:
    def __init__(self, tokens: Iterator[Token]) -> None:
        self.tokens = tokens
        self.next = next(tokens, Token(_END, "", 1))
        self.draft = Draft("DOT", defaults={"weight": "1"})
        self.strict = False
        self.merged: dict[tuple[str, ...], tuple[str, str, int, _Attributes]] = {}  # a strict graph's arcs
        self.copied = 0  # default attributes, which a short file can multiply
        self.described = 0  # likewise, characters of labels and positions

    def graph(self) -> Draft:
        self.strict = self._accept("strict")
        self.draft.directed = self._accept("digraph")
        if not self.draft.directed and not self._accept("graph"):
            raise self._error("'graph' or 'digraph'")
        if self.next.kind in _NAMES:
            self._name()
        self._block({"node": {}, "edge": {}}, 1)
        self._accept(";")
        if self.next.kind != _END:
            raise self._error("the end of the file after one graph")
        for arc in self.merged.values():
            self._store(*arc)
        return self.draft

    def _block(self, inherited: dict[str, _Attributes], depth: int) -> list[str]:
        """Read from { to }, and return the nodes mentioned."""
        check_depth(depth)
        self._require("{")
        defaults = dict(inherited)
        members: dict[str, None] = {}
        while not self._accept("}"):
            keyword = self.next.text.lower() if self.next.kind == "word" else ""
            if keyword in ("graph", "node", "edge"):
                self._advance()
                defaults[keyword] = self._over(defaults.get(keyword, {}), self._attributes())
            elif not (self._accept(";") or self._accept(",")):
                members.update(dict.fromkeys(self._statement(defaults, depth)))
        return list(members)

    def _statement(self, defaults: dict[str, _Attributes], depth: int) -> list[str]:
        line = self.next.line
        is_subgraph = self._at("{") or self._at("subgraph")
        groups = [self._group(defaults, depth)]
        while self.next.kind == "arrow":
            if self.next.text != (arrow := "->" if self.draft.directed else "--"):
                raise self._error(f"{arrow!r} in a {'digraph' if self.draft.directed else 'graph'}")
            self._advance()
            groups.append(self._group(defaults, depth))
        own = self._attributes()
        if len(groups) == 1 and not is_subgraph:
            for node in groups[0]:
                self._describe(node, own)
        for tails, heads in pairwise(groups):
            check_count(len(self.draft.tails) + len(self.merged) + len(tails) * len(heads), MAX_ARCS, "arcs")
            for tail in tails:
                for head in heads:
                    self._add_arc(tail, head, line, defaults["edge"], own)
        return [node for group in groups for node in group]

    def _group(self, defaults: dict[str, _Attributes], depth: int) -> list[str]:
        """Read one end of an arc: a subgraph, or nodes with commas between. A graph's setting gives none."""
        if self._accept("subgraph") and self.next.kind in _NAMES:
            self._name()
            return self._block(defaults, depth + 1)
        if self._at("{"):
            return self._block(defaults, depth + 1)
        nodes: list[str] = []
        while not nodes or (self._accept(",") and self.next.kind in _NAMES):
            if self.next.kind not in _NAMES or not self.next.text:
                raise self._error("a node's name, or '}'")
            node = self._name()
            if self._accept("="):
                self._name()
                break
            while self._accept(":"):
                self._name()  # a port only says where the arc is drawn
            if node not in self.draft.nodes:
                self._describe(node, defaults["node"])
            nodes.append(node)
        return nodes

    def _describe(self, node: str, attributes: _Attributes) -> None:
        values = {name: attributes[name] for name in _NODE_ATTRIBUTES if name in attributes}
        self.described += sum(map(len, values.values()))
        check_size(self.described, "With its default labels written out, the file")
        if "label" in values:
            values["label"] = re.sub(r"\\[nlr]", " ", values["label"]).replace(r"\N", node, 1).strip()
        self.draft.describe_node(node, values)

    def _add_arc(self, tail: str, head: str, line: int, defaults: _Attributes, own: _Attributes) -> None:
        if not self.strict:
            self._store(tail, head, line, self._over(defaults, own))
            return
        ends = (tail, head) if self.draft.directed else tuple(sorted((tail, head)))
        if ends in self.merged:
            tail, head, line, defaults = self.merged[ends]
            self.draft.note_once("The graph is strict, so arcs that repeat were merged, as Graphviz does.")
        self.merged[ends] = tail, head, line, self._over(defaults, own)

    def _store(self, tail: str, head: str, line: int, attributes: _Attributes) -> None:
        if attributes.get("dir", "forward") != "forward" and self.draft.directed:
            self.draft.note_once("Ignored 'dir', which only draws arrowheads: each arc runs as its -> does.")
        self.draft.add_arc(tail, head, line, attributes.items())

    def _over(self, defaults: _Attributes, own: _Attributes) -> _Attributes:
        self.copied += len(defaults) + len(own)
        check_count(self.copied, MAX_VALUES, "values")
        return defaults | own

    def _attributes(self) -> _Attributes:
        attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                name = self._name()
                attributes[name] = self._name() if self._accept("=") else "true"
                if not self._accept(","):
                    self._accept(";")
        return {name: value.strip() for name, value in attributes.items() if name not in _STYLING}

    def _name(self) -> str:
        if self.next.kind not in _NAMES:
            raise self._error("a name or a value")
        token = self._advance()
        if token.kind == "html":
            return re.sub(r"<[^<>]*>", "", token.text).strip()
        pieces = [token.text]
        while token.kind == "string" and self._accept("+"):
            pieces.append(self._advance().text)
        return "".join(pieces).replace("\\\n", "").replace('\\"', '"')

    def _advance(self) -> Token:
        token = self.next
        self.next = next(self.tokens, None) or Token(_END, "", token.line)
        return token

    def _at(self, text: str) -> bool:
        return self.next.kind in ("mark", "word") and self.next.text.lower() == text

    def _accept(self, text: str) -> bool:
        return self._at(text) and bool(self._advance())

    def _require(self, text: str) -> None:
        if not self._accept(text):
            raise self._error(repr(text))

    def _error(self, what: str) -> KPathsError:
        return expected(f"Line {self.next.line}", what, self.next.text)


def read_dot(source: Source) -> Draft:
    check_sightings(_ARROW.finditer(source.text), MAX_ARCS, "arcs")
    return _Parser(source.tokens(_TOKENS)).graph()
