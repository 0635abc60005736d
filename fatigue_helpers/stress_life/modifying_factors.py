"""From a polished specimen's fatigue limit to a part's: Se = Se′·C_size·C_load·C_surface·…

Se′ is the limit in rotating bending. All the rules were drawn from tests on steel. Where books
differ, `book` is "lecture", "norton" or "shigley".
"""

from __future__ import annotations

from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import STEEL_STRENGTHS, look_up, strength_in_mpa
from ..core.inputs import (
    REQUIRED,
    Array,
    MissingArgument,
    doubt,
    numbers,
    plain,
    positive,
    refuse,
)

#: The coefficient; the diameters at which the rule starts and ends; one too small to believe.
SIZE_RULES = {"mm": (1.189, 8.0, 250.0, 3.0), "in": (0.869, 0.3, 10.0, 0.12)}
#: Shigley's two coefficients; the diameters at which his rule starts, changes and ends.
SHIGLEY_SIZE_RULES = {"mm": (1.24, 1.51, 2.79, 51.0, 254.0), "in": (0.879, 0.91, 0.11, 2.0, 10.0)}
LOAD_FACTORS = {"bending": 1.0, "axial": 0.7, "torsion": 0.577}
BOOK_LOAD_FACTORS = {
    "lecture": LOAD_FACTORS,
    "norton": LOAD_FACTORS,
    "shigley": {"bending": 1.0, "axial": 0.85, "torsion": 0.59},
}
#: Shigley's strength when hot / strength at room temperature, in rising powers of T in °F.
SHIGLEY_HEAT = (0.975, 0.432e-3, -0.115e-5, 0.104e-8, -0.595e-12)
CREEP_BEGINS = 425.0  # °C, for carbon steel
#: a and b of a·Su^b with Su in MPa, by edition of Shigley's Mechanical Engineering Design.
FINISHES = {
    "polished": {"10": (1.0, 0.0), "11": (1.0, 0.0)},
    "ground": {"10": (1.58, -0.085), "11": (1.38, -0.067)},
    "machined": {"10": (4.51, -0.265), "11": (3.04, -0.217)},
    "hot rolled": {"10": (57.7, -0.718), "11": (38.6, -0.650)},
    "as forged": {"10": (272.0, -0.995), "11": (54.9, -0.758)},
}
#: Editions 7 to 10 share their constants.
EDITIONS = {f"{n}{th}": str(max(n, 10)) for th in ("", "th") for n in range(7, 12)}


def size_factor(
    diameter: ArrayLike,
    *,
    unit: str = REQUIRED,
    book: str = "lecture",
    loading: str = "bending",
    length_unit: str | None = None,
) -> float | Array:
    """C_size, by which the fatigue limit of a rotating round bar falls with its diameter.

        lecture, Norton   1 up to 8 mm, then 1.189·d^−0.097 up to 250 mm
                          1 up to 0.3 in, then 0.869·d^−0.097 up to 10 in
        Shigley           1.24·d^−0.107 from 2.79 to 51 mm, then 1.51·d^−0.157 up to 254 mm
                          0.879·d^−0.107 from 0.11 to 2 in, then 0.91·d^−0.157 up to 10 in

    Parameters
    ----------
    diameter : float or array
        d. For a bar that does not rotate, give its `equivalent_diameter`.
    unit, length_unit : "mm" or "in"
        The unit of the diameter. Give either one.
    book : "lecture", "norton" or "shigley"
        Whose rule to use.
    loading : "bending", "axial" or "torsion"
        Shigley's factor is 1 under axial load. The other rule is the same for any loading.

    Returns
    -------
    float or array
        The factor, for `estimate_sn`.

    Notes
    -----
    The rules come from tests on steel, and a diameter beyond their ends is refused. Lessons 04 and
    16.

    Examples
    --------
    >>> round(fh.size_factor(1.1, unit="in", book="shigley"), 2)
    0.87
    """
    is_shigley = look_up("book", book, BOOK_LOAD_FACTORS) is BOOK_LOAD_FACTORS["shigley"]
    is_axial = look_up("loading", loading, LOAD_FACTORS) == LOAD_FACTORS["axial"]
    if length_unit is not None:
        if unit is not REQUIRED:
            raise ValueError("unit= and length_unit= both name the diameter's unit: give only one")
        unit = length_unit
    coefficient, start, end, tiny = look_up("unit", unit, SIZE_RULES)
    d = positive("diameter", diameter)
    ask = f'Is unit="{unit}" right?'
    if is_shigley and is_axial:
        return plain(np.ones_like(d))
    if is_shigley:
        thin, thick, start, change, end = look_up("unit", unit, SHIGLEY_SIZE_RULES)
        refuse(d < start, "diameter", d, f"the size rule starts at {start:g} {unit}. {ask}")
        factor = np.where(d <= change, thin * d**-0.107, thick * d**-0.157)
    else:
        doubt(d < tiny, "diameter", d, f"that is thinner than a test specimen. {ask}")
        factor = np.where(d <= start, 1.0, coefficient * d**-0.097)
    refuse(d > end, "diameter", d, f"the size rule ends at {end:g} {unit}. {ask}")
    return plain(factor)


