"""Lesson 07 computes in its own cells, so those cells are run here and held to closed forms."""

from types import SimpleNamespace

import nbformat
import numpy as np
import pytest
from scipy.optimize import brentq

from fatigue_helpers.core.resources import lessons
from fatigue_helpers.course.exercises import key_for


@pytest.fixture(scope="module")
def lesson():
    """The variables left by the lesson's untagged cells: no drawings, exercises or solutions."""
    (path,) = [path for path in lessons() if path.name.startswith("07")]
    variables = {}
    for cell in nbformat.read(path, as_version=4).cells:
        if cell.cell_type == "code" and not cell.metadata.get("tags"):
            exec(cell.source, variables)
    return SimpleNamespace(**variables)


def test_blocks_share_the_sleeves_plastic_strain_by_area(lesson):
    misfit_stress = 200_000 * 0.002 - 200
    assert lesson.left == pytest.approx([-misfit_stress * 3 / 4, misfit_stress / 4])


@pytest.mark.parametrize("times_yield", [1, 1.25, 2, 5, 10])
def test_beam_matches_the_closed_form_and_balances(lesson, times_yield):
    residual = sum(lesson.bend(0.003 * times_yield))
    moment_ratio = 1.5 - 0.5 / times_yield**2  # M over the moment at first yield
    assert residual[-1] == pytest.approx(600 * (1 - moment_ratio), abs=0.01)
    at_edge_of_core = np.interp(5 / times_yield, lesson.y, residual)
    assert at_edge_of_core == pytest.approx(600 * (1 - moment_ratio / times_yield), abs=0.01)
    assert residual @ lesson.dA == pytest.approx(0, abs=1e-6)
    assert residual * lesson.y @ lesson.dA == pytest.approx(0, abs=1)  # N·mm, of 200,000 or more


def test_a_beam_that_never_yields_keeps_no_stress(lesson):
    assert sum(lesson.bend(0.002)) == pytest.approx(0, abs=1e-3)


def test_springs_lie_on_goodmans_line(lesson):
    assert lesson.allowed / 240 + np.array([25, 250, 475]) / 800 == pytest.approx(1)


@pytest.mark.parametrize("amplitude", [100, 200, 350, 600])
@pytest.mark.parametrize("sign", [-1, 1])
def test_relaxation_stops_where_the_peak_just_reaches_yield(lesson, amplitude, sign):
    for cycles in (1, 5):
        service = [0, *[amplitude, -amplitude] * cycles, 0]
        left = lesson.skin_stress(sign * 400, service, 600)[-1]
        assert left == pytest.approx(sign * min(400, 600 - amplitude))


def test_a_misfit_that_keeps_sections_plane_leaves_no_stress(lesson):
    assert lesson.balanced(1e-3 + 2e-4 * lesson.y) == pytest.approx(0, abs=1e-3)


def test_a_parabolic_misfit_gives_the_quenched_plates_two_thirds_and_one_third(lesson):
    stress = lesson.balanced(1e-3 * (lesson.y / 5) ** 2)
    assert stress[[0, 1000, -1]] == pytest.approx([-400 / 3, 200 / 3, -400 / 3], rel=1e-5)


def test_the_beams_plastic_strain_as_a_misfit_gives_its_residual_stress(lesson):
    strain = 0.006 * lesson.y / 5
    plastic = strain - np.clip(strain, -0.003, 0.003)
    assert lesson.balanced(plastic) == pytest.approx(lesson.residual, abs=0.01)


def test_exercise_keys_by_other_routes(lesson):
    assert key_for("7.1").answer == pytest.approx((600 - 250) * 250 / 400)
    first_yield_moment = 1000 * 30 * 8**2 / 6
    assert key_for("7.2").answer == pytest.approx(1000 * (1 - 432_000 / first_yield_moment))
    relaxed = lesson.skin_stress(-550, [0, -750, 0], 900)[-1]
    assert key_for("7.3").answer * 200 / 400 + (400 + relaxed) / 1100 == pytest.approx(1)


def test_the_preset_spring_by_layers(lesson):
    """Bend the lesson's beam until it is as far past first yield as exercise 7.2's, and scale."""
    times_first_yield = 432_000 / (1000 * 30 * 8**2 / 6)
    moment = times_first_yield * 600 * 20 * 10**2 / 6

    def excess_moment(surface_strain):
        return lesson.bend(surface_strain)[0] * lesson.y @ lesson.dA - moment

    strain = brentq(excess_moment, 0.003, 0.3)  # no root unless it yields, short of collapse
    top_face = sum(lesson.bend(strain))[-1]
    assert key_for("7.2").answer == pytest.approx(top_face * 1000 / 600)
