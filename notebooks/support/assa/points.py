"""Side checks of §3 and Appendix A: counting cases, the bounds on a second point, random points."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, pairwise

import numpy as np
import pandas as pd
from scipy import stats

import pelve as pv


def cases_of(e1: int, t1: int, e2: int, t2: int) -> list[int]:
    """The cases of §3.2 whose conditions hold, for levels and t = c ε on a whole-number grid."""
    conditions = {
        1: t2 == e2 and t1 == e1,
        2: t1 == e1 and t2 > e2,
        3: t1 > e2 and t2 == t1,
        4: e1 < t1 <= e2 < t2,
        5: e2 < t1 < t2,
    }
    return [number for number, holds in conditions.items() if holds]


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
        if list(flat) == sorted(flat, reverse=True):  # c = 1 at the first points only
            passed = tuple(sum(t > e for e in levels) for t in reaches)
            kinds.add((flat, passed, tuple(a == b for a, b in pairwise(reaches))))
    return len(kinds)


def appendix_table(first: float, seconds: Sequence[float], seed: int) -> pd.DataFrame:
    """The quantities of Lemma 1 and Propositions 6 and 7, for laws with and without atoms."""
    laws = {
        "normal": stats.norm(),
        "t(3)": stats.t(3),
        "Poisson(3)": stats.poisson(3),
        "Bernoulli(0.2)": stats.bernoulli(0.2),
        "200 lognormal draws": np.random.default_rng(seed).lognormal(size=200),
    }
    rows, levels = {}, [first, *seconds]
    for name, x in laws.items():
        var, pelves = np.asarray(pv.value_at_risk(x, levels)), np.asarray(pv.pelve(x, levels))
        for i, level in enumerate(seconds, 1):
            low, high = pv.pelve_bounds(x, level, given=first)
            least = max(1, pelves[0] * first / level)
            rows[name, level] = (var[i] == var[0], least, low, pelves[i], high)
    columns = ["same VaR", "least", "low", "PELVE", "high"]
    index = pd.MultiIndex.from_tuples(rows, names=["law", "ε₂"])
    return pd.DataFrame(list(rows.values()), index=index, columns=columns)


def random_points(rng: np.random.Generator, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Admissible points, boundary included: ties of c ε, and a leading c = 1 one time in five."""
    levels = np.sort(10 ** rng.uniform(-4, -0.7, count))
    pelves = rng.uniform(1.2, 8, count)
    pelves[0] = 1 if rng.random() < 0.2 else pelves[0]
    return levels, np.minimum(np.maximum.accumulate(levels * pelves), 1) / levels
