"""Trials of the paper's smaller statements, on losses of our own.

Each function returns values by claim. Those that take `orders` are called a second time with an
order that the statement excludes, as a control. Where the library would only read back a rule
that it has built in, the notebook's plain search is passed in.
"""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import integrate, stats

import pelve as pv
from pelve import bounds
from support.pinelis.compare import ROUNDING, largest_error, never_falls, rises

Floats = NDArray[np.float64]
Values = dict[str, Any]
POSITIVE, CONVEX = [0.5, 1, 2, np.inf], [1, 2, np.inf]
UNEVEN = pv.Discrete([-2, -0.5, 0, 1, 2.5, 4], [0.1, 0.3, 0.25, 0.2, 0.1, 0.05])
LARGEST, SECOND_LARGEST, TOP_MASS = 4, 2.5, 0.05


def shape_of_tail_bound(moment: Callable[..., Floats]) -> Values:
    """Propositions 1.1, 1.2 and 1.5 (ii). `moment` is the notebook's A."""
    orders = [0, *POSITIVE]
    limits = pv.tail_bound(stats.norm(), np.c_[[-1e3, 10]], alpha=POSITIVE)
    starts = np.asarray(pv.quantile_bound(UNEVEN, 1 - 1e-12, alpha=orders))
    falling = np.asarray(
        pv.tail_bound(UNEVEN, np.linspace(starts[1:] + 0.01, LARGEST - 0.01, 12), alpha=POSITIVE)
    )
    before, after = (pv.tail_bound(UNEVEN, starts + step, alpha=orders) for step in (-1e-4, 1e-4))
    convex = np.c_[falling[:, :-1] ** (-1 / np.array(POSITIVE[:-1])), -np.log(falling[:, -1])]
    atoms = np.c_[UNEVEN.values]
    left, at = (pv.tail_bound(UNEVEN, x, alpha=orders) for x in (atoms - 1e-9, atoms))

    def at_top(law: pv.Discrete, x: float) -> list[float]:
        return [moment(law, x, np.geomspace(1e-3, 1e6, 50), alpha).min() for alpha in POSITIVE]

    tilted = pv.Discrete(UNEVEN.values, np.asarray(UNEVEN.probabilities) * (1 - 6e-9) + 1e-9)
    top = [at_top(UNEVEN, LARGEST), at_top(UNEVEN, LARGEST + 0.1)]
    return {
        "pinelis-p-limits": largest_error(limits, [[1], [0]]),
        "pinelis-p-from-top": largest_error(top, [[TOP_MASS], [0]]),
        "pinelis-p-convex": never_falls(np.diff(convex, axis=0)),
        "pinelis-p-left": largest_error(left, at),
        "pinelis-p-start": never_falls(starts.round(3)) and starts.max() < LARGEST,
        "pinelis-p-one": bool(np.all(before == 1) and np.all(np.less(after, 1))),
        "pinelis-p-falls": rises(-falling) and falling.min() > 0,
        "pinelis-p-stable-top": largest_error(at_top(tilted, LARGEST), top[0]),
    }


def missing_moment(orders: Sequence[float]) -> Values:
    """Proposition 1.1 (ii), (iii), on a tail like x^-3 that is cut off at 2^60."""
    steps = np.arange(61.0)
    cut_off = pv.Discrete(2**steps, 8**-steps / (8**-steps).sum())
    moments = bounds.tail_objective(cut_off, 2, np.c_[[0.01, 1]], alpha=orders)
    return {"pinelis-p-infinite": np.min(moments) > 1e6}


def shape_of_quantile_bound() -> Values:
    """Propositions 2.1 and 2.7 (i), and the shape in the level of Theorem 2.4."""
    levels = np.linspace(TOP_MASS, 0.95, 10)
    found = np.asarray(pv.quantile_bound(UNEVEN, np.c_[levels], alpha=POSITIVE))
    below = pv.tail_bound(UNEVEN, found - 1e-6, alpha=POSITIVE)
    scales = np.c_[np.c_[levels] ** (-1 / np.array(POSITIVE[:-1])), -np.log(levels)]
    slopes = np.diff(found, axis=0) / np.diff(scales, axis=0)  # the scales fall as levels rise
    bounded = [stats.beta(2, 0.5), stats.uniform()]
    ends = [pv.quantile_bound(law, 1e-7, alpha=[0, 1, 2]) for law in bounded]
    return {
        "pinelis-q-range": np.isfinite(found).all() and found.max() <= LARGEST,
        "pinelis-q-below": np.all(below > np.c_[levels]),
        "pinelis-q-falls": rises(-found),
        "pinelis-q-concave": never_falls(slopes),
        "pinelis-limit-bounded": largest_error(ends, 1),
    }


