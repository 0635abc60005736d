"""`read_table`: the steps from a file to a `Table`."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice, takewhile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from .blocks import Blocks
from .body import in_columns, without_remarks
from .columns import Column, find_numbers
from .files import as_path, decode, read_bytes
from .layout import Layout, find_layout, note_layout
from .notes import note, start_notes
from .numerals import EDGE, STORED
from .saving import unguard
from .splitting import SAMPLE, TextFile
from .summaries import without_summaries
from .table import Table, name_key
from .units import split_unit, unit_within, without_brackets
from .workbooks import Row, is_workbook, sheet_rows


def read_table(
    path: str | Path,
    *,
    sheet: str | int | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    header_row: int | None = None,
    last_row: int | None = None,
    encoding: str | None = None,
    text: bool = False,
) -> Table:
    """Read a text table under any extension, or a sheet of an xlsx or xls workbook.

    The layout is found from the file. Where the file leaves a doubt, the error names the option
    that settles it. The limits are 100 MB, 2 million rows and 20 million cells. Lesson 15.

    Parameters
    ----------
    path : str or Path
        The file, such as "bar3.csv". It is never changed.
    sheet : str or int, optional
        A sheet's name, or its number from 1.
    decimal, separator, encoding : str, optional
        The decimal mark, "." or ","; the character between cells, such as ";"; "cp1250", say.
    header_row, last_row : int, optional
        The row of names (0 if there is none) and the last row of data, counting from 1.
    text : bool
        True keeps every cell below the header as text, exactly: for a list of students, say.

    Returns
    -------
    Table
        Its `.notes` say what was assumed or skipped.

    Examples
    --------
    >>> fh.read_table(fh.data_file("synthetic_sn.csv")).columns
    ['Specimen', 'Stress amplitude', 'Cycles', 'Result']
    """
    if decimal not in (None, ".", ","):
        raise ValueError(f'decimal is {decimal!r}: it must be "." or ","')
    if separator is not None and not re.fullmatch(r'[^"\r\n]', str(separator)):
        raise ValueError(f'separator is {separator!r}: give one character, such as ";" or "\\t"')
    for name, row in ("header_row", header_row), ("last_row", last_row):
        if row is not None and (type(row) is not int or row < 0):
            raise ValueError(f"{name} is {row!r}: give a row's number, counting from 1")
    path, notes = as_path(path), start_notes()
    try:
        rows, file = _open(path, sheet, separator, encoding, text)
        rows = takewhile(lambda row: row[0] <= (last_row or row[0]), rows)
        top = list(islice(rows, SAMPLE + (header_row or 0)))
        layout = find_layout(top, header_row, text)
        note_layout(layout)
        blocks = None
        if file and file.is_long() and not text and not last_row:
            blocks = Blocks(file, layout, top, decimal)
            rows = blocks.other_rows()
        rows = (r for r in chain(top, rows) if r[0] >= layout.start and "".join(r[1]).strip())
        if not text:
            rows = without_remarks(rows, layout)
        if layout.numeric and not last_row:
            rows = without_summaries(rows)
        separator = file.separator if file else ""
        numbers, cells = in_columns(rows, layout.header, separator)
        if not text and not numbers.size:
            raise ValueError("it has no rows of data under its header")
        columns = _named(cells, numbers, layout, text)
        if blocks and blocks.spans:
            numbers = blocks.all_rows(numbers)
            columns = [replace(column, blocks=blocks) for column in columns]
        if not text:
            find_numbers(columns, decimal, separator)
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from error.__cause__
    preamble = (" ".join(filter(None, row)).replace(STORED, "") for _, row in layout.preamble)
    return Table(tuple(columns), numbers, tuple(preamble), tuple(dict.fromkeys(notes)))


def _open(
    path: Path, sheet: str | int | None, separator: str | None, encoding: str | None, text: bool
) -> tuple[Iterator[Row], TextFile | None]:
    """The file's rows, and its text unless it is a workbook."""
    data = read_bytes(path)
    if is_workbook(data):
        return iter(sheet_rows(data, sheet, text)), None
    if sheet is not None:
        raise ValueError(f"sheet is {sheet!r}, but this is a text file, which has no sheets")
    content = decode(data, encoding, separator or "")
    del data  # to make room for a copy of the text with other line ends
    file = TextFile(content, separator, text)
    return file.rows(0, len(file.content), 1), file


def _named(packed: list[str], rows: NDArray[np.int64], layout: Layout, text: bool) -> list[Column]:
    """Give each column its own name and its unit. One with no name and no cells is dropped."""
    blanks = [""] * len(packed)
    headings = [" ".join(heading.split()) for heading in layout.header] or blanks
    headings = headings if text else [unguard(heading) for heading in headings]
    parts = [(heading, "") if text else split_unit(heading) for heading in headings]
    uses = Counter(name_key(name) for name, _ in parts)
    columns, seen = [], Counter[str]()
    units, aliases = layout.units + blanks, layout.aliases + blanks
    each = zip(headings, parts, units, aliases, packed, strict=False)
    for index, (heading, (name, unit), below, alias, cells) in enumerate(each, 1):
        if not heading and not cells.strip(EDGE):
            continue
        if not name or uses[name_key(name)] > 1:  # "Strain (%)" beside "Strain (mm)"
            name = heading or f"column {index}"
        seen[name] += 1
        if seen[name] > 1:
            note(f"Column {index} is also called {name!r}: it is '{name} {seen[name]}'.")
            name = f"{name} {seen[name]}"
        stated = [without_brackets(below), unit, "" if text else unit_within(heading)]
        unit = next((u for u in stated if u.strip("-")), stated[0] or unit)  # "-" comes last
        cells = cells if text else cells.replace("\xa0", " ")
        alias = re.split(r" ?[(\[]", split_unit(alias or heading)[0])[0]
        columns.append(Column(name, heading, unit, alias, index - 1, cells, rows))
    return columns
