"""First guesses at strain-life constants from a tension test, for when no fatigue tests exist."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import STEEL_STRENGTHS, look_up, strength_in_mpa
from ..core.inputs import REQUIRED, Array, doubt, number, plain, positive, refuse
from ..core.units import MPA_IN_ONE
from .curve import StrainLife

#: σf′/Su, εf′, b and c: the medians of Meggiolaro and Castro (2004).
_MEDIANS = {
    "steel": (1.5, 0.45, -0.09, -0.59),
    "aluminium": (1.9, 0.28, -0.11, -0.66),
    "titanium": (1.9, 0.50, -0.10, -0.69),
    "cast iron": (1.2, 0.04, -0.08, -0.52),
}


def true_fracture_strain(reduction_of_area: ArrayLike) -> float | Array:
    """The true strain at fracture in a tension test, from the reduction of area.

        εf = ln(1/(1 − RA))

    Parameters
    ----------
    reduction_of_area : float or array
        RA, the share of the area that is lost at the neck, as a fraction: 52 % is 0.52.

    Returns
    -------
    float or array
        The true fracture strain. It is a first estimate of εf′.

    Notes
    -----
    It assumes that the volume stays constant. Lesson 08.

    Examples
    --------
    >>> round(fh.true_fracture_strain(0.52), 3)
    0.734
    """
    area = positive("reduction_of_area", reduction_of_area)
    refuse(area >= 1, "reduction_of_area", area, "give it as a fraction: 52 % is 0.52")
    return plain(-np.log1p(-area))


def estimate_fracture_stress(ultimate_stress: ArrayLike, *, unit: str = REQUIRED) -> float | Array:
    """Estimate a steel's true fracture stress from its ultimate strength.

        σf ≈ Su + 50 ksi, which is Su + 345 MPa

    Parameters
    ----------
    ultimate_stress : float or array
        Su, the ultimate tensile strength.
    unit : "MPa" or "ksi"
        The unit of Su, and of the answer.

    Returns
    -------
    float or array
        The true fracture stress σf. It is a first estimate of σf′.

    Notes
    -----
    The rule is for steels under 500 HB. An Su above 250 ksi (1724 MPa) is refused, and one under 37
    ksi (255 MPa) gets a warning. Lesson 08.

    Examples
    --------
    >>> fh.estimate_fracture_stress(168, unit="ksi")
    218.0
    """
    ksi = MPA_IN_ONE["ksi"] / look_up("unit", unit, MPA_IN_ONE)  # one ksi, in the caller's unit
    ultimate = positive("ultimate_stress", ultimate_stress)
    check_unit = f"Is it in {unit}?"
    why = f"the rule holds for steels under 500 HB, about {250 * ksi:.0f} {unit}. {check_unit}"
    refuse(ultimate > round(250 * ksi), "ultimate_stress", ultimate, why)
    why = f"the rule is for steels, and that is very weak for one. {check_unit}"
    doubt(ultimate < 37 * ksi, "ultimate_stress", ultimate, why)  # 255 MPa: above any Su in ksi
    return plain(ultimate + 50 * ksi)


def estimate_strain_life(
    *,
    E: float,
    true_fracture_stress: float,
    reduction_of_area: float,
    b: float = -0.085,
    c: float = -0.6,
) -> StrainLife:
    """Estimate the strain-life curve from a tension test, when there are no fatigue tests.

        σf′ ≈ σf,  εf′ ≈ ln(1/(1 − RA))

    Parameters
    ----------
    E : float
        Young's modulus.
    true_fracture_stress : float
        σf, in the unit of E.
    reduction_of_area : float
        RA, as a fraction: 52 % is 0.52.
    b : float
        The elastic slope. Most metals have −0.05 to −0.12.
    c : float
        The plastic slope, −0.5 to −0.7. Take −0.6 for a ductile metal and −0.5 for a strong one.

    Returns
    -------
    StrainLife
        The estimated curve.

    Notes
    -----
    Its lives can be wrong by a factor of ten or more. Lesson 08.

    Examples
    --------
    >>> curve = fh.estimate_strain_life(E=28_400, true_fracture_stress=228, reduction_of_area=0.52)
    >>> curve.sigma_f, round(curve.epsilon_f, 3)
    (228.0, 0.734)
    """
    strength = number("true_fracture_stress", true_fracture_stress)
    ductility = true_fracture_strain(number("reduction_of_area", reduction_of_area))
    note = "Estimated from a tension test, not fitted to fatigue tests."
    curve = StrainLife(E, strength, b, float(ductility), c, notes=(note,))
    doubt(not -0.12 <= curve.b <= -0.05, "b", curve.b, "the usual range is -0.05 to -0.12")
    doubt(not -0.7 <= curve.c <= -0.5, "c", curve.c, "the usual range is -0.5 to -0.7")
    return curve


def strain_life_from_ultimate(Su: float, *, E: float, material: str = "steel") -> StrainLife:
    """Estimate the strain-life curve from the ultimate strength alone.

    It uses the medians of many tested metals (Meggiolaro and Castro, 2004):

        material     σf′/Su   εf′     b       c
        steel        1.5      0.45   −0.09   −0.59
        aluminium    1.9      0.28   −0.11   −0.66
        titanium     1.9      0.50   −0.10   −0.69
        cast iron    1.2      0.04   −0.08   −0.52

    Parameters
    ----------
    Su : float
        The ultimate tensile strength, in the unit of E.
    E : float
        Young's modulus.
    material : str
        A row of the table. The last two rest on small samples.

    Returns
    -------
    StrainLife
        The estimated curve.

    Notes
    -----
    Its lives can be wrong by a factor of ten or more. Lesson 11.

    Examples
    --------
    >>> fh.strain_life_from_ultimate(600, E=207_000).sigma_f
    900.0
    """
    medians = look_up("material", material, _MEDIANS)
    ratio, epsilon_f, b, c = medians
    strength, modulus = number("Su", Su), number("E", E)
    positive("Su", strength)
    notes = ["Estimated from the ultimate strength, not fitted to fatigue tests."]
    if medians in (_MEDIANS["titanium"], _MEDIANS["cast iron"]):
        notes.append("The medians for this kind of metal rest on a small sample.")
    curve = StrainLife(modulus, ratio * strength, b, epsilon_f, c, notes=tuple(notes))
    why = f"for a metal we expect 0.1 to 1.5 % of E = {modulus:g}. Are both in one unit?"
    doubt(not 0.001 <= strength / modulus <= 0.015, "Su", strength, why)
    in_gpa = modulus / 1000 if modulus > 40_000 else modulus * MPA_IN_ONE["ksi"] / 1000
    why = 'that is too low for a steel. Give material="aluminium", "titanium" or "cast iron"'
    doubt(medians is _MEDIANS["steel"] and 60 < in_gpa < 140, "E", modulus, why)
    return curve


def estimate_walker_gamma(Su: ArrayLike, *, unit: str = REQUIRED) -> float | Array:
    """Estimate Walker's exponent for a steel from its ultimate strength.

        γ ≈ 0.8818 − 0.0002·Su, with Su in MPa

    Parameters
    ----------
    Su : float or array
        The ultimate tensile strength.
    unit : "MPa" or "ksi"
        The unit of Su.

    Returns
    -------
    float or array
        γ, for `walker` and `walker_amplitude`.

    Notes
    -----
    The line was fitted to steels alone. For a high-strength aluminium alloy take γ = 0.5. It is not
    the γ of crack growth, which must come from crack growth tests. Lesson 10.

    Examples
    --------
    >>> round(fh.estimate_walker_gamma(758, unit="MPa"), 2)
    0.73
    """
    return plain(0.8818 - 2e-4 * strength_in_mpa(Su, unit, "steel", STEEL_STRENGTHS))
