"""Scores, identification functions and backtests for tail risk measures.

Forecasts come first and the realised loss `y` last. Scores and identification functions return
one value per forecast: a float, an array, or a pandas object with the arguments' labels. A smaller
score is better. `tail_score` is the construction from which the ready-made scores are built.

Theorems and equations are those of Fissler, Liu, Wang and Wei, *Elicitability and identifiability
of tail risk measures* (arXiv 2404.14136), whose p is 1 - `level`.
"""

from pelve.scores._backtest import CalibrationTest, Comparison, calibration_test, compare
from pelve.scores._construct import body_score, generator_score, left_tail_score, tail_score
from pelve.scores._crps import quantile_weighted_crps, tail_crps
from pelve.scores._exceedances import ExceedanceTest, e_process, exceedance_test
from pelve.scores._generators import (
    expectile_score,
    mean_score,
    quantile_score,
    ratio_score,
    shortfall_risk_score,
)
from pelve.scores._identify import (
    body_identification,
    es_identification,
    expectile_identification,
    generator_identification,
    left_tail_identification,
    quantile_identification,
    tail_expectile_identification,
    tail_identification,
)
from pelve.scores._monotone import check_increasing, make_increasing
from pelve.scores._regression import Regression, regress
from pelve.scores._tails import (
    es_score,
    fz0_score,
    rvar_score,
    tail_expectile_score,
    tail_ratio_score,
    tail_shortfall_risk_score,
)

__all__ = [
    "CalibrationTest",
    "Comparison",
    "ExceedanceTest",
    "Regression",
    "body_identification",
    "body_score",
    "calibration_test",
    "check_increasing",
    "compare",
    "e_process",
    "es_identification",
    "es_score",
    "exceedance_test",
    "expectile_identification",
    "expectile_score",
    "fz0_score",
    "generator_identification",
    "generator_score",
    "left_tail_identification",
    "left_tail_score",
    "make_increasing",
    "mean_score",
    "quantile_identification",
    "quantile_score",
    "quantile_weighted_crps",
    "ratio_score",
    "regress",
    "rvar_score",
    "shortfall_risk_score",
    "tail_crps",
    "tail_expectile_identification",
    "tail_expectile_score",
    "tail_identification",
    "tail_ratio_score",
    "tail_score",
    "tail_shortfall_risk_score",
]
