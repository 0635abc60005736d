import numpy as np
import pytest

import fatigue_helpers as fh

LOADINGS = ["axial", "bending", "torsion"]
US, SI = {"unit": "ksi", "length_unit": "in"}, {"unit": "MPa", "length_unit": "mm"}


def test_shoulder_meets_pilkeys_values_and_shigleys_charts():
    ours = [fh.shoulder_kt(45, 30, 3, loading, method="chart") for loading in LOADINGS]
    assert ours[1:] == [fh.shoulder_kt(D=45, d=30, r=3, loading=way) for way in LOADINGS[1:]]
    assert ours == pytest.approx([1.860, 1.743, 1.413], abs=5e-4)
    assert ours[1:] == pytest.approx([1.68, 1.42], rel=0.05)
    assert fh.shoulder_kt(D=38, d=32, r=3) == pytest.approx(1.65, rel=0.05)


@pytest.mark.parametrize("loading", LOADINGS)
@pytest.mark.filterwarnings("ignore:.*below finite-element results")
def test_a_shoulder_is_milder_with_a_larger_fillet_and_has_no_jump(loading):
    ends = (0.25, 4) if loading == "torsion" else (0.1, 20)
    D = np.array([[1.05], [1.2], [1.5], [2]])
    Kt = fh.shoulder_kt(D, 1, (D - 1) / 2 / np.geomspace(*ends, 300), loading, method="chart")
    assert Kt.shape == (4, 300) and (Kt > 1).all()
    assert (np.diff(Kt) > -0.004).all() and (np.diff(Kt) < 0.04).all()


def test_a_small_hole_or_notch_tends_to_the_value_for_an_endless_plate():
    assert fh.hole_kt(width=50, diameter=10) == pytest.approx(2.519, abs=5e-4)
    assert fh.hole_kt(1000, [0.01, 999.9]) == pytest.approx([3, 2], abs=0.005)
    assert fh.edge_notch_kt(100, [1e-6, 25]) == pytest.approx([3.065, 1.632], abs=5e-4)


def test_notch_sensitivity_by_neuber_and_by_peterson():
    q = [fh.notch_sensitivity(105, 0.11, **US, loading=loading) for loading in LOADINGS]
    assert q == pytest.approx([0.85, 0.85, 0.88], abs=0.005)
    assert fh.notch_sensitivity(690, radius=3, **SI) == pytest.approx(0.8468, abs=1e-3)
    assert 1 / (1 + fh.peterson_length(105, **US) / 0.11) == pytest.approx(0.94, abs=0.005)
    assert fh.peterson_length([400, 2070], **SI) == pytest.approx([0.25, 0.025])
    assert fh.peterson_length(480, **SI, material="aluminum") == 0.51


def test_neubers_constant_agrees_with_shigleys_fit_in_us_units():
    Su = np.linspace(50, 200, 16)
    root = 0.246 - 3.08e-3 * Su + 1.51e-5 * Su**2 - 2.67e-8 * Su**3
    assert fh.notch_sensitivity(Su, 0.09, **US) == pytest.approx(1 / (1 + root / 0.3), abs=0.005)


def test_norton_example_6_1():
    with pytest.warns(fh.FatigueWarning, match="creeps"):
        hot = fh.temperature_factor(500, unit="C")
    bar = fh.estimate_sn(
        600,
        unit="MPa",
        book="norton",
        C_size=fh.size_factor(fh.equivalent_diameter(width=150, height=150), unit="mm"),
        C_surface=fh.surface_factor(600, "hot rolled", unit="MPa", edition=10),
        C_temperature=hot,
        C_reliability=fh.reliability_factor(0.999),
    )
    assert bar.fatigue_limit == pytest.approx(69.94, rel=1e-3)


def test_shigley_example_6_10():
    surface = fh.surface_factor(100, "cold drawn", unit="kpsi", edition=10)
    curve = fh.estimate_sn(100, unit="kpsi", book="shigley", loading="axial", C_surface=surface)
    assert curve.fatigue_limit == pytest.approx(33.9, abs=0.05)
    stress = 1.85 * 8 / (np.pi * 1.5**2 / 4)
    bar = fh.HaighDiagram(Se=curve.fatigue_limit, Su=100, Sy=84)
    ours = [bar.safety_factor(stress, stress, c) for c in ("Gerber", "ASME-elliptic", "Langer")]
    assert ours == pytest.approx([3.66, 3.75, 5.01], abs=0.01)


def test_shigley_example_6_9():
    Kf = fh.fatigue_notch_factor(1.65, fh.notch_sensitivity(690, 3, **SI))
    size = fh.size_factor(32, unit="mm", book="shigley")
    surface = fh.surface_factor(690, "cold drawn", unit="MPa", edition=9)
    shaft = fh.estimate_sn(690, unit="MPa", book="shigley", C_size=size, C_surface=surface)
    assert (Kf, shaft.fatigue_limit) == pytest.approx((1.55, 236), rel=2e-3)


@pytest.mark.parametrize(("Kf_on", "cycles"), [("limit", 19_200), ("stress", 3295)])
def test_bhandari_example_5_8(Kf_on, cycles):
    shaft = fh.estimate_sn(
        500,
        unit="MPa",
        f=0.9,
        C_size=0.85,
        C_surface=fh.surface_factor(500, "machined", unit="MPa", edition=10),
        C_reliability=fh.reliability_factor(0.9),
        Kf=fh.fatigue_notch_factor(1.72, 0.78),
        Kf_on=Kf_on,
    )
    assert shaft.life(32 * 642_800 / (np.pi * 30**3)).cycles == pytest.approx(cycles, rel=3e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fh.shoulder_kt(D=30, d=45, r=3), "swapped"),
        (lambda: fh.shoulder_kt(D=45, d=30, r=0), "r is 0"),
        (lambda: fh.shoulder_kt(D=45, d=30, r=0.003), "0.1 to 20"),
        (
            lambda: fh.shoulder_kt(D=45, d=30, r=[3, 1], loading="torsion", method="chart"),
            "position 1.*0.25 to 4",
        ),
        (lambda: fh.hole_kt(width=10, diameter=50), "narrower"),
        (lambda: fh.edge_notch_kt(width=50, radius=15), "up to 0.5"),
        (lambda: fh.notch_sensitivity(105, 3, **SI), "340 to 1700 MPa"),
        (lambda: fh.notch_sensitivity(1600, 3, **SI, loading="torsion"), "340 to 1500 MPa"),
        (lambda: fh.notch_sensitivity(690, np.nan, **SI), "finite"),
        (lambda: fh.fatigue_notch_factor(0.8, 1.7), "swapped"),
        (lambda: fh.fatigue_notch_factor(0.9, 0.8), "at least 1"),
    ],
)
def test_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_radius_in_metres_is_doubted():
    with pytest.warns(fh.FatigueWarning, match="length_unit"):
        fh.notch_sensitivity(690, 0.003, **SI)
