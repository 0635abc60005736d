"""`fatigue-course site`: which lessons to publish, and where."""

import argparse
import tempfile
from pathlib import Path

from fatigue_helpers.core.resources import lessons

from .build import build
from .publishing import own_files, publish


def main(argv: list[str]) -> int:
    """Build the whole site elsewhere, and only then write it."""
    parser = argparse.ArgumentParser(
        prog="fatigue-course site",
        description="Build the course as a web site that needs no Python and no server.",
    )
    add = parser.add_argument
    add("lessons", metavar="LESSON", nargs="*", help="a lesson's number or name; default: all")
    add("--out", metavar="DIR", type=Path, default="site", help="default: %(default)s")
    options = parser.parse_args(argv)
    chosen = sorted({_lesson(name) for name in options.lessons}) or lessons()
    folder = options.out.expanduser().resolve()
    own_files(folder)  # refuse now, and not after the wait
    with tempfile.TemporaryDirectory() as scratch:
        built = build(chosen, Path(scratch))
        size = sum(path.stat().st_size for path in built.rglob("*") if path.is_file())
        publish(built, folder)
    print(f"Wrote the site ({size / 1e6:.1f} MB). Open {folder / 'index.html'}")
    return 0


def _lesson(name: str) -> Path:
    """Only the course's own lessons are published, so that no homework key can be."""
    for lesson in lessons():
        by_number = name.isdecimal() and int(name) == int(lesson.name[:2])
        if by_number or name == lesson.stem or Path(name).resolve() == lesson:
            return lesson
    numbers = f"{lessons()[0].name[:2]} to {lessons()[-1].name[:2]}"
    raise ValueError(f"{name!r} is not one of the course's own lessons. Give a number ({numbers})")
