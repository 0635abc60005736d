"""The S-N fit, its statistics and the staircase."""

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from fatigue_helpers import FatigueWarning
from fatigue_helpers.scatter.sn_fit import fit_sn
from fatigue_helpers.scatter.sn_line import owen_factor
from fatigue_helpers.scatter.staircase_method import staircase

# The example of ASTM E739: plastic strain amplitude, cycles and level.
STRAIN = [0.01636, 0.01609, 0.00675, 0.00682, 0.00179, 0.00160, 0.00165, 0.00053, 0.00054]
CYCLES = [168, 200, 1000, 1180, 4730, 8035, 5254, 28617, 32650]
LEVELS = [1, 1, 2, 2, 3, 3, 3, 4, 4]
E739 = fit_sn(STRAIN, CYCLES)

# Made up: a line, and a plateau on which four tests were stopped.
STRESS = np.array([400, 400, 360, 360, 320, 320, 300, 300, 300, 290, 290])
LIVES = np.array([5e4, 8e4, 1.3e5, 2e5, 3.5e5, 6e5, 7e5, 1e7, 1e7, 1e7, 1e7])
STOPPED = LIVES >= 1e7


def test_e739_line_band_and_linearity():
    assert pytest.approx((-0.24474, -1.45144), abs=5e-6) == (E739.A, E739.B)
    assert E739.s**2 == pytest.approx(0.011195, abs=5e-7)
    assert np.log10(E739.life(0.01).cycles) == pytest.approx(2.65814, abs=5e-6)
    band = E739.confidence_band(0.01)
    assert band.half_width == pytest.approx(0.15215, abs=2e-5)
    ends = np.log10([band.lower.cycles, band.upper.cycles])
    assert ends == pytest.approx([2.65814 - 0.15215, 2.65814 + 0.15215], abs=3e-5)
    test = E739.linearity(LEVELS)
    assert (test.F, test.critical) == pytest.approx((3.617, 5.786), abs=5e-4)
    assert not test.rejected and E739.n == 9 and not E739.notes


def test_semi_log_line_agrees_with_scipy():
    fit = fit_sn(STRESS[:7], LIVES[:7], log_stress=False)
    theirs = stats.linregress(STRESS[:7], np.log10(LIVES[:7]))
    assert pytest.approx((theirs.intercept, theirs.slope)) == (fit.A, fit.B)
    assert fit.s == pytest.approx(theirs.stderr * np.sqrt(7 * STRESS[:7].var()))
    assert fit.life(350).cycles == pytest.approx(10 ** (theirs.intercept + 350 * theirs.slope))


def test_a_bent_curve_is_rejected():
    lives = [1e4, 1.1e4, 2e4, 2.2e4, 1e6, 1.1e6]
    assert fit_sn([400, 400, 350, 350, 300, 300], lives).linearity().rejected


@pytest.mark.parametrize(("n", "K"), [(6, 3.501), (10, 2.740), (20, 2.296)])
def test_lee_factors(n, K):
    assert owen_factor(n) == pytest.approx(K, abs=5e-4)


@pytest.mark.parametrize(("n", "a", "R", "C"), [(3, 0.8, 0.9, 0.75), (12, 0.1, 0.99, 0.95)])
def test_owen_factor_against_direct_integration(n, a, R, C):
    K = owen_factor(n, reliability=R, confidence=C, a=a)

    def safe(chi2):
        margin = K * np.sqrt(chi2 / (n - 2)) - stats.norm.ppf(R)
        return stats.norm.cdf(margin / np.sqrt(a)) * stats.chi2.pdf(chi2, n - 2)

    assert integrate.quad(safe, 0, np.inf)[0] == pytest.approx(C, abs=1e-6)


def test_lee_design_curve_is_parallel_to_the_line():
    fit = fit_sn(STRESS[:6], LIVES[:6])
    drop = np.log10(fit.life([320, 400]).cycles / fit.design_life([320, 400], method="lee").cycles)
    assert drop / fit.s == pytest.approx([3.501, 3.501], abs=5e-4)


def test_r95c90_keeps_its_promise_in_nine_samples_of_ten():
    random = np.random.default_rng(739)
    stress = np.repeat([300, 350, 400, 450], 2)
    median = 30 - 10 * np.log10(stress)
    true_5_per_cent = 10 ** (median[::2] - 1.6449 * 0.2)
    safe = [
        fit_sn(stress, 10 ** random.normal(median, 0.2)).design_life(stress[::2]).cycles
        <= true_5_per_cent
        for _ in range(2000)
    ]
    assert np.mean(safe, axis=0) == pytest.approx([0.9] * 4, abs=0.02)  # three standard errors


