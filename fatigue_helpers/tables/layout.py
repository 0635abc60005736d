"""Which rows of a file are the preamble, the header, the units and the data."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise, zip_longest

from ..core.inputs import warn
from .notes import list_rows, note, note_rows
from .numerals import STORED, is_number, is_word
from .splitting import is_comment
from .units import is_unit, is_units_row
from .workbooks import Row


@dataclass(frozen=True)
class Layout:
    header: list[str]  # empty if the file has none
    units: list[str]
    start: int  # the data are the rows with this number or a higher one
    preamble: list[Row]
    numeric: list[int]  # the columns that hold numbers
    width: int  # of the first row under the preamble
    heads: list[Row] = field(default_factory=list)  # the rows of names and units, as written
    aliases: list[str] = field(default_factory=list)  # the main row of names, if there are several
    skips_data: bool = False  # whether rows of the preamble look like data
    words: list[int] = field(default_factory=list)  # the columns that are filled with words

    @cached_property
    def named(self) -> int:
        """How many columns there are, without the empty ones at the end of the header."""
        return len(trimmed(self.header)) or self.width


def is_rule(cells: list[str]) -> bool:
    """Whether a row is a line drawn with dashes or the like."""
    return all(re.fullmatch(r"[-=_+:* ]{3,}|", cell) for cell in cells)


def trimmed(cells: list[str]) -> list[str]:
    """The cells without the empty ones at their end."""
    return cells[: max((i + 1 for i, cell in enumerate(cells) if cell), default=0)]


def cells_in(columns: list[int], cells: list[str]) -> list[str]:
    """A row's cells in these columns, as far as the row reaches."""
    return [cells[i] for i in columns if i < len(cells)]


def find_layout(sample: list[Row], header_row: int | None, text: bool) -> Layout:
    """Find the header: the nearest full row of words above the first row of numbers."""
    rows = [(number, [cell.strip() for cell in cells]) for number, cells in sample]
    rows = [(number, cells) for number, cells in rows if not is_rule(cells)]
    if not rows:
        raise ValueError("it is empty")
    used, numeric, words = _kinds_of_column([cells for n, cells in rows if n > (header_row or 0)])
    numeric = [] if text else numeric
    data = [i for i, (_, cells) in enumerate(rows) if is_data(cells, numeric)]

    if header_row is None:
        at = _header_above_numbers(rows, used, numeric, data) if data else _first_full_row(rows)
    else:
        at = next((i for i, row in enumerate(rows) if row[0] == header_row), None)
        if at is None and header_row:
            raise ValueError(f"header_row is {header_row}, and that row is empty")
    if at is None:
        first = 0 if header_row == 0 else _first_row_without_header(rows, data[0])
        start, cells = rows[first]
        return Layout([], [], start, rows[:first], numeric, len(cells), words=words)
    header, top, last = _names(rows[at][1], text), at, at
    if header_row is None and data:
        while top and _continues(rows[top - 1], (rows[top][0], header), used):
            top, header = top - 1, _joined(rows[top - 1][1], header)
        if at + 1 < data[-1] and _ends_names(rows[at + 1][1], used, numeric):
            last, header = at + 1, _joined(header, rows[at + 1][1])
    aliases = rows[at][1] if top < last else []
    units = [] if text or last + 1 == len(rows) else _as_units(rows[last + 1][1], numeric)
    last += bool(units)
    return Layout(
        header,
        units,
        start=rows[last][0] + 1,
        preamble=rows[:top],
        numeric=numeric,
        width=len(header),
        heads=rows[top : last + 1],
        aliases=aliases,
        skips_data=header_row is None and len(numeric) > 1 and bool(data) and data[0] < at,
        words=words,
    )


def note_layout(layout: Layout) -> None:
    """Say what was skipped or assumed above the data."""
    if skipped := [number for number, _ in layout.preamble]:
        said = note(f"Skipped {list_rows(skipped)} above the table (see .preamble).")
        if layout.skips_data:
            doubt = note("Some skipped rows look like data. If they are, give header_row=.")
            warn(f"{said} {doubt}")
    if set(layout.units) - {""} == {"-"}:
        note(f"The dashes in row {layout.start - 1} were taken for a row of units.")
    if layout.units and (numbers := list(filter(is_number, layout.heads[-1][1]))):
        note(f"{numbers[0].lstrip(STORED)}, in the row of units, is not taken for data.")
    if layout.aliases:
        joined = [number for number, _ in layout.heads[: -1 if layout.units else None]]
        note_rows("The names run over {}. If wrong, give header_row=.", joined)
    if not layout.header:
        note("No header was found, so columns are numbered. If wrong, give header_row=.")


def _as_units(cells: list[str], numeric: list[int]) -> list[str]:
    """The row under the names, if it holds units. A number there, such as a target, is dropped."""
    units = ["" if is_number(cell) else cell.lstrip("# ") for cell in cells]
    known = sum(is_unit(unit) and is_word(unit) for unit in cells_in(numeric, units))
    return units if known >= sum(map(is_number, cells)) and is_units_row(units) else []


def _names(cells: list[str], text: bool) -> list[str]:
    first = cells[0] if text else re.sub(r"^(#|//|%(?= ))\s*(?=\S)(?!of |de )", "", cells[0])
    return [cell.replace(STORED, "") for cell in (first, *cells[1:])]


