"""Assa, Lin and Wang, §2 and §5: their example laws, and second routes to their numbers."""

import re
from collections.abc import Callable
from typing import Any

import mpmath as mp
import numpy as np
import pandas as pd

from pelve._checks import Floats
from pelve._laws.calibrated import CalibratedLaw

CANTOR_POWER = np.log(2) / np.log(3)
TABLE_3 = pd.DataFrame(  # as printed
    [
        [2.6884, 2.9167, 2.7944, 2.7290, 4.0000, 3.3750],
        [2.6909, 2.9077, 2.7920, 2.7287, 4.0000, 3.3750],
    ],
    index=[1e-10, 1e-11],
    columns=["N", "LN(1)", "LN(0.5)", "LN(0.2)", "t(2)", "t(3)"],
)


class FormulaLaw(CalibratedLaw):
    """A bounded law, from formulas for VaR and for its integral from level 0."""

    def __init__(
        self, var: Callable[[Floats], Floats], integral: Callable[[Floats], Floats], shape: float
    ) -> None:
        super().__init__(knots=np.empty(0), pinned_level=1.0, tail_shape=shape)
        self._formulas = var, integral

    def _quantile(self, level: Floats) -> Floats:
        return self._formulas[0](level)

    def _integral(self, level: Floats) -> Floats:
        return self._formulas[1](level)


def two_peaks_density(x: Floats) -> Floats:
    """Example 4's density: two triangles, with peaks at -1 and 1."""
    return np.maximum(1 - np.abs(np.abs(x) - 1), 0) / 2


def two_peaks() -> FormulaLaw:
    """Example 4's law, which is symmetric about 0."""

    def var(level: Floats) -> Floats:
        t = np.minimum(level, 1 - level)
        return np.sign(0.5 - level) * np.where(t < 0.25, 2 - 2 * t**0.5, (2 - 4 * t) ** 0.5)

    def integral(level: Floats) -> Floats:
        t = np.minimum(level, 1 - level)
        return np.where(t < 0.25, 2 * t - 4 / 3 * t**1.5, 0.5 - (2 - 4 * t) ** 1.5 / 6)

    return FormulaLaw(var, integral, -0.5)


def cantor(x: Floats) -> tuple[Floats, Floats]:
    """The Cantor function and its integral from 0, one ternary digit at a time."""
    value, area = np.zeros_like(x), np.zeros_like(x)
    height, width = np.ones_like(x), 1.0  # of the copy of the staircase that x lies in
    for _ in range(60):
        digit = np.minimum(np.floor(3 * x), 2)
        area += height * width * np.where(digit > 0, 1 / 12 + (x - 1 / 3) / 2, 0)
        value += height * (digit > 0) / 2
        x, height, width = 3 * x - digit, height * (digit != 1) / 2, width / 3
    return value, area


def cantor_law() -> FormulaLaw:
    """Example 5's law: VaR at level y is -cantor(y) - y^(log 2 / log 3)."""
    p = CANTOR_POWER
    return FormulaLaw(
        lambda y: -cantor(y)[0] - y**p, lambda y: -cantor(y)[1] - y ** (p + 1) / (p + 1), -p
    )


def precise_pelve(law: Any, level: float) -> float:
    """PELVE of a frozen normal, lognormal or t law, from closed forms in 40-digit arithmetic.

    It shares no code with the library. scipy only supplies the points where searches start.
    """
    name, s = law.dist.name, mp.mpf(law.args[0] if law.args else 0)

    # For x = the loss, or its standardised logarithm: the loss, P(beyond x), E[loss; beyond x].
    def tail(x: Any) -> tuple[Any, Any, Any]:
        if name == "norm":
            return x, mp.ncdf(-x), mp.npdf(x)
        if name == "lognorm":
            return mp.exp(s * x), mp.ncdf(-x), mp.exp(s**2 / 2) * mp.ncdf(s - x)
        if name == "t":
            u = s / (s + x**2)
            part = mp.sqrt(s) * u ** ((s - 1) / 2) / ((s - 1) * mp.beta(s / 2, 0.5))
            return x, mp.betainc(s / 2, 0.5, 0, u, regularized=True) / 2, part
        raise ValueError(f"law must be norm, lognorm or t, got {name}")

    def root(function: Callable[[Any], Any], near: float) -> Any:
        start = np.log(law.isf(near)) / float(s) if name == "lognorm" else law.isf(near)
        return mp.findroot(function, (start, start * 1.0001))

    with mp.workdps(40):
        var = tail(root(lambda x: mp.log(tail(x)[1] / level), level))[0]
        x = root(lambda x: mp.log(tail(x)[2] / tail(x)[1] / var), 3 * level)
        return float(tail(x)[1] / level)


def inverse_hazard(law: Any, x: Floats) -> Floats:
    """Survival function over density."""
    return np.exp(law.logsf(x) - law.logpdf(x))


def mills(x: Floats, derivative: int) -> Floats:
    """A derivative of the normal law's inverse hazard rate, by mpmath's finite differences."""
    return np.array([float(mp.diff(lambda t: mp.ncdf(-t) / mp.npdf(t), t, derivative)) for t in x])


def trend(values: Any) -> str:
    """How a sequence moves. Steps below 1e-9 of its size count as none."""
    steps = np.diff(values) / np.abs(values).max()
    up, down = bool((steps > 1e-9).any()), bool((steps < -1e-9).any())
    return [["constant", "decreasing"], ["increasing", "not monotone"]][up][down]


def bend(x: Floats, values: Floats) -> str:
    """The shape of a curve, from the slopes of its chords."""
    order = np.argsort(x)
    slopes = np.diff(values[order]) / np.diff(x[order])
    shapes = {"constant": "linear", "increasing": "convex", "decreasing": "concave"}
    return shapes.get(trend(slopes), "neither")


def miss(computed: Any, expected: Any) -> float:
    """The largest relative difference."""
    return float(np.max(np.abs(np.divide(computed, expected) - 1)))


def slug(name: str) -> str:
    """A law's name as part of a claim's id: "LN(0.2)" becomes "ln-0.2"."""
    return re.sub(r"[( ]", "-", name.lower().replace("-", "minus-")).rstrip(")")
