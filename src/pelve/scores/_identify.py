"""Identification functions: zero on average at the true value, and only there.

Those of a tail have one component per forecast, along a last axis. They are strict only
where the law has no atom that a VaR level splits.
"""

from functools import partial
from typing import Any

import numpy as np

from pelve._checks import Floats, as_level
from pelve.scores._arrays import Function, check_callable, elementwise
from pelve.scores._construct import as_range, beyond, generator_score


def quantile_identification(var: Any, y: Any, *, level: float) -> Any:
    """The identification function of VaR, ``1{y <= v} - p`` with p = 1 - `level`.

    Example 3.4 of Fissler, Liu, Wang and Wei. A negative mean says that VaR is too low.

    Parameters
    ----------
    var, y : array_like
        Forecasts of VaR, and the realised losses.
    level : float
        The tail probability, in (0, 1).

    Returns
    -------
    float, ndarray or pandas object
        One value per forecast.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.quantile_identification(1.0, [0.0, 3.0], level=0.25)
    array([ 0.25, -0.75])
    """
    level = as_level(level)
    return elementwise(lambda v, z: level - (z > v), var=var, y=y)


def expectile_identification(value: Any, y: Any, *, tau: float) -> Any:
    """The identification function of an expectile, ``2 |1{y <= x} - tau| (x - y)``.

    At `tau` = 1/2 it is x - y, that of the mean (Example 3.3 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    value, y : array_like
        Forecasts of the expectile, and the realised losses.
    tau : float
        The weight of losses above the forecast, in (0, 1).

    Returns
    -------
    float, ndarray or pandas object
        One value per forecast.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.expectile_identification(1.0, [0.0, 3.0], tau=0.75)
    array([ 0.5, -3. ])
    """
    tau = as_level(tau, "tau")
    return elementwise(lambda x, z: 2 * np.abs((z <= x) - tau) * (x - z), value=value, y=y)


def tail_identification(generator: Function, *, level: float) -> Function:
    """Build the identification function of VaR and a tail risk measure.

    With p = 1 - `level`, its two components are ``1{y <= v} - p`` and

        1{y > v} V*(x, y) + (1{y <= v} - p) V*(x, v):

    Theorem 4.3, equation (4.3) of Fissler, Liu, Wang and Wei. It needs P(Y > VaR) = `level`,
    which an atom at VaR can break.

    Parameters
    ----------
    generator : callable
        The generator's elementwise identification function ``generator(value, y)``.
    level : float
        The tail probability, in (0, 1).

    Returns
    -------
    callable
        ``identification(var, value, y)``, with the components along a last axis.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.tail_identification(lambda x, y: x - y, level=0.25)(1.0, 2.0, 3.0)
    array([-0.75, -1.75])
    """
    check_callable(generator, "generator")
    level = as_level(level)

    def compute(var: Floats, value: Floats, y: Floats) -> Floats:
        second = beyond(generator, level, var, value, np.maximum(y, var))
        return np.stack([level - (y > var), second], axis=-1)

    def identification(var: Any, value: Any, y: Any) -> Any:
        return elementwise(compute, var=var, value=value, y=y)

    return identification


def left_tail_identification(generator: Function, *, level: float) -> Function:
    """Build the identification function of a quantile and a measure of the lowest outcomes.

    With q = `level`, its components are ``1{y <= v} - q`` and the formula of
    `left_tail_score` with ``V*`` for ``S*``. §6 of Fissler, Liu, Wang and
    Wei mentions this counterpart of Theorem 4.3 without stating it.

    Parameters
    ----------
    generator : callable
        The generator's elementwise identification function ``generator(value, y)``.
    level : float
        The probability of the *left* tail.

    Returns
    -------
    callable
        ``identification(var, value, y)``, with the components along a last axis.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.left_tail_identification(lambda x, y: x - y, level=0.25)(-1.0, -2.0, -3.0)
    array([0.75, 1.75])
    """
    check_callable(generator, "generator")
    level = as_level(level)

    def compute(var: Floats, value: Floats, y: Floats) -> Floats:
        second = beyond(generator, level, var, value, np.minimum(y, var))
        return np.stack([(y <= var) - level, second], axis=-1)

    def identification(var: Any, value: Any, y: Any) -> Any:
        return elementwise(compute, var=var, value=value, y=y)

    return identification


