"""What Pinelis sets beside the bounds: their limit, two majorants, and the Lorenz curve."""

import numpy as np
import scipy
from numpy.typing import ArrayLike

from pelve._checks import Floats, as_floats, as_levels, check_flag
from pelve._inputs import Losses, Result, evaluate
from pelve._laws.base import Law
from pelve.bounds._moments import Moments
from pelve.bounds._problems import as_alphas, least_from, objective, over_alphas, quantile_minima


def limit_ratio(index: ArrayLike, *, alpha: ArrayLike) -> float | Floats:
    """K(r, alpha): the limit of Q_alpha / Q_0 as the level shrinks, for a tail like x^-r.

    ``K^r = Γ(alpha + 1) Γ(r - alpha) r^r / (Γ(r) alpha^alpha (r - alpha)^(r - alpha))``
    (Pinelis, equation 2.14).

    Parameters
    ----------
    index : float or array_like
        The tail index r, in (0, inf]; inf for tails lighter than every power.
    alpha : float or array_like
        The order, in [0, inf].

    Returns
    -------
    float or ndarray
        1 if the index is inf; otherwise inf if alpha is at or above it.

    Examples
    --------
    >>> pv.bounds.limit_ratio(3, alpha=[0, 1, 3]).round(12)
    array([1. , 1.5, inf])
    """
    r = as_floats(index, "index")
    if not (r > 0).all():
        raise ValueError(f"index must lie in (0, inf], got {r[~(r > 0)].flat[0]}")
    a = as_alphas(alpha)
    with np.errstate(all="ignore"):
        log_c = (
            scipy.special.betaln(a + 1, r - a)
            + np.log(r)
            - scipy.special.xlogy(a, a / r)
            - scipy.special.xlog1py(r - a, -a / r)
        )
        ratio = np.where(np.isinf(r) | (a == 0), 1.0, np.where(a < r, np.exp(log_c / r), np.inf))
    return ratio if ratio.ndim else float(ratio)


def majorant(x: Losses, level: ArrayLike, *, alpha: ArrayLike, minimise: bool = False) -> Result:
    """An upper bound on `quantile_bound` that takes t from the mean.

    ``B(E X) = E X + (E (X - E X)+^alpha / level)^(1 / alpha)`` (Pinelis, equation 4.3), or
    the least ``B(t)`` over ``t <= E X`` (equation 4.5).

    Parameters
    ----------
    x : sample, DataFrame, scipy distribution, Discrete or calibrated law
        The loss. Its mean must not be -inf.
    level : float or array_like
        The tail probability, in (0, 1).
    alpha : float or array_like
        The order, in (0, inf]. At inf the two are their limits: the largest loss, and Q_inf.
    minimise : bool
        False for (4.3), True for (4.5).

    Returns
    -------
    float or ndarray
        Shaped like `level` and `alpha` broadcast together; inf if the mean or the moment is.

    Notes
    -----
    At a finite order neither is monotone in the loss, so neither is coherent: both can exceed
    the largest loss.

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
        elif minimise and (largest := moments.largest_quantile(np.array([p]))[0]) < mean:
            return least_from(moments, p, largest, mean, order).value
        return moments.top if np.isinf(order) else objective(moments, p, mean, order)

    def compute(moments: Moments, order: float, levels: Floats) -> Floats:
        if not (moments.exists(order) and moments.exists(1)):
            return np.full_like(levels, np.inf)
        mean = moments.standard.shortfall(np.ones(1))[0]
        if not np.isfinite(mean):
            raise ValueError(f"a majorant needs a finite mean, got {mean}")
        values = [one(moments, order, p, mean) for p in levels]
        return moments.loc + moments.scale * np.array(values)

    return over_alphas(x, compute, as_alphas(alpha, "(0, inf]"), as_levels(level))


def lorenz_curve(x: Losses, share: ArrayLike, *, relative: bool = False) -> Result:
    """What the lowest `share` of outcomes contributes to the mean.

    ``L(share) = integral from 0 to share of F^-1(u) du`` (Pinelis, equation 4.8).

    Parameters
    ----------
    x : sample, DataFrame, scipy distribution, Discrete or calibrated law
        Incomes, wealth or losses.
    share : float or array_like
        In [0, 1], counted from the bottom, unlike a `level`. Below 1e-9 it loses digits.
    relative : bool
        Divide by the mean, which must be positive and finite, so that the curve ends at 1.

    Returns
    -------
    float or ndarray
        Shaped like `share`.

    Examples
    --------
    >>> pv.bounds.lorenz_curve([1, 1, 2, 6], [0.5, 0.75, 1], relative=True).round(12)
    array([0.2, 0.4, 1. ])
    """
    check_flag(relative, "relative")

    def compute(law: Law, shares: Floats) -> Floats:
        result, inner = np.zeros_like(shares), (shares > 0) & (shares < 1)
        if inner.any():
            lower = np.minimum(1 - shares[inner], np.nextafter(1, 0))
            result[inner] = shares[inner] * law.average(lower, np.ones_like(lower))
        if not (relative or (shares == 1).any()):
            return result
        mean = result[shares == 1] = law.shortfall(np.ones(1))[0]
        if relative and not 0 < mean < np.inf:
            raise ValueError(f"a relative Lorenz curve needs a positive, finite mean, got {mean}")
        return result / mean if relative else result

    return evaluate(x, compute, as_levels(share, "share", zero=True, one=True))
