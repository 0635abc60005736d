"""Where the course's own notebooks and data are, whatever the working folder."""

from __future__ import annotations

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries these folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "notebooks").is_dir() else _PACKAGE.parent
NOTEBOOKS = _ROOT / "notebooks"
KEY_FILES = NOTEBOOKS / "keys"
DATA = _ROOT / "data"
DOCS = _ROOT / "docs"
# Each part of the course, with the numbers of its lessons.
PARTS = {
    ("Part I", "How metals deform"): range(1, 3),
    ("Part II", "Stress-life"): range(3, 8),
    ("Part III", "Strain-life"): range(8, 13),
    ("Part IV", "Real parts"): range(13, 16),
    ("Part V", "Design"): range(16, 20),
}


def data_file(name: str) -> Path:
    """The path of one of the course's data files, from any working folder.

    Parameters
    ----------
    name : str
        The file's name, such as "steels.csv". An unknown name gives an error that lists them all.

    Returns
    -------
    Path
        For `read_table`.

    Notes
    -----
    Files whose names begin with "synthetic" are made up. Lesson 15.

    Examples
    --------
    >>> len(fh.read_table(fh.data_file("steels.csv")))
    9
    """
    names = sorted(path.name for path in DATA.iterdir() if path.suffix != ".md")
    if name not in names:
        raise ValueError(f"the course has no data file {name!r}. It has: {', '.join(names)}")
    return DATA / name


def lessons() -> list[Path]:
    """The lesson notebooks, in order."""
    return sorted(NOTEBOOKS.glob("[0-9][0-9]_*.ipynb"))


def solutions_of(lesson: Path) -> Path:
    """The notebook of worked solutions that goes with a lesson, in the course or in a copy."""
    return lesson.parent / "solutions" / f"{lesson.name[:2]}_solutions.ipynb"
