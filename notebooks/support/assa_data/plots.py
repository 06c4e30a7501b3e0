"""The figures. Black is the sample, blue a calibrated law, and green a fitted tail."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

import pelve as pv
from pelve.study import style
from support.assa_data.checks import median_range, step_middles
from support.assa_data.dental import Pair
from support.layout import date_axis

SAMPLE, CALIBRATED, PRINTED = (
    style.COLORS[name] for name in ("empirical", "calibrated", "printed")
)
GUIDE, WRONG, FITTED, GENERAL = style.COLORS["reference"], *style.PALETTE[1:4]
PARETO = style.PALETTE[5]
LEVEL = "level ε"


def _steps(ax: Axes, sample: Any, start: float, end: float) -> None:
    """The empirical quantile function between two levels."""
    edges = np.unique(np.clip(np.arange(len(sample) + 1) / len(sample), start, end))
    values = pv.value_at_risk(sample, (edges[:-1] + edges[1:]) / 2)
    corners = np.repeat(edges, 2)[1:-1], np.repeat(values, 2)
    ax.plot(*corners, color=SAMPLE, linewidth=1, label="empirical")
    ax.locator_params(nbins=7)


def _curve(ax: Axes, law: Any, start: float, dots: Sequence[float] = (), **line: Any) -> None:
    """A calibrated quantile function as far as it is pinned, with dots at some levels."""
    grid = np.union1d(np.geomspace(start, law.pinned_level, 400), dots)
    line = {"color": CALIBRATED, "label": f"calibrated ({law.construction})"} | line
    marker = "o" if len(dots) else ""
    ax.plot(grid, law.isf(grid), marker=marker, markevery=np.isin(grid, dots), **line)


def _against(ax: Axes, x: Any, y: Any, **points: Any) -> None:
    """A scatter plot with the line on which the two are equal."""
    points.setdefault("markersize", 4)
    ax.plot(x, y, "o", color=CALIBRATED, **points)
    ax.locator_params(nbins=5)
    ends = [min(np.min(x), np.min(y)), np.max(x)]
    ax.plot(ends, ends, color=GUIDE, linewidth=1, zorder=1, label="equal")
    ax.legend(loc="upper left")


def quantiles(
    samples: Mapping[str, Any],
    laws: Mapping[str, Any],
    levels: Sequence[float],
    unit: str,
    *,
    tail: float = 0,
) -> Figure:
    """Figures 1 and 15: a panel for each sample and its law, with the levels to `tail` shaded."""
    fig, axes = style.figure(1, len(samples), xlabel=LEVEL, ylabel=f"VaR ({unit})")
    for ax, (name, sample) in zip(np.ravel(axes), samples.items(), strict=True):
        _steps(ax, sample, 0, laws[name].pinned_level)
        _curve(ax, laws[name], 0.5 / len(sample), levels)
        if tail:
            ax.axvspan(0, tail, color="0.93", zorder=0, label="the part to simulate")
        ax.set_title(f"{style.literal(name)}: the sample and its calibrated law")
        ax.legend(loc="upper right")
    return fig


def rolling(es: pd.DataFrame, level: float, name: str) -> Figure:
    """Figure 2: ES by window, from the columns "empirical", "calibrated" and "with e"."""
    fig, (series, scatter, gaps) = style.figure(1, 3, size=(11, 3.6))
    unit = f"ES at {level:g} (daily log loss, %)"
    for column, color in {"empirical": SAMPLE, "calibrated": CALIBRATED}.items():
        series.plot(es[column], color=color, linewidth=1, label=column)
    series.set(ylabel=unit, title=f"{style.literal(name)}: ES in each window")
    _against(scatter, es.empirical, es.calibrated, markersize=2.5, alpha=0.4, label="one window")
    scatter.set(xlabel=f"empirical {unit}", ylabel="calibrated", title="One against the other")
    lines = {"with e": (WRONG, "PELVE replaced by e"), "calibrated": (CALIBRATED, "calibrated")}
    for column, (color, label) in lines.items():
        gaps.plot(es[column] / es.empirical - 1, color=color, linewidth=1, label=label)
    gaps.axhline(0, color=SAMPLE, linewidth=1)
    gaps.set(ylabel="above the empirical ES", title="The relative gap")
    gaps.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    for ax in (series, gaps):
        if isinstance(es.index, pd.DatetimeIndex):
            date_axis(ax, minticks=3, maxticks=6)
        ax.set_xlabel("last day of the window")
        ax.legend()
    return fig


def recovered(laws: Mapping[Pair, Any], empirical: pd.Series, printed_end: float) -> Figure:
    """Figure 14 without its data: the recovered laws, and the printed empirical Range-VaR."""
    fig, axes = style.figure(1, 2, xlabel=LEVEL, ylabel="VaR (dollars)")
    lower, upper = (empirical.index.get_level_values(name) for name in ("lower", "upper"))
    for ax, (pair, law) in zip(axes, laws.items(), strict=True):
        _curve(ax, law, 0.005, pair, label="calibrated, from recovered inputs")
        ax.hlines(empirical, lower, upper, color=SAMPLE, label="empirical Range-VaR, as printed")
        ax.set_title(f"Dental expenditure, calibrated at {pair}")
        ax.locator_params(nbins=5)
    end = next(iter(laws.values())).pinned_level
    for name, level, color in [("printed", printed_end, PRINTED), ("recovered", end, CALIBRATED)]:
        axes[0].axvline(level, color=color, linestyle=":")
        place = {"transform": axes[0].get_xaxis_transform(), "ha": "right", "va": "top"}
        axes[0].text(level - 0.002, 0.97, f"{name}\nend\n{round(level, 5)}", color=color, **place)
    axes[1].legend(loc="upper right")
    return fig


def constructions(
    panels: Mapping[str, tuple[Any, Any, Sequence[float]]], unit: str, *, pareto: bool = False
) -> Figure:
    """For each title's (sample, law, levels): the law beside the general method's.

    `pareto` adds the curve that Remark 1 would follow up to c₁ε₁.
    """
    fig, axes = style.figure(1, len(panels), xlabel=LEVEL, ylabel=f"VaR ({unit})")
    for ax, (title, (sample, law, levels)) in zip(np.ravel(axes), panels.items(), strict=True):
        e1, e2, pelves = min(levels), max(levels), np.asarray(pv.pelve(sample, sorted(levels)))
        _steps(ax, sample, e1 / 2, law.pinned_level)
        _curve(ax, law, e1 / 2, levels)
        var = {level: float(pv.value_at_risk(sample, level)) for level in (e1, e2)}
        if var[e1] > var[e2] and law.construction != "general":
            general = pv.calibrate(sorted(levels), pelves, var=var)
            _curve(ax, general, e1 / 2, color=GENERAL, linewidth=1.2, label="general method")
        if var[e1] > var[e2] and pareto and pelves[0] * e1 > e2:
            label = "Pareto curve up to c₁ε₁"
            curve = pv.calibrate(e1, pelves[0], var=var)
            _curve(ax, curve, e1 / 2, color=PARETO, linestyle="--", label=label)
        ax.set_title(f"{style.literal(title)}: the constructions")
        ax.legend(loc="upper right")
    return fig


def contest(errors: pd.DataFrame, level: float) -> Figure:
    """Each method's median error by source, with its Monte Carlo range; a panel per measure."""
    fig, axes = style.figure(1, 3, size=(11, 4.2), sharey=True, xlabel="median relative error")
    sources = list(errors.index.unique("source"))
    looks = [(SAMPLE, "o", -0.2), (CALIBRATED, "s", 0), (FITTED, "D", 0.2)]
    for ax, (measure, rows) in zip(axes, errors.groupby("measure", sort=False), strict=True):
        for method, (color, marker, shift) in zip(errors, looks, strict=True):
            values = rows[method].clip(upper=1).groupby("source", sort=False)
            heights = np.arange(len(sources)) + shift
            ax.hlines(heights, *np.transpose([median_range(v) for _, v in values]), color=color)
            ax.plot(values.median(), heights, marker, color=color, label=method)
        ax.set(title=f"{measure} at level {level:g}", xlim=(0, None))
        ax.locator_params("x", nbins=5, steps=[1, 2, 5, 10])
        ax.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    axes[0].set_yticks(range(len(sources)), sources)
    axes[0].invert_yaxis()
    fig.legend(*axes[0].get_legend_handles_labels(), loc="outside upper right", ncols=3)
    style.stand_in(fig, "Samples simulated from the named laws, or redrawn from the named data")
    return fig


def simulated_against_real(
    simulated: Mapping[str, Any], real: Mapping[str, Any], unit: str
) -> Figure:
    """Figure 16: a QQ plot for each group."""
    fig, axes = style.figure(
        1, len(real), xlabel=f"real cost ({unit})", ylabel=f"simulated cost ({unit})"
    )
    for ax, (name, costs) in zip(np.ravel(axes), real.items(), strict=True):
        pair = (pv.value_at_risk(x, step_middles(costs, 1)) for x in (costs, simulated[name]))
        _against(ax, *pair, label="costs of equal rank")
        ax.set_title(f"{style.literal(name)}: simulated against real")
    return fig


def group_against_group(simulated: Mapping[str, Any], unit: str) -> Figure:
    """Figure 17: a QQ plot of the first group's draws against the second's."""
    (one, ys), (other, xs) = ((style.literal(name), x) for name, x in simulated.items())
    fig, ax = style.figure(xlabel=f"{other} ({unit})", ylabel=f"{one} ({unit})")
    _against(ax, np.sort(xs), np.sort(ys), label="simulated costs of equal rank")
    ax.set_title("A bend points to the axis of the heavier tail")
    return fig
