"""Sorting what was handed in.

Each file is kept as it came in DIR/received. For each student one notebook is *taken*: it is
rebuilt in DIR/submitted, where nbgrader looks for it. Whatever is not clear becomes a note for the
instructor, who settles it with `--student`.
"""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import NamedTuple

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
#: What the instructor should look at, by the student's folder.
Notes = dict[str, list[str]]


def collect(course: Path, download: Path | None, student: str | None = None) -> Notes:
    """Collect a download. Returns what needs a look, by the student's folder.

    With `student`, the download's notebook is that student's, in place of any earlier one.
    """
    collector = _Collector(course)
    if student is not None and download is None:
        raise ValueError("--student needs the path of a notebook, after the homework's folder")
    files = read_download(download, course) if download else []
    if litter := [str(file.path) for file in files if file.is_litter]:
        print(f"Skipped, as made by Jupyter or the system: {', '.join(litter)}")
    files = [file for file in files if not file.is_litter]
    if student is None:
        files_by_folder = collector.sort_by_student(files)
    else:
        files_by_folder = {collector.folder_of(student): files}
    notebooks = {file.work for file in files if file.cells}
    if student is not None and len(notebooks) != 1:
        raise ValueError(f"--student needs one notebook, and {download} holds {len(notebooks)}")
    if download and not notebooks and set(files_by_folder) <= {NOBODY}:
        raise ValueError(f"{download} holds no notebooks")

    for path in sorted(course.glob("submitted/[!.]*/")):
        with collector.noting_failure(path.name):
            collector.take_changes_made_by_hand(path.name)
    added = 0
    for folder, their_files in files_by_folder.items():
        with collector.noting_failure(folder):
            if collector.receive(folder, their_files, chosen_by_instructor=student is not None):
                added += 1
    if download:
        print(f"Notebooks added to {course / 'submitted'}: {added}")
    return {folder: notes for folder, notes in collector.notes.items() if notes}


def print_notes(course: Path, notes: Notes) -> None:
    """Print the `Look:` lines: one for each file of no student, and one for each noted student."""
    for note in notes.get(NOBODY, []):
        print(f"Look: {note}")
    students = records.read_students(course)
    for folder, their_notes in notes.items():
        if their_notes and folder != NOBODY:
            student = students.get(folder)
            who = f"{student.id} {student.name}" if student else folder
            line = f"Look: {who.strip()}: {' '.join(their_notes)}"
            print(" ".join(line.split()))  # on one line, whatever a note quotes


class _Rank(NamedTuple):
    """How good a claim a notebook has to be the one that is graded. The larger rank wins."""

    holds_work: bool
    is_their_own: bool  # it was not handed out to a classmate


