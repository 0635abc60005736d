"""The marks in nbgrader's gradebook, and the spreadsheets that are made of them."""

from dataclasses import dataclass, field
from pathlib import Path

import nbformat
from nbgrader.api import Gradebook, SubmittedNotebook

from fatigue_helpers.course.homework import records
from fatigue_helpers.course.homework.records import Receipt, Student

from ..collecting.received import work_taken
from ..files import set_aside, spreadsheet
from ..parts import Part, grade_id, parts_of
from ..setting.roster import WORKSHEET, column, heading_key, is_canvas
from ..setting.student_notebook import handed_out
from .verdicts import Verdict, verdicts

MARKED, NEEDS_MARKING = "marked", "needs marking"
NOT_GRADED, ABSENT = "not autograded", "nothing handed in"


@dataclass(frozen=True)
class Mark:
    """One student's points for one part. It `waits` until a person has looked at it."""

    part: Part
    score: float
    waits: bool
    by_hand: bool
    verdict: Verdict
    comments: list[str]


@dataclass
class Result:
    student: Student
    receipt: Receipt
    out_of: float
    state: str = ABSENT
    score: float | None = None
    marks: list[Mark] = field(default_factory=list)


def results(course: Path, book: Gradebook) -> list[Result]:
    """Where each student stands, in the roster's order."""
    settings, students = records.read_settings(course), records.read_students(course)
    receipts = records.read_receipts(course)
    assignment = book.find_assignment(settings.assignment)
    graded = {work.student_id: work for work in assignment.submissions}
    waiting = {*receipts, *(path.name for path in course.glob("submitted/[!.]*/"))}
    found = []
    for folder in dict.fromkeys([*students, *sorted({*graded, *waiting})]):
        student = students.get(folder, Student(folder, "", folder))
        result = Result(student, receipts.get(folder, Receipt()), assignment.max_score)
        path = records.notebook_path(course, "autograded", folder, settings)
        # A notebook that nbgrader gave up on is in the gradebook, but has no file.
        if (work := graded.get(folder)) and path.is_file():
            result.marks = _marks(course, result, path, work.notebooks[0])
            result.score = round(max(0.0, work.score - work.late_submission_penalty), 6)
            result.state = NEEDS_MARKING if any(mark.waits for mark in result.marks) else MARKED
        elif folder in waiting:
            result.state = NOT_GRADED
        found.append(result)
    return found


def _marks(course: Path, result: Result, path: Path, work: SubmittedNotebook) -> list[Mark]:
    folder = result.student.folder
    handed, notebook = handed_out(course, folder), nbformat.read(path, as_version=4)
    said = verdicts(handed, notebook, work_taken(course, folder, result.receipt).cells)
    grades = {grade.name: grade for grade in work.grades}
    comments = {c.name: c.manual_comment for c in work.comments}
    marks, start = [], 0
    for part in parts_of(handed):
        grade, verdict = grades[part.id], said[part.id]
        by_hand = grade.manual_score is not None
        unseen = bool(verdict.doubt) and not by_hand  # `nbgrader autograde` notes no doubts
        names = [grade_id(cell) for cell in handed.cells]
        written = [comments[name] for name in names[start : part.index + 1] if comments.get(name)]
        waits = grade.needs_manual_grade or unseen
        marks.append(Mark(part, grade.score, waits, by_hand, verdict, written))
        start = part.index + 1
    return marks


def marks_sheet(everyone: list[Result]) -> bytes:
    """Id, name, score and state; then "late" if anyone was, and the roster's own identifiers."""
    late = ["late"] if any(result.receipt.late for result in everyone) else []
    own = [h for h in _roster_headings(everyone) if heading_key(h) not in WORKSHEET]
    rows = []
    for result in everyone:
        student, score = result.student, "" if result.score is None else result.score
        rows.append([student.id, student.name, score, result.out_of, result.state])
        rows[-1] += ["late" if result.receipt.late else "" for _ in late]
        rows[-1] += [student.columns.get(heading, "") for heading in own]
    return spreadsheet(["id", "name", "score", "out of", "state", *late, *own], rows)


def lms_sheet(everyone: list[Result], assignment: str) -> bytes | None:
    """The roster's own columns and the finished marks, laid out as an LMS imports them."""
    headings = _roster_headings(everyone)
    if not headings:
        return None
    score = column(headings, ["grade", "nota"]) or assignment
    rows = [
        result.student.columns | {score: f"{result.score:g}" if result.state == MARKED else ""}
        for result in everyone
        if result.student.columns
    ]
    if is_canvas(headings):
        rows.insert(0, {headings[0]: "Points Possible", score: f"{everyone[0].out_of:g}"})
    headings = list(dict.fromkeys([*headings, score]))
    return spreadsheet(headings, [[row.get(heading, "") for heading in headings] for row in rows])


def _roster_headings(everyone: list[Result]) -> list[str]:
    """The roster's headings, unless they are only our own two."""
    headings = list(dict.fromkeys(h for result in everyone for h in result.student.columns))
    return headings if set(map(heading_key, headings)) - {"id", "name"} else []


def doubts(result: Result) -> list[str]:
    """Why parts of this work wait for a look, apart from those that are always marked by eye."""
    reasons: dict[str, list[str]] = {}
    for mark in (mark for mark in result.marks if mark.waits):
        if mark.by_hand:
            reason = "Your mark stands, but was given before this notebook was graded."
            reasons.setdefault(reason, []).append(mark.part.label)
        elif mark.verdict.doubt:
            reasons.setdefault(mark.verdict.doubt, []).append(mark.part.label)
    said = [f"{' '.join(labels)} {reason}" for reason, labels in reasons.items()]
    if len(said) > 2:  # the first slip tends to cause the rest
        said[1:] = [f"Also {' '.join(' '.join(rest) for rest in list(reasons.values())[1:])}."]
    return said


def set_aside_stale_pages(course: Path) -> None:
    """`nbgrader generate_feedback` skips a page that exists, however the marks have changed."""
    changed = (course / "gradebook.db").stat().st_mtime
    for page in list(course.glob("feedback/*/*/*.html")):
        if page.exists() and page.stat().st_mtime < changed:
            set_aside(course, page.parent)
