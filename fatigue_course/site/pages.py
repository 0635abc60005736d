"""A lesson as a web page: its notebook, rewritten for myst-nb. docs/site.md gives the rules."""

import base64
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook, new_output

from fatigue_helpers.core.resources import solutions_of

from ..handouts.solutions import without_link
from .answers import answer_box
from .assets import picture
from .prose import Pages, for_the_web
from .sliders import live_sliders, slider_html

_SOLUTION = re.compile(r"## Solution (\d+\.\d+)\s*")
_CHECK = re.compile(r"""^check\(\s*["'](\d+\.\d+)(\w*)["']""", re.MULTILINE)


def write_lesson(lesson: Path, pages: Pages, source: Path) -> None:
    """Write a lesson's page into Sphinx's `source` folder, with its pictures and frames."""
    notebook = nbformat.read(lesson, as_version=4)
    assets = source / "extra" / "assets"
    for cell, live in live_sliders(notebook):
        name = f"slider-{lesson.name[:2]}-{cell.id}"
        cell.outputs = [_html(slider_html(live, name, _alt(cell, lesson), assets))]
    solutions = _solutions(solutions_of(lesson), pages, assets)
    cells = []
    for cell in _for_page(notebook, lesson, pages, assets):
        if "exercise" not in cell.metadata.get("tags", []):
            cells.append(cell)
            continue
        checks = _CHECK.findall(cell.source)
        cells += [new_markdown_cell(answer_box(number + part)) for number, part in checks]
        for number in dict.fromkeys(number for number, _ in checks):
            if worked := solutions.get(number):
                fold = f'<details class="solution"><summary>Worked solution {number}</summary>'
                cells += [new_markdown_cell(fold), *worked, new_markdown_cell("</details>")]
    for number, cell in enumerate(cells):
        cell.id = str(number)  # a lesson and its solutions may share one
    nbformat.write(new_notebook(cells=cells, metadata=notebook.metadata), source / lesson.name)


def _solutions(path: Path, pages: Pages, assets: Path) -> dict[str, list[NotebookNode]]:
    """The cells of each worked solution, by the number of its exercise."""
    found: dict[str, list[NotebookNode]] = {}
    cells: list[NotebookNode] = []
    if path.exists():
        for cell in _for_page(nbformat.read(path, as_version=4), path, pages, assets):
            if heading := _SOLUTION.match(cell.source):
                cell.source = cell.source[heading.end() :]
                cells = found[heading[1]] = []
            cells.append(cell)
    return found


def _for_page(
    notebook: NotebookNode, path: Path, pages: Pages, assets: Path
) -> Iterator[NotebookNode]:
    """A notebook's cells as the site shows them, with their pictures stored in `assets`."""
    for cell in notebook.cells:
        tags = cell.metadata.get("tags", [])
        if "screen-only" in tags:
            continue
        if "drawing" in tags:
            tags.append("hide-input")
        if cell.cell_type == "markdown":
            cell.source = for_the_web(without_link(cell).source, path, pages)
        for index, output in enumerate(cell.get("outputs", [])):
            if png := output.get("data", {}).get("image/png"):
                name = f"{path.stem}-{cell.id}-{index}"
                width = output.metadata.get("image/png", {}).get("width")
                image = picture(base64.b64decode(png), name, _alt(cell, path), width, assets)
                view = f'<div class="view"><div>{image}</div></div>'
                cell.outputs[index] = _html(f'<figure class="plot">{view}</figure>')
        yield cell


def _alt(cell: NotebookNode, path: Path) -> str:
    """The alt text of a cell's figure. Without one, say so, and use the cell's first line."""
    first_line = cell.source.partition("\n")[0]
    if not cell.metadata.get("alt"):
        print(f'{path.name}: add "alt" to the metadata of the cell {first_line!r}', file=sys.stderr)
    return cell.metadata.get("alt") or first_line.lstrip("# ")


def _html(text: str) -> NotebookNode:
    return new_output("display_data", {"text/html": text})
