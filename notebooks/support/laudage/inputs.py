"""Tables that describe the insurers and their laws, as in §5.1."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

import pelve as pv
from pelve._laws.base import Law
from support.laudage.market import Market, liabilities

LOCATION_SHARE = 0.976  # of the liabilities, by the caption of Table 3


def portfolios(insurers: pd.DataFrame, market: Market) -> pd.DataFrame:
    """Table 2: the balance sheets, and the shares of the liquid assets in each stock."""
    common, own = np.transpose([market.fractions(row) for _, row in insurers.iterrows()])
    return insurers[["equity", "assets", "stocks", "liquid_assets"]].assign(
        liabilities=insurers["assets"] - insurers["equity"],
        stock_share=common + own,
        common_stock=common,
        own_stock=own,
    )


def moments(insurers: pd.DataFrame) -> pd.DataFrame:
    """What the method of moments should have made equal, as ratios."""
    rows = {}
    for name, insurer in insurers.iterrows():
        one, two = liabilities(insurer, 1), liabilities(insurer, 2)
        owed = insurer["assets"] - insurer["equity"]
        rows[name] = {
            "mean 1 / liabilities": one.mean() / owed,
            "mean 2 / liabilities": two.mean() / owed,
            "sd 2 / sd 1": np.inf if insurer["gpd_shape"] >= 0.5 else two.std() / one.std(),
            "GPD location / liabilities": insurer["gpd_location"] / owed,
        }
    return pd.DataFrame(rows).T.rename_axis("insurer")


def as_captioned(insurers: pd.DataFrame) -> pd.DataFrame:
    """The insurers with every GPD location where the caption of Table 3 puts it."""
    location = (LOCATION_SHARE * (insurers["assets"] - insurers["equity"])).round()
    return insurers.assign(gpd_location=location.where(insurers["gpd_location"].notna()))


def boxes(one: Mapping[str, Law], two: Mapping[str, Law]) -> pd.DataFrame:
    """How each insurer's box plot changes from model 1 to model 2, from the exact laws."""
    rows = {}
    for name in one:
        far, upper, median, lower = np.transpose(
            [pv.value_at_risk(laws[name], [1e-6, 0.25, 0.5, 0.75]) for laws in (one, two)]
        )
        width, reach = upper - lower, far - median
        rows[name] = {
            "shift": (median[0] - median[1]) / width[0],
            "width": width[1] / width[0],
            "outliers": reach[1] / reach[0],
        }
    return pd.DataFrame(rows).T.rename_axis("insurer")
