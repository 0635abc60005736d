"""Whole files, free names, and text that a spreadsheet must not run."""

from itertools import islice
from pathlib import Path

import pytest

from fatigue_helpers.core.safe_files import guard_text, numbered_paths, write_atomically


def test_a_file_is_replaced_and_nothing_else_is_left(tmp_path):
    for content in (b"old", b"new"):
        write_atomically(tmp_path / "a.csv", content)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a.csv": b"new"}


def test_a_full_disk_spoils_no_older_file(tmp_path, monkeypatch):
    def half(path, content):
        path.write_text("ha")
        raise OSError("No space left on device")

    (tmp_path / "a.csv").write_text("old")
    monkeypatch.setattr(Path, "write_bytes", half)
    with pytest.raises(OSError, match="No space"):
        write_atomically(tmp_path / "a.csv", b"half")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.csv": "old"}


def test_names_are_numbered_from_two_whatever_they_hold():
    names = [path.name for path in islice(numbered_paths(Path("a{0}.b.csv"), " ({})"), 3)]
    assert names == ["a{0}.b.csv", "a{0}.b (2).csv", "a{0}.b (3).csv"]


@pytest.mark.parametrize(
    ("text", "options", "guarded"),
    [
        ("=1+1", {}, "'=1+1"),
        (" @a", {}, "' @a"),
        ("a-b;=c", {}, "a-b;=c"),
        ("007", {}, "007"),
        ("007", {"also": "0"}, "'007"),
        ('-a;b; "=c', {"after_semicolons": True}, "'-a;b;' \"=c"),
    ],
)
def test_what_starts_like_a_formula_gets_an_apostrophe(text, options, guarded):
    assert guard_text(text, **options) == guarded
