"""The Paris law: how far a crack grows in one cycle."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..core import inputs
from ..core.empirical import look_up
from ..core.inputs import Array, doubt, plain, positive, refuse
from ..core.power_law import fit_power_law
from ..core.results import Model, rounded
from ..core.units import MM_IN_ONE
from .units import SI, Units, units_of


@dataclass(frozen=True)
class ParisLaw(Model):
    """The Paris law: how far a crack grows in one cycle.

        da/dN = C·ΔK^m above the threshold, and 0 up to it

    With Walker's γ, ΔK/(1 − R)^(1 − γ) takes the place of ΔK, at the threshold too.

    Parameters
    ----------
    C : float
        The coefficient, for da/dN in m/cycle and ΔK in MPa√m, unless you name other units.
    m : float
        The exponent, 2 to 4 for most metals.
    threshold : float
        The ΔK up to which the crack does not grow, in the unit of ΔK.
    gamma : float, optional
        Walker's γ for crack growth, from 0 to 1. C and the threshold are then those of R = 0.
    unit : "MPa" or "ksi"
        With "ksi", C is for in/cycle and ksi√in, and all sizes are in inches.
    length_unit : "m" or "mm", optional
        With "mm", C is for mm/cycle and MPa√mm. All sizes are then in mm, and Kc in MPa√mm.
    rate_unit : str, optional
        Give "mm/cycle" if only the rate is in millimetres, as in Dowling's tables. Sizes then stay
        in metres, and K in MPa√m.

    Notes
    -----
    The constants are valid for one environment and, with no γ, for one stress ratio. Lessons 14 and
    19.

    Examples
    --------
    >>> f"{fh.ParisLaw(C=6.91e-12, m=3).rate(10):.3g}"
    '6.91e-09'
    """

    C: float
    m: float
    threshold: float = 0.0
    gamma: float | None = field(default=None, kw_only=True)
    unit: str = field(default="MPa", kw_only=True)
    length_unit: str | None = field(default=None, kw_only=True)
    rate_unit: str | None = field(default=None, kw_only=True)
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)

    def __post_init__(self) -> None:
        units = self.units
        object.__setattr__(self, "unit", units.stress)
        # One spelling for each system, and None for the usual one, so equal laws compare equal.
        length = None if units == units_of(self.unit) else units.length
        rate = _rate_length(self.rate_unit, units)
        object.__setattr__(self, "length_unit", length)
        object.__setattr__(self, "rate_unit", None if rate == units.length else f"{rate}/cycle")
        object.__setattr__(self, "gamma", _walker_exponent(self.gamma))
        for name in ("C", "m", "threshold"):
            object.__setattr__(self, name, inputs.number(name, getattr(self, name)))
        positive("C", self.C)
        refuse(not 0.5 <= self.m <= 50, "m", self.m, "metals have 2 to 4. Are C and m swapped?")
        refuse(self.threshold < 0, "threshold", self.threshold, "it cannot be negative")
        units.doubt_intensity("threshold", self.threshold, above=30, below=0.6)
        # C alone says little, since its unit depends on m.
        typical = units.metres * self.C_for_sizes * (20 / units.mpa_root_metres) ** self.m
        why = f"at ΔK = 20 MPa√m it gives {typical:.2g} m/cycle, which for a metal is very"
        fast = (
            'If C is in mm/cycle with ΔK in MPa√m, add rate_unit="mm/cycle". For inches and ksi, '
            'add unit="ksi". C is for one cycle, and not for a thousand cycles'
        )
        slow = 'If it is for mm/cycle and MPa√mm, add length_unit="mm", and give sizes in mm'
        if units != SI or self.rate_unit:
            fast = slow = f"Is it really for {self._rate_unit} and {units.intensity}?"
        doubt(typical > 1e-5, "C", self.C, f"{why} fast. {fast}")
        doubt(typical < 5e-9, "C", self.C, f"{why} slow. {slow}")

    @property
    def units(self) -> Units:
        """The units of whatever this law grows: `.stress`, `.length` and `.intensity`."""
        return units_of(self.unit, self.length_unit)

    @property
    def C_for_sizes(self) -> float:
        """C for growth in the unit of the sizes. It is C itself, unless there is a rate_unit."""
        units = self.units
        return self.C * (MM_IN_ONE[_rate_length(self.rate_unit, units)] / MM_IN_ONE[units.length])

    @property
    def _rate_unit(self) -> str:
        return self.rate_unit or f"{self.units.length}/cycle"

    @classmethod
    def fit(
        cls,
        delta_K: ArrayLike,
        rate: ArrayLike,
        *,
        R: ArrayLike = 0.0,
        gamma: float | None = None,
        unit: str = "MPa",
        length_unit: str | None = None,
        rate_unit: str | None = None,
    ) -> ParisLaw:
        """Fit C and m to measured rates, by the least-squares line of log da/dN on log ΔK.

        Parameters
        ----------
        delta_K, rate : list or array
            ΔK and da/dN of three or more points, all on the straight part of the curve.
        R, gamma : float, optional
            The test's stress ratio, and Walker's γ. With both, C is for R = 0. Without them, it is
            for the test's own R.
        unit, length_unit, rate_unit : str, optional
            The units of the points and of the law, as for `ParisLaw`.

        Returns
        -------
        ParisLaw
            The fitted law, with no threshold.

        Examples
        --------
        >>> law = fh.ParisLaw.fit([10, 20, 40], [1e-8, 8e-8, 6.4e-7])
        >>> round(law.m, 3), f"{law.C:.3g}"
        (3.0, '1e-11')
        """
        units = units_of(unit, length_unit)
        delta_K, rate = positive("delta_K", delta_K), positive("rate", rate)
        grown = _rate_length(rate_unit, units)
        inputs.same_length(delta_K=delta_K, rate=rate)
        why = f"no crack grows so fast in {grown}/cycle. Are delta_K and rate swapped?"
        refuse(rate * MM_IN_ONE[grown] > 100, "rate", rate, why)
        units.doubt_intensity("delta_K", delta_K, below=2)
        equivalent = _equivalent_range(delta_K, R, _walker_exponent(gamma))
        C, m = fit_power_law(equivalent, rate, "delta_K")
        why = "metals have 2 to 4. Do the rates rise with delta_K, in a line on log-log axes?"
        refuse(not 0.5 <= m <= 50, "the fitted m", m, why)
        span = f"{rounded(delta_K.min(), 3)} to {rounded(delta_K.max(), 3)} {units.intensity}"
        note = f"Fitted to {rate.size} rates, at ΔK from {span}."
        return cls(
            C,
            m,
            gamma=gamma,
            unit=unit,
            length_unit=length_unit,
            rate_unit=rate_unit,
            notes=(note,),
        )

    def rate(self, delta_K: ArrayLike, R: ArrayLike = 0.0) -> float | Array:
        """The growth in one cycle.

        Parameters
        ----------
        delta_K : float or array
            The range of the stress intensity, in the law's unit.
        R : float or array
            The stress ratio, S_min/S_max. If it is negative, only the tensile part of ΔK counts.

        Returns
        -------
        float or array
            da/dN, in the unit that C is for.

        Examples
        --------
        >>> law = fh.ParisLaw(C=5.11e-13, m=3.24, gamma=0.42)
        >>> round(law.rate(20, R=2 / 3) / law.rate(20), 2)
        7.88
        """
        delta_K = inputs.amplitudes("delta_K", delta_K)
        self.units.doubt_intensity("delta_K", delta_K, below=2)
        equivalent = _equivalent_range(delta_K, R, self.gamma)
        return plain(np.where(equivalent > self.threshold, self.C * equivalent**self.m, 0))

    def converted(self, unit: str, length_unit: str | None = None) -> ParisLaw:
        """The same law in another system of units. The unit of C depends on m.

            from inches and ksi to metres and MPa, C is multiplied by 0.0254/1.0988^m

        Parameters
        ----------
        unit : "MPa" or "ksi"
            The new unit of stress.
        length_unit : "m" or "mm", optional
            The new unit of length. The default is metres with MPa, and inches with ksi.

        Returns
        -------
        ParisLaw
            A new law, with C and the threshold converted.

        Examples
        --------
        >>> f"{fh.ParisLaw(C=1e-9, m=4, unit='ksi').converted('MPa').C:.3g}"
        '1.74e-11'
        """
        old, new = self.units, units_of(unit, length_unit)
        scale = old.mpa_root_metres / new.mpa_root_metres
        C, threshold = (
            self.C_for_sizes * old.metres / new.metres / scale**self.m,
            self.threshold * scale,
        )
        return replace(
            self, C=C, threshold=threshold, unit=unit, length_unit=length_unit, rate_unit=None
        )

    def _quantities(self) -> dict[str, object]:
        rows: dict[str, object] = {"C": self.C, "m": self.m, "threshold": self.threshold}
        if self.gamma is not None:
            rows["gamma"] = self.gamma
        return rows | {"units": f"{self._rate_unit}, {self.units.intensity}"}


def _rate_length(rate_unit: str | None, units: Units) -> str:
    """The length in a unit such as "mm/cycle"."""
    if rate_unit is None:
        return units.length
    spelt = re.sub(r"(?i)\s*(/|per)\s*(cyc(les?)?|ciclo)$", "/cycle", str(rate_unit))
    return look_up("rate_unit", spelt, {f"{length}/cycle": length for length in MM_IN_ONE})


def _walker_exponent(gamma: float | None) -> float | None:
    if gamma is not None:
        gamma = inputs.number("gamma", gamma)
        refuse(not 0 <= gamma <= 1, "gamma", gamma, "Walker's exponent lies between 0 and 1")
    return gamma


def _equivalent_range(delta_K: Array, R: ArrayLike, gamma: float | None) -> Array:
    """The range from zero load that grows a crack as fast. Compression counts for nothing."""
    R = inputs.numbers("R", R)
    refuse(R >= 1, "R", R, "a cycle that opens a crack has R = S_min/S_max below 1")
    if gamma is None:
        doubt(R > 0, "R", R, "with no gamma, the law takes no account of it")
    return delta_K / (1 - R) ** np.where(R < 0, 1, 0 if gamma is None else 1 - gamma)
