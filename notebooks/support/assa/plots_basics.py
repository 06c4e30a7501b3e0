"""The figures of notebook 01. VaR is orange, ES green and PELVE blue; each law has its colour."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import pelve as pv
from pelve.study import style
from support.assa.drawing import BLACK, ES, GREY, VAR, figure
from support.layout import write

PELVE, OTHER_LAW = style.COLORS["pelve"], style.PALETTE[5]


def color(name: str) -> Any:
    """The normal law is black, lognormal laws red and t laws purple: the heavier, the darker."""
    family, _, parameter = name.rstrip(")").partition("(")
    if family == "LN":
        return colormaps["Reds"](1 - 0.75 * np.exp(-1.4 * float(parameter)))
    if family == "t":
        return colormaps["Purples"](0.4 + 1.2 / float(parameter) ** 1.3)
    return BLACK if family == "N" else OTHER_LAW


def definition(laws: Mapping[str, Any], level: float) -> Figure:
    """The walk from VaR at ε to the ES that holds the same capital, at cε."""
    fig, axes = figure(1, 2, size=(9.6, 4.1), top=0.65, xlabel="level (tail probability)")
    levels = level * np.geomspace(0.02, 5.4, 200)
    for ax, (name, law) in zip(axes, laws.items(), strict=True):
        var = np.asarray(pv.value_at_risk(law, levels))
        es = np.asarray(pv.expected_shortfall(law, levels))
        capital, c = pv.value_at_risk(law, level), pv.pelve(law, level)
        bottom, top = var[-1] - 0.2 * (capital - var[-1]), capital + 0.9 * (capital - var[-1])
        for text, curve, shade, end in ("VaR", var, VAR, level), ("ES", es, ES, c * level):
            ax.plot(levels, curve, color=shade, linewidth=2.4)
            write(ax, text, (levels[-1], curve[-1]), shade, (5, 0), size=12, weight="bold")
            ax.plot([end, end], [bottom, capital], ":", color=GREY, linewidth=1.2)
            ax.plot(end, capital, "o", color=shade, markersize=9, mec="white", zorder=4)
        ax.plot([0, level], [capital, capital], ":", color=GREY, linewidth=1.2)
        arrow = {"arrowstyle": "-|>", "color": PELVE, "linewidth": 2, "shrinkA": 5, "shrinkB": 5}
        ax.annotate("", (c * level, capital), (level, capital), arrowprops=arrow)
        write(ax, "× c", ((1 + c) / 2 * level, capital), PELVE, (0, -5), size=13)
        write(ax, f"c = {c:.2f}", (c * level, capital), PELVE, (10, 6), size=15, weight="bold")
        ticks = [f"ε = {level:g}", f"cε = {c * level:.3g}"]
        ax.set_xticks([0, level, c * level], ["0", *ticks], size=11)
        ax.set_yticks([capital], ["same\ncapital"], size=11)
        ax.set(xlim=(0, 6 * level), ylim=(bottom, top))
        write(ax, "loss", (0, top), BLACK, (-7, -1))
        ax.set_title(name, size=11, loc="center")
        ax.grid(False)
    fig.suptitle("PELVE is the multiplier c at which ES at level cε equals VaR at level ε", size=13)
    return fig


def _against_e(ax: Axes, curves: Mapping[str, pd.Series]) -> None:
    for name, curve in curves.items():
        ax.plot(curve, color=color(name), label=name)
    ax.axhline(np.e, color=GREY, linestyle=":", label="e")
    ax.legend()


def pelve_curves(curves: Mapping[str, pd.Series]) -> Figure:
    """Figure 3: a panel for each family of laws."""
    fig, axes = figure(1, 3, xlabel="level ε")
    for ax, family in zip(axes, ["N", "t", "LN"], strict=True):
        members = {name: curve for name, curve in curves.items() if name.startswith(family)}
        _against_e(ax, members)
    axes[0].set(title="Normal", ylabel="PELVE")
    axes[1].set(title="Student's t")
    axes[2].set(title="Lognormal")
    return fig


def two_peaks(x: np.ndarray, density: np.ndarray, curve: pd.Series) -> Figure:
    """Figure 12."""
    fig, (left, right) = figure(1, 2, size=(9.6, 3.3))
    left.fill_between(x, density, color=GREY, alpha=0.4)
    left.set(xlabel="loss", ylabel="density", title="A density with two peaks")
    right.plot(curve, color=PELVE)
    right.set(xlabel="level ε", ylabel="PELVE", title="Its PELVE falls, and then rises")
    return fig


def inverse_hazards(curves: Mapping[str, pd.Series]) -> Figure:
    """Figure 13, and the slopes, which show the bends that the curves hide."""
    fig, axes = figure(2, 3, size=(11, 5.8))
    panels = [["GPD(0.5)", "N", "t(2)"], ["LN(0.2)"], ["LN(1)"]]
    for (above, below), names in zip(axes.T, panels, strict=True):
        for name in names:
            curve = curves[name].sort_index().loc[:8]
            above.plot(curve, color=color(name), label=name)
            slope = np.gradient(curve, curve.index, edge_order=2).round(9)
            below.plot(curve.index, slope, color=color(name))
        above.legend(loc="upper right" if names == ["LN(0.2)"] else "upper left")
        below.set_xlabel("loss x")
    axes[0, 0].set(ylabel="1 / η(x)", title="The inverse hazard rate")
    axes[1, 0].set(ylabel="slope of 1 / η", title="It is convex where its slope rises")
    return fig


def far_tail(curves: pd.DataFrame) -> Figure:
    """PELVE against the number of zeros in the level."""
    fig, ax = figure(xlabel="k, for the level 10⁻ᵏ", ylabel="PELVE", xscale="log")
    _against_e(ax, curves)
    ax.set_xticks([2, 5, 10, 30, 100, 300], labels=[2, 5, 10, 30, 100, 300])
    ax.minorticks_off()
    ax.set_title("Normal and lognormal laws, far into the tail")
    return fig


def table_3_gaps(gaps: pd.Series) -> Figure:
    """A bar for each printed cell, in units of its last digit."""
    xlabel = "printed less computed, in units of the fourth decimal"
    fig, ax = figure(
        left=1.45, xlabel=xlabel, title="Rounding explains the bars inside the grey band"
    )
    names = [f"{name} at {level:g}" for level, name in gaps.index]
    ax.axvspan(-0.5, 0.5, color="0.85")
    bars = ax.barh(names, gaps * 1e4, color=[color(name) for _, name in gaps.index])
    ax.bar_label(bars, [f"{gap:+.1f}" if abs(gap) > 0.5 else "" for gap in gaps * 1e4], padding=3)
    ax.margins(x=0.12)
    ax.invert_yaxis()
    ax.grid(False, axis="y")
    return fig


def cantor(var: pd.Series, z: pd.Series, marked: Mapping[str, tuple[float, float]]) -> Figure:
    """Example 5."""
    fig, (left, right) = figure(1, 2, size=(9.6, 3.5), xlabel="level y")
    left.plot(var, color=VAR)
    left.set(ylabel="VaR", title="The Cantor law")
    right.plot(z, color=PELVE)
    for text, point in marked.items():
        right.plot(*point, "o", color=PELVE)
        write(right, text, point, PELVE, (5, 2))
    right.set(xscale="log", xlim=(0.01, 1.8), ylabel="z = 1 / dual PELVE")
    right.set_xticks([1 / 81, 1 / 27, 1 / 9, 1 / 3, 1], ["1/81", "1/27", "1/9", "1/3", "1"])
    right.set_title("Its curve repeats itself all the way to 0")
    right.minorticks_off()
    return fig


def side_remarks(hazards: Mapping[float, pd.Series], slope: pd.Series) -> Figure:
    """The gamma laws' hazard rates, and the function i of Example 6."""
    fig, (left, right) = figure(1, 2, size=(9.6, 3.3), xlabel="x")
    for shape, hazard in hazards.items():
        left.plot(hazard, color=OTHER_LAW)
        write(left, f"gamma({shape})", (hazard.index[40], hazard.iloc[40]), BLACK, (4, -4))
    left.set(ylabel="hazard rate η(x)", title="The hazard rate of gamma(3) starts out convex")
    right.plot(slope, color=color("N"))
    right.set(ylabel="I′(−x)", title="For the normal law, I′(−x) decreases")
    return fig
