"""Expected scores without simulation, and a search for their lowest point."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import integrate, optimize, special

from pelve import Discrete, value_at_risk

Floats = NDArray[np.float64]
_NODES, _WEIGHTS = special.roots_legendre(10)


class Expectation:
    """E[function(forecasts, Y)] under one law: an exact sum over atoms, or quadrature.

    Scores have kinks where the loss meets a forecast, so every forecast is made an edge of
    the Gauss-Legendre panels, as are any further `kinks`. The panels reach out to a tail
    probability of 1e-30.
    """

    def __init__(self, law: Any, *kinks: float) -> None:
        self.law = law
        if not isinstance(law, Discrete):
            far, near = np.geomspace(1e-30, 0.1, 30), np.geomspace(1e-14, 0.1, 14)
            self.edges = np.unique([*law.isf([*far, 0.3, 0.5, 0.7]), *law.ppf(near), *kinks])

    def _rule(self, kinks: Floats) -> tuple[Floats, Floats]:
        if isinstance(self.law, Discrete):
            return self.law.values, self.law.probabilities
        edges = np.union1d(self.edges, np.clip(kinks, self.edges[0], self.edges[-1]))
        half = np.diff(edges)[:, None] / 2
        y = edges[:-1, None] + half * (1 + _NODES)
        return y.ravel(), (half * _WEIGHTS * self.law.pdf(y)).ravel()

    def __call__(self, function: Callable[..., Any], *forecasts: Any) -> Any:
        """The expectation at each of the broadcast forecasts; components stay last."""
        arrays = [np.asarray(forecast)[..., None] for forecast in forecasts]
        y, weights = self._rule(np.concatenate([array.ravel() for array in arrays]))
        values = function(*arrays, y)
        has_components = values.ndim > max(array.ndim for array in arrays)
        return weights @ values if has_components else values @ weights

    def of_law(self, rule: Callable[..., Any], forecast: Any, level: float) -> float:
        """The expectation of `rule(forecast, Y)` for a forecast law, whose VaR is a kink."""
        y, weights = self._rule(np.array([value_at_risk(forecast, level)]))
        return float(rule(forecast, y) @ weights)

    def lowest(self, score: Callable[..., Any], near: Sequence[float]) -> Floats:
        """The forecasts with the least expected score, from 0.3 to 2.3 times `near`.

        The search starts at the best point of a grid that does not contain `near`.
        """
        scale = np.asarray(near, dtype=float)
        factors = np.linspace(0.3, 2.3, 9)
        heights = self(score, *np.ix_(*np.outer(scale, factors)))
        point = factors[list(np.unravel_index(np.argmin(heights), heights.shape))]

        def objective(z: Floats) -> float:
            return self(score, *(z * scale)) if ((z >= 0.3) & (z <= 2.3)).all() else np.inf

        # A simplex can collapse on an atom's kink, so it is started again until it stays put.
        for size in [0.1, *[1e-4] * 9]:
            simplex = point + np.vstack([0 * scale, size * np.eye(scale.size)])
            options = {"initial_simplex": simplex, "xatol": 3e-6, "fatol": np.inf}
            found = optimize.minimize(objective, point, method="Nelder-Mead", options=options).x
            point, moved = found, np.abs(found - point).max()
            if moved < 1e-5 or not isinstance(self.law, Discrete):
                break
        return point * scale

    def sign_changes(self, identification: Callable[..., Any], truth: Sequence[float]) -> int:
        """How often each component changes sign along its own forecast, multiplied together.

        A forecast runs from 0.3 to 2.3 times the truth, while the others stay true.
        """
        count = 1
        for i, value in enumerate(truth):
            line = [*truth[:i], value * np.linspace(0.3, 2.3, 40), *truth[i + 1 :]]
            component = self(identification, *line).reshape(40, -1)[:, i]
            count *= int(np.count_nonzero(np.diff(np.sign(component))))
        return count


def tail_mean(law: Any, level: float, function: Callable[..., Any]) -> float:
    """The mean of a function of the loss over the worst `level` of outcomes, from quantiles."""
    if isinstance(law, Discrete):
        shares = np.diff(np.minimum(np.cumsum([0, *law.probabilities[::-1]]), level))
        return float(function(law.values[::-1]) @ shares / level)
    return float(integrate.tanhsinh(lambda t: function(law.isf(t)), 0, level).integral / level)


def relative_error(found: Any, truth: Any) -> float:
    """The largest relative difference, to four decimals: a search's last digits are noise."""
    return round(float(np.max(np.abs(np.divide(found, truth) - 1))), 4)
