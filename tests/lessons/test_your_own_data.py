"""A student takes their own files through lesson 15, and edits only its "Change this" cells."""

import re
from pathlib import Path

import nbformat
import numpy as np
import pytest

import fatigue_helpers as fh
from fatigue_helpers.core.resources import NOTEBOOKS


@pytest.fixture
def run_part(tmp_path, monkeypatch):
    """Run the imports and one part, with {name: text} in place of the line that sets each name."""
    monkeypatch.chdir(tmp_path)

    def run(letter, **changes):
        names, part = {}, letter
        for cell in nbformat.read(NOTEBOOKS / "15_your_own_data.ipynb", 4).cells:
            source = cell.source
            if cell.cell_type == "markdown":
                headings = re.findall(r"(?m)^## (\S+)", source)
                part = headings[-1].rstrip(".") if headings else part
            elif part == letter and not cell.metadata.get("tags"):
                for name, text in list(changes.items()) if "# Change this" in source else ():
                    line = rf"(?m)^({name}\b[\w, ]*) = (\[\n[^]]*\]|.*)"
                    source, found = re.subn(line, rf"\1 = {text}", source, count=1)
                    if found:
                        del changes[name]
                exec(source, names)
        assert not changes
        return names

    return run


def test_ranges_with_no_unit_in_kilocycles_at_one_temperature_of_two(run_part, capsys):
    lines = ["T;Strain range;Peak;Valley;Life"]
    for life in 2e3, 6e3, 2e4, 8e4:
        stress = 1000 * life**-0.09
        strain = 200 * (stress / 2e5 + 0.8 * life**-0.62)
        lines += [f"20;{strain};{stress + 5};{5 - stress};{life / 2000}", "550;1;300;-300;1"]
    Path("mine.csv").write_text("\n".join(lines))
    for _ in range(2):
        names = run_part(
            "C",
            strain_life_path='"mine.csv"',
            strain_column='"Strain range", "%", True',
            stress_column='"Peak", "MPa", None',
            valley_column='"Valley"',
            life_column='"Life", "kilocycles"',
            E='200_000, "MPa"',
            rows='{"T": 20}',
        )
        assert "Saved as mine results.xlsx" in capsys.readouterr().out
    assert names["metal"].life(0.01).reversals == pytest.approx(1881, abs=1)
    n = 0.09 / 0.62
    constants = [1000, -0.09, 0.8, -0.62, 1000 / 0.8**n, n, 200_000]
    assert fh.read_table("mine results.xlsx")["Value"] == pytest.approx(constants)


def test_raw_tests_give_a_table_that_part_c_takes_to_the_constants_they_were_drawn_from(run_part):
    areas = [50.27, 50.52, 50.01, 50.27, 50.27, 50.27]
    for number in range(1, 7):
        sample = fh.data_file(f"synthetic_cyclic_{number}.csv")
        Path(f"bar{number}.csv").write_bytes(sample.read_bytes())
    run_part("D", specimens=str([(f"bar{i}.csv", area) for i, area in enumerate(areas, 1)]))
    names = run_part(
        "C",
        strain_life_path='"bar1 and the other tests.xlsx"',
        strain_column='"Strain amplitude", None, None',
        life_column='"Cycles", None',
        E='200_000, "MPa"',
    )
    drawn_from = [1000, -0.09, 0.4, -0.58, 1153, 0.155, 200_000]
    assert names["results"]["Value"] == pytest.approx(drawn_from, rel=0.02)


def test_peaks_in_separate_columns_with_a_life_that_the_laboratory_knows(run_part):
    header = "Cycle,Load max (kN),Load min (kN),Strain max (%),Strain min (%)\n"
    for name, last_peak in ("broke.csv", 14), ("cut.csv", 17):
        peaks = dict.fromkeys([1, 2, 5, 10, 50, 100, 500], 20) | {900: last_peak}
        Path(name).write_text(header + "".join(f"{n},{P},-20,0.5,-0.5\n" for n, P in peaks.items()))
    names = run_part(
        "D",
        specimens='[("broke.csv", 50), ("cut.csv", 50)]',
        load_column='"Load max", None',
        strain_column='"Strain max", None',
        min_load_column='"Load min", "Strain min"',
        known_lives="{2: 950}",
    )
    assert (names["lives"], names["stresses"]) == ([900, 950], [400, 400])


def test_a_compact_specimen_whose_lengths_leave_out_the_notch(run_part):
    # With m = 3, and the standard's factors at a/W = 0.3, 0.4 and 0.5.
    rates = [7e-12 * (0.005 / (0.0125 * 0.05**0.5) * f) ** 3 for f in (5.621, 7.279, 9.659)]
    cycles = np.cumsum([0, *(0.005 / rate for rate in rates)])
    rows = [f"{N:.0f},{grown}" for N, grown in zip(cycles, [2.5, 7.5, 12.5, 17.5], strict=True)]
    Path("ct.csv").write_text("\n".join(["N,growth", *rows]))
    names = run_part(
        "E",
        crack_path='"ct.csv"',
        length_column='"growth", "mm"',
        cycles_column='"N", None',
        notch="10",
    )
    assert (names["paris"].C, names["paris"].m) == pytest.approx((7e-12, 3), rel=2e-3)
    assert fh.read_table("ct rates.xlsx")["a"] == pytest.approx([15, 20, 25])
