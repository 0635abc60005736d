"""Keys to the exercises of lesson 12, and its practice problems."""

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    MONOTONIC_FOR_CYCLIC,
    RANGE_FOR_AMPLITUDE,
    Choice,
    Draw,
    Key,
    Number,
    Question,
    rounded,
)

from .wording import (
    cyclic_constants,
    life_constants,
    life_trials,
    modulus,
    notch_factor_step,
    strain_life_step,
    stress_strain_equation,
    trial_table,
)

KT_FOR_KF = "You used Kt, the safe choice when Kf is unknown. Here you can use Kf."
STAYED_ELASTIC = "That is the elastic strain. The root yields, so use Neuber's rule."

monotonic = fh.RambergOsgood(E=207_000, K=1172, n=0.06)
cyclic = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
steel = fh.StrainLife(E=207_000, sigma_f=1240, b=-0.07, epsilon_f=0.66, c=-0.69)
loop = fh.notch_cycle(cyclic, 2.82, 350, 0)
q = 1 / (1 + 0.2 / 0.5)


def cycles(curve: fh.RambergOsgood, factor: float) -> float:
    root = fh.notch_cycle(curve, factor, 350, 0)
    return float(fh.morrow(steel, root.strain_amplitude, root.mean_stress).cycles)


KEYS: dict[str, Key] = {
    "12.1": Number(
        1 + q * (2.4 - 1),
        slips={
            "That is the sensitivity q. Go on to Kf.": q,
            "q scales only the part of Kt that is above 1.": q * 2.4,
            "The ratio in q is a/r, not r/a.": 1 + (2.4 - 1) / (1 + 0.5 / 0.2),
        },
    ),
    "12.2": Number(
        fh.neuber(cyclic, 2.82 * 300).strain,
        "strain",
        {
            KT_FOR_KF: fh.neuber(cyclic, 3 * 300).strain,
            MONOTONIC_FOR_CYCLIC: fh.neuber(monotonic, 2.82 * 300).strain,
            RANGE_FOR_AMPLITUDE: 2 * fh.neuber(cyclic, 2.82 * 300).strain,
            "You put the range into the cyclic curve, which takes amplitudes.": (
                fh.neuber(cyclic, 2.82 * 600).strain
            ),
            STAYED_ELASTIC: 2.82 * 300 / 207_000,
        },
    ),
    "12.3": Number(
        cycles(cyclic, 2.82),
        "cycles",
        {
            KT_FOR_KF: cycles(cyclic, 3),
            MONOTONIC_FOR_CYCLIC: cycles(monotonic, 2.82),
            RANGE_FOR_AMPLITUDE: fh.morrow(
                steel, 2 * loop.strain_amplitude, loop.mean_stress
            ).cycles,
            "You left out the mean stress at the root.": steel.life(loop.strain_amplitude).cycles,
            "You used the nominal mean stress. The root has a mean of its own.": (
                fh.morrow(steel, loop.strain_amplitude, 175).cycles
            ),
            "The root yields, so its mean is not Kf times the nominal mean.": (
                fh.morrow(steel, loop.strain_amplitude, 2.82 * 175).cycles
            ),
            "That is modified Morrow. Put the mean stress in both terms.": (
                fh.modified_morrow(steel, loop.strain_amplitude, loop.mean_stress).cycles
            ),
        },
        tolerance=0.04,  # a strain amplitude rounded to 0.00255 is 3.6 % out
    ),
    "12.4": Choice(
        "C",
        {
            "A": "That leaves the range, and so the strain amplitude, as it was.",
            "B": "That helps, but it takes only 8 % off the elastic range. Can another do more?",
            "C": "The mean stress rises, but the smaller amplitude matters more.",
        },
    ),
}


def nominal_stress(draw: Draw, curve: fh.RambergOsgood, low: float, high: float) -> int:
    """A round stress, between two shares of the yield strength."""
    return 5 * round(curve.yield_stress * draw.between(low, high, step=0.01) / 5)


def neuber_step(curve: fh.RambergOsgood, factor: float, S: float) -> str:
    """Neuber's rule, solved for the stress by trial."""
    stress = fh.neuber(curve, factor * S).stress
    table = trial_table(
        "stress (MPa)", "product (MPa)", lambda s: s * curve.strain(s), float(stress)
    )
    return (
        rf"Neuber's product is $\sigma\varepsilon = ({factor:.4g} \times {S:g})^2/{curve.E:.0f} = "
        f"{rounded((factor * S) ** 2 / curve.E)}$ MPa. Try stresses in "
        f"{stress_strain_equation(curve)} until they give it:{table}the stress is "
        f"{rounded(stress)} MPa."
    )


