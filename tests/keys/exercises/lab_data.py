"""A student's own test data."""

import numpy as np

STRAIN = np.array([1.5, 1, 0.8, 0.45, 0.35, 0.28, 0.22]) / 100
STRESS = np.array([582, 535, 512, 447, 415, 385, 351])
CYCLES = np.array([282, 512, 864, 3730, 8680, 18_200, 63_400])
PLASTIC = STRAIN - STRESS / 200_000


def coefficient(life, strain, base=10):
    return base ** np.polyfit(np.log10(life), np.log10(strain), 1)[1]


HONEST = {
    "15.1": [100 / 0.00142],
    "15.2": [coefficient(2 * CYCLES, [float(f"{strain:.3g}") for strain in PLASTIC])],
    "15.3": ["B"],
    "15.4": ["CB"],
}
WRONG = {
    "15.1": [7540 / 50.3 / 0.00194, 2510 / 50.3 / 0.00052, 100 / 0.0355, 5030 / 64 / 0.00142, 70.5],
    "15.2": [
        coefficient(CYCLES, PLASTIC),
        coefficient(CYCLES / 2, PLASTIC),
        coefficient(2 * CYCLES, STRAIN),
        coefficient(CYCLES, STRAIN),
        coefficient(2 * CYCLES, 2 * PLASTIC),
        coefficient(CYCLES, 2 * PLASTIC),
        coefficient(2 * CYCLES, PLASTIC, base=np.e),
        0.4,
    ],
    "15.3": ["A", "C"],
    "15.4": ["B", "C", "ABC", "AD"],
}
