"""What every calibrated law shares: scipy's methods, location and scale, ES of any order."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from copy import copy
from typing import Any, Self

import numpy as np
import scipy
from numpy.typing import ArrayLike

from pelve._checks import Floats, as_count, as_floats, as_level, as_levels, as_number
from pelve._inputs import shaped
from pelve._laws.base import Law
from pelve._laws.level_chart import LevelChart
from pelve._laws.panels import gauss_rule
from pelve._laws.quadrature import Quadrature


class CalibratedLaw(Law):
    """A distribution built from PELVE, with the methods of a frozen scipy one.

    It is `loc + scale * q(U)` with U uniform, where q is continuous and falls from the
    upper end of the support at 0 to the lower end at 1. Every measure accepts it.

    Attributes
    ----------
    pinned_level : float
        The constraints involve VaR at levels up to this one. Beyond it the law is only a
        continuation, and so is whatever depends on that part, such as the mean.
    tail_shape : float
        The generalized Pareto shape ξ of the upper tail. Moments of order 1/ξ and above
        are infinite if it is positive; the loss is bounded if it is negative.
    knots : ndarray
        The levels, ascending, between which the quantile function is smooth.
    loc, scale : float
        Location and scale, which PELVE leaves free.
    """

    def __init__(self, *, knots: Floats, pinned_level: float, tail_shape: float) -> None:
        self.knots = knots
        self.pinned_level = float(pinned_level)
        self.tail_shape = float(tail_shape)

    # A subclass describes q, before location and scale, on one-dimensional arrays.

    @abstractmethod
    def _quantile(self, level: Floats) -> Floats:
        """q at levels in [0, 1]; inf at 0 if the loss is unbounded."""

    @abstractmethod
    def _gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        """ES at one level less q at another. `_gap_of_order` serves for orders above 1."""

    def _over_levels(self, function: Callable[[Floats], Floats], low: float, high: float) -> float:
        """Gauss's rule between the knots, on panels that span a factor of two at most."""
        knots = self.knots[(self.knots > low) & (self.knots < high)]
        edges = np.union1d(knots, np.geomspace(low, high, int(np.log2(high / low)) + 2))
        if -np.inf < self.tail_shape < -20:  # so light a tail falls in its last stretch alone
            steep = self.knots.min(initial=high) * np.exp(np.arange(1, 12) * 8 / self.tail_shape)
            edges = np.union1d(edges, steep[steep > low])
        levels, weights = gauss_rule(edges)
        return float(weights @ function(levels))

    def _gap_of_order(self, es_level: Floats, var_level: Floats, order: int) -> Floats:
        """ES of an order above 1 is a weighted mean, over levels, of ES of order 1."""

        def one(level: float, eps: float) -> float:
            def weighted(t: Floats) -> Floats:
                return (1 - t / level) ** (order - 2) * (t / level) * self._gap(t, np.array(eps))

            return self._over_levels(weighted, level * 1e-16 / order, level) / level

        return order * (order - 1) * np.vectorize(one, otypes=[float])(es_level, var_level)

    @np.errstate(all="ignore")
    def _moment(self, order: int, about: float) -> float:
        """The mean of (q - about) ** order."""
        rule = self.standard.quadrature()
        if not rule.has_moment(order):
            return np.inf
        nodes = rule.nodes(
            -np.inf, lambda x, b: scipy.special.xlogy(order, abs(x - about)) + order * b
        )
        return float(np.sign(nodes.x - about) ** order @ np.exp(nodes.terms))

    def _central_moment(self, order: int) -> float:
        return self._moment(order, self.standard.mean())

    def _lifted(self, level: Floats) -> Floats:
        """Levels with the same PELVE at which a bounded tail does not underflow."""
        return level

    # The interface of the measures.

    def pelve(self, level: Floats, order: int = 1) -> Floats:
        return super().pelve(self._lifted(level), order)

    def dual_pelve(self, level: Floats) -> Floats:
        return super().dual_pelve(self._lifted(level))

    def quantile(self, level: Floats) -> Floats:
        return self.restore(self._quantile(level))

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        return self.restore(self._quantile(level) + self._gap(level, level, order))

    def gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        return self.scale * self._gap(es_level, var_level, order)

    def average(self, lower: Floats, upper: Floats) -> Floats:
        areas = [self._over_levels(self._quantile, a, b) for a, b in zip(lower, upper, strict=True)]
        return self.loc + self.scale * np.array(areas) / (upper - lower)

    def largest_quantile(self, level: Floats) -> Floats:
        return self.quantile(level)

    def corners(self) -> Floats:
        return self.quantile(self.knots)

    @property
    def standard(self) -> Self:
        law = copy(self)
        law.loc, law.scale = 0.0, 1.0
        return law

    def quadrature(self) -> Quadrature:
        chart = LevelChart(self, self.tail_shape)
        return Quadrature(np.empty(0), np.empty(0), [(chart, chart.edges(self.knots))])

    # The interface of scipy.

    def isf(self, q: ArrayLike) -> Any:
        """The loss that is exceeded with probability `q`: VaR at that level."""
        levels = as_levels(q, "q", zero=True, one=True)
        return shaped(self.quantile(levels.ravel()), levels)

    def ppf(self, q: ArrayLike) -> Any:
        """The `q`-quantile. Far in the upper tail `isf` is the more accurate."""
        return self.isf(1 - as_levels(q, "q", zero=True, one=True))

    def sf(self, x: ArrayLike) -> Any:
        """P(X > x)."""
        values = as_floats(x, "x")
        if np.isnan(values).any():
            raise ValueError("x must be numbers, got NaN")
        return shaped(self.survival(values.ravel()), values)

    def cdf(self, x: ArrayLike) -> Any:
        """P(X <= x)."""
        return 1 - self.sf(x)

    def mean(self) -> float:
        """The mean. It depends on the continuation beyond `pinned_level`."""
        return float(self.shortfall(np.ones(1))[0])

    def median(self) -> float:
        """VaR at level 1/2."""
        return self.isf(0.5)

    def var(self) -> float:
        """The variance, not VaR; inf if `tail_shape` is 1/2 or more."""
        return self.scale**2 * self._central_moment(2)

    def std(self) -> float:
        """The standard deviation."""
        return self.scale * self._central_moment(2) ** 0.5

    def moment(self, order: int) -> float:
        """The mean of `X ** order`; inf if `tail_shape` is 1 / order or more."""
        order = as_count(order, "order", least=0)
        return self.scale**order * self._moment(order, -self.loc / self.scale)

    def stats(self, moments: str = "mv") -> Any:
        """Those of mean, variance, skewness and excess kurtosis that the letters "mvsk" name."""
        if not moments or set(moments) - set("mvsk"):
            raise ValueError(f"moments must be letters from 'mvsk', got {moments!r:.80}")
        second, third, fourth = (self._central_moment(order) for order in (2, 3, 4))
        second = second or np.nan  # a constant has no skewness
        values = self.mean(), self.var(), third / second**1.5, fourth / second**2 - 3
        named = [value for letter, value in zip("mvsk", values, strict=True) if letter in moments]
        return tuple(named) if len(named) > 1 else named[0]

    def support(self) -> tuple[float, float]:
        """The least and the greatest loss."""
        return self.isf(1.0), self.isf(0.0)

    def rvs(
        self,
        size: int | tuple[int, ...] | None = None,
        random_state: Any = None,
        *,
        tail: float = 1.0,
    ) -> Any:
        """Random losses: one float, or an array of shape `size`.

        `random_state` is a seed or a numpy Generator. `tail` draws from that share of the
        largest losses alone: 0.1 gives the worst tenth.
        """
        tail = as_level(tail, "tail", one=True)
        return self.isf(tail * (1 - np.random.default_rng(random_state).random(size)))

    def scaled(self, var: Mapping[float, float] | None) -> Self:
        """A copy that has one or two given VaRs. Its PELVE is the same.

        Parameters
        ----------
        var : mapping
            `{level: value}` multiplies the loss by a factor (Assa, Lin and Wang, §3.1). With a
            second pair it is moved too. Level 1 stands for the least loss.
        """
        law = copy(self)
        if var is None:
            return law
        if not hasattr(var, "items"):
            raise TypeError(f"var must map levels to their VaRs, got {var!r:.80}")
        pairs = sorted(
            (as_level(level, "a level of var", one=True), as_number(value, "a value of var"))
            for level, value in var.items()
        )
        if len(pairs) == 1:
            return self._multiplied(*pairs[0])
        if len(pairs) != 2:
            raise ValueError(f"var must hold one level or two levels, got {len(pairs)}")
        (near, high), (far, low) = pairs
        top, upper, lower, bottom = self._quantile(np.array([0.0, near, far, 1.0]))
        if top == bottom and high == low:
            law.loc, law.scale = low - float(lower), 1.0
            return law
        if upper <= lower:
            raise ValueError(
                f"var cannot fix the scale: this law has the same VaR at levels {near:g} and "
                f"{far:g}; give two levels between which it falls"
            )
        if high <= low:
            raise ValueError(
                f"var must fall as the level rises, got {high:g} at {near:g} and {low:g} at {far:g}"
            )
        law.scale = (high - low) / float(upper - lower)
        law.loc = low - law.scale * float(lower)
        if not (np.isfinite(law.loc) and law.scale > 0):
            raise ValueError(f"var asks for a scale beyond floats, got {high:g} and {low:g}")
        return law

    def _multiplied(self, level: float, value: float) -> Self:
        """The multiple of this loss that has the given VaR."""
        law, now = copy(self), self.isf(level)
        factor = value / now if now else np.inf
        if self.isf(0.0) == self.isf(1.0):  # a constant is moved
            law.loc += value - now
        elif 0 < factor < np.inf:
            law.loc, law.scale = factor * self.loc, factor * self.scale
        else:
            raise ValueError(
                f"no positive factor takes VaR at level {level:g} from {now:g} to {value:g}; "
                "give var two levels, which move the law too"
            )
        return law

    def __repr__(self) -> str:
        return (
            f"<calibrated law: pinned up to level {self.pinned_level:.4g}, "
            f"tail shape {self.tail_shape:.4g}>"
        )
