"""Handing out: the students' files, the key, the PDFs, and what a template may not do."""

import json
import os
import re
import shutil
import subprocess
import sys

import nbformat
import numpy as np
import pytest
from pypdf import PdfReader

import fatigue_helpers as fh
from fatigue_course.command import main
from fatigue_course.homework.files import safe_name, spreadsheet
from fatigue_course.homework.parts import grade_id, parts_of, role, tagged
from fatigue_course.homework.setting.symbols import on_paper
from fatigue_course.homework.setting.template import Template, find_template, templates
from fatigue_helpers.course import homework

ROSTER = {"007": "João Conceição", "=1+1": "#x *y* $z$ <b>", "../x": "=1+1", "4": "D'Ávila, Zoë"}


def write_roster(path, students):
    rows = "".join(f"{id_};{name};B\r\n" for id_, name in students.items())
    path.write_bytes(f"ID;Name;Group\r\n{rows}".encode("cp1252"))
    return path


@pytest.fixture(scope="module")
def handed_out(course_at, rod, tmp_path_factory):
    """The small template, with nothing of our environment on the PATH."""
    folder = tmp_path_factory.mktemp("class")
    course = course_at(folder / "hw")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", str(folder))
        assert course.hand_out(rod, "--roster", write_roster(folder / "class.csv", ROSTER)) == 0
    return course


@pytest.fixture
def course(handed_out, course_at, tmp_path):
    return course_at(shutil.copytree(handed_out.path, tmp_path / "hw"))


def assert_no_secrets(course, student):
    notebook = course.blank(student)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    shown = json.dumps(notebook, ensure_ascii=False) + course.text("sheets.pdf")
    assert not re.search(r"SOLUTION|HIDDEN|expect\(|Draw\(|draw\.|tolerance=|Key:", shown)
    for cell in Template(course.path / "records" / "template.ipynb").cells:
        if role(cell) in ("answer", "manual") or tagged(cell, "instructor"):
            lines = [line for line in cell.source.splitlines() if len(line) > 20]
            assert not [
                line for line in lines if json.dumps(line, ensure_ascii=False)[1:-1] in shown
            ]


@pytest.mark.slow
@pytest.mark.parametrize("number", [path.name[0] for path in templates()])
def test_each_of_the_courses_templates_goes_out_and_is_graded(
    course_at, no_kernel, tmp_path, number
):
    course = course_at(tmp_path / "hw")
    assert course.hand_out(number, "--paper", "Letter") == 0
    sheet = course.file_of("", "pdf")
    assert (course.file_of("").stem, sheet.stem) == (f"homework{number}",) * 2
    assert PdfReader(sheet).pages[0].mediabox.height == 792
    has_sketch = bool(Template(find_template(number)).sketches())
    assert any(page.images for page in PdfReader(sheet).pages) == has_sketch
    names = [heading.removeprefix("answer: ").split()[0] for heading in course.rows("key.csv")[0]]
    assert not [name for name in names if "_" in name and name in course.text(sheet).split()]
    assert_no_secrets(course, "")
    files = {"all.ipynb": course.solved(""), "none.ipynb": course.blank("")}
    assert course.run("grade", course.download(files)) == 0
    automatic = sum(part.points for part in parts_of(course.blank("")) if part.is_test)
    assert course.marks() == {
        "all": (f"{automatic:.1f}", "needs marking"),
        "none": ("0.0", "marked"),
    }


@pytest.mark.slow
def test_student_files_hold_the_keys_inputs_and_no_secret(handed_out):
    key = handed_out.rows("key.csv")
    assert [row["id"].lstrip("'") for row in key] == list(ROSTER)
    for (who, name), row in zip(ROSTER.items(), key, strict=True):
        assert_no_secrets(handed_out, who)
        (cell,) = [cell for cell in handed_out.blank(who).cells if tagged(cell, "inputs")]
        exec(cell.source, {"__builtins__": {}}, inputs := {})
        assert inputs.pop("student_id") == who
        assert {name: str(value) for name, value in inputs.items()}.items() < row.items()
        printed = handed_out.text(handed_out.file_of(who, "pdf")).replace("’", "'")
        assert f"Id: {who}" in printed and name in printed and f"{row['force']} kN" in printed
    assert (key[0]["name"], key[2]["name"]) == ("João Conceição", "'=1+1")
    assert len(handed_out.contents("students")) == 2 * len(ROSTER)
    assert {path.name for path in handed_out.path.parent.iterdir()} == {"hw", "class.csv"}


