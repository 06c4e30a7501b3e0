"""The two minimisation problems of Pinelis, (1.7) for P_alpha and (2.8) for Q_alpha.

Everything here is in the law's standard units, for one level or threshold at a time.
"""

from collections.abc import Callable

import numpy as np
import pandas as pd
import scipy
from numpy.typing import ArrayLike

from pelve._checks import AccuracyError, Floats, aligned, as_finite, as_levels, as_within
from pelve._inputs import Losses, Result, evaluate
from pelve._laws.base import Law
from pelve._laws.quadrature import log_sum
from pelve.bounds._moments import Moments
from pelve.bounds._search import Minimum, Score, divide_intervals, follow_slope

_TRUST = 1e-7


def over_alphas(
    x: Losses,
    compute: Callable[..., ArrayLike],
    alpha: ArrayLike,
    interval: str,
    **given: ArrayLike,
) -> Result:
    """Check and broadcast the arguments, and call `compute(moments, alpha, *given)` per alpha."""
    like = next((value for value in given.values() if isinstance(value, pd.Series)), None)
    orders = as_within(aligned(alpha, like, "alpha"), "alpha", interval)
    arrays = [
        (as_levels if name == "level" else as_finite)(aligned(value, like, name), name)
        for name, value in given.items()
    ]

    @np.errstate(all="ignore")
    def per_law(law: Law, *broadcast: Floats) -> Floats:
        *vectors, alphas = broadcast
        moments, result = Moments(law), np.empty_like(alphas)
        for order in np.unique(alphas):
            at = alphas == order
            result[at] = compute(moments, order, *(vector[at] for vector in vectors))
        return result

    return evaluate(x, per_law, *arrays, option=orders)


def quantile_score(level: float, alpha: float) -> Score:
    """B of (2.9), for a finite alpha."""
    return lambda t, log_moment: float(t + np.exp((log_moment - np.log(level)) / alpha))


def generalized_moment(moments: Moments, threshold: float, theta: float, alpha: float) -> float:
    """The logarithm of A of (1.3), at lambda = 1 / theta."""
    if np.isinf(theta):
        return 0.0
    if not moments.exists(alpha, rate=1 / theta):
        return np.inf
    log_mean, _, error = moments.tilt(threshold, theta, alpha)
    _require_accuracy(error)
    return log_mean


def objective(moments: Moments, level: float, t: float, alpha: float) -> float:
    """B of (2.9) at one t."""
    if not moments.exists(alpha):
        return np.inf
    if np.isinf(alpha):
        pivot = moments.top if np.isfinite(moments.top) else 0.0
        return pivot + t * (generalized_moment(moments, pivot, t, alpha) - np.log(level))
    nodes = moments.power(t, alpha)
    _require_accuracy(nodes.error, alpha)
    return quantile_score(level, alpha)(t, log_sum(nodes.terms))


def quantile_minima(moments: Moments, levels: Floats, alpha: float) -> list[Minimum]:
    """Q_alpha with its minimisers t at each level, for alpha > 0."""
    if not moments.exists(alpha):
        return [Minimum(np.inf, np.empty(0))] * levels.size
    minima = []
    for level, largest in zip(levels, moments.standard.largest_quantile(levels), strict=True):
        if np.isinf(alpha) and largest >= moments.top:
            minima.append(Minimum(moments.top, np.empty(0)))
        elif alpha == 1 or largest >= moments.top:
            # B is flat between the ends of a jump in the quantile function.
            one = np.array([level])
            value = moments.top if largest >= moments.top else moments.standard.shortfall(one)[0]
            minima.append(Minimum(value, np.union1d(moments.standard.quantile(one), largest)))
        elif alpha > 1:
            minima.append(_convex(moments, level, largest, alpha))
        else:
            minima.append(least_from(moments, level, largest, np.inf, alpha))
    return minima


