"""What every page shares: the title, the navigation on top, and narrow margins."""

from collections.abc import Sequence
from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from .text import errors_shown

# Streamlit would fetch a named icon from the internet.
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="none" stroke-width="3">'
    '<path d="M5 16 16 27 27 16" stroke="#e69f00"/><path d="M5 16 16 5 27 16" stroke="#2f8fce"/>'
    '<g fill="#2f8fce"><circle cx="5" cy="16" r="4.5"/><circle cx="27" cy="16" r="4.5"/></g></svg>'
)


def show_app(pages: Sequence[StreamlitPage]) -> None:
    page = st.navigation(list(pages), position="top")
    st.set_page_config(page_title=f"{page.title} · kpaths", page_icon=_ICON, layout="wide")
    st.html(Path(__file__).with_name("frame.css"))
    with errors_shown():
        page.run()
