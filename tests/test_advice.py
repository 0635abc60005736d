"""A student obeys a message to the letter, and must reach the right answer.

Each test first gets the message, and then does what it says. The advice on files, crack units,
shoulders, shafts and small cycles is followed in the tests of those subjects.
"""

import numpy as np
import pytest
from pytest import approx

import fatigue_helpers as fh

STRESS, CYCLES = [400, 200, 100, 80], [1e4, 1e5, 1e6, 1e7]
STEEL = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)  # Problem 2.17


def refused(advice, call, *arguments, **options):
    with pytest.raises(ValueError, match=advice):
        call(*arguments, **options)


def warned(advice, call, *arguments, **options):
    with pytest.warns(fh.FatigueWarning, match=advice):
        call(*arguments, **options)


def test_a_strain_in_per_cent():
    warned("divide by 100", STEEL.life, 0.8)
    assert STEEL.life(0.8 / 100).reversals == approx(2526.97, rel=1e-5)


def test_a_modulus_in_gpa_and_an_inverted_exponent():
    refused("207 GPa is 207_000", fh.RambergOsgood, 193, 1660, 1 / 0.287)
    refused("invert it", fh.RambergOsgood, 193_000, 1660, 1 / 0.287)
    assert fh.RambergOsgood(193_000, 1660, 0.287).strain(200) == approx(0.0016638, rel=1e-4)


def test_a_slope_given_as_k():
    refused("minus sign", fh.SNCurve, 1000, 10)
    refused("b is −1/k", fh.SNCurve, 1000, -10)
    assert fh.SNCurve(1000, -1 / 10).life(500).cycles == approx(1024)


def test_an_aluminium_alloy_that_the_course_lacks():
    refused('material="aluminium"', fh.material, "7075-T651")
    for Su, E in (561, 71_700), (81.4, 10_400):
        warned('material="aluminium"', fh.strain_life_from_ultimate, Su, E=E)
        assert fh.strain_life_from_ultimate(Su, E=E, material="aluminium").sigma_f == 1.9 * Su


def test_runouts_in_the_laboratorys_own_words():
    comment = ["broke", "broke", "broke", "Run-out"]
    refused(
        "the one that means a run-out, 'broke' or 'Run-out'", fh.fit_sn, STRESS, CYCLES, comment
    )
    assert approx(-1 / np.log10(2)) == fh.fit_sn(STRESS, CYCLES, np.array(comment) == "Run-out").B


def test_runouts_in_a_code_and_an_empty_life(tmp_path):
    (tmp_path / "a.csv").write_text("N,Broken\n5000,1\n,1\n9000,0\n")
    table = fh.read_table(tmp_path / "a.csv")
    refused(r"drop_missing\('N'\)", table.lives, "N", "Broken")
    refused("runout_mark=1 or runout_mark=0", table.drop_missing("N").lives, "N", "Broken")
    assert table.drop_missing("N").lives("N", "Broken", runout_mark=0)[1].tolist() == [False, True]


def test_a_specimens_limit_beside_modifying_factors():
    refused("ratio=Se/Su", fh.estimate_sn, 600, unit="MPa", Se=270, C_size=0.8)
    assert fh.estimate_sn(600, unit="MPa", ratio=270 / 600, C_size=0.8).fatigue_limit == approx(216)


def test_a_load_factor_without_its_loading():
    refused('loading="axial"', fh.estimate_sn, 600, unit="MPa", C_load=0.7)
    curve = fh.estimate_sn(600, unit="MPa", C_load=0.7, loading="axial")
    assert (curve.fatigue_limit, curve.strength(cycles=1000)) == approx((210, 450))


def test_a_machine_that_counts_tension_as_negative():
    strain = -np.linspace(0, 0.01, 101)
    stress = np.maximum(200_000 * strain, -396 + 1000 * strain)
    refused("-stress, and -strain", fh.analyse_tension, stress, strain)
    assert fh.analyse_tension(-stress, -strain).Sy == approx(400)


def test_a_counter_of_reversals():
    peaks = np.r_[[400] * 37, 280, 250, 220]
    stress, strain = np.column_stack([peaks, [-400] * 40]).ravel(), np.tile([0.005, -0.005], 40)
    reversals = np.arange(1, 81)
    refused("divide it by 2", fh.analyse_cyclic, stress, strain, reversals)
    assert fh.analyse_cyclic(stress, strain, reversals / 2).life.cycles == approx(38, abs=1)


def test_a_shaft_that_yields_first():
    steel, loads = fh.HaighDiagram(Se=200, Su=700, Sy=400), {"M_a": 0, "T_m": 1e6}
    warned('criterion="yield"', fh.shaft_diameter, steel, 2, **loads)
    by_hand = (2 * 3**0.5 * 16e6 / (np.pi * 400)) ** (1 / 3)
    assert fh.shaft_diameter(steel, 2, **loads, criterion="yield") == approx(by_hand)


def test_lives_as_bare_numbers():
    refused(r"fh.Life\(cycles=", fh.miner, [1, 20], [500, 10_000])
    assert fh.miner([1, 20], fh.Life(cycles=[500, 10_000])).blocks == approx(250)


def test_a_welds_lives_stripped_to_numbers_keep_their_caution():
    counts, lives = [10, 1e5, 1e6], fh.WeldCurve(71).life(stress_range=[100, 50, 40])
    refused(
        "If you wrote .cycles after a model's life, leave it off", fh.miner, counts, lives.cycles
    )
    warned("variable_amplitude=True. The life is then 14.65 blocks", fh.miner, counts, lives)
    (note,) = fh.miner(counts, fh.Life(cycles=lives.cycles)).notes
    assert "the real life may be much shorter" in note
    assert fh.miner([10, 0, 0], fh.Life(cycles=lives.cycles)).notes == ()


def test_a_material_where_one_of_its_numbers_is_wanted():
    steel = fh.material("RQC-100")
    refused("Su is a Material: say which number .* .Su", fh.estimate_sn, steel, unit="MPa")
    assert fh.estimate_sn(steel.Su, unit="MPa").fatigue_limit == approx(0.5 * 758)
