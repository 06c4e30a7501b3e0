"""A change of variable x(s) under which the ends of a support become exponential tails.

Towards an infinite end x grows like e^s, and towards a finite one the distance to it
shrinks like e^-s. A power law at either kind of end is then a straight line in log-density.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from pelve._checks import Floats

LogDensity = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Axis:
    """Maps the real line onto (low, high). `median` and `spread` say where the mass is."""

    low: float
    high: float
    median: float
    spread: float

    @property
    def _ends(self) -> tuple[bool, bool]:
        return bool(np.isfinite(self.low)), bool(np.isfinite(self.high))

    @property
    def _unit(self) -> float:
        unit = {
            (True, True): self.high - self.low,
            (True, False): self.median - self.low,
            (False, True): self.high - self.median,
            (False, False): self.spread,
        }[self._ends]
        return unit if unit > 0 else 1.0

    def from_top(self, s: Floats) -> np.ndarray:
        """Whether the points are best measured from the upper end."""
        return self._ends[1] & ((s > 0) | (not self._ends[0]))

    def origin(self, from_top: np.ndarray) -> Floats:
        """The point from which `offset` is measured."""
        return np.where(from_top, self.high, self.low if self._ends[0] else self.median)

    def offset(self, s: Floats, from_top: np.ndarray | bool) -> Floats:
        """x(s) less its origin, exact even where x itself would round to the end."""
        match self._ends:
            case True, True:
                return self._unit * np.where(
                    from_top, -scipy.special.expit(-s), scipy.special.expit(s)
                )
            case True, False:
                return self._unit * np.exp(s)
            case False, True:
                return -self._unit * np.exp(-s)
        return self._unit * np.sinh(s)

    def x(self, s: Floats) -> Floats:
        """The point of the support."""
        top = self.from_top(s)
        return self.origin(top) + self.offset(s, top)

    def s(self, x: Floats) -> Floats:
        """The inverse of `x`; infinite at and beyond the ends."""
        x = np.clip(x, self.low, self.high)
        with np.errstate(divide="ignore", over="ignore"):
            match self._ends:
                case True, True:
                    return np.log(x - self.low) - np.log(self.high - x)
                case True, False:
                    return np.log((x - self.low) / self._unit)
                case False, True:
                    return -np.log((self.high - x) / self._unit)
            return np.arcsinh((x - self.median) / self._unit)

    def log_density(self, logpdf: LogDensity) -> LogDensity:
        """The log-density of s, given that of x; -inf where it underflows or is undefined."""
        ends = [
            (top, _near_end(logpdf, end, -1 if top else 1, self._unit))
            for top, end in ((False, self.low), (True, self.high))
            if np.isfinite(end) and end != 0  # floats are dense enough round zero
        ]

        def of_s(s: Floats) -> Floats:
            result = np.array(logpdf(self.x(s)), dtype=float)
            for top, (reach, model) in ends:
                distance = np.abs(self.offset(s, top))
                result[distance < reach] = model(distance[distance < reach])
            usable = np.isfinite(result) & (result > -700)
            return np.where(usable, result + self._log_slope(s), -np.inf)

        return of_s

    def _log_slope(self, s: Floats) -> Floats:
        match self._ends:
            case True, True:
                shape = scipy.special.log_expit(s) + scipy.special.log_expit(-s)
            case True, False:
                shape = s
            case False, True:
                shape = -s
            case _:
                shape = np.log(np.cosh(s))
        return np.log(self._unit) + shape


def _near_end(logpdf: LogDensity, end: float, inward: int, unit: float) -> tuple[float, LogDensity]:
    """The log-density by distance d from a finite end, and the reach within which to use it.

    There `end + d` rounds, so the density is continued as C d^a exp(b d + c d^2): fitted a
    little further in, and checked on a nearer point. If the check fails, it is cut off.
    """
    reach = min(abs(end) * 2.0**-17, unit * 2.0**-10)
    points = end + inward * reach * np.array([1, 4, 16, 64, 1 / 4])
    known, distances = logpdf(points), np.abs(points - end)

    def terms(distance: Floats) -> Floats:
        d = distance / reach
        return np.stack([np.ones_like(d), np.log(d), d, d * d], axis=-1)

    if np.isfinite(known).all() and len(set(distances) - {0}) == 5:
        fit = np.linalg.solve(terms(distances[:4]), known[:4])
        if abs(terms(distances[4]) @ fit - known[4]) < 2e-9:
            return reach, lambda distance: terms(distance) @ fit
    return abs(end) * 2.0**-44, lambda distance: np.full_like(distance, -np.inf)
