"""nbval and the checks that share its kernel must notice a notebook that is broken on purpose."""

import shutil
import subprocess
import sys
import warnings
from pathlib import Path
from unittest.mock import Mock
from xml.etree import ElementTree

import nbformat
import pytest
from notebook_checks import checks_for, run_again, sliders, start_kernel
from slider_check import examine, examine_all

from fatigue_helpers import plots
from fatigue_helpers.core.resources import lessons, solutions_of

ROOT = Path(__file__).parents[2]
COUNTER = "import itertools\ncounter = itertools.count()"
DEAD_SLIDER = """
fig, dead_ax = plots.figure("x", "y", xlim=(0, 1), ylim=(0, 1))

@plots.slider(fig, idle=plots.Control("idle", 0, 1, step=0.5, start=0.5))
def dead(idle):
    dead_ax.plot([0, 1])
"""
NEW_PICTURE = """
from IPython.display import display_png
from PIL import Image

display_png(Image.new("L", (1, 1), next(counter)))
"""


def notebook_with(name, *sources):
    """One of the course's notebooks, with more cells. nbval runs those, and compares nothing."""
    notebook = nbformat.read(ROOT / "notebooks" / name, as_version=4)
    notebook.cells += [nbformat.v4.new_code_cell(source) for source in sources]
    return notebook


def failures(folder, notebooks, *options):
    """Run pytest on {name: notebook} with the project's settings. Return {failed test: report}."""
    shutil.copy(ROOT / "conftest.py", folder)
    for name, notebook in notebooks.items():
        nbformat.write(notebook, folder / name)
    command = [sys.executable, "-m", "pytest", "-c", ROOT / "pyproject.toml", "--rootdir", folder]
    command += ["--junitxml=report.xml", *options, *notebooks]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 1, run.stdout + run.stderr
    cases = ElementTree.parse(folder / "report.xml").iter("testcase")
    return {
        f"{case.get('classname')}::{case.get('name')}": failure.text
        for case in cases
        for failure in [*case.iter("failure"), *case.iter("error")]
    }


def test_a_kernel_that_dies_at_its_start_gets_one_more_try():
    unlucky, broken = Mock(side_effect=[RuntimeError, None]), Mock(side_effect=RuntimeError)
    start_kernel(unlucky)
    with pytest.raises(RuntimeError):
        start_kernel(broken)
    assert unlucky.call_count == broken.call_count == 2


def test_every_lesson_has_both_checks_and_its_solutions_are_run_again():
    for path in lessons():
        assert checks_for(path) == [sliders, run_again]
        assert run_again in checks_for(solutions_of(path))


@pytest.mark.slow
def test_a_changed_number_a_dead_slider_and_an_unsteady_cell_each_fail(tmp_path):
    unsteady = ["print(next(counter))", NEW_PICTURE]
    lesson = notebook_with("01_ramberg_osgood.ipynb", DEAD_SLIDER, COUNTER, *unsteady)
    outputs = [output for cell in lesson.cells for output in cell.get("outputs", [])]
    printed = next(o for o in outputs if "485.2" in o.get("text", ""))
    printed.text = printed.text.replace("485.2", "485.3")
    table = next(o.data for o in outputs if "| K | 600.9" in str(o.get("data", "")))
    table["text/markdown"] = table["text/markdown"].replace("600.9", "600.8")

    failed = failures(tmp_path, {"broken.ipynb": lesson}, "-m", "slow")

    assert "idle changes nothing in dead" in failed.pop("broken.ipynb::sliders")
    changed = failed.pop("broken.ipynb::run_again")
    assert all(source in changed for source in unsteady) and "@plots.slider" not in changed
    assert len(failed) == 2 and all("Cell outputs differ" in text for text in failed.values())


@pytest.mark.slow
def test_run_again_works_when_selected_alone_and_in_an_empty_folder(tmp_path):
    broken = {
        "reads.ipynb": notebook_with("solutions/07_solutions.ipynb", "open('conftest.py').close()"),
        "writes.ipynb": notebook_with("solutions/07_solutions.ipynb", "open('left', 'w').close()"),
    }
    failed = failures(tmp_path, broken, "-k", "run_again")
    assert "FileNotFoundError" in failed.pop("reads.ipynb::run_again")
    assert failed == {"writes.ipynb::run_again": "The notebook writes files: left"}


def slider_of(draw):
    """A slider from 0 to 1, which starts at 0.5 and calls `draw(ax, x)`."""
    fig, ax = plots.figure("x", "y", xlim=(0, 1), ylim=(0, 1))
    return plots.Slider(
        fig, lambda x: draw(ax, x), {"x": plots.Control("x", 0, 1, step=0.5, start=0.5)}
    )


def sound(ax, x):
    ax.plot([0, 1], [0, x])


def empty_at_one_end(ax, x):
    if x:
        sound(ax, x)


def label_off_the_page(ax, x):
    ax.text(2 * x, 0.5, "far")


def warns_at_one_end(ax, x):
    sound(ax, x)
    if x == 1:
        warnings.warn("out of range", stacklevel=1)


def moves_the_axis_at_one_end(ax, x):
    sound(ax, x)
    if x == 1:
        ax.set_ylim(0, 2)


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (empty_at_one_end, "draws nothing"),
        (label_off_the_page, "'far' runs off"),
        (warns_at_one_end, "out of range"),
        (moves_the_axis_at_one_end, "leaves something behind"),
    ],
)
def test_a_faulty_slider_fails(draw, message):
    with pytest.raises((AssertionError, UserWarning), match=message):
        examine(slider_of(draw))


def test_a_sound_slider_passes_until_a_later_cell_changes_its_data():
    heights = [1.0]
    live = slider_of(lambda ax, x: sound(ax, x * heights[0]))
    examine(live)
    heights[0] = 0.5
    with pytest.raises(AssertionError, match="draws differently"):
        examine(live)


def test_a_slider_that_is_no_longer_alive_fails():
    with pytest.raises(AssertionError, match="sliders are alive, and not 1000"):
        examine_all(1000)
