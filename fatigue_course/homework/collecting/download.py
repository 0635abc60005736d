"""Opening what an LMS gives: a folder, a zip file or one file, and the notebooks among them."""

import ast
import contextlib
import io
import json
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from nbformat import NotebookNode

from ..files import digest

MOST_BYTES = 200_000_000  # of one file in a zip, unpacked
MOST_ZIPS = 4  # one inside another
_LITTER = re.compile(
    r"(^|/)(\.ipynb_checkpoints/|__MACOSX/|__pycache__/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)"
)
_ZIP_ERRORS = (zipfile.BadZipFile, RuntimeError, zlib.error, EOFError, OSError, ValueError)


@dataclass
class File:
    """One file of a download. An unpacked zip file stands in `path` as a folder would.

    `problem` ends a sentence about a file that could not be read, such as "is damaged".
    `is_unpacked` marks a zip file whose members are listed as files of their own.
    """

    path: PurePosixPath
    content: bytes
    problem: str = ""
    is_unpacked: bool = False
    kept: Path = Path()  # its copy in DIR/received, once there is one

    @property
    def is_litter(self) -> bool:
        """Whether Jupyter or the operating system wrote it."""
        return bool(_LITTER.search(str(self.path)))

    @cached_property
    def cells(self) -> list[NotebookNode]:
        """The cells of a notebook under any name, in any encoding. Anything else has none."""
        try:
            try:
                stored = json.loads(self.content, strict=False)
            except UnicodeDecodeError:  # saved again by an editor on Windows
                stored = json.loads(self.content.decode("cp1252"), strict=False)
            return [_cell(cell) for cell in stored["cells"]]
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            return []

    @cached_property
    def work(self) -> str:
        """A digest that two copies of the same work share, whether or not both were run."""
        written = [(c.source.strip(), c.get("attachments")) for c in self.cells if c.source.strip()]
        return digest(json.dumps(written).encode() if self.cells else self.content)

    @cached_property
    def student_id(self) -> str | None:
        """The `student_id` that a notebook's code sets. Nothing of it is run."""
        code = "\n".join(cell.source for cell in self.cells if cell.cell_type == "code")
        if line := re.search(r"(?m)^student_id = ([\"'].*)", code):
            with contextlib.suppress(SyntaxError, ValueError):
                return str(ast.literal_eval(line[1]))
        return None


def read_file(path: Path) -> File:
    """A file on disk, known by its name alone."""
    return File(PurePosixPath(path.name), path.read_bytes())


def read_download(download: Path, course: Path) -> list[File]:
    """Every file, in the order of the names. The homework's own folder is no part of a download."""
    if download.is_dir():
        course, root = course.resolve(), download.resolve()
        paths = [path for path in sorted(root.rglob("*")) if path.is_file()]
        if course.is_relative_to(root):
            paths = [path for path in paths if not path.is_relative_to(course)]
        files = [File(PurePosixPath(p.relative_to(root).as_posix()), p.read_bytes()) for p in paths]
        return [inner for file in files for inner in _unpacked(file, MOST_ZIPS)]
    if not download.exists():
        raise ValueError(f"there is no folder or file {download}")
    file = read_file(download)
    if not _is_zip(file):
        return [file]
    try:
        return list(_members(file.content, PurePosixPath(), MOST_ZIPS))
    except _ZIP_ERRORS as error:
        raise ValueError(f"{download} cannot be opened as a zip file: {error}") from None


def _is_zip(file: File) -> bool:
    """Whether to unpack a file. Word's and Excel's are zip files too, so the name counts."""
    ending = file.path.suffix.lower()
    return ending == ".zip" or (ending in ("", ".ipynb") and file.content.startswith(b"PK\x03\x04"))


def _unpacked(file: File, depth: int) -> Iterator[File]:
    """The files inside a zip file, down to `depth` zips deep, and then the file itself."""
    if _is_zip(file) and depth and not file.is_litter and not file.problem:
        try:
            yield from list(_members(file.content, file.path, depth - 1))
            file.is_unpacked = True
        except _ZIP_ERRORS:
            file.problem = "cannot be opened as a zip file"
    yield file


def _members(content: bytes, folder: PurePosixPath, depth: int) -> Iterator[File]:
    """The files of a zip file, with `folder` before their paths."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for entry in sorted(archive.infolist(), key=lambda entry: entry.filename):
            name = entry.filename.replace("\\", "/")
            with contextlib.suppress(UnicodeError):  # UTF-8 that is not marked as such
                name = name.encode("cp437").decode("utf-8")
            if name.endswith("/"):
                continue
            file = File(folder / name.lstrip("/"), b"")
            if entry.file_size > MOST_BYTES:
                file.problem = f"is over {MOST_BYTES // 10**6} MB, and stays in the download"
            else:
                try:
                    file.content = archive.read(entry)
                except _ZIP_ERRORS:
                    file.problem = "is damaged or has a password, and stays in the download"
            yield from _unpacked(file, depth)


def _text(stored: Any) -> str:
    """A notebook's text, stored as a string or as lines, with Unix line ends."""
    return "".join(stored or "").encode(errors="replace").decode().replace("\r\n", "\n")


def _cell(stored: dict[str, Any]) -> NotebookNode:
    """What grading needs of a cell, however little of the notebook format it keeps to."""
    kind = stored.get("cell_type") if stored.get("cell_type") in ("code", "raw") else "markdown"
    metadata = stored.get("metadata") if isinstance(stored.get("metadata"), dict) else {}
    flags = (metadata or {}).get("nbgrader")
    cell = nbformat.from_dict(
        {
            "cell_type": kind,
            "id": str(stored.get("id", "")),
            "source": _text(stored.get("source")),
            "metadata": {"nbgrader": flags} if isinstance(flags, dict) else {},
            "printed": "".join(_text(out.get("text")) for out in stored.get("outputs") or []),
        }
    )
    if kind == "markdown" and stored.get("attachments"):
        cell.attachments = nbformat.from_dict(stored["attachments"])
    return cell
