"""From the readings of a tension test to E, the yield and ultimate strengths, K and n."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core import inputs
from ..core.inputs import Array, refuse, warn
from ..core.results import Result, rounded
from .hardening import OFFSET, Mask, fit_hardening, hardening_points
from .ramberg_osgood import RambergOsgood

#: Windows for E, as fractions of the yield strength. A later one is taken only to clear a toe.
WINDOWS = ((0.1, 0.4), (0.2, 0.4), (0.3, 0.5), (0.4, 0.6))
#: Su/E is below this for all but the strongest alloys.
USUAL_STRENGTH_OVER_E = 0.012
#: No metal's Su/E comes near this.
IMPOSSIBLE_STRENGTH_OVER_E = 0.15


@dataclass(frozen=True, eq=False)
class TensionTest(Result):
    """What a tension test shows, as `analyse_tension` returns it.

    Attributes
    ----------
    E, yield_stress, ultimate_stress : float
        Young's modulus, the 0.2 % yield strength and the largest stress, in the unit of the
        stresses. A constant that the readings cannot give is None.
    curve : RambergOsgood or None
        The fitted curve, in true stress and strain.
    window : (float, float)
        The lowest and highest stress of the range that E was fitted over.
    strain_offset : float
        The strain at which the elastic line meets zero stress.
    stress, strain : array
        The engineering readings. The strain has had `strain_offset` taken off. It is NaN where it
        was missing, or after the extensometer came off.
    elastic, hardening : array of True and False
        Which readings E and `curve` were fitted to.
    notes : tuple of str
        How each constant was found, or why it could not be.

    Examples
    --------
    >>> strain = np.linspace(0, 0.01, 101)
    >>> test = fh.analyse_tension(np.minimum(200_000 * strain, 396 + 1000 * strain), strain)
    >>> round(test.Sy), test.n
    (400, None)
    """

    E: float
    yield_stress: float | None
    ultimate_stress: float
    curve: RambergOsgood | None
    window: tuple[float, float]
    strain_offset: float
    stress: Array = field(repr=False)
    strain: Array = field(repr=False)
    elastic: Mask = field(repr=False)
    hardening: Mask = field(repr=False)
    notes: tuple[str, ...] = field(default=(), repr=False)

    @property
    def Sy(self) -> float | None:
        """The 0.2 % yield strength. The same as `.yield_stress`."""
        return self.yield_stress

    @property
    def Su(self) -> float:
        """The ultimate tensile strength. The same as `.ultimate_stress`."""
        return self.ultimate_stress

    @property
    def K(self) -> float | None:
        """The strength coefficient of `.curve`, or None if there is no curve."""
        return self.curve.K if self.curve else None

    @property
    def n(self) -> float | None:
        """The strain-hardening exponent of `.curve`, or None if there is no curve."""
        return self.curve.n if self.curve else None

    def _quantities(self) -> dict[str, object]:
        return {n: getattr(self, n) for n in ("E", "yield_stress", "ultimate_stress", "K", "n")}


def analyse_tension(
    stress: ArrayLike, strain: ArrayLike, *, window: tuple[float, float] | None = None
) -> TensionTest:
    """Find E, the 0.2 % yield strength, Su, K and n from the readings of a tension test.

    Parameters
    ----------
    stress : list or array
        The engineering stress of each reading, in any one unit, in the order of the test.
    strain : list or array
        The engineering strain of each reading, as a fraction, with NaN where it is missing.
    window : (float, float), optional
        The lowest and highest stress to fit E over, such as (40, 150).

    Returns
    -------
    TensionTest
        With `.E`, `.Sy`, `.Su`, `.K`, `.n` and `.notes`.

    Notes
    -----
    The strain must come from an extensometer, and not from the crosshead. Lesson 15.

    - E is the least-squares slope from 10 to 40 % of the yield strength. The window moves up (20 to
      40, 30 to 50, 40 to 60 %) while that makes the slope over 1 % steeper, which clears a soft
      start. An E under 83 times the largest stress gets a warning. Under 25 times there is no K or
      n, and under 7 times it is refused.
    - Strain is counted from where the elastic line meets zero stress. It ends where the
      extensometer goes empty, freezes, falls back or leaps.
    - The yield strength is the first crossing of the 0.2 % offset line.
    - K and n are fitted in true values, from yield to the peak load, without unloadings, dips of
      over 2 % or a yield plateau. A plateau is a stretch within 2 % of yield after which the
      hardening rate at least doubles, or one that passes a plastic strain of 0.006 in a test that
      never rises 4 % above yield. The plastic strain must at least double over the readings that
      are left.

    Examples
    --------
    >>> strain = np.linspace(0, 0.01, 101)  # a made-up metal that yields at 400 MPa
    >>> test = fh.analyse_tension(np.minimum(200_000 * strain, 396 + 1000 * strain), strain)
    >>> round(test.E), round(test.Sy)
    (200000, 400)
    """
    stress, strain = _readings(stress, strain)
    peak = int(np.argmax(stress))
    last = _last_good_strain(stress, strain, peak)
    loading = np.isfinite(strain) & (np.arange(stress.size) <= last)

    window = _find_window(stress, strain, loading) if window is None else _given_window(window)
    E, offset, elastic = _fit_modulus(stress, strain, loading, window)
    causes = "Is the strain in per cent, or from the crosshead?"
    why = f"that is too small beside a stress of {stress[peak]:g}. {causes}"
    refuse(stress[peak] > IMPOSSIBLE_STRENGTH_OVER_E * E, "the fitted E", E, why)
    strain = strain - offset
    notes = [
        f"E is the slope of {elastic.sum()} readings, at stresses from {rounded(window[0], 3)} to "
        f"{rounded(window[1], 3)}. Strains count from where that line meets zero stress."
    ]
    if (scatter := 1 - np.corrcoef(strain[elastic], stress[elastic])[0, 1] ** 2) > 0.01:
        notes.append(f"They are far from a line (r² = {1 - scatter:.2f}). Try another window=.")
        warn(" ".join(notes))
    if stress[peak] > USUAL_STRENGTH_OVER_E * E:
        notes.append(
            f"E is only {E / stress[peak]:.0f} times the largest stress, which is low for a metal. "
            f"{causes} The crosshead's travel includes the grips and the frame, so it gives no E "
            "and no yield strain."
        )
        warn(notes[-1])

    if _came_off(stress, strain, last, peak):
        strain[last + 1 :] = np.nan
        notes.append(
            f"The strain readings end at {100 * strain[last]:.2f} %, before the peak load: the "
            "extensometer came off. The ultimate strength needs only the load."
        )
    elif not _necks(stress, strain, peak):
        notes.append(
            "The readings show no necking. The largest stress is the ultimate strength only if "
            "the specimen broke there, and not if the test was stopped."
        )

    yield_stress = _yield_stress(stress, strain, loading, elastic, E)
    hardening, curve = np.zeros(stress.size, bool), None
    if yield_stress is None:
        notes.append("No yield strength, K or n: up to the peak, plastic strain stays under 0.2 %.")
    elif stress[peak] > E / 25:
        notes.append("No K or n: they need the specimen's own strain.")
    else:
        past_yield = hardening_points(stress, strain, loading, E, yield_stress, notes)
        if curve := fit_hardening(stress[past_yield], strain[past_yield], E, notes):
            hardening = past_yield
    return TensionTest(
        E=E,
        yield_stress=yield_stress,
        ultimate_stress=float(stress[peak]),
        curve=curve,
        window=window,
        strain_offset=offset,
        stress=stress,
        strain=strain,
        elastic=elastic,
        hardening=hardening,
        notes=tuple(notes),
    )


def _readings(stress: ArrayLike, strain: ArrayLike) -> tuple[Array, Array]:
    stress, raw = inputs.numbers("stress", stress).copy(), np.asarray(strain)
    missing = np.isnan(raw) if raw.dtype.kind == "f" else np.zeros(raw.shape, bool)
    strain = inputs.numbers("strain", np.where(missing, 0, raw) if missing.any() else strain).copy()
    inputs.same_length(stress=stress, strain=strain)
    strain[missing] = np.nan
    known = np.count_nonzero(~missing)
    refuse(known < 5, "the number of readings with a strain", known, "a test needs many more")
    why = (
        "a tension test needs positive stresses. If the machine counts tension as negative, "
        "give -stress, and -strain if that is negative too"
    )
    refuse(stress.max() <= -stress.min(), "the lowest stress", stress.min(), why)
    return stress, strain


def _last_good_strain(stress: Array, strain: Array, peak: int) -> int:
    """The last reading up to the peak load that the extensometer followed.

    One that is taken off leaves empty cells, freezes, falls back or leaps.
    """
    known = np.flatnonzero(np.isfinite(strain[: peak + 1]))
    why = "there must be many more. Are the readings in the order of the test?"
    refuse(known.size < 4, "the number of strains before the peak load", known.size, why)
    values = strain[known]
    steps = np.diff(values)
    for at in np.flatnonzero(steps > 0.005):
        # A leap stands alone. When the machine speeds up, the next steps are long too.
        around = np.abs([*steps[max(at - 3, 0) : at], *steps[at + 2 : at + 5]])
        if at > 3 and steps[at] > 20 * np.sort(around)[-2]:
            values = values[: at + 1]
            break
    # A frozen reading still flickers, so take the first that comes close to the largest.
    last = int(known[np.argmax(values >= values.max() - 0.002 * np.ptp(values))])
    refuse(values.max() > 2, "the largest strain", values.max(), inputs.PER_CENT)
    return last


def _came_off(stress: Array, strain: Array, last: int, peak: int) -> bool:
    """Whether the load went on rising unmeasured. In a serration it leaps, with the gauge on."""
    if stress[last] >= 0.99 * stress[peak]:
        return False
    in_place = abs(strain[peak] - strain[last]) <= 0.005 * abs(strain[last])
    return not (in_place and (peak == last + 1 or np.nanmax(strain[peak:]) > 1.02 * strain[peak]))


def _given_window(window: tuple[float, float]) -> tuple[float, float]:
    ends = inputs.numbers("window", window)
    if ends.shape != (2,) or ends[0] >= ends[1]:
        raise ValueError(f"window is {window!r}: give a low and a high stress, as in (40, 150)")
    return float(ends[0]), float(ends[1])


def _in_window(stress: Array, loading: Mask, window: tuple[float, float]) -> Mask:
    """The readings of the first rise through the window."""
    return loading & (stress >= window[0]) & (np.maximum.accumulate(stress) <= window[1])


def _fit_modulus(
    stress: Array, strain: Array, loading: Mask, window: tuple[float, float]
) -> tuple[float, float, Mask]:
    """E, the strain at which its line meets zero stress, and the readings that were used."""
    used = _in_window(stress, loading, window)
    span = f"between stresses of {window[0]:.4g} and {window[1]:.4g}"
    if used.sum() < 3:
        raise ValueError(
            f"E needs at least 3 readings, and there are {used.sum()} {span}. "
            "Give the straight part of the curve as window=(low, high)"
        )
    if not np.ptp(strain[used]) or np.cov(strain[used], stress[used])[0, 1] <= 0:
        raise ValueError(
            f"the strain does not rise with the stress {span}. Is it the right column?"
        )
    E, intercept = np.polyfit(strain[used], stress[used], 1)
    return float(E), float(-intercept / E), used


def _find_window(stress: Array, strain: Array, loading: Mask) -> tuple[float, float]:
    """The window depends on the yield strength, which depends on E: go round until both settle."""
    strength = float(stress[loading].max())
    for _ in range(6):
        windows = [(low * strength, high * strength) for low, high in WINDOWS]
        window = windows[0]
        E, offset, used = _fit_modulus(stress, strain, loading, window)
        for higher in windows[1:]:
            if _in_window(stress, loading, higher).sum() < 3:
                break
            fit = _fit_modulus(stress, strain, loading, higher)
            if fit[0] < 1.01 * E:  # a toe is softer than the metal above it
                break
            window, (E, offset, used) = higher, fit
        strength = _yield_stress(stress, strain - offset, loading, used, E) or strength
    return window


def _yield_stress(
    stress: Array, strain: Array, loading: Mask, elastic: Mask, E: float
) -> float | None:
    """Where the readings first cross the line of slope E through a strain of 0.2 %."""
    after = loading & (np.arange(stress.size) >= np.argmax(elastic))
    stress, plastic = stress[after], (strain - stress / E)[after]
    # From below: a line that was fitted past yield leaves the first readings beyond the offset.
    crossings = np.flatnonzero((plastic[:-1] < OFFSET) & (plastic[1:] >= OFFSET))
    if not crossings.size:
        return None
    at = crossings[0] + 1
    return float(np.interp(OFFSET, plastic[at - 1 : at + 1], stress[at - 1 : at + 1]))


def _necks(stress: Array, strain: Array, peak: int) -> bool:
    """Whether the load falls while the specimen goes on stretching, and not by unloading."""
    falling = stress[peak:] < 0.99 * stress[peak]
    at_peak = np.nanmax(strain[: peak + 1])
    return bool(np.any(falling & ~(strain[peak:] <= 1.1 * at_peak)))
