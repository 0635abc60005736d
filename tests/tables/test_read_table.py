"""Files as people and machines save them give the right numbers, or a message that says why not."""

import zipfile

import numpy as np
import openpyxl
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from fatigue_helpers import FatigueWarning, read_table
from fatigue_helpers.core.resources import DATA
from fatigue_helpers.tables import files

NAN = float("nan")


def contents(table):
    return {name: table[name].tolist() for name in table}


@pytest.mark.parametrize("path", sorted(DATA.glob("*.[ct]??")), ids=lambda path: path.name)
def test_course_data_reads_without_options(path):
    table = read_table(path)
    assert len(table) and all(len(table[name]) == len(table) for name in table)


@pytest.mark.parametrize(
    "content",
    [
        "Load,Cycles\n0.5,37800\n12,1000000",
        "sep=;\r\nLoad;Cycles\r\n0,5;37.800\r\n12;1.000.000\r\n\x1a",
        'Load,Cycles\n0.5,"37,800"\n12,"1,000,000"\n',
        'Load,Cycles\n"0,5",37.800\n12,1e6\n',
        "Load, Cycles\n0.5, 37800\n12, 1E+006\n",
        "Load,\tCycles\n0.5,\t37800\n12,\t1e6\n",
        "Load\tCycles\r0,5\t37\u00a0800\r12\t10^6\r",
        "Load;Cycles\n.5;3.78×10⁴\n+12.;1'000'000\n",
        "Load Cycles\n0,5 37800\n12 1000000\n",
        "Load     Cycles\n----  ---------\n 0,5     37 800\n  12  1 000 000\n",
        "| Load | Cycles |\n|---|---|\n| 0.5 | 37800 |\n| 12 | 1e6 |\n",
        "# Load Cycles\n5.0e-01 3.78e+04\n1.2e+01 1.0e+06\n",
        "# bar 3, second try\nLoad,Cycles\n0.5,37800\n# lunch\n#9,100\n12,1e6\n",
        "Bar 3;;\n;;\nLoad;Cycles;\n;;\n0,5;37800;\n\n12;1e6;\n;;\n",
        "Operator;Ana\nArea;5,9\nLoad;Cycles\n0,5;37800\n12;1e6\n",
        "Load,Cycles\n0.5,37800\n12,1e6\nEnd of test\n",
        "Load,Cycles\n0.5,37800\n12,1e6\nTotal,1037800\n",
        "Load,Cycles\n-,-\n0.5,37800\n12,1e6\n",
        "Load,Cycles\n0.5 kN,37800\n12 kN,1e6\n",
    ],
)
def test_spellings_of_one_table(read, content):
    assert contents(read(content)) == {"Load": [0.5, 12], "Cycles": [37800, 1e6]}


@pytest.mark.parametrize(
    "header",
    [
        "Load (kN);Strain [%]",
        "Load, kN;Strain / %",
        "Load;Strain\nkN;%",
        "Load;Strain\n(kN);[%]",
        "Load_kN;Strain %",
    ],
)
def test_units(read, header):
    table = read(f"{header}\n1,5;0,2\n")
    assert list(table.units.values()) == ["kN", "%"]
    assert table[" LOAD "] == table["load (kN)"] == [1.5]


def test_machine_preamble(read):
    content = '"Épaisseur",1,"mm"\n"Opérateur",""\n"Temps","Force"\n"s","N"\n5.49,5e-005\n5.7,2\n'
    table = read(content, "cp1252")
    assert contents(table) == {"Temps": [5.49, 5.7], "Force": [5e-5, 2]}
    assert table.preamble == ("Épaisseur 1 mm", "Opérateur")
    assert "rows 1 to 2" in " ".join(table.notes)


