"""From a test's crack sizes and cycles to its rates of growth."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import Array, numbers, positive, refuse, same_length, warn
from ..core.life import Cycles, in_cycles
from ..core.results import Result, at_positions
from .units import units_of


@dataclass(frozen=True)
class SecantRates(Result):
    """The growth per cycle between two readings, and the size half way between them."""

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
    """da/dN = Δa/ΔN between each reading and the next of the same specimen.

    `cycles` counts from the start of the test. `specimen` names each reading's specimen, if there
    are several. Sizes are in metres, or in inches with unit="ksi".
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
