"""The growth of a fatigue crack, by linear elastic fracture mechanics and the Paris law.

Unlike the rest of the package, these functions must know their units. Give the same system to every
call of a problem. A function that takes a `ParisLaw` uses the law's system.

    give                    stresses   sizes   K         C
    nothing                 MPa        m       MPa√m     m/cycle
    rate_unit="mm/cycle"    MPa        m       MPa√m     mm/cycle
    length_unit="mm"        MPa        mm      MPa√mm    mm/cycle
    unit="ksi"              ksi        in      ksi√in    in/cycle

To catch a number from another system, a size of 1 m or more is refused, and so is a stress above
10,000 MPa. There is a warning for a first size from 0.1 m or under 0.01 mm, a plate over 3 m or
under 1 mm wide, and a K above 400 MPa√m. There is one too for a law whose rate at 20 MPa√m is not
between 5e-9 and 1e-5 m/cycle. A size under 0.1 that was meant in millimetres cannot be told from
one in metres.

The plastic zone at the tip must be small beside the crack and the metal ahead of it, which is not
checked. Very short cracks can grow faster than the law says, and below its threshold.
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
