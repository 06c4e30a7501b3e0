"""A quantile function glued from generalized Pareto pieces; straight lines are among them."""

import numpy as np
import scipy

from pelve._checks import Floats
from pelve._laws.calibrated import CalibratedLaw

LINEAR = -1.0  # the shape of a straight piece, which is a uniform law
RESOLUTION = 1e-7  # a spread below this share of the values leaves too few of their digits


def unit_fall(left: Floats | float, right: Floats | float, shape: Floats | float) -> Floats:
    """q(left) - q(right) on a piece of the given shape with -t q'(t) = 1 at `right`."""
    return -scipy.special.boxcox(left / right, -shape)


def unit_moment(left: Floats | float, right: Floats | float, shape: Floats | float) -> Floats:
    """The integral of -t q'(t) over such a piece."""
    return right * unit_fall(left, right, shape - 1)


class PiecewiseLaw(CalibratedLaw):
    """A calibrated law whose VaR is a generalized Pareto quantile function between knots.

    Piece j ends at `ends[j]`, and on it `-t q'(t) = rates[j] * (t / ends[j]) ** -shapes[j]`.
    The first piece starts at 0 and the last ends at 1. `anchor = (j, value)` puts
    `q(ends[j]) = value`, unless that would drown the tail in rounding: then `q(ends[0]) = 0`.

    ES less VaR is built from sums of positive terms, never from values of q, so PELVE
    keeps its digits however far apart the scales of the pieces are.

    Attributes
    ----------
    construction : str
        Which construction gave the law, such as "general" or "Case 4".
    tail_scale : float
        The generalized Pareto scale of the first piece.
    """

    def __init__(
        self,
        ends: Floats,
        shapes: Floats,
        rates: Floats,
        *,
        anchor: tuple[int, float],
        pinned_level: float,
        construction: str,
    ) -> None:
        tail_shape = shapes[0] if rates[0] > 0 else -np.inf
        super().__init__(knots=ends[:-1], pinned_level=pinned_level, tail_shape=tail_shape)
        self.construction = construction
        self._starts, self._ends = np.append(0.0, ends[:-1]), ends
        self._shapes, self._rates = np.where(rates > 0, shapes, LINEAR), rates
        self._falls = rates * unit_fall(self._starts, ends, self._shapes)
        moments = np.cumsum(rates * unit_moment(self._starts, ends, self._shapes))
        self._moments = np.append(0.0, moments)
        self._heights = self._knot_values(*anchor)
        spread = moments / ends
        if ((spread > 0) & (spread < RESOLUTION * np.abs(self._heights[1:]))).any():
            self._heights = self._knot_values(0, 0.0)

    @property
    def tail_scale(self) -> float:
        return self.scale * float(self._rates[0])

    def excess(self, level: float) -> "PiecewiseLaw":
        """The law of (X - VaR)+, for VaR at the given level."""
        piece = np.searchsorted(self._ends, [level])
        whole = int(piece[0])
        law = PiecewiseLaw(
            np.append(self._ends[:whole], [level, 1.0]),
            np.append(self._shapes[: whole + 1], LINEAR),
            self.scale * np.concatenate([self._rates[:whole], self._rate(piece, level), [0.0]]),
            anchor=(whole, 0.0),
            pinned_level=level,
            construction=self.construction,
        )
        law.loc = -law.isf(1.0)
        return law

    def _knot_values(self, piece: int, value: float) -> Floats:
        """q at 0 and at each end, summed outwards from the end of one piece."""
        above, below = self._falls[piece::-1], self._falls[piece + 1 :]
        return value + np.concatenate([np.cumsum(above)[::-1], [0.0], -np.cumsum(below)])

    def _rate(self, piece: np.ndarray, level: Floats | float) -> Floats:
        """-t q'(t) at a level on each piece."""
        return self._rates[piece] * (level / self._ends[piece]) ** -self._shapes[piece]

    def _fall_within(self, piece: np.ndarray, left: Floats, right: Floats) -> Floats:
        return self._rate(piece, right) * unit_fall(left, right, self._shapes[piece])

    def _fall(self, left: Floats, right: Floats) -> Floats:
        """q(left) - q(right) for left <= right."""
        first, last = np.searchsorted(self._ends, [left, right])
        head = self._fall_within(first, left, np.minimum(right, self._ends[first]))
        foot = self._fall_within(last, np.where(last > first, self._starts[last], right), right)
        spans = np.column_stack([first + 1, last]).ravel()
        between = np.add.reduceat(np.append(self._falls, 0.0), spans)[::2]
        return head + foot + np.where(last > first + 1, between, 0.0)

    def _spread(self, level: Floats) -> Floats:
        """ES less VaR at one level: the integral of -t q'(t) up to it, over the level."""
        piece = np.searchsorted(self._ends, level)
        inside = unit_fall(self._starts[piece], level, self._shapes[piece] - 1)
        return self._moments[piece] / level + self._rate(piece, level) * inside

    def _quantile(self, level: Floats) -> Floats:
        piece = np.searchsorted(self._ends, level)
        rise = self._fall_within(piece, level, self._ends[piece])
        return np.minimum(self._heights[piece + 1] + rise, self._heights[piece])

    def survival(self, x: Floats) -> Floats:
        # Compared in the user's units, so that a VaR on a flat piece finds its atom.
        heights = self.loc + self.scale * self._heights
        piece = np.searchsorted(-heights, -x) - 1
        result = np.where(piece < 0, 0.0, 1.0)
        inside = (piece >= 0) & (piece < self._ends.size)
        piece = piece[inside]
        rise = (x[inside] - heights[piece + 1]) / (self.scale * self._rates[piece])
        level = self._ends[piece] * scipy.special.inv_boxcox(-rise, -self._shapes[piece])
        result[inside] = np.fmax(level, self._starts[piece])
        return result

    def _gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        if order > 1:
            return self._gap_of_order(es_level, var_level, order)
        fall = self._fall(np.minimum(var_level, es_level), np.maximum(var_level, es_level))
        return self._spread(es_level) - np.sign(es_level - var_level) * fall

    def _lifted(self, level: Floats) -> Floats:
        """Raise levels at which a bounded tail is too flat for floats; its PELVE is constant."""
        if not -np.inf < self.tail_shape < 0:
            return level
        return np.maximum(level, self._ends[0] * 1e-100 ** (-1 / self.tail_shape))
