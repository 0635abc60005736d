"""The package away from its checkout, and what it loads."""

import os
import re
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
import yaml

import fatigue_helpers as fh
from fatigue_helpers.core.resources import lessons
from fatigue_helpers.course.questions import every_kind
from fatigue_helpers.version import __version__

ROOT = Path(__file__).parent.parent


def python(*arguments, **options):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.mark.slow
def test_the_wheel_carries_both_packages_and_the_course(tmp_path):
    python("-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT)  # by way of the sdist
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}}
    code = "import fatigue_helpers as fh; print(fh.material('SAE 1015').cyclic.K, fh.__file__)"
    K, location = python("-c", code, **away).split(maxsplit=1)
    assert K == "1349.0" and Path(location).is_relative_to(tmp_path)
    code = "import fatigue_course; from fatigue_helpers.course import exercises, questions\n"
    code += "print(fatigue_course.__file__, exercises.key_module(19).__file__, sep='\\n')\n"
    code += "print(exercises.key_for('0.1').answer, len(questions.every_kind()))"
    command, key_file, found = python("-c", code, **away).splitlines()
    assert Path(command).is_relative_to(tmp_path) and Path(key_file).is_relative_to(tmp_path)
    assert found == f"180.0 {len(every_kind())}"
    python("-m", "fatigue_helpers", "init", "mine", **away)
    assert {p.name for p in tmp_path.glob("mine/*.ipynb")} > {p.name for p in lessons()}
    assert len(list(tmp_path.glob("mine/solutions/*.ipynb"))) == len(lessons())
    assert list(tmp_path.glob("site/*.data/data/etc/ipython/startup/*.py"))
    assert list(tmp_path.glob("site/*.data/data/etc/jupyter/jupyter_server_config.d/*.json"))
    assert (tmp_path / "site/fatigue_helpers/course/jupyter/kernel_startup.py").is_file()
    assert list(tmp_path.glob("site/fatigue_helpers/notebooks/homework/*.ipynb"))
    assert (tmp_path / "mine/reference/README.md").is_file()
    assert not list(tmp_path.glob("mine/**/*.py"))
    for path in [*ROOT.glob("fatigue_helpers/**/*.*"), *ROOT.glob("fatigue_course/**/*.*")]:
        if path.suffix != ".pyc" and not path.name.startswith("."):  # styles and scripts too
            assert (tmp_path / "site" / path.relative_to(ROOT)).exists(), path
    entry_points = tmp_path / f"site/fatigue_helpers-{__version__}.dist-info/entry_points.txt"
    assert "fatigue-course = fatigue_course.command:main" in entry_points.read_text()


def test_import_loads_nothing_heavy():
    loaded = python("-c", "import sys, fatigue_helpers; print(*sys.modules)").split()
    heavy = {"matplotlib", "scipy", "ipywidgets", "IPython", "openpyxl", "charset_normalizer"}
    assert "numpy" in loaded and not heavy & set(loaded)


def test_what_a_notebook_imports_loads_nothing_of_the_command():
    code = "import sys; from fatigue_helpers.course import check, homework, save_results\n"
    loaded = python("-c", code + "check('0.1'); print(*sys.modules)").split()
    assert "fatigue_helpers.course.keys.lesson_00" in loaded
    assert not {"fatigue_course", "nbformat", "nbgrader", "matplotlib"} & set(loaded)


def test_environment_yml_agrees_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    wanted = {"python" + project["requires-python"], "pip", "-e .", *project["dependencies"]}
    assert {*conda, *pip["pip"]} == wanted


def test_the_reference_has_every_public_name():
    pages = "".join(p.read_text(encoding="utf-8") for p in ROOT.glob("docs/reference/*.md"))
    assert not [name for name in fh.__all__ if not re.search(rf"\b{name}\b", pages)]


def test_links_in_the_docs_lead_somewhere():
    for page in [*ROOT.glob("*.md"), ROOT / "data/README.md", *ROOT.glob("docs/**/*.md")]:
        text = re.sub(r"`[^`\n]*`", "", page.read_text(encoding="utf-8"))
        for link in re.findall(r"\]\((?!https?:)([^)#]+)", text):
            assert (page.parent / link).exists(), f"{page.name}: {link}"
