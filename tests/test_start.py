"""start.py on real virtual environments, in a folder with accents. Only pip is stood in for."""

import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from fatigue_helpers.version import __version__

ROOT = Path(__file__).parents[1]
call = subprocess.call


class Clone:
    def __init__(self, folder):
        self.ran, self.online = [], True
        for package in ("fatigue_helpers", "fatigue_course"):
            (folder / package).mkdir(parents=True)
            (folder / package / "__init__.py").write_text("from .part import edition")
            (folder / package / "part.py").write_text("edition = 'first'")
            (folder / package / "__main__.py").write_text("from . import edition; print(edition)")
        for name in ("start.py", "pyproject.toml", "fatigue_helpers/version.py"):
            shutil.copy(ROOT / name, folder / name)
        self.open(folder)

    def open(self, folder):
        spec = importlib.util.spec_from_file_location("start", folder / "start.py")
        self.start, self.folder = importlib.util.module_from_spec(spec), folder
        spec.loader.exec_module(self.start)

    @property
    def site(self):
        return next(self.start.VENV.rglob("site-packages"))

    def call(self, command, **options):
        if command[2] == "pip":
            self.ran.append(command[-1])
            if self.online is KeyboardInterrupt:
                raise KeyboardInterrupt
            for package in ("jupyterlab", *self.start.PACKAGES) if self.online else ():
                (self.site / package).mkdir(exist_ok=True)
                (self.site / package / "__init__.py").write_text("edition = 'installed copy'")
            return int(not self.online)
        if command[2] == "venv":
            self.ran.append("venv")
            command = [*command, "--without-pip"]
        return call(command, **options)

    def edition(self, package="fatigue_helpers"):
        """What .venv's Python finds, from another folder."""
        command = [self.start.PYTHON, "-I", "-B", "-m", package]
        return subprocess.check_output(command, cwd=self.folder.parent, text=True).strip()


@pytest.fixture
def clone(tmp_path, monkeypatch):
    clone = Clone(tmp_path / "Área de Trabalho")
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setattr(subprocess, "call", clone.call)
    return clone


@pytest.mark.slow
def test_a_second_run_installs_only_what_is_new(clone):
    for extra in ("", "", "test", "", "test", "teach"):
        clone.start.install(extra)
    assert clone.ran == ["venv", ".", ".[test]", ".[teach,test]"]


@pytest.mark.slow
def test_the_checkout_is_imported_with_no_pth_file_and_a_pull_takes_effect(clone):
    clone.start.install("")
    assert clone.edition() == clone.edition("fatigue_course") == "first"
    assert not list(clone.site.glob("*.pth"))
    assert (clone.site / "fatigue_helpers/__init__.py").read_bytes().isascii()
    (clone.folder / "fatigue_helpers/part.py").write_text("edition = 'second'")
    assert clone.edition() == "second"


@pytest.mark.slow
def test_an_unfinished_install_starts_again(clone):
    clone.online = False
    with pytest.raises(SystemExit, match="run this again"):
        clone.start.install("")
    clone.online = True
    clone.start.install("")
    assert clone.ran == ["venv", ".", "venv", "."]


@pytest.mark.slow
def test_an_update_offline_leaves_the_course_usable_and_is_tried_again(clone):
    clone.start.install("teach")
    (clone.folder / "pyproject.toml").write_text("changed")
    for clone.online in (False, False, True, False):
        clone.start.install("")
        assert clone.edition() == "first"
    assert clone.ran == ["venv", *[".[teach]"] * 4]


@pytest.mark.slow
def test_a_failed_extra_leaves_the_course_usable(clone):
    clone.start.install("")
    clone.online = False
    for _ in range(2):
        with pytest.raises(SystemExit, match="The lessons still work"):
            clone.start.install("teach")
    clone.start.install("")
    assert clone.ran == ["venv", ".", ".[teach]", ".[teach]"] and clone.edition() == "first"


@pytest.mark.slow
def test_an_environment_of_release_1_is_mended_even_offline(clone):
    clone.start.install("")
    shutil.rmtree(clone.site / "fatigue_helpers")
    (clone.site / "_editable_impl_fatigue_helpers.pth").write_bytes(b"\xc3\x81rea\x81")  # fatal
    clone.start.STAMP.write_text("0" * 64 + " teach")
    clone.online = False
    clone.start.install("teach")
    assert clone.ran == ["venv", ".", ".[teach]"] and clone.edition() == "first"


