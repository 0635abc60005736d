"""From a download to marks and feedback, with real kernels, in a folder of the last release."""

import contextlib
import copy
import io
import re
import shutil
import zipfile

import browser
import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from fatigue_course.homework.grading import execution
from fatigue_course.homework.parts import role

A, A_TEST, B, B_TEST, PLOT = 4, 5, 7, 8, 10  # where these cells stand in a student's notebook


@pytest.fixture(scope="module")
def graded(course_at, tmp_path_factory):
    """The class hands in. By then the folder has moved, and the template is gone."""
    course = course_at.released(tmp_path_factory.mktemp("grading") / "fadiga [2025] é")
    (course.path / "records" / "template.ipynb").unlink()
    stress = "sigma_a = 1000 * force / area"
    work = {
        "Zoë Miller": course.solved("0073", a=f"import os\nos.chdir('..')\n{stress}\nexit()"),
        "Bruno Lima": course.solved("0074", b="life = (sigma_a / sigma_f) ** (1 / b)"),
        "Carla Dias": course.solved("0075", a="from math import nothing", b="life = 1,70e6"),
        # Right in the student's session, in which the last cell was run first.
        "Davi Reis": course.solved("0076", a="sigma_a = kilo * force / area"),
        "Eva Luz": course.blank("0077"),
    }
    work["Davi Reis"].cells.append(new_code_cell("kilo = 1000"))
    work["Eva Luz"].cells.insert(PLOT + 1, new_code_cell("print('my plot')"))
    files = {
        f"{name}_{500 + place}_assignsubmission_file/work.ipynb": notebook
        for place, (name, notebook) in enumerate(work.items())
    }
    files["Gil Neto_600_assignsubmission_file/scan.pdf"] = b"%PDF"
    with contextlib.redirect_stdout(io.StringIO()) as said:
        assert course.run("grade", course.download(files)) == 0
    course.said = said.getvalue()
    return course


@pytest.fixture
def again(graded, course_at, tmp_path):
    return course_at(shutil.copytree(graded.path, tmp_path / "hw [copy]"))


def page(course, student):
    (path,) = course.path.glob(f"feedback/*{student}-feedback.html")
    return path.read_text(encoding="utf-8")


@pytest.mark.slow
def test_marks(graded):
    assert graded.marks() == {
        "0071": ("8.5", "marked"),  # with what was given by hand under the release
        "0072": ("3.0", "needs marking"),  # the plot and the argument wait
        "0073": ("3.0", "needs marking"),
        "0074": ("1.0", "needs marking"),
        "0075": ("0.0", "needs marking"),
        "0076": ("3.0", "needs marking"),
        "0077": ("0.0", "needs marking"),
        "0078": ("0.0", "needs marking"),
        "0079": ("", "nothing handed in"),
        "0080": ("", "nothing handed in"),
    }


@pytest.mark.slow
def test_the_summary_is_short_and_has_a_line_for_each_who_needs_a_look(graded):
    carla, gil = re.findall(r"(?m)^Look: (.*)", graded.said)
    assert carla.startswith("0075 Carla Dias: (a) The code stops: cannot import name 'nothing'")
    assert "(b) life is (1, 70000000.0)" in carla
    assert gil.startswith("0078 Gil Neto") and "scan.pdf is not a notebook" in gil
    assert "8/8 0078" in graded.said and "Nothing yet from: 0079, 0080" in graded.said
    assert len(graded.said.splitlines()) < 18


@pytest.mark.slow
def test_feedback_names_the_slip_and_nothing_of_this_computer(graded):
    assert "That is the life in reversals" in page(graded, "0074")
    assert "Traceback" not in graded.contents()["autograded/0074/rod/rod.ipynb"].decode()
    assert "8.5 of 10" in page(graded, "0071") and "why N &lt;b&gt; falls" in page(graded, "0071")
    with zipfile.ZipFile(graded.path / "feedback.zip") as archive:
        pages = {f"feedback/{name}": archive.read(name) for name in archive.namelist()}
    assert pages == graded.contents("feedback") and len(pages) == 8
    assert "feedback/Bruno Lima_501_assignsubmission_file_rod-0074-feedback.html" in pages
    for text in map(bytes.decode, pages.values()):
        assert not re.search(r"Traceback|fadiga|/\w+/\w|\w:\\|expect\(", text)


