"""From the cells of each column to numbers, with the decimal mark that the file shows."""

import math
import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import Array
from . import headings, numerals
from .blocks import Blocks, plain_numbers
from .notes import note
from .numerals import DOTTED, EDGE, IN_DOUBT, INFINITE, MISSING, OTHER_MARK, STORED
from .saving import unguard

_PIECE = re.compile(f"(?:[^{EDGE}]*{EDGE}){{1,10000}}")  # so many cells of a packed column


@dataclass
class Column:
    """One column of a file. Each cell and value is found by the number of its row."""

    name: str
    heading: str  # as the file has it, with its unit
    unit: str
    alias: str  # a shorter name that finds it too
    index: int  # its place in the file, from 0
    packed: str  # the cells that were read row by row, with EDGE on both sides of each
    packed_rows: NDArray[np.int64]  # the numbers of those rows
    blocks: Blocks | None = None  # which hold the rest of the cells, in a long file
    values: Array | None = None  # None in a column of words
    stopped: list[int] = field(default_factory=list)  # the rows of cells such as >1e7
    strays: list[int] = field(default_factory=list)  # the rows of words among the numbers
    question: str = ""  # asked if the column is used as a life: is 37.800 a count of 37800?

    def label(self) -> str:
        """The heading, with the unit if that stands in a row of its own."""
        return self.heading if self.unit in self.heading else f"{self.heading} ({self.unit})"

    def cells(self, rows: NDArray[np.int64]) -> NDArray[Any]:
        """The cells of these rows, as they are written."""
        cells = np.empty(self.packed_rows.max(initial=0) + 1, object)
        cells[self.packed_rows] = self.packed.replace(STORED, "").split(EDGE)[1:-1]
        if self.blocks:
            for block, written in self.blocks.cells(self.index, rows.max(initial=0)):
                cells[block] = written
        return cells[rows]

    def is_empty(self, rows: NDArray[np.int64]) -> NDArray[np.bool_]:
        if self.values is None:
            return np.array([cell.strip().casefold() in MISSING for cell in self.cells(rows)], bool)
        return np.isnan(self.values[rows]) & ~np.isin(rows, self.strays)


def find_numbers(columns: list[Column], decimal: str | None, separator: str) -> None:
    """Give its values to every column in which at least half of the filled cells are numbers.

    A column's own numbers show its decimal mark. If they cannot, `decimal` or the other columns do.
    """
    texts, units = zip(
        *(numerals.split_suffix(numerals.tidy(c.packed)) for c in columns), strict=True
    )
    own_proofs = [numerals.proofs(text) for text in texts]
    proofs = {mark: cell for found in reversed(own_proofs) for mark, cell in found.items()}
    if len(proofs) == 2 and not decimal:
        note(f"Both decimal marks are used, as in {' and '.join(proofs.values())}.")
    elif "," in proofs and not decimal:
        note(f"The decimal mark is a comma, as in {proofs[',']}.")
    for column, text, unit, own in zip(columns, texts, units, own_proofs, strict=True):
        if not decimal:
            mark = _settle_doubt(column, text, own, proofs, separator)
        elif list(own) == [OTHER_MARK[decimal]] and not IN_DOUBT.search(text):
            mark = OTHER_MARK[decimal]  # R = 0.1 has one reading, whatever is said of 37.800
        else:
            mark = decimal
        _read_values(column, text, mark)
        if column.values is None and separator:  # a workbook needs no guards
            column.packed = unguard(column.packed)
        elif column.values is not None and unit:
            note(f"The cells of {column.name!r} carry the unit {unit}.")
            column.unit = unit


def _settle_doubt(
    column: Column, text: str, own: dict[str, str], proofs: dict[str, str], separator: str
) -> str | None:
    """Choose the column's decimal mark, and ask if a cell such as 37.800 has two readings."""
    evidence = own or proofs
    mark = next(iter(evidence)) if len(evidence) == 1 else None
    if not (doubt := IN_DOUBT.search(text)):
        return mark
    cell, whole = doubt[1], re.sub("[.,]", "", doubt[1])
    row = column.packed_rows[text.count(EDGE, 0, doubt.start())]
    question = (
        f"{cell} in row {row}, column {column.name!r}, could be {whole} or "
        f"{float(cell.replace(',', '.')):g}. Tell read_table which. For {whole} give "
        f'decimal="{OTHER_MARK[cell[-4]]}", and otherwise decimal="{cell[-4]}"'
    )
    if not evidence and separator == "," and "." in cell:
        mark = "."
        note("Commas part the cells, so a point is a decimal point.")
    if mark is None:
        raise ValueError(question)
    if mark not in cell:
        note(f"{cell} is read as {whole}.")
    elif not own or "e" in own[mark].lower():  # only another column, or 2.5e6, says so
        # A name such as 1.1, or R = 0.1, says little about how the lives were typed.
        is_counter = doubt.start() == 0 and whole == "1000"
        is_life = headings.counts_single_cycles(column.label(), column.unit) and not is_counter
        # 1.200 beside 950 is no decimal, unless there are others such as 123.456.
        beside_hundreds = not own and re.search(f"{EDGE}[0-9]{{3}}{EDGE}", text)
        if is_life or beside_hundreds and not re.search("[0-9]{3}[.,]", text):
            raise ValueError(question)
        column.question = question
    return mark


def _read_values(column: Column, text: str, decimal: str | None) -> None:
    """Read a column by numpy's parser, and cell by cell only in a piece where that fails."""
    rows, blocks = column.packed_rows, column.blocks
    values = blocks.values.get(column.index) if blocks else np.empty(rows[-1] + 1)
    if values is None:
        return
    stopped, strays, done, words = [], [], 0, 0
    for piece in _PIECE.findall(text, 1):
        its_rows = rows[done : done + piece.count(EDGE)]
        done += len(its_rows)
        plain = plain_numbers(piece.replace(EDGE, "\n"), ";", 1, decimal, [])
        if plain is not None and "\n" not in piece:
            values[its_rows] = plain[:, 0]
            continue
        for row, cell in zip(its_rows.tolist(), piece.split(EDGE)[:-1], strict=True):
            number, is_bound = numerals.split_bound(cell)
            value = numerals.to_number(number, decimal)
            if value is not None and math.isfinite(value):
                values[row] = value
                stopped += [row] if is_bound else []
                continue
            values[row] = INFINITE.get(cell.casefold(), math.nan)
            if math.isnan(values[row]) and cell.casefold() not in MISSING:
                strays.append(row)
                words += not numerals.is_number(cell)
        if words == done > 1000:  # such as times of day, which need not be read to the end
            return
    numbers = np.count_nonzero(np.isfinite(values[rows])) + len(strays) - words
    if words > numbers or np.isnan(values[rows]).all() and DOTTED.intersection(text.split(EDGE)):
        return
    if blocks and blocks.decimal and decimal == OTHER_MARK[blocks.decimal]:
        raise ValueError(f"{column.name!r} changes its decimal mark. Mend it, or give decimal=")
    column.values, column.stopped, column.strays = values, stopped, strays
