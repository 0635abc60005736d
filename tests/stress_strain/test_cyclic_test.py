"""The analysis recovers the loop and the life that a made-up test was drawn from."""

import numpy as np
import pytest

from fatigue_helpers import FatigueWarning, analyse_cyclic

E, K, N = 200_000, 1100, 0.15
STRESS = 450
PLASTIC = (STRESS / K) ** (1 / N)
STRAIN = STRESS / E + PLASTIC


def made_up(cycles=200, points=60, crack=0.6, noise=1, early=0.9, mean=(0, 0)):
    """Masing loops from mid-rise. In the last tenth of them, the peak falls by `crack`."""
    grid = np.linspace(0, 2 * STRESS, 2000)
    phase = np.arange(cycles * points) / points
    travel = (2 * phase + 0.5) % 1 * 2 * STRAIN
    sign = np.where((phase + 0.25) % 1 < 0.5, 1, -1)
    stress = sign * (np.interp(travel, grid / E + 2 * (grid / 2 / K) ** (1 / N), grid) - STRESS)
    counter = np.floor(phase) + 1
    stress *= 1 + (early - 1) * np.exp(-(counter - 1) / 6)
    stress *= 1 - (stress > 0) * crack * np.clip((counter / cycles - 0.9) / 0.1, 0, 1)
    rng = np.random.default_rng(0)
    stress += mean[0] + noise * rng.normal(0, 2, phase.size)
    strain = mean[1] + sign * (travel - STRAIN) + noise * rng.normal(0, 1e-5, phase.size)
    return stress, strain, counter


def assert_recovered(test, life=189):  # 0.6·(189/200 − 0.9)/0.1 is the first drop past 0.25
    assert [test.stress_amplitude, test.strain_amplitude] == pytest.approx([STRESS, STRAIN], 0.01)
    assert (test.life and test.life.cycles) == (life and pytest.approx(life, abs=1))


@pytest.mark.parametrize("points", [20, 60, 1000])
@pytest.mark.parametrize("counted", [False, True])
def test_a_test_to_failure(points, counted):
    stress, strain, counter = made_up(points=points)
    test = analyse_cyclic(stress, strain, counter if counted else None)
    assert_recovered(test)
    assert test.cycles.tolist() == list(range(1, 201)) and test.half_life in (94, 95)
    assert test.mean_stress == pytest.approx(0, abs=2) and "hardens" in test.notes[1]
    assert test.max_stress[0] == pytest.approx(0.9 * STRESS, rel=0.02)
    assert test.loop_stress.size == pytest.approx(points, abs=2)
    width = PLASTIC * (1 - 2 * 0.5 ** (1 / N))  # of a Masing loop, at zero stress
    assert test.plastic_strain_amplitude == pytest.approx(width, rel=0.03)
    assert "spikes" not in " ".join(test.notes)


def test_the_stated_drop_sets_the_life():
    stress, strain, _ = made_up(noise=0, crack=0.63)
    lives = [analyse_cyclic(stress, strain, load_drop=d).life.cycles for d in (0.1, 0.25, 0.5)]
    assert lives == [184, 188, 196]


@pytest.mark.parametrize("early", [0.7, 1, 1.6])
def test_a_test_that_did_not_fail_has_no_life_however_it_softened_or_was_unloaded(early):
    stress, strain, _ = made_up(crack=0, early=early)
    stress, strain = stress[:-44], strain[:-44]  # it stops at a peak, and unloads elastically
    down = np.r_[np.linspace(stress[-1], 0, 30), np.zeros(500)]
    test = analyse_cyclic(np.r_[stress, down], np.r_[strain, strain[-1] - (stress[-1] - down) / E])
    assert_recovered(test, None)
    assert "the readings show no failure" in test.notes[0]
    assert {0.7: "hardens", 1: "is stable", 1.6: "softens"}[early] in test.notes[1]


