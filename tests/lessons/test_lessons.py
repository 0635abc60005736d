"""What every stored lesson must have. nbval checks separately that its outputs are true."""

import json
import re
from functools import cache
from urllib.parse import unquote

import nbformat
import pytest
from refresh import WIDGET_VIEW, notebooks

from fatigue_helpers.core.resources import NOTEBOOKS, lessons, solutions_of
from fatigue_helpers.course.exercises import key_for, keys_of
from fatigue_helpers.course.lectures import lecture_values

every_lesson = pytest.mark.parametrize("path", lessons(), ids=lambda path: path.stem)
for_students = pytest.mark.parametrize(
    "path", [p for p in notebooks() if p.parent.name != "homework"], ids=lambda path: path.stem
)
PUBLISHED = json.loads((NOTEBOOKS.parent / "tests/released/exercises.json").read_bytes())


@cache
def read(path):
    return nbformat.read(path, as_version=4)


def cells(path, tag=None):
    found = read(path).cells
    return [cell for cell in found if tag is None or tag in cell.metadata.get("tags", [])]


def prose(path):
    return "".join(f"\n{cell.source}\n" for cell in cells(path) if cell.cell_type == "markdown")


def lesson_of(exercise):
    """How the name of an exercise's lesson starts: "07_" for 7.2."""
    return f"{int(exercise.split('.')[0]):02d}_"


def worked_answers(path):
    """Run a lesson's solutions, and return what they hand to `check`, as {exercise: answer}."""
    answers, variables = {}, {}
    for cell in cells(solutions_of(path)):
        if cell.cell_type == "code":
            variables["check"] = answers.__setitem__
            exec(cell.source, variables)
    return answers


def shown(some_cells):
    outputs = [output for cell in some_cells for output in cell.get("outputs", [])]
    return "\n".join(o.get("text") or o["data"].get("text/plain", "") for o in outputs)


@pytest.mark.parametrize("path", notebooks(), ids=lambda path: path.stem)
def test_stored_executed_in_order_and_clean(path):
    notebook = read(path)
    nbformat.validate(notebook)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert "widgets" not in notebook.metadata
    for output in (output for cell in code for output in cell.outputs):
        assert output.output_type != "error" and output.get("name") != "stderr"
        assert WIDGET_VIEW not in output.get("data", {})
    assert not re.search(r"(?<![\w.])/(home|tmp|root|Users|work)/", shown(code))
    assert not re.search(r"\.0*[1-9]\d{8}", shown(code)), "unrounded digits differ by machine"
    for cell in code:
        waivers = cell.source + " ".join(cell.metadata.get("tags", []))
        assert not re.search(r"nbval|PYTEST_VALIDATE|raises-exception", waivers, re.IGNORECASE)


@every_lesson
def test_has_a_slider_that_is_a_picture_without_a_kernel(path):
    sliders = [cell for cell in cells(path) if "@plots.slider" in cell.source]
    assert sliders
    for cell in sliders:
        assert "image/png" in cell.outputs[-1].data


@every_lesson
def test_every_exercise_is_asked_here_and_solved_apart(path):
    keys = set(keys_of(int(path.name[:2])))
    lesson, solutions = cells(path), cells(solutions_of(path))
    asked = re.findall(r"Exercise (\S+) is not answered yet", shown(cells(path, "exercise")))
    solved = re.findall(r"Right\*\* \(exercise (\S+)\)", shown(solutions))
    assert set(asked) == set(solved) == keys
    assert "Not yet" not in shown(solutions)
    assert "✓ Right" not in shown(lesson) and not cells(path, "solution")
    statements = [cell.source for cell in lesson if "### Exercise" in cell.source]
    assert len(statements) >= (1 if path.name.startswith("00") else 3)
    for statement in statements:
        number = re.search(r"### Exercise (\S+)", statement)[1]
        assert "<summary>Hint</summary>" in statement
        assert statement.endswith(f"(solutions/{solutions_of(path).name}#Solution-{number})")
        assert f"\n## Solution {number}\n" in prose(solutions_of(path))


@pytest.mark.parametrize("lesson", sorted({lesson_of(number) for number in PUBLISHED}))
def test_a_published_exercise_keeps_its_number_and_question(lesson):
    (path,) = [path for path in lessons() if path.name.startswith(lesson)]
    for number, statement in PUBLISHED.items():
        if lesson_of(number) == lesson:
            assert statement in prose(path)


@every_lesson
def test_ends_with_practice_sources_and_reading(path):
    end = prose(path).partition("## Recap")[2]
    assert "(practice.ipynb)" in end and "**Sources.**" in end and "**Read next.**" in end


@for_students
def test_has_none_of_our_bookkeeping(path):
    said = prose(path) + shown(cells(path))
    assert not re.findall(r"not printed|our copy|secondary cop|recalled", said, re.IGNORECASE)


@for_students
def test_every_figure_is_described(path):
    for cell in cells(path):
        pictures = [out for out in cell.get("outputs", []) if "image/png" in out.get("data", {})]
        assert len(pictures) <= 1, "one figure to a cell"
        assert not pictures or len(cell.metadata.get("alt", "").split()) >= 10, cell.source[:60]


@every_lesson
def test_every_key_agrees_with_the_worked_solution_and_accepts_it_to_three_digits(path):
    worked = worked_answers(path)
    assert set(worked) == set(keys_of(int(path.name[:2])))
    for exercise, answer in worked.items():
        key = key_for(exercise)
        if not isinstance(answer, str):  # the tolerance is for the student's rounding, not ours
            assert key.answer == pytest.approx(float(answer), rel=key.tolerance / 10), exercise
            answer = float(f"{float(answer):.3g}")
        assert key.judge(answer)[0], exercise


@every_lesson
def test_every_slip_is_told_apart_from_the_answer_and_the_other_slips(path):
    for exercise in keys_of(int(path.name[:2])):
        key = key_for(exercise)
        for message, slip in key.all_slips().items() if hasattr(key, "slips") else ():
            assert key.judge(slip) == (False, message), exercise


@for_students
def test_links_lead_somewhere_in_the_students_folder(path):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", prose(path))
    assert links
    for link in links:
        target = (path.parent / unquote(link)).resolve()
        assert target.is_file() and target.is_relative_to(NOTEBOOKS), link
        assert target.parent.name != "homework"


@pytest.mark.parametrize(
    "row", lecture_values(), ids=lambda row: f"{row['lesson']} {row['example']}: {row['quantity']}"
)
def test_lecture_value_stands_in_its_lesson(row):
    (path,) = [path for path in lessons() if path.name.startswith(row["lesson"])]
    found, quantity = [], row["quantity"].replace(",", "")
    for output in (output for cell in cells(path) for output in cell.get("outputs", [])):
        text = output.get("data", {}).get("text/markdown", "").replace("\\", "").replace("−", "-")
        if re.match(rf"\| {re.escape(row['example'])} \| (lecture \| )?ours \|", text):
            header, *table = [
                line[2:-2].replace(",", "").split(" | ") for line in text.splitlines()
            ]
            rows = [dict(zip(header, words, strict=True)) for words in table]
            found += [words for words in rows if words[header[0]] == quantity]
    if not found and not row["printed"]:  # with nothing to stand beside, any output may show it
        numbers = re.findall(r"\d+\.?\d*", shown(cells(path)).replace(",", ""))
        assert pytest.approx(float(row["exact"]), rel=5e-4) in map(float, numbers)
        return
    assert found
    for words in found:
        assert words.get("lecture", "") == row["printed"]
        assert float(words["ours"]) == pytest.approx(float(row["exact"]), rel=6e-5)  # five digits
