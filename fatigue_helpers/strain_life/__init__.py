"""Strain-life: the curve, mean stress, and the root of a notch.

Use any one unit for all stresses, and give strains as fractions. Books swap the two Morrow names,
so go by the equation. At zero mean stress all four models give the life of the plain curve. SWT
does so exactly only if its peak stress comes from Basquin's law, or from the compatible cyclic
curve.
"""

from .curve import StrainLife
from .estimates import (
    estimate_fracture_stress,
    estimate_strain_life,
    estimate_walker_gamma,
    strain_life_from_ultimate,
    true_fracture_strain,
)
from .mean_stress import modified_morrow, morrow, swt, walker
from .notch_rules import (
    NotchCycle,
    NotchRoot,
    glinka,
    linear_rule,
    neuber,
    notch_cycle,
    peterson_kf,
)

__all__ = [
    "NotchCycle",
    "NotchRoot",
    "StrainLife",
    "estimate_fracture_stress",
    "estimate_strain_life",
    "estimate_walker_gamma",
    "glinka",
    "linear_rule",
    "modified_morrow",
    "morrow",
    "neuber",
    "notch_cycle",
    "peterson_kf",
    "strain_life_from_ultimate",
    "swt",
    "true_fracture_strain",
    "walker",
]
