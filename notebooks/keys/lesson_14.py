"""Keys to the exercises of lesson 14, and its practice problems."""

from math import log, pi, sqrt

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    AMPLITUDE_FOR_RANGE,
    Choice,
    Draw,
    Key,
    Number,
    Question,
    rounded,
    textbook,
)

RANGE_FOR_PEAK = "You found the critical size from the range. A part breaks at the peak stress."
PEAK_FOR_RANGE = "You grew the crack with the peak stress. ΔK goes with the range."
NO_FACTOR = "You left out the geometry factor F."
IN_METRES = "That is in metres, and the question asks for millimetres."

critical = fh.critical_size(160, Kc=30, F=1.12)
threshold_range = 5 / sqrt(pi * 0.003)


def interval(S_max: float = 240, S_min: float = 60, F: float = 1.12) -> float:
    """Half the window of the tie bar in exercise 14.3."""
    law = fh.ParisLaw(C=1.5e-10, m=2)
    window = fh.crack_growth(law, S_max=S_max, S_min=S_min, initial_size=0.002, Kc=60, F=F)
    return float(window.life.cycles / 2)


KEYS: dict[str, Key] = {
    "14.1": Number(
        1000 * critical,
        "mm",
        {
            IN_METRES: critical,
            RANGE_FOR_PEAK: 1000 * fh.critical_size(120, Kc=30, F=1.12),
            NO_FACTOR: 1000 * fh.critical_size(160, Kc=30, F=1),
        },
    ),
    "14.2": Number(
        threshold_range,
        "MPa",
        {
            "For a central crack, a is half the length from tip to tip.": 5 / sqrt(pi * 0.006),
            "You put in millimetres. With K in MPa√m, a is in metres.": 5 / sqrt(pi * 3),
            "That is the amplitude. ΔK goes with the range.": threshold_range / 2,
            "1.12 is for an edge crack. A central crack has F = 1.": threshold_range / 1.12,
        },
    ),
    # With "cycles" as the unit, the whole window would be taken for a life in reversals.
    "14.3": Number(
        interval(),
        "cycles between inspections",
        {
            "That is the whole window. Two inspections must fall inside it.": 2 * interval(),
            AMPLITUDE_FOR_RANGE: interval(S_min=150),
            PEAK_FOR_RANGE: interval(S_min=0),
            RANGE_FOR_PEAK: interval(S_max=180, S_min=0),
            NO_FACTOR: interval(F=1),
            "The integral is a natural logarithm, ln, and not one to base 10.": interval()
            / log(10),
        },
        tolerance=0.02,
    ),
    "14.4": Choice(
        "C",
        {
            "A": "Toughness adds cycles only at the end, when the crack is at its fastest.",
            "B": "That helps a good deal, but one change helps more. Compute all three.",
            "C": "The rate goes with the cube of the stress, at every crack size.",
        },
    ),
}


def draw_law(draw: Draw) -> fh.ParisLaw:
    """A steel's constants: 4e-8 to 9e-8 m/cycle at a ΔK of 20 MPa√m."""
    m = draw.choice([2.8, 3, 3.2, 3.4])
    return fh.ParisLaw(textbook(draw.between(4, 9, step=0.5) * 1e-8 / 20**m, 2), m)


def _coefficient(law: fh.ParisLaw) -> str:
    digits, power = f"{law.C:.1e}".split("e")
    return rf"{digits} \times 10^{{{int(power)}}}"


def paris_constants(law: fh.ParisLaw) -> str:
    return (
        rf"$C$ = ${_coefficient(law)}$ and $m$ = {law.m:g}, with $da/dN$ in m/cycle and "
        r"$\Delta K$ in MPa√m"
    )


def growth_steps(
    law: fh.ParisLaw, stress_range: float, a_i: float, a_f: float, life: float
) -> list[str]:
    """The integral of the Paris law for an edge crack."""
    p, delta_K_per_root_a = 1 - law.m / 2, 1.12 * stress_range * sqrt(pi)
    return [
        r"The Paris law integrates to $N = (a_f^p - a_i^p)/[p\,C\,(F\,\Delta S\sqrt{\pi})^m]$, "
        f"with $p = 1 - m/2 = {p:.3g}$.",
        f"With the sizes in metres, $a_f^p = {a_f:.4g}^{{{p:.3g}}} = {a_f**p:.4g}$ and $a_i^p = "
        rf"{a_i:g}^{{{p:.3g}}} = {a_i**p:.4g}$. Also, $F\,\Delta S\sqrt{{\pi}} = 1.12 \times "
        rf"{stress_range:.4g}\sqrt{{\pi}} = {delta_K_per_root_a:.4g}$ MPa.",
        rf"So $N = ({a_f**p:.4g} - {a_i**p:.4g})/({p:.3g} \times {_coefficient(law)} \times "
        f"{delta_K_per_root_a:.4g}^{{{law.m:g}}})$ = {rounded(life)} cycles.",
    ]