def invariance(tail: Callable[..., float], quantile: Callable[..., Any]) -> Values:
    """How the notebook's searches answer a shift, a change of unit, and a sure loss."""

    def readings(law: pv.Discrete, shift: float = 0, unit: float = 1) -> Floats:
        """By order: the tail bound, the quantile bound, and the best t."""
        law = pv.Discrete(shift + unit * np.asarray(law.values), law.probabilities)
        searches = [quantile(law, 0.2, alpha) for alpha in CONVEX]
        return np.array(
            [
                [tail(law, shift + 2 * unit, alpha) for alpha in CONVEX],
                [(search.fun - shift) / unit for search in searches],
                [(search.x - shift) / unit for search in searches],
            ]
        )

    plain = readings(UNEVEN)
    moved = np.array([readings(UNEVEN, shift=7), readings(UNEVEN, unit=3)])
    sure = pv.Discrete([5], [1])
    searches = [quantile(sure, 0.2, alpha) for alpha in CONVEX]
    listed = np.random.default_rng(0).permutation(np.repeat(UNEVEN.values, [2, 6, 5, 4, 2, 1]))
    same_law = [
        pv.tail_bound(listed, 2, alpha=CONVEX),
        pv.quantile_bound(listed, 0.2, alpha=CONVEX),
    ]
    errors = {
        "pinelis-p-invariant": largest_error(moved[:, 0], plain[0]),
        "pinelis-q-invariant": largest_error(moved[:, 1], plain[1]),
        "pinelis-lower-invariant": largest_error(moved[:, 2, 1], plain[2, 1]),
        "pinelis-sure": largest_error([*(search.fun for search in searches), searches[1].x], 5),
        "pinelis-law-only": largest_error(same_law, plain[:2]),
    }
    return {claim: round(error, 5) for claim, error in errors.items()}


def dominance(lowered_by: int = 0) -> Values:
    """Both bounds grow under stochastic dominance of order m = 1, 2, 3, if alpha >= m - 1.

    Adding an m-th difference to the probabilities gives such a larger loss. A control lowers
    alpha by `lowered_by`.
    """
    values, flat = np.arange(8.0), np.full(8, 1 / 8)
    tails, quantiles = [], []
    for m in 1, 2, 3:
        alpha = max(m - 1 - lowered_by, 0)
        difference = np.diff(np.eye(8), m, axis=0)[-2]
        pair = pv.Discrete(values, flat), pv.Discrete(values, flat + difference / 30)
        tails += [[pv.tail_bound(law, np.linspace(3.7, 6.7, 7), alpha=alpha) for law in pair]]
        levels = np.linspace(0.15, 0.75, 7)
        quantiles += [[pv.quantile_bound(law, levels, alpha=alpha) for law in pair]]
    return {
        "pinelis-p-dominance": never_falls(tails, axis=1),
        "pinelis-q-dominance": never_falls(quantiles, axis=1),
    }


class _Stretched(stats.rv_continuous):
    """An exponential loss whose excess over 5 is half as large again."""

    def _sf(self, x: Floats) -> Floats:
        return np.exp(-np.minimum(x, 5 + (x - 5) / 1.5))

    def _cdf(self, x: Floats) -> Floats:
        return 1 - self._sf(x)

    def _pdf(self, x: Floats) -> Floats:
        return self._sf(x) / np.where(x < 5, 1, 1.5)

    def _isf(self, level: Floats) -> Floats:
        return np.maximum(-np.log(level), 5 + 1.5 * (-np.log(level) - 5))


def strictness(orders: Sequence[float]) -> Values:
    """Proposition 2.5 and the sensitivity of Theorem 2.4: what lies far out is noticed."""
    pair = stats.expon(), _Stretched(a=0, name="stretched")()
    rare = pv.Discrete([0, 1], [0.99, 0.01])
    return {
        "pinelis-p2.5": rises([pv.quantile_bound(law, 0.05, alpha=orders) for law in pair]),
        "pinelis-q-sensitive": np.min(pv.quantile_bound(rare, 0.05, alpha=orders)) > ROUNDING
        and pv.quantile_bound(rare, 0.005, alpha=0) > 0,
    }