class _Collector:
    """One run of `collect`: the homework's records, and the notes that are gathered on the way."""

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
        """The folder of the student whom `--student` names, by id or by folder."""
        for known in self.students.values():
            if student.casefold() in (known.id.casefold(), known.folder.casefold()):
                return known.folder
        if self.settings.has_roster:
            raise ValueError(f"no homework was handed out to {student!r}. key.csv lists the ids")
        return safe_name(student)

    def sort_by_student(self, files: list[File]) -> dict[str, list[File]]:
        """The files by the folder of the student who handed them in."""
        files_by_folder = defaultdict(list)
        without_roster = senders.FoldersWithoutRoster(files, self.receipts)
        for file in files:
            if self.settings.has_roster:
                owner = senders.owner(file, self.settings.assignment, self.students.values())
                folder = owner.folder if owner else None
            else:
                folder = without_roster.folder(file)
            files_by_folder[folder or self._folder_given_before(file)].append(file)
        return files_by_folder

    def take_changes_made_by_hand(self, folder: str) -> None:
        """Take a notebook that someone has put into submitted/, or has edited there."""
        path = self._path("submitted", folder)
        if not path.is_file():
            if others := sorted((self.course / "submitted" / folder).rglob("*.ipynb")):
                self.notes[folder].append(f"{others[0]} is left out. Rename it to {path}")
            return
        receipt = self.receipts[folder]
        if digest(path.read_bytes()) == receipt.rebuilt:
            return
        file = read_file(path)
        handed = handed_out(self.course, folder)
        file.kept = received.keep(self.course, folder, file)
        if receipt.file:  # it replaces the one that was taken, which must not come back
            receipt.settled.append(self._digest_of_taken(folder))
        elif (self.course / "autograded" / folder).exists():  # release 1.0 graded it
            receipt.graded = receipt.graded or file.work
        if is_the_homework(handed, file.cells):
            self._take(folder, file, handed)
        else:
            self.notes[folder].append(f"{file.kept} {_why_not_gradable(file)}.")
            set_aside(self.course, path.parent)
            receipt.file = ""
        self._save_receipt(folder)

    def receive(self, folder: str, files: list[File], chosen_by_instructor: bool) -> bool:
        """Keep one student's files, and take their notebook. Returns whether one was taken."""
        for file in files:
            file.kept = received.keep(self.course, folder, file)
        files = [file for file in files if not file.is_unpacked]
        if folder == NOBODY:
            self._note_files_of_nobody(files)
            return False
        handed = handed_out(self.course, folder)
        receipt = self.receipts[folder]
        taken = self._digest_of_taken(folder) if self._path("submitted", folder).is_file() else ""
        choice: File | None
        if chosen_by_instructor:
            receipt.settled = [read_file(path).work for path in received.kept(self.course, folder)]
            receipt.notes = []
            choice = next(file for file in files if file.cells)
        else:
            choice = self._choose(folder, handed, files, taken)
        is_new = choice is not None and choice.work != taken
        if choice and is_new:
            self._take(folder, choice, handed)

        copies = [file for file in files if choice and file.work == choice.work]
        if copies and not chosen_by_instructor:
            self._check_sender(folder, copies)
        if copies and (is_new or not receipt.prefix):
            was_late = receipt.late and not is_new
            receipt.late = was_late or all(senders.is_late(file.path) for file in copies)
        for file in [*copies, *files]:  # the feedback is named with the same prefix
            if sender := senders.sender_of(file.path):
                receipt.prefix = received.file_name(sender.prefix)
                break
        self._save_receipt(folder)
        return is_new

    def _folder_given_before(self, file: File) -> str:
        """The folder to which the instructor gave this work in an earlier run, or else NOBODY."""
        for folder, receipt in self.receipts.items():
            if file.work in receipt.settled:
                return folder
        return NOBODY

    def _note_files_of_nobody(self, files: list[File]) -> None:
        for file in files:
            note = f"{file.path} is left out: it {file.problem or 'matches no student'}."
            if file.cells:
                note += f" To take it: {self._command_to_take(file.kept, 'ID')}"
            self.notes[NOBODY].append(note)

    def _choose(
        self, folder: str, handed: NotebookNode, files: list[File], taken: str
    ) -> File | None:
        """The notebook that counts, if it is among these files. Every other file is named.

        `taken` is the digest of the work that an earlier run took, or "" if there is none.
        """
        student_id = self.students[folder].id if folder in self.students else None
        notes = self.notes[folder]
        kept_in = self.course / "received" / folder
        if taken:
            settled = set(self.receipts[folder].settled) - {taken}
            files = [file for file in files if file.work not in settled]
        ranks = {
            file.work: _Rank(
                holds_work=any(written_in(handed, file.cells).values()),
                is_their_own=file.student_id in (None, student_id),
            )
            for file in files
            if file.cells and (file.work == taken or is_the_homework(handed, file.cells))
        }
        best: dict[str, File] = {}
        skipped = []
        for file in files:
            if file.work not in ranks:
                skipped.append(f"{file.path.name} {_why_not_gradable(file)}")
            elif file.work in best:
                print(f"Skipped, as a copy of {best[file.work].path.name}: {file.path}")
            elif file.work == taken or ranks[file.work] == max(ranks.values()):
                best[file.work] = file
            elif ranks[file.work].holds_work:
                skipped.append(f"{file.path.name} was handed out to {file.student_id!r}")
            else:
                print(f"Skipped, as it holds no work: {file.path}")
        if skipped:
            notes.append(f"Not graded, and kept in {kept_in}: {'; '.join(skipped)}.")
        new_ones = " and ".join(f'"{f.kept.name}"' for f in best.values() if f.work != taken)
        if len(best) > 1 and not taken:
            notes.append(f"Has {len(best)} notebooks, and none was taken: {new_ones}.")
        elif new_ones and taken:
            notes.append(f"Left out, as submitted/ holds an earlier one: {new_ones}.")
        else:
            return next(iter(best.values()), None)
        notes.append(f"To choose: {self._command_to_take(kept_in / 'FILE', student_id or folder)}")
        return best.get(taken)

    def _command_to_take(self, file: Path, student: str) -> str:
        """What the instructor types to have this file graded as this student's."""
        student = f'"{student}"' if " " in student else student
        return f'homework grade "{self.course}" "{file}" --student {student}'

    def _check_sender(self, folder: str, copies: list[File]) -> None:
        """Note it if the notebook's id, its file name or its sender points to someone else."""
        student = self.students.get(folder)
        if student is None:
            return
        file, notes = copies[0], self.notes[folder]
        name_alone = File(PurePosixPath(senders.own_name(file.path)), content=b"")
        named = senders.owner(name_alone, self.settings.assignment, self.students.values())
        if file.student_id not in (None, student.id):
            notes.append(f"{file.path} is theirs, but was handed out to {file.student_id!r}.")
        elif named and named != student and file.student_id != named.id:
            notes.append(f"{file.path} is theirs, but is named after {named.id!r}.")
        by_number = {}
        for copy in copies:
            if sender := senders.sender_of(copy.path):
                by_number[sender.number] = sender
        sent_by = list(by_number.values())
        if len(sent_by) > 1 or not all(senders.could_be(sender, student) for sender in sent_by):
            names = " and ".join(sender.name for sender in sent_by)
            notes.append(f"Their notebook was sent by {names}.")

    def _path(self, step: str, folder: str) -> Path:
        return records.notebook_path(self.course, step, folder, self.settings)

    def _digest_of_taken(self, folder: str) -> str:
        """The digest of the work that counts."""
        return received.work_taken(self.course, folder, self.receipts[folder]).work

    def _take(self, folder: str, file: File, handed: NotebookNode) -> None:
        """Make `file` the notebook that counts: rebuild it, and put it in submitted/."""
        other_files = [
            path
            for path in received.kept(self.course, folder)
            if path.suffix != ".zip" and not read_file(path).cells
        ]
        remark = received.remark_on(self.course, other_files) if other_files else ""
        rebuilt = rebuild(handed, file.cells, remark)
        if _needs_no_rebuilding(file, rebuilt):
            content = file.content
        else:
            content = nbformat.writes(rebuilt).encode()
        submitted = self._path("submitted", folder)
        receipt = self.receipts[folder]
        if receipt.file or not submitted.is_file() or submitted.read_bytes() != content:
            # Or nbgrader would take the new notebook for one that it has graded.
            set_aside(self.course, self._path("autograded", folder).parent)
            overwrite(submitted, content)  # what it held is in received/
        receipt.file = file.kept.name
        receipt.rebuilt = digest(content)
        receipt.notes = []

    def _save_receipt(self, folder: str) -> None:
        receipt = self.receipts[folder]
        receipt.notes = list(dict.fromkeys(self.notes[folder] or receipt.notes))
        overwrite(records.receipt_path(self.course, folder), records.as_json(receipt))


