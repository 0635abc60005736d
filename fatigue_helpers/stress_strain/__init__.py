"""How metals deform: the stress-strain curve, and the tests that measure it.

Use any one unit for all stresses, and give strains as fractions. The analyses of tests are for
teaching, and do not certify a test to any standard.
"""

from .cyclic_test import CyclicTest, analyse_cyclic, analyse_peaks
from .ramberg_osgood import RambergOsgood, true_strain, true_stress
from .tension_test import TensionTest, analyse_tension

__all__ = ["CyclicTest", "RambergOsgood", "TensionTest"]
__all__ += ["analyse_cyclic", "analyse_peaks", "analyse_tension", "true_strain", "true_stress"]
