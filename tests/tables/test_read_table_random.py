"""Random tables, written in random forms, read back as they were or are refused as undecidable."""

import math
import random
import re

import openpyxl
import pytest
from numpy.testing import assert_array_equal

from fatigue_helpers import read_table

NAMES = ["Load", "Tensão máxima", "Strain amplitude", "Time", "Deformação", "Life", "Peak stress"]
UNITS = ["kN", "MPa", "%", "s", "mm", "N/mm²"]
LABELS = ["A1", "CP-07", "aço", "RunOut", "SAE 1015"]
PREAMBLES = [
    [],
    [["Fatigue tests of March"]],
    [["# exported by the machine"], ["# do not edit"]],
    [["Operator", "João"], ["Area", "5.96", "mm²"], ["Gauge length", "25", "mm"], []],
]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]


def random_table(rng):
    """{name: values} and {name: unit}. The first column of numbers has no empty cell."""
    names, length = rng.sample(NAMES, rng.randint(2, 5)), rng.randint(2, 25)
    table = {}
    for name in names:
        size, decimals = 10 ** rng.randint(0, 7), rng.randint(0, 5)
        gaps = rng.choice([0, 0, 0.2]) if table else 0
        table[name] = [
            math.nan
            if row and rng.random() < gaps
            else round(rng.uniform(-0.2, 1) * size, decimals)
            for row in range(length)
        ]
    units = {name: rng.choice(UNITS) for name in names}
    if rng.random() < 0.4:
        labels = {"Specimen": [rng.choice(LABELS) for _ in range(length)]}
        table = labels | table if rng.random() < 0.5 else table | labels
        units["Specimen"] = ""
    return table, units


def header_rows(rng, table, units):
    names = [rng.choice([str, str.upper, str.lower])(name) for name in table]
    form = rng.choice(["{} ({})", "{} [{}]", "({})", "{}"])
    stated = [units[name] for name in table]
    if form.count("{}") == 2:
        return [[form.format(n, u) if u else n for n, u in zip(names, stated, strict=True)]]
    return [names, [form.format(unit) if unit else "" for unit in stated]]


def spell(value, style, decimal):
    if isinstance(value, str):
        return value
    if math.isnan(value):
        return ""
    text = f"{value:.13E}" if style == "E" else f"{value:,.5f}".rstrip("0").rstrip(".")
    thousands = {"marks": "," if decimal == "." else ".", "spaces": " "}.get(style, "")
    return text.translate(str.maketrans({",": thousands, ".": decimal}))


def write_text(rng, path, table, units):
    """Write the file, and return its decimal mark and its cells of data."""
    separator, decimal = rng.choice([",", ";", "\t", "aligned"]), rng.choice(".,")
    styles = [rng.choice(["plain", "plain", "E", "marks", "spaces"]) for _ in table]
    data = [
        [spell(value, style, decimal) for value, style in zip(row, styles, strict=True)]
        for row in zip(*table.values(), strict=True)
    ]
    rows = header_rows(rng, table, units) + data
    if rng.random() < 0.3:
        rows.insert(rng.randint(len(rows) - len(data), len(rows)), [""] * len(table))
    preamble = rng.choice(PREAMBLES)
    if separator == "aligned":
        pad = rng.choice([str.ljust, str.rjust])
        lines = [" ".join(row) for row in preamble]
        lines += ["  ".join(pad(cell, 26) for cell in row) for row in rows]
    else:
        end, quote_all = rng.choice(["", separator]), rng.random() < 0.2
        lines = [f"sep={separator}"] if rng.random() < 0.2 else []
        for row in preamble + rows:
            cells = [f'"{cell}"' if quote_all or separator in cell else cell for cell in row]
            lines.append(separator.join(cells) + end)
    path.write_bytes(rng.choice(["\n", "\r\n", "\r"]).join(lines).encode(rng.choice(ENCODINGS)))
    return decimal, [cell for row in data for cell in row]


def assert_same(found, table, units):
    assert len(found.columns) == len(table)
    assert list(found.units.values()) == [units[name] for name in table]
    for name, values in table.items():
        assert_array_equal(found[name], values)


@pytest.mark.parametrize("seed", range(10))
def test_text_files(tmp_path, seed):
    rng, path = random.Random(seed), tmp_path / "table.txt"
    for _ in range(50):
        table, units = random_table(rng)
        decimal, cells = write_text(rng, path, table, units)
        try:
            found = read_table(path)
        except ValueError as error:
            # A refusal is right only if no number of the file shows the decimal mark.
            marked = [cell for cell in cells if re.search("[.,]", cell)]
            assert all(re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", cell) for cell in marked), error
            assert "decimal=" in str(error)
            found = read_table(path, decimal=decimal)
        assert_same(found, table, units)


@pytest.mark.parametrize("seed", range(10))
def test_workbooks(tmp_path, seed):
    rng = random.Random(seed)
    table, units = random_table(rng)
    rows = [*rng.choice(PREAMBLES), *header_rows(rng, table, units)]
    rows += zip(*table.values(), strict=True)
    new, old = openpyxl.Workbook(), pytest.importorskip("xlwt").Workbook()
    old_sheet = old.add_sheet("Tests")
    for i, row in enumerate(rows):
        for j, value in enumerate(row):
            if isinstance(value, str) or not math.isnan(value):
                new.active.cell(i + 1, j + 1, value)
                old_sheet.write(i, j, value)
    for book, name in (new, "table.xlsx"), (old, "table.xls"):
        book.save(tmp_path / name)
        assert_same(read_table(tmp_path / name), table, units)
