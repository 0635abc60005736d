"""Reading a notebook to print, and writing the PDF files."""

import os
import warnings
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from fatigue_helpers.core.safe_files import write_atomically


def read_notebook(path: Path) -> NotebookNode:
    """Read a notebook, or say in one line what is wrong with it."""
    problems: dict[str, Exception] = {}
    try:
        with warnings.catch_warnings(action="ignore"):  # about cell ids, which are not printed
            text = path.read_text(encoding="utf-8-sig")
            notebook = nbformat.reads(text, as_version=4, capture_validation_error=problems)
    except (ValueError, AttributeError, KeyError, TypeError, nbformat.ValidationError) as error:
        raise ValueError(f"{path} is not a Jupyter notebook, or is damaged") from error
    if problems:
        why = str(problems["ValidationError"]).splitlines()[0][:200]
        raise ValueError(f"{path} is damaged ({why}). Open it in JupyterLab and save it again")
    return notebook


def check_can_be_folder(folder: Path) -> None:
    """Refuse an --out that is a file, or that lies under one."""
    for path in (folder, *folder.parents):
        if path.exists() and not path.is_dir():
            raise ValueError(f"{path} is a file, and --out needs a folder")


def check_room(folder: Path, names: list[str], overwrite: bool) -> None:
    """Refuse a folder that cannot take the files, or that has them already."""
    check_can_be_folder(folder)
    there = [name for name in names if os.path.lexists(folder / name)]
    if there and not overwrite:
        listed = there[0] + (f" and {len(there) - 1} more" if there[1:] else "")
        raise ValueError(f"{folder} already has {listed}. Add --overwrite, or choose another --out")


def write_all(folder: Path, files: dict[str, bytes]) -> None:
    """Write {name: content} into `folder`. An interrupted run leaves no half file."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        try:
            write_atomically(folder / name, content)
        except OSError as error:
            why = f"{error.strerror}. If it is open in a PDF viewer, close it"
            raise OSError(f"{folder / name} cannot be written: {why}") from error
