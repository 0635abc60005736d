import dataclasses

import numpy as np
import pytest
from scipy.optimize import brentq

from fatigue_helpers import FatigueWarning, swt_amplitude, walker_amplitude
from fatigue_helpers.stress_life.estimates import METALS, estimate_sn, ultimate_from_hardness
from fatigue_helpers.stress_life.sn_curve import SNCurve

KSI = 4448.2216152605 / 25.4**2  # 1000 lbf on a square inch, in MPa


def test_sae_4340_at_334_hb(matches_lecture):
    Su = ultimate_from_hardness(334, unit="MPa")
    usual, higher = estimate_sn(Su, unit="MPa"), estimate_sn(Su, unit="MPa", f=0.9)
    ours = {"Su (MPa), as 3.45 HB": Su, "Se (MPa)": usual.fatigue_limit}
    for f, curve in ((0.8, usual), (0.9, higher)):
        ours |= {f"a (MPa), f = {f}": curve.a, f"b, f = {f}": curve.b}
    matches_lecture("SAE 4340 at 334 HB", ours)


def test_life_agrees_with_a_root_finder_and_inverts_strength():
    rng = np.random.default_rng(3)
    for a, b, log_N in rng.uniform([300, -0.3, 3], [3000, -0.04, 9], (50, 3)):
        curve = SNCurve(a, b)
        stress = curve.strength(cycles=10**log_N)
        root = brentq(lambda x, a, b, S: a * 10 ** (b * x) - S, 0, 12, args=(a, b, stress))
        assert root == pytest.approx(log_N)
        assert curve.life(stress).cycles == pytest.approx(10**root)


def test_the_form_in_reversals_is_the_same_line():
    curve = SNCurve.from_basquin(sigma_f=1000, b=-0.1)
    assert curve.strength(reversals=1e10) == pytest.approx(100)
    assert curve.strength(cycles=5e9) == pytest.approx(100)
    assert curve.life(100).reversals == pytest.approx(1e10)
    assert curve.sigma_f == pytest.approx(1000)


def test_the_curve_is_flat_beyond_the_knee():
    curve = SNCurve(1600, -np.log10(2) / 3, 400)  # halves every three decades
    assert curve.knee.cycles == pytest.approx(1e6)
    assert curve.strength(cycles=[1e3, 1e6, 1e9]) == pytest.approx([800, 400, 400])
    assert curve.life([800, 400, 399.9, 0]).cycles == pytest.approx([1e3, 1e6, np.inf, np.inf])
    assert type(curve.life(500).cycles) is type(curve.strength(cycles=1e4)) is float
    assert curve.life(np.full((2, 3), 500)).cycles.shape == (2, 3)
    with pytest.raises(dataclasses.FrozenInstanceError):
        curve.a = 1


def test_with_no_limit_every_load_has_a_finite_life():
    curve = SNCurve(900, -0.1)
    assert curve.knee is None
    assert np.isfinite(curve.life([100, 1, 1e-9, 1e-200]).reversals).all()
    assert "limit | none" in curve._repr_markdown_()


@pytest.mark.parametrize(
    ("loading", "top", "limit"), [("bending", 800, 500), ("axial", 750, 425), ("torsion", 680, 290)]
)
def test_wrought_steel_table(loading, top, limit):
    curve = estimate_sn(1000, unit="MPa", loading=loading)
    assert curve.strength(cycles=[1e3, 1e6, 1e8]) == pytest.approx([top, limit, limit])


@pytest.mark.parametrize(
    ("material", "ratio", "cycles", "has_limit"),
    [
        ("cast iron", 0.35, 1e6, True),
        ("cast steel", 0.48, 1e6, True),
        ("copper alloy", 0.25, 2e7, False),
        ("brass", 0.22, 2e7, False),
        ("extruded magnesium", 0.40, 1e8, False),
        ("forged magnesium", 0.36, 1e8, False),
        ("magnesium", 0.35, 1e8, False),
        ("nickel alloy", 0.35, 1e8, False),
        ("titanium", 0.45, 1e7, False),
        ("aluminium", 0.45, 5e8, False),
    ],
)
def test_other_metals(material, ratio, cycles, has_limit):
    curve = estimate_sn(320, unit="MPa", material=material)
    assert curve.strength(cycles=[1e3, cycles]) == pytest.approx([256, 320 * ratio])
    assert "borrowed from wrought steel" in str(curve)
    if has_limit:
        assert curve.life(160 * ratio).cycles == np.inf
    else:
        with pytest.warns(FatigueWarning, match="extended"):
            assert cycles < curve.life(160 * ratio).cycles < np.inf


def test_the_limit_of_steel_stops_rising():
    limits = [estimate_sn(Su, unit="MPa").fatigue_limit for Su in (1300, 1400, 2000)]
    assert limits == pytest.approx([650, 700, 700])
    assert estimate_sn(250, unit="ksi").fatigue_limit == pytest.approx(700 / KSI)
    assert estimate_sn(2000, unit="MPa", loading="torsion").fatigue_limit == pytest.approx(406)