@pytest.mark.slow
def test_one_pdf_holds_every_sheet_and_each_starts_a_leaf(handed_out):
    pages = [page.extract_text() for page in PdfReader(handed_out.path / "sheets.pdf").pages]
    starts = [next(i for i, text in enumerate(pages) if f"Id: {who}" in text) for who in ROSTER]
    assert starts == [0, 2, 4, 6] and "João Conceição" in pages[1]
    assert "𝜎" in pages[0] and "sigma" not in "".join(pages)


@pytest.mark.slow
def test_the_printed_key_has_points_tolerances_and_everyones_answers(handed_out):
    key = handed_out.text("key.pdf")
    assert re.search(r"\(b\) Life 2 life cycles ±5 %.*Total 10.*tenth power", key)
    for row in handed_out.rows("key.csv"):  # the area is 100 mm²
        name = row["name"].lstrip("'").replace("'", "’")
        assert f"{name} {10 * float(row['force']):g} " in key


@pytest.mark.parametrize(
    ("name", "written"),
    {
        "sigma_f": r"$\sigma'_{f}$",
        "epsilon_a": r"$\varepsilon_{a}$",
        "S_max": r"$S_{\mathrm{max}}$",
        "K_cyclic": "$K'$",
        "delta_K": r"$\Delta K$",
        "delta_K_th": r"$\Delta K_{th}$",
        "Kfs": "$K_{fs}$",
        "KIc": "$K_{Ic}$",
        "a0": "$a_{0}$",
        "life_swt": "life SWT",
        "lifts_a_day": "lifts a day",
    }.items(),
)
def test_names_on_paper(name, written):
    assert on_paper(name) == written


@pytest.mark.slow
def test_the_public_seed_is_pointed_out_and_draws_as_released(course_at, rod, released, capsys):
    roster = write_roster(released.path.parent / "r.csv", {"0071": "Ana Sá"})
    public, private = (course_at(released.path.parent / name) for name in "ab")
    assert public.hand_out(rod, "--roster", roster) == 0
    assert "gets their key" in capsys.readouterr().out
    assert private.hand_out(rod, "--roster", roster, "--seed", "spring") == 0
    assert "gets their key" not in capsys.readouterr().out
    assert private.rows("key.csv") == released.rows("key.csv")[:1] != public.rows("key.csv")


@pytest.mark.slow
def test_the_model_solution_shows_the_results_of_its_own_inputs(course_at, tmp_path):
    course = course_at(tmp_path / "hw")
    assert main(["homework", "copy", "0", str(tmp_path / "1_lista.ipynb")]) == 0
    assert course.hand_out(tmp_path / "1_lista.ipynb", "--seed", "spring") == 0
    cells = nbformat.read(course.path / "source/1_lista/1_lista.ipynb", 4).cells
    exec(next(cell.source for cell in cells if tagged(cell, "inputs")), inputs := {})
    stress = 4000 * inputs["force"] / np.pi / inputs["diameter"] ** 2
    (shown,) = next(cell.outputs for cell in cells if grade_id(cell) == "a_test")
    assert f"Key: stress = {stress:.1f} MPa" in shown.text


@pytest.mark.slow
@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ("print(sigma_a)", "# YOUR CODE HERE\nsigma_a = ...  # MPa\nprint(sigma_a)"),
        ("sigma_a *= 1", "# YOUR CODE HERE\nsigma_a = ...  # MPa\nsigma_a *= 1"),
    ],
)
def test_a_line_after_the_solution_leaves_the_blank(course_at, rod, tmp_path, after, expected):
    notebook = nbformat.read(rod, 4)
    next(cell for cell in notebook.cells if grade_id(cell) == "a").source += f"\n{after}"
    nbformat.write(notebook, tmp_path / "rod.ipynb")
    course = course_at(tmp_path / "hw")
    assert course.hand_out(tmp_path / "rod.ipynb") == 0
    assert next(c.source for c in course.blank("").cells if grade_id(c) == "a") == expected


@pytest.mark.slow
def test_a_total_and_an_unprintable_model_answer_stop_nothing(course_at, rod, tmp_path):
    notebook = nbformat.read(rod, 4)
    notebook.cells.insert(4, nbformat.v4.new_markdown_cell("## Problem 1 (10 points)"))
    notebook.cells[-1].source = "Because <reason>."
    nbformat.write(notebook, tmp_path / "rod.ipynb")
    course = course_at(tmp_path / "hw")
    assert course.hand_out(tmp_path / "rod.ipynb") == 0
    assert "Because <reason>." in course.text("key.pdf")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("part", "message"),
    [("b", "cell 9 of rod.ipynb works out life"), ("plot", "(c) Plot"), ("argument", "(d) Argu")],
)
def test_a_solution_whose_type_is_not_set_is_refused(
    course_at, rod, tmp_path, capsys, part, message
):
    notebook = nbformat.read(rod, 4)
    cell = next(cell for cell in notebook.cells if grade_id(cell) == part)
    cell.source, cell.metadata = re.sub("###.*", "", cell.source), {}
    nbformat.write(notebook, tmp_path / "rod.ipynb")
    assert course_at(tmp_path / "hw").hand_out(tmp_path / "rod.ipynb") == 1
    assert message in capsys.readouterr().err and not (tmp_path / "hw").exists()


