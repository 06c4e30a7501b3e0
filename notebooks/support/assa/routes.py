"""Second routes to the numbers. They share no code with the library, which they check."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

import mpmath as mp
import numpy as np
from scipy.integrate import cumulative_simpson, quad
from scipy.optimize import brentq

from pelve._checks import Floats
from support.assa.models import Function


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
