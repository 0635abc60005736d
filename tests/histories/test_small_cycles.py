"""Cycles that a model takes as harmless: below a fatigue limit, or under a compressive mean."""

import warnings

import numpy as np
import pytest

import fatigue_helpers as fh

STEEL = fh.material("RQC-100")
# Fitted to Zhao and Jiang's tests near zero mean (International Journal of Fatigue 30, 2008).
AL_7075 = fh.StrainLife(E=71_700, sigma_f=1089, b=-0.126, epsilon_f=0.231, c=-0.715)


def warnings_of(job):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        job()
    return [str(warning.message) for warning in caught]


def test_a_weld_spectrum_on_the_constant_amplitude_curve():
    weld, count, ranges = fh.WeldCurve(71), [10, 1e5, 1e6], [100, 50, 40]
    one_by_one = [weld.life(stress_range=size) for size in ranges]
    for lives in weld.life(stress_range=ranges), one_by_one:
        with pytest.warns(fh.FatigueWarning, match="variable_amplitude=True.*14.65 blocks"):
            assert fh.miner(count, lives).blocks == pytest.approx(71_582, abs=1)
    advised = weld.life(stress_range=ranges, variable_amplitude=True)
    assert fh.miner(count, advised).blocks == pytest.approx(14.65, abs=0.005)


@pytest.mark.parametrize(
    "count, ranges",
    [
        ([1, 1], [100, 60]),
        ([1, 1], [50, 40]),
        ([1, 1], [100, 20]),
        ([1, 0], [100, 40]),
        ([0, 1], [100, 40]),
    ],
)
def test_a_weld_spectrum_that_does_not_straddle_the_limit(count, ranges):
    assert not warnings_of(lambda: fh.miner(count, fh.WeldCurve(71).life(stress_range=ranges)))


def test_an_sn_curve_that_ignores_most_of_the_damage():
    curve = fh.SNCurve.from_points([500, 250], cycles=[1e3, 1e6], fatigue_limit=250)
    with pytest.warns(fh.FatigueWarning, match=r"with_second_slope\(\)"):
        assert fh.miner([1, 1e5], curve.life([500, 240])).blocks == pytest.approx(1000)
    k = 3 / np.log10(2)
    damage = 1 / 1000 + 1e5 / (1e6 * (250 / 240) ** (2 * k - 1))
    advised = fh.miner([1, 1e5], curve.with_second_slope().life([500, 240]))
    assert advised.blocks == pytest.approx(1 / damage)
    assert not warnings_of(lambda: fh.miner([1, 10], curve.life([500, 240])))


@pytest.mark.parametrize(
    "call",
    [
        lambda: fh.swt(AL_7075, 0.0039, 8.8),
        lambda: fh.swt(AL_7075, [0.012, 0.0039], [550, 8.8]),  # separate tests, not a history
        lambda: fh.walker(AL_7075, 0.0039, 280, 8.8, gamma=0.5),
        lambda: fh.swt_amplitude(280, -271),
        lambda: fh.swt_amplitude([550, 280], [0, -271]),
        lambda: fh.walker_amplitude(280, -271, gamma=0.6),
    ],
)
def test_a_small_peak_gets_one_warning_that_names_a_comparison(call):
    (message,) = warnings_of(call)
    assert "under half of the stress amplitude" in message and "Compare with fh." in message


def test_the_advised_comparison_is_on_the_safe_side_of_the_measured_life():
    # That specimen broke at 1.1e6 cycles, where SWT gives 2.2e10.
    assert 0.1 < fh.morrow(AL_7075, 0.0039, 8.8 - 280).cycles / 1.1e6 < 1


def test_a_mean_given_for_the_peak():
    with pytest.warns(fh.FatigueWarning, match="give the peak"):
        fh.swt(STEEL.strain_life, 0.004, 100)
    advised = fh.swt(STEEL.strain_life, 0.004, 100 + STEEL.cyclic.stress(0.004))
    assert advised.cycles == pytest.approx(5088, abs=1)


def test_a_mild_compressive_mean_and_a_model_with_no_mean_effect_are_quiet():
    assert not warnings_of(lambda: fh.swt(AL_7075, 0.0039, 200))
    assert not warnings_of(lambda: fh.walker(AL_7075, 0.0039, 280, 8.8, gamma=1))


def by_strain(history):
    loops = fh.notch_loops(STEEL.cyclic, history, repeated=True)
    assert np.any(loops.max_stress < 0.5 * loops.stress_amplitude)
    fh.miner(loops.count, fh.swt(STEEL.strain_life, loops.strain_amplitude, loops.max_stress))


def by_stress(history):
    cycles = fh.count_cycles(np.divide(history, 2), repeated=True)
    equivalent = fh.swt_amplitude(cycles.amplitude, cycles.mean)
    fh.miner(cycles.count, fh.SNCurve(1300, -0.12).life(equivalent))


@pytest.mark.parametrize("method", [by_strain, by_stress])
def test_a_history_is_warned_of_once_and_only_if_it_matters(method):
    assert not warnings_of(lambda: method([900, -900, -300, -800, -200, -850]))
    assert not warnings_of(lambda: method(np.random.default_rng(0).normal(50, 250, 2000)))
    assert len(warnings_of(lambda: method([300, *[-550, 40] * 300]))) == 1


def test_miner_warns_where_only_the_counts_make_a_cycle_matter():
    lives = fh.swt(STEEL.strain_life, [0.004, 0.0009], [520, -10])
    assert not warnings_of(lambda: fh.miner([1, 100], lives))
    with pytest.warns(fh.FatigueWarning, match="fh.morrow"):
        fh.miner([1, 1e9], lives)
