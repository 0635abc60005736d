"""A student's edited copy of a released lesson is never replaced, so it must go on running."""

import zipfile
from pathlib import Path

import nbformat
import pytest
from refresh import execute

from fatigue_course.handouts.pdf import notebook_pdf

pytestmark = pytest.mark.slow

RELEASED = zipfile.ZipFile(Path(__file__).parents[1] / "released/student_folder.zip")


def verdicts(notebook):
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    texts = [output.get("data", {}).get("text/markdown", "") for output in outputs]
    return [text.partition(").")[0] for text in texts if "(exercise " in text]


@pytest.mark.parametrize("name", [name for name in RELEASED.namelist() if name.endswith(".ipynb")])
def test_it_runs_and_prints_and_its_own_solutions_are_still_right(tmp_path, name):
    path = Path(RELEASED.extract(name, tmp_path))
    ran = execute(path)
    assert verdicts(ran) == verdicts(nbformat.read(path, as_version=4)) != []
    if name.startswith("01"):
        assert len(notebook_pdf(ran, solutions=True)) > len(notebook_pdf(ran))
