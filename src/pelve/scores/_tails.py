"""Ready-made scores of tail risk measures: each is a generator's score, made increasing."""

from typing import Any

import numpy as np

from pelve._checks import Floats, as_level, as_number
from pelve.scores._arrays import DomainError, Function, check_callable, elementwise, of_triple
from pelve.scores._construct import RISING, as_range, body_score, one_tail, tail_score
from pelve.scores._convex import Phi, check_phi, positive, tangent, warn_of_unit
from pelve.scores._generators import asymmetric
from pelve.scores._monotone import antiderivative


def _choose_g(phi: Phi, g: Function | None, mass: float, **known: Function) -> Function:
    """The user's g, or else the one that is known to suit phi, divided by `mass`."""
    check_phi(phi)
    if g is not None:
        check_callable(g=g)
        return g
    if not isinstance(phi, str) or phi not in known:
        raise ValueError(
            'phi must be "bounded" or "log" unless a g is given that makes the score increase '
            f"in y, got {phi!r:.80}"
        )
    return lambda y: known[phi](y) / mass


def _tail(generator: Function, g: Function, level: float) -> Function:
    """The `tail_score` of generator / level + g, on checked arrays."""
    return one_tail(lambda x, y: generator(x, y) / level + g(y), level, np.maximum, RISING)


def es_score(
    var: Any, es: Any, y: Any, *, level: float, phi: Phi = "bounded", g: Function | None = None
) -> Any:
    """A Fissler-Ziegel score of VaR and ES.

    It is the `tail_score` of

        S*(x, y) = (phi'(x)(x - y) - phi(x)) / level + g(y):

    equation (3.4) and Example 5.7 of Fissler, Liu, Wang and Wei. The default accepts any
    forecast, but depends on the unit and weighs VaR far more than ES. Above a million it
    warns that rounding hides ES. To rank positive forecasts of ES, prefer `fz0_score`.

    Parameters
    ----------
    var, es, y : array_like
        Forecasts of VaR and ES, and the realised losses.
    level : float
        The tail probability, in (0, 1).
    phi : {"bounded", "log"} or (callable, callable)
        ``x^2 / (1 + |x|)``, ``-log(x)`` for positive ES, or a strictly convex
        function of your own and its derivative.
    g : callable, optional
        Must make ``S*`` increase in y. By default 2y / `level` for "bounded" and 0 for
        "log"; your own `phi` needs your own `g`.

    Examples
    --------
    >>> pv.scores.es_score(0.5, 1.0, [0.0, 2.0], level=0.25)
    array([0.875, 8.375])
    """
    level = as_level(level)
    shift = _choose_g(phi, g, level, bounded=lambda z: 2 * z, log=np.zeros_like)
    score = _tail(lambda x, z: tangent(phi, x, z), shift, level)
    return elementwise(score, var=var, es=es, y=y)


def fz0_score(var: Any, es: Any, y: Any, *, level: float) -> Any:
    """The FZ0 score of VaR and ES, whose differences do not depend on the unit of the loss.

        max(y - v, 0) / (level x) + v / x + log(x) - 1

    It is `es_score` with ``phi="log"``, and is named by Patton, Ziegel and Chen (2019).

    The arguments are those of `es_score`, and ES must be positive.

    Examples
    --------
    >>> pv.scores.fz0_score(0.5, 1.0, [0.0, 2.0], level=0.25)
    array([-0.5,  5.5])
    """
    return es_score(var, es, y, level=level, phi="log")


def tail_expectile_score(
    var: Any,
    value: Any,
    y: Any,
    *,
    level: float,
    tau: float,
    phi: Phi = "bounded",
    g: Function | None = None,
) -> Any:
    """A score of VaR and the tail expectile.

    It is the `tail_score` of ``expectile_score(x, y, tau=tau, phi=phi) / level + g(y)``
    (Proposition 5.8 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    var, value, y : array_like
        Forecasts of VaR and of the tail expectile, and the realised losses.
    level, tau : float
        The tail probability and the expectile's weight, both in (0, 1).
    phi : {"bounded", "log"} or (callable, callable)
        As in `es_score`. With "log" both forecasts must be positive, differences of scores
        do not depend on the unit, and `tau` = 1/2 gives half of `fz0_score`.
    g : callable, optional
        Must make the generator's score increase in y. By default 2y / `level` for "bounded"
        and (1 - `tau`) log(y) / `level` for "log".

    Examples
    --------
    >>> pv.scores.tail_expectile_score(0.5, 1.0, [0.0, 2.0], level=0.25, tau=0.75).round(2)
    array([ 1.01, 13.22])
    """
    level, tau = as_level(level), as_level(tau, "tau")
    shift = _choose_g(phi, g, level, bounded=lambda z: 2 * z, log=lambda z: (1 - tau) * np.log(z))
    score = _tail(lambda x, z: asymmetric(phi, tau, x, z), shift, level)
    return elementwise(score, var=var, value=value, y=y)


def _log_rvar_score(lower: float, upper: float) -> Function:
    """The unit-free score of range VaR: Theorem 6.2 with g1 = 0 and g2 = k log(y) / mass.

    g2 outweighs the generator only up to y = k x, hence the domain. docs/scores.md has the proof.
    """
    mass, k = upper - lower, 2 * upper / lower

    def compute(outer: Floats, inner: Floats, x: Floats, y: Floats) -> Floats:
        if (wrong := (inner > positive(outer)) | (outer > k * positive(x))).any():
            raise DomainError(
                f'phi="log" needs var_upper <= var_lower <= {k:g} * value, got {inner[wrong][0]:g},'
                f' {outer[wrong][0]:g} and value={x[wrong][0]:g}; phi="bounded" is defined for all'
            )
        body = upper * inner - lower * outer + (np.clip(y, inner, outer) - inner)
        pinball = lower * np.log(outer) + np.log(np.maximum(y / outer, 1))
        return tangent("log", x, body / mass) + k / mass * pinball

    return of_triple(compute)


