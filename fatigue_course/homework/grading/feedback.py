"""A page of feedback for each student, named so that the LMS knows whose it is."""

import io
import re
import zipfile
from html import escape
from pathlib import Path

from ..files import renew, set_aside
from .marks import MARKED, Mark, Result

ENDING = "-feedback.html"
PAGE = """\
<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 48em; margin: 2em auto; padding: 0 1em }}
h1 {{ color: #005A8C; font-size: 1.5em }}
table {{ border-collapse: collapse; width: 100% }}
th, td {{ border-bottom: 1px solid #ccc; padding: .5em; text-align: left; vertical-align: top }}
td:nth-child(2) {{ white-space: nowrap }}
td p {{ margin: 0 0 .3em; white-space: pre-line; overflow-wrap: anywhere }}
</style></head><body>
<h1>{title}</h1>
<p>{student}</p>
<p><strong>{total}</strong> {remark}</p>
<table>
<tr><th>Part</th><th>Points</th><th>Feedback</th></tr>
{rows}
</table>
</body></html>
"""


def write_feedback(course: Path, assignment: str, title: str, everyone: list[Result]) -> None:
    """Bring DIR/feedback and DIR/feedback.zip up to date."""
    pages = {
        f"{result.receipt.prefix}{assignment}-{result.student.folder}{ENDING}": _page(title, result)
        for result in everyone
        if result.marks
    }
    for path in list(course.glob(f"feedback/*{ENDING}")):
        if path.name not in pages:
            set_aside(course, path)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, page in pages.items():
            renew(course, course / "feedback" / name, page)
            archive.writestr(zipfile.ZipInfo(name), page)  # undated, so the same in every run
    renew(course, course / "feedback.zip", packed.getvalue())


def _page(title: str, result: Result) -> bytes:
    """One student's page of feedback."""
    remarks = []
    if result.state != MARKED:
        remarks.append("Not final: some parts are still to be marked.")
    if result.receipt.late:
        remarks.append("Handed in late.")
    if not result.receipt.file:
        remarks.append("None of your files could be run as this homework.")
    return PAGE.format(
        title=escape(title),
        student=escape(" · ".join(filter(None, [result.student.name, result.student.id]))),
        total=f"{result.score:g} of {result.out_of:g} points.",
        remark=" ".join(remarks),
        rows="\n".join(_row(mark, bool(result.receipt.file)) for mark in result.marks),
    ).encode(errors="replace")


def _row(mark: Mark, was_run: bool) -> str:
    """The page's row for one part: its title, its points, and what there is to say of it."""
    is_full = mark.score >= mark.part.points
    words = [mark.verdict.words] if was_run and not is_full else []
    if mark.waits:
        words.append("Still to be marked.")
    elif mark.by_hand:
        words.append("" if mark.comments else "Marked by your instructor.")
    elif is_full:
        words.append("Right.")
    elif not mark.part.is_test:
        words.append("Not answered.")
    words += [f"Your instructor: {comment}" for comment in mark.comments]
    score = "–" if mark.waits and not mark.score else f"{mark.score:g}"
    heading = re.sub(r"[$`*\\]", "", mark.part.title)
    said = "".join(f"<p>{escape(text)}</p>" for text in words if text)
    points = f"{score} of {mark.part.points:g}"
    return f"<tr><td>{escape(heading)}</td><td>{points}</td><td>{said}</td></tr>"
