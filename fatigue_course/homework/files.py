"""Writing files so that nothing is overwritten, and so that a student's text stays text."""

import csv
import hashlib
import io
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path

from fatigue_helpers.core.safe_files import guard_text, numbered_paths, write_atomically
from fatigue_helpers.core.text import without_accents
from fatigue_helpers.course.homework.records import EVERYONE

_RESERVED = rf"(con|prn|aux|nul|com\d|lpt\d|{EVERYONE})(\..*)?"  # Windows' device names, and ours


def safe_name(text: str) -> str:
    """`text` itself if every system takes it as a file name, else its letters and a short hash."""
    usual = re.fullmatch(r"[A-Za-z0-9]([A-Za-z0-9._@-]{0,48}[A-Za-z0-9])?", text)
    if usual and not re.fullmatch(_RESERVED, text, re.IGNORECASE):
        return text
    letters = without_accents(text).encode("ascii", "ignore").decode()
    start = "_".join(re.findall(r"[A-Za-z0-9]+", letters))[:30] or "id"
    return f"{start}-{digest(text.encode())[:8]}"


def write_new(path: Path, content: bytes) -> None:
    """Write a file that does not exist yet. An interrupted run leaves no half file in its name."""
    if os.path.lexists(path):
        raise ValueError(f"{path} exists, and is left as it is")
    overwrite(path, content)


def overwrite(path: Path, content: bytes) -> None:
    """Write one of the command's own records, whole or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, content)


def renew(course: Path, path: Path, content: bytes) -> None:
    """Bring a result up to date. What the file held before is set aside."""
    if not path.is_file() or path.read_bytes() != content:
        set_aside(course, path)
        write_new(path, content)


def set_aside(course: Path, path: Path) -> None:
    """Move an outdated file or folder, if it is there, to the same place under DIR/earlier."""
    if os.path.lexists(path):
        target = unused_name(course / "earlier" / path.relative_to(course))
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            path.rename(target)
        except PermissionError:
            raise ValueError(f"{path} cannot be renewed. If it is open, close it") from None


def digest(content: bytes) -> str:
    """A short hash, by which two files are told to be the same."""
    return hashlib.sha256(content).hexdigest()[:16]


def plain_words(text: str) -> list[str]:
    """The words of a name or heading, in lower case and without accents."""
    letters = without_accents(text.casefold())
    # The marks of other scripts, such as Hebrew's vowel points, would cut a word in two.
    letters = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.findall(r"[^\W_]+", letters)


def unused_name(path: Path) -> Path:
    """key.csv, or if that is taken key-2.csv, key-3.csv and so on."""
    return next(name for name in numbered_paths(path, "-{}") if not os.path.lexists(name))


def spreadsheet(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV file that Excel opens with its accents, and in which it finds no formula."""
    text = io.StringIO()
    writer = csv.writer(text)
    for row in [header, *rows]:
        writer.writerow(
            guard_text(cell, after_semicolons=True) if isinstance(cell, str) else cell
            for cell in row
        )
    return text.getvalue().encode("utf-8-sig")
