"""The figures of the case study. Simulated curves are pale, with the exact ones over them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from pelve.study import style
from support.laudage.curves import Curves
from support.laudage.market import liabilities
from support.laudage.statements import MSE, SYS, WA, WC, WMSE, A

LEVEL, MONEY = "VaR level ε", "currency units"
BLUE, RED, GREEN, *_, BLACK, GREY = style.PALETTE
METHOD_LINES = {
    A: (BLUE, "-"),
    WA: (BLUE, "--"),
    MSE: (RED, "-"),
    WMSE: (RED, "--"),
    SYS: (GREEN, "-."),
    WC: (BLACK, ":"),
}
MODEL_COLORS = {1: BLUE, 2: RED}
Lines = Mapping[str, tuple[str, str]]


def _insurer_lines(names: Sequence[str]) -> Lines:
    n = len(style.PALETTE)
    return {
        name: (style.PALETTE[i % n], ["-", "--", ":"][i // n % 3]) for i, name in enumerate(names)
    }


def _draw(ax: Axes, pick: Callable[[Curves], Any], both: Sequence[Curves], lines: Lines) -> None:
    simulated, exact = (pick(curves).replace(np.inf, np.nan) for curves in both)
    for name, (color, dashes) in lines.items():
        ax.plot(simulated[name], color=color, alpha=0.35, lw=1, zorder=2)
        ax.plot(exact[name], color=color, ls=dashes, label=style.literal(name), zorder=3)


def _legend(fig: Figure, ax: Axes, title: str, place: Any = "outside lower center") -> None:
    handles, labels = ax.get_legend_handles_labels()
    fig.legend(handles, labels, title=title, loc=place, ncols=6 if "center" in place else 3)


def equity_boxes(losses: Mapping[int, pd.DataFrame]) -> Figure:
    """Figure 3. Of outliers that would be drawn on top of each other, one is kept."""
    fig, (near, far) = style.figure(1, 2, xlabel="insurer", ylabel=f"equity ({MONEY})")
    names = losses[1].columns
    for model, color in MODEL_COLORS.items():
        boxes = [_box(-losses[model][name].to_numpy()) for name in names]
        for ax in (near, far):
            ax.bxp(
                boxes,
                np.arange(len(names)) + 0.4 * (model - 1.5),
                widths=0.32,
                showfliers=ax is far,
                manage_ticks=False,
                patch_artist=True,
                boxprops={"facecolor": color, "alpha": 0.7},
                medianprops={"color": BLACK},
                flierprops={"marker": ".", "ms": 3, "mfc": color, "mec": "none"},
            )
    for ax, title in [(near, "Boxes and whiskers"), (far, "With the outliers")]:
        ax.set_title(title)
        ax.set_xticks(
            range(len(names)), map(style.literal, names), rotation=90 * (names.str.len().max() > 3)
        )
        ax.ticklabel_format(axis="y", style="plain")
    _model_legend(fig)
    return fig


def _box(equity: np.ndarray) -> dict[str, Any]:
    ordered = np.sort(equity)
    q1, median, q3 = (ordered[int(p * ordered.size)] for p in (0.25, 0.5, 0.75))
    low = np.searchsorted(ordered, q1 - 1.5 * (q3 - q1))
    high = np.searchsorted(ordered, q3 + 1.5 * (q3 - q1), side="right")
    outliers = np.append(ordered[:low], ordered[high:])
    _, distinct = np.unique(np.round(2000 * outliers / np.ptp(ordered)), return_index=True)
    whiskers = {"whislo": ordered[low], "whishi": ordered[high - 1]}
    return {"q1": q1, "med": median, "q3": q3, "fliers": outliers[distinct], **whiskers}


def _model_legend(fig: Figure) -> None:
    keys = [Patch(color=c, alpha=0.6, label=f"model {m}") for m, c in MODEL_COLORS.items()]
    fig.legend(handles=keys, loc="outside lower center", ncols=2)


def equity_histograms(losses: Mapping[int, pd.DataFrame]) -> Figure:
    """Figure 4: the insurers whose law differs between the models, or all if none does."""
    names = [name for name in losses[1] if not losses[1][name].equals(losses[2][name])]
    names = names or list(losses[1])
    fig, axes = style.figure(
        (len(names) + 1) // 2, 2, xlabel=f"equity ({MONEY})", ylabel="share of draws (%)"
    )
    for ax, name in zip(axes.flat, names, strict=False):
        ends = [np.quantile(-losses[m][name][:100_000], [0.002, 0.998]) for m in MODEL_COLORS]
        for model, color in MODEL_COLORS.items():
            counts, edges = np.histogram(-losses[model][name], 90, (np.min(ends), np.max(ends)))
            ax.stairs(100 * counts / len(losses[model]), edges, fill=True, color=color, alpha=0.5)
        ax.set_title(f"Insurer {style.literal(name)}")
        ax.locator_params(axis="x", nbins=5)
    for ax in axes.flat[len(names) :]:
        ax.remove()
    _model_legend(fig)
    return fig


def pelve_curves(*both: Curves) -> Figure:
    """Figures 5 and 8, from the simulated and the exact curves."""
    fig, (left, right) = style.figure(1, 2, size=(9.6, 4.6), sharey=True, xlabel=LEVEL)
    _draw(left, lambda curves: curves.own, both, _insurer_lines(both[0].own.columns))
    _draw(right, lambda curves: curves.multi, both, METHOD_LINES)
    left.set(title="Each insurer's PELVE", ylabel="multiplier c")
    right.set(title="Multi-PELVE")
    for ax in (left, right):
        ax.axhline(np.e, color=GREY, lw=0.8)
        ax.text(1.005, np.e, "e", color=GREY, va="center", transform=ax.get_yaxis_transform())
    _legend(fig, left, "insurer", "outside lower left")
    _legend(fig, right, "method", "outside lower right")
    return fig


def overall_changes(*both: Curves) -> Figure:
    """Figures 6 and 9."""
    fig, (left, right) = style.figure(1, 2, size=(9.6, 4.4), xlabel=LEVEL, ylabel=MONEY)
    _draw(left, lambda curves: curves.total, both, METHOD_LINES)
    _draw(right, lambda curves: curves.absolute, both, METHOD_LINES)
    left.set_title("Change in the sum of the reserves")
    right.set_title("Sum of the absolute changes")
    _legend(fig, left, "method")
    return fig


def relative_changes(*both: Curves, methods: Sequence[str]) -> Figure:
    """Figures 7 and 10: a panel for each of two or four methods."""
    rows = len(methods) // 2
    fig, axes = style.figure(rows, 2, size=(9.6, 1.6 + 2.8 * rows), sharey=True, xlabel=LEVEL)
    lines = _insurer_lines(both[0].own.columns)
    for i, (ax, method) in enumerate(zip(axes.flat, methods, strict=True)):
        ax.axhline(0, color=GREY, lw=0.8)
        _draw(ax, lambda curves, m=method: curves.percent(m), both, lines)  # type: ignore[misc]
        ax.set(
            title=f"({'ABCD'[i]}) {method}-PELVE", ylabel="" if i % 2 else "(ES − VaR) / VaR (%)"
        )
    _legend(fig, axes.flat[0], "insurer")
    return fig


def two_readings(name: str, readings: Mapping[str, tuple[pd.DataFrame, Curves]]) -> Figure:
    """One insurer's liabilities and VaR, and the effect on Sys-PELVE, for each set of tables."""
    fig, (law, var, total) = style.figure(1, 3, xlabel=LEVEL, ylabel=MONEY)

    def density(insurers: pd.DataFrame, model: int, **line: Any) -> None:
        owed = liabilities(insurers.loc[name], model)
        x = np.linspace(owed.ppf(1e-4), owed.isf(1e-4), 200)
        law.plot([x[0], *x], [0, *(1000 * owed.pdf(x))], **line)

    colors = style.COLORS["printed"], BLUE
    for color, (label, (insurers, curves)) in zip(colors, readings.items(), strict=True):
        density(insurers, 2, color=color, label=f"model 2, {label}")
        var.plot(curves.var[name], color=color)
        total.plot(curves.total[SYS], color=color)
    density(insurers, 1, color=GREY, label="model 1")
    law.set(title=f"Insurer {name}'s liabilities", xlabel=MONEY, ylabel="density (per 1000 units)")
    law.locator_params(axis="x", nbins=4)
    var.axhline(0, color=GREY, lw=0.8)
    var.set_title(f"Insurer {name}'s VaR")
    total.set_title("Change in the sum, Sys-PELVE")
    _legend(fig, law, "")
    return fig


def who_pays(percent: pd.DataFrame) -> Figure:
    """Bars of the relative changes, from rows by model and method and a column per insurer."""
    fig, axes = style.figure(1, 2, size=(9.6, 4.4), ylabel="change in the reserve (% of |VaR|)")
    lines, width = _insurer_lines(percent.columns), 0.84 / percent.shape[1]
    for ax, model in zip(axes, (1, 2), strict=True):
        table = percent.loc[model]
        places = np.arange(len(table))
        for i, (name, (color, dashes)) in enumerate(lines.items()):
            at = places - 0.42 + (i + 0.5) * width
            hatch = {"--": "///", ":": "..."}.get(dashes)
            ax.bar(at, table[name], width, color=color, hatch=hatch, label=style.literal(name))
        ax.axhline(0, color=GREY, lw=0.8)
        ax.set_xticks(places, table.index.str.replace(" ", "\n"))
        ax.set(title=f"Model {model}", xlabel="method")
        ax.grid(axis="x", visible=False)
    _legend(fig, axes[0], "insurer")
    return fig
