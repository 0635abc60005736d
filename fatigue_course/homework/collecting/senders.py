"""Finding which student a handed-in file is from.

The best evidence is the sender that the learning platform (LMS) wrote into the path. After that
come the file's folder, its name, and the id inside the notebook.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath

from fatigue_helpers.course.homework.records import Receipt, Student

from ..files import plain_words, safe_name
from ..setting.roster import column, is_canvas
from .download import File

_MOODLE = re.compile(r"(?P<name>.*?)_(?P<number>\d+)_assignsubmission_[a-z]+_?")
_CANVAS = re.compile(r"(?P<name>[^\d_]+)_(?:(?:LATE|late)_)?(?P<number>\d+)_\d+_")
_LATE = re.compile(r"(^|[_/])(late|atrasad[oa]s?)[_/]", re.IGNORECASE)


@dataclass(frozen=True)
class Sender:
    """What Moodle or Canvas wrote in a path. A file named `prefix`... goes back to the sender."""

    name: str
    number: str
    prefix: str


def sender_of(path: PurePosixPath) -> Sender | None:
    """The sender that Moodle or Canvas wrote into a path, if either did."""
    for pattern in (_MOODLE, _CANVAS):
        for part in path.parts:
            if found := pattern.match(part):
                return Sender(found["name"], found["number"], found[0].rstrip("_") + "_")
    return None


def own_name(path: PurePosixPath) -> str:
    """A file's name without what the LMS put before it."""
    sender = sender_of(path)
    return path.name.removeprefix(sender.prefix) if sender else path.name


def is_late(path: PurePosixPath) -> bool:
    """Whether the path marks the work as late, as Canvas does."""
    return bool(_LATE.search(str(path)))


def could_be(sender: Sender, student: Student) -> bool:
    """Whether the sender has the student's number, or any word of their name."""
    words = [word for word in plain_words(student.name) if len(word) > 2]
    written = "".join(plain_words(sender.name))
    numbers = (student.id, _lms_number(student))
    return sender.number in numbers or not words or any(word in written for word in words)


def owner(file: File, assignment: str, students: Collection[Student]) -> Student | None:
    """The student of the roster who handed this file in, or None if nothing points to one."""
    path, id_inside = file.path, file.student_id
    folders = [part.removesuffix(".zip") for part in path.parts[:-1]]
    by_content = [student for student in students if student.id == id_inside]
    by_folder = [student for student in students if student.folder in folders]
    by_file = [
        student
        for student in students
        if re.search(re.escape(f"{assignment}-{student.folder}") + "(?![a-z0-9])", str(path), re.I)
        or student.folder.casefold() == _stem(path).casefold()
    ]
    # A browser renames a second download of "hw-12" to "hw-12-1", which may be an id as well.
    by_file.sort(key=lambda student: (student.id != id_inside, -len(student.folder)))
    candidates = [*by_folder, *by_file, *by_content]
    if candidates and not sender_of(path):
        # An id such as ana.silva@uni.br must not pass for the name of another Ana Silva.
        path = PurePosixPath(str(path).replace(candidates[0].folder, ""))
    senders = _students_named_in(path, students)
    if len(senders) > 1:  # namesakes
        senders = [student for student in candidates if student in senders]
    return next(iter(senders or candidates), None)


class FoldersWithoutRoster:
    """Gives each file a student's folder, for a homework that has no roster.

    A student is known by the first part of the path that not all notebooks share. Whatever else
    the LMS has from the same sender goes into the same folder.
    """

    def __init__(self, files: list[File], receipts: Mapping[str, Receipt]) -> None:
        self.notebooks = [file.path for file in files if file.cells]
        known = [(PurePosixPath(receipt.prefix), name) for name, receipt in receipts.items()]
        known += [(path, self._name(path)) for path in self.notebooks]
        self.names = {name for _, name in known}
        self.by_number: dict[str, str] = {}  # a sender's number, and the first folder that it had
        for path, name in known:
            if sender := sender_of(path):
                self.by_number.setdefault(sender.number, name)

    def folder(self, file: File) -> str | None:
        """The folder for this file, or None if it goes with no student."""
        # An unpacked zip file counts as a folder, so it is named as a file inside it would be.
        name = self._name(file.path / "_" if file.is_unpacked else file.path)
        if sender := sender_of(file.path):
            return self.by_number.setdefault(sender.number, name)
        return name if name in self.names else None

    def _name(self, path: PurePosixPath) -> str:
        for level, part in enumerate(path.parts[:-1], start=1):
            differs = len({other.parts[:level] for other in self.notebooks}) > 1
            if len(self.notebooks) == 1 or differs or _MOODLE.match(part):
                return safe_name(part.removesuffix(".zip"))
        return safe_name(_stem(path))


def _stem(path: PurePosixPath) -> str:
    """A file's name without its endings, of which "work.ipynb.txt" has two."""
    return re.sub(r"(\.(ipynb|json|txt|pdf|html|zip))+$", "", path.name, flags=re.IGNORECASE)


def _lms_number(student: Student) -> str:
    """Canvas's own number for a student, or the one in Moodle's "Participant 12345"."""
    keys = ["id"] if is_canvas(student.columns) else ["identifier", "identificador"]
    heading = column(student.columns, keys)
    return re.sub(r"\D", "", student.columns[heading]) if heading else ""


def _students_named_in(path: PurePosixPath, students: Collection[Student]) -> list[Student]:
    """Who sent it, by the LMS's number or else by a whole name somewhere in the path."""
    sender = sender_of(path)
    if sender and (by_number := [s for s in students if _lms_number(s) == sender.number]):
        return by_number
    places = [sender.name] if sender else path.parts
    for words in map(plain_words, places):
        if named := [s for s in students if _is_named(plain_words(s.name), words)]:
            most = max(len(plain_words(student.name)) for student in named)
            return [student for student in named if len(plain_words(student.name)) == most]
    if sender and not _MOODLE.match(sender.prefix):  # the ids may be Canvas's own numbers
        return [student for student in students if student.id == sender.number]
    return []


def _is_named(name: list[str], words: list[str]) -> bool:
    """Whether `words` hold the whole name. Canvas runs a name together, the surname first."""
    run_together = {"".join(name[start:] + name[:start]) for start in range(len(name))}
    return "".join(words) in run_together or (len(name) > 1 and set(name) <= set(words))