def cycles_to_fracture(draw: Draw) -> Question:
    law, Kc = draw_law(draw), draw.between(50, 70, step=5)
    S_max, S_min = draw.between(200, 280, step=10), draw.between(50, 80, step=10)
    depth = draw.between(1.5, 3, step=0.5)
    a_f = fh.critical_size(S_max, Kc=Kc, F=1.12)

    def life(high: float = S_max, low: float = S_min, F: float = 1.12) -> float:
        grown = fh.crack_growth(law, S_max=high, S_min=low, initial_size=depth / 1000, Kc=Kc, F=F)
        return float(grown.life.cycles)

    slips = {
        AMPLITUDE_FOR_RANGE: life(low=(S_max + S_min) / 2),
        PEAK_FOR_RANGE: life(low=0),
        RANGE_FOR_PEAK: life(high=S_max - S_min, low=0),
        NO_FACTOR: life(F=1),
    }
    return Question(
        f"A wide steel plate has an edge crack {depth:g} mm deep ($F$ = 1.12), and is cycled "
        f"between {S_min} and {S_max} MPa. At this stress ratio the steel has "
        f"{paris_constants(law)}. Its toughness is {Kc} MPa√m, and the crack is above the "
        "threshold. After how many cycles does the plate break?",
        Number(life(), "cycles", slips, tolerance=0.025),
        "The peak stress gives the critical size. The range drives the growth up to it.",
        [
            r"The plate breaks when the peak $K$ reaches the toughness, at $a_f = "
            rf"[K_c/(F S_{{\max}})]^2/\pi = [{Kc}/(1.12 \times {S_max})]^2/\pi = {a_f:.4g}$ m.",
            rf"The range is $\Delta S = {S_max} - {S_min} = {S_max - S_min}$ MPa.",
            *growth_steps(law, S_max - S_min, depth / 1000, float(a_f), life()),
        ],
    )


def longest_crack(draw: Draw) -> Question:
    mean, amplitude = draw.between(90, 160, step=5), draw.between(25, 40, step=5)
    Kc, factor = draw.between(24, 40, step=1), draw.choice([1.25, 1.5, 1.75])
    peak = mean + amplitude

    def length(stress: float) -> float:
        return 2000 * (Kc / (factor * stress)) ** 2 / pi

    slips = {
        "That is a, half the length. The question asks from tip to tip.": length(peak) / 2,
        RANGE_FOR_PEAK: length(2 * amplitude),
        "You used the mean stress. A part breaks at the peak.": length(mean),
        "You left out the safety factor.": length(peak) * factor**2,
        "The safety factor is on K, so it acts on the size squared.": length(peak) * factor,
        IN_METRES: length(peak) / 1000,
    }
    return Question(
        f"A wide aluminium panel carries a mean stress of {mean} MPa and an amplitude of "
        f"{amplitude} MPa. Its toughness is {Kc} MPa√m, with a safety factor of {factor:g} to be "
        "kept on the stress intensity. What is the longest central crack ($F$ = 1) that can be "
        "allowed, in mm from tip to tip?",
        Number(length(peak), "mm", slips, tolerance=0.015),
        "Set the largest $K$ of the cycle equal to the allowed one. What is $a$, for this crack?",
        [
            f"The peak stress is ${mean} + {amplitude} = {peak}$ MPa.",
            f"The allowed $K$ is ${Kc}/{factor:g} = {Kc / factor:.4g}$ MPa√m.",
            rf"Since $K = F\,S\sqrt{{\pi a}}$, the size is $a = ({Kc / factor:.4g}/{peak})^2/\pi = "
            f"{length(peak) / 2000:.4g}$ m.",
            f"That is half the length, so the crack may be {rounded(length(peak))} mm long.",
        ],
    )


PRACTICE = [cycles_to_fracture, longest_crack]
