"""What the three notebooks' figures share."""

from typing import Any

from matplotlib import rc_context
from matplotlib.axis import Axis
from matplotlib.figure import Figure

from pelve.study import style
from support.layout import power_of_ten

VAR, ES, OURS, PRINTED = (style.COLORS[name] for name in ("var", "es", "calibrated", "printed"))
BLACK, GREY = style.COLORS["empirical"], style.COLORS["reference"]


def figure(
    rows: int = 1, columns: int = 1, *, left: float = 0.85, top: float = 0.35, **options: Any
) -> tuple[Figure, Any]:
    """`style.figure` with few ticks and fixed margins, which are much quicker to draw.

    `left` and `top` are the inches to leave beside and above each panel, for its labels.
    """
    with rc_context({"figure.constrained_layout.use": False}):
        fig, axes = style.figure(rows, columns, **options)
    (width, height), right, bottom = fig.get_size_inches(), 0.2, 0.55
    between_rows = 0.2 if options.get("sharex") else top + bottom
    panel_width = (width - right) / columns - left
    panel_height = (height - top - bottom - (rows - 1) * between_rows) / rows
    fig.subplots_adjust(left / width, bottom / height, 1 - right / width, 1 - top / height)
    fig.subplots_adjust(wspace=left / panel_width, hspace=between_rows / panel_height)
    for ax in fig.axes:
        for axis in ax.xaxis, ax.yaxis:
            if axis.get_scale() == "linear":
                axis.get_major_locator().set_params(nbins=5)  # type: ignore[call-arg]
    return fig, axes


def decades(axis: Axis, powers: range) -> None:
    """Mark a logarithmic axis at powers of ten."""
    axis.set_ticks([10.0**power for power in powers], [power_of_ten(power) for power in powers])
    axis.minorticks_off()
