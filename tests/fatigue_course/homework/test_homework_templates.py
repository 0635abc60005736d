"""The templates, each for hundreds of students: keys, tolerances and marking schemes."""

import functools
import hashlib
import json
import math
import re
from types import SimpleNamespace

import numpy as np
import pytest

import fatigue_helpers as fh
from fatigue_course.homework.parts import role
from fatigue_course.homework.setting.template import Template, find_template, templates
from fatigue_helpers.course import homework
from fatigue_helpers.course.draws import drawing_for

from . import by_hand as hand
from .wrong_methods import WRONG_METHODS, modified_life, morrow_life, swt_life

CLASS = 300
every_template = pytest.mark.parametrize("number", range(len(templates())))


@functools.cache
def students(number):
    """(inputs, {name: Answer}) for each id. A FatigueWarning in any of them is an error."""
    template = Template(find_template(str(number)))
    drawn = [template.draw(f"{i:04d}", "0") for i in range(CLASS)]
    return [(x, {a.name: a for p in template.solve(x).values() for a in p}) for x in drawn]


def values(number):
    """Each student's inputs and answers, as attributes."""
    return [
        SimpleNamespace(**x, **{a.name: a.value for a in key.values()})
        for x, key in students(number)
    ]


def to_digits(digits):
    return lambda value, more=0: float(f"{value:.{digits + more}g}")


def miss(answer, value):
    """How far `value` is from the key, in tolerances: up to 1 passes."""
    return abs(value - answer.value) / max(answer.tolerance * abs(answer.value), answer.margin)


@every_template
def test_key_agrees_with_a_second_method(number):
    for inputs, key in students(number):
        expected = hand.BY_HAND[number](to_digits(15), **inputs)
        assert {name: a.value for name, a in key.items()} == pytest.approx(expected, rel=1e-6)


@every_template
def test_three_digit_work_passes(number):
    for inputs, key in students(number):
        for name, value in hand.BY_HAND[number](to_digits(3), **inputs).items():
            assert miss(key[name], to_digits(3)(value)) <= 1, (name, inputs)


@pytest.mark.parametrize("number", range(1, len(templates())))
def test_wrong_methods_fail_with_room_to_spare(number):
    for x, (_, key) in zip(values(number), students(number), strict=True):
        for mistake, answers in WRONG_METHODS[number](x):
            assert max(miss(key[name], v) for name, v in answers.items()) > 1.1, (
                mistake,
                answers,
                x,
            )


@every_template
def test_inputs_are_rounded_and_seldom_shared(number):
    for inputs, _ in students(number):
        for name, value in inputs.items():
            digits = 4 if name in ("K_cyclic", "sigma_f") else 3  # as the table of steels has them
            if not isinstance(value, str):
                assert all(to_digits(digits)(v) == v for v in np.ravel(value)), (name, value)
    different = len({json.dumps(inputs) for inputs, _ in students(number)})
    assert different > (0.92 if number == 0 else 0.98) * CLASS


# What each problem and its marking scheme say must hold for every student.


def test_strap_is_physical_and_obeys_mansons_rule():
    kinds = set()
    for x in values(1):
        assert sorted(x.S) == x.S and x.true_strain < x.n  # before necking
        change = x.stress_range / 2 / x.first_stress
        assert 1.14 < change < 1.31 if x.n > 0.2 else x.n < 0.1 and 0.7 < change < 0.9
        assert x.plastic_range > 0.005 and x.stress_at_zero < -100
        kinds.add(change > 1)
    assert kinds == {True, False}


def test_rod_lasts_under_one_gate_and_not_under_the_other():
    assert fh.owen_factor(12) == pytest.approx(2.59, abs=0.005)
    for x in values(2):
        assert x.safety_factor > 1.35 and x.overload > 1.35 * x.safety_factor
        assert 4000 * x.overload * x.F_max / math.pi / x.d**2 < 0.65 * x.Su  # it does not yield
        *failed, run_out = x.test_stress
        assert run_out < x.Se < min(failed) < x.S_equivalent < max(failed) < 0.6 * x.Su
        assert min(x.test_cycles) > 1000 and max(x.test_cycles[:-1]) < 2e6
        assert 1000 < x.design_life < min(x.median_life, x.estimated_life) / 1.8


def test_arm_fails_clearly_by_every_model_and_its_remedy_passes_by_every_model():
    for x in values(3):
        assert 500 < x.life_morrow < x.life_swt < x.life_modified < x.life_zero_mean
        assert x.required_cycles < x.life_zero_mean < 3 * x.required_cycles / 2
        amplitude = x.max_stress - x.mean_stress
        assert amplitude / x.E < 0.85 * x.strain_amplitude  # plastic strain, to relax the mean
        assert x.max_stress < 0.9 * fh.material(x.steel).ultimate_stress
        strain, mean = x.allowed_strain, x.mean_stress
        peak = mean + hand.stress_at(strain, x.E, x.K_cyclic, x.n_cyclic)
        assert morrow_life(x, strain, mean) == pytest.approx(3 * x.required_cycles)
        assert (
            min(modified_life(x, strain, mean), swt_life(x, strain, peak)) > 3 * x.required_cycles
        )


