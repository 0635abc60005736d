"""Empty figures in the course's look, and the labels and arrows that go on them."""

from __future__ import annotations

from typing import Any

import matplotlib.pyplot as plt
from cycler import cycler
from IPython.core.getipython import get_ipython
from matplotlib.axes import Axes
from matplotlib.figure import Figure

# Okabe and Ito's colours, which stay apart under colour blindness. A grey printer needs more:
# give each curve its own line style or marker, and label it directly.
BLUE, RED, GREEN, ORANGE = "#0072B2", "#D55E00", "#009E73", "#E69F00"
PURPLE, SKY, GREY, BLACK = "#CC79A7", "#56B4E9", "#6E6E6E", "#1A1A1A"

STYLE: dict[Any, Any] = {
    "figure.dpi": 100,
    "figure.facecolor": "white",
    "font.size": 10.5,
    "axes.titlesize": 10.5,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, ORANGE, PURPLE, SKY]),
    "grid.color": "#E8E8E8",
    "legend.frameon": False,
    "lines.linewidth": 2,
}


def panels(*settings: dict[str, Any], height: float = 3.6, **layout: Any) -> tuple[Figure, Any]:
    """Make a figure with several axes side by side, in the course's look.

    Parameters
    ----------
    settings : dict
        One for each panel, with `xlabel`, `ylabel`, `xlim`, `xscale`, `title` and so on.
    height : float
        The figure's height, in inches. Its width is 7.5.
    layout
        Other keywords for `plt.subplots`, such as `sharey=True` or `width_ratios=[2, 1]`.

    Returns
    -------
    Figure, and array of Axes
        Matplotlib's own objects, to draw on.

    Examples
    --------
    >>> fig, (left, right) = plots.panels({"xlabel": "Strain"}, {"xlabel": "Cycles"})
    >>> right.get_xlabel()
    'Cycles'
    """
    plt.rcParams.update(STYLE)
    fig, axes = plt.subplots(
        1, len(settings), figsize=(7.5, height), layout="constrained", squeeze=False, **layout
    )
    if get_ipython() is not None and "inline" in plt.get_backend():
        from matplotlib_inline.backend_inline import set_matplotlib_formats

        set_matplotlib_formats("retina")  # 200 dots an inch: sharp on screen and on paper
    for ax, setting in zip(axes[0], settings, strict=True):
        ax.set(**setting)
    return fig, axes[0]


def figure(xlabel: str, ylabel: str, height: float = 3.8, **settings: Any) -> tuple[Figure, Axes]:
    """Make a figure with one pair of labelled axes, in the course's look.

    Parameters
    ----------
    xlabel, ylabel : str
        The labels, each with its unit.
    height : float
        The figure's height, in inches. Its width is 7.5.
    settings
        Other keywords for the axes, such as `xlim=(0, 5)`, `xscale="log"` or `title`.

    Returns
    -------
    Figure, and Axes
        Matplotlib's own objects, to draw on.

    Examples
    --------
    >>> fig, ax = plots.figure("Life (cycles)", "Stress amplitude (MPa)", xscale="log")
    >>> lines = ax.plot([1e3, 1e6], [800, 500])
    >>> ax.get_xscale()
    'log'
    """
    fig, (ax,) = panels({"xlabel": xlabel, "ylabel": ylabel, **settings}, height=height)
    return fig, ax


def label(
    ax: Axes, x: float, y: float, text: str, color: str = BLACK, side: str = "right", **style: Any
) -> None:
    """Write a text beside a point of a figure.

    Parameters
    ----------
    ax : Axes
        The axes to write on.
    x, y : float
        The point, in the units of the axes.
    text, color : str
        What to write, and in which colour.
    side : str
        "left", "right", "above", "below", two of those, as in "above left", or "on".
    style
        Other keywords for Matplotlib's text, such as `fontsize`.

    Examples
    --------
    >>> fig, ax = plots.figure("Strain (%)", "Stress (MPa)")
    >>> plots.label(ax, 0.5, 0.5, "yield", side="above")
    >>> ax.texts[0].get_text()
    'yield'
    """
    words = set(side.split())
    if not words <= {"left", "right", "above", "below", "on"}:
        raise ValueError(f"side is {side!r}: use left, right, above, below, two of those, or on")
    across, up = ("right" in words) - ("left" in words), ("above" in words) - ("below" in words)
    align = {"ha": ("center", "left", "right")[across], "va": ("center", "bottom", "top")[up]}
    offset = (6 * across, 5 * up)
    look: dict[str, Any] = align | style
    ax.annotate(text, (x, y), offset, textcoords="offset points", color=color, **look)


def arrow(
    ax: Axes,
    start: tuple[float, float],
    end: tuple[float, float],
    color: str = BLACK,
    both: bool = False,
) -> None:
    """Draw an arrow on a figure.

    Parameters
    ----------
    ax : Axes
        The axes to draw on.
    start, end : (float, float)
        Its tail and its head, in the units of the axes.
    color : str
        Its colour.
    both : bool
        True gives it two heads, as a dimension line has.

    Examples
    --------
    >>> fig, ax = plots.figure("Time (s)", "Stress (MPa)")
    >>> plots.arrow(ax, (0.5, 0.1), (0.5, 0.9), both=True)
    >>> ax.texts[0].xy
    (0.5, 0.9)
    """
    look = {"arrowstyle": "<->" if both else "->", "color": color, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", end, start, arrowprops={**look, "linewidth": 1.2})
