"""The numbers that the lectures print, shown beside the ones a lesson computes."""

from __future__ import annotations

import csv
from collections.abc import Mapping

from ..core.inputs import number
from ..core.resources import data_file
from ..core.results import markdown_table
from .display import show_markdown


def lecture_values() -> list[dict[str, str]]:
    """The rows of lecture_values.csv, as text, which keeps the digits that the lecture prints."""
    with data_file("lecture_values.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def beside_lecture(example: str, ours: Mapping[str, float]) -> None:
    """Show our values for a worked example, beside the lecture's where it prints one.

    Parameters
    ----------
    example : str
        The example's name in the data file lecture_values.csv.
    ours : dict
        Each quantity's name in that file, with the value that the lesson has computed.

    Examples
    --------
    >>> beside_lecture("Al 7075-T651", {"K (MPa)": 600.895})
    | Al 7075-T651 | lecture | ours | difference |
    | :-- | --: | --: | --: |
    | K (MPa) | 600.9 | 600.89 | 0.0 % |
    """
    values = lecture_values()
    printed = {row["quantity"]: row["printed"] for row in values if row["example"] == example}
    if not printed:
        examples = "; ".join(dict.fromkeys(row["example"] for row in values))
        raise ValueError(f"the lectures have no example {example!r}. They have: {examples}")
    rows: list[list[object]] = []
    for quantity, value in ours.items():
        if quantity not in printed:
            raise ValueError(f"{example} has no {quantity!r}. It has: {'; '.join(printed)}")
        value, theirs = number(quantity, value), printed[quantity]
        difference = f"{abs(value / float(theirs) - 1) * 100:.1f} %" if theirs else ""
        rows.append([quantity, _typeset(theirs), value, difference])
    header = [example, "lecture", "ours", "difference"]
    if not any(printed[quantity] for quantity in ours):  # the lecture has nothing to compare with
        header = [example, "ours"]
        rows = [[quantity, value] for quantity, _, value, _ in rows]
    show_markdown(markdown_table(header, rows, digits=5))


def _typeset(printed: str) -> str:
    """A lecture's number with its own digits, but with our thousands mark and minus sign."""
    if printed.isdigit() and len(printed) > 4:
        return f"{int(printed):,}"
    return printed.replace("-", "−")
