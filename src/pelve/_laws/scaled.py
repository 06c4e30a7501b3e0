"""A law that is moved and stretched."""

from pelve._checks import Floats
from pelve._laws.base import Law


class Scaled(Law):
    """The law of `loc + scale * standard`. PELVE sees `standard` alone, so it loses no digit."""

    def __init__(self, law: Law, loc: float = 0.0, scale: float = 1.0) -> None:
        self._standard = law.standard
        self.loc, self.scale = loc + scale * law.loc, scale * law.scale

    @property
    def standard(self) -> Law:
        return self._standard

    def quantile(self, level: Floats) -> Floats:
        return self.restore(self.standard.quantile(level))

    def survival(self, x: Floats) -> Floats:
        return self.standard.survival(self.standardise(x))

    def at_least(self, x: Floats) -> Floats:
        return self.standard.at_least(self.standardise(x))

    def shortfall(self, level: Floats, order: int = 1) -> Floats:
        return self.restore(self.standard.shortfall(level, order))

    def gap(self, es_level: Floats, var_level: Floats, order: int = 1) -> Floats:
        return self.scale * self.standard.gap(es_level, var_level, order)

    def average(self, lower: Floats, upper: Floats) -> Floats:
        return self.restore(self.standard.average(lower, upper))

    def pelve(self, level: Floats, order: int = 1) -> Floats:
        return self.standard.pelve(level, order)

    def dual_pelve(self, level: Floats) -> Floats:
        return self.standard.dual_pelve(level)
