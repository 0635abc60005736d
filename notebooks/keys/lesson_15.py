"""Keys to the exercises of lesson 15."""

from math import pi

import numpy as np

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Choice, Key, Number, Selection

area = pi * 8**2 / 4
stress_step, strain_step = (7540 - 2510) / area, (0.0485 - 0.0130) / 25

tests = fh.read_table(fh.data_file("synthetic_strain_life.txt")).drop_missing("Stress amplitude")
cycles, strain = tests["Cycles to failure"], tests.convert("Strain amplitude", "fraction")
plastic = strain - tests["Stress amplitude"] / 200_000


def intercept(life: np.ndarray, amplitude: np.ndarray) -> float:
    return 10 ** np.polyfit(np.log10(life), np.log10(amplitude), 1)[1]


KEYS: dict[str, Key] = {
    "15.1": Number(
        stress_step / strain_step,
        "MPa",
        {
            "That is E in GPa, or the load is still in kN.": stress_step / strain_step / 1000,
            "Divide the extension by the gauge length.": stress_step / strain_step / 25,
            "8 mm is the diameter, not the radius.": stress_step / strain_step / 4,
            "One reading alone includes the offset. Take the slope between the two.": (
                7540 / area / (0.0485 / 25)
            ),
        },
    ),
    "15.2": Number(
        intercept(2 * cycles, plastic),
        slips={
            "The file counts cycles, and you gave them as reversals.": intercept(cycles, plastic),
            "That line is through the total strain. εf′ belongs to the plastic strain.": (
                intercept(2 * cycles, strain)
            ),
            "A cut-off left out the longest test. That can be wise, but here fit all seven.": (
                intercept(2 * cycles[:-1], plastic[:-1])
            ),
        },
        tolerance=0.02,
    ),
    "15.3": Choice(
        "B",
        {
            "A": "The load was still rising when the test stopped. Is 412 MPa its peak?",
            "B": "The yield strength needs only the first 0.4 % or so, which was measured.",
            "C": "K and n describe hardening. How much of it was measured past the plateau?",
        },
    ),
    "15.4": Selection(
        "BC",
        {
            "A": "Does the force in the bar depend on where its stretch is measured?",
            "B": "The grips and the frame stretch too. What does that do to the first slope?",
            "C": "Work out how much of the crosshead's travel is not the specimen's.",
            "D": "The area was measured before the test, with a micrometer.",
        },
    ),
}
