"""The test laws, and each functional with its score, identification function and true value.

True values never use a score: they come from the library's measures, or from scipy's
quadrature of the quantile function.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import integrate, optimize, stats

import pelve as pv
from pelve import scores
from pelve._checks import as_number
from support.fissler.expectation import Expectation, gap

Function = Callable[..., Any]


class Pair(NamedTuple):
    """A functional. `truth` maps a law to its value, with the VaRs first."""

    title: str
    score: Function
    identification: Function | None
    truth: Function


def three_laws(tail_index: float) -> dict[str, Any]:
    """Positive losses with a light tail, a heavy tail, and atoms that round levels split."""
    return {
        "light": stats.gamma(3),
        "heavy": stats.pareto(as_number(tail_index, "tail_index", least=3), scale=2),
        "atom": pv.Discrete([1, 2, 3, 4, 7, 12], [0.063, 0.264, 0.323, 0.277, 0.052, 0.021]),
    }


def softplus(z: Any) -> Any:
    """A loss function for shortfall risk: increasing, 0 at 0, and above -log 2."""
    return np.logaddexp(0, z) - np.log(2)


def tail_mean(law: Any, level: float, function: Function) -> float:
    """The mean of a function of the loss over the worst `level` of outcomes."""
    if isinstance(law, pv.Discrete):
        values, probabilities = law.atoms()
        shares = np.diff(np.minimum(np.cumsum([0, *probabilities]), level))
        return float(function(values) @ shares / level)
    return float(integrate.tanhsinh(lambda t: function(law.isf(t)), 0, level).integral / level)


def all_pairs(level: float, tau: float, lower: float, upper: float) -> dict[str, Pair]:
    """Every functional that the notebook checks."""
    mean = partial(scores.expectile_identification, tau=0.5)
    expectile = partial(scores.expectile_identification, tau=tau)
    tail = partial(scores.tail_identification, level=level)

    def with_var(measure: Function) -> Function:
        return lambda law: [pv.value_at_risk(law, level), measure(law)]

    def ratio(law: Any) -> float:
        return tail_mean(law, level, np.square) / tail_mean(law, level, np.positive)

    def shortfall_risk(law: Any) -> float:
        def balance(m: float) -> float:
            return tail_mean(law, level, lambda y: softplus(y - m))

        return optimize.brentq(balance, 0, 10 * float(pv.expected_shortfall(law, level)))

    def falling(x: Any, y: Any) -> Any:
        return scores.mean_score(x, y, phi="bounded") - 3 * y

    es = with_var(partial(pv.expected_shortfall, level=level))
    tail_expectile = with_var(partial(pv.tail_expectile, level=level, tau=tau))
    expectile_score = partial(scores.tail_expectile_score, level=level, tau=tau)
    return {
        "quantile": Pair(
            "VaR",
            partial(scores.quantile_score, level=level),
            partial(scores.quantile_identification, level=level),
            lambda law: [pv.value_at_risk(law, level)],
        ),
        "mean": Pair("mean", scores.mean_score, mean, lambda law: [pv.expected_shortfall(law, 1)]),
        "expectile": Pair(
            "expectile",
            partial(scores.expectile_score, tau=tau),
            expectile,
            lambda law: [pv.tail_expectile(law, 1, tau=tau)],
        ),
        "es": Pair(
            "VaR, ES",
            partial(scores.es_score, level=level),
            partial(scores.es_identification, level=level),
            es,
        ),
        "fz0": Pair("VaR, ES (FZ0)", partial(scores.fz0_score, level=level), None, es),
        "tail-expectile": Pair(
            "VaR, tail expectile", expectile_score, tail(expectile), tail_expectile
        ),
        "log-expectile": Pair(
            "VaR, tail expectile (log)", partial(expectile_score, phi="log"), None, tail_expectile
        ),
        "ratio": Pair(
            "VaR, tail ratio",
            partial(scores.tail_ratio_score, level=level, u=np.square, t=np.positive),
            tail(lambda x, y: x * y - y**2),
            with_var(ratio),
        ),
        "shortfall-risk": Pair(
            "VaR, tail shortfall risk",
            partial(scores.tail_shortfall_risk_score, level=level, loss=softplus, bound=-1),
            tail(lambda x, y: -softplus(y - x)),
            with_var(shortfall_risk),
        ),
        "left": Pair(
            "quantile, left tail's mean",
            scores.left_tail_score(falling, level=level),
            scores.left_tail_identification(mean, level=level),
            lambda law: [
                pv.value_at_risk(law, 1 - level),
                pv.range_value_at_risk(law, 1 - level, 1),
            ],
        ),
        "rvar": Pair(
            "two VaRs, range VaR",
            partial(scores.rvar_score, lower=lower, upper=upper),
            scores.body_identification(mean, lower=lower, upper=upper),
            lambda law: [
                pv.value_at_risk(law, lower),
                pv.value_at_risk(law, upper),
                pv.range_value_at_risk(law, lower, upper),
            ],
        ),
    }


def true_values(pairs: dict[str, Pair], laws: dict[str, Any]) -> dict[tuple[str, str], Any]:
    """The true forecasts, by pair and law."""
    return {
        (key, name): np.array(pair.truth(law))
        for key, pair in pairs.items()
        for name, law in laws.items()
    }


def minimum_table(pairs: dict[str, Pair], laws: dict[str, Any], truths: dict) -> pd.DataFrame:
    """For each pair and law, the measure's true value and the gap to the best forecasts."""
    rows: dict[str, dict[str, float]] = {key: {} for key in pairs}
    for (key, name), truth in truths.items():
        found = Expectation(laws[name]).lowest(pairs[key].score, truth)
        rows[key] |= {f"{name}: true value": truth[-1], f"{name}: gap": gap(found, truth)}
    return pd.DataFrame(rows).T.rename_axis("pair")


def zero_table(pairs: dict[str, Pair], laws: dict[str, Any], truths: dict) -> pd.DataFrame:
    """The expected identification function at the truth, and its zeros along each forecast.

    A VaR's component involves that VaR alone. So if each component changes sign once as its
    own forecast runs from 0.3 to 2.3 times the truth, the zero is the only one in that box.
    """
    rows: dict[str, dict[str, float]] = {}
    for (key, name), truth in truths.items():
        if (function := pairs[key].identification) is None:
            continue
        expect, crossings = Expectation(laws[name]), []
        for i in range(truth.size):
            line = [*truth[:i], truth[i] * np.linspace(0.3, 2.3, 40), *truth[i + 1 :]]
            component = expect(function, *line).reshape(40, -1)[:, i]
            crossings.append(np.count_nonzero(np.diff(np.sign(component))))
        residual = round(float(np.abs(expect(function, *truth)).max()), 9)
        rows.setdefault(key, {}).update(
            {f"{name}: at truth": residual, f"{name}: sign changes": int(np.prod(crossings))}
        )
    return pd.DataFrame(rows).T.rename_axis("pair")
