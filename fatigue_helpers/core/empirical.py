"""Checks shared by the rules of thumb, whose constants hold in one unit and for named cases."""

import re
from collections.abc import Mapping
from typing import TypeVar

from numpy.typing import ArrayLike

from .inputs import REQUIRED, Array, MissingArgument, doubt, positive, refuse
from .units import MM_IN_ONE as MM_IN_ONE
from .units import MPA_IN_ONE as MPA_IN_ONE

_Row = TypeVar("_Row")

#: Generous bounds on the ultimate strength of a steel, in MPa. They serve to catch a wrong unit.
STEEL_STRENGTHS = (260.0, 2600.0)
#: What textbooks and drawings write for the names in our tables.
OTHER_NAMES = {
    "MPa": "N/mm2, N/mm², N/mm^2",
    "ksi": "kpsi, kip/in2, kip/in², kip/in^2",
    "mm": "millimetre, millimetres, millimeter, millimeters",
    "m": "metre, metres, meter, meters",
    "in": "in., inch, inches",
    "C": "°C, ºC, deg C, Celsius",
    "F": "°F, ºF, deg F, Fahrenheit",
    "steel": "wrought steel",
    "aluminium": "aluminum, aluminium alloy, aluminum alloy",
    "copper alloy": "copper",
    "magnesium": "magnesium alloy",
    "nickel alloy": "nickel",
    "titanium": "titanium alloy",
    "polished": "mirror polished",
    "machined": "cold drawn, cold rolled, machined or cold drawn, CD, turned",
    "hot rolled": "HR",
    "as forged": "forged",
    "bending": "rotating bending, reversed bending",
    "axial": "tension, push pull, tension compression",
    "torsion": "torsional, reversed torsion",
    "goodman": "modified Goodman, mod Goodman, DE Goodman",
    "gerber": "DE Gerber",
    "soderberg": "Söderberg, DE Soderberg",
    "asme ellipse": "ASME, ASME elliptic, ASME elliptical, DE ASME elliptic",
    "yield": "Langer, first cycle yield",
    "constant ratio": "proportional",
    "constant mean": "constant midrange",
    "constant amplitude": "constant alternating",
}


def look_up(name: str, choice: object, table: Mapping[str, _Row]) -> _Row:
    """The row of `table` that `choice` names, by its key or by one of that key's `OTHER_NAMES`.

    Capitals do not matter, nor does a space, - or _ between words.
    """
    if choice is REQUIRED:
        choices = " or ".join(f"{name}={key if key.isdigit() else repr(key)}" for key in table)
        raise MissingArgument(f"{name}= is missing, and has no safe default. Give {choices}")
    wanted = _bare(choice)
    for key, row in table.items():
        if _bare(key) == wanted:
            return row
    for key, row in table.items():
        if key in OTHER_NAMES and wanted in map(_bare, OTHER_NAMES[key].split(",")):
            return row
    raise ValueError(f"{name} is {choice!r:.60}: use one of {', '.join(map(repr, table))}")


def _bare(word: object) -> str:
    return re.sub(r"\s|(?<=\D)[-–_]", "", str(word).casefold())  # a minus sign stays


def strength_in_mpa(Su: ArrayLike, unit: str, material: str, usual: tuple[float, float]) -> Array:
    """Convert an ultimate strength to MPa, and question one that `material` is unlikely to have."""
    scale, given = look_up("unit", unit, MPA_IN_ONE), positive("Su", Su)
    mpa, (low, high) = given * scale, usual
    why = (
        f"for {material} we expect {low / scale:.0f} to {high / scale:.0f} {unit}. "
        f"Is it really in {unit}? (1 ksi is 6.895 MPa)"
    )
    refuse((mpa < low / 10) | (mpa > 1.5 * high), "Su", given, why)
    doubt((mpa < low) | (mpa > high), "Su", given, why)
    return mpa
