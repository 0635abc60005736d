"""Stress-strain curves: true stress and strain, Ramberg-Osgood, and Masing's loop branch."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core import inputs
from ..core.inputs import Array, doubt, numbers, plain, refuse
from ..core.power_law import fit_power_law
from ..core.results import Model
from ..core.solver import solve_power_sum
from .plastic_strains import usable_plastic_strains


def _engineering_strains(values: ArrayLike) -> Array:
    strain = numbers("engineering_strain", values)
    refuse(strain <= -1, "engineering_strain", strain, "no bar shortens by its whole length")
    doubt(strain > 1, "engineering_strain", strain, inputs.PER_CENT)
    return strain


def true_strain(engineering_strain: ArrayLike) -> float | Array:
    """Turn an engineering strain into a true strain.

        ε = ln(1 + e)

    Parameters
    ----------
    engineering_strain : float or array
        e, the change in length over the original length, as a fraction: 5 % is 0.05.

    Returns
    -------
    float or array
        The true strain ε, as a fraction.

    Notes
    -----
    It is valid while the strain is uniform along the bar, that is, up to necking. Lesson 01.

    Examples
    --------
    >>> round(fh.true_strain(0.1), 4)
    0.0953
    """
    return plain(np.log1p(_engineering_strains(engineering_strain)))


def true_stress(engineering_stress: ArrayLike, engineering_strain: ArrayLike) -> float | Array:
    """Turn an engineering stress into a true stress.

        σ = S·(1 + e)

    Parameters
    ----------
    engineering_stress : float or array
        S, the force over the original area, in any unit.
    engineering_strain : float or array
        e at the same moment, as a fraction.

    Returns
    -------
    float or array
        The true stress σ, the force over the present area, in the unit of S.

    Notes
    -----
    It assumes that the volume stays constant, and is valid up to necking. Lesson 01.

    Examples
    --------
    >>> round(fh.true_stress(500, 0.1))
    550
    """
    stress = numbers("engineering_stress", engineering_stress)
    return plain(stress * (1 + _engineering_strains(engineering_strain)))


@dataclass(frozen=True)
class RambergOsgood(Model):
    """The stress-strain curve of a metal that yields smoothly.

        ε = σ/E + (σ/K)^(1/n)

    With the monotonic constants K and n, it is the curve of a tension test. With the cyclic
    constants K′ and n′, it is the cyclic curve, through the tips of the stable loops.

    Parameters
    ----------
    E : float
        Young's modulus, in the unit of every stress that you will give: 207 GPa is 207_000 MPa.
    K : float
        The strength coefficient, in the same unit. The lectures call it H.
    n : float
        The strain-hardening exponent, between 0 and 1. It has no unit.

    Notes
    -----
    Stress and strain are true values, and compression mirrors tension. The curve has no yield
    plateau and no fracture. Lessons 01 and 02.

    Examples
    --------
    >>> curve = fh.RambergOsgood(E=68_250, K=478, n=0.5)
    >>> round(curve.strain(273), 4)
    0.3302
    """

    E: float
    K: float
    n: float
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)

    def __post_init__(self) -> None:
        for name in ("E", "K", "n"):
            object.__setattr__(self, name, inputs.number(name, getattr(self, name)))
        inputs.same_unit_as_modulus("K", self.K, self.E)
        why = "it must lie between 0 and 1. If your source writes the exponent as 1/n, invert it"
        refuse(not 0 < self.n < 1, "n", self.n, why)

    @property
    def yield_stress(self) -> float:
        """The 0.2 % offset yield stress, K·0.002^n."""
        return self.K * 0.002**self.n

    @property
    def Sy(self) -> float:
        """The same as `.yield_stress`."""
        return self.yield_stress

    def plastic_strain(self, stress: ArrayLike) -> float | Array:
        """The plastic strain at a stress: the strain that stays after unloading.

            εp = (σ/K)^(1/n)

        Parameters
        ----------
        stress : float or array
            The true stress, in the unit of E.

        Returns
        -------
        float or array
            The plastic strain as a fraction, with the sign of the stress.

        Examples
        --------
        >>> round(fh.RambergOsgood(E=193_000, K=1660, n=0.287).plastic_strain(200), 6)
        0.000628
        """
        stress = inputs.stresses_below_modulus("stress", stress, self.E)
        plastic = np.abs(stress / self.K) ** (1 / self.n)
        why = "its plastic strain is above 300 %, past fracture. Is it in the unit of K?"
        doubt(plastic > 3, "stress", stress, why)
        return plain(np.copysign(plastic, stress))

    def strain(self, stress: ArrayLike) -> float | Array:
        """The total strain, elastic plus plastic, at a stress.

        Parameters
        ----------
        stress : float or array
            The true stress, in the unit of E.

        Returns
        -------
        float or array
            The total strain, as a fraction.

        Examples
        --------
        >>> round(fh.RambergOsgood(E=193_000, K=1660, n=0.287).strain(200), 6)
        0.001664
        """
        return plain(self.plastic_strain(stress) + np.asarray(stress, dtype=float) / self.E)

    def stress(self, strain: ArrayLike) -> float | Array:
        """The stress at a total strain. The equation cannot be inverted, so its root is found.

        Parameters
        ----------
        strain : float or array
            The total strain, as a fraction: 1 % is 0.01.

        Returns
        -------
        float or array
            The true stress, in the unit of E.

        Examples
        --------
        >>> round(fh.RambergOsgood(E=193_000, K=1660, n=0.287).stress(0.01), 1)
        413.1
        """
        return plain(self._stress(_strains("strain", strain)))

    def strain_range(self, stress_range: ArrayLike) -> float | Array:
        """The strain range of a loop, by Masing's rule: a branch is the cyclic curve doubled.

            Δε = Δσ/E + 2·(Δσ/2K)^(1/n)

        Parameters
        ----------
        stress_range : float or array
            Δσ, the peak stress minus the valley stress, in the unit of E.

        Returns
        -------
        float or array
            The strain range Δε, as a fraction. It is twice the amplitude.

        Examples
        --------
        >>> round(fh.RambergOsgood(E=193_000, K=1660, n=0.287).strain_range(400), 6)
        0.003328
        """
        return 2 * self.strain(inputs.amplitudes("stress_range", stress_range) / 2)

    def stress_range(self, strain_range: ArrayLike) -> float | Array:
        """The stress range of a loop, by Masing's rule. It is the inverse of `.strain_range`.

        Parameters
        ----------
        strain_range : float or array
            Δε, the peak strain minus the valley strain, as a fraction.

        Returns
        -------
        float or array
            The stress range Δσ, in the unit of E. It is twice the amplitude.

        Examples
        --------
        >>> round(fh.RambergOsgood(E=193_000, K=1660, n=0.287).stress_range(0.02), 1)
        826.3
        """
        strain_range = _strains("strain_range", inputs.amplitudes("strain_range", strain_range))
        return plain(2 * self._stress(strain_range / 2))

    def _stress(self, strain: Array) -> Array:
        # Solving for x = σ/K keeps the numbers near 1 in any unit: (K/E)·x + x^(1/n) = ε.
        stress = solve_power_sum(self.K / self.E, 1, 1, 1 / self.n, strain)
        stress *= self.K
        return stress

    @classmethod
    def fit(
        cls,
        stress: ArrayLike,
        strain: ArrayLike,
        E: float,
        *,
        min_plastic_strain: float | None = None,
    ) -> RambergOsgood:
        """Fit K and n to points of a test, by a straight line of log σ on log εp.

        Parameters
        ----------
        stress : list or array
            The true stress of each point. Give three or more, all between yield and necking.
        strain : list or array
            The total true strain of each point, as a fraction.
        E : float
            Young's modulus, in the unit of the stresses.
        min_plastic_strain : float, optional
            Points whose plastic strain is not above this are left out. 0.0005 is usual. If it is
            not given, points under 0.0005 are fitted, and get a warning if they change the slope by
            more than 5 %.

        Returns
        -------
        RambergOsgood
            The fitted curve. Points with no plastic strain are left out, and its `.notes` list
            them.

        Examples
        --------
        >>> strain = [0.00735, 0.00895, 0.01285, 0.02295, 0.04575]
        >>> curve = fh.RambergOsgood.fit([430, 450, 470, 490, 510], strain, E=71_000)
        >>> round(curve.K, 1), round(curve.n, 5)
        (600.9, 0.04937)
        """
        stress, strain = inputs.positive("stress", stress), numbers("strain", strain)
        inputs.same_length(stress=stress, strain=strain)
        doubt(strain > 1, "strain", strain, inputs.PER_CENT)
        E = inputs.number("E", E)
        plastic, used, notes = usable_plastic_strains(stress, strain, E, stress, min_plastic_strain)
        K, n = fit_power_law(plastic[used], stress[used], "plastic strain")
        why = "the stress must rise with plastic strain, and less than in proportion to it"
        refuse(not 0 < n < 1, "the fitted n", n, f"{why}. Use points between yield and necking")
        return cls(E, K, n, notes=notes)


def _strains(name: str, values: ArrayLike) -> Array:
    strain = numbers(name, values)
    doubt((strain >= 0.2) | (strain <= -0.2), name, strain, inputs.PER_CENT)
    return strain
