"""The notch history against spring-sliders, which have no rule of memory written into them."""

from collections import Counter

import numpy as np
import pytest
import rainflow
from scipy.optimize import brentq

import fatigue_helpers as fh

E, K, n = 200_000, 1200, 0.15
CURVE = fh.RambergOsgood(E, K, n)
RULES = [fh.neuber, fh.glinka, fh.linear_rule]
ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]


def strain_at(stress):
    return stress / E + (stress / K) ** (1 / n)


def first_loading(rule, load):
    """Each rule's equation, solved by bracketing."""
    mismatch = {
        fh.neuber: lambda s: s * strain_at(s) - load**2 / E,
        fh.glinka: lambda s: (s**2 - load**2) / E + 2 * s / (n + 1) * (s / K) ** (1 / n),
        fh.linear_rule: lambda s: strain_at(s) - load / E,
    }[rule]
    return brentq(mismatch, 0, 2000, xtol=1e-12)


def spring_sliders(knots, forces, travel):
    """The force in parallel springs on sliders, whose first loading passes through the knots."""
    slopes = np.diff(forces) / np.diff(knots)
    stiffness, slips_at = slopes - np.append(slopes[1:], 0), knots[1:]
    stretch, force = np.zeros(slips_at.size), []
    for move in np.diff(travel, prepend=0):
        stretch = np.clip(stretch + move, -slips_at, slips_at)
        force.append(stiffness @ stretch)
    return np.array(force)


def coarse_histories(how_many=150):
    """Short histories on few levels: full of equal peaks, repeats and points that do not turn."""
    random = np.random.default_rng(6)
    for _ in range(how_many):
        reach = random.integers(1, 13)
        yield 100.0 * random.integers(-reach, reach + 1, random.integers(1, 40))


def tally(load, start, end, count):
    found = Counter()
    for first, second, cycles in zip(start, end, count, strict=True):
        found[tuple(sorted([load[first], load[second]]))] += cycles
    return found


def rainflow_tally(load):
    cycles = [c for c in rainflow.extract_cycles([*load, load[-1]]) if c[0]]
    start, end, count = ([c[i] for c in cycles] for i in (3, 4, 2))
    return tally([*load, load[-1]], start, end, count)


@pytest.mark.parametrize("rule", RULES)
def test_stress_and_strain_are_those_of_spring_sliders_driven_by_the_load(rule):
    # Every half change of load falls on a knot, so the assembly has no error of its own.
    knots = np.arange(0, 1201, 50.0)
    stress = np.array([first_loading(rule, load) for load in knots])
    shapes = np.arange(12, 0, -1) * 100.0 * (-1) ** np.arange(12)
    for load in [*coarse_histories(), shapes, shapes[::-1], np.append(shapes, shapes[::-1])]:
        root = fh.notch_history(CURVE, load, rule)
        assert root.stress == pytest.approx(spring_sliders(knots, stress, load), abs=1e-8)
        expected = spring_sliders(knots, strain_at(stress), load)
        assert root.strain == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("rule", RULES)
def test_a_metal_of_spring_sliders_given_our_strains_answers_with_our_stresses(rule):
    load = np.random.default_rng(1).normal(0, 1, 1500) * np.linspace(100, 450, 1500)
    root = fh.notch_history(CURVE, load, rule)
    stress = np.linspace(0, 800, 3000)
    expected = spring_sliders(strain_at(stress), stress, root.strain)
    assert root.stress == pytest.approx(expected, abs=0.01)


def test_a_larger_load_rejoins_the_cyclic_curve_on_either_side():
    expected = np.array([292.02, -539.03, 468.33])
    assert fh.notch_history(CURVE, [300, -900, 600]).stress == pytest.approx(expected, abs=0.005)
    assert fh.notch_history(CURVE, [-300, 900, -600]).stress == pytest.approx(-expected, abs=0.005)


def test_a_cycle_whose_largest_load_is_compressive_hangs_from_that_tip():
    loops = fh.notch_loops(CURVE, [300, -900], repeated=True)
    assert [*loops.min_stress, *loops.max_stress] == pytest.approx([-539.03, 377.70], abs=0.005)