@pytest.mark.slow
def test_an_environment_of_release_1_1_gains_the_command_even_offline(clone):
    clone.start.install("teach")
    shutil.rmtree(clone.site / "fatigue_course")
    _, *place_and_extras = clone.start.STAMP.read_text().split()
    clone.start.STAMP.write_text(" ".join(["0" * 64, *place_and_extras]))
    clone.online = False
    clone.start.install("teach")
    assert clone.ran == ["venv", *[".[teach]"] * 2] and clone.edition("fatigue_course") == "first"


@pytest.mark.slow
def test_a_new_release_is_installed_even_if_it_needs_the_same_packages(clone):
    clone.start.install("")
    clone.start.VERSION_FILE.write_text('__version__ = "99"')
    clone.start.install("")
    assert clone.ran == ["venv", ".", "."]


def test_the_version_is_told_without_installing(clone, capsys):
    assert clone.start.main(["--version"]) == 0
    assert capsys.readouterr().out == f"fatigue-course {__version__}\n" and not clone.ran


@pytest.mark.slow
def test_a_moved_folder_is_rebuilt_and_works_until_it_can_be(clone):
    clone.start.install("teach")
    clone.open(clone.folder.rename(clone.folder.with_name("Lições")))
    clone.online = KeyboardInterrupt
    with pytest.raises(KeyboardInterrupt):
        clone.start.install("")
    for clone.online in (False, True, True):
        clone.start.install("")
        assert clone.edition() == "first" and not clone.start.SPARE.exists()
    assert clone.ran == ["venv", ".[teach]"] * 4


@pytest.mark.slow
def test_a_rebuild_that_was_killed_gets_the_old_environment_back(clone):
    clone.start.install("")
    clone.start.VENV.rename(clone.start.SPARE)
    (clone.start.VENV / "half").mkdir(parents=True)
    clone.start.install("")
    assert clone.ran == ["venv", "."] and clone.edition() == "first"


@pytest.mark.slow
@pytest.mark.parametrize("lost", ["python", "packages"])
def test_a_python_that_is_gone_or_has_been_replaced_is_noticed(clone, lost):
    clone.start.install("teach")
    if lost == "python":
        clone.start.PYTHON.unlink()
    else:
        shutil.rmtree(clone.site / "jupyterlab")
    clone.start.install("")
    assert clone.ran == ["venv", ".[teach]"] * 2 and clone.edition() == "first"


@pytest.mark.slow
def test_someone_elses_folder_is_not_cleared(clone):
    clone.start.VENV.mkdir()
    (clone.start.VENV / "thesis.txt").touch()
    with pytest.raises(SystemExit, match="not a virtual environment"):
        clone.start.install("")
    assert not clone.ran and os.listdir(clone.start.VENV) == ["thesis.txt"]


def test_an_unknown_command_installs_nothing(clone):
    with pytest.raises(SystemExit, match="no command 'tset'"):
        clone.start.main(["tset"])
    assert not clone.ran


def test_on_windows_a_long_path_is_refused_in_a_window_that_stays(clone, monkeypatch, capsys):
    clone.open(clone.folder.rename(clone.folder.with_name("x" * 98)))
    clone.start.WINDOWS, asked = True, []
    monkeypatch.setattr(clone.start, "_long_paths_allowed", lambda: False)
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("builtins.input", asked.append)
    assert clone.start.run([]) == 1 and len(asked) == 1
    assert "too long" in capsys.readouterr().err and not clone.ran
    assert clone.start.run(["init"]) == 1 and len(asked) == 1  # typed, so the window stays anyway


@pytest.mark.parametrize(("found", "typed"), [(None, "python"), ("py.exe", "py")])
def test_on_windows_the_help_names_a_python_that_is_there(clone, monkeypatch, capsys, found, typed):
    clone.start.WINDOWS = True
    monkeypatch.setattr(shutil, "which", lambda _: found)
    clone.start.main(["--help"])
    assert f"\n{typed} start.py test" in capsys.readouterr().out
