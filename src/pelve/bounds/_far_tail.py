"""The far tail of a law without an upper end: which moments exist, and its density out there.

With y = log(x - origin), minus the log-density of y is continued as a + b y + c exp(k y).
That is exact for Pareto (c = 0), lognormal (k -> 0), gamma (k = 1), normal (k = 2) and
Weibull tails. Five equally spaced values give two fits, whose disagreement is the error.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pelve._checks import AccuracyError, Floats
from pelve.bounds._mesh import LOG_LARGEST

LogDensity = Callable[[Floats], Floats]


@dataclass(frozen=True)
class _Curve:
    """A fit, by its slope and its curvature at the last of its points."""

    slope: float
    curvature: float
    growth: float  # k

    @classmethod
    def through(cls, values: Floats, step: float, growth: float | None) -> "_Curve":
        """The fit to three values with a given k; a straight line for None."""
        if growth is None:
            return cls((values[2] - values[1]) / step, 0.0, 0.0)
        far, near = _bend(np.array([-2 * step, -step]), growth)
        curvature = np.diff(values, 2)[0] / (far - 2 * near)
        return cls((values[2] - values[1] + curvature * near) / step, curvature, growth)

    def rise(self, h: Floats) -> Floats:
        return self.slope * h + self.curvature * _bend(h, self.growth)

    @property
    def index(self) -> float:
        """The slope in the limit: the order of the first moment that is infinite."""
        if self.curvature == 0:
            return self.slope
        return self.slope - self.curvature / self.growth if self.growth < 0 else np.inf


def _bend(h: Floats, growth: float) -> Floats:
    """(exp(k h) - 1 - k h) / k^2."""
    u = growth * h
    return h * h * np.where(np.abs(u) < 1e-4, 1 / 2 + u / 6, (np.expm1(u) - u) / (u * u))


class FarTail:
    """A chart of the losses beyond `start`. `logpdf` is used up to `end`, a fit after that."""

    def __init__(self, logpdf: LogDensity, origin: float, end: float, step: float) -> None:
        self.logpdf, self.origin, self.end, self.step = logpdf, origin, end, step
        values = -self._known(end + step * np.arange(-4.0, 1))
        self.height = values[-1]
        growths, self.misfit = _growths(values, step)
        self.earlier = _Curve.through(values[1:4], step, growths[0])
        self.curve = _Curve.through(values[2:], step, growths[1])
        if not (np.isfinite(values).all() and self.curve.index > 0):
            self.misfit = np.inf

    @classmethod
    def fit(cls, logpdf: LogDensity, median: float, inner: float, outer: float) -> "FarTail":
        """The best of a few fits to the density between the losses `inner` and `outer`."""
        fits: list[FarTail] = []
        for reach in (1, 0.6, 0.3):  # nearer in, if the density is noisy far out
            for origin in (origin for origin in (0.0, median) if origin < inner):
                start = np.log(inner - origin)
                span = reach * (np.log(outer - origin) - start)
                fits += [cls(logpdf, origin, start + span, span / parts) for parts in (8, 32)]
            if any(fit.misfit < 1 or fit.curve.growth > 2 for fit in fits):
                break
        best = min(fits, key=lambda fit: fit.misfit, default=None)
        if best is None or not np.isfinite(best.misfit):
            raise AccuracyError("the upper tail of this law is too irregular to be continued")
        return best

    def has_moment(self, alpha: float) -> bool:
        """Whether E X^alpha is finite above; for alpha = inf, E exp(c X) for some c > 0."""
        index = self.curve.index
        if np.isinf(index):
            return bool(np.isfinite(alpha) or self.curve.growth >= 1)
        doubt = 2 * abs(index - self.earlier.index) + 1e-11 * index
        if abs(alpha - index) <= doubt and doubt > 1e-5 * index:
            raise AccuracyError(
                f"cannot tell whether this law has a moment of order {alpha:g}: "
                f"its tail index is {index:.6g}, give or take {doubt:.2g}"
            )
        return bool(alpha < index - doubt)

    @property
    def decay(self) -> float:
        """c, if the density falls like exp(-c x); else inf."""
        return self.curve.curvature * np.exp(-self.end) if self.curve.growth == 1 else np.inf

    def edges(self, start: float) -> Floats:
        """Panels from the loss `start` on, wider and wider."""
        y = self.locate(start)
        last = LOG_LARGEST if self.curve.growth >= 1 else 1e13
        edges = np.append(y + 4.0 ** np.arange(-3, 22), [y, self.end, LOG_LARGEST])
        return np.unique(np.clip(edges, y, max(last, y + 1)))

    def place(self, v: Floats) -> tuple[Floats, Floats, Floats]:
        log_density = -self.height - self.curve.rise(np.maximum(v - self.end, 0))
        known = v < self.end
        if known.any():
            log_density[known] = self._known(v[known])
        held = np.minimum(v, LOG_LARGEST)
        return self.origin + np.exp(held), v - held, log_density

    def locate(self, t: float) -> float:
        return float(np.log(max(t - self.origin, 0.0)))

    def doubt(self, v: Floats) -> Floats:
        h = np.maximum(v - self.end, 0)
        other = self.earlier.rise(h + self.step) - self.earlier.rise(np.array(self.step))
        return np.fmin(np.abs(other - self.curve.rise(h)), 1.0)

    def _known(self, y: Floats) -> Floats:
        return self.logpdf(self.origin + np.exp(y)) + y


def _growths(values: Floats, step: float) -> tuple[list[float | None], float]:
    """k from the first four values and from the last four, and how far it can be trusted."""
    bends = np.diff(values, 2)
    if abs(bends[-1]) < 1e-12 * abs(values[-1]):
        return [None, None], 0.0
    growths = np.log(bends[1:] / bends[:-1]) / step
    misfit = abs(growths[1] - growths[0]) / min(step, 1)
    if not np.isfinite(misfit) or (bends[-1] < 0 and growths[1] >= 0):
        return [None, None], 1 + abs(bends[-1]) / step
    if abs(bends[-1]) < 1e-7 * step**2 and growths[1] > -0.5:  # rounding in the density
        return [None, None], abs(bends[-1]) / step
    for exact in (0.0, 1.0):
        if bends[-1] > 0 and abs(growths[1] - exact) < min(4 * misfit, 0.1) + 1e-9:
            return [exact, exact], misfit
    return list(growths), misfit


def last_trusted(logpdf: LogDensity, median: float, start: float) -> float:
    """The largest loss beyond `start` up to which the log-density falls and has its digits."""
    first = np.log(start - median)
    y = first + np.append(0, np.geomspace(1e-3, max(LOG_LARGEST - first, 1), 400))
    heights = -logpdf(median + np.exp(y))
    usable = np.logical_and.accumulate(np.append(True, np.diff(heights) > 0) & (heights < 1e250))
    if not usable.all():  # it may have underflowed, and then its last values are coarse
        reached = heights[usable].max(initial=heights[0])
        usable &= heights <= heights[0] + 0.8 * (reached - heights[0])
    return float(median + np.exp(y[usable].max(initial=first)))
