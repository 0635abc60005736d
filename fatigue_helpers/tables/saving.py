"""`save_table`: results to a CSV file or a workbook, without harm to what is there."""

from __future__ import annotations

import csv
import io
import math
import re
import zipfile
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Literal

import numpy as np

from ..core.results import rows_of
from ..core.safe_files import guard_text, numbered_paths, starts_like_formula, write_atomically
from .files import as_path
from .numerals import EDGE

Cell = str | int | float | None
# In a CSV file, text that starts like a formula, a comment or a number gets an apostrophe.
_ALSO_GUARDED = "#%/'0123456789"
_NEEDS_GUARD = starts_like_formula(also=_ALSO_GUARDED)


def unguard(text: str) -> str:
    """Take off the apostrophes that `save_table` puts before text, in a cell or a packed column."""
    return re.sub(f"(^|{EDGE})'(?={_NEEDS_GUARD})", r"\1", text) if "'" in text else text


def save_table(
    path: str | Path,
    columns: Mapping[str, Iterable[object]],
    *,
    decimal: str = ".",
    if_exists: Literal["refuse", "number", "reuse", "replace"] = "refuse",
) -> Path:
    """Save columns of results as a workbook or a CSV file, which `read_table` can read back.

    Numbers keep all their digits, and None and NaN become empty cells. Text never becomes a
    formula: in a CSV file it gets an apostrophe if it starts like one. Lesson 15.

    Parameters
    ----------
    path, columns : str or Path, and dict
        A name that ends in .xlsx or .csv, and each heading with its values.
    decimal : "." or ","
        A comma gives a CSV file with semicolons, as Excel expects in Brazil.
    if_exists : "refuse", "number", "reuse" or "replace"
        What to do if the name is taken. "number" saves as "name (2).xlsx". "reuse" does so too,
        unless one of those files has this very table, so that a cell can be run again.

    Returns
    -------
    Path
        The file that was written.

    Examples
    --------
    >>> fh.save_table("results.xlsx", {"Stress (MPa)": [400, 350]}, if_exists="reuse").name
    'results.xlsx'
    """
    path = as_path(path)
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise ValueError(f"the name {path.name!r} must end in .xlsx or .csv")
    if decimal not in (".", ","):
        raise ValueError(f'decimal is {decimal!r}: it must be "." or ","')
    if if_exists not in ("refuse", "number", "reuse", "replace"):
        raise ValueError(
            f'if_exists is {if_exists!r}: give "refuse", "number", "reuse" or "replace"'
        )
    if not path.parent.is_dir():
        raise FileNotFoundError(f"there is no folder {path.parent} to save {path.name} in")
    rows = _rows(columns)
    content = _xlsx(rows) if path.suffix.lower() == ".xlsx" else _csv(rows, decimal)

    if if_exists == "replace":
        write_atomically(path, content)
        return path
    for target in numbered_paths(path, " ({})"):
        with suppress(FileExistsError), target.open("xb") as file:
            file.write(content)
            break
        if if_exists == "refuse":
            raise FileExistsError(
                f'{path.name} is there already. Choose another name, or give if_exists="number"'
                ' to keep both or if_exists="replace"'
            )
        if if_exists == "reuse" and _holds(target, content):
            break
    return target


def _holds(path: Path, content: bytes) -> bool:
    """Whether a file has this content, apart from the time that a workbook was made."""
    try:
        if path.suffix.lower() == ".csv":
            return path.read_bytes() == content
        with zipfile.ZipFile(path) as old, zipfile.ZipFile(io.BytesIO(content)) as new:
            parts = [name for name in new.namelist() if name.startswith("xl/")]
            return all(old.read(name) == new.read(name) for name in parts)
    except (OSError, KeyError, zipfile.BadZipFile):
        return False


def _rows(columns: Mapping[str, Iterable[object]]) -> list[list[Cell]]:
    if not isinstance(columns, Mapping) or not columns:
        raise ValueError('give the columns as {"heading": values, ...}')
    lists = {}
    for heading, values in columns.items():
        single = isinstance(values, str) or not np.iterable(values)
        lists[heading] = [_cell(heading, value) for value in ([values] if single else values)]
    header = [_cell(heading, str(heading)) for heading in lists]
    return [header, *rows_of(lists)]


def _cell(heading: str, value: object) -> Cell:
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(value)  # a workbook has no infinity
    if isinstance(value, str) and re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", value):
        raise ValueError(f"{heading!r} holds {value!r:.60}, which has a control character")
    if value is None or isinstance(value, str | int | float):
        return value
    advice = ". Give its .cycles or its .reversals" if hasattr(value, "reversals") else ""
    raise ValueError(f"{heading!r} holds {value!r:.60}, which is no number or text{advice}")


def _csv(rows: list[list[Cell]], decimal: str) -> bytes:
    def written(cell: Cell) -> str:
        if cell is None or isinstance(cell, str):
            return guard_text(cell or "", also=_ALSO_GUARDED)
        digits = repr(cell).removesuffix(".0")
        if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits):  # 1.2340 cannot be taken for 1234
            digits += "0"
        return digits.replace(".", decimal)

    text = io.StringIO()
    for row in rows:
        # Quotes keep a cell whole even in a spreadsheet that expects the other separator.
        loose = any(isinstance(cell, str) and re.search("[,;\t|]", cell) for cell in row)
        csv.writer(
            text,
            delimiter=";" if decimal == "," else ",",
            quoting=csv.QUOTE_ALL if loose else csv.QUOTE_MINIMAL,
        ).writerow(map(written, row))
    return text.getvalue().encode("utf-8-sig")  # the mark tells Excel that it is UTF-8


def _xlsx(rows: list[list[Cell]]) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    sheet = book.worksheets[0]
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, value)
            if isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"  # or =1+1 would be a formula
    for cell in sheet[1]:
        sheet.column_dimensions[cell.column_letter].width = max(14, len(str(cell.value)) + 2)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
