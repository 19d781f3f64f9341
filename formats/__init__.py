"""Networks in files, pasted text and links.

Each format's reader fills a `Draft`, and `reading.finish` makes the graph, so that costs, direction and
limits follow the same rules in all of them.
"""

from .costs import AmbiguousCost
from .delimited import csv_text, write_csv
from .files import read_bytes, read_file, read_network, read_text
from .graphml import write_graphml
from .link import pack_link, unpack_link
from .node_link import write_json
from .nodes import find_node, undirected_hint
from .reading import Reading

__all__ = [
    "AmbiguousCost",
    "Reading",
    "csv_text",
    "find_node",
    "pack_link",
    "read_bytes",
    "read_file",
    "read_network",
    "read_text",
    "undirected_hint",
    "unpack_link",
    "write_csv",
    "write_graphml",
    "write_json",
]
