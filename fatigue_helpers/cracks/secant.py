"""From a test's crack sizes and cycles to its rates of growth."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import Array, numbers, positive, refuse, same_length, warn
from ..core.life import Cycles, in_cycles
from ..core.results import Result, at_positions
from .units import units_of


@dataclass(frozen=True)
class SecantRates(Result):
    """The rates of growth between a test's readings, as `secant_rates` returns them.

    Attributes
    ----------
    size : array
        The size half way between two readings, in the unit of the sizes.
    rate : array
        The growth in one cycle between them, in that same unit.
    notes : tuple of str
        Which readings were left out.

    Examples
    --------
    >>> fh.secant_rates([10, 12], [0, 4000], length_unit="mm").size.tolist()
    [11.0]
    """

    size: Array
    rate: Array
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)


def secant_rates(
    size: ArrayLike,
    cycles: Cycles,
    *,
    specimen: ArrayLike | None = None,
    unit: str = "MPa",
    length_unit: str | None = None,
) -> SecantRates:
    """Turn the crack sizes and cycles of a test into rates of growth, by the secant method.

        da/dN = (a2 − a1)/(N2 − N1), at the size (a1 + a2)/2

    Parameters
    ----------
    size : list or array
        The crack size at each reading, in metres.
    cycles : list, array or Life
        The cycles at each reading, counted from the start of the test.
    specimen : list or array, optional
        The name of each reading's specimen, if there are several.
    unit, length_unit : str, optional
        Give unit="ksi" for sizes in inches, or length_unit="mm" for millimetres.

    Returns
    -------
    SecantRates
        With `.size` and `.rate`, for `stress_intensity` and `ParisLaw.fit`.

    Notes
    -----
    The readings must be far enough apart for the growth to exceed the error in the size. A step
    with no growth is left out, with a warning. Lessons 15 and 19.

    Examples
    --------
    >>> fh.secant_rates([10, 12], [0, 4000], length_unit="mm").rate.tolist()
    [0.0005]
    """
    size, cycles = positive("size", size), numbers("cycles", in_cycles(cycles))
    units = units_of(unit, length_unit)
    size = units.sizes("size", size, may_be_long=size.min(initial=1) * units.metres < 0.1)
    names = np.zeros(size.shape) if specimen is None else np.asarray(specimen)
    same_length(size=size, cycles=cycles, **({} if specimen is None else {"specimen": names}))
    refuse(cycles < 0, "cycles", cycles, "a number of cycles cannot be negative")
    order = np.argsort(names.astype(str), kind="stable")
    paired = names[order[1:]] == names[order[:-1]]
    before = np.full(size.size, -1)  # for each reading, the position of the one before it
    before[order[1:][paired]] = order[:-1][paired]
    follows, grown, taken = before >= 0, size - size[before], cycles - cycles[before]
    why = "cycles must rise from reading to reading. For several specimens, give specimen="
    refuse(follows & (taken <= 0), "cycles", cycles, why)
    used, stalled = follows & (grown > 0), follows & (grown <= 0)
    if not used.any():
        raise ValueError("a rate needs two readings of one specimen, with a larger size the second")
    notes: tuple[str, ...] = ()
    if stalled.any():
        notes = (f"Left out: no growth since the reading before ({at_positions(stalled)}).",)
        warn(notes[0])
    return SecantRates((size - grown / 2)[used], grown[used] / taken[used], notes=notes)
