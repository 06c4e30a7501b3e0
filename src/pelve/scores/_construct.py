"""From a generator's score to the score of a tail or of the body, and back."""

from typing import Any

import numpy as np

from pelve._checks import Floats, as_level, as_number
from pelve.scores._arrays import (
    DomainError,
    Function,
    check_callable,
    elementwise,
    of_pair,
    of_triple,
)
from pelve.scores._monotone import falls

RISING = "the generator's score must increase in y (see make_increasing)"


def beyond(
    generator: Function, mass: float, var: Floats, value: Floats, far: Floats, rule: str = ""
) -> Floats:
    """The one construction: `mass` * S*(value, var) + S*(value, far) - S*(value, var).

    `far` is the loss where it lies in the tail, and `var` elsewhere. With a `rule`, a
    generator that falls on the way out from `var` is refused in those words.
    """
    both = np.asarray(generator(np.stack([value, value]), np.stack([var, far])))
    if both.shape != (2, *var.shape):
        raise ValueError(f"the generator must act elementwise, but returned shape {both.shape}")
    at_var, at_far = both
    if rule and (wrong := falls(at_var, at_far)).any():
        x, v, y = (np.asarray(a)[wrong][0] for a in (value, var, far))
        raise DomainError(f"{rule}, but at value={x:g} it is lower at y={y:g} than at y={v:g}")
    return mass * at_var + (at_far - at_var)


def one_tail(generator: Function, level: float, outwards: np.ufunc, rule: str = "") -> Function:
    """`beyond` for the tail that lies in the direction `outwards` from VaR, on checked arrays."""
    check_callable(generator=generator)
    return lambda var, value, y: beyond(generator, level, var, value, outwards(y, var), rule)


def as_range(lower: Any, upper: Any) -> tuple[float, float]:
    """Two tail levels in increasing order."""
    lower, upper = as_level(lower, "lower"), as_level(upper, "upper")
    if lower >= upper:
        raise ValueError(f"lower must be below upper, got {lower} and {upper}")
    return lower, upper


def tail_score(generator: Function, *, level: float, check: bool = True) -> Function:
    """Build the score of VaR and a tail risk measure from the score of its generator.

    A tail risk measure applies its generator to the law of the worst `level` of outcomes.
    If ``S*`` is strictly consistent for the generator and increases strictly in y,

        S(v, x, y) = 1{y > v} S*(x, y) + (1{y <= v} - p) S*(x, v)

    with p = 1 - `level` is strictly consistent for the pair: Theorem 5.3, equation (5.4)
    of Fissler, Liu, Wang and Wei. The generator never sees a loss below the VaR forecast.

    Parameters
    ----------
    generator : callable
        An elementwise score ``generator(value, y)``; see `make_increasing`.
    level : float
        The tail probability, in (0, 1).
    check : bool
        Refuse to score when the generator is seen to fall between `var` and `y`. Switch
        it off to compare forecasts of `value` that share the true VaR, which needs no
        monotonicity (part (i) of the theorem).

    Returns
    -------
    callable
        ``score(var, value, y)``: elementwise, smaller is better.

    Examples
    --------
    The median of the tail, from absolute error:

    >>> score = pv.scores.tail_score(lambda x, y: abs(x - y) + 2 * y, level=0.25)
    >>> score(1.0, 2.0, [0.0, 3.0])
    array([0.75, 4.75])
    """
    return of_pair(one_tail(generator, as_level(level), np.maximum, RISING if check else ""))


def left_tail_score(generator: Function, *, level: float, check: bool = True) -> Function:
    """Build the score of a quantile and a measure of the lowest outcomes.

    If ``S*`` is strictly consistent for the generator and decreases strictly in y,

        S(v, x, y) = 1{y <= v} S*(x, y) - (1{y <= v} - q) S*(x, v)

    with q = `level` is strictly consistent for the q-quantile and the generator applied
    to the law below it (Theorem 6.1 of Fissler, Liu, Wang and Wei).

    The arguments and the result are those of `tail_score`, but `level` is the probability of
    the *left* tail, so that `var` forecasts VaR at 1 - `level`.

    Examples
    --------
    >>> score = pv.scores.left_tail_score(lambda x, y: abs(x - y) - 2 * y, level=0.25)
    >>> score(-1.0, -2.0, [0.0, -3.0])
    array([0.75, 4.75])
    """
    rule = "the generator's score must decrease in y"
    return of_pair(one_tail(generator, as_level(level), np.minimum, rule if check else ""))


