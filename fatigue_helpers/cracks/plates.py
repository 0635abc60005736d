"""Cracks in a plate of finite width: the geometry factor, and the yield of what is left."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..core.empirical import look_up
from ..core.inputs import Array, number, numbers, plain, positive, refuse
from ..core.results import Model

CENTRE = "centre crack in tension"
EDGE = "edge crack in tension"
BENT = "edge crack in bending"


@dataclass(frozen=True)
class CrackedPlate(Model):
    """A cracked plate of finite width. Make one with `centre_crack` or `edge_crack`.

    Give it as `F=` to the other functions, or call it with a crack size to see F. The stress that
    goes with it is that of the whole section, as if there were no crack.

    Attributes
    ----------
    case : str
        Which crack it has, and how it is loaded.
    width : float
        W, the whole width, in the unit of the crack sizes.

    Examples
    --------
    >>> plate = fh.centre_crack(width=0.09)
    >>> round(plate(0.03), 3)  # √sec(60°)
    1.414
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

    def __call__(self, size: ArrayLike) -> float | Array:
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
        """Check that the plate has room for these cracks.

        Parameters
        ----------
        name : str
            What to call them in the error message.
        values : float or array
            The crack sizes, in the unit of the width.

        Returns
        -------
        array
            The same sizes.

        Examples
        --------
        >>> fh.centre_crack(width=0.1).within("size", [0.01, 0.04]).tolist()
        [0.01, 0.04]
        """
        size = numbers(name, values)
        refuse(size < 0, name, size, "a crack's size cannot be negative")
        why = f"that cuts right through a plate of width {self.width:g}. Give both in one unit"
        if self.case == CENTRE:
            why += ", with half the crack's length and the plate's whole width"
        refuse(size >= self.largest_size, name, size, why)
        return size

    def size_at_yield(self, share: Array) -> Array:
        """The crack size at which all that is left yields. `yield_size` has the equations.

        Parameters
        ----------
        share : float or array
            The peak stress over the yield strength.

        Returns
        -------
        float or array
            The size, in the unit of the width.

        Examples
        --------
        >>> float(fh.centre_crack(width=0.1).size_at_yield(0.5))
        0.025
        """
        if self.case == CENTRE:
            cut = 1 - share
        elif self.case == EDGE:  # the load is off the middle of what is left, and bends it too
            cut = 1 + share - np.sqrt(2 * share * (1 + share))
        else:  # a fully plastic rectangle bears 1.5 times the moment of first yield
            cut = 1 - np.sqrt(share / 1.5)
        return self.largest_size * np.maximum(cut, 0)


def centre_crack(width: float) -> CrackedPlate:
    """The geometry factor of a crack in the middle of a plate in tension.

        F = √sec(πa/W), where a is half of the crack's length

    Parameters
    ----------
    width : float
        W, the plate's whole width, in the unit of the crack sizes: metres, unless you name another.

    Returns
    -------
    CrackedPlate
        To give as `F=`.

    Notes
    -----
    It is within 1.5 % of Tada's fit while the crack takes at most 0.8 of the width. Lesson 19.

    Examples
    --------
    >>> round(fh.centre_crack(width=0.09)(0.03), 3)  # √sec(60°)
    1.414
    """
    return CrackedPlate(CENTRE, width)


def edge_crack(width: float, loading: str = "tension") -> CrackedPlate:
    """The geometry factor of one crack of depth a, in the edge of a plate.

        tension   F = 0.265(1 − α)⁴ + (0.857 + 0.265α)/(1 − α)^1.5, with α = a/W
        bending   F = √(tan x/x)·(0.923 + 0.199(1 − sin x)⁴)/cos x, with x = πα/2

    Parameters
    ----------
    width : float
        W, the plate's width, in the unit of the crack sizes: metres, unless you name another.
    loading : "tension" or "bending"
        In bending the stress is 6M/(t·W²), and the crack is on the side that is pulled.

    Returns
    -------
    CrackedPlate
        To give as `F=`.

    Notes
    -----
    It is valid for any depth, in a plate whose ends are free to turn. Lesson 19.

    Examples
    --------
    >>> round(fh.edge_crack(width=0.1)(0), 3)  # a very shallow crack
    1.122
    """
    cases = {"tension": EDGE, "axial": EDGE, "bending": BENT}
    return CrackedPlate(look_up("loading", loading, cases), width)
