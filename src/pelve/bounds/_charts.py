"""The two ways to lay a law along a line: by its density, and by its quantile function."""

import numpy as np
import scipy

from pelve._checks import Floats
from pelve._laws.calibrated import CalibratedLaw
from pelve._laws.continuous import Source
from pelve.bounds._mesh import LOG_LARGEST


class DensityChart:
    """A scipy law along the axis of its table."""

    def __init__(self, source: Source) -> None:
        self.axis = source.table.axis
        self.log_density = self.axis.log_density(source.logpdf)

    def place(self, v: Floats) -> tuple[Floats, Floats, Floats]:
        return self.axis.x(v), np.zeros(1), self.log_density(v)

    def locate(self, t: float) -> float:
        return float(self.axis.s(np.array(t)))

    def doubt(self, v: Floats) -> float:
        return 0.0


class QuantileChart:
    """A calibrated law along v = -logit(level), with a generalized Pareto tail after `end`."""

    def __init__(self, law: CalibratedLaw) -> None:
        self.law, self.shape = law, max(law.tail_shape, -1e3)
        self.end = 600 / max(1.0, 3 * self.shape)
        step = 1 / max(abs(self.shape), 0.01)
        before, self.last = law.quantile(
            scipy.special.expit(-np.array([self.end - step, self.end]))
        )
        self.rate = max(self.last - before, 0.0) / (step * scipy.special.exprel(-self.shape * step))

    def edges(self) -> Floats:
        """Panels that end at the law's knots."""
        body = np.concatenate(
            [np.arange(-36.0, 41, 2), -scipy.special.logit(self.law.knots), [self.end]]
        )
        return np.unique(np.append(np.maximum(body, -36), 40 * 2.0 ** np.arange(38)))

    def place(self, v: Floats) -> tuple[Floats, Floats, Floats]:
        x = self.law.quantile(scipy.special.expit(-np.minimum(v, self.end)).ravel()).reshape(
            v.shape
        )
        h, beyond = np.maximum(v - self.end, 0), np.zeros(1)
        if self.shape > 0 and self.rate > 0:
            room = (LOG_LARGEST - np.log(self.rate / self.shape)) / self.shape
            h, beyond = np.minimum(h, room), self.shape * np.maximum(h - room, 0)
        return (
            x + self.rate * h * scipy.special.exprel(self.shape * h),
            beyond,
            scipy.special.log_expit(v) + scipy.special.log_expit(-v),
        )

    def locate(self, t: float) -> float:
        if t <= self.last:
            return float(-scipy.special.logit(self.law.survival(np.array([t]))[0]))
        rise = (t - self.last) / self.rate
        h = np.log1p(max(self.shape * rise, -1)) / self.shape if self.shape else rise
        return float(self.end + h)

    def doubt(self, v: Floats) -> float:
        return 0.0
