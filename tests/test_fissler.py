"""The tools of notebooks 11 and 12: exact expectations, and forecasts that cannot peek."""

from functools import partial

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import pelve as pv
from pelve import scores
from support.fissler import backtests, pairs
from support.fissler.expectation import Expectation, gap
from support.fissler.forecasts import MODELS, forecast

LOSSES = pd.Series(np.random.default_rng(5).standard_t(4, 112))
SETTINGS = {"level": 0.05, "tau": 0.8, "window": 100, "decay": 0.9, "points": [0.03, 0.1]}


def test_expectation_of_a_kinked_function():
    v = np.array([2.0, 3.3, 50])
    found = Expectation(stats.pareto(3, scale=2))(lambda v, y: np.maximum(y - v, 0), v)
    np.testing.assert_allclose(found, 4 / v**2, rtol=1e-11)
    assert Expectation(pv.Discrete([1, 3], [0.25, 0.75]))(scores.mean_score, 0) == 7


def test_search_finds_the_minimum_and_not_its_hint():
    found = Expectation(stats.expon()).lowest(partial(scores.fz0_score, level=0.1), [3, 2])
    assert gap(found, [np.log(10), np.log(10) + 1]) == 0
    assert gap(found, [3, 2]) > 0.5


def test_tail_mean_splits_an_atom():
    law = pv.Discrete(range(5), [0.2] * 5)
    assert pairs.tail_mean(law, 0.25, np.positive) == pytest.approx(3.8)
    assert pairs.tail_mean(stats.pareto(4), 1 / 16, np.square) == pytest.approx(8)


@pytest.mark.parametrize("refit", [1, 5])
def test_no_forecast_sees_its_own_day_or_a_later_one(refit):
    before, _ = forecast(LOSSES, refit=refit, **SETTINGS)
    assert before.index.equals(LOSSES.index[100:])
    for day in before.index:
        after, _ = forecast(LOSSES.where(LOSSES.index < day, 9.0), refit=refit, **SETTINGS)
        pd.testing.assert_frame_equal(after.loc[:day], before.loc[:day], check_exact=True)
        if day + refit in before.index:  # and every model does see it in time
            assert (after.loc[day + refit, "es"] != before.loc[day + refit, "es"]).all()


def test_forecasts_follow_their_definitions():
    table, uncalibrated = forecast(LOSSES, refit=1, **SETTINGS)
    y, last = LOSSES.to_numpy(), table.iloc[-1]
    past, variance = y[11:111], [np.mean(y[:100] ** 2)]
    for loss in y[:-1]:
        variance.append(0.9 * variance[-1] + 0.1 * loss**2)
    sigma, top = np.sqrt(variance), np.sort(past)[-5:]
    assert last["es", "historical"] == pytest.approx(top.mean())
    assert last["expectile", "historical"] == pytest.approx(stats.expectile(top, 0.8))
    assert last["var", "normal"] == pytest.approx(
        stats.norm.isf(0.05, past.mean(), past.std(ddof=1))
    )
    assert last["var", "filtered"] == pytest.approx(sigma[-1] * np.sort(past / sigma[11:111])[-6])
    assert np.sort(past)[-11] < last["var", "calibrated"] < np.sort(past)[-4]
    assert uncalibrated == 0


def test_windows_without_a_pelve_are_counted():
    table, uncalibrated = forecast(LOSSES, refit=5, **SETTINGS | {"points": [0.03, 0.9]})
    assert uncalibrated == 3
    assert table["es", "calibrated"].equals(table["es", "historical"])


@pytest.mark.parametrize(
    ("losses", "message"),
    [
        (LOSSES[:100], "more losses than the window"),
        (0 * LOSSES, "vary"),
        (LOSSES - 9, "smaller level"),
    ],
)
def test_unusable_losses(losses, message):
    with pytest.raises(ValueError, match=message):
        forecast(losses, refit=1, **SETTINGS)


@pytest.mark.parametrize(("name", "value"), [("days", []), ("shrink", 0), ("significance", 5)])
def test_a_bad_setting_of_the_simulation_is_named(name, value):
    settings = {"days": [50], "shrink": 0.8, "significance": 0.05, "repetitions": 1, name: value}
    with pytest.raises(ValueError, match=name):
        backtests.rejection_rates(0.1, 0.8, **settings, rng=np.random.default_rng(0))


def test_comparisons_put_the_better_model_first():
    table = pd.DataFrame({"high": LOSSES**2, "low": 0.0})
    row = backtests.comparisons({"ES": table}).loc["ES", "low", "high"]
    assert row["difference"] == pytest.approx(-(LOSSES**2).mean())


def test_a_var_that_is_never_exceeded_has_no_test():
    table, _ = forecast(LOSSES, refit=5, **SETTINGS)
    result = backtests.calibrations(table + 100, LOSSES, backtests.targets(0.05, 0.8))
    assert list(result.loc["ES"].index) == list(MODELS)
    assert result.filter(like="p-value").isna().all(axis=None)
