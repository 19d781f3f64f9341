"""What player.py compares the player with: a Streamlit page that sends a new pyvis frame at each step."""

import re

import streamlit as st
from pyvis.network import Network  # type: ignore[import-untyped]

REPORT_DRAWN = "network.once('afterDrawing', () => parent.postMessage('drawn', '*')); return network;"

size = int(st.query_params["nodes"])
st.session_state["step"] = st.session_state.get("step", 0) + st.button("Step forward", shortcut="Right")

# Positions are given and the lists are filled directly, which is pyvis at its fastest.
tree = Network(directed=True, cdn_resources="in_line")
tree.toggle_physics(False)
tree.options.edges.smooth.enabled = False
tree.nodes = [
    {"id": node, "label": str(node), "x": 200 * node.bit_length(), "y": 40 * (node - 2 ** node.bit_length())}
    for node in range(1, size + 1)
]
tree.nodes[st.session_state["step"] % size]["color"] = "gold"
tree.edges = [{"from": node // 2, "to": node, "arrows": "to"} for node in range(2, size + 1)]
offline = re.sub(r'<(link|script)\s+(href|src)="https://[^>]*>(</script>)?', "", tree.generate_html())
st.iframe(offline.replace("return network;", REPORT_DRAWN), height=620)
