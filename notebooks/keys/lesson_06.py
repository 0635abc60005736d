"""Keys to the exercises of lesson 06, and its practice problems."""

import warnings
from math import exp, log10

import numpy as np

import fatigue_helpers as fh
from fatigue_helpers.course.keys import Draw, Key, Number, Question, rounded

median = 10**25.2 * 320**-7.8
runouts_mean = (2 * 180 + 2 * 195 + 210) / 5
failures_mean = (2 * 195 + 3 * 210 + 2 * 225 + 240) / 8

stress = np.repeat([260, 220, 180], 3)
cycles = 1000 * np.array([52, 70, 118, 140, 205, 310, 390, 600, 600])
stopped = cycles >= 600_000
with warnings.catch_warnings():
    warnings.simplefilter("ignore", fh.FatigueWarning)  # a slip is meant to be doubtful
    censored = fh.fit_sn(stress, cycles, stopped, censored=True)
    left_out = fh.fit_sn(stress, cycles, stopped)
    as_failures = fh.fit_sn(stress, cycles)

KEYS: dict[str, Key] = {
    "6.1": Number(
        400_000 * 10 ** (-1.645 * 0.25),
        "cycles",
        {
            "Only 5 % outlast that life. Go down from the median.": 400_000 * 10 ** (1.645 * 0.25),
            "The logarithms are to base 10, not natural.": 400_000 * exp(-1.645 * 0.25),
            "0.25 is the scatter of log N, not a share of N.": 400_000 * (1 - 1.645 * 0.25),
            "1.96 leaves 2.5 % in the lower tail. We want 5 %.": 400_000 * 10 ** (-1.96 * 0.25),
        },
        tolerance=0.02,
    ),
    "6.2": Number(
        median * 10 ** (-fh.owen_factor(10) * 0.22),
        "cycles",
        {
            "That is the median life. Go down by K·s in log N.": median,
            "1.645 needs a line that is known exactly. This one rests on ten tests.": (
                median * 10 ** (-1.645 * 0.22)
            ),
            "2.568 is the factor for a single sample. A line needs a larger one.": (
                median * 10 ** (-2.568 * 0.22)
            ),
            "That is the mean minus 3s, which ignores the number of tests.": (
                median * 10 ** (-3 * 0.22)
            ),
        },
        tolerance=0.03,
    ),
    "6.3": Number(
        runouts_mean + 15 / 2,
        "MPa",
        {
            "A run-out was tested below its limit, so go half a step up.": runouts_mean - 15 / 2,
            "That is the mean stress of the run-outs. Half a step is missing.": runouts_mean,
            "You counted the failures, or all the tests. Count only the rarer outcome.": (
                failures_mean - 15 / 2
            ),
        },
        tolerance=0.005,
    ),
    "6.4": Number(
        censored.life(180).cycles,
        "cycles",
        {
            "You left out the two strongest specimens. Is there a plateau to justify that?": (
                left_out.life(180).cycles
            ),
            "You counted the stopped tests as failures. They would have lasted longer.": (
                as_failures.life(180).cycles
            ),
        },
        tolerance=0.03,
    ),
}


def design_life(draw: Draw) -> Question:
    n, s = draw.choice([6, 10, 12, 15, 20]), draw.between(0.14, 0.26, step=0.01)
    slope, S = draw.between(6, 10, step=0.1), draw.between(240, 460, step=10)
    A = round(draw.between(5.2, 5.9, step=0.1) + slope * log10(S), 1)
    K, log_median = round(float(fh.owen_factor(n)), 2), A - slope * log10(S)
    log_design = log_median - K * s
    slips = {
        "That is the median life. Go down by K·s in log N.": 10**log_median,
        "1.645 needs a line that is known exactly. Use K.": 10 ** (log_median - 1.645 * s),
        "That is the mean minus 3s. Use the K given.": 10 ** (log_median - 3 * s),
        "Go down from the median, not up.": 10 ** (log_median + K * s),
        "The logarithms are to base 10, not natural.": 10**log_median * exp(-K * s),
    }
    return Question(
        rf"A line fitted to {n} fatigue failures is $\log N = {A} - {slope} \log S$, with $N$ in "
        "cycles, the amplitude $S$ in MPa and logarithms to base ten. The standard deviation of "
        rf"$\log N$ is $s$ = {s}. For this many tests, Owen's factor for R95C90 is $K$ = {K}. What "
        f"is the R95C90 life at {S} MPa, in cycles? Keep four decimals in every logarithm.",
        Number(10**log_design, "cycles", slips, tolerance=0.02),
        "Find the median $\\log N$, and go down by $Ks$ before you turn it into cycles.",
        [
            rf"The median life has $\log N = {A} - {slope} \log({S}) = {log_median:.4f}$.",
            rf"Go down by $Ks$: $\log N = {log_median:.4f} - {K} \times {s} = {log_design:.4f}$.",
            f"The design life is $10^{{{log_design:.4f}}}$ = {rounded(10**log_design)} cycles.",
        ],
    )


PRACTICE = [design_life]
