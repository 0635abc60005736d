"""Rebuilding a student's notebook against the one that was handed out, so that it can be graded.

The student's cells keep their order and their words. Every cell that nbgrader knows is there
once, with the metadata that it was handed out with.
"""

import copy
import re
from collections.abc import Callable

import nbformat
from nbformat import NotebookNode

from ..parts import BLANK_LINE, Part, assigned, grade_id, parts_of, role, title

Cells = list[NotebookNode]
NO_EXIT = "# Added for grading, which these two would end.\nexit = quit = lambda *_: None"
ELSEWHERE = "Left as it was handed out. The answer may be in another cell or file."
_DRAWS = re.compile(r"\b(plt|plots)\.|\.(plot|loglog|semilog[xy]|scatter)\(")


def is_the_homework(handed: NotebookNode, cells: Cells) -> bool:
    """Whether these cells are this homework, and not a lesson or another homework."""
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    names = {name for part in parts_of(handed) for name in part.names}
    checked = set(re.findall(r"homework\.answered\(\s*(\w+)=", code))
    if 2 * len(checked & names) < len(checked) and names:
        return False
    if title(handed.cells) and title(handed.cells) == title(cells):
        return True
    texts = {_text(cell) for cell in cells}
    if 2 * sum(_text(cell) in texts for cell in handed.cells) >= len(handed.cells):
        return True
    given = {name for cell in cells if cell.cell_type == "code" for name in assigned(cell.source)}
    is_lesson = re.search(r"\b(check\([\"']\d+\.\d|beside_lecture\()", code)
    return 2 * len(given & names) >= len(names) > 0 and not is_lesson and checked <= names


def places(handed: NotebookNode, cells: Cells) -> list[int | None]:
    """For each of the student's cells, the index of the handed-out cell that it is, if any."""
    found: list[int | None] = [None] * len(cells)
    clues: list[Callable[[NotebookNode], object]] = [
        lambda cell: cell.get("id"),
        lambda cell: str(grade_id(cell)),
        _text,
        lambda cell: cell.source.strip().partition("\n")[0].strip(),
    ]
    for clue in clues:
        known = [clue(cell) for cell in handed.cells]
        for position, value in enumerate(map(clue, cells)):
            is_clear = value and known.count(value) == 1
            if found[position] is None and is_clear and known.index(value) not in found:
                found[position] = known.index(value)
    # An answer that has lost every clue is the first cell of its kind under its question.
    for index, cell in enumerate(handed.cells):
        if role(cell) in ("answer", "manual") and index not in found:
            for position in range(_after(found, index), len(cells)):
                if found[position] is not None:
                    break
                if cells[position].cell_type == cell.cell_type and _text(cells[position]):
                    found[position] = index
                    break
    return found


def written_in(handed: NotebookNode, cells: Cells) -> dict[str, Cells]:
    """The cells that the student wrote or changed, by the id of the part in which they stand."""
    parts = parts_of(handed)
    written: dict[str, Cells] = {part.id: [] for part in parts}
    part = parts[0]
    for cell, index in zip(cells, places(handed, cells), strict=True):
        if index is not None:
            part = next((p for p in parts if p.index >= index), parts[-1])
            if _is_locked(handed.cells[index]) or _text(cell) == _text(handed.cells[index]):
                continue
        if _text(cell):
            written[part.id].append(cell)
    return written


def has_loose_text(handed: NotebookNode, cells: Cells) -> bool:
    """Whether there is text in a cell of the student's own, where any answer might be."""
    pairs = zip(cells, places(handed, cells), strict=True)
    return any(index is None and c.cell_type != "code" and _text(c) for c, index in pairs)


