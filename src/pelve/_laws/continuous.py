"""A continuous scipy distribution: a standardised law with a location and a scale."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pelve._checks import AccuracyError, Floats
from pelve._laws.axis import Axis
from pelve._laws.base import Law
from pelve._laws.table import Table

_HINTS = np.array([1e-12, 1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.15])


def quietly(function: Callable[[Floats], Floats]) -> Callable[[Floats], Floats]:
    """A scipy function that may be probed far out: where it gives up, the value is NaN."""

    def probe(x: Floats) -> Floats:
        try:
            with warnings.catch_warnings(), np.errstate(all="ignore"):
                warnings.simplefilter("ignore")
                return np.asarray(function(np.ravel(x)), dtype=float).reshape(np.shape(x))
        except (ArithmeticError, ValueError, RuntimeError):
            if np.size(x) <= 1:
                return np.full(np.shape(x), np.nan)
            parts = np.array_split(np.ravel(x), 2)
            return np.concatenate([probe(part) for part in parts]).reshape(np.shape(x))

    return probe


@dataclass(frozen=True)
class Source:
    """The functions of a standardised scipy law, whichever kind of object it came from."""

    logpdf: Callable[[Floats], Floats]
    sf: Callable[[Floats], Floats]
    isf: Callable[[Floats], Floats]
    support: tuple[float, float]

    @cached_property
    def table(self) -> Table:
        """The law as computed from the density."""
        hints = self.isf(np.concatenate([[0.25, 0.5, 0.75], _HINTS, 1 - _HINTS]))
        if not np.isfinite(hints[:3]).all():
            raise AccuracyError(f"scipy gives no quartiles for this law, got {hints[:3]}")
        axis = Axis(*self.support, median=hints[1], spread=(hints[0] - hints[2]) / 2)
        return Table(self.logpdf, axis, hints[np.isfinite(hints)])


class Continuous(Law):
    """The law of `loc + scale * source`. PELVE sees the source alone, so it loses no digit."""

    def __init__(self, source: Source, loc: float = 0.0, scale: float = 1.0) -> None:
        self.source, self.loc, self.scale = source, loc, scale

    @property
    def table(self) -> Table:
        """The standardised law."""
        return self.source.table

    def quantile(self, level: Floats) -> Floats:
        # scipy's own value is the one users know. Keep it wherever the density confirms it.
        own = self.source.isf(level)
        try:
            checked = self.table.quantile(level)
        except AccuracyError:
            if not np.allclose(self.source.sf(own), level, rtol=1e-10, atol=0):
                raise
            checked = own
        agrees = np.isclose(own, checked, rtol=1e-11, atol=1e-13 * (level == 0.5))
        return self.loc + self.scale * np.where(agrees, own, checked)

    def survival(self, x: Floats) -> Floats:
        return self.table.survival((x - self.loc) / self.scale)

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        return self.loc + self.scale * self.table.shortfall(level, order)

    def gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        return self.scale * self.table.gap(es_level, var_level, order)

    def average(self, lower: Floats, upper: Floats) -> Floats:
        return self.loc + self.scale * self.table.average(lower, upper)

    def pelve(self, level: Floats, order: int = 1) -> Floats:
        return self.table.pelve(level, order)

    def dual_pelve(self, level: Floats) -> Floats:
        return self.table.dual_pelve(level)
