"""Measures of how a calibrated law and a simulation came out."""

from typing import Any

import numpy as np
import pandas as pd
import scipy
from numpy.typing import NDArray

import pelve as pv

Floats = NDArray[np.float64]


def step_middles(sample: Any, end: float) -> Floats:
    """The middle of each step of the empirical quantile function, up to the level `end`."""
    return (np.arange(max(1, round(end * len(sample)))) + 0.5) / len(sample)


def quantile_gap(x: Any, sample: Any, end: float) -> float:
    """The sum of |VaR of x - the sample's| over that of |the sample's|, up to the level `end`."""
    levels = step_middles(sample, end)
    empirical = pv.value_at_risk(sample, levels)
    return float(np.abs(pv.value_at_risk(x, levels) - empirical).sum() / np.abs(empirical).sum())


def roughness(law: Any, sample: Any) -> float:
    """The total change in the slope of the law's VaR, over that of the sample's."""
    levels = step_middles(sample, law.pinned_level)
    ours, theirs = (np.abs(np.diff(pv.value_at_risk(x, levels), 2)).sum() for x in (law, sample))
    return float(ours / theirs) if theirs else np.nan


def has_flat_piece(law: Any) -> bool:
    """Whether VaR is the same at two neighbouring knots."""
    values = law.isf([0, *law.knots, 1])
    return bool(np.isclose(values[:-1], values[1:], rtol=1e-12, atol=0).any())


def es_mismatch(law: Any, sample: Any, levels: Any) -> float:
    """The largest relative gap between the law's ES and the sample's, at PELVE × level."""
    reaches = np.minimum(np.multiply(pv.pelve(sample, levels), levels), 1)
    ours, theirs = (pv.expected_shortfall(x, reaches) for x in (law, sample))
    return float(np.abs(ours / theirs - 1).max())


def one_point_mismatch(law: Any, sample: Any, level: float) -> float:
    """The largest relative gap in ES below a level, from the law that its PELVE alone gives."""
    var = {t: law.isf(t) for t in (level / 2, level)}
    alone = pv.calibrate(level, pv.pelve(sample, level), var=var)
    far = level * np.array([1e-3, 0.1, 1])
    ours, theirs = (pv.expected_shortfall(x, far) for x in (law, alone))
    return float(np.abs(ours / theirs - 1).max())


def median_range(values: Any) -> tuple[float, float]:
    """A 95% interval for the median of the law behind some independent values."""
    ranked = np.sort(values)
    outside = max(int(scipy.stats.binom.ppf(0.025, ranked.size, 0.5)) - 1, 0)
    return ranked[outside], ranked[-outside - 1]


def clearly_beaten(errors: pd.DataFrame) -> list[str]:
    """The columns with larger errors than another, row by row, by a sign test at 1%."""

    def beats(one: str, other: str) -> bool:
        wins, losses = (errors[one] < errors[other]).sum(), (errors[one] > errors[other]).sum()
        return bool(2 * scipy.stats.binom.cdf(losses, wins + losses, 0.5) < 0.01)

    return [name for name in errors if any(beats(rival, name) for rival in errors)]


def where_beaten(errors: pd.DataFrame) -> str:
    """A Markdown list of where each method loses. Rows are indexed by source and measure."""
    lost: dict[str, dict[str, list[str]]] = {method: {} for method in errors}
    for (source, measure), rows in errors.groupby(["source", "measure"], sort=False):
        for method in clearly_beaten(rows):
            lost[method].setdefault(str(measure), []).append(str(source))
    lines = []
    for method, cases in lost.items():
        places = [f"on {measure} for {', '.join(sources)}" for measure, sources in cases.items()]
        lines.append(f"- **The {method}** loses {'; '.join(places) or 'nowhere clearly'}.")
    return "\n".join(lines)
