"""The strictly convex function phi, from which the scores of means and expectiles are made."""

import warnings

import numpy as np

from pelve._checks import Floats, check_choice
from pelve.scores._arrays import DomainError, Function

# A name, or the function and its derivative.
Phi = str | tuple[Function, Function]

UNIT_ADVICE = (
    'use a score that is free of the unit (fz0_score, or phi="log"), or divide losses and '
    "forecasts by one number that brings them near 1"
)
# A forecast x that is 1% off adds about 1e-4 / x to a bounded score of size x: one rounding error.
_LARGEST_BOUNDED = 1e6


def check_phi(phi: Phi) -> None:
    """Refuse what is neither a known name nor a pair of functions."""
    if isinstance(phi, str):
        check_choice(phi, "phi", ("square", "bounded", "log"))
    elif not (isinstance(phi, tuple | list) and len(phi) == 2 and all(map(callable, phi))):
        raise TypeError(f"phi must be a name, or a function and its derivative, got {phi!r:.80}")


def warn_of_unit(size: str) -> None:
    """Say that a score has lost the digits that tell forecasts apart."""
    message = f'with phi="bounded", rounding hides the differences of forecasts {size}'
    warnings.warn(f"{message}; {UNIT_ADVICE}", stacklevel=2)


def positive(x: Floats) -> Floats:
    """The argument of a logarithm, checked."""
    if (x <= 0).any():
        raise DomainError(
            f"a logarithmic score needs positive values, got {x.min():g}; "
            'phi="bounded" is defined for all'
        )
    return x


def tangent(phi: Phi, x: Floats, u: Floats, t: Floats | float = 1.0) -> Floats:
    """-phi(x) t + phi'(x) (x t - u), whose expectation is least at x = E[u] / E[t]."""
    check_phi(phi)
    if not isinstance(phi, str):
        function, derivative = phi
        return -function(x) * t + derivative(x) * (x * t - u)
    if phi == "square":
        return x * (x * t - 2 * u)
    if phi == "log":
        return (np.log(positive(x)) - 1) * t + u / x
    if np.abs(x).sum() > _LARGEST_BOUNDED * x.size:
        warn_of_unit("above a million")
    squeezed = x / (1 + np.abs(x))
    return squeezed * (squeezed * t - (2 - np.abs(squeezed)) * u)


def bregman(phi: Phi, x: Floats, y: Floats) -> Floats:
    """How far phi at y lies above its tangent at x, in forms that do not cancel at any unit."""
    if phi == "square":
        return (x - y) ** 2
    if phi == "log":
        ratio = positive(y) / positive(x)
        return ratio - 1 - np.log(ratio)
    line = tangent(phi, x, y)
    if not isinstance(phi, str):
        return phi[0](y) + line
    same_sign = ((x - y) / (1 + np.abs(x))) ** 2
    return np.where(x * y > 0, same_sign / (1 + np.abs(y)), y**2 / (1 + np.abs(y)) + line)
