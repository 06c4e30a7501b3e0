"""What §5.2 and §5.3 say of their figures, each statement measured on the curves.

The keys complete the ids of the claims, whose file gives the wording and the reading of each.
These functions expect the paper's six insurers and its range of levels.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from pelve.study._claims import Claim, ClaimFile
from pelve.study._project import Project
from support.laudage.curves import Curves

A, WA, MSE, WMSE, SYS, WC = "A", "weighted A", "MSE", "weighted MSE", "Sys", "WC"
NOT_WC = [A, WA, MSE, WMSE, SYS]
PANELS = [A, WA, MSE, WMSE]  # of Figure 10
ROUNDING = 1e-6  # a change in capital this small is none

Measured = dict[str, float | str]


def measure(one: Curves, two: Curves, equity: float) -> Measured:
    """Every statement, from the curves of models 1 and 2 and the total equity."""
    first = _figure_5(one) | _figure_6(one, equity) | _figure_7(one)
    second = _figure_8(one, two) | _figure_9(two) | _figure_10(two)
    return {
        f"laudage-m{model}-{key}": value
        for model, curves, found in [(1, one, first), (2, two, second)]
        for key, value in (found | {"positive": _positive(curves)}).items()
    }


def comparable(notebook: str, parameters: dict[str, Any]) -> dict[str, Claim]:
    """The notebook's claims by id, or none if a parameter that they need is not the paper's."""
    file = ClaimFile.read(Project.find().claims(notebook))
    tweaked = any(file.tweaked(claim, parameters) for claim in file.claims)
    return {} if tweaked else {claim.id: claim for claim in file.claims}


def seed_dependence(
    claims: Mapping[str, Claim], exact: Measured, runs: Sequence[Measured]
) -> pd.DataFrame:
    """The statements on which some simulation gives another verdict than the exact curves."""
    rows = []
    for key, value in exact.items():
        verdict = claims[key].check(value)[0]
        seeds = sum(claims[key].check(run[key])[0] for run in runs)
        if seeds != len(runs) * verdict:
            rows.append((claims[key].claim, "holds" if verdict else "differs", seeds))
    return pd.DataFrame(rows, columns=["statement", "exact curves", "seeds on which it holds"])


def _share(holds: pd.Series | pd.DataFrame) -> float:
    """The share of the levels at which something holds, in every column if there are several."""
    return float(pd.DataFrame(holds).all(axis=1).mean())


def _below(table: pd.DataFrame, lower: list[str], higher: list[str] | None = None) -> float:
    """The share of the levels at which all `lower` lie below all `higher`, or below the rest."""
    others = table.drop(columns=lower) if higher is None else table[higher]
    return _share(table[lower].max(axis=1) < others.min(axis=1))


def _spread(table: pd.DataFrame) -> pd.Series:
    return table.max(axis=1) - table.min(axis=1)


def _steps(curves: pd.Series | pd.DataFrame) -> pd.Series | pd.DataFrame:
    return curves.diff().iloc[1:]


def _crossing(lead: pd.Series) -> float:
    """The level from which on a lead stays positive."""
    ahead = (lead > 0)[::-1].cummin()
    return float(ahead.index[ahead].min()) if ahead.any() else np.inf


def _positive(m: Curves) -> float:
    return _share((m.var > 0) & (m.var + m.change[SYS] > 0))


def _figure_5(m: Curves) -> Measured:
    widest = m.own.loc[_spread(m.own).idxmax()]
    return {
        "below-e": m.own.max(axis=None),
        "falling": _share(_steps(m.own) < 0),
        "linear": (m.own.corrwith(m.own.index.to_series()) ** 2).min(),
        "spread": _spread(m.own).max(),
        "spread-pair": " and ".join(sorted([widest.idxmax(), widest.idxmin()])),
        "methods-close": _spread(m.multi[NOT_WC]).max(),
        "wc-slightly-larger": (m.multi[WC] - m.multi[NOT_WC].max(axis=1)).max(),
        "weighted-mse-second": _below(-m.multi[NOT_WC], [WMSE]),
        "a-smallest": _below(m.multi, [A]),
        "weighted-a-above-a": _below(m.multi, [A], [WA]),
        "6-lowers-a": _below(m.own, ["6"]),
    }


def _figure_6(m: Curves, equity: float) -> Measured:
    total, absolute = m.total, m.absolute
    apart = max(_spread(table[[WA, MSE]]).max() for table in (total, absolute))
    return {
        "sys-zero": (total[SYS] / m.var.sum(axis=1)).abs().max(),
        "mse-beats-sys": _below(absolute, [MSE], [SYS]),
        "a-beats-sys": _below(absolute, [A], [SYS]),
        "weighted-a-beats-sys": _below(absolute, [WA], [SYS]),
        "weighted-a-like-mse": 100 * apart / equity,
        "beat-a-in-total": _below(total.abs(), [WA, MSE], [A]),
        "trail-a-in-absolute": _below(absolute, [A], [WA, MSE]),
        "only-two-reduce": _share((total < -ROUNDING) == total.columns.isin([WMSE, WC])),
        "two-largest-absolute": _below(-absolute, [WMSE, WC]),
        "a-total": total[A].mean(),
        "absolute-spread": _spread(absolute[NOT_WC]).max(),
    }


def _figure_7(m: Curves) -> Measured:
    return {
        "wc-is-4": _below(-m.own, ["4"]),
        "wc-reduces": _share(m.change[WC].drop(columns="4") < -ROUNDING),
        "wc-6": m.percent(WC)["6"].min(),
        "mse-raises-2-4": _share(m.change[MSE][["2", "4"]] > ROUNDING),
        "mse-follows-1": (m.multi[MSE] - m.own["1"]).abs().max(),
        "mse-1-near-zero": m.percent(MSE)["1"].abs().max(),
    }


def _figure_8(one: Curves, m: Curves) -> Measured:
    lead = m.multi[[MSE, WMSE, SYS]].sub(m.multi[WA], axis=0)
    apart, level = _spread(m.multi[[MSE, WMSE]]), m.multi.index
    return {
        **{f"larger-{name}": _share(m.own[name] > one.own[name]) for name in "124"},
        "1-above-4": m.own["1"][level <= 0.01].max(),
        "6-not-higher": _share(m.own["6"] <= one.own.max(axis=1)),
        "methods-differ": (m.multi - one.multi).abs().mean().min(),
        "weighted-a-second": _below(-m.multi[NOT_WC], [WA]),
        "mse-crossing": _crossing(lead[MSE]),
        "weighted-mse-crossing": _crossing(lead[WMSE]),
        "sys-crossing": _crossing(lead[SYS]),
        "slightly-exceed": lead.max(axis=None),
        "a-smallest": _below(m.multi, [A]),
        "weighted-mse-between": _share(m.multi[WMSE].between(m.multi[A], m.multi[MSE])),
        "mse-converge": apart[level > 0.075].mean() / apart[level < 0.025].mean(),
        "1-falling": _share(_steps(m.own["1"]) < 0),
        "sys-like-mse": _spread(m.multi[[SYS, MSE]]).max(),
    }


def _figure_9(m: Curves) -> Measured:
    total, absolute, level = m.total, m.absolute, m.multi.index
    size, later = total.abs(), absolute[level > 0.025]
    rest = _spread(total[[WA, MSE, WMSE, SYS]]) / (total[A] - total[WC])
    worst = later[[SYS, MSE, WMSE]].max(axis=1)
    return {
        "sys-best-total": _below(size, [SYS]),
        "a-largest-rise": _below(-total.assign(none=0.0), [A]),
        "wc-largest-fall": _below(total.assign(none=0.0), [WC]),
        "rest-similar": rest[level > 0.05].max(),
        "sys-mse-best-below-5": _below(size[level < 0.05], [SYS, MSE], [WA, WMSE]),
        "a-best-absolute": _below(absolute[level <= 0.01], [A]),
        "mse-offsets": size[MSE].mean() / absolute[MSE].mean(),
        "a-constant": np.ptp(later[A]) / later[A].mean(),
        "preferred-total": _below(size[level > 0.025], [SYS, MSE, WMSE], [A, WC]),
        "preferred-absolute": _share(worst <= 1.1 * later.min(axis=1)),
    }


def _figure_10(m: Curves) -> Measured:
    percent, level = {name: m.percent(name) for name in PANELS}, m.multi.index
    a, wa, mse, wmse = (percent[name][["2", "3", "5", "6"]].abs() for name in PANELS)
    a3, mse3, wmse3 = (percent[name][["2", "3", "5"]] for name in (A, MSE, WMSE))
    leader = pd.Series({name: percent[name]["1"].abs().mean() for name in PANELS}).sort_values()
    small, later = level <= 0.01, level > 0.025
    eased = np.maximum(m.change[WA], m.change[MSE]) < np.minimum(m.change[A], m.change[WMSE])
    return {
        "a-1-falls-4-rises": _share(_steps(percent[A][["1", "4"]]) * [-1, 1] > 0),
        "a-gentlest": _share((a < wa) & (a < mse) & (a < wmse)),
        "mse-similar-235": (
            (mse3 - wmse3)[later].abs().mean(axis=None) / mse3[later].abs().mean(axis=None)
        ),
        "weighted-mse-nearer-a": _share(((wmse3 - a3).abs() < (mse3 - a3).abs())[small]),
        "weighted-a-largest": _share(((wa > a) & (wa > mse) & (wa > wmse))[small]),
        "1-least": leader.index[0],
        "1-most": " and ".join(sorted(leader.index[-2:])),
        "1-pays": _share((percent[A]["1"] > 0) & (percent[WMSE]["1"] > 0)),
        "others-reduced": _share(eased),
    }
