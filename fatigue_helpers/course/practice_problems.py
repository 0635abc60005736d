"""`practice`: an exam-style problem with new numbers, to check, get a hint on, and see worked."""

import os
import random
from dataclasses import dataclass
from typing import Any

from .display import Slip, show_markdown
from .exercises import show_verdict
from .questions import DRAWS, Question, code_of, decode, every_kind, question

# The tests and `refresh` set the variable, so that practice.ipynb can be compared with its past.
_chance = random.Random(os.environ.get("FATIGUE_PRACTICE_SEED"))
# For each choice of lessons, the kinds still to come: every one is asked before any comes again.
_decks: dict[tuple[tuple[int, int], ...], list[tuple[int, int]]] = {}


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


def practice(lesson: Any = None) -> Problem:
    """Show a new problem on a lesson, and return it.

    `lesson` is a lesson's number, a list of them, or a problem's code. With none, the problem may
    come from any lesson.
    """
    if isinstance(lesson, str) and not (lesson.strip().isdecimal() and len(lesson.strip()) < 3):
        address = decode(lesson)
    else:
        kinds = _kinds(lesson)
        deck = _decks.setdefault(tuple(kinds), [])
        deck += [] if deck else _chance.sample(kinds, len(kinds))
        address = (*deck.pop(), _chance.randrange(DRAWS))
    problem = Problem(code_of(*address), address[0], question(*address))
    show_markdown(f"**Problem {problem.code}**\n\n{problem.question.statement}")
    return problem


def _kinds(lesson: Any) -> list[tuple[int, int]]:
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
