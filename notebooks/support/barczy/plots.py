"""The figures of notebooks 08 and 09. They draw, and compute no PELVE.

A colour stands for an order: blue for 1, vermilion for 2 (in notebook 09, the chosen order), and
green for 3. Orange is VaR, and data are grey. Laws and tails are told apart by their labels.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

from pelve.study import style
from support.barczy.periods import day
from support.layout import date_axis, legend_below, panels, power_of_ten, write

_GREY, _SECOND, _VAR = (style.COLORS[key] for key in ("reference", "pelve2", "var"))
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TAIL_NAMES = {"gain": "Gains", "loss": "Losses"}
_REFERENCE: dict[str, Any] = {"linestyle": "--", "linewidth": 1}


def name(order: int, measure: str = "PELVE") -> str:
    """A measure's name with its order as a subscript; order 1 has none."""
    return measure if order == 1 else measure + str(order).translate(_SUBSCRIPTS)


def definition(shortfalls: pd.DataFrame, var: float, pelves: Mapping[int, float]) -> Figure:
    """The weights of ES, and where ES (by multiplier, a column per order) falls to VaR."""
    fig, (left, right) = panels(1, 2)
    share = np.linspace(0, 1, 101)
    for (order, curve), colour in zip(shortfalls.items(), style.PALETTE, strict=False):
        left.plot(share, order * (1 - share) ** (order - 1), color=colour, label=name(order, "ES"))
        right.plot(curve, color=colour, label=f"{name(order, 'ES')}(cε)")
        right.plot(pelves[order], var, "o", color=colour, zorder=3)
        value = f"{pelves[order]:.2f}"
        write(right, value, (pelves[order], var), colour, (-2, -4), size=9)
    right.axhline(var, color=_VAR, label="VaR(ε)")
    left.set(title="A higher order weighs the worst losses more", ylabel="weight")
    left.set_xlabel("place u in the tail (0 is the worst loss)")
    right.set(title="PELVE is where ES has fallen to VaR", xlabel="multiplier c")
    right.set_ylabel("capital (standard deviations)")
    left.legend()
    right.legend()
    return fig


def curves_to_their_end(curves: Mapping[str, pd.Series]) -> Figure:
    """PELVE_2 curves by level, each ending on the hyperbola 1 / level."""
    fig, ax = panels(xlabel="level ε", ylabel=name(2), title="Each curve ends on 1 / ε")
    _labelled(ax, curves)
    levels = np.linspace(1 / ax.get_ylim()[1], ax.get_xlim()[1], 200)
    ax.plot(levels, 1 / levels, color=_GREY, scalex=False, scaley=False, zorder=1, **_REFERENCE)
    return fig


def excess(curves: Mapping[float, pd.Series], constants: Mapping[float, float], q: float) -> Figure:
    """PELVE_2 by level for each shape, and its departure from Proposition 5.8's constant."""
    fig, (left, right) = panels(1, 2, foot=0.9)
    labels = {kappa: f"κ = {kappa:g}".replace("-", "−") for kappa in curves}
    departures = {}
    for kappa, c in constants.items():
        stated = left.hlines(c, 0, q / c, color="0.85", linewidth=9, zorder=1)
        curve = curves[kappa]
        departures[labels[kappa]] = (100 * (curve / c - 1)).set_axis(curve.index * c / q)
    _labelled(left, {labels[kappa]: curve for kappa, curve in curves.items()})
    _labelled(right, departures)
    right.axvspan(0, 1, color="0.85", zorder=0)
    left.set(title="One constant for each shape", xlabel="level ε", ylabel=name(2))
    right.set(title="The body has a say only past the stated range")
    right.set(xlabel="level, as a multiple of the range's end", ylabel="above the constant (%)")
    fig.legend([stated], ["the range of levels that the paper states"], loc="outside lower center")
    return fig