def test_runouts_are_left_out_and_listed():
    fit = fit_sn(STRESS, LIVES, STOPPED)
    slope, intercept = np.polyfit(np.log10(STRESS[:7]), np.log10(LIVES[:7]), 1)
    assert (fit.A, fit.B, fit.n) == pytest.approx((intercept, slope, 7))
    assert "4 run-outs among 11 tests (at position 7, 8, 9, 10" in fit.notes[0]
    assert "mix at stresses up to 300" in fit.notes[1]
    assert fit.notes[0] in str(fit)
    assert fit.linearity() == fit_sn(STRESS[:7], LIVES[:7]).linearity()


def test_censored_fit_finds_the_peak_of_the_likelihood_and_warns_of_the_plateau():
    with pytest.warns(FatigueWarning, match="run-outs tilt the line"):
        fit = fit_sn(STRESS, LIVES, STOPPED, censored=True)

    def misfit(p):
        lives = stats.norm(p[0] + p[1] * np.log10(STRESS / 330), np.exp(p[2]))
        Y = np.log10(LIVES)
        return -np.where(STOPPED, lives.logsf(Y), lives.logpdf(Y)).sum()

    best = optimize.minimize(misfit, [6, -10, 0], method="Nelder-Mead", tol=1e-7).x
    ours = [np.log10(fit.life(330).cycles), fit.B, np.log(fit.s)]
    assert ours == pytest.approx(best, abs=1e-5)
    assert fit.n == 11 and "tilt" in fit.notes[-1]
    for method in (fit.design_life, fit.confidence_band, fit.linearity):
        with pytest.raises(ValueError, match="censored"):
            method(STRESS)


def test_censored_fit_recovers_a_line_that_leaving_out_misses():
    stress = np.repeat([300, 350, 400, 450], 1000)
    lives = 10 ** np.random.default_rng(1).normal(30 - 10 * np.log10(stress), 0.2)
    tests = stress, np.minimum(lives, 1.5e5), lives > 1.5e5
    fit = fit_sn(*tests, censored=True)
    assert (fit.B, fit.s) == pytest.approx((-10, 0.2), rel=0.03)
    left_out = fit_sn(*tests)
    assert left_out.B > -9.5
    assert f"failures alone give B = {left_out.B:.3g}" in fit.notes[0]


@pytest.mark.parametrize(
    ("tests", "message"),
    [
        ((STRESS, LIVES), "4 tests share the longest life, 10,000,000"),
        ((STRESS, LIVES, np.zeros(11, bool)), "takes 4 of them as failed"),
        ((STRESS, LIVES, STRESS < 300), "takes 2 of them as failed"),
        ((STRESS[:7], LIVES[:7], STRESS[:7] > 350), "wrong way round"),
        ((LIVES[1:7], STRESS[1:7]), "swapped"),
        (([300, 350, 400], [1e4, 1e5, 1e6]), "does not fall"),
    ],
)
def test_doubtful_tests(tests, message):
    with pytest.warns(FatigueWarning, match=message) as caught:
        fit = fit_sn(*tests)
    assert str(caught[0].message) in fit.notes


def test_extrapolation_warns():
    for method in (E739.life, E739.design_life, E739.confidence_band):
        with pytest.warns(FatigueWarning, match="tests from 0.00053 to 0.01636"):
            method(0.0001)


