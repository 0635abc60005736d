"""Writing files so that nothing is overwritten, and so that a student's text stays text."""

import csv
import hashlib
import io
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path

from fatigue_helpers.course.homework.records import EVERYONE

_RESERVED = rf"(con|prn|aux|nul|com\d|lpt\d|{EVERYONE})(\..*)?"  # Windows' device names, and ours


def safe_name(text: str) -> str:
    """`text` itself if every system takes it as a file name, else its letters and a short hash."""
    usual = re.fullmatch(r"[A-Za-z0-9]([A-Za-z0-9._@-]{0,48}[A-Za-z0-9])?", text)
    if usual and not re.fullmatch(_RESERVED, text, re.IGNORECASE):
        return text
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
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
    scratch = path.with_name(f".writing-{os.getpid()}{path.suffix}.part")
    try:
        scratch.write_bytes(content)
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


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
    return hashlib.sha256(content).hexdigest()[:16]


def plain_words(text: str) -> list[str]:
    """The words of a name or heading, in lower case and without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def unused_name(path: Path) -> Path:
    """key.csv, or if that is taken key-2.csv, key-3.csv and so on."""
    candidate, count = path, 1
    while os.path.lexists(candidate):
        count += 1
        candidate = path.with_stem(f"{path.stem}-{count}")
    return candidate


def spreadsheet(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV file that Excel opens with its accents, and in which it finds no formula."""
    text = io.StringIO()
    writer = csv.writer(text)
    for row in [header, *rows]:
        writer.writerow([_inert(cell) if isinstance(cell, str) else cell for cell in row])
    return text.getvalue().encode("utf-8-sig")


def _inert(text: str) -> str:
    # Where Excel's separator is the semicolon, a new cell starts after each one.
    return re.sub(r"(^|;)(?=[\s\"]*[=+\-@])", r"\1'", text)
