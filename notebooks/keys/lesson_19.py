"""Keys to the exercises of lesson 19, and its practice problems."""

from dataclasses import replace
from math import log, pi, sqrt

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Draw, Key, Number, Question, rounded

from .lesson_14 import NO_FACTOR, draw_law, growth_steps, paris_constants

NO_RATIO = "You left out the stress ratio. A higher mean keeps the crack open."
WRONG_EXPONENT = "The exponent of 1 − R is 1 − γ, and not γ."
UPSIDE_DOWN = "A higher R makes the crack faster, so the life must be shorter."


def failure_stresses(width: float, length: float, Kc: float, Sy: float) -> tuple[float, float]:
    """The stresses at which a centre crack breaks a sheet, and yields it. Lengths are in mm."""
    F = float(fh.centre_crack(width)(length / 2))
    return Kc / (F * sqrt(pi * length / 2000)), Sy * (1 - length / width)


def strength_key(width: float, length: float, Kc: float, Sy: float) -> Number:
    fracture, yielding = failure_stresses(width, length, Kc, Sy)
    whole, _ = failure_stresses(2 * width, 2 * length, Kc, Sy)
    slips = {"For a centre crack, a is half the length from tip to tip.": whole}
    if fracture < yielding:
        slips["The net section would yield at that stress, but fracture comes first."] = yielding
        slips["F is above 1 in a sheet of finite width."] = Kc / sqrt(pi * length / 2000)
    else:
        slips["Fracture needs that stress, but the net section yields first."] = fracture
        slips["The net section is the width less the whole crack."] = (Sy + yielding) / 2
    return Number(min(fracture, yielding), "MPa", slips, tolerance=0.015)


def flights(peaks: list[float], count: list[float], Kc: float = 60, F: float = 1.12) -> float:
    """The life of the fitting in exercise 19.3."""
    law = fh.ParisLaw(C=1e-11, m=3)
    return float(
        fh.crack_growth_in_blocks(
            law, S_max=peaks, S_min=0, count=count, initial_size=0.002, Kc=Kc, F=F
        ).blocks
    )


PEAKS, COUNT = [300.0, 120, 60], [1.0, 40, 200]
mean_range = (300 + 40 * 120 + 200 * 60) / 241
block_range = ((300**3 + 40 * 120**3 + 200 * 60**3) / 241) ** (1 / 3)

KEYS: dict[str, Key] = {
    "19.1": Number(
        900_000 * 0.4 ** (0.58 * 3.24),
        "cycles",
        {
            NO_RATIO: 900_000,
            WRONG_EXPONENT: 900_000 * 0.4 ** (0.42 * 3.24),
            UPSIDE_DOWN: 900_000 / 0.4 ** (0.58 * 3.24),
            "The rate goes with the equivalent range to the power m.": 900_000 * 0.4**0.58,
            "Walker's law has 1 − R, where you put R.": 900_000 * 0.6 ** (0.58 * 3.24),
        },
    ),
    "19.2": strength_key(width=200, length=80, Kc=95, Sy=350),
    "19.3": Number(
        flights(PEAKS, COUNT),
        "flights",
        {
            "That is the life in cycles. A flight has 241 of them.": 241 * flights(PEAKS, COUNT),
            "You counted only the largest cycle. The others grow the crack too.": flights(
                [300], [1]
            ),
            "You averaged the ranges. Average their cubes.": flights(
                [mean_range], [241], Kc=60 * mean_range / 300
            ),
            "The highest peak breaks the part, and not the equivalent range.": flights(
                [block_range], [241]
            ),
            NO_FACTOR: flights(PEAKS, COUNT, F=1),
        },
        tolerance=0.02,
    ),
    "19.4": Number(
        log(10) / log(sqrt(20 / 5)),
        "",
        {
            "That is the slope against a. ΔK goes with the square root of a.": log(10) / log(4),
            "Each rate belongs to the mean size, not the first.": 2 * log(10) / log(19 / 4),
            "Each rate belongs to the mean size, not the last.": 2 * log(10) / log(21 / 6),
        },
    ),
}


