"""The class list, as a spreadsheet or an LMS gives it: an id and a name for each student."""

import contextlib
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from fatigue_helpers.course.homework.records import Student
from fatigue_helpers.tables import read_table

from ..files import plain_words, safe_name

Row = dict[str, str]

# Headings as `heading_key` writes them, the best first. The first list is for an instructor's own
# sheet. An LMS leaves the columns of the second empty where the institution does not fill them.
OWN_IDS = ["id", "studentid", "matricula", "nmatricula", "nomatricula", "numeromatricula", "ra"]
OWN_IDS += ["studentnumber", "studentno", "numeroaluno", "numeroestudante", "nusp", "nousp", "grr"]
LMS_IDS = ["sisuserid", "idusuariosis", "idnumber", "numeroidentificacao", "numeroidentificacaoid"]
LMS_IDS += ["sisloginid", "idloginsis", "username", "identificacaousuario", "nomeusuario", "login"]
LMS_IDS += ["emailaddress", "email", "enderecoemail", "identifier", "identificador"]
NAMES = ["name", "studentname", "fullname", "nomecompleto", "nomealuno", "nomeestudante", "nome"]
NAMES += ["student", "aluno", "alunoa", "estudante", "discente"]
FIRST_NAMES = ["firstname", "givenname", "primeironome", "nomeproprio", "nome", "name"]
LAST_NAMES = ["lastname", "surname", "familyname", "sobrenome", "ultimonome", "apelido"]
# What else Canvas and Moodle's grading worksheet want to see again with the marks.
SECTIONS = ["section", "secao", "integrationid", "rootaccount"]
WORKSHEET = ["grade", "nota", "lastmodifiedgrade", "ultimamodificacaonota"]
_NO_STUDENT = re.compile(
    r"(points?|pontos|pontuacao|dat[ae]|total|(class )?average|media|gerado|emitido)\b"
)


def heading_key(heading: str) -> str:
    """A heading as it is compared: "Número de identificação" is "numeroidentificacao"."""
    return "".join(word for word in plain_words(heading) if word not in ("de", "do", "da"))


def column(headings: Iterable[str], keys: Sequence[str]) -> str | None:
    """The heading that fits the earliest of `keys`."""
    return next(iter(_columns(headings, keys)), None)


def is_canvas(headings: Collection[str]) -> bool:
    """Canvas's `ID` is a number of its own, and the student's is `SIS User ID`."""
    has_sis = column(headings, ["sisuserid", "idusuariosis", "sisloginid", "idloginsis"])
    return "ID" in headings and bool(has_sis or {"Student", "Section"} <= set(headings))


def read_roster(
    path: Path,
    id_column: str | None = None,
    name_columns: Sequence[str] = (),
    known: Collection[str] = (),
) -> list[Student]:
    """Read a CSV or Excel file, and print how it was understood.

    `known` holds the ids that already have homework. The column that holds them gives the ids.
    """
    headings, rows = _table(path, id_column)
    ids = [_chosen(path, headings, id_column)] if id_column else _id_columns(headings, rows, known)
    if not ids:
        raise ValueError(
            f"{path.name} needs a column headed id, and has: {', '.join(headings)}. "
            "Name the one to use with --id-column"
        )
    names = [_chosen(path, headings, name) for name in name_columns] or _name_columns(headings)
    rows = _students_only(rows, ids, names)
    id_column = _filled_column(ids, rows, known)
    keys = OWN_IDS + LMS_IDS + NAMES + FIRST_NAMES + LAST_NAMES + SECTIONS
    if column(headings, ["identifier", "identificador"]):  # Moodle's grading worksheet
        keys += WORKSHEET
    kept = [h for h in headings if heading_key(h) in keys or h in (id_column, *names)]

    students: dict[str, Student] = {}
    for place, row in enumerate(rows, start=1):
        student_id, name = row[id_column], " ".join(filter(None, (row[h] for h in names)))
        if not student_id:
            raise ValueError(f"{path.name}: student {place}, {name!r}, has no id in {id_column!r}")
        if re.fullmatch(r"\d([.,]\d+)?E\+\d+", student_id, re.IGNORECASE):
            raise ValueError(
                f"{path.name}: Excel has shortened an id to {student_id}. Format the column as "
                "text, and enter the ids again"
            )
        # Windows takes ab12 and AB12 for one folder, so they count as one id.
        if twin := students.get(student_id.casefold()):
            both = f" ({twin.name!r} and {name!r})" if name else ""
            raise ValueError(f"{path.name} has the id {student_id!r} twice{both}")
        cells = {heading: row[heading] for heading in kept}
        students[student_id.casefold()] = Student(
            id=student_id, name=name, folder=safe_name(student_id), row=place, columns=cells
        )
    if not students:
        raise ValueError(f"{path.name} lists no students")
    first = next(iter(students.values()))
    named = f"names from {' and '.join(map(repr, names))}" if names else "no names (--name-column)"
    print(f"{path.name}: ids from {id_column!r}, {named}.")
    print(f"The first of {len(students)}: {first.id} {first.name}".rstrip())
    return list(students.values())


