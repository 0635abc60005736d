"""The size of every unit that the package converts, and the factors between them."""

import re
import unicodedata

from .inputs import number, positive

INCH = 25.4  # mm
KILOGRAM_FORCE = 9.80665  # N
POUND_FORCE = 0.45359237 * KILOGRAM_FORCE
KIP = 1000 * POUND_FORCE

#: For each kind of quantity, the size of every unit in terms of the first.
SIZES: dict[str, dict[str, float]] = {
    "stress": {
        "MPa": 1.0,
        "N/mm²": 1.0,
        "Pa": 1e-6,
        "kPa": 1e-3,
        "GPa": 1e3,
        "kN/mm²": 1e3,
        "psi": POUND_FORCE / INCH**2,
        "ksi": KIP / INCH**2,
        "kgf/mm²": KILOGRAM_FORCE,
    },
    "force": {
        "N": 1.0,
        "daN": 10.0,
        "kN": 1e3,
        "kgf": KILOGRAM_FORCE,
        "lbf": POUND_FORCE,
        "kip": KIP,
    },
    "length": {"mm": 1.0, "µm": 1e-3, "cm": 10.0, "m": 1e3, "in": INCH},
    "strain": {
        "fraction": 1.0,
        "mm/mm": 1.0,
        "m/m": 1.0,
        "in/in": 1.0,
        "-": 1.0,
        "%": 0.01,
        "‰": 1e-3,
        "mm/m": 1e-3,
        "microstrain": 1e-6,
        "µε": 1e-6,
        "µm/m": 1e-6,
    },
}
#: What machines and keyboards without Greek letters write for the units above.
SPELLINGS = {
    "um": "µm",
    "percent": "%",
    "um/m": "µm/m",
    "µstrain": "µε",
    "ustrain": "µε",
    "µe": "µε",
    "ue": "µε",
}

#: The units of the rules of thumb, and of crack sizes.
MPA_IN_ONE = {unit: SIZES["stress"][unit] for unit in ("MPa", "ksi")}
MM_IN_ONE = {unit: SIZES["length"][unit] for unit in ("mm", "in", "m")}


def unit_key(unit: str) -> str:
    """A unit without its case and spacing. One letter keeps its case, since S is no second."""
    key = re.sub(r"[\s^]", "", unicodedata.normalize("NFKC", str(unit)))
    return key.casefold() if len(key) > 1 else key.replace("–", "-")


_KNOWN = {unit_key(u): (kind, size) for kind, sizes in SIZES.items() for u, size in sizes.items()}
_KNOWN |= {unit_key(spelling): _KNOWN[unit_key(unit)] for spelling, unit in SPELLINGS.items()}
LISTED = "; ".join(", ".join(sizes) for sizes in SIZES.values())


def kind_of(unit: str) -> str:
    """One of "stress", "force", "length" and "strain", or "" for a unit that is not known."""
    return _KNOWN.get(unit_key(unit), ("", 0))[0]


def factor(
    unit: str,
    to: str,
    area: float | None = None,
    gauge_length: float | None = None,
    length_unit: str = "mm",
) -> float:
    """What to multiply a number by, to go from `unit` to `to`.

    An `area` turns a force into a stress, and a `gauge_length` turns a length into a strain.
    Both are in `length_unit`.
    """
    for one in (unit, to):
        if not kind_of(one):
            raise ValueError(f"the unit {one!r} is not one of: {LISTED}. Convert it yourself")
    if kind_of(length_unit) != "length":
        raise ValueError(f"length_unit is {length_unit!r}: use one of {', '.join(SIZES['length'])}")
    (kind, size), (new_kind, new_size) = _KNOWN[unit_key(unit)], _KNOWN[unit_key(to)]
    mm = _KNOWN[unit_key(length_unit)][1]
    if (kind, new_kind) == ("force", "stress"):
        if area is None:
            raise ValueError(f"{unit} is a force. For a stress, give area= in {length_unit}²")
        size /= float(positive("area", number("area", area))) * mm**2
    elif (kind, new_kind) == ("length", "strain"):
        if gauge_length is None:
            raise ValueError(
                f"{unit} is a length. For a strain, give gauge_length= in {length_unit}"
            )
        size /= float(positive("gauge_length", number("gauge_length", gauge_length))) * mm
    elif kind != new_kind:
        raise ValueError(f"{unit} is a {kind}, and {to} is a {new_kind}. Is it the right column?")
    return size / new_size
