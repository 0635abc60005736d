"""Filling DIR. A later run adds what is missing, and changes no file that is there."""

import json
import os
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from fatigue_helpers.course.draws import DEFAULT_SEED, EXAMPLE
from fatigue_helpers.course.exercises import written_unit
from fatigue_helpers.course.homework import records
from fatigue_helpers.course.homework.answers import Answer
from fatigue_helpers.course.homework.records import (
    BLANK,
    EVERYONE,
    TEMPLATE,
    Record,
    Settings,
    Student,
)

from ..files import safe_name, spreadsheet, unused_name, write_new
from .leaks import refuse_leaks
from .nbgrader_folder import make_course
from .sheets import key_pdf, sheets_pdf
from .student_notebook import student_notebook
from .template import Template

OUR_NAMES = ["records", "source", "students", "key.csv", "key.pdf", "sheets.pdf"]
OUR_NAMES += ["gradebook.db", "nbgrader_config.py"]
PUBLIC_SEEDS = (DEFAULT_SEED, "YOUR-SECRET-WORD")  # the second is the guide's


def hand_out(
    template: Template,
    roster: list[Student] | None,
    course: Path,
    seed: str | None = None,
    paper: str | None = None,
) -> Settings:
    """Write the key, the records, and each student's notebook and sheet."""
    students = roster or [Student(id=EVERYONE, name="", folder=EVERYONE)]
    is_new = not records.settings_path(course).exists()
    if is_new:
        _require_unused_folder(course)
        refuse_leaks(template)
        old = []
        settings = Settings(
            assignment=safe_name(template.assignment),
            seed=DEFAULT_SEED if seed is None else seed,
            paper=paper or "a4",
            has_roster=roster is not None,
        )
    else:
        settings, old = records.read_settings(course), records.read_records(course)
        _require_the_same_homework(course, settings, template, roster is not None, seed)
        _require_the_same_ids(old, students)
    paper = paper or settings.paper

    # All that can go wrong with a template does so here, before anything is written.
    have_homework = {record.id for record in old}
    joining = [student for student in students if student.id not in have_homework]
    if joining:
        print(f"Drawing and solving {_count(len(joining), 'version')} ...", flush=True)
    new = [_draw_and_solve(template, student, settings.seed) for student in joining]
    example = template.draw(EXAMPLE, DEFAULT_SEED)  # the numbers behind the template's outputs
    answers = template.solve(example)
    if is_new:
        _start_folder(course, settings, template, example, answers, new[0])

    if new or not (course / "key.csv").exists():
        key = unused_name(course / "key.csv")
        units = {a.name: written_unit(a.unit) for part in answers.values() for a in part}
        write_new(key, _key_spreadsheet(settings, [*old, *new], units))
        print(f"The key for {_count(len(old) + len(new), 'version')} is {key}")
    for record in new:
        write_new(records.record_path(course, record.folder), records.as_json(record))
    for student in roster or []:
        if not (path := records.student_path(course, student.folder)).exists():
            write_new(path, records.as_json(student))
    by_id = {record.id: record for record in [*old, *new]}
    listed = [by_id[student.id] for student in students]
    blank = nbformat.read(course / BLANK, as_version=4)
    _write_student_files(course, settings, template, blank, listed, paper)
    unprinted = new if (course / "sheets.pdf").exists() else listed
    if unprinted:
        sheets = unused_name(course / "sheets.pdf")
        write_new(sheets, sheets_pdf(blank, template, unprinted, paper))
        print(f"To print: {sheets}, with {_count(len(unprinted), 'sheet')}")
    if new or not (course / "key.pdf").exists():
        key = unused_name(course / "key.pdf")
        write_new(key, key_pdf(blank, template, answers, listed, paper))
        print(f"To mark on paper: {key}")
    _warn_of_copying(settings, [*old, *new], has_roster=bool(roster))
    return settings


def _start_folder(
    course: Path,
    settings: Settings,
    template: Template,
    example: dict[str, Any],
    answers: dict[str, list[Answer]],
    first_student: Record,
) -> None:
    """Write what the whole class shares. `answers` are those for the `example` inputs.

    It is made in a scratch folder, and printed once on trial, so that a template which nbgrader or
    the typesetter refuses leaves nothing behind.
    """
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        staged = Path(scratch).resolve()
        blank = make_course(staged, settings.assignment, template.source_notebook(example), answers)
        sheets_pdf(blank, template, [first_student], settings.paper)
        key_pdf(blank, template, answers, [first_student], settings.paper)
        for path in staged.rglob("*"):
            if path.is_file():
                write_new(course / path.relative_to(staged), path.read_bytes())
    write_new(course / TEMPLATE, template.content)
    write_new(course / BLANK, nbformat.writes(blank).encode())
    write_new(records.settings_path(course), records.as_json(settings))


