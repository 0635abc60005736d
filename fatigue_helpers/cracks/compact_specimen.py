"""The compact specimen of ASTM E647, on which most crack growth tests are run."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import Array, doubt, numbers, plain, positive, refuse
from .units import units_of


def compact_specimen_intensity(
    load: ArrayLike,
    size: ArrayLike,
    *,
    width: ArrayLike,
    thickness: ArrayLike,
    unit: str = "MPa",
    length_unit: str | None = None,
) -> float | Array:
    """The stress intensity factor of the compact specimen of ASTM E647, from its load.

        K = P/(B·√W)·(2 + α)·(0.886 + 4.64α − 13.32α² + 14.72α³ − 5.6α⁴)/(1 − α)^1.5, with α = a/W

    Parameters
    ----------
    load : float or array
        P, in newtons: 5 kN is 5000. A load range gives ΔK.
    size : float or array
        a, in metres, from the line of the load to the crack's tip. It includes the machined notch.
    width : float or array
        W, in metres, from the line of the load to the back edge.
    thickness : float or array
        B, in metres.
    unit, length_unit : str, optional
        Give unit="ksi" for kip and inches, or length_unit="mm" for newtons and millimetres.

    Returns
    -------
    float or array
        K in MPa√m, or else in ksi√in or MPa√mm.

    Notes
    -----
    It is valid for a/W from 0.2 up, while the metal ahead of the crack stays mostly elastic.
    Lessons 15 and 19.

    Examples
    --------
    >>> round(fh.compact_specimen_intensity(5000, size=0.025, width=0.05, thickness=0.0125), 2)
    17.28
    """
    units = units_of(unit, length_unit)
    load, width = numbers("load", load), positive("width", width)
    size, thickness = positive("size", size), positive("thickness", thickness)
    alpha = size / width
    why = "the crack must be shorter than the width. Give both in one unit"
    refuse(alpha >= 1, "size/width", alpha, why)
    why = "the formula is valid from 0.2. Measure the size from the load line, with the notch"
    doubt(alpha < 0.2 * (1 - 1e-9), "size/width", alpha, why)
    why = f"no specimen is so wide: {units.size_advice}"
    refuse(width * units.metres >= 1, "width", width, why)
    why = f"that is very narrow for a specimen: {units.size_rule}"
    doubt(width * units.metres < 0.01, "width", width, why)
    why = "a specimen's thickness is usually 0.05 to 0.5 of its width. Are both in one unit?"
    doubt((thickness > width) | (thickness < width / 150), "thickness", thickness, why)

    stress = load / (thickness * width) / (1e6 if units.length == "m" else 1)  # N/m² is not MPa
    polynomial = np.polyval([-5.6, 14.72, -13.32, 4.64, 0.886], alpha)
    K = stress * np.sqrt(width) * (2 + alpha) * polynomial / (1 - alpha) ** 1.5
    largest = np.abs(K).max(initial=0) * units.mpa_root_metres
    why = f"it gives a K of only {largest:.2g} MPa√m. Give it in N: 5 kN is 5000"
    doubt(0 < largest < 0.5 and units.stress == "MPa", "load", np.abs(load).max(initial=0), why)
    why = f"it gives a K of {largest:.0f} MPa√m, which breaks any metal. Give it in "
    why += "N" if units.stress == "MPa" else "kip: 500 lbf is 0.5"
    doubt(largest > 400, "load", np.abs(load).max(initial=0), why)
    return plain(K)
