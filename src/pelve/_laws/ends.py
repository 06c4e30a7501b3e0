"""The end of a density: its continuation where it is no longer known, and which moments exist.

Along an axis s, minus the log-density is continued as a + b s + c exp(k s). A power law is the
straight line c = 0. With s = log(x - origin) the curve is also exact for lognormal (k -> 0),
gamma (k = 1), normal (k = 2) and Weibull tails. It is fitted twice, a step apart, and the
disagreement of the two fits is the error.
"""

from dataclasses import dataclass

import numpy as np

from pelve._checks import AccuracyError, Floats
from pelve._laws.axis import Axis, LogDensity
from pelve._laws.quadrature import LOG_LARGEST

REACH = 230.0  # the point of an axis at which x is about 1e100


@dataclass(frozen=True)
class _Curve:
    """A fit, by its slope and its curvature at the last of its points."""

    slope: float = np.inf
    curvature: float = 0.0
    growth: float = 0.0  # k

    @classmethod
    def through(cls, heights: Floats, step: float, growth: float | None) -> "_Curve":
        """The fit to three heights with a given k; a straight line for None."""
        if growth is None:
            return cls((heights[2] - heights[1]) / step)
        far, near = _curved_part(np.array([-2 * step, -step]), growth)
        curvature = np.diff(heights, 2)[0] / (far - 2 * near)
        return cls((heights[2] - heights[1] + curvature * near) / step, curvature, growth)

    def rise(self, h: Floats) -> Floats:
        return self.slope * h + self.curvature * _curved_part(h, self.growth)

    @property
    def tail_index(self) -> float:
        """The slope in the limit: the order of the first moment that is infinite."""
        if self.curvature == 0:
            return self.slope
        return self.slope - self.curvature / self.growth if self.growth < 0 else np.inf


def _curved_part(h: Floats, growth: float) -> Floats:
    """(exp(k h) - 1 - k h) / k^2."""
    u = growth * h
    return h * h * np.where(np.abs(u) < 1e-4, 1 / 2 + u / 6, (np.expm1(u) - u) / (u * u))


@dataclass(frozen=True)
class End:
    """A log-density that is `known` as far as `at`, and a curve from there on: a `Chart`.

    `earlier` is the same fit, a `step` further in. By default the density vanishes at `at`.
    """

    axis: Axis
    known: LogDensity
    at: float
    height: float = np.inf  # minus the log-density at `at`
    step: float = 2.0
    curve: _Curve = _Curve()
    earlier: _Curve = _Curve()

    @property
    def mass(self) -> float:
        """The probability beyond a straight end."""
        return np.exp(-self.height) / self.curve.slope

    @property
    def drift(self) -> float:
        """How much the slope was still changing."""
        return abs(self.curve.slope - self.earlier.slope) if self.mass else 0.0

    def has_moment(self, alpha: float) -> bool:
        limit = self.curve.tail_index
        if np.isinf(limit):
            return bool(np.isfinite(alpha) or self.curve.growth >= 1 or np.isinf(self.height))
        doubt = 2 * abs(limit - self.earlier.tail_index) + 1e-11 * limit
        if abs(alpha - limit) <= doubt and doubt > 1e-5 * limit:
            raise AccuracyError(
                f"cannot tell whether this law has a moment of order {alpha:g}: "
                f"its tail index is {limit:.6g}, give or take {doubt:.2g}"
            )
        return bool(alpha < limit - doubt)

    @property
    def decay(self) -> float:
        return self.curve.curvature * np.exp(-self.at) if self.curve.growth == 1 else np.inf

    def edges_from(self, start: float) -> Floats:
        """Panels from the point `start` of the axis on, wider and wider."""
        last = LOG_LARGEST if self.curve.growth >= 1 else 1e13
        edges = np.append(start + 4.0 ** np.arange(-3, 22), [start, self.at, LOG_LARGEST])
        return np.unique(np.clip(edges, start, max(last, start + 1)))

    def place(self, s: Floats) -> Floats:
        h, known = np.maximum(s - self.at, 0), s <= self.at
        rise = self.curve.rise(h)
        other = self.earlier.rise(h + self.step) - self.earlier.rise(np.array(self.step))
        log_density, doubt = -self.height - rise, np.fmin(np.abs(other - rise), 1.0)
        if known.any():
            log_density[known], doubt[known] = self.known(s[known]), 0.0
        held = np.minimum(s, LOG_LARGEST) if np.isinf(self.axis.high) else s
        return np.stack([self.axis.x(held), s - held, log_density, doubt])

    def locate(self, x: float) -> float:
        return float(self.axis.s(np.array(x)))


