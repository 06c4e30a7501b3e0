"""The generalized moments of a law: E (X - t)+^alpha and E exp(X / theta)."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pelve._checks import Floats
from pelve._laws.base import Law
from pelve._laws.discrete import Discrete, Sample
from pelve._laws.quadrature import Nodes, Quadrature, log_sum

_BLOCK = 2**14  # losses of a sample that are handled at once, so that they stay in the cache
_BINS = 2**12


class Tilt(NamedTuple):
    """With z = (X - pivot) / theta and h = (1 + z / alpha)+^alpha, or exp(z) for alpha = inf."""

    log_mean: float  # log E h
    pull: float  # alpha log(E h / E h^(1 - 1/alpha)): positive where E h falls as theta grows
    error: float


class Moments:
    """What one call needs of a law, in its standard units. It asks for each thing once."""

    def __init__(self, law: Law) -> None:
        self.law, self.standard = law, law.standard

    @cached_property
    def quadrature(self) -> Quadrature:
        return self.standard.quadrature()

    @cached_property
    def top(self) -> float:
        """The upper end of the support."""
        return float(self.standard.quantile(np.zeros(1))[0])

    @cached_property
    def unit(self) -> float:
        """A typical distance between losses, from which searches start."""
        high, low = self.standard.quantile(np.array([0.25, 0.75]))
        return float(max(high - low, (self.top - low) / 8 if np.isfinite(self.top) else 0)) or 1.0

    @cached_property
    def histogram(self) -> "Moments | None":
        """A cheap likeness of a long sample, from which a search at alpha = inf can start."""
        if not isinstance(self.law, Sample) or self.law.values.size < 4 * _BLOCK:
            return None
        width, counts = (self.top - self.law.values.min()) / _BINS, np.zeros(_BINS + 1)
        for depths in self._below_top(self.law.values, width):
            counts += np.bincount((0.5 - depths).astype(np.intp), minlength=_BINS + 1)
        return Moments(Discrete(self.top - width * np.arange(_BINS + 1), counts / counts.sum()))

    def exists(self, alpha: float, rate: float = 0.0) -> bool:
        """Whether the moment of order alpha is finite; for alpha = inf, E exp(rate X)."""
        return bool(np.isfinite(self.top)) or self.quadrature.has_moment(alpha, rate)

    def power(self, t: float, alpha: float) -> Nodes:
        """The terms of E (X - t)+^alpha."""
        return self.quadrature.nodes(t, lambda x, beyond: alpha * log_excess(x, beyond, t))

    def tilt(self, pivot: float, theta: float, alpha: float) -> Tilt:
        """The moment in a form that passes smoothly to alpha = inf."""
        if np.isinf(alpha):
            return self._exponential_tilt(pivot, theta)

        def ratio(x: Floats) -> Floats:
            return np.clip((x - pivot) / theta / alpha, -1, 1e300)

        def log_base(x: Floats, beyond: Floats) -> Floats:
            return np.log1p(ratio(x)) + beyond

        nodes = self.quadrature.nodes(pivot - alpha * theta, lambda x, b: alpha * log_base(x, b))
        log_mean, y = log_sum(nodes.terms), ratio(nodes.x)
        shares = np.exp(nodes.terms - log_mean)
        # The share of E h that is lost with one order: summed directly while it is small.
        lost = shares @ np.where(y > -1, y / (1 + y), 0) / shares.sum()
        if lost < 0.5:
            return Tilt(log_mean, -alpha * np.log1p(-lost), nodes.error)
        lower = log_sum((nodes.terms - log_base(nodes.x, nodes.beyond))[y > -1])
        return Tilt(log_mean, alpha * (log_mean - lower), nodes.error)

    def _exponential_tilt(self, pivot: float, theta: float) -> Tilt:
        if isinstance(self.law, Sample):  # equal weights need no logarithms
            total = first = 0.0
            for z in self._below_top(self.law.values, theta):
                weights = np.exp(z)
                total, first = total + weights.sum(), first + float(weights @ z)
            shift = (self.top - pivot) / theta
            return Tilt(np.log(total / self.law.values.size) + shift, first / total + shift, 0.0)

        def exponent(x: Floats, beyond: Floats) -> Floats:
            return np.clip((x - pivot) / theta, -1e300, 1e300)

        nodes = self.quadrature.nodes(-np.inf, exponent)
        log_mean = log_sum(nodes.terms)
        shares = np.exp(nodes.terms - log_mean)
        return Tilt(log_mean, shares @ exponent(nodes.x, nodes.beyond) / shares.sum(), nodes.error)

    def _below_top(self, values: Floats, unit: float) -> Iterator[Floats]:
        """(values - top) / unit, block by block."""
        for at in range(0, values.size, _BLOCK):
            block = values[at : at + _BLOCK] - self.top
            yield np.multiply(block, 1 / unit, out=block)


def log_excess(x: Floats, beyond: Floats, t: float) -> Floats:
    """The logarithm of (loss - t)+, for losses as in `Nodes`."""
    return np.log(np.maximum(x - t, 0)) + beyond