@pytest.mark.slow
def test_a_second_run_runs_nothing_and_changes_nothing(graded, again, monkeypatch, capsys):
    monkeypatch.setattr("fatigue_course.homework.grading.grade.execute", None)
    before = again.contents()
    assert again.run("grade") == 0
    assert again.contents() == before and "Look: 0075" in capsys.readouterr().out
    assert again.run("grade", graded.path.parent / "download.zip") == 0
    assert again.contents().keys() == before.keys()


@pytest.mark.slow
def test_marks_by_hand_reach_the_page_and_survive(again, no_kernel, capsys):
    again.give("0075", a_test=0, b_test=2, plot=1, argument=4)
    again.give("0078", a_test=1, b_test=2, plot=0, argument=0)
    assert again.run("grade") == 0
    assert "Look:" not in capsys.readouterr().out
    assert (again.marks()["0075"], again.marks()["0078"]) == (("7.0", "marked"), ("3.0", "marked"))
    assert "7 of 10" in page(again, "0075") and "Not final" not in page(again, "0075")
    assert again.marks("earlier/marks.csv")["0075"] == ("0.0", "needs marking")
    assert again.run("grade", "--again") == 0
    assert (again.marks()["0075"], again.marks()["0078"]) == (("7.0", "marked"), ("3.0", "marked"))
    better = again.download({"new.ipynb": again.solved("0075")})
    assert again.run("grade", better, "--student", "0075") == 0
    assert again.marks()["0075"] == ("7.0", "needs marking")
    assert "Look: 0075 Carla Dias: (a) (b) (c) (d) Your mark stands" in capsys.readouterr().out


@pytest.mark.slow
def test_marks_typed_into_the_formgrader_are_exported(chromium, again, tmp_path):
    with browser.command_in_browser(["homework", "mark", str(again.path)], tmp_path) as tab:
        tab.locator("tbody").get_by_text("rod").click()
        tab.get_by_text("Submission #1", exact=True).click()
        tab.wait_for_function("window.formgrader?.grades?.loaded")
        assert tab.locator("input.score").count() == 4
        argument = tab.locator("input.score").last
        with tab.expect_response(lambda reply: reply.request.method == "PUT"):
            argument.fill("0.25")
            argument.press("Tab")
    assert again.run("grade") == 0
    assert sum(score.endswith(".25") for score, _ in again.marks().values()) == 1


def test_one_students_failure_costs_nobody_else(released, no_kernel, monkeypatch, capsys):
    from fatigue_course.homework.grading import grade

    def execute(notebook, folder, seconds, run=grade.execute):
        if folder.parent.name == "0072":
            raise RuntimeError("no kernel")
        run(notebook, folder, seconds)

    download = released.download({"0073.ipynb": released.solved("0073")})
    with monkeypatch.context() as patch:
        patch.setattr(grade, "execute", execute)
        assert released.run("grade", download) == 1
    assert "Look: 0072 João Conceição: Grading failed" in capsys.readouterr().out
    assert (released.marks()["0072"], released.marks()["0073"][0]) == (
        ("", "not autograded"),
        "3.0",
    )
    assert released.run("grade") == 0 and released.marks()["0072"][0] == "3.0"


@pytest.mark.slow
def test_a_cell_that_never_ends_or_ends_python_costs_only_itself(tmp_path, monkeypatch):
    monkeypatch.setattr(execution, "MOST_MEMORY", 300e6)
    sources = [
        "import os; os._exit(0)",
        "hoard = b'1' * 400_000_000\nwhile True: pass",
        "import time\nx = 5\nwhile True: print(x, flush=True); time.sleep(0.001)",
        "print(x + 1)",
    ]
    notebook = nbformat.v4.new_notebook(cells=list(map(new_code_cell, sources)))
    execution.execute(notebook, tmp_path, 4)
    dead, greedy, endless, last = (cell.outputs for cell in notebook.cells)
    assert dead[-1].evalue == "it ended Python" and greedy[-1].ename == "Stopped"
    assert "after 4 s" in endless[-1].evalue and len(endless) <= 101
    assert last[0].text.strip() == "6"


