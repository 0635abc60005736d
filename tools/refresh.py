"""Re-execute the notebooks and store them clean: `python3 start.py refresh [01 09 ...]`."""

import argparse
import base64
import sys
import tempfile
import time
from pathlib import Path

import nbformat
from kernel_settings import repeat_practice
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from fatigue_course.workspace.slider_stills import WIDGET_VIEW

NOTEBOOKS = Path(__file__).resolve().parent.parent / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3", "file_extension": ".py"},
}
# Run after a notebook's last cell: shows every slider at every corner of its range.
SLIDER_ENDS = """
import gc, itertools
from IPython.display import display
from fatigue_helpers.plots import Slider
for live in [thing for thing in gc.get_objects() if type(thing) is Slider]:
    for ends in itertools.product(*[(c.low, c.high) for c in live.controls.values()]):
        display({"image/png": live.still(**dict(zip(live.controls, ends)))}, raw=True)
"""


def notebooks() -> list[Path]:
    """Every lesson, its solutions, the practice notebook and the homework templates."""
    return sorted([*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("[!.]*/*.ipynb")])


def execute(path: Path, last_cell: str = "") -> NotebookNode:
    """Run a notebook in a scratch folder, with `last_cell` added at its end if there is one."""
    notebook = nbformat.read(path, as_version=4)
    if last_cell:
        notebook.cells.append(nbformat.v4.new_code_cell(last_cell))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "00_start_here.ipynb").write_text('{"cells": []}')  # as in a student's folder
        client = NotebookClient(notebook, record_timing=False, coalesce_streams=True)
        return client.execute(cwd=folder)


def clean(notebook: NotebookNode) -> None:
    """Drop what belongs to one run. A stored widget would open as "model not found"."""
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(nbformat.from_dict(METADATA))
    for cell in notebook.cells:
        for key in ("execution", "scrolled", "collapsed", "trusted"):
            cell.metadata.pop(key, None)
        if "drawing" in cell.metadata.get("tags", []):
            cell.metadata["jupyter"] = {"source_hidden": True}
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)
            if output.get("name") == "stderr":
                raise ValueError(f"a cell writes a warning:\n{cell.source}\n\n{output.text}")


def save_pictures(notebook: NotebookNode, folder: Path, stem: str) -> None:
    """Write each figure as a PNG file, numbered in order."""
    folder.mkdir(parents=True, exist_ok=True)
    bundles = [out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", [])]
    for index, png in enumerate(b["image/png"] for b in bundles if "image/png" in b):
        (folder / f"{stem}-{index:02d}.png").write_bytes(base64.b64decode(png))


def _names(path: Path) -> list[str]:
    """What picks a notebook: "01" picks the lesson and its solutions."""
    within = path.relative_to(NOTEBOOKS).as_posix()
    return [within, within.removeprefix("solutions/")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="how a name starts, or a folder's")
    parser.add_argument("--pictures", type=Path, help="also save figures and slider ends here")
    options = parser.parse_args()
    repeat_practice()
    starts = tuple(options.names) or ("",)
    chosen = [p for p in notebooks() if any(name.startswith(starts) for name in _names(p))]
    if not chosen:
        sys.exit(f"No notebook's name starts with {' or '.join(starts)}.")
    for path in chosen:
        began = time.perf_counter()
        try:
            notebook = execute(path, SLIDER_ENDS if options.pictures else "")
            clean(notebook)
        except (CellExecutionError, ValueError) as error:
            sys.exit(f"{path.name} was left as it is, because {error}")
        if options.pictures:
            save_pictures(notebook, options.pictures, path.stem)
            notebook.cells.pop()
        nbformat.write(notebook, path)
        print(f"{path.name}: {time.perf_counter() - began:.1f} s", flush=True)


if __name__ == "__main__":
    main()