def test_a_summary_above_the_readings_is_skipped_aloud(read):
    content = "Width,Thickness\n5,2\n\nTime,Load\n0,1\n1,2\n2,3\n"
    with pytest.warns(FatigueWarning, match="header_row="):
        assert read(content).columns == ["Time", "Load"]
    assert read(content, header_row=4)["Load"].tolist() == [1, 2, 3]


@pytest.mark.parametrize("word", ["Tensão", "Força", "Nº", "Deformação", "Área mm²", "µm é"])
def test_short_portuguese_files_are_cp1252(read, word):
    assert read(f"{word};x\n1;2\n", "cp1252").columns[0] == word


def test_another_code_page_is_guessed_aloud_or_named(read):
    content = "Напряжение;Число циклов до разрушения\n1;2\n"
    with pytest.warns(FatigueWarning, match="encoding="):
        read(content, "cp1251")
    assert read(content, "cp1251", encoding="cp1251").columns[0] == "Напряжение"


def test_utf8_with_one_foreign_byte(read):
    table = read("Tensão;Força;".encode() + b"\xe9\n1;2;3\n")
    assert table.columns == ["Tensão", "Força", "é"]


@pytest.mark.parametrize(
    "content",
    [
        "S;N\n245;37.800\n",
        "S\tN\n245\t37.800\n",
        "S,cycles\n245,37.800\n",
        "S;N\n0,5;37.800\n0.5;1",
    ],
)
def test_an_undecidable_number_names_the_option(read, content):
    with pytest.raises(ValueError, match=r"37\.800 in row 2.*37800 or 37\.8.*decimal="):
        read(content)
    for decimal, value in (",", 37800), (".", 37.8):
        table = read(content, decimal=decimal)
        assert table[table.columns[1]][0] == value


def test_the_decimal_mark_is_decided_from_the_whole_file(read):
    table = read("e;N\n" + "1;37.800\n" * 3000 + "0,00345;1.100\n")
    assert table["N"][0] == 37800 and len(table) == 3001
    assert "37.800 is read as 37800." in table.notes


@pytest.mark.parametrize(
    "content, values",
    [
        ("Load\n0,5\n1,25\n", [0.5, 1.25]),
        ("Peak load\n37 800\n120\n", [37800, 120]),
        ("3\n4", [3, 4]),
        ("Load, kN\n0,5\n1,25\n", [0.5, 1.25]),
    ],
)
def test_one_column(read, content, values):
    assert list(contents(read(content)).values()) == [values]


def test_no_header(read):
    table = read("300,1000\n250,20000\n")
    assert contents(table) == {"column 1": [300, 250], "column 2": [1000, 20000]}
    assert "header_row=" in table.notes[0]


def test_empty_cells_stay_until_they_are_dropped(read):
    table = read("id,S,N\nA,300,\nB,n/a,5\nC,200,7\nD,100\n")
    assert_array_equal(table["N"], [NAN, 5, 7, NAN])
    kept = table.drop_missing("S", "N")
    assert contents(kept) == {"id": ["C"], "S": [200], "N": [7]}
    assert kept.rows.tolist() == [4] and "Dropped rows 2, 3, 5" in kept.notes[-1]
    assert len(table) == 4


def test_an_empty_cell_of_aligned_text_keeps_its_place(read):
    table = read("Peak load   Strain   N\n     10.5      0.1   7\n               0.2   8\n")
    assert_array_equal(table["Peak load"], [10.5, NAN])
    assert table["N"].tolist() == [7, 8]


@pytest.mark.parametrize("word", ["broke", "1.2.3", "#DIV/0!", "1e999", "<5", "12 34"])
@pytest.mark.parametrize("row", [2, 3, 5])
def test_a_stray_word_is_reported_with_its_row_and_column(read, word, row):
    lines = ["S,N", "4,1", "3,2", "2,3", "1,4"]
    lines[row - 1] = f"{word},9"
    table = read("\n".join(lines))
    assert len(table["N"]) == 4
    with pytest.raises(ValueError, match=f"row {row}, column 'S', is not a number"):
        table["S"]
    assert word in table.notes[0] and word in table.text("S")


