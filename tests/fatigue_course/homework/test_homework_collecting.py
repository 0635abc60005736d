"""Sorting a download: whose file is it, is it the homework, and is it kept as it came?"""

import json
import re
from pathlib import PurePosixPath

import nbformat
import pytest

from fatigue_course.homework.collecting.download import File
from fatigue_course.homework.collecting.senders import owner
from fatigue_course.homework.files import safe_name
from fatigue_course.homework.setting.template import find_template
from fatigue_helpers.core.resources import lessons
from fatigue_helpers.course.homework.records import Student


def taken(course):
    """Who has been collected, beyond the two that the released folder starts with."""
    return {path.name for path in course.path.glob("submitted/*")} - {"0071", "0072"}


def looks(capsys):
    return re.findall(r"(?m)^Look: (.*)", capsys.readouterr().out)


def test_a_notebook_is_taken_however_it_is_wrapped_and_kept_as_it_came(released, capsys):
    def stored(student, encoding="utf-8"):
        return json.dumps(released.solved(student), ensure_ascii=False).encode(encoding, "replace")

    inner = {"my/a.ipynb": stored("0076"), "my/a (1).ipynb": stored("0076", "utf-8-sig")}
    files = {
        "rod-0073.ipynb": stored("0073", "utf-8-sig"),
        "lms_123_rod-0074 (1).ipynb.json": stored("0074"),
        "tarefa": stored("0075", "cp1252"),
        "0076.zip": released.download(inner, "inner.zip").read_bytes(),
        "0077/Untitled.ipynb.txt": stored("0077", "utf-16"),
        "0077/rod-0077.ipynb": released.file_of("0077").read_bytes(),
        "../0078.ipynb": stored("0078"),
    }
    litter = {"0077/.ipynb_checkpoints/a.ipynb": stored("0079"), "__MACOSX/._a.ipynb": b"x"}
    before = released.contents("submitted")
    assert released.run("collect", released.download(files | litter)) == 0
    assert taken(released) == {"0073", "0074", "0075", "0076", "0077", "0078"}
    kept = set(released.contents("received").values())
    assert kept == {*files.values(), *inner.values(), *before.values()}
    said = capsys.readouterr().out
    assert all(name in said for name in [*litter, "my/a.ipynb", "0077/rod-0077.ipynb"])
    assert "Nothing yet from: 0079, 0080" in said
    assert released.contents()["submitted/0074/rod/rod.ipynb"] == stored("0074")  # it was sound
    assert not (released.path.parent / "0078.ipynb").exists()


def test_what_is_not_the_homework_is_named_and_not_taken(released, capsys):
    files = {
        "0073/rod-0073.ipynb": lessons()[3].read_bytes(),
        "0074/rod-0074.ipynb": find_template("0").read_bytes(),
        "0075/rod-0075.ipynb": b"<html>",
        "0076/work.zip": b"PK\x03\x04 cut short",
        "0077/rod-0077.ipynb": released.solved("0077"),
        "0077/argument.docx": released.download({"word.xml": b""}, "word.zip").read_bytes(),
        "index.html": b"<html>",
    }
    assert released.run("collect", released.download(files)) == 1
    assert taken(released) == {"0077"}
    index, lesson, other, page, damaged, extra = looks(capsys)
    assert "index.html is left out" in index and "argument.docx is not a notebook" in extra
    assert all("is a lesson or another notebook" in line for line in (lesson, other))
    assert "cannot be read as a notebook" in page and "cannot be opened as a zip" in damaged
    assert b"argument.docx" in released.contents()["submitted/0077/rod/rod.ipynb"]


@pytest.mark.parametrize(
    "path",
    [
        "Bruno Lima_501_assignsubmission_file/rod-0073.ipynb",
        "Bruno Lima_501_assignsubmission_file_rod-0073.ipynb",
        "limabruno_501_9001_rod-0073.ipynb",
        "rod-0073 - Bruno Lima.ipynb",
    ],
)
def test_the_lms_sender_counts_for_more_than_the_files_name(released, capsys, path):
    files = {path: released.solved("0073"), "0073.ipynb": released.solved("0073")}
    assert released.run("collect", released.download(files)) == 1
    assert taken(released) == {"0073", "0074"}
    (look,) = looks(capsys)
    assert look.startswith("0074 Bruno Lima") and "handed out to '0073'" in look


def test_a_misnamed_file_and_a_stranger_are_noticed(released, capsys):
    files = {
        "Bruno Lima_1_assignsubmission_file/rod-0073.ipynb": released.solved("0074"),
        "Some One_2_assignsubmission_file/rod-0075.ipynb": released.solved("0075"),
        "Davi R. Reis Jr_3_assignsubmission_file/rod-0076.ipynb": released.solved("0076"),
    }
    assert released.run("collect", released.download(files)) == 1
    misnamed, stranger = looks(capsys)
    assert "named after '0073'" in misnamed and "sent by Some One" in stranger
    assert taken(released) == {"0074", "0075", "0076"}


