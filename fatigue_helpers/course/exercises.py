"""Checking a student's answer, and naming the slip behind a wrong one."""

import importlib.util
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from types import ModuleType
from typing import Any, SupportsFloat

import numpy as np

from ..core.results import as_text, rounded
from .display import show_markdown
from .given_numbers import one_number

# The classic slips, worded once for every lesson's key.
CYCLES_FOR_REVERSALS = "That is the life in cycles, and the question asks for reversals."
REVERSALS_FOR_CYCLES = "That is the life in reversals, and the question asks for cycles."
RANGE_FOR_AMPLITUDE = "You used a range where the amplitude belongs. The amplitude is half of it."
AMPLITUDE_FOR_RANGE = "You used an amplitude where the range belongs. The range is twice as large."
KT_FOR_KF = "You used Kt. Under cyclic load the notch acts through Kf."
MONOTONIC_FOR_CYCLIC = "You used the monotonic curve. A stable loop follows the cyclic one."
PER_CENT_FOR_STRAIN = "That is the strain in per cent. Give it as a fraction: 0.4 % is 0.004."


@dataclass(frozen=True, init=False)
class Number:
    """The key to a numerical exercise.

    `slips` maps each message to the answer that its slip leads to. The `unit`s "cycles",
    "reversals" and "strain" bring their own classic slip. `tolerance` is relative.
    """

    answer: float
    unit: str
    slips: Mapping[str, float]
    tolerance: float

    def __init__(
        self,
        answer: SupportsFloat,
        unit: str = "",
        slips: Mapping[str, SupportsFloat] | None = None,
        tolerance: float = 0.01,
    ):
        numbers = {message: float(slip) for message, slip in (slips or {}).items()}
        vars(self).update(answer=float(answer), unit=unit, slips=numbers, tolerance=tolerance)

    def all_slips(self) -> dict[str, float]:
        """This key's own slips, its unit's classic one, and a wrong sign."""
        classic = {
            "cycles": {REVERSALS_FOR_CYCLES: 2 * self.answer},
            "reversals": {CYCLES_FOR_REVERSALS: self.answer / 2},
            "strain": {PER_CENT_FOR_STRAIN: 100 * self.answer},
        }
        sign = {"The size is right. Check the sign.": -self.answer} if self.answer else {}
        return {**self.slips, **classic.get(self.unit, {}), **sign}

    def judge(self, given: Any) -> tuple[bool, str]:
        """Whether the answer is right, and the reply to it."""
        try:
            value = one_number(given, self.unit)
        except ValueError as error:
            return False, str(error)
        if math.isclose(value, self.answer, rel_tol=self.tolerance):
            unit = written_unit(self.unit)
            return True, f"The answer is {rounded(self.answer)} {unit}".strip() + "."
        near = partial(math.isclose, value, rel_tol=self.tolerance)
        if slips := [message for message, slip in self.all_slips().items() if near(slip)]:
            return False, " Or: ".join(slips)  # two slips can lead to one number
        if near(self.answer, rel_tol=min(5 * self.tolerance, self.tolerance + 0.1)):
            return False, "You are close. Keep more digits in the steps on the way."
        if value and self.answer and 0 < value / self.answer < math.inf:
            power = round(math.log10(value / self.answer))
            if 0 < abs(power) <= 12 and near(self.answer * 10.0**power):
                how = f"{rounded(10 ** abs(power))} times too {'large' if power > 0 else 'small'}"
                return False, f"That is {how}. Check the units and the powers of ten."
        return False, f"{rounded(value)} is not the answer. Check the units, or open the hint."


@dataclass(frozen=True)
class Choice:
    """The key to an exercise answered in a word: the reply to each option, right or wrong."""

    answer: str
    replies: Mapping[str, str]

    def judge(self, given: Any) -> tuple[bool, str]:
        """Whether the answer is right, and the reply to it."""
        if isinstance(given, bool | np.bool_):
            given = "yes" if given else "no"
        for option, reply in self.replies.items():
            if _letters(given) == _letters(option):
                return option == self.answer, reply
        options = ", ".join(f'"{as_text(option)}"' for option in sorted(self.replies))
        return False, f"Answer with one of {options}, in quotes."


@dataclass(frozen=True)
class Selection:
    """The key to an exercise answered with several letters, in any order.

    `replies` says, for each letter on offer, what to think about if it is wrongly in or out.
    """

    answer: str
    replies: Mapping[str, str]

    def judge(self, given: Any) -> tuple[bool, str]:
        """Whether the answer is right, and the reply to it."""
        if isinstance(given, list | tuple | set | np.ndarray):
            given = ",".join(map(str, np.ravel(list(given))))
        text = re.sub(r"\band\b", " ", str(given), flags=re.IGNORECASE)
        chosen = set(_letters(text).upper())
        # An "e" between letters is Portuguese for "and", unless it can be the right letter E.
        if chosen != set(self.answer) or not (text.isupper() or text.islower()):
            chosen = set(_letters(re.sub(r"(?<=\w),?\s+[eE]\s+(?=\w)", ",", text)).upper())
        if not chosen or not chosen <= set(self.replies):
            return False, f"Answer with letters from {', '.join(self.replies)}, in quotes."
        if wrong := sorted(chosen.symmetric_difference(self.answer)):
            return False, self.replies[wrong[0]]
        return True, f"The answer is {', '.join(self.answer)}."


Key = Number | Choice | Selection


def written_unit(unit: str) -> str:
    """The unit as it stands after a number: a strain has none."""
    return "" if unit == "strain" else unit


def _letters(text: object) -> str:
    """The letters and digits of an answer, in lower case: " c. " is "c"."""
    return re.sub(r"[\W_]", "", str(text)).casefold()


def key_module(lesson: int) -> ModuleType | None:
    """A lesson's key file in `notebooks/keys/`, if it has one."""
    name = f"{__package__}.keys.lesson_{lesson:02d}"
    return importlib.import_module(name) if importlib.util.find_spec(name) else None


def keys_of(lesson: int) -> dict[str, Key]:
    """The keys to a lesson's exercises."""
    return getattr(key_module(lesson), "KEYS", {})


def key_for(exercise: str) -> Key:
    """The key to an exercise such as "12.3a"."""
    lesson = exercise.partition(".")[0]
    keys = keys_of(int(lesson)) if lesson.isdecimal() else {}
    if exercise not in keys:
        known = f" This lesson has: {', '.join(keys)}" if keys else ""
        raise ValueError(f"there is no exercise {exercise!r}.{known}")
    return keys[exercise]


def check(exercise: str, answer: object = None, *more: object) -> None:
    """Say whether your answer to an exercise is right, and name the mistake if it is a usual one.

    Parameters
    ----------
    exercise : str
        The exercise's number, in quotes, such as "1.2".
    answer : float or str, optional
        One number with no unit, or letters in quotes. `...` and `None` count as not answered,
        and stop nothing.
    *more
        Leave this out. It catches a decimal comma, as in `check("1.1", 1,73)`, to explain it.

    Examples
    --------
    >>> check("1.1", ...)
    Exercise 1.1 is not answered yet.
    """
    show_verdict(f"exercise {exercise}", key_for(str(exercise)), answer, *more)


def show_verdict(name: str, key: Key, answer: object = None, *more: object) -> None:
    """Judge and reply. There is `more` where a comma has split the answer, as in 17,3."""
    if answer is None or answer is ...:
        show_markdown(f"{name[0].upper()}{name[1:]} is not answered yet.")
        return
    right, reply = key.judge((answer, *more) if more else answer)
    show_markdown(f"**{'✓ Right' if right else '✗ Not yet'}** ({name}). {reply}")