def test_a_column_of_mostly_words_gives_no_numbers(read):
    with pytest.raises(ValueError, match="'runout' in row 3"):
        read("S;N\n300;1000\n250;runout\n200;runout\n").cycles_and_runouts("N")


def test_specimens_numbered_with_a_hash_are_data(read):
    assert read("#,N\n#1,10\n#2,20\n#3,30\n")["N"].tolist() == [10, 20, 30]


def test_names(read):
    table = read("Tensão máxima;Strain (%);Strain (mm);N;N\n1;2;3;4;5\n")
    assert [table[name][0] for name in ("tensao_maxima", "strain [mm]", "N", "N 2")] == [1, 3, 4, 5]
    with pytest.raises(ValueError, match="no column 'Load'.*'Tensão máxima', 'Strain"):
        table["Load"]
    assert "n" in table and "Load" not in table


def test_changing_an_array_leaves_the_table_alone(read):
    table = read("a,b\n1,2\n")
    table["a"][0] = 9
    assert table["a"][0] == 1


@pytest.mark.parametrize(
    "content, message",
    [
        ("", "empty"),
        ("S,N\n", "no rows of data"),
        ("S,N\n245,37,800\n165,244,600\n", "row 2 has 3 cells"),
        ("S,N\n0,5,1,5\n2,5,3,5\n", "row 2 has 4 cells"),
        ("a b c\n1 2 3\n4 5\n6 7 8\n", "row 3 has 2 cells"),
        ('S,N,note\n1,2,"bent\n3,4,fine\n', "row 2 has a quotation mark"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "neither a text table"),
        (b"PK\x03\x04 cut short", "cannot be opened"),
    ],
)
def test_refusals(read, content, message):
    with pytest.raises(ValueError, match=f"test.dat: .*{message}"):
        read(content)


@pytest.mark.parametrize(
    "option",
    [{"decimal": ";"}, {"separator": "tab"}, {"header_row": -1}, {"encoding": "x"}, {"sheet": 1}],
)
def test_a_wrong_option_is_named(read, option):
    with pytest.raises(ValueError, match=f"{next(iter(option))} is"):
        read("a,b\n1,2\n", **option)


def test_paths(tmp_path):
    (tmp_path / "bar.csv.txt").write_text("a,b\n1,2\n")
    assert len(read_table(f'"{tmp_path / "bar.csv.txt"}"')) == 1
    with pytest.raises(FileNotFoundError, match="Did you mean 'bar.csv.txt'"):
        read_table(tmp_path / "bar.csv")
    with pytest.raises(ValueError, match="Put an r before"):
        read_table("C:\tests\bar.csv")
    with pytest.raises(ValueError, match="folder"):
        read_table(tmp_path)


def test_size_limits(tmp_path, read):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(files.MAX_BYTES + 1)
    with pytest.raises(ValueError, match="100,000,000 bytes"):
        read_table(tmp_path / "huge.csv")
    with pytest.raises(ValueError, match="2,000,000 rows"):
        read("1\n" * (files.MAX_ROWS + 1))


@pytest.mark.parametrize(
    "content, expected",
    [
        ("name\nJoão Silva\n#x\n=1+1\n007\n", {"name": ["João Silva", "#x", "=1+1", "007"]}),
        ("name\nSilva, Ana\nSouza, Rui\n", {"name": ["Silva, Ana", "Souza, Rui"]}),
        (
            "id,name\n007, Ana\n# y,\nTotal,-\n",
            {"id": ["007", "# y", "Total"], "name": [" Ana", "", "-"]},
        ),
        ("Turma A\n\nnº;nome\n01;Sá, A\n02;\n", {"nº": ["01", "02"], "nome": ["Sá, A", ""]}),
        ("id,name\n", {"id": [], "name": []}),
    ],
)
def test_text_keeps_every_cell(read, content, expected):
    assert contents(read(content, "cp1252", text=True)) == expected


