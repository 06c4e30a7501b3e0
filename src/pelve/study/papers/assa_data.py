"""Assa, Lin and Wang, §1 and §6: calibration to data, and the inputs behind Tables 4 and 5."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from numpy.lib.stride_tricks import sliding_window_view
from scipy.optimize import least_squares

import pelve as pv
from pelve import study
from pelve._checks import Floats
from pelve.study import style

PAIRS = [(0.01, 0.05), (0.05, 0.1)]  # the levels of the two calibrated rows
ROUNDING = 0.05  # half a unit of the tables' last digit


def rolling_calibration(
    losses: pd.Series, levels: Sequence[float], es_levels: Sequence[float], window: int, method: str
) -> pd.DataFrame:
    """Calibrated and empirical ES in every window, by its last day, and the construction used."""
    if not 1 <= window <= losses.size:
        raise ValueError(f"window must lie between 1 and the {losses.size} losses, got {window}")
    windows = sliding_window_view(losses.to_numpy(), window)
    laws = [pv.calibrate_sample(days, levels, method=method) for days in windows]
    es_levels = list(dict.fromkeys(es_levels))
    columns = {"construction": np.array([law.construction for law in laws])}
    for name, inputs in {"calibrated": laws, "empirical": list(windows)}.items():
        values = np.array([pv.expected_shortfall(x, es_levels) for x in inputs])
        columns |= {f"{name} {level:g}": values[:, i] for i, level in enumerate(es_levels)}
    return pd.DataFrame(columns, index=losses.index[window - 1 :])


def tail_levels(sample: Any, end: float) -> Floats:
    """The middle of each step of the empirical quantile function, up to the level `end`."""
    return (np.arange(max(1, round(end * len(sample)))) + 0.5) / len(sample)


def quantile_gap(law: Any, sample: Any) -> float:
    """The sum of |calibrated - empirical VaR| over that of |empirical VaR|, where it is pinned."""
    levels = tail_levels(sample, law.pinned_level)
    empirical = pv.value_at_risk(sample, levels)
    return float(np.abs(law.isf(levels) - empirical).sum() / np.abs(empirical).sum())


def roughness(x: Any, levels: Floats) -> float:
    """The total change in the slope of VaR along evenly spaced levels."""
    return float(np.abs(np.diff(pv.value_at_risk(x, levels), 2)).sum())


def falls_strictly(law: Any) -> bool:
    """Whether the quantile function has no flat piece."""
    return bool((np.diff(law.isf([0, *law.knots, 1])) < 0).all())


def plot_empirical(ax: Axes, sample: Any, end: float, *, start: float = 0.0) -> None:
    """The empirical quantile function between two levels, as steps."""
    edges = np.unique(np.clip(np.arange(len(sample) + 1) / len(sample), start, end))
    values = pv.value_at_risk(sample, (edges[:-1] + edges[1:]) / 2)
    color = style.COLORS["empirical"]
    ax.stairs(values, edges, baseline=None, color=color, linewidth=1, label="empirical")
    if ax.get_xscale() == "linear":
        ax.locator_params("x", nbins=7)


def plot_calibrated(ax: Axes, law: Any, levels: Sequence[float], start: float, **line: Any) -> None:
    """A calibrated quantile function as far as it is pinned, with dots at its levels."""
    grid = np.union1d(np.geomspace(start, law.pinned_level, 400), levels)
    line = {"color": style.COLORS["calibrated"], "label": "calibrated"} | line
    marker = "o" if len(levels) else ""
    ax.plot(grid, law.isf(grid), marker=marker, markevery=np.isin(grid, levels), **line)


def plot_against(ax: Axes, x: Any, y: Any, **points: Any) -> None:
    """A scatter plot with the line on which the two are equal."""
    points.setdefault("markersize", 4)
    ax.plot(x, y, "o", color=style.COLORS["calibrated"], **points)
    ends = [min(np.min(x), np.min(y)), np.max(x)]
    ax.plot(ends, ends, color=style.COLORS["reference"], linewidth=1, zorder=1, label="equal")


def printed_tables() -> pd.DataFrame:
    """Tables 4 and 5, with a row for each range of levels and a column for each of their rows."""
    path = study.path("data/assa/dental_tables.csv")
    return pd.read_csv(path, index_col=["table", "lower", "upper"])


def cells(x: Any, index: pd.Index) -> pd.Series:
    """ES and Range-VaR of a loss, for the cells of Tables 4 and 5."""
    lower, upper = index.get_level_values("lower"), index.get_level_values("upper")
    return pd.Series(pv.range_value_at_risk(x, lower.to_numpy(), upper.to_numpy()), index=index)


def as_in_paper(frame: pd.DataFrame, table: int) -> pd.DataFrame:
    """One of the two tables, laid out as in the paper."""
    part = frame.loc[table]
    names = [f"RVaR {low:g} to {high:g}" if low else f"ES {high:g}" for low, high in part.index]
    return part.set_axis(names).T.rename_axis("row")


@dataclass(frozen=True)
class Recovered:
    """The two PELVEs and two VaRs that best explain one calibrated row."""

    law: Any
    inputs: Floats
    slack: Floats  # how far the rounding of the cells can move each input
    cells: pd.Series


def recover(row: pd.Series, levels: Sequence[float], method: str) -> Recovered:
    """Fit a row's four inputs to its printed cells by least squares, from a rough start."""
    row = row.dropna()

    def law(inputs: Floats) -> Any:
        var = dict(zip(levels, inputs[2:], strict=True))
        return pv.calibrate(levels, inputs[:2], method=method, var=var)

    def residuals(inputs: Floats) -> Floats:
        return (cells(law(inputs), row.index) - row).to_numpy()

    start = np.array([3.0, 3.0, 4000.0, 2000.0])
    fit = least_squares(residuals, start, jac="3-point", x_scale=start / 10, xtol=1e-12, ftol=1e-12)
    slack = ROUNDING * np.abs(np.linalg.pinv(fit.jac)).sum(axis=1)
    return Recovered(law(fit.x), fit.x, slack, cells(law(fit.x), row.index))


