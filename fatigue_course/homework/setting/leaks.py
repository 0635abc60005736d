"""Refusing a template in which a solution would reach the students, for want of a cell's type."""

import ast
import re

from nbformat import NotebookNode

from ..parts import POINTS, assigned, carries_points, headings, role, tagged
from .template import Template

SET_IT = "In JupyterLab's right sidebar, under Create Assignment, set its type to"


def refuse_leaks(template: Template) -> None:
    """Raise a `ValueError` that names the cell, if a solution would be handed out."""
    cells = [
        (number, cell)
        for number, cell in enumerate(template.cells, start=1)
        if not tagged(cell, "instructor")
    ]
    _refuse_given_answers(template.path.name, cells)
    _refuse_unmarked_parts(template.path.name, cells)


def _refuse_given_answers(file: str, cells: list[tuple[int, NotebookNode]]) -> None:
    """A tested name must not get its value in a cell that goes out as it is."""
    given: dict[str, int] = {}  # each name that such a cell sets, with the number of the cell
    functions: set[str] = set()  # those that the student writes, which a given cell may call
    for number, cell in cells:
        if cell.cell_type != "code":
            continue
        if role(cell) == "test":
            for names in _tested(cell.source):
                if names and names <= set(given):
                    raise ValueError(
                        f"cell {given[min(names)]} of {file} works out {min(names)}, and would go "
                        f"to the students with its solution. {SET_IT} Autograded answer"
                    )
            continue
        calls_theirs = functions & set(re.findall(r"\w+", cell.source))
        if role(cell) or tagged(cell, "inputs") or calls_theirs:
            functions |= set(re.findall(r"(?m)^def (\w+)", cell.source))
            given = {name: n for name, n in given.items() if name not in assigned(cell.source)}
        else:
            given |= dict.fromkeys(assigned(cell.source), number)


def _tested(source: str) -> list[set[str]]:
    """For each call of `expect`, the names that make up the value which it tests."""
    found = []
    for call in ast.walk(ast.parse(re.sub(r"(?m)^%.*", "", source))):
        if isinstance(call, ast.Call) and ast.unparse(call.func).endswith("expect"):
            values = call.args[1:2] + [word.value for word in call.keywords if word.arg == "value"]
            nodes = [node for value in values for node in ast.walk(value)]
            names = {node.id for node in nodes if isinstance(node, ast.Name)}
            found.append(names - {"np", "math", "float", "abs", "max", "min", "round"})
    return found


def _refuse_unmarked_parts(file: str, cells: list[tuple[int, NotebookNode]]) -> None:
    """A heading that promises points must have a cell that carries some."""
    unmet: tuple[int, str] | None = None  # the level and words of a promise not yet met
    has_body = False  # a heading with no cell of its own may only give a total
    for _, cell in cells:
        starts_next_section = unmet and any(level <= unmet[0] for level, _ in headings(cell))
        if starts_next_section:
            if has_body:
                break
            unmet = None
        promises = [(level, words) for level, words in headings(cell) if POINTS.search(words)]
        has_body = not promises
        if carries_points(cell):
            unmet = None
        elif promises:
            unmet = promises[-1]
    if unmet and has_body:
        raise ValueError(
            f'no cell under "{unmet[1]}" in {file} carries points, so a model answer there '
            f"would go to the students. {SET_IT} Manually graded answer, or Autograder tests"
        )
