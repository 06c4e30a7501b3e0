"""The paper's formulas, written without the library so that each can check the other."""

from fractions import Fraction
from math import comb, exp, floor, inf, pi, sqrt

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.special import ndtr, ndtri


def uniform_pelve(order: int) -> float:
    """Example 4.1: n + 1."""
    return order + 1.0


def exponential_pelve(order: int) -> float:
    """Example 4.2: e to the n-th harmonic number."""
    return exp(sum(1 / k for k in range(1, order + 1)))


def pareto_pelve(order: int, alpha: float) -> float:
    """Example 4.4, for a tail index above 1. The sum alternates, so it is taken in fractions."""
    if alpha <= 1:
        raise ValueError(f"the tail index must exceed 1 for a finite mean, got {alpha}")
    terms = (comb(order - 1, j) * (-1) ** j / (j + 1 - 1 / Fraction(alpha)) for j in range(order))
    return float(order * sum(terms)) ** alpha


def excess_pelve2(kappa: float) -> float:
    """Proposition 5.8: PELVE_2 in a generalized Pareto tail of shape `kappa`."""
    if kappa >= 1:
        raise ValueError(f"the shape must be below 1 for a finite mean, got {kappa}")
    return (2 / ((1 - kappa) * (2 - kappa))) ** (1 / kappa) if kappa else exp(1.5)


def normal_pelve2(level: float) -> float:
    """The root of equation 4.1, or inf if it has none."""

    def excess(t: float) -> float:
        return ndtr(sqrt(2) * ndtri(t)) / (sqrt(pi) * t**2) + ndtri(level)

    return brentq(excess, level, 1, xtol=1e-14 * level) / level if excess(1) <= 0 else inf


def empirical_shortfall2(sample: ArrayLike, level: float) -> float:
    """The weighted sum of order statistics in equations 7.1 and 7.2."""
    ordered, p = np.sort(sample), 1 - level
    m = len(ordered)
    if p >= (m - 1) / m:
        return float(ordered[-1])
    first = floor(m * p) + 1
    i = np.arange(first + 1, m + 1)
    weights = np.append((first / m - p) ** 2, (i / m - p) ** 2 - ((i - 1) / m - p) ** 2)
    return float(weights @ ordered[first - 1 :] / (1 - p) ** 2)


def limit_variance_exponential(level: float) -> float:
    """Sample size times the variance of the PELVE estimate, in the limit, for level < 1/e."""
    return (exp(2) - 2 * exp(1)) / level
