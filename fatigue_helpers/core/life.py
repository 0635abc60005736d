"""A fatigue life that knows whether it is counted in cycles or in reversals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .inputs import Array, doubt, plain, positive
from .results import Result, typed

ONE_OR_THE_OTHER = "give the life as either reversals= or cycles= (one cycle is two reversals)"
WHICH_NUMBER = "a Life holds two numbers: say which you mean, .cycles or .reversals"
NO_TENSION = (
    "SWT and Walker give an infinite life to a cycle that never reaches tension. That is a limit "
    "of these models, and no proof of safety: check the signs, and compare with Morrow."
)


@dataclass(frozen=True)
class ShorterLives:
    """What some lives may shrink to inside a spectrum, and what `miner` should then say.

    `miner` warns if these lives would raise the damage of a block by more than `factor`.
    """

    reversals: Array
    factor: float
    warning: str
    needs_damage: bool  # whether they apply only when some other cycle does damage


@dataclass(frozen=True, init=False, eq=False)
class Life(Result):
    """A fatigue life, or a list of lives, that knows its cycles and its reversals.

    One cycle is two reversals, and confusing the two is the commonest mistake in strain-life. So a
    life never turns into a bare number: ask for `.cycles` or `.reversals`. You can give a Life
    wherever a function asks for cycles or reversals, compare it with another Life, and index a list
    of lives.

    Parameters
    ----------
    reversals, cycles : float, list or array
        2Nf or Nf. Give one of the two, by name.

    Attributes
    ----------
    notes : tuple of str
        Why a life is infinite, if that is only a limit of the model.

    Notes
    -----
    Lesson 08 explains reversals.

    Examples
    --------
    >>> lives = fh.Life(reversals=[500, 8000])
    >>> lives[0].cycles, lives[0] < lives[1]
    (250.0, True)
    """

    reversals: float | Array
    notes: tuple[str, ...] = field(default=(), repr=False)
    shorter: ShorterLives | None = field(default=None, repr=False, init=False)

    def __init__(
        self,
        *,
        reversals: Cycles | None = None,
        cycles: Cycles | None = None,
        notes: tuple[str, ...] = (),
    ):
        if (reversals is None) == (cycles is None):
            raise ValueError(ONE_OR_THE_OTHER)
        given = cycles if reversals is None else reversals
        count = np.asarray(in_cycles(given), dtype=float)
        in_reversals = reversals is not None and not _holds_lives(given)
        object.__setattr__(self, "reversals", plain(count if in_reversals else 2 * count))
        object.__setattr__(self, "notes", notes)

    @property
    def cycles(self) -> float | Array:
        """The life in cycles, Nf."""
        return self.reversals / 2

    def _quantities(self) -> dict[str, object]:
        return {"cycles": self.cycles, "reversals": self.reversals}

    def _first_line(self) -> str:
        return f"fh.Life(cycles={typed(self.cycles)})  # {typed(self.reversals)} reversals"

    def __float__(self) -> float:
        raise TypeError(WHICH_NUMBER)

    def __format__(self, spec: str) -> str:
        if spec:
            raise TypeError(WHICH_NUMBER)
        return str(self)

    def __bool__(self) -> bool:
        return True  # so that `if test.life:` asks whether there is one

    def __len__(self) -> int:
        if not np.ndim(self.reversals):
            raise TypeError("this Life is a single life, and not a list of lives")
        return len(np.asarray(self.reversals))

    def __getitem__(self, where: Any) -> Life:
        len(self)  # refuses a single life
        part = Life(reversals=np.asarray(self.reversals)[where], notes=self.notes)
        if self.shorter is None:
            return part
        return with_shorter(part, replace(self.shorter, reversals=self.shorter.reversals[where]))

    def __iter__(self) -> Iterator[Life]:
        return (self[position] for position in range(len(self)))

    def __hash__(self) -> int:
        return hash((self.reversals,))

    def __eq__(self, other: object) -> bool | NDArray[np.bool_]:  # type: ignore[override]
        return self.reversals == other.reversals if isinstance(other, Life) else False

    def __ne__(self, other: object) -> bool | NDArray[np.bool_]:  # type: ignore[override]
        return self.reversals != other.reversals if isinstance(other, Life) else True

    def __lt__(self, other: Life) -> bool | NDArray[np.bool_]:
        return self.reversals < _to_compare(other)

    def __le__(self, other: Life) -> bool | NDArray[np.bool_]:
        return self.reversals <= _to_compare(other)

    def __gt__(self, other: Life) -> bool | NDArray[np.bool_]:
        return self.reversals > _to_compare(other)

    def __ge__(self, other: Life) -> bool | NDArray[np.bool_]:
        return self.reversals >= _to_compare(other)


#: Numbers of cycles or of reversals, or a `Life`, which knows both.
Cycles: TypeAlias = ArrayLike | Life | list[Life]


def _to_compare(other: object) -> float | Array:
    if not isinstance(other, Life):
        raise TypeError(f"{WHICH_NUMBER}, as in life.cycles > 1e6. Or compare it with another Life")
    return other.reversals


def _holds_lives(value: object) -> bool:
    is_list = isinstance(value, list | tuple) and len(value) > 0
    return all(isinstance(one, Life) for one in value) if is_list else isinstance(value, Life)  # type: ignore[attr-defined]


def in_cycles(value: Any) -> ArrayLike:
    """The cycles of a `Life`, or of a list of them. Plain numbers stay as they are."""
    if not _holds_lives(value):
        return value
    return value.cycles if isinstance(value, Life) else [life.cycles for life in value]


def with_shorter(life: Life, shorter: ShorterLives) -> Life:
    """Attach what `miner` must know to a life that has just been made."""
    object.__setattr__(life, "shorter", shorter)
    return life


def predicted_life(reversals: ArrayLike, notes: tuple[str, ...] = ()) -> Life:
    """Wrap a model's answer, with a warning if the part does not outlast its first loading."""
    why = "under one reversal, the part breaks on first loading. Check the units of the inputs"
    doubt(np.less(reversals, 1 - 1e-12), "the life in reversals", reversals, why)
    return Life(reversals=reversals, notes=notes)


def as_reversals(reversals: Cycles | None, cycles: Cycles | None) -> Array:
    """Turn a function's `reversals=` or `cycles=` argument into reversals."""
    if (reversals is None) == (cycles is None):
        raise ValueError(ONE_OR_THE_OTHER)
    if reversals is not None and not _holds_lives(reversals):
        return positive("reversals", in_cycles(reversals))
    return 2 * positive("cycles", in_cycles(cycles if reversals is None else reversals))