def test_a_name_inside_an_id_is_not_a_sender():
    names = {"ana.silva@a.br": "Ana Paula Silva", "asilva@a.br": "Ana Silva"}
    students = [Student(mail, name, mail) for mail, name in names.items()]
    file = File(PurePosixPath("rod-ana.silva@a.br.ipynb"), b"")
    assert owner(file, "rod", students) == students[0]


def test_the_instructor_chooses_between_attempts_once(released, capsys):
    first, second = released.solved("0073"), released.solved("0073", b="life = 2")
    stray = released.solved("0074")
    del stray.cells[2]  # the inputs, and with them the id
    download = released.download({"0073/a.ipynb": first, "0073/b.ipynb": second, "x.ipynb": stray})
    assert released.run("collect", download) == 1 and not taken(released)
    nobody, two = looks(capsys)
    assert "matches no student" in nobody and "Has 2 notebooks" in two and "--student 0073" in two
    received = released.path / "received"
    assert released.run("collect", received / "0073/b.ipynb", "--student", "0073") == 0
    assert released.run("collect", received / "_unknown/x.ipynb", "--student", "0074") == 0
    assert released.run("collect", download) == 0 and taken(released) == {"0073", "0074"}
    before = released.contents("submitted")
    assert b"life = 2" in before["submitted/0073/rod/rod.ipynb"]
    third = released.download({"0073/b.ipynb": released.solved("0073", b="life = 3")})
    assert released.run("collect", third) == 1
    assert 'holds an earlier one: "b-2.ipynb"' in looks(capsys)[0]
    assert released.contents("submitted") == before and len(list(received.glob("0073/*"))) == 3


def test_a_notebook_mended_by_hand_counts_and_both_are_kept(released, no_kernel):
    download = released.download({"0073.ipynb": released.solved("0073", b="life = 93094 cycles")})
    assert released.run("grade", download) == 0 and released.marks()["0073"][0] == "1.0"
    nbformat.write(released.solved("0073"), released.path / "submitted/0073/rod/rod.ipynb")
    assert released.run("collect", download) == released.run("grade") == 0
    assert released.marks()["0073"][0] == "3.0" and len(released.contents("received/0073")) == 2


def test_late_is_kept(released, no_kernel, capsys):
    files = {
        "millerzoe_LATE_1234_77_rod-0073.ipynb": released.solved("0073"),
        "limabruno_1235_78_rod-0074.ipynb": released.solved("0074"),
    }
    assert released.run("collect", released.download(files)) == released.run("grade") == 0
    assert [row["id"] for row in released.rows("marks.csv") if row["late"]] == ["0073"]
    assert "Late: 0073\n" in capsys.readouterr().out
    assert (released.path / "feedback/millerzoe_LATE_1234_77_rod-0073-feedback.html").is_file()


@pytest.mark.slow
def test_without_a_roster_the_folder_names_the_student(course_at, rod, tmp_path, no_kernel):
    course = course_at(tmp_path / "hw")
    assert course.hand_out(rod) == 0
    for name in ("Ana Sá", "Bo"):
        (tmp_path / "all" / name).mkdir(parents=True)
        nbformat.write(course.solved(""), tmp_path / "all" / name / "rod.ipynb")
    assert course.run("grade", tmp_path) == 0  # the homework's own folder is inside this one
    assert course.marks() == dict.fromkeys([safe_name("Ana Sá"), "Bo"], ("3.0", "needs marking"))
    files = {"lima_7_1_rod.ipynb": course.solved(""), "lima_7_2_plot.png": b"png"}
    assert course.run("collect", course.download(files)) == 1
    second = {"lima_LATE_7_3_rod.ipynb": course.solved("", b="life = 1")}
    assert course.run("collect", course.download(second)) == 1
    assert len(course.contents("received/lima_7_1_rod")) == 3


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["none.zip"], "there is no folder or file"),
        (["hw/key.csv"], "holds no notebooks"),
        (["hw/students", "--student", "0073"], "needs one notebook"),
        (["hw/students/0073", "--student", "99"], "no homework was handed out to '99'"),
        (["--student", "0073"], "needs the path of a notebook"),
        (["--timeout", "0"], "above zero"),
    ],
)
def test_wrong_commands_change_nothing(released, monkeypatch, capsys, words, message):
    monkeypatch.chdir(released.path.parent)
    before = released.contents()
    assert released.run("grade", *words) == 1
    assert message in capsys.readouterr().err and released.contents() == before
