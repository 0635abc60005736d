"""An exercise's key passes work that is kept to three digits, and fails the likely wrong methods.

Each file in exercises/ holds up to three tables for one subject, by the exercise's number:

HONEST   answers that must pass.
WRONG    answers that must fail, as a list or by the name of the mistake.
METHODS  a function, then the choices for each of its arguments, the right one first. The right
         choices must give the key, and any one or two wrong ones must fail.
"""

import runpy
from itertools import combinations, product
from pathlib import Path

import pytest

from fatigue_helpers.course.exercises import key_for

HONEST, WRONG, METHODS = {}, {}, {}
for path in sorted(Path(__file__).with_name("exercises").glob("*.py")):
    tables = runpy.run_path(str(path))
    HONEST |= tables["HONEST"]
    WRONG |= tables.get("WRONG", {})
    METHODS |= tables.get("METHODS", {})


def passes(exercise, answer):
    is_right, _ = key_for(exercise).judge(answer)
    return is_right


@pytest.mark.parametrize("exercise", HONEST)
def test_three_digit_work_passes(exercise):
    assert HONEST[exercise]
    assert [answer for answer in HONEST[exercise] if not passes(exercise, answer)] == []


@pytest.mark.parametrize("exercise", WRONG)
def test_wrong_methods_fail(exercise):
    wrong = WRONG[exercise]
    named = wrong.items() if isinstance(wrong, dict) else enumerate(wrong)
    assert wrong
    assert [(name, answer) for name, answer in named if passes(exercise, answer)] == []


@pytest.mark.parametrize("exercise", METHODS)
def test_the_right_method_gives_the_key(exercise):
    method, *choices = METHODS[exercise]
    assert key_for(exercise).answer == pytest.approx(method(*(c[0] for c in choices)), rel=1e-4)


@pytest.mark.parametrize("exercise", METHODS)
def test_one_slip_or_two_fail(exercise):
    method, *choices = METHODS[exercise]
    passed = []
    for wrong in (*combinations(range(len(choices)), 1), *combinations(range(len(choices)), 2)):
        for taken in product(*(c[1:] if i in wrong else c[:1] for i, c in enumerate(choices))):
            if passes(exercise, float(f"{method(*taken):.3g}")):
                passed.append(taken)
    assert not passed


def test_two_wrong_signs_are_named():
    assert "two signs" in key_for("10.1").judge(554_702)[1]