def convergence(curves: pd.DataFrame, limit: float) -> Figure:
    """PELVE_2 by level (a column per law), and its distance from the limit."""
    fig, (left, right) = panels(1, 2, xlabel="level ε", xscale="log")
    for (label, curve), dashes in zip(curves.items(), ("-", "-.", ":"), strict=True):
        left.plot(curve, color=_SECOND, linestyle=dashes, label=label)
        right.plot((curve / limit - 1).abs().clip(lower=1e-8), color=_SECOND, linestyle=dashes)
    left.axhline(limit, color=_GREY, label="Pareto value", **_REFERENCE)
    left.set(title="Three laws, one limit", ylabel=name(2))
    right.set(
        title="Distance from the limit", ylabel="relative gap (cut off at 10⁻⁸)", yscale="log"
    )
    for axis in left.xaxis, right.xaxis, right.yaxis:
        axis.set(major_locator=LogLocator(numticks=7), minor_locator=NullLocator())
        axis.set_major_formatter(lambda x, _: power_of_ten(np.log10(x)))
    left.legend()
    return fig


def histogram(estimates: pd.Series, truth: float) -> Figure:
    """Figure 1: finite estimates, the normal density fitted to them, and the true value."""
    fig, ax = panels(xlabel=f"estimate of {name(2)}", ylabel="density")
    ax.hist(estimates, 50, density=True, histtype="stepfilled", color="0.78", label="estimates")
    x, spread = np.linspace(estimates.min(), estimates.max(), 300), estimates.std()
    density = np.exp(-(((x - estimates.mean()) / spread) ** 2) / 2) / (spread * np.sqrt(2 * np.pi))
    ax.plot(x, density, color=_SECOND, label="fitted normal density")
    ax.axvline(truth, color=style.COLORS["empirical"], label="true value", **_REFERENCE)
    ax.set_title(
        f"Estimates of {truth:.3f}: mean {estimates.mean():.3f}, standard deviation {spread:.3f}"
    )
    ax.legend()
    style.stand_in(fig, "Simulated data")
    return fig


def returns(gain: pd.Series, first: pd.Index, second: pd.Index) -> Figure:
    """Daily returns, with a bar above them for each of the two periods."""
    title = "The returns, and the days that each period takes"
    fig, ax = panels(size=(9.6, 3.2), xlabel="date", ylabel="return (%)", title=title)
    ax.vlines(gain.index, 0, gain, color="0.35", linewidth=0.9)
    step = 0.12 * (gain.max() - gain.min())
    for label, days, rank in (("(i)", first, 2), ("(ii)", second, 1)):
        height = gain.max() + rank * step
        ax.plot(days[[0, -1]], [height, height], "|-", color=style.COLORS["empirical"])
        write(ax, f"period {label}", (days[-1], height), "black", (-4, 2), size=9)
    ax.set_ylim(top=gain.max() + 3 * step)
    date_axis(ax)
    return fig


def level_curves(
    periods: Mapping[str, pd.DataFrame], tail: str, exponential: Mapping[int, float]
) -> Figure:
    """Figure 2: a panel per period, of PELVE by level with a column per order."""
    fig, axes = panels(1, 2, gap=0.06, sharex=True, sharey=True, xlabel="level ε")
    for ax, (title, curves) in zip(axes, periods.items(), strict=True):
        for order, curve in curves.items():
            ax.plot(curve, ".", markersize=3, color=_colour(order), label=name(order))
            ax.axhline(exponential[order], color=_colour(order), **_REFERENCE)
        ax.plot([], color=_GREY, label="exponential law", **_REFERENCE)
        ax.set_title(f"{_TAIL_NAMES[tail]}, {title}")
    axes[0].set_ylabel("multiplier")
    axes[1].legend(markerscale=3, loc="upper right")
    return fig


