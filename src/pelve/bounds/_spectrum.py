"""Pinelis's bounds on tail probabilities and on quantiles, and the multiplier they give."""

import numpy as np
from numpy.typing import ArrayLike

from pelve._checks import Floats, as_finite, as_levels
from pelve._inputs import Losses, Result
from pelve._solve import solve_multiplier
from pelve.bounds._moments import Moments
from pelve.bounds._problems import as_alphas, over_alphas, quantile_minima, tail_minimum


def tail_bound(x: Losses, threshold: ArrayLike, *, alpha: ArrayLike) -> Result:
    """The best bound on P(X >= threshold) that moments of order `alpha` can give.

    ``P_alpha = inf over lambda > 0 of E (1 + lambda (X - threshold) / alpha)+^alpha``
    (Pinelis, equation 1.5). It grows with alpha, from the probability itself at 0 to
    Chernoff's bound at inf.

    Parameters
    ----------
    x : sample, DataFrame, scipy distribution, Discrete or calibrated law
        The loss: large is bad.
    threshold : float or array_like
        The size of loss in question.
    alpha : float or array_like
        The order, in [0, inf].

    Returns
    -------
    float or ndarray
        Shaped like `threshold` and `alpha` broadcast together; in [0, 1], or inf if the
        moment does not exist. A DataFrame gives one result per column.

    See Also
    --------
    quantile_bound : Its inverse.

    Examples
    --------
    >>> bet = pv.Discrete([-1, 3], [0.75, 0.25])
    >>> pv.tail_bound(bet, 1, alpha=[0, 1, 2]).round(6)
    array([0.25, 0.5 , 0.75])
    """

    def compute(moments: Moments, order: float, thresholds: Floats) -> Floats:
        standard = moments.standardise(thresholds)
        exact = (thresholds >= moments.loc + moments.scale * moments.top) | (order == 0)
        exact |= standard >= moments.top
        result = np.empty_like(thresholds)
        if exact.any():
            result[exact] = moments.at_least(thresholds[exact])
        result[~exact] = [tail_minimum(moments, value, order).value for value in standard[~exact]]
        return result

    return over_alphas(x, compute, as_alphas(alpha), as_finite(threshold, "threshold"))


def quantile_bound(x: Losses, level: ArrayLike, *, alpha: ArrayLike) -> Result:
    """An upper bound on VaR: the largest quantile at alpha = 0, ES at 1, entropic VaR at inf.

    ``Q_alpha = inf over t of t + (E (X - t)+^alpha / level)^(1 / alpha)``, and
    ``Q_inf = inf over t > 0 of t log(E exp(X / t) / level)`` (Pinelis, Theorem 2.3).
    It grows with alpha, and is a coherent risk measure from alpha = 1 on.

    Parameters
    ----------
    x : sample, DataFrame, scipy distribution, Discrete or calibrated law
        The loss: large is bad.
    level : float or array_like
        The small tail probability, in (0, 1): 0.01, not 0.99.
    alpha : float or array_like
        The order, in [0, inf].

    Returns
    -------
    float or ndarray
        Shaped like `level` and `alpha` broadcast together; inf if the moment does not
        exist. A DataFrame gives one result per column.

    Notes
    -----
    Where the quantile function jumps, Q_0 is the upper value and `value_at_risk` the lower.

    Examples
    --------
    >>> from scipy import stats
    >>> pv.quantile_bound(stats.norm(), 0.01, alpha=[0, 1, 3, float("inf")]).round(4)
    array([2.3263, 2.6652, 2.8042, 3.0349])
    >>> pv.quantile_bound(stats.pareto(3), 0.01, alpha=3)
    inf
    """

    def compute(moments: Moments, order: float, levels: Floats) -> Floats:
        if order == 1:
            return moments.law.shortfall(levels)
        return moments.loc + moments.scale * _standard_bound(moments, levels, order)

    return over_alphas(x, compute, as_alphas(alpha), as_levels(level))


def multiplier(x: Losses, level: ArrayLike, *, alpha: ArrayLike) -> Result:
    """The factor by which the level must grow for Q_alpha to hold the capital of VaR.

    The infimum of c in [1, 1 / level] with ``Q_alpha(c level) <= VaR(level)``. At alpha = 1 this
    is PELVE, and at 0 it is 1. For alpha > 0, P_alpha is the inverse of Q_alpha, so c is also
    ``P_alpha(VaR) / level`` wherever that bound is below 1 and VaR is not the largest loss.

    Parameters
    ----------
    x : sample, DataFrame, scipy distribution, Discrete or calibrated law
        The loss.
    level : float or array_like
        The tail probability of VaR, in (0, 1).
    alpha : float or array_like
        The order, in [0, inf].

    Returns
    -------
    float or ndarray
        inf where no such factor exists, also for want of the moment.

    Examples
    --------
    >>> from scipy import stats
    >>> pv.bounds.multiplier(stats.expon(), 0.01, alpha=[1, 2]).round(6)  # e and e^2 / 2
    array([2.718282, 3.694528])
    """

    def compute(moments: Moments, order: float, levels: Floats) -> Floats:
        law = moments.standard
        if not moments.exists(order):
            return np.full_like(levels, np.inf)
        if order in (0, 1):
            return law.pelve(levels) if order else np.ones_like(levels)
        if order < 1:
            # Past an atom, Q_alpha can exceed VaR by less than rounding. Its inverse is sharp.
            var = law.quantile(levels)
            chance, inner = levels.copy(), var < moments.top
            chance[inner] = [tail_minimum(moments, value, order).value for value in var[inner]]
            return np.where(chance < 1, np.maximum(chance / levels, 1), np.inf)

        def excess(wider: Floats, eps: Floats) -> Floats:
            # As the level nears 1, the bound tends to the mean (Proposition 1.2).
            whole, bound = wider >= 1, np.empty_like(wider)
            if whole.any():
                bound[whole] = law.shortfall(wider[whole])
            if not whole.all():
                inner = np.minimum(wider[~whole], 1 - 1e-11)
                bound[~whole] = _standard_bound(moments, inner, order)
            return bound - law.quantile(eps)

        return solve_multiplier(excess, levels)

    return over_alphas(x, compute, as_alphas(alpha), as_levels(level))


def _standard_bound(moments: Moments, levels: Floats, alpha: float) -> Floats:
    if alpha == 0:
        return moments.largest_quantile(levels)
    return np.array([minimum.value for minimum in quantile_minima(moments, levels, alpha)])
