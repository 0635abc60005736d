"""What the lessons need besides mechanics: exercise checks, practice, progress and tables.

Import each by its name, as in `from fatigue_helpers.course import check`.
"""

from . import practice_problems, progress_report
from .display import show_problems, show_table
from .exercises import check
from .jupyter.kernel import explain_slips
from .lab_results import save_results
from .lectures import beside_lecture
from .practice_problems import practice
from .progress_report import progress

__all__ = [
    "beside_lecture",
    "check",
    "practice",
    "progress",
    "save_results",
    "show_problems",
    "show_table",
]

drill, saved_work = practice_problems, progress_report  # the names of these modules in release 1.1

explain_slips()
