"""Amplitudes, Ramberg-Osgood and the cyclic response."""

from math import log, log10

from scipy.optimize import brentq


def root(strain, E, K, n, times=1):
    return brentq(lambda s: s / E + times * (s / K) ** (1 / n) - strain, 0, 3000)


def loop_coefficient(stress_share, strain_share, elastic):
    s1, s2 = 700 * stress_share, 1000 * stress_share
    p1, p2 = 0.0055 * strain_share - elastic * s1, 0.025 * strain_share - elastic * s2
    return s2 / p2 ** (log(s2 / s1) / log(p2 / p1)) if p1 > 0 else 0


def steels_by_plastic_strain():
    """The steels of exercise 2.4, the one with the least plastic strain first."""
    steels = {"A": (1050, 0.14), "B": (1350, 0.15), "C": (1600, 0.21)}
    plastic = {name: (400 / K) ** (1 / n) for name, (K, n) in steels.items()}
    return sorted(plastic, key=plastic.get)


METHODS = {
    "0.1": (lambda low, share: (480 - low) * share, [120, -120, 0], [0.5, 1]),
    "0.2": (lambda minutes, each: 600 * 8 * minutes * each, [60, 1, 3600], [2, 1, 0.5]),
    "1.1": (
        lambda elastic, power: elastic + (480 / 600.9) ** power,
        [480 / 71_000, 0, 480 / 71],
        [1 / 0.04937, 0.04937],
    ),
    "1.2": (
        lambda peak, sign: 0.03 - sign * peak / 71_000,
        [root(0.03, 71_000, 600.9, 0.04937), 600.9 * 0.03**0.04937, 485.2, 442.1, 510, 600.9, 0],
        [1, -1],
    ),
    "1.3": (
        lambda E, top, true: top(620 / 480 * true) / log10((0.0531 - 620 / E) / (0.0074 - 480 / E)),
        [200_000, 1e99, -200_000],
        [log10, log],
        [1, 1.0531 / 1.0074],
    ),
    "2.1": (
        lambda height, inside, outside: height / 2e5 + outside * (height / inside) ** (1 / 0.0905),
        [1080, 540],
        [1806, 903],
        [2, 1, 0],
    ),
    "2.2": (
        lambda peak, travel, K, times: peak - root(travel, 2e5, K, 0.0905, times),
        [root(0.008, 2e5, 903, 0.0905), 903 * 0.008**0.0905, 0],
        [0.008, 0.016, 0.004],
        [1806, 903],
        [2, 1],
    ),
    "2.3": (loop_coefficient, [0.5, 1], [0.5, 1], [1 / 200_000, 0]),
}
HONEST = {
    "1.1": [0.00676 + 0.799**20.3, 0.00676 + 0.799**20.2],
    "1.2": [0.0230, 0.03 - 500 / 71_000],
    "1.3": [log10(1.29)],
    "2.1": [0.0054 + 2 * 0.598**11.0],
    "2.2": [561 - 1000, 562 - 2 * 501],
    "2.3": [500 / 0.01**0.155],
    "2.4": steels_by_plastic_strain()[:1],
}
WRONG = {
    "2.4": steels_by_plastic_strain()[1:],
}
