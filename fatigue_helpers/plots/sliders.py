"""Figures with sliders, which are still pictures where no kernel runs.

The axes and whatever does not move are drawn once and kept as pixels. Each move of a slider
draws only the moving parts over them, which is several times quicker than a new figure.
While the slider rests, the positions around it are drawn ahead, so most moves draw nothing.
"""

from __future__ import annotations

import asyncio
import io
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from itertools import zip_longest
from types import FunctionType

import ipywidgets
import matplotlib.pyplot as plt
import numpy as np
from IPython.display import display
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from ..core.results import rounded
from .controls import Control

Draw = Callable[..., str | None]
SCREEN_DPI, PRINT_DPI = 125, 200
STEPS_AHEAD, FRAMES_KEPT = 12, 200  # to each side of the slider; about 15 MB in all
REST = 0.1  # seconds without a move, before drawing ahead begins
_ONE_AT_A_TIME = threading.RLock()  # matplotlib's fonts abort Python if two threads draw at once


class Slider:
    """A live figure, as `slider` makes it.

    Attributes
    ----------
    figure : Figure
        The axes, and all that does not move.
    widgets : dict
        The sliders, by the names of the drawing function's arguments.
    image : Image widget
        The picture that is shown now.

    Examples
    --------
    >>> fig, ax = plots.figure("x", "y", xlim=(0, 1), ylim=(0, 1))
    >>> def line(slope):
    ...     ax.plot([0, 1], [0, slope])
    >>> live = plots.Slider(fig, line, {"slope": plots.Control("Slope", 0, 1, 0.1, start=0.5)})
    >>> live.still(slope=1)[1:4]
    b'PNG'
    """

    def __init__(self, fig: Figure, draw: Draw, controls: dict[str, Control]) -> None:
        plt.close(fig)  # or the notebook would show the bare background as well
        self.figure, self.draw, self.controls = fig, _with_own_variables(draw), controls
        self._canvas = FigureCanvasAgg(fig)
        self._headline = fig.suptitle("Ág", fontsize="medium", fontweight="bold")
        fig.set_dpi(SCREEN_DPI)
        self._canvas.draw()  # lays the figure out, with room for one line of headline
        fig.set_layout_engine("none")
        for ax in fig.axes:
            ax.set_autoscale_on(False)
        self._headline.set_text("")
        self._canvas.draw()
        self._background = self._canvas.copy_from_bbox(fig.bbox)

        self.widgets = {name: control.widget() for name, control in controls.items()}
        self._width = round(100 * fig.get_figwidth())
        self.image = ipywidgets.Image(value=self.frame(), format="jpeg", width=self._width)
        self._problem = ipywidgets.Label()
        self._kept_frame = lru_cache(FRAMES_KEPT)(self.frame)
        self._next_job: asyncio.TimerHandle | None = None
        self._loop = _running_loop()
        for widget in self.widgets.values():
            widget.observe(self._moved, "value")

    @contextmanager
    def drawn(self, **values: float) -> Iterator[list[Artist]]:
        """Put the moving parts on the figure for the length of a `with` block, and list them."""
        values = {name: widget.value for name, widget in self.widgets.items()} | values
        fixed = set(self._parts())
        for ax in self.figure.axes:
            ax.set_prop_cycle(None)  # the same colours in every frame
        try:
            self._headline.set_text(self.draw(**values) or "")
            moving = [part for part in self._parts() if part not in fixed]
            yield [*sorted(moving, key=Artist.get_zorder), self._headline]
        finally:
            for part in set(self._parts()) - fixed:
                part.remove()

    def _parts(self) -> list[Artist]:
        return [part for ax in self.figure.axes for part in ax.get_children()]

    def frame(self, **values: float) -> bytes:
        """The picture for the screen, as JPEG, which encodes several times faster than PNG."""
        file = io.BytesIO()
        with _ONE_AT_A_TIME, self.drawn(**values) as moving:
            self._canvas.restore_region(self._background)
            for part in moving:
                self.figure.draw_artist(part)
            pixels = np.asarray(self._canvas.buffer_rgba())
            picture = Image.frombuffer("RGBX", pixels.shape[1::-1], pixels, "raw", "RGBX", 0, 1)
            picture.save(file, "jpeg", quality=92, subsampling=0)
        return file.getvalue()

    def still(self, **values: float) -> bytes:
        """The picture for paper, as PNG."""
        file = io.BytesIO()
        with _ONE_AT_A_TIME, self.drawn(**values):
            self.figure.savefig(file, format="png", dpi=PRINT_DPI)
        return file.getvalue()

    def _moved(self, change: object) -> None:
        # Some JupyterLabs deliver a move on a thread of its own, perhaps while a cell is drawing.
        if self._loop and self._loop.is_running() and self._loop is not _running_loop():
            self._loop.call_soon_threadsafe(self._redraw)
        else:
            self._redraw()

    def _redraw(self) -> None:
        if self._next_job:
            self._next_job.cancel()
        now = {name: round(widget.value, 10) for name, widget in self.widgets.items()}
        try:
            self.image.value, self._problem.value = self._kept_frame(**now), ""
        except Exception as error:  # Jupyter would hide it in a log, and the figure would freeze
            self._problem.value = f"Cannot draw this setting: {error}"
        lines = (
            [now | {name: at} for at in control.positions_near(now[name], STEPS_AHEAD)]
            for name, control in self.controls.items()
        )
        nearest_first = [values for ring in zip_longest(*lines) for values in ring if values]
        self._draw_ahead(nearest_first, REST)

    def _draw_ahead(self, settings: list[dict[str, float]], delay: float) -> None:
        """Draw one frame at a time on the kernel's own loop, so that a move never waits long."""

        def draw_first() -> None:
            with suppress(Exception):  # it is reported if the slider gets there
                self._kept_frame(**settings[0])
            self._draw_ahead(settings[1:], 0.005)

        if settings and (loop := _running_loop()):
            self._next_job = loop.call_later(delay, draw_first)

    def show(self) -> None:
        """Display the sliders and picture, with a still for readers who have no kernel."""
        box = ipywidgets.VBox([*self.widgets.values(), self.image, self._problem])
        settings = (f"{c.label} = {rounded(c.start)}" for c in self.controls.values())
        bundle = box._repr_mimebundle_() | {
            "image/png": self.still(),
            "text/plain": f"Slider figure, shown at: {'; '.join(settings)}",
        }
        display(bundle, raw=True, metadata={"image/png": {"width": self._width}})


