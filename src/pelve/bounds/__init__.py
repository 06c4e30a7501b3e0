"""Tools around `pelve.tail_bound` and `pelve.quantile_bound`.

They follow Pinelis (2014), An optimal three-way stable and monotonic spectrum of bounds on
quantiles (arXiv 1310.6025), whose p is `level`.

`x`, `level` and the result's shape are as everywhere in `pelve`. `alpha` is the order of the
moments, in (0, inf] unless a function says otherwise. The minimisers and `bracket` solve one
problem at a time: they take no arrays and no DataFrame. They and `lower_quantile` refuse a loss
without the moment of order `alpha`; the other functions then give inf.
"""

from pelve.bounds._inequality import lorenz_curve, mean_risk
from pelve.bounds._objectives import (
    bracket,
    lower_quantile,
    majorant,
    quantile_minimisers,
    quantile_objective,
    tail_minimisers,
    tail_objective,
)
from pelve.bounds._spectrum import limit_ratio, multiplier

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
