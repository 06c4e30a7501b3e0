"""What every score shares: checked arguments, pandas labels, and a domain."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
import scipy

from pelve._checks import AccuracyError, Floats, as_finite, as_floats

# A score or an identification function: forecasts first, the realised loss last.
Function = Callable[..., Any]


class DomainError(ValueError):
    """A score is not defined at these forecasts."""


def check_callable(function: Any, name: str) -> None:
    """Refuse an argument that should be a function and is not."""
    if not callable(function):
        raise TypeError(f"{name} must be a function, got {function!r:.80}")


def check_periods(**arguments: Any) -> None:
    """Refuse pandas arguments whose rows are not the same periods."""
    labelled = {k: a for k, a in arguments.items() if isinstance(a, pd.Series | pd.DataFrame)}
    _common_labels(**{name: pd.Series(0, index=a.index) for name, a in labelled.items()})


def _common_labels(**arguments: Any) -> Any:
    """A pandas argument with the labels of them all, or None. Labels must agree."""
    labelled = {k: a for k, a in arguments.items() if isinstance(a, pd.Series | pd.DataFrame)}
    if not labelled:
        return None
    widest = max(labelled, key=lambda name: labelled[name].ndim)
    for name, argument in labelled.items():
        axes = zip(argument.axes, labelled[widest].axes, strict=False)
        if not all(own.equals(other) for own, other in axes):
            raise ValueError(f"{widest} and {name} must have the same labels; align them first")
    return labelled[widest]


def elementwise(compute: Function, **arguments: Any) -> Any:
    """`compute(*arguments)` on finite arrays of one shape, labelled like the arguments.

    `compute` returns that shape, or that shape and a last axis of components. Beside a
    DataFrame, a Series is a column: one loss a day meets each model's forecast.
    """
    like = _common_labels(**arguments)
    arrays = {name: as_finite(argument, name) for name, argument in arguments.items()}
    if isinstance(like, pd.DataFrame):
        arrays |= {k: a[:, None] for k, a in arrays.items() if isinstance(arguments[k], pd.Series)}
    try:
        spread = np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise ValueError(f"the shapes must broadcast together, got {shapes}") from None
    with np.errstate(all="ignore"):
        result = as_floats(compute(*spread), "the function's result")
    shape = spread[0].shape
    if result.shape[: len(shape)] != shape:
        raise ValueError(f"the function must act elementwise, but {shape} gave {result.shape}")
    if not (finite := np.isfinite(result)).all():
        at = tuple(np.argwhere(~finite)[0][: len(shape)])
        where = ", ".join(f"{name}={a[at]:g}" for name, a in zip(arrays, spread, strict=True))
        raise DomainError(f"forecasts and losses must lie in the score's domain, got {where}")
    if like is None or like.shape != shape or result.ndim > 2:
        return result if result.ndim else float(result)
    if result.ndim == 1:
        return pd.Series(result, index=like.index)
    return pd.DataFrame(result, index=like.index, columns=getattr(like, "columns", None))


def antiderivative(function: Function, y: Floats) -> Floats:
    """The integral of an elementwise function from 0 to each y."""
    knots, place = np.unique(np.append(y, 0.0), return_inverse=True)
    left, width, zero = knots[:-1], np.diff(knots), place[-1]
    if not width.size:
        return np.zeros_like(y)

    def integrand(share: float) -> Floats:
        return function(left + share * width) * width

    pieces, error = scipy.integrate.quad_vec(
        integrand, 0, 1, epsrel=1e-12, norm="max", limit=1000, quadrature="gk15"
    )
    if error > 1e-8 * np.abs(pieces).max():
        raise AccuracyError("the function is too rough to integrate; supply g in closed form")
    # Summing outwards from 0 keeps a large piece from swamping the small ones.
    below, above = -np.cumsum(pieces[:zero][::-1])[::-1], np.cumsum(pieces[zero:])
    return np.concatenate([below, [0.0], above])[place[:-1]].reshape(np.shape(y))
