import math

import numpy as np
import pytest

import fatigue_helpers as fh

CYCLIC = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
STEEL = fh.StrainLife(E=207_000, sigma_f=1240, b=-0.07, epsilon_f=0.66, c=-0.69)
MODELS = {
    "Morrow": lambda x: fh.morrow(STEEL, x.strain_amplitude, x.mean_stress),
    "modified Morrow": lambda x: fh.modified_morrow(STEEL, x.strain_amplitude, x.mean_stress),
    "SWT": lambda x: fh.swt(STEEL, x.strain_amplitude, x.max_stress),
    "Walker": lambda x: fh.walker(STEEL, x.strain_amplitude, x.stress_amplitude, x.max_stress, 0.6),
}


def life(cycles):
    return fh.Life(reversals=2 * np.array(cycles))


def test_a_sum_that_can_be_done_by_hand():
    total = fh.miner([10, 300, 690], life([1e3, 2e4, math.inf]))
    assert total.damage == pytest.approx([0.01, 0.015, 0])
    assert (total.damage_per_block, total.blocks) == pytest.approx((0.025, 40))
    assert total.life.cycles == pytest.approx(40_000)


def test_one_count_serves_for_every_life():
    total = fh.miner(1, life([100, 100]))
    assert (total.blocks, total.life.cycles) == pytest.approx((50, 100))


@pytest.mark.parametrize(
    "rule, model, reversals",
    [
        (fh.neuber, "Morrow", 1876.27),
        (fh.neuber, "modified Morrow", 12323.2),
        (fh.neuber, "SWT", 11597.4),
        (fh.glinka, "Morrow", 5025.41),
        (fh.linear_rule, "Morrow", 11197.5),
    ],
)
@pytest.mark.parametrize("repeated", [True, False])
def test_constant_amplitude_gives_the_life_of_the_notched_plate(rule, model, reversals, repeated):
    loops = fh.notch_loops(CYCLIC, 2.82 * np.array([50, 500] * 7 + [50]), rule, repeated=repeated)
    total = fh.miner(loops.count, MODELS[model](loops))
    assert total.life.reversals == pytest.approx(reversals, rel=1e-5)
    assert total.blocks == pytest.approx(reversals / 14, rel=1e-5)


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_every_model_takes_the_loops_of_any_history(model):
    for history, cycles in ([], 0), ([300, 300], 0), ([50, 500], 0.5), ([50, 500, 50], 1):
        loops = fh.notch_loops(CYCLIC, 2.82 * np.array(history))
        total = fh.miner(loops.count, model(loops))
        assert loops.count.sum() == cycles and math.isinf(total.blocks) == (cycles == 0)
    loops = fh.notch_loops(CYCLIC, 2.82 * np.array([50, 500]), repeated=True)
    alone = model(fh.notch_cycle(CYCLIC, 2.82, 500, 50))
    assert fh.miner(loops.count, model(loops)).blocks == pytest.approx(alone.cycles, rel=1e-12)


def test_an_overload_in_tension_helps_the_cycles_after_it_and_one_in_compression_harms():
    def last_life(overload):
        loops = fh.notch_loops(CYCLIC, 2.82 * np.array([overload, *[150, -150] * 3]))
        return MODELS["SWT"](loops).cycles[loops.count == 1][-1]

    assert last_life(500) > 2 * last_life(0) > 4 * last_life(-500)


def test_the_stress_life_route():
    # The block holds 400 to -400 and 300 to 100, which Goodman makes 100/(1 - 200/1000) = 125.
    cycles = fh.count_cycles([400, 100, 300, -400], repeated=True)
    amplitude = fh.goodman_amplitude(cycles.amplitude, cycles.mean, Su=1000)
    line, limited = fh.SNCurve(a=4000, b=-0.25), fh.SNCurve(a=4000, b=-0.25, fatigue_limit=200)
    assert fh.miner(cycles.count, line.life(amplitude)).blocks == pytest.approx(1 / (1e-4 + 32**-4))
    assert fh.miner(cycles.count, limited.life(amplitude)).blocks == pytest.approx(1e4)


@pytest.mark.parametrize(
    "count, lives, message",
    [
        ([1, 1], [1e3, 1e4], "must be a Life"),
        ([1, -1], life([1e3, 1e4]), "count is -1 at position 1"),
        ([1, 1], life([1e3, np.nan]), "nan at position 1"),
        ([1, 1], life([0, 1e3]), "0 at position 0"),
        ([1, 1, 1], life([1e3, 1e4]), "one count for each life"),
        ([[1], [1]], life([1e3, 1e4]), "one count for each life"),
    ],
)
def test_refusals(count, lives, message):
    with pytest.raises(ValueError, match=message):
        fh.miner(count, lives)


def test_a_life_of_under_one_block_is_doubted():
    with pytest.warns(fh.FatigueWarning, match="first block"):
        assert fh.miner(2000, life(1000)).blocks == 0.5


@pytest.mark.parametrize("model", ["SWT", "Walker"])
@pytest.mark.parametrize("repeated", [True, False])
def test_an_all_compressive_history_says_why_its_life_is_infinite(model, repeated):
    loops = fh.notch_loops(CYCLIC, [-500, -300, -450, -250, -500], repeated=repeated)
    with pytest.warns(fh.FatigueWarning, match="Compare with fh.morrow"):
        lives = MODELS[model](loops)
    assert "never reaches tension" in str(lives)
    total = fh.miner(loops.count, lives)  # one warning is enough
    assert total.blocks == math.inf
    assert "all compressive" in total._repr_markdown_() and "all compressive" in str(total.life)
    assert fh.miner(loops.count, MODELS["Morrow"](loops)).blocks < math.inf


def test_compressive_cycles_among_others_get_a_note_and_no_warning():
    loops = fh.notch_loops(CYCLIC, [600, -500, -300, -450], repeated=True)
    total = fh.miner(loops.count, MODELS["SWT"](loops))
    assert total.blocks < math.inf and "never reaches tension" in str(total)


def test_compression_is_blamed_only_where_it_is_the_cause():
    assert not fh.swt(STEEL, [0, 0.003], max_stress=[-50, 400]).notes
    assert not fh.walker(STEEL, 0.001, 200, max_stress=-50, gamma=1).notes
    assert "compress" not in str(fh.miner([], life([])))


def test_a_sum_of_zero_on_an_sn_curve_names_compression_as_a_cause():
    cycles = fh.count_cycles([-500, -100, -400, -50], repeated=True)
    with pytest.warns(fh.FatigueWarning, match="strongly compressive"):
        lives = fh.SNCurve(1300, -0.16).life(fh.swt_amplitude(cycles.amplitude, cycles.mean))
    assert "all-compressive" in str(fh.miner(cycles.count, lives))
