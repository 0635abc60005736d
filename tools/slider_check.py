"""Examine the sliders of a notebook that has run. `notebook_checks` calls this in its kernel."""

import gc
import itertools
import warnings

from matplotlib.text import Text

from fatigue_helpers.plots import Slider


def examine_all(expected: int) -> None:
    """Examine every slider that is alive in this process. There must be `expected` of them."""
    sliders = [thing for thing in gc.get_objects() if type(thing) is Slider]
    assert len(sliders) == expected, f"{len(sliders)} sliders are alive, and not {expected}"
    for live in sliders:
        examine(live)


def examine(live: Slider) -> None:
    """Draw a slider at the ends and corners of its range. A warning counts as a failure."""
    name = live.draw.__name__
    with warnings.catch_warnings(action="error"):
        first = live.frame()
        assert first == live.image.value, f"{name} draws differently after the later cells have run"
        for key, control in live.controls.items():
            low, high = (live.frame(**{key: end}) for end in (control.low, control.high))
            assert low != high, f"{key} changes nothing in {name}"
        for corner in itertools.product(*[(c.low, c.high) for c in live.controls.values()]):
            _examine_at(live, dict(zip(live.controls, corner, strict=True)))
        assert live.frame() == first, f"{name} leaves something behind"


def _examine_at(live: Slider, values: dict[str, float]) -> None:
    """Something besides the headline must be drawn, and every text must stay on the page."""
    name = live.draw.__name__
    with live.drawn(**values) as moving:
        assert len(moving) > 1, f"{name} draws nothing at {values}"
        for text in (part for part in moving if isinstance(part, Text) and part.get_text()):
            box, page = text.get_window_extent(), live.figure.bbox
            inside = page.contains(*box.min) and page.contains(*box.max)
            assert inside, f"{text.get_text()!r} runs off {name} at {values}"