@pytest.mark.parametrize("after", [1, 5, 3000])
def test_a_sudden_fracture_that_throws_the_gauge_off(after):
    stress, strain, _ = made_up(crack=0)
    end = 150 * 60 + 13
    test = analyse_cyclic(np.r_[stress[:end], [0] * after], np.r_[strain[:end], [0.08] * after])
    assert_recovered(test, 151)


def test_cycling_that_goes_on_after_the_fracture():
    stress, strain, counter = made_up(cycles=600, crack=0)
    assert_recovered(analyse_cyclic(np.where(counter > 100, 0, stress), strain), 101)


def test_a_wait_a_false_start_and_spikes():
    stress, strain, _ = made_up()
    stress[[3000, 5685, 11_500]] += [900, -500, 600]
    strain[[1005, 5640]] += [0.02, -0.01]
    start = np.r_[np.zeros(20_000), -100 * np.sin(np.linspace(0, np.pi, 40))]
    test = analyse_cyclic(np.r_[start, stress], np.r_[start / E, strain])
    assert_recovered(test)
    assert test.cycles.size == 200 and test.max_stress.max() < 460 and "5 of" in test.notes[2]


def test_a_mean_stress_and_a_mean_strain():
    stress, strain, _ = made_up(crack=0, mean=(80, STRAIN))
    test = analyse_cyclic(np.r_[np.zeros(9), stress], np.r_[np.zeros(9), strain], E=E)
    assert_recovered(test, None)
    found = [test.mean_stress, test.mean_strain, test.plastic_strain_amplitude]
    assert found == pytest.approx([80, STRAIN, PLASTIC], rel=0.02)
    assert test.min_stress[0] == pytest.approx(80 - 0.9 * STRESS, rel=0.02)


def test_only_peaks_and_valleys():
    stress, strain, _ = (column[15::30] for column in made_up())
    test = analyse_cyclic(stress, strain)
    assert_recovered(test)
    assert test.plastic_strain_amplitude is None and "Give E=" in test.notes[-1]


def test_a_counter_numbers_the_cycles_when_few_are_logged():
    stress, strain, counter = made_up()
    logged = (counter < 5) | (counter % 10 == 0)
    in_halves = counter - 1 + 0.5 * (np.arange(counter.size) % 60 >= 30)
    for count in counter, in_halves:
        test = analyse_cyclic(stress[logged], strain[logged], count[logged])
        assert_recovered(test, 190)
        assert "before it is 180" in test.notes[0]


def test_the_first_peak_is_not_taken_from_the_second_cycles_rise():
    stress, strain, _ = made_up(crack=0, noise=0, early=1)
    stress[:30] *= 0.7
    assert analyse_cyclic(stress, strain).max_stress[0] == pytest.approx(0.7 * STRESS)


def test_steps_of_amplitude_get_a_warning():
    stress, strain, counter = made_up(crack=0)
    with pytest.warns(FatigueWarning, match="not constant"):
        analyse_cyclic(stress, strain * np.where(counter > 120, 1.4, 1))


def test_refusals():
    stress, strain, counter = made_up()
    for arguments, options, message in [
        ((stress, strain[1:]), {}, "one value for each"),
        ((stress, 1e6 * strain), {}, "microstrain"),
        ((-stress, strain), {}, "tension is positive"),
        ((stress, 0 * strain), {}, "does not rise"),
        ((stress[:15], strain[:15]), {}, "full cycles"),
        ((stress, np.r_[strain[:-1], np.nan]), {}, "position 11999"),
        ((stress, strain, np.arange(12_000) // 30), {}, "divide it by 2"),
        ((stress, strain, counter % 100), {}, "cannot fall"),
        ((stress, strain), {"load_drop": 25}, "25 % is 0.25"),
        ((stress, strain), {"E": 200}, "GPa"),
    ]:
        with pytest.raises(ValueError, match=message):
            analyse_cyclic(*arguments, **options)
    with pytest.warns(FatigueWarning, match="per cent"):
        analyse_cyclic(stress, 100 * strain)
