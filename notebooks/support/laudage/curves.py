"""Everything that Figures 5 to 10 show of one market, over a grid of levels."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

import pelve as pv
from pelve._checks import Floats, as_count, as_level
from pelve._multi.agents import as_agents


@dataclass(frozen=True)
class Curves:
    """Tables with a row per level.

    `own` and `var` have a column per insurer, `multi` one per method, and `change` one per method
    and insurer: ES less VaR, or NaN where the method has no finite multiplier.
    """

    own: pd.DataFrame
    var: pd.DataFrame
    multi: pd.DataFrame
    change: pd.DataFrame

    @property
    def total(self) -> pd.DataFrame:
        """The change in the sum of the reserves, per method."""
        return self.change.T.groupby(level=0, sort=False).sum(min_count=1).T

    @property
    def absolute(self) -> pd.DataFrame:
        """The sum of the absolute changes, per method."""
        return self.change.abs().T.groupby(level=0, sort=False).sum(min_count=1).T

    def percent(self, method: str) -> pd.DataFrame:
        """Each insurer's change in per cent of its VaR, whose sign counts, as in the paper."""
        return 100 * self.change[method] / self.var


def level_grid(lowest: float, highest: float, count: int) -> Floats:
    """Evenly spaced levels, rounded so that 0.01 on the grid equals 0.01."""
    if as_level(lowest, "lowest_level") >= as_level(highest, "highest_level"):
        raise ValueError(f"lowest_level must be below highest_level, got {lowest} and {highest}")
    return np.linspace(lowest, highest, as_count(count, "level_count", least=2)).round(15)


def trace(losses: Any, levels: Floats, methods: Mapping[str, dict[str, Any]]) -> Curves:
    """The curves of a market; `methods` gives each method's options for `multi_pelve`."""
    laws, index = as_agents(losses), pd.Index(levels, name="level")
    own = pd.DataFrame({name: pv.pelve(law, levels) for name, law in laws.items()}, index)
    var = pd.DataFrame({name: pv.value_at_risk(law, levels) for name, law in laws.items()}, index)
    multi = pd.DataFrame(
        {name: pv.multi_pelve(laws, levels, **options) for name, options in methods.items()}, index
    )
    change = {}
    for name, c in multi.items():
        finite = np.isfinite(c.to_numpy())
        table = pv.capital_changes(laws, levels, multiplier=np.where(finite, c, 1))
        values = table["change"].to_numpy().reshape(own.shape)
        change[name] = pd.DataFrame(np.where(finite[:, None], values, np.nan), index, own.columns)
    return Curves(own, var, multi, pd.concat(change, axis=1))
