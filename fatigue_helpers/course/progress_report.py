"""`progress`: which exercises are solved, read from the verdicts in the saved notebooks."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from ..core.resources import lessons
from ..core.results import as_text, markdown_table
from .display import show_markdown
from .exercises import keys_of

_VERDICT = re.compile(r"\*\*(✓ Right|✗ Not yet)\*\* \(exercise (\S+)\)")
_SOLUTIONS = re.compile(r"\s*(# Solutions\b|## Solutions *$)", re.MULTILINE)


def verdicts(path: Path) -> list[tuple[str, bool]]:
    """Each exercise that a saved notebook checks, and whether it was right. Not its solutions."""
    found = []
    for cell in json.loads(path.read_text(encoding="utf-8-sig"))["cells"]:
        if cell["cell_type"] == "markdown" and _SOLUTIONS.match("".join(cell["source"])):
            break
        if "solution" not in cell.get("metadata", {}).get("tags", []):
            for output in cell.get("outputs", []):
                text = "".join(output.get("data", {}).get("text/markdown", ""))
                found += [(name, said == "✓ Right") for said, name in _VERDICT.findall(text)]
    return found


def progress(folder: str | os.PathLike[str] = ".") -> None:
    """Show which exercises you have solved, and what to do next.

    It reads what `check` said in your saved notebooks, so save them first.

    Parameters
    ----------
    folder : str or Path, optional
        Where your lessons are. By default, the folder of this notebook.

    Examples
    --------
    >>> progress()
    | Lesson | Solved | Still to do |
    ...
    """
    folder = Path(folder).expanduser()
    if not folder.is_dir():
        raise ValueError(f"there is no folder {folder}")
    solved, tried, notes = set(), set(), []
    for path in sorted(folder.glob("[!.]*.ipynb")):
        try:
            found = verdicts(path)
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            notes.append(f"{as_text(path.name)} could not be read, so it does not count.")
        else:
            tried |= {exercise for exercise, _ in found}
            solved |= {exercise for exercise, is_right in found if is_right}
    if not any(folder.glob("[0-9][0-9]*.ipynb")):
        notes.append('No lesson is in this folder. Name yours: `progress("my-fatigue-course")`.')

    rows, started, unfinished = [], [], {}
    for path in lessons():
        exercises = list(keys_of(int(path.name[:2])))
        left = [name for name in exercises if name not in solved]
        title = title_of(path)
        to_do = ", ".join(f"{name} (tried)" if name in tried else name for name in left)
        rows.append([title, f"{len(exercises) - len(left)} of {len(exercises)}", to_do or "✓ done"])
        if tried & set(exercises):
            started.append(path.name)
        if left:
            unfinished[path.name] = f"exercise {left[0]} in [{title}]({path.name})"
    table = markdown_table(["Lesson", "Solved", "Still to do"], rows)
    show_markdown("\n\n".join([table, f"**Next:** {_next_step(started, unfinished)}.", *notes]))


def _next_step(started: list[str], unfinished: dict[str, str]) -> str:
    """What to do next. `unfinished` has each such lesson's first open exercise, by file name.

    A lesson that was begun comes first. Then go on from the furthest one begun, since a route may
    skip the earlier lessons, and only then go back to those.
    """
    furthest = max(started, default="")
    begun = [lesson for lesson in unfinished if lesson in started]
    ahead = [lesson for lesson in unfinished if lesson >= furthest]
    in_order = [*begun, *ahead, *unfinished]
    return unfinished[in_order[0]] if in_order else "mixed problems, `practice()`"


def title_of(lesson: Path) -> str:
    """A lesson's heading, such as "03 · S-N curves"."""
    first = json.loads(lesson.read_bytes())["cells"][0]["source"]
    return "".join(first).splitlines()[0].removeprefix("# ")
