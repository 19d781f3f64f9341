"""The Explore page: one algorithm on one network, step by step."""

from dataclasses import dataclass

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ...algorithms.catalogue import ALGORITHMS, find_algorithm
from ...algorithms.running import DEFAULT_MAX_STEPS, Run, record
from ...formats import Reading, undirected_hint
from ..fold import tell
from ..player import Payload, payload
from ..scene import Story
from .address import Address, arrival, whole_number, write_address
from .algorithm_guide import introduce, pick_algorithm, refusals_for, show_guide
from .choice import Choice, address_fields, adopt_choice, current_choice
from .chooser import choose_ends_and_k, choose_network, input_row
from .player_component import show_player
from .session import remembered
from .take_away import offer_downloads
from .text import show_error, show_note

_FIRST_ALGORITHM = "generalised-yen"
_VIEW = "explore.view"
_NO_SUCH_STEP = "The address asks for step {asked:,}, but this run ends at step {last:,}, so it opens there."


@dataclass(frozen=True)
class _View:
    """What the page shows. Each arrival and each change of an input makes a new one."""

    choice: Choice
    algorithm: str
    number: int  # a new number gives a new player, at the opening step, even if the run is the same
    opening_step: int = 0
    faults: tuple[str, ...] = ()  # of the address that it came from

    def address(self) -> dict[str, str]:
        fields = {**address_fields(self.choice), "algorithm": self.algorithm}
        return {**fields, "step": str(self.opening_step)} if self.opening_step else fields


def show() -> None:
    row, messages = input_row(), st.container(key="messages")
    if address := arrival():
        with messages, st.spinner("Opening the network…"):
            _adopt(address)
    with row:
        choose_network()
        algorithm_place = st.container(horizontal=True, gap="xsmall", width="content")
        choose_ends_and_k(messages)
    with messages, st.spinner("Checking the network…"):
        refused = refusals_for(current_choice())
    with algorithm_place:
        view = _update_view(pick_algorithm(_last_view().algorithm, refused))
        show_guide(refused)
    if not view.faults:  # a garbled address stays as it is, for the visitor to mend
        write_address(view.address())
    with messages:
        introduce(ALGORITHMS[view.algorithm], view.choice)
        for message in filter(None, (*view.faults, refused.get(view.algorithm))):
            show_error(message)
    if view.algorithm not in refused:
        _play(view, messages)


def _play(view: _View, messages: DeltaGenerator) -> None:
    with messages:
        with st.spinner("Running the algorithm…", show_time=True):
            run, story, packed = remembered("explore.run", view, lambda: _tell(view))
        if not run.ranking and not run.stopped:
            _suggest_undirected(view.choice)
        if view.opening_step >= len(story.steps):
            show_error(_NO_SUCH_STEP.format(asked=view.opening_step, last=len(story.steps) - 1))
    step = show_player(packed, key=f"explore-player-{view.number}", take_away=True)
    if step is not None:
        offer_downloads(run, story, step, f"{view.choice.name.partition(':')[0]}-{view.algorithm}")


def _tell(view: _View) -> tuple[Run, Story, Payload]:
    choice = view.choice
    run = record(choice.graph, choice.source, choice.target, choice.k, view.algorithm)
    story = tell(run)
    return run, story, payload(story, step=view.opening_step)


def _suggest_undirected(choice: Choice) -> None:
    reading = Reading(choice.graph, summary="", notes=[], direction_assumed=False)
    if hint := undirected_hint(reading, choice.source, choice.target):
        show_note(hint)


def _adopt(address: Address) -> None:
    algorithm, step = _FIRST_ALGORITHM, 0
    adopt_choice(address)
    with address.reading("algorithm") as text:
        algorithm = find_algorithm(text or algorithm).name
    if not address.faults:  # else the step belongs to another run
        with address.reading("step") as text:
            step = whole_number(text or "0", 0, DEFAULT_MAX_STEPS)
    number = _last_view().number + 1
    st.session_state[_VIEW] = _View(current_choice(), algorithm, number, step, tuple(address.faults))


def _update_view(algorithm: str) -> _View:
    view = _last_view()
    if (view.choice, view.algorithm) != (current_choice(), algorithm):
        view = _View(current_choice(), algorithm, view.number + 1)
    st.session_state[_VIEW] = view
    return view


def _last_view() -> _View:
    view: _View = st.session_state.get(_VIEW) or _View(current_choice(), _FIRST_ALGORITHM, 0)
    return view
