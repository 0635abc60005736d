"""What is at the top level, and which folder may import which. CONTRIBUTING.md has the map."""

import ast
import functools
import graphlib
import importlib.util
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
TOP_LEVEL = {
    *(".ci", ".gitattributes", ".github", ".gitignore"),
    *("CHANGELOG.md", "CONTRIBUTING.md", "README.md"),
    *("conftest.py", "environment.yml", "pyproject.toml", "start.py"),
    *("data", "docs", "fatigue_course", "fatigue_helpers", "notebooks", "tests", "tools"),
}
SUBJECTS = {"stress_strain", "stress_life", "scatter", "strain_life", "histories", "cracks"}
# Within each package: a folder or file, and the others that it may import.
MAY_IMPORT = {
    "fatigue_helpers": {
        "core": set(),
        "stress_strain": {"core"},
        "stress_life": {"core"},
        "scatter": {"core"},
        "cracks": {"core"},
        "strain_life": {"core", "stress_strain"},
        "histories": {"core", "stress_strain", "strain_life"},
        "tables": {"core"},
        "materials": {"core", "tables", "stress_strain", "strain_life"},
        "plots": {"core", *SUBJECTS},
        "course": {"core", "tables"},
        "old_names": set(),
        "version": set(),
    },
    "fatigue_course": {
        "command": set(),  # it loads the one that is asked for, by name
        "workspace": set(),
        "handouts": set(),
        "site": {"handouts"},
        "homework": {"handouts", "workspace"},
    },
    "fatigue_course.homework": {
        "files": set(),
        "parts": set(),
        "setting": {"files", "parts"},
        "collecting": {"files", "parts", "setting"},
        "grading": {"files", "parts", "setting", "collecting"},
        "command": {"files", "setting", "collecting", "grading"},
    },
}


def files_by_part(package):
    """A package's Python files, by the folder or file in it. Its own __init__.py is left out."""
    folder, found = ROOT.joinpath(*package.split(".")), {}
    for path in folder.rglob("*.py"):
        part = path.relative_to(folder).parts[0].removesuffix(".py")
        if not part.startswith("_"):
            found.setdefault(part, []).append(path)
    return found


@functools.cache
def nodes(path):
    return list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))


def imports_of(path):
    """The full name of everything that a file imports, wherever in the file."""
    here = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in nodes(path):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), here)
            yield from (f"{base}.{alias.name}" for alias in node.names)


def is_within(name, package):
    return f"{name}.".startswith(f"{package}.")


def test_the_top_level_holds_only_what_is_listed():
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("this is not a git checkout, or git is not installed")
    tracked = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT).decode().split("\0")
    assert {name.partition("/")[0] for name in tracked if name} == TOP_LEVEL


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_the_rules_cover_every_folder_and_allow_no_circle(package):
    assert set(files_by_part(package)) == set(MAY_IMPORT[package])
    graphlib.TopologicalSorter(MAY_IMPORT[package]).prepare()


@pytest.mark.parametrize(
    ("package", "part"), [(package, part) for package in MAY_IMPORT for part in MAY_IMPORT[package]]
)
def test_a_folder_imports_only_what_it_may(package, part):
    allowed = [f"{package}.{other}" for other in (part, *MAY_IMPORT[package][part])]
    for path in files_by_part(package)[part]:
        for name in (name for name in imports_of(path) if is_within(name, package)):
            assert any(is_within(name, other) for other in allowed), f"{path.name} imports {name}"


def test_fatigue_helpers_never_imports_fatigue_course():
    """Only old_names.py reaches it, by name, when an old name or `python -m` asks for it."""
    for path in ROOT.glob("fatigue_helpers/**/*.py"):
        assert not [name for name in imports_of(path) if is_within(name, "fatigue_course")], path


def test_a_key_imports_only_what_is_public():
    paths = list(ROOT.glob("notebooks/keys/lesson_*.py"))
    assert len(paths) == len(list(ROOT.glob("notebooks/[0-9][0-9]_*.ipynb")))
    for path in paths:
        for name in (name for name in imports_of(path) if name.startswith("fatigue_")):
            assert name == "fatigue_helpers" or is_within(name, "fatigue_helpers.course.keys"), path


def test_no_file_uses_what_another_keeps_private():
    files = [
        path
        for package in ("fatigue_helpers", "fatigue_course")
        for paths in files_by_part(package).values()
        for path in paths
    ]
    files += ROOT.glob("notebooks/keys/*.py")
    defined = {
        path: {n.name for n in nodes(path) if isinstance(n, ast.FunctionDef | ast.ClassDef)}
        for path in files
    }
    private = {n for names in defined.values() for n in names if n[0] == "_" and n[-1] != "_"}
    for path in files:
        used = {a.name for n in nodes(path) if isinstance(n, ast.ImportFrom) for a in n.names}
        for node in (node for node in nodes(path) if isinstance(node, ast.Attribute)):
            if ast.unparse(node.value) not in ("self", "super()"):
                used.add(node.attr)
        assert not (used & private) - defined[path], path.name
