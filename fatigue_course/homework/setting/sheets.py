"""Homework on paper: the students' sheets, with room for working, and the key."""

import copy
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_raw_cell

from fatigue_helpers.core.results import as_text, rounded
from fatigue_helpers.course.exercises import written_unit
from fatigue_helpers.course.homework.answers import Answer
from fatigue_helpers.course.homework.records import EVERYONE, Record

from ...handouts.cells import Printer, Source
from ...handouts.markup import string
from ..parts import Part, grade_id, parts_of, role, tagged, title
from .inputs_cell import MOST_DIGITS
from .student_notebook import name_and_id, with_name
from .symbols import on_paper, symbol
from .template import Template

LINE = r"\_" * 24
Piece = NotebookNode | str  # a cell, or a line of Typst that calls style.typ


def sheets_pdf(
    blank: NotebookNode, template: Template, students: Sequence[Record], paper: str
) -> bytes:
    """Each student's sheet. Printed on both sides, each starts on a leaf of its own."""
    pieces: list[Piece] = []
    for record in students:
        label = "" if record.folder == EVERYONE else f"{record.name} · {record.id}".strip(" ·")
        pieces += [f"#sheet({string(label)})", *_sheet(blank, template, record)]
    return _pdf(pieces, "sheets", paper)


def key_pdf(
    blank: NotebookNode,
    template: Template,
    answers: Mapping[str, list[Answer]],
    students: Sequence[Record],
    paper: str,
) -> bytes:
    """The points and tolerances, each student's answers, and the model arguments."""
    by_name = {answer.name: answer for part in answers.values() for answer in part}
    parts = parts_of(blank)
    opening = [
        f"# Key: {title(blank.cells) or template.assignment}",
        "A part earns its points when all of its answers are within the tolerance.",
        _points_table(parts, by_name),
    ]
    first = new_markdown_cell("\n\n".join(opening))
    arguments = _model_arguments(parts, template)
    last = _answers_table(parts, students)
    try:
        return _pdf([first, *arguments, *last], "handout", paper)
    except ValueError:  # a model answer that cannot be typeset is printed as it was typed
        as_typed = [new_raw_cell(cell.source) for cell in arguments]
        return _pdf([first, *as_typed, *last], "handout", paper)


def _points_table(parts: list[Part], answers: Mapping[str, Answer]) -> str:
    """A row for each answer, with its unit and tolerance. A part's first row has its points."""
    rows = []
    for part in parts:
        title_and_points = [part.title, f"{part.points:g}"]
        for name in part.names:
            unit = as_text(written_unit(answers[name].unit))
            rows.append([*title_and_points, on_paper(name), unit, _tolerance(answers[name])])
            title_and_points = ["", ""]
        if not part.names:
            rows.append([*title_and_points, "" if part.is_test else "marked by eye", "", ""])
    rows.append(["**Total**", f"**{sum(part.points for part in parts):g}**", "", "", ""])
    return _table(["Part", "Points", "Answer", "Unit", "Tolerance"], "lrlll", rows)


def _model_arguments(parts: list[Part], template: Template) -> list[NotebookNode]:
    """The model answer to each part that is answered in words, under that part's title."""
    cells = []
    for part in parts:
        model = next(cell for cell in template.cells if grade_id(cell) == part.id)
        if role(model) == "manual" and model.cell_type == "markdown":
            words = re.sub(r".*(BEGIN|END) SOLUTION.*", "", model.source)
            cell = new_markdown_cell(f"## {part.title}\n\n{words}")
            cell.attachments = model.get("attachments", {})
            cells.append(cell)
    return cells


def _answers_table(parts: list[Part], students: Sequence[Record]) -> list[Piece]:
    """A row for each student and a column for each answer. A wide table turns the page."""
    headings = {name: f"{part.label}<br>{on_paper(name)}" for part in parts for name in part.names}
    if not headings:
        return []
    rows = []
    for record in students:
        values = [_printed(record.answers.get(name), 4) for name in headings]
        rows.append([as_text(f"{record.id} {record.name}"), *values])
    table = _table(["Student", *headings.values()], "l" + "r" * len(headings), rows)
    cell = new_markdown_cell(f"## Answers\n\n{table}")
    return ["#set page(flipped: true)", cell] if len(headings) > 5 else [cell]


def _tolerance(answer: Answer) -> str:
    """How near an answer must be, such as "±2 % or ±5 MPa"."""
    if isinstance(answer.value, str):
        return "the word"
    margin = f" or ±{answer.margin:g} {written_unit(answer.unit)}" if answer.margin else ""
    return as_text(f"±{100 * answer.tolerance:g} %{margin}")


