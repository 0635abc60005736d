"""`progress`: which exercises are solved, read from the verdicts in the saved notebooks."""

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
    """Show which exercises are solved in the notebooks saved in `folder`, and what to do next."""
    folder = Path(folder).expanduser()
    if not folder.is_dir():
        raise ValueError(f"there is no folder {folder}")
    found, notes = [], []
    for path in sorted(folder.glob("[!.]*.ipynb")):
        try:
            found += verdicts(path)
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            notes.append(f"{as_text(path.name)} could not be read, so it does not count.")
    if not any(folder.glob("[0-9][0-9]*.ipynb")):
        notes.append('No lesson is in this folder. Name yours: `progress("my-fatigue-course")`.')
    solved, tried = {name for name, right in found if right}, {name for name, _ in found}

    rows, started, unfinished = [], [], []
    for path in lessons():
        keys = list(keys_of(int(path.name[:2])))
        left = [name for name in keys if name not in solved]
        title = title_of(path)
        marks = ", ".join(name + " (tried)" * (name in tried) for name in left)
        rows.append([title, f"{len(keys) - len(left)} of {len(keys)}", marks or "✓ done"])
        if tried & set(keys):
            started.append(path.name)
        if left:
            unfinished.append((path.name, f"exercise {left[0]} in [{title}]({path.name})"))
    # Go on from the furthest lesson begun, since a route may skip the earlier ones.
    ahead = [what for name, what in unfinished if name >= max(started, default="")]
    begun = [what for name, what in unfinished if name in started]
    advice = [*begun, *ahead, *(what for _, what in unfinished), "mixed problems, `practice()`"][0]
    table = markdown_table(["Lesson", "Solved", "Still to do"], rows)
    show_markdown("\n\n".join([table, f"**Next:** {advice}.", *notes]))


def title_of(lesson: Path) -> str:
    """A lesson's heading, such as "03 · S-N curves"."""
    first = json.loads(lesson.read_bytes())["cells"][0]["source"]
    return "".join(first).splitlines()[0].removeprefix("# ")
