"""Scores of a whole forecast tail, from the law's ES of orders 1 and 2: no integral is left."""

from typing import Any

import numpy as np
import pandas as pd

from pelve._checks import Floats, as_level, as_pandas
from pelve._expectile import stop_loss
from pelve._inputs import as_law
from pelve._laws.base import Law
from pelve.scores._arrays import elementwise
from pelve.scores._construct import tail_score


def _tail(x: Any, level: float) -> tuple[Law, float, float]:
    """The law, the mean of its tail, and the mean of the larger of two draws from its tail."""
    if isinstance(as_pandas(x), pd.DataFrame):
        raise TypeError(f"x must be one forecast law, got a table of shape {x.shape}")
    law = as_law(x)
    first, second = (float(law.shortfall(np.array([level]), order)[0]) for order in (1, 2))
    if not np.isfinite(first + second):
        raise ValueError(f"the forecast's tail must have a finite mean, got {first}")
    return law, first, second


def _excess(law: Law, level: float, y: Floats) -> Floats:
    """E[(Z - y)+] for Z drawn from the tail, for y of any shape."""
    distinct, place = np.unique(y, return_inverse=True)
    return stop_loss(law, np.full_like(distinct, level), distinct)[0][place].reshape(y.shape)


def tail_crps(x: Any, y: Any, *, level: float, var: Any = None) -> Any:
    """The tail CRPS: a strictly proper score of VaR and the whole law beyond it.

    It is the `tail_score` of ``CRPS(G, y) + 2y``, where G is the law of the
    forecast's worst `level` of outcomes (§5.3 of Fissler, Liu, Wang and Wei), and

        CRPS(G, y) = integral of (G(z) - 1{y <= z})^2 dz.

    Parameters
    ----------
    x : sample or distribution
        One forecast of the law of the loss. Only its tail counts.
    y : array_like
        The realised losses.
    level : float
        The tail probability, in (0, 1).
    var : array_like, optional
        Forecasts of VaR; by default the VaR of `x`.

    Examples
    --------
    >>> pv.scores.tail_crps([1, 2, 3, 4], [0.0, 3.0], level=0.5)
    array([2.625, 3.625])
    """
    level = as_level(level)
    law, _, larger = _tail(x, level)

    def increasing(_: Floats, z: Floats) -> Floats:
        crps = z - larger + 2 * _excess(law, level, np.asarray(z))
        return crps + 2 * z

    var = law.quantile(np.array([level]))[0] if var is None else var
    return tail_score(increasing, level=level, check=False)(var, 0.0, y)


def quantile_weighted_crps(x: Any, y: Any, *, level: float) -> Any:
    """Twice the pinball loss of a forecast's quantiles, integrated over its tail.

    ``integral from 0 to level of 2 (t - 1{y > VaR(t)}) (VaR(t) - y) dt``
    (Gneiting and Ranjan, 2011; §5.3 of Fissler, Liu, Wang and Wei). At `level` = 1 it is the CRPS.

    The arguments are those of `tail_crps`.

    Examples
    --------
    >>> pv.scores.quantile_weighted_crps([1, 2, 3, 4], [0.0, 3.0], level=0.5)
    array([0.8125, 0.0625])
    """
    level = as_level(level, one=True)
    law, mean, larger = _tail(x, level)

    def compute(z: Floats) -> Floats:
        short = z - mean + _excess(law, level, z)  # E[(z - Z)+]
        return level**2 * (2 * mean - larger - z) + 2 * level * short

    return elementwise(compute, y=y)
