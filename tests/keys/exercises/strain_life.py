"""The strain-life curve, its mean stress models and the notch rules."""

import warnings
from itertools import product
from math import log, log10, sqrt

from scipy.optimize import brentq

import fatigue_helpers as fh

MAN_TEN, ALLOY = fh.material("Man-Ten").strain_life, fh.material("Al 2024-T4").strain_life
CYCLIC, MONOTONIC = fh.RambergOsgood(207_000, 1434, 0.14), fh.RambergOsgood(207_000, 1172, 0.06)
PLATE = fh.StrainLife(207_000, 1240, -0.07, 0.66, -0.69)


def strain(reversals, elastic=0.004, b=-0.11, epsilon_f=0.95, c=-0.64):
    return elastic * reversals**b + epsilon_f * reversals**c


def reversals_at(amplitude):
    return brentq(lambda x: strain(x) - amplitude, 1, 1e12)


def plastic_part(total):
    return total - brentq(lambda s: s / 30_000 + (s / 137) ** (1 / 0.22) - total, 0, 137) / 30_000


def cycles(first, p, second, q, value):
    return brentq(lambda x: first * x**p + second * x**q - value, 1, 1e12) / 2


def wrong_lives(curve, strain, stress, mean):
    """Every model but SWT, and SWT fed with the wrong stress or strain."""
    lives = [curve.life(strain), fh.morrow(curve, strain, mean)]
    lives += [fh.modified_morrow(curve, strain, mean), fh.swt(curve, 2 * strain, mean + stress)]
    with warnings.catch_warnings(action="ignore", category=fh.FatigueWarning):  # mean for peak
        lives += [fh.swt(curve, strain, peak) for peak in (mean, stress, mean + 2 * stress)]
    right = fh.swt(curve, strain, mean + stress)
    return [life.cycles for life in lives] + [life.reversals for life in (*lives, right)]


def wrong_plate_lives():
    """Every combination of factor, curve, rule, mean and count but the right one."""
    lives = []
    for Kf, curve, rule in product([2.82, 3], [CYCLIC, MONOTONIC], [fh.neuber, fh.linear_rule]):
        loop = fh.notch_cycle(curve, Kf, 350, 0, rule)
        for mean in (loop.mean_stress, 175, Kf * 175, 0):
            life = fh.morrow(PLATE, loop.strain_amplitude, mean)
            lives += [life.cycles, life.reversals]
    # Kt with reversals for cycles gives 14,524, nearer than some honest work. No key can fail it.
    return [life for life in lives[1:] if round(life) != 14_524]


def walker_error(gamma):
    """On tests 10 to 12."""
    lives = fh.walker(ALLOY, [25e-4, 149e-5, 109e-5], [178, 106, 76.5], [470, 398, 363.5], gamma)
    misses = zip(lives.cycles, [27_700, 200_000, 747_000], strict=True)
    return 10 ** sqrt(sum(log10(life / test) ** 2 for life, test in misses) / 3)


