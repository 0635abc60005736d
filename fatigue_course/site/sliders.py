"""Sliders without a kernel: one background, and the moving parts as SVG for every position."""

import contextlib
import io
import itertools
import re
import tempfile
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

import matplotlib.pyplot as plt
from matplotlib.backends.backend_svg import RendererSVG
from nbformat import NotebookNode

from fatigue_helpers.plots import Control, Slider

from .assets import packed, picture

_DPI = 200  # of the background. SVG always has 72 units to the inch


def live_sliders(notebook: NotebookNode) -> Iterator[tuple[NotebookNode, Slider]]:
    """Run a lesson as far as its last slider, and yield each slider with its cell."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    while cells and "plots.slider(" not in cells[-1].source:
        cells.pop()
    variables: dict[str, Any] = {"__name__": "__main__"}
    plt.switch_backend("agg")
    # In an empty folder, since a lesson may write files.
    with tempfile.TemporaryDirectory() as empty, contextlib.chdir(empty), plt.rc_context():
        for cell in cells:
            before = [value for value in variables.values() if isinstance(value, Slider)]
            with contextlib.redirect_stdout(None), contextlib.redirect_stderr(None):
                exec(cell.source, variables)
            plt.close("all")
            for value in variables.values():
                if isinstance(value, Slider) and value not in before:
                    yield cell, value


def positions(control: Control) -> list[float]:
    """Every value of a slider. Whole numbers stay whole, as in Jupyter."""
    steps = int((control.high - control.low) / control.step + 1e-9)
    kind = type(control.widget().value)
    return [kind(round(control.low + i * control.step, 10)) for i in range(steps + 1)]


def slider_html(live: Slider, name: str, alt: str, assets: Path) -> str:
    """Draw every position of a slider into `assets`, and return the HTML that shows them."""
    background, height = _background(live)
    grid = {key: positions(control) for key, control in live.controls.items()}
    # Most pieces of SVG recur from frame to frame, so a frame lists them by number.
    pieces: dict[str, int] = {}
    frames = []
    for values in itertools.product(*grid.values()):  # the last control changes fastest
        headline, svg = _frame(live, dict(zip(grid, values, strict=True)), height)
        parts = re.split("(?=<g |<path )", svg)
        frames.append([headline, [pieces.setdefault(part, len(pieces)) for part in parts]])
    rows, readouts, start = [], [], {}
    for key, control in live.controls.items():
        style = control.widget().readout_format
        readouts.append([format(value + 0, style).replace("-", "−") for value in grid[key]])
        at = min(round((control.start - control.low) / control.step), len(grid[key]) - 1)
        start[key] = grid[key][at]
        rows.append(
            f'<div class="control"><label for="{name}-{key}">{escape(control.label)}</label>'
            f'<input id="{name}-{key}" type="range" max="{len(grid[key]) - 1}" value="{at}" '
            f'autocomplete="off" disabled><span aria-hidden="true">{readouts[-1][at]}</span></div>'
        )
    headline, svg = _frame(live, start, height)
    width = round(100 * live.figure.get_figwidth())
    return (
        f'<figure class="plot slider" id="{name}">{"".join(rows)}'
        f'<p class="headline" aria-live="polite">{escape(headline)}</p>'
        f'<div class="view"><div>{picture(background, name, alt, width, assets)}'
        f'<img class="moving" alt="" src="data:image/svg+xml,{quote(svg)}"></div></div></figure>'
    ) + packed({"pieces": list(pieces), "frames": frames, "readouts": readouts}, name, assets)


def _background(live: Slider) -> tuple[bytes, float]:
    """What does not move, and its height in inches. The headline is cut off, to be real text."""
    figure, file = live.figure, io.BytesIO()
    with live.drawn() as moving:
        box = figure.bbox_inches.frozen()
        box.y1 = round(moving[-1].get_window_extent().y0 / figure.dpi + 0.04, 2)
        for part in moving:
            part.set_visible(False)
        figure.savefig(file, format="png", dpi=_DPI, bbox_inches=box)
        moving[-1].set_visible(True)
    return file.getvalue(), box.height


def _frame(live: Slider, values: dict[str, float], height: float) -> tuple[str, str]:
    """The headline and the SVG of one position."""
    file = io.StringIO()
    live.figure.set_dpi(72)
    plt.rcParams["svg.hashsalt"] = "site"  # or each frame has names of its own, and packs badly
    no_metadata = dict.fromkeys(["Creator", "Date", "Format", "Type"])
    width = live.figure.get_figwidth()
    renderer = RendererSVG(72 * width, 72 * height, file, image_dpi=_DPI, metadata=no_metadata)
    with live.drawn(**values) as moving:
        for part in moving[:-1]:
            part.draw(renderer)
        headline = moving[-1].get_text()  # type: ignore[attr-defined]
    renderer.finalize()
    svg = " ".join(file.getvalue()[file.getvalue().index("<svg") :].split())
    # Two decimals of a point are finer than any screen. A scale needs all of its own.
    return headline, re.sub(r"(scale\(.*?\))|(\.\d\d)\d+", r"\1\2", svg)
