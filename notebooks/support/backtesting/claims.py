"""From the simulations' tables to the claims' ids, with Monte Carlo errors."""

from typing import Any

import numpy as np
import pandas as pd

_SHORT = {"ES": "es", "tail expectile": "expectile", "exceedance test": "exceedance"}


def by_id(values: pd.Series, pattern: str) -> dict[str, float]:
    """The values under ids such as `own-size-{0}-{1}`, filled in with each row's labels."""

    def word(label: str) -> str:
        return _SHORT.get(label, label).lower().replace(" ", "-").replace("(", "").replace(")", "")

    return {pattern.format(*map(word, labels)): value for labels, value in values.items()}


def share_error(share: Any, runs: int) -> Any:
    """The Monte Carlo standard error of a share."""
    return np.sqrt(share * (1 - share) / runs)


def check_shares(nb: Any, shares: pd.Series, pattern: str, runs: int) -> None:
    """Check a claim for each share, and record its error."""
    nb.check(by_id(shares, pattern), se=by_id(share_error(shares, runs), pattern))


def check_coverage(nb: Any, distance: pd.Series, runs: int) -> None:
    """Check that 95% of the distances are within 1.96, which twice the distances must not be."""
    found, control = (
        by_id((distance <= limit).groupby(level=[0, 1], sort=False).mean(), "own-coverage-{0}-{1}")
        for limit in (1.96, 0.98)
    )
    nb.check(found, se=dict.fromkeys(found, share_error(0.95, runs)), control=control)


def check_asymptotic(nb: Any, rates: pd.DataFrame, error: float) -> None:
    """Check the size on the shortest and the longest history, and the power on the longest."""
    size, power = rates.xs("size", level="rate"), rates.xs("power", level="rate")
    sizes = by_id(size.iloc[:, 0], "own-backtest-{1}-size-{0}-short")
    sizes |= by_id(size.iloc[:, -1], "own-backtest-{1}-size-{0}-long")
    powers = by_id(power.iloc[:, -1], "own-backtest-{1}-power-{0}")
    nb.check(sizes | powers, se=dict.fromkeys(sizes, error))


def check_recovery(nb: Any, estimates: pd.Series, true: pd.Series) -> None:
    """Show each coefficient's mean estimate beside the truth, and check that they agree."""
    groups = estimates.groupby(level=[0, 1], sort=False)
    mean, error = groups.mean(), groups.sem().round(3)
    table = pd.DataFrame({"true": true, "mean estimate": mean, "standard error": error}).round(3)
    caption = (
        f"True coefficients, and their mean estimates in {groups.size().min()} simulated samples."
    )
    nb.table(table, "regression", digits=3, caption=caption)
    pattern = "own-regression-{0}-{1}"
    nb.check(by_id((mean - true).round(3), pattern), se=by_id(error, pattern))
