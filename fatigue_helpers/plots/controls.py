"""A slider's range and label, and the widget that shows them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import ipywidgets
import numpy as np
from traitlets import CFloat, CInt

from ..core.inputs import refuse
from .style import BLUE


# The kernel need not echo each move back to the browser: that message would delay the picture.
class _IntSlider(ipywidgets.IntSlider):
    value = CInt().tag(sync=True, echo_update=False)


class _FloatSlider(ipywidgets.FloatSlider):
    value = CFloat().tag(sync=True, echo_update=False)


@dataclass(frozen=True)
class Control:
    """The label and the range of one slider, for `slider`.

    Parameters
    ----------
    label : str
        What the slider changes, with its unit.
    low, high, step : float
        Its two ends, and its step.
    start : float
        Where it stands at first. The stored picture is drawn there.

    Examples
    --------
    >>> plots.Control("Mean stress (MPa)", 0, 400, step=50, start=100).positions_near(100, 1)
    [150, 50]
    """

    label: str
    low: float
    high: float
    step: float
    start: float

    def __post_init__(self) -> None:
        refuse(self.step <= 0, "step", self.step, "it must be above zero")
        why = f"it must lie between low = {self.low:g} and high = {self.high:g}"
        refuse(not self.low <= self.start <= self.high, "start", self.start, why)

    def widget(self) -> Any:
        """Make the slider that Jupyter shows."""
        whole = all(isinstance(v, int) for v in (self.low, self.high, self.step, self.start))
        decimals = len(np.format_float_positional(self.step, 10).partition(".")[2])
        return (_IntSlider if whole else _FloatSlider)(
            value=self.start,
            min=self.low,
            max=self.high,
            step=self.step,
            description=self.label,
            readout_format="d" if whole else f".{decimals}f",
            style={"description_width": "16em", "handle_color": BLUE},
            layout={"width": "min(95%, 680px)"},
        )

    def positions_near(self, value: float, steps: int) -> list[float]:
        """The slider's positions within `steps` of `value`, nearest first."""
        around = (value + side * i * self.step for i in range(1, steps + 1) for side in (1, -1))
        return [at for at in (round(x, 10) for x in around) if self.low <= at <= self.high]
