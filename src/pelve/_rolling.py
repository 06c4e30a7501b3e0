"""PELVE over a moving window."""

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike

from pelve._checks import Floats, as_count, as_levels, as_sample
from pelve._inputs import columns
from pelve._laws.steps import Steps

_BLOCK = 2**17  # values held at once: bounds the memory, and stays in the processor's cache


def rolling_pelve(
    x: ArrayLike, level: ArrayLike, *, window: int, order: int = 1
) -> Floats | pd.Series | pd.DataFrame:
    """PELVE of the last `window` losses, at each point of a series.

    Parameters
    ----------
    x : array_like, Series or DataFrame
        Losses in time order.
    level : float or array_like
        The small tail probability, in (0, 1).
    window : int
        The number of losses in each window, the current one included.
    order : int
        The order of ES.

    Returns
    -------
    ndarray, Series or DataFrame
        Of the same kind and length as `x`, and aligned like pandas' ``rolling``: NaN until
        the first full window. A vector of levels gives a column for each.

    Examples
    --------
    >>> pv.rolling_pelve([1, 2, 3, 4, 4], 0.25, window=4)
    array([nan, nan, nan,  3.,  1.])
    """
    levels = as_levels(level)
    window, order = as_count(window, "window"), as_count(order, "order")
    if levels.ndim > 1:
        raise ValueError(f"level must be a number or a vector, got shape {levels.shape}")

    def roll(values: Floats) -> Floats:
        result = _roll(values, levels.ravel(), window, order)
        return result if levels.ndim else result[:, 0]

    if isinstance(x, pd.DataFrame):
        table = np.column_stack([roll(column.values) for column in columns(x, levels)])
        labels = pd.MultiIndex.from_product([x.columns, levels]) if levels.ndim else x.columns
        return pd.DataFrame(table, index=x.index, columns=labels)
    result = roll(as_sample(x))
    if not isinstance(x, pd.Series):
        return result
    if levels.ndim:
        return pd.DataFrame(result, index=x.index, columns=levels)
    return pd.Series(result, index=x.index, name=x.name)


def _roll(values: Floats, levels: Floats, window: int, order: int) -> Floats:
    result = np.full((values.size, levels.size), np.nan)
    if window <= values.size:
        windows, full = sliding_window_view(values, window), result[window - 1 :]
        rows = max(1, _BLOCK // max(window, levels.size))
        for start in range(0, len(windows), rows):
            block = slice(start, start + rows)
            full[block] = Steps.from_samples(windows[block]).pelve(levels, order)
    return result
