"""Identification functions: zero on average at the true value, and only there.

Those of a tail have one component per forecast, along a last axis. They are strict only
where the law has no atom that a VaR level splits.
"""

from functools import partial
from typing import Any

import numpy as np

from pelve._checks import Floats, as_level
from pelve.scores._arrays import Function, check_callable, elementwise, of_pair, of_triple
from pelve.scores._construct import as_range, generator_score, one_tail


def _expectile(tau: float, x: Floats, y: Floats) -> Floats:
    return 2 * np.abs((y <= x) - tau) * (x - y)


def _upper_tail(generator: Function, level: float) -> Function:
    """`tail_identification` on checked arrays."""
    second = one_tail(generator, level, np.maximum)
    return lambda v, x, y: np.stack([level - (y > v), second(v, x, y)], axis=-1)


def _tail_expectile(level: float, tau: float) -> Function:
    level, tau = as_level(level), as_level(tau, "tau")
    return _upper_tail(lambda x, y: _expectile(tau, x, y) / level, level)


def quantile_identification(var: Any, y: Any, *, level: float) -> Any:
    """The identification function of VaR, ``1{y <= v} - p`` with p = 1 - `level`.

    Example 3.4 of Fissler, Liu, Wang and Wei. A negative mean says that VaR is too low.

    The arguments are those of `quantile_score`.

    Examples
    --------
    >>> pv.scores.quantile_identification(1.0, [0.0, 3.0], level=0.25)
    array([ 0.25, -0.75])
    """
    level = as_level(level)
    return elementwise(lambda v, z: level - (z > v), var=var, y=y)


def expectile_identification(value: Any, y: Any, *, tau: float) -> Any:
    """The identification function of an expectile, ``2 |1{y <= x} - tau| (x - y)``.

    At `tau` = 1/2 it is x - y, that of the mean (Example 3.3 of Fissler, Liu, Wang and Wei).

    The arguments are those of `expectile_score`.

    Examples
    --------
    >>> pv.scores.expectile_identification(1.0, [0.0, 3.0], tau=0.75)
    array([ 0.5, -3. ])
    """
    return elementwise(partial(_expectile, as_level(tau, "tau")), value=value, y=y)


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
    >>> pv.scores.tail_identification(lambda x, y: x - y, level=0.25)(1.0, 2.0, 3.0)
    array([-0.75, -1.75])
    """
    return of_pair(_upper_tail(generator, as_level(level)))


def left_tail_identification(generator: Function, *, level: float) -> Function:
    """Build the identification function of a quantile and a measure of the lowest outcomes.

    With q = `level`, its components are ``1{y <= v} - q`` and the formula of
    `left_tail_score` with ``V*`` for ``S*``. §6 of Fissler, Liu, Wang and
    Wei mentions this counterpart of Theorem 4.3 without stating it.

    The arguments and the result are those of `tail_identification`, but `level` is the
    probability of the *left* tail.

    Examples
    --------
    >>> pv.scores.left_tail_identification(lambda x, y: x - y, level=0.25)(-1.0, -2.0, -3.0)
    array([0.75, 1.75])
    """
    level = as_level(level)
    second = one_tail(generator, level, np.minimum)
    return of_pair(lambda v, x, y: np.stack([(y <= v) - level, second(v, x, y)], axis=-1))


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
    >>> pv.scores.body_identification(np.subtract, lower=0.25, upper=0.5)(3.0, 1.0, 2.0, 2.0)
    array([ 0.25, -0.5 , -0.25])
    """
    lower, upper = as_range(lower, upper)
    outer, inner = _upper_tail(generator, lower), _upper_tail(generator, upper)

    def compute(var_lower: Floats, var_upper: Floats, value: Floats, y: Floats) -> Floats:
        far, near = outer(var_lower, value, y), inner(var_upper, value, y)
        return np.stack([far[..., 0], near[..., 0], near[..., 1] - far[..., 1]], axis=-1)

    return of_triple(compute)


def generator_identification(
    identification: Function, *, level: float, floor: float, joint: bool = True
) -> Function:
    """Recover the generator's identification function from the tail risk measure's.

        V*(x, y) = (1 - p) V(r, x, y) + p V(r, x, r),

    with p = 1 - `level` and V the last component, is strict on laws that live on [r, inf):
    Proposition 4.1 of Fissler, Liu, Wang and Wei, equations (4.1) and (4.2).

    The arguments and the result are those of `generator_score`.

    Examples
    --------
    >>> pair = lambda v, x, y: pv.scores.es_identification(v, x, y, level=0.25)
    >>> pv.scores.generator_identification(pair, level=0.25, floor=0)(2.0, [1.0, 5.0])
    array([ 1., -3.])
    """
    check_callable(identification=identification)

    def last(*arguments: Floats) -> Floats:
        return identification(*arguments)[..., -1] if joint else identification(*arguments)

    return generator_score(last, level=level, floor=floor, joint=joint)


def tail_expectile_identification(var: Any, value: Any, y: Any, *, level: float, tau: float) -> Any:
    """The identification function of VaR and the tail expectile.

    It is `tail_identification` of `expectile_identification` (Theorem 4.3 of Fissler, Liu, Wang
    and Wei), with the second component divided by `level`: in the unit of the loss.

    The arguments are those of `tail_expectile_score`. The components lie along a last axis.

    Examples
    --------
    >>> pv.scores.tail_expectile_identification(1.0, 2.0, 3.0, level=0.25, tau=0.75)
    array([-0.75, -7.5 ])
    """
    return elementwise(_tail_expectile(level, tau), var=var, value=value, y=y)


def es_identification(var: Any, es: Any, y: Any, *, level: float) -> Any:
    """The identification function of VaR and ES.

    Its components are ``1{y <= v} - p`` and ``x - v - max(y - v, 0) / (1 - p)``,
    with p = 1 - `level`: equation (3.3) of Fissler, Liu, Wang and Wei.

    The arguments are those of `es_score`. The components lie along a last axis, and negative
    means say that a forecast is too low.

    Examples
    --------
    >>> pv.scores.es_identification(1.0, 2.0, [0.0, 3.0], level=0.25)
    array([[ 0.25,  1.  ],
           [-0.75, -7.  ]])
    """
    return elementwise(_tail_expectile(level, 0.5), var=var, es=es, y=y)
