"""The strain-life curve: Basquin's elastic line plus the Coffin-Manson plastic line."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, Protocol

from numpy.typing import ArrayLike

from ..core import inputs
from ..core.inputs import Array, doubt, plain, refuse
from ..core.life import Cycles, Life, as_reversals, predicted_life
from ..core.power_law import fit_power_law
from ..core.results import Model
from ..core.solver import solve_power_sum
from ..stress_strain.plastic_strains import usable_plastic_strains
from ..stress_strain.ramberg_osgood import RambergOsgood


@dataclass(frozen=True)
class StrainLife(Model):
    """The strain-life curve: Basquin's elastic line plus the Coffin-Manson plastic line.

        εa = (σf′/E)·(2Nf)^b + εf′·(2Nf)^c

    Parameters
    ----------
    E : float
        Young's modulus, in the unit of every stress that you will give: 207 GPa is 207_000 MPa.
    sigma_f : float
        σf′, the fatigue strength coefficient, in the unit of E.
    b : float
        The fatigue strength exponent. It is negative, usually −0.05 to −0.12.
    epsilon_f : float
        εf′, the fatigue ductility coefficient, as a fraction.
    c : float
        The fatigue ductility exponent. It is below b, usually −0.5 to −0.7.

    Notes
    -----
    The curve is for cycles with no mean stress. It is empirical, is valid over the lives that were
    tested, and has no fatigue limit. Lessons 08 and 09.

    Examples
    --------
    >>> steel = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)  # ksi
    >>> round(steel.life(0.008).reversals)
    2527
    """

    E: float
    sigma_f: float
    b: float
    epsilon_f: float
    c: float
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)

    def __post_init__(self) -> None:
        for name in ("E", "sigma_f", "b", "epsilon_f", "c"):
            object.__setattr__(self, name, inputs.number(name, getattr(self, name)))
        inputs.same_unit_as_modulus("sigma_f", self.sigma_f, self.E)
        inputs.positive("epsilon_f", self.epsilon_f)
        doubt(self.epsilon_f > 10, "epsilon_f", self.epsilon_f, inputs.PER_CENT)
        for name, slope in (("b", self.b), ("c", self.c)):
            refuse(slope >= 0, name, slope, "it must be negative. Is the minus sign missing?")
        why = f"the plastic line must be steeper than b = {self.b:g}. Are b and c swapped?"
        refuse(self.c >= self.b, "c", self.c, why)

    def stress_amplitude(
        self, *, reversals: Cycles | None = None, cycles: Cycles | None = None
    ) -> float | Array:
        """The stress amplitude at a life, by Basquin's law.

            σa = σf′·(2Nf)^b

        Parameters
        ----------
        reversals, cycles : float, array or Life
            The life. Give one of the two, by name. One cycle is two reversals.

        Returns
        -------
        float or array
            The stress amplitude, in the unit of E.

        Examples
        --------
        >>> steel = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)
        >>> round(steel.stress_amplitude(reversals=2e6), 2)
        24.33
        """
        return plain(self.sigma_f * _reversals(reversals, cycles) ** self.b)

    def elastic_amplitude(
        self, *, reversals: Cycles | None = None, cycles: Cycles | None = None
    ) -> float | Array:
        """The elastic part of the strain amplitude at a life.

            εea = (σf′/E)·(2Nf)^b

        Parameters
        ----------
        reversals, cycles : float, array or Life
            The life. Give one of the two, by name. One cycle is two reversals.

        Returns
        -------
        float or array
            The elastic strain amplitude, as a fraction.

        Examples
        --------
        >>> steel = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)
        >>> round(steel.elastic_amplitude(reversals=500), 6)
        0.002019
        """
        return self.stress_amplitude(reversals=reversals, cycles=cycles) / self.E

    def plastic_amplitude(
        self, *, reversals: Cycles | None = None, cycles: Cycles | None = None
    ) -> float | Array:
        """The plastic part of the strain amplitude at a life, by the Coffin-Manson law.

            εpa = εf′·(2Nf)^c

        Parameters
        ----------
        reversals, cycles : float, array or Life
            The life. Give one of the two, by name. One cycle is two reversals.

        Returns
        -------
        float or array
            The plastic strain amplitude, as a fraction.

        Examples
        --------
        >>> steel = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)
        >>> round(steel.plastic_amplitude(reversals=500), 4)
        0.0178
        """
        return plain(self.epsilon_f * _reversals(reversals, cycles) ** self.c)

    def strain_amplitude(
        self, *, reversals: Cycles | None = None, cycles: Cycles | None = None
    ) -> float | Array:
        """The total strain amplitude that gives a life.

        Parameters
        ----------
        reversals, cycles : float, array or Life
            The life. Give one of the two, by name. One cycle is two reversals.

        Returns
        -------
        float or array
            The elastic plus the plastic strain amplitude, as a fraction.

        Examples
        --------
        >>> steel = fh.StrainLife(E=30_000, sigma_f=120, b=-0.11, epsilon_f=0.95, c=-0.64)
        >>> round(steel.strain_amplitude(cycles=250), 6)
        0.019818
        """
        life = _reversals(reversals, cycles)
        return plain(self.sigma_f / self.E * life**self.b + self.epsilon_f * life**self.c)

    def life(self, strain_amplitude: ArrayLike) -> Life:
        """The life at a total strain amplitude, with no mean stress.

        Parameters
        ----------
        strain_amplitude : float or array
            Half of the strain range, as a fraction: 0.4 % is 0.004. Above 0.1 there is a warning.

        Returns
        -------
        Life
            With `.cycles` and `.reversals`. It is infinite only at an amplitude of zero.

        Examples
        --------
        >>> round(fh.material("RQC-100").strain_life.life(0.004).cycles)
        8124
        """
        amplitude = inputs.strain_amplitudes(strain_amplitude)
        return predicted_life(solve_reversals(self, amplitude))

    @property
    def transition(self) -> Life:
        """The life at which elastic and plastic strain are equal: 2Nt = (εf′·E/σf′)^(1/(b−c))."""
        return Life(reversals=(self.epsilon_f * self.E / self.sigma_f) ** (1 / (self.b - self.c)))

    @property
    def compatible_cyclic_curve(self) -> RambergOsgood:
        """The cyclic curve that the two lines imply: n′ = b/c and K′ = σf′/εf′^n′.

        A curve fitted directly to stress and plastic strain is usually close, but not the same.
        """
        n = self.b / self.c
        return RambergOsgood(self.E, self.sigma_f / self.epsilon_f**n, n)

    @classmethod
    def fit(
        cls,
        strain_amplitude: ArrayLike,
        stress_amplitude: ArrayLike,
        *,
        reversals: Cycles | None = None,
        cycles: Cycles | None = None,
        E: float,
        dependent: Literal["amplitude", "life"] = "amplitude",
        min_plastic_strain: float | None = None,
    ) -> StrainLife:
        """Fit the four constants to fully reversed tests, as two lines on log-log axes.

        Parameters
        ----------
        strain_amplitude : list or array
            The total strain amplitude of each test, as a fraction.
        stress_amplitude : list or array
            The stress amplitude of each test's stable loop, in the unit of E.
        reversals, cycles : list, array or Life
            Each test's life to failure. Give one of the two, by name, and leave run-outs out.
        E : float
            Young's modulus.
        dependent : "amplitude" or "life"
            Which quantity least squares puts the scatter in. The lecture uses the amplitude, and
            ASTM E739 the life.
        min_plastic_strain : float, optional
            A tiny plastic strain is mostly noise, and can turn the whole plastic line. Tests that
            are not above this count in the elastic line only. 0.0005 is usual. If it is not given,
            tests under 0.0005 are fitted, and get a warning if they change c by more than 5 %. With
            0 they are fitted with no warning.

        Returns
        -------
        StrainLife
            The fitted curve. Tests with no plastic strain count in the elastic line only, and its
            `.notes` list them. Each line needs three tests.

        Examples
        --------
        >>> life = np.array([1e2, 1e3, 1e4])  # made-up tests that lie exactly on a curve
        >>> stress = 1000 * life**-0.1
        >>> strain = stress / 200_000 + 0.5 * life**-0.6
        >>> print(fh.StrainLife.fit(strain, stress, reversals=life, E=200_000))
        fh.StrainLife(E=200_000, sigma_f=1000, b=-0.1, epsilon_f=0.5, c=-0.6)
        """
        if dependent not in ("amplitude", "life"):
            raise ValueError(f'dependent is {dependent!r}: it must be "amplitude" or "life"')
        strain = inputs.positive("strain_amplitude", strain_amplitude)
        stress = inputs.positive("stress_amplitude", stress_amplitude)
        life = _reversals(reversals, cycles)
        inputs.same_length(strain_amplitude=strain, stress_amplitude=stress, life=life)
        why = "that is too large. Is it in per cent or microstrain, or swapped with the stress?"
        refuse(strain > 1, "strain_amplitude", strain, why)
        doubt(strain > 0.1, "strain_amplitude", strain, inputs.PER_CENT)
        E = inputs.number("E", E)
        plastic, used, notes = usable_plastic_strains(stress, strain, E, life, min_plastic_strain)
        sigma_f, b = _fit_line(life, stress, "stress amplitude", dependent)
        why = "the plastic line needs 3. Check E, and that the stresses are amplitudes, not ranges"
        why += ", or lower min_plastic_strain" if min_plastic_strain else ""
        refuse(used.sum() < 3, "the number of tests with plastic strain", used.sum(), why)
        epsilon_f, c = _fit_line(life[used], plastic[used], "plastic strain", dependent)
        why = f"the plastic line must be steeper than b = {b:g}. Is E in the unit of the stresses?"
        refuse(c >= b, "the fitted c", c, why)
        return cls(E, sigma_f, b, epsilon_f, c, notes=notes)


class Material(Protocol):
    """What this folder needs of an `fh.Material`, which is built on it and cannot be imported."""

    @property
    def strain_life(self) -> StrainLife: ...

    @property
    def cyclic(self) -> RambergOsgood: ...


def solve_reversals(curve: StrainLife, amplitude: Array, mean_stress: Array | float = 0.0) -> Array:
    """Solve the curve, with `mean_stress` taken off σf′. For models that check their input."""
    elastic = (curve.sigma_f - mean_stress) / curve.E
    return solve_power_sum(elastic, curve.b, curve.epsilon_f, curve.c, amplitude)


def _fit_line(life: Array, amplitude: Array, name: str, dependent: str) -> tuple[float, float]:
    """Return the coefficient and the exponent of amplitude = coefficient·life^exponent."""
    coefficient, exponent = fit_power_law(life, amplitude, "life")
    if exponent > -1e-9:  # a level line can keep a rounding error of either sign
        raise ValueError(
            f"the {name} does not fall as the life grows: the tests must span several "
            "amplitudes, and the three lists must be in the same order"
        )
    if dependent == "amplitude":
        return coefficient, exponent
    top = float(amplitude.max())  # dividing by it keeps the intercept within a float, even in Pa
    life_at_top, slope = fit_power_law(amplitude / top, life, name)
    return top * life_at_top ** (-1 / slope), 1 / slope


def _reversals(reversals: Cycles | None, cycles: Cycles | None) -> Array:
    life = as_reversals(reversals, cycles)
    doubt(life < 1, "the life in reversals", life, "the curve starts at one reversal")
    return life
