"""Keys to the exercises of lesson 02, and its practice problems."""

from math import log

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Choice, Draw, Key, Number, Question, rounded

from .lesson_01 import TOTAL_FOR_PLASTIC, made_up_steel
from .wording import cyclic_constants, stress_strain_equation, stress_trials

TWO_MISSING = "The 2 in front of Masing's bracket is missing."
PEAK_FOR_VALLEY = "That is the peak. Now come down the branch."
CHANGE_FOR_VALLEY = "That is the change of stress. Subtract it from the peak."
BRANCH_FROM_ZERO = "The branch starts at the peak, not at zero stress."
ELASTIC_RETURN = "The way back is not all elastic. Use Masing's branch."

rqc = fh.RambergOsgood(E=200_000, K=903, n=0.0905)
peak, change = rqc.stress(0.008), rqc.stress_range(0.008)


def coefficient(stress_1: float, strain_1: float, stress_2: float, strain_2: float) -> float:
    """K of the power law through two points."""
    return stress_2 / strain_2 ** (log(stress_2 / stress_1) / log(strain_2 / strain_1))


KEYS: dict[str, Key] = {
    "2.1": Number(
        rqc.strain_range(1080),
        "strain",
        {
            "That is the strain amplitude. The range is twice as large.": rqc.strain(540),
            "That is the elastic range alone. Add the plastic range.": 1080 / 200_000,
            "That is the plastic range alone. Add Δσ/E.": 2 * rqc.plastic_strain(540),
            TWO_MISSING: 1080 / 200_000 + rqc.plastic_strain(540),
            "You put the range into the cyclic curve, which takes amplitudes.": (
                1080 / 200_000 + (1080 / 903) ** (1 / 0.0905)
            ),
            "The stress range runs from −540 to +540: it is 1080 MPa.": rqc.strain_range(540),
        },
        tolerance=0.02,
    ),
    "2.2": Number(
        peak - change,
        "MPa",
        {
            PEAK_FOR_VALLEY: peak,
            CHANGE_FOR_VALLEY: change,
            BRANCH_FROM_ZERO: -change,
            "The strain changes by 0.008, not 0.016: it stops at zero.": -peak,
            ELASTIC_RETURN: peak - 200_000 * 0.008,
            TWO_MISSING: peak - fh.RambergOsgood(E=200_000, K=2 * 903, n=0.0905).stress(0.008),
            "The metal does not retrace its curve. It comes down a branch.": 0,
        },
    ),
    "2.3": Number(
        coefficient(350, 0.001, 500, 0.01),
        "MPa",
        {
            "You fitted the ranges. The cyclic curve links amplitudes.": (
                coefficient(700, 0.002, 1000, 0.02)
            ),
            TOTAL_FOR_PLASTIC: coefficient(350, 0.00275, 500, 0.0125),
            "Halve the strain ranges as well as the stress ranges.": (
                coefficient(350, 0.00375, 500, 0.0225)
            ),
            "Halve the plastic strain ranges too.": coefficient(350, 0.002, 500, 0.02),
            "That is n′. Go on to K′.": log(500 / 350) / log(10),
        },
        tolerance=0.015,
    ),
    "2.4": Choice(
        "B",
        {
            "A": "Steel A has the highest yield strength when new. Does it keep it under cycling?",
            "B": "Steel B is the first to yield when new, but has the narrowest stable loop.",
            "C": "Steel C has the largest K′, but n′ matters too. Work out the plastic term.",
        },
    ),
}


def width_of_a_loop(draw: Draw) -> Question:
    curve = made_up_steel(draw)
    E, K, n = curve.E, curve.K, curve.n
    amplitude = 5 * round(K * draw.between(0.0008, 0.002, step=0.0001) ** n / 5)
    mean = draw.between(20, 50, step=5)
    top, bottom, height = mean + amplitude, mean - amplitude, 2 * amplitude
    elastic, plastic = height / E, 2 * curve.plastic_strain(amplitude)
    slips = {
        "That is the strain amplitude. The range is twice as large.": (elastic + plastic) / 2,
        "That is the elastic range alone. Add the plastic range.": elastic,
        "That is the plastic range alone. Add Δσ/E.": plastic,
        TWO_MISSING: elastic + plastic / 2,
        "The peak is not the amplitude: this loop has a mean.": curve.strain_range(2 * top),
        "You put the range into the cyclic curve, which takes amplitudes.": (
            elastic + (height / K) ** (1 / n)
        ),
    }
    return Question(
        f"A steel has {cyclic_constants(curve)}. Under strain control, its stable loop runs from "
        f"{rounded(bottom)} to {top} MPa. What is the total strain range? Give it as a fraction.",
        Number(elastic + plastic, "strain", slips, tolerance=0.02),
        "A branch of a loop is the cyclic curve doubled. It links the two ranges.",
        [
            rf"The stress range is $\Delta\sigma = {top} - ({bottom}) = {height}$ MPa.",
            rf"The elastic range is $\Delta\sigma/E = {height}/{E:g} = {elastic:.4g}$.",
            r"By Masing's rule, the plastic range is $2\,[\Delta\sigma/(2K')]^{1/n'} = "
            rf"2\,({height}/{2 * K:g})^{{1/{n}}} = {plastic:.4g}$.",
            f"Their sum is {rounded(elastic + plastic)}.",
        ],
    )


def stress_after_a_reversal(draw: Draw) -> Question:
    curve = made_up_steel(draw)
    out = draw.between(0.01, 0.015, step=0.001)
    back = draw.choice([-0.003, -0.002, -0.001, 0.001, 0.002])
    travel = out - back
    top, drop = curve.stress(out), curve.stress_range(travel)
    slips = {
        PEAK_FOR_VALLEY: top,
        CHANGE_FOR_VALLEY: drop,
        BRANCH_FROM_ZERO: -drop,
        ELASTIC_RETURN: top - curve.E * travel,
        "You came down the cyclic curve. A branch is twice its size.": top - curve.stress(travel),
        "The strain does not fully reverse, so neither does the stress.": -top,
    }
    return Question(
        f"A steel has {cyclic_constants(curve)}, and is already cyclically stable. From zero "
        f"stress and strain, it is pulled to a strain of {out}, then pushed back to a strain of "
        f"{rounded(back)}. What is the stress now, in MPa, with its sign?",
        Number(top - drop, "MPa", slips, tolerance=0.015),
        "Find the peak on the cyclic curve. Then go down a branch, measured from that peak.",
        [
            f"The pull follows the cyclic curve, {stress_strain_equation(curve)}. "
            + stress_trials(curve, out),
            f"On the way back the strain changes by {travel:g}. A branch is the curve doubled, so "
            f"solve the same equation at half of that. {stress_trials(curve, travel / 2)}",
            f"Double it: the stress changes by {drop:.1f} MPa.",
            f"Subtract that from the peak: ${top:.1f} - {drop:.1f}$ = {rounded(top - drop)} MPa.",
        ],
    )


PRACTICE = [width_of_a_loop, stress_after_a_reversal]
