"""Node-link JSON, as networkx and D3 write it. Our own saved networks are the same, with a version."""

import json
import re
from collections.abc import Iterable
from typing import Any

from ..algorithms.conversion import Graph
from ..algorithms.errors import KPathsError
from .draft import Draft, truth
from .json_places import line_of_item
from .limits import MAX_ARCS, MAX_DEPTH, MAX_NODES, MAX_VALUES, check_count, check_depth
from .source import Source
from .wording import composed, expected, quoted
from .writing import arcs_of, names_of, network_attributes, node_attributes

FORMAT = "kpaths-network"
VERSION = 1

_ENDS = (("source", "target"), ("from", "to"), ("origem", "destino"))
_MAX_CONTAINERS = 2 * (MAX_NODES + MAX_ARCS)
_HALF_CHARACTER = re.compile(r"[\ud800-\udfff]")
_REPORT_EVERY = 10_000  # arcs


def read_json(source: Source) -> Draft:
    document = _parse(source.text)
    if isinstance(document, list):
        document = {"edges": document}
    if not isinstance(document, dict) or not {"edges", "links"} & document.keys():
        raise KPathsError(
            'This JSON is not a network. It needs "edges" or "links", each with a source and a target.'
        )
    draft = Draft("node-link JSON")
    if document.get("format") == FORMAT:
        _check_version(_text(document.get("version")))
        draft.kind = "a saved network"
    if said := _text(document.get("directed")):
        draft.directed = truth(said)
        if draft.directed is None:
            raise expected('"directed"', "true or false", said)
    if isinstance(document.get("graph"), dict):
        draft.describe_network(_scalars(document["graph"]))
    _read_nodes(draft, _list(document, "nodes", MAX_NODES, "nodes"), source.text)
    if document.get("edges") and document.get("links"):
        raise KPathsError('This JSON has both "edges" and "links". Put all the arcs in one of them.')
    key = "links" if document.get("links") else "edges"
    arcs = _list(document, key, MAX_ARCS, "arcs")
    draft.locate = lambda number: f"Line {line_of_item(source.text, key, number - 1)}, arc {number}"
    for index, arc in enumerate(arcs):
        _read_arc(draft, index, arc)
        if index % _REPORT_EVERY == 0:
            source.progress(index / len(arcs))
    _resolve_positions(draft)
    return draft


def write_json(graph: Graph) -> str:
    """Return the network as versioned node-link JSON, with positions, s and t."""
    names = names_of(graph)
    nodes = (_dump({"id": names[node], **node_attributes(data)}) for node, data in graph.nodes(data=True))
    arcs = (_written_arc(names[tail], names[head], cost, data) for tail, head, cost, data in arcs_of(graph))
    fields = {
        "format": _dump(FORMAT),
        "version": _dump(VERSION),
        "directed": _dump(graph.is_directed()),
        "multigraph": _dump(graph.is_multigraph()),
        "graph": _dump(network_attributes(graph)),
        "nodes": _written_list(nodes),
        "edges": _written_list(arcs),
    }
    return "{\n" + ",\n".join(f'  "{name}": {text}' for name, text in fields.items()) + "\n}\n"


def _parse(text: str) -> Any:
    """Parse, leaving numbers as the text that was typed."""
    check_count(text.count(","), MAX_VALUES, "values")
    check_count(text.count("{") + text.count("["), _MAX_CONTAINERS, "JSON objects and lists")
    try:
        document = json.loads(text, parse_int=str, parse_float=str, parse_constant=str, strict=False)
    except json.JSONDecodeError as error:
        raise KPathsError(
            f"Line {error.lineno}, column {error.colno} is not valid JSON: {error.msg}."
        ) from None
    except RecursionError:
        check_depth(MAX_DEPTH + 1)
    level, depth = [document], 0
    while level := [item for item in level if isinstance(item, dict | list)]:
        depth += 1
        check_depth(depth)
        level = [child for item in level for child in (item.values() if isinstance(item, dict) else item)]
    return document


def _check_version(version: str) -> None:
    if version.removesuffix(".0") != str(VERSION):
        raise KPathsError(
            f"This network was saved in version {quoted(version)} of the format, and this kpaths reads "
            f"version {VERSION}. Upgrade kpaths."
        )


def _list(document: dict[str, Any], key: str, limit: int, things: str) -> list[Any]:
    items = document.get(key, [])
    if not isinstance(items, list):
        raise KPathsError(f'In this JSON, "{key}" is not a list. Write it between [ and ].')
    check_count(len(items), limit, things)
    return items


def _read_nodes(draft: Draft, nodes: list[Any], text: str) -> None:
    for index, item in enumerate(nodes):
        values = _scalars(item) if isinstance(item, dict) else {"id": _text(item)}
        node = values.get("id") or values.get("key") or values.get("name") or str(index)
        place = f"Line {line_of_item(text, 'nodes', index)}, node {index + 1}" if node in draft.nodes else ""
        draft.describe_node(draft.declare_node(node, place), values)


def _read_arc(draft: Draft, index: int, arc: Any) -> None:
    if isinstance(arc, list) and len(arc) in (2, 3):
        arc = dict(zip(("source", "target", "weight"), arc, strict=False))
    if not isinstance(arc, dict):
        raise expected(draft.where(index + 1), 'an object with "source" and "target"', _text(arc))
    values = _scalars(arc)
    tail, head = next((ends for ends in _ENDS if ends[0] in values), _ENDS[0])
    if (stated := truth(values.pop("stated", ""))) is not None:
        draft.arc_attributes[index] = {"stated": stated}
    draft.add_arc(values.pop(tail, None), values.pop(head, None), index + 1, values.items())


def _resolve_positions(draft: Draft) -> None:
    """Older D3 files give an arc's ends as positions in the list of nodes."""
    ends = {*draft.tails, *draft.heads}
    if ends and ends.isdisjoint(draft.nodes):
        by_position = {str(index): node for index, node in enumerate(draft.nodes)}
        if ends <= by_position.keys():
            draft.tails = [by_position[end] for end in draft.tails]
            draft.heads = [by_position[end] for end in draft.heads]
            draft.notes.append("Read each arc's ends as positions in the list of nodes, counting from 0.")


def _scalars(item: dict[str, Any]) -> dict[str, str]:
    inner = item.get("attributes")  # where Graphology and Gephi keep them
    return {name: _text(value) for name, value in (inner | item if isinstance(inner, dict) else item).items()}


def _text(value: Any) -> str:
    """Return a value as text. A flat list, such as a position or a grid node's id, reads '(1, 2)'."""
    if isinstance(value, str):
        return value if value.isascii() else composed(_HALF_CHARACTER.sub("\ufffd", value))
    if isinstance(value, bool):
        return _dump(value)
    if isinstance(value, list):
        return f"({', '.join(map(_text, value))})"
    return ""


def _written_arc(tail: str, head: str, cost: str, data: dict[str, Any]) -> str:
    # Written by hand because the json module cannot write a Decimal as a number.
    stated = f', "stated": {_dump(bool(data["stated"]))}' if "stated" in data else ""
    return f'{{"source": {_dump(tail)}, "target": {_dump(head)}, "weight": {cost}{stated}}}'


def _written_list(items: Iterable[str]) -> str:
    return "[" + ",".join(f"\n    {item}" for item in items) + "\n  ]"


def _dump(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
