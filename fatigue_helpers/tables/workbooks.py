"""The cells of one sheet of an xlsx or xls workbook."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from .files import MAX_BYTES, MAX_CELLS, MAX_ROWS, check_size
from .notes import note
from .numerals import STORED, is_number

Row = tuple[int, list[str]]  # its number in the file, from 1, and its cells
_Cells = Iterator[list[tuple[Any, str]]]  # row by row, each cell's value and number format
_Sheets = dict[str, tuple[bool, _Cells]]  # name: (is it visible, its cells, which are read at need)
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """Judge by the content: machines give the name .xls to plain text too."""
    return data.startswith((_ZIP, _OLE))


def sheet_rows(data: bytes, sheet: str | int | None, text: bool) -> list[Row]:
    """The rows of the sheet that is asked for, or of the first visible one that has a table."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it ignores
            sheets = _xlsx_sheets(data) if data.startswith(_ZIP) else _xls_sheets(data)
            found = {}
            for name in _sheets_to_try(sheets, sheet):
                if rows := _rows(sheets[name][1]):
                    found[name] = rows
                    if text or _has_numbers(rows):
                        found = {name: rows}
                        break
    except ValueError:
        raise
    except Exception as error:  # the libraries raise a dozen kinds of error for a broken file
        raise ValueError(
            "it cannot be opened as an xlsx or xls workbook. If it has a password or is of "
            "another kind, such as ods, save it again as xlsx or CSV"
        ) from error
    names = ", ".join(map(repr, sheets))
    if not found:
        raise ValueError(f"the sheet is empty. The workbook has: {names}")
    name = next(iter(found))
    if sheet is None and len(sheets) > 1:
        note(f"Read sheet {name!r} of {names}. Choose another with sheet=.")
    return found[name]


def _has_numbers(rows: list[Row]) -> bool:
    """A cover sheet has fewer than two rows with a number."""
    return sum(any(map(is_number, cells)) for _, cells in rows[:200]) > 1


def _sheets_to_try(sheets: _Sheets, sheet: str | int | None) -> list[str]:
    if sheet is None:
        return [name for name, (visible, _) in sheets.items() if visible]
    for number, name in enumerate(sheets, 1):
        if sheet == number or isinstance(sheet, str) and sheet.strip().lower() == name.lower():
            return [name]
    names = ", ".join(f"{number} {name!r}" for number, name in enumerate(sheets, 1))
    raise ValueError(f"it has no sheet {sheet!r}. Give the name or the number of one of: {names}")


def _rows(cells: _Cells) -> list[Row]:
    """The rows that hold something. A cell that is only formatted does not widen the table."""
    rows, count = [], 0
    for number, row in enumerate(cells, 1):
        while row and row[-1][0] in (None, ""):
            row.pop()
        count += len(row)
        check_size(number, MAX_ROWS, "rows")
        check_size(count, MAX_CELLS, "cells")
        if row:
            rows.append((number, [_as_text(*cell) for cell in row]))
    width = max((len(row) for _, row in rows), default=0)
    check_size(width * len(rows), MAX_CELLS, "cells")
    return [(number, row + [""] * (width - len(row))) for number, row in rows]


def _as_text(value: Any, number_format: str) -> str:
    if value is None or isinstance(value, str):
        return re.sub("[\x00-\x08]|_x00[01][0-9A-F]_", "", value or "")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if not isinstance(value, int | float):
        return str(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):  # the sheet shows 0.35% and stores 0.0035
        return f"{STORED}{100 * value:.15g}%"
    digits = repr(value).removesuffix(".0")
    if digits.isdigit() and re.fullmatch("0+", number_format):  # shown with leading zeros
        digits = digits.zfill(len(number_format))
    return STORED + digits


def _xlsx_sheets(data: bytes) -> _Sheets:
    from openpyxl import load_workbook

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(part.file_size for part in archive.infolist())
    check_size(unpacked, 2 * MAX_BYTES, "bytes when unpacked")

    def rows_of(sheet: Any) -> Any:
        sheet.reset_dimensions()  # some programs state a wrong size
        return sheet.iter_rows()

    def cells(sheet: Any) -> _Cells:
        results = None  # the results of formulas take a second pass, begun at need
        for index, row in enumerate(rows_of(sheet)):
            values = [cell.value for cell in row]
            if formulas := [i for i, cell in enumerate(row) if cell.data_type == "f"]:
                if results is None:
                    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
                    results = enumerate(rows_of(book[sheet.title]))
                stored = next(found for at, found in results if at == index)
                for i in formulas:  # one that was never calculated stays as its text
                    if stored[i].value is not None or stored[i].data_type != "n":
                        values[i] = stored[i].value
            yield [(v, cell.number_format or "") for v, cell in zip(values, row, strict=True)]

    book = load_workbook(io.BytesIO(data), read_only=True)
    return {s.title: (s.sheet_state == "visible", cells(s)) for s in book.worksheets}


def _xls_sheets(data: bytes) -> _Sheets:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    def number_format(cell: Any) -> str:
        found = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return found.format_str or "" if found else ""

    def cells(sheet: Any) -> _Cells:
        return ([(value(cell), number_format(cell)) for cell in row] for row in sheet.get_rows())

    return {s.name: (s.visibility == 0, cells(s)) for s in book.sheets()}
