"""`practice`: an exam-style problem with new numbers, to check, get a hint on, and see worked."""

import os
import random
from dataclasses import dataclass
from typing import Any

from .display import Slip, show_markdown
from .exercises import show_verdict
from .questions import DRAWS, Question, code_of, decode, every_kind, question

# The tests and `refresh` set the variable, so that practice.ipynb can be compared with its past.
_random = random.Random(os.environ.get("FATIGUE_PRACTICE_SEED"))
# For each choice of lessons, the kinds still to come: every one is asked before any comes again.
_kinds_to_come: dict[tuple[tuple[int, int], ...], list[tuple[int, int]]] = {}


@dataclass(frozen=True, repr=False)
class Problem:
    """A problem that has been shown. `practice(problem.code)` brings it back."""

    code: str
    lesson: int
    question: Question

    def check(self, answer: object = None, *more: object) -> None:
        """Say whether `answer` is right, and name the slip if it is a known one."""
        show_verdict(f"problem {self.code}", self.question.key, answer, *more)

    def hint(self) -> None:
        """Show where to start."""
        show_markdown(f"**Hint** (problem {self.code}). {self.question.hint}")

    def solution(self) -> None:
        """Show the solution, in steps, with this problem's numbers."""
        steps = [f"**Step {i}.** {step}" for i, step in enumerate(self.question.steps, start=1)]
        heading = f"**Solution** (problem {self.code}, on lesson {self.lesson:02d})"
        show_markdown("\n\n".join([heading, *steps]))

    def __repr__(self) -> str:
        return f'practice("{self.code}")'

    def _ipython_display_(self) -> None:
        show_markdown(f"To answer, first run `problem = {self!r}`, then `problem.check(...)`.")


def practice(lesson: int | list[int] | str | None = None) -> Problem:
    """Show a new exam-style problem, with fresh numbers, and return it.

    Parameters
    ----------
    lesson : int, list of int or str, optional
        A lesson's number, a list of them, or the code of a problem to bring back, such as
        "4XE-4YC". With none, the problem may come from any lesson.

    Returns
    -------
    Problem
        Answer it with `.check(answer)`. It also has `.hint()`, `.solution()` and its `.code`.

    Examples
    --------
    >>> problem = practice(12)
    **Problem ...
    >>> problem.hint()
    **Hint** ...
    """
    if _is_code(lesson):
        number, place, draw = decode(str(lesson))
    else:
        kinds = _kinds_for(lesson)
        to_come = _kinds_to_come.setdefault(tuple(kinds), [])
        if not to_come:
            to_come.extend(_random.sample(kinds, len(kinds)))
        number, place = to_come.pop()
        draw = _random.randrange(DRAWS)
    problem = Problem(code_of(number, place, draw), number, question(number, place, draw))
    show_markdown(f"**Problem {problem.code}**\n\n{problem.question.statement}")
    return problem


def _is_code(lesson: Any) -> bool:
    """Whether `practice` was given a code. Text of one or two digits is a lesson's number."""
    if not isinstance(lesson, str):
        return False
    text = lesson.strip()
    return not (text.isdecimal() and len(text) <= 2)


def _kinds_for(lesson: Any) -> list[tuple[int, int]]:
    """The kinds of problem on these lessons, each as the lesson and its place in `PRACTICE`."""
    kinds = every_kind()
    if lesson is None or lesson is ...:
        return kinds
    numbers = sorted({number for number, _ in kinds})
    wanted = list(lesson) if isinstance(lesson, list | tuple | set | range) else [lesson]
    names = {str(one).strip().zfill(2) for one in wanted}
    chosen = [kind for kind in kinds if f"{kind[0]:02d}" in names]
    if not chosen:
        raise Slip(
            f"There are no practice problems on lesson {lesson!r:.40}. "
            f"These lessons have some: {', '.join(map(str, numbers))}"
        )
    return chosen
