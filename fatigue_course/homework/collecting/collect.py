"""Sorting what was handed in. Each file is kept as it came in DIR/received, and the notebook that
counts is rebuilt in DIR/submitted, where nbgrader looks for it."""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

import nbformat
from nbformat import NotebookNode

from fatigue_helpers.course.homework import records
from fatigue_helpers.course.homework.records import Receipt

from ..files import digest, overwrite, safe_name, set_aside
from ..parts import title
from ..setting.student_notebook import handed_out
from . import received, senders
from .download import File, read_download, read_file
from .rebuild import is_the_homework, rebuild, written_in

NOBODY = "_unknown"  # the folder for files of no student: `safe_name` never starts like this
Notes = dict[str, list[str]]


def collect(course: Path, download: Path | None, student: str | None = None) -> Notes:
    """Collect a download. Returns what needs a look, by the student's folder.

    With `student`, the download's notebook is that student's, in place of any earlier one.
    """
    desk = _Desk(course)
    if student is not None and download is None:
        raise ValueError("--student needs the path of a notebook, after the homework's folder")
    files = read_download(download, course) if download else []
    if litter := [str(file.path) for file in files if file.is_litter]:
        print(f"Skipped, as made by Jupyter or the system: {', '.join(litter)}")
    files = [file for file in files if not file.is_litter]
    claims = desk.sort(files) if student is None else {desk.folder_of(student): files}
    notebooks = {file.work for file in files if file.cells}
    if student is not None and len(notebooks) != 1:
        raise ValueError(f"--student needs one notebook, and {download} holds {len(notebooks)}")
    if download and not notebooks and set(claims) <= {NOBODY}:
        raise ValueError(f"{download} holds no notebooks")
    for path in sorted(course.glob("submitted/[!.]*/")):
        with desk.noting_failure(path.name):
            desk.adopt(path.name)
    added = 0
    for folder, own in claims.items():
        with desk.noting_failure(folder):
            added += desk.receive(folder, own, is_ruling=student is not None)
    if download:
        print(f"Notebooks added to {course / 'submitted'}: {added}")
    return {folder: notes for folder, notes in desk.notes.items() if notes}


def print_looks(course: Path, notes: Notes) -> None:
    """One line for each file of no student, and one for each student who has notes."""
    for note in notes.get(NOBODY, []):
        print(f"Look: {note}")
    students = records.read_students(course)
    for folder, words in notes.items():
        who = f"{students[folder].id} {students[folder].name}" if folder in students else folder
        if words and folder != NOBODY:
            print(" ".join(f"Look: {who.strip()}: {' '.join(words)}".split()))


