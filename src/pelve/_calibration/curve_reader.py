"""Reading a user's dual PELVE curve: its values, its admissibility, how far it can be trusted."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
import scipy

from pelve._calibration.pareto import pareto_shape
from pelve._checks import AccuracyError, Floats, as_floats

Curve: TypeAlias = Callable[[Any], Any]

LEAST, GREATEST = 1 + 1e-6, 1e9  # beyond these a step, or 1 - ξ, is lost to rounding
PROBES = 16  # to a decade of levels
# Over changes of level this small a curve is straight, but for its noise. They are unevenly
# spaced, because rounding errors at even spacing often lie on a line themselves.
NUDGES = 1e-6 * np.array([0, 1 / np.e, 1])
NOISY_FROM = 1e-3  # noise above this level is not a formula's trouble with small arguments
FLAT = -400.0  # the logarithm of ES - VaR at which a light tail nears the end of the floats


def read(dual: Curve, levels: Floats) -> Floats:
    """The curve at the given levels, whether it takes arrays or only single numbers."""

    def one(level: float) -> Any:
        try:
            return dual(level)
        except ArithmeticError:
            return np.nan

    with np.errstate(all="ignore"):
        try:
            values = dual(levels.copy())
        except (TypeError, ValueError, ArithmeticError):
            values = None  # A fault that has nothing to do with arrays is raised again below.
        if np.shape(values) != levels.shape:
            values = [one(level) for level in levels.tolist()]
    result = as_floats(values, "the values of dual")
    if result.shape != levels.shape:
        raise ValueError(f"dual must give one number for a level, got shape {result.shape[1:]}")
    return result


def check_admissible(levels: Floats, duals: Floats) -> None:
    """Refuse values, at descending levels, that no strictly falling quantile function has."""
    valid = (duals >= LEAST) & (duals <= GREATEST)
    if not valid.all():
        at = int(np.argmin(valid))
        hint = "; to follow the curve less far, raise lowest" if at else ""
        raise ValueError(
            f"dual must be above 1 and finite (from {LEAST} to {GREATEST:g}), "
            f"got {duals[at]:.9g} at level {levels[at]:.6g}{hint}"
        )
    matches = levels / duals
    falls = np.diff(matches) < 0
    if not falls.all():
        at = int(np.argmin(falls))
        raise ValueError(
            "level / dual(level) must rise with the level, because ES falls, got "
            f"{matches[at + 1]:.9g} at level {levels[at + 1]:.9g} and "
            f"{matches[at]:.9g} at level {levels[at]:.9g}"
        )


def reach(dual: Curve, lowest: float, tolerance: float) -> float:
    """The least level, from `lowest` up, to which the curve can be followed.

    Two things end it early. A formula such as log(y / (1 - exp(-y))) turns into rounding
    noise at small levels; and under a curve close to 1, ES - VaR underflows.
    """
    levels = np.geomspace(1, lowest, int(-PROBES * np.log10(lowest)) + 2)
    duals, rough = np.empty(0), np.empty(0, dtype=bool)
    # A decade at a time, so that the curve is not asked far beyond where it breaks down.
    for start in range(0, levels.size, PROBES):
        block = levels[start : start + PROBES, None]
        inwards = np.where(block > lowest**0.5, -NUDGES, NUDGES)
        values = read(dual, (block * (1 + inwards)).ravel()).reshape(-1, 3)
        with np.errstate(invalid="ignore"):
            noise = np.abs(values @ [1 - 1 / np.e, -1, 1 / np.e])
        duals = np.append(duals, values[:, 0])
        rough = np.append(rough, noise > np.abs(values[:, 0]) * tolerance / 50)
        noisy = rough[:-2] & rough[1:-1] & rough[2:]  # a kink disturbs one probe, not three
        end = int(np.argmax(noisy)) + 1 if noisy.any() else duals.size
        check_admissible(levels[:end], duals[:end])
        depths = -np.log(levels[:end])
        log_spread = scipy.integrate.cumulative_trapezoid(
            pareto_shape(duals[:end]), depths, initial=0
        )
        if log_spread[-1] < FLAT:
            at = int(np.argmax(log_spread < FLAT))
            return float(np.exp(-np.interp(FLAT, log_spread[[at, at - 1]], depths[[at, at - 1]])))
        if noisy.any():
            if levels[end - 1] > NOISY_FROM:
                raise AccuracyError(
                    f"dual is too noisy near level {levels[end - 1]:.3g} for a tolerance of "
                    f"{tolerance:g}: smooth it, or raise tolerance or lowest"
                )
            return float(levels[end - 1])
    return lowest
