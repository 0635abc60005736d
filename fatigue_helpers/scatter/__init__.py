"""The statistics of fatigue tests: fitted S-N lines, design curves and the staircase.

Logarithms are to base 10, and N is in cycles. The statistics assume that log N is normally
distributed about the line, with the same standard deviation at every stress. They are those of ASTM
E739, which was withdrawn in 2024, and of any least-squares line.
"""

from .sn_fit import fit_sn
from .sn_line import ConfidenceBand, LinearityTest, SNFit, owen_factor
from .staircase_method import Staircase, staircase

__all__ = [
    "ConfidenceBand",
    "LinearityTest",
    "SNFit",
    "Staircase",
    "fit_sn",
    "owen_factor",
    "staircase",
]
