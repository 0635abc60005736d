"""`fatigue-course init` and `lab`."""

import os
import shutil
from pathlib import Path

import pytest

from fatigue_course.command import main
from fatigue_course.workspace import launcher
from fatigue_helpers.core.resources import DOCS, NOTEBOOKS, lessons, solutions_of


def test_init_copies_lessons_data_and_the_reference_and_no_homework_or_keys(tmp_path):
    folder = tmp_path / "Área de Trabalho" / "my course"
    assert main(["init", str(folder)]) == 0
    notebooks = {"practice.ipynb", *(path.name for path in lessons())}
    assert {path.name for path in folder.glob("*.ipynb")} == notebooks
    assert all(solutions_of(folder / path.name).is_file() for path in lessons())
    assert (folder / "data" / "steels.csv").is_file() and (folder / "glossary.md").is_file()
    pages = {path.name for path in (DOCS / "reference").glob("*.md")}
    assert "README.md" in pages and set(os.listdir(folder / "reference")) == pages
    assert not (folder / "homework").exists()
    assert not (folder / "keys").exists() and not list(folder.rglob("*.py"))


def test_init_restores_what_is_missing_and_overwrites_nothing(tmp_path):
    main(["init", str(tmp_path)])
    first, second = (tmp_path / path.name for path in lessons()[:2])
    for mine in (first, tmp_path / "data/steels.csv"):
        mine.write_text("mine")
    second.unlink()
    main(["init", str(tmp_path)])
    assert first.read_text() == (tmp_path / "data/steels.csv").read_text() == "mine"
    assert second.read_bytes() == lessons()[1].read_bytes()


def test_an_interrupted_copy_leaves_no_half_file(tmp_path, monkeypatch):
    def interrupted(path, content):
        path.write_text("{")
        raise KeyboardInterrupt

    monkeypatch.setattr(Path, "write_bytes", interrupted)
    assert main(["init", str(tmp_path)]) == 130
    assert not [path for path in tmp_path.rglob("*") if path.is_file()]


def test_a_file_in_the_folders_place_is_named_and_kept(tmp_path, capsys):
    (tmp_path / "course").write_text("mine")
    assert main(["init", str(tmp_path / "course")]) == 1
    assert "is a file" in capsys.readouterr().err
    assert (tmp_path / "course").read_text() == "mine"


@pytest.fixture
def started(tmp_path, monkeypatch):
    """The commands with which JupyterLab would have been started."""
    started = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "environ", dict(os.environ))
    monkeypatch.setattr(os, "execv", lambda *_: None)
    monkeypatch.setattr(launcher.signal, "signal", lambda *_: None)
    monkeypatch.setattr(launcher.subprocess, "call", started.append)
    return started


def test_lab_puts_no_lesson_among_an_instructors_templates(tmp_path, started):
    shutil.copy(NOTEBOOKS / "homework/0_annotated.ipynb", tmp_path / "rod.ipynb")
    main(["lab", str(tmp_path)])
    assert os.listdir(tmp_path) == ["rod.ipynb"] and "--LabApp.default_url=/lab" in started[0]


def test_lab_hands_options_to_jupyter_and_sets_no_token_or_address(tmp_path, started):
    main(["lab", "--port", "8899"])
    assert [word for word in started[0][3:] if word != "--allow-root"] == [
        "--LabApp.default_url=/lab/tree/00_start_here.ipynb",
        f"--ServerApp.root_dir={tmp_path.resolve() / 'my-fatigue-course'}",
        "--port",
        "8899",
    ]
