"""§1 and §6: calibration to a sample, and how well it fits."""

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

import pelve as pv
from pelve._checks import Floats


def rolling_calibration(
    losses: pd.Series, levels: Sequence[float], es_levels: Sequence[float], window: int, method: str
) -> pd.DataFrame:
    """Calibrated and empirical ES in every window, by its last day, and the construction used."""
    windows = sliding_window_view(losses.to_numpy(), window)
    frame = pd.DataFrame(windows.T)
    # Most days leave the tail as it was. Windows with the same inputs share one law.
    pelves = [np.asarray(pv.rolling_pelve(losses, e, window=window))[window - 1 :] for e in levels]
    var, es = pv.value_at_risk(frame, levels), pv.expected_shortfall(frame, max(levels))
    inputs = np.vstack([pelves, var, es]).T
    _, first, which = np.unique(inputs, axis=0, return_index=True, return_inverse=True)
    laws = [pv.calibrate_sample(days, levels, method=method) for days in windows[first]]
    columns = {"construction": np.array([law.construction for law in laws])[which]}
    calibrated = np.array([pv.expected_shortfall(law, es_levels) for law in laws])[which]
    empirical = np.asarray(pv.expected_shortfall(frame, es_levels)).T
    for name, values in {"calibrated": calibrated, "empirical": empirical}.items():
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


def tail_stretch(draws: Floats) -> float:
    """How far the 99% quantile lies beyond the median, in units of the median's own excess."""
    least, median, high = np.quantile(draws, [0, 0.5, 0.99])
    return float((high - median) / (median - least))
