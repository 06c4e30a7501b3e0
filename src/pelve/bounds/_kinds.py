"""How each kind of law is divided into atoms and meshes."""

from collections.abc import Callable, Iterator
from copy import copy
from functools import cached_property

import numpy as np
import scipy

from pelve._checks import AccuracyError, Floats
from pelve._laws.base import Law
from pelve._laws.calibrated import CalibratedLaw
from pelve._laws.continuous import Continuous
from pelve._laws.discrete import Atomic, Discrete, Sample
from pelve._laws.lattice import Lattice
from pelve._laws.spliced import SplicedLaw
from pelve._solve import slack
from pelve.bounds._charts import DensityChart, QuantileChart
from pelve.bounds._far_tail import FarTail, last_trusted
from pelve.bounds._mesh import LogFunction, Mesh, Nodes
from pelve.bounds._moments import Moments, Tilt

_BLOCK = 2**14  # losses of a sample that are handled at once, so that they stay in the cache
_BINS = 2**12  # of the histogram from which the search on a large sample starts
_SUMMED = 2**14  # integers that are summed one by one before an integral takes over
_NEGLIGIBLE = 1e-18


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
        return self.standard.quantile(level - 4 * slack(level))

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
        for block in self._blocks():
            z = block - self.top
            z *= 1 / theta
            weights = np.exp(z)
            total, first = total + weights.sum(), first + float(weights @ z)
        shift = (self.top - pivot) / theta
        return Tilt(np.log(total / self.values.size) + shift, first / total + shift, 0.0)

    def pivots(self, level: Floats) -> Floats:
        ties = np.count_nonzero(self.values == self.top)
        return np.where((level - 4 * slack(level)) * self.values.size < ties, np.nan, self.top)

    @cached_property
    def sketch(self) -> Moments | None:
        if self.values.size < 4 * _BLOCK:
            return None
        width, counts = 8 * self.unit / _BINS, np.zeros(_BINS + 1)
        for block in self._blocks():
            bins = ((self.top - block) * (1 / width) + 0.5).astype(np.intp)
            counts += np.bincount(bins, minlength=_BINS + 1)
        return _Atoms(Discrete(self.top - width * np.arange(_BINS + 1), counts / counts.sum()))

    def _blocks(self) -> Iterator[Floats]:
        return (self.values[at : at + _BLOCK] for at in range(0, self.values.size, _BLOCK))


class _Fitted(Moments):
    """A scipy law, whose far tail is fitted unless it has an upper end."""

    @cached_property
    def far(self) -> FarTail | None:
        return None

    def exists(self, alpha: float) -> bool:
        return self.far is None or self.far.has_moment(alpha)

    @property
    def decay(self) -> float:
        return self.far.decay if self.far else np.inf


class _Lattice(_Fitted, _Atoms):
    def __init__(self, law: Lattice) -> None:
        self.lattice = law
        self.standard = copy(law)
        self.standard.loc = 0.0
        self.law, self.loc, self.finite, self.top = law, law.loc, law.finite, law.support[1]
        high, self.median, low = law.finite.quantile(np.array([0.1, 0.5, 0.9]))
        self.unit = (high - low) / 2 or 1.0

    @cached_property
    def atoms(self) -> tuple[Floats, Floats]:
        values, masses = self.lattice.finite.values, self.lattice.finite.probabilities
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
        return min(np.floor(max(t, self.median)) + _SUMMED, self.atoms[0][-1]) + 0.5

    def nodes(self, t: float, log_g: LogFunction) -> Nodes:
        cut = max(t, self._cut(t)) if self.far else np.inf
        return self._nodes(slice(*np.searchsorted(self.atoms[0], [t, cut])), cut, log_g)

    def at_least(self, threshold: Floats) -> Floats:
        result = self.standard.survival(np.nextafter(self.standardise(threshold), -np.inf))
        if self.lattice.floor > 1e-250 and (result <= self.lattice.floor).any():
            raise AccuracyError(
                f"threshold {threshold.max():g} lies beyond the atoms that can be listed"
            )
        return result

    def standardise(self, x: Floats) -> Floats:
        whole = np.round(x - self.loc)
        return np.where(whole + self.loc == x, whole, x - self.loc)


