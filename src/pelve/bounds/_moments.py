"""The generalized moments of a law: E (X - t)+^alpha and E exp(X / theta).

`Moments` works in the law's standard units, `(x - loc) / scale`. Its callers silence numpy's
floating-point warnings: logarithms of 0 and overflows to inf are part of the arithmetic.
"""

from typing import NamedTuple

import numpy as np

from pelve._checks import Floats
from pelve._laws.base import Law
from pelve.bounds._mesh import LogFunction, Mesh, Nodes, integrate, log_sum


class Tilt(NamedTuple):
    """With z = (X - pivot) / theta and h = (1 + z / alpha)+^alpha, or exp(z) for alpha = inf."""

    log_mean: float  # log E h
    pull: float  # alpha log(E h / E h^(1 - 1/alpha)): positive where E h falls as theta grows
    error: float


class Moments:
    """Atoms, and meshes for whatever lies between or above them.

    Attributes
    ----------
    law, standard : Law
        The law in the user's units and in standard units.
    top, unit : float
        The upper end of the support, and a typical distance between losses.
    resolution : float
        The gap between its bounds, relative, down to which the interval method divides.
    """

    loc, scale, resolution = 0.0, 1.0, 1e-6
    top: float
    unit: float

    def __init__(self, law: Law) -> None:
        self.law = self.standard = law

    @property
    def atoms(self) -> tuple[Floats, Floats]:
        """Ascending values, and the logarithms of their probabilities."""
        return np.empty(0), np.empty(0)

    @property
    def meshes(self) -> list[Mesh]:
        return []

    @property
    def bottom(self) -> float:
        """A loss with next to no probability below it."""
        return float(self.atoms[0][0])

    def exists(self, alpha: float) -> bool:
        """Whether the moment of order alpha is finite."""
        return True

    @property
    def decay(self) -> float:
        """The rate from which on E exp(rate X) is infinite, if it is finite for some rate."""
        return np.inf

    def largest_quantile(self, level: Floats) -> Floats:
        """Q_0 in standard units: at a jump it is the upper value, where VaR is the lower."""
        return self.standard.quantile(level)

    def at_least(self, threshold: Floats) -> Floats:
        """P(X >= threshold), in the user's units."""
        return self.law.survival(np.nextafter(threshold, -np.inf))

    def standardise(self, x: Floats) -> Floats:
        return (x - self.loc) / self.scale

    def between(self, low: float, high: float) -> tuple[float | None, bool]:
        """Where to divide an interval, if a minimum can lie inside; and whether at an atom."""
        return (low + high) / 2, False

    def nodes(self, t: float, log_g: LogFunction) -> Nodes:
        """A quadrature rule for g over the losses from t on."""
        return self._nodes(slice(np.searchsorted(self.atoms[0], t), None), t, log_g)

    def _nodes(self, listed: slice, t: float, log_g: LogFunction) -> Nodes:
        x, log_weight = (column[listed] for column in self.atoms)
        beyond = np.zeros_like(x)
        atoms = Nodes(x, beyond, log_weight, log_weight + log_g(x, beyond))
        return integrate(atoms, self.meshes, t, log_g) if self.meshes else atoms

    def power(self, t: float, alpha: float) -> Nodes:
        """The terms of E (X - t)+^alpha."""
        return self.nodes(t, log_power(t, alpha))

    def tilt(self, pivot: float, theta: float, alpha: float) -> Tilt:
        """The moment in a form that passes smoothly to alpha = inf."""

        def ratio(x: Floats) -> Floats:
            return np.clip((x - pivot) / theta / alpha, -1, 1e300)

        def log_base(x: Floats, beyond: Floats) -> Floats:
            return np.log1p(ratio(x)) + beyond

        def exponent(x: Floats, beyond: Floats) -> Floats:
            return np.clip((x - pivot) / theta, -1e300, 1e300)

        if np.isinf(alpha):
            nodes = self.nodes(-np.inf, exponent)
        else:
            nodes = self.nodes(pivot - alpha * theta, lambda x, b: alpha * log_base(x, b))
        log_mean = log_sum(nodes.terms)
        shares = np.exp(nodes.terms - log_mean)
        if np.isinf(alpha):
            pull = shares @ exponent(nodes.x, nodes.beyond) / shares.sum()
            return Tilt(log_mean, pull, nodes.error)
        y = ratio(nodes.x)
        loss = shares @ np.where(y > -1, y / (1 + y), 0) / shares.sum()
        if loss < 0.5:
            return Tilt(log_mean, -alpha * np.log1p(-loss), nodes.error)
        lower = log_sum((nodes.terms - log_base(nodes.x, nodes.beyond))[y > -1])
        return Tilt(log_mean, alpha * (log_mean - lower), nodes.error)

    def pivots(self, level: Floats) -> Floats:
        """Losses from which to measure at alpha = inf; NaN where the bound is the top."""
        largest = self.largest_quantile(level)
        return np.where(largest < self.top, largest, np.nan)

    @property
    def sketch(self) -> "Moments | None":
        """A cheap likeness of the law, from which a search at alpha = inf can start."""
        return None


def log_power(t: float, alpha: float) -> LogFunction:
    """The logarithm of (x - t)+^alpha."""
    return lambda x, beyond: alpha * (np.log(np.maximum(x - t, 0)) + beyond)


def log_moment(nodes: Nodes, t: float, alpha: float) -> float:
    """log E (X - t)+^alpha over just these nodes."""
    return log_sum(nodes.log_weight + log_power(t, alpha)(nodes.x, nodes.beyond))
