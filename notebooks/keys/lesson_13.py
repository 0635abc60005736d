"""Keys to the exercises of lesson 13, and its practice problems."""

import numpy as np

import fatigue_helpers as fh
from fatigue_helpers.course.keys import (
    AMPLITUDE_FOR_RANGE,
    KT_FOR_KF,
    Choice,
    Draw,
    Key,
    Number,
    Question,
    markdown_table,
    rounded,
    textbook,
)

cyclic = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
steel = fh.StrainLife(E=207_000, sigma_f=1240, b=-0.07, epsilon_f=0.66, c=-0.69)
per_day = 20 / 20_000 + 500 / 250_000 + 10_000 / 10_000_000


def damage(factor: float = 2.82, repeated: bool = True, with_mean: bool = True) -> np.ndarray:
    """The damage of each loop in the block of exercise 13.3. The large loop is the last."""
    load = factor * np.array([0, 450, 100] + [400, 100] * 50)
    loops = fh.notch_loops(cyclic, load, repeated=repeated)
    lives = fh.morrow(steel, loops.strain_amplitude, loops.mean_stress * with_mean)
    return np.asarray(fh.miner(loops.count, lives).damage)


KEYS: dict[str, Key] = {
    "13.1": Number(
        1 / per_day,
        "days",
        {
            "You divided cycles by reversals. Halve the lives first.": 2 / per_day,
            "One cycle is two reversals, so halve the lives. You doubled them.": 4 / per_day,
            "That is the damage of one day. How many days add up to 1?": per_day,
        },
    ),
    "13.2": Number(
        350,
        "MPa",
        {
            "That is the cycle's amplitude. The range is twice as large.": 175,
            "That is the largest cycle. Which comes next?": 500,
            "300 and −100 are neighbours, but not partners: the load falls further later.": 400,
            "250 and −200 are neighbours, but a loop closes on the way between them.": 450,
            "Cross out 150 and 50 first. Then −100 has a new neighbour.": 250,
        },
    ),
    "13.3": Number(
        1 / damage().sum(),
        "blocks",
        {
            KT_FOR_KF: 1 / damage(factor=3).sum(),
            "The block repeats, so its large loop closes: use repeated=True.": (
                1 / damage(repeated=False).sum()
            ),
            "That leaves out the mean stress at the root.": 1 / damage(with_mean=False).sum(),
            "That counts the large loop alone. Add the 50 small ones.": 1 / damage()[-1],
            "That counts the small loops alone. Add the large one.": 1 / damage()[:-1].sum(),
            "You divided cycles by reversals. Halve the lives first.": 2 / damage().sum(),
            "That is the life in cycles. A block holds 51 of them.": 51 / damage().sum(),
        },
        tolerance=0.03,
    ),
    "13.4": Choice(
        "B",
        {
            "A": "This test ends with a push. What residual stress does that leave at the root?",
            "B": "The last large load is a pull, which leaves the root in compression.",
            "C": "This pull is the largest, but it is not the last load. What does the push do?",
        },
    ),
}


def remaining_life(draw: Draw) -> Question:
    a, b = draw.between(1100, 1700, step=50), draw.between(-0.16, -0.12, step=0.01)
    S = [textbook(a * (near * draw.between(1, 2, step=0.1)) ** b) for near in (1e4, 6e4, 4e5)]
    N = [(stress / a) ** (1 / b) for stress in S]
    n = [textbook(life * draw.between(0.12, 0.21, step=0.01), 2) for life in N[:2]]
    used = n[0] / N[0] + n[1] / N[1]
    left = (1 - used) * N[2]
    slips = {
        "That is the share already used. How much is left?": used * N[2],
        "That is about the life of a new part. Take away the fraction used, not the cycles.": (
            N[2] - sum(n) / 2  # between the two, so that it names both slips
        ),
    }
    return Question(
        f"A part has the S-N curve $S_a = a N^b$, with $a$ = {a} MPa, $b$ = {rounded(b)}, $N$ in "
        f"cycles and no fatigue limit. It has run {rounded(n[0])} fully reversed cycles at an "
        f"amplitude of {S[0]} MPa, and {rounded(n[1])} at {S[1]} MPa. If their order has no "
        f"effect, how many more cycles can it run at {S[2]} MPa?",
        Number(left, "cycles", slips, tolerance=0.05),
        "Find the life at each amplitude. The three fractions $n/N$ must add up to 1.",
        [
            f"Turn the curve round: $N = (S_a/{a})^{{-1/{-b}}}$. At {S[0]}, {S[1]} and {S[2]} MPa "
            f"the lives are {rounded(N[0])}, {rounded(N[1])} and {rounded(N[2])} cycles.",
            rf"By Miner's rule, the damage so far is $\sum n/N = {n[0]}/{N[0]:.0f} + "
            f"{n[1]}/{N[1]:.0f} = {used:.4f}$.",
            rf"That leaves $(1 - {used:.4f}) \times {N[2]:.0f}$ = {rounded(left)} cycles.",
        ],
    )


def life_in_blocks(draw: Draw) -> Question:
    loads = [draw.between(*span, step=10) for span in [(50, 90), (-60, -20)] * 4]
    loads[0] = draw.between(120, 150, step=10)
    loads[draw.choice([3, 5])] = draw.between(-120, -90, step=10)  # never beside the highest
    block = np.roll(loads, draw.choice([0, 2, 4, 6]))
    strength, counted = draw.choice([71, 80, 90, 100]), fh.count_cycles(loads, repeated=True)

    def lives(ranges: np.ndarray) -> np.ndarray:
        return 2e6 * (strength / np.abs(ranges)) ** 3

    each = lives(counted.range)
    blocks = 1 / np.sum(1 / each)
    slips = {
        AMPLITUDE_FOR_RANGE: 8 * blocks,
        "That counts the largest cycle alone. Add the other three.": each.min(),
        "You paired each peak with the next valley, which misses the largest cycle.": (
            1 / np.sum(1 / lives(block[::2] - block[1::2]))
        ),
        "That is the life in cycles. A block holds four of them.": 4 * blocks,
    }
    columns = ["from (MPa)", "to (MPa)", "range (MPa)", "life (cycles)"]
    rows = zip(*np.take(loads, [counted.start, counted.end]), counted.range, each, strict=True)
    return Question(
        f"The stress in a joint passes through {', '.join(map(rounded, block))} MPa, and this "
        f"block repeats. Whatever the mean, a stress range $\\Delta S$ in MPa gives a life of "
        f"$N = 2 \\times 10^6\\,({strength}/\\Delta S)^3$ cycles, with no fatigue limit. How many "
        "blocks does the joint last?",
        Number(blocks, "blocks", slips, tolerance=0.015),
        "Count by rainflow, from the largest stress round to it again. Then add the damage.",
        [
            "Write the block from its largest stress round to the same again: "
            f"{', '.join(map(rounded, [*loads, loads[0]]))} MPa.",
            "Count by rainflow. Whenever a range is followed by one at least as large, it is a "
            "cycle: cross out its two ends, and look again from the start.\n\n"
            + markdown_table(columns, rows),
            "By Miner's rule, one block does the damage "
            f"$D = \\sum 1/N = {1e6 / blocks:.4g} \\times 10^{{-6}}$.",
            rf"The life is $1/D = 10^6/{1e6 / blocks:.4g}$ = {rounded(blocks)} blocks.",
        ],
    )


PRACTICE = [remaining_life, life_in_blocks]
