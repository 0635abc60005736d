"""Drawing a student's numbers from a hash, so that no machine or library version changes them."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from statistics import NormalDist
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..core.inputs import number, numbers, refuse

T = TypeVar("T")
EXAMPLE = "example"  # whose numbers a template shows when it is run as a notebook
DEFAULT_SEED = "0"
_student: ContextVar[tuple[str, str]] = ContextVar("student", default=(DEFAULT_SEED, EXAMPLE))


@contextmanager
def drawing_for(student_id: str, seed: str) -> Iterator[None]:
    """Make every `Draw` that is created in the block draw this student's numbers."""
    token = _student.set((seed, student_id))
    try:
        yield
    finally:
        _student.reset(token)


class Draw:
    """One student's random numbers. `label` keeps one homework's draws apart from another's.

    The k-th draw is the SHA-256 of the JSON list [seed, id, label, k], read as an integer.
    """

    def __init__(self, label: str) -> None:
        self._seed_id_label = [*_student.get(), str(label)]
        self._count = 0

    def _integer_below(self, limit: int) -> int:
        """The next draw, as one of 0, 1, ..., limit - 1."""
        self._count += 1
        digest = hashlib.sha256(json.dumps([*self._seed_id_label, self._count]).encode("ascii"))
        return int(digest.hexdigest(), 16) % limit

    def choice(self, options: Sequence[T]) -> T:
        """One item of a list."""
        if not isinstance(options, list | tuple | range | np.ndarray) or len(options) == 0:
            raise ValueError(f"choice needs a list with something in it, not {options!r:.60}")
        return options[self._integer_below(len(options))]

    def between(self, low: float, high: float, *, step: float) -> float:
        """One of low, low + step, ..., up to and including high."""
        # As decimals, so that 0.1 + 2 × 0.1 is 0.3 exactly.
        first = Decimal(f"{number('low', low):.12g}")
        last = Decimal(f"{number('high', high):.12g}")
        size = Decimal(f"{number('step', step):.12g}")
        refuse(size <= 0, "step", step, "it must be above zero")
        refuse(last < first, "high", high, f"that is below low = {low:g}. Are the two swapped?")
        steps = self._integer_below(int((last - first) / size) + 1)
        return _int_if_whole(float(first + size * steps))

    def normal(self, mean: float, deviation: float) -> float:
        """A normal variate, for the scatter of made-up tests. Round what you make of it."""
        refuse(number("deviation", deviation) <= 0, "deviation", deviation, "it must be above zero")
        share = (self._integer_below(2**32) + 0.5) / 2**32
        return NormalDist(number("mean", mean), float(deviation)).inv_cdf(share)


def textbook(values: ArrayLike, digits: int = 3) -> Any:
    """Round a number, or each number of a list, to `digits` significant figures."""
    refuse(digits < 1, "digits", digits, "keep at least one")
    array = numbers("values", values)
    if array.ndim:
        return [textbook(value, digits) for value in array]
    # Twelve digits first, so that a last-bit difference between machines cannot decide a tie.
    exact = Decimal(f"{float(array):.12g}")
    return _int_if_whole(float(f"{exact:.{digits - 1}e}"))


def _int_if_whole(value: float) -> float:
    """So that 300 is shown in a problem, and not 300.0."""
    return int(value) if value.is_integer() and abs(value) < 1e12 else value
