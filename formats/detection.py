from collections.abc import Callable

from .draft import Draft
from .graphml import read_graphml
from .node_link import read_json
from .source import Source


def reader_for(text: str, suffix: str) -> Callable[[Source], Draft] | None:
    return {".json": read_json, ".graphml": read_graphml}.get(suffix)
