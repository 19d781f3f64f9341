"""The Explore page: one algorithm on one network, step by step."""

import streamlit as st


def show() -> None:
    st.title("Explore")
