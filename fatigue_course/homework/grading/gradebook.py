"""Where we meet nbgrader: it clears the solutions, keeps the tests, and exports the marks."""

import contextlib
import glob
import io
import logging
import os
import re
import shutil
import sysconfig
from pathlib import Path
from types import SimpleNamespace

import nbformat
from nbformat import NotebookNode
from nbgrader.api import Gradebook
from nbgrader.converters import GenerateAssignment, NbGraderException, base
from nbgrader.coursedir import CourseDirectory
from nbgrader.plugins import ExportPlugin
from traitlets.config import Config

from fatigue_helpers.course.exercises import written_unit
from fatigue_helpers.course.homework.answers import Answer

from ..collecting.collect import print_looks
from ..files import unused_name, write_new
from ..parts import STUB, assigned, grade_id, role
from . import marks

CONFIG = f'''\
# nbgrader reads this file when it is run in this folder.
from fatigue_helpers.course.homework.gradebook import allow_brackets

allow_brackets()
c = get_config()  # noqa: F821
c.CourseDirectory.course_id = "fatigue"
c.ClearSolutions.code_stub = {{"python": "{STUB}"}}
c.Execute.timeout = 120  # seconds for one cell
c.GenerateFeedback.force = True
c.ExportApp.plugin_class = "fatigue_helpers.course.homework.gradebook.Marks"
'''


def allow_brackets() -> None:
    """nbgrader takes a [ in a folder's path for a pattern. Stored configurations call this."""
    base.glob = SimpleNamespace(glob=lambda pattern: glob.glob(pattern.replace("[", "[[]")))


def open_gradebook(course: Path) -> Gradebook:
    if not (course / "gradebook.db").is_file():
        raise ValueError(f"{course} has no gradebook.db. Put back the copy from your backup")
    with contextlib.chdir(course):  # in an address, a ? or % of the path would be misread
        return Gradebook("sqlite:///gradebook.db", "fatigue")


def make_course(
    root: Path, assignment: str, source: NotebookNode, answers: dict[str, list[Answer]]
) -> NotebookNode:
    """Make an nbgrader course in the empty folder `root`. Returns the students' blank notebook."""
    name = Path(assignment, f"{assignment}.ipynb")
    write_new(root / "source" / name, nbformat.writes(source).encode())
    write_new(root / "nbgrader_config.py", CONFIG.encode())
    config = Config()
    config.CourseDirectory.update(root=str(root), course_id="fatigue", assignment_id=assignment)
    config.ClearSolutions.code_stub = {"python": STUB}
    log, messages = logging.Logger("nbgrader", logging.ERROR), io.StringIO()
    log.addHandler(logging.StreamHandler(messages))
    # nbgrader runs the program `alembic`, which is on the PATH only in an active environment.
    path = os.environ.get("PATH", "")
    os.environ["PATH"] = sysconfig.get_path("scripts") + os.pathsep + path
    allow_brackets()
    try:
        GenerateAssignment(CourseDirectory(config=config), config=config, log=log).start()
    except NbGraderException:
        said = [line for line in messages.getvalue().splitlines() if "Error: " in line]
        why = "; ".join(dict.fromkeys(line.partition("Error: ")[2] for line in said))
        raise ValueError(f"nbgrader refuses the template: {why or messages.getvalue()}") from None
    finally:
        os.environ["PATH"] = path
    blank = nbformat.read(root / "release" / name, as_version=4)
    shutil.rmtree(root / "release")  # it holds nobody's numbers, and must not be handed out
    for cell in blank.cells:
        if cell.cell_type == "code" and "expect(" in cell.source:
            raise ValueError(
                "a call of expect would reach the students. Put it in a test cell, between "
                f"### BEGIN HIDDEN TESTS and ### END HIDDEN TESTS:\n{cell.source}"
            )
        if role(cell) == "manual":
            cell.pop("attachments", None)  # a picture pasted into the model answer
        if role(cell) == "answer":
            model = next(c.source for c in source.cells if grade_id(c) == grade_id(cell))
            _add_blanks(cell, model, answers.get(grade_id(cell), []))
    return blank


def _add_blanks(cell: NotebookNode, model: str, answers: list[Answer]) -> None:
    """Note what an answer cell asks for, and put `name = ...` where the `model` finds each."""
    asked = [(answer.name, written_unit(answer.unit)) for answer in answers]
    cell.metadata["answers"] = asked
    lines = cell.source.split("\n")
    stubs = [index for index, line in enumerate(lines) if line.strip() == STUB]
    solutions = re.findall(r"(?s)BEGIN SOLUTION(.*?)END SOLUTION", model) or [model]
    found_in = {n: i for i, code in zip(stubs, solutions, strict=False) for n in assigned(code)}
    given = assigned(cell.source)
    for name, unit in asked:
        index = found_in.get(name, stubs[-1])
        is_theirs = name in found_in or name not in given
        if name.isidentifier() and is_theirs and lines[index].startswith(STUB):
            lines[index] += f"\n{name} = ...  # {unit}" if unit else f"\n{name} = ..."
    cell.source = "\n".join(lines)


class Marks(ExportPlugin):
    """`nbgrader export` with the roster's ids and names. Stored configurations name this class."""

    def export(self, gradebook: Gradebook) -> None:
        course = Path(self.parent.coursedir.root)
        wanted = set(map(str, self.student))
        rows = [
            r for r in marks.results(course, gradebook) if not wanted or r.student.folder in wanted
        ]
        target = unused_name(Path(self.to or "marks.csv"))
        write_new(target, marks.marks_sheet(rows))
        marks.set_aside_stale_pages(course)
        print_looks(course, {row.student.folder: marks.doubts(row) for row in rows})
        unfinished = sum(row.state in (marks.NEEDS_MARKING, marks.NOT_GRADED) for row in rows)
        print(f"Wrote {target}: {len(rows)} students, of whom {unfinished} are not fully marked.")
