"""The charts of a comparison: each count against k."""

import plotly.graph_objects as go

from ..compare.comparison import COUNTS, Comparison, Entry
from ..compare.findings import agreement, notes, who_built_least
from ..compare.tables import totals
from .curves import add_curve, chart_page, curve, grid_of_charts, stop_sign, use_log_axes, with_axis_switch
from .marks import NEUTRAL

_FLOOR = "ranked_tree_nodes"
_FLOOR_NAME = "Floor: the tree of p₁ … pₖ alone"
_POINTS = 150  # of each kind of spacing; a chart is only a few hundred pixels wide
_QUESTION = "From {source} to {target}, K = {k:,}."


def growth_figure(comparison: Comparison, log: bool = False, cursor: bool = False) -> go.Figure:
    """With `cursor`, each chart gets an upright line as its one shape, for the scrubber to move."""
    names = [name for name in COUNTS if name != _FLOOR and _most(comparison, name)] or ["arcs_examined"]
    columns = len(names) if len(names) <= 4 else 3
    figure = grid_of_charts([COUNTS[name] for name in names], columns)
    for place, name in enumerate(names):
        cell = (place // columns + 1, place % columns + 1)
        entries = comparison.keeping(name)
        for entry in entries:
            add_curve(figure, cell, curve(entry.algorithm.name, *_points(entry, name)))
        for entry in (entry for entry in entries if entry.stopped):
            last = (len(entry.counts), entry.series(name)[-1])
            add_curve(figure, cell, stop_sign(entry.algorithm.name, *last, "Stopped"))
        if name == "tree_nodes":
            # Algorithms that settle ties differently rank different walks, and so have different floors.
            for ks, values in dict.fromkeys(_points(entry, _FLOOR) for entry in entries):
                add_curve(figure, cell, _floor(ks, values))
        figure.add_trace(_anchor(), *cell)
        if cursor:
            figure.add_vline(1, *cell, line={"color": NEUTRAL, "width": 2}, layer="below")
        if _most(comparison, name) <= 6:
            figure.update_yaxes(dtick=1, row=cell[0], col=cell[1])
    figure.update_xaxes(dtick=1 if comparison.last_k <= 8 else None)
    if log:
        use_log_axes(figure)
    return figure


def comparison_html(comparison: Comparison, network: str) -> str:
    question = comparison.question
    return chart_page(
        f"How much each algorithm builds on {network}",
        _QUESTION.format(source=question.source, target=question.target, k=question.k),
        with_axis_switch(growth_figure(comparison)),
        totals(comparison),
        [*who_built_least(comparison), *agreement(comparison).sentences, *notes(comparison)],
    )


def _most(comparison: Comparison, name: str) -> int:
    return max((max(entry.series(name)) for entry in comparison.keeping(name)), default=0)


def _points(entry: Entry, name: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Thin a long curve to points that are close together on a linear axis and on a logarithmic one."""
    last = len(entry.counts)
    shares = [step / _POINTS for step in range(_POINTS + 1)]
    ks = sorted({max(1, round(k)) for share in shares for k in (last * share, last**share)})
    return tuple(ks), tuple(getattr(entry.counts[k - 1], name) for k in ks)


def _anchor() -> go.Scatter:
    """An unseen point at 1, without which a log axis would fill a chart with the step from 1,001 to 1,002."""
    return go.Scatter(x=[1], y=[1], mode="markers", opacity=0, showlegend=False, hoverinfo="skip")


def _floor(ks: tuple[int, ...], values: tuple[int, ...]) -> go.Scatter:
    return go.Scatter(
        x=ks,
        y=values,
        name=_FLOOR_NAME,
        mode="lines" if len(ks) > 1 else "markers",
        line={"color": NEUTRAL, "width": 1.2},
        fill="tozeroy",
        fillcolor="rgba(127, 136, 150, 0.14)",
        legendrank=2000,
        hovertemplate="Floor<br>k = %{x:,}: %{y:,}<extra></extra>",
    )
