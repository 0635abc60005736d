"""Saving what lesson 15 finds in a student's file."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.resources import DATA
from ..tables import save_table


def save_results(source: str | Path, results: Mapping[str, Any], what: str = "results") -> None:
    """Save results as a workbook, named after the data file that they came from.

    It goes into the working folder. Nothing is overwritten, and the same results make no second
    copy. Results from one of the course's own sample files are not saved.

    Parameters
    ----------
    source : str or Path
        The data file, such as "bar 3.csv".
    results : dict
        Each heading with its values, as for `fh.save_table`.
    what : str, optional
        The end of the workbook's name. By default that is "bar 3 results.xlsx".

    Examples
    --------
    >>> save_results("bar 3.csv", {"Su (MPa)": 570.3})
    Saved as bar 3 results.xlsx
    """
    source = Path(str(source).strip('"'))
    if source.parent == DATA:
        print("Not saved, since this is one of the course's samples.")
    else:
        print("Saved as", save_table(f"{source.stem} {what}.xlsx", results, if_exists="reuse").name)
