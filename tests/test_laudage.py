"""The models of Laudagé and Sass: the tables, the simulation, the quadrature and Example 3.5."""

from functools import partial

import numpy as np
import pandas as pd
import pytest
from mini_study import ROOT
from numpy.testing import assert_allclose
from scipy import integrate, stats

import pelve as pv
from pelve.study._claims import ClaimFile
from support.laudage.curves import trace
from support.laudage.examples import EsCurve, Partner
from support.laudage.market import Market, exact_laws, simulate, size_weights
from support.laudage.quadrature import Difference
from support.laudage.statements import measure
from support.laudage.tables import as_printed, read_insurers

FILES = {
    "balance_sheets.csv": """insurer,equity,assets,stocks,liquid_assets
1,2567,290685,136096,191434
2,919,57851,10646,51572
3,743,41133,11870,36068
4,1207,83914,25033,62545
5,383,26179,9747,17655
6,516,18603,12935,15695
""",
    "liabilities.csv": """\
insurer,gamma_shape,gamma_scale,lognormal_mu,lognormal_sigma,gpd_shape,gpd_location,gpd_scale
1,282.93,1018.34,,,0.4185,281203,4021
2,729.01,78.09,10.94,0.1473,,,
3,6996.42,5.77,,,,,
4,64.04,1291.55,11.21,0.4722,,,
5,1083.58,23.81,,,,,
6,2830.38,6.39,,,0.0363,9238,213
""",
}
# From an independent quadrature: (model, level) -> VaR, PELVE, and A, weighted A, WC, MSE,
# weighted MSE and Sys.
REFERENCE = {
    (1, 0.005): (
        [65056.8, 5597.2, 3905.4, 28436.2, 3807.5, 4275.5],
        [2.58354, 2.59497, 2.57417, 2.61777, 2.57217, 2.5441],
        [2.58112, 2.58762, 2.61777, 2.5899, 2.5962, 2.59136],
    ),
    (1, 0.05): (
        [39606.0, 2924.6, 2051.2, 16495.4, 2230.2, 2606.1],
        [2.49201, 2.51051, 2.48556, 2.53907, 2.4808, 2.4483],
        [2.49271, 2.49905, 2.53907, 2.49949, 2.50732, 2.50255],
    ),
    (2, 0.005): (
        [74545.2, 24100.6, 3905.4, 164165.6, 3807.5, -4389.6],
        [4.04548, 2.65041, 2.57417, 2.79774, 2.57217, 2.54657],
        [2.86442, 3.44285, 4.04548, 3.21477, 2.96082, 3.22864],
    ),
    (2, 0.05): (
        [33315.7, 13438.4, 2051.2, 75517.7, 2230.2, -6044.9],
        [3.11786, 2.57851, 2.48556, 2.7672, 2.4808, 2.4483],
        [2.64637, 2.89453, 3.11786, 2.8155, 2.77654, 2.8294],
    ),
}


@pytest.fixture
def read(tmp_path):
    """Read the paper's tables, with one piece of text replaced in both."""

    def edited(old="", new=""):
        for name, text in FILES.items():
            (tmp_path / name).write_bytes(text.replace(old, new).encode())
        return read_insurers(tmp_path)

    return edited


def exact_curves(insurers, model, levels):
    weights = size_weights(insurers, None, None)
    methods = {
        "A": {"method": "average"},
        "weighted A": {"method": "average", "weights": weights.A},
        "WC": {"method": "worst_case"},
        "MSE": {"method": "mse"},
        "weighted MSE": {"method": "mse", "weights": weights.MSE},
        "Sys": {"method": "systemic"},
    }
    return trace(exact_laws(insurers, Market(), model=model), levels, methods)


