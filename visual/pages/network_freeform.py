"""The free-form view of the chosen network, with an algorithm's ranking to light up."""

from collections.abc import Callable

import streamlit as st

from ...algorithms.catalogue import ALGORITHMS
from ...algorithms.results import BudgetSpent, Ranking
from ...algorithms.running import rank
from ..freeform import MOST_ROUTES, freeform_html, ranking_view
from .algorithm_guide import pick_algorithm, refusals_for
from .choice import Choice, current_choice
from .session import remembered

_ALGORITHM = "network.algorithm"
_FIRST_ALGORITHM = "yen"
_HEIGHT = 590
_ONLY_FIRST = f"This view ranks only the first {MOST_ROUTES}."


def show_freeform(more_inputs: Callable[[], None]) -> None:
    choice = current_choice()
    with st.spinner("Checking the network…"):
        refused = refusals_for(choice)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="freeform-row"):
        name = pick_algorithm(st.session_state.get(_ALGORITHM, _FIRST_ALGORITHM), refused)
        st.session_state[_ALGORITHM] = name
        more_inputs()
        saving = st.container(width="content")
    with st.spinner("Ranking and laying out…", show_time=True):
        page = remembered("network.freeform", (choice, name), lambda: _page(choice, name, refused.get(name)))
    st.iframe(page, height=_HEIGHT, alt="Free-form view")
    saving.download_button(
        "This view (HTML)", lambda: page, "network.html", on_click="ignore", icon=":material/download:"
    )


def _page(choice: Choice, name: str, refusal: str | None) -> str:
    ranking = Ranking([], refusal) if refusal else _ranking(choice, name)
    view = ranking_view(choice.graph, choice.source, choice.target, ranking, ALGORITHMS[name].title)
    return freeform_html(view)


def _ranking(choice: Choice, name: str) -> Ranking:
    try:
        ranking = rank(choice.graph, choice.source, choice.target, min(choice.k, MOST_ROUTES), name)
    except BudgetSpent as spent:
        return Ranking(spent.ranking, str(spent))
    return Ranking(ranking, _ONLY_FIRST) if choice.k > len(ranking) == MOST_ROUTES else ranking
