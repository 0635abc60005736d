"""A folder that release 1.1 handed out and graded goes on where it was left.

released/homework_1_1.zip is that folder, less the PDFs that it printed. Never change it. 0071 is
marked, and also sent a scan. ç/72 was late, has (b) wrong, and waits. 0073 has handed in nothing.
"""

import pytest

SCORES = {
    "0071": ("8.5", "marked"),
    "ç/72": ("1.0", "needs marking"),
    "0073": ("", "nothing handed in"),
}


@pytest.fixture
def course(course_at, tmp_path):
    return course_at.released(tmp_path / "hw", "homework_1_1.zip")


def test_grading_it_again_runs_nothing_and_changes_no_file(course, monkeypatch):
    monkeypatch.setattr("fatigue_course.homework.grading.grade.execute", None)
    before = course.contents()
    received = {name.split("/")[-1]: data for name, data in course.contents("received").items()}
    assert course.run("grade", course.download(received)) == 0
    after = course.contents()
    # A zip file records the system that made it, and a note gives the folder's path.
    for name in ("feedback.zip", "records/received/0071.json"):
        del before[name], after[name]
    assert {name: after[name] for name in before} == before
    assert set(after) - set(before) <= {"earlier/feedback-2.zip"}
    assert course.marks() == SCORES


def test_new_work_joins_the_marks_that_were_given(course, no_kernel):
    course.give("ç/72", plot=3, argument=4)
    assert course.run("grade", course.download({"0073.ipynb": course.solved("0073")})) == 0
    assert course.run("grade", "--again") == 0
    assert course.marks() == SCORES | {"ç/72": ("8.0", "marked"), "0073": ("3.0", "needs marking")}
    assert [row["late"] for row in course.rows("marks.csv")] == ["", "late", ""]
    assert course.marks("earlier/marks-2.csv") == SCORES


@pytest.mark.slow
def test_its_stored_nbgrader_settings_still_export(course):
    assert "of whom 1 are not fully marked" in course.nbgrader("export")
    assert course.marks("marks-2.csv") == SCORES