@pytest.fixture(params=["xlsx", "xls"])
def workbook(request, tmp_path):
    """Write {sheet: rows}. A cell may be (value, number format)."""

    def write(sheets):
        old = request.param == "xls"
        xlwt = pytest.importorskip("xlwt") if old else None
        book = xlwt.Workbook() if old else openpyxl.Workbook()
        if not old:
            book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.add_sheet(name) if old else book.create_sheet(name)
            for i, row in enumerate(rows):
                for j, cell in enumerate(row):
                    value, style = cell if isinstance(cell, tuple) else (cell, "General")
                    if old:
                        sheet.write(i, j, value, xlwt.easyxf(num_format_str=style))
                    else:
                        sheet.cell(i + 1, j + 1, value).number_format = style
        book.save(tmp_path / "book.dat")
        return tmp_path / "book.dat"

    return write


def test_sheets(workbook):
    tests = [["Steel"], [], [None, "S", "N"], [None, "MPa"], [None, 1.234, 5], [None, 2, None]]
    path = workbook({"Cover": [["Report"]], "Tests": tests, "More": [["x"], [7]]})
    table = read_table(path)
    assert table["S"].tolist() == [1.234, 2] and table.units == {"S": "MPa", "N": ""}
    assert table.rows.tolist() == [5, 6] and "'Tests' of 'Cover', 'Tests', 'More'" in table.notes[0]
    assert read_table(path, sheet="more")["x"] == read_table(path, sheet=3)["x"] == [7]
    with pytest.raises(ValueError, match="no sheet 0.*1 'Cover'"):
        read_table(path, sheet=0)


def test_a_cell_shown_in_per_cent_is_read_as_shown(workbook):
    table = read_table(workbook({"a": [["Strain (%)", "N"], [(0.0035, "0.00%"), 10]]}))
    assert_allclose([table["Strain"][0], table.convert("Strain", "fraction")[0]], [0.35, 0.0035])


def test_stored_numbers_say_nothing_about_numbers_typed_as_text(workbook):
    with pytest.raises(ValueError, match="decimal="):
        read_table(workbook({"a": [["e", "N"], [0.5, "37.800"]]}))


def test_text_from_a_workbook(workbook):
    rows = [["id", "name"], ["007", "João"], [12345, "=1+1"], ["#x", None], [(7, "000"), "b"]]
    assert contents(read_table(workbook({"a": rows}), text=True)) == {
        "id": ["007", "12345", "#x", "007"],
        "name": ["João", "=1+1", "", "b"],
    }


def test_a_formula_gives_its_stored_result_or_is_reported(tmp_path):
    book = openpyxl.Workbook()
    for row in ["P", "S", "x"], [1, 5, 1], [2, "=A3*5", "=A3"], [3, 15, 3]:
        book.active.append(row)
    book.save(tmp_path / "fresh.xlsx")
    with zipfile.ZipFile(tmp_path / "fresh.xlsx") as fresh:
        parts = {name: fresh.read(name) for name in fresh.namelist()}
    with zipfile.ZipFile(tmp_path / "calculated.xlsx", "w") as calculated:
        for name, part in parts.items():  # store one result, as Excel would
            calculated.writestr(name, part.replace(b"A3*5</f>", b"A3*5</f><v>10</v>"))
    table = read_table(tmp_path / "calculated.xlsx")
    assert table["S"].tolist() == [5, 10, 15]
    assert "'=A3' in row 3, column 'x', is not a number." in table.notes


