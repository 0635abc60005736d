"""What `fatigue-course site` refuses, what it keeps, and how it rewrites text. No site is built."""

import re
import subprocess
import sys

import nbformat
import pytest

from fatigue_course.command import main
from fatigue_course.site.prose import breakable, for_the_web
from fatigue_course.site.publishing import RECORD, publish
from fatigue_helpers.core.resources import NOTEBOOKS, lessons

PAGES = {path: f"{path.stem}.html" for path in [*lessons(), NOTEBOOKS / "practice.ipynb"]}


def folder_of(path, files):
    for name, text in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(text)
    return path


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.mark.parametrize("files", [{"index.html": "mine"}, {RECORD: "x\na.html", "a.html": "mine"}])
def test_a_folder_that_it_did_not_make_is_refused(tmp_path, capsys, files):
    before = contents(folder_of(tmp_path, files))
    assert main(["site", "1", "--out", str(tmp_path)]) == 1
    assert "did not make it" in capsys.readouterr().err and contents(tmp_path) == before


def test_a_file_is_no_folder(tmp_path, capsys):
    folder_of(tmp_path, {"notes": "mine"})
    assert main(["site", "1", "--out", str(tmp_path / "notes" / "site")]) == 1
    assert "is a file" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["99", "", *map(str, NOTEBOOKS.glob("homework/1_*.ipynb"))])
def test_only_lessons_are_published(tmp_path, capsys, name):
    assert main(["site", name, "--out", str(tmp_path / "site")]) == 1
    assert "not one of the course's own lessons" in capsys.readouterr().err
    assert not (tmp_path / "site").exists()


def test_a_second_run_replaces_its_own_files_and_keeps_the_others(tmp_path):
    out = tmp_path / "out"
    publish(folder_of(tmp_path / "first", {"index.html": "1", "a/gone.html": "1"}), out)
    folder_of(out, {"CNAME": "mine", "a/notes.html": "mine"})
    publish(folder_of(tmp_path / "second", {"index.html": "2"}), out)
    after = {"index.html": "2", "CNAME": "mine", "a/notes.html": "mine"}
    assert contents(out) == after
    with pytest.raises(ValueError, match="Rename that file"):
        publish(folder_of(tmp_path / "third", {"index.html": "3", "a/notes.html": "3"}), out)
    assert contents(out) == after


@pytest.mark.slow
def test_a_lesson_that_fails_is_named_and_nothing_is_written(tmp_path, capsys, monkeypatch):
    broken = tmp_path / "01_broken.ipynb"
    cells = [nbformat.v4.new_code_cell("plots.slider()")]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), broken)
    monkeypatch.setattr("fatigue_course.site.command.lessons", lambda: [broken])
    assert main(["site", "--out", str(tmp_path / "site")]) == 1
    assert "01_broken.ipynb stopped at NameError" in capsys.readouterr().err
    assert not (tmp_path / "site").exists()


def test_the_missing_extra_is_named():
    code = """if True:
        import sys
        sys.modules["myst_nb"] = None
        from fatigue_course.command import main
        main(["site"])"""
    said = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr
    assert "myst_nb is missing" in said and '".[web]"' in said and "start.py site" in said


def test_links_follow_the_pages_and_code_is_left_alone():
    text = "[2](02_cyclic_response.ipynb#Recap), [key](homework/0_annotated.ipynb), `f[0](x)`"
    assert for_the_web(text, lessons()[1], PAGES) == (
        '<a href="02_cyclic_response.html#recap">2</a>, key, `f[0](x)`'
    )


def test_a_row_of_equations_is_split_only_between_whole_relations():
    def equations(text):
        return re.findall(r"\$\$(.*?)\$\$", for_the_web(text, lessons()[1], PAGES))

    assert equations(r"$$a = 1, \qquad b = \frac{1}{2}$$") == ["a = 1,", r"b = \frac{1}{2}"]
    for whole in (r"\left(a \quad b\right)", r"\begin{aligned}a \quad b\end{aligned}"):
        assert equations(f"$${whole}$$") == [whole]


def test_a_long_equation_in_a_sentence_can_break_at_its_equals_signs():
    long = r"\sigma_a = 1.7 \times 32 \times 180{,}000/30^3 = 115.4"
    cut = r"$\sigma_a$ $= 1.7 \times 32 \times 180{,}000/30^3$ $= 115.4$"
    assert breakable(f"So ${long}$, and $a = b$.") == f"So {cut}, and $a = b$."
    assert breakable(f"$a = {'1' * 40} - b$") == f"$a$ $= {'1' * 40}$ ${{}}- b$"
    for whole in (f"`${long}$`", f"$x_{{{long}}}$", f"$a$ and {long} and $b$"):
        assert breakable(whole) == whole


@pytest.mark.parametrize("path", lessons(), ids=lambda path: path.stem)
def test_no_page_tells_its_reader_to_use_jupyter(path):
    for cell in nbformat.read(path, as_version=4).cells:
        if cell.cell_type == "markdown" and "screen-only" not in cell.metadata.get("tags", []):
            text = for_the_web(cell.source, path, PAGES)
            assert not re.search(r"Shift\+Enter|Run All|practice notebook|`practice\(\d", text)
