"""Raw exports: stray bytes, headers that repeat or wrap, and more rows than the sample."""

import itertools
import re

import numpy as np
import openpyxl
import pytest
from numpy.testing import assert_array_equal

from fatigue_helpers import read_table
from fatigue_helpers.tables.blocks import plain_numbers
from fatigue_helpers.tables.splitting import SAMPLE, TextFile


@pytest.mark.parametrize("byte", ["\0", "\x02", "\x0c", "\x1a", "\x1b", "\x7f", "\0" * 300])
@pytest.mark.parametrize(
    "form",
    [
        "{0}t(s)\tF(N)\r\n{0}0.0 \t0.5 \r\n0.1 \t812.5 \r\n",
        "t(s){0}\tF(N){0}\n0.0{0}\t0.5{0}\n0.1{0}\t812.5{0}\n",
    ],
)
def test_control_bytes_are_passed_over(read, byte, form):
    table = read(form.format(byte), encoding="utf-8" if len(byte) > 1 else None)
    assert table["F"].tolist() == [0.5, 812.5] and "control characters" in table.notes[0]


def test_a_control_byte_inside_a_number_joins_no_digits(read):
    with pytest.raises(ValueError, match="row 3, column 'F', is not a number"):
        read("t,F\n0,1\n1,2\x005\n2,3\n")["F"]


def test_random_bytes_are_no_table(read):
    with pytest.raises(ValueError, match="neither a text table"):
        read(np.random.default_rng(0).bytes(5000))


def blocks(count, size, pad="", unit="kN"):
    text = "MTS793|MPT|ENU|1|2|.|/|:|1|0|0|A\n"
    for block in range(count):
        text += f"\nData Acquisition\t\t\t\t\t\tTime:\t{block}.5\ts\t1/2/2020 9:00:01\n"
        text += f"Points:\t{size}\nTime\tForce\tStrain{pad}\n"
        text += f"s\t{unit if block else 'kN'}\tmm/mm{pad}\n"
        text += "".join(f"{block}.5\t{block * size + i}\t0.001{pad}\n" for i in range(size))
    return text


@pytest.mark.parametrize("pad", ["", "\t" * 7])
@pytest.mark.parametrize("count, size", [(3, 4), (9, 2), (2, 3000), (60, 51)])
@pytest.mark.parametrize("options", [{}, {"header_row": 5}])
def test_a_header_that_repeats(read, pad, count, size, options):
    table = read(blocks(count, size, pad), **options)
    assert table["Force"].tolist() == list(range(count * size))
    assert table.units == {"Time": "s", "Force": "kN", "Strain": "mm/mm"}


def test_blocks_in_other_units_are_not_joined(read):
    with pytest.raises(ValueError, match="units in row 15"):
        read(blocks(2, 4, unit="N"))


def test_a_block_with_other_names_is_not_joined(read):
    with pytest.raises(ValueError, match="'Stroke' in row 5"):
        read("t;Gauge\ns;mm\n0;1\n1;2\nt;Stroke\ns;mm\n2;3\n3;4\n4;5\n", header_row=1)["Gauge"]


def test_a_first_test_with_no_result_is_no_header(read):
    table = read("Bar;Note;Cycles\nA;slipped;\nB;fine;500\nC;fine;900\n")
    assert table.columns == ["Bar", "Note", "Cycles"] and len(table) == 3


@pytest.mark.parametrize("gap", [",", "   "])
def test_a_header_on_each_page_of_named_specimens(read, gap):
    page = "Steel\nBar,S,N\nSteel,400,1\nB,300,2\nSteel,200,3\n".replace(",", gap)
    assert read(page * 2)["N"].tolist() == [1, 2, 3] * 2


@pytest.mark.parametrize(
    "header, names",
    [
        (
            "Bar;Total strain;Cycles to\n;amplitude (%);failure",
            "Bar|Total strain amplitude|Cycles to failure",
        ),
        ("Bar;Strain;Cycles to\n;;failure", "Bar|Strain|Cycles to failure"),
        (
            "Test;Total;Cycles\nbar;strain;to\nname;range;failure\n-;%;-",
            "Test bar name|Total strain range|Cycles to failure",
        ),
        ("Operator;Ana\nBar;Strain;Cycles", "Bar|Strain|Cycles"),
        ("Made by;Ana;today\n\nBar;Strain;Cycles", "Bar|Strain|Cycles"),
    ],
)
def test_names_over_several_rows(read, header, names):
    table = read(f"{header}\na;0.8;900\nb;0.5;4100\nc;0.3;30500\n")
    assert table.columns == names.split("|") and len(table) == 3


