"""Example 3.5: two ES curves made so that the MSE objective is flat at its minimum."""

from dataclasses import dataclass

import numpy as np

from pelve._checks import Floats
from pelve._laws.base import Law
from pelve._solve import first_crossing


class EsCurve(Law):
    """The loss that has a given ES curve f (Theorem 2.6): its VaR at t is f(t) + t f'(t)."""

    def curve(self, t: Floats) -> tuple[Floats, Floats]:
        """f and its derivative from the right; this one is the paper's g(t) = 1 - t²."""
        return 1 - t**2, -2 * t

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        if order != 1:
            raise ValueError(f"order must be 1 for a law given by its ES curve, got {order}")
        return self.curve(level)[0]

    def quantile(self, level: Floats) -> Floats:
        value, slope = self.curve(level)
        return value + level * slope

    def survival(self, x: Floats) -> Floats:
        ends = np.zeros_like(x), np.ones_like(x)
        return np.minimum(first_crossing(lambda t, at: self.quantile(t) - at, *ends, x), 1)


@dataclass
class Partner(EsCurve):
    """The paper's f: from `start` to `stop` its squared gap makes up for any change in g's.

    The fields stand for the paper's λ, ω₁, s, u, c, d, ε and w, in this order.
    """

    level: float = 1 / 3
    weight: float = 0.4
    start: float = 0.66
    stop: float = 0.74
    height: float = 0.1
    var: float = 0.8
    margin: float = 0.05
    mix: float = 0.25

    def arc(self, t: Floats) -> tuple[Floats, Floats]:
        """The curve on which the objective is constant, and its derivative."""
        ratio, other_gap = (1 - self.weight) / self.weight, 3 * self.level**2 - t**2
        gap = np.sqrt(self.height - ratio * other_gap**2)
        return self.var + gap, 2 * t * ratio * other_gap / gap

    def curve(self, t: Floats) -> tuple[Floats, Floats]:
        top = self.level - self.margin
        joint = self.mix * top + (1 - self.mix) * self.start

        def tangent(at: Floats) -> tuple[Floats, Floats]:
            nearest = np.clip(at, self.start, self.stop)
            value, slope = self.arc(nearest)
            return value + slope * (at - nearest), slope

        area = joint * (tangent(np.array(joint))[0] - self.var)
        value, slope = tangent(t)
        beyond = np.maximum(t, top)
        return (
            np.where(t < joint, self.var + area / beyond, value),
            np.select([t < top, t < joint], [0.0, -area / beyond**2], slope),
        )