def slider(fig: Figure, **controls: Control) -> Callable[[Draw], Slider]:
    """Show a figure with sliders. Write it above the function that draws the moving parts.

    That function takes one argument for each control. It adds lines and labels to the figure's
    axes, and may return a one-line headline.

    Parameters
    ----------
    fig : Figure
        From `figure` or `panels`. Make it in the same cell, with fixed limits on its axes.
    controls : Control
        One for each argument of the function, by that argument's name.

    Returns
    -------
    function
        A decorator, which shows the figure and returns its `Slider`.

    Notes
    -----
    Where no kernel runs, the figure is a still picture at the sliders' starting values.

    Examples
    --------
    >>> fig, ax = plots.figure("x", "y", xlim=(0, 1), ylim=(0, 1))
    >>> @plots.slider(fig, slope=plots.Control("Slope", 0, 1, step=0.1, start=0.5))
    ... def line(slope):
    ...     ax.plot([0, 1], [0, slope])
    ...     return f"The slope is {slope:.1f}"
    {...}
    """

    def show(draw: Draw) -> Slider:
        live = Slider(fig, draw, controls)
        live.show()
        return live

    return show


def _running_loop() -> asyncio.AbstractEventLoop | None:
    """This thread's event loop. Outside a kernel there is none."""
    try:
        return asyncio.get_running_loop()
    except RuntimeError:
        return None


def _with_own_variables(draw: Draw) -> Draw:
    """Give `draw` a copy of the notebook's variables, so that later cells may reuse their names."""
    if not isinstance(draw, FunctionType):
        return draw
    notebook = draw.__globals__
    own = dict(notebook)

    def rebound(function: FunctionType) -> FunctionType:
        copy = FunctionType(
            function.__code__, own, None, function.__defaults__, function.__closure__
        )
        copy.__kwdefaults__ = function.__kwdefaults__
        return copy

    for name, value in notebook.items():
        if isinstance(value, FunctionType) and value.__globals__ is notebook:
            own[name] = rebound(value)
    return rebound(draw)
