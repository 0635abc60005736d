"""Adding up the Paris law for one crack, under a block of cycles that repeats."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..core.inputs import Array
from .intensity import LARGEST, Factor, first_size_outside, unit_intensity
from .paris_law import ParisLaw

STEP = 1.1  # the ratio of sizes in one step: short, so that no kink of a tabulated F is missed


@dataclass(frozen=True)
class Ends:
    """What can end the growth. Each is infinite where it does not apply."""

    breaks_at: float  # K per unit stress: Kc over the peak stress
    yield_size: float
    final_size: float
    blocks: float


def grow(
    law: ParisLaw, F: Factor, ranges: Array, count: Array, size: float, ends: Ends
) -> tuple[float, float, str]:
    """Return the blocks, the last size and the outcome. `ranges` are from zero load.

    A range grows the crack only while its ΔK is above the threshold. So the crack is grown in
    steps, and a step ends wherever another range passes the threshold.
    """
    units, start, blocks = law.units, size, 0.0
    largest_first = np.argsort(-ranges)[: np.count_nonzero(ranges)]
    ranges, count = ranges[largest_first], count[largest_first]
    # The K per unit stress at which each range passes the threshold.
    thresholds = np.concatenate([[0], law.threshold / ranges, [np.inf]])
    # The growth in one block at a K per unit stress of 1, from the largest 1, 2, 3, ... ranges.
    growth_at_one = np.cumsum(law.C_for_sizes * count * ranges**law.m)
    stop, largest = min(ends.final_size, ends.yield_size), LARGEST / units.metres
    while True:
        k = unit_intensity(F, size, units)
        if k >= ends.breaks_at * (1 - 1e-14):  # the critical size itself, whichever way it rounds
            return blocks, size, "fracture" if size > start else "already critical"
        if size >= stop:
            return blocks, size, "yield" if size >= ends.yield_size else "final size"
        above_threshold = int(np.searchsorted(thresholds, k)) - 1  # how many ranges are
        if not above_threshold:
            return math.inf, size, "arrest" if size > start else "no growth"
        if size >= largest and (callable(F) or ends.breaks_at == math.inf):
            why = "with this F, K never reaches Kc: give a final_size"
            if ends.breaks_at == math.inf:
                why = "the crack grows without limit before that: give Kc or a final_size too"
            raise ValueError(why)
        # Go just past the next range's threshold, so that it counts however K is rounded.
        low = thresholds[above_threshold]
        high = min(thresholds[above_threshold + 1] * (1 + 1e-13), ends.breaks_at)
        furthest = min(stop, STEP * size if callable(F) else math.inf)
        end = min(first_size_outside(F, low, high, size, furthest, units), furthest)
        end = largest if end == math.inf else end
        first_rate = float(growth_at_one[above_threshold - 1]) * k**law.m  # per block
        step = _paris_integral(law, F, size, end) / first_rate
        if blocks + step > ends.blocks:
            integral = (ends.blocks - blocks) * first_rate
            return ends.blocks, _size_at(integral, law, F, size, end), "still growing"
        blocks, size = blocks + step, end


def _paris_integral(law: ParisLaw, F: Factor, start: float, end: float) -> float:
    """∫ (ΔK at the start/ΔK)^m da. Divided by the rate of growth at the start, it is the life."""
    span, p = math.log(end / start), 1 - law.m / 2  # in x = ln(a/start), da is start·e^x·dx
    if not callable(F):
        return start * (math.expm1(p * span) / p if p else span)  # exact, and smooth through m = 2
    from scipy.integrate import quad

    units = law.units
    first = unit_intensity(F, start, units)

    def integrand(x: float) -> float:
        return math.exp(x) * (first / unit_intensity(F, start * math.exp(x), units)) ** law.m

    return start * quad(integrand, 0, span, epsrel=1e-8, epsabs=1e-14, limit=200)[0]


def _size_at(integral: float, law: ParisLaw, F: Factor, start: float, end: float) -> float:
    """The size, short of `end`, at which `_paris_integral` has this value."""
    from scipy.optimize import brentq

    # A rounding error could put the value just past the end.
    integral = min(integral, _paris_integral(law, F, start, end))
    return brentq(lambda a: _paris_integral(law, F, start, a) - integral, start, end, xtol=1e-16)
