"""An S-N curve guessed from the ultimate strength, for when there are no fatigue tests."""

from __future__ import annotations

from collections.abc import Iterable
from math import log10, prod
from typing import NamedTuple

from numpy.typing import ArrayLike

from ..core.empirical import STEEL_STRENGTHS, look_up, strength_in_mpa
from ..core.inputs import REQUIRED, Array, doubt, number, plain, positive, refuse
from ..core.units import MPA_IN_ONE
from .haigh import SHEAR_ULTIMATE
from .modifying_factors import load_factor
from .notches import notch_factors
from .sn_curve import HIGH_CYCLE, SNCurve


class _Metal(NamedTuple):
    ratios: tuple[float, float]  # lowest and highest long-life strength / Su, in rotating bending
    cycles: float  # the life at which that strength is quoted
    has_limit: bool
    strengths: tuple[float, float]  # generous bounds on Su in MPa, to catch a wrong unit


METALS = {
    "steel": _Metal((0.50, 0.50), 1e6, True, STEEL_STRENGTHS),
    "cast steel": _Metal((0.48, 0.48), 1e6, True, (260, 2000)),
    "cast iron": _Metal((0.35, 0.35), 1e6, True, (100, 1600)),
    "aluminium": _Metal((0.45, 0.45), 5e8, False, (90, 750)),
    "copper alloy": _Metal((0.25, 0.50), 2e7, False, (200, 1500)),
    "brass": _Metal((0.22, 0.22), 2e7, False, (200, 900)),
    "magnesium": _Metal((0.35, 0.35), 1e8, False, (90, 450)),
    "extruded magnesium": _Metal((0.40, 0.40), 1e8, False, (90, 450)),
    "forged magnesium": _Metal((0.36, 0.36), 1e8, False, (90, 450)),
    "nickel alloy": _Metal((0.35, 0.65), 1e8, False, (300, 2000)),
    "titanium": _Metal((0.45, 0.65), 1e7, False, (240, 1600)),
}
#: Wrought steel: strength at 10³ cycles / Su, and fatigue limit / Su.
LOADINGS = {"bending": (0.80, 0.50), "axial": (0.75, 0.425), "torsion": (0.68, 0.29)}
#: Norton's strength at 10³ cycles / Su. He turns torsion into bending by von Mises.
NORTON_F = {"bending": 0.9, "axial": 0.75, "torsion": 0.9 * 0.577}
#: Where each book puts Kf: on the fatigue limit alone, or on the stress.
KF_ON = {"lecture": "limit", "norton": "stress", "shigley": "stress"}
#: In shear no ductile metal bears this share of Su for 10³ cycles. Shigley's f starts just above.
TOO_HIGH_FOR_SHEAR = 0.75
STEEL_CAP = 1400.0  # MPa: beyond this Su, the limit in bending stays at 700 MPa
ALUMINIUM_CAP, ALUMINIUM_STRENGTH = 48 * MPA_IN_ONE["ksi"], 19 * MPA_IN_ONE["ksi"]


def ultimate_from_hardness(HB: ArrayLike, *, unit: str = REQUIRED) -> float | Array:
    """Estimate a steel's ultimate strength from its Brinell hardness.

        Su ≈ 3.45·HB MPa, which is 0.5·HB ksi

    Parameters
    ----------
    HB : float or array
        The Brinell hardness number.
    unit : "MPa" or "ksi"
        The unit of the answer.

    Returns
    -------
    float or array
        The ultimate tensile strength.

    Notes
    -----
    It is valid for steels from 100 to 500 HB. Outside that there is a warning, and outside 70 to
    800 HB a refusal. Lesson 03.

    Examples
    --------
    >>> round(fh.ultimate_from_hardness(334, unit="MPa"))
    1152
    """
    scale, hardness = look_up("unit", unit, MPA_IN_ONE), positive("HB", HB)
    why = "no steel has that Brinell hardness. Is it a Rockwell number, or a strength?"
    refuse((hardness < 70) | (hardness > 800), "HB", hardness, why)
    doubt((hardness < 100) | (hardness > 500), "HB", hardness, "use the rule from 100 to 500 HB")
    return plain(3.45 * hardness / scale)


