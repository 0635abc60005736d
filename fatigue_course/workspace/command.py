"""The student's own folder: `fatigue-course init` fills it, and `lab` opens it."""

import argparse
import os
from pathlib import Path
from urllib.parse import quote

from fatigue_helpers.core.resources import NOTEBOOKS

from .launcher import open_jupyterlab
from .updates import STATE, update

DEFAULT_FOLDER = "my-fatigue-course"
FIRST_LESSON = "00_start_here.ipynb"


def copy_course(folder: Path) -> str:
    """Fill or update `folder`, and say what changed. Returns the page of news, if there is one."""
    changes = update(folder)
    done = []
    for names, what in ((changes.added, "added"), (changes.updated, "brought up to date")):
        if names:
            done.append(f"{len(names)} {'file' if len(names) == 1 else 'files'} {what}")
    print(f"Your copy of the course is in {folder}: {', '.join(done) or 'nothing was replaced'}.")
    if changes.beside:
        print(f"What you edited is untouched, and has a new version beside it: see {changes.news}.")
    return changes.news


def _is_for_authors(folder: Path) -> bool:
    """Whether a folder holds the course's sources, or an instructor's homework and no lesson."""
    if folder == NOTEBOOKS or (folder / "nbgrader_config.py").exists():
        return True
    notebooks = (path.read_bytes() for path in folder.glob("*.ipynb") if path.is_file())
    has_lessons = (folder / STATE).exists() or (folder / FIRST_LESSON).exists()
    return not has_lessons and any(b"BEGIN HIDDEN TESTS" in text for text in notebooks)


def init(argv: list[str]) -> int:
    """`fatigue-course init DIR`"""
    parser = argparse.ArgumentParser(
        prog="fatigue-course init",
        description="Copy the course to a folder, or update it. Nothing you edited is changed.",
    )
    parser.add_argument("folder", metavar="DIR", type=Path)
    copy_course(parser.parse_args(argv).folder.expanduser().resolve())
    return 0


def lab(argv: list[str]) -> int:
    """`fatigue-course lab [DIR] [JupyterLab's options]`"""
    parser = argparse.ArgumentParser(
        prog="fatigue-course lab",
        description="Fill or update DIR as init does, and open JupyterLab where you left off.",
        epilog="Options after DIR go to JupyterLab, for example --no-browser or --port=8899.",
    )
    parser.add_argument(
        "folder", metavar="DIR", nargs="?", default=DEFAULT_FOLDER, help="default: %(default)s"
    )
    # Everything from the first option on is Jupyter's, so that "--port 8899" names no folder.
    first_option = next((i for i, word in enumerate(argv) if word.startswith("-")), len(argv))
    our_words, jupyter_options = argv[:first_option], argv[first_option:]
    if "-h" in argv or "--help" in argv:
        our_words = ["--help"]
    folder = Path(parser.parse_args(our_words).folder).expanduser().resolve()
    if _is_for_authors(folder):
        return open_jupyterlab(folder, "/lab", jupyter_options)
    news = copy_course(folder)
    tabs = folder / STATE / "tabs"  # JupyterLab would share one set of tabs among all folders
    os.environ["JUPYTERLAB_WORKSPACES_DIR"] = str(tabs)
    has_tabs = any(b".ipynb" in path.read_bytes() for path in tabs.glob("*.jupyterlab-workspace"))
    if news:
        page = f"/lab/tree/{quote(news)}"
    elif has_tabs:
        page = "/lab"  # where the student left off
    else:
        page = f"/lab/tree/{FIRST_LESSON}"
    return open_jupyterlab(folder, page, jupyter_options)
