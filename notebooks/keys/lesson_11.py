"""Keys to the exercises of lesson 11, and its practice problem."""

import numpy as np

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    Draw,
    Key,
    Number,
    Question,
    Selection,
    markdown_table,
    rounded,
    textbook,
)

alloy = fh.material("Al 2024-T4").strain_life

tests = fh.read_table(fh.data_file("al2024_t4_mean_stress_tests.csv"))
amplitude = tests["stress_amplitude_MPa"]
peak = tests["mean_stress_MPa"] + amplitude
trials = np.linspace(0.3, 0.7, 201)[:, np.newaxis]
lives = fh.walker(alloy, tests["strain_amplitude"], amplitude, peak, trials).cycles
squares = np.log10(lives / tests["cycles"]) ** 2  # a row for each γ, and a column for each test
FIRST_NINE, LAST_THREE, ALL = slice(9), slice(9, 12), slice(12)


def error_factor(fitted_to: slice, scored_on: slice) -> float:
    best = squares[:, fitted_to].mean(axis=1).argmin()
    return float(10 ** np.sqrt(squares[best, scored_on].mean()))


def typical(r: np.ndarray) -> float:
    """The error factor of the misses r."""
    return float(10 ** np.sqrt(np.mean(r**2)))


def scoring_slips(r: np.ndarray) -> dict[str, float]:
    return {
        "That is the bias. Square each r before you average.": float(10 ** np.mean(r)),
        "That is still a logarithm. Raise 10 to it.": float(np.log10(typical(r))),
        "You averaged the sizes of r. Average their squares, and take the root.": (
            float(10 ** np.mean(np.abs(r)))
        ),
    }


made_up = np.log10([8, 1, 1 / 2, 1 / 4])
KEYS: dict[str, Key] = {
    "11.1": Number(
        fh.swt(alloy, 0.002, 220 + 142).cycles,
        "cycles",
        {
            "You used the mean stress. SWT needs the peak.": fh.swt(alloy, 0.002, 220).cycles,
            "You used the stress amplitude. SWT needs the peak.": fh.swt(alloy, 0.002, 142).cycles,
            "That is modified Morrow's life.": fh.modified_morrow(alloy, 0.002, 220).cycles,
        },
        tolerance=0.03,
    ),
    "11.2": Number(
        typical(made_up),
        slips={
            **scoring_slips(made_up),
            "You averaged the ratios. Take their logarithms first.": float(np.mean(10**made_up)),
        },
        tolerance=0.02,
    ),
    "11.3": Number(
        error_factor(FIRST_NINE, LAST_THREE),
        slips={
            "The tests you scored were in the fit. Fit to tests 1 to 9, and score the rest.": (
                error_factor(ALL, LAST_THREE)  # fitting and scoring the first nine is close
            ),
            "You scored all twelve tests. Score only tests 10 to 12.": (
                error_factor(FIRST_NINE, ALL)
            ),
        },
        tolerance=0.04,
    ),
    "11.4": Selection(
        "D",
        {
            "A": "For claim A: is any SWT life more than twice the measured one?",
            "B": "For claim B: divide the smallest and the largest ratio by the bias.",
            "C": "For claim C: a better score need not win every test. Look at test 4.",
            "D": "For claim D: how long did the tests that SWT misses by over 2 last?",
            "E": "For claim E: does any of the twelve tests have a compressive mean?",
        },
    ),
}


def score_a_model(draw: Draw) -> Question:
    stress = np.array([draw.between(low, low + 30, step=5) for low in (190, 150, 110)])
    mean = np.array([draw.between(60, 140, step=10) for _ in stress])
    equivalent = np.sqrt((mean + stress) * stress)
    predicted = (equivalent / alloy.sigma_f) ** (1 / alloy.b) / 2
    ratios = [draw.between(*ends, step=0.05) for ends in [(0.35, 0.5), (0.9, 1.1), (2.8, 4)]]
    measured = np.array(textbook(predicted / ratios))
    r = np.log10(predicted / measured)
    slips = {
        **scoring_slips(r),
        "You compared predicted reversals with measured cycles.": typical(r + np.log10(2)),
        "You left out the mean stress.": typical(r + np.log10(stress / equivalent) / alloy.b),
    }
    tests = ["stress amplitude (MPa)", "mean stress (MPa)", "measured life (cycles)"]
    working = ["equivalent amplitude (MPa)", "predicted life (cycles)", "r"]
    return Question(
        rf"Three made-up tests on an alloy with $\sigma_f'$ = {alloy.sigma_f:g} MPa and $b$ = "
        f"{rounded(alloy.b)} had negligible plastic strain.\n\n"
        + markdown_table(tests, zip(stress, mean, measured, strict=True))
        + "\n\nPredict each life by SWT. What is the model's error factor? That is ten to the "
        "power of the root mean square of "
        r"$r = \log_{10}(N_\mathrm{predicted}/N_\mathrm{measured})$.",
        Number(typical(r), slips=slips, tolerance=0.03),
        r"With no plastic strain, SWT is $\sqrt{\sigma_{\max}\sigma_a} = \sigma_f'(2N_f)^b$. "
        "Predict the three lives in cycles, then find each $r$.",
        [
            r"With $\varepsilon_a = \sigma_a/E$, SWT puts the equivalent amplitude "
            r"$\sqrt{\sigma_{\max}\sigma_a}$ into Basquin's law: "
            rf"$N_f = \frac12(\sqrt{{\sigma_{{\max}}\sigma_a}}/{alloy.sigma_f:g})"
            f"^{{{1 / alloy.b:.4f}}}$.",
            r"For each test, with $\sigma_{\max} = \sigma_m + \sigma_a$:"
            "\n\n" + markdown_table(working, zip(equivalent, predicted, r.round(4), strict=True)),
            f"The mean of $r^2$ is {np.mean(r**2):.4f}, and its root is "
            f"{np.log10(typical(r)):.4f}.",
            f"The error factor is ten to that power, {rounded(typical(r))}.",
        ],
    )


PRACTICE = [score_a_model]