def straight_end(axis: Axis, log_density: LogDensity, side: int, outermost: float) -> End:
    """Walk outwards until the density vanishes, or up to `REACH`. It lasts to `outermost`."""
    grid = side * np.arange(0, REACH + 1, 2)
    heights = -log_density(grid)
    last = int(np.flatnonzero(heights < 650).max(initial=0))
    if last >= 15 and np.isfinite(heights[last - 2 : last]).all():
        before, slope = np.diff(heights[last - 2 : last + 1]) / 2
        if abs(slope - before) < 1e-6 or last == grid.size - 1:
            if slope <= 0:
                raise AccuracyError("the law's density does not die away at its ends")
            return End(
                axis, log_density, grid[last], heights[last], 2, _Curve(slope), _Curve(before)
            )
    return End(axis, log_density, side * min(REACH, 2 + max(abs(grid[last]), side * outermost)))


def curved_end(logpdf: LogDensity, median: float, inner: float, outer: float) -> End:
    """The best of a few fits to an upper tail between the losses `inner` and `outer`."""
    fits: list[tuple[float, End]] = []
    for share in (1, 0.6, 0.3):  # nearer in, if the density is noisy far out
        for origin in (origin for origin in (0.0, median) if origin < inner):
            start = np.log(inner - origin)
            span = share * (np.log(outer - origin) - start)
            fits += [_fit(logpdf, origin, start + span, span / parts) for parts in (8, 32)]
        if any(misfit < 1 or end.curve.growth > 2 for misfit, end in fits):
            break
    if not any(np.isfinite(misfit) for misfit, _ in fits):
        raise AccuracyError("the upper tail of this law is too irregular to be continued")
    return min(fits, key=lambda fit: fit[0])[1]


def _fit(logpdf: LogDensity, origin: float, at: float, step: float) -> tuple[float, End]:
    """The misfit of the curve through five points of log(x - origin), and the end that it gives."""

    def known(s: Floats) -> Floats:
        return logpdf(origin + np.exp(s)) + s

    heights = -known(at + step * np.arange(-4.0, 1))
    growths, misfit = _growths(heights, step)
    earlier = _Curve.through(heights[1:4], step, growths[0])
    curve = _Curve.through(heights[2:], step, growths[1])
    if not (np.isfinite(heights).all() and curve.tail_index > 0):
        misfit = np.inf
    return misfit, End(Axis(origin, np.inf), known, at, heights[-1], step, curve, earlier)


def _growths(heights: Floats, step: float) -> tuple[list[float | None], float]:
    """k from the first four heights and from the last four, and how far it can be trusted."""
    second = np.diff(heights, 2)
    if abs(second[-1]) < 1e-12 * abs(heights[-1]):
        return [None, None], 0.0
    growths = np.log(second[1:] / second[:-1]) / step
    misfit = abs(growths[1] - growths[0]) / min(step, 1)
    if not np.isfinite(misfit) or (second[-1] < 0 and growths[1] >= 0):
        return [None, None], 1 + abs(second[-1]) / step
    if abs(second[-1]) < 1e-7 * step**2 and growths[1] > -0.5:  # rounding in the density
        return [None, None], abs(second[-1]) / step
    for exact in (0.0, 1.0):
        if second[-1] > 0 and abs(growths[1] - exact) < min(4 * misfit, 0.1) + 1e-9:
            return [exact, exact], misfit
    return list(growths), misfit


def last_trusted(logpdf: LogDensity, median: float, start: float) -> float:
    """The largest loss beyond `start` up to which the log-density falls and has its digits."""
    first = np.log(start - median)
    s = first + np.append(0, np.geomspace(1e-3, max(LOG_LARGEST - first, 1), 400))
    heights = -logpdf(median + np.exp(s))
    usable = np.logical_and.accumulate(np.append(True, np.diff(heights) > 0) & (heights < 1e250))
    if not usable.all():  # it may have underflowed, and then its last values are coarse
        reached = heights[usable].max(initial=heights[0])
        usable &= heights <= heights[0] + 0.8 * (reached - heights[0])
    return float(median + np.exp(s[usable].max(initial=first)))
