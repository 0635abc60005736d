"""From the lines of a text file to rows of cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise, tee

from .files import MAX_COLUMNS, MAX_ROWS, check_size
from .notes import note
from .numerals import is_number, is_word
from .units import is_unit, is_units_row
from .workbooks import Row

#: The layout of a file is judged from this many lines at its top.
SAMPLE = 2000
#: Two special separators: any run of spaces, and none at all.
SPACES, ONE_COLUMN = " ", "\x02"

_LINE = re.compile(r".*\n|.+")
_COMMENT = re.compile(r"\s*(#(?![A-Z/0]{3,}[!?]|N/[AD]\b|NOME\?)|//|% \w|%%)")
_LETTER = re.compile(r"[^\W\d]|%")
_QUOTED = re.compile(r'"([^"]*)"')
_WORDS = re.compile(r'"[^"]*"|\S+')
_WORDS_WITH_UNITS = re.compile(r'"[^"]*"|[^\s(\[]+\s?[(\[][^)\]]*[)\]]|\S+')
_PHRASES = re.compile(r'"[^"]*"|\S+(?: \S+)*')


def is_comment(line: str) -> bool:
    """Whether a line starts with #, // or %. Excel's #N/A and #DIV/0! are cells."""
    return bool(_COMMENT.match(line))


class TextFile:
    """A file's text, with \\n at the end of every line, and the separator that its top shows."""

    def __init__(self, content: str, separator: str | None, text: bool):
        if "\r" in content:
            content = content.replace("\r\n", "\n").replace("\r", "\n")
        if stated := re.match(r'(?i)"?sep=(.)"?[,;\t ]*(?=\n)', content):  # Excel's first line
            content, separator = content[stated.end() :], separator or stated[1]
        if not text and (upright := _row_as_column(content, separator)):
            content, separator = upright, ONE_COLUMN
            note("The numbers stand in one long row, which is read as one column.")
        self.content = content if content.endswith("\n") else content + "\n"
        self.text, self.lines = text, self.content.count("\n")
        check_size(self.lines, MAX_ROWS, "rows")
        top = [line[0][:-1] for line in islice(_LINE.finditer(self.content), SAMPLE)]
        for line in (line for line in top if len(line) > MAX_COLUMNS):
            width = max(len(line.split()), *map(line.count, ",;\t|"))
            advice = "Save each signal as a column, with one reading in each row"
            check_size(width, MAX_COLUMNS, "columns", advice)
        sample = [line for line in top if re.search(r"\w", line)]
        plain = [line for line in sample if not is_comment(line)]
        sample = plain if len(plain) > 1 else sample
        self.separator = separator or _find_separator(sample, text)
        if self.separator == SPACES:
            self._alignment = _aligned_columns([line.expandtabs() for line in sample] or [""])

    def is_long(self) -> bool:
        """Whether to read it in blocks. A quoted cell could run from one block into the next."""
        return self.lines > 2 * SAMPLE and self.content.find('"', self.end_of_line(SAMPLE)) < 0

    def end_of_line(self, number: int) -> int:
        return next(islice(_LINE.finditer(self.content), number - 1, None)).end()

    def has_spaces_in_cells(self, lines: str) -> bool:
        """Whether wide gaps part the cells, and these lines have a narrow one, as in 37 800."""
        wide_gaps = self.separator == SPACES and self._alignment[0] is _PHRASES
        return wide_gaps and bool(re.search(r"\S \S", lines))

    def rows(self, start: int, end: int, first: int) -> Iterator[Row]:
        """The rows between two positions of the text, numbered from `first`."""
        lines = (line[0] for line in _LINE.finditer(self.content, start, end))
        if self.separator == SPACES:
            return enumerate((_split_aligned(line, *self._alignment) for line in lines), first)
        return _delimited_rows(lines, first, self.separator, self.text)


