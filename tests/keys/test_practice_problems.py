"""The sums in each worked solution, done again from the numbers as a student sees them."""

import math
import re
from itertools import pairwise

import pytest

from fatigue_helpers.course.questions import every_kind, question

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


@pytest.mark.parametrize(("lesson", "place"), sorted(set(every_kind()) - ALL_IN_TABLES))
def test_each_sum_gives_the_result_shown(lesson, place):
    for draw in range(60):
        steps = " ".join(question(lesson, place, draw).steps)
        left, right = zip(*sums_in(steps), strict=True)
        assert left == pytest.approx(right, rel=0.003), steps
