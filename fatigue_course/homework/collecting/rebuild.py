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
_PLOTTING_CALL = re.compile(r"\b(plt|plots)\.|\.(plot|loglog|semilog[xy]|scatter)\(")


def is_the_homework(handed: NotebookNode, cells: Cells) -> bool:
    """Whether these cells are this homework, and not a lesson or another homework."""
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    asked = {name for part in parts_of(handed) for name in part.names}
    checked = set(re.findall(r"homework\.answered\(\s*(\w+)=", code))
    if asked and len(checked & asked) < len(checked) / 2:
        return False  # most of its tests are another homework's
    if title(handed.cells) and title(handed.cells) == title(cells):
        return True
    texts = {_text(cell) for cell in cells}
    unchanged = [cell for cell in handed.cells if _text(cell) in texts]
    if len(unchanged) >= len(handed.cells) / 2:
        return True
    # A notebook of the student's own making counts, if it sets at least half of the answers.
    given = {name for cell in cells if cell.cell_type == "code" for name in assigned(cell.source)}
    gives_answers = bool(asked) and len(given & asked) >= len(asked) / 2
    is_lesson = re.search(r"\b(check\([\"']\d+\.\d|beside_lecture\()", code)
    return gives_answers and not is_lesson and checked <= asked


def match_cells(handed: NotebookNode, cells: Cells) -> list[int | None]:
    """For each of the student's cells, the index of the handed-out cell that it is, if any."""
    found: list[int | None] = [None] * len(cells)
    # What a cell can be recognised by, the surest first: its id, nbgrader's id, its whole text and
    # its first line.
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
            for position in range(_position_after(found, index), len(cells)):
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
    for cell, index in zip(cells, match_cells(handed, cells), strict=True):
        if index is not None:
            part = next((p for p in parts if p.index >= index), parts[-1])
            if _is_locked(handed.cells[index]) or _text(cell) == _text(handed.cells[index]):
                continue
        if _text(cell):
            written[part.id].append(cell)
    return written


def has_loose_text(handed: NotebookNode, cells: Cells) -> bool:
    """Whether there is text in a cell of the student's own, where any answer might be."""
    pairs = zip(cells, match_cells(handed, cells), strict=True)
    return any(index is None and c.cell_type != "code" and _text(c) for c, index in pairs)


def rebuild(handed: NotebookNode, cells: Cells, remark: str = "") -> NotebookNode:
    """The notebook to grade. `remark` is put at its top, for whoever marks it."""
    notebook = copy.deepcopy(handed)
    notebook.cells = _merge_cells(handed, cells)
    notebook.nbformat_minor = 5  # the first version in which cells have ids
    if remark:
        notebook.cells.insert(0, _new_cell("markdown", remark))
    _give_ids(notebook.cells)

    written = written_in(handed, notebook.cells)
    code = [cell for part in written.values() for cell in part if cell.cell_type == "code"]
    has_own_text = has_loose_text(handed, notebook.cells)
    for part in parts_of(handed):
        cell = next(cell for cell in notebook.cells if grade_id(cell) == part.id)
        if part.is_test:
            _move_test_below_answers(notebook.cells, cell, part, code)
        elif role(cell) == "manual" and _text(cell) == _text(handed.cells[part.index]):
            # nbgrader gives 0 to an unchanged cell, and shows it to nobody.
            is_code = cell.cell_type == "code"
            is_drawn = is_code and any(_PLOTTING_CALL.search(other.source) for other in code)
            if written[part.id] or has_own_text or is_drawn:
                cell.source += f"\n# {ELSEWHERE}" if is_code else f"\n\n*{ELSEWHERE}*"
    _comment_out_blanks(notebook.cells, code)
    if any(re.search(r"(?<![\w.])(exit|quit)\b", cell.source) for cell in code):
        notebook.cells.insert(0, _new_cell("code", NO_EXIT))
        _give_ids(notebook.cells)
    return notebook


def _merge_cells(handed: NotebookNode, cells: Cells) -> Cells:
    """The student's cells in their order, with every handed-out cell that they lack put back."""
    handed_texts = {_text(cell) for cell in handed.cells}
    merged: list[tuple[int | None, NotebookNode]] = []  # each with its index in `handed`, if any
    for cell, index in zip(cells, match_cells(handed, cells), strict=True):
        if index is not None:
            merged += _restored(handed.cells[index], index, cell)
        elif _text(cell) not in handed_texts:  # or it is an untouched duplicate
            merged.append((None, _new_cell(cell.cell_type, cell.source, cell)))
    for index, cell in enumerate(handed.cells):
        found = [handed_index for handed_index, _ in merged]
        if index not in found:
            position = _position_after(found, index)
            # A test goes below the student's own cells there, which may hold its answer.
            while role(cell) == "test" and position < len(found) and found[position] is None:
                position += 1
            merged.insert(position, (index, copy.deepcopy(cell)))
    return [cell for _, cell in merged]


def _comment_out_blanks(cells: Cells, students_code: Cells) -> None:
    """Turn `name = ...` into a comment where it would wipe out an answer given on another line."""
    answered = {name for cell in students_code for name in assigned(cell.source)}

    def commented(blank: re.Match[str]) -> str:
        return f"# {blank[0]}" if blank[1] in answered else blank[0]

    for cell in cells:
        is_students = role(cell) == "answer" or any(cell is other for other in students_code)
        if cell.cell_type == "code" and is_students:
            cell.source = BLANK_LINE.sub(commented, cell.source)


def _text(cell: NotebookNode) -> str:
    """A cell's text with single spaces, so that a change of spacing is no change."""
    return " ".join(cell.source.split())


def _is_locked(cell: NotebookNode) -> bool:
    """Whether the student was not meant to edit a handed-out cell."""
    return role(cell) == "test" or bool(cell.metadata.get("nbgrader", {}).get("locked"))


def _position_after(found: list[int | None], index: int) -> int:
    """The position that follows the nearest handed-out cell before `index`."""
    earlier = [place for place in found if place is not None and place < index]
    return found.index(max(earlier)) + 1 if earlier else 0


def _new_cell(kind: str, source: str, like: NotebookNode | None = None) -> NotebookNode:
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
                    (None, _new_cell("markdown", cell.source, cell)),
                ]
            restored.attachments = cell.attachments
        return [(index, restored)]
    typed = _new_cell(cell.cell_type, cell.source, cell)
    if role(original) == "test":  # what was typed may be the answer, so it runs before the test
        return [(None, typed), (index, restored)]
    return [(index, restored), (None, typed)]


def _move_test_below_answers(cells: Cells, test: NotebookNode, part: Part, code: Cells) -> None:
    """Move a test below the first cell that gives each of its answers."""
    position = {id(cell): index for index, cell in enumerate(cells)}
    firsts = [next((c for c in code if name in assigned(c.source)), test) for name in part.names]
    last = max(position[id(cell)] for cell in [test, *firsts])
    cells.insert(last, cells.pop(position[id(test)]))


def _give_ids(cells: Cells) -> None:
    """Give new cells ids that are the same in every run."""
    taken = {cell.get("id") for cell in cells}
    free = (name for n in range(2 * len(cells)) if (name := f"added-{n}") not in taken)
    for cell in cells:
        if "id" not in cell:
            cell.id = next(free)
