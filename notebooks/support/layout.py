"""Figures with fixed margins. To fit the margins takes matplotlib as long as to draw."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from pelve.study import style


def panels(*shape: int, foot: float = 0.55, gap: float = 0.2, **options: Any) -> tuple[Figure, Any]:
    """As `style.figure`, with `foot` inches below the panels, and `gap` of their width between."""
    fig, axes = style.figure(*shape, **options)
    width, height = fig.get_size_inches()
    fig.set_layout_engine("none")
    margins = {"left": 0.95 / width, "right": 1 - 0.2 / width, "top": 1 - 0.35 / height}
    grid = np.ravel(axes)[0].get_gridspec()
    grid.update(bottom=foot / height, wspace=gap, hspace=0.24, **margins)
    return fig, axes