def test_conversion_is_by_the_stated_unit(read):
    table = read("P (kN),e (%),g (µε),L (in),S (ksi),x\n2,0.5,1500,0.1,100,3\n")
    converted = [
        table.convert("P", "N"),
        table.convert("P", "MPa", area=8),
        table.convert("e", "fraction", gauge_length=50, default_unit="microstrain"),
        table.convert("g", "fraction"),
        table.convert("L", "%", gauge_length=25.4),
        table.convert("S", "MPa", area=8),
        table.convert("x", "fraction", default_unit="%"),
    ]
    assert_allclose(np.ravel(converted), [2000, 250, 0.005, 0.0015, 10, 689.4757, 0.03], rtol=1e-7)
    for name, to, message in [
        ("x", "fraction", "states no unit"),
        ("P", "MPa", "give area="),
        ("L", "fraction", "give gauge_length="),
        ("e", "MPa", "is a strain"),
        ("P", "stone", "not one of"),
    ]:
        with pytest.raises(ValueError, match=message):
            table.convert(name, to)


@pytest.mark.parametrize(
    "heading, failed, stopped, options",
    [
        ("Result", "Failure", "RunOut", {}),
        ("Result", "FAILED.", "run-out", {}),
        ("Result", "Fracture", "Censored", {}),
        ("Result", "Rompeu", "Não rompeu", {}),
        ("Result", "falha", "censurado", {}),
        ("Result", "", "sem falha", {}),
        ("Run-out?", "no", "yes", {}),
        ("Falhou", "sim", "não", {}),
        ("Result", "0", "1", {"runout_mark": 1}),
        ("Result", "1.0", "0.0", {"runout_mark": 0}),
        ("Result", "", "*", {"runout_mark": "*"}),
    ],
)
def test_runout_marks(read, heading, failed, stopped, options):
    table = read(f"N;{heading}\n1e5;{failed}\n1e7;{stopped}\n2e5;{failed}\n")
    cycles, runout = table.cycles_and_runouts("N", status=heading, **options)
    assert cycles.tolist() == [1e5, 1e7, 2e5] and runout.tolist() == [False, True, False]


@pytest.mark.parametrize("life", [">1e7", "> 10.000.000", "≥10^7", "10000000+"])
def test_runouts_marked_in_the_life(read, life):
    table = read(f"S;N\n300;50000\n200;{life}\n")
    cycles, runout = table.cycles_and_runouts("N")
    assert cycles.tolist() == [5e4, 1e7] and runout.tolist() == [False, True]
    with pytest.warns(FatigueWarning, match="pass for failures"):
        table["N"]


def test_runouts_by_a_limit(read):
    table = read("S,N\n300,5e4\n200,1e7\n190,1e7\n")
    assert table.cycles_and_runouts("N", limit=1e7)[1].tolist() == [False, True, True]
    with pytest.warns(FatigueWarning, match="limit=10_000_000"):
        assert not table.cycles_and_runouts("N")[1].any()


@pytest.mark.parametrize(
    "rows, options, message",
    [
        ("5,0\n9,1", {}, "row 2.*runout_mark=1"),
        ("5,0\n9,1", {"runout_mark": 2}, "runout_mark is 2"),
        ("5,0\n9,1\n7,2", {"runout_mark": 1}, "'2' in row 4"),
        ("5,Failure\n9,grip slipped", {}, "'grip slipped' in row 3"),
        ("5,Failure\n9,", {}, "'' in row 3"),
        ("5,Failure\n>9,Failure", {}, "says failure in row 3"),
        ("5,Failure\n,Failure", {}, "empty in row 3"),
    ],
)
def test_doubtful_marks_are_refused(read, rows, options, message):
    with pytest.raises(ValueError, match=message):
        read(f"N,Result\n{rows}\n").cycles_and_runouts("N", status="Result", **options)


def test_a_file_shows_as_text_and_never_as_markup(read):
    assert "\\<b\\>x" in read("id,N\n<b>x,1\n")._repr_markdown_()


def test_the_numbers_of_the_rows_cannot_be_changed(read):
    with pytest.raises(ValueError, match="read-only"):
        read("a,b\n1,2\n").rows[0] = 1