def least_from(moments: Moments, level: float, largest: float, end: float, alpha: float) -> Minimum:
    """The least B for t from Q_0 to `end`, for alpha < 1. Below Q_0, B is never smaller."""
    score = quantile_score(level, alpha)
    # A t beyond any value of B is no minimiser, because B(t) >= t.
    starts = largest + moments.unit * np.array([0, 1, 1e3, 1e9, 1e27])
    for start in starts:
        first = score(start, log_sum(moments.power(start, alpha).terms))
        if np.isfinite(first):
            high = min(first, end, moments.top)
            found = divide_intervals(moments, alpha, score, largest, high, first - largest)
            _require_accuracy(found.error)
            return found
    raise AccuracyError(f"the bound at alpha = {alpha:g} is too large to be computed")


def _convex(moments: Moments, level: float, pivot: float, alpha: float) -> Minimum:
    """For alpha > 1: t = pivot - alpha theta solves (3.19); for alpha = inf, t is theta."""
    surprise, near = -np.log(level), np.empty(0)
    if np.isinf(alpha) and moments.histogram:
        near = quantile_minima(moments.histogram, np.array([level]), alpha)[0].points

    def probe(theta: float) -> tuple[float, float, float]:
        log_mean, pull, error = moments.tilt(pivot, theta, alpha)
        excess = log_mean + surprise
        # Minus the logarithm of (3.19). At alpha = inf it is the tilted law's relative entropy.
        entropy = np.maximum(pull - log_mean, 1e-300)
        slope = -1.0 if log_mean > 1e9 else np.log(surprise / entropy)
        if near.size and abs(slope) < 1e-10:  # a root; to confirm it would cost another pass
            slope = 0.0
        return pivot + theta * excess * scipy.special.exprel(excess / alpha), slope, error

    guess, step = (near[0], 0.002) if near.size else (moments.unit, 0.5)
    tolerance = 1e-8 if np.isinf(alpha) else 1e-12
    value, theta, error = follow_slope(probe, guess, moments.top - pivot, step, tolerance)
    if not theta.size and not value < pivot + 1e200 * guess:
        raise AccuracyError(f"the bound at alpha = {alpha:g} is too large to be computed")
    if np.isfinite(alpha):
        theta = pivot - alpha * theta if theta.size else np.array([pivot])
    _require_accuracy(error, alpha)
    return Minimum(min(value, moments.top), theta)


def tail_minimum(moments: Moments, threshold: float, alpha: float) -> Minimum:
    """P_alpha with its minimisers lambda, for alpha > 0 and a threshold below the top."""
    if not moments.exists(alpha):
        return Minimum(np.inf, np.empty(0))
    if alpha >= 1:

        def probe(theta: float) -> tuple[float, float, float]:
            log_mean, pull, error = moments.tilt(threshold, theta, alpha)
            return log_mean, -float(np.arcsinh(pull)), error

        value, theta, error = follow_slope(probe, moments.unit, moments.top - threshold)
        rates = 1 / theta
    elif threshold > (bottom := moments.quadrature.bottom):

        def score(t: float, log_moment: float) -> float:
            return log_moment - alpha * np.log(threshold - t) if t < threshold else np.inf

        value, t, error = divide_intervals(moments, alpha, score, bottom, threshold, 1.0)
        rates = alpha / (threshold - t)
    else:
        value, rates, error = 0.0, np.empty(0), 0.0
    if value > -1e-13 or (value > -_TRUST and not rates.size):
        return Minimum(1.0, np.zeros(1))  # lambda = 0, as in (3.2)
    if (bound := float(np.exp(value))) > 1e-250:
        _require_accuracy(error)
    return Minimum(bound, rates)


def _require_accuracy(error: float, root: float = 1.0) -> None:
    """Refuse a moment that rests on an inexact part of the law. A root of it has less error."""
    if error > _TRUST * (root if 1 < root < np.inf else 1):
        raise AccuracyError(
            "this bound cannot be computed to 1e-7: it draws on a part of the upper tail where "
            f"the law's density is known only to {error:.1g}"
        )
