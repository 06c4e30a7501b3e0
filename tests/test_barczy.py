"""The formulas, models and data handling behind the notebooks on Barczy, Nedényi and Sütő."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import integrate, special, stats

import pelve as pv
from pelve.study import datasets
from support.barczy import formulas, index, models

VENDOR = Path(__file__).parents[2] / "shared/data/exports/investing_en_ddmm_sp500_2012_2022.csv"


@pytest.mark.parametrize("order", [1, 2, 5, 60])
@pytest.mark.parametrize("alpha", [1.2, 2, 30])
def test_pareto_sum_is_a_beta_function(order, alpha):
    expected = (order * special.beta(order, 1 - 1 / alpha)) ** alpha
    assert formulas.pareto_pelve(order, alpha) == pytest.approx(expected, rel=1e-10)


def test_constants_of_order_two():
    assert formulas.uniform_pelve(2) == pytest.approx(formulas.excess_pelve2(-1)) == 3
    assert formulas.exponential_pelve(2) == pytest.approx(4.4816890703)
    assert formulas.excess_pelve2(0) == pytest.approx(formulas.excess_pelve2(1e-7), rel=1e-6)
    assert formulas.excess_pelve2(0.5) == pytest.approx(64 / 9)
    assert formulas.limit_variance_exponential(0.05) == pytest.approx(39.05, abs=0.005)


def test_formulas_refuse_an_infinite_mean():
    with pytest.raises(ValueError, match="exceed 1"):
        formulas.pareto_pelve(2, 1)
    with pytest.raises(ValueError, match="below 1"):
        formulas.excess_pelve2(1)


def test_equation_4_1_gives_table_1():
    found = [formulas.normal_pelve2(level) for level in (0.1, 0.05, 0.01, 0.005, 0.287)]
    assert_allclose(found, [3.92217, 4.04082, 4.18527, 4.22188, np.inf], atol=5e-6, rtol=0)


@pytest.mark.parametrize(("level", "expected"), [(0.1, 4), (0.25, 4), (0.5, 3.75), (1, 50 / 16)])
def test_empirical_shortfall2_is_the_mean_of_the_larger_of_two_tail_draws(level, expected):
    assert formulas.empirical_shortfall2([3, 1, 4, 2], level) == pytest.approx(expected)


@pytest.mark.parametrize("kappa", [-0.5, 0, 0.5])
def test_spliced_law_has_a_generalized_pareto_excess(kappa):
    law, excess = models.pareto_excess(kappa, 0.3), np.array([0.1, 1, 1.9])
    assert_allclose(law.sf(1 + excess) / law.sf(1), stats.genpareto(kappa).sf(excess))
    assert integrate.quad(law.pdf, 0, 2, points=[1])[0] == pytest.approx(law.cdf(2))
    levels = np.array([1e-6, 0.2, 0.3, 0.9])
    assert_allclose(law.sf(law.isf(levels)), levels)
    assert_allclose(law.cdf(law.ppf(levels)), levels)
    assert_allclose(np.exp(law.logpdf(excess)), law.pdf(excess))


def test_draw_yields_each_sample_once():
    batches = list(models.draw(stats.norm(), size=400_000, samples=5, rng=np.random.default_rng(0)))
    assert [list(batch) for batch in batches] == [[0, 1], [2, 3], [4]]
    assert len({value for batch in batches for value in batch.iloc[0]}) == 5


def test_clustered_series_are_normal_and_uncorrelated_but_their_squares_are_not():
    x = models.clustered_normal(0.9, size=30, samples=20_000, rng=np.random.default_rng(0))
    assert min(stats.kstest(x.loc[day], "norm").pvalue for day in (0, 29)) > 1e-3
    assert x.loc[28].corr(x.loc[29]) == pytest.approx(0, abs=0.05)
    assert (x.loc[28] ** 2).corr(x.loc[29] ** 2) == pytest.approx(0.9**2, abs=0.02)


def test_tails_are_rounded_simple_returns_in_per_cent():
    prices = pd.Series([100, 110, 98.996], pd.date_range("2020-01-01", periods=3))
    log_losses = -np.log(prices).diff().dropna()
    assert_array_equal(index.tails(log_losses, 2), [[10, -10], [-10, 10]])
    assert index.tails(log_losses, None)["loss"].iloc[1] == pytest.approx(11.004 / 1.1)
    with pytest.raises(ValueError, match="column of dates"):
        index.tails(log_losses.reset_index(drop=True), 2)


def test_period_includes_both_ends_and_says_when_it_takes_other_days(capsys):
    data = pd.DataFrame({"gain": range(60)}, pd.date_range("2021-01-01", periods=60))
    assert len(index.period(data, start="2021-01-05", end="2021-01-31", otherwise=None)) == 27
    assert (
        len(index.period(data, start="2030-01-01", end="2031-01-01", otherwise=slice(30, None)))
        == 30
    )
    assert "we take 31 January 2021 to 1 March 2021" in capsys.readouterr().out
    with pytest.raises(ValueError, match=r"holds 3 of the 20 days.*1 January 2021 to 1 March 2021"):
        index.period(data, start="2021-01-05", end="2021-01-07", otherwise=None)
    with pytest.raises(ValueError, match="written as 2020-01-04, got '5/1/2021'"):
        index.period(data, start="5/1/2021", end="2021-01-31", otherwise=None)


def test_level_grid_reaches_its_end_despite_rounding():
    assert_allclose(index.level_grid(0.01, 0.29), np.arange(1, 30) / 100)
    with pytest.raises(ValueError, match="level_step must be at most"):
        index.level_grid(0.5, 0.1)


def test_windows_must_fit_and_some_must_be_finite():
    data = pd.DataFrame({1: [1, np.inf, 3], 2: np.inf})
    assert list(index.window_ends(data, 2).index) == [1, 2]
    assert_array_equal(index.finite(data[[1]])[1], [1, np.nan, 3])
    with pytest.raises(ValueError, match="at most the 3 days of data, got 4"):
        index.window_ends(data, 4)
    with pytest.raises(ValueError, match="order 2 is infinite in every window"):
        index.finite(data)


def test_other_tail():
    assert (index.other("gain"), index.other("loss")) == ("loss", "gain")
    with pytest.raises(ValueError, match="'gain', 'loss', got 'both'"):
        index.other("both")


def test_summaries():
    curve = pd.Series([1, 5, 6, 7, np.inf], [0.1, 0.2, 0.3, 0.4, 0.5])
    assert index.curve_summary(curve, 4).tolist() == [0.4, 0.75]
    rolling = pd.Series([1.0, 9, 2, 3, 4], pd.date_range("2020-01-01", periods=5))
    summary = index.peak_summary(rolling, "2020-01-03", "2020-01-04")
    assert list(summary.values()) == [3, 9, "2020-01-02", 3]


@pytest.mark.skipif(not VENDOR.is_file(), reason="needs an Investing.com export of the index")
def test_the_papers_vendor_gives_the_same_comparison_of_periods():
    export = pd.read_csv(VENDOR, index_col="Date", parse_dates=True, dayfirst=True).sort_index()
    quoted = export["Change %"].str.rstrip("%").astype(float)
    packaged = index.tails(-np.log(datasets.sp500()).diff().dropna(), 2)["gain"]
    levels = index.level_grid(0.001, 0.223)

    def greater(returns):
        starts = ("2020-01-04", "2020-04-06")
        first, second = (pv.pelve(returns[s:"2022-01-04"], levels, order=2) for s in starts)
        return first > second

    assert_array_equal(greater(quoted), greater(packaged))
