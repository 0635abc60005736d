"""Keys to the exercises of lesson 18, and its practice problems."""

from collections.abc import Sequence

import numpy as np

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    AMPLITUDE_FOR_RANGE,
    Choice,
    Draw,
    Key,
    Number,
    Question,
    rounded,
)

TENSION_ONLY = "You left out the compressive part. At a weld, the whole range counts."
AT_FIVE_MILLION = "The category is the range at two million cycles. The limit is at five million."


def on_first_slope(category: float, stress_range: float) -> float:
    return 2e6 * (category / stress_range) ** 3


def spectrum_key(category: float, ranges: Sequence[float], counts: Sequence[float]) -> Number:
    """The years of a detail with one range on each part of its curve, largest first."""
    curve = fh.WeldCurve(category)
    _, medium, small = ranges
    first, second, never = np.ravel(curve.life(stress_range=ranges, variable_amplitude=True).cycles)

    def years(*lives: float) -> float:
        return float(1 / sum(n / life for n, life in zip(counts, lives, strict=True)))

    slips = {
        "You dropped the cycles below the limit. Once some are above it, they count.": years(
            first, never, never
        ),
        "Below the limit the slope is 5, and no longer 3.": years(
            first, on_first_slope(category, medium), never
        ),
        "The smallest range is below the cut-off, and does no damage.": years(
            first, second, 5e6 * (curve.fatigue_limit / small) ** 5
        ),
        "The second slope starts from the limit, and not from the category.": years(
            first, 5e6 * (category / medium) ** 5, never
        ),
        "That is the damage of one year. The life is its inverse.": 1 / years(first, second, never),
    }
    return Number(years(first, second, never), "years", slips, tolerance=0.025)


thickness = 1.35 * 180_000 / (100 * fh.WeldCurve(80).stress_range(cycles=500_000))

KEYS: dict[str, Key] = {
    "18.1": Number(
        fh.WeldCurve(90).life(stress_range=150).cycles,
        "cycles",
        {
            AMPLITUDE_FOR_RANGE: on_first_slope(90, 75),
            TENSION_ONLY: on_first_slope(90, 110),
            "The range is 110 − (−40). Mind the sign.": on_first_slope(90, 70),
            AT_FIVE_MILLION: 2.5 * on_first_slope(90, 150),
            "Above the limit the slope is 3.": 2e6 * (90 / 150) ** 5,
        },
    ),
    "18.2": Number(
        thickness,
        "mm",
        {
            AMPLITUDE_FOR_RANGE: thickness / 2,
            "You used the peak force. Only the range counts.": thickness * 250 / 180,
            "You left out the safety factor.": thickness / 1.35,
            "The safety factor is on the stress, and not on the life.": thickness / 1.35 ** (2 / 3),
            "The factor must lower the allowed range, so divide by it.": thickness / 1.35**2,
            "The category is for two million cycles. This tie needs fewer.": 1.35 * 1800 / 80,
        },
    ),
    "18.3": spectrum_key(71, [90, 40, 25], [1e4, 5e5, 8e6]),
    "18.4": Choice(
        "C",
        {
            "A": "The life is crack growth, and a stronger steel does not slow a crack.",
            "B": "That helps, but one change helps more. Compare the two ratios.",
            "C": "The category rises by 27 %, and its cube doubles the life.",
            "D": "The range is still 100 MPa, and residual tension keeps the crack open.",
        },
    ),
}


