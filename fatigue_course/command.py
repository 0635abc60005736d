"""The `fatigue-course` command: it finds the subcommand, and turns errors into one line."""

import argparse
import importlib
import io
import sys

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
# Each extra of pyproject.toml: what it is for, and the modules by which it is missed.
EXTRAS = {
    "teach": ("the instructors' tools", {"nbgrader", "pypandoc", "typst"}),
    "web": (
        "the tools that build the site",
        {"sphinx", "myst_nb", "sphinx_book_theme", "sphinx-mathjax-offline"}
        | {"markdown_it", "mdit_py_plugins"},
    ),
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
        missing = (error.name or "").partition(".")[0]
        extra = next((extra for extra in EXTRAS if missing in EXTRAS[extra][1]), None)
        if extra is None:
            raise
        problem = (
            f"this needs {EXTRAS[extra][0]}, and {missing} is missing. In the project's "
            f'folder, run:\n    "{sys.executable}" -m pip install ".[{extra}]"\n'
            f"or let the start script install them:\n    python3 start.py {name} ..."
        )
    except (ValueError, OSError) as error:
        problem = str(error)
    except KeyboardInterrupt:
        return 130
    print(f"fatigue-course {name}: {problem}", file=sys.stderr)
    return 1
