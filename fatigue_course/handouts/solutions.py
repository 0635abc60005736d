"""A lesson links to its worked solutions. On paper they follow it, or are left out."""

import copy
import re
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from fatigue_helpers.core.resources import NOTEBOOKS

from .files import read_notebook

#: The line under an exercise that leads to its solution.
LINK = re.compile(r"^\[[^\]\n]*\]\((solutions/\d\d_solutions\.ipynb)[^)\n]*\)[ \t]*$", re.MULTILINE)


def linked_solutions(lesson: NotebookNode, path: Path | None) -> tuple[NotebookNode, Path] | None:
    """The solutions that a lesson links to, as a last section: those beside it, or the course's."""
    prose = "\n".join(cell.source for cell in lesson.cells if cell.cell_type == "markdown")
    link = LINK.search(prose)
    if link is None or re.search(r"^\s*## Solutions *$", prose, re.MULTILINE):
        return None
    places = [folder / link[1] for folder in (path.parent if path else NOTEBOOKS, NOTEBOOKS)]
    found = next((place for place in places if place.is_file()), None)
    if found is None:
        raise ValueError(f"{places[0]} is missing, so the solutions cannot be printed")
    notebook = read_notebook(found)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"^(?=#{2,5} )", "#", cell.source, flags=re.MULTILINE)
    # In place of its title, so that a message still counts the cells as the file does.
    if notebook.cells and notebook.cells[0].source.startswith("# "):
        del notebook.cells[0]
    notebook.cells.insert(0, new_markdown_cell("## Solutions"))
    return notebook, found


def without_link(cell: NotebookNode) -> NotebookNode:
    """A copy of an exercise's statement, less the link that paper cannot follow."""
    if cell.cell_type != "markdown" or not LINK.search(cell.source):
        return cell
    printed = copy.copy(cell)
    printed.source = LINK.sub("", cell.source)
    return printed
