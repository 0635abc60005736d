"""Run-outs: tests that were stopped with the specimen unbroken."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.inputs import Array


def runout_flags(runout: ArrayLike, size: int) -> NDArray[np.bool_]:
    """Return one True or False for each test. Labs differ on what 1 means, so 0 and 1 won't do."""
    flags = np.asarray(runout, dtype=object)
    wrong = [flag for flag in flags.flat if not isinstance(flag, bool | np.bool_)]
    if np.ma.is_masked(runout):
        raise ValueError("runout has masked values: drop those tests first")
    if wrong:
        if isinstance(wrong[0], str):
            words = " or ".join(map(repr, list(dict.fromkeys(map(str, flags.flat)))[:4]))
            advice = (
                "Compare the words first: runout=(np.array(comment) == word), where word is "
                f"the one that means a run-out, {words}"
            )
        elif flags.ndim:
            advice = (
                "In some labs 1 marks a failure and in others a run-out, so say which, "
                "as in runout=(np.array(flag) == 1)"
            )
        else:
            advice = "If tests were stopped at ten million cycles, write runout=(cycles >= 1e7)"
        raise ValueError(
            "runout must be True (stopped unbroken) or False (failed) for each test, "
            f"not {str(wrong[0])!r:.40}. {advice}"
        )
    if flags.shape != (size,):
        raise ValueError(
            f"runout must be a flat list with one True or False for each of the {size} tests, "
            f"and it has {flags.size}"
        )
    return flags.astype(bool)


def censored_line(
    X: Array, Y: Array, runout: NDArray[np.bool_], start: tuple[float, float]
) -> tuple[float, float, float]:
    """Return the A, B and s of Y = A + B·X + normal scatter that make the tests most likely.

    A failure counts by the density at its Y, and a run-out by the chance of outlasting its Y.
    The search is over (intercept/s, slope/s, 1/s), in which the likelihood has a single peak.
    """
    from scipy.optimize import minimize
    from scipy.special import log_ndtr

    A, B = start
    miss = Y - A - B * X
    s = np.sqrt(np.mean(miss[~runout | (miss > 0)] ** 2))
    # Measured from the starting line and in this s, the problem has the same size in any unit.
    terms = np.column_stack([-np.ones(X.size), -(X - X.mean()) / X.std(), miss / s])
    failures = np.count_nonzero(~runout)

    def misfit(p: Array) -> tuple[float, Array]:
        """Minus the logarithm of the likelihood, for each test, and its gradient."""
        z = terms @ p
        log_outlasting = log_ndtr(-z)
        hazard = np.exp(-(z**2) / 2 - log_outlasting) / np.sqrt(2 * np.pi)
        value = np.where(runout, -log_outlasting, z**2 / 2).sum() - failures * np.log(p[2])
        gradient = np.where(runout, hazard, z) @ terms - [0, 0, failures / p[2]]
        return value / X.size, gradient / X.size

    bounds = [(None, None), (None, None), (1e-9, None)]
    options = {"ftol": 0, "gtol": 1e-10}
    best = minimize(misfit, [0, 0, 1], jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    if not np.all(np.abs(best.jac * [1, 1, best.x[2]]) < 1e-5):
        raise ValueError("no most likely line was found: plot the tests, and check the run-outs")
    shift, tilt, s = s * np.array([best.x[0], best.x[1] / X.std(), 1]) / best.x[2]
    return float(A + shift - tilt * X.mean()), float(B + tilt), float(s)
