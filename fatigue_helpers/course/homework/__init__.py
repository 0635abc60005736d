"""What a homework notebook calls. Handing out and grading are in `fatigue_course.homework`.

Notebooks that were handed out call these four names, so they never change. They need nothing
from the `teach` extra.
"""

from .. import draws  # noqa: F401 - release 1.0 had this module as homework.draws
from ..draws import Draw, textbook
from .answers import answered, expect

__all__ = ["Draw", "answered", "expect", "textbook"]
