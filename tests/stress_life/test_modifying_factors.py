import numpy as np
import pytest

import fatigue_helpers as fh
from fatigue_helpers import FatigueWarning
from fatigue_helpers.stress_life.estimates import estimate_sn
from fatigue_helpers.stress_life.modifying_factors import load_factor, size_factor, surface_factor

FINISHES = ["polished", "ground", "machined", "hot rolled", "as forged"]


def test_size_rule_meets_the_middle_test_and_is_unsafe_for_the_largest():
    small, middle, large = 33.0 * size_factor([0.3, 1.5, 6.75], unit="in")
    assert (small, middle) == pytest.approx((33.0, 27.6), abs=0.05)
    assert large > 1.3 * 17.3


def test_size_rule_is_the_same_in_both_units_and_falls():
    d = np.sort(np.random.default_rng(4).uniform(8.1, 250, 100))
    factor = size_factor(d, unit="mm")
    assert factor == pytest.approx(size_factor(d / 25.4, unit="in"), rel=5e-4)
    assert (np.diff(factor) < 0).all() and factor[0] < size_factor(8, unit="mm") == 1


def test_load_factors_give_the_lectures_limits():
    ratios = [0.5 * load_factor(loading) for loading in ("bending", "axial", "torsion")]
    assert ratios == pytest.approx([0.5, 0.35, 0.29], abs=0.002)
    twisted = estimate_sn(1000, unit="MPa", loading="torsion", C_load=load_factor("torsion"))
    assert twisted.fatigue_limit == pytest.approx(288.5)


@pytest.mark.parametrize(
    ("edition", "logs"),  # log a + 3 b, worked from the published table
    [
        (10, [0, -0.05634, -0.14082, -0.39282, -0.55043]),
        (11, [0, -0.06112, -0.16813, -0.36341, -0.53443]),
    ],
)
def test_surface_factors_at_1000_mpa(edition, logs):
    for Su, unit in ((1000, "MPa"), (145.0377, "ksi")):
        factors = [surface_factor(Su, finish, unit=unit, edition=edition) for finish in FINISHES]
        assert np.log10(factors) == pytest.approx(logs, abs=1e-5)


def test_surface_factor_agrees_with_shigleys_constant_for_ksi():
    Su = np.array([60, 95, 200])
    ours = surface_factor(Su, "machined", unit="ksi", edition=10)
    assert ours == pytest.approx(2.70 * Su**-0.265, rel=2e-3)


def test_no_finish_beats_polished():
    with pytest.warns(FatigueWarning, match="1 is used"):
        assert surface_factor(270, "Hot-rolled", unit="MPa", edition=10) == 1


def test_shigleys_size_and_load_factors():
    d = np.array([0.11, 1.1, 2, 2.1, 10])
    inches = size_factor(d, unit="in", book="Shigley")
    assert inches[:3] == pytest.approx((d[:3] / 0.3) ** -0.107, rel=1e-3)  # his other form
    assert inches[3:] == pytest.approx([0.8099, 0.6339], abs=1e-4)
    assert size_factor(25.4 * d, unit="mm", book="shigley") == pytest.approx(inches, rel=3e-3)
    assert size_factor(400, unit="mm", book="shigley", loading="axial") == 1
    assert size_factor(40, unit="mm", loading="axial") == pytest.approx(0.831, abs=5e-4)
    assert [load_factor(x, book="shigley") for x in ("axial", "torsion")] == [0.85, 0.59]


def test_equivalent_diameters_have_as_much_metal_above_95_per_cent_of_the_peak():
    ring = np.pi / 4 * (1 - 0.95**2)
    angle = 2 * np.arccos(0.95)
    two_segments = (angle - np.sin(angle)) / 4
    assert ring * fh.equivalent_diameter(1) ** 2 == pytest.approx(two_segments, rel=3e-3)
    strips = 0.05 * 20 * 45
    assert ring * fh.equivalent_diameter(width=20, height=45) ** 2 == pytest.approx(strips, 1e-3)