def equivalent_diameter(
    diameter: ArrayLike | None = None,
    *,
    width: ArrayLike | None = None,
    height: ArrayLike | None = None,
) -> float | Array:
    """The diameter to give `size_factor`, for a bar that is bent but does not rotate.

        round bar   de = 0.370·d
        rectangle   de = 0.808·√(width·height)

    A rotating bar of this diameter has as much metal above 95 % of the peak stress.

    Parameters
    ----------
    diameter : float or array, optional
        The diameter of a round bar, in any unit.
    width, height : float or array, optional
        The sides of a rectangular section, in any one unit.

    Returns
    -------
    float or array
        The equivalent diameter, in that same unit.

    Notes
    -----
    It is valid for bending. Lesson 16.

    Examples
    --------
    >>> round(fh.equivalent_diameter(width=150, height=150), 1)
    121.2
    """
    if diameter is not None and width is None and height is None:
        return plain(0.370 * positive("diameter", diameter))
    if diameter is None and width is not None and height is not None:
        return plain(0.808 * np.sqrt(positive("width", width) * positive("height", height)))
    raise ValueError("give diameter= for a round bar, or both width= and height= for a rectangle")


def load_factor(loading: str, *, book: str = "lecture") -> float:
    """C_load, which turns the fatigue limit in rotating bending into that of another loading.

    Parameters
    ----------
    loading : "bending", "axial" or "torsion"
        For torsion, the result is a limit in shear.
    book : "lecture", "norton" or "shigley"
        The lecture and Norton have 1, 0.7 and 0.577. Shigley has 1, 0.85 and 0.59.

    Returns
    -------
    float
        The factor.

    Notes
    -----
    It is for steel. Never apply it to a limit that is already for this loading. Lessons 04 and 16.

    Examples
    --------
    >>> fh.load_factor("axial", book="shigley")
    0.85
    """
    return look_up("loading", loading, look_up("book", book, BOOK_LOAD_FACTORS))


def surface_factor(
    Su: ArrayLike, finish: str, *, unit: str = REQUIRED, edition: int = REQUIRED
) -> float | Array:
    """C_surface, by which a steel's fatigue limit falls with the finish of its surface.

        C_surface = a·Su^b, with a and b from Shigley's table

    Parameters
    ----------
    Su : float or array
        The ultimate tensile strength.
    finish : str
        "polished", "ground", "machined" (or "cold drawn"), "hot rolled" or "as forged".
    unit : "MPa" or "ksi"
        The unit of Su.
    edition : int
        The edition of Shigley's book. 7 to 10 share their constants, and 11 has new ones.

    Returns
    -------
    float or array
        The factor, for `estimate_sn`. Where the fit exceeds 1, it is 1, with a warning.

    Notes
    -----
    It is valid for steel only. Lesson 04.

    Examples
    --------
    >>> round(fh.surface_factor(600, "hot rolled", unit="MPa", edition=10), 3)  # 57.7·600^−0.718
    0.584
    """
    if edition is REQUIRED:
        also = ' Give unit="MPa" or unit="ksi" too.' if unit is REQUIRED else ""
        raise MissingArgument(
            "edition= is missing. Shigley changed these constants, so give edition=10 for the "
            f"10th and earlier editions, or edition=11.{also}"
        )
    a, b = look_up("finish", finish, FINISHES)[look_up("edition", edition, EDITIONS)]
    factor = a * strength_in_mpa(Su, unit, "steel", STEEL_STRENGTHS) ** b
    why = "the fit exceeds 1 for so weak a steel. No finish beats a polished one, so 1 is used"
    doubt(factor > 1, "Su", Su, why)
    return plain(np.minimum(factor, 1))