@pytest.mark.parametrize(
    ("cause", "count", "lowest", "location"),
    [("On a grid from 0.003", 4, 3, "9238"), ("With the location of the caption", 2, 1, "17653")],
)
def test_a_statement_holds_without_the_cause_that_its_note_gives(
    read, cause, count, lowest, location
):
    insurers, levels = read("9238", location), np.arange(lowest, 101) / 1000
    found = measure(*(exact_curves(insurers, m, levels) for m in (1, 2)), insurers.equity.sum())
    claims = ClaimFile.read(ROOT / "data/claims/07_multi_pelve_case_study.yaml").claims
    verdicts = [c.check(found[c.id])[0] for c in claims if cause in c.note and c.id in found]
    assert verdicts == [True] * count


def test_bad_weights_name_their_parameter(read):
    with pytest.raises(ValueError, match=r"mse_weights: .* each of 6 agents"):
        size_weights(read(), None, [1, 2])


@pytest.mark.parametrize("model", [1, 2])
def test_quadrature_meets_the_reference(read, model):
    levels = np.array([0.005, 0.05])
    curves = exact_curves(read(), model, levels)
    for level in levels:
        var, own, multi = REFERENCE[model, level]
        assert_allclose(curves.var.loc[level], var, rtol=0, atol=0.06)
        assert_allclose(curves.own.loc[level], own, rtol=0, atol=1e-5)
        assert_allclose(curves.multi.loc[level], multi, rtol=0, atol=1e-5)


@pytest.mark.parametrize("spread", [1e-3, 0.05, 1.0])
@pytest.mark.parametrize(
    "owed",
    [
        stats.gamma(0.5, 0, 10),
        stats.gamma(5000, -50, 0.01),
        stats.lognorm(1.5, 0, 10),
        stats.genpareto(0.8, 5, 1),
        stats.genpareto(0, 5, 0.1),
        stats.genpareto(-0.5, 5, 30),
    ],
    ids=lambda law: f"{law.dist.name}{law.args[0]}",
)
def test_quadrature_against_integration_over_the_other_variable(owed, spread):
    law, levels = Difference(owed, 100, spread), np.array([1e-4, 0.01, 0.4])
    var, es = law.quantile(levels), law.shortfall(levels)
    for level, x, expected in zip(levels, var, es, strict=True):

        def given_liabilities(score, put, x=x):
            strike = np.maximum(owed.isf(stats.norm.sf(score)) - x, 1e-300)
            d = np.log(strike / 100) / spread
            value = stats.norm.cdf(d)
            if put:
                value = strike * value - 100 * np.exp(spread**2 / 2) * stats.norm.cdf(d - spread)
            return value * stats.norm.pdf(score)

        turn = stats.norm.isf(owed.sf(x + 100 * np.exp(spread * np.linspace(-8, 8, 9))))
        edges = np.unique(np.clip([-8, 0, 8, 20, *turn], -8, 20))
        survival, excess = (
            integrate.tanhsinh(f, edges[:-1], edges[1:], maxlevel=6).integral.sum()
            for f in (partial(given_liabilities, put=False), partial(given_liabilities, put=True))
        )
        assert survival == pytest.approx(level, rel=1e-5)
        assert expected - x == pytest.approx(excess / level, rel=1e-5)
    assert_allclose(law.survival(var), levels, rtol=1e-9)


def test_an_insurer_without_stocks_has_the_pelve_of_its_liabilities(read):
    laws = exact_laws(read("136096", "0").iloc[:1], Market(), model=2)
    assert pv.pelve(laws["1"], 0.01) == pytest.approx((1 - 0.4185) ** (-1 / 0.4185))


@pytest.mark.parametrize("model", [1, 2])
def test_simulation_agrees_with_quadrature(read, model):
    market = Market(0.03, [0.0, 0.1], [0.3, 0.1], 0.4)
    losses = simulate(read(), market, draws=100_000, seed=1)[model]
    for name, law in exact_laws(read(), market, model=model).items():
        beyond = (losses[name] > pv.value_at_risk(law, 0.05)).mean()
        assert beyond == pytest.approx(0.05, abs=4 * (0.05 * 0.95 / 100_000) ** 0.5)