class _Desk:
    def __init__(self, course: Path) -> None:
        self.course = course
        self.settings = records.read_settings(course)
        self.students = records.read_students(course)
        self.receipts = defaultdict(Receipt, records.read_receipts(course))
        self.notes: Notes = defaultdict(list)

    @contextmanager
    def noting_failure(self, folder: str) -> Iterator[None]:
        """Whatever goes wrong with one student's files must not stop the rest of the class."""
        try:
            yield
        except Exception as error:
            self.notes[folder].append(f"Collecting failed: {error!s:.300}")

    def folder_of(self, student: str) -> str:
        for known in self.students.values():
            if student.casefold() in (known.id.casefold(), known.folder.casefold()):
                return known.folder
        if self.settings.has_roster:
            raise ValueError(f"no homework was handed out to {student!r}. key.csv lists the ids")
        return safe_name(student)

    def sort(self, files: list[File]) -> dict[str, list[File]]:
        """The files by the folder of the student who handed them in."""
        claims = defaultdict(list)
        strangers = senders.Strangers(files, self.receipts)
        for file in files:
            if self.settings.has_roster:
                owner = senders.owner(file, self.settings.assignment, self.students.values())
                folder = owner.folder if owner else NOBODY
            else:
                folder = strangers.folder(file) or NOBODY
            if folder == NOBODY:
                ruled = (name for name, r in self.receipts.items() if file.work in r.settled)
                folder = next(ruled, NOBODY)
            claims[folder].append(file)
        return claims

    def adopt(self, folder: str) -> None:
        """Take over a notebook that was put into submitted/, or edited there, by other hands."""
        path = records.notebook_path(self.course, "submitted", folder, self.settings)
        if not path.is_file():
            if others := sorted((self.course / "submitted" / folder).rglob("*.ipynb")):
                self.notes[folder].append(f"{others[0]} is left out. Rename it to {path}")
            return
        if digest(path.read_bytes()) == self.receipts[folder].rebuilt:
            return
        file, receipt = read_file(path), self.receipts[folder]
        handed, file.kept = (
            handed_out(self.course, folder),
            received.keep(self.course, folder, file),
        )
        if receipt.file:
            receipt.settled.append(self._taken(folder))
        elif (self.course / "autograded" / folder).exists():
            receipt.graded = receipt.graded or file.work
        if is_the_homework(handed, file.cells):
            self._take(folder, file, handed)
        else:
            self.notes[folder].append(f"{file.kept} {_what_it_is(file)}.")
            set_aside(self.course, path.parent)
            receipt.file = ""
        self._save(folder)

    def receive(self, folder: str, files: list[File], is_ruling: bool) -> bool:
        """Keep one student's files, and take their notebook. Returns whether one was taken."""
        for file in files:
            file.kept = received.keep(self.course, folder, file)
        files = [file for file in files if not file.is_unpacked]
        if folder == NOBODY:
            for file in files:
                advice = f" To take it: {self._ruling(file.kept, 'ID')}" if file.cells else ""
                problem = file.problem or "matches no student"
                self.notes[folder].append(f"{file.path} is left out: it {problem}.{advice}")
            return False
        handed, receipt = handed_out(self.course, folder), self.receipts[folder]
        submitted = records.notebook_path(self.course, "submitted", folder, self.settings)
        taken = self._taken(folder) if submitted.is_file() else ""
        choice: File | None
        if is_ruling:
            receipt.settled = [read_file(path).work for path in received.kept(self.course, folder)]
            receipt.notes, choice = [], next(file for file in files if file.cells)
        else:
            choice = self._choose(folder, handed, files, taken)
        is_new = choice is not None and choice.work != taken
        if choice and is_new:
            self._take(folder, choice, handed)
        copies = [file for file in files if choice and file.work == choice.work]
        if copies and not is_ruling:
            self._check_sender(folder, copies)
        if copies and (is_new or not receipt.prefix):
            was_late = receipt.late and not is_new
            receipt.late = was_late or all(senders.is_late(file.path) for file in copies)
        sent = (senders.sender_of(file.path) for file in [*copies, *files])
        receipt.prefix = next((received.file_name(s.prefix) for s in sent if s), receipt.prefix)
        self._save(folder)
        return is_new

    def _choose(
        self, folder: str, handed: NotebookNode, files: list[File], taken: str
    ) -> File | None:
        """The notebook that counts, if it is among these files. Every other file is named."""
        own = self.students[folder].id if folder in self.students else None
        notes, place = self.notes[folder], self.course / "received" / folder
        if taken:
            settled = set(self.receipts[folder].settled) - {taken}
            files = [file for file in files if file.work not in settled]
        # An empty notebook, or a classmate's, yields to any other.
        ranks = {
            file.work: (
                any(written_in(handed, file.cells).values()),
                file.student_id in (None, own),
            )
            for file in files
            if file.cells and (file.work == taken or is_the_homework(handed, file.cells))
        }
        best: dict[str, File] = {}
        skipped = []
        for file in files:
            if file.work not in ranks:
                skipped.append(f"{file.path.name} {_what_it_is(file)}")
            elif file.work in best:
                print(f"Skipped, as a copy of {best[file.work].path.name}: {file.path}")
            elif file.work == taken or ranks[file.work] == max(ranks.values()):
                best[file.work] = file
            elif ranks[file.work][0]:
                skipped.append(f"{file.path.name} was handed out to {file.student_id!r}")
            else:
                print(f"Skipped, as it holds no work: {file.path}")
        if skipped:
            notes.append(f"Not graded, and kept in {place}: {'; '.join(skipped)}.")
        rivals = " and ".join(f'"{f.kept.name}"' for f in best.values() if f.work != taken)
        if len(best) > 1 and not taken:
            notes.append(f"Has {len(best)} notebooks, and none was taken: {rivals}.")
        elif rivals and taken:
            notes.append(f"Left out, as submitted/ holds an earlier one: {rivals}.")
        else:
            return next(iter(best.values()), None)
        notes.append(f"To choose: {self._ruling(place / 'FILE', own or folder)}")
        return best.get(taken)

    def _ruling(self, file: Path, student: str) -> str:
        student = f'"{student}"' if " " in student else student
        return f'homework grade "{self.course}" "{file}" --student {student}'

    def _check_sender(self, folder: str, copies: list[File]) -> None:
        if not (student := self.students.get(folder)):
            return
        file, notes = copies[0], self.notes[folder]
        named = senders.owner(
            File(PurePosixPath(senders.own_name(file.path)), b""),
            self.settings.assignment,
            self.students.values(),
        )
        if file.student_id not in (None, student.id):
            notes.append(f"{file.path} is theirs, but was handed out to {file.student_id!r}.")
        elif named and named != student and file.student_id != named.id:
            notes.append(f"{file.path} is theirs, but is named after {named.id!r}.")
        sent = {s.number: s for copy in copies if (s := senders.sender_of(copy.path))}.values()
        if len(sent) > 1 or not all(senders.could_be(sender, student) for sender in sent):
            notes.append(f"Their notebook was sent by {' and '.join(s.name for s in sent)}.")

    def _taken(self, folder: str) -> str:
        """The digest of the work that counts."""
        return received.work_taken(self.course, folder, self.receipts[folder]).work

    def _take(self, folder: str, file: File, handed: NotebookNode) -> None:
        others = [
            p
            for p in received.kept(self.course, folder)
            if p.suffix != ".zip" and not read_file(p).cells
        ]
        rebuilt = rebuild(
            handed, file.cells, received.remark_on(self.course, others) if others else ""
        )
        content = file.content if _is_sound(file, rebuilt) else nbformat.writes(rebuilt).encode()
        submitted, autograded = (
            records.notebook_path(self.course, step, folder, self.settings)
            for step in ("submitted", "autograded")
        )
        receipt = self.receipts[folder]
        if receipt.file or not submitted.is_file() or submitted.read_bytes() != content:
            set_aside(self.course, autograded.parent)  # or nbgrader would take it for done
            overwrite(submitted, content)  # what it held is in received/
        receipt.file, receipt.rebuilt, receipt.notes = file.kept.name, digest(content), []

    def _save(self, folder: str) -> None:
        receipt = self.receipts[folder]
        receipt.notes = list(dict.fromkeys(self.notes[folder] or receipt.notes))
        overwrite(records.receipt_path(self.course, folder), records.as_json(receipt))


def _is_sound(file: File, rebuilt: NotebookNode) -> bool:
    """Whether nbgrader can take the file as it is, and would find what it finds in `rebuilt`."""
    faults: dict[str, Exception] = {}
    try:
        with warnings.catch_warnings(action="error"):
            text = file.content.decode()
            notebook = nbformat.reads(text, as_version=4, capture_validation_error=faults)
    except Exception:  # nbformat has many ways to say no
        return False
    before, after = (
        [(c.cell_type, c.source, c.metadata.get("nbgrader")) for c in each.cells if c.source]
        for each in (notebook, rebuilt)
    )
    return before == after and not faults and "widgets" not in notebook.metadata


def _what_it_is(file: File) -> str:
    if file.cells:
        called = f" ({title(file.cells):.50})" if title(file.cells) else ""
        return f"is a lesson or another notebook{called}, not this homework"
    is_meant = ".ipynb" in file.path.name.lower()
    return file.problem or ("cannot be read as a notebook" if is_meant else "is not a notebook")
