"""Assa, Lin and Wang, §4: their example curves, and second routes to their solutions."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from scipy import stats
from scipy.integrate import cumulative_simpson

from pelve._checks import Floats
from pelve.study import style
from pelve.study.papers.assa_basics import FormulaLaw

Function = Callable[[Floats], Floats]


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


def wavy_uniform(amplitude: float, zeta: float, sigma: float) -> FormulaLaw:
    """VaR at level y is 1 - y + amplitude y^ζ sin(-σ log y), whatever the constants."""
    s = complex(zeta, -sigma)
    return FormulaLaw(
        lambda y: 1 - y + amplitude * (y**s).imag,
        lambda y: y - y**2 / 2 + amplitude * (y ** (s + 1) / (s + 1)).imag,
        -1.0,
    )


def area(f: Function, levels: Floats) -> Floats:
    """The integral of f from 0 to each level, from values of f alone.

    Gauss's rule on 20,000 panels. Levels below 1e-30 are left out, which is harmless for
    tail shapes up to about 1/2.
    """
    edges = np.union1d(np.geomspace(1e-30, 1, 20_000), levels)
    nodes, weights = np.polynomial.legendre.leggauss(4)
    half = np.diff(edges) / 2
    panels = half * (f(edges[:-1, None] + half[:, None] * (1 + nodes)) @ weights)
    return np.append(0.0, np.cumsum(panels))[np.searchsorted(edges, levels)]


def residual(f: Function, z: Function, levels: Floats) -> float:
    """The largest difference between the two sides of equation (3)."""
    return float(np.abs(area(f, levels) - levels * f(z(levels) * levels)).max())


def literal_steps(z: Function, start: Function, steps: int) -> list[tuple[Floats, Floats]]:
    """Step 5 of §4.5 by Simpson's rule: levels and values of f₀, f₁, ..., each descending.

    The formula's exponentials are ratios of u. With y = u(w) it reads
    y fₙ(w) = aₙ₋₁ fₙ₋₁(aₙ) - ∫ fₙ₋₁ from y to aₙ₋₁.
    """
    y = np.linspace(1, z(np.ones(1))[0], 401)
    pieces = [(y, start(y))]
    for _ in range(steps):
        y, f = pieces[-1]
        pieces.append((y * z(y), (y[0] * f[-1] - cumulative_simpson(f, x=-y, initial=0)) / y))
    return pieces


def nearest(target: Floats, shape: Floats) -> Floats:
    """The function λ shape + b that is nearest to the target in least squares."""
    slope, intercept = np.polyfit(shape, target, 1)
    return slope * shape + intercept


def validation_figure(example: Example, law: Any, levels: Floats, known: Floats) -> Figure:
    """Figures 8 to 11: the solution beside the known one, and both sides of equation (3)."""
    fig, (left, right) = style.figure(1, 2, xlabel="level y")
    solid = {"color": style.COLORS["calibrated"], "linewidth": 3}
    dashed = {"color": "black", "linestyle": "--", "linewidth": 1.2}
    left.plot(levels, law.isf(levels), label="method of steps", **solid)
    left.plot(levels, known, label=example.formula, **dashed)
    left.set(ylabel="f(y), the VaR at level y", title=f"z(y) = {example.name}")
    right.plot(levels, area(law.isf, levels), label="integral of f from 0 to y", **solid)
    right.plot(levels, levels * law.isf(example.z(levels) * levels), label="y f(z(y) y)", **dashed)
    right.set(ylabel="level × loss", title="The two sides of equation (3)")
    left.legend()
    right.legend()
    return fig
