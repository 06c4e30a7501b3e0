"""Joint linear regression of VaR and a tail measure.

The mean score has kinks in VaR and is smooth in the measure, so the two are fitted in
turn: VaR by a weighted quantile regression, the measure by Newton's method.
"""

from contextlib import suppress
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import scipy

from pelve._checks import AccuracyError, Floats, as_pandas
from pelve._measures import expected_shortfall, value_at_risk
from pelve.scores._arrays import (
    DomainError,
    Function,
    as_columns,
    as_history,
    check_callable,
    common_labels,
)
from pelve.scores._convex import UNIT_ADVICE

_STEP = 1e-5  # of differences, relative to the spread of the losses
_SHARES = 0.5 ** np.arange(12)  # of a step, tried in turn
_LINPROG = {"presolve": False}


class _Fit(NamedTuple):
    var: pd.Series
    value: pd.Series
    score: float


class Regression(_Fit):
    """The outcome of `regress`. It unpacks as `var`, `value` and `score`.

    Attributes
    ----------
    var, value : Series
        The coefficients of VaR and of the tail measure: "intercept", then the covariates.
    score : float
        The mean score that they attain.
    standard_errors : DataFrame
        A row per coefficient, and the columns "var" and "value". They are asymptotic, and
        assume independent observations and a linear model that is right.
    """

    standard_errors: pd.DataFrame


def _rows(score: Function, *arguments: Any) -> Floats:
    """The scores of several rows of arguments, in one call on vectors."""
    spread = np.broadcast_arrays(*arguments)
    return np.reshape(score(*map(np.ravel, spread)), spread[0].shape)


def _slopes(score: Function, var: Floats, value: Floats, h: float) -> tuple[Floats, Floats]:
    """What a unit of VaR costs on a quiet day, and what it saves on a day beyond VaR."""
    low, high = var - h, var + h
    corner, top, beyond = _rows(score, [low, high, low], value, [low, high, high])
    cost, saving = top - corner, beyond - top
    if min(cost.min(), saving.min()) <= 0:
        raise ValueError(
            "score must be strictly consistent for VaR, but a wrong VaR does not always raise it"
        )
    return cost, saving


def _quantile_fit(design: Floats, y: Floats, cost: Floats, saving: Floats) -> Floats:
    """Weighted quantile regression, exactly: the multipliers of the dual linear programme.

    The first try takes all but the largest losses to lie below the fit, which is much quicker.
    """
    bounds = np.column_stack([-cost, saving]) / saving.mean()
    for share in min(10 * np.mean(cost / (cost + saving)), 1), 1:
        free = y >= np.quantile(y, 1 - share)
        balance = {"A_eq": design[free].T, "b_eq": -design[~free].T @ bounds[~free, 0]}
        fit = scipy.optimize.linprog(-y[free], **balance, bounds=bounds[free], options=_LINPROG)
        if fit.success and (y + design @ fit.eqlin.marginals <= 0)[~free].all():
            return -fit.eqlin.marginals
    raise AccuracyError(f"the quantile regression failed: {fit.message}")


def _derivatives(score: Function, design: Floats, y: Floats, fit: Floats) -> tuple[Floats, Floats]:
    """Each day's slope in the measure, and the Hessian of the total score in its coefficients."""
    h, (var, value) = _STEP * float(y.std()), fit @ design.T
    for width in 10 * h, 100 * h, 1000 * h:  # the narrowest whose curvature is not rounding
        below, middle, above = _rows(score, var, [value - width, value, value + width], y)
        hessian = (design.T * (above - 2 * middle + below)) @ design
        if np.abs(hessian).max() > 1e-14 * np.abs(middle).sum():
            return (above - below) / (2 * width), hessian / width**2
    raise AccuracyError(f"the score is too flat in the tail measure to fit it; {UNIT_ADVICE}")


def _newton_step(score: Function, design: Floats, y: Floats, fit: Floats) -> Floats:
    """A step downhill in the measure's coefficients, also where the score is not convex."""
    slopes, hessian = _derivatives(score, design, y, fit)
    curvatures, axes = np.linalg.eigh(hessian)
    curvatures = np.maximum(np.abs(curvatures), 1e-8 * np.abs(curvatures).max())
    return -axes @ (axes.T @ design.T @ slopes / curvatures)


def _level(score: Function, y: Floats) -> float:
    """The score's level: its two slopes in VaR are in the ratio of level to 1 - level."""
    worst = y[[y.argmax()]]
    cost, saving = _slopes(score, worst, worst, _STEP * float(y.std()))
    return round(float(cost[0] / (cost[0] + saving[0])), 6)


