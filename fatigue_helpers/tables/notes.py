"""The notes that say what was assumed or skipped while a file was read."""

from collections.abc import Sequence
from contextvars import ContextVar

import numpy as np
from numpy.typing import NDArray

_NOTES = ContextVar[list[str]]("notes")  # those of the file that this thread is reading


def start_notes() -> list[str]:
    """Begin a file. Return the list that `note` fills from now on."""
    _NOTES.set([])
    return _NOTES.get()


def note(text: str) -> str:
    """Keep a note for the table, and return it for a warning to repeat."""
    _NOTES.get().append(text)
    return text


def note_rows(text: str, numbers: Sequence[int]) -> None:
    """Keep a note on these rows, if there are any. They are listed in place of its {}."""
    if numbers:
        note(text.format(list_rows(numbers)))


def list_rows(numbers: Sequence[int] | NDArray[np.int64]) -> str:
    """'row 4', 'rows 4 to 9' or 'rows 4, 7, 12'."""
    if len(numbers) == 1:
        return f"row {numbers[0]}"
    if numbers[-1] - numbers[0] == len(numbers) - 1:
        return f"rows {numbers[0]} to {numbers[-1]}"
    return f"rows {', '.join(map(str, numbers[:8]))}" + (", …" if len(numbers) > 8 else "")
