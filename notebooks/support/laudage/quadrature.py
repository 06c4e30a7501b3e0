"""The law of liabilities less lognormal assets, without simulation.

Given the assets Y, both P(Z - Y > x) and E(Z - Y - x)+ are closed forms of the liabilities Z,
which leaves one integral over a normal variable. We tabulate them for a few hundred x, and so
get VaR and ES as smooth functions of the level's normal score, ready to be interpolated.

The model itself stands in notebook 07. This module reads it off the notebook's functions.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import optimize, special, stats
from scipy.interpolate import make_interp_spline

import pelve as pv
from support.laudage.agents import EsCurve

Floats = NDArray[np.float64]

SMALLEST_LEVEL = 1e-9
NODES, WEIGHTS = special.roots_legendre(6)
EDGES = np.linspace(-9, 9, 19)  # normal scores at which panels end, for both variables
SCORES = np.linspace(-5.5, 6.5, 81)  # the table starts with a row for each
CHECKED_LEVELS = np.array([1e-4, 1e-3, 0.005, 0.02, 0.1, 0.5, 0.9])


class OutOfReach(ValueError):
    """The model is not one that the quadrature can handle."""


class Lognormal(NamedTuple):
    """Assets of the form `fixed + median * exp(spread * N)`, with N standard normal."""

    fixed: float
    median: float
    spread: float

    @classmethod
    def of(cls, assets: Callable[[Any, Any], Any]) -> "Lognormal":
        """Read the three numbers off a function of two shocks, and see that they describe it."""
        probes = np.random.default_rng(0).uniform(-7, 7, (2, 1000))
        with np.errstate(all="ignore"):
            # After a total crash only the fixed part is left.
            common, own = np.array([-1e300, 0, 1, 0]), np.array([-1e300, 0, 0, 1])
            fixed, *moved = np.broadcast_to(assets(common, own), 4)
            median = moved[0] - fixed
            exposure = np.log((np.array(moved[1:]) - fixed) / median) if median else np.zeros(2)
            expected = fixed + median * np.exp(exposure @ probes)
        if median < 0 or not np.allclose(assets(*probes), expected, rtol=1e-9, atol=0):
            raise OutOfReach("the assets are not a constant plus a lognormal variable")
        return cls(fixed, median, np.hypot(*exposure))


def exact_laws(
    insurers: pd.DataFrame, assets: Callable[..., Any], liabilities: Callable[..., Any], model: int
) -> dict[str, Any]:
    """The law of each insurer's loss, from the notebook's `assets` and `liabilities`."""
    return {
        name: difference(liabilities(insurer, model), Lognormal.of(partial(assets, insurer)))
        for name, insurer in insurers.iterrows()
    }


def difference(owed: Any, assets: Lognormal) -> Any:
    """The law of Z - Y for a frozen scipy law Z and independent assets Y."""
    family = getattr(owed, "dist", None)
    if getattr(family, "name", "") not in ("gamma", "lognorm", "genpareto"):
        raise OutOfReach("the liabilities are not gamma, lognormal or generalized Pareto")
    names = [family.shapes, "loc", "scale"]  # type: ignore[union-attr]
    given = {"loc": 0, "scale": 1} | dict(zip(names, owed.args, strict=False)) | owed.kwds
    shape, loc, scale = (given[name] for name in names)
    net = owed.dist(shape, loc - assets.fixed, scale)
    if not assets.spread:
        return net
    table = _Table(net, assets.median, assets.spread)
    return EsCurve(table.es, table.var)


def least_p_value(losses: Mapping[str, Floats], laws: Mapping[str, Any]) -> float:
    """Binomial tests of the number of draws beyond the exact VaR, at each of `CHECKED_LEVELS`."""
    least = 1.0
    for name, law in laws.items():
        thresholds = np.asarray(pv.value_at_risk(law, CHECKED_LEVELS))
        beyond = np.array([np.count_nonzero(losses[name] > var) for var in thresholds])
        trials = len(losses[name]), CHECKED_LEVELS
        tails = stats.binom.cdf(beyond, *trials), stats.binom.sf(beyond - 1, *trials)
        least = min(least, 2 * np.min(tails))
    return least


def market_totals(
    insurers: pd.DataFrame, assets: Callable[..., Any], liabilities: Callable[..., Any], at: Floats
) -> Floats:
    """The sums of VaR and of ES in model 1 at some levels, by a route apart from `exact_laws`."""
    each = [
        _over_liabilities(liabilities(insurer, 1), Lognormal.of(partial(assets, insurer)), at)
        for _, insurer in insurers.iterrows()
    ]
    return np.sum(each, axis=0)


def _over_liabilities(owed: Any, assets: Lognormal, levels: Floats) -> tuple[Floats, Floats]:
    """VaR and ES by the other integral, over Z. Given Z, the shortfall is a put on the assets."""
    score, step = np.linspace(-8, 8, 801, retstep=True)
    weights, net = step * stats.norm.pdf(score), owed.isf(special.ndtr(-score)) - assets.fixed
    mean = assets.median * np.exp(assets.spread**2 / 2)

    def tail(x: float) -> tuple[float, float]:
        strike = np.maximum(net - x, 1e-300)
        d = np.log(strike / assets.median) / assets.spread
        put = strike * special.ndtr(d) - mean * special.ndtr(d - assets.spread)
        return weights @ special.ndtr(d), weights @ put

    ends = net[0] - assets.median * np.exp(8 * assets.spread), net[-1]
    var = np.array([optimize.brentq(lambda x, p: tail(x)[0] - p, *ends, (p,)) for p in levels])
    return var, var + np.array([tail(x)[1] for x in var]) / levels


def _stop_loss(law: Any, x: Floats, survival: Floats) -> Floats:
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


class _Table:
    """VaR and ES of Z - `median * exp(spread * N)`, interpolated between computed rows.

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
            error = (self._var(new[:, 0]) - new[:, 1]) / self._var(new[:, 0], nu=1)
            missed = new[(np.abs(error) > 1e-7) & (new[:, 0] > -4), 1]
            table = np.unique(np.vstack([table, new]), axis=0)
            doubtful = np.isin(table[:-1, 1], missed) | np.isin(table[1:, 1], missed)
            if not doubtful.any():
                break
        self._fit(table)

    def _fit(self, table: Floats) -> None:
        self.scores, x, excess = table.T
        if not ((np.diff(self.scores) > 0) & (np.diff(x) > 0)).all():
            raise OutOfReach("a law of the liabilities is too sharp for the integration")
        self._var = make_interp_spline(self.scores, x, k=5)
        self.mean_excess = make_interp_spline(self.scores, np.log(excess), k=5)

    def _score(self, level: Floats) -> Floats:
        if (level < SMALLEST_LEVEL).any():
            raise pv.AccuracyError(f"level must be at least {SMALLEST_LEVEL}, got {level.min()}")
        return np.maximum(-special.ndtri(level), self.scores[0])

    def var(self, level: Floats) -> Floats:
        return self._var(self._score(level))

    def es(self, level: Floats) -> Floats:
        score = self._score(level)
        return self._var(score) + np.exp(self.mean_excess(score))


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
    excess = _stop_loss(owed, threshold, survival)
    return (weights * survival).sum(axis=(1, 2)), (weights * excess).sum(axis=(1, 2))
