"""Stress-strain curves: true stress and strain, Ramberg-Osgood, and Masing's loop branch."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core import inputs
from ..core.inputs import Array, Values, doubt, numbers, plain, refuse
from ..core.power_law import fit_power_law
from ..core.results import Model
from ..core.solver import solve_power_sum
from .plastic_strains import usable_plastic_strains


def _engineering_strains(values: ArrayLike) -> Array:
    strain = numbers("engineering_strain", values)
    refuse(strain <= -1, "engineering_strain", strain, "no bar shortens by its whole length")
    doubt(strain > 1, "engineering_strain", strain, inputs.PER_CENT)
    return strain


def true_strain(engineering_strain: ArrayLike) -> Values:
    """ε = ln(1 + e). Holds while the strain is uniform, that is, up to necking."""
    return plain(np.log1p(_engineering_strains(engineering_strain)))


def true_stress(engineering_stress: ArrayLike, engineering_strain: ArrayLike) -> Values:
    """σ = S·(1 + e), from constant volume. Holds up to necking."""
    stress = numbers("engineering_stress", engineering_stress)
    return plain(stress * (1 + _engineering_strains(engineering_strain)))


@dataclass(frozen=True)
class RambergOsgood(Model):
    """The curve ε = σ/E + (σ/K)^(1/n), in true stress and strain, the same in compression.

    E and K share the unit of every stress passed in. With K′ and n′ it is the cyclic curve.
    It describes smooth yielding under uniaxial stress; it has no yield plateau and no fracture.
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

    def plastic_strain(self, stress: ArrayLike) -> Values:
        """εp = (σ/K)^(1/n), the strain that stays after unloading."""
        stress = inputs.stresses_below_modulus("stress", stress, self.E)
        plastic = np.abs(stress / self.K) ** (1 / self.n)
        why = "its plastic strain is above 300 %, past fracture. Is it in the unit of K?"
        doubt(plastic > 3, "stress", stress, why)
        return plain(np.copysign(plastic, stress))

    def strain(self, stress: ArrayLike) -> Values:
        """The total strain at a stress."""
        return plain(self.plastic_strain(stress) + np.asarray(stress, dtype=float) / self.E)

    def stress(self, strain: ArrayLike) -> Values:
        """The stress at a total strain."""
        return plain(self._stress(_strains("strain", strain)))

    def strain_range(self, stress_range: ArrayLike) -> Values:
        """Masing's loop branch, Δε = Δσ/E + 2·(Δσ/2K)^(1/n): the curve at twice its size."""
        return 2 * self.strain(inputs.amplitudes("stress_range", stress_range) / 2)

    def stress_range(self, strain_range: ArrayLike) -> Values:
        """The stress range at a strain range, on Masing's loop branch."""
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
    ) -> "RambergOsgood":
        """Fit K and n to points of a test, by a straight line of log σ on log εp.

        `strain` is the total strain. Points with no plastic strain are left out, with a warning
        that is kept in `.notes`. Pass only points between yield and necking. Points whose plastic
        strain is not above `min_plastic_strain` are left out too. With no cut-off, those under
        0.0005 get a warning if they change the slope by more than 5 %.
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
