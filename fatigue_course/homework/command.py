"""`fatigue-course homework`: hand out, and the jobs around that."""

import argparse
import os
from pathlib import Path

from fatigue_helpers.core.inputs import refuse
from fatigue_helpers.course.homework import records
from fatigue_helpers.course.homework.records import Student, read_settings

from ..workspace.launcher import open_jupyterlab
from .collecting.collect import collect, print_notes
from .files import overwrite, write_new
from .setting.roster import read_roster
from .setting.template import Template, find_template, templates

PROGRAM = "fatigue-course homework"
TEMPLATES = (
    ", ".join(path.stem.replace("_", " ") for path in templates()) + ", or the path of your own"
)
OTHER_JOBS = f"""\
other jobs, each with its own --help:
  {PROGRAM} grade DIR [DOWNLOAD]   collect, grade, and write the marks and the feedback
  {PROGRAM} mark DIR               open nbgrader's page for marking by eye
  {PROGRAM} copy TEMPLATE FILE     copy a template, to change it
  {PROGRAM} collect DIR DOWNLOAD   only sort handed-in notebooks, and run nothing"""


def _path(word: str) -> Path:
    return Path(word).expanduser()


def main(argv: list[str]) -> int:
    """Run the job that the first word names. With none of those words, hand out."""
    jobs = {"copy": _copy, "collect": _collect, "grade": _grade, "mark": _mark}
    return jobs[argv[0]](argv[1:]) if argv and argv[0] in jobs else _hand_out(argv)


def _roster_options(parser: argparse.ArgumentParser, what: str) -> None:
    """Add --roster, with `what` as its help, and the options that name its columns."""
    parser.add_argument("--roster", metavar="FILE", type=_path, help=what)
    parser.add_argument("--id-column", metavar="HEADING", help="the roster's column of ids")
    parser.add_argument(
        "--name-column",
        metavar="HEADING",
        action="append",
        default=[],
        help="its column of names; give it twice for first and last names",
    )


def _roster(options: argparse.Namespace, course: Path) -> list[Student] | None:
    """The students of --roster, or None if it was not given."""
    if options.roster is None:
        if options.id_column or options.name_column:
            raise ValueError("--id-column and --name-column name columns of a --roster")
        return None
    known = {record.id for record in records.read_records(course)}
    return read_roster(options.roster, options.id_column, options.name_column, known)


