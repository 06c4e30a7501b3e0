"""Tools around `pelve.tail_bound` and `pelve.quantile_bound`.

They follow Pinelis, An optimal three-way stable and monotonic spectrum of bounds on
quantiles (arXiv 1310.6025), whose p is `level`.
"""

from pelve.bounds._mean_risk import mean_risk
from pelve.bounds._minimisers import (
    bracket,
    lower_quantile,
    quantile_minimisers,
    quantile_objective,
    tail_minimisers,
    tail_objective,
)
from pelve.bounds._relatives import limit_ratio, lorenz_curve, majorant
from pelve.bounds._spectrum import multiplier

__all__ = [
    "bracket",
    "limit_ratio",
    "lorenz_curve",
    "lower_quantile",
    "majorant",
    "mean_risk",
    "multiplier",
    "quantile_minimisers",
    "quantile_objective",
    "tail_minimisers",
    "tail_objective",
]