@pytest.mark.slow
def test_the_released_steps_on_a_released_folder(released):
    """0072's duplicated cell used to stop nbgrader, and the page used to keep the first marks."""
    assert released.run("collect", released.download({"0073.pdf": b"%PDF"})) == 1
    released.nbgrader("autograde", "rod")
    released.nbgrader("generate_feedback", "rod")
    released.give("0072", plot=3, argument=3.25)
    assert "of whom 1 are not fully marked" in released.nbgrader("export")
    released.nbgrader("generate_feedback", "rod")
    assert list(released.rows("marks.csv")[0].values()) == [
        "0071",
        "Ana Sá",
        "8.5",
        "10.0",
        "marked",
    ]
    assert released.marks()["0072"] == ("9.25", "marked")
    assert b"9.25" in released.contents()["feedback/0072/rod/rod.html"]


@pytest.mark.slow
def test_the_released_steps_on_a_new_folder_with_brackets(course_at, rod, tmp_path):
    course = course_at(tmp_path / "hw [a]")
    assert course.hand_out(rod) == 0
    notebook = course.solved("", a="sigma_a = 3,5", b="exit()", plot="# YOUR CODE HERE")
    notebook.cells[-1].source = "YOUR ANSWER HERE"
    assert course.run("collect", course.download({"ana.ipynb": notebook})) == 0
    course.nbgrader("autograde", "rod")
    assert "Look: ana: (a) sigma_a is (3, 5)" in course.nbgrader("export")
    assert course.marks() == {"ana": ("0.0", "needs marking")}


def lose_metadata(cells):
    for cell in cells:
        cell.metadata = {}
        del cell["id"]


def move_to_new_cells(cells, blank, step):
    for index in (len(cells) - 1, PLOT, B, A):
        new = new_code_cell if cells[index].cell_type == "code" else new_markdown_cell
        own, cells[index] = new(cells[index].source), blank[index]
        cells.insert(index + step, own)


def edit_the_tests(cells):
    for cell in (cell for cell in cells if role(cell) == "test"):
        cell.source, cell.metadata.nbgrader.points = "pass", 20


def import_in_a_locked_cell(cells):
    cells[1].source += "\nimport math"
    cells[A].source += " * math.exp(0)"


def start_from_scratch(cells):
    cells[:] = [new_code_cell(cells[A].source), new_code_cell(cells[B].source)]
    cells += [new_code_cell("print('my plot')"), new_markdown_cell("My argument.")]


MISHAPS = {
    "every cell twice": lambda c, _: [c.insert(i, copy.deepcopy(c[i])) for i in range(12, -1, -1)],
    "an empty twin below": lambda c, blank: c.insert(A + 1, blank[A]),
    "an empty twin above": lambda c, blank: c.insert(B, blank[B]),
    "the dots left in": lambda c, _: c[A].update(source=f"{c[A].source}\nsigma_a = ...  # MPa"),
    "a test deleted": lambda c, _: c.pop(A_TEST),
    "all but the answers deleted": lambda c, _: [c.pop(i) for i in (11, 9, 8, 6, 5, 3, 2, 1)],
    "a test moved up": lambda c, _: c.insert(B, c.pop(B_TEST)),
    "tests edited": lambda c, _: edit_the_tests(c),
    "metadata lost": lambda c, _: lose_metadata(c),
    "new cells above": lambda c, blank: move_to_new_cells(c, blank, 0),
    "new cells below": lambda c, blank: move_to_new_cells(c, blank, 1),
    "new cells further down": lambda c, blank: move_to_new_cells(c, blank, 2),
    "new cells, metadata lost": lambda c, b: (move_to_new_cells(c, b, 1), lose_metadata(c)),
    "an answer turned into text": lambda c, _: c[A].update(cell_type="markdown"),
    "a locked cell edited": lambda c, _: import_in_a_locked_cell(c),
    "a notebook of their own": lambda c, _: start_from_scratch(c),
}


