"""The phrases and steps that several lessons' practice problems share, so that all read alike."""

from collections.abc import Callable
from math import floor, log10
from typing import SupportsFloat

import fatigue_helpers as fh
from fatigue_helpers.course.keys import markdown_table, rounded


def modulus(E: float) -> str:
    return f"$E$ = {E / 1000:g} GPa"


def cyclic_constants(curve: fh.RambergOsgood) -> str:
    return f"{modulus(curve.E)}, $K'$ = {curve.K:g} MPa and $n'$ = {curve.n:g}"


def life_constants(curve: fh.StrainLife) -> str:
    return (
        rf"$\sigma_f'$ = {curve.sigma_f:g} MPa, $b$ = {rounded(curve.b)}, "
        rf"$\varepsilon_f'$ = {curve.epsilon_f:g} and $c$ = {rounded(curve.c)}"
    )


def stress_strain_equation(curve: fh.RambergOsgood) -> str:
    return rf"$\varepsilon = \sigma/{curve.E:.0f} + (\sigma/{curve.K:g})^{{1/{curve.n:g}}}$"


def strain_life_step(curve: fh.StrainLife) -> str:
    slope = curve.sigma_f / curve.E
    return (
        rf"With $E$ in MPa, $\sigma_f'/E = {curve.sigma_f:g}/{curve.E:.0f} = {slope:.4g}$. "
        rf"So the strain-life curve is $\varepsilon_a = {slope:.4g}\,(2N_f)^{{{curve.b:g}}} + "
        rf"{curve.epsilon_f:g}\,(2N_f)^{{{curve.c:g}}}$."
    )


def notch_factor_step(Kt: float, q: float) -> str:
    return (
        rf"The fatigue notch factor is $K_f = 1 + q\,(K_t - 1) = 1 + {q}\,({Kt} - 1) = "
        f"{1 + q * (Kt - 1):.4g}$."
    )


def trial_table(
    unknown: str, heading: str, side: Callable[[float], SupportsFloat], root: float
) -> str:
    """A search by hand: the equation's `side` at round guesses that close in on the `root`."""
    coarse = 10 ** floor(log10(root / 1.5))
    guesses = [step * (root // step + above) for step in (coarse, coarse / 10) for above in (0, 1)]
    rows = [[guess, side(guess)] for guess in dict.fromkeys(guesses)]
    return f"\n\n{markdown_table([unknown, heading], rows)}\n\nBetween the closest two, "


def stress_trials(curve: fh.RambergOsgood, strain: float) -> str:
    """The search for the stress at this strain."""
    stress = curve.stress(strain)
    table = trial_table("stress (MPa)", "strain", curve.strain, float(stress))
    return (
        f"Try stresses until the strain is {strain:g}:{table}the stress is {rounded(stress)} MPa."
    )


def life_trials(
    name: str, side: Callable[..., SupportsFloat], reversals: float, unit: str = ""
) -> str:
    """The search for a life. `side` takes `reversals=`, and gives the quantity called `name`."""
    heading = f"{name} ({unit})" if unit else name
    table = trial_table("reversals", heading, lambda life: side(reversals=life), reversals)
    target = f"{rounded(side(reversals=reversals))} {unit}".strip()
    return (
        f"Try lives until the {name} is {target}. If it is too large, go longer:"
        f"{table}the life is {rounded(reversals)} reversals."
    )
