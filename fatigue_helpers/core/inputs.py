"""Checks on what the user passes in: refuse what is wrong, warn of what is doubtful."""

import sys
import warnings
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
#: A float where the inputs were single numbers, and an array otherwise.
Values: TypeAlias = float | Array

PER_CENT = "that is very large. If it is in per cent, divide by 100 (0.4 % is 0.004)"


class FatigueWarning(UserWarning):
    """The package's kind of warning: the answer exists, but there is reason to doubt it.

    Read it, and do what it says. In a program of your own, you can turn every such warning into an
    error.

    Examples
    --------
    >>> import warnings
    >>> with warnings.catch_warnings(action="error", category=fh.FatigueWarning):
    ...     fh.true_strain(5)
    Traceback (most recent call last):
    fatigue_helpers.core.inputs.FatigueWarning: engineering_strain is 5: that is very large. ...
    """


class MissingArgument(TypeError, ValueError):
    """An argument with no safe default was left out. Python's own error for that is a TypeError."""


class _Required:
    def __repr__(self) -> str:
        return "<required>"


#: Stands as the default of such an argument, so that our error can list its values.
REQUIRED: Any = _Required()


def warn(message: str) -> None:
    """Issue a `FatigueWarning` that points at the user's line, not at ours."""
    frame, level = sys._getframe(), 1
    while frame.f_back and (
        frame.f_globals.get("__name__", "").startswith("fatigue_helpers")
        or frame.f_code.co_filename == "<string>"  # the __init__ that a dataclass generates
        and frame.f_code.co_name == "__init__"
    ):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, FatigueWarning, stacklevel=level)


def _first(name: str, values: ArrayLike, where: ArrayLike) -> str:
    """Describe the first value at which `where` is true: 'strain is 4 at position 2'."""
    values, where = np.broadcast_arrays(values, where)
    index = tuple(int(i) for i in np.unravel_index(np.argmax(where), where.shape))
    position = f" at position {index[0] if len(index) == 1 else index}" if index else ""
    return f"{name} is {values[index]:g}{position}"


def refuse(where: ArrayLike, name: str, values: ArrayLike, why: str) -> None:
    """Raise `ValueError` if `where` is true anywhere, naming the value and its position."""
    if np.count_nonzero(where):  # several times faster than np.any for a single value
        raise ValueError(f"{_first(name, values, where)}: {why}")


def doubt(where: ArrayLike, name: str, values: ArrayLike, why: str) -> None:
    """Like `refuse`, but only warn."""
    if np.count_nonzero(where):
        warn(f"{_first(name, values, where)}: {why}")


def doubt_unless_drawn(where: ArrayLike, name: str, values: ArrayLike, why: str) -> None:
    """Like `doubt`, but quiet if only one end of a long array is in doubt, as of a drawn curve."""
    if np.size(where) <= 20 or np.mean(np.asarray(where)) > 0.5:
        doubt(where, name, values, why)


def numbers(name: str, values: ArrayLike) -> Array:
    """Return `values` as an array of finite floats."""
    if hasattr(values, "reversals"):
        raise ValueError(f"{name} is a Life: say which number you mean, .cycles or .reversals")
    if isinstance(values, np.ndarray) and np.any(getattr(values, "mask", False)):
        raise ValueError(f"{name} has masked values: drop them first")
    try:
        array = np.asarray(values)
        if array.dtype.kind not in "iufO" or values is None:
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError):
        why = f"must be a number or a list of numbers, not {values!r:.60}"
        if hasattr(type(values), "Su") and hasattr(values, "E"):  # a material or a tension test
            why = f"is a {type(values).__name__}: say which number you mean, such as .Su, .Sy or .E"
        raise ValueError(f"{name} {why}") from None
    refuse(~np.isfinite(array), name, array, "it must be a finite number (is a value missing?)")
    return array


def number(name: str, value: ArrayLike) -> float:
    """Return `value` as one finite float."""
    array = numbers(name, value)
    if array.ndim:
        raise ValueError(
            f"{name} must be one number, not {value!r:.60} (write 207_000 and 0.14, with no comma)"
        )
    return float(array)


def positive(name: str, values: ArrayLike) -> Array:
    """Return `values` as an array of floats above zero."""
    array = numbers(name, values)
    refuse(array <= 0, name, array, "it must be above zero")
    return array


def amplitudes(name: str, values: ArrayLike) -> Array:
    """Return amplitudes or ranges, which have a size but no sign."""
    array = numbers(name, values)
    refuse(array < 0, name, array, "an amplitude or a range cannot be negative")
    return array


def strain_amplitudes(values: ArrayLike) -> Array:
    """Return strain amplitudes, with a warning for any that looks like a percentage."""
    array = amplitudes("strain_amplitude", values)
    doubt(array > 0.1, "strain_amplitude", array, PER_CENT)
    return array


def same_length(**columns: Array) -> None:
    """Require flat lists with one value for each test."""
    if len({c.shape for c in columns.values()}) > 1 or any(c.ndim != 1 for c in columns.values()):
        sizes = ", ".join(f"{name} has {column.size}" for name, column in columns.items())
        raise ValueError(f"give flat lists with one value for each point: {sizes}")


def same_unit_as_modulus(name: str, strength: float, E: float) -> None:
    """Catch E and a strength in different units. For metals their ratio is near 0.001 to 0.03."""
    refuse(E <= 0, "E", E, "it must be above zero")
    refuse(strength <= 0, name, strength, "it must be above zero")
    advice = f"beside {name} = {strength:g}. Give both in one unit (207 GPa is 207_000 MPa)"
    refuse(strength >= E, "E", E, f"that is too small {advice}")
    doubt(strength > E / 10, "E", E, f"for a metal, that is very small {advice}")
    doubt(strength < E / 20_000, "E", E, f"for a metal, that is very large {advice}")


def stresses_below_modulus(name: str, values: ArrayLike, E: float) -> Array:
    """Return stresses as an array, refusing any that cannot be in the unit of E."""
    stress = numbers(name, values)
    why = f"that is beyond E = {E:g}. Give stresses in the unit of E and K"
    refuse((stress >= E) | (stress <= -E), name, stress, why)
    return stress


def plain(values: ArrayLike) -> Values:
    """Return a float for a single value, and an array otherwise."""
    array = np.asarray(values, dtype=float)
    return array if array.ndim else float(array)