def _row_as_column(content: str, separator: str | None) -> str | None:
    """MATLAB saves a vector as one row. Return the text with each of its values on a line."""
    if len(list(islice(_LINE.finditer(content), 20))) == 20:
        return None
    *above, row = content.strip().splitlines() or [""]
    mark = separator or next((m for m in [";", "\t", "|", ", ", " ", ","] if m in row.strip()), ",")
    cells = row.split(None if mark == SPACES else mark)
    if len(cells) < 100 or any(line.count(mark) > 20 for line in above):
        return None
    if not _most([not is_word(cell.strip(' "')) for cell in cells[:100]]):  # names, or a remark
        return None
    return "\n".join([*above, *cells])


def _body(sample: list[str]) -> list[str]:
    """Lines that are likely to be data: the later ones of those that begin or end in a number."""
    numeric = [line for line in sample if re.search(r'^\W*\d|\d\W*$|[,;\t]"?-?\d', line)]
    likely = numeric if len(numeric) > 1 or 0 < len(numeric) == len(sample) - 1 else sample
    return likely[len(likely) // 2 :][-200:]


def _most(truths: list[bool]) -> bool:
    return 2 * sum(truths) > len(truths)


def _find_separator(sample: list[str], text: bool) -> str:
    # A separator inside quotes is none, and neither is a tab that pads another separator.
    sample = [_QUOTED.sub(lambda m: "0" if is_number(m[1]) else "q", line) for line in sample]
    sample = [re.sub(r"([,;])\t+", r"\1", line) for line in sample]
    if not sample:
        return ONE_COLUMN
    if text:
        return _separator_of_words(sample)
    body = _body(sample)
    above = (line for line in reversed(sample[: sample.index(body[0])]) if _LETTER.search(line))
    heading = next(filter(_is_heading, above), "").strip()
    # Unlike a comma or a space, a tab, semicolon or bar is never part of a number.
    for mark in "\t;|":
        if _most([mark in line.strip() for line in body]):
            return mark
    for mark in "\t;":  # the last columns are empty in most rows
        if mark in heading and "," not in heading or _most([mark in line for line in sample]):
            return mark
    return _comma_or_spaces(body, heading)


def _separator_of_words(sample: list[str]) -> str:
    for mark in "\t;,":
        # Under a one-word header, "Silva, Ana" is a name.
        pattern = ",(?! )" if mark == "," and "," not in sample[0] else mark
        found = [bool(re.search(pattern, line)) for line in sample]
        if _most(found) or found[-1] and sum(found) > 1:
            return mark
    return next((mark for mark in "\t;," if mark in sample[0]), ONE_COLUMN)


def _comma_or_spaces(body: list[str], heading: str) -> str:
    spaced = _most([len(line.split()) > 1 and any(map(is_number, line.split())) for line in body])
    spaced = spaced or len(_PHRASES.findall(heading)) > 1 and "," not in heading
    one_number_each = all(is_number(line.strip()) for line in body)
    name, _, unit = heading.partition(", ")
    # "Load, kN" over 0,5 is one column. In "S, N" the N is a second one, and not a unit.
    is_count = unit.casefold() in ("n", "s", "cycles", "ciclos", "reversals")
    if one_number_each and "," not in name and is_unit(unit) and not is_count:
        return ONE_COLUMN
    if _commas_part_cells(body, heading, spaced):
        return ","
    if one_number_each and heading and "  " not in heading:  # 37 800 and 12 kN are one cell each
        counts = {len(line.split()) for line in body}
        spaced = spaced and counts == {len(_WORDS_WITH_UNITS.findall(heading))}
    return SPACES if spaced else ONE_COLUMN


def _commas_part_cells(body: list[str], heading: str, spaced: bool) -> bool:
    if not _most(["," in line for line in body]):
        return "," in heading and not spaced
    words = [word for line in body for word in line.split() if "," in word]
    if not all(is_number(word) and word.strip(",") == word for word in words):
        return True
    # Every comma could be a decimal one, so the header decides.
    commas = Counter(line.count(",") for line in body).most_common(1)[0][0]
    return heading.count(",") >= commas or not spaced and ("," in heading or not heading)


def _is_heading(line: str) -> bool:
    words = [word for word in re.split(r"[\s,]+", line) if word]
    return 2 * sum(map(is_number, words)) < len(words) and not is_number(line.split(",")[-1])


def _delimited_rows(lines: Iterator[str], first: int, separator: str, text: bool) -> Iterator[Row]:
    lines, copies = tee(lines)
    reader, number = csv.reader(lines, delimiter=separator, skipinitialspace=not text), first
    try:
        for cells in reader:
            record = list(islice(copies, first + reader.line_num - number))  # this row's lines
            if len(record) > 1:  # a cell of several lines, or a quote left open
                list(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            yield number, cells
            number += len(record)
    except csv.Error:
        raise ValueError(
            f'row {number} has a quotation mark (") that is not closed, or an enormous cell'
        ) from None


def _split_aligned(
    line: str, cell: re.Pattern[str], width: int, edges: list[tuple[int, int]]
) -> list[str]:
    """Split at spaces. A line with too few or too many cells is split by where its words stand."""
    line, mark = line.rstrip().expandtabs(), ""
    if opening := re.match(r"\s*(#|//|%(?! {2}))\s+(?=\w)", line):
        line, mark = " " * opening.end() + line[opening.end() :], opening[1]
    cells = cell.findall(line)
    if len(cells) != width:
        # Names may be parted more widely or more narrowly than the numbers below them.
        ways = [] if any(map(is_number, cells)) else [_PHRASES, _WORDS_WITH_UNITS, _WORDS]
        fitting = [found for way in ways if len(found := way.findall(line)) == width]
        if edges and len(_PHRASES.findall(line)) < width:
            placed = _by_position(line, edges)
            gaps_explain_it = len(_PHRASES.findall(line)) == sum(map(bool, placed)) > 1
            fitting.insert(0 if gaps_explain_it else len(fitting), placed)
        cells = fitting[0] if fitting else cells
    cells = [word.strip('"') for word in cells]
    return [f"{mark} {cells[0]}", *cells[1:]] if mark else cells


def _aligned_columns(sample: list[str]) -> tuple[re.Pattern[str], int, list[tuple[int, int]]]:
    """What a cell looks like, how many make a row, and where each column stands if they line up."""
    body = _body(sample)
    top = sample.index(body[0])
    while top and any(map(is_number, _PHRASES.findall(sample[top - 1]))):
        top -= 1
    phrases = [
        cell.split() for line in body for cell in _PHRASES.findall(line) if not is_number(cell)
    ]
    run_together = any(is_number(words[0]) and is_number(words[-1]) for words in phrases)
    headings = sample[max(top - 2, 0) : top]
    if headings and not is_units_row(_PHRASES.findall(headings[-1])):
        headings = headings[-1:]
    spans = [[m.span() for m in _PHRASES.finditer(line)] for line in headings + body]
    cell = _PHRASES
    if run_together or max(map(len, spans)) < 2:
        cell, spans = _WORDS, [[m.span() for m in _WORDS.finditer(line)] for line in body]
    width = max(map(len, spans))
    full = [row for row in spans if len(row) == width]
    edges = [(min(r[i][0] for r in full), max(r[i][1] for r in full)) for i in range(width)]
    apart = all(left[1] < right[0] for left, right in pairwise(edges))
    return cell, width, edges if apart and any("  " in line for line in body) else []


def _by_position(line: str, edges: list[tuple[int, int]]) -> list[str]:
    def gaps(start: int, end: int) -> list[int]:  # to each column; negative where they overlap
        return [max(left - end, start - right) for left, right in edges]

    cells = [""] * len(edges)
    for phrase in _PHRASES.finditer(line):
        straddles = sum(gap < 0 for gap in gaps(*phrase.span())) > 1
        for part in _WORDS.finditer(line, *phrase.span()) if straddles else [phrase]:
            distances = gaps(*part.span())
            nearest = distances.index(min(distances))
            cells[nearest] = f"{cells[nearest]} {part[0]}".strip()
    return cells