def rvar_score(
    var_lower: Any,
    var_upper: Any,
    value: Any,
    y: Any,
    *,
    lower: float,
    upper: float,
    phi: Phi = "bounded",
    g: Function | None = None,
) -> Any:
    """A score of two VaRs and the range VaR between them.

    It is the `body_score` of the mean's score
    ``(phi'(x)(x - y) - phi(x)) / (upper - lower)``
    (Theorem 6.2 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    var_lower, var_upper, value, y : array_like
        Forecasts of VaR at level `lower`, of VaR at level `upper` and of range VaR, and
        the realised losses.
    lower, upper : float
        Tail levels, 0 < `lower` < `upper` < 1.
    phi : {"bounded", "log"} or (callable, callable)
        ``x^2 / (1 + |x|)``, ``-log(x)``, or a strictly convex function and its bounded
        derivative. With "log" and no `g`, differences of scores do not depend on the unit;
        forecasts and truth must then have `var_upper` <= `var_lower`, and
        0 < `var_lower` <= 2 `value` `upper` / `lower`.
    g : callable, optional
        Its slope must exceed ``|phi'|`` / (`upper` - `lower`). By default it is
        2y / (`upper` - `lower`); your own `phi` needs your own `g`.

    Examples
    --------
    >>> pv.scores.rvar_score(2.0, 0.0, 1.0, [-1.0, 1.0, 3.0], lower=0.25, upper=0.5)
    array([ 5.75, 10.75, 31.75])
    """
    lower, upper = as_range(lower, upper)
    if phi == "log" and g is None:
        return _log_rvar_score(lower, upper)(var_lower, var_upper, value, y)
    mass = upper - lower
    shift = _choose_g(phi, g, mass, bounded=lambda z: 2 * z)
    score = body_score(lambda x, z: tangent(phi, x, z) / mass, lower=lower, upper=upper, g=shift)
    return score(var_lower, var_upper, value, y)


def tail_ratio_score(
    var: Any,
    value: Any,
    y: Any,
    *,
    level: float,
    u: Function,
    t: Function,
    g: Function | None = None,
) -> Any:
    """A score of VaR and the ratio E[u(Y)] / E[t(Y)] within the tail.

    It is the `tail_score` of ``ratio_score(x, y, u=u, t=t, phi="bounded") / level + g(y)``
    (Proposition 5.9 and Remark 5.10 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    var, value, y : array_like
        Forecasts of VaR and of the ratio, and the realised losses.
    level : float
        The tail probability, in (0, 1).
    u, t : callable
        Elementwise functions of the loss. The mean of t over the tail must be positive.
    g : callable, optional
        By default (u + t + y) / `level`, which suits u and t that do not decrease beyond the
        VaR forecasts. For others, put their total variation in their place.

    Examples
    --------
    >>> pv.scores.tail_ratio_score(1.0, 1.0, [0.0, 2.0], level=0.25, u=np.square, t=np.positive)
    array([ 2.5, 14.5])
    """
    level = as_level(level)
    check_callable(u=u, t=t)

    def with_default_g(x: Floats, z: Floats) -> Floats:
        # The u of g and the generator's -phi'(x) u all but cancel, so they are summed on paper.
        rest = 1 / (1 + np.abs(x)) ** 2
        return tangent("bounded", x, 0 * z, t(z)) + np.where(x > 0, rest, 2 - rest) * u(z) + t(z)

    if g is None:
        score = _tail(with_default_g, lambda z: z / level, level)
    else:
        check_callable(g=g)
        score = _tail(lambda x, z: tangent("bounded", x, u(z), t(z)), g, level)

    def compute(v: Floats, x: Floats, z: Floats) -> Floats:
        if 0 < np.abs([x, z]).max(initial=0) < 1e-6:  # x enters as x^2 t, beside the t in g
            warn_of_unit("below a millionth")
        return score(v, x, z)

    return elementwise(compute, var=var, value=value, y=y)


def tail_shortfall_risk_score(
    var: Any, value: Any, y: Any, *, level: float, loss: Function, bound: float
) -> Any:
    """A score of VaR and the shortfall risk of the tail.

    The slope of `shortfall_risk_score` in y is ``loss(y - x)``, so a lower bound on `loss`
    is all that `make_increasing` needs. The result is the `tail_score` of the repaired score,
    divided by `level` (Example 5.11 of Fissler, Liu, Wang and Wei).

    Parameters
    ----------
    var, value, y : array_like
        Forecasts of VaR and of the tail's shortfall risk, and the realised losses.
    level : float
        The tail probability, in (0, 1).
    loss : callable
        An elementwise function: non-decreasing, of both signs, and bounded below.
    bound : float
        A lower bound of `loss`.

    Examples
    --------
    The tail entropic risk measure:

    >>> pv.scores.tail_shortfall_risk_score(
    ...     1.0, 1.0, [0.0, 2.0], level=0.25, loss=np.expm1, bound=-1
    ... ).round(4)
    array([ 2.    , 12.8731])
    """
    if (bound := as_number(bound, "bound")) >= 0:
        raise ValueError(f"bound must be negative, since loss takes both signs, got {bound:g}")
    level = as_level(level)
    check_callable(loss=loss)
    score = tail_score(lambda x, z: antiderivative(loss, z - x) + (1 - bound) * z, level=level)
    return score(var, value, y) / level
