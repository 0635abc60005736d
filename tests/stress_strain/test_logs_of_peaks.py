"""Logs with few readings: peaks and valleys, some cycles only, and an abrupt end."""

import numpy as np
import pytest

import fatigue_helpers as fh

LOGGED = np.array([1, 2, 5, 10, 20, 50, 100, 200, 500, 900])


def peaks_and_valleys(peaks, cycles):
    stress = np.column_stack([peaks, np.full(len(cycles), -410)]).ravel()
    return stress, np.tile([0.005, -0.005], len(cycles)), np.repeat(cycles, 2)


@pytest.mark.parametrize("label", ["Cycle {}", "{} cycles", "Ciclo #{:04d}", "N={}.0"])
def test_a_counter_in_words(label):
    stress, strain, counter = peaks_and_valleys([400] * 9 + [280], LOGGED)
    labels = np.array([label.format(count) for count in counter], dtype=object)
    test = fh.analyse_cyclic(stress, strain, labels)
    assert (test.life.cycles, test.stress_amplitude) == (900, 405)


def test_labels_with_thousands_marks_or_no_number():
    stress, strain, counter = peaks_and_valleys([400] * 9 + [280], 10 * LOGGED)
    for mark in ".,":
        labels = [f"Cycle {count:,}".replace(",", mark) for count in counter]
        assert fh.analyse_cyclic(stress, strain, labels).life.cycles == 9000
    with pytest.raises(ValueError, match="'Step 1 cycle 2': each needs one number"):
        fh.analyse_cyclic(stress, strain, ["Step 1 cycle 2"] * 20)


def test_leaving_out_a_counter_that_was_needed():
    stress, strain, _ = peaks_and_valleys([400] * 9 + [280], LOGGED)
    with pytest.raises(ValueError, match="only if the machine logged every cycle"):
        fh.analyse_cyclic(stress, strain, np.arange(20))
    with pytest.warns(fh.FatigueWarning, match="life of 10 cycles is very short.*cycle="):
        fh.analyse_cyclic(stress, strain)


@pytest.mark.parametrize(
    "ending",
    [
        [(4, 0.002), (-420, -0.005)],  # it closes again in compression
        [(100, -0.002), (300, 0), (0, 0.0005), (0, 0.001)],
        [(0, 0.005)],
    ],
)
def test_a_specimen_that_broke_in_the_last_cycle(ending):
    stress, strain, counter = peaks_and_valleys([400] * 39, np.arange(1, 40))
    last_stress, last_strain = np.transpose(ending)
    readings = np.r_[stress, last_stress], np.r_[strain, last_strain]
    assert fh.analyse_cyclic(*readings, np.r_[counter, [40] * len(ending)]).life.cycles == 40


@pytest.mark.parametrize(
    "ending",
    [
        [(0, -0.003)],
        [(0, -0.003), (250, 0.001)],
        [(400, 0.005), (0, 0.003), (0, 0.003)],
        [(0, 0.003)],
    ],
)
def test_a_test_that_was_stopped_in_the_last_cycle(ending):
    stress, strain, counter = peaks_and_valleys([400] * 39, np.arange(1, 40))
    last_stress, last_strain = np.transpose(ending)
    readings = np.r_[stress, last_stress], np.r_[strain, last_strain]
    assert fh.analyse_cyclic(*readings, np.r_[counter, [40] * len(ending)]).life is None


def test_a_log_that_ends_early_gives_its_last_drop_and_takes_the_known_life():
    readings = peaks_and_valleys([400, 405, 410, 410, 410, 410, 410, 410, 405, 340], LOGGED)
    test = fh.analyse_cyclic(*readings)
    assert test.life is None
    assert "the readings show no failure" in test.notes[0] and "fallen 16 %" in test.notes[0]
    for known in 950, fh.Life(reversals=1900):
        advised = fh.analyse_cyclic(*readings, life=known)
        assert (advised.life.cycles, advised.half_life, advised.stress_amplitude) == (
            950,
            500,
            407.5,
        )
    with pytest.warns(fh.FatigueWarning, match="no loop at half of that life"):
        fh.analyse_cyclic(*readings, life=50_000)
    with pytest.warns(fh.FatigueWarning, match="not thousands"):
        fh.analyse_cyclic(*readings, life=0.95)


def test_peaks_and_valleys_in_separate_columns():
    cycle = np.arange(1, 41)
    peak = np.minimum(400, 400 - 30 * (cycle - 34))  # 280 in cycle 38 is the first under 300
    valley, strain = np.full(40, -400), np.full(40, 0.005)
    with pytest.raises(ValueError, match="fh.analyse_peaks"):
        fh.analyse_cyclic(peak, strain, cycle)
    test = fh.analyse_peaks(peak, valley, strain, -strain, cycle, E=200_000)
    assert (test.life.cycles, test.stress_amplitude, test.strain_amplitude) == (38, 400, 0.005)
    assert test.plastic_strain_amplitude == pytest.approx(0.003)
    for wrong in (valley, peak), (peak, -valley):
        with pytest.raises(ValueError, match="swapped, or is the valley's minus sign missing"):
            fh.analyse_peaks(*wrong, strain, -strain, cycle)