def two_valleys() -> Values:
    """Propositions 3.1 and 3.4, on the losses that the proof builds, around the threshold 1."""
    tails, quantiles = [], []
    for alpha, p in product([0.2, 0.5, 0.8], [0.1, 0.5, 0.9]):
        b, r = (1 - p) / 2, p / 2**alpha
        q = r * (2**alpha - (1 + b) ** alpha) / (1 - b) ** alpha
        law = pv.Discrete([0, 1 - b, 1 + b], [1 - q - r, q, r])
        rates = bounds.tail_minimisers(law, 1, alpha=alpha)
        ts = bounds.quantile_minimisers(law, p, alpha=alpha)
        tail, quantile = pv.tail_bound(law, 1, alpha=alpha), pv.quantile_bound(law, p, alpha=alpha)
        tails.append(len(rates) == 2 and largest_error(tail, p) < 1e-8)
        quantiles.append(len(ts) == 2 and largest_error(quantile, 1) < 1e-8)
    return {"pinelis-p3.1": all(tails), "pinelis-p3.4": all(quantiles)}


def shape_of_objective(objective: Callable[..., Floats]) -> tuple[Values, Values]:
    """Propositions 3.3 (ii) and 3.6, with their controls. `objective` is the notebook's B."""
    wide, inner = np.linspace(-6, 6, 97), np.linspace(-6, SECOND_LARGEST, 35)
    positive = np.linspace(0.25, 8, 32)

    def slopes(t: Floats, alpha: float, law: pv.Discrete = UNEVEN) -> Floats:
        return np.diff(objective(law, 0.2, t, alpha))

    def attained(p: float) -> bool:
        return not rises(objective(UNEVEN, p, positive, np.inf))

    found: Values = {
        "pinelis-p3.3-entropic": attained(0.2) and not attained(TOP_MASS),
        "pinelis-p3.6-convex": never_falls([slopes(wide, alpha) for alpha in (1, 2, 5)], axis=1),
        "pinelis-p3.6-strict": rises([slopes(inner, alpha) for alpha in (1.5, 2, 5)], axis=1),
        "pinelis-p3.6-entropic": rises(slopes(positive, np.inf)),
    }
    return found, {
        "pinelis-p3.6-convex": never_falls(slopes(wide, 0.5)),
        "pinelis-p3.6-strict": rises(slopes(inner, 1)),
        "pinelis-p3.6-entropic": rises(slopes(positive, np.inf, pv.Discrete([5], [1]))),
    }


def lower_quantiles(sample: Floats) -> Values:
    """Proposition 3.7, as far as Example 3.8 does not show it."""

    def lower(x: Any, level: Any, alpha: Any = 2) -> Floats:
        return np.asarray(bounds.lower_quantile(x, level, alpha=alpha))

    def lower_tail(t: Any, alpha: float) -> Floats:  # equation (3.19)
        excess = np.maximum(sample - np.c_[t], 0)
        return np.mean(excess ** (alpha - 1), 1) ** alpha / np.mean(excess**alpha, 1) ** (alpha - 1)

    ts = np.linspace(-3, np.sort(sample)[-3], 9)
    chance = np.mean(sample > np.c_[ts], axis=1)
    by_order = lower(UNEVEN, [[0.06], [0.3], [0.8]], [1, 1.5, 2, 5])
    runaways = lower(UNEVEN, 1 - np.array([1e-2, 1e-4, 1e-6])), lower(UNEVEN, 0.3, [10, 100, 1000])
    rare = np.array([0, 0, 0, 1.0])
    return {
        "pinelis-lower-root": lower_tail(lower(sample, [0.05], 3), 3).item() - 0.05,
        "pinelis-lower-tail": rises([lower_tail(ts, 2), chance]),
        "pinelis-lower-tail-limit": largest_error(lower_tail(ts, 1 + 1e-9), chance),
        "pinelis-lower-range": by_order[:, 1:].max() < SECOND_LARGEST and rises(-by_order, 1),
        "pinelis-lower-unbounded": all(
            (t < 0).all() and (t[1:] < 5 * t[:-1]).all() for t in runaways
        ),
        "pinelis-lower-monotone": lower(rare, 0.5).item() < 0,
        "pinelis-lower-subadditive": all(
            lower(rare, level, alpha) + lower(-rare, level, alpha) < 0
            for alpha, level in product([1.5, 2, 5], [0.3, 0.5, 0.9])
        ),
    }


def convolved_tail(law: Any, x: float) -> float:
    """P(X + Y > x) for two independent copies of a positive loss, by quadrature."""
    return law.sf(x) + integrate.quad(lambda u: law.pdf(u) * law.sf(x - u), 0, x)[0]
