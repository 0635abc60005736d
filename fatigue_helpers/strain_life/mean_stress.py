"""Strain-life with a mean stress: Morrow, modified Morrow, SWT and Walker.

Books swap the two Morrow names, so go by the equation. All four models take the stresses of the
stable cycle, in the unit of E, and give the plain strain-life curve when the mean is zero.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.compressive_means import MATTERS, SMALL_PEAK, WHY, could_matter, is_history
from ..core.inputs import Array, amplitudes, doubt, numbers, refuse, strain_amplitudes
from ..core.life import NO_TENSION, Life, ShorterLives, predicted_life, with_shorter
from ..core.solver import solve_power_sum
from .curve import Material, StrainLife, solve_reversals

LONGEST_SERVICE = 1e9  # cycles


def morrow(
    curve: StrainLife | Material, strain_amplitude: ArrayLike, mean_stress: ArrayLike
) -> Life:
    """The life under a mean stress, by Morrow's correction in both terms.

        Nf = N*·(1 − σm/σf′)^(−1/b)

    N* is the life at the same strain amplitude with no mean stress. Some books call this the
    modified Morrow equation, so compare the equation with yours.

    Parameters
    ----------
    curve : StrainLife or Material
        The metal's strain-life curve.
    strain_amplitude : float or array
        εa, half of the strain range, as a fraction: 0.4 % is 0.004.
    mean_stress : float or array
        σm of the stable loop, in the unit of the curve's E. Compression is negative.

    Returns
    -------
    Life
        With `.cycles` and `.reversals`.

    Notes
    -----
    The mean must be below σf′. The model suits steels. For aluminium alloys under a tensile mean it
    is unconservative, so use `swt` or `walker` there. Lessons 10 and 11.

    Examples
    --------
    >>> round(fh.morrow(fh.material("RQC-100"), 0.004, mean_stress=100).cycles)
    1426
    """
    curve = _curve_of(curve)
    mean = _mean_stress(curve, mean_stress)
    zero_mean = solve_reversals(curve, strain_amplitudes(strain_amplitude))
    return predicted_life(zero_mean * _morrow_factor(curve, mean))


def modified_morrow(
    curve: StrainLife | Material, strain_amplitude: ArrayLike, mean_stress: ArrayLike
) -> Life:
    """The life under a mean stress, by Morrow's correction in the elastic term alone.

        εa = ((σf′ − σm)/E)·(2Nf)^b + εf′·(2Nf)^c

    Some books call this the Morrow equation, so compare the equation with yours.

    Parameters
    ----------
    curve : StrainLife or Material
        The metal's strain-life curve.
    strain_amplitude : float or array
        εa, half of the strain range, as a fraction: 0.4 % is 0.004.
    mean_stress : float or array
        σm of the stable loop, in the unit of the curve's E. Compression is negative.

    Returns
    -------
    Life
        With `.cycles` and `.reversals`.

    Notes
    -----
    The mean must be below σf′. The model suits steels. For aluminium alloys under a tensile mean it
    is unconservative, so use `swt` or `walker` there. Lessons 10 and 11.

    Examples
    --------
    >>> round(fh.modified_morrow(fh.material("RQC-100"), 0.004, mean_stress=100).cycles)
    6597
    """
    curve = _curve_of(curve)
    mean = _mean_stress(curve, mean_stress)
    return predicted_life(solve_reversals(curve, strain_amplitudes(strain_amplitude), mean))


def swt(curve: StrainLife | Material, strain_amplitude: ArrayLike, max_stress: ArrayLike) -> Life:
    """The life under a mean stress, by the parameter of Smith, Watson and Topper.

        σmax·εa = (σf′²/E)·(2Nf)^(2b) + σf′·εf′·(2Nf)^(b+c)

    Parameters
    ----------
    curve : StrainLife or Material
        The metal's strain-life curve.
    strain_amplitude : float or array
        εa, half of the strain range, as a fraction: 0.4 % is 0.004.
    max_stress : float or array
        σmax, the peak of the stable loop, in the unit of the curve's E. It is the mean stress plus
        the stress amplitude, and not the mean.

    Returns
    -------
    Life
        With `.cycles` and `.reversals`. It is infinite if the peak is not above zero.

    Notes
    -----
    It is valid for tensile means, and for mild compressive ones. Where the peak is under half of
    the stress amplitude, it can overestimate the life by 50 times, and there is a warning: compare
    with `morrow`. For the loops of `notch_loops`, that warning comes only if such cycles could add
    a fifth to the damage. Lessons 10 and 11.

    Examples
    --------
    >>> steel = fh.material("RQC-100")
    >>> peak = 100 + steel.cyclic.stress(0.004)
    >>> round(fh.swt(steel, 0.004, max_stress=peak).cycles)
    5088
    """
    curve = _curve_of(curve)
    peak, strain = _stress(curve, "max_stress", max_stress), strain_amplitudes(strain_amplitude)
    parameter = np.maximum(peak, 0) / curve.sigma_f * strain
    elastic, b, c = curve.sigma_f / curve.E, curve.b, curve.c
    reversals = solve_power_sum(elastic, 2 * b, curve.epsilon_f, b + c, parameter)
    zero_mean = solve_reversals(curve, strain)
    stress = curve.sigma_f * zero_mean**b  # the amplitude that the curve has at this strain
    small_peak = peak < SMALL_PEAK * 1.05 * stress  # a real loop may be a little above the curve's
    return _checked_for_compression(curve, reversals, zero_mean, strain, stress, peak, small_peak)


def walker(
    curve: StrainLife | Material,
    strain_amplitude: ArrayLike,
    stress_amplitude: ArrayLike,
    max_stress: ArrayLike,
    gamma: ArrayLike,
) -> Life:
    """The life under a mean stress, by Walker's equation, with a constant fitted to the metal.

        Nf = N*·(σmax/σa)^((1 − γ)/b)

    N* is the life at the same strain amplitude with no mean stress.

    Parameters
    ----------
    curve : StrainLife or Material
        The metal's strain-life curve.
    strain_amplitude : float or array
        εa, half of the strain range, as a fraction: 0.4 % is 0.004.
    stress_amplitude, max_stress : float or array
        σa and σmax of the stable loop, in the unit of the curve's E.
    gamma : float or array
        γ, from 0 to 1. It is fitted to tests, or comes from `estimate_walker_gamma`. With 1, the
        mean has no effect.

    Returns
    -------
    Life
        With `.cycles` and `.reversals`. It is infinite if the peak is not above zero and γ is below
        1.

    Notes
    -----
    Like `swt`, it overestimates the life where the peak is under half of the stress amplitude, and
    warns there. Lessons 10 and 11.

    Examples
    --------
    >>> steel = fh.material("RQC-100")
    >>> amplitude = steel.cyclic.stress(0.004)
    >>> round(fh.walker(steel, 0.004, amplitude, 100 + amplitude, gamma=0.65).cycles)
    3041
    """
    curve = _curve_of(curve)
    strain = strain_amplitudes(strain_amplitude)
    stress = _stress(curve, "stress_amplitude", amplitudes("stress_amplitude", stress_amplitude))
    why = "a cycle that has a strain amplitude has a stress amplitude too"
    refuse((stress == 0) & (strain > 0), "stress_amplitude", stress, why)
    peak = _stress(curve, "max_stress", max_stress)
    gamma = numbers("gamma", gamma)
    refuse((gamma < 0) | (gamma > 1), "gamma", gamma, "it must lie between 0 and 1")
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        factor = (np.maximum(peak, 0) / stress) ** ((1 - gamma) / curve.b)
        zero_mean = solve_reversals(curve, strain)
        reversals = zero_mean * np.where(strain > 0, factor, 1)
    small_peak = (peak < SMALL_PEAK * stress) & (gamma < 1)
    return _checked_for_compression(curve, reversals, zero_mean, strain, stress, peak, small_peak)


def _checked_for_compression(
    curve: StrainLife,
    reversals: Array,
    zero_mean: Array,  # the reversals at the same strain with no mean stress
    strain: Array,
    stress: Array,
    peak: Array,
    small_peak: NDArray[np.bool_],
) -> Life:
    """The life by SWT or Walker, with one warning if cycles with a small peak make it unsafe."""
    never_pulled = np.isinf(reversals) & (strain > 0) & (peak <= 0)
    life = predicted_life(reversals, (NO_TENSION,) if never_pulled.any() else ())
    small_peak = np.broadcast_to(small_peak & (strain > 0), np.shape(reversals))
    if not small_peak.any():
        return life
    mean = np.minimum(peak - stress, 0)
    with np.errstate(over="ignore"):
        by_morrow = zero_mean * _morrow_factor(curve, mean)
    if is_history(strain):
        unsafe = small_peak & could_matter(1 / reversals, 1 / by_morrow, small_peak)
    else:  # a single case is always warned of, and one of many if Morrow's life could be reached
        unsafe = small_peak & ((by_morrow < 2 * LONGEST_SERVICE) | (small_peak.size == 1))
    advice = (
        "Compare with fh.morrow, which takes the mean stress. If you gave the mean here, give "
        "the peak, which is the mean plus the stress amplitude"
    )
    doubt(unsafe, "max_stress", peak, f"{WHY}. {advice}")
    if unsafe.any():
        return life
    at_worst = np.where(small_peak, np.minimum(reversals, by_morrow), reversals)
    warning = f"In some of these cycles {WHY}. Take the lives of those cycles from fh.morrow"
    return with_shorter(life, ShorterLives(at_worst, MATTERS, warning, needs_damage=False))


def _morrow_factor(curve: StrainLife, mean: Array) -> Array:
    """The life under this mean stress, as a multiple of the life with none."""
    return (1 - mean / curve.sigma_f) ** (-1 / curve.b)


def _curve_of(curve: StrainLife | Material) -> StrainLife:
    found = getattr(curve, "strain_life", curve)
    if not isinstance(found, StrainLife):
        raise ValueError(
            "the first argument must be a StrainLife curve or a material from fh.material(), "
            f"not a {type(curve).__name__}"
        )
    return found


def _stress(curve: StrainLife, name: str, values: ArrayLike) -> Array:
    stress = numbers(name, values)
    why = f"its size is over twice sigma_f = {curve.sigma_f:g}. Are both in one unit?"
    doubt(np.abs(stress) > 2 * curve.sigma_f, name, stress, why)
    return stress


def _mean_stress(curve: StrainLife, values: ArrayLike) -> Array:
    mean = numbers("mean_stress", values)
    why = f"at or above sigma_f = {curve.sigma_f:g} no life is left. Are both in one unit?"
    refuse(mean >= curve.sigma_f, "mean_stress", mean, why)
    return _stress(curve, "mean_stress", mean)
