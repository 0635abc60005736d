"""Fitting the ASTM E739 line to S-N tests, and saying what became of the run-outs."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.inputs import Array, positive, same_length, warn
from ..core.life import Cycles, in_cycles
from ..core.results import at_positions
from ..core.stopped_tests import likely_limit
from .runouts import censored_line, runout_flags
from .sn_line import SNFit

SLOPE_CHANGE = 1.25  # run-outs that change the slope by more than this factor get a warning


def fit_sn(
    stress: ArrayLike,
    cycles: Cycles,
    runout: ArrayLike | None = None,
    *,
    log_stress: bool = True,
    censored: bool = False,
) -> SNFit:
    """Fit a line to S-N tests by least squares, with the life as the dependent variable.

        log N = A + B·log S

    Parameters
    ----------
    stress : list or array
        Each test's stress, in any one unit, or its strain. A depends on that unit.
    cycles : list, array or Life
        Each test's life, in cycles.
    runout : list or array of True and False, optional
        True for each test that was stopped unbroken. Codes such as 0 and 1 are refused, because
        laboratories differ on what they mean.
    log_stress : bool
        False fits log N = A + B·S.
    censored : bool
        False leaves the run-outs out. True counts each as a life of "at least this long", by
        maximum likelihood. That is right only if they belong to the line, and not to a fatigue
        limit.

    Returns
    -------
    SNFit
        With `.A`, `.B`, `.s`, `.life(stress)` and `.design_life(stress)`. Its `.notes` list the
        run-outs.

    Notes
    -----
    It needs three failures, at more than one stress. There is a warning if the longest lives crowd
    together like unmarked run-outs, if the life hardly falls with the stress, or if run-outs change
    a censored slope by more than a factor of 1.25. A censored s has no correction for a small
    sample. Lesson 06.

    Examples
    --------
    >>> strain = np.array([1636, 1609, 675, 682, 179, 160, 165, 53, 54]) / 100_000
    >>> fit = fh.fit_sn(strain, [168, 200, 1000, 1180, 4730, 8035, 5254, 28617, 32650])
    >>> round(fit.A, 4), round(fit.B, 4)  # the example of ASTM E739
    (-0.2447, -1.4514)
    """
    S, N = positive("stress", stress).copy(), positive("cycles", in_cycles(cycles)).copy()
    same_length(stress=S, cycles=N)
    stopped = np.zeros(S.size, bool) if runout is None else runout_flags(runout, S.size)
    failed = ~stopped
    _require_a_line(S[failed], N[failed])

    X, Y = np.log10(S) if log_stress else S, np.log10(N)
    A, B, s = _least_squares(X[failed], Y[failed])
    doubts = _doubts_about_marks(N, stopped) + _doubts_about_slope(B, log_stress)
    notes = []
    if not censored and abs(B) * X[failed].std() * np.sqrt(failed.sum()) < 2 * s:
        notes.append("The failures hardly fix the slope: it is within two standard errors of zero.")
    if censored:
        if s < 1e-6:
            raise ValueError("the failures lie exactly on a line: a censored fit needs scatter")
        from_failures = B
        A, B, s = censored_line(X, Y, stopped, start=(A, B))
        notes.append(
            f"Maximum likelihood. Counted as 'at least this long': {_listed(stopped)}. "
            f"The failures alone give B = {from_failures:.3g}."
        )
        if not from_failures or not 1 / SLOPE_CHANGE <= B / from_failures <= SLOPE_CHANGE:
            doubts.append(
                f"The run-outs tilt the line: B is {B:.3g} with them and {from_failures:.3g} from "
                "the failures alone. If they lie on the plateau, one line cannot describe both "
                "parts: fit the levels above it, and find the fatigue limit separately."
            )
    elif stopped.any():
        notes += _notes_on_leaving_out(S, stopped)
    for message in doubts:
        warn(message)
    used = np.ones(S.size, bool) if censored else failed
    for array in (S, N, used):
        array.flags.writeable = False
    return SNFit(A, B, s, log_stress, censored, S, N, used, (*notes, *doubts))


def _require_a_line(S: Array, N: Array) -> None:
    if S.size < 3:
        raise ValueError(
            f"a line and its scatter need at least 3 failures, and the tests have {S.size} "
            "(run-outs do not count)"
        )
    if S.max() < 1.01 * S.min():
        raise ValueError(
            f"every failure is at a stress of {S.min():g}, or within 1 % of it: "
            "a line needs failures at more than one level"
        )
    if N.max() == N.min():
        raise ValueError(
            f"every failure has the same life, {N[0]:,.0f} cycles. Are these the run-outs? "
            "runout must be True for a test that was stopped unbroken"
        )


def _least_squares(X: Array, Y: Array) -> tuple[float, float, float]:
    B = np.sum((X - X.mean()) * (Y - Y.mean())) / np.sum((X - X.mean()) ** 2)
    A = Y.mean() - B * X.mean()
    return float(A), float(B), float(np.sqrt(np.sum((Y - A - B * X) ** 2) / (X.size - 2)))


def _doubts_about_marks(N: Array, stopped: NDArray[np.bool_]) -> list[str]:
    limit = likely_limit(N) or np.inf
    suspect = np.greater_equal(N, limit)
    if (marked := N[suspect & stopped]).size:
        # Some are marked, so the others were checked. Only a life among theirs is in doubt.
        limit = marked.min()
        suspect = np.greater_equal(N, limit) & np.less_equal(N, marked.max())
    if unmarked := np.count_nonzero(suspect & ~stopped):
        return [
            f"{suspect.sum()} tests share the longest life, {limit:,.0f} cycles or just over, "
            f"and the fit takes {unmarked} of them as failed. If they were stopped unbroken, "
            f"mark them: runout=(np.array(cycles) >= {limit:.15g})."
        ]
    if stopped.any() and N[stopped].max() < N[~stopped].min():
        return [
            "Every run-out is shorter than every failure. Are the marks the wrong way round? "
            "runout must be True for a test that was stopped unbroken."
        ]
    return []


def _doubts_about_slope(B: float, log_stress: bool) -> list[str]:
    if B >= 0:
        return [f"B is {B:.3g}: life does not fall as the stress rises. Plot the tests."]
    if log_stress and B > -0.7:
        return [f"B is {B:.3g}: life hardly depends on stress. Are stress and cycles swapped?"]
    return []


def _notes_on_leaving_out(S: Array, stopped: NDArray[np.bool_]) -> list[str]:
    notes = [f"Left out: {_listed(stopped)}. The life of an unbroken specimen is not known."]
    highest = S[stopped].max()
    if S[~stopped].min() <= 1.01 * highest:
        notes.append(
            f"Run-outs and failures mix at stresses up to {highest:g}. Only the shorter lives "
            "are in the fit there, so the line tends to lie too low and s to be too small."
        )
    return notes


def _listed(stopped: NDArray[np.bool_]) -> str:
    count = np.count_nonzero(stopped)
    if not count:
        return "no test, since none is marked as a run-out"
    plural = "s" if count > 1 else ""
    return f"{count} run-out{plural} among {stopped.size} tests ({at_positions(stopped)})"
