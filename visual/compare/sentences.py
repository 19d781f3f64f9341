"""What a reader is told about a comparison."""

from ..scene import Role

TOO_FEW = "Choose two or more different algorithms to compare."
OTHER_PROBLEMS = (
    "These algorithms solve different problems ({solved}). Choose algorithms for one problem; "
    "only walks and paths can be mixed."
)
TIMED_OUT = (
    "{name} was stopped after {seconds:g} seconds, at k = {k:,}. Lower K, or use the command kpaths compare, "
    "which has no time limit."
)
MIXED = "Some of these rank walks, which may repeat nodes, and some rank paths, so their answers can differ."

AGREE = (
    "{names} agree on the cost of the first {kind}.",
    "{names} agree on the costs of the first {k:,} {kind}s.",
)
COSTS_DIFFER = "{one} and {other} disagree at k = {k:,}, with costs {cost} and {other_cost}."
NUMBERS_DIFFER = "{one} and {other} disagree: the first finds only {k:,}, and the second finds more."

BUILT = {
    "tree_nodes": "tree nodes",
    "copies": "node copies",
    "arcs": "arcs in the network",
    "arcs_examined": "arcs examined",
}
LEAST = (
    "At k = {k:,}, {names} has the fewest {what}: {least:,}, against {others}.",
    "At k = {k:,}, {names} have the fewest {what}: {least:,}, against {others}.",
)
OTHER = "{count:,} ({margin}) for {name}"
TIMES = "{times} times as many"
PER_CENT_MORE = "{share:.0%} more"
FEW_MORE = "{extra:,} more"
LEVEL = "At k = {k:,}, {names} are level on {what}, with {least:,} each."
NO_FURTHER = "{names} got no further."
EITHER_KIND = "new nodes, counting tree nodes and copies alike"

TOO_LARGE = "Too large to draw: {names}."
MORE_THAN_FOUR = "Only four are drawn."
DRAWN_UP_TO = "Too large to draw beyond k = {k:,}. A lower K gives clearer pictures."

LEGEND = {
    Role.RANKED: "on p₁ … pₖ",
    Role.PLAIN: "ranked later",
    Role.COPY: "added to the network",
    Role.POINTER: "where a label came from",
    Role.DISCARDED: "waste: on none of the {last:,} ranked",
}
HALOS = {Role.CURRENT: "pₖ", Role.COMPARED: "in no other picture"}
