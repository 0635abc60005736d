"""Growth of a fatigue crack by linear elastic fracture mechanics and the Paris law.

Unlike the rest of the package, this folder needs to know its units: MPa and metres; with
`length_unit="mm"`, MPa and millimetres; or with `unit="ksi"`, ksi and inches. It is valid while
the plastic zone at the tip is small beside the crack and beside the metal ahead of it.
"""

from .compact_specimen import compact_specimen_intensity
from .growth import BlockGrowth, CrackGrowth, crack_growth, crack_growth_in_blocks
from .intensity import critical_size, stress_intensity, yield_size
from .paris_law import ParisLaw
from .plates import CrackedPlate, centre_crack, edge_crack
from .secant import SecantRates, secant_rates

__all__ = [
    "BlockGrowth",
    "CrackGrowth",
    "CrackedPlate",
    "ParisLaw",
    "SecantRates",
    "centre_crack",
    "compact_specimen_intensity",
    "crack_growth",
    "crack_growth_in_blocks",
    "critical_size",
    "edge_crack",
    "secant_rates",
    "stress_intensity",
    "yield_size",
]