def _hand_out(argv: list[str]) -> int:
    """`homework TEMPLATE --out DIR`"""
    parser = argparse.ArgumentParser(
        prog=PROGRAM,
        description="Write a notebook and a printable sheet for each student, and the key.\n"
        "Nothing in DIR is overwritten: a later run adds students who have joined.",
        epilog=OTHER_JOBS,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("template", metavar="TEMPLATE", help=TEMPLATES)
    parser.add_argument("--out", metavar="DIR", type=_path, required=True, help="one per homework")
    _roster_options(parser, "CSV or Excel, yours or an LMS's; without it, one version for all")
    parser.add_argument("--seed", help="a secret word, so that no student can draw their own key")
    parser.add_argument("--paper", type=str.lower, choices=["a4", "letter"], help="default: a4")
    options = parser.parse_args(argv)
    from .setting.hand_out import hand_out  # only now, so that --help works without the teach extra

    template = _as_handed_out(Template(find_template(options.template)), options.out)
    hand_out(template, _roster(options, options.out), options.out, options.seed, options.paper)
    print(f"Hand out only what is in {options.out / 'students'}. The rest holds the answers.")
    return 0


def _as_handed_out(template: Template, course: Path) -> Template:
    """An upgrade may change the course's own template. A folder keeps the one it was made from."""
    stored = course / records.TEMPLATE
    if template.is_ours and stored.is_file():
        old = Template(stored)
        is_same_homework = read_settings(course).assignment == template.assignment
        if is_same_homework and not template.asks_the_same_as(old):
            print(f"{course} keeps to its own version of this template, {stored}.")
            return old
    return template


def _copy(argv: list[str]) -> int:
    """`homework copy TEMPLATE FILE`"""
    parser = argparse.ArgumentParser(prog=f"{PROGRAM} copy", description="Copy a template.")
    parser.add_argument("template", metavar="TEMPLATE", help=TEMPLATES)
    parser.add_argument("file", metavar="FILE", type=_path, help="such as mine/rod.ipynb")
    options = parser.parse_args(argv)
    if options.file.suffix != ".ipynb":
        raise ValueError(f"{options.file} must be the name of a new notebook, ending in .ipynb")
    write_new(options.file, find_template(options.template).read_bytes())
    print(f"Wrote {options.file}. It holds the solutions, so keep it from the students.")
    return 0


def _download_parser(job: str, description: str, needs_download: bool) -> argparse.ArgumentParser:
    """The arguments that `collect` and `grade` share."""
    parser = argparse.ArgumentParser(prog=f"{PROGRAM} {job}", description=description)
    parser.add_argument("course", metavar="DIR", type=_path, help="the homework's folder")
    parser.add_argument(
        "download",
        metavar="DOWNLOAD",
        nargs=None if needs_download else "?",
        type=_path,
        help="zip, folder or notebook",
    )
    parser.add_argument(
        "--student", metavar="ID", help="take this notebook as theirs, in place of any earlier one"
    )
    return parser


def _collect(argv: list[str]) -> int:
    """`homework collect DIR DOWNLOAD`"""
    what = "Keep handed-in files in DIR/received, and rebuild the notebooks in DIR/submitted."
    parser = _download_parser("collect", f"{what} Nothing is run.", needs_download=True)
    options = parser.parse_args(argv)
    course = options.course
    notes = collect(course, options.download, options.student)
    print_notes(course, notes)
    receipts = records.read_receipts(course)
    if absent := [s.id for s in records.read_students(course).values() if s.folder not in receipts]:
        print(f"Nothing yet from: {', '.join(absent)}")
    print(f'Next: homework grade "{course}"')
    return 1 if notes else 0


def _grade(argv: list[str]) -> int:
    """`homework grade DIR [DOWNLOAD]`"""
    what = "Collect a download, run the new notebooks, and write the marks and the feedback. "
    what += "It runs the students' code. Repeat it at will: marks given by hand are kept."
    parser = _download_parser("grade", what, needs_download=False)
    parser.add_argument("--again", action="store_true", help="run every notebook, not only the new")
    parser.add_argument(
        "--timeout", metavar="SECONDS", type=float, default=60, help="for a cell; default: 60"
    )
    _roster_options(parser, "a newer export of the LMS, whose identifiers the marks will carry")
    options = parser.parse_intermixed_args(argv)
    from .grading.grade import grade  # only now, so that --help works without the teach extra

    course = options.course
    read_settings(course)  # refuses a folder that is not a homework's
    refuse(not options.timeout > 0, "--timeout", options.timeout, "it must be above zero")
    if roster := _roster(options, course):
        _renew_roster(course, roster)
    notes = collect(course, options.download, options.student)
    return 0 if grade(course, notes, options.timeout, options.again) else 1


def _renew_roster(course: Path, roster: list[Student]) -> None:
    """Store a newer roster's cells for the students who have this homework."""
    known = {student.id for student in records.read_students(course).values()}
    if not known & {student.id for student in roster}:
        raise ValueError(f"no column of the roster holds the ids in {course / 'key.csv'}")
    for student in roster:
        if student.id in known:
            overwrite(records.student_path(course, student.folder), records.as_json(student))
        else:
            print(f"No homework was handed out to {student.id} {student.name}".rstrip())


def _mark(argv: list[str]) -> int:
    """`homework mark DIR`"""
    parser = argparse.ArgumentParser(
        prog=f"{PROGRAM} mark",
        description="Open nbgrader's Formgrader, to mark the plots and the written answers.",
        epilog="Options after DIR go to JupyterLab, for example --no-browser or --port=8899.",
    )
    parser.add_argument("course", metavar="DIR", type=_path, help="the homework's folder")
    course = parser.parse_args(argv[:1]).course.resolve()
    page = f"/formgrader/gradebook/{read_settings(course).assignment}"
    import nbgrader  # noqa: F401 - without it, say how to install it

    os.chdir(course)  # where nbgrader finds its configuration and its gradebook
    # The Formgrader would set the login cookie for that page's folder only, and stay "Loading".
    return open_jupyterlab(course, page, ["--IdentityProvider.cookie_options=path=/", *argv[1:]])
