"""In a notebook, answer a beginner's slip with one sentence in place of a traceback.

Importing `fatigue_helpers.course` switches this on, and `kernel_startup.py` does that
before a lesson's first cell. Every error that is not recognised keeps its traceback.
"""

import re
import sys
import traceback
import warnings
from types import TracebackType
from typing import Any

from ...core.notebook_errors import add_error_display, running_shell
from ..display import Slip
from . import typing_slips


def explain_slips() -> None:
    """Hook into the running IPython, once. Outside IPython, do nothing."""
    shell = running_shell()
    if shell is not None and _stop_misread_answer not in shell.input_transformers_post:
        shell.input_transformers_post.append(_stop_misread_answer)
        shell.events.register("pre_run_cell", _remark_on_misread)
        add_error_display(shell, (SyntaxError, NameError, TypeError), _show_slip)
        # Python's own remark on 2(3 + 4), which comes before the error that we explain.
        warnings.filterwarnings("ignore", ".*perhaps you missed a comma", SyntaxWarning)


def _is_answer(cell: str) -> bool:
    """Whether a cell sets an answer or checks one."""
    return bool(re.search(r"^answer\w* *=|^(\w+\.)?check\(", cell, re.MULTILINE))


def _why_misread(cell: str) -> str | None:
    """The sentence for a cell that is valid Python, but would not do what the student means."""
    with warnings.catch_warnings(action="ignore"):
        found = typing_slips.misread(cell, _is_answer(cell))
    if found is None:
        return None
    line_number, why = found
    return f"Line {line_number}: {why}"


def _stop_misread_answer(lines: list[str]) -> list[str]:
    """Refuse to run an answer such as 2^3 or 1,5. IPython passes every cell through this."""
    cell = "".join(lines)
    if _is_answer(cell) and (why := _why_misread(cell)):
        raise Slip(why)
    return lines


# Or IPython would also call it while a cell is being typed, to see whether the cell is complete.
_stop_misread_answer.has_side_effects = True  # type: ignore[attr-defined]


def _remark_on_misread(cell: Any) -> None:
    """Outside an answer, 2^3 and 1,5 may be meant, so they run, with a remark."""
    if not _is_answer(cell.raw_cell) and (why := _why_misread(cell.raw_cell)):
        print(why, file=sys.stderr)


def _show_slip(shell: Any, error: Exception, trace: TracebackType) -> bool:
    """Show the sentence for an error that comes of a usual slip. Returns whether there is one."""
    why = None
    if isinstance(error, SyntaxError):
        line_number = error.lineno
        why = typing_slips.why_unreadable(error.text or "")
    else:
        last_frame, _ = list(traceback.walk_tb(trace))[-1]
        if last_frame.f_globals is not shell.user_global_ns:
            return False  # it arose in a library, and not in what the student typed
        place = traceback.extract_tb(trace)[-1]
        line_number, line = place.lineno, place.line or ""
        if isinstance(error, TypeError):
            why = typing_slips.why_mistyped(str(error), line)
        elif name := getattr(error, "name", None):
            why = typing_slips.why_unknown(name, line, shell.user_ns)
    if why:
        shell.showtraceback((Slip, Slip(f"Line {line_number}: {why}"), None))
    return bool(why)
