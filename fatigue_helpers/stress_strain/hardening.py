"""The readings of a tension test that show hardening, and the curve through them."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import Array
from .ramberg_osgood import RambergOsgood, true_strain, true_stress

Mask = NDArray[np.bool_]
OFFSET = 0.002
#: Up to this multiple of the yield strength, a stress may still be on the yield plateau.
PLATEAU_TOP = 1.02
#: From this multiple on, the metal has clearly hardened.
HARDENED = 1.04


def hardening_points(
    stress: Array, strain: Array, loading: Mask, E: float, yield_stress: float, notes: list[str]
) -> Mask:
    """The readings past yield and any plateau, without those of an unloading or a pause."""
    plastic = strain - stress / E
    advancing = strain >= np.fmax.accumulate(strain) - 2e-5
    used = loading & advancing & (plastic >= OFFSET) & (stress > 0.5 * yield_stress)
    if count := _plateau(stress[used] / yield_stress, plastic[used]):
        end = np.flatnonzero(used)[count - 1]
        used[: end + 1] = False
        notes.append(f"A yield plateau, up to {100 * strain[end]:.2f} %, is left out.")
    return used & (stress >= 0.98 * np.maximum.accumulate(stress * used))


def _plateau(ratio: Array, plastic: Array) -> int:
    """How many readings lie on a plateau. Hardening only slows down, so a plateau is a level
    stretch after which it speeds up, or a long one after which little was measured."""
    if not ratio.size:
        return 0
    risen = int(np.argmax(np.minimum(ratio, HARDENED))) if ratio.max() > PLATEAU_TOP else ratio.size
    level = np.flatnonzero(ratio[:risen] <= PLATEAU_TOP)
    if not level.size:
        return 0
    end = int(level[-1])
    length = plastic[end] - OFFSET
    if ratio.max() < HARDENED:
        return end + 1 if length > 0.004 else 0
    rise, next_rise = ratio[end] - 1, ratio[risen] - ratio[end]
    speeds_up = 2 * rise * (plastic[risen] - plastic[end]) < next_rise * length
    return end + 1 if speeds_up and length > 0.0008 else 0


def fit_hardening(stress: Array, strain: Array, E: float, notes: list[str]) -> RambergOsgood | None:
    plastic = strain - stress / E
    if stress.size < 3 or plastic.max() < 2 * plastic.min():
        notes.append(
            "There is no K or n: too little of the hardening was measured. The plastic strain "
            "must at least double over 3 readings or more."
        )
        return None
    sigma, epsilon = true_stress(stress, strain), true_strain(strain)
    curve = RambergOsgood.fit(sigma, epsilon, E)
    miss = np.abs(curve.K * (epsilon - sigma / E) ** curve.n / sigma - 1).max()
    notes.append(
        f"K and n fit {stress.size} readings from {100 * strain.min():.2f} to "
        f"{100 * strain.max():.2f} % strain, in true values. The largest error is "
        f"{100 * miss:.1f} % in stress."
    )
    return curve