def test_a_number_gives_a_number_and_nothing_gives_nothing():
    stress = fh.notch_history(CURVE, 900).stress
    assert isinstance(stress, float) and stress == pytest.approx(539.03, abs=0.005)
    assert fh.notch_history(CURVE, []).stress.shape == (0,)
    assert fh.notch_history(CURVE, [0, 0]).strain.tolist() == [0, 0]


def test_the_history_is_left_as_it_was_and_the_rule_is_called_once():
    load, calls = np.array([300.0, -900, 600, 100, 700]), []

    def counted(curve, elastic_stress):
        calls.append(elastic_stress)
        return fh.neuber(curve, elastic_stress)

    fh.notch_history(CURVE, load, counted)
    assert len(calls) == 1 and load.tolist() == [300, -900, 600, 100, 700]


def test_a_long_decay_is_remembered_to_its_full_depth_and_then_forgotten_at_once():
    decay = np.linspace(1000, 1, 50_000) * (-1) ** np.arange(50_000)
    load = np.append(decay, 1100)
    assert fh.notch_history(CURVE, load).stress[-1] == pytest.approx(first_loading(fh.neuber, 1100))
    assert fh.notch_loops(CURVE, load).count.tolist() == [1] * 25_000 + [0.5]


@pytest.mark.parametrize("repeated", [False, True])
@pytest.mark.parametrize("history", [[], [300], [300, 300, 300], [0, 0]])
def test_an_empty_or_constant_history_has_no_cycle(history, repeated):
    for found in (
        fh.notch_loops(CURVE, history, repeated=repeated),
        fh.count_cycles(history, repeated=repeated),
    ):
        assert found.count.size == found.start.size == 0
        assert "No cycle" in str(found)


@pytest.mark.parametrize("ramp", [[0, 900], [0, 0, 300, 900, 900], [900, 400, 0], [-100, 900]])
def test_one_ramp_is_half_a_cycle_and_a_whole_one_if_it_repeats(ramp):
    loops, cycles = fh.notch_loops(CURVE, ramp), fh.count_cycles(ramp)
    assert loops.count.tolist() == cycles.count.tolist() == [0.5]
    assert "residue" in str(loops) and "residue" in str(cycles)
    assert cycles.range == np.ptp(ramp)
    assert loops.stress_amplitude == pytest.approx(first_loading(fh.neuber, np.ptp(ramp) / 2))
    assert fh.notch_loops(CURVE, ramp, repeated=True).count.tolist() == [1]
    assert fh.count_cycles(ramp, repeated=True).count.tolist() == [1]


def test_turning_points_skip_slopes_and_repeats():
    assert fh.turning_points([0, 0, 1, 2, 2, 1, 1, 0, 3, 3]).tolist() == [0, 4, 7, 9]


def test_the_example_of_astm_e1049():
    cycles = fh.count_cycles(ASTM)
    totals = {size: cycles.count[cycles.range == size].sum() for size in cycles.range}
    assert totals == {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}
    whole = cycles.count == 1
    assert (cycles.mean[whole], cycles.amplitude[whole]) == (1, 2)
    assert (cycles.start[whole], cycles.end[whole]) == (4, 5)
    assert sorted(fh.count_cycles(ASTM, repeated=True).range) == [3, 4, 7, 9]


def test_the_metal_also_closes_the_loop_at_the_start_of_the_astm_example():
    load = 100 * np.array(ASTM)
    loops = fh.notch_loops(CURVE, load)
    tips = list(zip(load[loops.start], load[loops.end], loops.count, strict=True))
    assert tips[:2] == [(-200, 100, 1), (-100, 300, 1)]
    residue = [-200, -300, 500, -400, 400, -200]
    assert tips[2:] == [(a, b, 0.5) for a, b in zip(residue, residue[1:], strict=False)]


def test_a_repeated_block_counts_what_one_more_block_adds_to_the_rainflow_count():
    for load in coarse_histories():
        expected = rainflow_tally(np.tile(load, 4)) - rainflow_tally(np.tile(load, 3))
        for found in (
            fh.notch_loops(CURVE, load, repeated=True),
            fh.count_cycles(load, repeated=True),
        ):
            assert np.all(found.count == 1)
            assert tally(load, found.start, found.end, found.count) == expected


