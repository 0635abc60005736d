"""Filling a student's folder, and bringing it up to date without touching their work.

A copy counts as unedited while its fingerprint is one that the course gave out. Those are listed
in the folder's own record, or in `release_1_0_fingerprints.json`, since that release kept none.
"""

import hashlib
import json
import os
import shutil
import tempfile
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from urllib.parse import quote

from fatigue_helpers.core.resources import DATA, NOTEBOOKS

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
    """What a student gets, by its name in their folder."""
    patterns = ("[!.]*.ipynb", "*.md", "solutions/[!.]*.ipynb")
    paths = sorted(path for pattern in patterns for path in NOTEBOOKS.glob(pattern))
    files = {path.relative_to(NOTEBOOKS).as_posix(): path for path in paths}
    return files | {f"data/{path.name}": path for path in sorted(DATA.glob("[!.]*.*"))}


def fingerprint(path: Path) -> str:
    """A hash of what a person wrote in a file. Running a notebook and saving it changes nothing."""
    if path.is_symlink() or not path.is_file():
        return "not a plain file"
    data = path.read_bytes().replace(b"\r\n", b"\n")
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
    with tempfile.TemporaryDirectory(dir=folder / STATE) as scratch:
        for name, source in files.items():
            past, new, target = given.get(name, []), fingerprint(source), folder / name
            if not os.path.lexists(target):
                changes.added.append(name)
                _place(source, target, scratch)
            elif (copy := fingerprint(target)) != new and copy in past:
                changes.updated.append(name)
                _place(source, target, scratch)
            elif copy != new and past[-1:] != [new]:
                target = _free_name(target, [*past, new])
                changes.beside[name] = target.relative_to(folder).as_posix()
                _place(source, target, scratch)
            given[name] = [*(old for old in past if old != new), new]
        draft = Path(scratch, "draft")
        if changes.beside:
            draft.write_text(_news(changes), encoding="utf-8")
            past, target = given.get(NEWS, []), folder / NEWS
            if os.path.lexists(target) and fingerprint(target) not in past:
                target = _free_name(target, past)
            given[NEWS], changes.news = [*past, fingerprint(draft)], target.name
            _place(draft, target, scratch)
        draft.write_text(json.dumps(given, indent=1), encoding="utf-8")
        _place(draft, record, scratch)
    return changes


def _read(record: Path) -> dict[str, list[str]]:
    """Each file's fingerprints, oldest first. Without a record, a copy is taken to be edited."""
    try:
        return {name: list(past) for name, past in json.loads(record.read_bytes()).items()}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def _free_name(path: Path, ours: list[str]) -> Path:
    """The first of NAME_new, NAME_new2, ... that is unused, or that holds a file of ours."""
    names = (path.with_stem(f"{path.stem}_new{i if i > 1 else ''}") for i in count(1))
    return next(name for name in names if not os.path.lexists(name) or fingerprint(name) in ours)


def _place(source: Path, target: Path, scratch: str) -> None:
    # Copy, then rename: an interrupted run leaves no half file to be kept as the student's.
    Path(shutil.copyfile(source, Path(scratch, "copy"))).replace(target)


def _news(changes: Changes) -> str:
    rows = [f"| [`{a}`]({quote(a)}) | [`{b}`]({quote(b)}) |" for a, b in changes.beside.items()]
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
