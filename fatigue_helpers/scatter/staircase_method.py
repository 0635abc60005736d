"""The staircase test for a fatigue limit, evaluated by Dixon and Mood's formulas."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import positive, refuse, same_length, warn
from ..core.results import Result
from .runouts import runout_flags


@dataclass(frozen=True)
class Staircase(Result):
    """The fatigue limit from a staircase test, as `staircase` returns it.

    Attributes
    ----------
    mean, s : float
        The mean and the standard deviation of the fatigue limit, in the unit of the stresses.
    step : float
        d, the spacing of the levels.
    D : float
        The variance of the counted levels, in steps².
    notes : tuple of str
        Which outcome was counted, and any doubts.

    Examples
    --------
    >>> fh.staircase([300, 280, 300, 280], [False, True, False, True]).step
    20.0
    """

    mean: float
    s: float
    step: float
    D: float
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False)


def staircase(stress: ArrayLike, runout: ArrayLike) -> Staircase:
    """Find the fatigue limit from a staircase test, by the formulas of Dixon and Mood.

    In such a test the stress goes one step down after a failure, and one step up after a run-out.
    Only the rarer outcome is counted, or the failures in a tie.

        mean = the average stress of those tests, − d/2 for failures or + d/2 for run-outs
        s = 1.62·d·(D + 0.029), or 0.53·d when D < 0.3

    Parameters
    ----------
    stress : list or array
        Each test's stress amplitude, in any one unit and in any order. The steps must be equal.
    runout : list or array of True and False
        True for each test that was stopped unbroken.

    Returns
    -------
    Staircase
        With `.mean` and `.s`.

    Notes
    -----
    It assumes a normally distributed limit, and a step d between about s/2 and 2·s. It needs two of
    each outcome. Lesson 06.

    Examples
    --------
    >>> limit = fh.staircase([300, 280, 300, 280], [False, True, False, True])
    >>> limit.mean, round(limit.s, 1)
    (290.0, 10.6)
    """
    S = positive("stress", stress)
    same_length(stress=S)
    stopped = runout_flags(runout, S.size)
    runouts, failures = np.count_nonzero(stopped), np.count_nonzero(~stopped)
    if min(runouts, failures) < 2:
        raise ValueError(
            "a staircase needs at least 2 failures and 2 run-outs, "
            f"and the tests have {failures} and {runouts}"
        )
    levels = np.unique(np.round(S / S.max(), 9)).size
    if levels < 2:
        raise ValueError(f"every test is at a stress of {S[0]:g}: a staircase needs steps")
    step = float(np.ptp(S) / (levels - 1))
    level = np.rint((S - S.min()) / step).astype(int)
    why = f"the {levels} levels from {S.min():g} to {S.max():g} must be equally spaced"
    refuse(np.abs(S - S.min() - level * step) > 0.05 * step, "stress", S, why)

    count_failures = failures <= runouts
    counted = ~stopped if count_failures else stopped
    mean = S[counted].mean() + (-step if count_failures else step) / 2
    D = float(level[counted].var())
    s = 0.53 * step if D < 0.3 - 1e-12 else 1.62 * step * (D + 0.029)
    outcome = "failures" if count_failures else "run-outs"
    notes = [f"Counted: the {counted.sum()} {outcome} among {S.size} tests."]
    if D < 0.3 - 1e-12:
        notes.append("D is below 0.3, so s is set to 0.53 steps. The tests do not measure it.")

    # A staircase crosses each gap between levels up and down in turn, and may end on either side.
    up, down = (np.bincount(level[which], minlength=levels) for which in (stopped, ~stopped))
    if np.any(np.abs(np.append(0, up) - np.append(down, 0)) > 1):
        notes.append(
            "These tests cannot have gone one step down after each failure and one step up after "
            "each run-out, so the formulas may not hold. Is runout True for the unbroken ones?"
        )
        warn(notes[-1])
    return Staircase(float(mean), s, step, D, tuple(notes))
