"""Noticing run-outs that nobody marked, from the lives alone."""

import numpy as np

from .inputs import Array

#: The numbers of cycles at which laboratories usually stop a test.
USUAL_LIMITS = [size * 10.0**power for power in range(5, 11) for size in (1, 2, 2.5, 3, 5)]


def likely_limit(cycles: Array) -> float | None:
    """The life at which several tests seem to have been stopped, or None if there is none.

    Real failures scatter widely, so lives that crowd together at the top are suspect. A machine
    seldom stops exactly: tests that were set to 10,000,000 cycles may show 10,000,212.
    """
    longest = cycles.max()
    for limit in reversed(USUAL_LIMITS):
        overshoot = 1.03 if limit >= 1e6 else 1.002
        near = cycles[(cycles >= 0.999 * limit) & (cycles <= overshoot * limit)]
        # A test that ran on over a weekend may be longer still.
        if near.size > 1 and near.size > np.count_nonzero(cycles > overshoot * limit):
            return min(limit, float(np.floor(near.min())))
    near = cycles[cycles >= 0.998 * longest]
    if near.size > 2 or np.count_nonzero(near == longest) > 1:
        return float(near.min())
    return None
