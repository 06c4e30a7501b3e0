"""The numbers that `pelve estimate` reports, and its warnings."""

from typing import Any

import numpy as np

import pelve as pv
from pelve._inputs import as_law
from pelve._multi.methods import METHODS
from pelve._reading.losses import Reading
from pelve._reading.options import quoted
from pelve._reading.words import PREFERRED, key

__all__ = ["BOOTSTRAP_ROWS", "METHODS", "report"]

BOOTSTRAP_ROWS = 100_000  # past this, the bootstrap takes too long to be a default
_FEW = 20  # observations beyond VaR


def report(
    readings: list[Reading], levels: list[float], order: int, confidence: float, method: str | None
) -> dict[str, Any]:
    """Everything to be printed, in plain Python types."""
    warnings = [
        f"level {level:g} looks like a confidence level. Here a level is the tail probability: "
        f"for the {100 * level:g}% VaR, give --level {1 - level:.10g}"
        for level in levels
        if level > 0.5
    ]
    if method is None:
        series = readings[0].kind != "losses"
        short = max(len(reading.losses) for reading in readings) <= BOOTSTRAP_ROWS
        method = "bootstrap" if series and short else "delta"
        if series and not short:
            warnings.append(
                "the interval takes these many losses as independent, and is too narrow if they "
                "cluster. --interval bootstrap allows for that, but is slow"
            )
    columns, laws = [], []
    for reading in readings:
        name, losses = str(reading.losses.name), reading.losses.to_numpy()
        warnings += [f"column {quoted(name)}: {doubt}" for doubt in _doubts(reading, levels)]
        law = as_law(losses)
        laws.append(law)
        interval = pv.pelve_interval(
            losses, levels, order=order, confidence=confidence, method=method, rng=0
        )
        numbers = {
            "level": levels,
            "var": pv.value_at_risk(law, levels),
            "es": pv.expected_shortfall(law, levels, order=order),
            "pelve": interval.estimate,
            "low": interval.low,
            "high": interval.high,
            "es_level": np.multiply(interval.estimate, levels),
        }
        estimates = _rows(numbers)
        for row in estimates:
            row["note"] = _explanation(law, row, order)
        columns.append(
            {
                "column": name,
                "kind": reading.kind,
                "rows_used": reading.rows_used,
                "rows_skipped": reading.rows_skipped,
                "observations": len(losses),
                "date_range": reading.date_range,
                "read": reading.account(),
                "estimates": estimates,
            }
        )
    multi = []
    if len(laws) > 1 and order > 1:
        warnings.append("Multi-PELVE is defined for order 1 only, so it is left out")
    elif len(laws) > 1:
        multipliers = {name: pv.multi_pelve(laws, levels, method=name) for name in METHODS}
        multi = _rows({"level": levels} | multipliers)
    return {
        "order": order,
        "confidence": confidence,
        "interval": method,
        "columns": columns,
        "multi_pelve": multi,
        "warnings": warnings,
    }


def _rows(numbers: dict[str, Any]) -> list[dict[str, Any]]:
    rows = zip(*numbers.values(), strict=True)
    return [dict(zip(numbers, map(float, row), strict=True)) for row in rows]


def _explanation(law: Any, row: dict[str, Any], order: int) -> str | None:
    """Why a value is infinite, or its interval less sure than it looks."""
    if np.isinf(row["pelve"]):
        least = "the mean loss" if order == 1 else f"ES of order {order} at level 1"
        return (
            f"PELVE is infinite at level {row['level']:g}: VaR ({row['var']:.6g}) is below "
            f"{least} ({pv.expected_shortfall(law, 1, order=order):.6g}), the least that ES can "
            "be, so no ES level holds the same capital. Try a smaller level."
        )
    if np.isinf(row["high"]):
        return (
            f"The interval at level {row['level']:g} has no upper end: these data cannot rule "
            "out that no ES level holds the same capital."
        )
    if order == 1 and row["pelve"] > 4:
        return (
            f"PELVE is above 4 at level {row['level']:g}, as for a Pareto tail with no variance. "
            "The interval assumes a variance, and may be too narrow."
        )
    return None


def _doubts(reading: Reading, levels: list[float]) -> list[str]:
    losses, doubts = reading.losses.to_numpy(), list(reading.doubts)
    for level in levels:
        if (tail := int(len(losses) * level + 1e-9)) < _FEW:
            doubts.append(
                f"few observations lie in the tail at level {level:g} ({tail} of {len(losses):,}), "
                "so the estimates are rough. A larger level has more"
            )
    if reading.kind == "prices":
        if np.median(np.abs(losses)) > 0.3:
            doubts.append("these values jump too much to look like prices. Is --kind right?")
    elif _look_like_prices(reading):
        doubts.append(f"these {reading.kind} look like prices. If they are, give --kind prices")
    return doubts


def _look_like_prices(reading: Reading) -> bool:
    """Whether values are positive, and either named as prices or each close to the one before."""
    values = reading.losses.to_numpy() * (1 if reading.kind == "losses" else -1)
    if values.min() <= 0:
        return False
    if any(key(str(reading.losses.name)) in names for names in PREFERRED["prices"]):
        return True
    logs = np.log(values)
    steps = np.diff(logs)
    if len(values) < 20 or (not reading.date_range and not steps.min() < 0 < steps.max()):
        return False  # claims are often listed by size
    return bool(np.mean(steps**2) < 0.5 * logs.var())  # independent values give 2, not 0.5
