"""Rows such as "Mean" and "Standard deviation", which look like tests and must not pass for any."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from ..core.inputs import warn
from ..core.text import folded
from .notes import note_rows
from .numerals import is_word, to_number
from .workbooks import Row

_CLOSING_WORD = re.compile(
    r"(totals?|sum|soma|mean|average|media|std\.? ?(dev)?|desvio( padrao)?)\W*"
)
_STATISTIC = re.compile(
    r"\b(totals?|sum|soma|mean|average|avg|medi[ao]|mediana?|std\w*|sd|dp|desv\w*|dev\w*|varian\w+"
    r"|cv|cov|coef\w*|count|contagem|m(in|ax)(im[oau]m?)?|range|scatter|dispersao)\b"
)
_MOST_TESTS = 200  # longer tables are readings, whose summaries are known by their names alone


def without_summaries(rows: Iterable[Row]) -> Iterator[Row]:
    """Leave out each row that sums up others, as its name or its numbers show."""
    data, skipped, held = list[list[str]](), list[int](), list[Row]()
    group = 0  # where the rows since the last summary begin, in `data`
    under_summary, numbered = False, True  # whether every test so far has a name such as CP07
    for number, cells in rows:
        label = _label(cells)
        if label is not None and 1 < len(data) < _MOST_TESTS and _sums_up(cells, data, group):
            is_summary = True
        elif label and numbered and len(data) > 1:
            is_summary = names_a_statistic(cells) or under_summary and len(cells) > 1
        else:
            is_summary = False
        if is_summary:
            skipped.append(number)
        elif label and data and _CLOSING_WORD.fullmatch(label):
            held.append((number, cells))  # among other words, it is a summary only at the end
        else:
            if label and (under_summary or held) and not any(cells[0] == row[0] for row in data):
                warn(
                    f"Row {number} ({cells[0]!r:.40}) stands under a summary, and is read as data. "
                    "Give last_row=, the number of the last row of data, to settle it"
                )
            yield from [*held, (number, cells)]
            held.clear()
            group = len(data) if under_summary else group
            # Specimens are lettered from A. Letters such as E, K and n name quantities.
            is_symbol = len(cells[0]) == 1 and cells[0].lower() > chr(ord("a") + len(data))
            numbered = numbered and not label and not is_symbol
            data += [cells] if len(data) < _MOST_TESTS else []
        under_summary = is_summary
    skipped += [number for number, _ in held]
    note_rows("Skipped the summary in {}. last_row= keeps every row.", sorted(skipped))


def names_a_statistic(cells: list[str]) -> bool:
    return bool(_STATISTIC.search(_label(cells) or ""))


def _label(cells: list[str]) -> str | None:
    """The words that begin a row. None for a number, or a specimen's name such as B or CP07."""
    first = next(filter(None, cells))
    if not is_word(first):
        return None if cells[0] else ""
    is_name = len(first) == 1 or re.search(r"\d", re.sub(r"\(.*|\d+ ?%", "", first))
    is_mean = re.match(r"(mean|average|media|total|std|desvio)\W", folded(first))  # "Mean of 6"
    return None if is_name and not is_mean else folded(first)


def _sums_up(cells: list[str], data: list[list[str]], group: int) -> bool:
    """Whether each number is one statistic, such as the mean, of the column above it."""
    if any(row[0] == cells[0] for row in data) or not any(map(is_word, [cells[0], *data[0][:1]])):
        return False
    for above in (rows for rows in (data, data[group:]) if len(rows) > 1):
        for decimal in ".,":
            table = [[to_number(cell, decimal) for cell in row] for row in [*above, cells]]
            columns = np.array(list(zip(*table, strict=False)), dtype=float)
            columns = columns[np.isfinite(columns).all(axis=1)]
            values, own = columns[:, :-1], columns[:, -1]
            statistics = [values.mean(1), values.sum(1), values.std(1), values.std(1, ddof=1)]
            matches = any(np.allclose(own, one, rtol=0.002, atol=0) for one in statistics)
            if matches and np.count_nonzero(values.std(1)) > 1:  # one column may match by chance
                return True
    return False
