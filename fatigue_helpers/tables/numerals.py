"""Numbers as people write them: decimal points and commas, thousands marks, exponents."""

import math
import re
from functools import lru_cache

from .units import is_unit

#: Stands before a number that a workbook stores as a number, whose point is beyond doubt.
STORED = "\x01"
#: Stands before and after every cell when a column is held as one string, which saves memory.
EDGE = "\x00"
MISSING = {"", "-", "--", "–", "—", "nan", "na", "n/a", "#n/a", "#n/d", "n.a.", "null"}
#: These too, but a column that has them and no number stays text.
DOTTED = {".", "..", "...", "…", "n.d."}
MISSING |= DOTTED
#: As `save_table` writes them. They are no proof that a column holds numbers.
INFINITE = {"inf": math.inf, "∞": math.inf, "-inf": -math.inf, "'-inf": -math.inf}
OTHER_MARK = {".": ",", ",": "."}

_SPACES = " \u00a0\u202f\u2009'’"
_EXPONENT = r"(?:[eE][-+]?[0-9]+)?"


def _pattern(decimal: str) -> str:
    point = re.escape(decimal)
    groups = "|".join(rf"(?:[{marks}][0-9]{{3}})+" for marks in (OTHER_MARK[decimal], _SPACES))
    grouped = rf"[1-9][0-9]{{0,2}}(?:{groups})(?:{point}[0-9]*)?"
    return rf"[-+]?(?:(?:[0-9]+(?:{point}[0-9]*)?|{point}[0-9]+){_EXPONENT}|{grouped})"


_NUMBER = {mark: re.compile(_pattern(mark)) for mark in ".,"}
_PLAIN = {
    mark: str.maketrans({mark: "."} | dict.fromkeys(OTHER_MARK[mark] + _SPACES)) for mark in ".,"
}
# A cell that is a number with this decimal mark, and no number with the other.
_PROOF = {
    mark: re.compile(
        rf"{EDGE}(?:[>≥]=? ?)?(?!{_pattern(OTHER_MARK[mark])}{EDGE})({_pattern(mark)})(?={EDGE})"
    )
    for mark in ".,"
}
#: In a packed column, a cell such as 37.800, which has two readings.
IN_DOUBT = re.compile(rf"{EDGE}(?:[>≥]=? ?)?([-+]?[1-9][0-9]{{0,2}}[.,][0-9]{{3}})(?={EDGE})")
_USUAL = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")  # told quickly
_BOUND = re.compile(r"^[>≥]=? ?|(?<=[0-9])\+$")
_POWER = re.compile(r"(?:(?<=[0-9]) ?[x×*·] ?10\^|(?<![0-9.,])(10)\^)(?=[-+]?[0-9])")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_BARE = re.compile(rf"[0-9](?:{EDGE}|\Z)")  # a cell that ends in a digit
_SUFFIX = re.compile(rf"(?<=[0-9])\s?([^\s0-9.,{EDGE}]+)(?={EDGE}|\Z)")


def tidy(text: str) -> str:
    """Respell a typeset minus sign, and powers of ten such as 2×10⁶ and 10^7."""
    if not text.isascii():
        text = re.sub("[−–](?=[0-9.,])", "-", text)
        text = re.sub("(?<=10)[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: "^" + m[0].translate(_SUPERSCRIPTS), text)
    return _POWER.sub(lambda match: "1e" if match[1] else "e", text) if "^" in text else text


def split_bound(cell: str) -> tuple[str, bool]:
    """'>1e7' is ('1e7', True): the test was stopped there."""
    number, marks = _BOUND.subn("", cell)
    return number, bool(marks)


def split_suffix(text: str) -> tuple[str, str]:
    """'0.35%' is ('0.35', '%'). In a packed column, no number may be without a unit."""
    first = None if _BARE.search(text) else _SUFFIX.search(text)
    # 2N is the usual heading for reversals, and not two newtons.
    if not first or text == "2N" or first[1] in "-–" or not is_unit(first[1]):
        return text, ""
    return _SUFFIX.sub(lambda match: "" if match[1] == first[1] else match[0], text), first[1]


def to_number(cell: str, decimal: str | None) -> float | None:
    """The value of a tidied cell, or None. With no decimal mark given, either will do."""
    if cell.startswith(STORED):
        cell, decimal = cell[1:], "."
    for mark in decimal or ".,":
        if _NUMBER[mark].fullmatch(cell):
            return float(cell.translate(_PLAIN[mark]))
    return None


@lru_cache(maxsize=16_384)  # the cells at the top of a file are asked about again and again
def is_number(cell: str) -> bool:
    """Whether a cell is a number in any of the spellings."""
    if _USUAL.fullmatch(cell):
        return True
    return to_number(split_bound(split_suffix(tidy(cell))[0])[0], None) is not None


def is_word(cell: str) -> bool:
    """Whether a cell is neither a number, finite or not, nor missing."""
    return cell.casefold() not in MISSING and cell not in INFINITE and not is_number(cell)


def proofs(column: str) -> dict[str, str]:
    """For each decimal mark, a cell that can have no other: 0,00345 or 1.234.567 for a comma."""
    found = {}
    for mark in ".,":
        twice = 2 * OTHER_MARK[mark].encode()  # in one cell, as in 1.234.567
        possible = mark in column or twice in column.encode().translate(None, b"0123456789")
        if possible and (match := _PROOF[mark].search(column)):
            found[mark] = match[1]
    return found
