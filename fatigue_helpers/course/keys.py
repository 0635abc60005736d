"""What a key file is written with. The key files themselves are in `notebooks/keys/`.

They are imported as modules inside this one, such as `fatigue_helpers.course.keys.lesson_03`.
"""

from ..core.resources import KEY_FILES
from ..core.results import markdown_table, rounded
from .draws import Draw, textbook
from .exercises import (
    AMPLITUDE_FOR_RANGE,
    CYCLES_FOR_REVERSALS,
    KT_FOR_KF,
    MONOTONIC_FOR_CYCLIC,
    PER_CENT_FOR_STRAIN,
    RANGE_FOR_AMPLITUDE,
    REVERSALS_FOR_CYCLES,
    Choice,
    Key,
    Number,
    Selection,
)
from .questions import Question

__path__ = [str(KEY_FILES)]  # where Python looks for the modules inside this one

__all__ = [
    "AMPLITUDE_FOR_RANGE",
    "CYCLES_FOR_REVERSALS",
    "KT_FOR_KF",
    "MONOTONIC_FOR_CYCLIC",
    "PER_CENT_FOR_STRAIN",
    "RANGE_FOR_AMPLITUDE",
    "REVERSALS_FOR_CYCLES",
    "Choice",
    "Draw",
    "Key",
    "Number",
    "Question",
    "Selection",
    "markdown_table",
    "rounded",
    "textbook",
]
