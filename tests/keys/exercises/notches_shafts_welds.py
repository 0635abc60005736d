"""Notches, shafts and welded joints in design."""

from math import hypot, log10, pi, sqrt


def cycles(stress, top, limit):
    return 1000 * (stress / top) ** (-3 / log10(top / limit))


def diameter(FS, bracket):
    return (16 * FS / pi * bracket) ** (1 / 3)


def remedies(that_work):
    """Those of exercise 16.4. A chart's reading may differ from the fit by 5 % either way."""

    def limit(Su, Kt, q, polished=False):
        return 0.5 * Su * 0.836 * (1 if polished else 4.51 * Su**-0.265) / (1 + q * (Kt - 1))

    letters = []
    for reading in (0.95, 1, 1.05):
        limits = {
            "A": limit(900, 3 * reading, 0.77),
            "B": limit(600, 3 * reading, 0.65, polished=True),
            "C": limit(600, 1.77 * reading, 0.82),
        }
        letters += [letter for letter in limits if (limits[letter] > 118) == that_work]
    return letters


HONEST = {
    "16.1": [1 + 1.4 / (1 + 0.377 / 1.22), 1 + 0.76 * 1.4],
    "16.2": [1 / (76.3 / 190 + 115 / 570), 1 / (2.275 * (33.3 / 190 + 50 / 570))],
    "16.3": [1000 * (292 / 521) ** (1 / b) for b in (-0.155, -0.156)] + [cycles(292, 522, 178)],
    "16.4": remedies(that_work=True),
    "17.1": [1 / (115 / 210 + 110 / 700), 1.42],
    "17.2": [diameter(2.5, hypot(1220e3 / 200, 3450e3 / 450)), 49.9],
    "17.3": [1 / (74.5 / 130 + 57.9 / 469), 1.44],
    "17.4": [360 / sqrt(34.2**2 + 3 * 139**2), 360 / 243],
    "18.1": [2e6 * 0.216],
    "18.2": [180_000 / (100 * 94.1), 1.35 * 1800 / (80 * 1.59)],
    "18.3": [1 / (0.0102 + 0.0262), 1 / (1e4 / (2e6 * 0.789**3) + 5e5 / (5e6 * 1.31**5))],
}
WRONG = {
    "16.1": {
        "the constant for torsion": 1 + 1.4 / (1 + 0.286 / sqrt(1.5)),
        "Neuber's a in Peterson's formula": 1 + 1.4 / (1 + 0.377**2 / 1.5),
        "the diameter for the radius": 1 + 1.4 / (1 + 0.377 / sqrt(3)),
        "1 + q·Kt": 1 + 0.765 * 2.4,
    },
    "16.2": {
        "the whole width": 1 / (2.29 * (26.7 / 190 + 40 / 570)),
        "the whole width and Kt": 1 / (2.52 * (26.7 / 190 + 40 / 570)),
        "amplitude and mean swapped": 1 / (2.29 * (50 / 190 + 33.3 / 570)),
        "constant mean": 190 / 76.4 * (1 - 114.6 / 570),
        "Kt = 3": 1 / (2.7 * (33.3 / 190 + 50 / 570)),
    },
    "16.3": {
        "the 11th edition": cycles(292.1, 520.8, 177.6 * 0.759 / 0.828),
        "no size factor": cycles(292.1, 520.8, 177.6 / 0.879),
        "lesson 04's size factor": cycles(292.1, 520.8, 177.6 * 0.870 / 0.879),
        "a bar that does not rotate": cycles(292.1, 520.8, 177.6 * 0.977 / 0.879),
        "ln for log": 1000 * (292.1 / 520.8) ** (1 / -0.3586),
    },
    "16.4": remedies(that_work=False),
    "17.1": {
        "notch factors swapped": 1 / (95.1 / 210 + 133.3 / 700),
        "no Kfs": 1 / (115.4 / 210 + 78.4 / 700),
        "range for amplitude": 1 / (230.9 / 210 + 109.8 / 700),
        "Ssu beside von Mises": 1 / (115.4 / 210 + 109.8 / 469),
        "no √3, and Ssu": 1 / (115.4 / 210 + 63.4 / 469),
    },
    "17.2": {
        "the ellipse on Su": diameter(2.5, hypot(1216e3 / 200, 3446e3 / 650)),
        "Goodman": diameter(2.5, 1216e3 / 200 + 3446e3 / 650),
        "rev/s for rad/s": diameter(2.5, hypot(1216e3 / 200, 2 * pi * 3446e3 / 450)),
        "no 2 in A": diameter(2.5, hypot(608e3 / 200, 3446e3 / 450)),
    },
    "17.3": {
        "0.577 Su": 1 / (74.5 / 130 + 57.9 / 404),
        "the load factor again": 1 / (74.5 / 75 + 57.9 / 469),
        "no Kfs on the mean": 1 / (74.5 / 130 + 44.6 / 469),
    },
    "17.4": {"no notch": 360 / hypot(21.4, 185.2), "Su for Sy": 650 / 243.1, "a sum": 360 / 275},
    "18.1": [N * (90 / S) ** m for N in (2e6, 5e6) for S in (150, 110, 75, 70) for m in (3, 5, -3)][
        1:
    ]
    + [2e6 * (66.3 / 150) ** 3, 2e6 * (90 / (150 / (1 - 35 / 510))) ** 3],
    "18.2": [
        factor * force / (100 * allowed)
        for factor in (1.35, 1, 1 / 1.35, 1.35 ** (1 / 3))
        for force in (180e3, 250e3, 90e3, 160e3)
        for allowed in (127, 80, 58.9, 80 * 4**0.2)
    ][1:],
    "18.3": [
        1 / (0.0102 + medium + small)
        for medium in (0.0262, 0, 0.0447, 0.00567, 0.0142)
        for small in (0, 0.0399, 0.175)
    ][1:],
}
