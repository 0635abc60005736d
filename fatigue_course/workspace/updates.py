"""Filling a student's folder, and bringing it up to date without touching their work.

A copy counts as unedited while its fingerprint is one that the course gave out. Those are listed
in the folder's own record, or in `release_1_0_fingerprints.json`, since that release kept none.
"""

import hashlib
import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from fatigue_helpers.core.resources import DATA, DOCS, NOTEBOOKS
from fatigue_helpers.core.safe_files import numbered_paths, write_atomically

STATE = ".fatigue-course"  # in the student's folder: the record, and JupyterLab's open tabs
NEWS = "WHAT_IS_NEW.md"


@dataclass
class Changes:
    """Names within the student's folder. `beside` maps an edited file to its new version."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    beside: dict[str, str] = field(default_factory=dict)
    news: str = ""  # the page that tells of `beside`, if there is anything to tell


def course_files() -> dict[str, Path]:
    """What a student gets, by its name in their folder. The keys and the homework stay behind."""
    files = {}
    for pattern in ("[!.]*.ipynb", "*.md", "solutions/[!.]*.ipynb"):
        for path in sorted(NOTEBOOKS.glob(pattern)):
            files[path.relative_to(NOTEBOOKS).as_posix()] = path
    for path in sorted(DATA.glob("[!.]*.*")):
        files[f"data/{path.name}"] = path
    for path in sorted(DOCS.glob("reference/[!.]*.md")):
        files[f"reference/{path.name}"] = path
    return files


def fingerprint(path: Path) -> str:
    """A hash of what a person wrote in a file. Running a notebook and saving it changes nothing."""
    if path.is_symlink() or not path.is_file():
        return "not a plain file"
    return _fingerprint_of(path.read_bytes())


def _fingerprint_of(content: bytes) -> str:
    data = content.replace(b"\r\n", b"\n")
    try:
        written = [
            [
                cell["cell_type"],
                "".join(cell["source"]),
                sorted(cell["metadata"].get("tags", [])),
                cell["metadata"].get("slideshow", {}).get("slide_type") or "",
                cell.get("attachments") or {},
            ]
            for cell in json.loads(data)["cells"]
            if "".join(cell["source"]).strip()  # Shift+Enter on the last cell adds an empty one
        ]
        data = json.dumps(written).encode()
    except (ValueError, LookupError, TypeError, AttributeError):
        pass  # not a notebook, so every byte counts
    return hashlib.sha256(data).hexdigest()[:20]


def update(folder: Path) -> Changes:
    """Add what is missing, replace what is old and unedited, and set the new beside the edited."""
    files = course_files()
    for needed in sorted({folder / STATE, *((folder / name).parent for name in files)}):
        if needed.exists() and not needed.is_dir():
            raise ValueError(f"{needed} is a file, and the course needs a folder of that name")
        needed.mkdir(parents=True, exist_ok=True)
    record = folder / STATE / "given.json"
    given = _read(Path(__file__).with_name("release_1_0_fingerprints.json")) | _read(record)
    changes = Changes()
    for name, source in files.items():
        target, content = folder / name, source.read_bytes()
        newest, given_before = _fingerprint_of(content), given.get(name, [])
        if not os.path.lexists(target):
            changes.added.append(name)
            write_atomically(target, content)
        elif (students_copy := fingerprint(target)) == newest:
            pass  # it is up to date, and may hold the student's outputs
        elif students_copy in given_before:  # old, and never edited
            changes.updated.append(name)
            write_atomically(target, content)
        elif given_before[-1:] != [newest]:  # edited, and the course has changed since
            beside = _name_for_new_version(target, [*given_before, newest])
            changes.beside[name] = beside.relative_to(folder).as_posix()
            write_atomically(beside, content)
        given[name] = [old for old in given_before if old != newest] + [newest]
    if changes.beside:
        target, content = folder / NEWS, _news(changes).encode()
        given_before = given.get(NEWS, [])
        if os.path.lexists(target) and fingerprint(target) not in given_before:
            target = _name_for_new_version(target, given_before)
        write_atomically(target, content)
        given[NEWS] = [*given_before, _fingerprint_of(content)]
        changes.news = target.name
    write_atomically(record, json.dumps(given, indent=1).encode())
    return changes


def _read(record: Path) -> dict[str, list[str]]:
    """Each file's fingerprints, oldest first. Without a record, a copy is taken to be edited."""
    try:
        return {name: list(past) for name, past in json.loads(record.read_bytes()).items()}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def _name_for_new_version(path: Path, unedited: list[str]) -> Path:
    """The first of NAME_new, NAME_new2, ... that is unused, or has a fingerprint in `unedited`."""
    names = numbered_paths(path.with_stem(f"{path.stem}_new"), "{}")
    return next(
        name for name in names if not os.path.lexists(name) or fingerprint(name) in unedited
    )


def _news(changes: Changes) -> str:
    """The page that tells the student which of their edited files have a new version."""
    rows = [
        f"| [`{edited}`]({quote(edited)}) | [`{new}`]({quote(new)}) |"
        for edited, new in changes.beside.items()
    ]
    lines = [
        "# The course has been corrected\n",
        "You had changed the files on the left, so they are just as you left them. Each has a new "
        "version beside it. **Go on in the new one**, since your older copy may hold a mistake "
        "that has since been corrected.\n",
        "| Yours | New |\n|:--|:--|",
        *rows,
        "\nExercises keep their numbers and questions, and `progress()` counts those that you "
        "solved in either copy. Links between lessons lead to the name on the left: to change "
        "that, rename your copy, and the new version takes its name at the next start.\n",
        "What you had not changed was brought up to date. You may delete this page.\n",
    ]
    return "\n".join(lines)
