"""The figures of the two notebooks on Barczy, Nedényi and Sütő. They draw, and compute no PELVE."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure
from scipy import stats

from pelve._inference import Interval
from pelve.study import style
from support.barczy.formulas import exponential_pelve

_GREY = style.COLORS["reference"]
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TAIL_NAMES = {"gain": "Gains", "loss": "Losses"}


def name(order: int, measure: str = "PELVE") -> str:
    """A measure's name with its order as a subscript; order 1 has none."""
    return measure if order == 1 else measure + str(order).translate(_SUBSCRIPTS)


def definition(shortfalls: pd.DataFrame, var: float, pelves: Mapping[int, float]) -> Figure:
    """The weights of ES, and where ES (by multiplier, a column per order) falls to VaR."""
    fig, (left, right) = style.figure(1, 2)
    share = np.linspace(0, 1, 101)
    for order, curve in shortfalls.items():
        left.plot(share, order * (1 - share) ** (order - 1), label=name(order, "ES"))
        (line,) = right.plot(curve, label=f"{name(order, 'ES')} at level cε")
        right.plot(pelves[order], var, "o", color=line.get_color(), zorder=3)
    right.axhline(var, color=style.COLORS["var"], label="VaR at level ε")
    left.set(title="Weights on the tail", xlabel="u / t (0 is the worst loss)", ylabel="weight")
    right.set(title="Each dot is a PELVE", xlabel="multiplier c")
    right.set_ylabel("capital (standard deviations)")
    left.legend()
    right.legend()
    return fig


def curves_to_their_end(curves: Mapping[str, pd.Series]) -> Figure:
    """PELVE_2 curves by level, each ending on the hyperbola 1 / level."""
    fig, ax = style.figure(xlabel="level ε", ylabel=name(2))
    for label, curve in curves.items():
        ax.plot(curve, marker="o", markevery=[-1], label=label)
    limits = {"xlim": (0, ax.get_xlim()[1]), "ylim": ax.get_ylim()}
    levels = np.linspace(1 / limits["ylim"][1], limits["xlim"][1], 200)
    ax.plot(levels, 1 / levels, "--", color=_GREY, linewidth=1, label="1 / ε")
    ax.set(**limits)
    fig.legend(loc="outside right center")
    return fig


def excess(curves: pd.DataFrame, constants: Mapping[float, float], tail_mass: float) -> Figure:
    """PELVE_2 by level (a column per shape), against the constants of Proposition 5.8."""
    fig, ax = style.figure(xlabel="level ε", ylabel=name(2))
    for kappa, curve in curves.items():
        (line,) = ax.plot(curve, label=f"κ = {kappa:g}".replace("-", "−"))
        ax.axhline(constants[kappa], color=line.get_color(), linestyle=":", linewidth=1)
    heights = np.array(list(constants.values()))
    ax.plot(tail_mass / heights, heights, "k|", markersize=11, label="end of the\nstated range")
    fig.legend(loc="outside right center")
    return fig


def convergence(curves: pd.DataFrame, limit: float) -> Figure:
    """PELVE_2 by level (a column per law), and its distance from the limit."""
    fig, (left, right) = style.figure(1, 2, xlabel="level ε", xscale="log")
    for label, curve in curves.items():
        left.plot(curve, label=label)
        right.plot((curve / limit - 1).abs().clip(lower=1e-10))
    left.axhline(limit, color=_GREY, linestyle="--", linewidth=1, label="Pareto value")
    left.set(title="Three laws, one limit", ylabel=name(2))
    right.set(
        title="Distance from the limit", ylabel="relative gap (cut off at 10⁻¹⁰)", yscale="log"
    )
    left.legend()
    return fig


def histogram(estimates: pd.Series, truth: float) -> Figure:
    """Figure 1: finite estimates, the normal density fitted to them, and the true value."""
    import seaborn as sns  # slow to import, and notebook 09 has no use for it

    fig, ax = style.figure(xlabel=f"estimate of {name(2)}", ylabel="density")
    sns.histplot(
        x=estimates, bins=50, stat="density", color="0.7", ec="white", label="estimates", ax=ax
    )
    x = np.linspace(estimates.min(), estimates.max(), 300)
    density = stats.norm.pdf(x, estimates.mean(), estimates.std())
    ax.plot(x, density, color=style.COLORS["pelve2"], label="fitted normal density")
    ax.axvline(truth, color=style.COLORS["empirical"], linestyle="--", lw=1, label="true value")
    ax.legend()
    style.stand_in(fig, "Simulated data")
    return fig


