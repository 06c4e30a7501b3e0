"""Which days notebook 09 uses, and how it names them."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import pelve as pv

_LEAST = 20  # days in a period
_PAPERS = {
    "start": "2020-01-04",
    "later_start": "2020-04-06",
    "end": "2022-01-04",
    "rolling_start": "2003-05-27",
    "rolling_end": "2022-07-28",
    "episode_start": "2020-02-01",
    "episode_end": "2020-06-30",
}


def read(path: Path, column: str | None) -> pd.Series:
    """The log losses in a file of dated prices."""
    losses = pv.read_losses(path, column=column, kind="prices")
    if not isinstance(losses.index, pd.DatetimeIndex):
        raise ValueError("the prices need a column of dates, but the file has none")
    return losses


def given_dates(
    parameters: Mapping[str, Any], *, keep_papers: bool
) -> tuple[dict[str, str], list[str]]:
    """The dates that apply, and the names of those set aside for being still the paper's."""
    dates = {}
    for name in _PAPERS:
        try:  # the ISO form alone: pandas would guess which of 5/1 is the month
            dates[name] = date.fromisoformat(parameters[name]).isoformat()
        except ValueError:
            fault = f"parameter {name} must be written as 2020-01-04, got {parameters[name]!r}"
            raise ValueError(fault) from None
    unused = [name for name in dates if dates[name] == _PAPERS[name] and not keep_papers]
    return {name: text for name, text in dates.items() if name not in unused}, unused


def between(data: pd.DataFrame, dates: Mapping[str, str], first: str, last: str) -> pd.DataFrame:
    """The rows between the dates of two parameters, both included. An absent date sets no limit."""
    chosen = data.loc[dates.get(first) : dates.get(last)]
    if len(chosen) < _LEAST:
        raise ValueError(
            f"the period from {first} ({dates.get(first, 'not given')}) to {last} "
            f"({dates.get(last, 'not given')}) holds {len(chosen)} of the {_LEAST} days that it "
            f"needs; the days to choose from run from {span(data)}"
        )
    return chosen


def episode(days: pd.Index, dates: Mapping[str, str]) -> pd.Index:
    """The days of the episode. There is none if neither of its dates applies."""
    first, last = dates.get("episode_start"), dates.get("episode_end")
    return days[days.slice_indexer(first, last)] if first or last else days[:0]


def finite(estimates: pd.DataFrame) -> pd.DataFrame:
    """Rolling estimates with the infinite ones blank. Each column must keep some."""
    kept = estimates.where(np.isfinite(estimates))
    if empty := list(kept.columns[kept.isna().all()]):
        raise ValueError(f"PELVE of order {empty[0]} is infinite in every window: lower the level")
    return kept


def peaks(rolling: pd.Series, episode: pd.Index) -> dict[str, float | str]:
    """The median and the peak of a rolling PELVE, and its peak in the episode."""
    return {
        "median": rolling.median(),
        "peak": rolling.max(),
        "day of peak": f"{rolling.round(9).idxmax():%Y-%m-%d}",  # the first, whatever the rounding
        "peak in the episode": rolling.loc[episode].max(),
    }


def span(data: pd.DataFrame | pd.Series | pd.Index) -> str:
    """The first and last date, in words."""
    days = getattr(data, "index", data)
    return f"{day(days[0])} to {day(days[-1])}"


def day(when: pd.Timestamp) -> str:
    """A date, as in "6 April 2020"."""
    return f"{when.day} {when.month_name()} {when.year}"