def _warn_of_copying(settings: Settings, everyone: list[Record], has_roster: bool) -> None:
    """Say so if students could draw their own key, or have the same numbers as a classmate."""
    if has_roster and settings.seed in PUBLIC_SEEDS:
        print(
            f"The seed is {settings.seed}, which is public: a student who runs this command with "
            "their own id gets their key. For marks that count, give --seed with a secret word "
            "of your own, and a new --out."
        )
    students_with = Counter(json.dumps(record.inputs) for record in everyone)
    if shared := sum(count for count in students_with.values() if count > 1):
        print(f"{shared} students share their numbers with another. Wider ranges would part them.")


def _count(number: int, thing: str) -> str:
    """A number with its noun, as in "1 sheet" and "2 sheets"."""
    return f"{number} {thing}{'' if number == 1 else 's'}"


def _draw_and_solve(template: Template, student: Student, seed: str) -> Record:
    """One student's inputs, and the answers to them."""
    inputs = template.draw(student.id, seed)
    answers = {a.name: a.value for part in template.solve(inputs).values() for a in part}
    return Record(
        id=student.id, name=student.name, folder=student.folder, inputs=inputs, answers=answers
    )


def _require_unused_folder(course: Path) -> None:
    """Refuse a folder for a new homework if it holds any name that we would write."""
    if course.exists() and not course.is_dir():
        raise ValueError(f"{course} is a file, and --out needs a folder")
    if taken := [name for name in OUR_NAMES if os.path.lexists(course / name)]:
        raise ValueError(f"{course} already holds {', '.join(taken)}. Choose another --out")


def _require_the_same_homework(
    course: Path, settings: Settings, template: Template, has_roster: bool, seed: str | None
) -> None:
    """nbgrader has one set of tests for the class, so a later student must get the same problem."""
    if not template.asks_the_same_as(Template(course / TEMPLATE)):
        raise ValueError(
            f"{course} was made from another template, or another version of it, and is left as "
            f"it is. For a new homework, choose another --out. To add students to this one, give "
            f"{course / TEMPLATE} as the template"
        )
    if seed is not None and seed != settings.seed:
        raise ValueError(
            f"{course} was made with --seed {settings.seed}. Keep to that, or choose another --out"
        )
    if has_roster != settings.has_roster:
        made = "with" if settings.has_roster else "without"
        raise ValueError(
            f"{course} was made {made} a roster. Keep to that, or choose another --out"
        )


def _require_the_same_ids(old: list[Record], students: list[Student]) -> None:
    """Saving a roster again in Excel turns 007 into 7, who would get a second set of numbers."""

    def as_excel_leaves_it(student_id: str) -> str:
        return student_id.casefold().lstrip("0")

    old_ids = [record.id for record in old]
    new_ids = {student.id for student in students}
    gone = {as_excel_leaves_it(old_id): old_id for old_id in old_ids if old_id not in new_ids}
    for student in students:
        before = gone.get(as_excel_leaves_it(student.id))
        if before and student.id not in old_ids:
            raise ValueError(
                f"the roster has the id {student.id!r}, and homework went out to {before!r}. "
                "Write the id as it was (Excel drops leading zeros unless the column is text)"
            )


def _key_spreadsheet(settings: Settings, everyone: list[Record], units: dict[str, str]) -> bytes:
    """key.csv: a row for each student, with their inputs and their answers."""
    inputs = list(everyone[0].inputs)
    answers = list(dict.fromkeys(name for record in everyone for name in record.answers))
    header = [f"answer: {n} ({units[n]})" if units.get(n) else f"answer: {n}" for n in answers]
    rows = []
    for record in everyone:
        given = [json.dumps(v) if isinstance(v, list) else v for v in record.inputs.values()]
        right = [record.answers.get(name, "") for name in answers]
        right = [value if isinstance(value, str) else float(f"{value:.5g}") for value in right]
        rows.append([record.id, record.name, records.file_stem(settings, record), *given, *right])
    return spreadsheet(["id", "name", "file", *inputs, *header], rows)


def _write_student_files(
    course: Path,
    settings: Settings,
    template: Template,
    blank: NotebookNode,
    students: list[Record],
    paper: str,
) -> None:
    """Write whichever of each student's notebook and sheet is missing from students/."""
    written = 0
    for done, record in enumerate(students, start=1):
        folder = course / "students" / (record.folder if settings.has_roster else "")
        stem = records.file_stem(settings, record)
        notebook, sheet = folder / f"{stem}.ipynb", folder / f"{stem}.pdf"
        missing = [path for path in (notebook, sheet) if not os.path.lexists(path)]
        if notebook in missing:
            write_new(notebook, nbformat.writes(student_notebook(blank, record)).encode())
        if sheet in missing:
            write_new(sheet, sheets_pdf(blank, template, [record], paper))
        if missing:
            print(f"{done}/{len(students)} {stem}", flush=True)
        written += len(missing)
    print(f"Wrote {_count(written, 'file')} in {course / 'students'}")
    if kept := 2 * len(students) - written:
        print(f"Left {_count(kept, 'file')} there untouched.")
