"""Figures of a user's own losses, for notebook 13 and `pelve estimate`. Needs only matplotlib."""

from collections.abc import Iterable, Sequence
from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.dates import ConciseDateFormatter
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

import pelve as pv
from pelve._checks import Floats
from pelve._inference import MIN_TAIL, Interval
from pelve.study import style


def label(losses: pd.Series) -> str:
    """The name of a column as plain, short text for a figure."""
    name = "".join(c if c.isprintable() else " " for c in str(losses.name))
    return style.literal(name if len(name) <= 40 else name[:39] + "…")


def level_grid(size: int, largest: float = 0.25) -> Floats:
    """Levels at which a whole number of losses, and enough for an interval, lie beyond VaR.

    Between such levels the PELVE of a sample is a sawtooth that says nothing of its law.
    """
    most = max(int(size * largest), 1)
    least = max(MIN_TAIL, size // 10_000) if most > 2 * MIN_TAIL else 1
    return np.unique(np.geomspace(least, most, 60).round()) / max(size, 2)


def level_figure(ylabel: str, columns: int = 1) -> tuple[Figure, Any]:
    """Panels with the level on a logarithmic axis."""
    fig, axes = style.figure(1, columns, xlabel="level ε", ylabel=ylabel, xscale="log")
    for ax in np.ravel(axes):
        _plain_ticks(ax.xaxis)
    return fig, axes


class _Ticks(LogLocator):
    """Ticks at 1, 2 and 5 times the powers of ten, or at the powers alone if those would crowd."""

    def tick_values(self, vmin: float, vmax: float) -> Any:
        return LogLocator(subs=(1, 2, 5) if vmax < 300 * vmin else (1,)).tick_values(vmin, vmax)


def _plain_ticks(axis: Any) -> None:
    axis.set_major_locator(_Ticks())
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axis.set_minor_formatter(NullFormatter())


def draw_bands(
    ax: Axes,
    bands: Sequence[tuple[str, Floats, Any]],
    *,
    order: int,
    colors: Iterable[str],
    marks: Sequence[float] = (),
) -> None:
    """PELVE curves with their intervals. An interval without an upper end leaves the panel."""
    exponential = np.exp(np.sum(1 / np.arange(1, order + 1)))
    values = np.concatenate([np.ravel(band) for *_, band in bands])
    estimates = np.concatenate([np.ravel(band.estimate) for *_, band in bands])
    highest = [v[np.isfinite(v)].max(initial=exponential) for v in (values, estimates)]
    top = 1.05 * min(highest[0], 1.6 * highest[1])
    for (name, levels, band), color in zip(bands, colors, strict=False):
        estimate = np.where(np.isfinite(band.estimate), band.estimate, np.nan)
        low, high = np.minimum([band.low, band.high], 2 * top)
        ax.fill_between(levels, low, high, color=color, alpha=0.18, linewidth=0)
        marked = np.isin(levels, marks).tolist()
        ax.plot(levels, estimate, "o-" if marks else "-", markevery=marked, color=color, label=name)
    ax.axhline(exponential, color=style.COLORS["reference"], ls="--", label="exponential tail")
    ax.set_ylim(1, top)
    _legend(ax)


def _legend(ax: Axes) -> None:
    ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.17), ncols=3, frameon=False)


def curves_figure(losses: pd.Series, levels: Floats, bands: dict[int, Interval]) -> Figure:
    """A panel for each order."""
    fig, axes = level_figure("PELVE", len(bands))
    for ax, (order, band) in zip(np.ravel(axes), bands.items(), strict=True):
        color = style.COLORS["pelve" if order == 1 else "pelve2"]
        draw_bands(ax, [(label(losses), levels, band)], order=order, colors=[color])
        ax.set_title(f"order {order}")
    return fig


def _loss_scale(ax: Axes, values: Any) -> None:
    """A logarithmic axis for losses, if they are positive and spread widely."""
    if 0 < 10 * np.min(values) < np.max(values):
        ax.set_yscale("log")
        _plain_ticks(ax.yaxis)


def calibration_figure(losses: pd.Series, law: Any, points: Sequence[float], unit: str) -> Figure:
    """VaR and ES of the calibrated law against those of the data, where the law is pinned."""
    count = max(int(len(losses) * min(law.pinned_level, 0.999)), 1)
    levels = (np.unique(np.geomspace(1, count, 150).round()) - 0.5) / len(losses)
    fig, axes = level_figure("", 2)
    for ax, name, measure in zip(
        axes, ("VaR", "ES"), (pv.value_at_risk, pv.expected_shortfall), strict=True
    ):
        data = measure(losses, levels)
        ax.plot(levels, data, ".", color=style.COLORS["empirical"], label=label(losses))
        ax.plot(levels, measure(law, levels), color=style.COLORS["calibrated"], label="calibrated")
        for i, point in enumerate(points):
            text = None if i else "levels used"
            ax.axvline(point, color=style.COLORS["reference"], ls=":", label=text)
        ax.set_ylabel(f"{name} ({unit})")
        _loss_scale(ax, data)
        _legend(ax)
    return fig


def bounds_figure(bounds: pd.DataFrame, largest: float, unit: str) -> Figure:
    """The quantile bounds, which have a row for each level and a column for each α."""
    fig, ax = level_figure(f"bound on the quantile ({unit})")
    others = cycle([style.PALETTE[i] for i in (0, 1, 4, 5)])
    for alpha, values in bounds.items():
        color = {0: style.COLORS["var"], 1: style.COLORS["es"]}.get(alpha) or next(others)
        known = {0: " (the quantile)", 1: " (ES)", np.inf: " (entropic VaR)"}.get(alpha, "")
        ax.plot(
            bounds.index, values, color=color, label=f"α = {alpha:g}{known}".replace("inf", "∞")
        )
    ax.axhline(largest, color=style.COLORS["reference"], ls="--", label="largest loss")
    _loss_scale(ax, bounds.to_numpy())
    _legend(ax)
    return fig


def rolling_figure(losses: pd.Series, rolling: pd.Series, whole: float, unit: str) -> Figure:
    """The losses in time, above the PELVE of a moving window."""
    fig, (top, bottom) = style.figure(2, 1, sharex=True, size=(7.0, 5.0))
    top.plot(losses.index, losses, color=style.COLORS["empirical"], linewidth=0.5)
    top.set_ylabel(f"loss ({unit})")
    finite = rolling.where(np.isfinite(rolling))
    bottom.plot(rolling.index, finite, color=style.COLORS["pelve"], label="moving window")
    if np.isfinite(whole):
        bottom.axhline(whole, color=style.COLORS["empirical"], ls=":", label="all the data")
    bottom.axhline(np.e, color=style.COLORS["reference"], ls="--", label="exponential tail")
    dated = isinstance(losses.index, pd.DatetimeIndex)
    if dated:
        bottom.xaxis.set_major_formatter(ConciseDateFormatter(bottom.xaxis.get_major_locator()))
    bottom.set(xlabel="date" if dated else "number of the loss, in time order", ylabel="PELVE")
    fig.legend(loc="outside lower center", ncols=3, frameon=False)
    return fig
