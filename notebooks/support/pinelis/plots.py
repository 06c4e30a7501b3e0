"""The pictures of notebook 10. A colour stands for an order; grey runs across orders."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy.interpolate import PchipInterpolator

from pelve.study import style
from support.layout import legend_below, panels, power_of_ten, write

Floats = NDArray[np.float64]
BLUE, RED, GREEN, ORANGE, PURPLE, SKY, BLACK, GREY = style.PALETTE
COLORS = {0: BLACK, 0.5: BLUE, 1: GREEN, 2: ORANGE, 5: PURPLE, np.inf: RED}
ORDER, LEVEL, BOUND = "order α", "level p", "quantile bound Q"


def label(value: float, name: str = "α") -> str:
    """Such as "α = ∞"."""
    return f"{name} = {value:g}".replace("inf", "∞")


def grid(low: float, high: float, *jumps: float, size: int = 60) -> Floats:
    """Points from low to high, with more of them just above each jump."""
    after = np.add.outer(jumps, (high - low) * np.array([0, 1e-9, 1e-4, 1e-3, 4e-3, 1e-2]))
    points = np.union1d(np.linspace(low, high, size), after)
    return points[(points >= low) & (points <= high)]


def dial(largest: float) -> Floats:
    """Enough orders from 0 to the largest for `smooth`, among them the coloured ones."""
    early = [0.2] if largest < 10 else []  # a slow search, and too near 0 to show on a long axis
    orders = np.array([0, *early, 0.5, 1, 2, 3, *(5 * 2 ** np.arange(np.log2(largest)))])
    return np.append(orders[orders < largest], largest)


def smooth(curve: pd.Series) -> pd.Series:
    """A monotone curve through the finite readings of the dial, which spares many searches."""
    curve = curve[np.isfinite(curve)]
    if curve.size < 2:
        return curve
    knots = np.log(curve.index.to_numpy() + 0.05)
    fine = np.linspace(knots[0], knots[-1], 200)
    return pd.Series(PchipInterpolator(knots, curve)(fine), np.exp(fine) - 0.05)


def by_order(x: Floats, curves: Mapping[float, Floats], **labels: Any) -> Figure:
    """One curve for each order."""
    fig, ax = panels(**labels)
    _draw(ax, x, curves)
    ax.legend()
    return fig


def stability(sizes: Floats, moves: Mapping[str, Floats], orders: Floats) -> Figure:
    """How far both bounds move: for each nudge an array by size, bound and order.

    Changes below 1e-12 are rounding, and not drawn.
    """
    fig, axes = panels(2, 3, size=(10, 5.4), foot=0.9, sharex=True, sharey=True, gap=0.08)
    for column, (name, move) in zip(axes.T, moves.items(), strict=True):
        powers = np.log10(np.where(move > 1e-12, move, np.nan))
        for ax, by_size in zip(column, powers.swapaxes(0, 1), strict=True):
            _draw(ax, np.log10(sizes), dict(zip(orders, by_size.T, strict=True)))
            if (jump := by_size[0, 0]) > -2:
                write(ax, "order 0 jumps", (np.log10(sizes[0]), jump), BLACK, (1, -5), size=9)
        column[0].set_title(f"Nudge the {name}")
        column[1].set_xlabel("size of the nudge")
    for axis, ticks in (axes[0, 0].xaxis, [-9, -6, -3]), (axes[0, 0].yaxis, [-9, -6, -3, 0]):
        axis.set_ticks(ticks, [power_of_ten(power) for power in ticks])
    axes[0, 0].set_ylabel("change of the tail bound")
    axes[1, 0].set_ylabel("change of the quantile bound")
    legend_below(fig, axes[0, 0])
    return fig


def gamma_laws(orders: Floats, bounds: Floats, shapes: Sequence, levels: Sequence) -> Figure:
    """Figure 1, from the bounds by shape, level and order."""
    xlim, ylim = (-0.03 * orders[-1], 1.25 * orders[-1]), (0, 1.05 * bounds.max())
    fig, axes = panels(
        1, len(levels), foot=0.9, sharey=True, xlabel=ORDER, xlim=xlim, ylim=ylim, gap=0.08
    )
    for ax, level, curves in zip(np.ravel(axes), levels, bounds.swapaxes(0, 1), strict=True):
        for shape, curve in zip(shapes, curves, strict=True):
            _across_orders(ax, pd.Series(curve, orders), f"shape {shape:g}")
        ax.set_title(f"Gamma laws at level p = {level:g}")
    fig.axes[0].set_ylabel(BOUND)
    legend_below(fig, fig.axes[0])
    return fig


def limit_ratios(ratio: Callable[[float, Floats], Floats], indices: Sequence[float]) -> Figure:
    """K(r, alpha) for each tail index, over the paper's range."""
    title = "The heavier the tail, the further the bound lies above the quantile"
    fig, ax = panels(xlabel=ORDER, ylabel="limit K(r, α)", title=title, xlim=(0, 11.2))
    for r in indices:
        orders = np.linspace(0, min(10, 0.99 * r), 400)[1:]
        curve = pd.Series(ratio(r, orders), orders).loc[lambda k: k <= 7.5]
        ax.plot(curve, color=GREY)
        tilt = 90 if curve.iloc[-1] > 5 else 0
        end = curve.index[-1], min(curve.iloc[-1], 7)
        write(ax, label(r, "r"), end, BLACK, (4, 0), size=9, rotation=tilt)
    return fig