def test_a_name_merged_over_two_columns(read):
    table = read("Stress;;Strain;\nmax;min;max;min\n5;-5;1;-1\n6;-6;2;-2\n")
    assert table.columns == ["Stress max", "Stress min", "Strain max", "Strain min"]


def test_the_lower_half_of_a_name_still_finds_its_column(read):
    assert read("Stress;Cycles to\namplitude;failure\n400;5\n")["failure"] == [5]


@pytest.mark.parametrize("mark", [".", "...", "n.d."])
def test_marks_for_a_missing_value(read, mark):
    assert_array_equal(read(f"S,N\n400,52\n350,{mark}\n300,520\n")["N"], [52, np.nan, 520])


def test_a_formatted_empty_cell_far_away(tmp_path):
    book = openpyxl.Workbook()
    for row in ["S", "N"], [400, 1], [350, 2], [300, 3]:
        book.active.append(row)
    book.active["XFD50000"].number_format = "0.00"
    book.save(tmp_path / "a.xlsx")
    assert read_table(tmp_path / "a.xlsx")["N"].tolist() == [1, 2, 3]


LONG = np.random.default_rng(0).normal(0, 500, (4 * SAMPLE, 3)).round(4)


def long_file(row="{};{};{}\n", changes=None):
    lines = [row.format(*"abc"), *(row.format(*values) for values in LONG.tolist())]
    for number, line in (changes or {}).items():
        lines[number - 1] = line
    return "".join(lines)


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize(
    "row",
    [
        "{};{};{}\n",
        "{} \t{} \t{} \r\n",
        "{};{};{};\n",
        "{:>12}{:>12}{:>12}\n",
        "{} {} {}\n",
        '"{}";"{}";"{}"\n',
        "{};{};{}\r",
    ],
)
def test_a_long_file_is_read_exactly(read, row, decimal):
    table = read(long_file(row).replace(".", decimal).rstrip("\n"))
    assert_array_equal(np.transpose([table[name] for name in "abc"]), LONG)
    assert table.rows.tolist() == list(range(2, len(LONG) + 2))
    assert float(table.text("b")[-2].replace(",", ".")) == LONG[-2, 1]


def test_odd_rows_deep_in_a_long_file_keep_their_numbers(read):
    changes = {3000: "1;;\n", 3001: "2;;-\n", 4000: "# lunch\n", 5000: "\n", 6000: "1;2;3O\n"}
    table = read(long_file(changes=changes | {7000: "1;2\n", 7001: "1;2\n"}) + "End of test\n")
    assert table.rows[np.isnan(table["b"])].tolist() == [3000, 3001]
    assert len(table) == len(LONG) - 2 and table["a"][-1] == LONG[-1, 0]
    assert "lacking at the end of rows 7000 to 7001" in " ".join(table.notes)
    with pytest.raises(ValueError, match="'3O' in row 6000"):
        table["c"]
    with pytest.raises(ValueError, match="row 5001 has 4 cells"):
        read(long_file(changes={5000: "1;2;3;\n", 5001: "1;2;3;4\n"}))


def test_the_quick_parser_gives_the_very_floats_that_python_does(read):
    rng = np.random.default_rng(1)
    for most in 9, 14:  # decimals: up to 15 digits in all, and then beyond what a float holds
        cells = [f"{x:.{rng.integers(most)}f}" for x in rng.uniform(-9e4, 9e4, 3000)]
        assert read("\n".join(["F", *cells]))["F"].tolist() == list(map(float, cells))


@pytest.mark.parametrize("cell", [".-5", "1.2.3", "1-2", "+", "1. 5", "-."])
def test_the_quick_parser_takes_no_odd_cell_for_a_number(read, cell):
    with pytest.raises(ValueError, match="row 4, column 'F', is not a number"):
        read(f"t;F\n1;0.5\n2;15\n3;{cell}\n")["F"]