def test_a_fit_keeps_its_own_copy_of_the_tests():
    stress = np.array(STRAIN)
    fit = fit_sn(stress, CYCLES)
    stress *= 100
    assert fit.confidence_band(0.01) == E739.confidence_band(0.01)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fit_sn([], [], []), "at least 3 failures"),
        (lambda: fit_sn(STRESS[5:], LIVES[5:], STOPPED[5:]), "tests have 2"),
        (lambda: fit_sn([300, 300.1, 300], [1e5, 2e5, 3e5]), "more than one level"),
        (lambda: fit_sn(STRESS, LIVES[1:]), "stress has 11, cycles has 10"),
        (lambda: fit_sn([300, 350, 400], [1e6, np.nan, 1e4]), "cycles is nan at position 1"),
        (lambda: fit_sn([300, 0, 400], [1e6, 1e5, 1e4]), "stress is 0 at position 1"),
        (lambda: fit_sn(STRESS, LIVES, STOPPED.astype(int)), "1 marks a failure"),
        (lambda: fit_sn(STRESS, LIVES, ["Failure"] * 11), "Compare the words"),
        (lambda: fit_sn(STRESS, LIVES, 1e7), "cycles >= 1e7"),
        (lambda: fit_sn(STRESS, LIVES, True), "each of the 11 tests"),
        (lambda: fit_sn(STRESS, LIVES, ~STOPPED), "Are these the run-outs"),
        (lambda: fit_sn([1, 10, 100], [1e6, 1e4, 1e2], censored=True), "needs scatter"),
        (lambda: E739.design_life(0.01, reliability=95), "write 95 % as 0.95"),
        (lambda: E739.confidence_band(0.01, confidence=0.05), "confidence is 0.05"),
        (lambda: E739.design_life(0.01, method="owen"), '"exact" or "lee"'),
        (lambda: E739.linearity(), "group them"),
        (lambda: E739.linearity([1, 2, 3]), "each of the 9 tests"),
        (lambda: E739.linearity([np.nan, *LEVELS[1:]]), "needs a label"),
        (lambda: E739.linearity([1] * 4 + [2] * 5), "3 levels or more"),
        (lambda: owen_factor(2), "n is 2"),
        (lambda: owen_factor(6.5), "n is 6.5"),
        (lambda: staircase([300, 280, 260], [False] * 3), "have 3 and 0"),
        (lambda: staircase([300] * 4, [True, False] * 2), "needs steps"),
        (lambda: staircase([300, 280, 300, 250], [False, True] * 2), "equally spaced"),
        (lambda: staircase([300, 280] * 2, [0, 1] * 2), "1 marks a failure"),
    ],
)
def test_wrong_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def walk(start, step, outcomes):
    """The stresses and run-out marks of a staircase: "o" is a run-out and "x" a failure."""
    runout = np.array([outcome == "o" for outcome in outcomes])
    return start + step * np.append(0, np.cumsum(np.where(runout, 1, -1))[:-1]), runout


def test_staircase_of_s34mnv():
    """Ekaputra et al. 2020: two failures at 280 MPa, three at 300. The order is made up."""
    stress, runout = walk(260, 20, "ooxxooxxooxo")
    assert sorted(stress[~runout]) == [280, 280, 300, 300, 300]
    for order in (slice(None), np.argsort(stress)):
        limit = staircase(stress[order], runout[order])
        assert (limit.mean, limit.s, limit.step, limit.D) == pytest.approx((282, 10.6, 20, 0.24))


def test_staircase_counts_runouts_when_they_are_rarer():
    # Run-outs at levels 0, 1, 1, 2 above 39.0: Σi = 4 and Σi² = 6, so D = (4·6 − 4²)/4² = 0.5.
    limit = staircase(*walk(39.3, 0.1, "xxxoooxxo" + "x"))
    assert (limit.mean, limit.s) == pytest.approx((39.0 + 0.1 * 1.5, 1.62 * 0.1 * 0.529))


def test_a_long_staircase_finds_the_true_limit():
    stress, runout = [300.0], []
    for limit in np.random.default_rng(2).normal(283, 12, 5000):
        runout.append(bool(stress[-1] < limit))
        stress.append(stress[-1] + (10 if runout[-1] else -10))
    found = staircase(stress[:-1], runout)
    assert (found.mean, found.s) == pytest.approx((283, 12), abs=1)


def test_staircase_with_its_marks_reversed_warns():
    stress, runout = walk(260, 20, "ooxxooxxooxo")
    with pytest.warns(FatigueWarning, match="cannot have gone"):
        staircase(stress, ~runout)


def test_basquins_constants_come_back_from_tests_scattered_evenly_about_his_line():
    reversals = np.repeat([1e4, 1e5, 1e6], 2)
    fit = fit_sn(900 * reversals**-0.1, reversals / 2 * np.tile([1.5, 1 / 1.5], 3))
    assert (fit.sigma_f, fit.b) == pytest.approx((900, -0.1))
    assert "sigma_f = 900; b = -0.1" in str(fit)


def test_a_line_that_is_not_basquins_has_no_such_constants():
    with pytest.warns(FatigueWarning):
        rising = fit_sn([300, 350, 400], [1e4, 3e4, 5e4])
    semi_log = fit_sn(STRESS[:7], LIVES[:7], log_stress=False)
    for fit, why in [(rising, "falls as stress rises"), (semi_log, "log_stress=False")]:
        assert "sigma_f" not in str(fit)
        with pytest.raises(ValueError, match=why):
            _ = fit.sigma_f
