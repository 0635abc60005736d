"""From a polished specimen's fatigue limit to a part's: Se = Se′·C_size·C_load·C_surface·…

Se′ is the limit in rotating bending. All the rules were drawn from tests on steel. Where books
differ, `book` is "lecture", "norton" or "shigley".
"""

from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import STEEL_STRENGTHS, look_up, strength_in_mpa
from ..core.inputs import Values, doubt, numbers, plain, positive, refuse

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
    diameter: ArrayLike, *, unit: str, book: str = "lecture", loading: str = "bending"
) -> Values:
    """C_size of a rotating round bar: 1 up to 8 mm, then 1.189·d^−0.097 up to 250 mm.

    `unit` is "mm" or "in". In inches it is 1 up to 0.3, then 0.869·d^−0.097 up to 10. That is the
    rule of the lecture and of Norton, for any `loading`. Shigley's is 1.24·d^−0.107 from 2.79 to
    51 mm, then 1.51·d^−0.157 up to 254 mm, and 1 under axial load.
    """
    is_shigley = look_up("book", book, BOOK_LOAD_FACTORS) is BOOK_LOAD_FACTORS["shigley"]
    is_axial = look_up("loading", loading, LOAD_FACTORS) == LOAD_FACTORS["axial"]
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
) -> Values:
    """The diameter to give `size_factor` for a bar that is bent but does not rotate.

    It is 0.370·d for a round bar, and 0.808·√(width·height) for a rectangle: a rotating bar of
    that size has as much metal above 95 % of the peak stress.
    """
    if diameter is not None and width is None and height is None:
        return plain(0.370 * positive("diameter", diameter))
    if diameter is None and width is not None and height is not None:
        return plain(0.808 * np.sqrt(positive("width", width) * positive("height", height)))
    raise ValueError("give diameter= for a round bar, or both width= and height= for a rectangle")


def load_factor(loading: str, *, book: str = "lecture") -> float:
    """C_load: 1 for "bending", 0.7 for "axial" and 0.577 for "torsion" (a limit in shear).

    Shigley has 1, 0.85 and 0.59. It multiplies the limit in rotating bending, never one that is
    already for this loading.
    """
    return look_up("loading", loading, look_up("book", book, BOOK_LOAD_FACTORS))


def surface_factor(Su: ArrayLike, finish: str, *, unit: str, edition: int) -> Values:
    """C_surface = a·Su^b for a steel, from Shigley's `edition` 10 (or earlier) or 11.

    `finish` is "polished", "ground", "machined" (or "cold drawn"), "hot rolled" or "as forged".
    `unit` is that of Su, "MPa" or "ksi". Where the fit exceeds 1, the answer is 1, with a
    warning.
    """
    a, b = look_up("finish", finish, FINISHES)[look_up("edition", edition, EDITIONS)]
    factor = a * strength_in_mpa(Su, unit, "steel", STEEL_STRENGTHS) ** b
    why = "the fit exceeds 1 for so weak a steel. No finish beats a polished one, so 1 is used"
    doubt(factor > 1, "Su", Su, why)
    return plain(np.minimum(factor, 1))


def reliability_factor(reliability: ArrayLike) -> Values:
    """C_reliability = 1 − 0.08·z, for the share of parts that must last: 0.99 for 99 %.

    It takes fatigue limits to be normal, with a standard deviation of 8 % of their mean.
    """
    share = numbers("reliability", reliability)
    why = "give a fraction below 1: 99 % is 0.99, and no factor makes every part last"
    refuse(share >= 1, "reliability", share, why)
    why = "give the share of parts that last, from 0.5 up. If 1 % may fail, that is 0.99"
    refuse(share < 0.5, "reliability", share, why)
    return plain(1 - 0.08 * np.vectorize(NormalDist().inv_cdf, otypes=[float])(share))


def temperature_factor(temperature: ArrayLike, *, unit: str, book: str = "norton") -> Values:
    """C_temperature of a steel, with `unit` "C" or "F".

    Norton's is 1 up to 450 °C, then 1 − 0.0058·(T − 450) up to 550 °C. Shigley's, to the 10th
    edition, is a polynomial from 70 to 1000 °F (21 to 538 °C), and 1 below. His is a ratio of
    ultimate strengths, for a measured limit, or else for Su before anything is estimated from it.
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
