"""From whatever a student gives as a numerical answer to one float, or to a plain sentence."""

import dataclasses
import math
from numbers import Real
from typing import Any

import numpy as np

from ..core.inputs import number
from ..core.life import Life
from ..core.results import Result

ONE_NUMBER = "Give one number, with a decimal point and no quotes, commas or unit."


def one_number(given: Any, unit: str = "") -> float:
    """Return the answer as a float, which may be infinite, or raise a `ValueError` with advice."""
    if isinstance(given, np.ndarray | list) and len(np.ravel(np.array(given, object))) == 1:
        given = np.array(given, object).item()  # as scipy's fsolve returns a root
    if isinstance(given, float) and math.isinf(given):
        return given
    if isinstance(given, complex):
        raise ValueError("That is a complex number: a negative one was raised to a fraction.")
    if isinstance(given, np.ndarray) and given.size > 1:
        raise ValueError(f"That is {given.size} numbers. Give the one number that is asked for.")
    if fields := _fields(given, unit):
        kind = "A Life holds two" if isinstance(given, Life) else "That result holds several"
        *others, last = [f"`.{name}`" for name in fields]
        listed = f"{', '.join(others)} or {last}" if others else last
        raise ValueError(f"{kind} numbers. Give its {listed}.")
    try:
        return number("answer", given)
    except (ValueError, OverflowError):
        raise ValueError(ONE_NUMBER) from None


def _fields(given: Any, unit: str) -> list[str]:
    """The fields of a result that could be the answer: those that suit the unit, if any do."""
    if isinstance(given, Life):
        names = ["cycles", "reversals"]
    elif isinstance(given, Result) and dataclasses.is_dataclass(given):
        names = []
        for name in (field.name for field in dataclasses.fields(given) if field.repr):
            value = getattr(given, name)
            if isinstance(value, Life):
                names += [f"{name}.cycles", f"{name}.reversals"]
            elif isinstance(value, Real | np.ndarray):
                names.append(name)
    elif type(given).__module__.startswith("scipy"):  # what root_scalar, root and minimize return
        names = [name for name in ("root", "x") if hasattr(given, name)]
    else:
        names = []
    word = {"MPa": "stress", "ksi": "stress"}.get(unit, unit)
    return [name for name in names if word in name] or names
