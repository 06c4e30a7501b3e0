"""§6.1: the inputs behind Tables 4 and 5, recovered from their cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

import pelve as pv
from pelve import study
from pelve._checks import Floats

PAIRS = [(0.01, 0.05), (0.05, 0.1)]  # the levels of the two calibrated rows
ROUNDING = 0.05  # half a unit of the tables' last digit


def printed_tables() -> pd.DataFrame:
    """Tables 4 and 5, with a row for each range of levels and a column for each of their rows."""
    path = study.path("data/assa/dental_tables.csv")
    return pd.read_csv(path, index_col=["table", "lower", "upper"])


def cells(x: Any, index: pd.Index) -> pd.Series:
    """ES and Range-VaR of a loss, for the cells of Tables 4 and 5."""
    lower, upper = index.get_level_values("lower"), index.get_level_values("upper")
    return pd.Series(pv.range_value_at_risk(x, lower.to_numpy(), upper.to_numpy()), index=index)


def as_in_paper(frame: pd.DataFrame, table: int) -> pd.DataFrame:
    """One of the two tables, laid out as in the paper."""
    part = frame.loc[table]
    names = [f"RVaR {low:g} to {high:g}" if low else f"ES {high:g}" for low, high in part.index]
    return part.set_axis(names).T.rename_axis("row")


@dataclass(frozen=True)
class Recovered:
    """The two PELVEs and two VaRs that best explain one calibrated row."""

    law: Any
    inputs: Floats
    slack: Floats  # how far the rounding of the cells can move each input
    cells: pd.Series


def recover(row: pd.Series, levels: Sequence[float], method: str) -> Recovered:
    """Fit a row's four inputs to its printed cells by least squares, from a rough start."""
    row = row.dropna()

    def law(inputs: Floats) -> Any:
        var = dict(zip(levels, inputs[2:], strict=True))
        return pv.calibrate(levels, inputs[:2], method=method, var=var)

    def residuals(inputs: Floats) -> Floats:
        return (cells(law(inputs), row.index) - row).to_numpy()

    start = np.array([3.0, 3.0, 4000.0, 2000.0])
    fit = least_squares(residuals, start, jac="3-point", x_scale=start / 10, xtol=1e-12, ftol=1e-12)
    slack = ROUNDING * np.abs(np.linalg.pinv(fit.jac)).sum(axis=1)
    return Recovered(law(fit.x), fit.x, slack, cells(law(fit.x), row.index))


def claim_id(cell: tuple[int, float, float], row: str) -> str:
    """The name of the claim for one cell."""
    table, lower, upper = cell
    span = f"{lower:g}-{upper:g}" if lower else f"{upper:g}"
    return f"assa-t{table}-{row.replace(' ', '-')}-at-{span}"