def estimate_sn(
    Su: float,
    *,
    unit: str = REQUIRED,
    material: str = "steel",
    loading: str = "bending",
    f: float | None = None,
    ratio: float | None = None,
    C_size: float = 1.0,
    C_surface: float = 1.0,
    C_load: float | None = None,
    C_reliability: float = 1.0,
    C_temperature: float = 1.0,
    Se: float | None = None,
    Kf: float = 1.0,
    Kf_on: str | None = None,
    book: str = "lecture",
) -> SNCurve:
    """Estimate the S-N curve of a specimen or a part from its ultimate strength.

    The curve is a straight line on log-log axes, from f·Su at 1000 cycles to a long-life strength:

        Se = ratio·Su·C_load·C_size·C_surface·C_reliability·C_temperature

    Parameters
    ----------
    Su : float
        The ultimate tensile strength.
    unit : "MPa" or "ksi"
        The unit of Su, and of the curve.
    material : str
        A row of the first table below.
    loading : "bending", "axial" or "torsion"
        Bending is rotating bending. In torsion, the curve is of shear stress.
    f : float, optional
        The strength at 1000 cycles over Su, in place of the book's. In torsion, Shigley's f
        multiplies 0.67·Su. So does any f from 0.75 up, with a warning, except for cast iron.
    ratio : float, optional
        A polished specimen's long-life strength over Su in bending, in place of the table's.
    C_size, C_surface, C_reliability, C_temperature : float
        The modifying factors. They lower the long-life end only.
    C_load : float, optional
        It takes the place of the book's load effect, so that the effect counts once. Metals other
        than wrought steel need it for axial load and torsion.
    Se : float, optional
        The part's own fatigue limit, if you know it. It already contains every C factor.
    Kf : float
        The fatigue notch factor. With it, the curve is of nominal stress.
    Kf_on : "limit" or "stress", optional
        Whether Kf divides the long-life end alone, or the whole line. The default is the book's.
    book : "lecture", "norton" or "shigley"
        It chooses the row of the second table. For Bhandari, give f=0.9 and his factors.

    Returns
    -------
    SNCurve
        With `.life(stress_amplitude)` and `.fatigue_limit`. Its `.notes` say what was assumed.

    Notes
    -----
    It is a first estimate, for zero mean stress. Lessons 03, 04 and 16.

        material             ratio                   at cycles   fatigue limit
        steel, cast steel    0.50, 0.48              1e6         yes
        cast iron            0.35                    1e6         yes
        aluminium            0.45; 19 ksi from 48    5e8         no
        copper alloy, brass  0.25 to 0.50, 0.22      2e7         no
        magnesium            0.35                    1e8         no
        extruded magnesium   0.40                    1e8         no
        forged magnesium     0.36                    1e8         no
        nickel alloy         0.35 to 0.65            1e8         no
        titanium             0.45 to 0.65            1e7         none assumed

    The ratios are the lectures'. A fatigue limit stops rising at Su = 1400 MPa, which is a textbook
    rule for wrought steel. These are our own choices: the low end of a range; wrought steel's f for
    every metal; its knee and its ceiling for cast steel and cast iron.

        book      f (bending, axial, torsion)   load effect     Kf_on
        lecture   0.80, 0.75, 0.68              1, 0.85, 0.58   limit
        norton    0.90, 0.75, 0.90 × 0.577      1, 0.7, 0.577   stress
        shigley   by Su, see below              1, 0.85, 0.59   stress

    Shigley's f is 0.9 below 70 ksi, then 1.06 − 4.1e-4·Su + 1.5e-7·Su² with Su in MPa, and constant
    from 200 ksi.

    Examples
    --------
    >>> curve = fh.estimate_sn(1152.3, unit="MPa")
    >>> round(curve.fatigue_limit), round(curve.a), round(curve.b, 4)
    (576, 1475, -0.068)
    """
    metal = look_up("material", material, METALS)
    loading, book = _name("loading", loading, LOADINGS), _name("book", book, KF_ON)
    Kf_on = _name("Kf_on", KF_ON[book] if Kf_on is None else Kf_on, ("limit", "stress"))
    Su, Kf = number("Su", Su), number("Kf", notch_factors("Kf", Kf))
    mpa = float(strength_in_mpa(Su, unit, material, metal.strengths))
    factors = [
        _fraction("C_size", C_size, 1.12),  # Shigley's passes 1 for a thin bar
        _fraction("C_surface", C_surface),
        _fraction("C_reliability", C_reliability),
        _fraction("C_temperature", C_temperature, 1.03),  # and for a warm one
    ]
    if Se is None:
        load = _load_effect(material, loading, book, C_load)
        in_bending, notes = _ratio_in_bending(metal, mpa, ratio)
        end = prod([Su, in_bending, load, *factors])
        notes += _note_on_load(metal, loading, book, load, C_load)
    elif set(factors) != {1} or C_load is not None or ratio is not None:
        raise ValueError(
            "Se is the part's own limit, which already holds every C factor. If yours is that of "
            "a polished specimen in rotating bending, give ratio=Se/Su in its place"
        )
    else:
        end, notes = number("Se", positive("Se", Se)), []
        doubt(end < Su / 50, "Se", end, f"that is very low beside Su = {Su:g}. Is it in {unit}?")

    share, notes_on_f = _share_at_1000_cycles(metal, mpa, loading, book, f)
    top, notes = Su * share, notes + notes_on_f
    if not metal.has_limit:
        notes.append(f"No fatigue limit: the line goes on falling past {metal.cycles:,.0f} cycles.")
    why = f"f·Su must exceed the long-life strength, {end:g}"
    refuse(top <= end, "the strength at 1000 cycles", top, why)
    if Kf > 1:
        top, end = top / Kf if Kf_on == "stress" else top, end / Kf
        what = "the whole line" if Kf_on == "stress" else "the long-life end alone"
        notes.append(f"Kf = {Kf:.3g} divides {what}, so give this curve nominal amplitudes.")

    b = -log10(top / end) / log10(metal.cycles / HIGH_CYCLE)
    return SNCurve(
        top / HIGH_CYCLE**b,
        b,
        end if metal.has_limit else None,
        Su=Su,
        longest_cycles=None if metal.has_limit else metal.cycles,
        notes=tuple(notes),
    )


