"""Install the course into .venv, beside this file, and run it. Needs only Python 3.11 or newer.

python3 start.py                open the course in JupyterLab
python3 start.py test           run all the tests
python3 start.py refresh        re-execute the notebooks and store them clean
python3 start.py reference      write docs/reference from the docstrings
python3 start.py benchmark      measure speed and memory beside other libraries
python3 start.py COMMAND ...    run a fatigue-course command: init, lab, handouts, homework or site
python3 start.py nbgrader ...   run nbgrader
python3 start.py --version      show the number of the release
"""

from __future__ import annotations

import hashlib
import os
import runpy
import shutil
import signal
import subprocess
import sys
import traceback
from pathlib import Path

WINDOWS = os.name == "nt"
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SPARE = ROOT / ".venv-previous"  # where the old one waits while a new one is built
PYTHON = VENV / ("Scripts/python.exe" if WINDOWS else "bin/python")
STAMP = VENV / "course-installed.txt"  # written last, so only a finished install has one
VERSION_FILE = ROOT / "fatigue_helpers" / "version.py"
PACKAGES = ("fatigue_helpers", "fatigue_course")
LONGEST_ROOT = 97  # of the 260 characters that Windows allows a path, JupyterLab takes the rest

# command: (the extra that it needs, Python's arguments)
COMMANDS = {
    "lab": ("", ["-m", "fatigue_course", "lab"]),
    "init": ("", ["-m", "fatigue_course", "init"]),
    "handouts": ("teach", ["-m", "fatigue_course", "handouts"]),
    "homework": ("teach", ["-m", "fatigue_course", "homework"]),
    "site": ("web", ["-m", "fatigue_course", "site"]),
    "nbgrader": ("teach", ["-m", "nbgrader"]),
    "test": ("test", ["-m", "pytest", "-n", "auto"]),
    "refresh": ("test", [str(ROOT / "tools" / "refresh.py")]),
    "reference": ("", [str(ROOT / "tools" / "reference.py")]),
    "benchmark": ("benchmark", [str(ROOT / "tools" / "benchmark.py")]),
}
# An editable install would use a .pth file. Python 3.11 on Windows dies on an accent in one, and
# on macOS iCloud hides it. So each installed package is replaced by this, in plain ASCII.
FORWARDER = """\
# Written by start.py: loads the package from the project's folder, so that a pull takes effect.
import importlib.util, os, sys

path = os.path.join(os.fsdecode({root!a}), "{package}", "__init__.py")
spec = importlib.util.spec_from_file_location(__name__, path)
sys.modules[__name__] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[__name__])
"""


def install(extra: str) -> None:
    """Make sure that .venv holds the course and `extra`. A failure spoils nothing that worked."""
    if SPARE.exists() and STAMP.exists():  # left by a run that was killed after it had finished
        shutil.rmtree(SPARE, ignore_errors=True)
    _restore_spare()
    # A new release is installed even if it needs the same packages: it also has files in etc/.
    project = (ROOT / "pyproject.toml").read_bytes() + VERSION_FILE.read_bytes()
    project_hash = hashlib.sha256(project).hexdigest()
    place = "at:" + hashlib.sha256(bytes(ROOT)).hexdigest()
    stamp = STAMP.read_text().split() if STAMP.exists() else []  # those two, then the extras
    installed_extras = {word for word in stamp[1:] if not word.startswith("at:")}
    has_extra = not extra or extra in installed_extras
    usable = bool(stamp) and _works()
    moved = any(word.startswith("at:") and word != place for word in stamp)
    if usable and not moved and project_hash in stamp and has_extra:
        return

    _check_path_length()
    extras = sorted({*installed_extras, extra} - {""})
    finished = False
    try:
        if moved or not usable:
            if stamp:
                print(
                    "This folder has moved." if moved else "The Python of .venv is gone or broken."
                )
            _make_venv(keep_old=bool(stamp))
        print("Installing. This takes a few minutes, and happens only once ...", flush=True)
        pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--retries=2"]
        target = f".[{','.join(extras)}]" if extras else "."
        finished = not subprocess.call([*pip, target], cwd=ROOT)
    finally:
        if finished:
            STAMP.write_text(" ".join([project_hash, place, *extras]))
            shutil.rmtree(SPARE, ignore_errors=True)
        _restore_spare()
        _forward_to_checkout()
    if finished:
        return
    problem = "The install did not finish. Check the internet connection, and run this again."
    if not usable:
        sys.exit(problem)
    if not has_extra:
        sys.exit(f"{problem}\nThe lessons still work: {_python()} start.py")
    print("Could not update. Going on with what is installed; the next start will try again.")


def _works() -> bool:
    """Whether .venv's Python still starts and finds its packages."""
    _forward_to_checkout()
    probe = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('jupyterlab'))"
    try:
        return not subprocess.call([str(PYTHON), "-c", probe], stderr=subprocess.DEVNULL)
    except OSError:
        return False


