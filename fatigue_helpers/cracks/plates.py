"""Cracks in a plate of finite width: the geometry factor, and the yield of what is left."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import look_up
from ..core.inputs import Array, Values, number, numbers, plain, positive, refuse
from ..core.results import Model

CENTRE = "centre crack in tension"
EDGE = "edge crack in tension"
BENT = "edge crack in bending"


@dataclass(frozen=True)
class CrackedPlate(Model):
    """A geometry factor: call it with a crack size, in the unit of `width`, to get F.

    The stress that goes with it is that of the whole section, as if there were no crack.
    """

    case: str
    width: float

    def __post_init__(self) -> None:
        cases = {case: case for case in (CENTRE, EDGE, BENT)}
        object.__setattr__(self, "case", look_up("case", self.case, cases))
        object.__setattr__(self, "width", number("width", self.width))
        positive("width", self.width)

    @property
    def largest_size(self) -> float:
        """The size at which the crack cuts right through."""
        return self.width / 2 if self.case == CENTRE else self.width

    def __call__(self, size: ArrayLike) -> Values:
        if not (isinstance(size, float) and 0 <= size < self.largest_size):  # integrals call often
            size = self.within("size", size)
        alpha = size / self.width
        if self.case == CENTRE:
            return plain(np.cos(np.pi * alpha) ** -0.5)
        if self.case == EDGE:
            return plain(0.265 * (1 - alpha) ** 4 + (0.857 + 0.265 * alpha) / (1 - alpha) ** 1.5)
        x = np.pi * alpha / 2
        tan_x_over_x = np.sinc(alpha / 2) / np.cos(x)  # 1 at x = 0
        return plain(np.sqrt(tan_x_over_x) * (0.923 + 0.199 * (1 - np.sin(x)) ** 4) / np.cos(x))

    def within(self, name: str, values: ArrayLike) -> Array:
        """Return crack sizes as an array, refusing any that the plate has no room for."""
        size = numbers(name, values)
        refuse(size < 0, name, size, "a crack's size cannot be negative")
        why = f"that cuts right through a plate of width {self.width:g}. Give both in one unit"
        if self.case == CENTRE:
            why += ", with half the crack's length and the plate's whole width"
        refuse(size >= self.largest_size, name, size, why)
        return size

    def size_at_yield(self, share: Array) -> Array:
        """The size at which all that is left yields, under a stress of `share` times Sy."""
        if self.case == CENTRE:
            cut = 1 - share
        elif self.case == EDGE:  # the load is off the middle of what is left, and bends it too
            cut = 1 + share - np.sqrt(2 * share * (1 + share))
        else:  # a fully plastic rectangle bears 1.5 times the moment of first yield
            cut = 1 - np.sqrt(share / 1.5)
        return self.largest_size * np.maximum(cut, 0)


def centre_crack(width: float) -> CrackedPlate:
    """F = √sec(πa/W), for a crack of half length a in a plate of whole width W, in tension."""
    return CrackedPlate(CENTRE, width)


def edge_crack(width: float, loading: str = "tension") -> CrackedPlate:
    """F for one edge crack of depth a, in a plate of width W whose ends are free to turn.

    In "bending" the stress is 6M/(t·W²), and the crack is on the side that is pulled.
    """
    cases = {"tension": EDGE, "axial": EDGE, "bending": BENT}
    return CrackedPlate(look_up("loading", loading, cases), width)