def _load_effect(material: str, loading: str, book: str, C_load: float | None) -> float:
    """The long-life strength under this loading, as a share of that in bending."""
    if C_load is not None:
        C_load = _fraction("C_load", C_load)
        if C_load < 1 and loading == "bending":
            raise ValueError(
                f"C_load is {C_load:g}, but the loading is bending, for which it is 1. Give "
                'loading="axial" or "torsion" as well, which sets the strength at 1000 cycles'
            )
        return C_load
    if loading != "bending" and _name("material", material, METALS) != "steel":
        raise ValueError(
            f"loading is {loading!r}: the table for {material} is for rotating bending only. "
            "Give a C_load to say what this loading does"
        )
    if book == "lecture":
        return LOADINGS[loading][1] / LOADINGS["bending"][1]
    return load_factor(loading, book=book)


def _note_on_load(
    metal: _Metal, loading: str, book: str, load: float, C_load: float | None
) -> list[str]:
    """The lectures have two values for axial load, so say which one is in use."""
    if loading == "bending" or metal is not METALS["steel"]:
        return []
    own = _load_effect("steel", loading, book, None)
    if C_load is not None and abs(load - own) > 0.005:
        return [
            f"C_load = {load:g} takes the place of the {own:g} that {loading} loading has when no "
            "C_load is given. The sources differ, and the load effect is counted only once."
        ]
    if C_load is None and book == "lecture" and loading == "axial":
        return [
            f"The load effect is {own:g}, from the lecture's table of fatigue limits. The other "
            'lecture has 0.7, as load_factor("axial") does: give C_load=0.7 for that.'
        ]
    return []


