"""The tools with which notebooks 02, 04 and 05 audit the calibration."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import pelve as pv
from pelve.study.papers import assa_data, assa_points


def test_quadrature_finds_the_pelve_of_an_exponential_law():
    law = SimpleNamespace(isf=lambda level: -np.log(level), knots=[0.2])
    assert_allclose(assa_points.pelve_by_quadrature(law, [0.01, 0.3, 0.5]), [np.e, np.e, np.inf])


@pytest.mark.parametrize("pelves", assa_points.examples(0.01, 0.05).values())
def test_the_library_gives_the_printed_quantile_function(pelves):
    printed, grid = assa_points.printed([0.01, 0.05], pelves), np.geomspace(1e-4, 1, 50)
    law = pv.calibrate([0.01, 0.05], pelves, method="paper")
    assert_allclose(law.isf(grid), [printed.isf(level) for level in grid], rtol=1e-9, atol=1e-11)
    assert assa_points.is_continuous_and_falling(printed, 1.0)
    assert (assa_points.flat_share(printed, 1.0) == 0) == (law.construction == "Case 4")


def test_known_inputs_are_recovered_from_rounded_cells():
    inputs = np.array([3.4, 3.1, 5100.0, 2300.0])
    law = pv.calibrate([0.01, 0.05], inputs[:2], method="paper", var={0.01: 5100, 0.05: 2300})
    row = assa_data.cells(law, assa_data.printed_tables().dropna().index).round(1)
    fit = assa_data.recover(row, [0.01, 0.05], "paper")
    assert (np.abs(fit.inputs - inputs) <= fit.slack).all()
    assert (fit.slack < 1e-3 * inputs).all()


def test_each_window_ends_on_its_date():
    losses = pd.Series(np.arange(102.0) ** 2, index=pd.date_range("2020-01-01", periods=102))
    rolled = assa_data.rolling_calibration(losses, [0.02, 0.1], [0.01], 100, "general")
    assert rolled["empirical 0.01"].tolist() == pytest.approx(losses.iloc[-3:].tolist())
    assert rolled.index.equals(losses.index[-3:])


def test_groups_are_read_row_by_row(tmp_path):
    file = tmp_path / "claims.csv"
    file.write_text("date,paid,sex\n2020-01-03,5,1\n2020-01-02,7,0\n2020-01-01,9,1\n")
    groups = assa_data.read_groups(file, "paid", "sex")
    assert {name: list(x) for name, x in groups.items()} == {"sex = 1": [5, 9], "sex = 0": [7]}
    file.write_text("paid,sex\n5,1\n7,\n9,0\n")
    with pytest.raises(ValueError, match="every row"):
        assa_data.read_groups(file, "paid", "sex")
