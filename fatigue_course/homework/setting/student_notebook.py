"""The notebook that one student gets."""

import copy
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from fatigue_helpers.core.results import as_text
from fatigue_helpers.course.homework import records
from fatigue_helpers.course.homework.records import EVERYONE, Record

from ..parts import tagged
from . import inputs_cell


def with_name(cells: list[NotebookNode], line: str) -> list[NotebookNode]:
    """Put `line` under the title, or at the top if there is none."""
    first = cells[0]
    title, _, rest = first.source.partition("\n")
    rest = rest.lstrip("\n")
    if (
        first.cell_type == "markdown"
        and title.startswith("# ")
        and "nbgrader" not in first.metadata
    ):
        first.source = f"{title}\n\n{line}\n\n{rest}"
        return cells
    return [nbformat.v4.new_markdown_cell(line, id="student"), *cells]


def name_and_id(record: Record) -> str:
    """The line of Markdown that says whose notebook or sheet this is."""
    name = f"Name: {as_text(record.name)} · " if record.name else ""
    return f"{name}Id: {as_text(record.id)}"


def student_notebook(blank: NotebookNode, record: Record) -> NotebookNode:
    """`blank`, which has no solutions or hidden tests, with this student's name and numbers."""
    notebook = copy.deepcopy(blank)
    personal = record.folder != EVERYONE
    for cell in notebook.cells:
        if tagged(cell, "inputs"):
            student_id = record.id if personal else None
            meanings = inputs_cell.meanings(cell.source)
            cell.source = inputs_cell.as_code(record.inputs, meanings, student_id)
    if personal:
        notebook.cells = with_name(notebook.cells, name_and_id(record))
        if notebook.nbformat_minor < 5:  # older notebooks may not have cell ids
            notebook.cells[0].pop("id", None)
    return notebook


def handed_out(course: Path, folder: str) -> NotebookNode:
    """The notebook that a student got, from the records alone. If they got none, the blank."""
    owner = folder if records.read_settings(course).has_roster else EVERYONE
    blank = nbformat.read(course / records.BLANK, as_version=4)
    path = records.record_path(course, owner)
    return student_notebook(blank, records.read_record(path)) if path.is_file() else blank
