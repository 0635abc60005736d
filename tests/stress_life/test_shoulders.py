"""Tipton's fits, against finite elements. The table's first line gives its method."""

import csv
from pathlib import Path

import pytest

import fatigue_helpers as fh

LINES = (Path(__file__).parent / "shoulder_kt_finite_elements.csv").read_text("utf-8").splitlines()
RESULTS = [(load, *map(float, numbers)) for load, *numbers in csv.reader(LINES[2:])]


@pytest.mark.parametrize("loading, D, r, Kt", RESULTS)
def test_tipton_meets_the_finite_elements(loading, D, r, Kt):
    assert fh.shoulder_kt(D, 1, r, loading, method="tipton") == pytest.approx(Kt, rel=0.014)
    if loading == "axial":
        assert fh.shoulder_kt(D, 1, r, loading) == pytest.approx(Kt, rel=0.014)


def test_the_check_values():
    ours = [
        fh.shoulder_kt(45, 30, 3, way, method="tipton") for way in ("axial", "bending", "torsion")
    ]
    assert ours == pytest.approx([2.107, 1.815, 1.392], abs=5e-4)


def test_tipton_takes_over_where_the_chart_ends():
    # (D − d)/2r is 2.5, on the chart, and then 5, past its end.
    ours = fh.shoulder_kt(45, 30, [3, 1.5], "torsion")
    root = ((0.002 - 0.125 * 1.5**2 + 0.123 * 1.5**4) / (1 - 2.75 * 1.5**2 + 2.55 * 1.5**4)) ** 0.5
    assert ours == pytest.approx([1.413, 0.78 + 0.2 * 1.5**-10 + 0.05**-0.46 * root], abs=5e-4)
    assert fh.shoulder_kt(6, 1, 0.02, "axial") == pytest.approx(4.427, rel=0.014)


@pytest.mark.parametrize(
    "loading, D, r, Kt", [("axial", 1.5, 0.03, 3.256), ("bending", 1.05, 0.002, None)]
)
def test_a_chart_that_is_far_too_low_says_what_to_use(loading, D, r, Kt):
    with pytest.warns(fh.FatigueWarning, match='method="tipton"'):
        low = fh.shoulder_kt(D, 1, r, loading, method="chart")
    advised = fh.shoulder_kt(D, 1, r, loading, method="tipton")
    assert low < 0.85 * (Kt or advised)


def test_outside_the_ranges():
    with pytest.warns(fh.FatigueWarning, match="checked only for r/d from 0.02"):
        fh.shoulder_kt(45, 30, 0.3, "torsion")
    for r, method, message in [(12, "tipton", "r/d is 0.4"), (3, "pilkey", "'chart', 'tipton'")]:
        with pytest.raises(ValueError, match=message):
            fh.shoulder_kt(45, 30, r, method=method)
    with pytest.raises(ValueError, match="D/d is 7"):
        fh.shoulder_kt(70, 10, 2, method="tipton")
