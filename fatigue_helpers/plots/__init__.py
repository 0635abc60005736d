"""The course's figures: one look, labels beside the curves, and sliders that redraw quickly.

Import it with `from fatigue_helpers import plots`. The colours `plots.BLUE`, `RED`, `GREEN`,
`ORANGE`, `PURPLE`, `SKY`, `GREY` and `BLACK` stay apart under colour blindness.
"""

from .controls import Control
from .sliders import Slider, slider
from .style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, arrow, figure, label, panels

__all__ = [
    "BLACK",
    "BLUE",
    "GREEN",
    "GREY",
    "ORANGE",
    "PURPLE",
    "RED",
    "SKY",
    "Control",
    "Slider",
    "arrow",
    "figure",
    "label",
    "panels",
    "slider",
]
