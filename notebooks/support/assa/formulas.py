"""§3 as printed: its cases and its quantile functions, written apart from the library."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement, pairwise

import numpy as np
from scipy.optimize import brentq
from scipy.special import boxcox

Line = tuple[float, float, float]  # where it starts, a and b of a ε + b


def _shape(pelve: float) -> float:
    """The ξ with (1 - ξ)^(-1/ξ) = c."""
    return brentq(lambda xi: np.log1p(-xi) / xi + np.log(pelve), -1e6, 1 - 1e-12, xtol=1e-15)


@dataclass(frozen=True)
class Printed:
    """The paper's G: a tail, then lines, the last of which runs on."""

    tail: Callable[[float], float]
    lines: tuple[Line, ...]

    @property
    def knots(self) -> list[float]:
        return [start for start, _, _ in self.lines]

    def isf(self, level: float) -> float:
        for start, a, b in reversed(self.lines):
            if level >= start:
                return a * level + b
        return self.tail(level)


def printed(levels: Sequence[float], pelves: Sequence[float]) -> Printed:
    """Theorem 1's G for the first two points, then the recursion of §3.3, without any check."""
    tail, lines = _two_points(levels[0], pelves[0], levels[1], pelves[1])
    for (e0, c0), (e, c) in pairwise(zip(levels[1:], pelves[1:], strict=True)):
        _, a0, b0 = lines[-1]
        a = a0 * (e**2 + (c0 * e0) ** 2 - 2 * c0 * e0**2) / (c * e - e) ** 2
        lines.append((e, a, a0 * e + b0 - a * e))
    return Printed(tail, tuple(lines))


def _two_points(
    e1: float, c1: float, e2: float, c2: float
) -> tuple[Callable[[float], float], list[Line]]:
    t1, t2 = c1 * e1, c2 * e2
    if c2 == 1:
        return lambda _: 1.0, [(e2, 0.0, 1.0)]
    if c1 == 1:  # with the two free constants 1 and 0
        a1, a2 = -1 / (e2 - e1), -(e1 + e2) / (t2 - e2) ** 2
        return lambda _: 1.0, [(e1, a1, 1 - a1 * e1), (e2, a2, -a2 * e2)]
    xi = _shape(c1)

    def k(level: float) -> float:
        return -boxcox(level, -xi)

    area = e1 * (k(e1) + 1) / (1 - xi)
    if t1 <= e2:
        a1 = -(t1 ** (-xi - 1))
        b1 = k(t1) - a1 * t1
        a2 = (a1 * (e2**2 - t1**2) + 2 * (k(t1) - k(e1)) * t1) / (t2 - e2) ** 2
        return k, [(t1, a1, b1), (e2, a2, a1 * e2 + b1 - a2 * e2)]
    if np.isclose(t1, t2, rtol=1e-12, atol=0):
        a = 2 * (k(e1) * e1 - area) / (t2 - e2) ** 2
        return k, [(e1, 0.0, k(e1)), (e2, a, k(e1) - a * e2)]
    a1 = (k(e1) * e1 - area) / ((e2 - e1) * (t1 - (e1 + e2) / 2))
    b1 = k(e1) - a1 * e1
    a2 = 2 * t1 * (a1 * e2 + b1 - k(e1)) / (t1 - t2) ** 2
    return k, [(e1, a1, b1), (e2, 0.0, a1 * e2 + b1), (t1, a2, a1 * e2 + b1 - a2 * t1)]


def displayed_intercept(levels: Sequence[float], pelves: Sequence[float]) -> float:
    """The b₂ of the three-point display in §3.3."""
    xi, t1 = _shape(pelves[0]), pelves[0] * levels[0]
    return -(t1 ** (-xi - 1)) * (levels[1] - t1) + boxcox(t1, -xi)


def remark_bound(e1: float, c1: float, e2: float) -> float:
    """The bound on c₂ in Remark 1, as printed: it is Proposition 7's times ε₂."""
    xi, t1 = _shape(c1), c1 * e1
    return t1 * (e1**-xi - t1**-xi) / (e2**-xi - t1**-xi)


def examples(e1: float, e2: float) -> dict[str, tuple[float, float]]:
    """A pair (c₁, c₂) well inside each case, for any two levels."""
    ratio, top = e2 / e1, 1 / e2
    return {
        "Case 1": (1.0, 1.0),
        "Case 2": (1.0, top**0.8),
        "Case 3": (ratio * top**0.5, top**0.5),
        "Case 4": (ratio**0.85, top**0.8),
        "Case 5": (ratio * top**0.3, top**0.8),
    }


def cases_of(e1: int, t1: int, e2: int, t2: int) -> list[int]:
    """The cases of §3.2 whose conditions hold, for levels and t = c ε on a whole-number grid."""
    conditions = [
        t2 == e2 and t1 == e1,
        t1 == e1 and t2 > e2,
        t1 > e2 and t2 == t1,
        e1 < t1 <= e2 < t2,
        e2 < t1 < t2,
    ]
    return [number for number, holds in enumerate(conditions, 1) if holds]


def grid_points(levels: Sequence[int], top: int) -> Iterator[tuple[int, ...]]:
    """Every t = c ε that rises with the level and has c >= 1, on a grid of `top` steps."""
    for reaches in combinations_with_replacement(range(1, top + 1), len(levels)):
        if all(t >= e for e, t in zip(levels, reaches, strict=True)):
            yield reaches


def count_cases(count: int) -> int:
    """How many cases the paper's way of dividing the admissible set gives for `count` points."""
    levels = [(count + 1) * (i + 1) for i in range(count)]
    kinds = set()
    for reaches in grid_points(levels, levels[-1] + count + 1):
        flat = tuple(t == e for e, t in zip(levels, reaches, strict=True))
        if list(flat) == sorted(flat, reverse=True):
            passed = tuple(sum(t > e for e in levels) for t in reaches)
            kinds.add((flat, passed, tuple(np.diff(reaches) == 0)))
    return len(kinds)
