"""Stress-life design: S-N curves, modifying factors, mean stress, notches, shafts and welds.

Use any one unit for all stresses. A rule of thumb is valid in one unit only, so it asks for
`unit=`. Welds are in MPa.

A name such as a unit, a finish or a criterion may be written in any case, with or without hyphens.
The textbooks' own names work too: "kpsi", "N/mm²", "inch", "cold drawn", "aluminum", "modified
Goodman", "ASME-elliptic" and "Langer".
"""

from .estimates import estimate_sn, ultimate_from_hardness
from .haigh import (
    HaighDiagram,
    gerber_amplitude,
    goodman_amplitude,
    morrow_amplitude,
    swt_amplitude,
    walker_amplitude,
)
from .modifying_factors import (
    equivalent_diameter,
    load_factor,
    reliability_factor,
    size_factor,
    surface_factor,
    temperature_factor,
)
from .notches import (
    edge_notch_kt,
    fatigue_notch_factor,
    hole_kt,
    notch_sensitivity,
    peterson_length,
)
from .shafts import ShaftStresses, shaft_diameter, shaft_stresses, von_mises
from .shoulders import shoulder_kt
from .sn_curve import SNCurve
from .welds import WeldCurve

__all__ = [
    "HaighDiagram",
    "SNCurve",
    "ShaftStresses",
    "WeldCurve",
    "edge_notch_kt",
    "equivalent_diameter",
    "estimate_sn",
    "fatigue_notch_factor",
    "gerber_amplitude",
    "goodman_amplitude",
    "hole_kt",
    "load_factor",
    "morrow_amplitude",
    "notch_sensitivity",
    "peterson_length",
    "reliability_factor",
    "shaft_diameter",
    "shaft_stresses",
    "shoulder_kt",
    "size_factor",
    "surface_factor",
    "swt_amplitude",
    "temperature_factor",
    "ultimate_from_hardness",
    "von_mises",
    "walker_amplitude",
]
