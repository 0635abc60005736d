"""Where a file can be read in two ways, the reader gets it right, or asks, or warns.

Each message's advice is then followed, and must lead to the right numbers.
"""

import numpy as np
import pytest

import fatigue_helpers as fh


@pytest.mark.parametrize("last", ["", "\n", "\r\n"])
@pytest.mark.parametrize("rows", [3000, 30_000])
def test_the_last_number_of_a_long_file_keeps_its_exponent(read, rows, last):
    table = read("Time,Strain\n" + "\n".join(f"{i},1.25E-03" for i in range(rows)) + last)
    assert table["Strain"].tolist() == [0.00125] * rows


@pytest.mark.parametrize(
    "content",
    [
        "CP;S;Ciclos\n1.1;400;37.800\n1.2;300;210.000\n",
        "R;S;Ciclos\n0.1;400;37.800\n0.1;300;210.000\n",
        "S;Ciclos\n400.5;37.800\n300;2.1e5\n",
        "R;Ciclos;N\n0.1;37.800;5\n0.1;210.000;6\n",
    ],
)
def test_another_column_does_not_settle_the_decimal_mark_of_a_life(read, content):
    with pytest.raises(ValueError, match='For 37800 give decimal=","'):
        read(content)
    if "e5" not in content:
        advised = read(content, decimal=",")
        assert advised.lives("Ciclos")[0].cycles.tolist() == [37_800, 210_000]
        assert advised[advised.columns[0]][0] in (1.1, 0.1)


def test_the_same_with_the_marks_the_other_way_round(read):
    with pytest.raises(ValueError, match='For 37800 give decimal="."'):
        read("R;Cycles\n0,1;37,800\n0,1;210,000\n")


def test_a_life_under_an_unknown_heading_is_asked_about_when_it_is_used(read):
    table = read("R;Lastspiele\n0.1;37.800\n0.1;210.000\n")
    for use in table.lives, lambda name: table.convert(name, "cycles"):
        with pytest.raises(ValueError, match="could be 37800 or 37.8"):
            use("Lastspiele")
    assert table.lives("Lastspiele", unit="kilocycles")[0].cycles[0] == 37_800


def test_a_thousands_mark_among_hundreds(read):
    with pytest.raises(ValueError, match="could be 1200 or 1.2"):
        read("R;S\n0.1;950\n0.1;1.200\n")
    with pytest.raises(ValueError, match="could be 1000 or 1"):
        read("t;e\n0;1.25E-03\n999;1.25E-03\n1.000;1.25E-03\n")


def test_a_minus_sign_after_a_number_is_not_dropped_as_a_unit(read):
    with pytest.raises(ValueError, match="holds text, such as '19.98-'"):
        read("t,Load (kN)\n1,19.98-\n2,19.99-\n").convert("Load", "N")


def test_three_decimals_are_no_cause_for_a_question_in_readings(read):
    table = read("t;Cycle;Load;kcycles\n0.01;1.000;12.345;37.800\n0.02;1.500;13.345;38.800\n")
    assert [table.convert("kcycles", "cycles")[0], table["Cycle"][1]] == [37_800, 1.5]


TESTS = "A1,400,13000\nA2,400,14500\nA3,350,44000\nA4,350,47500\nA5,300,176000\nA6,300,195000\n"


@pytest.mark.parametrize(
    "footer",
    [
        "Mean,350,81667\nStandard deviation,44.7,81922\n",
        "Mean,350,81667\nStreuung,12,34\n",
        "Mittelwert,350,81667\nStandardabweichung,44.7,81922\n",  # known by their numbers alone
        "Mínimo,300,13000\nMáximo,400,195000\n",
        "\nAverage life,,81667\nCoefficient of variation (%),,100\n",
        ",350,81667\n",
        "Mean of 6 tests,350,81667\nScatter,45,80000\n",
        "Média 400 MPa,400,13750\nMédia 350 MPa,350,45750\n",
    ],
)
@pytest.mark.parametrize("names", ["A", ""])
def test_summary_rows_are_no_tests(read, footer, names):
    if footer.startswith(",") and not names:
        footer = f"Promedio{footer}"
    table = read("Specimen,S,Cycles\n" + TESTS.replace("A", names) + footer)
    assert len(table) == 6 and "summary" in table.notes[0]
    assert pytest.approx(-9.046, abs=5e-4) == fh.fit_sn(table["S"], table["Cycles"]).B


def test_a_mean_under_each_group(read):
    table = read("Bar,S,N\nA1,400,10\nA2,400,20\nMean,400,15\nB1,300,50\nB2,300,70\nMean,300,60\n")
    assert table["N"].tolist() == [10, 20, 50, 70]


