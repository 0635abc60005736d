"""Every unit's size, against its definition in SI."""

import pytest

from fatigue_helpers.core.units import MM_IN_ONE, MPA_IN_ONE, SIZES, SPELLINGS, factor

POUND_FORCE, INCH = 4.4482216152605, 0.0254  # N and m, both exact
IN_SI = {
    "Pa": {
        **{"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "N/mm²": 1 / 0.001**2},
        **{"kN/mm²": 1000 / 0.001**2, "kgf/mm²": 9.80665 / 0.001**2},
        **{"psi": POUND_FORCE / INCH**2, "ksi": 1000 * POUND_FORCE / INCH**2},
    },
    "N": {
        "N": 1,
        "daN": 10,
        "kN": 1000,
        "kgf": 9.80665,
        "lbf": POUND_FORCE,
        "kip": 1000 * POUND_FORCE,
    },
    "m": {"m": 1, "cm": 0.01, "mm": 0.001, "µm": 1e-6, "um": 1e-6, "in": INCH},
    "m/m": {
        **dict.fromkeys(["fraction", "m/m", "mm/mm", "in/in", "-"], 1),
        **{"%": 1 / 100, "percent": 1 / 100, "‰": 1 / 1000, "mm/m": 0.001},
        **dict.fromkeys(
            ["microstrain", "µε", "µm/m", "um/m", "µstrain", "ustrain", "µe", "ue"], 1e-6
        ),
    },
}
CASES = [(unit, base, size) for base, sizes in IN_SI.items() for unit, size in sizes.items()]


@pytest.mark.parametrize("unit, base, size", CASES)
def test_a_unit_has_its_defined_size(unit, base, size):
    assert factor(unit, base) == pytest.approx(size, rel=1e-12)


def test_no_unit_is_left_untested():
    known = {unit for sizes in SIZES.values() for unit in sizes} | set(SPELLINGS)
    assert known == {unit for unit, _, _ in CASES}


def test_the_rules_of_thumb_use_the_same_sizes():
    assert pytest.approx({"MPa": 1, "ksi": 6.894757293168}) == MPA_IN_ONE
    assert MM_IN_ONE == {"mm": 1, "in": 25.4, "m": 1000}


def test_an_area_and_a_gauge_length_in_another_unit():
    assert factor("kip", "ksi", area=0.5, length_unit="in") == pytest.approx(2)
    assert factor("mm", "%", gauge_length=2, length_unit="in") == pytest.approx(100 / 50.8)
    with pytest.raises(ValueError, match="length_unit is 'MPa'"):
        factor("kN", "MPa", area=1, length_unit="MPa")
