"""A program written against a release keeps working. released/names.json lists what it may use."""

import importlib
import inspect
import json
import pickle
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import fatigue_helpers as fh
from fatigue_helpers.version import __version__

RELEASED = Path(__file__).with_name("released")
NAMES = json.loads((RELEASED / "names.json").read_text(encoding="utf-8"))
# Every module that `fatigue_helpers.course` has had in a release, with the names that it defined.
COURSE_MODULES = json.loads((RELEASED / "course_modules.json").read_text(encoding="utf-8"))
POSITIONAL = "POSITIONAL_OR_KEYWORD"


def find(address):
    module, _, path = address.partition(":")
    thing = importlib.import_module(module)
    for name in path.split("."):
        fields = getattr(thing, "__dataclass_fields__", {})
        thing = fields[name] if name in fields else getattr(thing, name)
    return thing


@pytest.mark.parametrize("address", NAMES)
def test_a_released_name_takes_its_released_arguments(address):
    thing, released = find(address), NAMES[address]
    if released is None:
        return
    now = inspect.signature(thing).parameters
    for position, (name, kind, *default) in enumerate(released):
        assert now[name].kind.name in (kind, POSITIONAL if kind == "KEYWORD_ONLY" else kind)
        if kind == POSITIONAL:
            assert list(now)[position] == name
        if default:
            assert [getattr(now[name].default, "__name__", repr(now[name].default))] == default
    for added in set(now) - {name for name, *_ in released}:
        is_optional = now[added].default is not inspect.Parameter.empty
        assert is_optional or now[added].kind.name.startswith("VAR_"), f"{added} needs a default"


def test_a_star_import_brings_every_released_name():
    top = {a.partition(":")[2].split(".")[0] for a in NAMES if a.startswith("fatigue_helpers:")}
    assert top <= set(fh.__all__)


def test_an_old_module_can_be_a_programs_first_import():
    code = "from fatigue_helpers.notch import neuber; import fatigue_helpers.history as h; "
    code += "import fatigue_helpers as fh; assert neuber is fh.neuber is fh.notch.neuber; "
    code += "assert h.notch_history is fh.notch_history; "
    code += "from fatigue_helpers.course.homework.draws import Draw"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_result_pickled_under_an_old_name_loads():
    stored = b"cfatigue_helpers.life\nLife\n)\x81}Vreversals\nF500.0\nsb."
    assert pickle.loads(stored).cycles == 250


@pytest.mark.parametrize("name", COURSE_MODULES)
def test_a_released_module_of_the_course_has_its_names(name):
    module = importlib.import_module(name)
    assert [wanted for wanted in COURSE_MODULES[name] if not hasattr(module, wanted)] == []


def test_an_old_name_gives_the_very_same_things():
    from fatigue_course.handouts import pdf
    from fatigue_course.homework.collecting import collect
    from fatigue_helpers import course
    from fatigue_helpers.course.handouts import pdf as old_pdf
    from fatigue_helpers.course.homework.collect import print_looks

    assert old_pdf is pdf and pdf.__name__ == "fatigue_course.handouts.pdf"
    assert print_looks is collect.print_notes and course.drill.practice is course.practice
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("fatigue_helpers.course.handouts.absent")


def test_a_folder_that_a_pull_left_behind_hides_no_module(tmp_path):
    for moved in ("handouts", "site", "keys"):
        (tmp_path / moved / "__pycache__").mkdir(parents=True)
    code = f"from fatigue_helpers import course; course.__path__.insert(0, {str(tmp_path)!r})\n"
    code += "from fatigue_helpers.course.site.prose import breakable; course.check('0.1', 180)"
    assert "Right" in subprocess.check_output([sys.executable, "-X", "utf8", "-c", code]).decode()


@pytest.mark.slow
def test_what_release_1_1_installed_works_after_a_pull_with_no_new_install(tmp_path):
    """environment_1_1.zip has those files. Such a .venv knows nothing of `fatigue_course`."""
    zipfile.ZipFile(RELEASED / "environment_1_1.zip").extractall(tmp_path)
    forwarder = (tmp_path / "forwarder.txt").read_text().format(root=bytes(RELEASED.parents[1]))
    (tmp_path / "fatigue_helpers").mkdir()
    (tmp_path / "fatigue_helpers/__init__.py").write_text(forwarder)
    (tmp_path / "fatigue_course").mkdir()  # a student's folder might be called so
    (tmp_path / ".fatigue-course").mkdir()
    as_in_that_venv = """if True:
        import json, os, runpy, sys, numpy
        sys.path = [p for p in sys.path if not os.path.isfile(f"{p}/fatigue_course/__init__.py")]
        sys.argv = ["fatigue-course", "--version"]
    """

    def run(code, first=""):
        command = [sys.executable, "-c", "\n".join([first, as_in_that_venv, code])]
        return subprocess.check_output(command, cwd=tmp_path, text=True).strip()

    version = f"fatigue-course {__version__}"
    assert run("runpy.run_path('bin/fatigue-course', run_name='__main__')") == version
    assert run("runpy.run_module('fatigue_helpers', run_name='__main__')") == version
    in_jupyter = """if True:
        sys.modules["ipykernel"] = None
        runpy.run_path("etc/ipython/startup/fatigue_helpers_startup.py")
        assert "fatigue_helpers.course.jupyter.kernel" in sys.modules
        with open("etc/jupyter/jupyter_server_config.d/fatigue_helpers.json") as file:
            (extension,) = json.load(file)["ServerApp"]["jpserver_extensions"]
        __import__(extension)
        (point,) = sys.modules[extension]._jupyter_server_extension_points()
        print(callable(sys.modules[point["module"]]._load_jupyter_server_extension))
    """
    assert run(in_jupyter, first="import nbformat.v4") == "True"
