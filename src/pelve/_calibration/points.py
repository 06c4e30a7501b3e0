"""A distribution from finitely many points of its PELVE curve."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from pelve._calibration.admissible import Points, as_points
from pelve._calibration.cases import one_piece, paper
from pelve._calibration.sweep import sweep
from pelve._checks import AccuracyError, as_levels, check_choice
from pelve._inputs import Losses, as_law
from pelve._laws.piecewise import PiecewiseLaw

METHODS = ("general", "paper", "paper-remark")
ACCURACY = 1e-9  # relative, for each PELVE


def calibrate(
    levels: ArrayLike,
    pelves: ArrayLike,
    *,
    method: str = "general",
    var: Mapping[float, float] | None = None,
) -> PiecewiseLaw:
    """A distribution that has the given PELVE at each of the given levels.

    It has a generalized Pareto tail and a continuous quantile function that solves

        ES(c_i ε_i) = VaR(ε_i)  for i = 1, ..., n,

    which is equation (2) of Assa, Lin and Wang. Many distributions do; `method` picks one.

    Parameters
    ----------
    levels, pelves : float or array_like
        The points ``(ε_i, c_i)``, in any order.
    method : {"general", "paper", "paper-remark"}
        "general" takes any admissible points, and is flat only where they force it to be.
        "paper" is Proposition 1 for one point, Theorem 1 for two, and the recursion of §3.3
        for more, which needs them far enough apart. "paper-remark" is the same but for
        Case 5, whose flat piece it avoids as in Remark 1 where that is possible; the paper's
        applications use it.
    var : mapping, optional
        `{level: value, level: value}`: two VaRs, which fix location and scale. Without it
        the two are arbitrary.

    Returns
    -------
    law
        It has `isf`, `ppf`, `cdf`, `sf`, `mean`, `support` and `rvs` (with `tail=0.1`, of the
        worst tenth alone), and every measure accepts it. The points say nothing of VaR beyond
        `law.pinned_level`. `law.tail_shape` is the tail's ξ; `law.construction` names the case.

    Raises
    ------
    ValueError
        If no distribution has these points (see `admissible_pelve`), or the method does not
        apply to them.

    Examples
    --------
    >>> law = pv.calibrate([0.01, 0.02, 0.1], [4, 3, 2.5], var={0.01: 100, 0.1: 20})
    >>> pv.pelve(law, [0.01, 0.02, 0.1]).round(10)
    array([4. , 3. , 2.5])
    >>> round(pv.expected_shortfall(law, 0.04), 8), law.pinned_level
    (100.0, 0.25)
    """
    check_choice(method, "method", METHODS)
    points = as_points(levels, pelves)
    with np.errstate(all="ignore"):  # what overflows or vanishes fails the check
        if method == "general":
            law = one_piece(points) or sweep(points)
        else:
            law = paper(points, remark=method == "paper-remark")
        _check(law, points)
    return law.scaled(var)


def _check(law: PiecewiseLaw, points: Points) -> None:
    """Make sure that ES crosses VaR where it should."""
    levels, pelves, reaches = points
    miss, spread = law.gap(reaches, levels), law.gap(reaches, reaches)
    # ES falls at the rate spread / level, so miss / spread is PELVE's relative error.
    met = (np.abs(miss) <= ACCURACY * spread) & ((spread > 1e-290) | (pelves == 1))
    for i in np.flatnonzero(~(met & np.isfinite(spread + law.mean())))[:1]:
        raise AccuracyError(
            f"PELVE {pelves[i]:.15g} at level {levels[i]:.10g} cannot be met: these points ask "
            "for a quantile function whose scales are too far apart for floating-point numbers"
        )


def calibrate_sample(x: Losses, levels: ArrayLike, *, method: str = "general") -> PiecewiseLaw:
    """A distribution with the PELVE of a sample at some levels, in the sample's units.

    This is `calibrate` on the empirical PELVEs, scaled to the empirical VaR at the smallest
    and the largest level, as in §1 and §6 of Assa, Lin and Wang. At those two it also has the
    sample's ES at PELVE × level. With one level, or if the two VaRs are equal,
    the scale comes from VaR and ES at the largest level.

    Parameters
    ----------
    x : sample or distribution
        The losses; of a DataFrame, pass one column.
    levels : float or array_like
        Levels at which VaR is at least the mean, so that PELVE exists.
    method : {"general", "paper", "paper-remark"}
        As in `calibrate`.

    Returns
    -------
    law
        As in `calibrate`.

    Examples
    --------
    >>> losses = [1000 / rank for rank in range(1, 201)]
    >>> law = pv.calibrate_sample(losses, [0.02, 0.1])
    >>> law.isf([0.02, 0.1]).round(2), pv.value_at_risk(losses, [0.02, 0.1]).round(2)
    (array([200.  ,  47.62]), array([200.  ,  47.62]))
    """
    eps = np.unique(as_levels(levels, "levels"))
    if eps.size == 0:
        raise ValueError("levels must hold at least one level, but it is empty")
    source = as_law(x)
    source.require_mean()
    pelves = source.pelve(eps)
    for level in eps[np.isinf(pelves)][:1]:
        limit = source.survival(np.nextafter(source.shortfall(np.ones(1)), -np.inf))[0]
        raise ValueError(
            f"there is no PELVE at level {level:g}, where VaR is below the mean: "
            f"levels must be below {limit:.6g}"
        )
    law = calibrate(eps, pelves, method=method)
    near, far = eps[:1], eps[-1:]
    (high,), (low,) = source.quantile(near), source.quantile(far)
    if high > low and law.isf(near[0]) > law.isf(far[0]):
        return law.scaled({near[0]: high, far[0]: low})
    if pelves[-1] > 1:
        law.scale = float(source.gap(far, far)[0] / law.gap(far, far)[0])
    law.loc = float(low - law.isf(far[0]))
    return law
