"""The balance-sheet model of §5.1: an insurer's loss is its liabilities less its assets."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from pelve._checks import Floats, as_count, as_finite, as_number
from pelve._inputs import as_law
from pelve._laws.base import Law
from pelve._multi.agents import as_weights
from support.laudage.quadrature import Difference


class Assets(NamedTuple):
    """Next year's assets: `fixed + median * exp(common * B + own * W)`, B and W standard normal."""

    fixed: float
    median: float
    common: float
    own: float


@dataclass(frozen=True)
class Market:
    """A bank account, a stock that all insurers hold, and a further stock for each of them."""

    rate: float = 0.01
    drifts: Sequence[float] = (0.04, 0.06)
    volatilities: Sequence[float] = (0.2, 0.4)
    common_share: float = 0.85

    def __post_init__(self) -> None:
        as_number(self.rate, "rate")
        for name in ("drifts", "volatilities"):
            if as_finite(pair := getattr(self, name), name).shape != (2,):
                raise ValueError(f"{name} must be two numbers (common stock, own), got {pair}")
        if not 0 <= min(self.volatilities) <= max(self.volatilities) <= 3:
            raise ValueError(f"volatilities must lie in [0, 3], got {self.volatilities}")
        if not 0 <= as_number(self.common_share, "common_share") <= 1:
            raise ValueError(f"common_share must lie in [0, 1], got {self.common_share}")

    def fractions(self, insurer: pd.Series) -> Floats:
        """The shares of the liquid assets kept in the common stock and in the insurer's own."""
        split = np.array([self.common_share, 1 - self.common_share])
        return split * insurer["stocks"] / insurer["liquid_assets"]

    def assets(self, insurer: pd.Series) -> Assets:
        """The insurer's assets after a year of keeping those shares constant."""
        fractions, liquid = self.fractions(insurer), insurer["liquid_assets"]
        exposure = fractions * self.volatilities
        growth = self.rate + fractions @ np.subtract(self.drifts, self.rate)
        median = liquid * np.exp(growth - exposure @ exposure / 2)
        return Assets(insurer["assets"] - liquid, median, *exposure)


def liabilities(insurer: pd.Series, model: int, shift: float = 0.0) -> Any:
    """The law of next year's liabilities in model 1 or 2, plus `shift`."""
    if model not in (1, 2):
        raise ValueError(f"model must be 1 or 2, got {model!r}")
    if model == 2 and pd.notna(insurer["lognormal_mu"]):
        return stats.lognorm(insurer["lognormal_sigma"], shift, np.exp(insurer["lognormal_mu"]))
    if model == 2 and pd.notna(insurer["gpd_shape"]):
        location = insurer["gpd_location"] + shift
        return stats.genpareto(insurer["gpd_shape"], location, insurer["gpd_scale"])
    return stats.gamma(insurer["gamma_shape"], shift, insurer["gamma_scale"])


def simulate(
    insurers: pd.DataFrame, market: Market, *, draws: int, seed: int, models: Sequence[int] = (1, 2)
) -> dict[int, pd.DataFrame]:
    """Simulated losses (equity, negated) by model, with a column per insurer.

    All insurers see one path of the common stock, and each has a stream of its own for the rest.
    The models share the assets.
    """
    as_count(draws, "draws")
    shared, *streams = np.random.default_rng(as_count(seed, "seed", least=0)).spawn(
        len(insurers) + 1
    )
    common = shared.standard_normal(draws)
    losses = {model: np.empty((len(insurers), draws)) for model in models}
    for i, (rng, (_, insurer)) in enumerate(zip(streams, insurers.iterrows(), strict=True)):
        assets = market.assets(insurer)
        liquid = np.exp(assets.common * common + assets.own * rng.standard_normal(draws))
        liquid *= assets.median
        for model, rows in losses.items():
            owed = liabilities(insurer, model, -assets.fixed)
            np.subtract(owed.rvs(draws, random_state=deepcopy(rng)), liquid, out=rows[i])
    return {
        model: pd.DataFrame(rows.T, columns=insurers.index, copy=False)
        for model, rows in losses.items()
    }


def exact_laws(insurers: pd.DataFrame, market: Market, *, model: int) -> dict[str, Law]:
    """The law of each insurer's loss, by quadrature."""
    laws: dict[str, Law] = {}
    for name, insurer in insurers.iterrows():
        assets = market.assets(insurer)
        if spread := np.hypot(assets.common, assets.own):
            owed = liabilities(insurer, model, -assets.fixed)
            laws[name] = Difference(owed, assets.median, spread)
        else:
            laws[name] = as_law(liabilities(insurer, model, -assets.fixed - assets.median))
    return laws


def size_weights(
    insurers: pd.DataFrame, average: Sequence[float] | None, mse: Sequence[float] | None
) -> pd.DataFrame:
    """Table 4: the chosen weights, or else the assets and their reciprocals, each with sum 1."""
    table, assets = pd.DataFrame(index=insurers.index), insurers["assets"]
    for method, name, chosen, default in [
        ("A", "average_weights", average, assets),
        ("MSE", "mse_weights", mse, 1 / assets),
    ]:
        try:
            table[method] = as_weights(default if chosen is None else chosen, list(table.index))
        except (TypeError, ValueError) as error:
            raise type(error)(f"{name}: {error}") from None
    return table