def _share_at_1000_cycles(
    metal: _Metal, mpa: float, loading: str, book: str, f: float | None
) -> tuple[float, list[str]]:
    """The strength at 10³ cycles / Su, and notes on how it was chosen."""
    notes = []
    if f is not None:
        f = _fraction("f", f)
    else:
        f = NORTON_F[loading] if book == "norton" else LOADINGS[loading][0]
        if book == "shigley":
            ksi = MPA_IN_ONE["ksi"]
            Su = min(mpa, 200 * ksi)
            f = 0.9 if Su < 70 * ksi else 1.06 - 4.1e-4 * Su + 1.5e-7 * Su**2
            held = ", where his rule ends at 200 ksi (1379 MPa)" if Su < mpa else ""
            notes.append(f"Shigley's f is {f:.3g}{held}.")
        if metal is not METALS["steel"]:
            notes.append(f"f = {f:.3g} is borrowed from wrought steel.")
    if loading != "torsion":
        return f, notes
    is_ductile = metal is not METALS["cast iron"]
    if book == "shigley" or is_ductile and f >= TOO_HIGH_FOR_SHEAR:
        notes.append(
            f"In torsion f = {f:.3g} multiplies the shear strength 0.67·Su, as in Shigley."
        )
        why = (
            "in shear no ductile metal withstands that share of Su, so it is taken as Shigley's f, "
            'which multiplies 0.67·Su. If that is what you meant, give book="shigley", or '
            f"f={f * SHEAR_ULTIMATE:.3f} to keep this book's other values"
        )
        doubt(book != "shigley", "f", f, why)
        return f * SHEAR_ULTIMATE, notes
    why = (
        "here it multiplies Su, and gives more than the shear strength, 0.67·Su. If it is "
        'Shigley\'s f, which multiplies the shear strength, give book="shigley"'
    )
    doubt(is_ductile and f > LOADINGS["torsion"][0], "f", f, why)
    return f, notes


def _ratio_in_bending(metal: _Metal, mpa: float, chosen: float | None) -> tuple[float, list[str]]:
    """Long-life strength / Su for a polished specimen, and notes on how it was chosen."""
    low, high = metal.ratios
    if chosen is not None:
        chosen = _fraction("ratio", chosen)
        why = f"the table gives {low:g} to {high:g} for this metal"
        doubt(low < high and not low <= chosen <= high, "ratio", chosen, why)
        return chosen, []
    if metal.has_limit and mpa > STEEL_CAP:
        note = "The limit stops rising at Su = 1400 MPa (203 ksi)."
        return low * STEEL_CAP / mpa, [note]
    if metal is METALS["aluminium"]:
        if mpa >= ALUMINIUM_CAP * (1 - 1e-12):
            note = "From Su = 48 ksi (331 MPa) on, the rule gives 19 ksi (131 MPa)."
            return ALUMINIUM_STRENGTH / mpa, [note]
        if low * mpa > ALUMINIUM_STRENGTH:
            return low, [
                "The rule gives stronger alloys only 19 ksi (131 MPa): ratio=0.4 is safer."
            ]
    if low < high:
        return low, [f"The table gives {low:g} to {high:g} of Su, and this takes {low:g}."]
    return low, []


def _name(name: str, choice: str, names: Iterable[str]) -> str:
    """Our own spelling of `choice`."""
    return look_up(name, choice, {key: key for key in names})


def _fraction(name: str, value: float, most: float = 1.0) -> float:
    value = number(name, value)
    why = f"it must be above 0 and at most {most:g} (80 % is 0.8)"
    refuse(not 0 < value <= most, name, value, why)
    return value
