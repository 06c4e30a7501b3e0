"""The generalized Pareto law, whose PELVE is the same at every level."""

import numpy as np
import scipy

from pelve._checks import Floats


def pareto_shape(pelves: Floats) -> Floats:
    """The shape ξ < 1 with (1 - ξ)^(-1/ξ) = c, for each c > 1; -inf for c = 1."""

    def shape(log_c: float) -> float:
        # With u = log(1 - ξ) the equation is exprel(u) log c = 1, which is smooth at c = e.
        u = scipy.optimize.brentq(
            lambda u: np.log(scipy.special.exprel(u) * log_c),
            -log_c - 1,
            45,
            xtol=1e-16,
            rtol=1e-15,
        )
        return 0.0 if abs(u) < 1e-15 else -np.expm1(u)

    return np.array([shape(log_c) if log_c > 0 else -np.inf for log_c in np.log(pelves)])
