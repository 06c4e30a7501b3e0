"""How the tests and the regression behave on simulated losses, where the truth is known."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import stats

import pelve as pv
from pelve import scores
from support.backtesting.tables import Target

Floats = NDArray[np.float64]
Test = Callable[[Floats], float]  # from the values of an identification function to a p-value
FREEDOM = 5  # of the Student losses: a tail like that of daily returns
STUDENT = stats.t(FREEDOM)
COEFFICIENTS = ("VaR intercept", "VaR slope", "measure intercept", "measure slope")


class Histories(NamedTuple):
    """Losses with a row per day and a column per history: `scale` times a draw from `law`."""

    losses: Floats
    law: Any
    scale: Floats | float = 1.0


def truth(law: Any, target: Target) -> Floats:
    """The law's VaR and tail measure."""
    value = pv.tail_expectile(law, target.level, tau=target.tau)
    return np.array([pv.value_at_risk(law, target.level), value])


def one_sided_rates(
    histories: Histories,
    target: Target,
    *,
    factor: float,
    days: Sequence[int],
    significance: float,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """How often each one-sided test rejects the truth times `factor`, by length of history."""
    var, value = (factor * true * histories.scale for true in truth(histories.law, target))
    parts = [part[: max(days)] for part in np.broadcast_arrays(var, value, histories.losses)]
    options: dict[str, Any] = {"level": target.level, "tau": target.tau}
    alarm = scores.e_process(*parts, **options) >= 1 / significance
    rates = {}
    for n in days:
        test = scores.exceedance_test(*(part[:n] for part in parts), **options, rng=rng)
        rates[n] = np.mean(test.pvalue < significance), alarm[:n].any(axis=0).mean()
    return pd.DataFrame(rates, ["exceedance test", "e-process"]).rename_axis(columns="days")


def one_sided_table(
    kinds: dict[str, Histories], pairs: dict[str, Target], **options: Any
) -> pd.DataFrame:
    """`one_sided_rates` for each tail measure and kind of loss."""
    tables = {
        (target.title, kind): one_sided_rates(histories, target, **options)
        for target in pairs.values()
        for kind, histories in kinds.items()
    }
    return pd.concat(tables, names=["VaR and", "losses", "test"])


def wald_size(
    wald: Test, histories: Histories, target: Target, days: Sequence[int], significance: float
) -> pd.Series:
    """How often the Wald test rejects the truth, by length of history."""
    var, value = truth(histories.law, target)
    values = target.identification(var, value, (histories.losses / histories.scale).T)
    return pd.Series({n: np.mean([wald(one[:n]) < significance for one in values]) for n in days})


def asymptotic_rates(
    wald: Test,
    pairs: dict[str, Target],
    *,
    days: Sequence[int],
    shrink: float,
    significance: float,
    repetitions: int,
    rng: np.random.Generator,
) -> pd.DataFrame:
    """How often the comparison and the Wald test reject on Student losses, by length of history.

    Size: the true forecast is tested for calibration, and two forecasters with independent
    errors of one law (a lognormal factor of 10%) are compared. Power: the true forecast times
    `shrink` is tested for calibration, and compared with the true one.
    """
    days, truths = sorted(set(days)), {key: truth(STUDENT, pair) for key, pair in pairs.items()}

    def compared(first: Floats, second: Floats) -> list[float]:
        return [scores.compare(first[:n], second[:n]).pvalue for n in days]

    def calibrated(values: Floats) -> list[float]:
        return [wald(values[:n]) for n in days]

    runs, factors = [], np.array([[1], [shrink]])
    for _ in range(repetitions):
        y, noise = rng.standard_t(FREEDOM, days[-1]), rng.lognormal(0, 0.1, (2, days[-1]))
        pvalues = {}
        for key, target in pairs.items():
            var, value = truths[key]
            one, other = target.score(noise * var, noise * value, y)
            right, low = target.score(factors * var, factors * value, y)
            zero, biased = target.identification(factors * var, factors * value, y)
            pvalues[target.title, "comparison", "size"] = compared(one, other)
            pvalues[target.title, "comparison", "power"] = compared(right, low)
            pvalues[target.title, "calibration", "size"] = calibrated(zero)
            pvalues[target.title, "calibration", "power"] = calibrated(biased)
        runs.append(list(pvalues.values()))
    index = pd.MultiIndex.from_tuples(pvalues, names=["VaR and", "test", "rate"])
    rates = np.mean(np.less(runs, significance), axis=0)
    return pd.DataFrame(rates, index, pd.Index(days, name="days"))


def coefficients(pairs: dict[str, Target], line: Callable[[float], Sequence[float]]) -> pd.Series:
    """The true coefficients, where `line` turns a measure of t(5) into intercept and slope."""
    rows = {
        pair.title: pd.Series(np.ravel([line(rho) for rho in truth(STUDENT, pair)]), COEFFICIENTS)
        for pair in pairs.values()
    }
    return pd.concat(rows, names=["VaR and", "coefficient"])


def regression_fits(pairs: dict[str, Target], c: Floats, y: Floats) -> pd.DataFrame:
    """Each coefficient's estimate and standard error, for a sample in each row of `c` and `y`."""
    rows = []
    for target in pairs.values():
        for sample, (losses, covariate) in enumerate(zip(y, c, strict=True)):
            fit = scores.regress(target.score, losses, covariate)
            errors = fit.standard_errors.to_numpy().T.ravel()
            found = zip(COEFFICIENTS, [*fit.var, *fit.value], errors, strict=True)
            rows += [(target.title, sample, *entry) for entry in found]
    columns = ["VaR and", "sample", "coefficient", "estimate", "standard error"]
    return pd.DataFrame(rows, columns=columns).set_index(["VaR and", "coefficient"])