def _pdf(pieces: list[Piece], layout: str, paper: str) -> bytes:
    """Typeset cells and lines of Typst, in one of style.typ's layouts."""
    printer = Printer()
    for is_typst, run in groupby(pieces, lambda piece: isinstance(piece, str)):
        if is_typst:
            printer.document.add("the sheet", "\n".join(map(str, run)))
        else:
            printer.add(Source(nbformat.from_dict({"cells": list(run), "metadata": {}})))
    return printer.document.pdf(layout, paper)


def _sheet(blank: NotebookNode, template: Template, record: Record) -> list[Piece]:
    """The prose and sketches, the inputs as tables, and room to work above each answer's line."""
    sketches, parts = template.sketches(), parts_of(blank)
    names = {name: on_paper(name, template.meanings.get(name, "")) for name in record.inputs}
    names |= {name: on_paper(name) for name in record.answers}
    pieces: list[Piece] = []
    for index, cell in enumerate(copy.deepcopy(blank.cells)):
        points = next((part.points for part in parts if part.index >= index), 1)
        if tagged(cell, "inputs"):
            pieces.append(new_markdown_cell(_inputs_tables(record.inputs, template.meanings)))
        elif role(cell) == "answer":
            asked = cell.metadata.get("answers", [])
            lines = [f"{on_paper(name)} = {LINE} {as_text(unit)}" for name, unit in asked]
            pieces.append(f"#working({min(2 + points, 8)}cm)")
            if lines:
                pieces.append(new_markdown_cell("<br><br>".join(lines)))
        elif role(cell) == "manual":
            is_plot = cell.cell_type == "code"
            pieces.append("#squared(9cm)" if is_plot else f"#ruled({min(4 + 2 * int(points), 20)})")
        elif tagged(cell, "screen-only") or not cell.source.strip():
            continue
        elif cell.cell_type == "markdown" and not role(cell):
            cell.source = re.sub(r"`(\w+)`", lambda code: names.get(code[1], code[0]), cell.source)
            next_cell = blank.cells[(index + 1) % len(blank.cells)]
            is_question = pieces and role(next_cell)  # it is kept on one page with its room
            pieces += ["#question[", cell, "]"] if is_question else [cell]
        elif cell.cell_type == "code" and cell.source in sketches:
            cell.outputs = sketches[cell.source]
            pieces.append(cell)
    line = f"Name: {LINE * 2}" if record.folder == EVERYONE else name_and_id(record)
    if isinstance(pieces[0], str):
        return [new_markdown_cell(line), *pieces]
    return [*with_name([pieces[0]], line), *pieces[1:]]


def _inputs_tables(values: Mapping[str, Any], meanings: Mapping[str, str]) -> str:
    """A student's inputs as tables. Single values share one, and so do lists of one length."""
    single = []
    lists: dict[int, list[tuple[str, list[str]]]] = {}  # by length: each heading, with its values
    for name, value in values.items():
        unit = re.search(r" *\(([^()]*)\)$", meanings[name])
        words = meanings[name][: unit.start()] if unit else meanings[name]
        tex = symbol(name, words)
        if tex:  # the comment may end in the symbol, as best it can be typed
            words = re.sub(r" \S{1,3}[′']$", "", words)
        words = as_text(words) or ("" if tex else on_paper(name))
        sign = f"${tex}$" if tex else ""
        units = as_text(unit[1]) if unit else ""
        if isinstance(value, list):
            heading = f"{words} {sign}" + (f" ({units})" if units else "")
            lists.setdefault(len(value), []).append((heading, list(map(_printed, value))))
        else:
            single.append([words, sign, _printed(value), units])
    tables = [_table(["Quantity", "Symbol", "Value", "Unit"], "llrl", single)] if single else []
    for group in lists.values():
        rows = zip(*(cells for _, cells in group), strict=True)
        tables.append(_table([heading for heading, _ in group], "r" * len(group), rows))
    return "\n\n".join(tables)


def _printed(value: Any, digits: int = MOST_DIGITS) -> str:
    """A value as Markdown, rounded, with any power of ten written out."""
    if type(value) is int and abs(value) >= 10_000:
        return f"{value:,}".replace("-", "−")
    text = as_text(rounded(value, digits))
    return re.sub(r"e(-?\d+)$", r" × $10^{\1}$", text) if isinstance(value, float) else text


def _table(header: Sequence[str], sides: str, rows: Iterable[Sequence[str]]) -> str:
    """A table whose cells are Markdown already. `sides` has an l or an r for each column."""
    rule = [":--" if side == "l" else "--:" for side in sides]
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, rule, *rows])
