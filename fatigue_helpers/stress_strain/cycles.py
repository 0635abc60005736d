"""Cutting the readings of a strain-controlled test into cycles."""

from __future__ import annotations

import re

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.inputs import Array, numbers, refuse

Index = NDArray[np.intp]


def find_spikes(stress: Array, strain: Array) -> NDArray[np.bool_]:
    """Lone readings that leap in one signal and come back, while the other signal hardly moves."""
    steps = [np.diff(x) / (np.ptp(np.percentile(x, [2, 98])) or np.inf) for x in (stress, strain)]
    spikes = np.zeros(stress.size, bool)
    for own, other in steps, steps[::-1]:
        at = np.flatnonzero((own[:-1] * own[1:] < 0) & (np.abs(own[1:]) > 0.1))
        leap = np.minimum(np.abs(own[at]), np.abs(own[at + 1]))
        beside = np.maximum(np.abs(other[at]), np.abs(other[at + 1]))
        spikes[at[(leap > 0.1) & (beside < 0.4 * leap)] + 1] = True
    return spikes


def as_counter(cycle: ArrayLike) -> Array:
    """A counter's numbers. Some machines write them in words, as "Cycle 200" or "Ciclo 1.000"."""
    labels = np.asarray(cycle)
    if labels.ndim != 1 or not all(isinstance(label, str) for label in labels):
        return numbers("cycle", cycle)
    counts = {}
    for label in dict.fromkeys(labels.tolist()):
        found = re.fullmatch(r"\D*?(\d+|\d{1,3}(?:[., ]\d{3})+)(?:[.,]\d\d?)?\D*", label)
        if not found:
            raise ValueError(f'cycle holds {label!r:.40}: each needs one number, as in "Cycle 200"')
        counts[label] = float(re.sub(r"\D", "", found[1]))
    return np.array([counts[label] for label in labels.tolist()])


def cut_into_cycles(stress: Array, strain: Array, counter: Array | None) -> tuple[Index, Array]:
    """The reading at which each cycle starts, and the cycle's number. The last may be partial."""
    low, high = np.percentile(stress, [1, 99])
    if np.ptp(np.percentile(strain, [10, 90])) < 0.05 * np.abs(np.median(strain)):
        raise ValueError(
            "the strain does not rise and fall, so these may be the peaks alone. If the peaks and "
            "the valleys are in separate columns, give all four to fh.analyse_peaks"
        )
    halves = _half_cycles(stress, strain, low, high)
    if counter is None:
        return halves[::2], np.arange(1.0, halves[::2].size + 1)
    counter = np.floor(counter)  # some machines count in halves: 99, 99.5, 100
    steps = np.diff(counter, prepend=counter[0])
    refuse(steps < 0, "cycle", counter, "a counter cannot fall. Does the file hold several tests?")
    starts = np.r_[0, np.flatnonzero(steps)]
    reversals = max(halves.size, _swings(stress, low, high).size)  # the strain may drift
    if starts.size > 5 and not 1.3 < reversals / starts.size < 3.5:
        raise ValueError(
            f"the counter takes {starts.size:,} values, and the readings hold about "
            f"{reversals // 2:,} cycles. If it counts reversals, divide it by 2. If it counts "
            "something else, look for the column that counts cycles. Leave the counter out only "
            "if the machine logged every cycle, or the life will be far too short"
        )
    return starts, counter[starts]


def find_peaks(stress: Array, strain: Array, starts: Index) -> Array:
    """Four rows: each cycle's largest and smallest stress, and largest and smallest strain.

    A stress counts only near its tip of the loop, or the next cycle's rise could outdo the peak.
    """
    longest, shortest = np.maximum.reduceat(strain, starts), np.minimum.reduceat(strain, starts)
    stress, strain = stress[starts[0] :], strain[starts[0] :]
    starts, tip = starts - starts[0], 0.2 * (longest - shortest)
    sizes = np.diff(starts, append=stress.size)
    upper = np.where(strain >= np.repeat(longest - tip, sizes), stress, -np.inf)
    lower = np.where(strain <= np.repeat(shortest + tip, sizes), stress, np.inf)
    high, low = np.maximum.reduceat(upper, starts), np.minimum.reduceat(lower, starts)
    return np.array([high, low, longest, shortest])


def _swings(signal: Array, low: float, high: float) -> Index:
    """Where a signal, coming from the other side, gets half-way from its middle to a limit.

    Noise and a false start do not get that far.
    """
    middle = (low + high) / 2
    outside = np.flatnonzero(np.abs(signal - middle) >= (high - low) / 4)
    above = signal[outside] > middle
    return outside[np.r_[True, above[1:] != above[:-1]]]


def _half_cycles(stress: Array, strain: Array, low: float, high: float) -> Index:
    """The swings of the strain. Its limits are taken from the readings under high load, so a long
    wait, or a gauge that flies off at fracture, does not move them."""
    margin = 0.15 * (high - low)
    top = np.percentile(strain[stress >= high - margin], 80)
    bottom = np.percentile(strain[stress <= low + margin], 20)
    if top <= bottom:
        raise ValueError(
            "the strain does not rise and fall with the stress. Check the two columns, and that "
            "tension is positive in both"
        )
    starts = _swings(strain, bottom, top)
    # With a mean strain, the unloaded specimen already stands on one side. That is no peak.
    side = np.sign(strain[starts[0]] - (top + bottom) / 2)
    return starts[1:] if starts.size > 1 and np.max(side * stress[: starts[1]]) < margin else starts
