"""The warning for SWT and Walker under a compressive mean, shared by their stress and strain forms.

A list of cycles is either a set of separate cases, each of which deserves the warning, or one load
history. Nearly every history has small cycles in compression, which add nothing to its damage. So
the arrays that rainflow counting returns are remembered here, and are judged as a whole.
"""

from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from .inputs import Array

#: A peak under this share of the amplitude is small. In tests on 7075-T651 under a compressive
#: mean, every life that SWT overestimated by more than 10 times had such a peak.
SMALL_PEAK = 0.5
#: In a history, such cycles matter if they could raise its damage by more than this factor.
MATTERS = 1.2

WHY = (
    "the peak stress is under half of the stress amplitude, so the mean is strongly compressive. "
    "SWT and Walker then overestimate the life, in some tests by more than 50 times"
)

_HISTORIES: WeakValueDictionary[int, Array] = WeakValueDictionary()


def remember_as_history(amplitudes: Array) -> Array:
    """Mark these amplitudes as the cycles of one history, for as long as they exist."""
    _HISTORIES[id(amplitudes)] = amplitudes
    return amplitudes


def is_history(amplitudes: object) -> bool:
    """Whether this very array came from counting the cycles of a history."""
    return _HISTORIES.get(id(amplitudes)) is amplitudes


def could_matter(damage: Array, damage_at_worst: Array, small_peak: NDArray[np.bool_]) -> bool:
    """Whether the cycles with a small peak could add noticeably to the damage of a history."""
    at_worst = np.where(small_peak, np.maximum(damage, damage_at_worst), damage)
    return bool(at_worst.sum() > MATTERS * damage.sum())
