"""Keys to the exercises of lesson 03, and its practice problems."""

from math import log, log10

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    RANGE_FOR_AMPLITUDE,
    Draw,
    Key,
    Number,
    Question,
    Selection,
    rounded,
)

rod = fh.estimate_sn(3.45 * 260, unit="MPa", loading="axial")
spindle = fh.estimate_sn(470, unit="MPa", material="aluminium").life(160).cycles
TURNS_AN_HOUR = 3000 * 60


def _hours(strength: float, cycles: float) -> float:
    """The spindle's life if its line ran to this second point."""
    b = -log10(0.8 * 470 / strength) / log10(cycles / 1000)
    return 1000 * (160 / (0.8 * 470)) ** (1 / b) / TURNS_AN_HOUR


KEYS: dict[str, Key] = {
    "3.1": Number(
        fh.SNCurve.from_basquin(sigma_f=948, b=-0.092).life(320).cycles,
        "cycles",
        {RANGE_FOR_AMPLITUDE: (640 / 948) ** (1 / -0.092) / 2},
        tolerance=0.04,
    ),
    "3.2": Number(
        rod.strength(cycles=200_000),
        "MPa",
        {
            "You used the row for rotating bending. This load is axial.": (
                fh.estimate_sn(3.45 * 260, unit="MPa").strength(cycles=200_000)
            ),
            "At 10³ cycles the axial fraction is 0.75, not 0.8.": (
                fh.estimate_sn(3.45 * 260, unit="MPa", loading="axial", f=0.8).strength(
                    cycles=200_000
                )
            ),
            "The form a·N^b takes cycles, and you gave it reversals.": rod.strength(cycles=400_000),
            "That is the fatigue limit. For a finite life the rod can bear more.": 0.425 * 897,
        },
    ),
    "3.3": Number(
        spindle / TURNS_AN_HOUR,
        "hours",
        {
            "That is the life in cycles. How many hours does it take?": spindle,
            "That is the life in minutes.": spindle / 3000,
            "The ratio 0.45 holds only below 48 ksi (331 MPa).": _hours(0.45 * 470, 5e8),
            "The −1/3 in b is for a point at 10⁶ cycles. This one is at 5·10⁸.": _hours(131, 1e6),
        },
        tolerance=0.06,
    ),
    "3.4": Selection(
        "AE",
        {
            "A": "Compare the amplitude of bar A with half of its ultimate strength.",
            "B": "Bar B is twisted. Which row of the table is that?",
            "C": "Does the limit of a steel go on rising with its strength, as bar C needs?",
            "D": "Bar D is aluminium. Does its curve ever turn flat?",
            "E": "Cast iron has a fatigue limit. How high is that of bar E?",
        },
    ),
}


def life_from_ultimate_strength(draw: Draw) -> Question:
    loading, f, ratio = draw.choice([("rotating bending", 0.8, 0.5), ("axial load", 0.75, 0.425)])
    Su = draw.between(520, 1200, step=40)
    high, limit = f * Su, ratio * Su
    amplitude = 5 * round(limit * draw.between(1.15, 1.4, step=0.01) / 5)
    a, b = high**2 / limit, -log10(high / limit) / 3
    cycles = fh.SNCurve(a=a, b=b).life(amplitude).cycles
    slips = {
        RANGE_FOR_AMPLITUDE: (2 * amplitude / a) ** (1 / b),
        "The form a·N^b gives cycles already. Do not halve them.": cycles / 2,
        "The slope needs the logarithm to base 10, not ln.": (amplitude / a) ** (1 / b / log(10)),
        "The line is straight when both axes are logarithmic, the stress too.": (
            1000 ** (1 + (high - amplitude) / (high - limit))
        ),
    }
    return Question(
        f"A polished bar of wrought steel has $S_u$ = {Su} MPa. Under {loading}, its stress runs "
        f"between −{amplitude} and {amplitude} MPa. Take its fatigue strength as {f} $S_u$ at a "
        f"thousand cycles, and its fatigue limit as {ratio} $S_u$ at a million. How many cycles "
        "does it last?",
        Number(cycles, "cycles", slips, tolerance=0.1),  # 1/b magnifies rounding fifteen times
        "Join the two points by a straight line on logarithmic axes, $S_a = aN^b$.",
        [
            f"The two points are {high:g} MPa at $10^3$ cycles, and {limit:g} MPa at $10^6$. The "
            f"amplitude, {amplitude} MPa, lies between them.",
            rf"The slope is $b = -\frac{{1}}{{3}}\log({high:g}/{limit:g}) = {b:.5f}$.",
            f"The coefficient is $a = {high:g}^2/{limit:g} = {a:.1f}$ MPa.",
            f"The life is $N = (S_a/a)^{{1/b}} = ({amplitude}/{a:.1f})^{{1/({b:.5f})}}$ = "
            f"{rounded(cycles)} cycles.",
        ],
    )


def coefficient_from_two_tests(draw: Draw) -> Question:
    made_up = fh.SNCurve.from_basquin(
        sigma_f=draw.between(900, 1800, step=10), b=draw.between(-0.12, -0.08, step=0.002)
    )
    N1, N2 = draw.between(4000, 9000, step=500), draw.between(300_000, 800_000, step=10_000)
    S1, S2 = (round(float(made_up.strength(cycles=N))) for N in (N1, N2))
    b = log10(S2 / S1) / log10(N2 / N1)
    sigma_f = S1 / (2 * N1) ** b
    slips = {
        "That is a, the height at one cycle. σf′ is the height at one reversal.": S1 / N1**b,
        "The lives are in cycles. Double them, and do not halve them.": S1 / (N1 / 2) ** b,
        "The exponent b is negative, so σf′ lies above both tests.": S1 * (2 * N1) ** b,
        RANGE_FOR_AMPLITUDE: 2 * sigma_f,
    }
    return Question(
        f"Under fully reversed load, polished bars of a steel last {rounded(N1)} cycles at an "
        f"amplitude of {S1} MPa, and {rounded(N2)} cycles at {S2} MPa. Both points lie on the "
        r"sloping part of its S-N curve. Find the fatigue strength coefficient "
        r"$\sigma_f'$, in MPa.",
        Number(sigma_f, "MPa", slips, tolerance=0.025),
        r"Find the slope $b$ first. Then use either point in $\sigma_a = \sigma_f'(2N_f)^b$.",
        [
            rf"The slope is $b = \log({S2}/{S1})/\log({N2}/{N1}) = {b:.5f}$.",
            f"The first test lasted $2N_f = {2 * N1}$ reversals.",
            rf"So $\sigma_f' = \sigma_a/(2N_f)^b = {S1}/{2 * N1}^{{{b:.5f}}}$ = "
            f"{rounded(sigma_f)} MPa.",
        ],
    )


PRACTICE = [life_from_ultimate_strength, coefficient_from_two_tests]
