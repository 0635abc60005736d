"""Scatter and design curves."""

from itertools import product
from math import exp

import numpy as np

import fatigue_helpers as fh

MEDIAN = 10**25.2 * 320**-7.8
STRESS = np.repeat([260, 220, 180], 3)
CYCLES = 1000 * np.array([52, 70, 118, 140, 205, 310, 390, 600, 600])

HONEST = {
    "6.1": [10 ** (5.60 - 0.411), 400_000 * 10 ** (-1.64 * 0.25), 400_000 * 10 ** (-1.65 * 0.25)],
    "6.2": [10 ** (25.2 - 7.8 * log_S - 0.603) for log_S in (2.5051, 2.5052)],
    "6.3": [199, 200],
    "6.4": [648_000, 650_000],
}
WRONG = {
    "6.1": [400_000 * 10 ** (-z * 0.25) for z in (0.95, 1.282, 1.96, 2, 2.74, 3)]
    + [400_000 * exp(-z * 0.25) for z in (1.645, 1.96, 3)],
    "6.2": [MEDIAN * 10 ** (-K * 0.22) for K in (1.282, 1.645, 2.296, 2.568, 3, 3.501)]
    + [MEDIAN * exp(-2.74 * 0.22), MEDIAN * (1 - 2.74 * 0.22), MEDIAN * 10 ** (-2.74 * 0.22**2)],
    # Means of the failures, of all tests and of the run-outs' levels; or a whole step.
    "6.3": [mean + shift for mean, shift in product((213.75, 2670 / 13, 195), (-7.5, 0, 7.5))]
    + [192 + 15],
    "6.4": [600_000, 390_000, 530_000, fh.fit_sn(STRESS[:7], CYCLES[:7]).life(180).cycles],
}
