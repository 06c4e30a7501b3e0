"""The drawings that the five notebooks repeat."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import pelve as pv
from pelve._checks import Floats
from pelve.study import style
from support.assa.models import Example
from support.assa.routes import area


def admissible(ax: Axes, e1: float, e2: float) -> None:
    """Figure 4: the five cases in the plane of (c₁, c₂)."""
    ratio, right, top, colors = e2 / e1, 1 / e1, 1 / e2, style.PALETTE
    ax.plot(1, 1, "o", color=colors[6], markersize=8, zorder=5, label="Case 1")
    ax.plot([1, 1], [1, top], color=colors[2], linewidth=3, label="Case 2")
    ax.plot([ratio, right], [1, top], color=colors[1], linewidth=3, label="Case 3")
    ax.fill([1, ratio, ratio, 1], [1, 1, top, top], color=colors[5], alpha=0.45, label="Case 4")
    ax.fill([ratio, right, ratio], [1, top, top], color=colors[3], alpha=0.45, label="Case 5")
    ax.plot([1, ratio], [1, 1], ":", color=colors[4], linewidth=3, label="in Δ, but impossible")
    ax.set_xticks(
        [1, ratio, right],
        ["1", rf"$\varepsilon_2/\varepsilon_1$ = {ratio:g}", rf"$1/\varepsilon_1$ = {right:g}"],
    )
    ax.set_yticks([1, top], ["1", rf"$1/\varepsilon_2$ = {top:g}"])
    ax.legend(loc="lower right")


def constraints(ax: Axes, law: Any, levels: Any, pelves: Any) -> None:
    """A quantile function where it matters, with each constraint as a bar from ε to c ε."""
    levels, reaches = np.asarray(levels), np.multiply(levels, pelves)
    grid = np.linspace(levels[0] / 4, reaches[-1], 400)
    grid = np.union1d(grid, [knot for knot in law.knots if grid[0] < knot < grid[-1]])
    ax.plot(grid, law.isf(grid), color=style.COLORS["calibrated"], label="VaR")
    var = law.isf(levels)
    ax.hlines(var, levels, reaches, color=style.COLORS["reference"], linestyle=":", linewidth=1)
    ax.plot(levels, var, "o", color=style.COLORS["var"], label=r"VaR at $\varepsilon_i$")
    es = pv.expected_shortfall(law, np.minimum(reaches, 1))
    ax.plot(reaches, es, "s", color=style.COLORS["es"], label=r"ES at $c_i \varepsilon_i$")
    ax.set_xlim(left=0)


def validation(example: Example, law: Any, levels: Floats, known: Floats) -> Figure:
    """Figures 8 to 11: the solution beside the known one, and both sides of equation (3)."""
    fig, (left, right) = style.figure(1, 2, xlabel="level y")
    solid = {"color": style.COLORS["calibrated"], "linewidth": 3}
    dashed = {"color": "black", "linestyle": "--", "linewidth": 1.2}
    left.plot(levels, law.isf(levels), label="method of steps", **solid)
    left.plot(levels, known, label=example.formula, **dashed)
    left.set(ylabel="f(y), the VaR at level y", title=f"z(y) = {example.name}")
    right.plot(levels, area(law.isf, levels), label="integral of f from 0 to y", **solid)
    right.plot(levels, levels * law.isf(example.z(levels) * levels), label="y f(z(y) y)", **dashed)
    right.set(ylabel="level × loss", title="The two sides of equation (3)")
    left.legend()
    right.legend()
    return fig


def empirical(ax: Axes, sample: Any, end: float, *, start: float = 0.0) -> None:
    """The empirical quantile function between two levels, as steps."""
    edges = np.unique(np.clip(np.arange(len(sample) + 1) / len(sample), start, end))
    values = pv.value_at_risk(sample, (edges[:-1] + edges[1:]) / 2)
    color = style.COLORS["empirical"]
    ax.stairs(values, edges, baseline=None, color=color, linewidth=1, label="empirical")
    ax.locator_params("x", nbins=7)


def calibrated(ax: Axes, law: Any, levels: Sequence[float], start: float, **line: Any) -> None:
    """A calibrated quantile function as far as it is pinned, with dots at its levels."""
    grid = np.union1d(np.geomspace(start, law.pinned_level, 400), levels)
    line = {"color": style.COLORS["calibrated"], "label": "calibrated"} | line
    marker = "o" if len(levels) else ""
    ax.plot(grid, law.isf(grid), marker=marker, markevery=np.isin(grid, levels), **line)


def against(ax: Axes, x: Any, y: Any, **points: Any) -> None:
    """A scatter plot with the line on which the two are equal."""
    points.setdefault("markersize", 4)
    ax.plot(x, y, "o", color=style.COLORS["calibrated"], **points)
    ax.locator_params("x", nbins=5)
    ends = [min(np.min(x), np.min(y)), np.max(x)]
    ax.plot(ends, ends, color=style.COLORS["reference"], linewidth=1, zorder=1, label="equal")


def constructions(ax: Axes, costs: Any, law: Any, levels: Sequence[float]) -> None:
    """A calibrated law beside the general method's, and beside Remark 1's Pareto curve."""
    e1, e2 = min(levels), max(levels)
    start, c1 = e1 / 2, pv.pelve(costs, e1)
    empirical(ax, costs, law.pinned_level, start=start)
    calibrated(ax, law, levels, start, label=law.construction)
    var = {level: float(pv.value_at_risk(costs, level)) for level in (e1, e2)}
    if c1 * e1 > e2 and var[e1] > var[e2]:
        pareto, color = pv.calibrate(e1, c1, var=var), style.COLORS["printed"]
        label = "Pareto curve through the two VaRs"
        calibrated(ax, pareto, [], start, color=color, linestyle="--", label=label)
    if law.construction != "general":
        general, color = pv.calibrate_sample(costs, levels), style.PALETTE[2]
        calibrated(ax, general, [], start, color=color, linewidth=1.2, label="general method")
    ax.legend()