def test_a_life_at_the_limit_does_not_turn_on_rounding():
    lives = [estimate_sn(Su, unit="MPa").life(700).cycles for Su in range(1400, 1500)]
    assert lives == pytest.approx([1e6] * 100)


def test_the_aluminium_rule_jumps_at_48_ksi():
    curves = [estimate_sn(Su, unit="ksi", material="aluminium") for Su in (47, 48, 80)]
    assert [c.strength(cycles=5e8) for c in curves] == pytest.approx([21.15, 19, 19])
    assert "safer" in str(curves[0])


@pytest.mark.parametrize("material", METALS)
def test_a_curve_does_not_depend_on_the_unit(material):
    for Su in np.random.default_rng(5).uniform(*METALS[material].strengths, 10):
        metric = estimate_sn(Su, unit="MPa", material=material)
        imperial = estimate_sn(Su / KSI, unit="ksi", material=material)
        assert (imperial.a * KSI, imperial.b) == pytest.approx((metric.a, metric.b))


def test_factors_lower_the_long_life_end_and_the_load_counts_once():
    part = estimate_sn(1000, unit="MPa", loading="axial", C_load=0.7, C_size=0.9, C_surface=0.8)
    assert part.strength(cycles=[1e3, 1e6]) == pytest.approx([750, 252])
    rod = estimate_sn(900, unit="MPa", material="titanium", ratio=0.6, loading="axial", C_load=0.7)
    assert rod.strength(cycles=1e7) == pytest.approx(378)


def test_shigleys_f_in_torsion_multiplies_the_shear_strength():
    curve = estimate_sn(600, unit="MPa", loading="torsion", f=0.9, book="shigley")
    assert curve.strength(cycles=1e3) == pytest.approx(0.9 * 0.67 * 600)
    assert "0.67·Su" in str(curve)


@pytest.mark.parametrize("f, strength", [(0.74, 444), (0.75, 301.5), (0.9, 361.8)])
def test_an_f_in_torsion_that_may_be_from_either_book_is_questioned(f, strength):
    with pytest.warns(FatigueWarning, match='book="shigley"'):
        curve = estimate_sn(600, unit="MPa", loading="torsion", f=f)
    assert curve.strength(cycles=1e3) == pytest.approx(strength)
    advised = estimate_sn(600, unit="MPa", loading="torsion", f=f, book="shigley")
    assert advised.strength(cycles=1e3) == pytest.approx(f * 0.67 * 600)


def test_the_two_values_for_axial_load_are_explained():
    own = estimate_sn(600, unit="MPa", loading="axial")
    advised = estimate_sn(600, unit="MPa", loading="axial", C_load=0.7)
    assert (own.fatigue_limit, advised.fatigue_limit) == pytest.approx((255, 210))
    assert "give C_load=0.7" in own.notes[0] and "place of the 0.85" in advised.notes[0]


@pytest.mark.parametrize("f", [0.6, 0.68])
def test_an_f_that_is_already_for_shear_multiplies_su(f):
    curve = estimate_sn(600, unit="MPa", loading="torsion", f=f)
    assert curve.strength(cycles=1e3) == pytest.approx(600 * f) and not curve.notes


@pytest.mark.parametrize(("Su", "f"), [(60, 0.9), (120, 0.82), (200, 0.78), (240, 0.78)])
def test_shigleys_f_follows_his_chart(Su, f):
    curve = estimate_sn(Su, unit="ksi", book="shigley")
    assert curve.strength(cycles=1e3) / Su == pytest.approx(f, abs=0.005)


@pytest.mark.parametrize(
    ("book", "loading", "ends"),
    [("norton", "bending", [405, 225]), ("norton", "axial", [337.5, 157.5])]
    + [("shigley", "axial", [405, 191.25]), ("shigley", "torsion", [271.35, 132.75])],
)
def test_a_book_sets_both_ends(book, loading, ends):
    curve = estimate_sn(450, unit="MPa", book=book, loading=loading)
    assert curve.strength(cycles=[1e3, 1e6]) == pytest.approx(ends)


def test_a_known_limit_and_the_two_places_for_kf():
    def ends(**more):
        return estimate_sn(1000, unit="MPa", f=0.9, Se=300, **more).strength(cycles=[1e3, 1e6])

    assert ends() == pytest.approx([900, 300])
    assert [*ends(Kf=2), *ends(Kf=2, Kf_on="limit")] == pytest.approx([900, 150] * 2)
    assert [*ends(Kf=2, book="shigley"), *ends(Kf=2, Kf_on="stress")] == pytest.approx(
        [450, 150] * 2
    )