def _continues(above: Row, below: Row, used: list[int]) -> bool:
    """Whether names begin in the row above. "Operator, Ana" over a header is only a preamble."""
    upper, lower = above[1], below[1]
    if above[0] + 1 < below[0] or sum(map(bool, upper)) < 2 or any(upper[len(lower) :]):
        return False
    if is_comment(upper[0]) or any(is_number(c) or re.search("[:=]", c) for c in upper):
        return False
    pairs = [(upper[i] if i < len(upper) else "", lower[i]) for i in used if i < len(lower)]
    starts, names = [start for start, _ in pairs], [name for _, name in pairs]
    if len(pairs) < 3:  # too few to tell by position
        return all(a[:1].isupper() and not b[:1].isupper() for a, b in pairs)
    lacking = not all(names) or len(set(names)) < len(names)
    return all(starts) or lacking and any(starts[2:])


def _ends_names(cells: list[str], used: list[int], numeric: list[int]) -> bool:
    """Whether the row under the names holds the ends of a few long ones."""
    filled = [i for i, cell in enumerate(cells) if cell]
    words = all(i in numeric and is_word(cells[i]) for i in filled)
    is_remark = filled == [0] or is_comment(cells[0])
    return words and len(used) > 1 and not is_remark and not is_units(cells)


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """Names from two rows. "Stress", merged over "max" and "min", belongs to both."""
    names, group = [], ""
    for start, end in zip_longest(upper, lower, fillvalue=""):
        group = start or (group if end and lower.count(end) > 1 else "")
        names.append(f"{group} {end}".strip())
    return names


def _kinds_of_column(rows: list[list[str]]) -> tuple[list[int], list[int], list[int]]:
    """The columns that are filled in most rows of data, those of numbers, and those of words."""
    plain = [cells for cells in rows if not is_comment(cells[0])]
    plain = plain if len(plain) > 1 else rows
    body = [cells for cells in plain if any(map(is_number, cells))] or plain
    heads = Counter(tuple(cells) for cells in plain if not any(map(is_number, cells)))
    if max(heads.values(), default=0) > 1:  # the header repeats, after lines such as "Points: 51"
        body = [cells for cells in body if is_number(cells[0])] or body
    body = body[len(body) // 2 :][-200:]
    used, numeric, words = [], [], []
    for i, column in enumerate(zip_longest(*body, fillvalue="")):
        if 2 * sum(map(bool, column)) >= len(body):
            used.append(i)
        if sum(map(is_number, column)) >= max(1, sum(map(is_word, column))):
            numeric.append(i)
        elif i in used and any(map(is_word, column)):  # one of NaN may get its numbers later
            words.append(i)
    return used, numeric, words


def is_data(cells: list[str], numeric: list[int]) -> bool:
    found = cells_in(numeric, cells)
    return 2 * sum(map(is_number, found)) >= len(numeric) > 0 and not any(map(is_word, found))


def is_units(cells: list[str]) -> bool:
    return not any(map(is_number, cells)) and is_units_row([cells[0].lstrip("# "), *cells[1:]])


def _could_be_header(cells: list[str], used: list[int], numeric: list[int]) -> bool:
    filled = sum(map(bool, cells_in(used, cells)))
    unnamed_index = not cells[0] and filled == len(used) - 1 > 0
    is_full = 2 * filled > len(used) or unnamed_index
    # "CP1, broke in the grip" before an empty life is a row of data.
    telling = cells if numeric == [0] else cells_in(numeric, cells)
    return is_full and not any(map(is_number, cells)) and any(map(is_word, telling))


def _header_above_numbers(
    rows: list[Row], used: list[int], numeric: list[int], data: list[int]
) -> int | None:
    others = set(range(len(rows))).difference(data)
    found = {i for i in others if _could_be_header(rows[i][1], used, numeric)}
    # A comment or a row of units is the header only if nothing better stands above it.
    names = [i for i in found if not (is_units(rows[i][1]) and i - 1 in found)]
    plain = [i for i in names if not re.match(r"(#|//|%)\s*\w", rows[i][1][0])]
    wide = {i for i in plain if len(rows[i][1]) > max(used)}

    def nearest_above(end: int) -> int | None:
        best = max((i for i in plain if i < end), default=None)
        return best if best in wide else max((i for i in names if i < end), default=None)

    at = nearest_above(data[0])
    # Machines put specimen facts or a summary first. The main table is the longer one below.
    for before, after in pairwise(data[: (len(data) + 1) // 2]):
        if (later := nearest_above(after)) and later > before:
            apart = rows[later][0] > rows[later - 1][0] + 1
            if at is None or apart and rows[later][1] != rows[at][1]:
                at = later
    if at is None:  # a header such as "Stress, 1, 2" or one with few names
        above = [i for i in range(data[0]) if not is_comment(rows[i][1][0])]
        if above and sum(map(is_word, rows[above[-1]][1])) > max(1, len(used) - len(numeric)):
            return above[-1]
    return at


def _first_full_row(rows: list[Row]) -> int:
    """With no numbers to go by, the header is the first row that is no title and no comment."""
    filled = [sum(map(bool, cells)) for _, cells in rows]
    several = sorted(count for count in filled if count > 1)
    least = several[len(several) // 2] // 2 + 1 if 3 * len(several) >= len(rows) else 1
    for index, (_, cells) in enumerate(rows):
        if filled[index] >= least and not re.match(r"(#|//) +\S", cells[0]):
            return index
    return 0


def _first_row_without_header(rows: list[Row], first: int) -> int:
    """A row just above that has numbers too is data with a stray word, and is not skipped."""
    while first and len(rows[first - 1][1]) == len(rows[first][1]):
        if not any(map(is_number, rows[first - 1][1])):
            break
        first -= 1
    return first
