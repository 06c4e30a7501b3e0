"""The figures of notebook 03. Solutions are blue, what is printed purple, and branches green."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.figure import Figure
from scipy.special import lambertw

from pelve.study import style
from support.assa.drawing import BLACK, GREY, OURS, PRINTED, decades, figure
from support.assa.recompute import Function, area
from support.layout import write

F_LABEL = "f(y), the VaR at level y"
FINEST = 1e-9  # the least range of a residual's axis, so that rounding noise stays out of sight


def _branch_color(branch: int) -> Any:
    return colormaps["Greens"](0.3 + 0.7 / branch**0.9)


def lambert_real(c: float) -> Figure:
    """Figure 18."""
    fig, ax = figure(size=(7, 3.2), xlabel="W", ylabel="W exp(W)")
    w, b = np.linspace(-5, 0.2, 300), c * np.log(c)
    ax.plot(w, w * np.exp(w), color=BLACK)
    ax.axhline(b, color=GREY, linestyle="--")
    ax.plot(lambertw(b, [0, -1]).real, [b, b], "o", color=BLACK)
    write(ax, f"b = c log c, for c = {c:g}", (w[0], b), GREY)
    ax.set_title("Two real roots for each b between −1/e and 0")
    return fig


def lambert_complex(real_parts: pd.DataFrame) -> Figure:
    """Figure 19: a column for each branch."""
    fig, ax = figure(xlabel="b", ylabel="real part of W", xlim=(-0.44, 0))
    for branch, part in real_parts.items():
        color = _branch_color(branch) if branch > 0 else BLACK
        ax.plot(part, color=color)
        if branch >= 0:
            text = f"branch {branch}" if branch else "real roots"
            write(ax, text, (part.index[0], part.iloc[0]), color, (-4, 0), size=8)
    ax.axvline(-0.12, color=GREY, linestyle="--")
    write(ax, "b = −0.12", (-0.12, -1.5), GREY)
    ax.set(ylim=(-7, 0.2), title="The complex roots lie below both real ones")
    return fig


def two_solutions(y: np.ndarray, laws: Mapping[str, Function], z: Mapping[str, Any]) -> Figure:
    """Figure 7, with the printed constants and with the solved ones."""
    fig, (left, right) = figure(1, 2, left=1, xlabel="level y")
    left.plot(y, 1 - y, "--", color=BLACK, linewidth=1.2, label="uniform, 1 − y")
    for name, color in ("printed", PRINTED), ("solved", OURS):
        left.plot(y, laws[name](y), color=color, label=f"{name} constants")
        right.plot(y, z[name], color=color, linewidth=2, label=f"{name} constants")
    left.set(ylabel=F_LABEL, title="The uniform law, with a wave added")
    right.set(ylabel="z(y), computed from f", title="Only the solved constants keep z at 1/2")
    left.legend()
    right.legend(loc="upper left")
    return fig


def waves(differences: pd.DataFrame, dual: float, survival: pd.Series) -> Figure:
    """Theorem 2: a wave for each branch, and the tail of a law with α = -1/2."""
    fig, (left, right) = figure(1, 2, left=1, xscale="log")
    for branch, wave in differences.items():
        left.plot(wave, color=_branch_color(branch), label=f"branch {branch}")
    left.set(xlabel="level y", ylabel="VaR less the Pareto VaR")
    decades(left.xaxis, range(-3, 1))
    left.set_title(f"Waves with dual PELVE {dual:g} die away in the tail")
    x = survival.index.to_numpy()
    right.loglog(survival, color=OURS, label="the law with a wave")
    right.loglog(x, x**-0.5, color=PRINTED, label="exponent α, as printed")
    right.loglog(x, x**-2.0, "--", color=BLACK, linewidth=1.2, label="exponent 1/α")
    right.set(xlabel="loss x", ylabel="P(X > x)", title="The tail for α = −1/2 (our example)")
    decades(right.xaxis, range(0, 7, 2))
    decades(right.yaxis, range(-12, 1, 3))
    for ax in left, right:
        ax.legend(loc="lower left")
    return fig


def steps(runs: Mapping[str, Sequence[tuple[np.ndarray, np.ndarray]]]) -> Figure:
    """The first stretches of the method of steps, a panel for each start."""
    fig, axes = figure(1, 2, size=(9.6, 3.5), sharey=True, xlabel="level y")
    for ax, (title, stretches) in zip(axes, runs.items(), strict=True):
        for n, (y, f) in enumerate(stretches):
            color, middle = OURS if n else GREY, y.size // 2
            ax.plot(y, f, "o-", color=color, linewidth=2.2, markevery=[-1], mfc="white")
            write(ax, f"step {n}" if n else "the chosen start", (y[middle], f[middle]), color)
        ax.set(title=title, xlim=(0, 1.05))
    axes[0].set_ylabel(F_LABEL)
    return fig


def validation(
    y: np.ndarray, f: Function, z: Function, known: np.ndarray, *, title: str, formula: str
) -> Figure:
    """Figures 8 to 11: two pairs of curves that should coincide, each over its difference."""
    fig, axes = figure(2, 2, size=(9.6, 4.6), left=1, sharex=True)
    axes[0, 0].get_gridspec().set_height_ratios([2, 1])
    fig.subplots_adjust()  # moves the panels to these heights
    pairs = [
        {"method of steps": f(y), formula: known},
        {"integral of f from 0 to y": area(f, y), "y f(z(y) y)": y * f(z(y) * y)},
    ]
    corners = "upper right", "lower right"
    for (above, below), pair, corner in zip(axes.T, pairs, corners, strict=True):
        (name, first), (other, second) = pair.items()
        above.plot(y, first, color=OURS, linewidth=3, label=name)
        above.plot(y, second, "--", color=BLACK, linewidth=1.2, label=other)
        above.legend(loc=corner)
        limit = float(f"{max(FINEST, 1.3 * np.abs(first - second).max()):.1g}")
        below.plot(y, first - second, color=OURS)
        below.set_yticks([-limit, 0, limit], [f"−{limit:g}", "0", f"{limit:g}"])
        below.set(xlabel="level y", ylabel="difference", ylim=(-1.2 * limit, 1.2 * limit))
    axes[0, 0].set(ylabel=F_LABEL, title=title)
    axes[0, 1].set(ylabel="level × loss", title="The two sides of equation (3)")
    return fig


def forgetting(errors: pd.DataFrame) -> Figure:
    """The error of a calibrated law against the law that gave its curve."""
    fig, ax = figure(xlabel="level", ylabel="error in VaR, as a share of ES − VaR")
    for name, color in zip(errors, [style.PALETTE[5], style.PALETTE[1]], strict=True):
        ax.loglog(errors[name], color=color, label=name)
    ax.set(xlim=(1e-3, 1), ylim=(1e-6, 1), title="The start is forgotten on the way into the tail")
    decades(ax.xaxis, range(-3, 1))
    decades(ax.yaxis, range(-6, 1, 2))
    ax.legend(loc="upper left")
    return fig