def body_identification(generator: Function, *, lower: float, upper: float) -> Function:
    """Build the identification function of two VaRs and a measure of what lies between.

    The first two components identify the VaRs. The third is the second component of
    `tail_identification` at level `upper` less that at level `lower`. §6 of Fissler,
    Liu, Wang and Wei mentions this counterpart of Theorem 4.3 without stating it.

    Parameters
    ----------
    generator : callable
        The generator's elementwise identification function ``generator(value, y)``.
    lower, upper : float
        The tail levels that bound the body, 0 < `lower` < `upper` < 1.

    Returns
    -------
    callable
        ``identification(var_lower, var_upper, value, y)``, components along a last axis.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.body_identification(lambda x, y: x - y, lower=0.25, upper=0.5)(3.0, 1.0, 2.0, 2.0)
    array([ 0.25, -0.5 , -0.25])
    """
    lower, upper = as_range(lower, upper)
    outer, inner = (tail_identification(generator, level=level) for level in (lower, upper))

    def compute(var_lower: Floats, var_upper: Floats, value: Floats, y: Floats) -> Floats:
        far, near = outer(var_lower, value, y), inner(var_upper, value, y)
        return np.stack([far[..., 0], near[..., 0], near[..., 1] - far[..., 1]], axis=-1)

    def identification(var_lower: Any, var_upper: Any, value: Any, y: Any) -> Any:
        return elementwise(compute, var_lower=var_lower, var_upper=var_upper, value=value, y=y)

    return identification


def generator_identification(
    identification: Function, *, level: float, floor: float, joint: bool = True
) -> Function:
    """Recover the generator's identification function from the tail risk measure's.

        V*(x, y) = (1 - p) V(r, x, y) + p V(r, x, r),

    with p = 1 - `level` and V the last component, is strict on laws that live on [r, inf):
    Proposition 4.1 of Fissler, Liu, Wang and Wei, equations (4.1) and (4.2).

    Parameters
    ----------
    identification : callable
        ``identification(var, value, y)`` with two components, or, if `joint` is false,
        ``identification(value, y)`` with one value per forecast.
    level : float
        The tail probability, in (0, 1).
    floor : float
        The bound r. A loss below it is refused.
    joint : bool
        Whether `identification` takes a VaR forecast first.

    Returns
    -------
    callable
        ``generator(value, y)``.

    Examples
    --------
    >>> from functools import partial
    >>> from pelve import scores
    >>> pair = partial(scores.es_identification, level=0.25)
    >>> scores.generator_identification(pair, level=0.25, floor=0)(2.0, [1.0, 5.0])
    array([ 1., -3.])
    """
    check_callable(identification, "identification")

    def last(*arguments: Floats) -> Floats:
        return identification(*arguments)[..., -1] if joint else identification(*arguments)

    return generator_score(last, level=level, floor=floor, joint=joint)


def tail_expectile_identification(var: Any, value: Any, y: Any, *, level: float, tau: float) -> Any:
    """The identification function of VaR and the tail expectile.

    It is `tail_identification` of `expectile_identification`, with the second component
    divided by `level`, which puts it in the units of the loss.

    Parameters
    ----------
    var, value, y : array_like
        Forecasts of VaR and of the tail expectile, and the realised losses.
    level, tau : float
        The tail probability and the expectile's weight, both in (0, 1).

    Returns
    -------
    ndarray or DataFrame
        The two components along a last axis.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.tail_expectile_identification(1.0, 2.0, 3.0, level=0.25, tau=0.75)
    array([-0.75, -7.5 ])
    """
    level, generator = as_level(level), partial(expectile_identification, tau=tau)
    return tail_identification(lambda x, z: generator(x, z) / level, level=level)(var, value, y)


def es_identification(var: Any, es: Any, y: Any, *, level: float) -> Any:
    """The identification function of VaR and ES.

    Its components are ``1{y <= v} - p`` and ``x - v - max(y - v, 0) / (1 - p)``,
    with p = 1 - `level`: equation (3.3) of Fissler, Liu, Wang and Wei.

    Parameters
    ----------
    var, es, y : array_like
        Forecasts of VaR and ES, and the realised losses.
    level : float
        The tail probability, in (0, 1).

    Returns
    -------
    ndarray or DataFrame
        The two components along a last axis. Negative means say that a forecast is too low.

    Examples
    --------
    >>> from pelve import scores
    >>> scores.es_identification(1.0, 2.0, [0.0, 3.0], level=0.25)
    array([[ 0.25,  1.  ],
           [-0.75, -7.  ]])
    """
    pair = partial(tail_expectile_identification, level=level, tau=0.5)
    return elementwise(pair, var=var, es=es, y=y)
