"""Keys to the exercises of lesson 08, and its practice problems."""

from math import log, log10

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Draw, Key, Number, Question, Selection, rounded, textbook

from .wording import life_constants, modulus

two_point_c = log((0.004 - 420 / 200_000) / (0.02 - 600 / 200_000)) / log(16_000 / 400)


def estimated_amplitude(
    sigma_f: float = 620 + 345, epsilon_f: float = log(1 / 0.4), reversals: float = 1e5
) -> float:
    return float(
        fh.StrainLife(205_000, sigma_f, -0.085, epsilon_f, -0.6).strain_amplitude(
            reversals=reversals
        )
    )


KEYS: dict[str, Key] = {
    "8.1": Number(fh.material("Man-Ten").strain_life.transition.cycles, "cycles", tolerance=0.04),
    "8.2": Number(
        two_point_c,
        slips={
            "You used the total strains. The Coffin-Manson line needs the plastic ones.": (
                log(0.004 / 0.02) / log(16_000 / 400)
            ),
            "That is b, the slope of the elastic line.": log(420 / 600) / log(16_000 / 400),
            "That is 1/c. Life goes on the horizontal axis.": 1 / two_point_c,
            "That is the usual estimate. Work c out from the two tests, to three digits.": -0.6,
        },
        tolerance=0.008,
    ),
    "8.3": Number(
        estimated_amplitude(),
        "strain",
        {
            "You added 50 to a strength in MPa. 50 ksi is 345 MPa.": estimated_amplitude(670),
            "You took Su as σf′. Add 50 ksi, in MPa.": estimated_amplitude(620),
            "You took RA as εf′. It is ln(1/(1 − RA)).": estimated_amplitude(epsilon_f=0.6),
            "The true fracture strain takes the natural logarithm, np.log.": (
                estimated_amplitude(epsilon_f=log10(1 / 0.4))
            ),
            "The life is already in reversals. Do not double it.": (
                estimated_amplitude(reversals=2e5)
            ),
        },
    ),
    "8.4": Selection(
        "AC",
        {
            "A": "Are there tests on both sides of job A's amplitude?",
            "B": "What is the smallest amplitude that was tested? Compare job B with it.",
            "C": "Job C gives a range. What is its amplitude?",
            "D": "Did SAE 4142 keep its constants when its hardness changed? Think again about D.",
        },
    ),
}


def drawn_steel(draw: Draw) -> tuple[fh.StrainLife, str]:
    """A made-up steel, and the sentence that gives its constants."""
    E, sigma_f = draw.between(200, 210, step=1), draw.between(800, 1400, step=10)
    b, epsilon_f = draw.between(-0.12, -0.07, step=0.01), draw.between(0.25, 0.9, step=0.05)
    c = round(b - draw.between(0.48, 0.58, step=0.01), 2)
    steel = fh.StrainLife(1000 * E, sigma_f, b, epsilon_f, c)
    return steel, f"A steel has {modulus(steel.E)}, {life_constants(steel)}."


def transition_life(draw: Draw) -> Question:
    steel, constants = drawn_steel(draw)
    ratio, gap = steel.epsilon_f * steel.E / steel.sigma_f, steel.b - steel.c
    life = steel.transition
    slips = {
        "The exponent is 1/(b − c). You raised to b − c.": ratio**gap / 2,
        "Mind the signs: b − c is the gap between the slopes, not their sum.": (
            ratio ** (-1 / (steel.b + steel.c)) / 2
        ),
    }
    return Question(
        f"{constants} Under fully reversed strain, at what life, in cycles, are its elastic and "
        "plastic strain amplitudes equal?",
        Number(life.cycles, "cycles", slips, tolerance=0.04),
        "Set the two terms of the strain-life curve equal, and collect the powers of $2N_f$.",
        [
            "The terms are equal at the transition life, "
            "$2N_t = (\\varepsilon_f' E/\\sigma_f')^{1/(b - c)}$.",
            f"With $E$ in MPa, the bracket is ${steel.epsilon_f} \\times {steel.E:.0f}/"
            f"{steel.sigma_f:g} = {ratio:.2f}$, and $b - c = {gap:.2f}$.",
            f"So $2N_t = {ratio:.2f}^{{1/{gap:.2f}}}$ = {rounded(life.reversals)} reversals.",
            f"Halve them: {rounded(life.cycles)} cycles.",
        ],
    )


def ductility_from_two_tests(draw: Draw) -> Question:
    steel, _ = drawn_steel(draw)
    cycles = [draw.between(100, 300, step=10), draw.between(2000, 4000, step=100)]
    strain = textbook(steel.strain_amplitude(cycles=cycles))
    stress = textbook(steel.stress_amplitude(cycles=cycles))
    plastic = [strain[i] - stress[i] / steel.E for i in (0, 1)]

    def line(amplitudes: list[float]) -> tuple[float, float]:
        c = log(amplitudes[1] / amplitudes[0]) / log(cycles[1] / cycles[0])
        return c, amplitudes[0] / (2 * cycles[0]) ** c

    c, epsilon_f = line(plastic)
    slips = {
        "You used the total strains. The line needs the plastic ones.": line(strain)[1],
        "The constant belongs to reversals. Double the cycles.": epsilon_f * 2**c,
    }
    return Question(
        f"A steel with {modulus(steel.E)} is tested under fully reversed strain. At a strain "
        f"amplitude of {strain[0]}, its stress amplitude is {stress[0]} MPa and it lasts "
        f"{cycles[0]} cycles. At {strain[1]}, they are {stress[1]} MPa and {cycles[1]} cycles. "
        r"Find its fatigue ductility coefficient $\varepsilon_f'$, as a fraction.",
        Number(epsilon_f, "strain", slips, tolerance=0.05),
        "Two plastic strains fix the Coffin-Manson line. Find $c$ first, and work in reversals.",
        [
            f"Take $\\sigma_a/E$ from each strain. The plastic amplitudes are ${strain[0]} - "
            f"{stress[0]}/{steel.E:.0f} = {plastic[0]:.4g}$ and ${strain[1]} - "
            f"{stress[1]}/{steel.E:.0f} = {plastic[1]:.4g}$.",
            f"The lives are {2 * cycles[0]} and {2 * cycles[1]} reversals.",
            f"The slope is $c = \\log({plastic[1]:.4g}/{plastic[0]:.4g})/"
            f"\\log({2 * cycles[1]}/{2 * cycles[0]}) = {c:.4f}$.",
            f"From the first test, $\\varepsilon_f' = {plastic[0]:.4g}/{2 * cycles[0]}^{{{c:.4f}}}$"
            f" = {rounded(epsilon_f)}.",
        ],
    )


PRACTICE = [transition_life, ductility_from_two_tests]