def test_times_of_day_in_a_long_file_stay_text(read):
    table = read("when,F\n" + "2024-03-01 10:22:42,1.5\n" * 3 * SAMPLE)
    assert table["when"][-1] == "2024-03-01 10:22:42" and table["F"].sum() == 4.5 * SAMPLE


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "odd", [";", "-;-", "e;1", "1;2;3", "1", "", "-,5;+2", ";4", "1\r2;3", "1;2\r3", '"1";2', "é;1"]
)
def test_whole_blocks_of_numbers_read_as_single_rows_would(tmp_path, monkeypatch, odd, end):
    monkeypatch.setattr("fatigue_helpers.tables.blocks.BLOCK", 20_000)
    rows = [f"{(-1) ** i * i},5;{7 ** (i % 9) if i % 11 else ''}" for i in range(14_000)]
    rows[12_000] = odd
    path = tmp_path / "long.csv"
    path.write_bytes(end.join(["a;b", *rows, ""]).encode())

    def outcome():
        try:
            table = read_table(path)
        except ValueError as error:
            return str(error)
        return list(table.text("a")), list(table.text("b")), list(table.rows), table.notes

    in_blocks = outcome()
    monkeypatch.setattr(TextFile, "is_long", lambda _: False)
    assert in_blocks == outcome()


@pytest.mark.parametrize(
    "row",
    [
        "{0},5;{1};\n",
        "10:22:{1};{0},5;{1}e-3\n",
        "{0}.5  {1}  -{1}.25\r\n",
        "{0}.5  {1} 000  7\n",
        "{0}.5,'007,{1}\n",
        "{0}.5\t\t{1}\r",
    ],
)
def test_every_kind_of_long_file_reads_as_single_rows_would(tmp_path, monkeypatch, row):
    monkeypatch.setattr("fatigue_helpers.tables.blocks.BLOCK", 5000)
    rows = [row.format(i, 1 + i % 50) for i in range(6000)]
    rows[4500] = rows[4500].replace(";\n", ";9\n")  # the only cell of a column with no name
    header = {",5;{1};": "a;b;\n", "10:": "a;b;c\n", "  ": "a  b  c\n", ",'": "a,b,c\n"}
    path = tmp_path / "long.csv"
    first = next((names for sign, names in header.items() if sign in row), "a\tb\tc\r")
    path.write_bytes((first + "".join(rows)).encode())

    def outcome():
        table = read_table(path)
        kept = table.where({table.columns[0]: list(table.text(table.columns[0])[4400:4600])})
        columns = [(str(t[name].tolist()), list(t.text(name))) for t in (table, kept) for name in t]
        return columns, list(table.rows), table.notes

    in_blocks = outcome()
    monkeypatch.setattr(TextFile, "is_long", lambda _: False)
    assert in_blocks == outcome()


@pytest.mark.parametrize("remark", ["# lunch", "", "Time;Load", "1;"])
def test_no_row_is_lost_wherever_a_remark_falls_in_a_block(read, monkeypatch, remark):
    monkeypatch.setattr("fatigue_helpers.tables.blocks.BLOCK", 100)
    rows = [f"{i};0,5" + f"\n{remark}" * (i % 37 == 0) for i in range(1, 5000)]
    table = read("\n".join(["Time;Load", *rows, "End of test"])).drop_missing("Load")
    assert table["Time"].tolist() == list(range(1, 5000))


@pytest.mark.parametrize("separator", [";", ",", " "])
def test_the_quick_parser_agrees_with_python_on_every_short_cell(separator):
    for cell in ("".join(c) for n in range(5) for c in itertools.product("-.07", repeat=n)):
        for row in ([cell, "1.5"], ["2", cell]):
            found = plain_numbers(f"{separator.join(row)}\n" * 2, separator, 2, ".", [])
            if re.fullmatch(r"-?(\d+\.?\d*|\.\d+)", cell):
                assert found.tolist() == [list(map(float, row))] * 2
            else:
                assert found is None or not cell and np.isnan(found[0, 1]), cell


@pytest.mark.parametrize("header", ["t,F,e\n", ""])
@pytest.mark.parametrize("missing", ["NaN", "-", ""])
def test_a_gauge_that_reads_only_far_down_a_long_file(read, header, missing):
    rows = (f"{i},0.5,{0.25 if 5000 <= i < 5050 else missing}\n" for i in range(9000))
    table = read(header + "".join(rows))
    assert np.flatnonzero(table[table.columns[2]] == 0.25).tolist() == list(range(5000, 5050))