def test_once_through_from_the_largest_load_the_loops_are_the_rainflow_count():
    for load in coarse_histories():
        load = load[np.argmax(np.abs(load)) :]
        loops = fh.notch_loops(CURVE, load)
        assert tally(load, loops.start, loops.end, loops.count) == rainflow_tally(load)


def test_once_through_every_whole_rainflow_cycle_closes_and_no_travel_is_lost():
    for load in coarse_histories():
        loops, cycles = fh.notch_loops(CURVE, load), fh.count_cycles(load)
        assert tally(load, cycles.start, cycles.end, cycles.count) == rainflow_tally(load)
        whole = tally(load, cycles.start, cycles.end, cycles.count // 1)
        assert whole <= tally(load, loops.start, loops.end, loops.count // 1)
        travel = 2 * loops.count @ np.abs(load[loops.end] - load[loops.start])
        assert travel == np.abs(np.diff(load)).sum()


def test_the_loops_of_a_repeated_block_have_the_tips_of_its_second_pass():
    for load in coarse_histories(40):
        loops = fh.notch_loops(CURVE, load, fh.glinka, repeated=True)
        root = fh.notch_history(CURVE, np.tile(load, 2), fh.glinka)
        tips = load.size + np.array([loops.start, loops.end])
        stress, strain = root.stress[tips], root.strain[tips]
        assert loops.max_stress == pytest.approx(stress.max(axis=0))
        assert loops.mean_stress == pytest.approx(stress.mean(axis=0), abs=1e-9)
        assert loops.stress_amplitude == pytest.approx(np.ptp(stress, axis=0) / 2)
        assert loops.min_strain == pytest.approx(strain.min(axis=0))
        assert loops.strain_amplitude == pytest.approx(np.ptp(strain, axis=0) / 2)


def test_a_half_cycle_is_half_of_the_loop_that_going_back_would_make():
    for load in coarse_histories(40):
        loops = fh.notch_loops(CURVE, load)
        for i in np.flatnonzero(loops.count < 1):
            back = fh.notch_history(CURVE, [*load[: loops.end[i] + 1], load[loops.start[i]]])
            assert sorted(back.stress[-2:]) == pytest.approx(
                [loops.min_stress[i], loops.max_stress[i]]
            )
            assert sorted(back.strain[-2:]) == pytest.approx(
                [loops.min_strain[i], loops.max_strain[i]]
            )


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("S_max, S_min", [(400, 50), (300, -300), (100, -400), (-50, -300)])
def test_constant_amplitude_is_the_loop_of_notch_cycle(rule, S_max, S_min):
    cycle = fh.notch_cycle(CURVE, 2.82, S_max, S_min, rule)
    loops = fh.notch_loops(CURVE, 2.82 * np.tile([S_min, S_max], 5), rule, repeated=True)
    assert loops.count.tolist() == [1] * 5
    for name, value in vars(cycle).items():
        assert getattr(loops, name) == pytest.approx(value, rel=1e-12, abs=1e-12)


def test_a_tiny_loop_on_a_large_load_keeps_its_amplitude():
    loops = fh.notch_loops(CURVE, [1024, 1024 - 2**-40, 1024])
    assert loops.stress_amplitude == pytest.approx([2**-41], rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "history, message",
    [
        ([100, np.nan, 300], "nan at position 1"),
        ([100, 200, np.inf], "inf at position 2"),
        ([[0, 100], [1, -200]], "one flat list"),
        (["100", "200"], "must be a number"),
    ],
)
def test_a_bad_history_is_refused(history, message):
    for function in (fh.notch_history, fh.notch_loops):
        with pytest.raises(ValueError, match=message):
            function(CURVE, history)
    with pytest.raises(ValueError, match=message):
        fh.count_cycles(history)


def test_slips_of_unit_and_of_argument_are_named():
    with pytest.raises(ValueError, match="position 2.*unit of E"):
        fh.notch_loops(CURVE, [100, 200, 3e8], repeated=True)
    with pytest.raises(ValueError, match="must be a RambergOsgood curve or a material"):
        fh.notch_history(fh.material("RQC-100").strain_life, [100, 200])