def life_of_a_detail(draw: Draw) -> Question:
    category, Sy = draw.choice([50, 56, 63, 71, 80, 90]), draw.choice([275, 355, 460])
    width, thick = draw.between(100, 160, step=10), draw.between(10, 20, step=2)
    area = width * thick
    pull = 5 * round(draw.between(95, 140, step=5) * area / 5000)
    push = 5 * round(draw.between(35, 55, step=5) * area / 5000)
    stress_range = 1000 * (pull + push) / area
    curve = fh.WeldCurve(category)
    life = curve.life(stress_range=stress_range).cycles
    slips = {
        AMPLITUDE_FOR_RANGE: 8 * life,
        TENSION_ONLY: on_first_slope(category, 1000 * pull / area),
        "The range runs from the push to the pull. Mind the sign.": on_first_slope(
            category, 1000 * (pull - push) / area
        ),
        AT_FIVE_MILLION: 2.5 * life,
    }
    return Question(
        f"A flat steel bar, {width} mm by {thick} mm, has a yield strength of {Sy} MPa. It has an "
        f"attachment, left as welded, of category {category} (the range in MPa at two million "
        "cycles, on a line of slope three that turns flat at five million). Its load is cycled "
        f"between {push} kN in compression and {pull} kN in tension, and it cannot buckle. How "
        "many cycles does it last?",
        Number(life, "cycles", slips, tolerance=0.02),
        "Find the nominal stress range. How much of it counts, at a weld?",
        [
            f"At a weld the whole range counts: ${pull} + {push} = {pull + push}$ kN. "
            "The mean and the yield strength play no part.",
            rf"The stress range is ${1000 * (pull + push)}/({width} \times {thick}) = "
            f"{stress_range:.4g}$ MPa. That is above the fatigue limit, "
            rf"${category}\,(2/5)^{{1/3}} = {curve.fatigue_limit:.4g}$ MPa.",
            rf"The life is $N = 2 \times 10^6\,({category}/{stress_range:.4g})^3$ = "
            f"{rounded(life)} cycles.",
        ],
    )


def years_under_a_spectrum(draw: Draw) -> Question:
    category = draw.choice([56, 63, 71, 80, 90, 100, 112])
    shares = [(1.1, 1.4), (0.5, 0.6), (0.3, 0.36)]  # of the category: one on each part of the curve
    ranges = [round(category * draw.between(low, high, step=0.02)) for low, high in shares]
    bounds = [(5_000, 15_000), (400_000, 900_000), (5_000_000, 9_000_000)]
    counts = [draw.between(low, high, step=low // 5) for low, high in bounds]
    curve, key = fh.WeldCurve(category), spectrum_key(category, ranges, counts)
    first, second, _ = np.ravel(curve.life(stress_range=ranges, variable_amplitude=True).cycles)
    spectrum = [f"{rounded(n)} cycles of {S} MPa" for n, S in zip(counts, ranges, strict=True)]
    limit = f"{curve.fatigue_limit:.4g}"
    return Question(
        f"Each year, a welded detail of category {category} sees these stress ranges: "
        f"{spectrum[0]}, {spectrum[1]} and {spectrum[2]}. The category is the range in MPa at two "
        "million cycles, on a line of slope three. From five million the line has slope five, up "
        "to a cut-off at a hundred million. How many years does the detail last?",
        key,
        "Find the ranges at the bend and at the cut-off. Then add up $n/N$ for one year.",
        [
            rf"The line bends at the limit, ${category}\,(2/5)^{{1/3}} = {limit}$ MPa. The cut-off "
            rf"is ${limit}\,(5/100)^{{1/5}} = {curve.cutoff:.4g}$ MPa, so {ranges[2]} MPa does no "
            "damage.",
            rf"Above the limit, $N = 2 \times 10^6\,({category}/{ranges[0]})^3 = "
            rf"{first / 1e6:.4g} \times 10^6$ cycles.",
            rf"Below it, $N = 5 \times 10^6\,({limit}/{ranges[1]})^5 = {second / 1e6:.4g} \times "
            "10^6$ cycles.",
            rf"By Miner's rule, a year's damage is $\sum n/N = {counts[0] / first:.4g} + "
            f"{counts[1] / second:.4g} = {1 / key.answer:.4g}$.",
            f"The life is $1/{1 / key.answer:.4g}$ = {rounded(key.answer)} years.",
        ],
    )


PRACTICE = [life_of_a_detail, years_under_a_spectrum]
