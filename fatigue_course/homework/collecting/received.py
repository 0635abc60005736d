"""DIR/received: every handed-in file as it came, in a folder for each student."""

import re
from pathlib import Path, PurePosixPath

from fatigue_helpers.core.results import as_text
from fatigue_helpers.course.homework.records import Receipt

from ..files import unused_name, write_new
from . import senders
from .download import File, read_file


def kept(course: Path, folder: str) -> list[Path]:
    """The paths of all the files that have been kept for a student."""
    return sorted(path for path in (course / "received" / folder).glob("*") if path.is_file())


def keep(course: Path, folder: str, file: File) -> Path:
    """Store a file, once, under a name that still tells the LMS's sender. Returns its path."""
    sender = senders.sender_of(file.path)
    name = (sender.prefix if sender else "") + senders.own_name(file.path)
    path = course / "received" / folder / file_name(name)
    for old in kept(course, folder):
        if old.stem.startswith(path.stem) and old.read_bytes() == file.content:
            return old
    if file.content or not file.problem:
        path = unused_name(path)
        write_new(path, file.content)
    return path


def work_taken(course: Path, folder: str, receipt: Receipt) -> File:
    """The notebook that counts, as it came. It is empty if there is none."""
    path = course / "received" / folder / receipt.file
    return read_file(path) if path.is_file() else File(PurePosixPath(), b"")


def remark_on(course: Path, paths: list[Path]) -> str:
    """A line for the top of a notebook, so that whoever marks it knows of these files."""
    listed = ", ".join(as_text(path.relative_to(course).as_posix()) for path in paths)
    return f"**Handed in, and not graded:** {listed}"


def file_name(name: str) -> str:
    """A student's file name, changed only as far as Windows needs."""
    name = re.sub(r'[<>:"/\\|?*\x00-\x1f\ud800-\udfff]', "_", name).strip(". ") or "file"
    name = re.sub(r"(?i)^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))", "_", name)
    return name if len(name.encode()) < 160 else f"{name[:50]}{name[-10:]}"
