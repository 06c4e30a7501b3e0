"""The tools with which notebooks 02, 04 and 05 audit the calibration."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import pelve as pv
from support.assa import dental, formulas, routes, samples, statements


def test_quadrature_finds_the_pelve_of_an_exponential_law():
    law = SimpleNamespace(isf=lambda level: -np.log(level), knots=[0.2])
    assert_allclose(routes.pelve_by_quadrature(law, [0.01, 0.3, 0.5]), [np.e, np.e, np.inf])


@pytest.mark.parametrize("pelves", formulas.examples(0.01, 0.05).values())
def test_the_library_gives_the_printed_quantile_function(pelves):
    printed, grid = formulas.printed([0.01, 0.05], pelves), np.geomspace(1e-4, 1, 50)
    law = pv.calibrate([0.01, 0.05], pelves, method="paper")
    assert_allclose(law.isf(grid), [printed.isf(level) for level in grid], rtol=1e-9, atol=1e-11)
    assert statements.is_continuous_and_falling(printed, 1.0)
    assert (statements.flat_share(printed, 1.0) == 0) == (law.construction == "Case 4")


def test_known_inputs_are_recovered_from_rounded_cells():
    inputs = np.array([3.4, 3.1, 5100.0, 2300.0])
    law = pv.calibrate([0.01, 0.05], inputs[:2], method="paper", var={0.01: 5100, 0.05: 2300})
    row = dental.cells(law, dental.printed_tables().dropna().index).round(1)
    fit = dental.recover(row, [0.01, 0.05], "paper")
    assert (np.abs(fit.inputs - inputs) <= fit.slack).all()
    assert (fit.slack < 1e-3 * inputs).all()


def test_each_window_ends_on_its_date():
    losses = pd.Series(np.arange(102.0) ** 2, index=pd.date_range("2020-01-01", periods=102))
    rolled = samples.rolling_calibration(losses, [0.02, 0.1], [0.01], 100, "general")
    assert rolled["empirical 0.01"].tolist() == pytest.approx(losses.iloc[-3:].tolist())
    assert rolled.index.equals(losses.index[-3:])


def test_windows_that_share_a_law_get_their_own_es():
    losses = pd.Series(np.random.default_rng(0).poisson(3, 160).astype(float))
    rolled = samples.rolling_calibration(losses, [0.05, 0.1], [0.025], 100, "general")
    laws = (pv.calibrate_sample(losses[i : i + 100], [0.05, 0.1]) for i in range(61))
    assert_allclose(rolled["calibrated 0.025"], [pv.expected_shortfall(x, 0.025) for x in laws])


def test_the_nearest_line_to_a_parabola_is_chebyshevs():
    x = np.linspace(0, 1, 101)
    assert_allclose(statements.nearest(x**2, x), x - 1 / 8, atol=1e-9)


def test_groups_are_read_row_by_row(tmp_path):
    file = tmp_path / "claims.csv"
    file.write_text("date,paid,sex\n2020-01-03,5,1\n2020-01-02,7,0\n2020-01-01,9,1\n")
    groups = samples.read_groups(file, "paid", "sex")
    assert {name: list(x) for name, x in groups.items()} == {"sex = 1": [5, 9], "sex = 0": [7]}
    file.write_text("paid,sex\n5,1\n7,\n9,0\n")
    with pytest.raises(ValueError, match="every row"):
        samples.read_groups(file, "paid", "sex")
