import math

import pytest
from pytest import approx

import fatigue_helpers as fh

KSI, INCH = 6.894757, 0.0254
LAW = fh.ParisLaw(1e-9, 4, threshold=4, gamma=0.5, unit="ksi")


def test_a_problem_in_inches_needs_no_conversion():
    last = (80 / (1.12 * 20)) ** 2 / math.pi  # 4.06 in, which would be refused as metres
    growth = fh.crack_growth(LAW, S_max=20, S_min=0, initial_size=1.5, Kc=80, F=1.12, cycles=1e9)
    assert growth.life.cycles == approx((1 / 1.5 - 1 / last) / (1e-9 * 22.4**4 * math.pi**2))
    assert "final_size (in) = 4.06" in str(growth) and "ksi√in" in LAW._repr_markdown_()
    assert fh.critical_size(20, Kc=80, F=lambda a: 1.12, unit="ksi") == approx(last)
    assert fh.stress_intensity(20, 2, F=1, unit="kpsi") == approx(20 * math.sqrt(2 * math.pi))


def test_both_systems_give_one_life():
    si = LAW.converted("MPa")
    assert (1e9 * si.C, si.threshold) == approx((0.0254 / 1.0988**4, 4 * 1.0988), rel=2e-4)
    assert approx(1) == 1e9 * si.converted("ksi").C

    def grow(law, stress, length):
        loads = {"S_max": [30 * stress, 12 * stress], "S_min": 8 * stress, "count": [1, 50]}
        strength = {"Kc": 120 * stress * length**0.5, "Sy": 60 * stress}
        plate = {"F": fh.centre_crack(6 * length), "initial_size": 0.05 * length}
        return fh.crack_growth_in_blocks(law, **loads, **strength, **plate)

    assert grow(LAW, 1, 1).blocks == approx(grow(si, KSI, INCH).blocks, rel=1e-5)
    assert grow(LAW, 1, 1).final_size == approx(1.5)


def test_constants_in_inches_are_told_the_way_in():
    with pytest.warns(fh.FatigueWarning, match='add unit="ksi"') as caught:
        fh.ParisLaw(C=1e-9, m=4)
    assert "divide" not in str(caught[0].message)


def test_slips_are_named_in_the_units_in_use():
    with pytest.raises(ValueError, match="in psi"):
        fh.crack_growth(LAW, S_max=20_000, S_min=0, initial_size=0.1, Kc=80, F=1)
    with pytest.raises(ValueError, match='unit="ksi"'):
        fh.stress_intensity(20, 2, F=1)
    with pytest.raises(ValueError, match="use one of"):
        fh.ParisLaw(1e-9, 4, unit="mm")
    with pytest.warns(fh.FatigueWarning, match="psi√in"):
        fh.critical_size(20, Kc=80_000, F=1, unit="ksi")
    with pytest.warns(fh.FatigueWarning, match="really for in/cycle"):
        fh.ParisLaw(5.11e-13, 3, unit="ksi")
