"""`practice` and `progress`, as a student uses them."""

import re
import zipfile
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from fatigue_course.workspace.updates import update
from fatigue_helpers.core.resources import lessons, solutions_of
from fatigue_helpers.course import check, practice, progress
from fatigue_helpers.course.exercises import key_for, keys_of
from fatigue_helpers.course.questions import DRAWS, code_of, decode, every_kind, kinds_of


def test_a_problem_is_checked_hinted_and_only_then_solved(capsys):
    problem = practice(12)
    key, steps = problem.question.key, problem.question.steps
    problem.check(...)
    problem.hint()
    said = capsys.readouterr().out
    assert problem.code in said and "not answered" in said and steps[-1] not in said
    problem.check(-key.answer)
    problem.check(key.answer)
    assert re.findall("Not yet|Right", capsys.readouterr().out) == ["Not yet", "Right"]
    problem.solution()
    said = capsys.readouterr().out
    assert all(step in said for step in steps)


def test_each_call_has_new_numbers_and_a_code_brings_one_back():
    problems = [practice(12) for _ in range(12)]
    assert len({problem.question.statement for problem in problems}) >= 10
    assert {decode(problem.code)[1] for problem in problems} == set(range(len(kinds_of(12))))
    for problem in problems:
        assert practice(problem.code) == problem
        assert practice(f" {problem.code.lower().replace('-', '').replace('0', 'o')}") == problem


def test_mixed_practice_reaches_every_lesson_and_names_none(capsys):
    drawn = {practice().lesson for _ in range(3 * len(every_kind()))}
    assert drawn == {lesson for lesson, _ in every_kind()} == set(range(20)) - {15}
    assert "lesson" not in capsys.readouterr().out.lower()
    assert {practice([3, "04"]).lesson for _ in range(20)} == {3, 4}


def test_a_code_names_one_draw_and_a_mistyped_one_is_refused():
    for address in ((*kind, draw) for kind in every_kind() for draw in (0, 77, DRAWS - 1)):
        assert decode(code_of(*address)) == address
    code = code_of(12, 0, 77)
    for typo in (code[:-1], code[:-1] + "U", code[4:] + code[:3], "<b>"):
        with pytest.raises(ValueError, match="No problem has the code"):
            practice(typo)


@pytest.mark.parametrize("lesson", [15, 99, -1, 1.5, []])
def test_a_lesson_with_no_problems_lists_those_that_have_some(lesson):
    with pytest.raises(ValueError, match="These lessons have some: 0, 1, 2"):
        practice(lesson)


@pytest.fixture
def save_answers(capsys):
    def save(path, answers):
        notebook = nbformat.read(path, as_version=4) if path.exists() else new_notebook()
        for exercise, answer in answers.items():
            check(exercise, answer)
            verdict = new_output("display_data", {"text/markdown": capsys.readouterr().out})
            notebook.cells.insert(0, new_code_cell("check(...)", outputs=[verdict]))
        nbformat.write(notebook, path)

    return save


def test_progress_counts_saved_answers_in_any_copy(tmp_path, save_answers, capsys):
    update(tmp_path)
    save_answers(tmp_path / lessons()[1].name, {"1.1": 0.0173, "1.2": 5})
    save_answers(tmp_path / "01 (my copy).ipynb", {"1.4": "BCD", "1.1": 7})
    (tmp_path / "broken_x.ipynb").write_text("{")
    progress(tmp_path)
    said = capsys.readouterr().out
    assert "| 2 of 4 | 1.2 (tried), 1.3 |" in said and "**Next:** exercise 1.2 in [01" in said
    assert r"broken\_x.ipynb could not be read" in said


def test_progress_goes_on_along_a_route_and_ends_in_mixed_practice(tmp_path, save_answers, capsys):
    for numbers, advice in (([3], "exercise 4.1"), (range(len(lessons())), "mixed problems")):
        right = {name: key_for(name).answer for n in numbers for name in keys_of(n)}
        save_answers(tmp_path / "03.ipynb", right)
        progress(tmp_path)
        assert f"**Next:** {advice}" in capsys.readouterr().out


def test_solutions_do_not_count_even_inside_a_lesson_of_release_1(tmp_path, capsys):
    with zipfile.ZipFile(Path(__file__).parents[1] / "released/student_folder.zip") as files:
        files.extractall(tmp_path)
    (tmp_path / "copied.ipynb").write_bytes(solutions_of(lessons()[1]).read_bytes())
    progress(tmp_path)
    assert set(re.findall(r"\| (\d) of", capsys.readouterr().out)) == {"0"}


def test_progress_in_the_wrong_folder_says_so(tmp_path, capsys):
    progress(tmp_path)
    assert "No lesson is in this folder" in capsys.readouterr().out
