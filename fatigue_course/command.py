"""The `fatigue-course` command: it finds the subcommand, and turns errors into one line."""

import argparse
import importlib
import io
import sys

from fatigue_helpers.version import __version__

# name: (module:function, what it does). A module is imported only when its command is run.
COMMANDS = {
    "init": (
        "workspace.command:init",
        "copy the course to a folder of your own, or update the copy",
    ),
    "lab": ("workspace.command:lab", "do that where needed, and open the course in JupyterLab"),
    "handouts": ("handouts.command:main", "print lessons, the book and the formula sheet as PDF"),
    "homework": (
        "homework.command:main",
        "write and grade homework with each student's own numbers",
    ),
    "site": ("site.command:main", "build the course as a web site, with live sliders"),
}
TEACH_MODULES = {"nbgrader", "pypandoc", "typst"}
WEB_MODULES = {
    "sphinx",
    "myst_nb",
    "sphinx_book_theme",
    "sphinx-mathjax-offline",
    "markdown_it",
    "mdit_py_plugins",
}
# Each extra of pyproject.toml: what it is for, and the modules that are missing without it.
EXTRAS = {
    "teach": ("the instructors' tools", TEACH_MODULES),
    "web": ("the tools that build the site", WEB_MODULES),
}


def main(argv: list[str] | None = None) -> int:
    """Run a subcommand, and return its exit code."""
    parser = argparse.ArgumentParser(
        prog="fatigue-course",
        description="A Jupyter course on metal fatigue.\n\n"
        + "\n".join(f"  {name:10}{what}" for name, (_, what) in COMMANDS.items()),
        epilog="Each command has its own help: fatigue-course lab --help",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    parser.add_argument("command", choices=COMMANDS)
    argv = sys.argv[1:] if argv is None else argv
    if not argv:
        parser.print_help()
        return 2
    name = parser.parse_args(argv[:1]).command
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a Windows code page cannot write every name
    module, function = COMMANDS[name][0].split(":")
    try:
        return getattr(importlib.import_module(f"{__package__}.{module}"), function)(argv[1:])
    except ModuleNotFoundError as error:
        problem = _how_to_install((error.name or "").partition(".")[0], name)
        if problem is None:
            raise
    except (ValueError, OSError) as error:
        problem = str(error)
    except KeyboardInterrupt:
        return 130
    print(f"fatigue-course {name}: {problem}", file=sys.stderr)
    return 1


def _how_to_install(missing: str, command: str) -> str | None:
    """What to tell someone who lacks the module `missing`, if one of our extras brings it."""
    for extra, (purpose, modules) in EXTRAS.items():
        if missing in modules:
            return (
                f"this needs {purpose}, and {missing} is missing. In the project's "
                f'folder, run:\n    "{sys.executable}" -m pip install ".[{extra}]"\n'
                f"or let the start script install them:\n    python3 start.py {command} ..."
            )
    return None
