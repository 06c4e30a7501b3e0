"""The figures of notebook 06. ES is green, VaR orange, PELVE blue and what is printed purple."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from scipy import stats

import pelve as pv
from pelve.study import style
from support.laudage.curves import MSE, SYS, WC, A
from support.laudage.lines import BLACK, GREY, METHOD_LOOKS, Looks, arranged, draw

ES, VAR, PELVE, PRINTED = (style.COLORS[key] for key in ("es", "var", "pelve", "printed"))
DASHES = ["-", "--", "-.", ":"]
NAMES = {
    "average": A,
    "worst case": WC,
    "MSE": MSE,
    "systemic": SYS,
    "systemic, netted": "Sys, netted",
}
METHODS: Looks = {name: METHOD_LOOKS[short] for name, short in NAMES.items()}


def es_curves(impossible: pd.DataFrame, stepped: pd.DataFrame) -> Figure:
    """Example 2.9 (columns: ES, VaR) and Example A.1 (the formula, and ES of two payoffs)."""
    fig, (left, right) = style.figure(1, 2, xlabel="level t", ylabel="capital")
    looks: Any = [{"color": ES}, {"color": VAR}]
    var = impossible.iloc[:, 1]
    left.axvspan(var.idxmin(), 1, color=GREY, alpha=0.12, lw=0)
    left.text(0.8, 0.9, "VaR would\nrise", ha="center", va="top", transform=left.transAxes)
    draw(left, impossible, dict(zip(impossible, looks, strict=True)))
    looks = [{"color": PRINTED, "lw": 5}, {"color": ES, "ls": "--"}, {"color": ES}]
    draw(right, stepped, dict(zip(stepped, looks, strict=True)))
    left.set_title("Example 2.9: not an ES curve")
    right.set_title("Example A.1: neither concave nor convex")
    return arranged(fig)


def jumps(sample: np.ndarray, edges: np.ndarray) -> Figure:
    """A sample's PELVE curve, with a line on either side of each of the `edges`."""
    edges = np.append(edges, edges[-1] + edges[0])
    teeth = edges[:, None] + np.linspace(-1 + 1e-9, -1e-9, 30) / sample.size
    fine = np.linspace(edges[0] / 10, teeth.max(), 200)
    fig, ax = style.figure(xlabel="level ε", ylabel="PELVE", title="A sample's PELVE curve jumps")
    lines = ax.plot(teeth.T, np.transpose(pv.pelve(sample, teeth)), color=BLACK)
    lines[0].set_label(f"a sample of {sample.size}")
    ax.plot(fine, pv.pelve(stats.norm(), fine), color=PELVE, label="the normal law")
    ax.legend(loc="lower right")
    style.stand_in(fig, "Synthetic sample")
    return arranged(fig, footer=0.2)


def flat_minimum(
    pair: Mapping[str, Any], objective: pd.Series, level: float, flat: tuple[float, float]
) -> Figure:
    """Figure 1, with VaR where the paper has its negative."""
    fig, (left, right) = style.figure(1, 2, xlabel="level t")
    t, curves, looks = objective.index.to_numpy(), {}, {}
    for dashes, (name, agent) in zip(DASHES, pair.items(), strict=False):
        for label, measure, color in [
            ("ES", pv.expected_shortfall, ES),
            ("VaR", pv.value_at_risk, VAR),
        ]:
            curves[f"{label} of {name}"] = measure(agent, t)
            looks[f"{label} of {name}"] = {"color": color, "ls": dashes}
    draw(left, pd.DataFrame(curves, t), looks)
    right.plot(objective, **METHODS["MSE"])
    for ax in (left, right):
        ax.axvspan(*flat, color=GREY, alpha=0.2, lw=0)
        ax.axvline(level, color=GREY, ls=":", lw=1)
        ax.text(level, 0.04, " VaR level", size=9, transform=ax.get_xaxis_transform())
    right.annotate(
        "every level here\nis a minimum",
        (np.mean(flat), objective.min()),
        (0.68, 0.7),
        textcoords="axes fraction",
        ha="center",
        arrowprops={"arrowstyle": "->"},
    )
    left.set(title="Both agents exist: their VaR never rises", ylabel="capital")
    right.set(
        title="The objective has a flat floor",
        ylabel="weighted squared change h(t)",
        ylim=(0, None),
    )
    return arranged(fig)