def test_a_word_under_a_summary_of_named_rows_is_questioned(read):
    content = "Metal,S,N\nSteel,400,10\nBrass,300,25\nTotal,,35\nSpread,50,7\n"
    with pytest.warns(fh.FatigueWarning, match="Row 5.*last_row="):
        read(content)
    assert read(content, last_row=3)["N"].tolist() == [10, 25]
    assert len(read(content, last_row=5)) == 4


@pytest.mark.parametrize("file", ["a.csv", "a.xlsx"])
@pytest.mark.parametrize("symbols", ["E", "E K n", "b c", "A B s", "σ ε", "Su Sy", "Sy0.2 K"])
def test_rows_that_are_named_for_quantities_are_all_kept(tmp_path, symbols, file):
    names = [*symbols.split(), "Maximum stress", "Mean stress 2", "Range"]
    columns = {"Quantity": names, "Value": range(len(names))}
    assert fh.read_table(fh.save_table(tmp_path / file, columns))["Quantity"].tolist() == names


def test_specimens_with_letters_or_short_names_are_told_from_their_summary(read):
    table = read("Bar,S,N\nA,400,10\nB,300,25\nDP 600,250,70\nMax 2,200,90\nMaximum,400,90\n")
    assert table["N"].tolist() == [10, 25, 70, 90]


def test_converting_to_cycles_has_the_guards_of_lives(read):
    table = read("Stress (MPa),Amplitude,Cycles\n400,1,21000\n250,2,>1e7\n")
    with pytest.warns(fh.FatigueWarning, match=r"\.lives\(\), or they will pass for failures"):
        table.convert("Cycles", "cycles")
    assert table.lives("Cycles")[1].tolist() == [False, True]
    for use in table.lives, lambda name: table.convert(name, "cycles"):
        with pytest.raises(ValueError, match="is a stress, in MPa, and no life"):
            use("Stress")
    assert table.convert("Amplitude", "cycles", default_unit="kilocycles")[0] == 1000
    assert table.convert("Amplitude", "kilocycles")[1] == 0.002


@pytest.mark.parametrize(
    "heading", ["Life (days)", "Life (blocks)", "Vida (anos)", "Life [s]", "Flights", "Stress"]
)
def test_a_life_in_other_units_does_not_pass_for_cycles(read, heading):
    with pytest.warns(fh.FatigueWarning, match="turn them into cycles yourself"):
        read(f"S;{heading}\n400;52\n").lives(heading)


FAILURES = [
    (360, 96),
    (360, 131),
    (330, 172),
    (330, 228),
    (300, 305),
    (300, 410),
    (270, 590),
    (270, 820),
]


@pytest.mark.parametrize(
    "stopped, limit",
    [
        ([10_000_212, 10_000_187, 10_000_305], "10_000_000"),
        ([2_004_000, 2_031_000, 2_600_000], "2_000_000"),
        ([9_999_987, 10_000_020], "9_999_987"),
        ([7_300_100, 7_300_400, 7_301_000], "7_300_100"),
    ],
)
def test_runouts_that_do_not_stop_exactly(read, stopped, limit):
    rows = [f"{S},{1000 * N}" for S, N in FAILURES] + [f"255,{N}" for N in stopped]
    table = read("\n".join(["S,Cycles", *rows]))
    with pytest.warns(fh.FatigueWarning, match=f"limit={limit}"):
        life, runout = table.lives("Cycles")
    with pytest.warns(fh.FatigueWarning, match=f">= {int(limit)}"):
        fh.fit_sn(table["S"], life.cycles, runout)
    life, runout = table.lives("Cycles", limit=int(limit))
    assert pytest.approx(-6.317, abs=5e-4) == fh.fit_sn(table["S"], life.cycles, runout).B


@pytest.mark.parametrize(
    "heading", ["Force (N) Run #1", "Force [N] 2", "Force (N) (max)", "Force_kN_1", "Force kN max"]
)
def test_a_unit_before_the_end_of_a_heading(read, heading):
    table = read(f"t,{heading}\n0,{3 if 'kN' in heading else 3000}\n")
    assert table.convert(heading, "MPa", area=10) == [300]


def test_the_advice_on_a_missing_unit_does_not_suggest_the_wanted_one(read):
    table = read("t,Force\n0,3000\n")
    with pytest.raises(ValueError, match="what the machine recorded, which may not be MPa"):
        table.convert("Force", "MPa", area=10)
    assert table.convert("Force", "MPa", area=10, default_unit="N") == [300]
    with pytest.warns(fh.FatigueWarning, match="sounds like a force"):
        table.convert("Force", "MPa", area=10, default_unit="MPa")