def body_score(
    generator: Function, *, lower: float, upper: float, g: Function, check: bool = True
) -> Function:
    """Build the score of two VaRs and a measure of the outcomes between them.

    The body is one tail less another. Its score is the `tail_score` of ``g + S*`` at
    level `upper` plus that of ``g - S*`` at level `lower`: Theorem 6.2 of Fissler,
    Liu, Wang and Wei, with ``g1 = g2 = g``. In this form it stays consistent where
    the two VaR forecasts cross.

    Parameters
    ----------
    generator : callable
        An elementwise score ``generator(value, y)``.
    lower, upper : float
        The tail levels that bound the body, 0 < `lower` < `upper` < 1.
    g : callable
        A function of y such that ``g + S*`` and ``g - S*`` both increase strictly in y.
    check : bool
        Refuse to score when one of the two is seen to fall.

    Returns
    -------
    callable
        ``score(var_lower, var_upper, value, y)``, where `var_lower` forecasts VaR at level
        `lower` and so is the larger of the two.

    Examples
    --------
    >>> absolute = lambda x, y: abs(x - y)
    >>> score = pv.scores.body_score(absolute, lower=0.25, upper=0.5, g=lambda y: 2 * y)
    >>> score(3.0, 1.0, 2.0, [0.0, 2.0, 4.0])
    array([ 2.75,  3.75, 10.75])
    """
    check_callable(generator=generator, g=g)
    lower, upper = as_range(lower, upper)
    rule = "g {} the generator's score must increase in y" if check else ""
    near = one_tail(lambda x, z: g(z) + generator(x, z), upper, np.maximum, rule.format("+"))
    far = one_tail(lambda x, z: g(z) - generator(x, z), lower, np.maximum, rule.format("-"))
    return of_triple(lambda outer, inner, x, y: near(inner, x, y) + far(outer, x, y))


def generator_score(score: Function, *, level: float, floor: float, joint: bool = True) -> Function:
    """Recover a score of the generator from a score of the tail risk measure.

    A law on [r, inf) is the tail of the law that puts its other mass at r. So

        S*(x, y) = (1 - p) S(r, x, y) + p S(r, x, r),

    with p = 1 - `level`, is strictly consistent for the generator on such laws
    (Proposition 5.1 of Fissler, Liu, Wang and Wei, equations (5.1) and (5.2)).

    Parameters
    ----------
    score : callable
        ``score(var, value, y)``, or ``score(value, y)`` if `joint` is false.
    level : float
        The tail probability, in (0, 1).
    floor : float
        The bound r. A loss below it is refused.
    joint : bool
        Whether `score` takes a VaR forecast first.

    Returns
    -------
    callable
        ``generator(value, y)``.

    Examples
    --------
    FZ0 gives back a score of the mean, least at 2 for the losses 1 and 3:

    >>> fz0 = lambda v, x, y: pv.scores.fz0_score(v, x, y, level=0.1)
    >>> back = pv.scores.generator_score(fz0, level=0.1, floor=0)
    >>> back([[1.0], [2.0], [3.0]], [1.0, 3.0]).mean(axis=1).round(3)
    array([1.   , 0.693, 0.765])
    """
    check_callable(score=score)
    level, floor = as_level(level), as_number(floor, "floor")

    def compute(value: Floats, y: Floats) -> Floats:
        if (y < floor).any():
            raise DomainError(f"y must be at least the floor {floor:g}, got {y.min():g}")
        r = np.full_like(y, floor)
        forecasts = (r, value) if joint else (value,)
        return level * score(*forecasts, y) + (1 - level) * score(*forecasts, r)

    return lambda value, y: elementwise(compute, value=value, y=y)