def growth_under_a_mean(draw: Draw) -> Question:
    gamma = draw.choice([0.3, 0.35, 0.4, 0.6, 0.65, 0.7])
    law = replace(draw_law(draw), gamma=gamma)
    S_max, S_min = draw.between(220, 300, step=10), draw.between(90, 130, step=10)
    first, last = draw.between(2, 4, step=0.5), draw.between(9, 14, step=1)
    R, a_i, a_f = S_min / S_max, first / 1000, last / 1000
    grown = fh.crack_growth(law, S_max=S_max, S_min=S_min, initial_size=a_i, final_size=a_f, F=1.12)
    life, equivalent = grown.life.cycles, (S_max - S_min) / (1 - R) ** (1 - gamma)
    faster = (1 - R) ** -((1 - gamma) * law.m)
    slips = {
        NO_RATIO: life * faster,
        WRONG_EXPONENT: life * faster * (1 - R) ** (gamma * law.m),
        UPSIDE_DOWN: life * faster**2,
        "Walker's law corrects the range, and you put in the peak.": life * (1 - R) ** law.m,
        NO_FACTOR: life * 1.12**law.m,
    }
    return Question(
        f"A wide plate of a tough steel is cycled between {S_min} and {S_max} MPa. Tests at a "
        f"stress ratio of zero gave {paris_constants(law)}. Walker's exponent is "
        rf"$\gamma$ = {gamma:g}. How many cycles does an edge crack ($F$ = 1.12) take to grow from "
        f"{first:g} mm to {last} mm? It is above the threshold, and the plate does not fail first.",
        Number(life, "cycles", slips, tolerance=0.025),
        "Turn the cycle into an equivalent one from zero load, then integrate the Paris law.",
        [
            f"The range is {S_max - S_min} MPa, and $R = {S_min}/{S_max} = {R:.4g}$.",
            r"By Walker's law, the cycle acts like one from zero load, of range "
            rf"${S_max - S_min}/(1 - {R:.4g})^{{1 - {gamma:g}}} = {equivalent:.4g}$ MPa. Take that "
            r"as $\Delta S$.",
            *growth_steps(law, equivalent, a_i, a_f, float(life)),
        ],
    )


def residual_strength(draw: Draw) -> Question:
    width, Sy = draw.between(120, 240, step=20), draw.between(300, 480, step=10)
    length = round(width * draw.between(0.35, 0.6, step=0.05))
    per_toughness, yielding = failure_stresses(width, length, 1, Sy)
    Kc = round(draw.choice([0.6, 0.7, 0.8, 1.15, 1.25]) * yielding / per_toughness)
    key, F = strength_key(width, length, Kc, Sy), fh.centre_crack(width)(length / 2)
    return Question(
        f"A sheet {width} mm wide has a centre crack, {length} mm from tip to tip. Its toughness "
        f"is {Kc} MPa√m, and its yield strength {Sy} MPa. Take "
        r"$F = 1/\sqrt{\cos(\pi a/W)}$, with $W$ the whole width and the angle in radians. "
        "At what tensile stress on the whole section does the sheet fail, in MPa?",
        key,
        "It can break, or what is left of it can yield. Find the stress for each.",
        [
            rf"The half length is $a = {length / 2:g}$ mm, so $F = 1/\sqrt{{\cos(\pi \times "
            f"{length / 2:g}/{width})}} = {F:.4g}$.",
            rf"Fracture needs $S = K_c/(F\sqrt{{\pi a}}) = {Kc}/({F:.4g}\sqrt{{\pi \times "
            f"{length / 2000:g}}}) = {Kc * per_toughness:.4g}$ MPa.",
            rf"The net section yields at $S = {Sy}\,({width} - {length})/{width} = "
            f"{yielding:.4g}$ MPa.",
            f"The lower one decides: {rounded(key.answer)} MPa.",
        ],
    )


PRACTICE = [growth_under_a_mean, residual_strength]
