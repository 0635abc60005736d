"""A solid round shaft of ductile metal, under bending and torque that rise and fall in phase.

Units must agree: N·mm with mm gives MPa, and kip·in with inches gives ksi. A steady bending
moment on a rotating shaft is an amplitude, M_a.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import look_up
from ..core.inputs import Array, amplitudes, doubt, numbers, plain, positive, refuse, warn
from ..core.results import Result
from ..core.units import MM_IN_ONE, factor
from .haigh import CRITERIA, HaighDiagram
from .notches import notch_factors

MOMENT_UNITS = [
    "N·mm",
    "N·m",
    "kN·m",
    "kgf·mm",
    "kgf·cm",
    "kgf·m",
    "lbf·in",
    "lbf·ft",
    "kip·in",
    "kip·ft",
]
_NAME_THE_UNIT = (
    "With mm and MPa, moments are taken to be in N·mm. If yours are in N·m, add "
    'moment_unit="N·m". If they are right as they are, name their unit all the same'
)


@dataclass(frozen=True)
class ShaftStresses(Result):
    """The von Mises stresses at a shaft's notch, as `shaft_stresses` returns them.

    Attributes
    ----------
    amplitude, mean : float or array
        σa′ and σm′, for `HaighDiagram.safety_factor`.
    peak : float or array
        The stress from the largest moment and torque. The safety factor on yield is Sy/peak.

    Examples
    --------
    >>> round(fh.shaft_stresses(1.1, M_a=1.26, T_m=1.1, Kf=1.58, Kfs=1.37).peak, 1)
    18.2
    """

    amplitude: float | Array
    mean: float | Array
    peak: float | Array


def von_mises(normal: ArrayLike, shear: ArrayLike) -> float | Array:
    """The tension that is as severe as a normal stress and a shear stress together.

        σ′ = √(σ² + 3τ²)

    Parameters
    ----------
    normal, shear : float or array
        σ and τ on the same plane, in any one unit.

    Returns
    -------
    float or array
        The von Mises stress, in that unit.

    Notes
    -----
    It is valid for ductile metals. Lesson 17.

    Examples
    --------
    >>> round(fh.von_mises(100, 100))
    200
    """
    return plain(np.hypot(numbers("normal", normal), np.sqrt(3) * numbers("shear", shear)))


def shaft_stresses(
    diameter: ArrayLike,
    *,
    M_a: ArrayLike = 0,
    M_m: ArrayLike = 0,
    T_a: ArrayLike = 0,
    T_m: ArrayLike = 0,
    Kf: ArrayLike = 1,
    Kfs: ArrayLike = 1,
    moment_unit: str | None = None,
    length_unit: str | None = None,
) -> ShaftStresses:
    """The von Mises amplitude, mean and peak stress of a solid round shaft.

        σ = Kf·32M/(πd³),  τ = Kfs·16T/(πd³),  σ′ = √(σ² + 3τ²)

    Parameters
    ----------
    diameter : float or array
        d, at the notch.
    M_a, M_m : float or array
        The amplitude and the mean of the bending moment. A steady moment on a rotating shaft is an
        amplitude, M_a.
    T_a, T_m : float or array
        The amplitude and the mean of the torque. The sign of a mean does not matter.
    Kf, Kfs : float or array
        The fatigue notch factors in bending and in torsion.
    moment_unit : str, optional
        The unit of all four loads. With "N·m", "N·mm", "kN·m" or "kgf·m", d is in mm and the
        stresses are in MPa. With "lbf·in", "lbf·ft" or "kip·in", d is in inches and the stresses
        are in ksi. "Nm" and "N.m" will do. If it is not given, the units must agree by themselves,
        as N·mm, mm and MPa do.
    length_unit : "mm", "in" or "m", optional
        Another unit for d. It needs a `moment_unit`.

    Returns
    -------
    ShaftStresses
        With `.amplitude`, `.mean` and `.peak`.

    Notes
    -----
    It is valid for a ductile metal, and for loads that rise and fall in phase. Lesson 17.

    Examples
    --------
    >>> loads = dict(M_a=1260, T_m=1100, moment_unit="lbf·in")  # Shigley's Example 7-1
    >>> stresses = fh.shaft_stresses(1.1, Kf=1.58, Kfs=1.37, **loads)
    >>> round(stresses.amplitude, 3), round(stresses.mean, 3)
    (15.235, 9.988)
    """
    moment_size, length_size = _sizes(moment_unit, length_unit)
    modulus = np.pi * (positive("diameter", diameter) * length_size) ** 3 / 32
    stresses = _von_mises_stresses(modulus / moment_size, M_a, M_m, T_a, T_m, Kf, Kfs)
    if moment_unit is None and 0 < (largest := np.max(stresses.peak, initial=0)) < 1:
        warn(f"The peak stress is only {largest:.2g}. {_NAME_THE_UNIT}")
    return stresses


def _von_mises_stresses(
    modulus: Array | float,
    M_a: ArrayLike,
    M_m: ArrayLike,
    T_a: ArrayLike,
    T_m: ArrayLike,
    Kf: ArrayLike,
    Kfs: ArrayLike,
) -> ShaftStresses:
    """The stresses in a shaft whose section modulus in bending is `modulus`."""
    bend, twist = notch_factors("Kf", Kf) / modulus, notch_factors("Kfs", Kfs) / (2 * modulus)
    sigma_a, sigma_m = bend * amplitudes("M_a", M_a), bend * np.abs(numbers("M_m", M_m))
    tau_a, tau_m = twist * amplitudes("T_a", T_a), twist * np.abs(numbers("T_m", T_m))
    return ShaftStresses(
        amplitude=von_mises(sigma_a, tau_a),
        mean=von_mises(sigma_m, tau_m),
        peak=von_mises(sigma_a + sigma_m, tau_a + tau_m),
    )


def _sizes(moment_unit: str | None, length_unit: str | None) -> tuple[float, float]:
    """The two units in terms of N·mm and mm, which give MPa, or kip·in and in, which give ksi."""
    if moment_unit is None:
        if length_unit is not None:
            raise ValueError('length_unit needs a moment_unit too, such as moment_unit="N·m"')
        return 1.0, 1.0
    spelt = re.sub(r"[\s·⋅.*×_-]", "", str(moment_unit)).casefold()
    spelt = re.sub(r"^(in|ft)(.+)", r"\2\1", spelt)  # in·lbf is lbf·in
    for name in MOMENT_UNITS:
        force, arm = name.split("·")
        if spelt in ((force + arm).casefold(), (force.replace("lbf", "lb") + arm).casefold()):
            own_force, own_length = ("kip", "in") if force in ("lbf", "kip") else ("N", "mm")
            arm_size = 12.0 if arm == "ft" else factor(arm, own_length)
            mm = look_up("length_unit", length_unit or own_length, MM_IN_ONE)
            return factor(force, own_force) * arm_size, mm / MM_IN_ONE[own_length]
    raise ValueError(f"moment_unit is {moment_unit!r:.60}: use one of {', '.join(MOMENT_UNITS)}")


def shaft_diameter(
    haigh: HaighDiagram,
    safety_factor: ArrayLike,
    *,
    M_a: ArrayLike = 0,
    M_m: ArrayLike = 0,
    T_a: ArrayLike = 0,
    T_m: ArrayLike = 0,
    Kf: ArrayLike = 1,
    Kfs: ArrayLike = 1,
    criterion: str = "goodman",
    moment_unit: str | None = None,
    length_unit: str | None = None,
) -> float | Array:
    """The diameter at which a solid round shaft has a safety factor, as all loads grow together.

        By Goodman, d³ = (16n/π)·(A/Se + B/Su),
        with A = √(4(Kf·Ma)² + 3(Kfs·Ta)²), and B likewise from the means.

    Parameters
    ----------
    haigh : HaighDiagram
        With the part's fatigue limit in bending, and the tensile strengths.
    safety_factor : float or array
        n, the factor that you want.
    M_a, M_m, T_a, T_m : float or array
        The amplitudes and means of the bending moment and the torque, as in `shaft_stresses`.
    Kf, Kfs : float or array
        The fatigue notch factors in bending and in torsion. To put Kf on the amplitude alone,
        divide Se by it and leave it out here.
    criterion : str
        A line of the Haigh diagram. "yield" uses the peak stress. Any other warns if yield needs a
        thicker shaft.
    moment_unit : str, optional
        The unit of the loads. With "N·m" or the like, the strengths are in MPa and d is in mm. With
        "lbf·in" or the like, they are in ksi and inches. If it is not given, the units must agree
        by themselves, as N·mm, MPa and mm do.
    length_unit : "mm", "in" or "m", optional
        Another unit for the answer. It needs a `moment_unit`.

    Returns
    -------
    float or array
        The diameter.

    Notes
    -----
    It is valid for a ductile metal, and for loads in phase. Se, Kf and Kfs depend on the diameter,
    so round the answer up, find them again, and check. Lesson 17.

    Examples
    --------
    >>> steel = fh.HaighDiagram(Se=210, Su=720)
    >>> round(fh.shaft_diameter(steel, 2, M_a=210, T_m=25, moment_unit="N·m"), 2)
    27.58
    """
    if not isinstance(haigh, HaighDiagram) or haigh.shear:
        raise ValueError(
            "haigh must be a HaighDiagram with the limit in bending and the tensile strengths: "
            "von Mises already turns the torque into a tension"
        )
    wanted = positive("safety_factor", safety_factor)
    doubt(wanted < 1, "safety_factor", wanted, "below 1, the shaft is designed to fail")
    moment_size, length_size = _sizes(moment_unit, length_unit)
    strength = haigh.Su or haigh.Sy or haigh.Se
    if moment_unit is not None:
        why = (
            "with a moment_unit, give the strengths in MPa for N or kgf, and in ksi for lbf or kip"
        )
        in_ksi = re.search("(?i)lb|kip", moment_unit)
        refuse(strength > (400 if in_ksi else 4000), "the shaft's strength", strength, why)
    at_one = _von_mises_stresses(np.pi / 32 / moment_size, M_a, M_m, T_a, T_m, Kf, Kfs)
    refuse(at_one.peak == 0, "the load", 0, "give at least one of M_a, M_m, T_a and T_m")
    # The safety factor grows as d³. So take a shaft thick enough to be safe, and scale it.
    cube = 2 * at_one.peak / min(haigh.Se, haigh.Sy or np.inf)
    peak = at_one.peak / cube
    if look_up("criterion", criterion, CRITERIA) is CRITERIA["yield"]:
        found = haigh.safety_factor(peak, 0, "yield")
    else:
        found = haigh.safety_factor(at_one.amplitude / cube, at_one.mean / cube, criterion)
    if haigh.Sy is not None:
        on_yield = wanted / found * haigh.Sy / peak
        why = 'that is less than you asked for. Size it with criterion="yield", which decides here'
        shown = np.floor(100 * on_yield) / 100
        doubt(on_yield < wanted * (1 - 1e-9), "the safety factor on yield", shown, why)
    diameter = np.cbrt(cube * wanted / found) / length_size
    in_mpa = 250 < strength < 4000  # no shaft has that many ksi, or so few psi
    if moment_unit is None and in_mpa and (largest := np.max(diameter, initial=0)) < 10:
        warn(f"The diameter is only {largest:.3g} mm. {_NAME_THE_UNIT}")
    return plain(diameter)