def test_format_1_is_graded_from_its_records_alone(tmp_path, monkeypatch):
    """These files stand for homework that is out in the world. Never change them."""
    (tmp_path / "records" / "students").mkdir(parents=True)
    (tmp_path / "records" / "homework.json").write_text(
        '{"format": 1, "assignment": "rod", "seed": "0", "paper": "a4", "has_roster": true}'
    )
    record = tmp_path / "records" / "students" / "07.json"
    record.write_text(
        '{"format": 1, "id": "07", "name": "", "folder": "07", "inputs": {},'
        ' "answers": {"life": 1000.0, "mean": 0.0, "verdict": "no"}}'
    )
    (tmp_path / "autograded" / "07" / "rod").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "autograded" / "07" / "rod")
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    monkeypatch.setattr("IPython.core.getipython.get_ipython", lambda: None)
    for right in (951, 1049.0, np.array([1000.0])):
        homework.expect("life", right, "cycles", tolerance=0.05)
    for wrong in (949, 1051, ..., None, "1000", np.nan, np.inf, [], True, fh.Life(reversals=2000)):
        with pytest.raises(AssertionError):
            homework.expect("life", wrong, "cycles", tolerance=0.05)
    homework.expect("mean", -4, "MPa", margin=5)
    homework.expect("verdict", " No")
    homework.expect("verdict", False)
    with pytest.raises(AssertionError, match="the key has no"):
        homework.expect("verdict", "yes")
    record.write_text('{"format": 2}')
    with pytest.raises(AssertionError, match="newer version"):
        homework.expect("life", 1000)


def test_answered_tells_the_form_and_stops_nothing(capsys):
    homework.answered(a=..., b=fh.Life(reversals=2), c="1,5", d=(1, 5), e=2.5)
    a, b, c, d, e = capsys.readouterr().out.splitlines()
    assert "not answered" in a and ".cycles" in b and "no quotes" in c and "commas" in d
    assert e == "e = 2.5 will be marked."


@pytest.mark.slow
def test_a_late_student_is_added_and_no_file_changes(course, rod, tmp_path, no_kernel):
    course.file_of("007").write_text("my own change")
    sheet = course.file_of("4", "pdf")
    printed = course.text(sheet)
    sheet.unlink()
    before = course.contents()
    assert course.hand_out(rod, "--roster", write_roster(tmp_path / "r.csv", ROSTER)) == 0
    assert len(course.contents()) == len(before) + 1 and course.text(sheet) == printed
    roster = write_roster(tmp_path / "r.csv", {"new": "Last"} | ROSTER)
    assert course.hand_out(course.path / "records" / "template.ipynb", "--roster", roster) == 0
    assert before.items() < course.contents().items()
    assert len(course.rows("key-2.csv")) == len(ROSTER) + 1 and "new" in course.text("key-2.pdf")
    assert re.findall(r"Id: (\S+)", course.text("sheets-2.pdf")) == ["new"]
    files = {course.file_of(who).name: course.solved(who) for who in ("new", "=1+1", "../x")}
    assert course.run("grade", course.download(files)) == 0
    assert {who for who, (score, _) in course.marks().items() if score} == {"new", "'=1+1", "../x"}
    assert any(b"#x *y* $z$ &lt;b&gt;" in page for page in course.contents("feedback").values())


@pytest.mark.slow
def test_a_released_folder_gains_the_pdfs_and_keeps_its_files(released, rod, tmp_path):
    before = released.contents()
    released.file_of("0071").unlink()
    assert released.hand_out(rod, "--roster", write_roster(tmp_path / "r.csv", {"0071": ""})) == 0
    assert before.items() < released.contents().items()
    assert "Ana Sá 285 740," in released.text("key.pdf") and "Ana" in released.text("sheets.pdf")


