"""Keys to the exercises of lesson 10, and its practice problems."""

import warnings
from math import log

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    RANGE_FOR_AMPLITUDE,
    Choice,
    Draw,
    Key,
    Number,
    Question,
    rounded,
)

from .wording import life_constants, life_trials, modulus

MEAN_SIGN = "Check the sign of the mean: tension is positive, and compression negative."

man_ten = fh.material("Man-Ten")
amplitude = float(man_ten.cyclic.stress(0.003))
gamma = 1 + 0.09 * log(100_000 / 30_000) / log(400 / 600)


def swt_with_mean_for_peak(curve: fh.StrainLife, strain: float, mean: float) -> fh.Life:
    """A student's mistake, which the package would warn of."""
    with warnings.catch_warnings(action="ignore", category=fh.FatigueWarning):
        return fh.swt(curve, strain, max_stress=mean)


def swt_cycles(peak: float) -> float:
    return float(fh.swt(man_ten.strain_life, 0.003, max_stress=peak).cycles)


def morrow_key(zero_mean: float, share: float, b: float, tolerance: float) -> Number:
    """The key to a life by Morrow, where `share` is σm/σf′."""
    slips = {
        MEAN_SIGN: (1 + share) ** (-1 / b),
        "Since b is negative, the exponent −1/b is positive.": (1 - share) ** (1 / b),
        "Check two signs: that of the mean, and that of −1/b, which is positive.": (
            (1 + share) ** (1 / b)
        ),
        "Raise the bracket to the power −1/b.": 1 - share,
    }
    lives = {message: zero_mean * factor for message, factor in slips.items()}
    return Number(zero_mean * (1 - share) ** (-1 / b), "cycles", lives, tolerance)


KEYS: dict[str, Key] = {
    # A bracket rounded to 1.06 is 5.8 % out and must pass. Both signs wrong is 6.1 % out.
    "10.1": morrow_key(200_000, -60 / 938, -0.0648, tolerance=0.059),
    "10.2": Number(
        swt_cycles(80 + amplitude),
        "cycles",
        {
            "You used the stress amplitude as the peak. Add the mean.": swt_cycles(amplitude),
            "You used the mean as the peak. Add the stress amplitude.": (
                swt_with_mean_for_peak(man_ten.strain_life, 0.003, 80).cycles
            ),
            "You used Hooke's law. The steel yields: take σa from the cyclic curve.": (
                swt_cycles(80 + 203_000 * 0.003)
            ),
            "That is Morrow's life. The question asks for SWT's.": (
                fh.morrow(man_ten.strain_life, 0.003, 80).cycles
            ),
        },
        tolerance=0.03,
    ),
    "10.3": Number(
        gamma,
        slips={
            "That is 1 − γ.": 1 - gamma,
            "A sign has slipped: b is negative, and γ cannot exceed 1.": 2 - gamma,
        },
    ),
    "10.4": Choice(
        "B",
        {
            "A": "A has the smallest total strain. But how much of it is plastic in this steel?",
            "B": "This spot is almost purely elastic, so there is little to relax its mean.",
            "C": "C yields heavily in every cycle. What does that do to a mean stress?",
        },
    ),
}


def life_by_morrow(draw: Draw) -> Question:
    curve = fh.material(draw.choice(["Man-Ten", "RQC-100", "SAE 1045", "AISI 4340"])).strain_life
    strength, b = curve.sigma_f, curve.b
    zero_mean = draw.between(100_000, 600_000, step=10_000)
    stress = 5 * round(float(curve.stress_amplitude(cycles=zero_mean) / 5))
    mean = draw.choice([1, 1, -1]) * 5 * round(strength * draw.between(0.14, 0.18, step=0.005) / 5)
    bracket = 1 - mean / strength
    # Three digits of a bracket above 1 are coarse, and the power magnifies their error.
    key = morrow_key(zero_mean, mean / strength, b, 0.025 if mean > 0 else 0.015 - 0.0045 / b)
    return Question(
        rf"A steel has $\sigma_f'$ = {strength:g} MPa and $b$ = {rounded(b)}. At a certain strain "
        f"amplitude and no mean stress, it lasts {zero_mean:,} cycles. A part made of it has the "
        f"same strain amplitude, but its stable loop runs from {rounded(mean - stress)} to "
        f"{mean + stress} MPa. How many cycles does the part last, with Morrow's correction in "
        "both the elastic and the plastic term?",
        key,
        "Find the mean, with its sign. Morrow's correction multiplies the life by one factor.",
        [
            rf"The mean is $\sigma_m = ({mean - stress} + {mean + stress})/2 = {mean}$ MPa.",
            r"With the mean in both terms, the zero-mean life $N^*$ becomes "
            r"$N_f = N^*(1 - \sigma_m/\sigma_f')^{-1/b}$.",
            f"The bracket is $1 {-mean:+}/{strength:g} = {bracket:.4f}$, and the exponent is "
            f"$1/{-b:g} = {-1 / b:.3f}$.",
            rf"So $N_f = {zero_mean} \times {bracket:.4f}^{{{-1 / b:.3f}}}$ = "
            f"{rounded(key.answer)} cycles.",
        ],
    )


