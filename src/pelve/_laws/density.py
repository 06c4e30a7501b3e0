"""A continuous law computed from its density alone.

The density is the one function that every scipy law gets right far out: many compute
`sf` as `1 - cdf` and `isf` as `ppf(1 - level)`, which keeps four digits at a level of 1e-12.
"""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from pelve._checks import AccuracyError, Floats
from pelve._laws.axis import Axis, LogDensity
from pelve._laws.base import Law
from pelve._laws.ends import End, curved_end, last_trusted
from pelve._laws.masses import TRUST, Masses, require_accuracy, sums_from_top
from pelve._laws.quadrature import Quadrature

_HINTS = np.array([1e-12, 1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.15])
_CHUNK = 256  # levels integrated at once, to bound memory
_NEGLIGIBLE = 1e-18


class Density(Law):
    """The law with the given log-density. scipy's `isf` shows where its mass is."""

    def __init__(
        self,
        logpdf: LogDensity,
        sf: Callable[[Floats], Floats],
        isf: Callable[[Floats], Floats],
        support: tuple[float, float],
    ) -> None:
        self.logpdf, self.sf, self.isf, self.support = logpdf, sf, isf, support

    @cached_property
    def masses(self) -> Masses:
        hints = self.isf(np.concatenate([[0.25, 0.5, 0.75], _HINTS, 1 - _HINTS]))
        if not np.isfinite(hints[:3]).all():
            raise AccuracyError(f"scipy gives no quartiles for this law, got {hints[:3]}")
        axis = Axis.around(*self.support, median=hints[1], spread=(hints[0] - hints[2]) / 2)
        return Masses(axis, self.logpdf, axis.s(hints[np.isfinite(hints)]))

    @property
    def axis(self) -> Axis:
        return self.masses.top.axis

    def quantile(self, level: Floats) -> Floats:
        # scipy's own value is the one users know. Keep it wherever the density confirms it.
        own, inner = self.isf(level), (level > 0) & (level < 1)
        checked = np.where(level == 0, self.support[1], self.support[0])
        try:
            checked[inner] = self.axis.x(self.masses.locate(level[inner]))
        except AccuracyError:
            if not np.allclose(self.sf(own), level, rtol=1e-10, atol=0):
                raise
            return own
        agrees = np.isclose(own, checked, rtol=1e-11, atol=1e-13 * (level == 0.5))
        return np.where(agrees, own, checked)

    def survival(self, x: Floats) -> Floats:
        masses, s = self.masses, self.axis.s(x)
        inside = np.clip(s, masses.bottom.at, masses.top.at)
        panel = masses.holding(inside)
        below = masses.evaluate(panel, inside[:, None])[1][:, 0]
        result = np.clip(masses.above[panel] - below, masses.above[panel + 1], 1)
        far = s > masses.top.at
        result[far] = masses.top.mass * np.exp(-masses.top.curve.slope * (s[far] - masses.top.at))
        return np.where(x <= self.axis.low, 1.0, result)

    def at_least(self, x: Floats) -> Floats:
        return self.survival(x)

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        pivot = self.masses.locate(np.minimum(level, 0.5))
        return self.axis.x(pivot) + self._above_pivot(level, pivot, order)

    def gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        return self._above_pivot(es_level, self.masses.locate(var_level), order)

    def average(self, lower: Floats, upper: Floats) -> Floats:
        masses = self.masses

        def mean(start: float, stop: float, whole: bool) -> float:
            first, last = masses.holding(np.array([start, stop]))
            edges = np.clip(masses.edges[first : last + 2], start, stop)
            nodes, mass, _ = masses.rule(np.arange(first, last + 1), edges[:-1], edges[1:])
            top = self.axis.from_top(np.array(stop))
            moment, total = np.sum(self.axis.offset(nodes, top) * mass), mass.sum()
            if whole:
                moment += self._beyond(masses.bottom, top).item()
                total += masses.bottom.mass
            offset = moment / total if total else self.axis.offset(np.array(stop), top)
            return float(self.axis.origin(top) + offset)

        ends = self.masses.locate(upper), self.masses.locate(lower), upper == 1
        return np.vectorize(mean, otypes=[float])(*ends)

    def largest_quantile(self, level: Floats) -> Floats:
        nudge = 1e-10 * np.minimum(level, 1 - level)
        var, upper = self.quantile(np.concatenate([level, level - nudge])).reshape(2, -1)
        jumps = np.isneginf(self.logpdf(var / 2 + upper / 2)) & (upper > var)
        return np.where(jumps & (upper < 1e10 * self.axis.unit), upper, var)

    def quadrature(self) -> Quadrature:
        masses, top = self.masses, self.masses.top
        first = np.count_nonzero(masses.below[1:] < _NEGLIGIBLE)  # what lies below is one atom
        edges = masses.edges[first:]
        if self._far_end:
            edges = edges[edges <= self._edge(_NEGLIGIBLE)]
            start = self._far_end.locate(float(self.axis.x(edges[-1])))
            charts = [(top, edges), (self._far_end, self._far_end.edges_from(start))]
        else:
            charts = [(top, np.union1d(edges, top.edges_from(top.at)) if top.mass else edges)]
        bulk = (masses.above[1:] > 1e-9) & (masses.below[:-1] > 1e-9)
        smooth = bool(masses.half_widths[bulk].min(initial=1) > 5e-4)
        return Quadrature(self.axis.x(edges[:1]), masses.below[[first]], charts, smooth=smooth)

    @cached_property
    def _far_end(self) -> End | None:
        """The upper tail, as high moments need it; None if it ends, declared by scipy or not."""
        if np.isfinite(self.axis.high):
            return None
        beyond = self.axis.x(self._edge(1e-30) + np.array([1e-3, 1, 10]))
        if self.masses.top.mass == 0 and np.isneginf(self.logpdf(beyond)).all():
            return None
        median, inner = self.axis.centre, float(self.axis.x(self._edge(1e-9)))
        outer = last_trusted(self.logpdf, median, inner)
        return curved_end(self.logpdf, median, min(inner, median + (outer - median) / 2), outer)

    def _edge(self, level: float) -> Floats:
        """The first edge of the panels with at most that much probability above it."""
        return self.masses.edges[np.count_nonzero(self.masses.above[:-1] > level)]

    @cached_property
    def _moments(self) -> tuple[Floats, Floats]:
        """The integral of |offset| from each panel up, and its error. It draws from far out."""
        masses, top, from_top = self.masses, self.masses.top, np.array(np.isfinite(self.axis.high))
        size = np.abs(self.axis.offset(masses.edges, from_top))
        size = np.maximum(size[1:], size[:-1])
        beyond = abs(self._beyond(top, from_top).item())
        doubt = min(1, top.drift / max(top.curve.slope - 1, 1e-9) ** 2)
        error = sums_from_top(masses.error * size, beyond * doubt if doubt else 0.0)
        return sums_from_top(masses.mass * size, beyond), error

    def _beyond(self, end: End, from_top: np.ndarray) -> Floats:
        """The integral of the offset over what lies beyond one end of the panels."""
        offset = self.axis.offset(np.full(from_top.shape, end.at), from_top)
        if end.mass == 0 or np.isfinite(self.axis.high if end.at > 0 else self.axis.low):
            return offset * end.mass
        if end.curve.slope > 1 + 1e-10:
            return offset * end.mass * end.curve.slope / (end.curve.slope - 1)
        return offset * (np.inf if end.drift < 1e-9 else np.nan)

    def _above_pivot(self, level: Floats, pivot: Floats, order: int) -> Floats:
        """ES at each level, less the value at the axis point `pivot`."""
        if np.isposinf(self._moments[0][-1]):
            return np.full_like(level, np.inf)
        result = np.empty_like(level)
        ranking = np.argsort(level)
        for start in range(0, level.size, _CHUNK):
            part = ranking[start : start + _CHUNK]
            result[part] = self._integrate(level[part], pivot[part], order)
        require_accuracy(~np.isnan(result), level)
        return result

    def _integrate(self, level: Floats, pivot: Floats, order: int) -> Floats:
        masses, axis = self.masses, self.axis
        moment, moment_error = self._moments
        start = masses.locate(level)
        panel = masses.holding(start)
        require_accuracy(moment_error[panel] <= TRUST * moment[panel], level)
        top = axis.from_top(pivot)[:, None]
        base, t = axis.offset(pivot[:, None], top), level[:, None]

        def weighted(nodes: Floats, mass: Floats, share: Floats) -> Floats:
            """`share` is the part of the tail that lies below the node."""
            return np.sum((axis.offset(nodes, top) - base) * mass * share ** (order - 1), axis=1)

        nodes, mass, passed = masses.rule(panel, start, masses.edges[panel + 1])
        total = weighted(nodes, mass, passed / t)

        matters = (masses.above[:-1] > 1e-18 * level.min() / order) | (
            moment > 1e-18 * moment[panel.max()] / order
        )
        whole = slice(panel.min() + 1, np.count_nonzero(matters))
        owner = np.arange(masses.mass.size)[whole].repeat(masses.nodes.shape[1])
        counted = owner > panel[:, None]
        share = np.ones(1)
        if order > 1:
            above, below = masses.node_above[whole].ravel(), masses.node_below[whole].ravel()
            share = np.clip(np.where(above <= 0.5, t - above, below - (1 - t)) / t, 0, 1)
        mass = masses.node_mass[whole].ravel() * counted
        total += weighted(masses.nodes[whole].ravel(), mass, share)

        total += (self._beyond(masses.top, top) - base * masses.top.mass)[:, 0]
        if order == 1:
            missing = np.maximum(masses.bottom.mass - (1 - t), 0)
            if missing.any():
                mean = self._beyond(masses.bottom, top) / masses.bottom.mass
                total += (np.where(missing > 0, mean - base, 0) * missing)[:, 0]
        elif np.isinf(axis.low) and order * masses.bottom.curve.slope <= 1 + 1e-10:
            total[level == 1] = -np.inf
        return order * total / level
