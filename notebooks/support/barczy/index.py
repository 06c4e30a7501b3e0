"""The data of §7: daily returns, their two tails, and summaries of their PELVE."""

from datetime import date

import numpy as np
import pandas as pd

from pelve._checks import Floats, as_count, as_level, check_choice

TAILS = ("gain", "loss")
_LEAST = 20  # returns in a period


def tails(log_losses: pd.Series, decimals: int | None) -> pd.DataFrame:
    """Simple returns in per cent (`gain`) and their negatives (`loss`), from log losses."""
    if not isinstance(log_losses.index, pd.DatetimeIndex):
        raise ValueError("the prices need a column of dates, but the file has none")
    gain = 100 * np.expm1(-log_losses)
    gain = gain if decimals is None else gain.round(decimals)
    return pd.DataFrame({"gain": gain, "loss": -gain})


def other(tail: str) -> str:
    """The tail that was not chosen."""
    check_choice(tail, "tail", TAILS)
    return TAILS[tail == "gain"]


def check_dates(**dates: str) -> None:
    """Refuse any form but the ISO one: pandas would guess which of 5/1 is the month."""
    for name, text in dates.items():
        try:
            date.fromisoformat(text)
        except ValueError:
            raise ValueError(f"{name} must be written as 2020-01-04, got {text!r}") from None


def period(data: pd.DataFrame, *, otherwise: slice | None, **dates: str) -> pd.DataFrame:
    """The rows between two dates, both included, which come under their parameters' names.

    If there are too few, `otherwise` names the positions to take instead, and we say so.
    """
    check_dates(**dates)
    start, end = dates.values()
    chosen = data.loc[start:end]
    if len(chosen) >= _LEAST:
        return chosen
    fault = f"{start} to {end} holds {len(chosen)} of the {_LEAST} days that a period needs"
    if otherwise is None or len(data.iloc[otherwise]) < _LEAST:
        extent = f"run from {span(data)}" if len(data) else "are too short"
        raise ValueError(f"{' and '.join(dates)}: {fault}; the data {extent}")
    print(f"{fault}, so we take {span(data.iloc[otherwise])}.")
    return data.iloc[otherwise]


def window_ends(data: pd.DataFrame, window: int) -> pd.DataFrame:
    """The rows on which a full window ends."""
    if as_count(window, "window", least=2) > len(data):
        raise ValueError(f"window must be at most the {len(data)} days of data, got {window}")
    return data.iloc[window - 1 :]


def finite(estimates: pd.DataFrame) -> pd.DataFrame:
    """Rolling estimates with the infinite ones blank. Each column must keep some."""
    kept = estimates.where(np.isfinite(estimates))
    if empty := list(kept.columns[kept.isna().all()]):
        raise ValueError(f"PELVE of order {empty[0]} is infinite in every window: lower the level")
    return kept


def span(data: pd.DataFrame | pd.Series) -> str:
    """The first and last date, in words."""
    return f"{day(data.index[0])} to {day(data.index[-1])}"


def day(when: pd.Timestamp) -> str:
    """A date, as in "6 April 2020"."""
    return f"{when.day} {when.month_name()} {when.year}"


def level_grid(step: float, largest: float) -> Floats:
    """The multiples of `step` up to `largest`."""
    step, largest = as_level(step, "level_step"), as_level(largest, "largest_level")
    if step > largest:
        raise ValueError(f"level_step must be at most largest_level {largest}, got {step}")
    return np.multiply(step, np.arange(1, int(largest / step + 1e-9) + 1))


def curve_summary(curve: pd.Series, benchmark: float) -> pd.Series:
    """Where a PELVE curve ends, and how much of its finite part lies above a benchmark."""
    kept = curve[np.isfinite(curve)]
    above = (kept > benchmark).mean()
    return pd.Series({"last finite level": kept.index.max(), "share above exponential": above})


def peak_summary(rolling: pd.Series, start: str, end: str) -> dict[str, float | str]:
    """The median and the peak of a rolling PELVE, and its peak between two dates."""
    return {
        "median": rolling.median(),
        "peak": rolling.max(),
        "day of peak": f"{rolling.idxmax():%Y-%m-%d}",
        "peak in the episode": rolling.loc[start:end].max(),
    }
