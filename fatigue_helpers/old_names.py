"""Keeps released imports working, such as `from fatigue_helpers.notch import neuber`."""

import importlib
import importlib.util
import sys
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

#: A module's name in release 1.0, and the module or modules that hold its contents.
MOVED = {
    "inputs": "core.inputs",
    "results": "core.results",
    "life": "core.life",
    "solver": "core.solver",
    "power_law": "core.power_law",
    "empirical": "core.empirical",
    "resources": "core.resources",
    "stress_strain": "stress_strain.ramberg_osgood",
    "tension_test": "stress_strain.tension_test",
    "stress_life": "stress_life.sn_curve",
    "sn_estimates": "stress_life.estimates",
    "modifying_factors": "stress_life.modifying_factors",
    "haigh": "stress_life.haigh",
    "sn_fit": "scatter.sn_fit",
    "sn_line": "scatter.sn_line",
    "censoring": "scatter.runouts",
    "dixon_mood": "scatter.staircase_method",
    "strain_life": "strain_life.curve",
    "strain_life_estimates": "strain_life.estimates",
    "mean_stress": "strain_life.mean_stress",
    "notch": "strain_life.notch_rules",
    "counting": "histories.rainflow_counting",
    "history": "histories.notch_memory",
    "damage": "histories.damage",
    "cracks": "cracks.paris_law cracks.intensity cracks.growth",
}

#: A released module in `fatigue_helpers.course`, and the module that it has become. None of these
#: is loaded until its old name is imported. Homework folders and Jupyter's settings store the
#: names `homework.gradebook` and `jupyter.stills`, and installed scripts store `command`.
MOVED_FROM_COURSE = {
    "drill": "fatigue_helpers.course.practice_problems",
    "saved_work": "fatigue_helpers.course.progress_report",
    "homework.draws": "fatigue_helpers.course.draws",
    "command": "fatigue_course.command",
    "workspace": "fatigue_course.workspace.command",
    "updates": "fatigue_course.workspace.updates",
    "launcher": "fatigue_course.workspace.launcher",
    "jupyter.stills": "fatigue_course.workspace.slider_stills",
    "handouts": "fatigue_course.handouts",
    "handouts.cells": "fatigue_course.handouts.cells",
    "handouts.command": "fatigue_course.handouts.command",
    "handouts.equations": "fatigue_course.handouts.equations",
    "handouts.files": "fatigue_course.handouts.files",
    "handouts.fonts": "fatigue_course.handouts.fonts",
    "handouts.markup": "fatigue_course.handouts.markup",
    "handouts.pdf": "fatigue_course.handouts.pdf",
    "handouts.pictures": "fatigue_course.handouts.pictures",
    "handouts.solutions": "fatigue_course.handouts.solutions",
    "handouts.typeset": "fatigue_course.handouts.typeset",
    "site": "fatigue_course.site",
    "site.answers": "fatigue_course.site.answers",
    "site.assets": "fatigue_course.site.assets",
    "site.build": "fatigue_course.site.build",
    "site.command": "fatigue_course.site.command",
    "site.folder": "fatigue_course.site.publishing",
    "site.frames": "fatigue_course.site.sliders",
    "site.pages": "fatigue_course.site.pages",
    "site.prose": "fatigue_course.site.prose",
    "homework.command": "fatigue_course.homework.command",
    "homework.files": "fatigue_course.homework.files",
    "homework.parts": "fatigue_course.homework.parts",
    "homework.hand_out": "fatigue_course.homework.setting.hand_out",
    "homework.inputs_cell": "fatigue_course.homework.setting.inputs_cell",
    "homework.leaks": "fatigue_course.homework.setting.leaks",
    "homework.paper": "fatigue_course.homework.setting.sheets",
    "homework.roster": "fatigue_course.homework.setting.roster",
    "homework.student_files": "fatigue_course.homework.setting.student_notebook",
    "homework.symbols": "fatigue_course.homework.setting.symbols",
    "homework.template": "fatigue_course.homework.setting.template",
    "homework.collect": "fatigue_course.homework.collecting.collect",
    "homework.download": "fatigue_course.homework.collecting.download",
    "homework.rebuild": "fatigue_course.homework.collecting.rebuild",
    "homework.received": "fatigue_course.homework.collecting.received",
    "homework.senders": "fatigue_course.homework.collecting.senders",
    "homework.execution": "fatigue_course.homework.grading.execution",
    "homework.feedback": "fatigue_course.homework.grading.feedback",
    "homework.grade": "fatigue_course.homework.grading.grade",
    "homework.gradebook": "fatigue_course.homework.grading.gradebook",
    "homework.marks": "fatigue_course.homework.grading.marks",
    "homework.verdicts": "fatigue_course.homework.grading.verdicts",
}
_COURSE = "fatigue_helpers.course."
_COURSE_FOLDERS = ("handouts", "site")

