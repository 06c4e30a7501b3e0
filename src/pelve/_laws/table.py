"""A continuous law computed from its density alone.

The density is the one function that every scipy law gets right far out: many compute
`sf` as `1 - cdf` and `isf` as `ppf(1 - level)`, which keeps four digits at a level of 1e-12.
"""

import numpy as np

from pelve._checks import AccuracyError, Floats
from pelve._laws.axis import Axis, LogDensity
from pelve._laws.base import Law
from pelve._laws.panels import End, Panels

_TRUST = 3e-9  # the largest estimated relative error that is let through
_CHUNK = 256  # levels integrated at once, to bound memory


class Table(Law):
    """The law with the given log-density. `hints` are quantiles that show where its mass is."""

    def __init__(self, logpdf: LogDensity, axis: Axis, hints: Floats) -> None:
        self.axis = axis
        known = axis.s(hints)
        self.panels = panels = Panels(axis.log_density(logpdf), known[np.abs(known) < 230])
        total = panels.above[0] + panels.bottom.mass
        if not abs(total - 1) < _TRUST:
            raise AccuracyError(
                f"the law's density integrates to {total:.12g}, not to 1 within {_TRUST:g}: it is "
                "too rough, too narrow for its location, or computed to too few digits"
            )
        self._error_above = _from_top(panels.error, panels.top.mass * min(1, panels.top.drift))
        self._error_below = np.cumsum(panels.error)

        # The same for the integral of x, which a heavy tail draws from much further out.
        size = np.abs(axis.offset(panels.edges, bool(np.isfinite(axis.high))))
        size = np.maximum(size[1:], size[:-1])
        beyond = abs(self._beyond(panels.top, np.array(np.isfinite(axis.high))).item())
        doubt = min(1, panels.top.drift / max(panels.top.rate - 1, 1e-9) ** 2)
        self._moment = _from_top(panels.mass * size, beyond)
        self._moment_error = _from_top(panels.error * size, beyond * doubt if doubt else 0.0)

    def quantile(self, level: Floats) -> Floats:
        inner = (level > 0) & (level < 1)
        result = np.where(level == 0, self.axis.high, self.axis.low)
        result[inner] = self.axis.x(self._locate(level[inner]))
        return result

    def survival(self, x: Floats) -> Floats:
        panels, s = self.panels, self.axis.s(x)
        inside = np.clip(s, panels.bottom.at, panels.top.at)
        panel = panels.panel(inside)
        below = panels.evaluate(panel, inside[:, None])[1][:, 0]
        result = np.clip(panels.above[panel] - below, panels.above[panel + 1], 1)
        far = s > panels.top.at
        result[far] = panels.top.mass * np.exp(-panels.top.rate * (s[far] - panels.top.at))
        return np.where(x <= self.axis.low, 1.0, result)

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        pivot = self._locate(np.minimum(level, 0.5))
        return self.axis.x(pivot) + self._above_pivot(level, pivot, order)

    def gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        return self._above_pivot(es_level, self._locate(var_level), order)

    def average(self, lower: Floats, upper: Floats) -> Floats:
        panels = self.panels

        def mean(start: float, stop: float, whole: bool) -> float:
            first, last = panels.panel(np.array([start, stop]))
            edges = np.clip(panels.edges[first : last + 2], start, stop)
            nodes, mass, _ = panels.rule(np.arange(first, last + 1), edges[:-1], edges[1:])
            top = self.axis.from_top(np.array(stop))
            moment, total = np.sum(self.axis.offset(nodes, top) * mass), mass.sum()
            if whole:
                moment += self._beyond(panels.bottom, top).item()
                total += panels.bottom.mass
            offset = moment / total if total else self.axis.offset(np.array(stop), top)
            return float(self.axis.origin(top) + offset)

        ends = self._locate(upper), self._locate(lower), upper == 1
        return np.vectorize(mean, otypes=[float])(*ends)

    def _locate(self, level: Floats) -> Floats:
        """The point on the axis of each level, if the table can vouch for it."""
        panels = self.panels
        s = np.where(level == 1, panels.bottom.at, panels.locate(level))
        panel = panels.panel(s)
        above = (self._error_above[panel] <= _TRUST * level) & (level > panels.top.mass)
        below = (self._error_below[panel] <= _TRUST * (1 - level)) | (level == 1)
        _require(np.where(level <= 0.5, above, below), level)
        return s

    def _beyond(self, end: End, from_top: np.ndarray) -> Floats:
        """The integral of the offset over what lies beyond one end of the panels."""
        offset = self.axis.offset(np.full(from_top.shape, end.at), from_top)
        if end.mass == 0 or np.isfinite(self.axis.high if end.at > 0 else self.axis.low):
            return offset * end.mass
        if end.rate > 1 + 1e-10:
            return offset * end.mass * end.rate / (end.rate - 1)
        return offset * (np.inf if end.drift < 1e-9 else np.nan)

    def _above_pivot(self, level: Floats, pivot: Floats, order: int) -> Floats:
        """ES at each level, less the value at the axis point `pivot`."""
        if np.isposinf(self._moment[-1]):
            return np.full_like(level, np.inf)
        result = np.empty_like(level)
        ranking = np.argsort(level)
        for start in range(0, level.size, _CHUNK):
            part = ranking[start : start + _CHUNK]
            result[part] = self._integrate(level[part], pivot[part], order)
        _require(~np.isnan(result), level)
        return result

    def _integrate(self, level: Floats, pivot: Floats, order: int) -> Floats:
        panels, axis = self.panels, self.axis
        start = self._locate(level)
        panel = panels.panel(start)
        _require(self._moment_error[panel] <= _TRUST * self._moment[panel], level)
        top = axis.from_top(pivot)[:, None]
        base, t = axis.offset(pivot[:, None], top), level[:, None]

        def weighted(nodes: Floats, mass: Floats, share: Floats) -> Floats:
            """`share` is the part of the tail that lies below the node."""
            return np.sum((axis.offset(nodes, top) - base) * mass * share ** (order - 1), axis=1)

        nodes, mass, passed = panels.rule(panel, start, panels.edges[panel + 1])
        total = weighted(nodes, mass, passed / t)

        matters = (panels.above[:-1] > 1e-18 * level.min() / order) | (
            self._moment > 1e-18 * self._moment[panel.max()] / order
        )
        whole = slice(panel.min() + 1, np.count_nonzero(matters))
        index = np.arange(panels.mass.size)[whole].repeat(panels.nodes.shape[1])
        counted = index > panel[:, None]
        share = np.ones(1)
        if order > 1:
            above, below = panels.node_above[whole].ravel(), panels.node_below[whole].ravel()
            share = np.clip(np.where(above <= 0.5, t - above, below - (1 - t)) / t, 0, 1)
        mass = panels.node_mass[whole].ravel() * counted
        total += weighted(panels.nodes[whole].ravel(), mass, share)

        total += (self._beyond(panels.top, top) - base * panels.top.mass)[:, 0]
        if order == 1:
            missing = np.maximum(panels.bottom.mass - (1 - t), 0)
            if missing.any():
                mean = self._beyond(panels.bottom, top) / panels.bottom.mass
                total += (np.where(missing > 0, mean - base, 0) * missing)[:, 0]
        elif np.isinf(axis.low) and order * panels.bottom.rate <= 1 + 1e-10:
            total[level == 1] = -np.inf
        return order * total / level


def _from_top(values: Floats, beyond: float) -> Floats:
    """For each panel, the sum over it and all that lie above."""
    return np.cumsum(values[::-1])[::-1] + beyond


def _require(trusted: np.ndarray, level: Floats) -> None:
    if not trusted.all():
        raise AccuracyError(
            f"this law cannot be computed to 1e-8 at level {level[~trusted][0]:g}: "
            "its density is too inexact, or its tail too heavy, that far out"
        )
