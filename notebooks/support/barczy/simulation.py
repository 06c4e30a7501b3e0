"""The test laws and the simulated samples of notebook 08."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import special, stats

_BATCH = 10**6  # simulated values held at once


@cache
def pareto_excess(shape: float, mass: float) -> Any:
    """Uniform up to 1, and with probability `mass` above it by a generalized Pareto amount."""

    class Spliced(stats.rv_continuous):
        def _logpdf(self, x: NDArray) -> NDArray:
            fall = special.xlog1py(1 + 1 / shape, shape * (x - 1)) if shape else x - 1
            return np.where(x < 1, np.log1p(-mass), np.log(mass) - fall)

        def _sf(self, x: NDArray) -> NDArray:
            return np.where(x < 1, 1 - (1 - mass) * x, mass * special.inv_boxcox(1 - x, -shape))

        def _isf(self, level: NDArray) -> NDArray:
            above = 1 - special.boxcox(level / mass, -shape)
            return np.where(level > mass, (1 - level) / (1 - mass), above)

    return Spliced(a=0, b=1 - 1 / shape if shape < 0 else np.inf, name="spliced")()


def draw(generate: Callable[..., NDArray], *, size: int, samples: int) -> Iterator[pd.DataFrame]:
    """Samples from a generator's method, one in each column, a few hundred at a time."""
    step = max(1, _BATCH // size)
    for start in range(0, samples, step):
        columns = range(start, min(start + step, samples))
        values = generate((len(columns), size))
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
