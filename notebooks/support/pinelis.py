"""The example laws, closed forms and colours of Pinelis's paper on quantile bounds."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike
from scipy import integrate, stats

import pelve as pv
from pelve._checks import Floats
from pelve.study import style

BLUE, RED, GREEN, ORANGE, PURPLE, _, BLACK, GREY = style.PALETTE
SPECTRUM = {0: BLACK, 0.5: BLUE, 1: GREEN, 2: ORANGE, np.inf: RED}  # Examples 1.3 and 2.2
INDICES = {0.5: RED, 1: ORANGE, 2: GREEN, 5: BLUE, 10: PURPLE, np.inf: BLACK}  # K(r, alpha)


def two_points(a: float, b: float) -> pv.Discrete:
    """The law on -a and b with mean zero (Example 1.3)."""
    if min(a, b) <= 0:
        raise ValueError(f"a and b must be positive, got {a} and {b}")
    return pv.Discrete([-a, b], [b / (a + b), a / (a + b)])


def two_point_tail_bound(a: float, b: float, x: Floats, alpha: float) -> Floats:
    """Its P_alpha for alpha in (0, 1], by the formula of Example 1.3."""
    start = a * ((a / (a + b)) ** (1 / alpha - 1) - 1)
    falling = a / (a + b) * ((a + b) / (a + np.maximum(x, start))) ** alpha
    return np.select([x <= start, x <= b], [1.0, falling], 0.0)


def portfolios(chance: float, delta: float) -> tuple[pv.Discrete, pv.Discrete]:
    """X and Y of Figure 2: a loss of 1 with this chance, and the same loss spread by delta."""
    if not (0 < chance < 1 and 0 < delta < 1):
        raise ValueError(f"chance and delta must lie in (0, 1), got {chance} and {delta}")
    spread = pv.Discrete([0, 1 - delta, 1 + delta], [1 - chance, chance / 2, chance / 2])
    return pv.Discrete([0, 1], [1 - chance, chance]), spread


class _ParetoSum(stats.rv_continuous):
    def _sf(self, x: Floats) -> Floats:
        return 2 / (2 + x) + 2 * np.log1p(x) / (2 + x) ** 2

    def _cdf(self, x: Floats) -> Floats:
        return 1 - self._sf(x)

    def _pdf(self, x: Floats) -> Floats:
        return (2 * x / (1 + x) + 4 * np.log1p(x) / (2 + x)) / (2 + x) ** 2


def pareto_sum() -> Any:
    """X + Y for independent losses with P(X > x) = 1 / (1 + x), as in Proposition 2.6's proof."""
    return _ParetoSum(a=0, name="pareto_sum")()


def convolved_tail(law: Any, x: float) -> float:
    """P(X + Y > x) for two independent copies of a positive loss, by quadrature."""
    return law.sf(x) + integrate.quad(lambda u: law.pdf(u) * law.sf(x - u), 0, x)[0]


def grid(low: float, high: float, *jumps: float, size: int = 60) -> Floats:
    """Points from low to high, with more of them just above each jump."""
    after = np.add.outer(jumps, (high - low) * np.array([0, 1e-9, 1e-4, 1e-3, 4e-3, 1e-2]))
    points = np.union1d(np.linspace(low, high, size), after)
    return points[(points >= low) & (points <= high)]


def label(name: str, value: float) -> str:
    """Such as "α = ∞"."""
    return f"{name} = {value:g}".replace("inf", "∞")


def draw(
    ax: Axes, x: ArrayLike, curves: Mapping[float, Floats], colors: Iterable[str], name: str = "α"
) -> None:
    """One curve for each value of a parameter. Earlier ones are wider, to show where they meet."""
    widths = np.linspace(3.0, 1.3, len(curves))
    for (value, y), color, width in zip(curves.items(), colors, widths, strict=False):
        ax.plot(x, y, color=color, linewidth=width, label=label(name, value))


def grows(values: ArrayLike, axis: int = 0) -> bool:
    """Whether the values never fall along an axis, rounding apart."""
    return bool((np.diff(values, axis=axis) >= -1e-10).all())


def gap(found: ArrayLike, expected: ArrayLike) -> float:
    """The largest absolute difference."""
    return float(np.abs(np.subtract(found, expected)).max(initial=0))
