"""The pictures. Each forecaster and each test has one colour throughout, and losses are grey."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

from pelve.study import style
from support.backtesting.tables import day_name
from support.layout import date_axis, legend_below, power_of_ten

COLORS = {
    "historical": style.COLORS["empirical"],
    "normal": style.PALETTE[4],
    "filtered": style.PALETTE[1],
    "calibrated": style.COLORS["calibrated"],
    "exceedance test": style.PALETTE[2],
    "e-process": style.PALETTE[5],
    "Wald test": style.PALETTE[3],
    "comparison": "#8C510A",
}
_OWN_FORECASTER, _LOSS = "#5E3C99", "0.68"
_FIT_LOOKS = {"fitted": {"color": "#B2182B"}, "true": {"color": "0.35", "linestyle": "--"}}
_RULE: dict[str, Any] = {"color": style.COLORS["reference"], "linestyle": ":", "linewidth": 1.2}


def _color(name: object) -> str:
    return COLORS.get(str(name), _OWN_FORECASTER)


def _time_axis(ax: Axes, days: pd.Index, ticks: int = 8) -> None:
    ax.margins(x=0.01)
    if isinstance(days, pd.DatetimeIndex):
        date_axis(ax, minticks=2, maxticks=ticks)
    else:
        ax.set_xlabel("day")


def _percent_axis(ax: Axes, title: str, top: float | None = None) -> None:
    ax.set(title=title, ylim=(0, top))
    ax.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))


def worst_days(y: pd.Series, count: int, apart: int) -> list[int]:
    """The positions of up to `count` of the worst losses, `apart` days apart, in time order."""
    found: list[int] = []
    for day in np.argsort(-y.to_numpy(), kind="stable"):
        if len(found) < count and all(abs(day - other) >= apart for other in found):
            found.append(int(day))
    return sorted(found)


def forecast_paths(y: pd.Series, es: pd.DataFrame) -> Figure:
    """A row per model: its ES over the losses, on all days and around the worst one."""
    fig, _ = style.figure(size=(9.6, 1.7 * es.shape[1] + 0.6))
    fig.clear()
    axes = fig.subplots(es.shape[1], 2, sharex="col", width_ratios=[2, 1], squeeze=False)
    worst = int(np.argmax(y))
    spans = slice(None), slice(max(worst - 40, 0), worst + 60)
    for row, (model, path) in zip(axes, es.items(), strict=True):
        for ax, days, width in zip(row, spans, (0.5, 1.6), strict=True):
            losses, line = y.iloc[days].clip(lower=0), path.iloc[days]
            bars = np.outer(losses, [0, 1, np.nan]).ravel()
            ax.plot(losses.index.repeat(3), bars, color=_LOSS, linewidth=width)
            ax.plot(line, color=_color(model), linewidth=max(width, 0.8))
            ax.plot(losses[losses > line], "o", color=_color(model), ms=3.5, mec="white", mew=0.4)
            ax.set_ylim(0, 1.05 * max(y.max(), es.max(axis=None)))
            _time_axis(ax, y.index, ticks=8 if ax is row[0] else 5)
        row[0].set_title(f"{model}: {(y > path).sum()} losses (dots) above its ES (line)")
    axes[0, 1].set_title(f"Around the worst loss, {day_name(y.index[worst])}")
    fig.supylabel("daily log loss (%)", size="medium")
    return fig


def e_processes(
    y: pd.Series, process: Callable[[slice], pd.DataFrame], alarm: float, crises: int
) -> Figure:
    """The e-process of each model: from the first day, and begun anew before the worst losses."""
    worst = worst_days(y, crises, apart=500)
    fig, _ = style.figure(size=(9.6, 6.4))
    fig.clear()
    axes = fig.subplot_mosaic([["all"] * len(worst), [str(day) for day in worst]])
    panels = {"all": (slice(None), "From the first day")} | {
        str(day): (slice(max(day - 250, 0), day + 250), f"Around {day_name(y.index[day])}")
        for day in worst
    }
    for key, (days, title) in panels.items():
        ax, paths = axes[key], np.log10(process(days).clip(1e-300, 1e300))
        for model, path in paths.items():
            width = 2.4 if model == "historical" else 1.2  # the calibrated line lies on top of it
            ax.plot(path, color=_color(model), linewidth=width, label=model)
        ax.axhline(np.log10(alarm), label=f"alarm at {alarm:g}", **_RULE)
        ax.yaxis.set_major_locator(MaxNLocator(7, integer=True))
        ax.yaxis.set_major_formatter(lambda power, _: power_of_ten(power))
        low, high = ax.get_ylim()
        ax.set(title=title, ylim=(max(low, paths.min(axis=None) - 0.5), min(high, 12)))
        _time_axis(ax, y.index, ticks=9 if key == "all" else 5)
    for day in worst:
        for key in "all", str(day):
            axes[key].axvline(y.index[day], color=_LOSS, linewidth=1, zorder=1)
    fig.supylabel("evidence that VaR and ES are too low (e-value)", size="medium")
    legend_below(fig, fig.axes[0])
    return fig


def one_sided(size: pd.DataFrame, wald: pd.Series, power: pd.Series, nominal: float) -> Figure:
    """False alarms against the length of the history, and true ones by kind of loss."""
    fig, (left, right) = style.figure(1, 2, ylabel="share of rejections")
    left.plot(wald, "o-", color=COLORS["Wald test"], label="Wald test: ES, t(5)")
    kinds = power.index.unique("losses")
    for shift, test in zip((-0.24, 0.08), size.index.unique("test"), strict=True):
        largest = size.xs(test, level="test").max()
        left.plot(largest, "o-", color=COLORS[test], label=f"{test}: worst case")
        for k, title in enumerate(power.index.unique("VaR and")):
            shares = power.xs((title, test), level=("VaR and", "test")).loc[kinds]
            marks = {"color": COLORS[test], "fillstyle": "none" if k else "full", "ms": 7}
            places = np.arange(len(kinds)) + shift + 0.16 * k
            right.plot(places, shares, "o", label=f"{test}, {title}", **marks)
    left.axhline(nominal, label="nominal", **_RULE)
    left.set(xlabel="days of history", xticks=size.columns)
    right.set(xlabel="losses", xticks=range(len(kinds)), xticklabels=kinds)
    _percent_axis(left, "Size: true forecasts")
    _percent_axis(right, f"Power: wrong forecasts, {power.name:,} days", top=1.05)
    left.legend()
    right.legend()
    right.grid(axis="x", visible=False)
    style.stand_in(fig, "Simulated losses")
    return fig


def cumulative_scores(daily: dict[str, pd.DataFrame]) -> Figure:
    """Each model's score less that of historical simulation, summed over time."""
    fig, axes = style.figure(1, 2, ylabel="cumulative score less historical")
    for ax, (title, table) in zip(axes, daily.items(), strict=True):
        for model, path in table.sub(table["historical"], axis=0).cumsum().items():
            ax.plot(path, color=_color(model), label=model)
        ax.set_title(f"VaR and {title}: lower is better")
        _time_axis(ax, table.index)
    legend_below(fig, fig.axes[0])
    return fig


