"""A homework template: reading it, drawing one student's inputs, and solving for their key."""

import contextlib
import copy
import io
import re
import sys
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from fatigue_helpers.core.inputs import FatigueWarning
from fatigue_helpers.core.resources import NOTEBOOKS
from fatigue_helpers.course.draws import drawing_for
from fatigue_helpers.course.homework.answers import Answer, collecting

from ..parts import role, tagged
from . import inputs_cell

KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def templates() -> list[Path]:
    """The course's own templates. Number 0 is the annotated one."""
    return sorted(NOTEBOOKS.glob("homework/[0-9]_*.ipynb"))


def find_template(word: str) -> Path:
    """The template that a number or a path names."""
    own = {path.name[0]: path for path in templates()}
    path = own.get(word, Path(word).expanduser())
    if not path.is_file():
        choices = ", ".join(path.stem.replace("_", " ") for path in own.values())
        raise ValueError(f"there is no template {word!r}. Give a path, or a number: {choices}")
    return path


class Template:
    """A notebook that holds the problem, the draws, the model solution and the tests."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.content = path.read_bytes()
        try:
            self.notebook = nbformat.reads(self.content.decode("utf-8-sig"), as_version=4)
            self.cells: list[NotebookNode] = self.notebook.cells
            code = [cell for cell in self.cells if cell.cell_type == "code"]
        except (ValueError, AttributeError, nbformat.ValidationError):
            raise ValueError(f"{path} is not a Jupyter notebook") from None
        inputs = [cell for cell in code if tagged(cell, "inputs")]
        if len(inputs) != 1:
            raise ValueError(
                f"{path.name} must have one code cell tagged inputs, and has {len(inputs)}. "
                "Start from the annotated template: fatigue-course homework copy 0 mine.ipynb"
            )
        self._inputs_index = next(i for i, cell in enumerate(self.cells) if cell is inputs[0])
        self._code = {
            index: self._compile(index)
            for index, cell in enumerate(self.cells)
            if cell.cell_type == "code" and role(cell) != "manual" and not tagged(cell, "drawing")
        }
        self.meanings = inputs_cell.meanings(inputs[0].source)
        if not any(role(cell) in ("test", "manual") for cell in self.cells):
            raise ValueError(f"{path.name} has no cell that carries points in nbgrader's format")

    @property
    def is_ours(self) -> bool:
        """Whether this is one of the course's own templates, and not an instructor's."""
        return self.path.resolve() in (path.resolve() for path in templates())

    @property
    def assignment(self) -> str:
        """The homework's name: homework3 for the course's template 3, and else the file's name."""
        return f"homework{self.path.name[0]}" if self.is_ours else self.path.stem

    def _compile(self, index: int) -> Any:
        """A cell's code, ready to run. The magics that only set up figures are dropped."""
        source = re.sub(r"(?m)^%(matplotlib|config)\b.*", "", self.cells[index].source)
        try:
            return compile(source, f"cell {index + 1}", "exec")
        except SyntaxError as error:
            raise ValueError(
                f"cell {index + 1} of {self.path.name} is not plain Python: {error.msg} in "
                f"{(error.text or '').strip()!r}"
            ) from None

    def asks_the_same_as(self, other: "Template") -> bool:
        """Whether two templates agree in all but their outputs."""
        return self._cells_as_written() == other._cells_as_written()

    def _cells_as_written(self) -> list[tuple[str, object, list[str]]]:
        return [
            (cell.source, cell.metadata.get("nbgrader"), cell.metadata.get("tags") or [])
            for cell in self.cells
        ]

    def draw(self, student_id: str, seed: str) -> dict[str, Any]:
        """Run the template down to its inputs cell, and return this student's inputs."""
        with drawing_for(student_id, seed), _quiet_notebook() as variables:
            for index in self._code:
                if index <= self._inputs_index:
                    self._run(index, variables, f"drawing the numbers of {student_id!r}")
        return {name: inputs_cell.plain_value(name, variables[name]) for name in self.meanings}

    def solve(self, inputs: dict[str, Any]) -> dict[str, list[Answer]]:
        """Run the model solution on nothing but what the student gets.

        Returns the answers that follow each answer cell, by that cell's nbgrader id.
        """
        answers: dict[str, list[Answer]] = {}
        part = ""
        with _quiet_notebook() as variables:
            for index in self._code:
                cell = self.cells[index]
                if index == self._inputs_index:
                    variables.update(copy.deepcopy(inputs))
                elif not tagged(cell, "instructor"):
                    if role(cell) == "answer":
                        part = cell.metadata.nbgrader.get("grade_id", "")
                    with collecting() as found:
                        self._run(index, variables, f"solving with only the inputs {inputs}")
                    if found:
                        answers.setdefault(part, []).extend(found)
        names = [answer.name for part_answers in answers.values() for answer in part_answers]
        if twice := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"{self.path.name} expects two answers called {twice[0]!r}")
        return answers

    def _run(self, index: int, variables: dict[str, Any], doing: str) -> None:
        """Run one cell. `doing` tells the instructor, after an error, what it was run for."""
        try:
            exec(self._code[index], variables)
        except Exception as error:
            raise ValueError(
                f"cell {index + 1} of {self.path.name} stopped with {type(error).__name__}: "
                f"{error}\nThat was while {doing}"
            ) from error

    def source_notebook(self, inputs: dict[str, Any]) -> NotebookNode:
        """What nbgrader gets as its source: the template with plain inputs and no draws."""
        notebook = copy.deepcopy(self.notebook)
        notebook.metadata = nbformat.from_dict(
            {"kernelspec": KERNEL, "language_info": {"name": "python"}}
        )
        cell = notebook.cells[self._inputs_index]
        cell.source = inputs_cell.as_code(inputs, self.meanings, None)
        # If nbgrader knew this cell, it would put one set of numbers back for every student.
        cell.metadata = nbformat.from_dict(
            {"tags": ["inputs"], "editable": False, "deletable": False}
        )
        notebook.cells = [cell for cell in notebook.cells if not tagged(cell, "instructor")]
        return notebook

    def sketches(self) -> dict[str, list[NotebookNode]]:
        """The stored figures that come before the inputs, and so suit everyone, by their code."""
        before = self.cells[: self._inputs_index]
        return {c.source: c.get("outputs", []) for c in before if tagged(c, "drawing")}


@contextlib.contextmanager
def _quiet_notebook() -> Iterator[dict[str, Any]]:
    """Fresh variables in an empty folder. Nothing is shown, and a doubtful number is an error."""
    import matplotlib

    matplotlib.use("agg")
    with (
        tempfile.TemporaryDirectory() as empty,
        contextlib.chdir(empty),
        contextlib.redirect_stdout(io.StringIO()),
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("error", FatigueWarning)
        warnings.filterwarnings("ignore", ".*non-interactive")
        try:
            yield {"__name__": "__main__", "display": print}
        finally:
            if pyplot := sys.modules.get("matplotlib.pyplot"):
                pyplot.close("all")