def test_reliability_factors_of_the_textbooks_table():
    factors = fh.reliability_factor([0.5, 0.9, 0.95, 0.99, 0.999, 0.999999])
    assert factors == pytest.approx([1, 0.897, 0.868, 0.814, 0.753, 0.620], abs=5e-4)
    assert type(fh.reliability_factor(0.99)) is float


def test_temperature_factors():
    assert fh.temperature_factor([-40, 425], unit="C").tolist() == [1, 1]
    with pytest.warns(fh.FatigueWarning, match="is 440 at position 0.*creeps from about 425 °C"):
        factors = fh.temperature_factor([440, 450, 500, 550], unit="C")
    assert factors == pytest.approx([1, 1, 0.71, 0.42])
    with pytest.warns(fh.FatigueWarning, match="creeps from about 797 °F"):
        fh.temperature_factor(900, unit="F", book="shigley")
    with pytest.warns(fh.FatigueWarning, match="creeps"):
        assert fh.temperature_factor(932, unit="°F") == pytest.approx(0.71)
    hot = fh.temperature_factor([0, 300], unit="C", book="shigley")
    assert hot == pytest.approx([1, 0.977], abs=1e-3)  # as a published solution has it


def test_textbook_spellings_are_taken():
    for finish in ("cold drawn", "Cold-Drawn", "cold rolled", "CD"):
        factor = surface_factor(100, finish, unit="kpsi", edition=9)
        assert factor == pytest.approx(0.797, abs=1e-3)
    forged = surface_factor(1000, "forged", unit="N/mm²", edition="11th")
    assert forged == pytest.approx(54.9 * 1000**-0.758)
    assert size_factor(2, unit="inches") == pytest.approx(0.869 * 2**-0.097)
    assert load_factor("push-pull") == 0.7
    assert estimate_sn(300, unit="MPa", material="aluminum").longest_cycles == 5e8


def test_unit_and_edition_must_be_named():
    with pytest.raises(TypeError, match="unit"):
        size_factor(40)
    with pytest.raises(TypeError, match="edition= is missing.*unit="):
        surface_factor(900, "ground")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: size_factor(40, unit="in"), "ends at 10 in"),
        (lambda: size_factor([40, 300], unit="mm"), "300 at position 1"),
        (lambda: size_factor(0, unit="mm"), "above zero"),
        (lambda: size_factor(4, unit="cm"), "'mm', 'in'"),
        (lambda: size_factor(1.5, unit="mm", book="shigley"), "starts at 2.79 mm"),
        (lambda: size_factor(40, unit="in", book="shigley"), "ends at 10 in"),
        (lambda: size_factor(40, unit="mm", book="juvinall"), "'shigley'"),
        (lambda: fh.equivalent_diameter(width=20), "both width= and height="),
        (lambda: fh.reliability_factor(99), "99 % is 0.99"),
        (lambda: fh.reliability_factor(1), "below 1"),
        (lambda: fh.reliability_factor(0.01), "parts that last"),
        (lambda: fh.temperature_factor(600, unit="C"), "ends at 550"),
        (lambda: fh.temperature_factor(1001, unit="F", book="shigley"), "ends at 1000"),
        (lambda: fh.temperature_factor(-300, unit="C"), "absolute zero"),
        (lambda: surface_factor(900, "ground", unit="MPa", edition=-10), "edition is -10"),
        (lambda: load_factor("shear"), "'torsion'"),
        (lambda: surface_factor(900, "ground", unit="ksi", edition=10), "really in ksi"),
        (lambda: surface_factor(900, "ground", unit="MPa", edition=12), "edition is 12"),
        (lambda: surface_factor(900, "cast", unit="MPa", edition=10), "'as forged'"),
    ],
)
def test_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_inches_as_mm_and_ksi_as_mpa_are_doubted():
    with pytest.warns(FatigueWarning, match='unit="mm" right'):
        size_factor(1.5, unit="mm")
    with pytest.warns(FatigueWarning, match="really in MPa"):
        surface_factor(230, "ground", unit="MPa", edition=10)
