import math

import numpy as np
import pytest
from pytest import approx

import fatigue_helpers as fh

CURVE = fh.WeldCurve(71)
CATEGORIES = [160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36]


def test_the_lives_that_fatpack_gives():
    constant = CURVE.life(stress_range=[100, 40, 28, 0]).cycles
    variable = CURVE.life(stress_range=[100, 40, 28, 0], variable_amplitude=True).cycles
    assert constant == approx([715_822, math.inf, math.inf, math.inf], rel=1e-6)
    assert variable == approx([715_822, 1.9131e7, math.inf, math.inf], rel=3e-5)
    assert isinstance(CURVE.life(stress_range=100).cycles, float)


@pytest.mark.parametrize("category", CATEGORIES)
def test_the_corners_of_every_category(category):
    curve = fh.WeldCurve(category)
    corners = np.array([category, curve.fatigue_limit, curve.cutoff])
    assert corners / category == approx([1, 0.737, 0.405], abs=5e-4)
    lives = curve.life(stress_range=corners, variable_amplitude=True).cycles
    assert lives == approx([2e6, 5e6, 1e8])
    below = curve.life(stress_range=0.999 * corners).cycles
    assert below == approx([2e6 / 0.999**3, math.inf, math.inf])


def test_the_range_for_a_life():
    assert CURVE.stress_range(reversals=2 * 715_822) == approx(100)
    assert CURVE.stress_range(cycles=1.9131e7) == approx(0.737 * 71, rel=1e-3)
    long = CURVE.stress_range(cycles=[1.9131e7, 1e10], variable_amplitude=True)
    assert long == approx([40, 0.405 * 71], rel=1e-3)


@pytest.mark.parametrize(
    "slip, message",
    [
        (lambda: fh.WeldCurve(0), "above zero"),
        (lambda: fh.WeldCurve("71"), "must be a number"),
        (lambda: fh.WeldCurve([71, 80]), "one number"),
        (lambda: fh.WeldCurve(71e6), "36 to 160"),
        (lambda: CURVE.life(stress_range=[100, -40]), "position 1"),
        (lambda: CURVE.life(stress_range=math.nan), "finite"),
        (lambda: CURVE.life(stress_range=100e6), "in Pa"),
        (lambda: CURVE.life(stress_range=40, variable_amplitude="no"), "True or False"),
        (lambda: CURVE.stress_range(), "either"),
    ],
)
def test_refusals(slip, message):
    with pytest.raises(ValueError, match=message):
        slip()


@pytest.mark.parametrize(
    "slip, message",
    [
        (lambda: fh.WeldCurve(10), "36 to 160 MPa"),
        (lambda: fh.WeldCurve(355), "36 to 160 MPa"),
        (lambda: CURVE.life(stress_range=500), "10,000 cycles"),
        (lambda: CURVE.stress_range(cycles=2), "10,000 cycles"),
    ],
)
def test_doubts(slip, message):
    with pytest.warns(fh.FatigueWarning, match=message):
        slip()


def test_a_range_past_one_and_a_half_times_yield_is_questioned():
    with pytest.warns(fh.FatigueWarning, match="1.5 times the yield.*its Sy="):
        fh.WeldCurve(160).life(stress_range=900)
    with pytest.warns(fh.FatigueWarning, match="532.5 MPa for Sy = 355"):
        fh.WeldCurve(160, Sy=355).life(stress_range=900)
    with pytest.warns(fh.FatigueWarning, match="1.5 times the yield"):
        fh.WeldCurve(160).stress_range(cycles=20_000)
    strong = fh.WeldCurve(160, Sy=690).life(stress_range=900)
    assert strong.cycles == pytest.approx(2e6 * (160 / 900) ** 3)
