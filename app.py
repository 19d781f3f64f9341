"""The Streamlit entry: navigation only. Streamlit runs this as a script, so its imports are absolute."""

import streamlit as st

from kpaths.visual.pages import explore
from kpaths.visual.pages.frame import show_app

show_app(
    [
        st.Page(explore.show, title="Explore", url_path="explore", default=True),
    ]
)
