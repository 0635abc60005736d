"""In a notebook, show a refusal as one message, and not as the last line of a long traceback.

Only the display changes: the error is the same one, and `try` and `except` catch it as before.
`%tb` in the next cell shows its whole traceback.
"""

import opcode
import sys
from collections.abc import Callable
from types import TracebackType
from typing import Any, TypeAlias

#: Takes IPython's shell, an error and its traceback. Shows the error and returns True, or declines.
ErrorDisplay: TypeAlias = Callable[[Any, Exception, TracebackType], bool]

_REFUSALS = (ValueError, TypeError, AttributeError, FileNotFoundError, FileExistsError)


def running_shell() -> Any:
    """The IPython shell that this code runs in, or None. IPython is never imported for it."""
    get_ipython = getattr(sys.modules.get("IPython"), "get_ipython", None)
    return get_ipython() if get_ipython else None


def tidy_refusals() -> None:
    """Switch the short messages on. Outside IPython, or a second time, this does nothing."""
    shell = running_shell()
    if shell is not None and "fatigue_helpers_refusals" not in shell.meta:
        shell.meta["fatigue_helpers_refusals"] = True
        add_error_display(shell, _REFUSALS, _show_refusal)


def add_error_display(
    shell: Any, kinds: tuple[type[Exception], ...], display: ErrorDisplay
) -> None:
    """Offer errors of these `kinds` to `display` first. What it declines is shown as before.

    IPython has room for one handler, which Colab, the user or we ourselves may have taken. So the
    new handler passes on to that one every error that it had asked for.
    """
    earlier_kinds, earlier_handler = tuple(shell.custom_exceptions), shell.CustomTB

    def handler(
        shell: Any,
        kind: type[BaseException],
        error: Exception,
        trace: TracebackType,
        tb_offset: int | None = None,
    ) -> Any:
        if isinstance(error, kinds) and display(shell, error, trace):
            return None
        if isinstance(error, earlier_kinds):
            return earlier_handler(kind, error, trace, tb_offset=tb_offset)
        return shell.showtraceback((kind, error, trace), tb_offset=tb_offset)

    shell.set_custom_exc((*kinds, *earlier_kinds), handler)


def _show_refusal(shell: Any, error: Exception, trace: TracebackType) -> bool:
    """Show the error's name, its message and the cell's line, if it is a refusal of ours."""
    calls = [trace]  # from IPython's own, through the cell's, down to where the error arose
    while calls[-1].tb_next is not None:
        calls.append(calls[-1].tb_next)
    has_own_display = hasattr(error, "_render_traceback_")
    if has_own_display or not _is_our_raise_statement(calls[-1]):
        return False
    lines = [call.tb_lineno for call in calls if call.tb_frame.f_globals is shell.user_global_ns]
    place = f" in line {lines[0]}" if lines else ""
    message = f"{type(error).__name__}{place}: {error}"
    # IPython shows what this method returns in place of the traceback.
    vars(error)["_render_traceback_"] = lambda: [message]
    try:
        shell.showtraceback((type(error), error, trace))
    finally:
        del vars(error)["_render_traceback_"]
    return True


def _is_our_raise_statement(call: TracebackType) -> bool:
    """Whether this step of a traceback stands at a `raise` in this package.

    Being in one of our files is not enough. An error from compiled code, such as numpy's about
    shapes, also ends there, but at an operator or a call. That one needs its traceback.
    """
    package = str(call.tb_frame.f_globals.get("__name__")).partition(".")[0]
    instruction = opcode.opname[call.tb_frame.f_code.co_code[call.tb_lasti]]
    return package == "fatigue_helpers" and instruction == "RAISE_VARARGS"
