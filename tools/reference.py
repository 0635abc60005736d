"""Write the pages of docs/reference from the docstrings: `python3 start.py reference`.

README.md and file-formats.md in that folder are written by hand. A test holds the others equal to
what this script gives, so that each fact is written once, in the code.
"""

import inspect
import re
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

import fatigue_helpers as fh
from fatigue_helpers import course, materials, plots, tables

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "reference"


def _names_in(module: ModuleType, prefix: str = "fh.") -> dict[str, Any]:
    """{name as a student types it: the thing}, for a module's public functions and classes."""
    things = {prefix + name: getattr(module, name) for name in module.__all__}
    return {name: thing for name, thing in things.items() if callable(thing)}


def _top_level(names: str) -> dict[str, Any]:
    return {f"fh.{name}": getattr(fh, name) for name in names.split()}


#: Each page's file, with its title, the module whose docstring opens it, and its entries.
PAGES: dict[str, tuple[str, ModuleType, dict[str, Any]]] = {
    "stress-strain.md": ("Stress and strain", fh.stress_strain, _names_in(fh.stress_strain)),
    "stress-life.md": ("Stress-life", fh.stress_life, _names_in(fh.stress_life)),
    "scatter.md": ("Scatter", fh.scatter, _names_in(fh.scatter)),
    "strain-life.md": ("Strain-life", fh.strain_life, _names_in(fh.strain_life)),
    "histories.md": ("Load histories", fh.histories, _names_in(fh.histories)),
    "cracks.md": ("Crack growth", fh.cracks, _names_in(fh.cracks)),
    "materials.md": (
        "Materials, lives and warnings",
        materials,
        _top_level("material material_names Material data_file Life FatigueWarning"),
    ),
    "tables.md": ("Reading and saving files", tables, _names_in(tables)),
    "plots.md": ("Figures", plots, _names_in(plots, "plots.")),
    "course.md": ("Exercises and practice", course, _names_in(course, "")),
}


def members(kind: type) -> dict[str, Any]:
    """A class's own public methods and properties. A slider's are for the course's tools only."""
    if kind.__module__.startswith("fatigue_helpers.plots"):
        return {}
    return {
        name: member if isinstance(member, property) else getattr(kind, name)
        for name, member in vars(kind).items()
        if not name.startswith("_")
        and (isinstance(member, property | classmethod) or inspect.isfunction(member))
    }


def sections(thing: Any) -> dict[str, str]:
    """A docstring's sections by their headings. What stands before the first has the heading ""."""
    parts = re.split(r"(?m)^(\w+)\n-{3,}\n", inspect.getdoc(thing) or "")
    return {k: v.strip("\n") for k, v in zip(["", *parts[1::2]], parts[::2], strict=True)}


def call_of(name: str, thing: Any) -> str:
    """How a function is called, with its defaults and without its types."""
    shown = [
        parameter.replace(annotation=parameter.empty)
        for parameter in inspect.signature(thing).parameters.values()
        if parameter.name not in ("self", "notes")
    ]
    arguments = str(inspect.Signature(shown))[1:-1].replace("'", '"')
    arguments = re.sub(r"<function (\w+) at \w+>", r"fh.\1", arguments)
    if len(name + arguments) <= 80:
        return f"{name}({arguments})"
    lines = [""]
    for argument in arguments.split(", "):
        if len(lines[-1] + argument) > 76:
            lines.append("")
        lines[-1] += f"{argument}, "
    return "\n".join([f"{name}(", *(f"    {line.rstrip()}" for line in lines), ")"])


def _escaped(text: str) -> str:
    """Keep Markdown from reading N* or S_max as emphasis, outside `code`."""
    pieces = text.split("`")
    pieces[::2] = [re.sub(r"([*<|$]|(?<!\w)_|_(?!\w))", r"\\\1", piece) for piece in pieces[::2]]
    return "`".join(pieces)


def _prose(text: str) -> Iterator[str]:
    """Paragraphs. An indented one is an equation or a table, and keeps its layout."""
    for paragraph in text.split("\n\n"):
        if paragraph.startswith("    "):
            yield "```text\n" + re.sub(r"(?m)^    ", "", paragraph) + "\n```"
        else:
            yield _escaped(paragraph)


def _items(text: str, are_names: bool) -> str:
    """A section of names, each with an indented description, as a list."""
    lines = []
    for head, description in re.findall(r"(?m)^(\S.*)\n((?: {4}.*\n?)+)", text):
        names, _, kind = head.partition(" : ")
        label = ", ".join(f"`{name}`" for name in names.split(", ")) if are_names else names
        label += f" ({kind})" if kind else ""
        lines.append(_escaped(f"- {label}: {' '.join(description.split())}"))
    return "\n".join(lines)


def _is_a_result(thing: Any) -> bool:
    """Whether this is a class that a student gets back from a function, and never calls."""
    return inspect.isclass(thing) and "Parameters" not in sections(thing)


def _body(name: str, thing: Any) -> Iterator[str]:
    parts = sections(thing)
    if not _is_a_result(thing):
        yield f"```text\n{call_of(name, thing)}\n```"
    for heading, text in parts.items():
        if heading in ("", "Notes"):
            yield from _prose(text)
        elif heading == "Examples":
            yield f"```pycon\n{text}\n```"
        else:
            yield f"**{heading}**"
            yield _items(text, are_names=heading != "Returns")


def _entry(name: str, thing: Any) -> Iterator[str]:
    yield f"## {thing.__name__}"
    yield from _body(name, thing)
    own = members(thing) if inspect.isclass(thing) else {}
    properties = [
        _escaped(f"- `{key}`: {' '.join(sections(member)[''].split())}")
        for key, member in own.items()
        if isinstance(member, property) and key != "notes"
    ]
    if properties:
        yield from ["**Properties**", "\n".join(properties)]
    for key, member in own.items():
        if not isinstance(member, property):
            yield f"### {thing.__name__}.{key}"
            yield from _body(f"{name}.{key}" if inspect.ismethod(member) else f".{key}", member)


def page(file: str) -> str:
    """The Markdown of one page: first what a student calls, and then the results."""
    title, module, things = PAGES[file]
    blocks = [f"# {title}", *_prose(inspect.getdoc(module) or "")]
    blocks.append("[Back to the list by task](README.md).")
    for name in sorted(things, key=lambda name: (_is_a_result(things[name]), name.casefold())):
        blocks += _entry(name, things[name])
    source = "<!-- Written from the docstrings by `python3 start.py reference`. Edit those. -->"
    return "\n\n".join([*blocks, source]) + "\n"


def main() -> None:
    for file in PAGES:
        (FOLDER / file).write_text(page(file), encoding="utf-8", newline="\n")
    print(f"Wrote {len(PAGES)} pages in docs/reference.")


if __name__ == "__main__":
    main()
