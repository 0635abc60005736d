import numpy as np
import pytest
from scipy.optimize import brentq

import fatigue_helpers as fh
from fatigue_helpers.stress_life.haigh import (
    HaighDiagram,
    goodman_amplitude,
    morrow_amplitude,
    swt_amplitude,
    walker_amplitude,
)
from fatigue_helpers.stress_life.sn_curve import SNCurve

part = HaighDiagram(Se=300, Su=900, Sy=700)
EQUATIONS = {
    "goodman": lambda a, m: a / 300 + m / 900,
    "gerber": lambda a, m: a / 300 + (m / 900) ** 2,
    "ellipse": lambda a, m: (a / 300) ** 2 + (m / 900) ** 2,
    "asme ellipse": lambda a, m: (a / 300) ** 2 + (m / 700) ** 2,
    "soderberg": lambda a, m: a / 300 + m / 700,
    "yield": lambda a, m: (a + m) / 700,
}
GROWS = {"constant ratio": (1, 1), "constant mean": (1, 0), "constant amplitude": (0, 1)}
fatigue_criteria = pytest.mark.parametrize("criterion", list(EQUATIONS)[:-1])


def test_sae_4340_bar(matches_lecture):
    bar = HaighDiagram(Se=510, Su=1090)

    def spare(d, criterion):
        area = np.pi * d**2 / 4
        return bar.safety_factor(220e3 / area, 110e3 / area, criterion) - 2.5

    names = {"Goodman": "goodman", "Gerber": "gerber", "ellipse on Su": "ellipse"}
    ours = {f"diameter (mm), {name}": brentq(spare, 20, 80, (c,)) for name, c in names.items()}
    matches_lecture("SAE 4340 bar", ours)


@pytest.mark.parametrize("load_line", GROWS)
@pytest.mark.parametrize("criterion", EQUATIONS)
def test_a_load_grown_by_its_safety_factor_lies_on_the_line(criterion, load_line):
    amplitude, mean = np.random.default_rng(5).uniform(1, [295, 400], (200, 2)).T
    FS = part.safety_factor(amplitude, mean, criterion, load_line)
    i, j = GROWS[load_line]
    assert EQUATIONS[criterion](amplitude * FS**i, mean * FS**j) == pytest.approx(1)
    assert ((FS > 1) == (EQUATIONS[criterion](amplitude, mean) < 1)).all()


@pytest.mark.parametrize("criterion", EQUATIONS)
def test_allowed_amplitude_lies_on_the_line(criterion):
    mean = np.linspace(0, 699, 20)
    assert EQUATIONS[criterion](part.allowed_amplitude(mean, criterion), mean) == pytest.approx(1)


@fatigue_criteria
def test_compression_gets_no_penalty_and_no_credit(criterion):
    assert part.allowed_amplitude([-500, -1, 0], criterion) == pytest.approx(300)
    factors = [part.safety_factor(150, -400, criterion, line) for line in GROWS]
    assert factors == pytest.approx([2, 2, np.inf])


@fatigue_criteria
@pytest.mark.parametrize("load_line", GROWS)
def test_no_load_is_safe(criterion, load_line):
    assert part.safety_factor(0, 0, criterion, load_line) == np.inf


@fatigue_criteria
def test_a_mean_past_the_strength_is_refused_unless_the_load_line_can_lower_it(criterion):
    with pytest.raises(ValueError, match="mean_stress is 900 at position 1.*section too small"):
        part.safety_factor(10, [0, 900], criterion, "constant mean")
    for load_line in ("constant ratio", "constant amplitude"):
        with pytest.warns(fh.FatigueWarning, match="section too small"):
            FS = part.safety_factor(100, 2000, criterion, load_line)
        assert EQUATIONS[criterion](100 * FS ** GROWS[load_line][0], 2000 * FS) == pytest.approx(1)


@pytest.mark.parametrize("criterion", ["asme ellipse", "soderberg", "yield"])
def test_a_line_that_ends_at_yield_needs_no_ultimate_strength(criterion):
    FS = HaighDiagram(Se=300, Sy=700).safety_factor(100, 200, criterion)
    assert EQUATIONS[criterion](100 * FS, 200 * FS) == pytest.approx(1)