def strain_after_one_pull(draw: Draw) -> Question:
    K, n = draw.between(900, 1400, step=20), draw.between(0.08, 0.14, step=0.01)
    curve, Kt = fh.RambergOsgood(207_000, K, n), draw.between(2.4, 3.4, step=0.1)
    Kf, S = round(1 + 0.8 * (Kt - 1), 2), nominal_stress(draw, curve, 0.58, 0.72)
    root = fh.neuber(curve, Kt * S)
    slips = {
        "You used Kf, which belongs to cyclic loads. One pull feels Kt.": (
            fh.neuber(curve, Kf * S).strain
        ),
        STAYED_ELASTIC: Kt * S / curve.E,
    }
    return Question(
        f"A thin plate has a notch with $K_t$ = {Kt} and $K_f$ = {Kf}. Its steel has "
        f"{modulus(curve.E)}, and a monotonic curve with $K$ = {K} MPa and $n$ = {n}. The plate is "
        f"pulled once, to a nominal stress of {S} MPa. What is the total strain at the notch root, "
        "by Neuber's rule? Give it as a fraction.",
        Number(root.strain, "strain", slips, tolerance=0.02),
        r"Which factor goes with a static load? Find the stress at which $\sigma\varepsilon$ "
        "keeps its elastic value.",
        [
            f"A static load takes $K_t$. An elastic root would carry $K_t S$ = {rounded(Kt * S)} "
            rf"MPa, well past the yield strength, $S_y = {K} \times 0.002^{{{n}}} = "
            f"{curve.yield_stress:.4g}$ MPa.",
            neuber_step(curve, Kt, S),
            f"The strain is the product over the stress: ${rounded(root.stress * root.strain)}/"
            f"{rounded(root.stress)}$ = {rounded(root.strain)}.",
        ],
    )


def mean_at_the_root(draw: Draw) -> Question:
    curve = fh.material(draw.choice(["RQC-100", "AISI 4340"])).cyclic
    Kf = draw.between(2.3, 2.8, step=0.05)
    S_max = nominal_stress(draw, curve, 0.64, 0.72)
    S_min = 10 * round(S_max * draw.between(0.05, 0.2, step=0.01) / 10)
    root, S_a = fh.notch_cycle(curve, Kf, S_max, S_min), (S_max - S_min) / 2
    slips = {
        "The root yields, so its mean is not Kf times the nominal mean.": Kf * (S_max + S_min) / 2,
        "You solved for the valley from zero. Go down from the peak.": (
            (root.max_stress + fh.neuber(curve, Kf * S_min).stress) / 2
        ),
        "You put the range into the cyclic curve, which takes amplitudes.": (
            root.max_stress - fh.neuber(curve, 2 * Kf * S_a).stress / 2
        ),
    }
    return Question(
        f"A thin plate has a notch with $K_f$ = {Kf}. Its steel has {cyclic_constants(curve)}. The "
        f"nominal stress is cycled between {S_min} and {S_max} MPa. What is the mean stress at the "
        "notch root, in MPa? Use Neuber's rule and the cyclic curve, and ignore relaxation.",
        Number(root.mean_stress, "MPa", slips, tolerance=0.02),
        "Solve Neuber's rule twice: for the peak, and then for the amplitude.",
        [
            f"Start with the peak, at $S$ = {S_max} MPa. " + neuber_step(curve, Kf, S_max),
            "Masing's branch is the cyclic curve doubled, so the curve itself links the "
            f"amplitudes. The nominal one is $S_a = ({S_max} - {S_min})/2 = {S_a:g}$ MPa. "
            + neuber_step(curve, Kf, S_a),
            f"The mean lies one amplitude below the peak: ${rounded(root.max_stress)} - "
            f"{rounded(root.stress_amplitude)}$ = {rounded(root.mean_stress)} MPa.",
        ],
    )


def life_of_a_notch(draw: Draw) -> Question:
    metal = fh.material(draw.choice(["Man-Ten", "RQC-100", "SAE 1045", "AISI 4340"]))
    curve, lives = metal.cyclic, metal.strain_life
    Kt, q = draw.between(2.6, 3.4, step=0.1), draw.between(0.7, 0.85, step=0.01)
    Kf, S = 1 + q * (Kt - 1), nominal_stress(draw, curve, 0.6, 0.72)
    root = fh.neuber(curve, Kf * S)
    life = lives.life(root.strain)
    slips = {
        KT_FOR_KF: lives.life(fh.neuber(curve, Kt * S).strain).cycles,
        RANGE_FOR_AMPLITUDE: lives.life(2 * root.strain).cycles,
        "You used the elastic strain, but the root yields.": lives.life(Kf * S / curve.E).cycles,
    }
    return Question(
        f"A thin plate has a notch with $K_t$ = {Kt} and a notch sensitivity of {q}. The nominal "
        f"stress is cycled between −{S} and {S} MPa. Its steel has {cyclic_constants(curve)}, with "
        f"{life_constants(lives)}. After how many cycles does the notch crack, by Neuber's rule?",
        Number(life.cycles, "cycles", slips, tolerance=0.05),
        "Go from $K_f$ to the strain amplitude at the root, and from that to the life. A fully "
        "reversed load leaves no mean stress.",
        [
            f"{notch_factor_step(Kt, q)} The nominal amplitude is {S} MPa.",
            neuber_step(curve, Kf, S),
            f"The strain amplitude is ${rounded(root.stress * root.strain)}/{rounded(root.stress)} "
            f"= {rounded(root.strain)}$, with no mean stress. {strain_life_step(lives)}",
            life_trials("strain amplitude", lives.strain_amplitude, float(life.reversals)),
            f"Halve them: {rounded(life.cycles)} cycles.",
        ],
    )


PRACTICE = [strain_after_one_pull, mean_at_the_root, life_of_a_notch]
