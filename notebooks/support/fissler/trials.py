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
    rows: dict[str, dict[str, float]] = {measure: {} for measure in scores}
    for name, law in laws.items():
        expect = Expectation(law)
        for measure, score in scores.items():
            truth = truths[measure](law)
            rows[measure][f"{name}: true value"] = truth[-1]
            rows[measure][f"{name}: gap"] = relative_error(expect.lowest(score, truth), truth)
    return pd.DataFrame(rows).T.rename_axis("measure")


def largest_gaps(table: pd.DataFrame) -> pd.Series:
    """For each row of `lowest_points`, the largest gap on any law."""
    return table.filter(like="gap").max(axis=1)


def zeros(
    laws: Mapping[str, Any], functions: Mapping[str, Function], truths: Mapping[str, Truth]
) -> pd.DataFrame:
    """For each identification function and law, its size at the truth and its sign changes."""
    rows: dict[str, dict[str, float]] = {measure: {} for measure in functions}
    for name, law in laws.items():
        expect = Expectation(law)
        for measure, function in functions.items():
            truth = truths[measure](law)
            rows[measure][f"{name}: at truth"] = np.abs(expect(function, *truth)).max().round(9)
            rows[measure][f"{name}: sign changes"] = expect.sign_changes(function, truth)
    return pd.DataFrame(rows).T.rename_axis("measure")


def only_zero(table: pd.DataFrame) -> pd.Series:
    """For each row of `zeros`, the size at the truth on the continuous laws, or "not unique"."""
    once = (table[["light: sign changes", "heavy: sign changes"]] == 1).all(axis=1)
    sizes = table[["light: at truth", "heavy: at truth"]].max(axis=1)
    return sizes.astype(object).where(once, "not unique")