def test_a_mean_shear_harms_whatever_its_sign():
    bar = HaighDiagram.for_torsion(Sse=150, Su=1000, Sy=800)
    assert bar.safety_factor(60, [134, -134]) == pytest.approx(1 / (0.4 + 0.2))
    assert bar.allowed_amplitude([335, -335]) == pytest.approx(75)
    assert bar.reversed_amplitude(60, -335) == pytest.approx(120)
    assert bar.safety_factor(60, -140, "yield") == pytest.approx(0.577 * 800 / 200)
    assert "in shear" in str(bar)
    assert str(part) == "fh.HaighDiagram(Se=300, Su=900, Sy=700)"


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [("modified goodman", "goodman"), ("Langer", "yield"), ("ASME-elliptic", "asme ellipse")],
)
def test_a_textbooks_name_for_a_line_is_taken(theirs, ours):
    FS = part.safety_factor(100, 200, theirs)
    assert EQUATIONS[ours](100 * FS, 200 * FS) == pytest.approx(1)


@fatigue_criteria
def test_every_cycle_on_a_line_is_worth_its_fatigue_limit(criterion):
    amplitude = brentq(lambda a: EQUATIONS[criterion](a, 400) - 1, 0, 300)
    assert part.reversed_amplitude(amplitude, 400, criterion) == pytest.approx(300)


def test_yield_counts_compression_too():
    assert part.safety_factor(100, [-250, 250, 900], "yield") == pytest.approx([2, 2, 0.7])
    with pytest.warns(fh.FatigueWarning, match="yields on its first cycle"):
        assert part.safety_factor(200, -600) == pytest.approx(1.5)


def test_equivalent_amplitudes_by_hand():
    means = [-200, 0, 300]
    assert goodman_amplitude(100, means, Su=600) == pytest.approx([100, 100, 200])
    assert fh.gerber_amplitude(150, means, Su=600) == pytest.approx([150, 150, 200])
    assert morrow_amplitude(100, means, sigma_f=800) == pytest.approx([80, 100, 160])
    with pytest.warns(fh.FatigueWarning, match="strongly compressive"):
        assert swt_amplitude(100, means) == pytest.approx([0, 100, 200])
    assert walker_amplitude(100, means, gamma=1) == pytest.approx([100, 100, 100])
    assert walker_amplitude(100, 700, gamma=2 / 3) == pytest.approx(200)


def test_equivalent_amplitudes_agree_with_strain_life_where_nothing_yields():
    elastic = fh.StrainLife(E=200_000, sigma_f=1000, b=-0.1, epsilon_f=1e-12, c=-0.6)
    curve, strain = SNCurve.from_basquin(sigma_f=1000, b=-0.1), 250 / 200_000
    for amplitude, life in (
        (morrow_amplitude(250, 150, sigma_f=1000), fh.morrow(elastic, strain, 150)),
        (swt_amplitude(250, 150), fh.swt(elastic, strain, 400)),
        (walker_amplitude(250, 150, gamma=0.7), fh.walker(elastic, strain, 250, 400, 0.7)),
    ):
        assert curve.life(amplitude).cycles == pytest.approx(life.cycles)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: HaighDiagram(Se=900, Su=300), "swapped"),
        (lambda: HaighDiagram(Se=300, Su=700, Sy=900), "Sy is 900"),
        (lambda: HaighDiagram(Se=None, Su=700), "Se must be a number"),
        (lambda: HaighDiagram(Se=300, Su=900).allowed_amplitude(0, "soderberg"), "Sy="),
        (lambda: HaighDiagram(Se=300, Sy=700).allowed_amplitude(0), "ultimate strength"),
        (lambda: HaighDiagram(Se=300), "Su=, Sy= or both"),
        (lambda: part.reversed_amplitude(1, 1, "yield"), "fatigue criterion"),
        (lambda: fh.gerber_amplitude(100, 600, Su=600), "Su = 600"),
        (lambda: part.allowed_amplitude(900), "Su = 900"),
        (lambda: part.allowed_amplitude(-700, "yield"), "Sy = 700"),
        (lambda: part.safety_factor(-1, 0), "cannot be negative"),
        (lambda: part.safety_factor(1, np.nan), "finite"),
        (lambda: part.safety_factor(1, 1, "godman"), "'goodman'"),
        (lambda: part.safety_factor(1, 1, load_line="radial"), "'constant ratio'"),
        (lambda: part.safety_factor(310, 1, load_line="constant amplitude"), "no mean is safe"),
        (lambda: goodman_amplitude(100, 600, Su=600), "Su = 600"),
        (lambda: morrow_amplitude(100, 900, sigma_f=[1000, 800]), "position 1"),
        (lambda: walker_amplitude(100, 0, gamma=65), "gamma is 65"),
    ],
)
def test_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_huge_compressive_mean_is_doubted():
    with pytest.warns(fh.FatigueWarning, match="compression"):
        goodman_amplitude(20, -300, Su=130)
