"""`Table`: named columns, and the ways to take numbers out of them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.inputs import Array, number, positive, warn
from ..core.life import Life, in_cycles
from ..core.results import as_text, markdown_table
from ..core.stopped_tests import likely_limit
from ..core.text import folded, for_console
from ..core.units import LISTED, factor, kind_of
from . import headings
from .columns import Column
from .notes import list_rows
from .numerals import is_word, to_number
from .runouts import cycles_in_one, read_marks


def name_key(name: str) -> str:
    """A name without its case, accents, spacing and brackets."""
    return re.sub(r"[\s_\-()\[\],\u200b\ufeff]", "", folded(name))


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """The named columns of a file, as `read_table` returns them.

    `table["Load"]` is an array, with NaN for an empty cell, or of text if most cells are words. The
    name may be in any case and spacing, with or without its accents and its unit.

    Attributes
    ----------
    rows, preamble
        Each row's number in the file, and the lines above the header.

    Examples
    --------
    >>> fh.read_table(fh.data_file("al7075_t651_tension.csv"))["stress"].tolist()
    [430.0, 450.0, 470.0, 490.0, 510.0]
    """

    _columns: tuple[Column, ...]
    rows: NDArray[np.int64]
    preamble: tuple[str, ...] = ()
    _notes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        self.rows.flags.writeable = False  # the cells are looked up by these numbers

    @property
    def columns(self) -> list[str]:
        """The names of the columns."""
        return [column.name for column in self._columns]

    @property
    def units(self) -> dict[str, str]:
        """Each column's unit as the file states it, or "". Reading converts nothing."""
        return {column.name: column.unit for column in self._columns}

    @property
    def notes(self) -> tuple[str, ...]:
        """What was assumed, skipped or dropped, and which cells are empty or odd."""
        notes = list(self._notes)
        for column in self._columns:
            notes += [f"{note}." for note in (self._stray(column), self._stopped(column)) if note]
            if column.values is not None and (empty := self.rows[column.is_empty(self.rows)]).size:
                notes.append(f"{column.name!r} is empty in {list_rows(empty)}.")
        return tuple(notes)

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __contains__(self, name: object) -> bool:
        return bool(self._matches(str(name)))

    def __getitem__(self, name: str) -> NDArray[Any]:
        column = self._find(name)
        if column.values is None:
            return self.text(name)
        if stopped := self._stopped(column):
            warn(f"{stopped}. Take the column with .lives(), or they will pass for failures")
        label = column.label()
        if headings.names_a_life(label) and (multiple := headings.life_multiple(label) or 1) > 1:
            warn(f"{label!r} counts in units of {multiple:,.0f}, as written. .lives() converts it")
        return self._numbers(column)

    def text(self, name: str) -> NDArray[Any]:
        """A column's cells as they are written.

        Parameters
        ----------
        name : str
            The column.

        Returns
        -------
        array of str
            One for each row.

        Examples
        --------
        >>> fh.read_table(fh.data_file("synthetic_sn.csv")).text("Cycles")[0]
        '119.200'
        """
        return self._find(name).cells(self.rows)

    def convert(
        self,
        name: str,
        to: str,
        *,
        default_unit: str | None = None,
        area: float | None = None,
        gauge_length: float | None = None,
        halve: bool | None = None,
        length_unit: str = "mm",
    ) -> Array:
        """A column in another unit. The size of the numbers is never used to guess their unit.

        Parameters
        ----------
        name, to : str
            The column, and the unit that you want, such as "MPa", "mm", "fraction" or "cycles".
        default_unit : str, optional
            The unit that the machine recorded, if the file states none.
        area, gauge_length, length_unit : float, float and str, optional
            They turn a force into a stress, and a length into a strain. By default, mm² and mm.
        halve : bool, optional
            True turns ranges into amplitudes. False keeps a range without a warning.

        Returns
        -------
        array
            The converted numbers.

        Examples
        --------
        >>> tests = fh.read_table(fh.data_file("al7075_t651_tension.csv"))
        >>> round(float(tests.convert("strain", "%")[0]), 3)  # from 7350 microstrain
        0.735
        """
        column = self._find(name)
        if headings.names_a_life(str(to)):
            cycles = self._cycles(column, None if column.unit else default_unit)
            is_counter = len(self) > 200 or cycles[0] <= 1  # of readings, and not of whole tests
            if not is_counter or self._stopped(column):
                self._doubt_unmarked(column, cycles)
            return cycles / cycles_in_one(to, to)
        values, unit = self._numbers(column), column.unit or default_unit
        if not unit:
            raise ValueError(
                f"the file states no unit for {column.name!r}. Find out what the machine recorded, "
                f"which may not be {to}, and give that as default_unit=, one of: {LISTED}"
            )
        try:
            values *= factor(unit, to, area, gauge_length, length_unit)
        except ValueError as error:
            raise ValueError(f"column {column.name!r}: {error}") from None
        if halve not in (None, True, False):
            raise ValueError(f"halve is {halve!r}: it must be True or False, with no quotes")
        if halve is None and headings.is_range(column.heading):
            warn(
                f"{column.name!r} is a range, which is twice the amplitude. Give halve=True to get "
                "amplitudes, or halve=False to keep the ranges"
            )
        if not column.unit and kind_of(unit) == "stress" and re.match("forc", folded(column.name)):
            warn(f"{column.name!r} sounds like a force. If it is one, give its own unit, and area=")
        if kind_of(to) == "strain" and headings.is_crosshead(column.heading):
            warn(
                f"{column.name!r} looks like the crosshead's travel, which includes the stretch of "
                "the grips and the frame. It gives no E and no yield strain: use an extensometer"
            )
        return values / 2 if halve else values

    def where(self, conditions: Mapping[str, object]) -> Table:
        """Keep only the rows that meet every condition.

        Parameters
        ----------
        conditions : dict
            Each column's value or values, such as {"Temperature": 20, "Heat": ["A", "B"]}.

        Returns
        -------
        Table
            A new table. Its `.notes` list the rows that were dropped.

        Examples
        --------
        >>> len(fh.read_table(fh.data_file("synthetic_sn.csv")).where({"Stress amplitude": 420}))
        3
        """
        if not isinstance(conditions, Mapping):
            raise ValueError('give the rows to keep as {"Temperature": 20}, or {} for all')
        keep = np.ones(len(self), bool)
        for name, wanted in conditions.items():
            column = self._find(name)
            keep &= np.any([self._equal(column, one) for one in np.array(wanted, object).flat], 0)
            if not keep.any():
                held = ", ".join(list(dict.fromkeys(column.cells(self.rows)))[:10])
                raise ValueError(
                    f"no row is left with {column.name!r} = {wanted!r}. It holds: {held}"
                )
        return self._keeping(keep, f"for not matching {dict(conditions)}")

    def drop_missing(self, *names: str) -> Table:
        """Drop the rows that have an empty cell in a named column.

        Parameters
        ----------
        names : str
            One or more columns that must be filled.

        Returns
        -------
        Table
            A new table. Its `.notes` list the rows that were dropped.

        Examples
        --------
        >>> len(fh.read_table(fh.data_file("synthetic_sn.csv")).drop_missing("Cycles"))
        14
        """
        if not names:
            raise ValueError(f"name the columns that must be filled, from: {self._names()}")
        empty = np.any([self._find(name).is_empty(self.rows) for name in names], axis=0)
        return self._keeping(~empty, "for an empty cell")

    def lives(
        self,
        name: str,
        status: str | None = None,
        limit: float | Life | None = None,
        runout_mark: object = None,
        *,
        unit: str | None = None,
    ) -> tuple[Life, NDArray[np.bool_]]:
        """A column of lives, and for each test whether it was a run-out, stopped unbroken.

        Parameters
        ----------
        name : str
            The column. Its heading may say reversals, kilocycles or "N (×10³)". If not, cycles.
        status, runout_mark : optional
            A column of words such as "RunOut". If it has codes, give the code of a run-out too.
        limit : float or Life, optional
            The cycles at which tests were stopped. A cell such as >1e7 is a run-out without it.
        unit : str, optional
            Such as "reversals" or "kilocycles". It overrules the heading.

        Returns
        -------
        Life, and array of True and False
            The lives and the run-outs, for `fit_sn`.

        Examples
        --------
        >>> tests = fh.read_table(fh.data_file("steel_strain_life_tests.csv"))
        >>> tests.lives("reversals")[0][0].cycles
        25.0
        """
        column = self._find(name)
        cycles = self._cycles(column, unit)
        if (empty := self.rows[np.isnan(cycles)]).size:
            raise ValueError(
                f"{column.name!r} is empty in {list_rows(empty)}. "
                f"Use .drop_missing({column.name!r}) first"
            )
        runout = np.isinf(cycles) | np.isin(self.rows, column.stopped)
        if limit is not None:
            runout |= cycles >= positive("limit", number("limit", in_cycles(limit)))
        if status is not None:
            marks = self._find(status)
            marked = read_marks(marks, self.rows, runout_mark)
            if (clash := self.rows[runout & ~marked & ~marks.is_empty(self.rows)]).size:
                raise ValueError(
                    f"{marks.name!r} says failure in {list_rows(clash)}, where the life is marked "
                    "with > or reaches the limit. Mend the file, or leave out limit="
                )
            runout |= marked
        elif runout_mark is not None:
            raise ValueError("runout_mark needs status=, the column that holds the marks")
        elif limit is None and not runout.any():
            self._doubt_unmarked(column, cycles)
        return Life(cycles=cycles), runout

    def cycles_and_runouts(
        self,
        name: str,
        status: str | None = None,
        limit: float | Life | None = None,
        runout_mark: object = None,
    ) -> tuple[Array, NDArray[np.bool_]]:
        """Like `.lives`, with the cycles as plain numbers. Prefer `.lives`.

        Parameters
        ----------
        name, status, limit, runout_mark
            As for `.lives`.

        Returns
        -------
        array, and array of True and False
            Reversals get a warning. They are halved, unless the column's very name is "Reversals".

        Examples
        --------
        >>> tests = fh.read_table(fh.data_file("synthetic_sn.csv")).drop_missing("Cycles")
        >>> int(tests.cycles_and_runouts("Cycles", "Result")[1].sum())
        2
        """
        column = self._find(name)
        size = 2 if headings.counts_reversals(column.name) else 1
        if headings.counts_reversals(column.label()):
            warn(
                f"{column.label()!r} counts reversals, two to a cycle. These numbers are "
                f"{'still reversals' if size == 2 else 'halved, to cycles'}. To be sure of which, "
                "use .lives(), and its .cycles or .reversals"
            )
        limit = None if limit is None else number("limit", in_cycles(limit)) / size
        life, runout = self.lives(name, status, limit, runout_mark)
        return size * np.asarray(life.cycles), runout

    def _cycles(self, column: Column, unit: str | None) -> Array:
        if unit is None and column.unit not in ("N", "-") and (kind := kind_of(column.unit)):
            raise ValueError(
                f"{column.name!r} is a {kind}, in {column.unit}, and no life. "
                f"The columns are: {self._names()}"
            )
        size = cycles_in_one(column.label(), unit)
        if column.question and size <= 1:
            raise ValueError(column.question)
        return size * self._numbers(column)

    def _doubt_unmarked(self, column: Column, cycles: Array) -> None:
        """Warn of run-outs that are about to pass for failures."""
        known = cycles[np.isfinite(cycles)]
        if stopped := self._stopped(column):
            warn(f"{stopped}. Take the column with .lives(), or they will pass for failures")
        elif known.size and (limit := likely_limit(known)):
            warn(
                f"{np.sum(known >= limit)} tests share the longest life, {limit:,.0f} cycles or "
                "just over, and none is marked as a run-out. If they were stopped unbroken, give "
                f".lives() limit={limit:_.0f}. If they broke, give it a limit above every life"
            )

    def _keeping(self, keep: NDArray[np.bool_], why: str) -> Table:
        if keep.all():
            return self
        note = f"Dropped {list_rows(self.rows[~keep])} {why}, leaving {keep.sum():,}."
        return replace(self, rows=self.rows[keep], _notes=(*self._notes, note))

    def _matches(self, name: str) -> list[Column]:
        exact = [column for column in self._columns if column.name == name]
        key = name_key(name)
        whole = [c for c in self._columns if key in (name_key(c.name), name_key(c.heading))]
        return exact or whole or [c for c in self._columns if key in _other_keys(c)]

    def _find(self, name: str) -> Column:
        found = self._matches(str(name))
        if len(found) != 1:
            problem = "more than one column matches" if found else "there is no column"
            raise ValueError(f"{problem} {name!r}. The columns are: {self._names()}")
        return found[0]

    def _names(self) -> str:
        return ", ".join(map(repr, self.columns))

    def _numbers(self, column: Column) -> Array:
        if column.values is None:
            words = zip(self.rows, column.cells(self.rows), strict=True)
            example = next((f", such as {c!r:.60} in row {r}" for r, c in words if is_word(c)), "")
            raise ValueError(f"column {column.name!r} holds text{example}")
        if stray := self._stray(column):
            raise ValueError(f"{stray}. Mend or empty the cell, or take the column with .text()")
        return column.values[self.rows]

    def _stray(self, column: Column) -> str:
        if not (rows := self.rows[np.isin(self.rows, column.strays)]).size:
            return ""
        where = f"in row {rows[0]}, column {column.name!r}"
        more = f" (see also {list_rows(rows[1:])})" if rows.size > 1 else ""
        return f"{column.cells(rows[:1])[0]!r:.60} {where}, is not a number{more}"

    def _stopped(self, column: Column) -> str:
        rows = self.rows[np.isin(self.rows, column.stopped)]
        return f"{column.name!r} marks run-outs in {list_rows(rows)}" if rows.size else ""

    def _equal(self, column: Column, value: object) -> NDArray[np.bool_]:
        wanted = to_number(str(value), None)
        if column.values is not None and wanted is not None:
            return np.isclose(column.values[self.rows], wanted, rtol=1e-12, atol=0)
        cells = [" ".join(cell.casefold().split()) for cell in column.cells(self.rows)]
        return np.array(cells) == " ".join(str(value).casefold().split())

    def __repr__(self) -> str:
        return for_console(
            "\n".join([f"Table of {len(self):,} rows: {self._names()}", *self.notes])
        )

    def _repr_markdown_(self) -> str:
        shown = self.rows[:5]
        cells = [
            c.cells(shown) if c.values is None or self._stray(c) else c.values[shown].tolist()
            for c in self._columns
        ]
        rows = list(zip(*cells, strict=True))
        if any(self.units.values()):
            rows.insert(0, tuple(unit or "—" for unit in self.units.values()))
        count = f"The first 5 of {len(self):,} rows." if len(self) > 5 else ""
        notes = "\n".join(f"- {as_text(note)}" for note in self.notes)
        return "\n\n".join(filter(None, [markdown_table(self.columns, rows, 6), count, notes]))


def _other_keys(column: Column) -> tuple[str, ...]:
    """ "stress" finds stress_MPa, and "Load (kN)" finds Load over a units row."""
    name, unit = name_key(column.name), name_key(column.unit)
    alias = name_key(column.alias) or name
    return name.removesuffix(unit), name + unit, alias, alias + unit
