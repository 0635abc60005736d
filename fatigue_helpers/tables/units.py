"""Recognising the units in a header."""

import re

from ..core.units import SIZES, kind_of, unit_key

_NOT_CONVERTED = "s sec seg ms min h Hz °C mm² mm/min mm/s V mV cycles ciclos reversals"
_NOT_CONVERTED += " cycle ciclo kcycles kilocycles kciclos quilociclos reversões segments x1000"
_OTHER_UNITS = set(map(unit_key, _NOT_CONVERTED.split()))
_BRACKETS = re.compile(r"(.*?)\s*(?:[(（]([^()]*)[)）]|\[([^\[\]]*)\])", re.DOTALL)
# Words in brackets that say which value a column holds, and not its unit.
_QUALIFIER = re.compile(
    r"(?i)(m[aáií][xn](im[oau]m?)?|mean|m[ée]di[ao]|avg|average|peak|pico|valley|vale|amp\w*|range"
    r"|true|eng\w*|nominal|total|plastic|elastic|axial|net|gross|measured|actual|upper|lower)\.?"
)


def is_unit(text: str) -> bool:
    return bool(kind_of(text)) or unit_key(text) in _OTHER_UNITS


def without_brackets(text: str) -> str:
    """'(kN)' and '[kN]' are 'kN'."""
    name, unit = split_unit(text)
    return text if name else unit


def is_units_row(cells: list[str]) -> bool:
    """Whether a row under a header holds units, and not names or data."""
    filled = [cell for cell in cells if cell]
    units = [cell for cell in filled if is_unit(cell) or without_brackets(cell) != cell]
    sure = any(u.casefold() not in ("n", "-", "cycles", "ciclos", "reversals") for u in units)
    return len(units) == len(filled) > 0 or sure and 2 * len(units) >= len(filled)


def split_unit(heading: str) -> tuple[str, str]:
    """Split 'Load (kN)', 'Load [kN]', 'Load, kN' or 'Load / kN' into the name and the unit."""
    if len(heading) < 200:
        if match := _BRACKETS.fullmatch(heading):
            name, unit = match[1], (match[2] or match[3] or "").strip()
            in_minutes = unit == "min" and re.search("(?i)time|tempo|life|vida|dura|^t$", name)
            return name, "" if name and _QUALIFIER.fullmatch(unit) and not in_minutes else unit
        match = re.fullmatch(r"(.+?)(?:\s*,|\s+/|\s+in\s|\s+em\s)\s*(\S+)", heading)
        if match and is_unit(match[2]):
            return match[1], match[2]
    return heading, ""


def unit_within(heading: str) -> str:
    """The unit in a name such as 'Force (N) Run #1', 'stress_MPa', 'Strain %' or 'MPa', or ''."""
    if kind_of(heading) and not (len(heading) == 1 and heading != "%"):
        return heading
    found = re.findall(r"[(\[]([^()\[\]]+)[)\]]", heading)
    words = re.split(r"[_\s]|(?=%$)", heading)[1:]
    # The N of "Cycles N" and the m of "sigma_m" are symbols, but a load's N is its unit.
    is_load = re.match("(?i)load|for[cç]|carga", heading)
    found += [word for word in words[-1:] if is_load or len(word) > 1 or word == "%"]
    found += [word for word in words[:1] if word in ("kN", "mm", "%", *SIZES["stress"])]
    return next(filter(kind_of, found), "")
