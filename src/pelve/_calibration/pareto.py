"""The generalized Pareto law, whose PELVE is the same at every level."""

import numpy as np
from scipy.special import exprel

from pelve._checks import Floats
from pelve._solve import first_crossing


def pareto_shape(pelves: Floats) -> Floats:
    """The shape ξ < 1 with (1 - ξ)^(-1/ξ) = c, for each c > 1; -inf for c = 1."""

    # With u = log(1 - ξ) the equation is exprel(u) log c = 1, which is smooth at c = e.
    def excess(u: Floats, log_c: Floats) -> Floats:
        return 1 - exprel(u) * log_c

    shape = np.full_like(pelves, -np.inf)
    log_c = np.log(pelves[pelves > 1])
    u = first_crossing(excess, -log_c - 1, np.full_like(log_c, 45.0), log_c)
    shape[pelves > 1] = np.where(np.abs(u) < 1e-15, 0.0, -np.expm1(u))
    return shape
