"""The example laws of Assa, Lin and Wang, and the helpers that judge statements about them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import integrate, stats

import pelve as pv
from support.assa import models, routes, statements


@pytest.mark.parametrize("level", [0.01, 0.2, 0.4, 0.6, 0.9])
def test_two_peaks_agrees_with_its_density(level):
    law = models.two_peaks()
    var = law.isf(level)

    def beyond(function):
        return integrate.quad(function, var, 2, points=[-1, 0, 1])[0]

    assert beyond(models.two_peaks_density) == pytest.approx(level)
    shortfall = beyond(lambda x: x * models.two_peaks_density(x)) / level
    assert pv.expected_shortfall(law, level) == pytest.approx(shortfall)


def test_cantor_function_at_known_points():
    values, areas = models.cantor(np.array([0, 1 / 4, 2 / 9, 1 / 3, 4 / 9, 3 / 4, 1]))
    assert_allclose(values, [0, 1 / 3, 1 / 4, 1 / 2, 1 / 2, 2 / 3, 1], atol=1e-9)
    assert_allclose(areas[[0, 3, 4, 6]], [0, 1 / 12, 5 / 36, 1 / 2], atol=1e-15)


def test_cantor_integral_agrees_with_a_riemann_sum():
    x = np.linspace(0, 1, 20_001)
    values, areas = models.cantor(x)
    assert_allclose(areas, integrate.cumulative_trapezoid(values, x, initial=0), atol=1e-6)


@pytest.mark.parametrize(
    ("law", "level", "expected"),
    [
        (stats.norm(), 1e-11, 2.6910841433638577),
        (stats.norm(), 0.01, 2.5767965357926244),
        (stats.t(2), 0.01, 4 * (1 - 0.01)),  # exactly 4 (1 - level)
    ],
)
def test_precise_pelve_against_known_values(law, level, expected):
    assert routes.precise_pelve(law, level) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("law", [stats.lognorm(0.2), stats.lognorm(1), stats.t(3)])
def test_the_library_agrees_with_precise_pelve_in_the_far_tail(law):
    assert pv.pelve(law, 1e-11) == pytest.approx(routes.precise_pelve(law, 1e-11), rel=1e-9)


def test_trend_and_bend_tell_all_four_kinds_apart():
    x = np.linspace(2, 0.1, 50)
    trends = [statements.trend(y) for y in (x, -x, 1 + 1e-13 * x, np.sin(x))]
    assert trends == ["decreasing", "increasing", "constant", "not monotone"]
    bends = [statements.bend(x, y) for y in (x**2, np.log(x), 3 * x + 1, np.cos(x))]
    assert bends == ["convex", "concave", "linear", "neither"]
