"""The figure of `pelve estimate --plot`. Needs matplotlib."""

import warnings
from itertools import cycle
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd

import pelve as pv
from pelve._cli import plots as your_data
from pelve.study import style


def plot(
    file: Path,
    columns: list[pd.Series],
    levels: list[float],
    order: int,
    confidence: float,
    method: str,
) -> None:
    """Draw each column's PELVE curve with its band, and mark the levels asked for."""
    with plt.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # a name in a script that the font lacks
        style.use()
        plt.switch_backend("agg")
        fig, ax = your_data.level_figure("PELVE" if order == 1 else f"PELVE of order {order}")
        bands = []
        for losses in columns:
            grid = np.union1d(your_data.level_grid(len(losses)), levels)
            band = pv.pelve_interval(
                losses, grid, order=order, confidence=confidence, method=method, rng=0
            )
            bands.append((your_data.label(losses), grid, band))
        your_data.draw_bands(ax, bands, order=order, colors=cycle(style.PALETTE), marks=levels)
        ax.set_title(f"PELVE with pointwise {100 * confidence:g}% intervals")
        file.parent.mkdir(parents=True, exist_ok=True)
        fig.savefig(file)
        plt.close(fig)
