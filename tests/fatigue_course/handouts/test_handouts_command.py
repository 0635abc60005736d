"""`fatigue-course handouts`, as an instructor runs it."""

import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from pypdf import PdfReader

from fatigue_course.command import main
from fatigue_course.handouts import command


def save(path, *cells):
    path.parent.mkdir(exist_ok=True)
    cells = [new_markdown_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    nbformat.write(new_notebook(cells=cells), path)
    return path


@pytest.fixture
def out(tmp_path, monkeypatch):
    """The default output folder, for a course of two small lessons."""
    code = new_code_cell("listing", execution_count=1)
    course = [
        save(tmp_path / "course" / "01_a.ipynb", "# One", code, "## Solutions\n\nworked"),
        save(tmp_path / "course" / "02_b.ipynb", "# Two"),
    ]
    monkeypatch.setattr(command, "lessons", lambda: course)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "handouts"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "names"),
    [
        ("", "01_a 02_b book formula_sheet"),
        ("2 02 02_b course/02_b.ipynb", "02_b"),
        ("course --book --solutions", "01_a-solutions 02_b-solutions book-solutions"),
        ("--formula-sheet", "formula_sheet"),
        ("--book", "book"),
    ],
)
def test_which_files_are_written(out, capsys, arguments, names):
    assert main(["handouts", *arguments.split()]) == 0
    expected = [f"{name}.pdf" for name in names.split()]
    assert sorted(path.name for path in out.iterdir()) == expected
    assert f"[1/{len(expected)}] {expected[0]}" in capsys.readouterr().out


@pytest.mark.slow
def test_options_reach_the_page(out):
    assert main(["handouts", "1", "--solutions", "--no-code", "--paper", "Letter"]) == 0
    (page,) = PdfReader(out / "01_a-no-code-solutions.pdf").pages
    assert page.extract_text().split() == ["One", "Solutions", "worked", "1"]
    assert page.mediabox.width == 612


@pytest.mark.slow
def test_nothing_is_overwritten_unasked(out, capsys):
    out.mkdir()
    (out / "02_b.pdf").write_bytes(b"my notes")
    assert main(["handouts", "1", "2"]) == 1
    assert "--overwrite" in capsys.readouterr().err
    assert [path.read_bytes() for path in out.iterdir()] == [b"my notes"]
    assert main(["handouts", "1", "2", "--overwrite"]) == 0
    assert (out / "02_b.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ("1 7", "no lesson or file 7"),
        ("1 unrun.ipynb", "unrun.ipynb, cell 1"),
        ("1 glyph.ipynb", "U+0378"),
        ("1 empty.ipynb", "no cell to print"),
        ("1 other/01_A.ipynb", "both be named"),
        ("1 --out unrun.ipynb/pdf", "needs a folder"),
        (". --out unrun.ipynb", "needs a folder"),
    ],
)
def test_a_refusal_writes_nothing(out, tmp_path, capsys, arguments, why):
    save(tmp_path / "unrun.ipynb", new_code_cell("1 + 1"))
    save(tmp_path / "glyph.ipynb", "\u0378")
    save(tmp_path / "empty.ipynb")
    save(tmp_path / "other" / "01_A.ipynb", "# Another")
    assert main(["handouts", *arguments.split()]) == 1
    assert why in capsys.readouterr().err
    assert not out.exists()


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"%PDF-1.7 \xff",
        b"[]",
        b'{"nbformat": 4}',
        b'{"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": [{"cell_type": "raw"}]}',
    ],
)
def test_a_damaged_file_is_named(out, tmp_path, capsys, content):
    (tmp_path / "bad.ipynb").write_bytes(content)
    assert main(["handouts", "bad.ipynb"]) == 1
    assert "bad.ipynb is" in capsys.readouterr().err


@pytest.mark.parametrize("module", ["typst", "pypandoc"])
def test_a_missing_extra_is_explained_before_anything_is_written(out, module):
    # jsonschema does without rfc3987_syntax, which takes seconds to import.
    script = (
        f"import sys; sys.modules.update({module}=None, rfc3987_syntax=None)\n"
        "from fatigue_course.command import main; sys.exit(main(['handouts']))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.returncode == 1
    assert "[teach]" in run.stderr and "Traceback" not in run.stderr
    assert not out.exists()
