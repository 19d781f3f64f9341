"""The thesis's figures, staged from their runs: for the player, and as pictures."""

from .pictures import FORMATS, figure_picture, thumbnail_svg
from .staging import Shot, stage

__all__ = ["FORMATS", "Shot", "figure_picture", "stage", "thumbnail_svg"]
