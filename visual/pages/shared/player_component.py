"""The player inside a Streamlit page. A step never calls the server."""

from collections.abc import Callable

import streamlit as st

from ...bundles import bundle
from ...player import Payload
from ...player.assets import styles
from ...record import as_json


def show_player(
    payload: Payload,
    *,
    key: str,
    keep_step_in_address: bool = True,
    compact: bool = False,
    reserve: int = 0,
    take_away: bool = False,
    on_picked: Callable[[object], None] | None = None,
) -> int | None:
    """Show the player in the height that the window has left, less `reserve` pixels.

    It keeps its step while the key and the run stay the same. `compact` suits half the page's width.
    With `take_away` it has a "Take away" button, and the rerun that a press causes returns the step shown.
    With `on_picked`, s and t can be picked in the network, and it is called with what the player sent.
    """
    # Registered at each call, because the registry belongs to the server and this module can outlive it.
    player = st.components.v2.component("kpaths_player", css=styles(), js=bundle("player"))
    data = {
        "payload": payload,
        "keepStepInAddress": keep_step_in_address,
        "compact": compact,
        "reserve": reserve,
        "takeAway": take_away,
        "pickEnds": on_picked is not None,
    }

    def hear_pick() -> None:
        if on_picked:
            on_picked(st.session_state[key].get("picked"))

    # As bytes, because Streamlit would write a dict out twice, and a long run's is ten megabytes.
    step = player(key=key, data=as_json(data), on_taken_change=lambda: None, on_picked_change=hear_pick).get(
        "taken"
    )
    return step if isinstance(step, int) and 0 <= step < len(payload["story"]["steps"]) else None
