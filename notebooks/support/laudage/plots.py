"""The figures of the case study. Each insurer and each method keeps one colour throughout."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, FixedLocator

from pelve.study import style
from support.laudage.curves import SYS, A, Curves
from support.laudage.lines import BLACK, GREY, METHOD_LOOKS, Looks, arranged, draw, short

LEVEL, MONEY, MODEL_1 = "VaR level ε", "currency units", "0.72"
Losses = Mapping[int, Mapping[str, np.ndarray]]


def equity_boxes(losses: Losses, assets: pd.Series) -> Figure:
    """Figure 3. Of outliers that would be drawn on top of each other, one is kept."""
    fig, (near, far) = style.figure(1, 2, size=(9.6, 1.4 + 0.5 * len(assets)), sharey=True)
    longest, looks = 0.0, _insurer_looks(assets.index)
    for row, (name, size) in enumerate(assets.items()):
        for model, color in {1: MODEL_1, 2: looks[name]["color"]}.items():
            five, outliers = _box(-losses[model][name])
            longest = max(longest, np.abs(five).max())
            y = row + 0.38 * (model - 1.5)
            for ax, x in [(near, 100 * five / size), (far, five)]:
                ax.plot(x[[0, 4]], [y, y], color=color, lw=1)
                ax.plot(x[[1, 3]], [y, y], color=color, lw=10, solid_capstyle="butt")
                ax.plot(x[2], y, "|", color=BLACK, ms=10)
            far.plot(outliers, np.full_like(outliers, y), ".", color=color, ms=6, mew=0)
    near.set_yticks(range(len(assets)), map(short, assets.index))
    near.invert_yaxis()
    near.set(title="Model 1 in grey, model 2 in colour", ylabel="insurer")
    near.set_xlabel("equity (% of the insurer's assets)")
    linear = 10 ** np.floor(np.log10(longest / 5))
    far.set_xscale("symlog", linthresh=linear)
    far.xaxis.set_major_locator(
        FixedLocator([0, *np.outer([-1, 1], linear * 10 ** np.arange(9)).flat])
    )
    far.set(title="With the outliers", xlabel=f"equity ({MONEY}; logarithmic away from 0)")
    far.minorticks_off()
    far.autoscale(axis="x")
    far.xaxis.set_major_formatter(EngFormatter(sep=""))
    return fig


def equity_histograms(losses: Losses) -> Figure:
    """Figure 4: the insurers whose law differs between the models, or all if none does."""
    names = [name for name in losses[1] if not np.array_equal(losses[1][name], losses[2][name])]
    names, looks = names or list(losses[1]), _insurer_looks(losses[1])
    rows = (len(names) + 1) // 2
    fig, axes = style.figure(rows, 2, xlabel=f"equity ({MONEY})", ylabel="simulated years")
    for ax, name in zip(axes.flat, names, strict=False):
        equity = {model: -losses[model][name] for model in (1, 2)}
        ends = min(map(np.min, equity.values())), max(map(np.max, equity.values()))
        ax.stairs(*np.histogram(equity[1], 120, ends), fill=True, color=MODEL_1)
        color = looks[name]["color"]
        ax.stairs(*np.histogram(equity[2], 120, ends), lw=1.4, color=color)
        ax.set(
            title=f"Insurer {short(name)}: model 1 grey, model 2 in colour",
            yscale="log",
            ylim=(0.6, None),
        )
        ax.minorticks_off()
        ax.xaxis.set_major_formatter(EngFormatter(sep=""))
        ax.yaxis.set_major_formatter(EngFormatter(sep=""))
        ax.locator_params(axis="x", nbins=5)
    for ax in axes.flat[len(names) :]:
        ax.remove()
    return arranged(fig)


def pelve_curves(curves: Curves, simulated: Curves, *, residuals: bool = False) -> Figure:
    """Figures 5 and 8. `residuals` adds a panel that parts methods which nearly coincide."""
    fig, axes = style.figure(1, 3 if residuals else 2, xlabel=LEVEL)
    own, multi = axes[:2]
    looks = _insurer_looks(curves.own)
    for name, curve in simulated.own.items():
        own.plot(curve, color=looks[name]["color"], alpha=0.35, lw=1)
    multi.sharey(own)
    # The panels share the y-range, and the first to be drawn fixes it.
    own.update_datalim([(level, c) for (level, _), c in curves.multi.stack().items()])
    euler = pd.Series(np.e, curves.own.index, name="c = e")
    draw(own, pd.concat([euler, curves.own], axis=1), looks)
    draw(multi, pd.concat([euler, curves.multi], axis=1))
    own.set(title="Each insurer's PELVE", ylabel="multiplier c")
    multi.set_title("Each method's multiplier")
    if residuals:
        draw(axes[2], curves.multi.sub(curves.multi[A], axis=0).round(7))
        axes[2].set_title("The same, less A-PELVE")
    return arranged(fig)


def overall_changes(curves: Curves) -> Figure:
    """Figures 6 and 9."""
    fig, (left, right) = style.figure(1, 2, xlabel=LEVEL, ylabel=MONEY)
    draw(left, curves.total.round(6))
    draw(right, curves.absolute.round(6))
    for ax in (left, right):
        if np.abs(ax.get_ylim()).max() >= 10_000:
            ax.yaxis.set_major_formatter(EngFormatter(sep=""))
    left.set_title("Change in the sum of the reserves")
    right.set_title("Sum of the absolute changes")
    return arranged(fig)


def relative_changes(curves: Curves, methods: Sequence[str]) -> Figure:
    """Figures 7 and 10: a panel for each of two or four methods."""
    rows = len(methods) // 2
    fig, axes = style.figure(rows, 2, size=(9.6, 0.7 + 3.1 * rows), sharey=True, xlabel=LEVEL)
    percent = {method: curves.percent(method).round(6) for method in methods}
    values = pd.concat(percent).replace([-np.inf, np.inf], np.nan).fillna(0).to_numpy()
    margin = 0.1 * np.ptp(np.append(values, 0)) or 1
    for ax, letter, method in zip(axes.flat, "ABCD", methods, strict=False):
        ax.axhline(0, color=GREY, lw=0.8)
        ax.set_ylim(min(values.min(), 0) - margin, max(values.max(), 0) + margin)
        draw(ax, percent[method], _insurer_looks(curves.own))
        ax.set_title(f"({letter}) {method}-PELVE: insurers above 0 pay")
    for ax in axes.flat[::2]:
        ax.set_ylabel("change in the reserve (%)")
    return arranged(fig)


def two_readings(
    name: str, readings: Mapping[str, tuple[pd.DataFrame, Curves]], liabilities: Callable[..., Any]
) -> Figure:
    """One insurer's liabilities and VaR, and the effect on Sys-PELVE, for two sets of tables."""
    fig, (law, var, total) = style.figure(1, 3, xlabel=LEVEL, ylabel=MONEY)

    def density(insurers: pd.DataFrame, model: int, **line: Any) -> None:
        owed = liabilities(insurers.loc[name], model)
        x = np.linspace(owed.ppf(1e-4), owed.isf(1e-4), 200)
        law.plot([x[0], *x], [0, *(1000 * owed.pdf(x))], **line)

    for dashes, (label, (insurers, curves)) in zip(("-", "--"), readings.items(), strict=True):
        look = {"color": _insurer_looks(insurers.index)[name]["color"], "ls": dashes}
        density(insurers, 2, label=f"model 2, {label}", **look)
        var.plot(curves.var[name], **look)
        total.plot(curves.total[SYS], ls=dashes, **METHOD_LOOKS[SYS])
    density(insurers, 1, color=MODEL_1, label="model 1")
    law.set(title=f"Insurer {name}'s liabilities", xlabel=MONEY, ylabel="density (per 1000 units)")
    law.locator_params(axis="x", nbins=4)
    var.axhline(0, color=GREY, lw=0.8)
    var.set_title(f"Insurer {name}'s VaR")
    total.set_title("Change in the sum, Sys-PELVE")
    fig.legend(loc="outside lower center", ncols=3)
    return arranged(fig, footer=0.35)


