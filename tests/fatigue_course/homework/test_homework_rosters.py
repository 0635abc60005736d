"""Class lists as they come, and marks that carry their identifiers. rosters/ is made up."""

from pathlib import Path

import pytest

from fatigue_course.homework.setting.roster import read_roster

ROSTERS = Path(__file__).with_name("rosters")
NAMES = ["Ana Silva", "João Conceição"]
MAILS = ["ana@example.org", "joao@example.org"]


@pytest.mark.parametrize(
    ("file", "column", "ids", "names"),
    [
        ("canvas", "SIS User ID", ["20230071", "20230072"], ["Silva, Ana", "Conceição, João"]),
        ("classroom", "Email Address", MAILS, NAMES),
        ("footer", "id", ["0071", "0072"], ["Ana", "João"]),
        ("moodle_grades", "ID number", ["0071", "0072"], NAMES),
        ("moodle_worksheet", "Email address", MAILS, NAMES),
        ("sigaa", "Matrícula", ["20230012345", "20230012346"], [name.upper() for name in NAMES]),
    ],
)
def test_exports_are_taken_as_they_come(capsys, file, column, ids, names):
    students = read_roster(ROSTERS / f"{file}.csv")
    assert ([s.id for s in students], [s.name for s in students]) == (ids, names)
    said = capsys.readouterr().out
    assert f"ids from {column!r}" in said and f"The first of 2: {ids[0]} {names[0]}" in said


@pytest.mark.parametrize(
    "content",
    [
        "Nome,Sobrenome,Número de identificação,Endereço de email\nAna,Sá,7,a@b.br",
        "Nome,Sobrenome,Número de identificação,Identificação de usuário\nAna,Sá,,7",
        "Identificador,Nome completo,Número de identificação,Nota\nParticipante 1,Ana Sá,7,",
        "Sobrenome,Nome,Endereço de e-mail,Lista\nData,,,1/3\nPontos,,,20\nSá,Ana,7,",
        "Aluno;ID;ID do usuário do SIS;Seção\nPontos possíveis;;;\nAna Sá;1;7;A\nTeste, Aluno;2;;A",
        "Student,ID,Section\nPoints Possible,,\nAna Sá,7,A\nTest Student,8,A",
        "Turma;01;Ano;2025\nDocente;Rui;;\n\nMatrícula;Nome;Faltas;Sit.\n7;Ana Sá;0;\nAlunos: 1;;;",
        "id,Matrícula,name\n7,8,Ana Sá",
    ],
)
def test_other_exports_of_the_same_kind(tmp_path, content):
    (tmp_path / "r.csv").write_text(content, encoding="utf-8")
    assert [(s.id, s.name) for s in read_roster(tmp_path / "r.csv")] == [("7", "Ana Sá")]


def test_a_student_is_not_taken_for_a_label(tmp_path):
    (tmp_path / "r.csv").write_text("Last name,ID number\nData,1\nTest,2\nPontos,3\n,AB 4")
    assert [student.id for student in read_roster(tmp_path / "r.csv")] == ["1", "2", "3", "AB 4"]


@pytest.mark.slow
def test_the_columns_can_be_named(course_at, rod, tmp_path, capsys):
    (tmp_path / "r.csv").write_text("Código,A,B\nx1,Ana,Sá", encoding="utf-8")
    course, roster = course_at(tmp_path / "hw"), ["--roster", tmp_path / "r.csv"]
    assert course.hand_out(rod, *roster) == course.hand_out(rod, *roster, "--id-column", "C") == 1
    said = capsys.readouterr().err
    assert "with --id-column" in said and "no column 'C'. It has: Código, A, B" in said
    names = ["--name-column", "A", "--name-column", "B"]
    assert course.hand_out(rod, *roster, "--id-column", "codigo", *names) == 0
    assert [(row["id"], row["name"]) for row in course.rows("key.csv")] == [("x1", "Ana Sá")]


def test_a_folder_keeps_the_ids_that_it_was_made_with():
    """The last release took Canvas's own number for the id."""
    students = read_roster(ROSTERS / "canvas.csv", known={"1234", "9999"})
    assert [student.id for student in students] == ["1234", "1235"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "student", "sent", "expected"),
    [
        (
            "canvas",
            "20230071",
            "nickname_1234_1_a.ipynb",
            "Student,ID,SIS User ID,SIS Login ID,Section,rod\nPoints Possible,,,,,10\n"
            '"Silva, Ana",1234,20230071,asilva,ME401,9.5\n'
            '"Conceição, João",1235,20230072,jconc,ME401,\n',
        ),
        (
            "moodle_worksheet",
            MAILS[0],
            "Participant_12345_assignsubmission_file/a.ipynb",
            "Identifier,Full name,Email address,Grade\n"
            "Participant 12345,Ana Silva,ana@example.org,9.5\n"
            "Participant 12346,João Conceição,joao@example.org,\n",
        ),
    ],
    ids=["canvas", "moodle"],
)
def test_marks_go_back_as_the_lms_wants_them(
    course_at, rod, tmp_path, no_kernel, file, student, sent, expected
):
    course = course_at(tmp_path / "hw")
    assert course.hand_out(rod, "--roster", ROSTERS / f"{file}.csv") == 0
    notebook = course.solved(student)
    del notebook.cells[2]  # with no id inside, only the LMS's number says whose it is
    assert course.run("grade", course.download({sent: notebook})) == 0
    for_lms = course.path / "marks-for-lms.csv"
    assert for_lms.read_text(encoding="utf-8-sig") == expected.replace("9.5", "")
    course.give(student, plot=3, argument=3.5)
    assert course.run("grade") == 0
    assert for_lms.read_text(encoding="utf-8-sig") == expected
    assert {"1234", "Participant 12345"} & set(course.rows("marks.csv")[0].values())


def test_a_released_folder_takes_a_roster_for_its_marks(released, no_kernel):
    assert released.run("grade", "--roster", ROSTERS / "sigaa.csv") == 1
    assert released.run("grade", "--roster", ROSTERS / "moodle_grades.csv") == 0
    ana, _ = released.rows("marks-for-lms.csv")
    assert (ana["ID number"], ana["Email address"], ana["rod"]) == ("0071", MAILS[0], "8.5")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b"id\r\n007\r\n7\r\n", [("007", ""), ("7", "")]),
        ("name;id\nZo\u00eb;01\n;\n#x;#2\n".encode("cp1252"), [("01", "Zoë"), ("#2", "#x")]),
        ('\ufeffStudent ID,Name\n e\u0301 ,"Sá, Ana"\n'.encode(), [("é", "Sá, Ana")]),
        ("id\tname\n1.10\tAna Sá\n".encode("utf-16"), [("1.10", "Ana Sá")]),
    ],
)
def test_rosters(tmp_path, content, expected):
    (tmp_path / "r.csv").write_bytes(content)
    assert [(s.id, s.name) for s in read_roster(tmp_path / "r.csv")] == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id;name\n1;Ana\n1;Bo\n", "'1' twice"),
        ("id\nab1\nAB1\n", "'AB1' twice"),
        ("id;name\n1;Ana\n;Bo\n", "'Bo', has no id"),
        ("number;name\n1;Ana\n", "column headed id"),
        ("id;name\n", "no students"),
        ("id;name\n2,02301E+11;Ana\n", "Excel has shortened"),
    ],
)
def test_wrong_rosters(tmp_path, content, message):
    (tmp_path / "r.csv").write_text(content)
    with pytest.raises(ValueError, match=message):
        read_roster(tmp_path / "r.csv")
