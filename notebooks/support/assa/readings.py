"""The paper's words, such as convex, flat and close, as things to compute."""

import re
from typing import Any

import numpy as np
from scipy.optimize import linprog


def slug(name: str) -> str:
    """A law's name as part of a claim's id: "LN(0.2)" becomes "ln-0.2"."""
    return re.sub(r"[( ]", "-", name.lower().replace("-", "minus-")).rstrip(")")


def relative_error(computed: Any, expected: Any) -> float:
    """The largest relative difference."""
    return float(np.max(np.abs(np.divide(computed, expected) - 1)))


def share_rising(values: Any) -> float:
    """The share of a sequence's steps that rise by more than 1e-9 of its size."""
    return float(np.mean(np.diff(values) > 1e-9 * np.abs(values).max()))


def trend(values: Any) -> str:
    """How a sequence moves."""
    rises, falls = share_rising(values), share_rising(-values)
    if rises and falls:
        return "not monotone"
    if rises:
        return "increasing"
    return "decreasing" if falls else "constant"


def slopes(x: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The slopes of a curve's chords, from left to right."""
    order = np.argsort(x)
    return np.diff(values[order]) / np.diff(x[order])


def convexity(x: np.ndarray, values: np.ndarray) -> str:
    """Whether a curve is linear, convex, concave or neither."""
    shapes = {"constant": "linear", "increasing": "convex", "decreasing": "concave"}
    return shapes.get(trend(slopes(x, values)), "neither")


def flat_share(law: Any, end: float) -> float:
    """The share of the levels up to `end` on which VaR is constant."""
    edges = np.unique([end * 1e-9, *(knot for knot in law.knots if knot < end), end])
    values = np.array([law.isf(edge) for edge in edges])
    flat = np.isclose(values[:-1], values[1:], rtol=1e-12, atol=0)
    return float(np.diff(edges) @ flat / end)


def is_continuous_and_falling(law: Any) -> bool:
    """Whether the pieces of a quantile function meet at its knots, and none rises."""
    values = [law.isf(level) for level in np.linspace(0.001, 1, 1000)]
    jumps = [law.isf(knot) - law.isf(np.nextafter(knot, 0)) for knot in law.knots]
    return bool(max(np.diff(values).max(), np.abs(jumps).max()) <= 1e-10 * np.abs(values).max())


def nearest(target: np.ndarray, shape: np.ndarray) -> np.ndarray:
    """The function λ shape + b whose largest distance from the target is least."""
    line = np.column_stack([shape, np.ones_like(shape)])
    rows = np.column_stack([np.vstack([line, -line]), np.full(2 * shape.size, -1)])
    best = linprog([0, 0, 1], rows, np.append(target, -target), bounds=(None, None))
    return line @ best.x[:2]


def share_of_range(values: np.ndarray, known: np.ndarray) -> float:
    """The largest distance between two curves, as a share of the second one's range."""
    return float(np.abs(values - known).max() / np.ptp(known))
