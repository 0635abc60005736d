"""Notebooks as PDF: one alone, several as a book, and the course's formula sheet."""

from collections.abc import Sequence
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from fatigue_helpers.core.resources import PARTS

from .cells import Printer, Source
from .markup import escaped, parse, string

FORMULAS = Path(__file__).with_name("formula_sheet.md")


def notebook_pdf(
    notebook: NotebookNode,
    *,
    paper: str = "a4",
    solutions: bool = False,
    code: bool = True,
    path: Path | None = None,
) -> bytes:
    """Typeset a notebook as it is stored, on "a4" or "letter" paper. Nothing is executed.

    `path` is the file it was read from: pictures are looked for beside it, and its code cells must
    have been run. What cannot be printed raises a ValueError that names the cell. A character
    that no font has is printed as its Unicode number, with a FatigueWarning.
    """
    printer = Printer(solutions, code)
    printer.add(Source(notebook, path))
    return printer.document.pdf("handout", paper)


def book_pdf(
    lessons: Sequence[tuple[Path, NotebookNode]],
    *,
    paper: str = "a4",
    solutions: bool = False,
    code: bool = True,
) -> bytes:
    """Typeset notebooks as one book, with contents, the course's parts and working links."""
    printer = Printer(solutions, code, chapters={path.name for path, _ in lessons})
    edition = []
    if solutions:
        edition.append("With solutions")
    if not code:
        edition.append("Reading version, without code")
    printer.document.add("the title page", f"#front-matter[{escaped('. '.join(edition))}]")
    parts_begun = set()
    for path, notebook in lessons:
        number = int(path.name[:2]) if path.name[:2].isdecimal() else -1
        part = next((p for p, numbers in PARTS.items() if number in numbers), None)
        heading = "none" if part is None or part in parts_begun else string(" · ".join(part))
        parts_begun.add(part)
        printer.document.add(path.name, f"#chapter({string(path.name)}, {heading})")
        texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
        if not any(parse(text).h1 for text in texts):  # the contents need a title
            printer.document.add(path.name, f"#heading[{escaped(path.stem)}]")
        printer.add(Source(notebook, path))
    return printer.document.pdf("book", paper)


def formula_sheet_pdf(*, paper: str = "a4") -> bytes:
    """Typeset the course's formulas on three pages."""
    cell = nbformat.v4.new_markdown_cell(FORMULAS.read_text(encoding="utf-8"))
    printer = Printer()
    printer.add(Source(nbformat.v4.new_notebook(cells=[cell]), FORMULAS))
    return printer.document.pdf("formula-sheet", paper)
