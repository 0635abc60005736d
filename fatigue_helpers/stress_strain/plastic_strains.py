"""Which points of a test have enough plastic strain to be fitted on logarithmic axes."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..core import inputs
from ..core.inputs import Array, refuse, warn
from ..core.power_law import plastic_points
from ..core.results import at_positions

#: A plastic strain is the difference of two larger strains. Below this it may be mostly noise.
NOISE = 0.0005
#: Such points get a warning if they turn the fitted line by more than this share of its slope.
TILT = 0.05


def usable_plastic_strains(
    stress: Array, strain: Array, E: float, against: Array, cut_off: float | None
) -> tuple[Array, NDArray[np.bool_], tuple[str, ...]]:
    """Each point's plastic strain, which points to fit `against` a stress or a life, and notes."""
    if cut_off is None:
        plastic, used, notes = plastic_points(stress, strain, E)
        return plastic, used, notes + _doubts(plastic, against, used)
    cut_off = inputs.number("min_plastic_strain", cut_off)
    why = f"give a small strain as a fraction, such as {NOISE}"
    refuse(not 0 <= cut_off < 0.01, "min_plastic_strain", cut_off, why)
    if stress.size:
        inputs.same_unit_as_modulus("the largest stress", stress.max(), E)
    plastic = strain - stress / E
    used = plastic > max(cut_off, 1e-12)
    note = (
        f"Left out of the plastic fit: {np.count_nonzero(~used)} of {used.size} points "
        f"({at_positions(~used)}), whose plastic strain is not above {cut_off:g}."
    )
    return plastic, used, () if used.all() else (note,)


def _doubts(plastic: Array, against: Array, used: NDArray[np.bool_]) -> tuple[str, ...]:
    small = used & (plastic < NOISE)
    if not small.any() or used.sum() < 3:
        return ()
    if np.unique(against[used & ~small]).size > 1:
        every, sound = (
            np.polyfit(np.log(against[chosen]), np.log(plastic[chosen]), 1)[0]
            for chosen in (used, used & ~small)
        )
        if abs(every - sound) <= TILT * abs(sound):
            return ()
    note = (
        f"The plastic strain is under {NOISE} at {small.sum()} of {used.size} points "
        f"({at_positions(small)}). So little may be mostly noise, yet it sways the fit. Give "
        f"min_plastic_strain={NOISE} to leave such points out, or 0 to keep them."
    )
    warn(note)
    return (note,)
