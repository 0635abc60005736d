"""What a student probably meant by a name that the package does not have."""

import difflib
from collections.abc import Sequence

#: The field's own words for what the package calls otherwise.
OTHER_WORDS = {
    "goodman soderberg gerber langer asme safetyfactor factorofsafety": "HaighDiagram",
    "rainflow rainflowcount rainflowcounting": "count_cycles notch_loops",
    "basquin wohler woehler sn": "SNCurve estimate_sn fit_sn",
    "coffinmanson mansoncoffin": "StrainLife",
    "smithwatsontopper": "swt swt_amplitude",
    "palmgren palmgrenminer damage": "miner",
    "marin endurancelimit fatiguelimit": "estimate_sn surface_factor size_factor",
    "kt stressconcentration": "shoulder_kt hole_kt edge_notch_kt",
    "kf": "fatigue_notch_factor peterson_kf",
    "masing hysteresis": "RambergOsgood",
    "readcsv readexcel readfile load": "read_table",
    "tocsv toexcel": "save_table",
    "eurocode": "WeldCurve",
    "dixonmood": "staircase",
}
#: Names that are in another module, with the line that imports them.
ELSEWHERE = {
    "plots": "from fatigue_helpers import plots",
    "check practice progress show_table show_problems": "from fatigue_helpers.course import {name}",
}


def advice_on(name: str, public: Sequence[str]) -> str:
    """One sentence that says what to write in place of `fh.name`."""
    for names, line in ELSEWHERE.items():
        if name in names.split():
            return f"Import it first: {line.format(name=name)}"
    by_key = {_key(known): known for known in public}
    wanted = _key(name)
    found = [known for known in public if _key(known) == wanted]
    if not found:
        found = [known for known in public if len(wanted) > 3 and wanted in _key(known)]
        for words, names in OTHER_WORDS.items():
            found += names.split() if wanted in words.split() else []
    if not found:
        found = [by_key[key] for key in difflib.get_close_matches(wanted, by_key, cutoff=0.7)]
    if not found:
        return "Type fh. and press Tab to see the names"
    return f"Did you mean {' or '.join(f'fh.{one}' for one in list(dict.fromkeys(found))[:4])}?"


def _key(name: str) -> str:
    return name.replace("_", "").casefold()
