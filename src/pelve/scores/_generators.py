"""Scores of the generators: quantile, mean, expectile, ratio of expectations, shortfall risk."""

from typing import Any

import numpy as np

from pelve._checks import Floats, as_level
from pelve.scores._arrays import Function, check_callable, elementwise
from pelve.scores._convex import Phi, bregman, tangent
from pelve.scores._monotone import antiderivative, falls


def asymmetric(phi: Phi, tau: float, x: Floats, y: Floats) -> Floats:
    """`expectile_score` on checked arrays."""
    return np.abs((y <= x) - tau) * bregman(phi, x, y)


def quantile_score(var: Any, y: Any, *, level: float, g: Function | None = None) -> Any:
    """The pinball loss, or another consistent score of VaR.

        (1{y <= v} - p)(g(v) - g(y)),   p = 1 - level

    (Example 3.4 of Fissler, Liu, Wang and Wei). It is the tail score of a generator
    that ignores its forecast, shifted to be 0 at v = y.

    Parameters
    ----------
    var, y : array_like
        Forecasts of VaR, and the realised losses.
    level : float
        The tail probability, in (0, 1).
    g : callable, optional
        A strictly increasing function; by default the identity.

    Examples
    --------
    >>> pv.scores.quantile_score(1.0, [0.0, 3.0], level=0.25)
    array([0.25, 1.5 ])
    """
    level, rising = as_level(level), np.positive if g is None else g
    check_callable(g=rising)

    def compute(v: Floats, z: Floats) -> Floats:
        if (wrong := falls(rising(np.minimum(v, z)), rising(np.maximum(v, z)))).any():
            raise ValueError(f"g must increase, but falls between {v[wrong][0]} and {z[wrong][0]}")
        return (level - (z > v)) * (rising(v) - rising(z))

    return elementwise(compute, var=var, y=y)


def mean_score(value: Any, y: Any, *, phi: Phi = "square") -> Any:
    """Squared error, or another consistent score of the mean.

        phi(y) - phi(x) + phi'(x)(x - y)

    (Example 3.3 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    value, y : array_like
        Forecasts of the mean, and the realised losses.
    phi : {"square", "bounded", "log"} or (callable, callable)
        ``x^2``, ``x^2 / (1 + |x|)``, ``-log(x)`` for positive x, or a strictly
        convex function of your own and its derivative.

    Examples
    --------
    >>> pv.scores.mean_score(1.0, [0.0, 3.0])
    array([1., 4.])
    """
    return elementwise(lambda x, z: bregman(phi, x, z), value=value, y=y)


def expectile_score(value: Any, y: Any, *, tau: float, phi: Phi = "square") -> Any:
    """Asymmetric squared error, or another consistent score of an expectile.

    It is `mean_score` times ``|1{y <= x} - tau|`` (Proposition 5.8 of Fissler, Liu,
    Wang and Wei).

    Parameters
    ----------
    value, y : array_like
        Forecasts of the expectile, and the realised losses.
    tau : float
        The weight of losses above the forecast, in (0, 1).
    phi : str or (callable, callable)
        As in `mean_score`.

    Examples
    --------
    >>> pv.scores.expectile_score(1.0, [0.0, 3.0], tau=0.75)
    array([0.25, 3.  ])
    """
    tau = as_level(tau, "tau")
    return elementwise(lambda x, z: asymmetric(phi, tau, x, z), value=value, y=y)


def ratio_score(value: Any, y: Any, *, u: Function, t: Function, phi: Phi = "square") -> Any:
    """A consistent score of the ratio of expectations E[u(Y)] / E[t(Y)].

        -phi(x) t(y) + phi'(x)(x t(y) - u(y))

    (Proposition 5.9 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    value, y : array_like
        Forecasts of the ratio, and the realised losses.
    u, t : callable
        Elementwise functions of the loss. E[t(Y)] must be positive.
    phi : str or (callable, callable)
        As in `mean_score`.

    Examples
    --------
    >>> pv.scores.ratio_score(2.0, [1.0, 3.0], u=lambda y: y**2, t=lambda y: y)
    array([  0., -24.])
    """
    check_callable(u=u, t=t)
    return elementwise(lambda x, z: tangent(phi, x, u(z), t(z)), value=value, y=y)


def shortfall_risk_score(value: Any, y: Any, *, loss: Function) -> Any:
    """A consistent score of shortfall risk, the m that solves E[loss(Y - m)] = 0.

        integral from 0 to y - x of loss(z) dz

    This is the score of Example 5.11 of Fissler, Liu, Wang and Wei, with g the integral
    of `loss`. The integral is taken numerically.

    Parameters
    ----------
    value, y : array_like
        Forecasts of the shortfall risk, and the realised losses.
    loss : callable
        An elementwise function: non-decreasing, and of both signs.

    Examples
    --------
    The entropic risk measure, log E[exp Y]:

    >>> pv.scores.shortfall_risk_score(1.0, [0.0, 2.0], loss=np.expm1).round(4)
    array([0.3679, 0.7183])
    """
    check_callable(loss=loss)
    return elementwise(lambda x, z: antiderivative(loss, z - x), value=value, y=y)
