"""The test laws and the simulated samples of notebook 08."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import stats

_BATCH = 10**6  # simulated values held at once


def uniform_below(tail: Any, mass: float) -> Any:
    """A law that is uniform from 0 to 1, and with probability `mass` follows `tail` above 1."""

    class Spliced(stats.rv_continuous):
        def _logpdf(self, x: NDArray) -> NDArray:
            return np.where(x < 1, np.log1p(-mass), np.log(mass) + tail.logpdf(x))

        def _sf(self, x: NDArray) -> NDArray:
            return np.where(x < 1, 1 - (1 - mass) * x, mass * tail.sf(x))

        def _isf(self, level: NDArray) -> NDArray:
            return np.where(level > mass, (1 - level) / (1 - mass), tail.isf(level / mass))

    return Spliced(a=0, b=tail.support()[1], name="spliced")()


def draw(law: Any, *, size: int, samples: int, rng: np.random.Generator) -> Iterator[pd.DataFrame]:
    """Independent samples of a scipy law, one in each column, a few hundred at a time."""
    step = max(1, _BATCH // size)
    for start in range(0, samples, step):
        columns = range(start, min(start + step, samples))
        values = law.rvs((len(columns), size), random_state=rng)
        yield pd.DataFrame(values.T, columns=columns, copy=False)


def clustered_normal(
    persistence: float, *, size: int, samples: int, rng: np.random.Generator
) -> pd.DataFrame:
    """Series of uncorrelated standard normal values whose large moves come in clusters.

    Each column is a stationary Gaussian AR(1) series whose signs are drawn afresh.
    """
    series = rng.standard_normal((size, samples))
    for day in range(1, size):
        series[day] = persistence * series[day - 1] + np.sqrt(1 - persistence**2) * series[day]
    return pd.DataFrame(series * rng.choice([-1, 1], series.shape))
