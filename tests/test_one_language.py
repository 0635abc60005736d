"""What a student can guess: the names, materials for curves, lives for cycles, and printing."""

import os
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

import fatigue_helpers as fh

STEEL = fh.material("RQC-100")
LAW = fh.ParisLaw(C=6.91e-12, m=3)
CRACK = {"S_max": 200, "S_min": 0, "initial_size": 0.001, "F": 1.12}


def test_tab_offers_the_public_names_alone():
    assert set(dir(fh)) == {*fh.__all__, "__version__"}


@pytest.mark.parametrize(
    "name, advice",
    [
        ("goodman", "fh.goodman_amplitude or fh.HaighDiagram"),
        ("rainflow", "fh.count_cycles"),
        ("Morrow", r"mean fh.morrow\?"),
        ("ramberg_osgood", "fh.RambergOsgood"),
        ("analyze_tension", "mean fh.analyse_tension"),
        ("read_csv", "fh.read_table"),
        ("xyzzy", "press Tab"),
        ("check", "from fatigue_helpers.course import check"),
    ],
)
def test_a_wrong_name_says_what_was_probably_meant(name, advice):
    with pytest.raises(AttributeError, match=advice):
        getattr(fh, name)


def test_every_suggestion_exists():
    from fatigue_helpers.core.suggestions import OTHER_WORDS

    assert set(" ".join(OTHER_WORDS.values()).split()) <= set(fh.__all__)


@pytest.mark.parametrize(
    "call, values",
    [
        (lambda: fh.estimate_sn(600), "unit='MPa' or unit='ksi'"),
        (lambda: fh.ultimate_from_hardness(300), "unit='MPa' or unit='ksi'"),
        (lambda: fh.estimate_fracture_stress(600), "unit='MPa' or unit='ksi'"),
        (lambda: fh.estimate_walker_gamma(600), "unit='MPa' or unit='ksi'"),
        (lambda: fh.size_factor(30), "unit='mm' or unit='in'"),
        (lambda: fh.size_factor(30, book="shigley", loading="axial"), "unit='mm'"),
        (lambda: fh.temperature_factor(300), "unit='C' or unit='F'"),
        (lambda: fh.surface_factor(600, "ground"), 'edition=10.*edition=11.*unit="MPa"'),
        (lambda: fh.surface_factor(600, "ground", edition=10), "unit='MPa'"),
        (lambda: fh.notch_sensitivity(600, 3, unit="MPa"), "length_unit='mm'"),
        (lambda: fh.peterson_length(600, length_unit="mm"), "unit='MPa'"),
    ],
)
def test_a_missing_unit_or_edition_lists_its_values(call, values):
    with pytest.raises(TypeError, match=values) as caught:
        call()
    assert isinstance(caught.value, ValueError)


def test_a_material_stands_for_its_curve():
    amplitude = 501.155  # and the lives below: the lecture's RQC-100 example
    assert fh.morrow(STEEL, 0.004, 100).cycles == approx(1426.4, rel=1e-4)
    assert fh.modified_morrow(STEEL, 0.004, 100).cycles == approx(6597.47, rel=1e-4)
    assert fh.swt(STEEL, 0.004, amplitude + 100).cycles == approx(5087.71, rel=1e-4)
    assert fh.walker(STEEL, 0.004, amplitude, amplitude + 100, 0.65).cycles == approx(3040.91, 1e-4)
    for rule in fh.neuber, fh.glinka, fh.linear_rule, fh.notch_history:
        assert rule(STEEL, 900) == rule(STEEL.cyclic, 900)
    assert fh.notch_cycle(STEEL, 2, 400, 0) == fh.notch_cycle(STEEL.cyclic, 2, 400, 0)
    assert str(fh.notch_loops(STEEL, [900, 0])) == str(fh.notch_loops(STEEL.cyclic, [900, 0]))


def test_a_metal_that_lacks_a_constant_says_so():
    alloy = fh.material("2024-T4")
    assert alloy.E == 73_000 and not hasattr(alloy, "Su")
    for use in lambda: alloy.Sy, lambda: fh.neuber(alloy, 400):
        with pytest.raises(ValueError, match="only the .strain_life"):
            use()


def test_length_unit_names_a_diameters_unit_too():
    assert fh.size_factor(50, length_unit="mm") == approx(1.189 * 50**-0.097)
    with pytest.raises(ValueError, match="give only one"):
        fh.size_factor(50, unit="MPa", length_unit="mm")