def test_max_and_min_in_brackets_are_no_units(read):
    table = read("Time (min),Stress (max),Stress (min),Load (peak)\n1,300,-300,2\n")
    assert list(table.units.values()) == ["min", "", "", ""]
    assert table.convert("Stress (min)", "MPa", default_unit="MPa") == [-300]


READINGS = "Acquisition\t\t\tTime:\t5.1\ts\nTime\tForce\tStrain\ns\tkN\tmm/mm\n{}"
PEAKS = "\nAcquisition\t\t\tTime:\t5.2\ts\nForce\tStrain\nkN\tmm/mm\n20.0\t0.0010\n2.0\t0.0001\n"


@pytest.mark.parametrize("count", [10, 20_000])
def test_a_second_table_below_the_readings(read, count):
    readings = READINGS.format("".join(f"{i}.5\t{2 * i}.0\t0.0001\n" for i in range(count)))
    table = read(readings + PEAKS)
    assert len(table) == count and f"row {count + 6}. To read those" in " ".join(table.notes)
    assert len(read(readings + PEAKS + "\n" + readings)) == 2 * count
    assert read(readings + PEAKS, header_row=count + 6)["Force"].tolist() == [20, 2]


def test_a_second_table_of_the_same_width_gets_a_warning(read):
    first = "t,F\n" + "".join(f"{i},0.5\n" for i in range(40_000))
    with pytest.warns(fh.FatigueWarning, match="left out of this table"):
        assert len(read(first + "\nx,y\n" + "7,0.25\n" * 30_000)) == 40_000


def test_a_number_in_the_row_of_units(read):
    table = read("Bar;Stress;Frequency;Cycles\n;MPa;Hz;5000000\nA;300;20;150000\nB;280;20;420000\n")
    assert table.convert("Stress", "MPa").tolist() == [300, 280] and "5000000" in table.notes[0]


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_an_infinite_life_reads_back(tmp_path, name):
    columns = {"S": [200, 300, 400], "Cycles": [np.inf, 5e5, 2e4], "x": [1, -np.inf, np.inf]}
    table = fh.read_table(fh.save_table(tmp_path / name, columns))
    assert {name: table[name].tolist() for name in table} == columns
    assert table.lives("Cycles")[1].tolist() == [True, False, False]


def test_reversals_headed_2n(read):
    table = read("Strain,2N\n0.01,500\n0.005,4000\n")
    assert table.lives("2N")[0].cycles.tolist() == [250, 2000]


@pytest.mark.parametrize(
    "mark, decimal", [(",", "."), ("\t", "."), ("  ", "."), (";", ","), (" ", ",")]
)
def test_a_history_saved_as_one_row(read, mark, decimal):
    history = np.random.default_rng(0).normal(0, 100, 200_000).round(2)
    table = read(mark.join(f"{x}".replace(".", decimal) for x in history) + "\n")
    assert table["column 1"].tolist() == history.tolist() and "one long row" in table.notes[0]


def test_several_long_rows_are_refused_with_the_cure(read):
    with pytest.raises(ValueError, match="Save each signal as a column"):
        read((",".join(["1.5"] * 200_000) + "\n") * 2)


@pytest.mark.parametrize("header", ["t,F,e\n", ""])
@pytest.mark.parametrize("remark", ["Paused,by Ana", "x,y,z"])
def test_readings_that_are_left_out_below_a_remark_get_a_warning(read, header, remark):
    with pytest.warns(fh.FatigueWarning, match="left out of this table"):
        read(header + "1,0.5,2\n" * 9 + f"\n{remark}\n" + "2,0.5,3\n" * 5)


def test_no_second_table_begins_before_the_first(read):
    assert len(read("Operator,Ana\nt,F\n1,2\n3,4\n5,6\n", header_row=0)) == 5


@pytest.mark.parametrize("names", ["A", ""])
@pytest.mark.parametrize("footer", ["End of test\nTotal,,490000", "Results\nMean,350,81667\nEnd"])
def test_a_remark_above_a_summary_is_no_test(read, footer, names):
    assert len(read("Specimen,S,Cycles\n" + TESTS.replace("A", names) + footer)) == 6


@pytest.mark.parametrize("mark, opening", [(" ", ""), (",", "# ")])
def test_a_long_closing_remark_is_no_history(read, mark, opening):
    table = read("S,N\n400,10\n300,25\n".replace(",", mark) + opening + "so it went " * 40)
    assert table["N"].tolist() == [10, 25]


def test_a_number_in_groups_settles_the_decimal_mark_of_its_column(read):
    table = read("S;Life\n400;607,341\n300;1 660,273\n")
    assert table.lives("Life")[0].cycles.tolist() == [607.341, 1660.273]