HONEST = {
    "8.1": [170**2.04 / 2, 17_400],
    "8.2": [(-2.72 + 1.77) / (4.20 - 2.60), log10(0.112) / 1.60, -0.59],
    "8.3": [0.00471 * 0.376 + 0.000916, 0.00268, 0.00269],
    "9.1": [0.00113 + 0.000599],
    "9.2": [reversals_at(amplitude) / 2 for amplitude in (0.002495, 0.002505)],
    "9.3": [2 * (0.003 - 0.00114), 2 * (0.003 - 0.00115)],
    "10.1": [200_000 * 1.06**15.4, 200_000 * 2.45, 200_000 * 1.064**15.4, 521_000],
    "10.2": [cycles(5.84, -0.23, 993, -0.721, product) for product in (1.2, 401 * 0.003)],
    "10.3": [1 + 0.09 * 0.522 / -0.176, 1 + 0.09 * 1.2 / -0.405, 0.73],
    "11.1": [cycles(22.9, -0.284, 423, -0.787, 0.724), 110_000],
    "11.2": [10 ** sqrt((0.815 + 0.0906 + 0.362) / 4), 10**0.563],
    "11.3": [walker_error(0.412), walker_error(0.41)],
    "12.1": [1 + 0.714 * 1.4],
    "12.2": [3.46 / 622, 622 / 207_000 + (622 / 1434) ** 7.14],
    "12.3": [
        cycles(0.00599, -0.07, 0.66, -0.69, 0.00254) * 0.84**14.3,
        cycles(0.00599, -0.07, 0.66, -0.69, 0.00255) * 0.84**14.3,
        cycles(0.00503, -0.07, 0.118, -0.69, 0.00254),
    ],
}
WRONG = {
    "8.1": [170 ** (1 / 0.491) * factor for factor in (1, 2)]
    + [170**power / half for power, half in product((0.491, 1 / 0.721, 1 / 0.606), (1, 2))],
    "8.2": [
        -0.6,  # the usual estimate
        log(0.2) / log(40),
        log(0.0019 / 0.017) / log10(40),
        log(0.0059 / 0.037) / log(40),  # the stress amplitude with the strain range
        log(0.0061 / 0.023) / log(40),  # the elastic strain added
        log(0.0019 / 0.017) / log(20),
    ],
    "8.3": [
        strain(life, sigma_f / 205_000, -0.085, epsilon_f, -0.6)
        for sigma_f, epsilon_f, life in [
            *product((620, 670, 965), (0.6, log10(2.5), log(1 / 0.6)), (1e5, 2e5)),
            *product((620, 670), [log(2.5)], (1e5, 2e5)),
            *product([965], [log(2.5)], (5e4, 2e5)),
        ]
    ],
    "9.1": [strain(life) * times for life, times in product((25e3, 5e4, 2e5), (0.5, 1, 2))]
    + [2 * strain(1e5), 0.004 * 5e4**-0.11, 2 * 0.95 * 5e4**-0.64],
    "9.2": [reversals_at(size) * times for size, times in product((0.005, 0.01), (0.5, 1, 2))]
    + [reversals_at(0.0025), (0.0025 / 0.95) ** (-1 / 0.64), (0.0025 / 0.004) ** (-1 / 0.11)],
    "9.3": [plastic_part(0.003), plastic_part(0.006), 2 * plastic_part(0.0015)]
    + [0.003 + plastic_part(0.003), 2 * 0.95 * reversals_at(0.003) ** -0.64],
    "10.1": [
        *(200_000 * (1 + m / 938) ** (p / 0.0648) for m, p in [(-60, -1), (-60, 1), (60, -1)]),
        200_000 * 0.936**-15.4,
        200_000 * (1 + 60 / 938) ** 0.0648,
        200_000 * (1 + 60 / 938),
        2 * 521_000,
    ],
    "10.2": [*wrong_lives(MAN_TEN, 0.003, 321.4, 80), fh.swt(MAN_TEN, 0.003, 689).cycles],
    "10.3": [
        1 + 0.09 * top / bottom
        for top, bottom in [
            (log(10 / 3), log10(2 / 3)),
            (log10(10 / 3), log(2 / 3)),
            (log(0.3), log(2 / 3)),
            (log(10 / 3), log(1 / 2)),
            (log(10 / 3), log(1 / 3)),
            (log(20 / 3), log(2 / 3)),
        ]
    ],
    "11.1": wrong_lives(ALLOY, 0.002, 142, 220),
    "11.2": [1, 0.563, 10**0.317, 10**0.452, 10 ** sqrt(1.268 / 3), 10**1.297, 2.718**0.563, 2.44],
    "11.3": [walker_error(gamma) for gamma in (0.476, 0.5, 0.65)],
    "12.1": [0.714, 0.714 * 2.4, 1 + 0.714 * 2.4, 1 + 1.4 / 3.5, 1 + 1.4 / (1 + sqrt(0.4)), 2.4],
    "12.2": [
        times * rule(curve, Kf * S).strain
        for rule in (fh.neuber, fh.glinka, fh.linear_rule)
        for curve in (CYCLIC, MONOTONIC)
        for Kf in (2.82, 3)
        for S, times in [(300, 1), (300, 2), (600, 1), (600, 0.5)]
    ][1:],
    "12.3": wrong_plate_lives(),
}
