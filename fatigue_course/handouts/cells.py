"""What of a notebook is printed, cell by cell. docs/handouts.md gives the rules."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from nbformat import NotebookNode

from . import pictures
from .markup import Writer, escaped, parse, string
from .solutions import linked_solutions, without_link
from .typeset import Document

RUN_AGAIN = "Run all cells and save the notebook, or tag the cell screen-only"
_NOT_ANSWERED = re.compile(r"Exercise \S+ is not answered yet\.")
_COLOUR_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")


@dataclass(frozen=True)
class Source:
    """A notebook, with the file that it came from if there is one."""

    notebook: NotebookNode
    path: Path | None = None

    def printed_cells(self, solutions: bool) -> Iterator[tuple[str, NotebookNode]]:
        """The cells that go on paper, each with the words that name it in a message."""
        in_solutions = False
        for number, cell in enumerate(self.notebook.cells, start=1):
            tags = set(cell.metadata.get("tags", []))
            # A cell added under the heading is a solution, even if its tag was forgotten.
            is_text = cell.cell_type == "markdown"
            if is_text and re.match(r"\s*## Solutions *$", cell.source, re.MULTILINE):
                in_solutions = True
            hidden = not solutions and (in_solutions or "solution" in tags)
            if cell.source.strip() and not hidden and not tags & {"screen-only", "exercise"}:
                start = cell.source.strip().splitlines()[0][:40]
                file = f"{self.path.name}, " if self.path else ""
                yield f'{file}cell {number} ("{start}")', without_link(cell)


@dataclass(frozen=True)
class Printer:
    """Adds notebooks to a document. Links to the files named in `chapters` stay links."""

    solutions: bool = False
    code: bool = True
    chapters: Collection[str] = ()
    document: Document = field(default_factory=Document)

    def add(self, source: Source) -> None:
        """Add a notebook, and its solutions if they are wanted. An error names the cell."""
        cells = list(source.printed_cells(self.solutions))
        if not cells:
            raise ValueError(f"{source.path or 'the notebook'} has no cell to print")
        for (place, cell), after in zip(cells, [*cells[1:], None], strict=True):
            try:
                introduces = after is not None and self._shows_code(after[1])
                self.document.add(place, self._cell(cell, source, introduces))
            except ValueError as error:
                raise ValueError(f"{place}: {error}") from error
        if self.solutions and (linked := linked_solutions(source.notebook, source.path)):
            self.add(Source(*linked))

    def _shows_code(self, cell: NotebookNode) -> bool:
        is_drawing = "drawing" in cell.metadata.get("tags", [])
        return self.code and cell.cell_type == "code" and not is_drawing

    def _cell(self, cell: NotebookNode, source: Source, introduces: bool) -> str:
        """A cell as Typst. `introduces` says that code follows, and belongs on the same page."""

        def picture(address: str, width: object) -> str:
            folder = source.path.parent if source.path else None
            data = pictures.from_address(address, cell.get("attachments", {}), folder)
            return pictures.store(data, width, self.document.files)

        writer = Writer(picture, self.document.equation, self.chapters)
        if cell.cell_type == "markdown":
            return replace(writer, introduces=introduces).inside(parse(cell.source))
        if cell.cell_type != "code":
            return f"#code({string(cell.source)})"
        tags = cell.metadata.get("tags", [])
        # A notebook made in memory may never have been meant to run; a saved one was.
        if cell.execution_count is None and not cell.outputs and (source.path or "drawing" in tags):
            raise ValueError(f"it has not been run, so its results are missing. {RUN_AGAIN}")
        shown = [self._output(output, writer, tags) for output in cell.outputs]
        if self._shows_code(cell):
            # Code stays with its result, unless that is a figure: the gap would be too large.
            keep = "true" if any(shown) and not shown[0].startswith("#plot") else "false"
            shown.insert(0, f'#code({string(cell.source.strip())}, lang: "python", sticky: {keep})')
        return "\n\n".join([*shown, "#after-cell"] if any(shown) else [])

    def _output(self, output: NotebookNode, writer: Writer, tags: list[str]) -> str:
        """One output of a code cell as Typst, in the richest of its forms that paper can show."""
        if output.output_type == "error":
            problem = f"{output.ename}: {output.evalue}"
            if "raises-exception" not in tags:
                raise ValueError(f"it ended in an error ({problem}). Mend it. {RUN_AGAIN}")
            return _plain(problem)
        if output.output_type == "stream":
            return _plain(output.text)
        data = output.data
        plain = data.get("text/plain", "")
        if _NOT_ANSWERED.fullmatch(plain.strip()):
            return ""
        for kind in pictures.IMAGE_TYPES:
            if kind in data:
                width = output.metadata.get(kind, {}).get("width")
                image = pictures.store(pictures.from_bundle(data, kind), width, self.document.files)
                caption = f"[{escaped(plain)}]" if plain.startswith("Slider figure") else "none"
                return f"#plot([{image}], {caption})"
        for kind in ("text/markdown", "text/latex", "text/html"):
            if kind in data:
                return writer.inside(parse(data[kind], is_html=kind == "text/html"))
        if others := set(data) - {"text/plain"}:
            raise ValueError(
                f"its output ({min(others)}) works only on a screen. Draw it with plots.slider "
                "or as a plain figure, or tag the cell screen-only"
            )
        return _plain(plain)


def _plain(text: str) -> str:
    """Printed text as a terminal leaves it: a carriage return starts its line again."""
    text = re.sub(r"[^\n]*\r(?=[^\r\n])", "", _COLOUR_CODES.sub("", text)).replace("\r", "")
    text = text.rstrip().lstrip("\n")
    return f"#output({string(text)})" if text else ""