def rolling(tails: Mapping[str, pd.DataFrame], episode: pd.Index) -> Figure:
    """Figure 3: a panel per tail, of rolling PELVE with a column per order, and its peak."""
    size = (9.6, 1.4 + 2.2 * len(tails))
    fig, axes = panels(len(tails), size=size, foot=0.9, sharex=True, sharey=True)
    for ax, (tail, curves) in zip(np.ravel(axes), tails.items(), strict=True):
        for order, curve in curves.items():
            ax.plot(curve, linewidth=0.9, color=_colour(order), label=name(order))
        if len(episode):
            label = f"{day(episode[0])} to {day(episode[-1])}"
            ax.axvspan(episode[0], episode[-1], color="0.85", zorder=0, label=label)
        peak = curve.round(9).idxmax()
        ax.plot(peak, curve[peak], "o", color=_colour(order))
        title = f"{_TAIL_NAMES[tail]}: {name(order)} peaks at {curve[peak]:.2f} on {day(peak)}"
        ax.set(title=title, ylabel="multiplier")
    ax.set_xlabel("last day of the window")
    date_axis(ax)
    legend_below(fig, ax)
    return fig


def largest_moves(
    window: pd.DataFrame, var: pd.Series, pelve: pd.Series, order: int, count: int
) -> Figure:
    """The largest gains and losses of one window, against their VaR."""
    fig, axes = panels(1, 2, size=(9.6, 3.3), gap=0.06, sharey=True, xlabel="rank in the window")
    for ax, (tail, moves) in zip(axes, window.items(), strict=True):
        top = moves.nlargest(count)
        ax.bar(np.arange(1, len(top) + 1), top, color=np.where(top > var[tail], "0.35", "0.75"))
        ax.axhline(var[tail], color=_VAR)
        write(ax, "VaR", (len(top), var[tail]), _VAR, (0, 3), ha="right", size=9)
        ax.locator_params(axis="x", integer=True)
        title = f"{_TAIL_NAMES[tail]}: {name(order)} is {pelve[tail]:.2f}"
        ax.set(title=title, xlim=(0.3, len(top) + 0.7))
    axes[0].set_ylabel("size of the move (%)")
    return fig


def bands(periods: Mapping[str, Any], order: int, exponential: float) -> Figure:
    """A row per period and a column per tail, of PELVE by level with its confidence band."""
    fig, axes = panels(2, 2, foot=0.9, gap=0.06, sharex=True, sharey=True)
    ends = np.concatenate([np.ravel(part) for band in periods.values() for part in band])
    top = 1.1 * np.quantile(np.append(ends[np.isfinite(ends)], exponential), 0.995)
    for row, (title, (estimate, low, high)) in zip(axes, periods.items(), strict=True):
        for ax, tail in zip(row, estimate, strict=True):
            shown, colour = np.isfinite(estimate[tail]), _colour(order)
            lower, upper = low[tail][shown], high[tail][shown].clip(upper=top)
            band = ax.fill_between(lower.index, lower, upper, color=colour, alpha=0.2, linewidth=0)
            (line,) = ax.plot(estimate[tail], color=colour)
            benchmark = ax.axhline(exponential, color=colour, **_REFERENCE)
            ax.set(title=f"{_TAIL_NAMES[tail]}, {title}", ylim=(1, top))
            ax.set(xlabel="level ε", ylabel=name(order))
            ax.label_outer()
    names = ["estimate", "confidence band", "exponential law"]
    fig.legend([line, band, benchmark], names, loc="outside lower center", ncols=3)
    return fig


def _labelled(ax: Axes, curves: Mapping[str, pd.Series]) -> None:
    """Curves of PELVE_2, each named at its end. Names that would collide move up."""
    for curve in curves.values():
        ax.plot(curve, color=_SECOND, marker="o", markevery=[-1])
    ax.set_xlim(0, 1.2 * ax.get_xlim()[1])
    height, line = -np.inf, 0.05 * np.ptp(ax.get_ylim())
    for label, curve in sorted(curves.items(), key=lambda item: item[1].iloc[-1]):
        height = max(curve.iloc[-1], height + line)
        write(ax, label, (curve.index[-1], height), "black", (9, 0), size=9, annotation_clip=False)


def _colour(order: int) -> str:
    return style.COLORS["pelve"] if order == 1 else _SECOND
