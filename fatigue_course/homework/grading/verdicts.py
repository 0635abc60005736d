"""Reading a graded notebook: what to tell the student, and where a right answer may hide."""

import re
from dataclasses import dataclass

from nbformat import NotebookNode

from fatigue_helpers.course.homework.answers import CHANGED_INPUTS, KEY_HAS, WILL_BE_MARKED
from fatigue_helpers.course.jupyter.typing_slips import misread

from ..collecting.rebuild import has_loose_text, written_in
from ..parts import Part, assigned, grade_id, parts_of
from .execution import STOPPED, error_of

# A path from a drive, a server or the root, which may have spaces in the names of its folders.
_FOLDERS = re.compile(r"(?<![\w.)\]])(?:[A-Za-z]:[\\/]+|\\\\+|/)(?:[^\s\\/'\"][^\\/'\"\n]*[\\/]+)+")
_THOUSANDS = re.compile(r"(?m)^\w+ *= *[1-9]\d{0,2}\.\d{3} *(#|$)")


@dataclass(frozen=True)
class Verdict:
    """`words` are for the student. A `doubt` says why the instructor should look at this part."""

    words: str = ""
    doubt: str = ""


def verdicts(
    handed: NotebookNode, graded: NotebookNode, as_saved: list[NotebookNode]
) -> dict[str, Verdict]:
    """A verdict for each part's id. Only a wrong number, or no work, scores 0 without a doubt.

    `graded` is the notebook after our run, and `as_saved` the cells as the student saved them.
    """
    written = written_in(handed, graded.cells)
    has_own_text = has_loose_text(handed, graded.cells)
    saved_answers = _answers_shown("".join(cell.printed for cell in as_saved))
    cells = {grade_id(cell): cell for cell in graded.cells}
    found = {}
    first_to_stop = ""  # the label of the first part whose code ends in an error
    for part in parts_of(handed):
        errors = [error for cell in written[part.id] if (error := error_of(cell))]
        why_stopped = _in_words(errors[0]) if errors else ""
        if first_to_stop and re.search("Python does not know|has no value", why_stopped):
            why_stopped = f"It lacks a value, since the code stops in {first_to_stop}."
        if why_stopped and not first_to_stop:
            first_to_stop = part.label
        if part.id not in cells:
            found[part.id] = Verdict(doubt="Its cell is missing: homework grade puts it back.")
        elif part.is_test:
            found[part.id] = _verdict_of_test(
                part,
                test=cells[part.id],
                written=written[part.id],
                why_stopped=why_stopped,
                saved_answers=saved_answers,
                has_own_text=has_own_text,
            )
        else:
            found[part.id] = Verdict(words=why_stopped, doubt=why_stopped)
    return found


def _verdict_of_test(
    part: Part,
    *,
    test: NotebookNode,
    written: list[NotebookNode],
    why_stopped: str,
    saved_answers: dict[str, str],
    has_own_text: bool,
) -> Verdict:
    """The verdict on a part that is marked by a test. `written` are the student's cells in it."""
    error = error_of(test)
    if error is None:
        return Verdict()
    words = _in_words(error)
    if why_stopped:
        return Verdict(f"{why_stopped} {words}" if KEY_HAS in words else why_stopped, why_stopped)
    answers_now = _answers_shown("".join(output.get("text", "") for output in test.outputs))
    for name in part.names:
        if name in saved_answers and saved_answers[name] != answers_now.get(name):
            doubt = (
                f"The notebook was saved with {name} = {saved_answers[name]}, "
                "which does not come again."
            )
            return Verdict(f"{words} {doubt}", doubt)
    if KEY_HAS not in words:
        is_empty = not written and not has_own_text and "not answered" in words
        return Verdict(words.replace(" yet.", "."), "" if is_empty else words)
    code = [cell.source for cell in written if cell.cell_type == "code"]
    if CHANGED_INPUTS in words:
        return Verdict(words, words[words.index(CHANGED_INPUTS) :])
    if any(sum(name in assigned(source) for source in code) > 1 for name in part.names):
        return Verdict(words, "It is answered in more than one cell, and the last is wrong.")
    for source in code:
        if found := misread(source, is_answer=False):
            _, slip = found
            return Verdict(f"{words} {slip}", slip)
    if "1000 times too small" in words and any(map(_THOUSANDS.search, code)):
        return Verdict(words, "Is the point in the answer a thousands mark?")
    return Verdict(words)


def _answers_shown(printed: str) -> dict[str, str]:
    """What the visible tests printed, by the answer's name."""
    return dict(re.findall(rf"(?m)^(\w+) = (.*) {WILL_BE_MARKED}$", printed))


def _in_words(error: NotebookNode) -> str:
    """An error as a sentence or two, with no traceback and no folder of this computer."""
    words = _FOLDERS.sub("", re.sub(r"\x1b\[[\d;]*m", "", error.evalue)).strip()
    words = re.sub(r" \(\S+\.py, line \d+\)$", "", words.partition("\n")[0])[:400].rstrip(".")
    if error.ename in ("AssertionError", "Slip"):  # these are sentences already
        words = re.sub(r"^Line \d+: |, or, if a cell above sets it.*", "", words)
        return f"{words or 'The answer did not pass its test'}."
    if error.ename == STOPPED:
        return f"A cell was stopped: {words}."
    if missing := re.match(r"name '(\w+)' is not defined", words):
        return f"{missing[1]} has no value when the notebook is run from the top."
    if "ellipsis" in words:
        return "The code uses an answer that is still empty (...)."
    if error.ename == "StdinNotImplementedError":
        return "The code waits for input(), and nobody types during grading."
    if error.ename == "SyntaxError":
        return f"Python cannot read a line of the code: {words}."
    return f"The code stops: {words or error.ename}."
