"""The generalized moments of every kind of law: E (X - t)+^alpha and E exp(X / theta).

`Moments` works in the law's standard units, `(x - loc) / scale`. Its callers silence numpy's
floating-point warnings: logarithms of 0 and overflows to inf are part of the arithmetic.
"""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pelve._checks import AccuracyError, Floats
from pelve._laws.base import Law
from pelve._laws.calibrated import CalibratedLaw
from pelve._laws.continuous import Continuous
from pelve._laws.discrete import Atomic, Sample
from pelve._laws.lattice import Lattice
from pelve._solve import TIE
from pelve.bounds._charts import DensityChart, QuantileChart
from pelve.bounds._far_tail import FarTail, last_trusted
from pelve.bounds._mesh import LogFunction, Mesh, Nodes, integrate, log_sum

_BLOCK = 2**14  # losses that are summed at once, so that they stay in the cache
_NEGLIGIBLE = 1e-18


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

    def start(self, level: float) -> tuple[float, float]:
        """A pivot and a first theta, for the search at alpha = inf."""
        return float(self.largest_quantile(np.array([level]))[0]), self.unit


def log_power(t: float, alpha: float) -> LogFunction:
    """The logarithm of (x - t)+^alpha."""
    return lambda x, beyond: alpha * (np.log(np.maximum(x - t, 0)) + beyond)


