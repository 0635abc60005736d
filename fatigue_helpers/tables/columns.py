"""From the cells of each column to numbers, with the decimal mark that the file shows."""

import math
import re
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import Array
from . import headings, numerals
from .blocks import BLOCK, Blocks, plain_numbers
from .numerals import DOTTED, EDGE, INFINITE, MISSING, OTHER_MARK, STORED
from .saving import unguard


def _nowhere() -> NDArray[np.intp]:
    return np.zeros(0, np.intp)


@dataclass(frozen=True)
class Column:
    name: str
    heading: str  # as the file has it, with its unit
    unit: str
    packed: str  # the cells that were read row by row, with EDGE on both sides of each
    index: int = 0  # its place in the file, from 0
    alias: str = ""  # a shorter name that finds it too
    values: Array | None = None  # None in a column of words
    stopped: NDArray[np.intp] = field(default_factory=_nowhere)  # cells such as >1e7
    strays: NDArray[np.intp] = field(default_factory=_nowhere)  # words among the numbers
    decimal: str | None = None
    question: str = ""  # asked if the column is used as a life: is 37.800 a count of 37800?
    blocks: Blocks | None = None  # which hold the rest of the cells, in a long file
    packed_at: NDArray[np.intp] = field(default_factory=_nowhere)  # the packed ones among them

    def label(self) -> str:
        """The heading, with the unit if that stands in a row of its own."""
        return self.heading if self.unit in self.heading else f"{self.heading} ({self.unit})"

    def cells(self, count: int = -1) -> list[str]:
        """The cells as they are written: all, or the first few."""
        cells = self.packed.replace(STORED, "").split(EDGE, count + (count >= 0))[1:-1]
        if self.blocks is None or count >= 0:
            return cells
        others = np.array([unguard(cell) for cell in self.blocks.cells(self.index)], dtype=object)
        return np.insert(others, self.packed_at - np.arange(len(cells)), cells).tolist()

    def select(self, keep: NDArray[np.bool_]) -> "Column":
        """The column with only the rows at which `keep` is true."""
        cells = [cell for cell, kept in zip(self.cells(), keep, strict=True) if kept]
        column = replace(self, packed=EDGE.join(["", *cells, ""]), blocks=None)
        if self.values is None:
            return column
        place = np.cumsum(keep) - 1
        stopped, strays = (place[at[keep[at]]] for at in (self.stopped, self.strays))
        return replace(column, values=self.values[keep], stopped=stopped, strays=strays)


def with_numbers(
    columns: list[Column],
    rows: NDArray[np.int64],
    decimal: str | None,
    separator: str,
    notes: list[str],
) -> list[Column]:
    """Give its values to every column in which at least half of the filled cells are numbers.

    A column's own numbers show its decimal mark. If they cannot, `decimal` or the other columns do.
    """
    if not rows.size:
        raise ValueError("it has no rows of data under its header")
    texts, units = zip(*(_without_unit(column) for column in columns), strict=True)
    own_proofs = [numerals.proofs(text) for text in texts]
    proofs = {mark: cell for found in reversed(own_proofs) for mark, cell in found.items()}
    if "," in proofs and not decimal:
        both = f"Both decimal marks are used, as in {' and '.join(proofs.values())}."
        notes.append(
            both if "." in proofs else f"The decimal mark is a comma, as in {proofs[',']}."
        )
    parsed = []
    for column, text, unit, own in zip(columns, texts, units, own_proofs, strict=True):
        if decimal:  # a column of R = 0.1 has one reading, whatever is said of 37.800
            only_other = list(own) == [OTHER_MARK[decimal]] and not numerals.in_doubt(text)
            mark: str | None = OTHER_MARK[decimal] if only_other else decimal
        else:
            column, mark = _settle_doubt(column, text, rows, own, proofs, separator, notes)
        column = _with_values(column, text, rows.size, mark)
        if unit and column.values is not None:
            notes.append(f"The cells of {column.name!r} carry the unit {unit}.")
            column = replace(column, unit=unit)
        if column.values is None and separator:  # a workbook needs no guards
            column = replace(column, packed=unguard(column.packed))
        parsed.append(column)
    return parsed


def _without_unit(column: Column) -> tuple[str, str]:
    """Take off a unit that every number of the column carries, as in 0.35%."""
    text = numerals.tidy(column.packed)
    if re.search(f"[0-9]{EDGE}", text):
        return text, ""
    first = re.search(rf"[0-9]\s?([^\s0-9.,{EDGE}]+){EDGE}", text)
    if not (unit := numerals.split_suffix("0 " + first[1])[1] if first else ""):
        return text, ""
    return re.sub(rf"(?<=[0-9])\s?{re.escape(unit)}(?={EDGE})", "", text), unit


