"""Shift+Tab is the student's manual, and docs/reference is the same text."""

import doctest
import inspect
import io
import re

import matplotlib.pyplot as plt
import numpy as np
import pytest
import reference

import fatigue_helpers as fh
from fatigue_helpers import course, plots

ENTRIES = {name: thing for *_, things in reference.PAGES.values() for name, thing in things.items()}
MEMBERS = {
    f"{name}.{key}": member
    for name, kind in ENTRIES.items()
    if inspect.isclass(kind)
    for key, member in reference.members(kind).items()
}
CALLED = ENTRIES | {name: one for name, one in MEMBERS.items() if not isinstance(one, property)}
FUNCTIONS = {name: thing for name, thing in CALLED.items() if not inspect.isclass(thing)}
TASKS = (reference.FOLDER / "README.md").read_text(encoding="utf-8")


def test_every_public_name_has_an_entry():
    assert {f"fh.{name}" for name in fh.__all__} <= set(ENTRIES)


@pytest.mark.parametrize("name", CALLED)
def test_the_example_gives_what_it_shows(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"fh": fh, "np": np, "plots": plots} | {n: getattr(course, n) for n in course.__all__}
    text = reference.sections(CALLED[name])["Examples"]
    example = doctest.DocTestParser().get_doctest(text, names, name, None, 0)
    report = io.StringIO()
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example, out=report.write)
    plt.close("all")
    assert outcome.attempted and not outcome.failed, report.getvalue()


@pytest.mark.parametrize("name", CALLED)
def test_every_parameter_is_described_and_no_other(name):
    parts = reference.sections(CALLED[name])
    if inspect.isclass(CALLED[name]) and "Parameters" not in parts:  # a result, which we make
        assert "Attributes" in parts or name == "fh.FatigueWarning"
        return
    heads = re.findall(r"(?m)^\*?(\w[\w, ]*?)(?: : .*)?$", parts.get("Parameters", ""))
    taken = set(inspect.signature(CALLED[name]).parameters) - {"self", "notes"}
    assert {one for head in heads for one in head.split(", ")} == taken


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_says_what_it_returns(name):
    returned = inspect.signature(FUNCTIONS[name]).return_annotation
    assert str(returned) not in ("Any", "typing.Any", "Values")
    has_result = str(returned) not in ("None", "Iterator[None]")
    assert ("Returns" in reference.sections(FUNCTIONS[name])) == has_result


@pytest.mark.parametrize("name", [name for name in CALLED if name != "fh.FatigueWarning"])
def test_the_signature_has_none_of_numpys_long_types(name):
    parameters = inspect.signature(CALLED[name]).parameters.values()
    assert all(len(str(parameter.annotation)) <= 50 for parameter in parameters)


@pytest.mark.parametrize("name", [n for n in ENTRIES if n in FUNCTIONS and n.startswith("fh.")])
def test_a_function_names_its_lesson_and_stands_in_the_list_by_task(name):
    assert re.search(r"Lessons?\s+\d\d", inspect.getdoc(ENTRIES[name]))
    assert f"`{name.removeprefix('fh.')}`" in TASKS


def test_every_property_is_described():
    bare = [
        name for name, one in MEMBERS.items() if not one.__doc__ and not name.endswith(".notes")
    ]
    assert not bare


@pytest.mark.parametrize("file", reference.PAGES)
def test_a_page_is_what_the_docstrings_give(file):
    stored = (reference.FOLDER / file).read_text(encoding="utf-8")
    assert stored == reference.page(file), "run: python3 start.py reference"


def test_the_list_by_task_links_each_name_to_its_own_page():
    links = re.findall(r"\[([^]]*`[^]]*)\]\((\S+\.md)\)", TASKS)
    assert {file for _, file in links} == set(reference.PAGES)
    for words, file in links:
        page = (reference.FOLDER / file).read_text(encoding="utf-8")
        for name in set(re.findall(r"`(.+?)`", words)) - {"plots"}:
            assert f"# {name}\n" in page, name
