"""Keys to the exercises of lesson 01, and its practice problems."""

from math import log

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Draw, Key, Number, Question, Selection, rounded, textbook

from .wording import modulus, stress_strain_equation, stress_trials

TOTAL_FOR_PLASTIC = "You used the total strains. The straight line needs the plastic ones."
SLOPE_UPSIDE_DOWN = "That is 1/n. Stress goes on the vertical axis."

aluminium = fh.RambergOsgood(E=71_000, K=600.9, n=0.04937)
peak = aluminium.stress(0.03)
two_point_n = log(620 / 480) / log((0.0531 - 620 / 200_000) / (0.0074 - 480 / 200_000))

KEYS: dict[str, Key] = {
    "1.1": Number(
        aluminium.strain(480),
        "strain",
        {
            "That is the elastic part alone. Add the plastic part.": 480 / 71_000,
            "That is the plastic part alone. Add σ/E.": aluminium.plastic_strain(480),
            "The exponent on σ/K is 1/n, not n.": 480 / 71_000 + (480 / 600.9) ** 0.04937,
        },
        tolerance=0.02,
    ),
    "1.2": Number(
        0.03 - peak / 71_000,
        "strain",
        {
            "That is the part that springs back. How much stays?": peak / 71_000,
            "That is the strain under load. Some of it springs back.": 0.03,
            "The bar unloads from its peak stress, not from its yield stress.": (
                0.03 - aluminium.yield_stress / 71_000
            ),
            "The power law takes the plastic strain, and you gave it the total.": (
                0.03 - 600.9 * 0.03**0.04937 / 71_000
            ),
            "485 MPa was the stress at a strain of 0.02. Find the one at 0.03.": (
                0.03 - aluminium.stress(0.02) / 71_000
            ),
        },
        tolerance=0.0025,  # the peak stress changes the answer so little that 1 % passes any peak
    ),
    "1.3": Number(
        two_point_n,
        slips={
            TOTAL_FOR_PLASTIC: log(620 / 480) / log(0.0531 / 0.0074),
            SLOPE_UPSIDE_DOWN: 1 / two_point_n,
        },
        tolerance=0.015,
    ),
    "1.4": Selection(
        "BCD",
        {
            "A": "Work out the plastic strain of reading A. Does it have a logarithm?",
            "B": "Work out the plastic strain of reading B. Has it yielded?",
            "C": "Reading C is past yield, and the load is still rising. Why leave it out?",
            "D": "Reading D is still short of the ultimate strength. Is there a neck yet?",
            "E": "The load has fallen at reading E. What has happened to the shape of the bar?",
        },
    ),
}


def made_up_steel(draw: Draw, lowest_n: float = 0.12) -> fh.RambergOsgood:
    """A curve with round constants, which yields between 350 and 600 MPa."""
    n = draw.between(lowest_n, 0.2, step=0.01)
    K = textbook(draw.between(350, 600, step=10) / 0.002**n)
    return fh.RambergOsgood(E=draw.choice([200_000, 205_000, 207_000]), K=K, n=n)


def stress_from_strain(draw: Draw) -> Question:
    curve, percent = made_up_steel(draw), draw.between(0.45, 0.8, step=0.05)
    E, K, n, strain = curve.E, curve.K, curve.n, percent / 100
    slips = {
        "That is Hooke's law. The metal has yielded.": E * strain,
        "The power law takes the plastic strain, and you gave it the total.": K * strain**n,
    }
    return Question(
        f"A steel has {modulus(E)}, a strength coefficient $K$ = {K:g} MPa and a "
        f"strain-hardening exponent $n$ = {n}. A new bar is pulled once, to a total true strain "
        f"of {percent} %. What is its true stress, in MPa?",
        Number(curve.stress(strain), "MPa", slips),
        "The strain is an elastic part plus a plastic part. Guess a stress, add them, and adjust.",
        [
            f"With $E$ in MPa, the Ramberg-Osgood curve is {stress_strain_equation(curve)}. As a "
            f"fraction, the strain is {strain:g}.",
            rf"Either term alone would need too much stress: $E\varepsilon$ = {E * strain:.0f} "
            rf"MPa, and $K\varepsilon^n$ = {K * strain**n:.0f} MPa. Look below the smaller.",
            stress_trials(curve, strain),
        ],
    )


def exponent_from_engineering_values(draw: Draw) -> Question:
    curve = made_up_steel(draw, lowest_n=0.14)  # necks at a strain of n, after both readings
    e1, e2 = draw.between(0.006, 0.01, step=0.001), draw.between(0.08, 0.12, step=0.01)
    S1, S2 = (round(float(curve.stress(log(1 + e)) / (1 + e))) for e in (e1, e2))
    E, true1, true2 = curve.E, S1 * (1 + e1), S2 * (1 + e2)
    plastic1, plastic2 = log(1 + e1) - true1 / E, log(1 + e2) - true2 / E
    n = log(true2 / true1) / log(plastic2 / plastic1)
    slips = {
        "Those are engineering values. Convert them to true ones first.": (
            log(S2 / S1) / log((e2 - S2 / E) / (e1 - S1 / E))
        ),
        TOTAL_FOR_PLASTIC: log(true2 / true1) / log(log(1 + e2) / log(1 + e1)),
        SLOPE_UPSIDE_DOWN: 1 / n,
    }
    return Question(
        f"In a tension test, a steel with {modulus(E)} shows an engineering stress of "
        f"{S1} MPa at an engineering strain of {e1}, and {S2} MPa at {e2}. Both readings are "
        "before necking. Find its strain-hardening exponent $n$.",
        Number(n, slips=slips, tolerance=0.03),
        "The exponent is the slope of log true stress against log true plastic strain.",
        [
            rf"The true stresses, $\sigma = S(1 + e)$, are {true1:.1f} and {true2:.1f} MPa.",
            rf"The true strains, $\varepsilon = \ln(1 + e)$, are {log(1 + e1):.4g} and "
            f"{log(1 + e2):.4g}.",
            rf"Subtract $\sigma/E$, with $E$ in MPa. The plastic strains are {plastic1:.4g} and "
            f"{plastic2:.4g}.",
            rf"The slope is $n = \log({true2:.1f}/{true1:.1f})/\log({plastic2:.4g}/{plastic1:.4g})$"
            f" = {rounded(n)}.",
        ],
    )


PRACTICE = [stress_from_strain, exponent_from_engineering_values]
