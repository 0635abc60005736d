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
    """Where one student stands: their state, and their points if their work has been run."""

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
    handed_in = {*receipts, *(path.name for path in course.glob("submitted/[!.]*/"))}
    found = []
    for folder in dict.fromkeys([*students, *sorted({*graded, *handed_in})]):
        student = students.get(folder, Student(id=folder, name="", folder=folder))
        result = Result(student, receipts.get(folder, Receipt()), assignment.max_score)
        path = records.notebook_path(course, "autograded", folder, settings)
        # A notebook that nbgrader gave up on is in the gradebook, but has no file.
        if (work := graded.get(folder)) and path.is_file():
            result.marks = _marks(course, result, path, work.notebooks[0])
            result.score = round(max(0.0, work.score - work.late_submission_penalty), 6)
            result.state = NEEDS_MARKING if any(mark.waits for mark in result.marks) else MARKED
        elif folder in handed_in:
            result.state = NOT_GRADED
        found.append(result)
    return found


def _marks(course: Path, result: Result, path: Path, work: SubmittedNotebook) -> list[Mark]:
    """One student's mark for each part, with the comments typed anywhere in that part."""
    folder = result.student.folder
    handed, notebook = handed_out(course, folder), nbformat.read(path, as_version=4)
    verdict_of = verdicts(handed, notebook, work_taken(course, folder, result.receipt).cells)
    grades = {grade.name: grade for grade in work.grades}
    comments = {c.name: c.manual_comment for c in work.comments}
    cell_ids = [grade_id(cell) for cell in handed.cells]
    marks = []
    start = 0  # the index of the part's first cell
    for part in parts_of(handed):
        grade, verdict = grades[part.id], verdict_of[part.id]
        by_hand = grade.manual_score is not None
        has_open_doubt = bool(verdict.doubt) and not by_hand  # `nbgrader autograde` notes none
        in_part = cell_ids[start : part.index + 1]
        mark = Mark(
            part=part,
            score=grade.score,
            waits=grade.needs_manual_grade or has_open_doubt,
            by_hand=by_hand,
            verdict=verdict,
            comments=[comments[name] for name in in_part if comments.get(name)],
        )
        marks.append(mark)
        start = part.index + 1
    return marks


def marks_sheet(everyone: list[Result]) -> bytes:
    """Id, name, score and state; then "late" if anyone was, and the roster's own identifiers."""
    anyone_late = any(result.receipt.late for result in everyone)
    identifiers = [h for h in _roster_headings(everyone) if heading_key(h) not in WORKSHEET]
    header = ["id", "name", "score", "out of", "state"]
    if anyone_late:
        header.append("late")
    rows = []
    for result in everyone:
        student = result.student
        score = "" if result.score is None else result.score
        row = [student.id, student.name, score, result.out_of, result.state]
        if anyone_late:
            row.append("late" if result.receipt.late else "")
        rows.append(row + [student.columns.get(heading, "") for heading in identifiers])
    return spreadsheet(header + identifiers, rows)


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
    sentences = [f"{' '.join(labels)} {reason}" for reason, labels in reasons.items()]
    if len(sentences) > 2:  # the first slip tends to cause the rest, so those are only listed
        others = [label for labels in list(reasons.values())[1:] for label in labels]
        return [sentences[0], f"Also {' '.join(others)}."]
    return sentences


def set_aside_stale_pages(course: Path) -> None:
    """`nbgrader generate_feedback` skips a page that exists, however the marks have changed."""
    changed = (course / "gradebook.db").stat().st_mtime
    for page in list(course.glob("feedback/*/*/*.html")):
        if page.exists() and page.stat().st_mtime < changed:
            set_aside(course, page.parent)