@pytest.mark.slow
def test_after_an_upgrade_a_late_student_gets_the_classs_template(tmp_path):
    old = nbformat.read(find_template("0"), 4)
    old.cells.append(nbformat.v4.new_markdown_cell("As it was last term."))
    nbformat.write(old, tmp_path / "homework0.ipynb")
    words = ["--out", str(tmp_path / "hw"), "--roster", str(tmp_path / "r.csv")]
    for template, students in ((tmp_path / "homework0.ipynb", "1"), (0, "12")):
        write_roster(tmp_path / "r.csv", dict.fromkeys(students, ""))
        assert main(["homework", str(template), *words]) == 0
    late = tmp_path / "hw/students/2/homework0-2.ipynb"
    assert "As it was last term." in late.read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("template", "words", "students", "message"),
    [
        (0, [], ROSTER, "another template"),
        (None, ["--seed", "2"], ROSTER, "made with --seed 0"),
        (None, [], None, "made with a roster"),
        (None, [], {"7": "João"}, "leading zeros"),
    ],
)
def test_a_different_second_run_is_refused(
    course, rod, tmp_path, capsys, template, words, students, message
):
    before = course.contents()
    roster = ["--roster", write_roster(tmp_path / "r.csv", students)] if students else []
    assert course.hand_out(rod if template is None else template, *words, *roster) == 1
    assert message in capsys.readouterr().err
    assert course.contents() == before


@pytest.mark.slow
def test_other_files_are_not_overwritten(course_at, tmp_path, capsys):
    for name in ("key.csv", "mine.ipynb"):
        (tmp_path / name).write_text("mine")
    course = course_at(tmp_path)
    assert course.hand_out(0) == main(["homework", "copy", "0", str(tmp_path / "mine.ipynb")]) == 1
    assert "already holds key.csv" in capsys.readouterr().err
    assert list(course.contents().values()) == [b"mine", b"mine"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"inputs"', '"input"', "one code cell tagged inputs"),
        ("homework.textbook(newtons / 1000)", "newtons / 1000", "round it"),
        ("b = slope", "print(slope)", "each line of the inputs cell"),
        ("1000 * force", "newtons", "name 'newtons' is not defined"),
        ("BEGIN HIDDEN", "BEGIN HIDEN", "would reach the students"),
        ('"solution": true', '"solution": false', "with its solution"),
        ('"grade_id": "b_test"', '"grade_id": "a_test"', "Duplicate grade id"),
        ('expect(\\"life', 'expect(\\"stress', "two answers called 'stress'"),
        ("import numpy as np", "!pip install numpy", "not plain Python"),
        ("Find the life in cycles.", "![](missing.png)", "missing.png"),
        ('"cells"', "cells", "not a Jupyter notebook"),
    ],
)
def test_a_faulty_template_writes_nothing(course_at, tmp_path, capsys, old, new, message):
    text = find_template("0").read_text(encoding="utf-8")
    (tmp_path / "mine.ipynb").write_text(text.replace(old, new), encoding="utf-8")
    assert course_at(tmp_path / "hw").hand_out(tmp_path / "mine.ipynb") == 1
    assert message in capsys.readouterr().err
    assert not (tmp_path / "hw").exists()


def test_without_the_teach_extra_students_work_and_the_command_explains(tmp_path):
    # jsonschema does without rfc3987_syntax, which takes seconds to import.
    script = (
        "import sys; sys.modules.update(nbgrader=None, typst=None, pypandoc=None)\n"
        "sys.modules.update(rfc3987_syntax=None)\n"
        "from fatigue_helpers.course import homework\n"
        "from fatigue_course import command\n"
        "homework.answered(life=5)\n"
        "sys.exit(command.main(['homework', '3', '--out', sys.argv[1]]))"
    )
    command = [sys.executable, "-c", script, tmp_path / "hw"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (1, "life = 5 will be marked.\n")
    assert "[teach]" in done.stderr and "Traceback" not in done.stderr and not os.listdir(tmp_path)


def test_init_copies_no_homework(course_at, tmp_path):
    assert main(["init", str(tmp_path)]) == 0
    assert not any(
        b"BEGIN SOLUTION" in content for content in course_at(tmp_path).contents().values()
    )


def test_any_id_gives_a_file_name_of_its_own():
    ids = ["..", ".", "a/b", "a\\b", "a_b", "CON", "nul.x", "a.", "*", "李", "x" * 300, "everyone"]
    names = [safe_name(text) for text in ids]
    assert len(set(names)) == len(ids)
    assert all(re.fullmatch(r"\w[\w-]{,40}", name, re.ASCII) for name in names)
    assert not {"CON", "everyone"} & set(names)


def test_no_cell_of_a_spreadsheet_starts_a_formula():
    text = spreadsheet(["+a", "@b"], [["-c", "d;=e"], [-1.5, "007"]]).decode("utf-8-sig")
    assert text.splitlines() == ["'+a,'@b", "'-c,d;'=e", "-1.5,007"]