def _fit(score: Function, design: Floats, y: Floats, level: float) -> Floats:
    """The coefficients of VaR and of the measure, as two rows, on a standardised design."""
    spread = float(y.std())
    h, settled = _STEP * spread, 1e-7 * spread

    def objective(coefficients: Floats) -> float:
        return float(np.mean(score(*(coefficients @ design.T), y)))

    def descend(start: Floats, height: float, step: Floats) -> tuple[Floats, float]:
        """The first of step, step / 2, ... that stays in the domain and leads below `height`."""
        for share in _SHARES[_SHARES * np.abs(step).max() >= settled]:
            with suppress(DomainError):
                if (lower := objective(start + share * step)) < height:
                    return start + share * step, lower
        return start, height

    if level * len(y) < design.shape[1]:
        raise ValueError(
            f"the tail must hold a loss per coefficient ({design.shape[1]}), "
            f"but {len(y)} losses at level {level:g} give {level * len(y):g}"
        )
    fit = np.zeros((2, design.shape[1]))
    fit[:, 0] = value_at_risk(y, level), expected_shortfall(y, level)
    height = objective(fit)
    for _ in range(50):
        previous, step = fit, np.zeros_like(fit)
        var, value = fit @ design.T
        step[0] = spread * _quantile_fit(design, (y - var) / spread, *_slopes(score, var, value, h))
        aim = fit + step
        fit, height = descend(fit, height, step)
        for _ in range(100):
            before, step = fit, np.outer([0, 1], _newton_step(score, design, y, fit))
            fit, height = descend(fit, height, step * spread / max(np.abs(step).max(), spread))
            if np.abs(fit - before).max() < settled:
                break
        if np.abs(fit - previous).max() < settled:
            objective(aim)  # raises if it is only the domain's edge that holds VaR back
            return fit
    raise AccuracyError(f"the fit did not settle; the tail holds only {level * len(y):g} losses")


def _influences(score: Function, design: Floats, y: Floats, level: float, fit: Floats) -> Floats:
    """How far each day moves the coefficients of VaR and of the measure: Hessian^-1 gradient.

    At the truth the Hessian has no cross term. VaR's needs the density at VaR: Powell's (1991)
    estimate, from the residuals within Hall and Sheather's (1988) bandwidth around the level.
    """
    h, (var, value) = _STEP * float(y.std()), fit @ design.T
    normal = NormalDist()
    z = normal.inv_cdf(level)
    width = (1.96**2 * 1.5 * normal.pdf(z) ** 2 / (2 * z**2 + 1) / len(y)) ** (1 / 3)
    low, high = np.quantile(y - var, np.clip([1 - level - width, 1 - level + width], 0, 1))
    inside = (min(low, -h) <= y - var) & (y - var <= max(high, h))  # with the losses on the line
    density = inside / (high - low if high - low > h else np.nan)  # an atom has none
    cost, saving = _slopes(score, var, value, h)
    hessian = (design.T * (cost + saving) * density) @ design / h
    parts = [
        (np.sqrt(cost * saving) / h, hessian),  # the gradient's known standard deviation
        _derivatives(score, design, y, fit),
    ]
    return np.array([np.linalg.solve(matrix, design.T * slopes) for slopes, matrix in parts])


def regress(score: Function, y: Any, covariates: Any) -> Regression:
    """Fit VaR and a tail measure as linear functions of covariates, by least mean score.

        minimise over a and b the mean of S(c'a, c'b, y), for covariates c.

    This is the M-estimator that elicitability makes possible. The problem is not convex:
    the search starts from the constant model and ends at a local minimum. Standard errors are
    the sandwich estimate, as in Dimitriadis and Bayer (2019).

    Parameters
    ----------
    score : callable
        ``score(var, value, y)`` of the form of `tail_score`, and smooth in `value`. Bind a
        ready-made score's level with `functools.partial`.
    y : array_like
        The losses.
    covariates : array_like or DataFrame
        A row per loss. An intercept is added.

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
    >>> rng = np.random.default_rng(0)
    >>> c = rng.uniform(0, 2, 5000)
    >>> y = (1 + c) * rng.exponential(size=5000)
    >>> fit = pv.scores.regress(partial(pv.scores.fz0_score, level=0.1), y, c)
    >>> fit.var.round().tolist(), fit.value.round().tolist()
    ([2.0, 2.0], [3.0, 3.0])
    """
    check_callable(score=score)
    losses = as_history(y, "y")
    columns = as_columns(covariates, "covariates", len(losses))
    common_labels(0, y=y, covariates=covariates)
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
        level = _level(score, losses)
        fit = _fit(score, design, losses, level)
    except DomainError as error:
        raise DomainError(
            f"the search found no minimum inside the score's domain ({error}). For a logarithmic "
            "score, fit y + k with k large enough that all losses are positive, and take k off "
            "both intercepts"
        ) from None
    to_given_units = np.diag([1, *(1 / scale)])
    to_given_units[0, 1:] = -centre / scale
    names = ["intercept", *pd.DataFrame(as_pandas(covariates)).columns]
    table = pd.DataFrame(to_given_units @ fit.T, names, ["var", "value"])
    mean_score = float(np.mean(score(*(fit @ design.T), losses)))
    result = Regression(table["var"], table["value"], mean_score)
    errors = np.linalg.norm(to_given_units @ _influences(score, design, losses, level, fit), axis=2)
    result.standard_errors = pd.DataFrame(errors.T, names, table.columns)
    return result
