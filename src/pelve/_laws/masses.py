"""The probability above and below any point of an axis, from the density on panels.

A panel is accurate relative to the mass *beyond* it, so a tail probability of 1e-100 has
as many right digits as one of 0.1. Each panel keeps an estimate of its error.
"""

import numpy as np
from numpy.polynomial import chebyshev

from pelve._checks import AccuracyError, Floats
from pelve._laws.axis import Axis, LogDensity
from pelve._laws.ends import REACH, straight_end
from pelve._laws.panels import (
    CUMULATE,
    DEGREE,
    INTEGRATE_SERIES,
    TO_SERIES,
    WEIGHTS,
    Panels,
    nodes_between,
    roughness,
)

TRUST = 3e-9  # the largest estimated relative error that is let through
_TOLERANCE = 1e-11
_MAX_PANELS = 20_000
_LEAST_ABOVE, _LEAST_BELOW = 1e-150, 1e-25  # tails lighter than these are not refined


class Masses(Panels):
    """A density from its `bottom` end to its `top` end, with the mass on each side of each edge.

    `hints` are points of the axis that show where the mass is.
    """

    def __init__(self, axis: Axis, logpdf: LogDensity, hints: Floats) -> None:
        log_density, hints = axis.log_density(logpdf), hints[np.abs(hints) < REACH]
        self.bottom = straight_end(axis, log_density, -1, hints.min(initial=0))
        self.top = straight_end(axis, log_density, 1, hints.max(initial=0))
        edges = np.clip(
            np.append(np.arange(-REACH, REACH + 1, 2), hints), self.bottom.at, self.top.at
        )
        super().__init__(lambda s: np.exp(log_density(s)), np.unique(edges))
        self._refine()
        total = self.above[0] + self.bottom.mass
        if not abs(total - 1) < TRUST:
            raise AccuracyError(
                f"the law's density integrates to {total:.12g}, not to 1 within {TRUST:g}: it is "
                "too rough, too narrow for its location, or computed to too few digits"
            )
        half = self.half_widths[:, None]
        self.nodes = nodes_between(self.edges[:-1], self.edges[1:])
        self.node_mass = self.values * WEIGHTS * half
        self.node_below = self.below[:-1, None] + self.values @ CUMULATE.T * half
        self.node_above = self.above[1:, None] + self.values @ CUMULATE[::-1, ::-1].T * half
        self._series = self.values @ TO_SERIES.T
        self._integral = self._series @ INTEGRATE_SERIES.T
        self._error_above = sums_from_top(self.error, self.top.mass * min(1, self.top.drift))
        self._error_below = np.cumsum(self.error)

    def evaluate(self, panel: np.ndarray, s: Floats) -> tuple[Floats, Floats]:
        """The density at a row of points for each panel, and the panel's mass below them."""
        half = self.half_widths[panel, None]
        basis = chebyshev.chebvander((s - self.edges[panel, None]) / half - 1, DEGREE + 1)
        density = np.einsum("pnd,pd->pn", basis[..., :-1], self._series[panel])
        return density, np.einsum("pnd,pd->pn", basis, self._integral[panel]) * half

    def rule(self, panel: np.ndarray, start: Floats, stop: Floats) -> tuple[Floats, Floats, Floats]:
        """Quadrature on a part of each panel: nodes, their masses, the mass from `start`."""
        nodes = nodes_between(start, stop)
        density, below = self.evaluate(panel, nodes)
        return nodes, density * WEIGHTS * (stop - start)[:, None] / 2, below - below[:, :1]

    def locate(self, level: Floats) -> Floats:
        """The point with mass `level` above it, if the panels can vouch for it."""
        s = np.where(level == 1, self.bottom.at, self._newton(level))
        panel = self.holding(s)
        above = (self._error_above[panel] <= TRUST * level) & (level > self.top.mass)
        below = (self._error_below[panel] <= TRUST * (1 - level)) | (level == 1)
        require_accuracy(np.where(level <= 0.5, above, below), level)
        return s

    def _newton(self, level: Floats) -> Floats:
        """Newton's method within the panel that holds each level."""
        upper = level <= 0.5
        from_top = self.above.size - 1 - np.searchsorted(self.above[::-1], level, side="right")
        from_bottom = np.searchsorted(self.below, 1 - level) - 1
        panel = np.clip(np.where(upper, from_top, from_bottom), 0, self.mass.size - 1)
        mass = self.mass[panel]
        goal = np.where(upper, mass + self.above[panel + 1] - level, 1 - level - self.below[panel])
        goal = np.clip(goal, 0, mass)
        low, high = self.edges[panel], self.edges[panel + 1]
        s = low + (high - low) * goal / np.maximum(mass, 1e-300)
        for _ in range(60):
            density, below = (a[:, 0] for a in self.evaluate(panel, s[:, None]))
            extra = below - goal
            low, high = np.where(extra < 0, s, low), np.where(extra < 0, high, s)
            step = s - extra / np.maximum(density, 1e-300)
            done = (np.abs(extra) <= 1e-9 * mass) | (np.abs(step - s) <= 4 * np.spacing(np.abs(s)))
            bracketed = (low <= step) & (step <= high)
            s = np.where(bracketed, step, np.where(done, s, (low + high) / 2))
            if done.all():
                break
        return s

    def _refine(self) -> None:
        """Halve panels until each is accurate, or is seen to hold nothing but noise."""
        noisy = np.zeros(len(self.values), dtype=bool)
        rough = self._measure()
        for _ in range(120):
            above = np.maximum(self.above[1:], _LEAST_ABOVE)
            beyond = np.minimum(above, np.maximum(self.below[:-1], _LEAST_BELOW))
            # The second rule keeps the weight function of a high-order ES smooth on a panel.
            split = ((self.error > _TOLERANCE * beyond) & ~noisy) | (self.mass > 7 * above)
            split &= self.half_widths > 16 * np.spacing(np.abs(self.edges[1:]))
            if not split.any() or split.size + split.sum() > _MAX_PANELS:
                return
            parent, halves = rough[split], self.halve(np.flatnonzero(split))
            rough, noisy = self._measure(), np.repeat(noisy, 1 + split)
            # A kink spoils one half. Rounding in the density spoils both.
            noisy[halves[(rough[halves].min(axis=1) > parent / 4) & (parent < 1e-6)]] = True

    def _measure(self) -> Floats:
        """Sum up the panels, and give the roughness of each, relative to its largest value."""
        rough = roughness(self.values)
        self.mass = self.values @ WEIGHTS * self.half_widths
        self.error = rough * self.half_widths
        self.below = np.cumsum(np.append(self.bottom.mass, self.mass))
        self.above = np.cumsum(np.append(self.top.mass, self.mass[::-1]))[::-1]
        return rough / np.maximum(self.values.max(axis=1), 1e-300)


def sums_from_top(values: Floats, beyond: float) -> Floats:
    """For each panel, the sum over it and all that lie above."""
    return np.cumsum(values[::-1])[::-1] + beyond


def require_accuracy(trusted: np.ndarray, level: Floats) -> None:
    """Refuse the levels whose results are not to be trusted."""
    if not trusted.all():
        raise AccuracyError(
            f"this law cannot be computed to 1e-8 at level {level[~trusted][0]:g}: "
            "its density is too inexact, or its tail too heavy, that far out"
        )
