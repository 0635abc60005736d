"""Problems in N/mm² and mm, and laws whose rate alone is in mm/cycle."""

import math

import pytest
from pytest import approx

import fatigue_helpers as fh

MEGSON = {"S_max": 175, "S_min": 0, "initial_size": 0.1, "Kc": 1708, "F": 1}  # his Example 15.1


def test_a_whole_problem_in_millimetres():
    law = fh.ParisLaw(C=4e-14, m=4, length_unit="mm")
    growth = fh.crack_growth(law, **MEGSON)
    assert growth.life.cycles == approx(26_919, abs=1) and growth.length_unit == "mm"
    assert growth.final_size == approx((1708 / 175) ** 2 / math.pi)
    assert fh.critical_size(175, Kc=1708, F=1, length_unit="mm") == approx(growth.final_size)
    assert fh.stress_intensity(175, growth.final_size, F=1, length_unit="mm") == approx(1708)
    assert approx(4e-14 * 1000) == law.converted("MPa").C  # 0.001 m per mm, times (√1000)⁴


def test_each_warning_about_millimetres_leads_to_the_right_life():
    with pytest.warns(fh.FatigueWarning) as caught:
        fh.crack_growth(fh.ParisLaw(C=4e-14, m=4), **MEGSON)
    assert len(caught) == 2
    assert all('convert nothing, and add length_unit="mm"' in str(w.message) for w in caught)
    with pytest.raises(ValueError, match='length_unit="mm"'):
        fh.crack_growth(fh.ParisLaw(C=4e-14, m=4), **MEGSON | {"initial_size": 2})


def test_a_toughness_in_metres_beside_a_law_in_millimetres():
    law = fh.ParisLaw(C=4e-14, m=4, length_unit="mm")
    with pytest.warns(fh.FatigueWarning, match="multiply Kc by 31.62"):
        fh.crack_growth(law, **MEGSON | {"Kc": 54})
    assert fh.crack_growth(law, **MEGSON | {"Kc": 54 * 31.62}).life.cycles == approx(26_919, abs=2)
    with pytest.warns(fh.FatigueWarning, match="multiply delta_K by 31.62"):
        law.rate(20)


@pytest.mark.parametrize("unit", ["mm/cycle", "mm per cycle", "mm/ciclo"])
def test_only_the_rate_in_millimetres(unit):
    with pytest.warns(fh.FatigueWarning, match='rate_unit="mm/cycle"'):
        fh.ParisLaw(C=6.91e-9, m=3)
    law = fh.ParisLaw(C=6.91e-9, m=3, rate_unit=unit)
    growth = fh.crack_growth(law, S_max=200, S_min=0, initial_size=0.001, Kc=66, F=1.12)
    assert growth.life.cycles == approx(118_425, abs=1)
    assert law.rate(10) == approx(6.91e-6) and approx(6.91e-12) == law.converted("MPa").C


def test_plates_blocks_and_fits_in_millimetres():
    law = fh.ParisLaw(C=6.91e-12 * 1000 / 1000**1.5, m=3, length_unit="mm")
    plate = fh.centre_crack(width=100)
    assert fh.yield_size(200, Sy=400, F=plate, length_unit="mm") == approx(25)
    ended = fh.crack_growth(law, S_max=200, S_min=0, initial_size=1, F=plate, Sy=400)
    assert (ended.outcome, ended.final_size) == ("yield", approx(25))
    blocks = fh.crack_growth_in_blocks(
        law, S_max=200, S_min=0, count=5, initial_size=1, Kc=66 * 1000**0.5, F=1.12
    )
    assert blocks.blocks == approx(118_425 / 5, abs=1)
    assert fh.secant_rates([10, 12], [0, 4000], length_unit="mm").rate == approx([5e-4])
    fitted = fh.ParisLaw.fit([10, 20, 40], [7e-6, 5.6e-5, 4.48e-4], rate_unit="mm/cycle")
    assert (fitted.C, fitted.m, fitted.rate_unit) == (approx(7e-9), approx(3), "mm/cycle")


def test_a_long_critical_crack_is_no_false_alarm():
    last = fh.critical_size(180, Kc=150, F=1.12)
    law = fh.ParisLaw(C=6.91e-12, m=3)
    growth = fh.crack_growth(law, S_max=180, S_min=0, initial_size=0.001, final_size=last, F=1.12)
    assert growth.final_size == approx(0.176, abs=5e-4)
    assert fh.stress_intensity(180, last, F=1.12) == approx(150)


def test_units_that_do_not_go_together():
    with pytest.raises(ValueError, match="with ksi, length_unit is 'mm': use one of 'in'"):
        fh.ParisLaw(C=1e-9, m=4, unit="ksi", length_unit="mm")
    with pytest.raises(ValueError, match="'mm/cycle'"):
        fh.ParisLaw(C=1e-9, m=4, rate_unit="mm/s")


def test_a_compact_specimen():
    # At a/W = 0.5 the factor of ASTM E647 is 9.659.
    assert fh.compact_specimen_intensity(5000, size=0.025, width=0.05, thickness=0.0125) == approx(
        17.28, abs=0.005
    )
    in_mm = fh.compact_specimen_intensity(5000, [25], width=50, thickness=12.5, length_unit="mm")
    assert in_mm == approx([9.659 * 5000 / (12.5 * 50**0.5)], rel=1e-4)
    in_kip = fh.compact_specimen_intensity(1, 1, width=2, thickness=0.5, unit="ksi")
    assert in_kip == approx(9.659 / (0.5 * 2**0.5), rel=1e-4)


@pytest.mark.parametrize(
    "load, size, thickness, message",
    [
        (5, 0.025, 0.0125, "5 kN is 5000"),
        (5000, 0.005, 0.0125, "load line"),
        (5e6, 0.025, 12.5, "one unit"),
    ],
)
def test_a_doubtful_compact_specimen(load, size, thickness, message):
    with pytest.warns(fh.FatigueWarning, match=message):
        fh.compact_specimen_intensity(load, size, width=0.05, thickness=thickness)


def test_a_compact_specimen_in_mixed_units_is_refused():
    with pytest.raises(ValueError, match="one unit"):
        fh.compact_specimen_intensity(5000, 25, width=0.05, thickness=0.0125)
    with pytest.raises(ValueError, match='length_unit="mm"'):
        fh.compact_specimen_intensity(5000, 25, width=50, thickness=12.5)
