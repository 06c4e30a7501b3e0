"""Assa, Lin and Wang, §3: the formulas as printed, checks of its statements, and its plots.

`printed` and `pelve_by_quadrature` share no code with the library, which they check.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement, pairwise
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from scipy import stats
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import boxcox

import pelve as pv
from pelve._checks import Floats
from pelve.study import style

Line = tuple[float, float, float]  # where it starts, a and b of a ε + b


def shape(pelve: float) -> float:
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
    xi = shape(c1)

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
    xi, t1 = shape(pelves[0]), pelves[0] * levels[0]
    return -(t1 ** (-xi - 1)) * (levels[1] - t1) + boxcox(t1, -xi)


def remark_bound(e1: float, c1: float, e2: float) -> float:
    """The bound on c₂ in Remark 1, as printed."""
    xi, t1 = shape(c1), c1 * e1
    return t1 * (e1**-xi - t1**-xi) / (e2**-xi - t1**-xi)


def pelve_by_quadrature(law: Any, levels: Sequence[float] | Floats) -> Floats:
    """PELVE from a law's `isf` and `knots` alone, by scipy's quadrature and root search."""

    def area(low: float, high: float) -> float:
        return quad(law.isf, low, high, epsabs=0, epsrel=1e-11, full_output=True)[0]

    edges = np.unique([0.0, *law.knots, 1.0])
    areas = np.cumsum([0.0, *(area(low, high) for low, high in pairwise(edges))])

    def excess(level: float, var: float) -> float:
        i = np.searchsorted(edges, level) - 1
        return (areas[i] + area(edges[i], level)) / level - var

    def one(level: float) -> float:
        var = law.isf(level)
        if law.isf(level * 1e-9) == var:
            return 1.0
        if excess(1.0, var) >= 0:
            return 1 / level if excess(1.0, var) < 1e-9 * excess(level, var) else np.inf
        return brentq(excess, level, 1.0, args=(var,), xtol=1e-16, rtol=1e-13) / level

    return np.array([one(level) for level in levels])


def gap(values: Any, reference: Any) -> float:
    """The largest relative difference."""
    return float(np.max(np.abs(np.asarray(values) / np.asarray(reference) - 1)))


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


def flat_share(law: Any, end: float) -> float:
    """The share of the levels up to `end` on which VaR is constant."""
    edges = np.unique([end * 1e-9, *(knot for knot in law.knots if knot < end), end])
    values = np.array([law.isf(edge) for edge in edges])
    flat = np.isclose(values[:-1], values[1:], rtol=1e-12, atol=0)
    return float(np.diff(edges) @ flat / end)


def is_continuous_and_falling(law: Printed, end: float) -> bool:
    """Whether the pieces meet at the knots, and none rises."""
    values = [law.isf(level) for level in np.linspace(end / 1000, end, 1000)]
    jumps = [law.isf(knot) - law.isf(np.nextafter(knot, 0)) for knot in law.knots]
    return bool(max(np.diff(values).max(), np.abs(jumps).max()) <= 1e-10 * np.abs(values).max())


def appendix_checks(seed: int) -> pd.DataFrame:
    """The quantities of Lemma 1 and Propositions 6 and 7, for laws with and without atoms."""
    laws = {
        "normal": stats.norm(),
        "t(3)": stats.t(3),
        "Poisson(3)": stats.poisson(3),
        "Bernoulli(0.2)": stats.bernoulli(0.2),
        "200 lognormal draws": np.random.default_rng(seed).lognormal(size=200),
    }
    rows, first, levels = {}, 0.04, [0.06, 0.15]
    for name, x in laws.items():
        var, pelves = pv.value_at_risk(x, [first, *levels]), pv.pelve(x, [first, *levels])
        var, pelves = np.asarray(var), np.asarray(pelves)
        for i, level in enumerate(levels, 1):
            low, high = pv.pelve_bounds(x, level, given=first)
            least = max(1, pelves[0] * first / level)
            rows[name, level] = (var[i] == var[0], least, low, pelves[i], high)
    columns = ["same VaR", "least", "low", "PELVE", "high"]
    index = pd.MultiIndex.from_tuples(rows, names=["law", "ε₂"])
    return pd.DataFrame(list(rows.values()), index=index, columns=columns)


def random_points(rng: np.random.Generator, count: int) -> tuple[Floats, Floats]:
    """Admissible points, boundary included: ties of c ε, and a leading c = 1 one time in five."""
    levels = np.sort(10 ** rng.uniform(-4, -0.7, count))
    pelves = rng.uniform(1.2, 8, count)
    pelves[0] = 1 if rng.random() < 0.2 else pelves[0]
    return levels, np.minimum(np.maximum.accumulate(levels * pelves), 1) / levels


def plot_admissible(ax: Axes, e1: float, e2: float) -> None:
    """Figure 4: the five cases in the plane of (c₁, c₂)."""
    ratio, right, top, colors = e2 / e1, 1 / e1, 1 / e2, style.PALETTE
    ax.plot(1, 1, "o", color=colors[6], markersize=8, zorder=5, label="Case 1")
    ax.plot([1, 1], [1, top], color=colors[2], linewidth=3, label="Case 2")
    ax.plot([ratio, right], [1, top], color=colors[1], linewidth=3, label="Case 3")
    ax.fill([1, ratio, ratio, 1], [1, 1, top, top], color=colors[5], alpha=0.45, label="Case 4")
    ax.fill([ratio, right, ratio], [1, top, top], color=colors[3], alpha=0.45, label="Case 5")
    ax.plot([1, ratio], [1, 1], ":", color=colors[4], linewidth=3, label="in Δ, but impossible")
    ax.set_xticks([1, ratio, right], ["1", f"$ε_2/ε_1$ = {ratio:g}", f"$1/ε_1$ = {right:g}"])
    ax.set_yticks([1, top], ["1", f"$1/ε_2$ = {top:g}"])
    ax.legend(loc="lower right")


def plot_quantiles(ax: Axes, law: Any, levels: Any, pelves: Any, **line: Any) -> None:
    """A quantile function where it matters, with each constraint as a bar from ε to c ε."""
    levels, reaches = np.asarray(levels), np.multiply(levels, pelves)
    grid = np.linspace(levels[0] / 4, reaches[-1], 400)
    grid = np.union1d(grid, [knot for knot in law.knots if grid[0] < knot < grid[-1]])
    line = {"color": style.COLORS["calibrated"], "label": "VaR"} | line
    ax.plot(grid, [law.isf(level) for level in grid], **line)
    var = [law.isf(level) for level in levels]
    ax.hlines(var, levels, reaches, color=style.COLORS["reference"], linestyle=":", linewidth=1)
    ax.plot(levels, var, "o", color=style.COLORS["var"], label="VaR at $ε_i$")
    es = pv.expected_shortfall(law, np.minimum(reaches, 1))
    ax.plot(reaches, es, "s", color=style.COLORS["es"], label="ES at $c_i ε_i$")
    ax.set_xlim(left=0)
