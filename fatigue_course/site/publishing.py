"""Putting a built site in its folder, without touching a file that the command did not write."""

import os
import shutil
from pathlib import Path

from ..handouts.files import check_can_be_folder

RECORD = ".fatigue-site"  # this heading, then the name of each file of the site
_HEADING = "fatigue-course site wrote these files, and replaces them when it runs again."


def own_files(folder: Path) -> set[str]:
    """The files that an earlier run wrote in `folder`. A folder of other things is refused."""
    check_can_be_folder(folder)
    record = folder / RECORD
    lines = record.read_text("utf-8", "replace").splitlines() if record.is_file() else []
    if lines[:1] != [_HEADING] and folder.exists() and any(folder.iterdir()):
        raise ValueError(
            f"{folder} is not empty, and this command did not make it. Choose another --out"
        )
    return set(lines[1:])


def publish(built: Path, folder: Path) -> None:
    """Replace the earlier site in `folder`, if any. Files that were added to it stay."""
    old, new = own_files(folder), _files(built)
    for name in sorted(new - old):
        if os.path.lexists(folder / name):
            raise ValueError(f"the site needs the name {folder / name}. Rename that file of yours")
    folder.mkdir(parents=True, exist_ok=True)
    _record(folder, old | new)  # first, so that the next run can finish an interrupted one
    for name in old & _files(folder):
        (folder / name).unlink()
    for name in new:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(built / name, folder / name)
    _record(folder, new)


def _files(folder: Path) -> set[str]:
    """The names of all the files in a folder and below it."""
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def _record(folder: Path, names: set[str]) -> None:
    """Write down which files are the site's."""
    (folder / RECORD).write_text("\n".join([_HEADING, *sorted(names), ""]), encoding="utf-8")