def two_minima(objective: pd.Series, best: float) -> Figure:
    """An MSE objective over the multipliers, with the library's answer marked."""
    fig, ax = style.figure(xlabel="multiplier c", ylabel="mean squared change")
    ax.plot(objective, **METHODS["MSE"])
    ax.annotate(
        "MSE-PELVE",
        (best, objective.min()),
        (best, objective.mean() * 1.3),
        ha="center",
        arrowprops={"arrowstyle": "->"},
    )
    ax.set_title("Two dips, and the second is deeper")
    style.stand_in(fig, "Our made-up samples")
    return arranged(fig, footer=0.2)


def riskless(curves: pd.DataFrame) -> Figure:
    """Columns: the stated value, the average, and the riskless agent's PELVE."""
    fig, ax = style.figure(xlabel="level ε", ylabel="multiplier c")
    looks: Any = [{"color": PRINTED}, METHODS["average"], {"color": PELVE}]
    draw(ax, curves, dict(zip(curves, looks, strict=True)))
    ax.set_title("A riskless agent pulls the average down")
    style.stand_in(fig, "Our example")
    return arranged(fig, footer=0.2)


def two_roots(
    es: Callable[[Any], Any], largest: float, roots: Mapping[str, tuple[float, float]]
) -> Figure:
    """Figure 2: ES of a standard normal over c, and the systemic multiplier and PELVE on it."""
    fig, ax = style.figure(xlabel="multiplier c", ylabel="ES of a standard normal at level cε")
    grid = np.linspace(1, largest, 200)
    ax.plot(grid, es(grid), color=ES)
    colors = METHODS["systemic"]["color"], PELVE
    for color, (label, (c, height)) in zip(colors, roots.items(), strict=True):
        ax.axvline(c, color=color, label=label)
        ax.axhline(height, color=color, ls="--")
    fig.legend(loc="outside lower center", ncols=2)
    ax.set_title("Each multiplier is where ES has fallen far enough")
    return arranged(fig, footer=0.35)


def existence(cases: pd.DataFrame) -> Figure:
    """Where each version of Remark 3.10 promises a multiplier, and the computed cases."""
    fig, axes = style.figure(1, 2, sharey=True, xlabel="level ε", xlim=(0, 1), ylim=(-3, 3))
    grid = np.linspace(0.001, 0.999, 300)
    axes[0].fill_between(grid, -3, stats.norm.isf(grid) / 2, color=PRINTED, alpha=0.25, lw=0)
    axes[1].axvspan(0, 0.5, color=METHODS["systemic"]["color"], alpha=0.2, lw=0)
    for ax, version in zip(axes, ("as printed", "with the mean loss"), strict=True):
        wrong = cases[version] != cases.exists
        for mean, level, exists, missed in zip(
            cases["mean payoff"], cases.level, cases.exists, wrong, strict=True
        ):
            ax.plot(level, mean, "o", color=BLACK, mfc=BLACK if exists else "white", ms=8)
            text = ("exists" if exists else "none") + (": remark fails" if missed else "")
            ax.text(
                level + 0.025, mean, text, va="center", size=9, weight="bold" if missed else None
            )
        ax.text(0.025, -2.8, "shaded: the remark promises a multiplier", size=9, style="italic")
        ax.set_title(f"Remark 3.10 {version}: wrong in {wrong.sum()} of {len(cases)}")
    axes[0].set_ylabel("mean of a normal payoff with variance 1")
    style.stand_in(fig, "Our example")
    return arranged(fig, footer=0.2)


def common_limit(each: pd.DataFrame, together: pd.DataFrame, limit: float) -> Figure:
    """Theorem 4.6: the agents' PELVE and the methods' multipliers, with their limit."""
    fig, axes = style.figure(1, 2, sharey=True, xscale="log", xlabel="level ε")
    agents: Looks = {
        name: {"color": PELVE, "ls": ls} for name, ls in zip(each, DASHES, strict=True)
    }
    values = np.concatenate([each, together], axis=None)
    values = np.append(values[np.isfinite(values)], limit)
    axes[0].set_ylim(values.min() - 0.06 * np.ptp(values), values.max() + 0.12 * np.ptp(values))
    for ax, curves, looks in zip(axes, (each, together), (agents, METHODS), strict=True):
        label, start = f"the limit, {limit:.4f}", (curves.index[0], limit)
        ax.annotate(label, start, (0, 4), textcoords="offset points", size=9)
        ax.axhline(limit, color=GREY, lw=0.8)
        ax.xaxis.set_major_formatter(lambda x, _: np.format_float_positional(x, precision=8))
        ax.minorticks_off()
        draw(ax, curves, looks)
    axes[0].set(title="Each agent's PELVE", ylabel="multiplier c")
    axes[1].set_title("Each method's multiplier")
    style.stand_in(fig, "Our example")
    return arranged(fig, footer=0.2)
