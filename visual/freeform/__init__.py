"""The free-form view: a network to drag and zoom, drawn by pyvis."""

from .page import freeform_html
from .view import MOST_ROUTES, ranking_view, step_view

__all__ = ["MOST_ROUTES", "freeform_html", "ranking_view", "step_view"]
