"""Keys to the exercises of lesson 09, and its practice problems."""

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    AMPLITUDE_FOR_RANGE,
    RANGE_FOR_AMPLITUDE,
    Draw,
    Key,
    Number,
    Question,
    Selection,
    rounded,
    textbook,
)

from .lesson_08 import drawn_steel
from .wording import life_trials, strain_life_step

CYCLES_IN_THE_EQUATION = "You put cycles into the equation. It takes reversals, two to a cycle."
TWO_SLIPS = "Two slips: halve the range to get the amplitude, and give cycles, not reversals."

cyclic = fh.RambergOsgood(E=30_000, K=137, n=0.22)
steel = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)
plastic = cyclic.plastic_strain(cyclic.stress(0.003))

KEYS: dict[str, Key] = {
    "9.1": Number(
        steel.strain_amplitude(cycles=50_000),
        "strain",
        {
            CYCLES_IN_THE_EQUATION: steel.strain_amplitude(reversals=50_000),
            "That is the elastic part alone.": steel.elastic_amplitude(cycles=50_000),
            "That is the plastic part alone.": steel.plastic_amplitude(cycles=50_000),
        },
    ),
    "9.2": Number(
        steel.life(0.0025).cycles,
        "cycles",
        {
            RANGE_FOR_AMPLITUDE: steel.life(0.005).cycles,
            TWO_SLIPS: steel.life(0.005).reversals,
            "You used the plastic term alone. Here the elastic term is as large.": (
                (0.0025 / 0.95) ** (1 / -0.64) / 2
            ),
        },
        tolerance=0.04,
    ),
    "9.3": Number(
        2 * plastic,
        "strain",
        {
            AMPLITUDE_FOR_RANGE: plastic,
            "That is the total strain range. Take the elastic range away.": 0.006,
            "That is the elastic strain range. The plastic range is what remains.": 0.006
            - 2 * plastic,
            "That comes from the strain-life curve. Use the given K′ and n′.": (
                2 * steel.plastic_amplitude(reversals=steel.life(0.003).reversals)
            ),
        },
        tolerance=0.015,
    ),
    "9.4": Selection(
        "CE",
        {
            "A": "In A, only the elastic term grows. Do the two terms add up to 0.008?",
            "B": "In B, the plastic term grows by half. Do the two terms add up to 0.008?",
            "C": "Compare C with the amplitude that part (f) found for 10,000 reversals.",
            "D": "D is close. Work out both terms for the stronger steel at 10,000 reversals.",
            "E": "Which term is the larger at 10,000 reversals? Work out both for E.",
        },
    ),
}


def strain_for_a_life(draw: Draw) -> Question:
    metal, constants = drawn_steel(draw)
    cycles = draw.choice([500, 1000, 2000, 5000, 10_000, 20_000, 50_000])
    elastic_part = metal.elastic_amplitude(cycles=cycles)
    plastic_part = metal.plastic_amplitude(cycles=cycles)
    slips = {
        CYCLES_IN_THE_EQUATION: metal.strain_amplitude(reversals=cycles),
        "That is the elastic part alone.": elastic_part,
        "That is the plastic part alone.": plastic_part,
        "That is the range. The amplitude is half of it.": 2 * (elastic_part + plastic_part),
    }
    return Question(
        f"{constants} What fully reversed strain amplitude gives it a life of {rounded(cycles)} "
        "cycles? Give it as a fraction.",
        Number(elastic_part + plastic_part, "strain", slips),
        "Turn the life into reversals, and add the two terms of the strain-life curve.",
        [
            strain_life_step(metal),
            f"The life is {rounded(2 * cycles)} reversals. There the elastic term is "
            f"{elastic_part:.6f}, and the plastic term {plastic_part:.6f}.",
            f"Their sum is {rounded(elastic_part + plastic_part)}.",
        ],
    )


def life_from_a_gauge(draw: Draw) -> Question:
    metal, constants = drawn_steel(draw)
    # Past the transition: before it, the plastic term's reversals can pass for the cycles wanted.
    near = metal.transition.reversals * draw.between(1, 4, step=0.1)
    range_in_per_cent = textbook(200 * metal.strain_amplitude(reversals=near), 2)
    amplitude = range_in_per_cent / 200
    life = metal.life(amplitude)
    slips = {
        RANGE_FOR_AMPLITUDE: metal.life(2 * amplitude).cycles,
        TWO_SLIPS: metal.life(2 * amplitude).reversals,
        "You used the plastic term alone.": (amplitude / metal.epsilon_f) ** (1 / metal.c) / 2,
    }
    return Question(
        f"{constants} At the worst spot of a part made of it, a gauge shows a fully reversed "
        f"strain with a range of {range_in_per_cent} %. How many cycles does the part last?",
        Number(life.cycles, "cycles", slips, tolerance=0.04),
        "Halve the range. Then try lives in the strain-life curve until it gives that amplitude.",
        [
            f"The amplitude is half of the range: {rounded(amplitude)}, as a fraction.",
            strain_life_step(metal),
            life_trials("strain amplitude", metal.strain_amplitude, float(life.reversals)),
            f"Halve them: {rounded(life.cycles)} cycles.",
        ],
    )


PRACTICE = [strain_for_a_life, life_from_a_gauge]