def test_the_insurers_share_the_common_stock_and_the_models_share_the_assets(read):
    one, two = simulate(read(), Market(), draws=50_000, seed=0).values()
    # Two lognormals that share one factor, each with the mean x0 exp(r + pi'(b - r)).
    pi = np.array([9747 / 17655, 12935 / 15695])
    means = np.array([17655, 15695]) * np.exp(0.01 + pi * (0.85 * 0.03 + 0.15 * 0.05))
    covariance = means.prod() * np.expm1((0.85 * 0.2 * pi).prod())
    assert one["5"].cov(one["6"]) == pytest.approx(covariance, rel=0.03)
    pd.testing.assert_series_equal(one["3"], two["3"])


def test_a_method_without_a_multiplier_leaves_gaps():
    curves = trace([stats.expon()], np.array([0.1, 0.5]), {"A": {"method": "average"}})
    assert_allclose(curves.multi["A"], [np.e, np.inf])
    assert_allclose(curves.total["A"], [0, np.nan], atol=1e-9)


def test_only_the_printed_numbers_count_as_printed(read):
    assert as_printed(read())
    assert as_printed(read("\n", "\r\n\r\n"))
    assert as_printed(read("insurer", "\ufeffinsurer"))
    assert as_printed(read("2567,", " 2567.0 ,"))
    assert not as_printed(read("9238", "17653"))
    assert not as_printed(read().iloc[:5])
    assert list(read("\n6,", "\nNA,").index) == [*"12345", "NA"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("57851", "lots", "balance_sheets.csv, row 3 .*'2'.*column assets: .*got 'lots'"),
        ("57851", "inf", "row 3 .*column assets: must be a number"),
        ("57851", "57,851", "row 3, column 6: more cells"),
        ("10646", "60000", "row 3 .*column stocks: must be from 0 to liquid_assets"),
        (",15695", "", "row 7 .*column liquid_assets: must be a number, got ''"),
        ("5.77", "-1", "liabilities.csv, row 4 .*column gamma_scale: must be positive, got -1"),
        ("0.4185", "1", "row 2 .*column gpd_shape: .*finite mean"),
        ("0.1473", "", "row 3 .*column lognormal_sigma"),
        ("0.1473,", "0.1473,0.1", "row 3 .*at most one law"),
        ("\n3,743", "\n2,743", "row 4, column insurer: .*once, got '2'"),
        ("\n3,743", "\nx,743", "liabilities.csv, column insurer: a row for 'x' is missing"),
        ("equity", "capital", "row 1: column equity"),
        (",", ";", "row 1: column insurer"),
    ],
)
def test_a_bad_table_names_its_row_and_column(read, old, new, message):
    with pytest.raises(ValueError, match=message):
        read(old, new)


@pytest.mark.parametrize(
    "change",
    [{"drifts": [0.1]}, {"volatilities": [0.2, -1]}, {"common_share": 2}, {"rate": np.nan}],
)
def test_a_bad_market_is_refused(change):
    with pytest.raises(ValueError, match=next(iter(change))):
        Market(**change)


def test_example_3_5_is_flat_from_s_to_u():
    agents = [Partner(), EsCurve()]
    assert pv.mse_pelve_range(agents, 1 / 3, weights=[0.4, 0.6]) == pytest.approx((1.98, 2.22))


@pytest.mark.parametrize("law", [Partner(), EsCurve()])
def test_example_3_5_has_es_curves(law):
    t = (np.arange(100_000) + 0.5) / 100_000
    var = law.quantile(t)
    assert (np.diff(var) < 1e-12).all()
    running_mean = np.cumsum(var) / np.arange(1, t.size + 1)
    assert_allclose(running_mean, law.shortfall(t + t[0]), atol=1e-4)
    assert_allclose(law.survival(var[70_000::10_000]), t[70_000::10_000])
