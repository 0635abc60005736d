"""Amplitudes, Ramberg-Osgood and the cyclic response."""

from math import log, log10

from scipy.optimize import brentq


def stress_at(strain, E, K, n):
    return brentq(lambda s: s / (1000 * E) + (s / K) ** (1 / n) - strain, 0, K)


def amplitude_from_ratio(text, numbers, keep):
    peak, R = numbers
    assert -1 < R < 1
    return keep(peak - keep(R * peak)) / 2


def stress_from_strain(text, numbers, keep):
    E, K, n, percent = numbers
    stress = stress_at(percent / 100, E, K, n)
    assert 300 < stress < 800 and (stress / K) ** (1 / n) > 0.001
    return stress


def exponent_from_engineering_values(text, numbers, keep):
    E, S1, e1, S2, e2 = numbers
    true1, true2 = keep(S1 * (1 + e1)), keep(S2 * (1 + e2))
    plastic1 = keep(keep(log(1 + e1)) - keep(true1 / E / 1000))
    plastic2 = keep(keep(log(1 + e2)) - keep(true2 / E / 1000))
    n = keep(log10(keep(true2 / true1))) / keep(log10(keep(plastic2 / plastic1)))
    assert S1 < S2 and log(1 + e2) < n < 0.21  # a power law necks at a true strain of n
    return n


def width_of_a_loop(text, numbers, keep):
    E, K, n, bottom, top = numbers
    amplitude = (top - bottom) / 2
    width = 2 * keep(keep(amplitude / E / 1000) + keep(keep(amplitude / K) ** keep(1 / n)))
    assert bottom < 0 < top and 0.004 < width < 0.011
    return width


def stress_after_a_reversal(text, numbers, keep):
    E, K, n, out, back = numbers
    top = keep(stress_at(out, E, K, n))
    bottom = top - 2 * keep(stress_at((out - back) / 2, E, K, n))
    assert -top < bottom < -150
    return bottom


KINDS = {
    (0, 0): (amplitude_from_ratio, 0, 500),
    (1, 0): (stress_from_strain, 300, 800),
    (1, 1): (exponent_from_engineering_values, 0, 0.21),
    (2, 0): (width_of_a_loop, 0.004, 0.011),
    (2, 1): (stress_after_a_reversal, -1000, -150),
}
