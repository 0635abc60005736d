"""The stress intensity at a crack's tip, and the sizes at which the part breaks or yields."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import Array, doubt, plain, positive
from .plates import CrackedPlate
from .units import Units, units_of

#: A geometry factor: a number, or a function that takes one crack size.
Geometry: TypeAlias = ArrayLike | Callable[[float], float]
#: The geometry factor of one crack.
Factor: TypeAlias = float | Callable[[float], float]

SMALLEST, LARGEST = 1e-9, 100.0  # metres: the sizes searched when F is a function


def stress_intensity(
    stress: ArrayLike,
    size: ArrayLike,
    *,
    F: Geometry,
    unit: str = "MPa",
    length_unit: str | None = None,
) -> float | Array:
    """The stress intensity factor at the tip of a crack.

        K = F·S·√(π·a)

    Parameters
    ----------
    stress : float or array
        S, on the whole section as if there were no crack, in MPa. A stress range gives ΔK.
    size : float or array
        a, in metres: the depth of an edge crack, or half the length of a centre crack.
    F : float, array or function
        The geometry factor: a number, a `centre_crack`, an `edge_crack`, or a function of the size.
    unit, length_unit : str, optional
        Give unit="ksi" for ksi and inches, or length_unit="mm" for sizes in millimetres.

    Returns
    -------
    float or array
        K in MPa√m, or else in ksi√in or MPa√mm.

    Notes
    -----
    It is valid while the plastic zone at the tip is small. Lesson 14.

    Examples
    --------
    >>> round(fh.stress_intensity(200, 0.02763, F=1.12), 1)
    66.0
    """
    units = units_of(unit, length_unit)
    stress, size = units.stresses("stress", stress), positive("size", size)
    # A size with many digits was computed, as by `critical_size`, and not typed in the wrong unit.
    is_computed = np.any(np.round(size, 4) != size)
    size = units.sizes("size", size, may_be_long=is_computed or isinstance(F, CrackedPlate))
    check_plate(F, units, size=size)
    if callable(F):
        return plain(stress * np.vectorize(unit_intensity, otypes=[float])(F, size, units))
    return plain(positive("F", F) * stress * np.sqrt(np.pi * size))


def critical_size(
    S_max: ArrayLike,
    *,
    Kc: ArrayLike,
    F: Geometry,
    unit: str = "MPa",
    length_unit: str | None = None,
) -> float | Array:
    """The smallest crack that breaks the part: the size at which K reaches the toughness.

        a = (Kc/(F·S_max))²/π, if F is constant

    Parameters
    ----------
    S_max : float or array
        The peak stress, in MPa.
    Kc : float or array
        The fracture toughness, in MPa√m.
    F : float, array or function
        The geometry factor. A function is searched in steps of 2 % in size, and then by bisection.
    unit, length_unit : str, optional
        Give unit="ksi" for ksi and inches, or length_unit="mm" for millimetres and MPa√mm.

    Returns
    -------
    float or array
        The size in metres, or else in inches or millimetres. It is infinite if the load never
        pulls.

    Notes
    -----
    A constant F does not know whether the part is that wide. The part may also yield first: see
    `yield_size`. Lessons 14 and 19.

    Examples
    --------
    >>> round(fh.critical_size(200, Kc=66, F=1.12), 5)
    0.02763
    """
    units = units_of(unit, length_unit)
    peak, Kc = np.maximum(units.stresses("S_max", S_max), 0) + 0.0, units.toughness(Kc)
    check_plate(F, units)
    with np.errstate(divide="ignore"):
        breaks_at = Kc / peak
    if not callable(F):
        return plain((breaks_at / positive("F", F)) ** 2 / np.pi)
    first, last = SMALLEST / units.metres, LARGEST / units.metres
    sizes = [
        first_size_outside(F, 0, limit, first, last, units) if limit < np.inf else np.inf
        for limit in np.ravel(breaks_at)
    ]
    return plain(np.reshape(sizes, np.shape(breaks_at)))


def yield_size(
    S_max: ArrayLike,
    *,
    Sy: ArrayLike,
    F: Geometry,
    unit: str = "MPa",
    length_unit: str | None = None,
) -> float | Array:
    """The crack at which the metal that is left beside it, the net section, yields all through.

        centre crack            a = (W/2)·(1 − p), with p = S_max/Sy
        edge crack in tension   a = W·(1 + p − √(2p(1 + p)))
        edge crack in bending   a = W·(1 − √(p/1.5))

    Parameters
    ----------
    S_max, Sy : float or array
        The peak stress on the whole section and the yield strength, in MPa.
    F : CrackedPlate
        A `centre_crack` or an `edge_crack`, which knows the width W.
    unit, length_unit : str, optional
        Give unit="ksi" for ksi and inches, or length_unit="mm" for a width in millimetres.

    Returns
    -------
    float or array
        The size, in the unit of the width. It is zero if the plate yields with no crack, and
        infinite if the load never pulls.

    Notes
    -----
    It assumes a metal that does not harden. Lesson 19.

    Examples
    --------
    >>> fh.yield_size(200, Sy=400, F=fh.centre_crack(width=0.1))
    0.025
    """
    if not isinstance(F, CrackedPlate):
        raise ValueError(
            "Sy is of use only with the plate's width: give F=fh.centre_crack(width=...) or "
            "F=fh.edge_crack(width=...)"
        )
    units = units_of(unit, length_unit)
    check_plate(F, units)
    peak = np.maximum(units.stresses("S_max", S_max), 0)
    share = peak / positive("Sy", units.stresses("Sy", Sy))
    return plain(np.where(share > 0, F.size_at_yield(share), np.inf))


def check_plate(F: Geometry, units: Units, **sizes: ArrayLike) -> None:
    """If `F` is a plate, question its width and refuse sizes that it has no room for."""
    if isinstance(F, CrackedPlate):
        why = f"that is a very wide plate, and {units.size_advice}"
        doubt(F.width * units.metres > 3, "width", F.width, why)
        why = f"that is a very narrow plate, and {units.size_rule}"
        doubt(F.width * units.metres < 0.001, "width", F.width, why)
        for name, size in sizes.items():
            F.within(name, size)


def first_size_outside(
    F: Factor, low: float, high: float, start: float, stop: float, units: Units
) -> float:
    """The first size at which K per unit stress is not between `low` and `high`, or infinity."""
    if not callable(F):
        size = (high / F) ** 2 / math.pi
        return max(size, start) if size <= stop else math.inf

    def inside(size: float) -> bool:
        try:
            return low < unit_intensity(F, size, units) < high
        except ValueError:  # a step may land beyond the edge of the part, where F has no value
            return False

    before = after = start
    while inside(after):  # K need not rise steadily, so walk, and only then bisect
        if after >= stop:
            return math.inf
        before, after = after, min(1.02 * after, stop)
    for _ in range(50):
        middle = (before + after) / 2
        before, after = (middle, after) if inside(middle) else (before, middle)
    unit_intensity(F, after, units)  # refuses, if F gave out before K reached either limit
    return after


def unit_intensity(F: Factor, size: float, units: Units) -> float:
    """K for a stress of 1, F·√(π·a)."""
    if not callable(F):
        return F * math.sqrt(math.pi * size)
    factor: Any
    if isinstance(F, CrackedPlate):
        if size >= F.largest_size:
            raise ValueError(
                f"the crack cuts right through the plate, at {F.largest_size:g} {units.length}: "
                "give Kc, Sy or a smaller final_size, to say where the part fails"
            )
        factor = F(float(size))
    else:
        where = f"at a size of {size:g} {units.length}"
        try:
            with np.errstate(all="ignore"):
                factor = F(float(size))
        except (ArithmeticError, ValueError) as error:
            raise ValueError(f"F fails {where}: {error}") from error
        if np.ndim(factor) or np.iscomplexobj(factor) or not 0 < (factor or 0) < math.inf:
            raise ValueError(
                f"F is {factor} {where}: it must be one number above zero. Note that "
                f"{units.size_rule}. If the part ends before that, give a final_size"
            )
    return float(factor) * math.sqrt(math.pi * size)
