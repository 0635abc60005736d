"""Notches in stress-life design: Kt from the shape, q from the metal, and Kf = 1 + q·(Kt − 1).

Each Kt multiplies the nominal stress on the smallest section, and takes lengths in any one unit.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import STEEL_STRENGTHS, look_up, strength_in_mpa
from ..core.inputs import Array, Values, doubt, numbers, plain, positive, refuse
from ..core.units import MM_IN_ONE, MPA_IN_ONE

#: Neuber's √a in √mm, in falling powers of Su in MPa; and the lowest and highest Su.
NEUBER_ROOT = {
    "bending": ((-4.11e-10, 1.60e-6, -2.25e-3, 1.24), 340, 1700),
    "axial": ((-4.11e-10, 1.60e-6, -2.25e-3, 1.24), 340, 1700),
    "torsion": ((-4.11e-10, 1.43e-6, -1.83e-3, 0.958), 340, 1500),
}


def hole_kt(width: ArrayLike, diameter: ArrayLike) -> Values:
    """Kt of a plate in tension with a central hole, on the net section (width − diameter)."""
    width, diameter = positive("width", width), positive("diameter", diameter)
    why = "the hole must be narrower than the plate. Are the two swapped?"
    refuse(diameter >= width, "diameter", diameter, why)
    u = 1 - diameter / width
    return plain(2 + 0.284 * u - 0.600 * u**2 + 1.32 * u**3)


def edge_notch_kt(width: ArrayLike, radius: ArrayLike) -> Values:
    """Kt of a plate in tension with a semicircular notch in each edge, on the net section.

    `width` is the whole width. The two notches may take up to half of it.
    """
    y = 2 * positive("radius", radius) / positive("width", width)
    refuse(y > 0.5, "2·radius/width", y, "the fit holds up to 0.5. Is that radius a diameter?")
    return plain(3.065 - 3.472 * y + 1.009 * y**2 + 0.405 * y**3)


def notch_sensitivity(
    Su: ArrayLike, radius: ArrayLike, *, unit: str, length_unit: str, loading: str = "bending"
) -> Values:
    """Neuber's q = 1/(1 + √a/√r) for a steel, with Shigley's fit of √a to Su.

    `unit` is that of Su, "MPa" or "ksi", and `length_unit` that of the radius, "mm" or "in".
    Su runs from 340 to 1700 MPa, or to 1500 MPa for `loading="torsion"`.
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
    Su: ArrayLike, *, unit: str, length_unit: str, material: str = "steel"
) -> Values:
    """Peterson's a in q = 1/(1 + a/r), for `peterson_kf`. It is not the square of Neuber's √a.

    For steel it is 0.025·(2070/Su)^1.8 mm from Su = 550 MPa, and 0.25 mm below. For "aluminium"
    it is 0.51 mm. `unit` is that of Su, and `length_unit` that of the answer.
    """
    usual = look_up("material", material, {"steel": STEEL_STRENGTHS, "aluminium": (90.0, 750.0)})
    mpa = strength_in_mpa(Su, unit, material, usual)
    steel = np.where(mpa >= 550, 0.025 * (2070 / mpa) ** 1.8, 0.25)
    mm = steel if usual is STEEL_STRENGTHS else np.full_like(mpa, 0.51)
    return plain(mm / look_up("length_unit", length_unit, MM_IN_ONE))


def fatigue_notch_factor(Kt: ArrayLike, q: ArrayLike) -> Values:
    """Kf = 1 + q·(Kt − 1): 1 for a metal that ignores the notch, and Kt for one that feels it."""
    q = numbers("q", q)
    refuse((q < 0) | (q > 1), "q", q, "it lies between 0 and 1. Are Kt and q swapped?")
    return plain(1 + q * (notch_factors("Kt", Kt) - 1))


def notch_factors(name: str, values: ArrayLike) -> Array:
    """Return values of Kt or Kf, none of which is below 1."""
    array = numbers(name, values)
    refuse(array < 1, name, array, "a notch factor is at least 1. Is that q, or 1/Kf?")
    return array