def test_link_yields_at_the_hole_on_the_first_lift_and_nowhere_else():
    for x in values(4):
        top, R = x.Kf * x.S_max, x.F_min / x.F_max
        assert x.S_max < 0.75 * x.K_cyclic * 0.002**x.n_cyclic
        assert top > 1.08 * fh.material(x.steel).yield_stress and top > 1.4 * x.max_stress
        assert 0 < x.mean_stress < 0.4 * top * (1 + R) / 2
        assert 1.5 * x.t <= x.d < x.w / 4 and 2000 < x.life < 1e5
        linear_peak = hand.stress_at(top / x.E, x.E, x.K_cyclic, x.n_cyclic)
        assert swt_life(x, top * (1 - R) / 2 / x.E, linear_peak) > 1.5 * x.life


def test_shaft_passes_on_yield_and_fails_in_fatigue_by_every_criterion():
    for (inputs, _), x in zip(students(5), values(5), strict=True):
        assert x.yield_factor > 1.05 * x.required_factor
        assert 0.53 < x.fatigue_factor / x.required_factor < 0.61
        assert x.Se / x.stress_amplitude < 0.88 * x.required_factor  # the kindest: no mean at all
        stronger = hand.by_hand_5(to_digits(15), **inputs | {"Su": 1.2 * x.Su})
        assert stronger["fatigue_factor"] < 1.2 * x.fatigue_factor < 0.75 * x.required_factor
        assert stronger["Kf"] > x.Kf and stronger["Se"] < 1.2 * x.Se
        assert x.d < x.D and 0 < x.x < x.a < x.L / 2


def test_ramp_is_as_its_marking_scheme_says():
    ends = set()
    for (inputs, _), x in zip(students(6), values(6), strict=True):
        cycles = hand.loops(x.history)
        ranges = [high - low for low, high in cycles]
        assert len(ranges) == 4 and min(-np.diff(ranges)) >= 10 and x.history[0] < max(x.history)
        assert ranges[-1] * math.sqrt(math.pi * x.detectable / 2000) > 5  # a steel's threshold
        assert x.window < x.blocks_to_crack / 2
        first, last = x.detectable / 2, min(x.fracture_size, x.yield_size)
        true = hand.blocks_between(first, last, x.equivalent_range, x.C, x.m, x.W)
        assert 0.85 < true / x.window < 0.96
        tougher, keener = (
            hand.by_hand_6(to_digits(15), **inputs | change)["days"] / x.days
            for change in ({"Kc": 1.3 * x.Kc}, {"detectable": first})
        )
        breaks = x.fracture_size < x.yield_size
        assert keener > 1.5 and (1 < tougher < 1.2 if breaks else tougher == pytest.approx(1))
        assert max(x.fracture_size, x.yield_size) > 1.3 * last
        ends.add(breaks)
    assert ends == {True, False}


@pytest.mark.parametrize("path", templates()[1:], ids=lambda path: path.stem)
def test_points_in_the_text_are_those_that_nbgrader_gives(path):
    stated, given = [], []
    for cell in Template(path).cells:
        if heading := re.match(r"## .*\((\d+) points?\)", cell.source):
            stated.append(int(heading[1]))
            given.append(0)
        elif role(cell) in ("test", "manual"):
            given[-1] += cell.metadata.nbgrader.points
    assert stated == given
    assert f"*{sum(given)} points." in Template(path).cells[0].source


def test_a_draw_is_the_documented_hash():
    with drawing_for("007", "spring"):
        draw = homework.Draw("rod")
    first, second = (
        int(hashlib.sha256(b'["spring", "007", "rod", %d]' % k).hexdigest(), 16) for k in (1, 2)
    )
    assert draw.choice(range(1000)) == first % 1000
    assert draw.between(0.1, 0.7, step=0.1) == [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7][second % 7]


@pytest.mark.parametrize(
    ("number", "digest"),
    [
        (0, "76d7c2d53d"),
        (1, "9f0ad2b492"),
        (2, "bd98cf36b1"),
        (3, "0cd2975515"),
        (4, "b055ea48ee"),
        (5, "0469fdda83"),
        (6, "a7c673ac5e"),
    ],
)
def test_numbers_are_those_of_every_other_machine(number, digest):
    """A fingerprint of all the students' inputs. It may change only with the template."""
    text = json.dumps([inputs for inputs, _ in students(number)])
    assert hashlib.sha256(text.encode()).hexdigest()[:10] == digest


def test_seed_and_id_each_change_the_numbers_and_order_does_not():
    template = Template(find_template("4"))
    assert template.draw("0299", "0") == students(4)[-1][0]
    assert template.draw("0299", "1") != students(4)[-1][0] != template.draw("299", "0")


def test_draws_cover_their_range_evenly():
    draw = homework.Draw("test")
    found = [draw.between(0.1, 0.3, step=0.1) for _ in range(900)]
    assert all(250 < found.count(value) < 350 for value in (0.1, 0.2, 0.3))
    found = [draw.normal(5, 2) for _ in range(2000)]
    assert (np.mean(found), np.std(found)) == pytest.approx((5, 2), abs=0.15)


def test_textbook_rounding():
    assert homework.textbook([123_456, -0.0012349, 0]) == [123_000, -0.00123, 0]
    assert homework.textbook(np.nextafter(2.345, 0)) == homework.textbook(np.nextafter(2.345, 3))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda draw: draw.between(5, 1, step=1), "swapped"),
        (lambda draw: draw.between(1, 5, step=0), "above zero"),
        (lambda draw: draw.choice({"a", "b"}), "needs a list"),  # a set's order changes each run
        (lambda draw: draw.choice([]), "needs a list"),
        (lambda draw: homework.expect("x", 1, tolerance=5), "give a fraction"),
    ],
)
def test_wrong_calls_are_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call(homework.Draw("test"))