def reliability_factor(reliability: ArrayLike) -> float | Array:
    """C_reliability, which lowers a median fatigue limit to one that most parts reach.

        C_reliability = 1 − 0.08·z, where z is the standard normal quantile of the reliability

    Parameters
    ----------
    reliability : float or array
        The share of parts that must last, as a fraction from 0.5 to below 1: 99 % is 0.99.

    Returns
    -------
    float or array
        The factor, for `estimate_sn`.

    Notes
    -----
    It assumes that fatigue limits are normally distributed, with a standard deviation of 8 % of
    their mean. Lesson 16.

    Examples
    --------
    >>> round(fh.reliability_factor(0.99), 3)
    0.814
    """
    share = numbers("reliability", reliability)
    why = "give a fraction below 1: 99 % is 0.99, and no factor makes every part last"
    refuse(share >= 1, "reliability", share, why)
    why = "give the share of parts that last, from 0.5 up. If 1 % may fail, that is 0.99"
    refuse(share < 0.5, "reliability", share, why)
    return plain(1 - 0.08 * np.vectorize(NormalDist().inv_cdf, otypes=[float])(share))


def temperature_factor(
    temperature: ArrayLike, *, unit: str = REQUIRED, book: str = "norton"
) -> float | Array:
    """C_temperature, by which a steel's fatigue strength changes when it is hot.

        Norton    1 up to 450 °C, then 1 − 0.0058·(T − 450) up to 550 °C
        Shigley   1 below 70 °F, then his polynomial up to 1000 °F (21 to 538 °C)

    Parameters
    ----------
    temperature : float or array
        The temperature of the part in service.
    unit : "C" or "F"
        Its scale.
    book : "norton" or "shigley"
        Shigley's factor, to the 10th edition, is a ratio of ultimate strengths. It multiplies a
        measured limit, or else Su before anything is estimated from it.

    Returns
    -------
    float or array
        The factor.

    Notes
    -----
    Neither rule allows for creep. Carbon steel creeps from about 425 °C, and above that there is a
    warning. Lessons 04 and 16.

    Examples
    --------
    >>> round(fh.temperature_factor(300, unit="C", book="shigley"), 3)
    0.977
    """
    size, zero = look_up("unit", unit, {"C": (1.0, 0.0), "F": (1.8, 32.0)})
    is_shigley = look_up("book", book, {"norton": False, "shigley": True})
    given = numbers("temperature", temperature)
    celsius, end = (given - zero) / size, zero + size * (968 / 1.8 if is_shigley else 550)
    refuse(celsius < -273.15, "temperature", given, "that is below absolute zero")
    why = f'the rule ends at {end:.0f}, and creep takes over. Is unit="{unit}" right?'
    refuse(given > round(end), "temperature", given, why)
    why = (
        f"carbon steel creeps from about {zero + size * CREEP_BEGINS:.0f} °{'F' if zero else 'C'}, "
        "and this factor leaves creep out. So hot a part has no true fatigue limit, and must be "
        "checked for creep as well"
    )
    doubt(celsius > CREEP_BEGINS, "temperature", given, why)
    if is_shigley:
        fahrenheit = 32 + 1.8 * celsius
        return plain(np.where(fahrenheit < 70, 1.0, np.polyval(SHIGLEY_HEAT[::-1], fahrenheit)))
    return plain(1 - 0.0058 * np.maximum(celsius - 450, 0))
