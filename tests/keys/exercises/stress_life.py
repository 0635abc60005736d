"""S-N curves, modifying factors, mean stress and residual stress."""

from math import log, log10, sqrt

from scipy.optimize import brentq


def line(high, limit, logarithm=log10):
    return high**2 / limit, -logarithm(high / limit) / 3


def strength(a_and_b, cycles):
    return a_and_b[0] * cycles ** a_and_b[1]


def life(a_and_b, amplitude):
    return (amplitude / a_and_b[0]) ** (1 / a_and_b[1])


def safety(u, v, powers, grows):
    """The factor that brings (Sa/Se)^p + (Sm/S)^q to 1, applied to the terms that grow."""

    def excess(n):
        return (u * n ** grows[0]) ** powers[0] + (v * n ** grows[1]) ** powers[1] - 1

    return brentq(excess, 0, 100) if excess(0) < 0 else 0


GOODMAN, GERBER, ELLIPSE = (1, 1), (1, 2), (2, 2)
BOTH, AMPLITUDE, MEAN = (1, 1), (1, 0), (0, 1)


def changes_that_are_enough():
    """Of those on offer in exercise 4.4."""
    changes = {
        "A": (1300, 50, 272, -0.995),
        "B": (800, 48, 4.51, -0.265),
        "C": (800, 54, 272, -0.995),
    }
    return [
        name
        for name, (Su, d, a, b) in changes.items()
        if Su / 2 * 1.189 * d**-0.097 * a * Su**b > 170 * (50 / d) ** 3
    ]


METHODS = {
    "3.1": (
        lambda stress, b, share: (stress / 948) ** (1 / b) * share,
        [320, 640, 160],
        [-0.092, 0.092],
        [0.5, 1, 2],
    ),
    "3.2": (
        lambda f, ratio, logarithm, N: strength(line(897 * f, 897 * ratio, logarithm), N),
        [0.75, 0.8, 0.9],
        [0.425, 0.5, 0.35],
        [log10, log],
        [200_000, 400_000],
    ),
    "3.3": (
        lambda f, S2, N2, rate: 1e3 * (N2 / 1e3) ** (log(f * 470 / 160) / log(f * 470 / S2)) / rate,
        [0.8, 0.9],
        [131, 0.45 * 470, 0.4 * 470],
        [5e8, 1e6, 1e8],
        [180_000, 3000, 360_000, 90_000],
    ),
    "4.1": (
        lambda limit, size, load, surface: limit * size * load * surface,
        [350, 700],
        [1.189 * 60**-0.097, 0.869 * 60**-0.097, 1.189 * 30**-0.097, 1],
        [1, 0.7],
        [57.7 * 700**-0.718, 38.6 * 700**-0.65, 1],
    ),
    "4.2": (
        lambda size, load, a_and_b, Su: 60 * size * load * strength(a_and_b, Su),
        [0.869 * 2**-0.097, 1.189 * 2**-0.097, 0.869 * 50.8**-0.097, 1],
        [0.577, 1, 0.7, 0.577 * 0.58],
        [(3.04, -0.217), (4.51, -0.265)],
        [120 * 6.895, 120],
    ),
    "4.3": (
        lambda f, limit, surface, share: life(line(900 * f, limit * surface), 330) * share,
        [0.75, 0.8, 0.9],
        [360, 360 * 0.7, 450 * 0.7, 450 * 0.85, 360 * 1.189 * 8**-0.097],
        [4.51 * 900**-0.265, 3.04 * 900**-0.217, 1],
        [1, 0.5],
    ),
    "5.1": (
        lambda cycle, powers, grows: safety(cycle[0] / 240, cycle[1] / 800, powers, grows),
        [(120, 80), (80, 120), (239.9, 80), (120, 200)],
        [GOODMAN, GERBER, ELLIPSE],
        [BOTH, AMPLITUDE, MEAN],
    ),
    "5.2": (
        lambda cycle, powers, grows: safety(cycle[0] / 180, cycle[1] / 1000, powers, grows),
        [(60, 400), (120, 400), (30, 400), (60, 460)],
        [GERBER, GOODMAN, ELLIPSE],
        [AMPLITUDE, BOTH, MEAN],
    ),
    "5.3": (
        lambda S_ar, share: (S_ar / 1758) ** (1 / -0.0977) * share,
        [sqrt(900 * 450), 450, 900, 450 / (1 - 450 / 1758), 450 / (1 - 450 / 1172)],
        [0.5, 1, 2],
    ),
    "5.4": (
        lambda ends, powers, grows: safety(120 / ends[0], 380 / ends[1], powers, grows),
        [(600, 600), (280, 850), (280, 600), (850, 850)],
        [GOODMAN, GERBER, ELLIPSE],
        [BOTH, AMPLITUDE, MEAN],
    ),
}
HONEST = {
    "3.1": [0.338**-10.9 / 2],
    "3.2": [1190 * 200_000**-0.0822],
    "3.3": [1000 * 0.426**-12.4 / 180_000],
    "4.1": [350 * 0.799 * 0.523],
    "4.2": [0.29 * 120 * 0.812 * 0.708],
    "4.3": [0.194**-7.46],
    "4.4": changes_that_are_enough(),
    "5.1": [1.67],
    "5.2": [151 / 60],
    "5.3": [0.362 ** (1 / -0.0977) / 2, (636 / 1758) ** -10.24 / 2],
    "7.1": [-250 + 469, -250 + 188_000 / 400],
    "7.2": [1000 - 432_000 * 4 / 1280],
    "7.3": [400 * 0.773 / 200, 1.54, 1.55],
}
WRONG = {
    "4.4": [name for name in "ABC" if name not in changes_that_are_enough()],
    "7.1": [-218.75, -131.25, 131.25, 350, 175, -250 + 187_500 / 250, -250 + 187_500 / 150],
    "7.2": [350, 1000 - 432_000 * 8 / 1280, 1000 - 432_000 * 4 / (8 * 30**3 / 12), -1350, 0],
    "7.3": [
        2 * (1 - 250 / 900),  # Soderberg
        2 * (1 - (250 / 1100) ** 2),  # Gerber
        1100 * (1 - 200 / 400) / 250,  # constant amplitude
        1 / (200 / 400 + 250 / 1100),  # constant ratio
        400 * (1 - 400 / 1100) / (200 + 150),  # Sr on the amplitude
        1 / (200 / 400 + (400 - 150) / 900),  # Soderberg at constant ratio
        *(2 * (1 - (400 + Sr) / 1100) for Sr in (-550, -400, -350, -200, 150, 200)),
    ],
}
