"""The pictures that take more than a few lines."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from pelve.study import style
from support.fissler.expectation import Expectation

MODEL_COLORS = {
    "historical": style.COLORS["empirical"],
    "normal": style.PALETTE[4],
    "filtered": style.PALETTE[1],
    "calibrated": style.PALETTE[5],
}


def surface(ax: Axes, law: Any, score: Callable[..., Any], truth: Any, **labels: str) -> None:
    """Contours of the expected score, each enclosing a further tenth of the picture."""
    var, value = np.meshgrid(*np.outer(truth, np.linspace(0.6, 1.6, 21)))
    height = Expectation(law)(score, var, value)
    levels = np.unique(np.quantile(height, [0, 0.005, 0.03, *np.linspace(0.1, 1, 10)]))
    shades = np.linspace(0.55, 1, len(levels) - 1)
    ax.contourf(var, value, height, levels, colors=[(s, (s + 1) / 2, 1) for s in shades])
    ax.contour(var, value, height, levels, colors="0.45", linewidths=0.4, linestyles="solid")
    lowest = np.argmin(height)
    ax.plot(*truth, "+", color="black", markersize=13, label="true value")
    ring: Any = {"color": style.PALETTE[1], "fillstyle": "none", "markersize": 9, "clip_on": False}
    ax.plot(var.flat[lowest], value.flat[lowest], "o", mew=1.6, label="lowest point", **ring)
    ax.set(xlabel="forecast of VaR", **labels)
    ax.grid(False)


def legend_below(fig: Figure) -> None:
    """One legend for all panels, where it hides nothing."""
    handles, labels = fig.axes[0].get_legend_handles_labels()
    fig.legend(handles, labels, loc="outside lower center", ncols=len(labels))


def forecast_paths(y: pd.Series, es: pd.DataFrame) -> Figure:
    """Losses and each model's ES: the whole history, and the days around the worst loss."""
    fig, axes = style.figure(2, 1, size=(9.6, 6.4), ylabel="daily log loss (%)")
    worst = int(np.argmax(y))
    spans = {
        "All days": slice(None),
        "Around the worst day": slice(max(worst - 100, 0), worst + 200),
    }
    for ax, (title, days) in zip(axes, spans.items(), strict=True):
        shown = y.iloc[days]
        ax.plot(shown.where(shown > 0), ".", color="0.6", markersize=2.5, label="loss")
        for model, path in es.iloc[days].items():
            width = 2.2 if model == "historical" else 0.9  # the calibrated line lies on top of it
            ax.plot(path, color=MODEL_COLORS[str(model)], linewidth=width, label=f"ES, {model}")
        ax.set(title=title, xlabel="day", ylim=(0, None))
    legend_below(fig)
    return fig


def cumulative_scores(daily: dict[str, pd.DataFrame]) -> Figure:
    """Each model's score less that of historical simulation, summed over time."""
    fig, axes = style.figure(1, 2, xlabel="day", ylabel="cumulative score less historical")
    for ax, (title, table) in zip(axes, daily.items(), strict=True):
        for model, path in table.sub(table["historical"], axis=0).cumsum().items():
            ax.plot(path, color=MODEL_COLORS[str(model)], label=model)
        ax.set_title(f"VaR and {title}")
        ax.tick_params(axis="x", labelrotation=30)
    legend_below(fig)
    return fig


def size_and_power(rates: pd.DataFrame, significance: float) -> Figure:
    """Rejection rates against the length of the history."""
    fig, axes = style.figure(1, 2, xlabel="days of history", ylabel="share of rejections")
    for (key, test, rate), row in rates.iterrows():
        color = style.PALETTE[test == "calibration"]
        marks, name = ("o-", "ES") if key == "es" else ("s--", "tail expectile")
        axes[int(rate == "power")].plot(row, marks, color=color, label=f"{test}, {name}")
    axes[0].axhline(significance, color=style.COLORS["reference"], linestyle=":", label="nominal")
    for ax, title in zip(axes, ["Size: false alarms", "Power: forecasts too low"], strict=True):
        ax.set(title=title, ylim=(0, None))
        ax.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    handles, labels = axes[0].get_legend_handles_labels()
    fig.legend(handles, labels, loc="outside upper center", ncols=5)
    style.stand_in(fig, "Simulated losses")
    return fig
