"""What every kind of practice problem must do, over many draws.

Each file in practice/ solves one subject's kinds a second way. Its KINDS gives, for a lesson and a
place in that lesson's PRACTICE, the function that does so and the bounds of a sensible answer. The
function takes the statement, the numbers in it, and `keep`, through which it passes each step.
`keep` is `float` for the exact answer, and otherwise rounds to three digits, as a student would.
"""

import functools
import hashlib
import json
import math
import re
import runpy
from itertools import pairwise
from pathlib import Path

import pytest

from fatigue_helpers.core.results import rounded
from fatigue_helpers.course.questions import code_of, every_kind, question

SUBJECTS = {
    path.stem: runpy.run_path(str(path))
    for path in sorted(Path(__file__).with_name("practice").glob("*.py"))
}
RELEASED = json.loads((Path(__file__).parents[1] / "released/practice.json").read_bytes())
SECOND_WAYS = {kind: way for names in SUBJECTS.values() for kind, way in names["KINDS"].items()}


def for_each(kinds):
    return pytest.mark.parametrize("kind", kinds, ids=lambda kind: "{:02d}_{}".format(*kind))


@functools.cache
def draws(kind):
    """400 problems of a kind, drawn once for all the tests."""
    return [question(*kind, draw) for draw in range(400)]


def numbers_in(text):
    text = text.replace("−", "-").replace("{,}", "")
    found = re.findall(r"(?<![\w^{.])-?\d+(?:,\d{3})*(?:\.\d+)?(?:e-?\d+)?", text)
    return [float(number.replace(",", "")) for number in found]


def three_digits(value):
    return float(f"{value:.3g}")


@for_each(every_kind())
def test_a_second_way_agrees_and_three_digit_work_passes(kind):
    solve, low, high = SECOND_WAYS[kind]
    for asked in draws(kind)[:300]:
        text, key, numbers = asked.statement, asked.key, numbers_in(asked.statement)
        assert solve(text, numbers, float) == pytest.approx(key.answer, rel=1e-6), text
        by_hand = solve(text, numbers, three_digits)
        assert key.judge(by_hand)[0] and key.judge(three_digits(by_hand))[0], text
        assert low < key.answer < high, text


@pytest.mark.parametrize("code", RELEASED)
def test_a_released_code_brings_back_the_same_numbers_and_answer(code):
    """`code` is that of a kind's first draw. The record is of its first 50."""
    released = RELEASED[code]
    first = draws(tuple(released["kind"]))[:50]
    numbers = repr([numbers_in(asked.statement) for asked in first])
    assert code_of(*released["kind"], 0) == code
    assert hashlib.sha256(numbers.encode()).hexdigest()[:16] == released["numbers"]
    assert sum(asked.key.answer for asked in first) == pytest.approx(released["sum of answers"])


def test_a_cracked_plate_breaks_in_some_draws_and_yields_in_others():
    both_stresses = SUBJECTS["cracks"]["fracture_and_yield_stresses"]
    found = [both_stresses(numbers_in(asked.statement), float) for asked in draws((19, 1))[:300]]
    assert {fracture < yielding for fracture, yielding in found} == {True, False}


@for_each(every_kind())
def test_the_steps_end_at_the_answer_and_no_slip_passes(kind):
    for asked in draws(kind):
        key = asked.key
        assert math.isfinite(key.answer) and key.answer != 0, asked.statement
        assert key.slips and asked.hint and len(asked.steps) >= 2
        assert rounded(key.answer) in asked.steps[-1], asked.statement
        assert key.judge(three_digits(key.answer))[0], asked.statement
        for message, slip in key.all_slips().items():
            assert not key.judge(slip)[0], (message, asked.statement)
            assert not key.judge(three_digits(slip))[0], (message, asked.statement)


@for_each(every_kind())
def test_the_numbers_are_new_and_the_words_give_nothing_away(kind):
    assert len({rounded(asked.key.answer) for asked in draws(kind)}) >= 60
    for asked in draws(kind):
        assert "lesson" not in asked.statement.lower()
        for text in (asked.statement, asked.hint, *asked.steps):
            assert not re.search(r"\.\d{8}|\bnan\b|np\.float", text), text
            assert text.count("$") % 2 == 0, text


# The sums in each worked solution, done again from the numbers as a student sees them.

ALL_IN_TABLES = {(1, 0), (11, 0)}
TO_PYTHON = {
    r"\\frac\{1\}\{3\}": "(1/3)",
    r"\\times": "*",
    r"\\,": " ",
    r"\\(log|sqrt|cos|pi)": r" \1",
    r"[{\[]": "(",
    r"[}\]]": ")",
    r"\^": "**",
    r"(?<=[\d)])\s*(?=[(a-z])": "*",  # a product with no sign
}
NAMES = {"log": math.log10, "sqrt": math.sqrt, "cos": math.cos, "pi": math.pi}


def value_of(maths):
    """The value of a piece of LaTeX, or None if it holds a symbol."""
    for old, new in TO_PYTHON.items():
        maths = re.sub(old, new, maths)
    is_numbers = re.fullmatch(r"(log|sqrt|cos|pi|[-+*/(). \d])+", maths)
    return eval(maths, dict(NAMES)) if is_numbers else None


def sums_in(step):
    """Each two numerical sides of an equals sign. The last side may follow the closing `$`."""
    for maths, result in re.findall(r"\$(.+?)\$(?: = (−?\d[\d,]*(?:\.\d+)?))?", step):
        sides = [*maths.split("="), result.replace(",", "").replace("−", "-")]
        yield from pairwise(value for value in map(value_of, sides) if value is not None)


def test_the_reader_finds_a_wrong_sum():
    step = r"So $N = 2 \times 10^3\,(1/2)^{1 + 2} = 250$, and $x = 2\sqrt{9}$ = −1,000.5."
    assert list(sums_in(step)) == [(250, 250), (6, -1000.5)]


@for_each(sorted(set(every_kind()) - ALL_IN_TABLES))
def test_each_sum_gives_the_result_shown(kind):
    for asked in draws(kind)[:60]:
        steps = " ".join(asked.steps)
        left, right = zip(*sums_in(steps), strict=True)
        assert left == pytest.approx(right, rel=0.003), steps
