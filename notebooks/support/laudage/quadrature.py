"""The law of liabilities less lognormal assets, without simulation.

Given the assets Y, both P(Z - Y > x) and E(Z - Y - x)+ are closed forms of the liabilities Z,
which leaves one integral over a normal variable. We tabulate them for a few hundred x, and so
get VaR and ES as smooth functions of the level's normal score, ready to be interpolated.
"""

from typing import Any

import numpy as np
from scipy import special, stats
from scipy.interpolate import make_interp_spline

from pelve._checks import AccuracyError, Floats
from pelve._laws.base import Law
from pelve._solve import first_crossing

SMALLEST_LEVEL = 1e-9
NODES, WEIGHTS = np.polynomial.legendre.leggauss(6)
EDGES = np.linspace(-9, 9, 19)  # normal scores at which panels end, for both variables
SCORES = np.linspace(-5.5, 6.5, 81)  # the table starts with a row for each


def stop_loss(law: Any, x: Floats, survival: Floats) -> Floats:
    """E(Z - x)+ for a gamma, lognormal or generalized Pareto Z, given P(Z > x)."""
    shape, loc, scale = law.args
    z = (x - loc) / scale
    above = np.maximum(z, 1e-300)
    if law.dist.name == "gamma":
        upper_mean = shape * special.gammaincc(shape + 1, above)
    elif law.dist.name == "lognorm":
        upper_mean = np.exp(shape**2 / 2) * special.ndtr(shape - np.log(above) / shape)
    else:
        upper_mean = survival * (1 + above) / (1 - shape)
    return scale * (upper_mean - z * survival)


class Difference(Law):
    """Z - Y for a frozen scipy law Z and an independent Y = `median * exp(spread * N)`.

    Levels below `SMALLEST_LEVEL` are refused. VaR is held constant over about the last 1e-7 of
    the levels, where the insurer makes its largest gains.
    """

    def __init__(self, owed: Any, median: float, spread: float) -> None:
        # Both variables at the same score: the rows follow whichever of them matters.
        x = owed.isf(special.ndtr(-SCORES)) - median * np.exp(-spread * SCORES)
        table = _rows(owed, median, spread, x)
        doubtful = np.ones(len(table) - 1, bool)
        for _ in range(12):
            # Add a row between two, and go on halving where the interpolation had missed it.
            self._fit(table)
            middle = (table[:-1, 1] + table[1:, 1])[doubtful] / 2
            new = _rows(owed, median, spread, middle)
            error = (self.var(new[:, 0]) - new[:, 1]) / self.var(new[:, 0], nu=1)
            missed = new[(np.abs(error) > 1e-7) & (new[:, 0] > -4), 1]
            table = np.unique(np.vstack([table, new]), axis=0)
            doubtful = np.isin(table[:-1, 1], missed) | np.isin(table[1:, 1], missed)
            if not doubtful.any():
                break
        self._fit(table)

    def _fit(self, table: Floats) -> None:
        self.scores, x, excess = table.T
        if not ((np.diff(self.scores) > 0) & (np.diff(x) > 0)).all():
            raise AccuracyError("the quadrature cannot resolve this law of the liabilities")
        self.var = make_interp_spline(self.scores, x, k=5)
        self.mean_excess = make_interp_spline(self.scores, np.log(excess), k=5)

    def _score(self, level: Floats) -> Floats:
        if (level < SMALLEST_LEVEL).any():
            raise AccuracyError(f"level must be at least {SMALLEST_LEVEL}, got {level.min()}")
        return np.maximum(-special.ndtri(level), self.scores[0])

    def quantile(self, level: Floats) -> Floats:
        return self.var(self._score(level))

    def survival(self, x: Floats) -> Floats:
        ends = np.full_like(x, SMALLEST_LEVEL), np.ones_like(x)
        return np.minimum(first_crossing(lambda t, at: self.quantile(t) - at, *ends, x), 1)

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        if order != 1:
            raise ValueError(f"order must be 1 for an insurer's law, got {order}")
        score = self._score(level)
        return self.var(score) + np.exp(self.mean_excess(score))


def _rows(owed: Any, median: float, spread: float, x: Floats) -> Floats:
    """For each x that is not too far out: the score of its level, x, and the mean excess."""
    survival, excess = _integrate(owed, median, spread, x)
    keep = (survival > 1e-14) & (survival < 1 - 1e-9)
    survival, excess = survival[keep], excess[keep]
    return np.column_stack([-special.ndtri(survival), x[keep], excess / survival])


def _integrate(owed: Any, median: float, spread: float, x: Floats) -> tuple[Floats, Floats]:
    """P(Z - Y > x) and E(Z - Y - x)+, on panels narrow enough for Y and for Z, kinks included."""
    needed = owed.isf(special.ndtr(-EDGES)) - x[:, None]
    images = np.log(np.maximum(needed / median, 1e-300)) / spread
    edges = np.hstack([np.broadcast_to(EDGES, images.shape), np.clip(images, EDGES[0], EDGES[-1])])
    edges.sort()
    half = np.diff(edges)[..., None] / 2
    normal = edges[:, :-1, None] + half * (NODES + 1)
    weights = half * WEIGHTS * stats.norm.pdf(normal)
    threshold = x[:, None, None] + median * np.exp(spread * normal)
    survival = owed.sf(threshold)
    excess = stop_loss(owed, threshold, survival)
    return (weights * survival).sum(axis=(1, 2)), (weights * excess).sum(axis=(1, 2))
