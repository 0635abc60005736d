"""nbgrader's gradebook: opening it, and exporting its marks with the roster's names."""

import contextlib
from pathlib import Path

from nbgrader.api import Gradebook
from nbgrader.plugins import ExportPlugin

from ..collecting.collect import print_notes
from ..files import unused_name, write_new
from . import marks


def open_gradebook(course: Path) -> Gradebook:
    """The gradebook of a homework's folder. Use it in a `with` statement, which closes it."""
    if not (course / "gradebook.db").is_file():
        raise ValueError(f"{course} has no gradebook.db. Put back the copy from your backup")
    with contextlib.chdir(course):  # in an address, a ? or % of the path would be misread
        return Gradebook("sqlite:///gradebook.db", "fatigue")


class Marks(ExportPlugin):
    """`nbgrader export` with the roster's ids and names. Stored configurations name this class."""

    def export(self, gradebook: Gradebook) -> None:
        """Write the marks to a CSV file of a new name, and print what needs a look."""
        course = Path(self.parent.coursedir.root)
        wanted = set(map(str, self.student))
        rows = marks.results(course, gradebook)
        if wanted:  # nbgrader's own --student option
            rows = [row for row in rows if row.student.folder in wanted]
        target = unused_name(Path(self.to or "marks.csv"))
        write_new(target, marks.marks_sheet(rows))
        marks.set_aside_stale_pages(course)
        print_notes(course, {row.student.folder: marks.doubts(row) for row in rows})
        unfinished = sum(row.state in (marks.NEEDS_MARKING, marks.NOT_GRADED) for row in rows)
        print(f"Wrote {target}: {len(rows)} students, of whom {unfinished} are not fully marked.")
