"""Tries scores and identification functions on several laws, and tabulates the outcome."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from support.fissler.expectation import Expectation, relative_error

Function = Callable[..., Any]
Truth = Callable[[Any], Sequence[float]]  # from a law to its true forecasts, the VaRs first


def lowest_points(
    laws: Mapping[str, Any], scores: Mapping[str, Function], truths: Mapping[str, Truth]
) -> pd.DataFrame:
    """For each score and law, the measure's true value and the gap to the best forecasts."""

    def trial(expect: Expectation, score: Function, truth: Sequence[float]) -> dict[str, float]:
        return {"true value": truth[-1], "gap": relative_error(expect.lowest(score, truth), truth)}

    return _on_each_law(trial, laws, scores, truths)


def largest_gaps(table: pd.DataFrame) -> pd.Series:
    """For each row of `lowest_points`, the largest gap on any law."""
    return table.filter(like="gap").max(axis=1)


def zeros(
    laws: Mapping[str, Any], functions: Mapping[str, Function], truths: Mapping[str, Truth]
) -> pd.DataFrame:
    """For each identification function and law, its size at the truth and its sign changes."""

    def trial(expect: Expectation, function: Function, truth: Sequence[float]) -> dict[str, float]:
        size = np.abs(expect(function, *truth)).max().round(9)
        return {"at truth": size, "sign changes": expect.sign_changes(function, truth)}

    return _on_each_law(trial, laws, functions, truths)


def only_zero(table: pd.DataFrame) -> pd.Series:
    """For each row of `zeros`, the size at the truth on the continuous laws, or "not unique"."""
    once = (table[["light: sign changes", "heavy: sign changes"]] == 1).all(axis=1)
    sizes = table[["light: at truth", "heavy: at truth"]].max(axis=1)
    return sizes.astype(object).where(once, "not unique")


def _on_each_law(
    trial: Callable[..., dict[str, float]],
    laws: Mapping[str, Any],
    functions: Mapping[str, Function],
    truths: Mapping[str, Truth],
) -> pd.DataFrame:
    """A row for each measure, and for each law the columns that `trial` gives."""
    rows: dict[str, dict[str, float]] = {measure: {} for measure in functions}
    for name, law in laws.items():
        expect = Expectation(law)
        for measure, function in functions.items():
            found = trial(expect, function, truths[measure](law))
            rows[measure] |= {f"{name}: {column}": value for column, value in found.items()}
    return pd.DataFrame(rows).T.rename_axis("measure")