def _make_venv(keep_old: bool) -> None:
    """Make an empty .venv. With `keep_old`, the present one waits as the spare."""
    if keep_old:
        VENV.rename(SPARE)
    elif VENV.exists() and not (VENV / "pyvenv.cfg").exists():
        leftovers = {"bin", "include", "lib", "lib64", "scripts", "share", "etc", ".gitignore"}
        if any(path.name.lower() not in leftovers for path in VENV.iterdir()):
            sys.exit(f"{VENV} is not a virtual environment. Rename it, and run this again.")
    print("Making a private Python environment in .venv ...", flush=True)
    python = sys.executable
    if not os.path.exists(python):  # this script was started from the .venv that has just gone
        python = getattr(sys, "_base_executable", python)
    if subprocess.call([python, "-m", "venv", "--clear", str(VENV)]):
        sys.exit("Could not make it. On Debian or Ubuntu: sudo apt install python3-venv")


def _restore_spare() -> None:
    """Put the old environment back, if its replacement was never finished."""
    if SPARE.exists() and not STAMP.exists():
        shutil.rmtree(VENV, ignore_errors=True)
        SPARE.rename(VENV)


def _forward_to_checkout() -> None:
    """Make .venv load both packages from this folder, in place of the copies that pip installed."""
    for site in [*VENV.glob("lib/python3*/site-packages"), *VENV.glob("Lib/site-packages")]:
        for editable in site.glob("*fatigue_helpers*.pth"):  # release 1.0 was installed that way
            editable.unlink()
        for package in PACKAGES:
            code = FORWARDER.format(root=bytes(ROOT), package=package)
            file = site / package / "__init__.py"
            if not file.exists() or file.read_text(encoding="utf-8") != code:
                shutil.rmtree(file.parent, ignore_errors=True)
                file.parent.mkdir(exist_ok=True)
                file.write_text(code, encoding="ascii")


def _check_path_length() -> None:
    """Stop before an install that Windows would break off half way."""
    if WINDOWS and len(str(ROOT)) > LONGEST_ROOT and not _long_paths_allowed():
        sys.exit(
            f"This folder's path is too long for Windows: it has {len(str(ROOT))} characters, and "
            f"{LONGEST_ROOT} are allowed.\nMove the folder to C:\\fatigue, and run this again."
        )


def _long_paths_allowed() -> bool:
    """Whether Windows is set to allow paths of more than 260 characters."""
    if sys.platform == "win32":
        import winreg

        try:
            key = r"SYSTEM\CurrentControlSet\Control\FileSystem"
            with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, key) as settings:
                return bool(winreg.QueryValueEx(settings, "LongPathsEnabled")[0])
        except OSError:
            pass
    return False


def _python() -> str:
    """What the user types to start Python. The Microsoft Store's and Anaconda's have no `py`."""
    return ("py" if shutil.which("py") else "python") if WINDOWS else "python3"


def main(arguments: list[str]) -> int:
    """Install what the command needs, and run it in .venv. Returns its exit code."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this script must explain itself on any Python
        sys.exit(f"The course needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    usage = __doc__.replace("python3 ", _python() + " ")
    if arguments[:1] in (["-h"], ["--help"]):
        print(usage)
        return 0
    if arguments[:1] == ["--version"]:  # the file is run alone: nothing may be installed yet
        print("fatigue-course", runpy.run_path(str(VERSION_FILE))["__version__"])
        return 0
    if not arguments or arguments[0].startswith("-"):
        arguments = ["lab", str(ROOT / "my-fatigue-course"), *arguments]
    name, *rest = arguments
    if name not in COMMANDS:
        sys.exit(f"There is no command {name!r}.\n\n{usage}")
    extra, python_arguments = COMMANDS[name]
    if not str(ROOT).isprintable():
        os.environ["PYTHONUTF8"] = "1"  # the locale cannot spell this folder's name, so nor can pip
    try:
        install(extra)
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run this again to finish the install.")
    except OSError as error:
        sys.exit(f"Could not install: {error}\nClose any JupyterLab that uses it, and try again.")
    if name == "test":
        os.chdir(ROOT)
    os.environ["PATH"] = str(PYTHON.parent) + os.pathsep + os.environ.get("PATH", "")
    command = [str(PYTHON), *python_arguments, *rest]
    if not WINDOWS:
        sys.stdout.flush()
        os.execv(PYTHON, command)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C is for the command to answer
    return subprocess.call(command)


def run(arguments: list[str]) -> int:
    """Run `main`. After a double click on Windows, keep the window open on an error."""
    try:
        code = main(arguments)
    except SystemExit as stop:
        print(stop.code, file=sys.stderr)
        code = 1
    except Exception:
        traceback.print_exc()
        code = 1
    if code and WINDOWS and not arguments and sys.stdin and sys.stdin.isatty():
        input("\nPress Enter to close this window.")
    return code


if __name__ == "__main__":
    sys.exit(run(sys.argv[1:]))
