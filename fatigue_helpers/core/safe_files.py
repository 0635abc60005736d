"""Writing files without harm: none is left half written, lost, or read by Excel as a formula."""

import itertools
import os
import re
from collections.abc import Iterator
from pathlib import Path

FORMULA_SIGNS = "=+-@"  # a spreadsheet runs a cell that starts with one of these


def write_atomically(path: Path, content: bytes) -> None:
    """Write a file whole or not at all, replacing any file of that name.

    The content goes to a hidden file in the same folder, which is then renamed. So a run that is
    interrupted leaves no half file, and the older file stays whole until the new one is.
    """
    unfinished = path.with_name(f".writing-{os.urandom(6).hex()}.part")
    try:
        unfinished.write_bytes(content)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)


def numbered_paths(path: Path, numbering: str) -> Iterator[Path]:
    """`path` itself, and then the same name numbered from 2 upwards, without end.

    `numbering` goes before the suffix, with {} for the number. With "-{}", the paths are key.csv,
    key-2.csv, key-3.csv and so on.
    """
    yield path
    for number in itertools.count(2):
        yield path.with_stem(path.stem + numbering.format(number))


def starts_like_formula(also: str = "") -> str:
    """The regular expression for the start of a formula. `also` adds characters to its signs."""
    return rf"\s*[{re.escape(FORMULA_SIGNS + also)}]"


def guard_text(text: str, *, also: str = "", after_semicolons: bool = False) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula, for a CSV file.

    Text that starts with a character in `also` gets one too. Give `after_semicolons` if the cell
    may be written without quotes: where Excel's separator is the semicolon, a new cell starts
    after each one, and Excel drops the quotes that such a cell opens with.
    """
    if after_semicolons:
        return re.sub(rf"""(^|;)(?=[\s"]*{starts_like_formula(also)})""", r"\1'", text)
    return f"'{text}" if re.match(starts_like_formula(also), text) else text
