"""Stress and strain at the root of a notch that yields, from the stress it would have if elastic.

The three rules assume that the net section around the notch stays elastic.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import (
    Array,
    doubt,
    numbers,
    plain,
    positive,
    refuse,
    stresses_below_modulus,
)
from ..core.results import Result
from ..core.solver import solve_power_sum
from ..stress_strain.ramberg_osgood import RambergOsgood
from .curve import Material


@dataclass(frozen=True)
class NotchRoot(Result):
    """The stress and strain at the root of a notch, as a notch rule returns them.

    Attributes
    ----------
    stress : float or array
        The local stress σ, in the unit of the curve's E.
    strain : float or array
        The local total strain ε, as a fraction.

    Examples
    --------
    >>> root = fh.neuber(fh.RambergOsgood(E=207_000, K=1172, n=0.06), 3.0 * 600)
    >>> round(root.stress * root.strain, 2)
    15.65
    """

    stress: float | Array
    strain: float | Array


Rule: TypeAlias = Callable[[RambergOsgood, ArrayLike], NotchRoot]


def neuber(curve: RambergOsgood | Material, elastic_stress: ArrayLike) -> NotchRoot:
    """The stress and strain at the root of a notch that yields, by Neuber's rule.

        σ·ε = (Kt·S)²/E

    Parameters
    ----------
    curve : RambergOsgood or Material
        The stress-strain curve. For a material, its cyclic curve is used.
    elastic_stress : float or array
        The stress that the root would have if it stayed elastic: Kt·S, or Kf·S under a cyclic load.
        It is in the unit of the curve's E.

    Returns
    -------
    NotchRoot
        With `.stress` and `.strain`.

    Notes
    -----
    It suits plane stress, as in a thin plate, and is the most conservative of the three rules. The
    net section around the notch must stay elastic. Lesson 12.

    Examples
    --------
    >>> root = fh.neuber(fh.RambergOsgood(E=207_000, K=1172, n=0.06), 3.0 * 600)
    >>> round(root.stress), round(root.strain, 4)
    (903, 0.0173)
    """
    curve = cyclic_curve_of(curve)
    return _energy_rule(curve, elastic_stress, weight=1)


def glinka(curve: RambergOsgood | Material, elastic_stress: ArrayLike) -> NotchRoot:
    """The stress and strain at the root of a notch, by Glinka's rule of equal strain energy.

        (Kt·S)²/E = σ²/E + 2σ/(n + 1)·(σ/K)^(1/n)

    Parameters
    ----------
    curve : RambergOsgood or Material
        The stress-strain curve. For a material, its cyclic curve is used.
    elastic_stress : float or array
        The stress that the root would have if it stayed elastic: Kt·S, or Kf·S under a cyclic load.
        It is in the unit of the curve's E.

    Returns
    -------
    NotchRoot
        With `.stress` and `.strain`. The strain lies between the linear rule's and Neuber's.

    Notes
    -----
    The net section around the notch must stay elastic. Lesson 12.

    Examples
    --------
    >>> root = fh.glinka(fh.RambergOsgood(E=200_000, K=1000, n=0.2), 1200)
    >>> energy = root.stress**2 / 200_000 + 2 * root.stress / 1.2 * (root.stress / 1000) ** 5
    >>> round(energy, 3), 1200**2 / 200_000
    (7.2, 7.2)
    """
    curve = cyclic_curve_of(curve)
    return _energy_rule(curve, elastic_stress, weight=2 / (curve.n + 1))


def linear_rule(curve: RambergOsgood | Material, elastic_stress: ArrayLike) -> NotchRoot:
    """The stress and strain at the root of a notch, if the strain keeps its elastic value.

        ε = Kt·S/E

    Parameters
    ----------
    curve : RambergOsgood or Material
        The stress-strain curve. For a material, its cyclic curve is used.
    elastic_stress : float or array
        The stress that the root would have if it stayed elastic: Kt·S, or Kf·S under a cyclic load.
        It is in the unit of the curve's E.

    Returns
    -------
    NotchRoot
        With `.stress` and `.strain`.

    Notes
    -----
    It suits plane strain, as in a thick part, and is the least conservative of the three rules. The
    net section around the notch must stay elastic. Lesson 12.

    Examples
    --------
    >>> fh.linear_rule(fh.RambergOsgood(E=200_000, K=1000, n=0.2), 1200).strain
    0.006
    """
    curve = cyclic_curve_of(curve)
    strain = elastic_stresses(curve, elastic_stress) / curve.E
    return NotchRoot(curve.stress(strain), plain(strain))


def _energy_rule(curve: RambergOsgood, elastic_stress: ArrayLike, weight: float) -> NotchRoot:
    """Solve σ²/E + weight·σ·εp = (Kt·S)²/E, written for x = σ/K so that any unit works."""
    elastic = elastic_stresses(curve, elastic_stress)
    E, K, n = curve.E, curve.K, curve.n
    stress = solve_power_sum(K * K, 2, weight * K * E, 1 + 1 / n, elastic * np.abs(elastic))
    stress *= K
    return NotchRoot(plain(stress), curve.strain(stress))


def cyclic_curve_of(curve: RambergOsgood | Material) -> RambergOsgood:
    """The curve itself, or a material's cyclic curve."""
    found = cast(Material, curve).cyclic if hasattr(curve, "strain_life") else curve
    if not isinstance(found, RambergOsgood):
        raise ValueError(
            "the first argument must be a RambergOsgood curve or a material from fh.material(), "
            f"not a {type(curve).__name__}"
        )
    return found


