"""Tables of comparative and calibration tests, and simulations of how the methods behave."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from pelve import scores
from pelve._checks import as_count, as_level, as_number
from support.fissler.forecasts import MEASURES, MODELS, measures

# The simulated loss: Student's t with 5 degrees of freedom, a tail like that of daily returns.
FREEDOM = 5
COEFFICIENTS = ("VaR intercept", "VaR slope", "measure intercept", "measure slope")


class Target(NamedTuple):
    """A tail measure that is forecast along with VaR."""

    title: str
    score: Callable[..., Any]
    identification: Callable[..., Any]


def targets(level: float, tau: float) -> dict[str, Target]:
    """ES and the tail expectile, with scores whose differences do not depend on the unit."""
    return {
        "es": Target(
            "ES",
            partial(scores.fz0_score, level=level),
            partial(scores.es_identification, level=level),
        ),
        "expectile": Target(
            "tail expectile",
            partial(scores.tail_expectile_score, level=level, tau=tau, phi="log"),
            partial(scores.tail_expectile_identification, level=level, tau=tau),
        ),
    }


def comparisons(daily: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """Every two models compared, the one with the lower mean score first."""
    rows = {}
    for title, table in daily.items():
        for better, worse in combinations(table.mean().sort_values(kind="stable").index, 2):
            rows[title, better, worse] = scores.compare(table[better], table[worse])[2:]
    columns = ["difference", "standard error", "statistic", "p-value"]
    frame = pd.DataFrame(rows.values(), pd.MultiIndex.from_tuples(rows), columns)
    return frame.rename_axis(["VaR and", "better", "worse"])


def _pvalue(identification: Any, instruments: Any = None) -> float:
    """The calibration test's p-value; NaN where VaR was never exceeded, so there is no test."""
    if np.ptp(np.asarray(identification)[:, 0]) == 0:
        return np.nan
    return scores.calibration_test(identification, instruments=instruments).pvalue


def calibrations(forecasts: pd.DataFrame, y: pd.Series, pairs: dict[str, Target]) -> pd.DataFrame:
    """Each model's calibration: on average, and given the size of the last five losses."""
    recent = y.abs().rolling(5, min_periods=1).mean().shift().loc[forecasts.index]
    y, rows = y.loc[forecasts.index], {}
    for key, target in pairs.items():
        for model in MODELS:
            var, value = forecasts["var", model], forecasts[key, model]
            values = target.identification(var, value, y)
            values[1] /= value  # relative errors, so that wild years do not drown calm ones
            rows[target.title, model] = {
                "days beyond VaR (%)": 100 * (y > var).mean(),
                "mean of second component": values[1].mean(),
                "p-value, on average": _pvalue(values),
                "p-value, conditional": _pvalue(values, recent),
            }
    return pd.DataFrame(rows).T.rename_axis(["VaR and", "model"])


def rejection_rates(
    level: float,
    tau: float,
    *,
    days: Sequence[int],
    shrink: float,
    significance: float,
    repetitions: int,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """How often each test rejects, by length of history.

    Size: the true forecast is tested for calibration, and two forecasters with independent
    errors of one law (a lognormal factor of 10%) are compared. Power: the true forecast times
    `shrink` is tested for calibration, and compared with the true one.
    """
    days = sorted({as_count(n, "simulated_days", least=10) for n in days})
    if not days:
        raise ValueError("simulated_days must hold at least one length, got none")
    shrink = as_number(shrink, "shrink", least=0.01)
    significance = as_level(significance, "significance")
    truth = dict(zip(MEASURES, measures(stats.t(FREEDOM), level, tau), strict=True))
    pairs, runs = targets(level, tau), []
    for _ in range(as_count(repetitions, "repetitions")):
        y = rng.standard_t(FREEDOM, days[-1])
        noise = rng.lognormal(0, 0.1, (2, days[-1]))
        pvalues: dict[tuple[str, str, str], list[float]] = {}
        for key, target in pairs.items():
            var, value = truth["var"], truth[key]
            one, other, right, low = (
                target.score(c * var, c * value, y) for c in (*noise, 1, shrink)
            )
            zero, biased = (target.identification(c * var, c * value, y) for c in (1, shrink))
            pvalues |= {
                (key, "comparison", "size"): [scores.compare(one[:n], other[:n])[-1] for n in days],
                (key, "comparison", "power"): [
                    scores.compare(right[:n], low[:n])[-1] for n in days
                ],
                (key, "calibration", "size"): [_pvalue(zero[:n]) for n in days],
                (key, "calibration", "power"): [_pvalue(biased[:n]) for n in days],
            }
        runs.append(list(pvalues.values()))
    index = pd.MultiIndex.from_tuples(pvalues, names=["VaR and", "test", "rate"])
    rates = np.mean(np.less(runs, significance), axis=0)
    return pd.DataFrame(rates, index, pd.Index(days, name="days"))


def regression_errors(
    level: float, tau: float, *, size: int, repetitions: int, rng: np.random.Generator
) -> pd.DataFrame:
    """True and fitted coefficients for Y = 1 + c / 2 + (1 + c) T, with c uniform on (0, 2)."""
    truth = dict(zip(MEASURES, measures(stats.t(FREEDOM), level, tau), strict=True))
    c = rng.uniform(0, 2, (as_count(repetitions, "regressions", least=2), size))
    y = 1 + c / 2 + (1 + c) * rng.standard_t(FREEDOM, c.shape)
    tables = {}
    for key, target in targets(level, tau).items():
        fits = (scores.regress(target.score, *sample) for sample in zip(y, c, strict=True))
        found = pd.DataFrame([[*fit.var, *fit.value] for fit in fits], columns=COEFFICIENTS)
        true = np.add.outer([truth["var"], truth[key]], [1, 0.5]).ravel()
        tables[key] = pd.DataFrame(
            {"true": true, "mean estimate": found.mean(), "standard error": found.sem()}
        )
    return pd.concat(tables, names=["VaR and", "coefficient"])
