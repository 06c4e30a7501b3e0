"""The pictures of notebook 11.

Blue is an expected score or identification function, pink a printed formula that we question,
and a dotted grey line the true value.
"""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pelve.study import style
from support.fissler.expectation import Expectation, Floats
from support.layout import legend_below, panels

SCORE, LOWEST = style.PALETTE[:2]
PRINTED, GREY = style.COLORS["printed"], style.COLORS["reference"]
EXCESS = "expected score less that of the truth"


def landscapes(cases: Mapping[str, tuple[Any, Callable[..., Any], Any]]) -> Figure:
    """Contours of expected scores, three to a row. A panel is a law, a score and the truth."""
    fig, axes = panels(len(cases) // 3, 3, foot=0.9, gap=0.14)
    for ax, (title, panel) in zip(axes.flat, cases.items(), strict=True):
        _landscape(ax, *panel)
        ax.set_title(title)
    for ax in axes.flat[-3:]:
        ax.set_xlabel("forecast v of VaR")
    for ax in axes.flat[::3]:
        ax.set_ylabel("forecast x of the tail measure")
    legend_below(fig, ax)
    return fig


def first_components(v: Floats, light: Floats, atom: Floats, level: float) -> Figure:
    """F(v) - p near its zero, for a continuous law and for one with atoms."""
    limits = (max(-3 * level, level - 1.05), 1.2 * level)
    fig, (left, right) = panels(
        1, 2, gap=0.06, sharey=True, xlabel="forecast v of VaR", ylim=limits
    )
    left.plot(v, light, color=SCORE)
    left.set(title="light law: it passes through zero", ylabel="expected first component, F(v) − p")
    right.plot(v, np.where(np.diff(atom, prepend=atom[0]) > 1e-9, np.nan, atom), color=SCORE)
    right.set_title(f"atom law: its least distance from zero is {abs(atom).min():.3f}")
    for ax in left, right:
        ax.axhline(0, color=GREY, linewidth=0.8)
    return fig


def order_sensitivity(fixed: Mapping[str, pd.DataFrame], best: Mapping[str, pd.Series]) -> Figure:
    """For each law, the expected score against VaR, over its true value."""
    fig, axes = panels(1, 3, foot=0.9, xlabel="forecast of VaR over the true VaR")
    for ax, name in zip(axes, fixed, strict=True):
        for (factor, curve), line in zip(fixed[name].items(), ["--", "-", "-."], strict=True):
            ax.plot(curve, line, color=SCORE, label=f"x = {factor:g} × its true value")
        ax.plot(best[name], ".", color="black", label="best x")
        _true_value(ax, 1)
        ax.set_title(f"{name} law")
    axes[0].set_ylabel("expected score")
    legend_below(fig, ax)
    return fig


def tail_scores(found: pd.DataFrame, distance: Callable[[Floats], Floats], truth: float) -> Figure:
    """Two scores of a tail against the forecast's tail index, on the distance that they measure."""
    title = "Both scores measure the distance from the true tail"
    fig, ax = panels(xlabel="tail index of the forecast", title=title)
    indices = np.linspace(found.index[0], found.index[-1], 200)
    ax.plot(indices, distance(indices), color=GREY, label="squared distance between the tails")
    for (name, points), mark in zip(found.items(), "o+", strict=True):
        ax.plot(points, mark, color=SCORE, fillstyle="none", markersize=9, label=name)
    _true_value(ax, truth)
    ax.set_ylabel(EXCESS)
    ax.legend()
    return fig


def example_5_2(derived: pd.Series, displayed: pd.Series, truth: float) -> Figure:
    """The expected score that (5.1) gives, and the one that the example displays."""
    title = "A constant apart, and least at the same point"
    fig, ax = panels(xlabel="forecast x", ylabel="expected score", title=title)
    ax.plot(derived, color=SCORE, label="equation (5.1)")
    ax.plot(displayed, color=PRINTED, label="as displayed in Example 5.2")
    _true_value(ax, truth)
    ax.legend()
    return fig


def section_6(first: pd.Series, second: pd.Series, signed: pd.Series, printed: pd.Series) -> Figure:
    """Expected scores less the truth's: two forms of the left tail's, and two of the body's."""
    fig, (left, middle, right) = panels(1, 3, size=(11, 4.3), foot=1.05, gap=0.25)
    xlabel = "forecast of the left tail's mean\nover its true value"
    left.plot(first, color=SCORE)
    left.set(title="Theorem 6.1, first form", xlabel=xlabel, ylabel=EXCESS)
    middle.set(title="Theorem 6.1, second form", xlabel=xlabel)
    right.plot(signed, color=SCORE, linewidth=3, label="first form, or difference of indicators")
    right.set(title="Theorem 6.2", xlabel="from the true quantiles (0)\nto the two swapped (1)")
    arrow: dict[str, Any] = {"textcoords": "offset points", "arrowprops": {"arrowstyle": "->"}}
    right.annotate("the forecasts cross", (0.5, signed.loc[0.5]), (-80, 30), **arrow)
    for ax, curve in (middle, second), (right, printed):
        ax.plot(curve, color=PRINTED, label="the printed formula in question")
        shade: dict[str, Any] = {"color": PRINTED, "alpha": 0.3, "linewidth": 0}
        ax.fill_between(curve.index, curve.clip(upper=0), label="beats the truth", **shade)
    for ax, truth in (left, 1), (middle, 1), (right, 0):
        ax.axhline(0, color=GREY, linewidth=0.8)
        _true_value(ax, truth)
    legend_below(fig, right)
    return fig


def _landscape(ax: Axes, law: Any, score: Callable[..., Any], truth: Any) -> None:
    """Each contour encloses a further tenth of the picture."""
    var, value = np.outer(truth, np.linspace(0.6, 1.6, 21))
    height = Expectation(law)(score, var, value[:, None])
    levels = np.unique(np.quantile(height, [0, 0.005, 0.03, *np.linspace(0.1, 1, 10)]))
    shades = np.linspace(0.55, 1, len(levels) - 1)
    ax.contourf(var, value, height, levels, colors=[(s, (s + 1) / 2, 1) for s in shades])
    ax.contour(var, value, height, levels, colors="0.45", linewidths=0.4, linestyles="solid")
    row, column = np.unravel_index(np.argmin(height.round(12)), height.shape)
    ax.plot(*truth, "+", color="black", markersize=13, label="true value")
    ring: dict[str, Any] = {"color": LOWEST, "fillstyle": "none", "markersize": 9, "clip_on": False}
    ax.plot(var[column], value[row], "o", mew=1.6, label="lowest point", **ring)
    ax.grid(False)
    ax.locator_params(nbins=5)


def _true_value(ax: Axes, x: float) -> None:
    ax.axvline(x, color=GREY, linestyle=":", label="true value")