def elastic_stresses(curve: RambergOsgood, values: ArrayLike) -> Array:
    return stresses_below_modulus("elastic_stress", values, curve.E)


@dataclass(frozen=True)
class NotchCycle(Result):
    """The stable loop at the root of a notch, as `notch_cycle` returns it.

    Attributes
    ----------
    max_stress, min_stress, mean_stress, stress_amplitude : float or array
        The local stresses, in the unit of the curve's E.
    max_strain, min_strain, strain_amplitude : float or array
        The local total strains, as fractions.

    Examples
    --------
    >>> loop = fh.notch_cycle(fh.RambergOsgood(207_000, 1434, 0.14), 2.82, S_max=500, S_min=50)
    >>> round(loop.max_stress), round(loop.min_stress)
    (745, -340)
    """

    max_stress: float | Array
    min_stress: float | Array
    mean_stress: float | Array
    stress_amplitude: float | Array
    max_strain: float | Array
    min_strain: float | Array
    strain_amplitude: float | Array


def notch_cycle(
    curve: RambergOsgood | Material,
    Kf: ArrayLike,
    S_max: ArrayLike,
    S_min: ArrayLike,
    rule: Rule = neuber,
) -> NotchCycle:
    """The loop at the root of a notch, when the nominal stress cycles between two values.

    The first loading follows the cyclic curve to the load of larger size, in tension or in
    compression. The loop then hangs from that tip, on Masing's branches.

    Parameters
    ----------
    curve : RambergOsgood or Material
        The cyclic stress-strain curve.
    Kf : float or array
        The fatigue notch factor, 1 or more. Kt may stand in for it, which is conservative.
    S_max, S_min : float or array
        The largest and the smallest nominal stress, in the unit of the curve's E.
    rule : function
        `fh.neuber`, `fh.glinka` or `fh.linear_rule`.

    Returns
    -------
    NotchCycle
        With `.strain_amplitude`, `.mean_stress` and `.max_stress`, for `morrow` or `swt`.

    Notes
    -----
    The net section must stay elastic. There is a warning when the nominal stress passes the curve's
    yield stress, but the rules start to fail from 0.75 to 0.9 of it. The mean stress does not
    relax. Lesson 12.

    Examples
    --------
    >>> cyclic = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
    >>> loop = fh.notch_cycle(cyclic, Kf=2.82, S_max=500, S_min=50)
    >>> round(loop.strain_amplitude, 4), round(loop.mean_stress)
    (0.0036, 202)
    """
    curve = cyclic_curve_of(curve)
    Kf, S_max, S_min = _factor("Kf", Kf), numbers("S_max", S_max), numbers("S_min", S_min)
    refuse(S_min > S_max, "S_min", S_min, "that is above S_max. Are the two swapped?")
    in_tension = S_max >= -S_min
    S_first = np.where(in_tension, S_max, S_min)
    tip = rule(curve, Kf * S_first)
    why = f"the net section is past yield ({curve.yield_stress:.4g}), where notch rules fail"
    doubt(np.abs(S_first) > curve.yield_stress, "the nominal stress", S_first, why)
    # Masing's branch is the curve doubled, so the rule gives amplitudes from amplitudes.
    amplitude = rule(curve, Kf * (S_max - S_min) / 2)
    side = np.where(in_tension, 1, -1)
    mean_stress = tip.stress - side * amplitude.stress
    mean_strain = tip.strain - side * amplitude.strain
    return NotchCycle(
        max_stress=plain(mean_stress + amplitude.stress),
        min_stress=plain(mean_stress - amplitude.stress),
        mean_stress=plain(mean_stress),
        stress_amplitude=amplitude.stress,
        max_strain=plain(mean_strain + amplitude.strain),
        min_strain=plain(mean_strain - amplitude.strain),
        strain_amplitude=amplitude.strain,
    )


def peterson_kf(Kt: ArrayLike, *, radius: ArrayLike, material_length: ArrayLike) -> float | Array:
    """The fatigue notch factor, by Peterson's rule.

        Kf = 1 + (Kt − 1)/(1 + a/r)

    Parameters
    ----------
    Kt : float or array
        The stress concentration factor, 1 or more.
    radius : float or array
        r, the radius at the root of the notch, in any unit of length.
    material_length : float or array
        a, in the same unit, from `peterson_length`.

    Returns
    -------
    float or array
        Kf, between 1 and Kt.

    Notes
    -----
    The rule is empirical, and was fitted to long lives and fairly blunt notches. Lessons 12 and 16.

    Examples
    --------
    >>> round(fh.peterson_kf(3, radius=1, material_length=0.25), 2)
    2.6
    """
    sensitivity = 1 / (
        1 + positive("material_length", material_length) / positive("radius", radius)
    )
    return plain(1 + sensitivity * (_factor("Kt", Kt) - 1))


def _factor(name: str, values: ArrayLike) -> Array:
    factor = numbers(name, values)
    refuse(factor < 1, name, factor, "a notch factor is at least 1")
    return factor
