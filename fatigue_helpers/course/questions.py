"""Practice questions: what a lesson's key file writes, and the short code that names one draw."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..core.resources import lessons
from .display import Slip
from .draws import Draw, drawing_for
from .exercises import Number, key_module

# A code holds a draw, a kind and a lesson. These limits use 20 of its 30 bits, and cannot change.
DRAWS = 4096  # of each kind of problem
KINDS = 8  # in each lesson
LESSONS = 32  # in the course
_SYMBOLS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # no I, L or O, which pass for 1 and 0
_LENGTH = 6
_CODES = len(_SYMBOLS) ** _LENGTH
_SCRAMBLE = 0x2545F491  # odd, so that multiplying by it can be undone
_UNSCRAMBLE = pow(_SCRAMBLE, -1, _CODES)


@dataclass(frozen=True)
class Question:
    """One draw of a practice problem. The texts are Markdown, with `$` for mathematics.

    `statement` stands alone, and names no lesson. The last of `steps` gives the answer.
    """

    statement: str
    key: Number
    hint: str
    steps: Sequence[str]


Kind: TypeAlias = Callable[[Draw], Question]


def kinds_of(lesson: int) -> list[Kind]:
    """A lesson's kinds of problem: `PRACTICE` in its key file. Codes rely on their order."""
    return list(getattr(key_module(lesson), "PRACTICE", ()))


def every_kind() -> list[tuple[int, int]]:
    """The lesson's number and the place in its `PRACTICE`, for each kind in the course."""
    numbers = (int(path.name[:2]) for path in lessons())
    return [(lesson, place) for lesson in numbers for place in range(len(kinds_of(lesson)))]


def question(lesson: int, place: int, draw: int) -> Question:
    """The same three numbers give the same question, on any machine."""
    with drawing_for(str(draw), "practice"):
        return kinds_of(lesson)[place](Draw(f"{lesson}.{place}"))


def code_of(lesson: int, place: int, draw: int) -> str:
    """A code such as "4XE-4YC". It is scrambled, so that it does not give the lesson away."""
    number = (draw * KINDS + place) * LESSONS + lesson
    scrambled = number * _SCRAMBLE % _CODES
    text = ""
    for _ in range(_LENGTH):  # write it in base 32, the last digit first
        scrambled, digit = divmod(scrambled, len(_SYMBOLS))
        text = _SYMBOLS[digit] + text
    return f"{text[:3]}-{text[3:]}"


def decode(code: str) -> tuple[int, int, int]:
    """Undo `code_of`. Only one code in a thousand is in use, so a mistyped one is noticed."""
    text = re.sub(r"[\W_]", "", code).upper().translate(str.maketrans("ILO", "110"))
    if len(text) == _LENGTH and set(text) <= set(_SYMBOLS):
        scrambled = 0
        for symbol in text:
            scrambled = scrambled * len(_SYMBOLS) + _SYMBOLS.index(symbol)
        rest, lesson = divmod(scrambled * _UNSCRAMBLE % _CODES, LESSONS)
        draw, place = divmod(rest, KINDS)
        if draw < DRAWS and place < len(kinds_of(lesson)):
            return lesson, place, draw
    raise Slip(f"No problem has the code {code!r:.40}. Check its six letters and digits.")
