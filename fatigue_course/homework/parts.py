"""The parts of a homework notebook that carry points, and what a cell's code sets."""

import ast
import re
import warnings
from dataclasses import dataclass

from nbformat import NotebookNode

STUB = "# YOUR CODE HERE"
#: The line on which an answer is to be written, while it is still empty.
BLANK_LINE = re.compile(r"(?m)^(\w+) *= *\.\.\. *(#.*)?$")
POINTS = re.compile(r"\s*[(\[][\d.,]+ *(points?|marks?|pontos?|pts?)[)\]]", re.IGNORECASE)


def tagged(cell: NotebookNode, tag: str) -> bool:
    """Whether a cell has this tag."""
    return tag in cell.metadata.get("tags", [])


def role(cell: NotebookNode) -> str:
    """What nbgrader takes a cell for: "answer", "test", "manual" (marked by a person) or ""."""
    flags = cell.metadata.get("nbgrader", {})
    if flags.get("solution"):
        return "manual" if flags.get("grade") else "answer"
    return "test" if flags.get("grade") else ""


def grade_id(cell: NotebookNode) -> str:
    """nbgrader's id for a cell, or "" for one that it does not know."""
    return cell.metadata.get("nbgrader", {}).get("grade_id", "")


def carries_points(cell: NotebookNode) -> bool:
    """Whether nbgrader gives points for a cell."""
    flags = cell.metadata.get("nbgrader", {})
    return bool(flags.get("grade") or flags.get("task"))


def headings(cell: NotebookNode) -> list[tuple[int, str]]:
    """The level and the words of each heading in a question's text."""
    is_prose = cell.cell_type == "markdown" and not role(cell)
    found = re.findall(r"(?m)^(#{1,6}) +(.*\S)", cell.source) if is_prose else []
    return [(len(marks), words) for marks, words in found]


def title(cells: list[NotebookNode]) -> str:
    """A notebook's first heading, or "" if it has none."""
    return next((words for cell in cells for _, words in headings(cell)), "")


@dataclass(frozen=True)
class Part:
    """A cell that carries points, at `index`, and the names of the answers that it tests."""

    id: str
    index: int
    title: str
    points: float
    is_test: bool
    names: list[str]

    @property
    def label(self) -> str:
        """The title in short: "(b)" for "(b) Life"."""
        start = re.match(r"\(?\w{1,3}\)", self.title)
        return start[0] if start else self.title


def parts_of(blank: NotebookNode) -> list[Part]:
    """The parts of the notebook that students get. Each is named by the heading above it."""
    parts = []
    heading = ""
    untested: list[str] = []  # the answers that have been asked for since the last test
    for index, cell in enumerate(blank.cells):
        for level, words in headings(cell):
            heading = POINTS.sub("", words) if level > 1 else ""
        untested += [name for name, _ in cell.metadata.get("answers", [])]
        if carries_points(cell):
            is_test = role(cell) == "test"
            part = Part(
                id=grade_id(cell),
                index=index,
                title=heading or grade_id(cell),
                points=cell.metadata.nbgrader.points,
                is_test=is_test,
                names=untested if is_test else [],
            )
            parts.append(part)
            if is_test:
                untested = []
    return parts


def assigned(source: str) -> set[str]:
    """The names that some code gives a value. Nothing is run, and `name = ...` gives none."""
    source = BLANK_LINE.sub("", source)
    try:
        with warnings.catch_warnings(action="ignore"):
            nodes = list(ast.walk(ast.parse(re.sub(r"(?m)^[%!].*", "", source))))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return set(re.findall(r"(?m)^\s*(\w+) *=(?!=)", source))
    stored = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
    return stored | {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