class _Density(_Fitted):
    def __init__(self, law: Continuous) -> None:
        self.law, self.standard = law, Continuous(law.source)
        self.loc, self.scale, self.source = law.loc, law.scale, law.source
        self.axis, self.panels = law.table.axis, law.table.panels
        self.top, self.unit = self.axis.high, self.axis.spread or 1.0
        bulk = (self.panels.above[1:] > 1e-9) & (self.panels.below[:-1] > 1e-9)
        if np.diff(self.panels.edges)[bulk].min(initial=1) > 1e-3:  # no spike, kink or jump
            self.resolution = 1e-3

    def at_least(self, threshold: Floats) -> Floats:
        return np.where(self.standardise(threshold) < self.top, self.law.survival(threshold), 0.0)

    def _edge(self, above: float) -> int:
        """The first edge of the table with at most that much probability above it."""
        return int(np.count_nonzero(self.panels.above[:-1] > above))

    @cached_property
    def _first(self) -> int:
        return int(np.count_nonzero(self.panels.below[1:] < _NEGLIGIBLE))

    @cached_property
    def atoms(self) -> tuple[Floats, Floats]:
        """What lies below the first panel, and between the last one and a finite end."""
        lowest = float(self.axis.x(self.panels.edges[self._first]))
        ends = [(lowest, self.panels.below[self._first])]
        if np.isfinite(self.top):
            ends.append((self.top, self.panels.top.mass))
        values, masses = np.array(ends).T
        return values, np.log(masses)

    @cached_property
    def far(self) -> FarTail | None:
        """None if the law has an upper end, be it one that scipy does not declare."""
        if np.isfinite(self.top):
            return None
        beyond = self.axis.x(self.panels.edges[self._edge(1e-30)] + np.array([1e-3, 1, 10]))
        if self.panels.top.mass == 0 and np.isneginf(self.source.logpdf(beyond)).all():
            return None
        inner = float(self.axis.x(self.panels.edges[self._edge(1e-9)]))
        outer = last_trusted(self.source.logpdf, self.axis.median, inner)
        inner = min(inner, self.axis.median + (outer - self.axis.median) / 2)
        return FarTail.fit(self.source.logpdf, self.axis.median, inner, outer)

    @cached_property
    def meshes(self) -> list[Mesh]:
        chart = DensityChart(self.source)
        if self.far is None:
            return [Mesh(chart, self.panels.edges[self._first :])]
        edges = self.panels.edges[self._first : self._edge(_NEGLIGIBLE) + 1]
        return [Mesh(chart, edges), Mesh(self.far, self.far.edges(float(self.axis.x(edges[-1]))))]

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

    @property
    def decay(self) -> float:
        return 1 / QuantileChart(self.unscaled).rate if self.unscaled.tail_shape == 0 else np.inf


class _Spliced(_Calibrated, _Atoms):
    """The sample's atoms, and a mesh for the tail."""

    def __init__(self, law: SplicedLaw) -> None:
        super().__init__(law)
        self.kept, self.tail = law.kept, copy(law.excess)
        self.tail.loc += law.body.values[-1]

    @cached_property
    def atoms(self) -> tuple[Floats, Floats]:
        values, group = np.unique(self.kept[0], return_inverse=True)
        return values, np.log(np.bincount(group, self.kept[1]))

    @cached_property
    def meshes(self) -> list[Mesh]:
        chart = QuantileChart(self.tail)
        return [
            Mesh(
                chart,
                np.unique(np.maximum(chart.edges(), -scipy.special.logit(self.tail.pinned_level))),
            )
        ]


_KINDS: dict[type, Callable[..., Moments]] = {
    Sample: _Sample,
    Atomic: _Atoms,
    Lattice: _Lattice,
    Continuous: _Density,
    SplicedLaw: _Spliced,
    CalibratedLaw: _Calibrated,
}


def moments_of(law: Law) -> Moments:
    """The moments of any law that users can pass."""
    for kind, moments in _KINDS.items():
        if isinstance(law, kind):
            return moments(law)
    raise TypeError(f"x must be a sample, a scipy law or a calibrated law, got {law!r:.80}")
