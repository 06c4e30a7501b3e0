"""Curves with their names written at their ends, and the one look of each method."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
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
        ax.text(1.01, height, short(name), color=color, va="center", size=9, transform=ax.transAxes)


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
