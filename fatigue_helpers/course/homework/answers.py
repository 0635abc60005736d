"""The two calls of a homework's test cells: `answered` is visible, and `expect` is hidden."""

import math
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...core.inputs import refuse
from ...core.results import rounded
from ..exercises import Number, written_unit
from ..given_numbers import one_number
from .records import EVERYONE, Record, read_record, read_settings, record_path

# The words by which a graded notebook's messages are told apart.
WILL_BE_MARKED = "will be marked."
KEY_HAS = "and the key has"
CHANGED_INPUTS = "These no longer hold the numbers handed out"


@dataclass(frozen=True)
class Answer:
    """One call of `expect` in the model solution."""

    name: str
    value: float | str
    unit: str
    tolerance: float
    margin: float


_collected: ContextVar[list[Answer] | None] = ContextVar("collected", default=None)


@contextmanager
def collecting() -> Iterator[list[Answer]]:
    """Make `expect` note the answers that it is given in the block: that is how a key is made."""
    found: list[Answer] = []
    token = _collected.set(found)
    try:
        yield found
    finally:
        _collected.reset(token)


def answered(**answers: object) -> None:
    """Tell the student whether each answer can be read. It does not say whether it is right."""
    for name, value in answers.items():
        try:
            print(f"{name} = {rounded(_readable(name, value))} {WILL_BE_MARKED}")
        except ValueError as error:
            print(error)


def expect(
    name: str, value: object, unit: str = "", *, tolerance: float = 0.02, margin: float = 0.0
) -> None:
    """Under `nbgrader autograde`, fail unless `value` is what the key holds for this student.

    A number passes within `tolerance` (relative) or `margin` (in its unit), whichever is wider.
    A word passes in any case. Anywhere else `value` is the model solution's, and is only shown.
    """
    refuse(not 0 <= tolerance < 0.5, "tolerance", tolerance, "give a fraction: 2 % is 0.02")
    refuse(margin < 0, "margin", margin, "it cannot be negative")
    found = _collected.get()
    if found is not None:
        found.append(Answer(name, _readable(name, value), unit, tolerance=tolerance, margin=margin))
    elif os.environ.get("NBGRADER_EXECUTION") == "autograde":
        variables = sys._getframe(1).f_globals
        try:
            _grade(name, value, unit, tolerance, margin, variables)
        except ValueError as error:
            failure = AssertionError(str(error))
            # IPython then shows the sentence alone, with no traceback and no path.
            vars(failure)["_render_traceback_"] = lambda: [str(failure)]
            raise failure from None
        print(f"{name} is right.")
    else:
        print(f"Key: {name} = {rounded(_readable(name, value))} {written_unit(unit)}".rstrip())


def _readable(name: str, value: Any) -> float | str:
    """An answer as one float or one word."""
    if value is None or value is ...:
        raise ValueError(f"{name} is not answered yet.")
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, str) and not value.strip().lstrip("+-−.")[:1].isdecimal():
        return " ".join(value.split())
    try:
        number = one_number(value)
    except ValueError as error:
        shown = f" is {value!r:.40}" if isinstance(value, str | tuple) else " cannot be read"
        raise ValueError(f"{name}{shown}. {error}") from None
    return "infinite" if number == math.inf else number


def _record_being_graded() -> Record:
    """The inputs and the key of the student whose notebook is running.

    nbgrader starts the kernel in DIR/autograded/STUDENT/ASSIGNMENT, and that tells us whose work
    this is. Nothing in the notebook does, since a notebook can be copied.
    """
    from IPython.core.getipython import get_ipython

    here = Path(getattr(get_ipython(), "starting_dir", None) or Path.cwd())
    course, student = here.parent.parent.parent, here.parent.name
    path = record_path(course, student if read_settings(course).has_roster else EVERYONE)
    if not path.is_file():
        raise ValueError(f"No homework was handed out to {student!r}. Check the folder's name.")
    return read_record(path)


def _grade(
    name: str, value: object, unit: str, tolerance: float, margin: float, variables: dict[str, Any]
) -> None:
    """Raise a `ValueError` that tells the student why, unless `value` agrees with their key."""
    record = _record_being_graded()
    owner = variables.get("student_id", record.id)
    if record.folder != EVERYONE and str(owner) != record.id:
        raise ValueError(f"This notebook was handed out to {owner!r}, not to {record.id!r}.")
    if name not in record.answers:
        raise ValueError(f"The key has no answer {name!r}. Was the test changed after handing out?")
    right = record.answers[name]
    try:
        given = _readable(name, value)
    except ValueError as error:
        raise ValueError(f"{error} The key says {rounded(right)}.") from None
    words = [f"{name} is {rounded(given)}, {KEY_HAS} {rounded(right)}."]
    if isinstance(given, str) or isinstance(right, str):
        if str(given).casefold().rstrip(".!") == str(right).casefold().rstrip(".!"):
            return
        if isinstance(given, str) and given.casefold() not in ("yes", "no", "infinite"):
            words = [f'{name} is "{given:.60}", where the key says "{rounded(right)}".']
    elif abs(given - right) <= max(tolerance * abs(right), margin):
        return
    else:
        _, reply = Number(right, unit, tolerance=tolerance).judge(given)
        if not reply.startswith(("You are close", rounded(given))):  # those two name no slip
            words.append(reply)
    changed = [
        input_name
        for input_name, handed_out in record.inputs.items()
        if not _same(variables.get(input_name), handed_out)
    ]
    if changed:
        words.append(f"{CHANGED_INPUTS}: {', '.join(changed)}.")
    raise ValueError(" ".join(words))


def _same(value: Any, handed_out: Any) -> bool:
    """Whether a notebook's variable still holds its input, if only as an array."""
    return bool((value.tolist() if hasattr(value, "tolist") else value) == handed_out)
