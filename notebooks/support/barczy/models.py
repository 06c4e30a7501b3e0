"""Laws and simulated samples for §5 and §7 of the paper."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from scipy import signal, stats

from pelve._checks import Floats, as_count, as_level

_BATCH = 10**6  # simulated values held at once


def pareto_excess(kappa: float, tail_mass: float) -> Any:
    """A law that is uniform below 1, and exceeds 1 by a generalized Pareto amount.

    The excess has shape `kappa` and scale 1, and occurs with probability `tail_mass`.
    """
    mass, excess = as_level(tail_mass, "tail_mass"), stats.genpareto(kappa, loc=1)

    class Spliced(stats.rv_continuous):
        def _pdf(self, x: Floats) -> Floats:
            return np.where(x < 1, 1 - mass, mass * excess.pdf(x))

        def _logpdf(self, x: Floats) -> Floats:
            return np.where(x < 1, np.log1p(-mass), np.log(mass) + excess.logpdf(x))

        def _sf(self, x: Floats) -> Floats:
            return np.where(x < 1, 1 - (1 - mass) * x, mass * excess.sf(x))

        def _cdf(self, x: Floats) -> Floats:
            return np.where(x < 1, (1 - mass) * x, 1 - mass * excess.sf(x))

        def _isf(self, level: Floats) -> Floats:
            body = (1 - level) / (1 - mass)
            return np.where(level > mass, body, excess.isf(np.minimum(level / mass, 1)))

        def _ppf(self, p: Floats) -> Floats:
            return np.where(p < 1 - mass, p / (1 - mass), self._isf(1 - p))

    return Spliced(a=0, b=excess.support()[1], name="pareto_excess")()


def draw(law: Any, *, size: int, samples: int, rng: np.random.Generator) -> Iterator[pd.DataFrame]:
    """Independent samples of a scipy law, one in each column, a few hundred at a time."""
    size, samples = as_count(size, "size"), as_count(samples, "samples", least=2)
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
    rho = as_level(persistence, "persistence", zero=True)
    shocks = rng.standard_normal((size, samples))
    shocks[1:] *= np.sqrt(1 - rho**2)
    series = signal.lfilter([1], [1, -rho], shocks, axis=0)
    return pd.DataFrame(series * rng.choice([-1, 1], series.shape))
