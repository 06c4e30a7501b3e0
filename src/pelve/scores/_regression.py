"""Joint linear regression of VaR and a tail measure.

The mean score has kinks in VaR and is smooth in the measure, so the two are fitted in
turn: VaR by a weighted quantile regression, the measure by Newton's method.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import scipy

from pelve._checks import AccuracyError, Floats, as_sample
from pelve._measures import expected_shortfall, value_at_risk
from pelve.scores._arrays import DomainError, Function, check_callable, check_periods
from pelve.scores._backtest import as_columns

_STEP = 1e-5  # of differences, relative to the spread of the losses


class Regression(NamedTuple):
    """The outcome of `regress`.

    Attributes
    ----------
    var, value : Series
        The coefficients of VaR and of the tail measure: "intercept", then the covariates.
    score : float
        The mean score that they attain.
    """

    var: pd.Series
    value: pd.Series
    score: float


def _slopes(score: Function, var: Floats, value: Floats, h: float) -> tuple[Floats, Floats]:
    """What a unit of VaR costs on a quiet day, and what it saves on a day beyond VaR."""
    low, high = var - h, var + h
    corner = score(low, value, low)
    top = score(high, value, high)
    cost, saving = top - corner, score(low, value, high) - top
    if min(cost.min(), saving.min()) <= 0:
        raise ValueError(
            "score must be strictly consistent for VaR, but a wrong VaR does not always raise it"
        )
    return cost, saving


def _quantile_fit(design: Floats, y: Floats, cost: Floats, saving: Floats) -> Floats:
    """Weighted quantile regression, exactly: the multipliers of the dual linear programme."""
    bounds = np.column_stack([-cost, saving]) / saving.mean()
    zeros = np.zeros(design.shape[1])
    fit = scipy.optimize.linprog(
        -y, A_eq=design.T, b_eq=zeros, bounds=bounds, options={"presolve": False}
    )
    if not fit.success:
        raise AccuracyError(f"the quantile regression failed: {fit.message}")
    return -fit.eqlin.marginals


def _newton_step(design: Floats, at: Callable[[float], Floats], h: float) -> Floats:
    """A step downhill for the mean of `at(shift)`, the scores with the measure shifted."""
    middle = at(0.0)
    for width in 10 * h, 100 * h, 1000 * h:  # the narrowest whose curvature is not rounding
        below, above = at(-width), at(width)
        curvatures, axes = np.linalg.eigh((design.T * (above - 2 * middle + below)) @ design)
        curvatures = np.abs(curvatures)
        if curvatures.max() > 1e-14 * np.abs(middle).sum():
            gradient = axes.T @ design.T @ (above - below) / 2
            return -width * axes @ (gradient / np.maximum(curvatures, 1e-8 * curvatures.max()))
    raise AccuracyError(
        "the score is too flat in the tail measure to fit it; shift and rescale the losses to "
        "order 1"
    )


def _descend(objective: Callable[[Floats], float], start: Floats, step: Floats) -> Floats:
    """The first of step, step / 2, ... that stays in the domain and lowers the objective."""
    before = objective(start)
    for share in 0.5 ** np.arange(12):
        try:
            if objective(start + share * step) < before:
                return start + share * step
        except DomainError:
            continue
    return start


def _fit(score: Function, design: Floats, y: Floats) -> Floats:
    """The coefficients of VaR and of the measure, as two rows, on a standardised design."""
    spread = float(y.std())
    h = _STEP * spread

    def objective(coefficients: Floats) -> float:
        return float(np.mean(score(*(coefficients @ design.T), y)))

    # The two slopes are in the ratio of level to 1 - level, which gives a constant start.
    cost, saving = _slopes(score, y[[y.argmax()]], y[[y.argmax()]], h)
    level = round(float(cost[0] / (cost[0] + saving[0])), 6)
    if level * len(y) < design.shape[1]:
        raise ValueError(
            f"the tail must hold a loss per coefficient ({design.shape[1]}), "
            f"but {len(y)} losses at level {level:g} give {level * len(y):g}"
        )
    fit = np.zeros((2, design.shape[1]))
    fit[:, 0] = value_at_risk(y, level), expected_shortfall(y, level)
    for _ in range(50):
        previous, step = fit, np.zeros_like(fit)
        slopes = _slopes(score, fit[0] @ design.T, fit[1] @ design.T, h)
        step[0] = spread * _quantile_fit(design, (y - design @ fit[0]) / spread, *slopes)
        aim, fit = fit + step, _descend(objective, fit, step)
        for _ in range(100):
            var, value = fit @ design.T
            step[0] = 0
            step[1] = _newton_step(design, partial(_shifted, score, var, value, y), h)
            step *= min(1.0, spread / max(np.abs(step).max(), h))
            fit, before = _descend(objective, fit, step), fit
            if np.abs(fit - before).max() < 1e-7 * spread:
                break
        if np.abs(fit - previous).max() < 1e-7 * spread:
            objective(aim)  # raises if it is only the domain's edge that holds VaR back
            return fit
    raise AccuracyError(f"the fit did not settle; the tail holds only {level * len(y):g} losses")


def _shifted(score: Function, var: Floats, value: Floats, y: Floats, shift: float) -> Floats:
    return score(var, value + shift, y)


def regress(score: Function, y: Any, covariates: Any) -> Regression:
    """Fit VaR and a tail measure as linear functions of covariates, by least mean score.

        minimise over a and b the mean of S(c'a, c'b, y), for covariates c.

    This is the M-estimator that elicitability makes possible. The problem is not convex:
    the search starts from the constant model and ends at a local minimum.

    Parameters
    ----------
    score : callable
        ``score(var, value, y)`` of the form of `tail_score`, and smooth in `value`. Bind a
        ready-made score's level with `functools.partial`.
    y : array_like
        The losses.
    covariates : array_like or DataFrame
        A row per loss. An intercept is added.

    Returns
    -------
    Regression

    Raises
    ------
    ValueError
        If the search runs into the edge of the score's domain. FZ0 falls without bound as a
        fitted ES nears 0 at a negative loss, which a shift to positive losses rules out.

    Examples
    --------
    For Y = (1 + c) times a standard exponential, both coefficients of VaR at 0.1 are 2.3,
    and both of ES are 3.3:

    >>> from functools import partial
    >>> from pelve import scores
    >>> rng = np.random.default_rng(0)
    >>> c = rng.uniform(0, 2, 5000)
    >>> y = (1 + c) * rng.exponential(size=5000)
    >>> fit = scores.regress(partial(scores.fz0_score, level=0.1), y, c)
    >>> fit.var.round().tolist(), fit.value.round().tolist()
    ([2.0, 2.0], [3.0, 3.0])
    """
    check_callable(score, "score")
    losses = as_sample(y, "y")
    columns = as_columns(covariates, "covariates", len(losses))
    check_periods(y=y, covariates=covariates)
    if np.ptp(losses) == 0:
        raise ValueError(f"y must vary, but is always {losses[0]:g}")
    centre, scale = columns.mean(axis=0), columns.std(axis=0)
    standard = (columns - centre) / np.where(np.ptp(columns, axis=0) > 0, scale, np.inf)
    design = np.column_stack([np.ones(len(losses)), standard])
    if (rank := np.linalg.matrix_rank(design)) < design.shape[1]:
        raise ValueError(
            "the covariates and the intercept, which is added, must be linearly independent, "
            f"but the {design.shape[1]} columns have rank {rank}"
        )
    try:
        fit = _fit(score, design, losses)
    except DomainError as error:
        raise DomainError(
            f"the search found no minimum inside the score's domain ({error}). For a logarithmic "
            "score, fit y + k with k large enough that all losses are positive, and take k off "
            "both intercepts"
        ) from None
    slopes = fit[:, 1:] / scale
    table = np.column_stack([fit[:, 0] - slopes @ centre, slopes])
    names = ["intercept", *pd.DataFrame(covariates).columns]
    return Regression(
        pd.Series(table[0], index=names, name="var"),
        pd.Series(table[1], index=names, name="value"),
        float(np.mean(score(*(fit @ design.T), losses))),
    )