@pytest.mark.parametrize("mishap", MISHAPS)
def test_a_right_answer_gets_its_marks(released, no_kernel, capsys, mishap):
    notebook = released.solved("0073")
    MISHAPS[mishap](notebook.cells, released.blank("0073").cells)
    assert released.run("grade", released.download({"0073.ipynb": notebook})) == 0
    assert released.marks()["0073"] == ("3.0", "needs marking")
    assert "Look:" not in capsys.readouterr().out
    assert page(released, "0073").count("<p>Still to be marked.") == 2
    nbformat.validate(nbformat.read(released.path / "submitted/0073/rod/rod.ipynb", 4))


def saved_as_right(cells):
    cells[B].source = "life = 5"
    cells[B_TEST].outputs = [nbformat.v4.new_output("stream", text="life = 93,094 will be marked.")]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda c: c[B].update(source="life = 93,094"), "cannot read a line"),
        (lambda c: c[B].update(source="life = 93.094"), "a thousands mark"),
        (lambda c: c[B].update(source="life = 9 * 10^4"), "^ is not a power"),
        (lambda c: c[B].update(source="life = '93094 cycles'"), "life is '93094 cycles'"),
        (lambda c: c[B].update(source="life = 'about 93094'"), "where the key says"),
        (lambda c: c[B].update(source="N = 93094\nlife = ..."), "life is not answered"),
        (lambda c: c[B].update(source="life = open('/home/me/a.txt')"), "directory: 'a.txt'"),
        (lambda c: c[B].update(source="b = -0.2\n" + c[B].source), "handed out: b."),
        (lambda c: c.insert(B + 1, new_code_cell("life = 7")), "more than one cell"),
        (saved_as_right, "saved with life = 93,094"),
    ],
)
def test_a_zero_that_may_hide_a_right_answer_waits(released, no_kernel, capsys, change, reason):
    notebook = released.solved("0073", plot="# YOUR CODE HERE", argument="YOUR ANSWER HERE")
    change(notebook.cells)
    assert released.run("grade", released.download({"0073.ipynb": notebook})) == 0
    assert released.marks()["0073"] == ("1.0", "needs marking")
    (look,) = re.findall(r"(?m)^Look: (.*)", capsys.readouterr().out)
    assert look.startswith("0073 Zoë Miller: (b) ") and reason in look


def test_a_part_that_follows_a_stop_names_the_cause(released, no_kernel):
    download = released.download({"0073.ipynb": released.solved("0073", a="import nothing")})
    assert released.run("grade", download) == 0
    assert "since the code stops in (a)." in page(released, "0073")


def test_a_wrong_number_and_no_work_need_no_look(released, no_kernel, capsys):
    empty = dict(plot="# YOUR CODE HERE", argument="YOUR ANSWER HERE")
    files = {
        "0073.ipynb": released.solved("0073", a="sigma_a = 0.315", b="life = 9.31e4", **empty),
        "0074.ipynb": released.blank("0074"),
    }
    assert released.run("grade", released.download(files)) == 0
    marks = released.marks()
    assert (marks["0073"], marks["0074"]) == (("2.0", "marked"), ("0.0", "marked"))
    assert "Look:" not in capsys.readouterr().out
    assert "1000 times too small" in page(released, "0073")
    assert page(released, "0074").lower().count("not answered.") == 4


def test_a_classmates_notebook_earns_nothing_even_under_ones_own_id(released, no_kernel):
    renamed = released.solved("0073")
    renamed.cells[2].source = renamed.cells[2].source.replace("0073", "0076")
    files = {"0075/a.ipynb": released.solved("0073"), "0076/a.ipynb": renamed}
    assert released.run("grade", released.download(files)) == 0
    assert released.marks()["0075"] == released.marks()["0076"] == ("0.0", "needs marking")
