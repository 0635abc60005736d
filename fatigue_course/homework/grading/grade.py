"""`homework grade`: collect, run what is new, and write the marks and the feedback."""

import warnings
from collections import Counter
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbgrader.api import Gradebook
from nbgrader.utils import determine_grade

from fatigue_helpers.course.homework import records
from fatigue_helpers.course.homework.records import Receipt, Settings

from ..collecting.collect import NOBODY, Notes, print_notes
from ..collecting.rebuild import rebuild
from ..collecting.received import kept, remark_on, work_taken
from ..files import digest, overwrite, renew, set_aside
from ..parts import grade_id, parts_of, role, title
from ..setting.student_notebook import handed_out
from . import marks
from .execution import execute
from .feedback import write_feedback
from .gradebook import open_gradebook
from .verdicts import verdicts

STAMP = "graded_from"  # in a graded notebook's metadata: the digest of what was run


def grade(course: Path, notes: Notes, seconds: float, again: bool) -> bool:
    """Grade what has been collected, and print `notes` with its own. False if a run failed."""
    settings, receipts = records.read_settings(course), records.read_receipts(course)
    if not receipts:
        raise ValueError(f"nothing has been handed in to {course}. Give the download after it")
    notebooks = {
        folder: _notebook_to_grade(course, settings, folder, r) for folder, r in receipts.items()
    }
    due = {
        folder: notebook
        for folder, notebook in notebooks.items()
        if notebook and (again or not _is_graded(course, settings, folder, notebook))
    }
    failed = False
    with open_gradebook(course) as book:
        for done, (folder, notebook) in enumerate(due.items(), start=1):
            print(f"{done}/{len(due)} {folder} ...", end=" ", flush=True)
            try:
                score = _autograde(course, book, folder, receipts[folder], notebook, seconds)
                print(f"{score:g} points" if receipts[folder].file else "no notebook", flush=True)
            except Exception as error:  # whatever it is, it must not stop the rest of the class
                book.db.rollback()
                print("failed", flush=True)
                notes.setdefault(folder, []).append(f"Grading failed: {error!r:.200}")
                failed = True
        everyone = marks.results(course, book)
    _report(course, settings, everyone, notes)
    return not failed


def _report(course: Path, settings: Settings, everyone: list[marks.Result], notes: Notes) -> None:
    """Bring the marks and the feedback up to date, and print where the class stands."""
    renew(course, course / "marks.csv", marks.marks_sheet(everyone))
    if for_lms := marks.lms_sheet(everyone, settings.assignment):
        renew(course, course / "marks-for-lms.csv", for_lms)
    heading = title(nbformat.read(course / records.BLANK, 4).cells) or settings.assignment
    write_feedback(course, settings.assignment, heading, everyone)
    marks.set_aside_stale_pages(course)

    to_look_at = {NOBODY: notes.get(NOBODY, [])}
    for result in everyone:
        stored = result.receipt.notes if result.state != marks.MARKED else []
        folder = result.student.folder
        to_look_at[folder] = [*notes.get(folder, stored), *marks.doubts(result)]
    print_notes(course, to_look_at)
    if late := [result.student.id for result in everyone if result.receipt.late]:
        print(f"Late: {', '.join(late)}")
    if absent := [result.student.id for result in everyone if result.state == marks.ABSENT]:
        print(f"Nothing yet from: {', '.join(absent)}")
    states = Counter(result.state for result in everyone)
    print("; ".join(f"{state}: {count}" for state, count in states.most_common()).capitalize())
    sheets = "marks.csv, marks-for-lms.csv" if for_lms else "marks.csv"
    print(f"Up to date in {course}: {sheets}, feedback.zip")
    if states[marks.NEEDS_MARKING]:
        print(f'Next: homework mark "{course}", and then this command again.')


def _notebook_to_grade(
    course: Path, settings: Settings, folder: str, receipt: Receipt
) -> NotebookNode | None:
    """The student's notebook. For files that cannot be run, an empty one gives the score boxes."""
    path = records.notebook_path(course, "submitted", folder, settings)
    if path.is_file():
        content = path.read_bytes()
    elif receipt.file:
        return None  # the instructor has removed it
    else:
        remark = remark_on(course, kept(course, folder))
        content = nbformat.writes(rebuild(handed_out(course, folder), [], remark)).encode()
    notebook = nbformat.reads(content.decode(), as_version=4)
    notebook.metadata[STAMP] = digest(content)
    return notebook


def _is_graded(course: Path, settings: Settings, folder: str, notebook: NotebookNode) -> bool:
    """Whether autograded/ holds a run of this very notebook."""
    try:
        old = nbformat.read(records.notebook_path(course, "autograded", folder, settings), 4)
    except (OSError, ValueError):
        return False
    return old.metadata.get(STAMP) == notebook.metadata[STAMP]


def _autograde(
    course: Path,
    book: Gradebook,
    folder: str,
    receipt: Receipt,
    notebook: NotebookNode,
    seconds: float,
) -> float:
    """Put the hidden tests back, run the notebook, and enter its automatic points."""
    settings = records.read_settings(course)
    name = settings.assignment
    path = records.notebook_path(course, "autograded", folder, settings)
    for cell in notebook.cells:
        if role(cell) == "test" and receipt.file:
            cell.source = book.find_source_cell(grade_id(cell), name, name).source
    set_aside(course, path.parent)
    path.parent.mkdir(parents=True)
    if receipt.file:
        execute(notebook, path.parent, seconds)

    handed, work = handed_out(course, folder), work_taken(course, folder, receipt)
    verdict_of = verdicts(handed, notebook, work.cells)
    is_other_work = receipt.graded not in ("", work.work)
    book.update_or_create_student(folder)
    with warnings.catch_warnings(action="ignore"):  # SQLAlchemy's, about nbgrader's own code
        submission = book.update_or_create_submission(name, folder)
    cells = {grade_id(cell): cell for cell in notebook.cells}
    for part in parts_of(handed):
        entry, cell = book.find_grade(part.id, name, name, folder), cells[part.id]
        entry.auto_score = determine_grade(cell)[0] if role(cell) else None
        if not receipt.file:
            entry.auto_score = 0
        if entry.manual_score is None:
            is_marked_by_eye = entry.auto_score is None or not receipt.file
            entry.needs_manual_grade = is_marked_by_eye or bool(verdict_of[part.id].doubt)
        elif is_other_work:  # the mark stands, but it was given to another notebook
            entry.needs_manual_grade = True
    for comment in submission.notebooks[0].comments:
        comment.auto_comment = None  # nbgrader's "No response", from an earlier run
    book.db.commit()
    receipt.graded = work.work
    overwrite(records.receipt_path(course, folder), records.as_json(receipt))
    overwrite(path, nbformat.writes(notebook).encode(errors="replace"))
    return submission.score