def claim_id(cell: tuple[int, float, float], row: str) -> str:
    """The name of the claim for one cell."""
    table, lower, upper = cell
    span = f"{lower:g}-{upper:g}" if lower else f"{upper:g}"
    return f"assa-t{table}-{row.replace(' ', '-')}-at-{span}"


def read_groups(path: Path, column: str | None, group_column: str | None) -> dict[str, pd.Series]:
    """The losses in a user's file, split in two by a column of numeric codes if one is named."""
    losses = pv.read_losses(path, column=column, date_column=False)
    if group_column is None:
        return {str(losses.name): losses}
    with warnings.catch_warnings(record=True) as skipped:
        warnings.simplefilter("always")
        codes = pv.read_losses(path, column=group_column, date_column=False).to_numpy()
    if skipped or codes.size != losses.size:
        raise ValueError(f"every row must hold both an amount and a code in {group_column!r}")
    if (found := np.unique(codes)).size != 2:
        raise ValueError(f"{group_column!r} must hold two different codes, got {found.size}")
    return {f"{group_column} = {code:g}": losses[codes == code] for code in found[::-1]}


def remark_limit(e1: float, c1: float, e2: float) -> float:
    """The largest PELVE at ε₂ that a Pareto curve up to c₁ ε₁ allows, by Proposition 7."""
    if c1 * e2 >= 1 or c1 * e1 <= e2:
        return 1 / e2
    return pv.pelve_bounds(pv.calibrate(e1, c1), e2, given=e1)[1]


def plot_constructions(ax: Axes, costs: Any, law: Any, levels: Sequence[float]) -> None:
    """A calibrated law beside the general method's, and beside Remark 1's Pareto curve."""
    e1, e2 = min(levels), max(levels)
    start, c1 = e1 / 2, pv.pelve(costs, e1)
    plot_empirical(ax, costs, law.pinned_level, start=start)
    plot_calibrated(ax, law, levels, start, label=law.construction)
    var = {level: float(pv.value_at_risk(costs, level)) for level in (e1, e2)}
    if c1 * e1 > e2 and var[e1] > var[e2]:
        pareto, color = pv.calibrate(e1, c1, var=var), style.COLORS["printed"]
        label = "Pareto curve through the two VaRs"
        plot_calibrated(ax, pareto, [], start, color=color, linestyle="--", label=label)
    if law.construction != "general":
        general, color = pv.calibrate_sample(costs, levels), style.PALETTE[2]
        plot_calibrated(ax, general, [], start, color=color, linewidth=1.2, label="general method")
    ax.legend()


def tail_stretch(draws: Floats) -> float:
    """How far the 99% quantile lies beyond the median, in units of the median's own excess."""
    least, median, high = np.quantile(draws, [0, 0.5, 0.99])
    return float((high - median) / (median - least))