_SETTING = "fatigue_course.homework.setting"
_COLLECTING = "fatigue_course.homework.collecting"
#: For some of those modules, the names that they no longer hold, each as "module:name" today.
RENAMED_IN_COURSE = {
    "homework.collect": {"print_looks": f"{_COLLECTING}.collect:print_notes"},
    "homework.gradebook": {
        "CONFIG": f"{_SETTING}.nbgrader_folder:CONFIG",
        "STUB": "fatigue_course.homework.parts:STUB",
        "allow_brackets": f"{_SETTING}.nbgrader_folder:allow_brackets",
        "make_course": f"{_SETTING}.nbgrader_folder:make_course",
    },
    "homework.rebuild": {"places": f"{_COLLECTING}.rebuild:match_cells"},
    "homework.senders": {"Strangers": f"{_COLLECTING}.senders:FoldersWithoutRoster"},
    "homework.student_files": {
        "LINE": f"{_SETTING}.sheets:LINE",
        "whose": f"{_SETTING}.student_notebook:name_and_id",
    },
}


def register() -> None:
    """Make every old name importable. A folder that has an old module's name gains its contents."""
    if _OLD_COURSE_MODULES not in sys.meta_path:
        # First in line: `git pull` leaves a moved folder behind if it holds a __pycache__, and
        # Python would take that for an empty package.
        sys.meta_path.insert(0, _OLD_COURSE_MODULES)
    package = sys.modules["fatigue_helpers"]
    for old, places in MOVED.items():
        for place in places.split():
            module = importlib.import_module(f"fatigue_helpers.{place}")
            holder = sys.modules.setdefault(f"fatigue_helpers.{old}", module)
            setattr(package, old, holder)
            for name, value in vars(module).items():
                if not name.startswith("_"):
                    vars(holder).setdefault(name, value)


def import_module(name: str) -> ModuleType:
    """Import a module of either package, even where only `fatigue_helpers` is installed.

    That is so after a `git pull`, in a .venv that the start.py of release 1.1 made, until start.py
    is run again. `fatigue_course` is then taken from the same checkout.
    """
    found = importlib.util.find_spec("fatigue_course")
    if found is None or found.origin is None:  # with no origin, it is only a folder of that name
        sys.path.append(str(Path(__file__).resolve().parent.parent))
    return importlib.import_module(name)


class _OldCourseModules:
    """Answers Python's import system when it looks for a module in `MOVED_FROM_COURSE`."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        old = name.removeprefix(_COURSE)
        if not name.startswith(_COURSE) or old not in MOVED_FROM_COURSE:
            return None
        return ModuleSpec(name, self, is_package=old in _COURSE_FOLDERS)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Let Python make an ordinary empty module, for `exec_module` to fill or replace."""

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix(_COURSE)
        if old in _COURSE_FOLDERS:
            return  # a folder holds nothing but its modules
        new = import_module(MOVED_FROM_COURSE[old])
        if old not in RENAMED_IN_COURSE:
            sys.modules[module.__name__] = new  # the import then gives the very same module
            return
        for name, value in vars(new).items():
            if not name.startswith("_"):
                setattr(module, name, value)
        for name, address in RENAMED_IN_COURSE[old].items():
            home, _, new_name = address.partition(":")
            setattr(module, name, getattr(import_module(home), new_name))


_OLD_COURSE_MODULES = _OldCourseModules()
