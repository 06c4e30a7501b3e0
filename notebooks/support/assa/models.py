"""The example laws and curves of §2, §4 and §5."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from pelve._checks import Floats
from pelve._laws.calibrated import CalibratedLaw

Function = Callable[[Floats], Floats]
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


def wavy_uniform(amplitude: float, zeta: float, sigma: float) -> FormulaLaw:
    """VaR at level y is 1 - y + amplitude y^ζ sin(-σ log y), whatever the constants."""
    s = complex(zeta, -sigma)
    return FormulaLaw(
        lambda y: 1 - y + amplitude * (y**s).imag,
        lambda y: y - y**2 / 2 + amplitude * (y ** (s + 1) / (s + 1)).imag,
        -1.0,
    )


class Example(NamedTuple):
    """A curve z = 1 / dual PELVE, and a quantile function f that is known to have it."""

    name: str
    z: Function
    formula: str
    f: Function


# By the number of the paper's figure.
EXAMPLES = {
    8: Example("1/2", lambda y: np.full_like(y, 0.5), "1 − y", lambda y: 1 - y),
    9: Example("1/e", lambda y: np.full_like(y, 1 / np.e), "−log y", lambda y: -np.log(y)),
    10: Example(
        "0.9¹⁰", lambda y: np.full_like(y, 0.9**10), "10 (y^−0.1 − 1)", lambda y: 10 * (y**-0.1 - 1)
    ),
    11: Example(
        "log(y / (1 − exp(−y))) / y",
        lambda y: np.log(y / -np.expm1(-y)) / y,
        "λ exp(−y) + b",
        lambda y: np.exp(-y),
    ),
}


def normal_dual(y: Floats) -> Floats:
    """The dual PELVE of a normal law, from the closed form of its ES."""
    return y / stats.norm.sf(stats.norm.pdf(stats.norm.isf(y)) / y)


def t2_dual(y: Floats) -> Floats:
    """The dual PELVE of t(2): its PELVE at the matching level w is 4 (1 - w)."""
    return 2 + 2 * np.sqrt(1 - y)


KNOWN_CURVES = {"normal": (stats.norm(), normal_dual), "t(2)": (stats.t(2), t2_dual)}
