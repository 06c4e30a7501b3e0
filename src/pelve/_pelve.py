"""PELVE and its dual."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from pelve._checks import Floats, as_count, as_levels, as_pandas
from pelve._inputs import Losses, Result, evaluate, labelled, sample_rows
from pelve._laws.base import Law
from pelve._laws.long_samples import LONG
from pelve._laws.steps import pelve_of_rows

_BLOCK = 2**20  # values of a table that are sorted at once


def pelve(x: Losses, level: ArrayLike, *, order: int = 1) -> Result:
    """The multiplier c for which ES at ``c * level`` holds the same capital as VaR at `level`.

    ``PELVE_n(level) = inf{c in [1, 1 / level] : ES_n(c * level) <= VaR(level)}``, n being `order`.
    It does not depend on location or scale. It is inf where even ES at level 1 exceeds VaR, and 1
    where VaR is the largest possible loss. An upper tail without a mean raises a ValueError.

    References
    ----------
    Li and Wang, PELVE: Probability equivalent level of VaR and ES, J. Econometrics 234.
    Barczy, Nedényi and Sütő (2023), Definition 1.6, for orders above 1.

    Examples
    --------
    >>> from scipy import stats
    >>> round(pv.pelve(stats.expon(), 0.01), 8)  # e, at every level up to 1/e
    2.71828183
    >>> pv.pelve(range(1, 101), [0.1, 0.6])
    array([2.1, inf])
    """
    x, levels, n = as_pandas(x), as_levels(level), as_count(order, "order")
    if isinstance(x, pd.DataFrame) and len(x) < LONG:  # many short columns go side by side
        samples = sample_rows(x, levels)
        count = 1 + len(samples) * max(len(x), levels.size) // _BLOCK
        blocks = np.array_split(samples, count)
        table = np.concatenate([pelve_of_rows(block, levels.ravel(), n) for block in blocks])
        return labelled(table, x, levels)

    def compute(law: Law, t: Floats) -> Floats:
        law.require_mean()
        return law.pelve(t, n)

    return evaluate(x, compute, levels)


def dual_pelve(x: Losses, level: ArrayLike) -> Result:
    """The divisor d for which VaR at ``level / d`` holds the same capital as ES at `level`.

    ``inf{d >= 1 : ES(level) <= VaR(level / d)}``. Unlike PELVE it is finite at every level.
    `level` may be 1. The loss must have a finite mean.

    References
    ----------
    Assa, Lin and Wang (2024), Definition 1.

    Examples
    --------
    >>> from scipy import stats
    >>> round(pv.dual_pelve(stats.uniform(), 0.8), 8)
    2.0
    """

    def compute(law: Law, t: Floats) -> Floats:
        law.require_mean()
        return law.dual_pelve(t)

    return evaluate(x, compute, as_levels(level, one=True))