def _columns(headings: Iterable[str], keys: Sequence[str]) -> list[str]:
    """All the headings that fit one of `keys`, in the order of the keys."""
    fitting = [heading for heading in headings if heading_key(heading) in keys]
    return sorted(fitting, key=lambda heading: keys.index(heading_key(heading)))


def _table(path: Path, id_column: str | None) -> tuple[list[str], list[Row]]:
    """The headings and rows. Under a long title, the header is the first row that names an id."""

    def read(header_row: int | None) -> tuple[list[str], list[Row]]:
        table = read_table(path, text=True, header_row=header_row)
        cells = zip(*(map(_tidy, table[heading]) for heading in table.columns), strict=True)
        return list(table.columns), [dict(zip(table.columns, row, strict=True)) for row in cells]

    for header_row in [None, *range(1, 31)]:
        with contextlib.suppress(ValueError):
            headings, rows = read(header_row)
            if column(headings, [heading_key(id_column)] if id_column else OWN_IDS + LMS_IDS):
                return headings, rows
    return read(None)


def _chosen(path: Path, headings: list[str], wanted: str) -> str:
    """The heading that an option such as --id-column names, whatever its case and accents."""
    found = wanted if wanted in headings else column(headings, [heading_key(wanted)])
    if found is None:
        raise ValueError(f"{path.name} has no column {wanted!r}. It has: {', '.join(headings)}")
    return found


def _id_columns(headings: list[str], rows: list[Row], known: Collection[str]) -> list[str]:
    """The columns that may hold the ids, the best first."""
    usual = _columns(headings, LMS_IDS + OWN_IDS if is_canvas(headings) else OWN_IDS + LMS_IDS)
    known_ids_in = {
        heading: len({row[heading] for row in rows} & set(known)) for heading in [*usual, *headings]
    }
    best = max(known_ids_in, key=lambda heading: known_ids_in[heading])
    # A column of marks may hold a few ids by chance, so an unusual one must hold most of them.
    by_chance = 0 if best in usual else len(known) / 2
    return [best, *usual] if known_ids_in[best] > by_chance else usual


def _name_columns(headings: list[str]) -> list[str]:
    """The columns of first and last names, or else the one that holds the whole name."""
    whole, first, last = (column(headings, keys) for keys in (NAMES, FIRST_NAMES, LAST_NAMES))
    found = [first, last] if first and last else [whole or first or last]
    return [heading for heading in found if heading]


def _students_only(rows: list[Row], ids: list[str], names: list[str]) -> list[Row]:
    """Leave out the rows of points, dates and totals, a footer, and Canvas's test student."""
    rows = [row for row in rows if any(row[heading] for heading in [*ids, *names])]
    kept, left_out = [], []
    for row in rows:
        if _is_student(row, ids, names):
            kept.append(row)
        else:
            left_out.append(repr(next(cell for cell in row.values() if cell)))
    if left_out:
        print(f"Not taken for students: {', '.join(left_out)}")
    return kept


def _is_student(row: Row, ids: list[str], names: list[str]) -> bool:
    """Whether a row is a student's. `ids` and `names` are the headings of those columns."""
    filled = [cell for cell in row.values() if cell]
    name = [word for heading in names for word in plain_words(row[heading])]

    # A row that starts with "Points" or "Date" is a label, unless that is somebody's name or id.
    label = _NO_STUDENT.match(" ".join(plain_words(filled[0])))
    has_name_and_id = bool(name) and any(row[heading] for heading in ids)
    starts_with_id = "@" in filled[0] or (not names and " " not in filled[0])
    if label and not starts_with_id and (label[1] == "total" or not has_name_and_id):
        return False
    # A sentence that stands alone in the column of ids is a footer.
    if names and len(filled) == 1 and re.search(r": |\w+ \w+ \w+", row[ids[0]]):
        return False
    is_called_test = len(name) <= 3 and bool({"test", "teste", "testar"} & set(name))
    is_canvas_test_student = is_canvas(row) and is_called_test and not row.get("SIS User ID")
    return not is_canvas_test_student


def _filled_column(ids: list[str], rows: list[Row], known: Collection[str]) -> str:
    """The best column, unless an LMS has left gaps in it and another has none."""
    best = [row[ids[0]] for row in rows]
    if set(best) & set(known) or (heading_key(ids[0]) in OWN_IDS and any(best)):
        return ids[0]
    full = next((heading for heading in ids if all(row[heading] for row in rows)), ids[0])
    if full != ids[0]:
        print(f"{best.count('')} of {len(best)} students have no {ids[0]!r}.")
    return full


def _tidy(text: object) -> str:
    """One form for accents and spaces, so that the same id draws the same numbers on any system."""
    words = unicodedata.normalize("NFC", str(text)).split()
    return "".join(c for c in " ".join(words) if unicodedata.category(c) not in ("Cc", "Cf"))