def size_and_power(rates: pd.DataFrame, significance: float) -> Figure:
    """The two asymptotic tests' rejection rates against the length of the history."""
    fig, axes = style.figure(1, 2, xlabel="days of history", ylabel="share of rejections")
    panels = dict(zip(["size", "power"], axes, strict=True))
    for (title, test, rate), row in rates.iterrows():
        name, marks = "Wald test" if test == "calibration" else test, "-" if title == "ES" else "--"
        marker = {"marker": "o", "fillstyle": "full" if title == "ES" else "none"}
        panels[rate].plot(row, marks, color=COLORS[name], label=f"{name}, {title}", **marker)
    axes[0].axhline(significance, label="nominal", **_RULE)
    _percent_axis(axes[0], "Size: false alarms")
    _percent_axis(axes[1], "Power: wrong forecasts")
    axes[0].legend()
    style.stand_in(fig, "Simulated losses")
    return fig


def regression(c: Any, y: Any, fit: Any, true: pd.Series) -> Figure:
    """The fitted and the true lines of VaR and ES through a sample."""
    fig, axes = style.figure(1, 2, sharey=True, xlabel="covariate c", ylabel="loss")
    ends, right = np.array([0, 2]), true.to_numpy().reshape(2, 2)
    for ax, name, *lines in zip(axes, ("VaR", "ES"), (fit.var, fit.value), right, strict=True):
        ax.plot(c, y, ".", color=_LOSS, markersize=2)
        for (intercept, slope), (label, look) in zip(lines, _FIT_LOOKS.items(), strict=True):
            ax.plot(ends, intercept + slope * ends, label=f"{label} {name}", **look)
        ax.set_title(f"{name} as a line in the covariate")
        ax.legend(loc="upper left")
    style.stand_in(fig, "Simulated losses")
    return fig
