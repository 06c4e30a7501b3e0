"""The paper's words, such as convex, flat and close, as things to compute."""

import re
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from scipy.optimize import linprog

import pelve as pv
from pelve._checks import Floats
from support.assa.formulas import Printed


def slug(name: str) -> str:
    """A law's name as part of a claim's id: "LN(0.2)" becomes "ln-0.2"."""
    return re.sub(r"[( ]", "-", name.lower().replace("-", "minus-")).rstrip(")")


def miss(computed: Any, expected: Any) -> float:
    """The largest relative difference."""
    return float(np.max(np.abs(np.divide(computed, expected) - 1)))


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


def nearest(target: Floats, shape: Floats) -> Floats:
    """The function λ shape + b whose largest distance from the target is least."""
    line = np.column_stack([shape, np.ones_like(shape)])
    rows = np.column_stack([np.vstack([line, -line]), np.full(2 * shape.size, -1)])
    best = linprog([0, 0, 1], rows, np.append(target, -target), bounds=(None, None))
    return line @ best.x[:2]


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