def _settle_doubt(
    column: Column,
    text: str,
    rows: NDArray[np.int64],
    own: dict[str, str],
    proofs: dict[str, str],
    separator: str,
    notes: list[str],
) -> tuple[Column, str | None]:
    """Choose the column's decimal mark, and ask if a cell such as 37.800 has two readings."""
    evidence = own or proofs
    mark = next(iter(evidence)) if len(evidence) == 1 else None
    if not (doubt := numerals.in_doubt(text)):
        return column, mark
    cell, whole = doubt[1], re.sub("[.,]", "", doubt[1])
    question = (
        f"{cell} in row {rows[doubt[0]]}, column {column.name!r}, could be {whole} or "
        f"{float(cell.replace(',', '.')):g}. Tell read_table which. For {whole} give "
        f'decimal="{OTHER_MARK[cell[-4]]}", and otherwise decimal="{cell[-4]}"'
    )
    if not evidence and separator == "," and "." in cell:
        mark = "."
        note = "Commas part the cells, so a point is a decimal point."
        notes += [] if note in notes else [note]
    if mark is None:
        raise ValueError(question)
    if mark not in cell:
        notes.append(f"{cell} is read as {whole}.")
    elif not re.fullmatch(
        r"[-+0-9.,]+", own.get(mark, "")
    ):  # only another column, or 2.5e6, says so
        # A name such as 1.1, or R = 0.1, says little about how the lives were typed.
        is_counter = doubt[0] == 0 and whole == "1000"
        is_life = headings.counts_single_cycles(column.label(), column.unit) and not is_counter
        # 1.200 beside 950 is no decimal, unless there are others such as 123.456.
        beside_hundreds = not own and re.search(f"{EDGE}[0-9]{{3}}{EDGE}", text)
        if is_life or beside_hundreds and not re.search("[0-9]{3}[.,]", text):
            raise ValueError(question)
        column = replace(column, question=question)
    return column, mark


def _with_values(column: Column, text: str, count: int, decimal: str | None) -> Column:
    """Read a column by numpy's parser, and cell by cell only in a piece where that fails."""
    values, stopped, strays = np.full(count, np.nan), list[int](), list[int]()
    start = done = words = 0
    while start < len(text) - 1:
        end = text.find(EDGE, min(start + BLOCK, len(text) - 1))
        piece, start = text[start + 1 : end + 1], end
        lines = "" if "\n" in piece or "\r" in piece else piece.replace(EDGE, "\n")
        if (plain := plain_numbers(lines, ";", 1, decimal, [])) is not None:
            values[done : done + plain.size] = plain[:, 0]
            done += plain.size
            continue
        for position, cell in enumerate(piece.split(EDGE)[:-1], done):
            number, is_bound = numerals.split_bound(cell)
            value = numerals.to_number(number, decimal)
            if cell.casefold() in INFINITE:
                values[position] = INFINITE[cell.casefold()]
            elif value is not None and math.isfinite(value):
                values[position] = value
                stopped += [position] if is_bound else []
            elif cell.casefold() not in MISSING:
                strays.append(position)
                words += not numerals.is_number(cell)
        done += piece.count(EDGE)
        if words == done > 1000:  # such as times of day, which need not be read to the end
            return column
    numbers = np.count_nonzero(np.isfinite(values)) + len(strays) - words
    if words > numbers or np.isnan(values).all() and DOTTED.intersection(text.split(EDGE)):
        return column
    at_bounds, at_strays = np.array(stopped, np.intp), np.array(strays, np.intp)
    return replace(column, values=values, stopped=at_bounds, strays=at_strays, decimal=decimal)


def with_blocks(
    columns: list[Column], rows: NDArray[np.int64], blocks: Blocks
) -> tuple[list[Column], NDArray[np.int64]]:
    """The columns and their rows' numbers, with the clean blocks put in their places."""
    numbers, joined = blocks.all_rows(rows), []
    at, has_gaps = np.searchsorted(numbers, rows), numbers[-1] - numbers[0] >= numbers.size
    for column in columns:
        if blocks.decimal and column.decimal == OTHER_MARK[blocks.decimal]:
            raise ValueError(f"{column.name!r} changes its decimal mark. Mend it, or give decimal=")
        values, by_row = None, blocks.by_row.pop(column.index, None)
        if by_row is not None and column.values is not None:
            by_row[rows] = column.values
            values = by_row[numbers] if has_gaps else by_row[numbers[0] : numbers[-1] + 1]
        column = replace(column, stopped=at[column.stopped], strays=at[column.strays])
        joined.append(replace(column, values=values, blocks=blocks, packed_at=at))
    return joined, numbers
