"""The site's scripts against Python, on every key of the course. No site is built."""

import itertools
import math
import random
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from fatigue_course import site
from fatigue_course.site.answers import NEED_PYTHON, key_data
from fatigue_helpers.core.resources import lessons
from fatigue_helpers.course.exercises import Number, Selection, keys_of
from fatigue_helpers.course.questions import every_kind, question

KEYS = {name: key for path in lessons() for name, key in keys_of(int(path.name[:2])).items()}


@pytest.fixture
def scripts(new_page):
    page = new_page()
    for name in ("typed.js", "verdicts.js"):
        page.add_script_tag(path=Path(site.__file__).parent / "theme" / "static" / name)
    return page


def answers_to(key):
    """What a student might type: right, each slip, both sides of each limit, and far off."""
    if isinstance(key, Number):
        dice = random.Random(0)
        near = [1 + side * key.tolerance * k for side in (1, -1) for k in (0, 0.9, 1.1, 4.6, 5.6)]
        values = [value * k for value in (key.answer, *key.all_slips().values()) for k in near]
        values += [key.answer * 1.001 * 10.0**power for power in range(-14, 15)]
        values += [dice.choice([1, -1]) * 10 ** dice.uniform(-9, 12) for _ in range(20)]
        values += [0.0, 999.97, 9999.7, 9_999_999.7, 0.0000099999, math.inf]
        return [(repr(float(value)), float(value)) for value in values if value > -math.inf]
    typed = [f(option) for option in key.replies for f in (str, str.lower, '"{}".'.format)]
    if isinstance(key, Selection):
        groups = [g for n in (2, 3, 4, 5) for g in itertools.combinations(key.replies, n)]
        for group, joint in itertools.product(groups, ["", ", ", " ", " and ", " AND ", " e "]):
            typed += [joint.join(group), joint.join(group).lower(), joint.join(group[::-1]).upper()]
    return [(text, text) for text in [*typed, "Z", "?", "não sei", "<b>A</b>"]]


def words(reply):
    """A reply, less what differs between Markdown in Jupyter and HTML in a box."""
    return "".join(c for c in reply.replace(", in quotes", "") if c not in "\\`*$()")


@pytest.mark.slow
def test_the_script_gives_pythons_verdict(scripts):
    practice = [question(*kind, draw).key for kind in every_kind() for draw in range(2)]
    edges = [Number(math.inf, "cycles", {"Finite.": 1e6}), Number(0, "MPa", {"Never.": math.inf})]
    for key in [*KEYS.values(), *practice, *edges]:
        typed, given = zip(*answers_to(key), strict=True)
        verdicts = scripts.evaluate(
            """([key, all]) => all.map(typed => {
                const [right, html] = judge(key, key.kind == "Number" ? readNumber(typed) : typed);
                document.body.innerHTML = html;
                return [right, document.body.textContent];
            })""",
            [key_data(key), list(typed)],
        )
        for text, answer, (right, reply) in zip(typed, given, verdicts, strict=True):
            expected = key.judge(answer)
            assert (right, words(reply)) == (expected[0], words(expected[1])), (text, key)


def read(page, typed, unit="MPa"):
    return page.evaluate(
        """([typed, unit]) => {
            try { return readNumber(typed, unit); }
            catch (error) { if (error instanceof Unreadable) return error.message; throw error; }
        }""",
        [typed, unit],
    )


@pytest.mark.slow
def test_numbers_and_small_calculations_are_read(scripts):
    cases = {
        "0,004": 0.004, "17,3": 17.3, "1234,567": 1234.567, ",5": 0.5, "1.500": 1.5, "5.": 5,
        "1,500,000": 1.5e6, "1.500.000": 1.5e6, "1,500.5": 1500.5, "1.500,5": 1500.5,
        "37 800": 37800, "37\u202f800": 37800, "37_800": 37800, "1,5E3": 1500, "1,234e5": 123400,
        "2*10^5": 2e5, "2 x 10^-3": 0.002, "2,5×10**(−3)": 0.0025, "−120": -120, "= +3": 3,
        "(480 - 120)/2": 180, "10-2-3": 5, "8/2/2": 2, "-2^2": -4, "2^3^2": 512, "2*-3": -6,
        "sqrt(16)*2": 8, "log(1000)": 3, "ln(exp(2))": 2, "2*pi": math.tau, "485 MPa": 485,
        "485mpa": 485, "infinite": math.inf,
    }  # fmt: skip
    assert {typed: read(scripts, typed) for typed in cases} == pytest.approx(cases)


@pytest.mark.slow
def test_an_ambiguous_comma_is_asked_about(scripts):
    for typed in ("37,800", "2*37,800", "-37,800 MPa"):
        assert read(scripts, typed).startswith("Is 37,800 meant as 37800 or as 37.800?")


@pytest.mark.slow
def test_anything_else_is_refused_and_never_run(scripts):
    for typed in [
        *("", "MPa", "12 3", "1,2,3", "1.2.3", "1,23.4", ".", "2*", "(2", "2)", "2(3)", "1/0"),
        *("(-8)^0.5", "5 ksi", "0.4 %", "10⁵", "2e", "constructor(1)", "(" * 9999),
        *("window.ran = 1", "<img src=x onerror='window.ran = 1'>"),
    ]:
        assert read(scripts, typed).startswith("Give one number"), typed
    assert scripts.evaluate("window.ran") is None


def test_a_reply_is_text_with_mathematics():
    key = Number(1, slips={"Use `.cycles` if $a<b$ & <b>not</b>.": 2})
    reply = BeautifulSoup(key_data(key)["slips"][0][1], "html.parser")
    assert reply.get_text() == r"Use .cycles if \(a<b\) & <b>not</b>."


def test_the_exercises_that_need_python_exist():
    assert set(KEYS) >= NEED_PYTHON
