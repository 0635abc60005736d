"""Lives as people record them: what is counted, and run-outs marked by words or by a code."""

import re

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import warn
from ..core.text import folded
from .columns import Column
from .headings import counts_reversals, life_multiple, names_a_life

_RUNOUT = """runout runouts ro censored suspended suspension survived survivor survival unbroken
    nofailure nofail notfailed nonfailure didnotfail notbroken nobreak nofracture intact stopped
    censurado censurada censura suspenso suspensa sobreviveu sobrevivente sobrevivencia semfalha
    naofalhou naofalha naorompeu naorompido naorompida naofraturou naofraturado naoquebrou
    semruptura semfratura interrompido interrompida intacto intacta vidainfinita"""
_FAILURE = """failure failures failed fail fracture fractured broken broke rupture ruptured
    falha falhou falhado fratura fraturou fraturado fraturada rompeu rompido rompida ruptura
    quebrou quebrado quebrada"""
_WORDS = dict.fromkeys(_RUNOUT.split(), True) | dict.fromkeys(_FAILURE.split(), False)
_YES = {"yes", "y", "true", "sim", "s", "verdadeiro", "x"}
_NO = {"no", "n", "false", "nao", "falso", ""}


def cycles_in_one(heading: str, unit: str | None) -> float:
    """The cycles that a 1 stands for in a column: 1000 for kilocycles, 0.5 for reversals."""
    said = heading if unit is None else str(unit)
    multiple = life_multiple(said)
    words = '"cycles", "kilocycles", "reversals" or the like'
    if unit is not None and (multiple is None or multiple == 1 and not names_a_life(said)):
        raise ValueError(f"unit is {unit!r}: give {words}")
    if multiple is None:
        warn(
            f"It is not plain what {heading!r} counts, so its numbers are taken for cycles. If "
            "they are times, blocks or logarithms, turn them into cycles yourself. Only if they "
            f"are cycles or reversals already, say so to .lives(), with unit={words}"
        )
        multiple = 1
    return multiple / 2 if counts_reversals(said) else multiple


def _key(mark: object) -> str:
    return re.sub(r"[\s_/.?-]", "", re.sub(r"^(\d+)[.,]0*$", r"\1", folded(str(mark))))


def read_marks(status: Column, rows: NDArray[np.int64], runout_mark: object) -> NDArray[np.bool_]:
    """Whether each row's mark means a run-out. `runout_mark` settles a code such as 0 and 1."""
    marks, column = status.cells(rows), status.name
    keys = [_key(mark) for mark in marks]
    found = dict(zip(keys, marks, strict=True))
    held, meaning = list(found.values()), dict(_WORDS)
    shown = ", ".join(map(repr, held[:6]))
    if runout_mark is not None:
        chosen = _key(runout_mark)
        if chosen not in found and len(found) > 1:
            raise ValueError(f"runout_mark is {runout_mark!r}, but {column!r} holds {shown}")
        others = [key for key in found if key != chosen and key not in meaning]
        others = others if others == [""] else [key for key in others if key]
        meaning |= dict.fromkeys(others[:1], False) | {chosen: True}
    elif _key(column) in _WORDS and set(keys) <= _YES | _NO:  # "Run-out? yes" or "Falhou: sim"
        yes = _WORDS[_key(column)]
        meaning = dict.fromkeys(_YES, yes) | dict.fromkeys(_NO, not yes)
    elif {meaning.get(key) for key in keys if key} == {True}:
        meaning[""] = False  # only the run-outs are marked
    for key, mark, row in zip(keys, marks, rows, strict=True):
        if key not in meaning:
            codes = " or ".join(f"runout_mark={c if c.isdigit() else repr(c)}" for c in held[:2])
            advice = f", or say which mark means a run-out: {codes}" if runout_mark is None else ""
            raise ValueError(
                f"{mark!r} in row {row}, column {column!r}, could mean a failure or a run-out "
                f"(the column holds {shown}). Mend that cell{advice}"
            )
    return np.array([meaning[key] for key in keys])