def _needs_no_rebuilding(file: File, rebuilt: NotebookNode) -> bool:
    """Whether nbgrader can take the file as it is, and would find what it finds in `rebuilt`."""
    faults: dict[str, Exception] = {}
    try:
        with warnings.catch_warnings(action="error"):
            text = file.content.decode()
            notebook = nbformat.reads(text, as_version=4, capture_validation_error=faults)
    except Exception:  # nbformat raises many kinds of error for a file that it cannot read
        return False
    is_the_same = _what_nbgrader_reads(notebook) == _what_nbgrader_reads(rebuilt)
    return is_the_same and not faults and "widgets" not in notebook.metadata


def _what_nbgrader_reads(notebook: NotebookNode) -> list[tuple[str, str, object]]:
    cells = [cell for cell in notebook.cells if cell.source]
    return [(cell.cell_type, cell.source, cell.metadata.get("nbgrader")) for cell in cells]


def _why_not_gradable(file: File) -> str:
    """The rest of a sentence that starts with the file's name."""
    if file.cells:
        called = f" ({title(file.cells):.50})" if title(file.cells) else ""
        return f"is a lesson or another notebook{called}, not this homework"
    if file.problem:
        return file.problem
    if ".ipynb" in file.path.name.lower():
        return "cannot be read as a notebook"
    return "is not a notebook"