def test_a_curve_through_two_points():
    curve = SNCurve.from_points([200, 800], cycles=[1e7, 1e3])
    assert curve.life([800, 400, 200]).cycles == pytest.approx([1e3, 1e5, 1e7])
    same = SNCurve.from_points([800, 200], reversals=[2e3, 2e7], fatigue_limit=400)
    assert same.knee.cycles == pytest.approx(1e5)


def test_a_second_slope_lets_small_cycles_do_damage():
    curve = SNCurve.from_points([400, 200], cycles=[1e6 / 32, 1e6], fatigue_limit=200)  # k = 5
    haibach, lives = curve.with_second_slope(), [1e6 / 32, 1e6, 1e6 * 2**9]
    assert haibach.life([400, 200, 100, 0]).cycles == pytest.approx([*lives, np.inf])
    assert haibach.strength(cycles=lives) == pytest.approx([400, 200, 100])
    assert curve.with_second_slope(curve.b).life(100).cycles == pytest.approx(32e6)
    assert "second_b" in str(haibach) and "second_b" not in str(curve)


def test_hardness_rule_in_ksi_is_half_the_hardness():
    assert ultimate_from_hardness([200, 400], unit="ksi") == pytest.approx([100, 200], rel=1e-3)


def test_the_unit_and_the_kind_of_life_must_be_named():
    for call in (estimate_sn, ultimate_from_hardness, SNCurve(900, -0.1).strength):
        with pytest.raises(TypeError):
            call(400)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SNCurve(900, 0.1), "minus sign"),
        (lambda: SNCurve(900, -8.6), "−1/k"),
        (lambda: SNCurve(-900, -0.1), "a is -900"),
        (lambda: SNCurve(None, -0.1), "a must be a number"),
        (lambda: SNCurve(130, -0.1, 300), "one unit"),
        (lambda: SNCurve(900, -0.1).life([100, -1]), "position 1"),
        (lambda: SNCurve(900, -0.1).life([100, np.nan]), "finite"),
        (lambda: SNCurve(900, -0.1).strength(), "reversals= or cycles="),
        (lambda: estimate_sn(150, unit="ksi").life(500), "first loading"),
        (lambda: estimate_sn(900, unit="ksi"), "really in ksi"),
        (lambda: estimate_sn(9e8, unit="MPa"), "really in MPa"),
        (lambda: estimate_sn(900, unit="psi"), "'MPa', 'ksi'"),
        (lambda: estimate_sn(900, unit="MPa", material="wood"), "'cast iron'"),
        (lambda: estimate_sn(900, unit="MPa", f=80), "f is 80"),
        (lambda: estimate_sn(900, unit="MPa", f=0.4), "must exceed"),
        (lambda: estimate_sn(900, unit="MPa", C_size=0), "C_size is 0"),
        (lambda: estimate_sn(900, unit="MPa", C_load=0.7), "loading is bending"),
        (lambda: estimate_sn(400, unit="MPa", material="brass", loading="axial"), "C_load"),
        (lambda: estimate_sn(900, unit="MPa", Se=300, C_size=0.9), "already holds"),
        (lambda: estimate_sn(900, unit="MPa", Kf=0.8), "at least 1"),
        (lambda: estimate_sn(900, unit="MPa", C_reliability=99), "C_reliability is 99"),
        (lambda: SNCurve.from_points([800, 400], cycles=[1e6, 1e3]), "shorter life"),
        (lambda: SNCurve.from_points([800, 400], cycles=[1e3, 1e3]), "shorter life"),
        (lambda: SNCurve.from_points([8, 4, 2], cycles=[1e3, 1e4, 1e5]), "fit_sn"),
        (lambda: SNCurve(900, -0.1).with_second_slope(), "knee"),
        (lambda: SNCurve(900, -0.1, 200).with_second_slope(9), "−1/k"),
        (lambda: ultimate_from_hardness(36, unit="MPa"), "Rockwell"),
    ],
)
def test_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SNCurve(900, -0.1).life(600), "1000 cycles"),
        (lambda: SNCurve(900, -0.1).strength(cycles=10), "1000 cycles"),
        (lambda: estimate_sn(150, unit="MPa"), "really in MPa"),
        (lambda: estimate_sn(70, unit="MPa", material="aluminium"), "really in MPa"),
        (lambda: estimate_sn(900, unit="MPa", material="titanium", ratio=0.7), "0.45 to 0.65"),
        (lambda: ultimate_from_hardness(600, unit="MPa"), "100 to 500"),
    ],
)
def test_doubted(call, message):
    with pytest.warns(FatigueWarning, match=message):
        call()


def test_the_infinite_life_of_an_all_compressive_cycle_says_why():
    curve = SNCurve(a=1000, b=-0.1, fatigue_limit=250)
    with pytest.warns(FatigueWarning, match="strongly compressive"):
        amplitudes = swt_amplitude(300, -400), walker_amplitude(300, [-400, 0], gamma=0.6)
    for amplitude in amplitudes:
        assert "all-compressive" in str(curve.life(amplitude))
    assert curve.life([100, 300]).notes == ()
