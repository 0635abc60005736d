"""What was handed out and in, kept in DIR/records. Grading reads these and never a template.

Every later version of the package must go on reading format 1. A folder may lack records/roster
and records/received.
"""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

FORMAT = 1
EVERYONE = "everyone"  # the one record of a homework that has no roster
TEMPLATE, BLANK = Path("records", "template.ipynb"), Path("records", "blank.ipynb")


@dataclass(frozen=True)
class Settings:
    """records/homework.json: what a later run must keep to."""

    assignment: str
    seed: str
    paper: str
    has_roster: bool


@dataclass(frozen=True)
class Record:
    """records/students/FOLDER.json. `folder` is the id in a form that is safe as a file name."""

    id: str
    name: str
    folder: str
    inputs: dict[str, Any]
    answers: dict[str, float | str]


@dataclass(frozen=True)
class Student:
    """records/roster/FOLDER.json. `columns` holds the roster's cells that an LMS wants back."""

    id: str
    name: str
    folder: str
    row: int = 0
    columns: dict[str, str] = field(default_factory=dict)


@dataclass
class Receipt:
    """records/received/FOLDER.json: what became of the files in received/FOLDER."""

    file: str = ""  # the notebook that counts
    late: bool = False
    prefix: str = ""  # how the LMS began the names of this student's files
    rebuilt: str = ""  # the digest of the copy in submitted/, which shows an edit by hand
    graded: str = ""  # the digest of the work that was last graded
    settled: list[str] = field(default_factory=list)  # digests of work the instructor has ruled on
    notes: list[str] = field(default_factory=list)


def settings_path(course: Path) -> Path:
    """The file of the `Settings`."""
    return course / "records" / "homework.json"


def record_path(course: Path, folder: str) -> Path:
    """The file of a student's `Record`."""
    return course / "records" / "students" / f"{folder}.json"


def student_path(course: Path, folder: str) -> Path:
    """The file of a `Student`, as the roster gave them."""
    return course / "records" / "roster" / f"{folder}.json"


def receipt_path(course: Path, folder: str) -> Path:
    """The file of a student's `Receipt`."""
    return course / "records" / "received" / f"{folder}.json"


def notebook_path(course: Path, step: str, folder: str, settings: Settings) -> Path:
    """Where nbgrader keeps a student's notebook. `step` is "submitted" or "autograded"."""
    return course / step / folder / settings.assignment / f"{settings.assignment}.ipynb"


def file_stem(settings: Settings, record: Record) -> str:
    """The name of a student's notebook and sheet, without its ending."""
    return f"{settings.assignment}-{record.folder}" if settings.has_roster else settings.assignment


def as_json(content: Settings | Record | Student | Receipt) -> bytes:
    """The content of the file for any of the four kinds of record."""
    text = json.dumps({"format": FORMAT, **asdict(content)}, indent=1, ensure_ascii=False)
    return f"{text}\n".encode()


def read_settings(course: Path) -> Settings:
    """The homework's settings. A folder that has none is refused."""
    if not settings_path(course).is_file():
        raise ValueError(f"{course} is not a homework folder: it has no records/homework.json")
    return _read(settings_path(course), Settings)


def read_record(path: Path) -> Record:
    """One student's inputs and answers."""
    return _read(path, Record)


def read_records(course: Path) -> list[Record]:
    """The record of everyone who was given the homework, in the order of their folders."""
    paths = (course / "records" / "students").glob("[!.]*.json")
    return [read_record(path) for path in sorted(paths, key=lambda path: path.stem)]


def read_students(course: Path) -> dict[str, Student]:
    """The class by folder, in the roster's order. With no roster there is nobody."""
    students = []
    for record in read_records(course):
        if (path := student_path(course, record.folder)).is_file():
            students.append(_read(path, Student))
        elif record.folder != EVERYONE:
            students.append(Student(record.id, record.name, record.folder))
    return {student.folder: student for student in sorted(students, key=lambda s: s.row)}


def read_receipts(course: Path) -> dict[str, Receipt]:
    """The receipt of everyone who has handed something in, by their folder."""
    paths = sorted((course / "records" / "received").glob("[!.]*.json"))
    return {path.stem: _read(path, Receipt) for path in paths}


def _read(path: Path, kind: type) -> Any:
    """A file as the dataclass `kind`. One that is damaged or too new is refused."""
    try:
        content = json.loads(path.read_text(encoding="utf-8-sig"))
        version = content.pop("format")
        if version == FORMAT:
            return kind(**content)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise ValueError(f"{path} is damaged. Put back the copy from your backup") from None
    raise ValueError(f"{path} has format {version}, from a newer version. Upgrade the course")
