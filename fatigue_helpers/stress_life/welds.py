"""The S-N curves of welded steel details under normal stress, as in EN 1993-1-9."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import (
    Array,
    Values,
    amplitudes,
    doubt,
    doubt_unless_drawn,
    number,
    plain,
    positive,
    refuse,
)
from ..core.life import Life, ShorterLives, as_reversals, with_shorter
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
    """A detail's curve. `category` is the stress range, in MPa, that it bears for 2e6 cycles.

    N = 2e6·(category/ΔS)³, whatever the mean stress and the steel. It has no safety factor.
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
        """The life at a nominal stress range in MPa: slope 3, and infinite below the limit.

        With `variable_amplitude`, slope 5 goes on from the limit to the cut-off. That is for
        the ranges of a spectrum in which some range is above the limit.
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
        cycles: ArrayLike | None = None,
        reversals: ArrayLike | None = None,
        variable_amplitude: bool = False,
    ) -> Values:
        """The range, in MPa, that the detail bears for a life."""
        life = as_reversals(reversals, cycles) / 2
        doubt(life < FIRST, "the life in cycles", life, TOO_SHORT)
        on_line = self.fatigue_limit * (KNEE / life) ** np.where(life <= KNEE, 1 / 3, 1 / 5)
        ranges = np.maximum(on_line, self._lowest_range(variable_amplitude))
        if np.all(life >= FIRST):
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
