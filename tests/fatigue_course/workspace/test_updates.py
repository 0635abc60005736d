"""Corrections reach a student's folder, and their work is never touched.

released/student_folder.zip is what `init` of release 1.0 wrote, less the bytes of its pictures.
student_folder_1_1.zip is the record and four of the files that `init` of release 1.1 wrote.
"""

import shutil
import zipfile
from pathlib import Path

import nbformat
import pytest

from fatigue_course.command import main
from fatigue_course.workspace import updates

RELEASED = Path(__file__).parents[2] / "released/student_folder.zip"
LESSON, NEW = "01_ramberg_osgood.ipynb", "01_ramberg_osgood_new.ipynb"


@pytest.fixture
def folder(tmp_path):
    with zipfile.ZipFile(RELEASED) as files:
        files.extractall(tmp_path / "mine")
    return tmp_path / "mine"


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Call it to publish a correction to lesson 01."""
    files = updates.course_files()
    files[LESSON] = Path(shutil.copy(files[LESSON], tmp_path))
    monkeypatch.setattr(updates, "course_files", lambda: files)
    return lambda: change(files[LESSON], write_a_note)


def change(path, how):
    notebook = nbformat.read(path, as_version=4)
    how(notebook)
    nbformat.write(notebook, path)
    return path.read_bytes()


def run_and_save(notebook):
    notebook.metadata.language_info.version = "3.13.1"
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        cell.update(execution_count=99, outputs=[])
        cell.metadata.update(jupyter={}, scrolled=True, slideshow={"slide_type": ""})
    notebook.cells.append(nbformat.v4.new_code_cell())


def answer(notebook):
    cell = next(cell for cell in notebook.cells if "answer = ..." in cell.source)
    cell.source = cell.source.replace("...", "0.0173")


def write_a_note(notebook):
    notebook.cells.append(nbformat.v4.new_markdown_cell("A note."))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_an_unedited_folder_of_release_1_is_brought_up_to_date(folder):
    change(folder / LESSON, run_and_save)
    from_windows = folder / "12_notched_plate.ipynb"
    from_windows.write_bytes(from_windows.read_bytes().replace(b"\n", b"\r\n"))
    assert not updates.update(folder).beside
    for name, source in updates.course_files().items():
        assert (folder / name).read_bytes() == source.read_bytes(), name
    assert not (folder / updates.NEWS).exists()


@pytest.mark.parametrize(
    "edit",
    [
        answer,
        write_a_note,
        lambda notebook: notebook.cells.pop(3),
        lambda notebook: notebook.cells.reverse(),
        lambda notebook: notebook.cells[0].metadata.update(tags=["screen-only"]),
    ],
)
def test_an_edited_lesson_stays_and_the_new_one_goes_beside_it(folder, edit, capsys):
    mine = change(folder / LESSON, edit)
    main(["init", str(folder)])
    assert (folder / LESSON).read_bytes() == mine
    assert (folder / NEW).read_bytes() == updates.course_files()[LESSON].read_bytes()
    assert updates.NEWS in capsys.readouterr().out
    assert f"({NEW})" in (folder / updates.NEWS).read_text(encoding="utf-8")
    before = contents(folder)
    assert updates.update(folder) == updates.Changes() and contents(folder) == before


def test_work_on_the_current_lesson_brings_no_second_copy(tmp_path):
    updates.update(tmp_path)
    change(tmp_path / LESSON, answer)
    ran = change(tmp_path / "12_notched_plate.ipynb", run_and_save)
    assert updates.update(tmp_path) == updates.Changes()
    assert (tmp_path / "12_notched_plate.ipynb").read_bytes() == ran


def test_later_releases_follow_the_same_rules(folder, release):
    updates.update(folder)
    change(folder / LESSON, run_and_save)
    assert (release(), updates.update(folder).updated) == ((folder / LESSON).read_bytes(), [LESSON])
    first = change(folder / LESSON, answer)
    for _ in range(2):  # a new version that was never touched is replaced in its turn
        newest = release()
        assert updates.update(folder).beside == {LESSON: NEW}
        assert (folder / NEW).read_bytes() == newest
    second = change(folder / NEW, answer)
    (folder / updates.NEWS).write_text("mine")
    release()
    assert updates.update(folder).beside == {LESSON: "01_ramberg_osgood_new2.ipynb"}
    kept = [(folder / name).read_bytes() for name in (LESSON, NEW, updates.NEWS)]
    assert kept == [first, second, b"mine"]


def test_a_new_version_that_was_deleted_does_not_come_back(folder):
    change(folder / LESSON, answer)
    updates.update(folder)
    (folder / NEW).unlink()
    assert updates.update(folder) == updates.Changes()


def test_a_damaged_lesson_or_record_loses_nothing(folder):
    updates.update(folder)
    (folder / LESSON).write_text('{"cells": [')
    (folder / updates.STATE / "given.json").write_text("[1")
    assert updates.update(folder).beside == {LESSON: NEW}
    assert (folder / LESSON).read_text() == '{"cells": ['


@pytest.fixture
def folder_1_1(tmp_path):
    with zipfile.ZipFile(RELEASED.with_name("student_folder_1_1.zip")) as files:
        files.extractall(tmp_path / "mine")
    return tmp_path / "mine"


def test_a_folder_of_release_1_1_gains_the_reference_and_the_corrections(folder_1_1, release):
    corrected = release()
    changes = updates.update(folder_1_1)
    assert "reference/README.md" in changes.added and LESSON in changes.updated
    assert not changes.beside and (folder_1_1 / LESSON).read_bytes() == corrected


def test_work_in_a_folder_of_release_1_1_is_kept(folder_1_1, release):
    mine = change(folder_1_1 / LESSON, answer)
    release()
    assert updates.update(folder_1_1).beside == {LESSON: NEW}
    assert (folder_1_1 / LESSON).read_bytes() == mine


def test_a_page_of_the_reference_is_updated_unless_it_was_edited(tmp_path, monkeypatch):
    source, folder = tmp_path / "docs/reference/cracks.md", tmp_path / "mine"
    source.parent.mkdir(parents=True)
    monkeypatch.setattr(updates, "DOCS", tmp_path / "docs")
    for edition in ("first", "second"):
        source.write_text(edition)
        updates.update(folder)
        assert (folder / "reference/cracks.md").read_text() == edition
    (folder / "reference/cracks.md").write_text("my notes")
    source.write_text("third")
    assert updates.update(folder).beside == {"reference/cracks.md": "reference/cracks_new.md"}
    assert (folder / "reference/cracks.md").read_text() == "my notes"
    assert (folder / "reference/cracks_new.md").read_text() == "third"
