"""A distribution from a whole dual PELVE curve, by the method of steps.

The curve ties ES at each level y to VaR at the smaller level y / dual(y), its *match*. VaR on
the levels from y to its match gives ES there, and so VaR on the next stretch of levels.

Levels descend in this module. They come in cells of four equal parts, and the matches of a
cell's five levels carry one generalized Pareto piece of the quantile function.
"""

from collections.abc import Mapping

import numpy as np

from pelve._calibration.curve_values import Curve, check_admissible, evaluate, lowest_sound_level
from pelve._calibration.pareto import pareto_shape
from pelve._checks import AccuracyError, Floats, as_level
from pelve._laws.piecewise import PiecewiseLaw, unit_fall, unit_moment

CELLS_PER_DECADE = 8  # before any is halved
MOST_CELLS = 200_000
NARROWEST = 1e-10  # a cell this narrow holds a jump of the curve, which is an atom of the law


class CurveLaw(PiecewiseLaw):
    """A law calibrated to a curve.

    Attributes
    ----------
    lowest_level : float
        The curve is met from this level up to 1. Below it the tail is generalized Pareto.
    """

    lowest_level: float


def calibrate_curve(
    dual: Curve,
    *,
    var: Mapping[float, float] | None = None,
    lowest: float = 1e-12,
    tolerance: float = 1e-7,
) -> CurveLaw:
    """A distribution whose dual PELVE is the given curve.

    Its quantile function f(y) = VaR at level y solves equation (3) of Assa, Lin and Wang,

        ∫₀ʸ f(s) ds = y f(y / dual(y)),

    by their method of steps (§4.5). There are many solutions; this one is generalized Pareto
    on the levels from 1 / dual(1) to 1, and throughout if the curve is constant.

    Parameters
    ----------
    dual : callable
        Maps a level in (0, 1] to the dual PELVE there. It must be above 1, and
        `level / dual(level)` must rise with the level. It may have kinks, and need not
        accept arrays.
    var : mapping, optional
        `{level: value, level: value}`: two VaRs, which fix location and scale; one
        VaR fixes the scale alone. By default the least loss is 0 and the density there is 1.
    lowest : float
        Follow the curve down to this level, then continue with a generalized Pareto tail.
        The result's `lowest_level` is higher where the curve's values turn into rounding
        noise first, or where VaR no longer differs from the greatest loss.
    tolerance : float
        The relative error to aim for in the result's dual PELVE, from 1e-10 to 0.01.

    Returns
    -------
    CalibratedLaw
        Accepted by every measure, with `isf`, `ppf`, `sf`, `cdf`, `mean` and `rvs`.

    Raises
    ------
    ValueError
        If the curve is not admissible, or too rough for the tolerance.

    References
    ----------
    Assa, Lin and Wang (2024), Calibrating distribution models from PELVE, §4.2 and §4.5.

    Examples
    --------
    >>> law = pv.calibrate_curve(lambda level: 3 - level, var={0.05: 10, 0.01: 18})
    >>> pv.dual_pelve(law, [0.01, 0.5, 1]).round(5)
    array([2.99, 2.5 , 2.  ])
    >>> round(pv.value_at_risk(law, 0.01), 9)
    18.0
    """
    if not callable(dual):
        raise TypeError(f"dual must be a function from level to dual PELVE, got {dual!r:.80}")
    lowest, tolerance = as_level(lowest, "lowest"), as_level(tolerance, "tolerance")
    if not 1e-100 <= lowest <= 0.99:
        raise ValueError(f"lowest must lie in [1e-100, 0.99], got {lowest}")
    if not 1e-10 <= tolerance <= 0.01:
        raise ValueError(f"tolerance must lie in [1e-10, 0.01], got {tolerance}")

    lowest = lowest_sound_level(dual, lowest, tolerance)
    # The cells do not move with `lowest`, which rounding noise may have decided.
    count = max(round(-CELLS_PER_DECADE * np.log10(lowest)), 1)
    tops = 10.0 ** (-np.arange(count) / CELLS_PER_DECADE)
    cells = np.geomspace(tops, np.append(tops[1:], lowest), 4, endpoint=False, axis=1)
    levels = np.append(cells, lowest)
    duals = evaluate(dual, levels)
    while True:
        check_admissible(levels, duals)
        tops, bottoms = levels[:-1:4], levels[4::4]
        coarse = bottoms < tops / duals[:-1:4]  # a cell must fit into one step
        if not coarse.any():
            steps = MethodOfSteps(levels, duals)
            divisible = bottoms < tops * (1 - NARROWEST)
            coarse = divisible & (steps.errors > tolerance / 2)  # half: errors are only sampled
            if not coarse.any():
                return steps.law().scaled(var)
        if coarse.size + coarse.sum() > MOST_CELLS:
            raise AccuracyError(
                f"dual cannot be followed near level {np.median(bottoms[coarse]):.3g} to a "
                f"tolerance of {tolerance:g}: smooth it, or raise tolerance or lowest"
            )
        levels, duals = _halve(dual, levels, duals, coarse)


