"""The strain-life curve, its mean stress models and the notch rules."""

from math import log10, sqrt

import pytest
from scipy.optimize import bisect, brentq


def transition_life(text, numbers, keep):
    E, sigma_f, b, epsilon_f, c = numbers
    assert -0.12 <= b <= -0.05 and -0.7 <= c <= -0.5
    if keep is not float:
        return keep(keep(1000 * E * epsilon_f / sigma_f) ** keep(1 / (b - c))) / 2
    return bisect(lambda x: sigma_f / E / 1000 * x**b - epsilon_f * x**c, 1, 1e8) / 2


def ductility_from_two_tests(text, numbers, keep):
    E, strain_1, stress_1, cycles_1, strain_2, stress_2, cycles_2 = numbers
    first, second = (
        keep(strain_1 - keep(stress_1 / E / 1000)),
        keep(strain_2 - keep(stress_2 / E / 1000)),
    )
    assert first > second > 3e-4
    c = keep(keep(log10(keep(second / first))) / keep(log10(keep(cycles_2 / cycles_1))))
    return first * keep((2 * cycles_1) ** -c)


def amplitude_at(reversals, constants, keep):
    E, sigma_f, b, epsilon_f, c = constants
    return keep(keep(sigma_f / E / 1000) * reversals**b) + keep(epsilon_f * reversals**c)


def strain_for_a_life(text, numbers, keep):
    return amplitude_at(2 * numbers[5], numbers[:5], keep)


def life_from_a_gauge(text, numbers, keep):
    return bisect(lambda x: keep(amplitude_at(2 * x, numbers[:5], keep)) - numbers[5] / 200, 1, 1e8)


def solve(function, value, low=1, high=1e10):
    return brentq(lambda x: function(x) - value, low, high, xtol=1e-12)


def neuber(E, K, n, elastic, keep):
    product = keep(elastic**2 / E)
    stress = keep(solve(lambda s: s * (s / E + (s / K) ** (1 / n)), product, high=elastic))
    return stress, keep(product / stress)


def morrow(text, numbers, keep):
    strength, b, zero_mean, low, high = numbers
    assert (high - low) / 2 == pytest.approx(strength * (2 * zero_mean) ** b, abs=3)
    assert max(high, -low) < 0.65 * strength
    return zero_mean * keep(keep(1 - (low + high) / 2 / strength) ** keep(-1 / b))


def modified_morrow(text, numbers, keep):
    GPa, strength, b, ductility, c, mean, cycles = numbers
    elastic = keep(keep((strength - mean) / (1000 * GPa)) * keep((2 * cycles) ** b))
    return elastic + keep(ductility * keep((2 * cycles) ** c))


def swt(text, numbers, keep):
    GPa, strength, b, ductility, c, strain_range, stress, mean = numbers
    E = 1000 * GPa
    assert stress < E * strain_range / 2 and mean + stress < 0.75 * strength
    first, second = keep(strength**2 / E), keep(strength * ductility)
    product = keep((mean + stress) * strain_range / 2)
    return solve(lambda x: first * x ** keep(2 * b) + second * x ** keep(b + c), product)


def error_factor(text, numbers, keep):
    strength, b, *table = numbers[:11]
    squares = []
    for stress, mean, cycles in zip(table[::3], table[1::3], table[2::3], strict=True):
        assert mean + stress <= 360 and 1e4 < cycles < 1e7
        life = (keep(sqrt((mean + stress) * stress)) / strength) ** keep(1 / b) / 2
        squares.append(keep(log10(keep(life) / cycles)) ** 2)
    return 10 ** keep(sqrt(sum(squares) / 3))


def one_pull(text, numbers, keep):
    Kt, Kf, GPa, K, n, S = numbers
    assert Kf < Kt and S / 0.75 < K * 0.002**n < Kt * S
    return neuber(1000 * GPa, K, n, Kt * S, keep)[1]


def notch_mean(text, numbers, keep):
    Kf, GPa, K, n, low, high = numbers
    E = 1000 * GPa
    assert high / 0.75 < K * 0.002**n < Kf * high
    product = keep((Kf * (high - low)) ** 2 / E)  # by ranges, where the problem goes by amplitudes
    drop = solve(lambda d: d * (d / E + 2 * (d / 2 / K) ** (1 / n)), product, high=4 * K)
    return neuber(E, K, n, Kf * high, keep)[0] - keep(drop / 2)


def notch_life(text, numbers, keep):
    Kt, q, low, high, GPa, K, n, strength, b, ductility, c = numbers
    E = 1000 * GPa
    assert low == -high and high < 0.75 * K * 0.002**n
    strain = neuber(E, K, n, keep(1 + q * (Kt - 1)) * high, keep)[1]
    return solve(lambda x: keep(strength / E) * x**b + ductility * x**c, strain) / 2


KINDS = {
    (8, 0): (transition_life, 200, 5e4),
    (8, 1): (ductility_from_two_tests, 0.2, 1),
    (9, 0): (strain_for_a_life, 0.001, 0.03),
    (9, 1): (life_from_a_gauge, 200, 2.5e5),
    (10, 0): (morrow, 3e3, 1e7),
    (10, 1): (modified_morrow, 0.002, 0.006),
    (10, 2): (swt, 5e3, 5e5),
    (11, 0): (error_factor, 1.8, 3),
    (12, 0): (one_pull, 0.003, 0.025),
    (12, 1): (notch_mean, 100, 400),
    (12, 2): (notch_life, 500, 1e5),
}