def valleys(function: Callable, span: Floats, minimisers: Floats, **labels: Any) -> Figure:
    """An objective of order 1/2, with its lowest points."""
    fig, ax = panels(title="Two valleys of the same depth", **labels)
    span = np.union1d(span, minimisers)
    ax.plot(span, function(span), color=COLORS[0.5], label=label(0.5))
    depths = function(minimisers)
    ax.plot(minimisers, depths, "o:", color=GREY, label="the minimisers")
    ax.legend()
    return fig


def sensitivity(levels: Floats, steady: Mapping, spread: Mapping) -> Figure:
    """Figure 2: the bounds of both portfolios, by order, and what lies between them."""
    fig, axes = panels(1, len(steady), sharey=True, xlabel=LEVEL, gap=0.08)
    for ax, alpha in zip(axes, steady, strict=True):
        color = COLORS.get(alpha, SKY)
        ax.plot(levels, spread[alpha], color=color, label="Y, the riskier")
        ax.plot(levels, steady[alpha], "--", color=color, label="X")
        between = levels, steady[alpha], spread[alpha]
        ax.fill_between(*between, color=color, alpha=0.2, linewidth=0, label="extra capital for Y")
        blind = "ES is blind from p* on" if alpha == 1 else "Y needs more at every level"
        ax.set_title(f"{label(alpha)}: {blind}")
    axes[0].set_ylabel(BOUND)
    axes[0].legend(loc="upper right")
    return fig


def majorants(levels: Floats, exact: Floats, at_mean: Floats, up_to_mean: Floats) -> Figure:
    """The two majorants of order 1 and ES, for a loss that is at most 0."""
    title = "Capital for a loss that is never positive (our example)"
    fig, ax = panels(xlabel=LEVEL, ylabel="bound of order 1", title=title)
    ax.fill_between(levels, np.maximum(at_mean, 0), color="0.9", label="above the largest loss")
    ax.plot(levels, at_mean, color="0.65", linewidth=3.5, label="t at the mean (4.3)")
    ax.plot(levels, exact, color=COLORS[1], linewidth=2.5, label="best t: Q₁, which is ES")
    ax.plot(levels, up_to_mean, "--", color="0.3", label="best t up to the mean (4.5)")
    ax.legend()
    return fig


def data_and_normal(data: pd.Series, normal: pd.Series, source: str, **labels: Any) -> Figure:
    """A reading against the order, for data and for a normal law. Order inf is a dotted line."""
    last = data.index[-2]
    fig, ax = panels(foot=0.9, xlabel=ORDER, xlim=(-0.03 * last, 1.2 * last), **labels)
    for curve, name, line in (data, source, "-"), (normal, "normal law", "--"):
        _across_orders(ax, curve.drop(np.inf), name, line)
        limit, color = curve[np.inf], COLORS[np.inf]
        ax.plot([last / 2, last], [limit, limit], ":", color=color)
        write(ax, f"{name}, {label(np.inf)}", (last / 2, limit), color, (1, 2), size=9)
    ax.margins(y=0.08)
    legend_below(fig, ax)
    return fig


def _draw(ax: Axes, x: Floats, curves: Mapping[float, Floats]) -> None:
    """Earlier curves are wider, so that they show where later ones cover them."""
    widths = np.linspace(3.0, 1.3, len(curves))
    for (alpha, y), width in zip(curves.items(), widths, strict=True):
        ax.plot(x, y, color=COLORS.get(alpha, SKY), linewidth=width, label=label(alpha))


def _across_orders(ax: Axes, curve: pd.Series, name: str, line: str = "-") -> None:
    ax.plot(smooth(curve), line, color=GREY)
    for alpha in curve.index.intersection(list(COLORS)):
        ax.plot(alpha, curve[alpha], "o", color=COLORS[alpha], label=label(alpha))
    if (finite := curve[np.isfinite(curve)]).size:
        write(ax, name, (finite.index[-1], finite.iloc[-1]), BLACK, (5, 0), size=9)
