"""Notches in stress-life design: Kt from the shape, q from the metal, and Kf = 1 + q·(Kt − 1).

Each Kt multiplies the nominal stress on the smallest section, and takes lengths in any one unit.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import STEEL_STRENGTHS, look_up, strength_in_mpa
from ..core.inputs import REQUIRED, Array, doubt, numbers, plain, positive, refuse
from ..core.units import MM_IN_ONE, MPA_IN_ONE
from .shoulders import shoulder_kt as shoulder_kt

#: Neuber's √a in √mm, in falling powers of Su in MPa; and the lowest and highest Su.
NEUBER_ROOT = {
    "bending": ((-4.11e-10, 1.60e-6, -2.25e-3, 1.24), 340, 1700),
    "axial": ((-4.11e-10, 1.60e-6, -2.25e-3, 1.24), 340, 1700),
    "torsion": ((-4.11e-10, 1.43e-6, -1.83e-3, 0.958), 340, 1500),
}


def hole_kt(width: ArrayLike, diameter: ArrayLike) -> float | Array:
    """Kt of a plate in tension with a central hole.

        Kt = 2 + 0.284·u − 0.600·u² + 1.32·u³, with u = 1 − diameter/width

    Parameters
    ----------
    width, diameter : float or array
        The plate's whole width and the hole's diameter, in any one unit.

    Returns
    -------
    float or array
        Kt, which multiplies the stress on the net section, beside the hole.

    Notes
    -----
    It is valid for any hole that fits in the plate. Lesson 16.

    Examples
    --------
    >>> round(fh.hole_kt(width=50, diameter=10), 3)
    2.519
    """
    width, diameter = positive("width", width), positive("diameter", diameter)
    why = "the hole must be narrower than the plate. Are the two swapped?"
    refuse(diameter >= width, "diameter", diameter, why)
    u = 1 - diameter / width
    return plain(2 + 0.284 * u - 0.600 * u**2 + 1.32 * u**3)


def edge_notch_kt(width: ArrayLike, radius: ArrayLike) -> float | Array:
    """Kt of a plate in tension with a semicircular notch in each edge.

        Kt = 3.065 − 3.472·y + 1.009·y² + 0.405·y³, with y = 2·radius/width

    Parameters
    ----------
    width, radius : float or array
        The plate's whole width and the radius of each notch, in any one unit.

    Returns
    -------
    float or array
        Kt, which multiplies the stress on the net section, between the notches.

    Notes
    -----
    It is valid while the two notches take at most half of the width. Lesson 16.

    Examples
    --------
    >>> round(fh.edge_notch_kt(width=50, radius=5), 2)
    2.41
    """
    y = 2 * positive("radius", radius) / positive("width", width)
    refuse(y > 0.5, "2·radius/width", y, "the fit holds up to 0.5. Is that radius a diameter?")
    return plain(3.065 - 3.472 * y + 1.009 * y**2 + 0.405 * y**3)


def notch_sensitivity(
    Su: ArrayLike,
    radius: ArrayLike,
    *,
    unit: str = REQUIRED,
    length_unit: str = REQUIRED,
    loading: str = "bending",
) -> float | Array:
    """The notch sensitivity of a steel: the share of a notch's peak stress that fatigue feels.

        q = 1/(1 + √a/√r), by Neuber, with Shigley's fit of √a to Su

    Parameters
    ----------
    Su : float or array
        The ultimate tensile strength.
    radius : float or array
        r, the radius at the root of the notch.
    unit : "MPa" or "ksi"
        The unit of Su.
    length_unit : "mm", "in" or "m"
        The unit of the radius.
    loading : "bending", "axial" or "torsion"
        The kind of load. Bending and axial load share one fit.

    Returns
    -------
    float or array
        q, between 0 and 1, for `fatigue_notch_factor`.

    Notes
    -----
    It is valid for steel from 340 to 1700 MPa, or to 1500 MPa in torsion. A radius under 0.05 mm
    gets a warning. In doubt, q = 1 is conservative. Lesson 16.

    Examples
    --------
    >>> round(fh.notch_sensitivity(105, 0.11, unit="ksi", length_unit="in"), 2)
    0.85
    """
    powers, low, high = look_up("loading", loading, NEUBER_ROOT)
    scale, Su = look_up("unit", unit, MPA_IN_ONE), positive("Su", Su)
    why = (
        f"the fit for {loading} holds from {low / scale:.0f} to {high / scale:.0f} {unit}. "
        f"Is it really in {unit}? If so, q = 1 is on the safe side"
    )
    refuse((Su < round(low / scale)) | (Su > round(high / scale)), "Su", Su, why)
    radius = positive("radius", radius)
    mm = radius * look_up("length_unit", length_unit, MM_IN_ONE)
    why = f'that is more a crack than a notch. Is length_unit="{length_unit}" right?'
    doubt(mm < 0.05, "radius", radius, why)
    return plain(1 / (1 + np.polyval(powers, Su * scale) / np.sqrt(mm)))


def peterson_length(
    Su: ArrayLike, *, unit: str = REQUIRED, length_unit: str = REQUIRED, material: str = "steel"
) -> float | Array:
    """Peterson's material length, the a of q = 1/(1 + a/r).

        steel from 550 MPa   a = 0.025·(2070/Su)^1.8 mm
        softer steel         a = 0.25 mm
        aluminium            a = 0.51 mm

    Parameters
    ----------
    Su : float or array
        The ultimate tensile strength.
    unit : "MPa" or "ksi"
        The unit of Su.
    length_unit : "mm", "in" or "m"
        The unit of the answer.
    material : "steel" or "aluminium"
        The kind of metal.

    Returns
    -------
    float or array
        a, for `peterson_kf`.

    Notes
    -----
    It is empirical, and it is not the square of Neuber's √a. Lesson 16.

    Examples
    --------
    >>> fh.peterson_length(2070, unit="MPa", length_unit="mm")
    0.025
    """
    usual = look_up("material", material, {"steel": STEEL_STRENGTHS, "aluminium": (90.0, 750.0)})
    mpa = strength_in_mpa(Su, unit, material, usual)
    steel = np.where(mpa >= 550, 0.025 * (2070 / mpa) ** 1.8, 0.25)
    mm = steel if usual is STEEL_STRENGTHS else np.full_like(mpa, 0.51)
    return plain(mm / look_up("length_unit", length_unit, MM_IN_ONE))


def fatigue_notch_factor(Kt: ArrayLike, q: ArrayLike) -> float | Array:
    """The fatigue notch factor, from the notch's shape and the metal's sensitivity.

        Kf = 1 + q·(Kt − 1)

    Parameters
    ----------
    Kt : float or array
        The stress concentration factor, 1 or more.
    q : float or array
        The notch sensitivity: 0 for a metal that ignores the notch, and 1 for one that feels all of
        it.

    Returns
    -------
    float or array
        Kf, between 1 and Kt.

    Notes
    -----
    It is valid for long lives. Lesson 16.

    Examples
    --------
    >>> round(fh.fatigue_notch_factor(1.72, 0.78), 2)
    1.56
    """
    q = numbers("q", q)
    refuse((q < 0) | (q > 1), "q", q, "it lies between 0 and 1. Are Kt and q swapped?")
    return plain(1 + q * (notch_factors("Kt", Kt) - 1))


def notch_factors(name: str, values: ArrayLike) -> Array:
    """Return values of Kt or Kf, none of which is below 1."""
    array = numbers(name, values)
    refuse(array < 1, name, array, "a notch factor is at least 1. Is that q, or 1/Kf?")
    return array
