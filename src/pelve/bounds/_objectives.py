"""The functions that the bounds minimise, where their minima lie, and two majorants."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from pelve._checks import Floats, as_level, as_number, as_pandas, as_within, check_flag
from pelve._inputs import Losses, Result, as_law
from pelve.bounds._moments import Moments
from pelve.bounds._problems import (
    generalized_moment,
    least_from,
    objective,
    over_alphas,
    quantile_minima,
    tail_minimum,
)


def tail_objective(x: Losses, threshold: ArrayLike, rate: ArrayLike, *, alpha: ArrayLike) -> Result:
    """The generalized moment whose least value over `rate` is `tail_bound`.

    ``A(rate) = E (1 + rate (X - threshold) / alpha)+^alpha``, or
    ``E exp(rate (X - threshold))`` for alpha = inf (Pinelis 2014, equation 1.3, with λ for `rate`).
    Every value of it bounds P(X >= threshold). `rate` is at least 0, where the value is 1.

    Examples
    --------
    >>> round(pv.bounds.tail_objective([-1, 3], 1, 2, alpha=2), 12)
    4.5
    """

    def compute(moments: Moments, order: float, thresholds: Floats, rates: Floats) -> ArrayLike:
        if rates.min() < 0:
            raise ValueError(f"rate must be at least 0, got {rates.min()}")
        pairs = zip(
            moments.law.standardise(thresholds), 1 / (rates * moments.law.scale), strict=True
        )
        return np.exp([generalized_moment(moments, *pair, order) for pair in pairs])

    return over_alphas(x, compute, alpha, "(0, inf]", threshold=threshold, rate=rate)


def quantile_objective(x: Losses, level: ArrayLike, t: ArrayLike, *, alpha: ArrayLike) -> Result:
    """The function whose least value over `t` is `quantile_bound`.

    ``B(t) = t + (E (X - t)+^alpha / level)^(1 / alpha)``, or ``t log(E exp(X / t) / level)``
    with t > 0 for alpha = inf (Pinelis 2014, equation 2.9). Every value of it bounds VaR.

    Examples
    --------
    >>> pv.bounds.quantile_objective([0, 4], 0.5, [0, 1], alpha=1).round(12)
    array([4., 4.])
    """

    def compute(moments: Moments, order: float, levels: Floats, ts: Floats) -> ArrayLike:
        if np.isinf(order) and ts.min() <= 0:
            raise ValueError(f"t must be positive for alpha = inf, got {ts.min()}")
        ts = ts / moments.law.scale if np.isinf(order) else moments.law.standardise(ts)
        values = [objective(moments, *pair, order) for pair in zip(levels, ts, strict=True)]
        return moments.law.restore(values)

    return over_alphas(x, compute, alpha, "(0, inf]", level=level, t=t)


@np.errstate(all="ignore")
def tail_minimisers(x: Losses, threshold: float, *, alpha: float) -> Floats:
    """The rates at which `tail_objective` attains `tail_bound`, ascending.

    Below alpha = 1 there can be several (Pinelis 2014, Proposition 3.1 and Example 3.2).
    Of an interval of them, which alpha = 1 can have, one point is given; where the bound is 1, just
    0. `threshold` must lie below the largest possible loss.

    Examples
    --------
    >>> three = pv.Discrete([-27 / 11, -1, 2], [0.25, 0.25, 0.5])
    >>> pv.bounds.tail_minimisers(three, 0, alpha=0.5) * 54
    array([11., 27.])
    """
    size = as_number(threshold, "threshold")
    moments, order = _one_problem(x, alpha, "(0, inf]")
    standard = float(moments.law.standardise(np.array(size)))
    if standard >= moments.top:
        top = moments.law.restore(moments.top)
        raise ValueError(f"threshold must lie below the largest loss, {top:g}, got {size}")
    return tail_minimum(moments, standard, order).points / moments.law.scale


@np.errstate(all="ignore")
def quantile_minimisers(x: Losses, level: float, *, alpha: float) -> Floats:
    """The values of t at which `quantile_objective` attains `quantile_bound`, ascending.

    Below alpha = 1 there can be several (Pinelis 2014, Proposition 3.4 and Example 3.5).
    Of an interval of them, the two ends are given. There is none for alpha = inf if the bound is
    the largest loss (Proposition 3.3).

    Examples
    --------
    >>> three = pv.Discrete([-27 / 11, -1, 2], [0.25, 0.25, 0.5])
    >>> pv.bounds.quantile_minimisers(three, 3**0.5 / 2, alpha=0.5) * 11
    array([-27., -11.])
    """
    levels = np.array([as_level(level)])
    moments, order = _one_problem(x, alpha, "(0, inf]")
    points = moments.law.scale * quantile_minima(moments, levels, order)[0].points
    return points if np.isinf(order) else moments.law.loc + points


def lower_quantile(x: Losses, level: ArrayLike, *, alpha: ArrayLike) -> Result:
    """The largest t that minimises `quantile_objective`: a lower bound on the quantile.

    Pinelis (2014, equation 3.15) calls it the lower (alpha - 1, 1 - level)-quantile. It is the
    largest quantile at alpha = 1, and falls as alpha grows; `alpha` lies in [1, inf).

    Examples
    --------
    >>> round(pv.bounds.lower_quantile([-1, 1], 0.8, alpha=2), 9)
    -2.0
    """

    def compute(moments: Moments, order: float, levels: Floats) -> Floats:
        _require_moment(moments, order)
        last = [minimum.points[-1] for minimum in quantile_minima(moments, levels, order)]
        return moments.law.restore(last)

    return over_alphas(x, compute, alpha, "[1, inf)", level=level)


@np.errstate(all="ignore")
def bracket(
    x: Losses, level: float, *, alpha: float, start: float | None = None, wider: float | None = None
) -> tuple[float, float]:
    """An interval that holds every minimiser of `quantile_objective`, found without a search.

    With ``high = B(start)``, ``q = Q_0(wider)`` and ``r = (wider / level)^(1 / alpha)``, it
    runs from ``min(q, (r q - high) / (r - 1))`` to `high` (Pinelis 2014, Proposition 3.3).
    Both ends are infinite if `high` overflows. `alpha` must be finite.

    Parameters
    ----------
    start : float, optional
        The paper's s: any t, the nearer to a minimiser the better. By default Q_0(level).
    wider : float, optional
        A level in (level, 1). By default twice `level`, or halfway to 1 if that is less.

    Examples
    --------
    >>> from scipy import stats
    >>> low, high = pv.bounds.bracket(stats.gamma(2.5), 0.05, alpha=0.5, start=5.8, wider=0.095)
    >>> round(low, 3), round(high, 3)
    (4.014, 6.447)
    """
    p = as_level(level)
    other = min(2 * p, (1 + p) / 2) if wider is None else as_level(wider, "wider")
    if other <= p:
        raise ValueError(f"wider must lie above level, {p}, got {other}")
    moments, order = _one_problem(x, alpha, "(0, inf)")
    s, quantile = moments.standard.largest_quantile(np.array([p, other]))
    if start is not None:
        s = moments.law.standardise(np.array(as_number(start, "start")))
    high = objective(moments, p, float(s), order)
    if np.isinf(high):
        return -np.inf, np.inf
    low = quantile - max(high - quantile, 0) / np.expm1(np.log(other / p) / order)
    return float(moments.law.restore(low)), float(moments.law.restore(high))


def majorant(x: Losses, level: ArrayLike, *, alpha: ArrayLike, minimise: bool = False) -> Result:
    """An upper bound on `quantile_bound` that takes t from the mean.

    ``B(E X) = E X + (E (X - E X)+^alpha / level)^(1 / alpha)`` (Pinelis 2014, equation 4.3), or
    with `minimise` the least ``B(t)`` over ``t <= E X`` (equation 4.5). At a finite order neither
    is monotone in the loss, so neither is coherent: both can exceed the largest loss. At alpha =
    inf they are their limits, the largest loss and Q_inf. A mean of inf gives inf; -inf is refused.

    Examples
    --------
    >>> round(pv.bounds.majorant([-1, 0], 0.05, alpha=1), 12)
    4.5
    """
    check_flag(minimise, "minimise")

    def one(moments: Moments, order: float, p: float, mean: float) -> float:
        if minimise and order >= 1:
            least = quantile_minima(moments, np.array([p]), order)[0]
            if np.isinf(order) or least.points[0] <= mean:
                return least.value
        elif minimise and (largest := moments.standard.largest_quantile(np.array([p]))[0]) < mean:
            return least_from(moments, p, largest, mean, order).value
        return moments.top if np.isinf(order) else objective(moments, p, mean, order)

    def compute(moments: Moments, order: float, levels: Floats) -> Floats:
        if not (moments.exists(order) and moments.exists(1)):
            return np.full_like(levels, np.inf)
        mean = moments.standard.shortfall(np.ones(1))[0]
        if not np.isfinite(mean):
            raise ValueError(f"a majorant needs a finite mean, got {mean}")
        return moments.law.restore([one(moments, order, p, mean) for p in levels])

    return over_alphas(x, compute, alpha, "(0, inf]", level=level)


def _one_problem(x: Losses, alpha: float, interval: str) -> tuple[Moments, float]:
    if isinstance(as_pandas(x), pd.DataFrame):
        raise TypeError(f"x must be one loss, such as a column, got a DataFrame of shape {x.shape}")
    if (order := as_within(alpha, "alpha", interval)).ndim:
        raise TypeError(f"alpha must be one number, got shape {order.shape}")
    moments = Moments(as_law(x))
    _require_moment(moments, float(order))
    return moments, float(order)


def _require_moment(moments: Moments, alpha: float) -> None:
    if not moments.exists(alpha):
        raise ValueError(f"a minimiser needs a finite moment, but that of order {alpha:g} is inf")
