"""One-day forecasts of VaR, ES and the tail expectile, each made from earlier days alone."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

import pelve as pv
from pelve._checks import Floats, as_count, as_level, as_levels, as_sample
from pelve._inputs import as_law

MODELS = ("historical", "normal", "filtered", "calibrated")
MEASURES = ("var", "es", "expectile")


def measures(x: Any, level: float, tau: float) -> Floats:
    """VaR, ES and the tail expectile of one law."""
    law = as_law(x)
    expectile = pv.tail_expectile(law, level, tau=tau)
    return np.array([pv.value_at_risk(law, level), pv.expected_shortfall(law, level), expectile])


def volatility(y: Floats, window: int, decay: float) -> Floats:
    """Each day's exponentially weighted volatility, from the days before it.

    The recursion starts from the mean square of the first window, for which nothing is forecast.
    """
    squares = pd.Series([np.mean(y[:window] ** 2), *y[:-1] ** 2])
    return np.sqrt(squares.ewm(alpha=1 - decay, adjust=False).mean().to_numpy())


def forecast(
    losses: pd.Series,
    *,
    level: float,
    tau: float,
    window: int,
    refit: int,
    decay: float,
    points: Sequence[float],
) -> tuple[pd.DataFrame, int]:
    """The four models' forecasts for every day after the first window.

    Columns are (measure, model). Every `refit` days each model is fitted to the last `window`
    losses; the filtered model's volatility moves daily. A window whose PELVE `points` admit no
    law lends the calibrated model its historical forecast: the count of those is returned too.
    """
    y, window = as_sample(losses, "losses"), as_count(window, "window", least=2)
    refit, decay = as_count(refit, "refit"), as_level(decay, "decay")
    levels = as_levels(points, "points")
    if len(y) <= window:
        raise ValueError(f"there must be more losses than the window ({window}), got {len(y)}")
    sigma = volatility(y, window, decay)
    if sigma.min() == 0:
        raise ValueError(f"the losses must vary, but {window} or more in a row are 0")
    normal, uncalibrated = measures(stats.norm(), level, tau), 0
    table = np.empty((len(y), len(MEASURES), len(MODELS)))
    for day in range(window, len(y), refit):
        past, ahead = slice(day - window, day), slice(day, day + refit)
        historical = measures(y[past], level, tau)
        try:
            calibrated = measures(pv.calibrate_sample(y[past], levels), level, tau)
        except ValueError:
            calibrated, uncalibrated = historical, uncalibrated + 1
        table[ahead, :, 0] = historical
        table[ahead, :, 1] = y[past].mean() + y[past].std(ddof=1) * normal
        table[ahead, :, 2] = np.outer(sigma[ahead], measures(y[past] / sigma[past], level, tau))
        table[ahead, :, 3] = calibrated
    columns = pd.MultiIndex.from_product([MEASURES, MODELS], names=["measure", "model"])
    rows = table[window:].reshape(-1, len(columns))
    if rows.min() <= 0:
        raise ValueError(
            f"the logarithmic scores need positive forecasts, but level {level} and window "
            f"{window} give {rows.min():g}; choose a smaller level or a longer window"
        )
    return pd.DataFrame(rows, index=losses.index[window:], columns=columns), uncalibrated
