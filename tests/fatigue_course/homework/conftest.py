"""A small class to work with.

released/homework.zip is a folder that release b2810aa wrote, less its PDFs. Never change it. It
holds the template `rod` for ids 0071 to 0080: (a) 1 point and (b) 2 by tests, a plot for 3 and an
argument for 4. 0071 is graded, with 3 and 2.5 given by hand. 0072 is collected, with a test twice.
"""

import contextlib
import csv
import functools
import io
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import nbformat
import nbgrader.api
import pytest
from pypdf import PdfReader

from fatigue_course.command import main
from fatigue_course.homework.files import safe_name
from fatigue_course.homework.parts import grade_id, role

RELEASED = Path(__file__).parents[2] / "released" / "homework.zip"


class Course:
    """A homework's folder, and what an instructor and the students do with it."""

    def __init__(self, path):
        self.path = path

    @classmethod
    def released(cls, path, name="homework.zip"):
        with zipfile.ZipFile(RELEASED.with_name(name)) as archive:
            archive.extractall(path)
        return cls(path)

    def run(self, job, *words):
        return main(["homework", job, str(self.path), *map(str, words)])

    def hand_out(self, template, *words):
        return main(["homework", str(template), "--out", str(self.path), *map(str, words)])

    def nbgrader(self, *words):
        command = [sys.executable, "-m", "nbgrader", *words]
        done = subprocess.run(command, cwd=self.path, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def file_of(self, student, ending="ipynb"):
        (path,) = (self.path / "students" / (student and safe_name(student))).glob(f"*.{ending}")
        return path

    def blank(self, student):
        return nbformat.read(self.file_of(student), 4)

    def solved(self, student, **sources):
        """A student's notebook with the model solution, or `sources` by id, in its answer cells."""
        notebook = self.blank(student)
        (source,) = self.path.glob("source/*/*.ipynb")
        model = {grade_id(c): re.sub("###.*", "", c.source) for c in nbformat.read(source, 4).cells}
        for cell in notebook.cells:
            if role(cell) in ("answer", "manual"):
                cell.source = (model | sources)[grade_id(cell)].strip()
        return notebook

    def download(self, files, name="download.zip"):
        """A zip file beside the folder, of {path: notebook or bytes}."""
        with zipfile.ZipFile(self.path.parent / name, "w") as archive:
            for path, content in files.items():
                archive.writestr(
                    path, content if isinstance(content, bytes) else json.dumps(content)
                )
        return self.path.parent / name

    def give(self, student, **points):
        """Type marks in, as the Formgrader stores them."""
        with nbgrader.api.Gradebook(f"sqlite:///{self.path / 'gradebook.db'}", "fatigue") as book:
            for part, score in points.items():
                grade = book.find_grade(part, "rod", "rod", safe_name(student))
                grade.manual_score, grade.needs_manual_grade = score, False
            book.db.commit()

    def rows(self, name):
        with open(self.path / name, encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def marks(self, name="marks.csv"):
        return {row["id"]: (row["score"], row["state"]) for row in self.rows(name)}

    def text(self, pdf):
        pages = PdfReader(self.path / pdf).pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())

    def contents(self, folder=""):
        files = (path for path in (self.path / folder).rglob("*") if path.is_file())
        return {path.relative_to(self.path).as_posix(): path.read_bytes() for path in files}


@pytest.fixture(scope="session")
def course_at():
    """`Course`. nbgrader starts a slow program for each new gradebook, for one constant answer."""
    with pytest.MonkeyPatch.context() as patch:
        cached = functools.cache(nbgrader.api.get_alembic_version)
        patch.setattr(nbgrader.api, "get_alembic_version", cached)
        yield Course


@pytest.fixture
def released(tmp_path, course_at):
    return course_at.released(tmp_path / "hw")


@pytest.fixture(scope="session")
def rod(tmp_path_factory):
    """The small template."""
    path = tmp_path_factory.mktemp("template") / "rod.ipynb"
    with zipfile.ZipFile(RELEASED) as archive:
        path.write_bytes(archive.read("records/template.ipynb"))
    return path


@pytest.fixture
def no_kernel(monkeypatch):
    """Run the cells in this process, for tests of everything but the running itself."""

    def execute(notebook, folder, seconds):
        variables = {}
        with monkeypatch.context() as patch:
            patch.chdir(folder)
            patch.setenv("NBGRADER_EXECUTION", "autograde")
            patch.setattr("IPython.core.getipython.get_ipython", lambda: None)
            for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
                with contextlib.redirect_stdout(io.StringIO()) as printed:
                    try:
                        exec(cell.source, variables)
                        cell.outputs = []
                    except Exception as error:
                        said = dict(ename=type(error).__name__, evalue=str(error), traceback=[])
                        cell.outputs = [nbformat.v4.new_output("error", **said)]
                cell.outputs.insert(0, nbformat.v4.new_output("stream", text=printed.getvalue()))

    monkeypatch.setattr("fatigue_course.homework.grading.grade.execute", execute)