def amplitude_by_modified_morrow(draw: Draw) -> Question:
    curve = fh.material(draw.choice(["Man-Ten", "RQC-100", "SAE 1045", "AISI 4340"])).strain_life
    cycles = draw.between(8000, 25_000, step=500)
    mean = 5 * round(curve.sigma_f * draw.between(0.11, 0.15, step=0.005) / 5)
    kept, life = 1 - mean / curve.sigma_f, 2 * cycles
    elastic = curve.elastic_amplitude(cycles=cycles)
    plastic = curve.plastic_amplitude(cycles=cycles)
    answer = kept * elastic + plastic
    slips = {
        "You left out the mean stress.": elastic + plastic,
        "You corrected both terms. Leave the plastic one alone.": (
            kept * elastic + kept ** (curve.c / curve.b) * plastic
        ),
        "You put cycles into the curve, which takes reversals.": (
            kept * elastic / 2**curve.b + plastic / 2**curve.c
        ),
        "That is the elastic part. Add the plastic one.": kept * elastic,
    }
    return Question(
        f"A steel has {modulus(curve.E)}, {life_constants(curve)}. Its stable loop has a tensile "
        f"mean stress of {mean} MPa. What strain amplitude gives a life of {rounded(cycles)} "
        "cycles, with Morrow's correction in the elastic term only? Give it as a fraction.",
        Number(answer, "strain", slips),
        r"The life is known, so nothing needs solving. Put $\sigma_f' - \sigma_m$ in the elastic "
        "term, and count the life in reversals.",
        [
            f"The life is $2N_f$ = {life:,} reversals.",
            r"With $E$ in MPa, the elastic term is $[(\sigma_f' - \sigma_m)/E]\,(2N_f)^b = "
            rf"[({curve.sigma_f:g} - {mean})/{curve.E:.0f}] \times {life}^{{{curve.b:g}}} = "
            f"{rounded(kept * elastic)}$.",
            rf"The plastic term is $\varepsilon_f'\,(2N_f)^c = {curve.epsilon_f:g} \times "
            f"{life}^{{{curve.c:g}}} = {rounded(plastic)}$.",
            f"The strain amplitude is their sum, {rounded(answer)}.",
        ],
    )


def life_by_swt(draw: Draw) -> Question:
    steel = fh.material(draw.choice(["Man-Ten", "RQC-100", "SAE 1045"]))
    curve, strain = steel.strain_life, draw.between(0.0024, 0.004, step=0.0001)
    stress = round(float(steel.cyclic.stress(strain)))
    mean = 5 * round(stress * draw.between(0.25, 0.4, step=0.01) / 5)
    peak, life = mean + stress, fh.swt(curve, strain, mean + stress)
    slips = {
        "You used the stress amplitude. SWT needs the peak.": fh.swt(
            curve, strain, stress
        ).reversals,
        "You used the mean stress. SWT needs the peak.": (
            swt_with_mean_for_peak(curve, strain, mean).reversals
        ),
        RANGE_FOR_AMPLITUDE: fh.swt(curve, 2 * strain, peak).reversals,
    }

    def right_side(reversals: float) -> float:
        return float(
            curve.stress_amplitude(reversals=reversals)
            * curve.strain_amplitude(reversals=reversals)
        )

    return Question(
        f"A steel has {modulus(curve.E)}, {life_constants(curve)}. Its stable loop has a strain "
        f"range of {rounded(2 * strain)}, a stress amplitude of {stress} MPa and a mean stress of "
        f"{mean} MPa. How many reversals does it last, by SWT?",
        Number(life.reversals, "reversals", slips, tolerance=0.05),
        r"Set $\sigma_{\max}\varepsilon_a$ equal to the strain-life curve times "
        r"$\sigma_f'(2N_f)^b$. Try powers of ten for $2N_f$, then close in.",
        [
            rf"The peak is $\sigma_{{\max}} = {mean} + {stress} = {peak}$ MPa, and the strain "
            rf"amplitude is half the range. So $\sigma_{{\max}}\varepsilon_a = {peak} \times "
            f"{strain} = {rounded(peak * strain)}$ MPa.",
            r"By SWT, that equals $[(\sigma_f')^2/E]\,(2N_f)^{2b} + "
            r"\sigma_f'\varepsilon_f'\,(2N_f)^{b+c}$. With $E$ in MPa, this sum is "
            rf"${curve.sigma_f**2 / curve.E:.4g}\,(2N_f)^{{{2 * curve.b:.4g}}} + "
            rf"{curve.sigma_f * curve.epsilon_f:.4g}\,(2N_f)^{{{curve.b + curve.c:.4g}}}$.",
            life_trials("sum", right_side, float(life.reversals), "MPa"),
        ],
    )


PRACTICE = [life_by_morrow, amplitude_by_modified_morrow, life_by_swt]
