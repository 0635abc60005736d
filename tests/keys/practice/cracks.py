"""Crack growth, and cracks in service."""

from math import cos, pi, sqrt

from scipy.integrate import quad


def integrated(C, m, F, stress_range, a_i, a_f):
    return quad(lambda a: 1 / (C * (F * stress_range * sqrt(pi * a)) ** m), a_i, a_f)[0]


def by_calculator(C, m, F, stress_range, a_i, a_f, keep):
    p = 1 - m / 2
    sizes = keep(keep(a_f) ** p) - keep(a_i**p)
    return sizes / (p * C * keep(F * keep(stress_range) * sqrt(pi)) ** m)


def cycles_to_fracture(text, numbers, keep):
    depth, F, low, high, digits, _, power, m, Kc = numbers
    a_f = (Kc / (F * high)) ** 2 / pi
    assert 2 * depth < 1000 * a_f < 40
    assert F * (high - low) * sqrt(pi * depth / 1000) > 8  # above any steel's threshold
    case = digits / 10**power, m, F, high - low, depth / 1000, a_f
    return integrated(*case) if keep is float else by_calculator(*case, keep)


def longest_crack(text, numbers, keep):
    mean, amplitude, Kc, factor, F = numbers
    return 2000 * keep(keep(Kc / factor) / (F * (mean + amplitude))) ** 2 / pi


def growth_under_a_mean(text, numbers, keep):
    low, high, digits, _, power, m, gamma, F, first, last = numbers
    C, sizes = digits / 10**power, (first / 1000, last / 1000)
    assert F * high * sqrt(pi * sizes[1]) < 75
    if keep is float:
        return integrated(C, m, F, high * (1 - low / high) ** gamma, *sizes)
    equivalent_range = (high - low) / keep(keep(1 - low / high) ** (1 - gamma))
    return by_calculator(C, m, F, equivalent_range, *sizes, keep)


def fracture_and_yield_stresses(numbers, keep):
    width, length, Kc, Sy, _ = numbers
    assert 20 < Kc < 180
    F, root = cos(pi * length / 2 / width) ** -0.5, sqrt(pi * length / 2000)
    return Kc / (keep(F) * keep(root)), keep(Sy * (width - length) / width)


def residual_strength(text, numbers, keep):
    return min(fracture_and_yield_stresses(numbers, keep))


KINDS = {
    (14, 0): (cycles_to_fracture, 5e3, 1e6),
    (14, 1): (longest_crack, 2, 60),
    (19, 0): (growth_under_a_mean, 5e3, 1e6),
    (19, 1): (residual_strength, 0, 480),
}
