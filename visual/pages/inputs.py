"""Inputs that show a value kept elsewhere, which a link or another input may change.

Each returns the value that the visitor has left in it, which the caller keeps at once.
"""

from collections.abc import Hashable, Mapping
from typing import TypeVar

import streamlit as st

from ...algorithms.conversion import Graph
from ...formats import find_node
from ..exports.paths import node_names
from .address import note_input
from .session import remembered

Option = TypeVar("Option", bound=Hashable)

LONGEST_LIST = 500  # with more options than this, one is typed rather than picked


def pick(label: str, options: Mapping[Option, str], value: Option, key: str, width: int) -> Option:
    """Offer the options by their texts, which Streamlit does not read as Markdown."""
    values, texts = list(options), tuple(options.values())
    # The browser knows an option by its text, so a list with other texts has to be another widget.
    key = _on_this_page(f"{key}.{hash(texts)}")
    _show(key, values.index(value))
    place = st.selectbox(
        label, range(len(texts)), format_func=texts.__getitem__, key=key, on_change=note_input, width=width
    )
    return values[_accept(key, place)]


def number(label: str, value: int, most: int, key: str, width: int) -> int:
    key = _on_this_page(key)
    _show(key, value)
    return _accept(key, st.number_input(label, 1, most, key=key, on_change=note_input, width=width))


def pick_node(label: str, graph: Graph, node: Hashable, key: str, width: int) -> Hashable:
    """Raises KPathsError if a typed name is no node; what was typed stays in its box."""
    if len(graph) <= LONGEST_LIST:
        return pick(label, names_in(graph), node, key, width)
    key = _on_this_page(f"{key}.{id(graph)}")
    _show(key, str(node))
    text = st.text_input(label, key=key, on_change=note_input, width=width)
    found = node if text == str(node) else find_node(graph, text)
    _accept(key, str(found))
    return found


def names_in(graph: Graph) -> dict[Hashable, str]:
    return remembered("inputs.names", graph, lambda: node_names(graph))


def _on_this_page(key: str) -> str:
    """On the next page a key would still hold its value, while its new widget started from the default."""
    return f"{key}.{hash(st.context.url)}"


def _show(key: str, value: object) -> None:
    """Set a widget if its value has been changed elsewhere since it was last accepted."""
    if key not in st.session_state or st.session_state.get(f"{key}.accepted") != value:
        st.session_state[key] = _accept(key, value)


def _accept(key: str, value: Option) -> Option:
    st.session_state[f"{key}.accepted"] = value
    return value
