"""The systems of units for cracks, and the checks that catch a value from another system."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import look_up
from ..core.inputs import Array, doubt, numbers, positive, refuse
from ..core.units import MM_IN_ONE, MPA_IN_ONE

# Converting the sizes and Kc of a problem in millimetres, and not its C, is wrong by 1000 times
# for m = 4. So every message that suspects millimetres gives the whole choice.
_MILLIMETRES = (
    'If C and Kc are for millimetres and MPa√mm, convert nothing, and add length_unit="mm" '
    "(to the ParisLaw, if there is one). Only if they are for MPa√m, give"
)


@dataclass(frozen=True)
class Units:
    """A unit of stress and one of length. K is in stress·√length."""

    stress: str
    length: str

    @property
    def metres(self) -> float:
        """How many metres make one unit of length."""
        return MM_IN_ONE[self.length] / 1000

    @property
    def intensity(self) -> str:
        return f"{self.stress}√{self.length}"

    @property
    def mpa_root_metres(self) -> float:
        """How many MPa√m make one unit of K: 1.0988 for ksi√in."""
        return float(MPA_IN_ONE[self.stress] * self.metres**0.5)

    @property
    def size_rule(self) -> str:
        return {
            "m": 'sizes are in metres (1 mm is 0.001), or in inches with unit="ksi"',
            "mm": 'with length_unit="mm", sizes are in millimetres',
            "in": f'with unit="{self.stress}", sizes are in inches',
        }[self.length]

    @property
    def size_advice(self) -> str:
        """The rule, and what to do if the sizes were meant in millimetres."""
        if self.length != "m":
            return self.size_rule
        return f"{self.size_rule}. Is it in mm? {_MILLIMETRES} the sizes in metres"

    def sizes(self, name: str, values: ArrayLike, may_be_long: ArrayLike = False) -> Array:
        """Return crack sizes as an array. Those that `may_be_long` have been checked otherwise."""
        size = positive(name, values)
        metres = size * self.metres
        refuse(metres >= 1, name, size, f"it must be under one metre: {self.size_advice}")
        is_long = (metres >= 0.1) & np.logical_not(may_be_long)
        doubt(is_long, name, size, f"that is a very long crack: {self.size_advice}")
        why = f"that is smaller than most grains of a metal: {self.size_rule}"
        doubt(metres < 1e-5, name, size, why)
        return size

    def stresses(self, name: str, values: ArrayLike) -> Array:
        stress, smaller = numbers(name, values), "Pa" if self.stress == "MPa" else "psi"
        why = f"no metal withstands that many {self.stress}. Is it in {smaller}?"
        refuse(np.abs(stress) * MPA_IN_ONE[self.stress] > 10_000, name, stress, why)
        return stress

    def doubt_intensity(
        self, name: str, values: ArrayLike, above: float = 400, below: float = 0
    ) -> None:
        """Question a K outside `below` to `above`, which are in MPa√m."""
        K, advice = np.multiply(values, self.mpa_root_metres), "Check its unit"
        if self.length == "m":
            advice = f"Is it in MPa√mm? {_MILLIMETRES} it in MPa√m (divide by 31.62)"
        elif self.stress == "ksi":
            advice = "Is it in psi√in?"
        doubt(above < K, name, values, f"that is very large in {self.intensity}. {advice}")
        if self.length == "mm":
            why = (
                f"that is very small in {self.intensity}. Is it in MPa√m? If C is for MPa√mm, "
                f'multiply {name} by 31.62. If C is for MPa√m too, leave out length_unit="mm", '
                'give the sizes in metres, and add rate_unit="mm/cycle" if C is in mm/cycle'
            )
            doubt(0 < np.max(K, initial=0) < below, name, np.max(values, initial=0), why)

    def toughness(self, values: ArrayLike) -> Array:
        Kc = positive("Kc", values)
        self.doubt_intensity("Kc", Kc, below=8)
        return Kc


SI, US = Units("MPa", "m"), Units("ksi", "in")


def units_of(unit: str, length_unit: str | None = None) -> Units:
    """The system for a unit of stress. MPa goes with metres and ksi with inches, unless told."""
    usual = look_up("unit", unit, {"MPa": SI, "ksi": US, "kpsi": US})
    if length_unit is None:
        return usual
    lengths = ["m", "mm"] if usual is SI else ["in"]
    choices = {length: Units(usual.stress, length) for length in lengths}
    return look_up(f"with {usual.stress}, length_unit", length_unit, choices)