def returns(gain: pd.Series, later_start: pd.Timestamp) -> Figure:
    """The returns of the first period, with the days that the second lacks marked."""
    fig, ax = style.figure(size=(9.6, 3.0), xlabel="date", ylabel="daily return (%)")
    ax.vlines(gain.index, 0, gain, color=style.COLORS["empirical"], linewidth=0.9)
    ax.axvspan(gain.index[0], later_start, color="0.88", zorder=0, label="in period (i) only")
    _date_axis(ax)
    fig.legend(loc="outside upper right")
    return fig


def level_curves(periods: Mapping[str, pd.DataFrame], tail: str) -> Figure:
    """Figure 2: a panel per period, of PELVE by level with a column per order."""
    fig, axes = style.figure(1, 2, size=(9.6, 4.2), sharex=True, sharey=True, xlabel="level ε")
    for ax, (title, curves) in zip(axes, periods.items(), strict=True):
        for order, curve in curves.items():
            ax.plot(curve, ".", markersize=3, color=_colour(order), label=name(order))
            benchmark = {"color": _colour(order), "linestyle": "--", "linewidth": 1}
            ax.axhline(exponential_pelve(order), label=f"exponential {name(order)}", **benchmark)
        ax.set_title(f"{_TAIL_NAMES[tail]}, {title}")
    axes[0].set_ylabel("multiplier")
    fig.legend(
        *axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=4, markerscale=3
    )
    return fig


def rolling(tails: Mapping[str, pd.DataFrame], start: str, end: str) -> Figure:
    """Figure 3: a panel per tail, of rolling PELVE with a column per order."""
    size = (9.6, 1.4 + 2.4 * len(tails))
    fig, axes = style.figure(len(tails), size=size, sharex=True, sharey=True, ylabel="multiplier")
    for ax, (tail, curves) in zip(np.ravel(axes), tails.items(), strict=True):
        for order, curve in curves.items():
            ax.plot(curve, linewidth=0.9, color=_colour(order), label=name(order))
        if len(days := curves.loc[start:end].index):
            ax.axvspan(days[0], days[-1], color="0.85", zorder=0, label=f"{start} to {end}")
        ax.set_title(_TAIL_NAMES[tail])
    ax.set_xlabel("last day of the window")
    _date_axis(ax)
    fig.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return fig


def largest_moves(window: pd.DataFrame, var: pd.Series, count: int) -> Figure:
    """The largest gains and losses of one window, against their VaR."""
    fig, axes = style.figure(1, 2, size=(9.6, 3.3), sharey=True, xlabel="rank in the window")
    for ax, (tail, moves) in zip(axes, window.items(), strict=True):
        top = moves.nlargest(count)
        ax.bar(np.arange(1, len(top) + 1), top, color=style.COLORS[tail])
        ax.axhline(var[tail], color=style.COLORS["var"], label="VaR")
        ax.locator_params(axis="x", integer=True)
        ax.set(title=_TAIL_NAMES[tail], xlim=(0.3, len(top) + 0.7))
        ax.legend()
    axes[0].set_ylabel("size of the move (%)")
    return fig


def bands(periods: Mapping[str, Interval], order: int) -> Figure:
    """A row per period and a column per tail, of PELVE by level with its confidence band."""
    fig, axes = style.figure(2, 2, sharex=True, sharey=True, xlabel="level ε", ylabel=name(order))
    ends = np.concatenate([np.ravel(part) for band in periods.values() for part in band])
    top = 1.1 * np.quantile(np.append(ends[np.isfinite(ends)], exponential_pelve(order)), 0.995)
    for row, (title, band) in zip(axes, periods.items(), strict=True):
        estimate, low, high = map(pd.DataFrame, band)
        for ax, tail in zip(row, estimate, strict=True):
            shown = np.isfinite(estimate[tail])
            lower, upper = low[tail][shown], high[tail][shown].clip(upper=top)
            colour = style.COLORS[tail]
            ax.fill_between(lower.index, lower, upper, color=colour, alpha=0.2, linewidth=0)
            ax.plot(estimate[tail], color=colour)
            benchmark = ax.axhline(exponential_pelve(order), color=_GREY, linestyle="--", lw=1)
            ax.set(title=f"{_TAIL_NAMES[tail]}, {title}", ylim=(1, top))
            ax.label_outer()
    fig.legend([benchmark], [f"exponential {name(order)}"], loc="outside lower center")
    return fig


def _colour(order: int) -> str:
    return style.COLORS["pelve" if order == 1 else "pelve2"]


def _date_axis(ax: Axes) -> None:
    locator = AutoDateLocator()
    ax.xaxis.set(major_locator=locator, major_formatter=ConciseDateFormatter(locator))
