"""The long body of a text file, read by numpy a block of lines at a time.

The top of the file is always read row by row, since it shows the layout and the decimal mark.
So is any block that holds more than plain readings: a remark, a stray word, a repeated header.
"""

from collections.abc import Iterator
from itertools import takewhile
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import Array
from .files import MAX_CELLS, check_size
from .layout import Layout
from .numerals import EDGE, OTHER_MARK, proofs
from .saving import unguard
from .splitting import SPACES, TextFile
from .workbooks import Row

BLOCK = 150_000  # characters
_POWERS_OF_TEN = 10.0 ** np.arange(15)  # a float holds every whole number of 15 digits exactly


class Blocks:
    """The clean blocks below the rows at the `top` of a file."""

    def __init__(self, file: TextFile, layout: Layout, top: list[Row], decimal: str | None):
        check_size(file.lines * layout.width, MAX_CELLS, "cells")
        cells = (cell.strip() for number, row in top if number >= layout.start for cell in row)
        marks = list(proofs(EDGE.join(["", *cells, ""])))
        self.decimal = decimal or (marks[0] if len(marks) == 1 else None)
        self.file, self.width, self.words = file, layout.width, layout.words
        # A column with no name is kept only for its cells, so they must not hide in a block.
        filled, names = layout.numeric + layout.words, layout.header or [""] * self.width
        self.unnamed = [i for i, name in enumerate(names) if not name and i not in filled]
        self.first = top[-1][0] + 1
        self.spans: list[tuple[int, int, slice]] = []  # each block's start, end and row numbers
        #: Each column of numbers, with a place for every row's number.
        self.values = {
            i: np.empty(file.lines + 1) for i in range(self.width) if i not in self.words
        }

    def other_rows(self) -> Iterator[Row]:
        """Read the clean blocks. Yield the rows of all others, and the last row of each clean one.

        What becomes of that last row shows whether its block belongs to the table.
        """
        content, number = self.file.content, self.first
        start = self.file.end_of_line(number - 1)
        while start < len(content):
            end = content.find("\n", start + BLOCK) + 1 or len(content)
            text, last = content[start:end], content.rfind("\n", start, end - 1) + 1
            values = plain_numbers(text, self.file.separator, self.width, self.decimal, self.words)
            if self.file.has_spaces_in_cells(text):
                values = None
            if values is not None and last > start and np.isnan(values[:, self.unnamed]).all():
                rows = slice(number, number + len(values) - 1)
                for index, column in self.values.items():
                    column[rows] = values[:-1, index]
                self.spans.append((start, last, rows))
                start, number = last, rows.stop
            yield from self.file.rows(start, end, number)
            start, number = end, number + content.count("\n", start, end)

    def all_rows(self, other_rows: NDArray[np.int64]) -> NDArray[np.int64]:
        """The number of each row of the table: `other_rows`, and the blocks that end in one."""
        in_table = np.zeros(self.file.lines + 1, bool)
        in_table[other_rows] = True
        for _, _, rows in self.spans:
            in_table[rows] = in_table[rows.stop]
        return np.flatnonzero(in_table)

    def cells(self, index: int, last_row: int) -> Iterator[tuple[slice, list[str]]]:
        """For each block down to a row: its rows' numbers, and its cells of one column."""
        separator = None if self.file.separator == SPACES else self.file.separator
        for start, end, rows in takewhile(lambda span: span[2].start <= last_row, self.spans):
            lines = self.file.content[start:end].splitlines()
            yield rows, [unguard(line.split(separator)[index].strip()) for line in lines]


def plain_numbers(
    lines: str, separator: str, width: int, decimal: str | None, words: list[int]
) -> Array | None:
    """The numbers in these lines, or None unless every line has `width` plain or empty cells.

    The columns in `words` may hold anything, but each line must begin like a number. With no
    `decimal` mark, only whole numbers are plain.
    """
    foreign_marks = set(OTHER_MARK.get(decimal or "", ".,")) - {separator}
    if not words and any(mark in lines for mark in foreign_marks):
        return None
    if not lines.strip() or not lines.isascii() or decimal == separator or not separator.isascii():
        return None
    try:
        values = None if words else _fixed_point(lines, separator, width, decimal or ".")
        if values is None and (decimal or not words):
            values = _any_floats(lines, separator, width, decimal or ".", words)
    except ValueError:
        return None
    return values


def _any_floats(lines: str, separator: str, width: int, decimal: str, words: list[int]) -> Array:
    if decimal == ",":  # swap the marks, so that a point among the numbers is refused
        lines = lines.translate(str.maketrans(",.", ".,"))
    if separator != SPACES:  # write "nan" in each empty cell but a line's first
        lines = lines.replace(f"{separator}\n", f"{separator}nan\n")
        for _ in range(2):
            lines = lines.replace(2 * separator, f"{separator}nan{separator}")
    rows, delimiter = lines.split("\n")[:-1], None if separator == SPACES else separator
    kinds = [(str(i), "U1" if i in words else "f8") for i in range(width)]
    table = np.loadtxt(rows, kinds, delimiter=delimiter, comments=None, ndmin=1)
    values = np.column_stack(
        [np.zeros(len(table)) if i in words else table[str(i)] for i in range(width)]
    )
    begins_well = np.char.isdigit(table["0"]) if 0 in words else ~np.isnan(values[:, 0])
    if len(values) != len(rows) or not begins_well.all() or np.isinf(values).any():
        raise ValueError("a line is blank or begins with a word, or a number is infinite")
    return values


def _fixed_point(lines: str, separator: str, width: int, decimal: str) -> Array | None:
    """Read 12.345 as 12345/1000, which is the same float. None unless all cells are that plain.

    On some builds of Python, `np.loadtxt` takes three times as long as on others. This does not.
    """
    raw = lines.encode()
    # Every cell ends in a semicolon, and what is no digit or sign becomes an x.
    table = dict.fromkeys(range(256), "x") | {ord(mark): mark for mark in "0123456789-"}
    table |= {ord(separator): ";", ord("\n"): ";"}
    digits = raw.translate("".join(table.values()).encode(), decimal.encode())
    if b"x" in digits:
        return None
    codes = np.frombuffer(raw, np.uint8)
    ends = np.flatnonzero((codes == ord(separator)) | (codes == ord("\n")))
    points, sizes = np.flatnonzero(codes == ord(decimal)), np.diff(ends, prepend=-1) - 1
    last_cells = np.flatnonzero(codes[ends] == ord("\n"))
    in_rows = np.array_equal(last_cells, np.arange(width - 1, ends.size, width))
    if not in_rows or not 0 < sizes.min() <= sizes.max() <= _POWERS_OF_TEN.size:
        return None
    # A minus sign may only begin a cell. A cell must end in a digit, and has one point at most.
    signs = np.count_nonzero(codes == ord("-")) - np.count_nonzero(codes[ends - sizes] == ord("-"))
    one_each = points.size == ends.size and np.all((points < ends) & (points >= ends - sizes))
    cells: Any = slice(None) if one_each else np.searchsorted(ends, points)
    if signs or codes[ends - 1].min() < ord("0") or not (one_each or np.diff(cells).all()):
        return None
    values = np.fromstring(digits[:-1], np.int64, sep=";").astype(float)
    values[cells] /= _POWERS_OF_TEN[ends[cells] - points - 1]
    return values.reshape(-1, width)
