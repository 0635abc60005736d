import numpy as np
import pytest

import fatigue_helpers as fh

steel = fh.HaighDiagram(Se=200, Su=700, Sy=560)
LOADS = {"M_a": 70e3, "M_m": -55e3, "T_a": 45e3, "T_m": -35e3, "Kf": 2.2, "Kfs": 1.8}


def test_von_mises_agrees_with_the_principal_stresses():
    normal, shear = np.random.default_rng(1).uniform(-300, 300, (2, 20))
    one, two = np.linalg.eigvalsh([[[s, t], [t, 0]] for s, t in zip(normal, shear, strict=True)]).T
    assert fh.von_mises(normal, shear) == pytest.approx(np.sqrt(one**2 - one * two + two**2))
    assert type(fh.von_mises(1, 0)) is float


def test_shigley_example_7_1():
    factors = {
        "C_surface": fh.surface_factor(105, "machined", unit="ksi", edition=10),
        "C_size": fh.size_factor(1.1, unit="in", book="shigley"),
        "C_reliability": fh.reliability_factor(0.99),
    }
    assert list(factors.values()) == pytest.approx([0.787, 0.870, 0.814], abs=1e-3)
    assert fh.estimate_sn(105, unit="ksi", **factors).fatigue_limit == pytest.approx(29.3, abs=0.05)
    loads = {"M_a": 1260, "T_m": 1100, "Kf": 1.58, "Kfs": 1.37}
    at = fh.shaft_stresses(1.1, **loads)
    assert (at.amplitude, at.mean) == pytest.approx((15_235, 9988), abs=1)
    assert 82_000 / at.peak == pytest.approx(4.50, abs=0.005)
    shaft = fh.HaighDiagram(Se=29_300, Su=105_000, Sy=82_000)
    for criterion, FS in (("goodman", 1.626), ("asme ellipse", 1.872)):
        assert shaft.safety_factor(at.amplitude, at.mean, criterion) == pytest.approx(FS, abs=1e-3)
        d = fh.shaft_diameter(shaft, safety_factor=FS, **loads, criterion=criterion)
        assert d == pytest.approx(1.1, abs=5e-4)


def test_diameters_meet_the_closed_forms():
    A = np.sqrt(4 * (2.2 * 70e3) ** 2 + 3 * (1.8 * 45e3) ** 2)
    B = np.sqrt(4 * (2.2 * 55e3) ** 2 + 3 * (1.8 * 35e3) ** 2)
    brackets = {
        "goodman": A / 200 + B / 700,
        "soderberg": A / 200 + B / 560,
        "asme ellipse": np.hypot(A / 200, B / 560),
        "gerber": A / 400 * (1 + np.hypot(1, 2 * B * 200 / (A * 700))),
        "yield": np.sqrt(4 * (2.2 * 125e3) ** 2 + 3 * (1.8 * 80e3) ** 2) / 560,
    }
    n = np.array([1, 2, 3.5])
    for criterion, bracket in brackets.items():
        d = fh.shaft_diameter(steel, n, **LOADS, criterion=criterion)
        assert d**3 == pytest.approx(16 * n / np.pi * bracket)


def test_a_shaft_that_would_yield_first_says_so():
    with pytest.warns(fh.FatigueWarning, match="on yield is 1.6"):
        fh.shaft_diameter(steel, 2, T_m=500e3)


def test_any_size_of_unit_will_do():
    pascals = fh.HaighDiagram(Se=200e6, Su=700e6)
    metres = fh.shaft_diameter(pascals, 2, M_a=[70, 0], T_m=35)
    assert metres[1] ** 3 == pytest.approx(32 / np.pi * np.sqrt(3) * 35 / 700e6)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fh.shaft_diameter(steel, 2), "at least one of"),
        (lambda: fh.shaft_diameter(steel, 0, M_a=1), "safety_factor is 0"),
        (lambda: fh.shaft_diameter(steel, 2, M_a=-1), "cannot be negative"),
        (lambda: fh.shaft_diameter(steel, 2, M_a=1, Kfs=0.9), "Kfs is 0.9"),
        (lambda: fh.shaft_diameter(200, 2, M_a=1), "HaighDiagram"),
        (lambda: fh.shaft_diameter(fh.HaighDiagram.for_torsion(Sse=1, Su=9), 2, T_a=1), "bending"),
        (lambda: fh.shaft_stresses(0, M_a=1), "diameter is 0"),
        (lambda: fh.von_mises(1, [0, np.inf]), "position 1"),
    ],
)
def test_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    "unit, size", [("N·m", 1), ("Nm", 1), ("N.mm", 1000), ("kN*m", 0.001), ("kgf m", 1 / 9.80665)]
)
def test_moments_name_their_unit(unit, size):
    # Goodman: d³ = (16·2/π)(2·210,000/210 + √3·25,000/720), so d = 27.58 mm.
    loads = {"M_a": 210 * size, "T_m": 25 * size, "moment_unit": unit}
    haigh = fh.HaighDiagram(Se=210, Su=720)
    assert fh.shaft_diameter(haigh, 2, **loads) == pytest.approx(27.58, abs=0.005)
    assert fh.shaft_diameter(haigh, 2, **loads, length_unit="m") == pytest.approx(0.02758, abs=5e-6)
    stress = 32 * 210_000 / (np.pi * 30**3)
    assert fh.shaft_stresses(30, **loads).amplitude == pytest.approx(stress)
    assert fh.shaft_stresses(0.03, **loads, length_unit="m").amplitude == pytest.approx(stress)


@pytest.mark.parametrize("unit, size", [("lbf·in", 1), ("in-lb", 1), ("lbf ft", 1 / 12)])
def test_moments_in_pounds_give_ksi(unit, size):
    loads = {"M_a": 1260 * size, "T_m": 1100 * size, "Kf": 1.58, "Kfs": 1.37, "moment_unit": unit}
    stresses = fh.shaft_stresses(1.1, **loads)  # Shigley's Example 7-1
    assert (stresses.amplitude, stresses.mean) == pytest.approx((15.235, 9.988), abs=1e-3)
    with pytest.raises(ValueError, match="in ksi for lbf"):
        fh.shaft_diameter(fh.HaighDiagram(Se=29_300, Su=105_000), 2, **loads)


def test_newton_metres_that_are_not_named_are_questioned():
    with pytest.warns(fh.FatigueWarning, match='only 2.76 mm.*moment_unit="N·m"'):
        fh.shaft_diameter(fh.HaighDiagram(Se=210, Su=720), 2, M_a=210, T_m=25)
    with pytest.warns(fh.FatigueWarning, match='moment_unit="N·m"'):
        fh.shaft_stresses(30, M_a=210)
    thin = fh.shaft_diameter(
        fh.HaighDiagram(Se=210, Su=720), 2, M_a=210, T_m=25, moment_unit="N·mm"
    )
    assert thin == pytest.approx(2.758, abs=5e-4)
    with pytest.raises(ValueError, match="use one of N·mm, N·m"):
        fh.shaft_stresses(30, M_a=210, moment_unit="MPa")