class _Atoms(Moments):
    def __init__(self, law: Atomic) -> None:
        super().__init__(law)
        self.finite = law
        self.top = float(self.atoms[0][-1])
        self.unit = (self.top - self.bottom) / 8 or 1.0

    @cached_property
    def atoms(self) -> tuple[Floats, Floats]:
        values, masses = self.finite.atoms()
        return values[::-1].copy(), np.log(masses[::-1])

    def largest_quantile(self, level: Floats) -> Floats:
        return self.standard.quantile(level * (1 - 4 * TIE))

    def between(self, low: float, high: float) -> tuple[float | None, bool]:
        values = self.atoms[0]
        first, last = np.searchsorted(values, low, "right"), np.searchsorted(values, high)
        if first < last:
            return float(values[(first + last) // 2]), True
        return (low + high) / 2 if self.meshes and low >= values[-1] else None, False


class _Sample(_Atoms):
    """At alpha = inf a sample is neither sorted nor copied."""

    def __init__(self, law: Sample) -> None:
        Moments.__init__(self, law)
        self.finite, self.values = law, law.values
        self.top = float(self.values.max())
        self.unit = (self.top - float(self.values.min())) / 8 or 1.0

    def tilt(self, pivot: float, theta: float, alpha: float) -> Tilt:
        if np.isfinite(alpha):
            return super().tilt(pivot, theta, alpha)
        total = first = 0.0
        for at in range(0, self.values.size, _BLOCK):
            z = self.values[at : at + _BLOCK] - self.top
            z *= 1 / theta
            weights = np.exp(z)
            total, first = total + weights.sum(), first + weights @ z
        shift = (self.top - pivot) / theta
        return Tilt(np.log(total / self.values.size) + shift, first / total + shift, 0.0)

    def start(self, level: float) -> tuple[float, float]:
        ties = np.count_nonzero(self.values == self.top)
        flat = level * (1 - 4 * TIE) * self.values.size < ties
        return self.top - (0 if flat else 8 * self.unit), self.unit


class _Lattice(_Atoms):
    def __init__(self, law: Lattice) -> None:
        self.lattice = law
        self.standard = copy(law)
        self.standard.loc = 0.0
        self.law, self.loc, self.finite, self.top = law, law.loc, law.finite, law.support[1]
        high, self.median, low = law.finite.quantile(np.array([0.1, 0.5, 0.9]))
        self.unit = (high - low) / 2 or 1.0

    @cached_property
    def atoms(self) -> tuple[Floats, Floats]:
        values, masses = self.finite.values, self.finite.probabilities
        if np.isinf(self.top):  # the far tail takes over from nodes and from coarse masses
            whole = np.logical_and.accumulate(values == np.round(values))
            count = np.flatnonzero(whole & (masses > 1e-280))[-1] + 1
            values, masses = values[:count], masses[:count]
        return values, np.log(masses)

    @cached_property
    def far(self) -> FarTail | None:
        """The sum beyond the last atom, as an integral. None if the law dies out too fast."""
        (values, logs), median = self.atoms, self.median
        if np.isfinite(self.top) or values[-1] - median < 32:
            return None

        def logpdf(x: Floats) -> Floats:
            u = x - np.floor(x)
            cubic = [-u * (u - 1) * (u - 2) / 6, (u * u - 1) * (u - 2) / 2]
            cubic += [-u * (u + 1) * (u - 2) / 2, u * (u * u - 1) / 6]
            near = (np.log(self.lattice.pmf(np.floor(x) + k)) for k in (-1, 0, 1, 2))
            return sum(map(np.multiply, cubic, near), np.zeros_like(x))

        try:
            return FarTail.fit(logpdf, median, median + (values[-1] - median) / 64, values[-1] - 2)
        except AccuracyError:
            if logs[-1] > -500:
                raise
            return None

    @cached_property
    def meshes(self) -> list[Mesh]:
        return [Mesh(self.far, self.far.edges(self._cut(-np.inf)))] if self.far else []

    def _cut(self, t: float) -> float:
        """Where the sum over the atoms above t has become smooth enough to be an integral."""
        return min(np.floor(max(t, self.median)) + _BLOCK, self.atoms[0][-1]) + 0.5

    def nodes(self, t: float, log_g: LogFunction) -> Nodes:
        cut = max(t, self._cut(t)) if self.far else np.inf
        return self._nodes(slice(*np.searchsorted(self.atoms[0], [t, cut])), cut, log_g)

    def exists(self, alpha: float) -> bool:
        return self.far is None or self.far.has_moment(alpha)

    def at_least(self, threshold: Floats) -> Floats:
        return self.standard.survival(np.nextafter(self.standardise(threshold), -np.inf))

    def standardise(self, x: Floats) -> Floats:
        whole = np.round(x - self.loc)
        return np.where(whole + self.loc == x, whole, x - self.loc)


class _Density(Moments):
    def __init__(self, law: Continuous) -> None:
        self.law, self.standard = law, Continuous(law.source)
        self.loc, self.scale, self.source = law.loc, law.scale, law.source
        self.axis, self.panels = law.table.axis, law.table.panels
        self.top, self.unit = self.axis.high, self.axis.spread or 1.0
        bulk = (self.panels.above[1:] > 1e-9) & (self.panels.below[:-1] > 1e-9)
        if np.diff(self.panels.edges)[bulk].min(initial=1) > 1e-3:  # no spike, kink or jump
            self.resolution = 1e-3

    def _edge(self, above: float) -> int:
        """The first edge of the table with at most that much probability above it."""
        return int(np.count_nonzero(self.panels.above[:-1] > above))

    @cached_property
    def _first(self) -> int:
        return int(np.count_nonzero(self.panels.below[1:] < _NEGLIGIBLE))

    @cached_property
    def atoms(self) -> tuple[Floats, Floats]:
        """What lies below the first panel, and between the last one and a finite end."""
        ends = [(self.axis.x(self.panels.edges[self._first]), self.panels.below[self._first])]
        if np.isfinite(self.top):
            ends.append((self.top, self.panels.top.mass))
        values, masses = np.array(ends).T
        return values, np.log(masses)

    @cached_property
    def far(self) -> FarTail:
        inner = float(self.axis.x(self.panels.edges[self._edge(1e-9)]))
        outer = last_trusted(self.source.logpdf, self.axis.median, inner)
        inner = min(inner, self.axis.median + (outer - self.axis.median) / 2)
        return FarTail.fit(self.source.logpdf, self.axis.median, inner, outer)

    @cached_property
    def meshes(self) -> list[Mesh]:
        chart = DensityChart(self.source)
        if np.isfinite(self.top):
            return [Mesh(chart, self.panels.edges[self._first :])]
        edges = self.panels.edges[self._first : self._edge(_NEGLIGIBLE) + 1]
        return [Mesh(chart, edges), Mesh(self.far, self.far.edges(float(self.axis.x(edges[-1]))))]

    def exists(self, alpha: float) -> bool:
        return bool(np.isfinite(self.top)) or self.far.has_moment(alpha)

    def largest_quantile(self, level: Floats) -> Floats:
        nudge = 1e-10 * np.minimum(level, 1 - level)
        levels = np.concatenate([level, level - nudge])
        var, upper = self.standard.quantile(levels).reshape(2, -1)
        in_gap = np.isneginf(self.source.logpdf(var / 2 + upper / 2)) & (upper > var)
        return np.where(in_gap & (upper < 1e10 * self.unit), upper, var)


class _Calibrated(Moments):
    def __init__(self, law: CalibratedLaw) -> None:
        self.law, self.loc, self.scale = law, law.loc, law.scale
        self.standard = self.unscaled = copy(law)
        self.unscaled.loc, self.unscaled.scale = 0.0, 1.0
        self.top, high, low = self.standard.quantile(np.array([0.0, 1e-3, 0.5]))
        self.unit = (high - low) / 6 or 1.0

    @property
    def bottom(self) -> float:
        return float(self.standard.quantile(np.array([1 - 1e-15]))[0])

    @cached_property
    def meshes(self) -> list[Mesh]:
        chart = QuantileChart(self.unscaled)
        return [Mesh(chart, chart.edges())]

    def exists(self, alpha: float) -> bool:
        shape = self.unscaled.tail_shape
        return shape <= 0 or alpha * shape < 1 - 1e-11


_KINDS: dict[type, Callable[..., Moments]] = {
    Sample: _Sample,
    Atomic: _Atoms,
    Lattice: _Lattice,
    Continuous: _Density,
    CalibratedLaw: _Calibrated,
}


def moments_of(law: Law) -> Moments:
    """The moments of any law that users can pass."""
    for kind, moments in _KINDS.items():
        if isinstance(law, kind):
            return moments(law)
    raise TypeError(f"x must be a sample, a scipy law or a calibrated law, got {law!r:.80}")


def log_moment(nodes: Nodes, t: float, alpha: float) -> float:
    """log E (X - t)+^alpha over just these nodes."""
    return log_sum(nodes.log_weight + log_power(t, alpha)(nodes.x, nodes.beyond))