def _halve(dual: Curve, levels: Floats, duals: Floats, cells: np.ndarray) -> tuple[Floats, Floats]:
    """Halve the marked cells."""
    at = np.flatnonzero(np.repeat(cells, 4)) + 1
    new = np.sqrt(levels[at - 1] * levels[at])
    return np.insert(levels, at, new), np.insert(duals, at, evaluate(dual, new))


class MethodOfSteps:
    """The method of steps on given cells.

    Piece j runs from `knots[j]` down to `knots[j + 1]`. Piece 0 is the paper's equation (6),
    and piece j + 1 belongs to cell j. Only differences of VaR and ES are handled: their
    values would cancel in a bounded tail.
    """

    def __init__(self, levels: Floats, duals: Floats) -> None:
        self.levels, self.matches = levels, levels / duals
        self.knots = np.append(1.0, self.matches[::4])
        first_shape, self.tail_shape = pareto_shape(duals[[0, -1]])
        cells = levels.size // 4
        self.shapes, self.rates = np.full(cells + 1, first_shape), np.ones(cells + 1)
        self.errors = np.empty(cells)
        # For each cell, how many cells lie above its match: a step from it can do all those.
        step_ends = np.searchsorted(-levels[4::4], -self.knots[1:], side="right")
        done = 0
        while done < cells:
            rises, _ = self._shortfalls(done, levels[4 * done : 4 * step_ends[done] + 1])
            self._fit_pieces(done, step_ends[done], rises)
            done = step_ends[done]

    def _shortfalls(self, cell: int, levels: Floats) -> tuple[Floats, Floats]:
        """ES less ES at the cell's top level, and ES less VaR, down to that level's match."""
        top = self.levels[4 * cell]
        known = slice(np.searchsorted(-self.knots, -top, side="right") - 1, cell + 1)
        shapes, lower = self.shapes[known], self.knots[1:][known]
        upper = np.minimum(self.knots[known], top)
        rates = self.rates[known] * (upper / self.knots[known]) ** -shapes
        falls = np.cumsum(np.append(0.0, rates * unit_fall(lower, upper, shapes)))
        moments = np.cumsum(np.append(0.0, rates * unit_moment(lower, upper, shapes)))

        j = np.searchsorted(-lower, -levels)
        fall = falls[j] + rates[j] * unit_fall(levels, upper[j], shapes[j])
        moment = moments[j] + rates[j] * unit_moment(levels, upper[j], shapes[j])
        # Equation (3) at the top: ES there exceeds VaR by all the falls down to the match.
        spread = (top * falls[-1] - moment) / levels
        return fall + spread - falls[-1], spread

    def _fit_pieces(self, start: int, stop: int, rises: Floats) -> None:
        """Lay pieces through the VaRs at these cells' matches, and note their errors."""
        nodes = 4 * np.arange(stop - start) + np.arange(5)[:, None]  # a column for each cell
        matches = self.matches[4 * start + nodes]
        widths = np.log(matches[:-1] / matches[1:])
        falls = np.maximum(np.diff(rises[nodes], axis=0), 1e-300)
        width, total = widths.sum(axis=0), falls.sum(axis=0)
        # On a generalized Pareto piece the slope against log level grows at the rate ξ.
        upper_slope = falls[:2].sum(axis=0) / widths[:2].sum(axis=0)
        lower_slope = falls[2:].sum(axis=0) / widths[2:].sum(axis=0)
        shapes = 2 * np.clip(np.log(lower_slope) - np.log(upper_slope), -15, 15) / width
        shares = unit_fall(matches[1:], matches[0], shapes)
        self.shapes[start + 1 : stop + 1] = shapes
        self.rates[start + 1 : stop + 1] = total / shares[-1]
        # An error in VaR, over the slope, is a relative error in the level: in the dual PELVE.
        var_errors = np.abs(total * shares / shares[-1] - falls.cumsum(axis=0))[:-1]
        slopes = np.minimum((falls / widths)[:-1], (falls / widths)[1:])
        self.errors[start:stop] = (np.minimum(var_errors, slopes * width) / slopes).max(axis=0)

    def law(self) -> CurveLaw:
        """Close the pieces with a tail that holds what is left of the mean."""
        _, spread = self._shortfalls(self.errors.size, self.knots[-1:])
        law = CurveLaw(
            self.knots[::-1].copy(),
            np.append(self.tail_shape, self.shapes[::-1]),
            np.append(spread * (1 - self.tail_shape), self.rates[::-1]),
            anchor=(self.shapes.size, 0.0),
            pinned_level=1.0,
            construction="method of steps",
        )
        law.loc -= law.isf(1.0)
        law.lowest_level = float(self.levels[-1])
        return law