def rebuild(handed: NotebookNode, cells: Cells, remark: str = "") -> NotebookNode:
    """The notebook to grade. `remark` is put at its top, for whoever marks it."""
    texts = {_text(cell) for cell in handed.cells}
    built: list[tuple[int | None, NotebookNode]] = []
    for cell, index in zip(cells, places(handed, cells), strict=True):
        if index is not None:
            built += _restored(handed.cells[index], index, cell)
        elif _text(cell) not in texts:  # or it is an untouched duplicate
            built.append((None, _own(cell.cell_type, cell.source, cell)))
    for index, cell in enumerate(handed.cells):
        found = [place for place, _ in built]
        if index not in found:
            position = _after(found, index)
            while role(cell) == "test" and position < len(found) and found[position] is None:
                position += 1
            built.insert(position, (index, copy.deepcopy(cell)))
    notebook = copy.deepcopy(handed)
    notebook.cells, notebook.nbformat_minor = [cell for _, cell in built], 5
    if remark:
        notebook.cells.insert(0, _own("markdown", remark))
    _name_cells(notebook.cells)
    written = written_in(handed, notebook.cells)
    code = [cell for part in written.values() for cell in part if cell.cell_type == "code"]
    is_loose = has_loose_text(handed, notebook.cells)
    for part in parts_of(handed):
        cell = next(cell for cell in notebook.cells if grade_id(cell) == part.id)
        if part.is_test:
            _follow_answers(notebook.cells, cell, part, code)
        elif role(cell) == "manual" and _text(cell) == _text(handed.cells[part.index]):
            # nbgrader gives 0 to an unchanged cell, and shows it to nobody.
            is_code = cell.cell_type == "code"
            is_drawn = is_code and any(_DRAWS.search(other.source) for other in code)
            if written[part.id] or is_loose or is_drawn:
                cell.source += f"\n# {ELSEWHERE}" if is_code else f"\n\n*{ELSEWHERE}*"
    given = {name for cell in code for name in assigned(cell.source)}
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        if role(cell) == "answer" or any(cell is other for other in code):
            # An empty `name = ...` would wipe out an answer that was written above it.
            cell.source = BLANK_LINE.sub(lambda m: "# " * (m[1] in given) + m[0], cell.source)
    if any(re.search(r"(?<![\w.])(exit|quit)\b", cell.source) for cell in code):
        notebook.cells.insert(0, _own("code", NO_EXIT))
        _name_cells(notebook.cells)
    return notebook


def _text(cell: NotebookNode) -> str:
    return " ".join(cell.source.split())


def _is_locked(cell: NotebookNode) -> bool:
    return role(cell) == "test" or bool(cell.metadata.get("nbgrader", {}).get("locked"))


def _after(found: list[int | None], index: int) -> int:
    """The position that follows the nearest handed-out cell before `index`."""
    earlier = [place for place in found if place is not None and place < index]
    return found.index(max(earlier)) + 1 if earlier else 0


def _own(kind: str, source: str, like: NotebookNode | None = None) -> NotebookNode:
    """A cell that nbgrader does not know, with the pictures pasted into `like`."""
    cell = getattr(nbformat.v4, f"new_{kind}_cell")(source)
    del cell["id"]
    if like is not None and "attachments" in like:
        cell.attachments = like.attachments
    return cell


def _restored(
    original: NotebookNode, index: int, cell: NotebookNode
) -> list[tuple[int | None, NotebookNode]]:
    """A handed-out cell. What was typed into a question or a locked cell moves to a new one."""
    restored = copy.deepcopy(original)
    if _text(cell) == _text(original) or not _text(cell):
        return [(index, restored)]
    if role(original) in ("answer", "manual") or (
        original.cell_type == "code" and not _is_locked(original)
    ):
        restored.source = cell.source
        if "attachments" in cell:
            if restored.cell_type == "code":  # a picture in place of a plot
                return [
                    (index, copy.deepcopy(original)),
                    (None, _own("markdown", cell.source, cell)),
                ]
            restored.attachments = cell.attachments
        return [(index, restored)]
    pair = [(index, restored), (None, _own(cell.cell_type, cell.source, cell))]
    return pair[::-1] if role(original) == "test" else pair


def _follow_answers(cells: Cells, test: NotebookNode, part: Part, code: Cells) -> None:
    """Move a test below the first cell that gives each of its answers."""
    position = {id(cell): index for index, cell in enumerate(cells)}
    firsts = [next((c for c in code if name in assigned(c.source)), test) for name in part.names]
    last = max(position[id(cell)] for cell in [test, *firsts])
    cells.insert(last, cells.pop(position[id(test)]))


def _name_cells(cells: Cells) -> None:
    """Give new cells ids that are the same in every run."""
    taken = {cell.get("id") for cell in cells}
    free = (name for n in range(2 * len(cells)) if (name := f"added-{n}") not in taken)
    for cell in cells:
        if "id" not in cell:
            cell.id = next(free)
