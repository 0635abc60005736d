"""Notches, shafts and welded joints in design."""

from math import log10, pi, sqrt

from scipy.optimize import brentq


def plate_with_a_hole(text, numbers, keep):
    width, thickness, hole, Kt, q, low, high, Su, Se = numbers
    per_kN = keep(1 + q * (Kt - 1)) * 1000 / ((width - hole) * thickness)
    assert per_kN * high < 0.5 * Su
    return 1 / (keep(per_kN * (high - low) / 2) / Se + keep(per_kN * (high + low) / 2) / Su)


def life_at_a_shoulder(text, numbers, keep):
    M, d, Kt, q, Su, f, Se = numbers
    Kf, S = keep(1 + q * (Kt - 1)), keep(1000 * M * d / 2 / (pi * d**4 / 64))
    S, Se = (keep(Kf * S), Se) if "on the stress" in text else (S, keep(Se / Kf))
    return 10 ** (3 + 3 * log10(f * Su / S) / log10(f * Su / Se))


def safety_of_a_shaft(text, numbers, keep):
    M, T, d, Kf, Kfs, Su, Se = numbers
    J = pi * d**4 / 32
    sigma, tau = keep(Kf * 500 * M * d / (J / 2)), keep(Kfs * 500 * T * d / J)
    return 1 / (sigma / Se + keep(sqrt(3) * tau) / Su)


def diameter_from_power(text, numbers, keep):
    power, speed, M, Kf, Kfs, Sy, Se, FS = numbers
    T = keep(9549.2966 * power / speed)

    def spare(d):
        sigma, tau = Kf * 32e3 * M / (pi * d**3), Kfs * 16e3 * T / (pi * d**3)
        return (FS * sigma / Se) ** 2 + 3 * (FS * tau / Sy) ** 2 - 1

    return brentq(spare, 5, 200)


def life_of_a_detail(text, numbers, keep):
    width, thick, Sy, category, push, pull = numbers
    stress_range = 1000 * (push + pull) / (width * thick)
    assert 0.737 * category < stress_range < Sy
    return 2e6 * keep(category / keep(stress_range)) ** 3


def years_under_a_spectrum(text, numbers, keep):
    category, n1, S1, n2, S2, _, S3 = numbers
    limit = keep(keep(0.4 ** (1 / 3)) * category)
    assert S1 > limit > S2 > limit * 0.05**0.2 > S3
    lives = 2e6 * keep(category / S1) ** 3, 5e6 * keep(limit / S2) ** 5
    return 1 / (keep(n1 / lives[0]) + keep(n2 / lives[1]))


KINDS = {
    (16, 0): (plate_with_a_hole, 1.1, 3),
    (16, 1): (life_at_a_shoulder, 5000, 300_000),
    (17, 0): (safety_of_a_shaft, 1.1, 3),
    (17, 1): (diameter_from_power, 15, 95),
    (18, 0): (life_of_a_detail, 1e4, 2e6),
    (18, 1): (years_under_a_spectrum, 5, 100),
}
