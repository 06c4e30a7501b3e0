"""What the three notebooks' figures share."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from pelve.study import style

VAR, ES, OURS, PRINTED = (style.COLORS[name] for name in ("var", "es", "calibrated", "printed"))
BLACK, GREY = style.COLORS["empirical"], style.COLORS["reference"]


def figure(rows: int = 1, columns: int = 1, **options: Any) -> tuple[Figure, Any]:
    """`style.figure` with few ticks, which take most of the time that drawing needs."""
    fig, axes = style.figure(rows, columns, **options)
    for ax in fig.axes:
        for axis in ax.xaxis, ax.yaxis:
            if axis.get_scale() == "linear":
                axis.get_major_locator().set_params(nbins=5)  # type: ignore[call-arg]
    return fig, axes


def label(
    ax: Axes, text: str, at: Any, color: Any, offset: tuple[int, int] = (4, 4), **options: Any
) -> None:
    """Write beside a point, on the side that `offset`, in points, leads to."""
    right, up = offset
    options.setdefault("ha", "left" if right > 0 else "right" if right else "center")
    options.setdefault("va", "bottom" if up > 0 else "top" if up else "center")
    ax.annotate(text, at, offset, textcoords="offset points", color=color, **options)
