"""`fatigue-course handouts`: which notebooks to print, and where the files go."""

import argparse
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

from fatigue_helpers.core.inputs import FatigueWarning
from fatigue_helpers.core.resources import lessons

from .files import check_room, read_notebook, write_all
from .pdf import book_pdf, formula_sheet_pdf, notebook_pdf
from .typeset import PAPERS


def main(argv: list[str]) -> int:
    """Typeset everything that was asked for, and only then write it."""
    options = _parser().parse_args(argv)
    folder = options.out.expanduser()
    jobs = _jobs(options)
    check_room(folder, list(jobs), options.overwrite)
    made = {}
    with warnings.catch_warnings():
        warnings.simplefilter("error", FatigueWarning)
        for count, (name, job) in enumerate(jobs.items(), start=1):
            print(f"[{count}/{len(jobs)}] {name}", flush=True)
            try:
                made[name] = job()
            except (ValueError, FatigueWarning) as problem:
                raise ValueError(f"{problem}. Nothing was written.") from problem
    check_room(folder, list(jobs), options.overwrite)  # a file may have come in the meantime
    write_all(folder, made)
    print(f"Wrote {len(made)} PDF {'file' if len(made) == 1 else 'files'} to {folder.resolve()}")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fatigue-course handouts",
        description="Print notebooks as PDF, with the results that are saved in them. With no "
        "LESSON: every lesson, the book and the formula sheet.",
    )
    add = parser.add_argument
    flag = partial(parser.add_argument, action="store_true")
    add("lessons", metavar="LESSON", nargs="*", help="a number, a notebook, or a folder of them")
    add("--out", metavar="DIR", type=Path, default="handouts", help="default: %(default)s")
    add("--paper", type=str.lower, choices=PAPERS, default="a4", help="default: %(default)s")
    flag("--solutions", help="add the solutions")
    flag("--no-code", help="leave out the code, and keep its results")
    flag("--book", help="print the book, alone or of the lessons named, in the order given")
    flag("--formula-sheet", help="print the formula sheet, alone or with the lessons named")
    flag("--overwrite", help="replace PDF files of the same names")
    return parser


def _jobs(options: argparse.Namespace) -> dict[str, Callable[[], bytes]]:
    """The name of each file to write, with the call that makes it."""
    everything = not (options.lessons or options.book or options.formula_sheet)
    paths = [path for name in options.lessons for path in _find_notebooks(name)]
    if not paths and (everything or options.book):
        paths = lessons()
    notebooks = [(path, read_notebook(path)) for path in dict.fromkeys(paths)]
    settings = {"paper": options.paper, "solutions": options.solutions, "code": not options.no_code}
    # The name tells the versions apart, so that solutions are not handed out by mistake.
    ending = "-no-code" if options.no_code else ""
    ending += "-solutions.pdf" if options.solutions else ".pdf"
    jobs = [
        (path.stem + ending, partial(notebook_pdf, notebook, path=path, **settings))
        for path, notebook in notebooks
        if everything or options.lessons
    ]
    if everything or options.book:
        jobs.append(("book" + ending, partial(book_pdf, notebooks, **settings)))
    if everything or options.formula_sheet:
        jobs.append(("formula_sheet.pdf", partial(formula_sheet_pdf, paper=options.paper)))
    names = [name.casefold() for name, _ in jobs]  # as Windows and macOS compare them
    if twice := [name for name in names if names.count(name) > 1]:
        raise ValueError(f"two handouts would both be named {twice[0]}. Rename one notebook")
    return dict(jobs)


def _find_notebooks(name: str) -> list[Path]:
    """The notebooks that one word of the command line stands for."""
    path = Path(name).expanduser()
    if name.isdecimal():
        found = [lesson for lesson in lessons() if int(lesson.name[:2]) == int(name)]
    elif path.is_dir():
        found = sorted(path.glob("[!.]*.ipynb"))
        if not found:
            raise ValueError(f"the folder {path} holds no notebook")
    elif path.is_file():
        found = [path]
    else:
        found = [lesson for lesson in lessons() if lesson.stem == name]
    if not found:
        numbers = f"{lessons()[0].name[:2]} to {lessons()[-1].name[:2]}"
        raise ValueError(f"there is no lesson or file {name}. Give a number ({numbers}) or a path")
    return [path.resolve() for path in found]