def test_lives_are_indexed_and_compared():
    lives = fh.Life(reversals=[800, 200, 5000])
    assert len(lives) == 3 and lives[-1].cycles == 2500 and lives[:2].cycles.tolist() == [400, 100]
    assert min(lives) == fh.Life(cycles=100) != max(lives)
    assert lives[lives > fh.Life(cycles=100)].reversals.tolist() == [800, 5000]
    assert (lives <= lives[0]).tolist() == [True, True, False]
    assert fh.Life(cycles=0) and len({lives[0], fh.Life(cycles=400)}) == 1


@pytest.mark.parametrize("use", [lambda life: life > 1e6, float, "{:.0f}".format])
def test_a_life_never_becomes_a_bare_number(use):
    with pytest.raises(TypeError, match=".cycles or .reversals"):
        use(fh.Life(cycles=250))


def test_a_life_goes_wherever_cycles_do():
    life, curve = fh.Life(reversals=2048), fh.SNCurve(a=1000, b=-0.1)
    assert curve.strength(cycles=life) == approx(500) == curve.strength(reversals=life)
    assert fh.Life(cycles=life) == life == fh.Life(reversals=life)
    assert STEEL.strain_life.stress_amplitude(cycles=life) == approx(938 * 2048**-0.0648)
    assert fh.WeldCurve(71).stress_range(cycles=fh.Life(reversals=4e6)) == approx(71)
    lives = [fh.Life(cycles=count) for count in (1e4, 1e5, 1e6)]
    assert approx(-1 / np.log10(2)) == fh.fit_sn([400, 200, 100], lives).B
    assert fh.miner(life, lives[0]).damage_per_block == approx(0.1024)
    assert fh.crack_growth(LAW, **CRACK, cycles=life).life == life
    assert fh.secant_rates([0.01, 0.019], lives[:2]).rate == approx([1e-7])
    assert fh.SNCurve(1000, -0.1, longest_cycles=life).longest_cycles == 1024


MODELS = [
    STEEL.strain_life,
    STEEL.cyclic,
    fh.Life(cycles=[118_425, np.inf]),
    fh.ParisLaw(C=4e-14, m=4, gamma=0.5, length_unit="mm"),
    fh.SNCurve(a=1000, b=-0.1, fatigue_limit=250, Su=900, notes=("Δσ is a range.",)),
    fh.HaighDiagram.for_torsion(Sse=150, Su=900),
    fh.WeldCurve(71, Sy=355),
    fh.edge_crack(0.05, "bending"),
]


@pytest.mark.parametrize("model", MODELS, ids=lambda model: type(model).__name__)
def test_a_printed_curve_can_be_pasted_back(model):
    assert np.all(eval(str(model).encode("cp1252").decode("cp1252")) == model)


def test_a_printed_number_can_be_pasted_back():
    loop = fh.notch_cycle(fh.RambergOsgood(207_000_000, 1_434_000, 0.14), 2.82, 500_000, 50_000)
    printed = dict(pair.split(" = ") for pair in str(loop).partition(": ")[2].split("; "))
    assert eval(printed["min_stress"]) == approx(-340_009, abs=1)  # the notched plate, in kPa


def test_results_print_on_a_windows_console(tmp_path):
    (tmp_path / "a.csv").write_text("Δσ,Напряжение\n1,2\n", encoding="utf-8")
    code = """if True:
        import fatigue_helpers as fh
        from fatigue_helpers.course import check, show_table
        law = fh.ParisLaw.fit([10, 20, 40], [1e-8, 8e-8, 6.4e-7], gamma=0.5)
        print(law, fh.material("4340"), fh.read_table("a.csv"), fh.estimate_sn(1500, unit="MPa"))
        print(fh.crack_growth(law, S_max=200, S_min=-50, initial_size=0.001, Kc=66, F=1.12))
        print(fh.analyse_peaks([400] * 6, [-400] * 6, [0.002] * 6, [-0.002] * 6, E=195_000))
        check("1.1", -1)
        show_table({"σ": [-1]})
    """
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    run = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=environment, capture_output=True
    )
    assert run.returncode == 0, run.stderr
    assert b"delta K" in run.stdout and b"b = -0.0977" in run.stdout
