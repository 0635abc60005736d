"""The rows under the header: which are data, and which are remarks or the header over again."""

import re
from array import array
from collections.abc import Iterable, Iterator
from itertools import chain, repeat

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import warn
from .files import MAX_CELLS, check_size
from .layout import Layout, cells_in, is_data, is_rule, is_units, trimmed
from .notes import note, note_rows
from .numerals import EDGE, STORED, is_number, is_word
from .splitting import SPACES, is_comment
from .summaries import names_a_statistic
from .workbooks import Row


def without_remarks(rows: Iterable[Row], layout: Layout) -> Iterator[Row]:
    """Leave out comments, a footer, other tables, and each repeat of the header with its title.

    Rows that may be no data are held back until it is plain what follows them.
    """
    comments, repeats, others, footer = list[int](), list[int](), list[int](), list[int]()
    held: dict[int, list[str]] = {}
    names = [trimmed(cells) for _, cells in layout.heads] if layout.numeric else []
    units = names.pop() if names and layout.units else None
    previous, has_begun = layout.start - 1, False
    other_table = ""  # the note on it, for as long as the rows are those of another table
    other_widths = {}  # that note, for each width that its names or its data have
    for number, row in rows:
        cells = [cell.strip() for cell in row]
        after_gap, previous = number > previous + 1 or bool(held), number
        under_names = repeats[-1:] == [number - 1]
        if is_number(cells[0]) and not other_table:
            yield from [*held.items(), (number, cells)]
            held, has_begun = {}, True
        elif trimmed(cells) in names or under_names and trimmed(cells) == units:
            repeats += [*held, number]
            held, other_table = {}, ""
        elif other_table:
            others.append(number)
            if is_data(cells, layout.numeric):
                other_widths[len(trimmed(cells))] = other_table
        elif is_rule(cells):
            repeats += [number] if under_names else []
        elif _is_comment(cells, layout):
            comments.append(number)
        elif units and under_names and is_units(cells):
            raise ValueError(
                f"the units in row {number} are not those of the first header. "
                "Put each part in a file of its own"
            )
        elif has_begun and after_gap and _has_other_names(cells, layout):
            others += [*held, number]
            advice = f"Other names begin in row {number}. To read those, give header_row={number}."
            held, other_table = {}, note(advice)
            other_widths[len(trimmed(cells))] = other_table
        else:
            if held and names_a_statistic(cells):  # a summary ends a table, as the file's end does
                footer += _take_footer(held, layout)
            held[number] = cells
            if not _is_footer(cells, layout) and not _is_title(cells, layout):
                yield from held.items()
                held, has_begun = {}, True

    footer += _take_footer(held, layout)
    yield from held.items()
    if layout.named in other_widths:
        warn(f"{other_widths[layout.named]} The rows below them are left out of this table")
    note_rows("Skipped the comments in {}.", comments)
    note_rows("The header repeats: skipped {}, and joined the blocks.", repeats)
    note_rows("Skipped another table, in {}.", others)
    note_rows("Skipped {} below the table.", sorted(footer))


def _take_footer(held: dict[int, list[str]], layout: Layout) -> list[int]:
    """Take the remarks off the end of the held rows, and return their numbers."""
    footer = []
    while held and _is_footer(next(reversed(held.values())), layout):
        footer.append(held.popitem()[0])
    return footer


def _has_other_names(cells: list[str], layout: Layout) -> bool:
    """Whether a row has different names where the numbers should be."""
    names = set(filter(is_word, cells_in(layout.numeric, cells)))
    is_remark = any(map(is_number, cells)) or is_comment(cells[0])
    return len(names) > 1 and not is_remark and not is_units(cells)


def _is_comment(cells: list[str], layout: Layout) -> bool:
    """A comment, unless it is a row of data whose specimen is called #3."""
    if not is_comment(cells[0]):
        return False
    numbers = any(map(is_number, cells_in(layout.numeric, cells)))
    return 0 in layout.numeric or not numbers or not re.match(r"#\S", cells[0])


def _is_title(cells: list[str], layout: Layout) -> bool:
    """Whether a row could lead to a header: "Points: 51", or one like a row of the preamble."""
    familiar = any(cells[0] == above[0] for _, above in layout.preamble)
    familiar = familiar and not is_data(cells, layout.numeric)
    return is_word(cells[0]) and (0 in layout.numeric or familiar)


def _is_footer(cells: list[str], layout: Layout) -> bool:
    """A remark such as "End of test". A specimen's name before empty cells is a row of data."""
    first, columns = next(filter(None, cells)), layout.named
    if not layout.numeric or first.lstrip(STORED)[:1].isdigit() or not is_word(first):
        return False
    if columns == 1 or any(map(is_number, cells)):
        return False
    return len(cells) != columns or 0 in layout.numeric and not any(cells[1:])


def in_columns(
    rows: Iterable[Row], header: list[str], separator: str
) -> tuple[NDArray[np.int64], list[str]]:
    """Each row's number, and each column as one string with EDGE around its cells."""
    numbers, short, named = array("q"), [], len(trimmed(header))
    columns = [bytearray() for _ in header]  # a list of all the cells would take far more memory
    for number, cells in rows:
        if not columns:  # with no header, the first row sets the width
            columns, named = [bytearray() for _ in cells], len(cells)
        if len(cells) != len(columns) and (any(cells[named:]) or separator == SPACES):
            raise ValueError(
                f"row {number} has {len(trimmed(cells))} cells, and the table has {named} "
                "columns. Is a cell missing, or a separator inside one? Mend the row, or give "
                f"separator= or header_row=. If the table has ended, give last_row={number - 1}"
            )
        if len(cells) < named:
            short.append(number)
        numbers.append(number)
        check_size(len(numbers) * len(columns), MAX_CELLS, "cells")
        for column, cell in zip(columns, chain(cells, repeat("")), strict=False):
            column += (cell + EDGE).encode()
    note_rows("Cells are lacking at the end of {}, and count as empty.", short)
    return np.array(numbers), [EDGE + column.decode() for column in columns]
