"""Curves with their names written at their ends, the one look of each method, and margins."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.optimize import isotonic_regression

from pelve.study import style
from support.laudage.curves import MSE, SYS, WA, WC, WMSE, A

Looks = Mapping[str, Mapping[str, Any]]

BLACK, GREY = style.COLORS["empirical"], style.COLORS["reference"]
# Darker than the study's palette, which tells the insurers apart.
INDIGO, WINE, OLIVE, BROWN = "#332288", "#882255", "#808000", "#543005"
REFERENCE = {"color": GREY, "lw": 0.8}  # for a curve that has no look of its own
METHOD_LOOKS: Looks = {
    A: {"color": INDIGO},
    WA: {"color": INDIGO, "ls": "--"},
    MSE: {"color": WINE},
    WMSE: {"color": WINE, "ls": "--"},
    SYS: {"color": OLIVE},
    "Sys, netted": {"color": OLIVE, "ls": "--"},
    WC: {"color": BROWN, "ls": ":"},
}


def draw(ax: Axes, table: pd.DataFrame, looks: Looks = METHOD_LOOKS) -> None:
    """A line for each column, named at its right end. Draw it last: it fixes the y-range."""
    table = table.replace(np.inf, np.nan)
    for name, curve in table.items():
        ax.plot(curve, **looks.get(name, REFERENCE))
    low, high = ax.set_ylim(ax.get_ylim())
    ends = ((table.ffill().iloc[-1].dropna() - low) / (high - low)).round(6)
    ends = ends.sort_values(kind="stable")
    for name, height in zip(ends.index, _apart(ends.tolist()), strict=True):
        color = looks.get(name, REFERENCE)["color"]
        if abs(height - ends[name]) > 0.01:  # a leader from the curve's end to its moved name
            ax.plot([0.96, 1.0], [ends[name], height], color=color, lw=0.5, transform=ax.transAxes)
        look = {"color": color, "va": "center", "size": 9, "gid": "name"}
        ax.text(1.01, height, short(name), look, transform=ax.transAxes)


def arranged(fig: Figure, footer: float = 0.0) -> Figure:
    """Give the panels fixed margins, in inches: the layout engine costs as much as the drawing.

    Each column has room for the names that `draw` wrote. `footer` is for a legend or a stamp.
    """
    fig.set_layout_engine("none")
    places = {ax: ax.get_subplotspec() for ax in fig.axes}
    rows, columns = fig.axes[0].get_gridspec().get_geometry()  # type: ignore[union-attr]
    cells = {ax: divmod(place.num1, columns) for ax, place in places.items() if place}
    left, right = np.zeros(columns), np.zeros(columns)
    for ax, (_, column) in cells.items():
        numbered = ax.yaxis.get_tick_params().get("labelleft", True)
        names = [text.get_text() for text in ax.texts if text.get_gid() == "name"]
        left[column] = (0.6 if numbered else 0.15) + 0.25 * bool(ax.get_ylabel())
        right[column] = max(right[column], 0.2 + 0.08 * max(map(len, names), default=0))
    across, up = fig.get_size_inches()
    width, height = (across - left.sum() - right.sum()) / columns, (up - footer) / rows
    starts = np.cumsum(left + width + right) - width - right
    for ax, (row, column) in cells.items():
        bottom = up - (row + 1) * height + 0.52
        ax.set_position(
            (starts[column] / across, bottom / up, width / across, (height - 0.85) / up)
        )
    return fig


def short(name: object) -> str:
    """A user's name for an insurer, cut to fit a margin."""
    text = str(name)
    return style.literal(text if len(text) <= 18 else text[:17] + "…")


def _apart(heights: Sequence[float]) -> np.ndarray:
    """Ascending heights in [0, 1], moved just enough that their labels do not overlap."""
    offsets = min(0.055, 1 / max(len(heights), 1)) * np.arange(len(heights))
    if not heights:
        return offsets
    lowest = isotonic_regression(np.subtract(heights, offsets)).x
    return np.clip(lowest, 0.02, 1 - offsets[-1]) + offsets