def one_bill(name: str, readings: Mapping[str, Curves]) -> Figure:
    """What each method costs one insurer, with a panel for each of two sets of tables."""
    fig, axes = style.figure(1, 2, sharey=True, xlabel=LEVEL)
    bills = {
        title: pd.DataFrame({method: curves.percent(method)[name] for method in curves.multi})
        for title, curves in readings.items()
    }
    axes[0].set_ylim(np.array([-0.05, 1.05]) * pd.concat(bills).max(axis=None))
    axes[0].set_ylabel(f"change in insurer {name}'s reserve (%)")
    for ax, (title, bill) in zip(axes, bills.items(), strict=True):
        draw(ax, bill.round(6))
        ax.set_title(title)
    return arranged(fig)


def who_pays(answers: Mapping[int, Curves]) -> Figure:
    """Bars of the relative changes in each model, from curves that have a single level."""
    fig, axes = style.figure(1, 2, size=(9.6, 4.4), ylabel="change in the reserve (%)")
    for ax, (model, curves) in zip(axes, answers.items(), strict=True):
        table = pd.DataFrame({method: curves.percent(method).iloc[0] for method in curves.multi})
        places, width = np.arange(table.shape[1]), 0.84 / len(table)
        for i, (name, look) in enumerate(_insurer_looks(table.index).items()):
            hatch = {"--": "///", ":": "..."}.get(look["ls"])
            at, heights = places - 0.42 + (i + 0.5) * width, table.loc[name].round(6)
            ax.bar(at, heights, width, color=look["color"], hatch=hatch, label=short(name))
        ax.axhline(0, color=GREY, lw=0.8)
        ax.set_xticks(places, table.columns.str.replace(" ", "\n"))
        ax.set(title=f"Model {model}: insurers above 0 pay", xlabel="method")
        ax.grid(axis="x", visible=False)
    keys = axes[0].get_legend_handles_labels()
    fig.legend(*keys, title="insurer", loc="outside lower center", ncols=6)
    return fig


def _insurer_looks(names: Iterable[str]) -> Looks:
    colors, dashes = style.PALETTE[:6], ["-", "--", ":"]
    return {
        name: {"color": colors[i % 6], "ls": dashes[i // 6 % 3]} for i, name in enumerate(names)
    }


def _box(equity: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The whiskers' ends, the quartiles and the median in ascending order, and the outliers."""
    ordered = np.sort(equity)
    q1, median, q3 = (ordered[int(p * ordered.size)] for p in (0.25, 0.5, 0.75))
    low = np.searchsorted(ordered, q1 - 1.5 * (q3 - q1))
    high = np.searchsorted(ordered, q3 + 1.5 * (q3 - q1), side="right")
    outliers = np.append(ordered[:low], ordered[high:])
    _, distinct = np.unique(np.round(300 * np.arcsinh(outliers / (q3 - q1))), return_index=True)
    return np.array([ordered[low], q1, median, q3, ordered[high - 1]]), outliers[distinct]
