"""A density on the real line as Chebyshev polynomials on adaptively chosen panels.

A panel is accurate relative to the mass *beyond* it, so a tail probability of 1e-100 has
as many right digits as one of 0.1. Each panel keeps an estimate of its error.
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from pelve._checks import AccuracyError, Floats
from pelve._laws.axis import LogDensity

_DEGREE = 24
_TOLERANCE = 1e-11
_MAX_PANELS = 20_000
_LEAST_ABOVE, _LEAST_BELOW = 1e-150, 1e-25  # tails lighter than these are not refined

# The nodes include both ends of a panel, so that no jump can hide beside them.
NODES = chebyshev.chebpts2(_DEGREE + 1)
_FIT = np.linalg.inv(chebyshev.chebvander(NODES, _DEGREE))
_INTEGRATE = chebyshev.chebint(np.eye(_DEGREE + 1), lbnd=-1)
_CUMULATE = chebyshev.chebvander(NODES, _DEGREE + 1) @ _INTEGRATE @ _FIT
WEIGHTS = _CUMULATE[-1]


@dataclass(frozen=True)
class End:
    """Where the panels stop. Beyond, the density decays as exp(-rate * distance)."""

    at: float
    mass: float = 0.0
    rate: float = np.inf
    drift: float = 0.0  # how much the rate was still changing

    @classmethod
    def find(cls, log_density: LogDensity, side: int, known: float) -> "End":
        """Walk outwards until the density vanishes, or x reaches about 1e100."""
        grid = side * np.arange(0.0, 231, 2)
        logs = log_density(grid)
        last = int(np.flatnonzero(logs > -650).max(initial=0))
        if last >= 15 and np.isfinite(logs[last - 2 : last]).all():
            before, rate = -np.diff(logs[last - 2 : last + 1]) / 2
            if abs(rate - before) < 1e-6 or last == grid.size - 1:
                if rate <= 0:
                    raise AccuracyError("the law's density does not die away at its ends")
                return cls(grid[last], np.exp(logs[last]) / rate, rate, abs(rate - before))
        return cls(side * min(230, 2 + max(abs(grid[last]), side * known)))


class Panels:
    """The panels of a density, with the mass above and below every edge and node."""

    def __init__(self, log_density: LogDensity, hints: Floats) -> None:
        self.bottom = End.find(log_density, -1, hints.min(initial=0))
        self.top = End.find(log_density, 1, hints.max(initial=0))
        edges = np.concatenate([np.arange(-230.0, 231, 2), hints])
        self.edges = np.unique(np.clip(edges, self.bottom.at, self.top.at))
        self._refine(log_density)
        self.nodes = _nodes(self.edges[:-1], self.edges[1:])
        self.node_mass = self._density * WEIGHTS * self._half[:, None]
        before = self._density @ _CUMULATE.T * self._half[:, None]
        after = (self._density[:, ::-1] @ _CUMULATE.T)[:, ::-1] * self._half[:, None]
        self.node_below = self.below[:-1, None] + before
        self.node_above = self.above[1:, None] + after
        self._series = self._density @ _FIT.T
        self._integral = self._series @ _INTEGRATE.T

    def panel(self, s: Floats) -> np.ndarray:
        """The panel that holds each point."""
        return np.clip(np.searchsorted(self.edges, s, side="right") - 1, 0, self._half.size - 1)

    def evaluate(self, panel: np.ndarray, s: Floats) -> tuple[Floats, Floats]:
        """The density at a row of points for each panel, and the panel's mass below them."""
        half = self._half[panel, None]
        basis = chebyshev.chebvander((s - self.edges[panel, None]) / half - 1, _DEGREE + 1)
        density = np.einsum("pnd,pd->pn", basis[..., :-1], self._series[panel])
        return density, np.einsum("pnd,pd->pn", basis, self._integral[panel]) * half

    def rule(self, panel: np.ndarray, start: Floats, stop: Floats) -> tuple[Floats, Floats, Floats]:
        """Quadrature on a part of each panel: nodes, their masses, the mass from `start`."""
        nodes = _nodes(start, stop)
        density, below = self.evaluate(panel, nodes)
        return nodes, density * WEIGHTS * (stop - start)[:, None] / 2, below - below[:, :1]

    def locate(self, level: Floats) -> Floats:
        """The point with mass `level` above it, by Newton's method within a bracket."""
        upper = level <= 0.5
        from_top = self.above.size - 1 - np.searchsorted(self.above[::-1], level, side="right")
        from_bottom = np.searchsorted(self.below, 1 - level) - 1
        panel = np.clip(np.where(upper, from_top, from_bottom), 0, self._half.size - 1)
        mass = self.mass[panel]
        goal = np.where(upper, mass + self.above[panel + 1] - level, 1 - level - self.below[panel])
        goal = np.clip(goal, 0, mass)
        low, high = self.edges[panel], self.edges[panel + 1]
        s = low + (high - low) * goal / np.maximum(mass, 1e-300)
        for _ in range(60):
            density, below = (a[:, 0] for a in self.evaluate(panel, s[:, None]))
            miss = below - goal
            low, high = np.where(miss < 0, s, low), np.where(miss < 0, high, s)
            step = s - miss / np.maximum(density, 1e-300)
            done = (np.abs(miss) <= 1e-9 * mass) | (np.abs(step - s) <= 4 * np.spacing(np.abs(s)))
            bracketed = (low <= step) & (step <= high)
            s = np.where(bracketed, step, np.where(done, s, (low + high) / 2))
            if done.all():
                break
        return s

    def _refine(self, log_density: LogDensity) -> None:
        """Halve panels until each is accurate, or is seen to hold nothing but noise."""
        self._density = np.exp(log_density(_nodes(self.edges[:-1], self.edges[1:])))
        noisy = np.zeros(len(self._density), dtype=bool)
        for _ in range(120):
            self._measure()
            above = np.maximum(self.above[1:], _LEAST_ABOVE)
            beyond = np.minimum(above, np.maximum(self.below[:-1], _LEAST_BELOW))
            # The second rule keeps the weight function of a high-order ES smooth on a panel.
            split = ((self.error > _TOLERANCE * beyond) & ~noisy) | (self.mass > 7 * above)
            split &= self._half > 16 * np.spacing(np.abs(self.edges[1:]))
            if not split.any() or split.size + split.sum() > _MAX_PANELS:
                return
            at = np.flatnonzero(split)
            parent = _roughness(self._density[at])
            self.edges = np.insert(self.edges, at + 1, self.edges[at] + self._half[at])
            self._density, noisy = (np.repeat(a, 1 + split, axis=0) for a in (self._density, noisy))
            halves = (at + np.arange(at.size))[:, None] + [0, 1]
            nodes = _nodes(self.edges[halves], self.edges[halves + 1])
            self._density[halves] = np.exp(log_density(nodes))
            # A kink spoils one half. Rounding in the density spoils both.
            stuck = (_roughness(self._density[halves]).min(axis=1) > parent / 4) & (parent < 1e-6)
            noisy[halves[stuck]] = True
        self._measure()

    def _measure(self) -> None:
        self._half = np.diff(self.edges) / 2
        self.mass = self._density @ WEIGHTS * self._half
        self.error = _roughness(self._density) * self._density.max(axis=1) * self._half
        self.below = np.cumsum(np.append(self.bottom.mass, self.mass))
        self.above = np.cumsum(np.append(self.top.mass, self.mass[::-1]))[::-1]


def _nodes(start: Floats, stop: Floats) -> Floats:
    return start[..., None] + (stop - start)[..., None] * (NODES + 1) / 2


def _roughness(density: Floats) -> Floats:
    """The last Chebyshev coefficients, relative to the largest value."""
    return np.abs(density @ _FIT[-3:].T).max(axis=-1) / np.maximum(density.max(axis=-1), 1e-300)
