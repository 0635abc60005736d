"""Making a homework's folder an nbgrader course, which clears solutions and keeps the tests."""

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
from nbgrader.converters import GenerateAssignment, NbGraderException, base
from nbgrader.coursedir import CourseDirectory
from traitlets.config import Config

from fatigue_helpers.course.exercises import written_unit
from fatigue_helpers.course.homework.answers import Answer

from ..files import write_new
from ..parts import STUB, assigned, grade_id, role

# The names in this are those of release 1.1, which every later release also answers to.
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
    messages = io.StringIO()
    log = logging.Logger("nbgrader", logging.ERROR)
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
    stub_of: dict[str, int] = {}  # for each name, the line in place of the solution that sets it
    for index, solution in zip(stubs, solutions, strict=False):
        stub_of |= dict.fromkeys(assigned(solution), index)
    given = assigned(cell.source)
    for name, unit in asked:
        index = stub_of.get(name, stubs[-1])
        is_left_to_student = name in stub_of or name not in given
        if name.isidentifier() and is_left_to_student and lines[index].startswith(STUB):
            lines[index] += f"\n{name} = ...  # {unit}" if unit else f"\n{name} = ..."
    cell.source = "\n".join(lines)
