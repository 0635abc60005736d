"""A pytest plugin: two more tests of a notebook, in the kernel that nbval has just run it in.

nbval makes a test of each cell, and compares its text with what is stored. After the last come

- `sliders`, since nbval skips pictures: see `slider_check.py`;
- `run_again`: a student runs any cell again, in any order, and must see what they saw before.
"""

import hashlib
import os
import tempfile
from collections import defaultdict
from collections.abc import Callable, Generator
from functools import partial
from pathlib import Path
from typing import Any

import nbformat
import pytest
from nbformat import NotebookNode
from nbval.plugin import IPyNbCell, IPyNbFile, NbCellError

SLIDER = "@plots.slider"
SLIDER_CHECK = Path(__file__).with_name("slider_check.py")

Check = Callable[[list[IPyNbCell]], None]  # takes a notebook's cells, each of which has run once


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(
    collector: pytest.Collector,
) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
    """Put a notebook's checks after its cells, and mark them all as slow."""
    report = yield
    if isinstance(collector, IPyNbFile) and report.passed and report.result:
        cells = list(report.result)
        for check in checks_for(collector.path):
            name = check.__name__
            report.result.append(
                AfterCells.from_parent(collector, name=name, check=check, cells=cells)
            )
        collector.add_marker(pytest.mark.slow)
        vars(collector)["setup"] = partial(start_kernel, collector.setup)
    return report


def start_kernel(setup: Callable[[], None]) -> None:
    """Start a notebook's kernel, and try once more if it dies before it has run any cell.

    Jupyter picks a kernel's ports before it starts, so another worker may take one in between.
    """
    try:
        setup()
    except RuntimeError:
        setup()


def checks_for(path: Path) -> list[Check]:
    """A notebook's checks, in order. Running a cell again makes new sliders, so that comes last."""
    checks: list[Check] = []
    if SLIDER in path.read_text(encoding="utf-8"):
        checks.append(sliders)
    if is_steady(path):
        checks.append(run_again)
    return checks


def is_steady(path: Path) -> bool:
    """Whether it is a lesson or its solutions. Practice draws a new problem each time."""
    return path.parent.name != "homework" and path.stem != "practice"


def sliders(cells: list[IPyNbCell]) -> None:
    """Every slider in the source must be alive, and draw well over its whole range."""
    expected = sum(cell.cell.source.count(SLIDER) for cell in cells)
    module = f"__import__('runpy').run_path({str(SLIDER_CHECK)!r})"  # sets no name in the notebook
    run(cells[0].parent, f"{module}['examine_all']({expected})")


def run_again(cells: list[IPyNbCell]) -> None:
    """Run the cells backwards, then every second one: text and pictures must not change."""
    problems = []
    for cell in [*reversed(cells), *cells[1::2]]:
        source = cell.cell.source
        before, after = results(cell.test_outputs), results(run(cell.parent, source))
        if after != before:
            problems.append(f"{cell.name} changes:\n{source}\nbefore: {before}\nafter:  {after}")
    if problems:
        pytest.fail("\n\n".join(problems))


def results(outputs: list[NotebookNode]) -> list[dict[str, Any]]:
    """A cell's text and a digest of each picture, without the widgets, whose ids always differ."""
    bundles = [output.get("data") or {"text": output.get("text")} for output in outputs]
    return [
        {
            kind: hashlib.sha256(value.encode()).hexdigest() if "image" in kind else value
            for kind, value in bundle.items()
            if "widget-view" not in kind
        }
        for bundle in bundles
    ]


def run(notebook: IPyNbFile, source: str) -> list[NotebookNode]:
    """Run code in the notebook's kernel, and return its outputs. An error fails the test."""
    cell = nbformat.v4.new_code_cell(source)
    extra = IPyNbCell.from_parent(
        notebook, name="extra", cell_num=0, cell=cell, options=defaultdict(bool)
    )
    try:
        extra.runtest()
    except NbCellError as error:
        raise pytest.fail.Exception(f"{error}:\n{source}\n{error.inner_traceback}") from None
    return extra.test_outputs


class AfterCells(pytest.Item):
    """One check of a notebook whose cells have run.

    It runs in an empty folder, so a cell can neither lean on a file that lies beside the notebook
    in the repository, nor write one unnoticed.
    """

    def __init__(self, *, check: Check, cells: list[IPyNbCell], **node: Any) -> None:
        super().__init__(**node)
        self.check, self.cells = check, cells

    def runtest(self) -> None:
        for cell in self.cells:
            if cell.test_outputs is None:  # this test was selected without the cells
                cell.test_outputs = run(self.parent, cell.cell.source)
        with tempfile.TemporaryDirectory() as folder:
            self._move_kernel_to(folder)
            try:
                self.check(self.cells)
            finally:
                self._move_kernel_to(str(self.path.parent))  # Windows cannot delete a folder in use
            if written := os.listdir(folder):
                pytest.fail(f"The notebook writes files: {', '.join(written)}")

    def _move_kernel_to(self, folder: str) -> None:
        run(self.parent, f"__import__('os').chdir({folder!r})")

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        """Show what is wrong with the notebook, without pytest's own traceback."""
        if isinstance(excinfo.value, pytest.fail.Exception):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, f"{self.path.name}::{self.name}"
