"""Edge cases, refusals and warnings of the core mechanics. The values were found by bracketing."""

import math

import numpy as np
import pytest
from pytest import approx

import fatigue_helpers as fh

CURVE = fh.RambergOsgood(E=200_000, K=1200, n=0.15)
STEEL = fh.StrainLife(E=200_000, sigma_f=1000, b=-0.09, epsilon_f=0.3, c=-0.6)


def test_life_at_the_extremes():
    assert STEEL.life([0.02, 1e-4, 0]).reversals == approx([122.53, 7.54e18, math.inf], rel=1e-3)
    assert STEEL.life(-0.0).cycles == math.inf


def test_neuber_of_integers_and_zero():
    assert fh.neuber(CURVE, [900, -900, 0]).stress == approx([539.03, -539.03, 0], abs=0.005)


def test_a_nearly_flat_curve():
    flat = fh.RambergOsgood(E=200_000, K=1200, n=0.05)
    assert [flat.stress(0.1), fh.neuber(flat, 3000).stress] == approx([1066.57, 1020.32], abs=0.005)


def test_first_loading_goes_to_the_larger_peak():
    loop = fh.notch_cycle(CURVE, Kf=3, S_max=100, S_min=-300)
    assert [loop.min_stress, loop.max_stress] == approx([-539.03, 377.70], abs=0.005)


def test_no_tension_means_no_failure_by_swt_and_walker():
    with pytest.warns(fh.FatigueWarning, match="strongly compressive"):
        assert list(fh.swt(STEEL, 0.003, max_stress=[0, -50]).cycles) == [math.inf] * 2
    with pytest.warns(fh.FatigueWarning, match="strongly compressive"):
        walker = fh.walker(STEEL, [0.003, 0], [400, 0], max_stress=[-50, 50], gamma=0.5)
    assert list(walker.cycles) == [math.inf] * 2


def test_true_values_and_peterson():
    assert (fh.true_strain(0.1), fh.true_stress(500, 0.1)) == approx((0.0953102, 550))
    assert fh.peterson_kf(3, radius=[0.1, 0.3], material_length=0.1) == approx([2, 2.5])


REFUSED = {
    "E is 200.*GPa": lambda: fh.RambergOsgood(E=200, K=1200, n=0.15),
    "E is 207.*GPa": lambda: fh.StrainLife(207, 1000, -0.09, 0.3, -0.6),
    "E is 71.*GPa": lambda: fh.RambergOsgood.fit([430, 450, 470], [0.007, 0.009, 0.013], E=71),
    "n is 7.*invert": lambda: fh.RambergOsgood(200_000, 1200, 7),
    "E must be one number.*comma": lambda: fh.RambergOsgood((200, 0), 1200, 0.15),
    "b is 0.09.*minus": lambda: fh.StrainLife(200_000, 1000, 0.09, 0.3, -0.6),
    "swapped": lambda: fh.StrainLife(200_000, 1000, -0.6, 0.3, -0.09),
    "strain is nan at position 1": lambda: CURVE.stress([0.01, math.nan]),
    r"stress is inf at position \(1, 0\)": lambda: CURVE.strain([[1], [math.inf]]),
    "stress is 3e.08.*unit": lambda: CURVE.strain(300e6),
    "must be a number.*'0,01'": lambda: CURVE.stress("0,01"),
    "must be a number.*None": lambda: CURVE.stress(None),
    "masked": lambda: CURVE.stress(np.ma.masked_less([0.01, 0.02], 0.015)),
    "is -0.01 at position 2.*negative": lambda: STEEL.life([0.01, 0.01, -0.01]),
    "stress_range is -5": lambda: CURVE.strain_range(-5),
    "mean_stress is 1000.*sigma_f": lambda: fh.morrow(STEEL, 0.003, mean_stress=1000),
    "mean_stress is 1100.*sigma_f": lambda: fh.modified_morrow(STEEL, 0.003, mean_stress=1100),
    "gamma is 65": lambda: fh.walker(STEEL, 0.003, 400, 500, gamma=65),
    "either reversals= or cycles=": lambda: STEEL.strain_amplitude(reversals=2, cycles=1),
    "strain_amplitude is a Life": lambda: STEEL.life(STEEL.transition),
    "S_min is 300.*swapped": lambda: fh.notch_cycle(CURVE, 2, S_max=50, S_min=300),
    "Kf is 0.5": lambda: fh.notch_cycle(CURVE, 0.5, 300, 50),
    "not a StrainLife": lambda: fh.neuber(fh.material("RQC-100").strain_life, 900),
    "not a RambergOsgood": lambda: fh.morrow(fh.material("RQC-100").cyclic, 0.003, 0),
    "at least 3": lambda: fh.RambergOsgood.fit([430, 450], [0.007, 0.009], E=71_000),
    "more than one level": lambda: fh.RambergOsgood.fit([430] * 3, [0.007] * 3, E=71_000),
    "stress has 3, strain has 2": lambda: fh.RambergOsgood.fit([1, 2, 3], [0.1, 0.1], E=71_000),
    "fitted n": lambda: fh.RambergOsgood.fit([470, 450, 430], [0.01, 0.02, 0.03], E=71_000),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refused(message):
    with pytest.raises(ValueError, match=message):
        REFUSED[message]()


DOUBTED = {
    "strain is 0.4.*per cent": lambda: CURVE.stress(0.4),
    "strain_amplitude is 0.2.*per cent": lambda: STEEL.life(0.2),
    "under one reversal": lambda: fh.morrow(STEEL, 0.05, mean_stress=900),
    "net section is past yield": lambda: fh.notch_cycle(CURVE, 2, 0, -500),
    "E is 2e.11.*very large": lambda: fh.RambergOsgood(200e9, 1200, 0.15),
    "past fracture": lambda: CURVE.strain(5000),
}


@pytest.mark.parametrize("message", DOUBTED)
def test_warned_at_the_users_own_line(message):
    with pytest.warns(fh.FatigueWarning, match=message) as caught:
        DOUBTED[message]()
    assert caught[0].filename == __file__


def test_a_fit_says_what_it_left_out():
    with pytest.warns(fh.FatigueWarning, match="1 of 4 points"):
        curve = fh.RambergOsgood.fit([71, 430, 450, 470], [0.001, 0.007, 0.009, 0.013], E=71_000)
    assert "position 0" in curve._repr_markdown_()


def test_a_life_is_never_a_bare_number():
    with pytest.raises(TypeError):
        STEEL.strain_amplitude(500)
    with pytest.raises(TypeError, match=".cycles or .reversals"):
        float(STEEL.transition)


@pytest.mark.parametrize("name", ["RQC-100", "rqc100", " Rqc 100 ", "rqc_100"])
def test_material_forgives_case_and_spacing(name):
    steel = fh.material(name)
    assert (steel.name, steel.cyclic.K, steel.reduction_of_area) == ("RQC-100", 903, 0.64)
    assert "Dowling" in steel.source and "Dowling" in steel._repr_markdown_()


@pytest.mark.parametrize(
    ("name", "advice"),
    [("RCQ-100", "mean 'RQC-100'"), ("4142", "670 HB.*380 HB"), ("wood", "has: SAE 1015, Man-Ten")],
)
def test_material_lists_the_near_names(name, advice):
    with pytest.raises(ValueError, match=advice):
        fh.material(name)


def test_a_life_is_made_from_cycles_or_from_reversals():
    assert fh.Life(cycles=500) == fh.Life(reversals=1000)
    assert list(fh.Life(reversals=[10, 20]).cycles) == [5, 10]
    with pytest.raises(ValueError, match="either"):
        fh.Life()
