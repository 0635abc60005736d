"""The S-N curves of welded steel details under normal stress, as in EN 1993-1-9."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import (
    Array,
    amplitudes,
    doubt,
    doubt_unless_drawn,
    number,
    plain,
    positive,
    refuse,
)
from ..core.life import Cycles, Life, ShorterLives, as_reversals, with_shorter
from ..core.results import Model

FIRST, CATEGORY, KNEE, CUT_OFF = 1e4, 2e6, 5e6, 1e8  # cycles
TOO_SHORT = "the curves of welds begin at 10,000 cycles. Does the part yield?"
WEAKEST_STEEL = 235.0  # MPa: the yield strength that is assumed if none is given
IN_A_SPECTRUM = (
    "Some ranges are above the weld's fatigue limit and some are below it. The large ones start a "
    "crack that the small ones then grow, but these lives are for constant amplitude, which "
    "ignores the small ones. Give .life() variable_amplitude=True"
)


@dataclass(frozen=True)
class WeldCurve(Model):
    """The S-N curve of a welded steel detail under normal stress, as in EN 1993-1-9.

        N = 2e6·(category/ΔS)³, down to the fatigue limit at 5e6 cycles

    Parameters
    ----------
    category : float
        The stress range, in MPa, that the detail withstands for 2e6 cycles. The standard's
        categories run from 36 to 160. You may divide one by a partial safety factor.
    Sy : float, optional
        The steel's yield strength in MPa. It does not change the curve, but a range above 1.5·Sy is
        outside the standard, and gets a warning. If it is not given, 235 MPa is assumed.

    Notes
    -----
    Only the range counts, and not the mean stress or the steel's strength. The curve begins at
    10,000 cycles. It is no design code: it has no safety factor, no correction for thickness, and
    no allowance for shear, corrosion or heat. Lesson 18.

    Examples
    --------
    >>> round(fh.WeldCurve(71).life(stress_range=100).cycles)
    715822
    """

    category: float
    Sy: float | None = field(default=None, kw_only=True, repr=False)

    def __post_init__(self) -> None:
        category = number("category", self.category)
        object.__setattr__(self, "category", category)
        positive("category", category)
        why = "the standard's categories run from 36 to 160 MPa"
        refuse(category > 1000, "category", category, why)
        # Below 36 there is room for a category that is divided by a safety factor.
        doubt(not 24 <= category <= 160, "category", category, why)
        if self.Sy is not None:
            object.__setattr__(self, "Sy", number("Sy", positive("Sy", self.Sy)))
            why = "structural steels have 235 to 960 MPa. Is it in MPa?"
            doubt(not 150 <= self.Sy <= 1400, "Sy", self.Sy, why)

    @property
    def fatigue_limit(self) -> float:
        """The range at 5e6 cycles, 0.737 of the category. Smaller ones alone do no harm."""
        return self.category * (CATEGORY / KNEE) ** (1 / 3)

    @property
    def cutoff(self) -> float:
        """The range at 1e8 cycles, 0.405 of the category. Smaller ones never do harm."""
        return self.fatigue_limit * (KNEE / CUT_OFF) ** (1 / 5)

    def life(self, *, stress_range: ArrayLike, variable_amplitude: bool = False) -> Life:
        """The life at a nominal stress range.

        Parameters
        ----------
        stress_range : float or array
            ΔS, the peak minus the valley, in MPa. It is twice the amplitude.
        variable_amplitude : bool
            True for the ranges of a spectrum in which some range is above the fatigue limit. A
            slope of 5 then goes on from the limit to the cut-off.

        Returns
        -------
        Life
            It is infinite below the fatigue limit, or under variable amplitude below the cut-off.

        Examples
        --------
        >>> f"{fh.WeldCurve(71).life(stress_range=40, variable_amplitude=True).cycles:.4e}"
        '1.9131e+07'
        """
        ranges = amplitudes("stress_range", stress_range)
        refuse(ranges > 10_000, "stress_range", ranges, "give it in MPa. Is it in Pa or psi?")
        cycles = self._cycles(ranges, variable_amplitude)
        if np.any(too_short := cycles < FIRST * (1 - 1e-12)):
            doubt(too_short, "stress_range", ranges, TOO_SHORT)
        else:
            doubt(ranges > self._highest_range, "stress_range", ranges, self._yields)
        if variable_amplitude:
            return Life(cycles=cycles)
        in_spectrum = 2 * self._cycles(ranges, variable_amplitude=True)
        shorter = ShorterLives(in_spectrum, factor=1, warning=IN_A_SPECTRUM, needs_damage=True)
        return with_shorter(Life(cycles=cycles), shorter)

    def stress_range(
        self,
        *,
        cycles: Cycles | None = None,
        reversals: Cycles | None = None,
        variable_amplitude: bool = False,
    ) -> float | Array:
        """The nominal stress range that the detail withstands for a life.

        Parameters
        ----------
        cycles, reversals : float, array or Life
            The life. Give one of the two, by name.
        variable_amplitude : bool
            True to go on past the fatigue limit with a slope of 5, as in `.life`.

        Returns
        -------
        float or array
            The range, in MPa.

        Examples
        --------
        >>> round(fh.WeldCurve(71).stress_range(cycles=250_000))  # 71·8^(1/3)
        142
        """
        life = as_reversals(reversals, cycles) / 2
        doubt(life < FIRST, "the life in cycles", life, TOO_SHORT)
        on_line = self.fatigue_limit * (KNEE / life) ** np.where(life <= KNEE, 1 / 3, 1 / 5)
        ranges = np.maximum(on_line, self._lowest_range(variable_amplitude))
        if np.all(life >= FIRST) and np.max(life, initial=0) < KNEE:  # or it is the whole curve
            doubt_unless_drawn(ranges > self._highest_range, "stress_range", ranges, self._yields)
        return plain(ranges)

    def _cycles(self, ranges: Array, variable_amplitude: bool) -> Array:
        lowest = self._lowest_range(variable_amplitude)
        ratio = self.fatigue_limit / np.maximum(ranges, lowest)
        return np.where(ranges >= lowest, KNEE * ratio ** np.where(ratio <= 1, 3, 5), np.inf)

    @property
    def _highest_range(self) -> float:
        return 1.5 * (self.Sy or WEAKEST_STEEL)

    @property
    def _yields(self) -> str:
        why = (
            f"the standard stops at 1.5 times the yield strength, which is "
            f"{self._highest_range:g} MPa for Sy = {self.Sy or WEAKEST_STEEL:g} MPa"
        )
        return why if self.Sy else f"{why}. If your steel is stronger, give the WeldCurve its Sy="

    def _lowest_range(self, variable_amplitude: bool) -> float:
        if not isinstance(variable_amplitude, bool | np.bool_):
            raise ValueError(f"variable_amplitude is {variable_amplitude!r:.40}: use True or False")
        return self.cutoff if variable_amplitude else self.fatigue_limit

    def _quantities(self) -> dict[str, object]:
        names = ("category", "fatigue_limit", "cutoff")
        return {f"{name} (MPa)": getattr(self, name) for name in names}
