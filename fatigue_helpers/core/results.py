"""How results show themselves in a notebook: as a small table of rounded numbers."""

import dataclasses
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from .text import for_console

_Cell = TypeVar("_Cell")


def rounded(value: object, digits: int = 4) -> str:
    """Write a number to `digits` significant figures, as a textbook would. Text stays as it is."""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, np.ndarray | list | tuple):
        flat = np.ravel(value)
        shown = ", ".join(rounded(item, digits) for item in flat[:6])
        return shown + (f", … ({flat.size:,} values)" if flat.size > 6 else "")
    if not isinstance(value, int | float | np.integer | np.floating):
        return "—" if value is None else str(value)
    size = abs(float(value))
    if np.isnan(size):
        return "—"
    if np.isinf(size):
        text = "infinite"
    elif size >= 1e7 or 0 < size < 1e-5:
        mantissa, exponent = f"{size:.{digits - 1}e}".split("e")
        text = f"{float(mantissa):g}e{int(exponent)}"
    elif size >= 10 ** (digits - 1):
        text = f"{size:,.0f}" if size >= 10_000 else f"{size:.0f}"
    else:
        text = np.format_float_positional(size, digits, fractional=False, trim="-")
    return "−" + text if value < 0 else text


def typed(value: object, digits: int = 4) -> str:
    """Write a rounded value as it would be typed in Python, so that it can be pasted back."""
    if isinstance(value, np.ndarray | list | tuple) and np.ndim(value):
        items = [typed(item, digits) for item in value[:6]]
        return f"[{', '.join(items)}{', ...' if len(value) > 6 else ''}]"
    if value is None or isinstance(value, str | bool | np.bool_):
        return f'"{value}"' if isinstance(value, str) else str(value)
    text = rounded(value, digits).replace("−", "-").replace(",", "_")
    return {"infinite": "np.inf", "-infinite": "-np.inf", "—": "np.nan"}.get(text, text)


def as_text(text: str) -> str:
    """Escape `text` so that Markdown shows it as written, and finds no markup in it."""
    return re.sub(r"([\\`*_\[\]<>|$&~^#@!])", r"\\\1", " ".join(text.split()))


def at_positions(where: NDArray[np.bool_]) -> str:
    """Name the first ten places at which `where` is true, for a fit's note."""
    found = np.flatnonzero(where)
    listed = ", ".join(map(str, found[:10])) + (", …" if found.size > 10 else "")
    return f"at position {listed}, counting from 0"


def rows_of(columns: Mapping[str, Sequence[_Cell]]) -> list[list[_Cell]]:
    """Turn {heading: values} into rows, refusing columns of different lengths."""
    if len({len(values) for values in columns.values()}) > 1:
        sizes = ", ".join(f"{heading!r} has {len(values)}" for heading, values in columns.items())
        raise ValueError(f"the columns of a table must be equally long: {sizes}")
    return [list(row) for row in zip(*columns.values(), strict=True)]


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[object]], digits: int = 4) -> str:
    """Lay out a Markdown table, with words to the left and rounded numbers to the right."""
    rows = list(rows)
    cells = [[as_text(rounded(value, digits)) for value in row] for row in [header, *rows]]
    is_words = [
        all(
            isinstance(row[i], str) and not re.match(r"[-+−]?\d[\d.,e ]*%?$|—|$", str(row[i]))
            for row in rows
        )
        for i in range(len(header))
    ]
    cells.insert(1, [":--" if words else "--:" for words in is_words])
    return "\n".join("| " + " | ".join(row) + " |" for row in cells)


class Result:
    """Base of the package's dataclasses. A field named `notes` is shown below the table."""

    def _quantities(self) -> dict[str, object]:
        """The table's rows: by default, every field that `repr` shows."""
        fields = dataclasses.fields(self)  # type: ignore[arg-type]
        return {f.name: getattr(self, f.name) for f in fields if f.repr and f.name != "notes"}

    def __str__(self) -> str:
        notes = [f"# {note}" for note in getattr(self, "notes", ())]
        return for_console("\n".join([self._first_line(), *notes]))

    def _first_line(self) -> str:
        values = "; ".join(f"{name} = {typed(v)}" for name, v in self._quantities().items())
        return f"{type(self).__name__}: {values}"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        # Or a notebook would store `repr`, whose last digits differ from machine to machine.
        return {"text/plain": str(self)}

    def _repr_markdown_(self) -> str:
        table = markdown_table([type(self).__name__, "value"], self._quantities().items())
        return "\n\n".join([table, *map(as_text, getattr(self, "notes", ()))])


class Model(Result):
    """Base of the curves that a user can make. One prints as the call that makes it again."""

    def _first_line(self) -> str:
        fields = dataclasses.fields(self)  # type: ignore[arg-type]
        given = {f.name: getattr(self, f.name) for f in fields if f.init and f.name != "notes"}
        defaults = {f.name: f.default for f in fields}
        arguments = [f"{k}={typed(v)}" for k, v in given.items() if v != defaults[k]]
        return f"fh.{type(self).__name__}({', '.join(arguments)})"
