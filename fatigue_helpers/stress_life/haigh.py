"""Mean stress in stress-life design: the Haigh diagram, and equivalent reversed amplitudes.

All stresses share one unit. They are normal stresses, except on a diagram made for shear.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..core.compressive_means import SMALL_PEAK, WHY, could_matter, is_history
from ..core.empirical import look_up
from ..core.inputs import Array, amplitudes, doubt, number, numbers, plain, positive, refuse
from ..core.results import Model
from .sn_curve import TOO_SMALL

SHEAR_ULTIMATE, SHEAR_YIELD = 0.67, 0.577  # Ssu/Su and Ssy/Sy of a ductile steel


class _Line(NamedTuple):
    """The line (Sa/height)^p + (Sm/end)^q = 1, with the names of its two strengths."""

    height: str
    p: int
    end: str
    q: int


CRITERIA = {
    "goodman": _Line("Se", 1, "Su", 1),
    "gerber": _Line("Se", 1, "Su", 2),
    "ellipse": _Line("Se", 2, "Su", 2),
    "asme ellipse": _Line("Se", 2, "Sy", 2),
    "soderberg": _Line("Se", 1, "Sy", 1),
    "yield": _Line("Sy", 1, "Sy", 1),
}
#: What each load line holds still while the load grows.
LOAD_LINES = {"constant ratio": "ratio", "constant mean": "mean", "constant amplitude": "amplitude"}


@dataclass(frozen=True, kw_only=True)
class HaighDiagram(Model):
    """The stress amplitudes and mean stresses that a part withstands, by several criteria.

        "goodman"        Sa/Se + Sm/Su = 1
        "gerber"         Sa/Se + (Sm/Su)² = 1
        "ellipse"        (Sa/Se)² + (Sm/Su)² = 1
        "asme ellipse"   (Sa/Se)² + (Sm/Sy)² = 1
        "soderberg"      Sa/Se + Sm/Sy = 1
        "yield"          Sa + |Sm| = Sy, on the first cycle

    Parameters
    ----------
    Se : float
        The part's fatigue limit, or its fully reversed strength at the life that you want.
    Su, Sy : float, optional
        The ultimate and the yield strength, in the unit of Se. Give the one at which your line
        ends, or both.
    shear : bool
        True if all strengths and stresses are in shear. The sign of a mean then does not matter.

    Notes
    -----
    For a compressive mean, every fatigue line is flat at Se: no penalty, and no credit. "modified
    Goodman" is Goodman's line, as in Shigley. Where a book means the region under both Goodman's
    line and the yield line, take the smaller of the two safety factors. Lesson 05.

    Examples
    --------
    >>> haigh = fh.HaighDiagram(Se=200, Su=600)
    >>> round(haigh.safety_factor(50, 150), 2)  # 1/(50/200 + 150/600)
    2.0
    """

    Se: float
    Su: float | None = None
    Sy: float | None = None
    shear: bool = field(default=False, repr=False)

    def __post_init__(self) -> None:
        for name in ("Se", "Su", "Sy"):
            if name == "Se" or getattr(self, name) is not None:
                object.__setattr__(self, name, number(name, getattr(self, name)))
                positive(name, getattr(self, name))
        if self.Su is not None:
            why = f"it must be below Su = {self.Su:g}. Are they swapped, or in different units?"
            refuse(self.Se >= self.Su, "Se", self.Se, why)
            refuse((self.Sy or 0) > self.Su, "Sy", self.Sy or 0, why)
        elif self.Sy is not None:
            why = f"that is above Sy = {self.Sy:g}. Are they swapped, or in different units?"
            doubt(self.Se > self.Sy, "Se", self.Se, why)
        else:
            raise ValueError("a line needs a strength to end at: give Su=, Sy= or both")

    @classmethod
    def for_torsion(
        cls, *, Sse: float, Su: float | None = None, Sy: float | None = None
    ) -> HaighDiagram:
        """Make the diagram in shear, for a part in pure torsion.

            Ssu = 0.67·Su,  Ssy = 0.577·Sy

        Parameters
        ----------
        Sse : float
            The part's fatigue limit in fully reversed shear. A spring's limit is usually quoted
            with a mean, and must not be given here.
        Su, Sy : float, optional
            The tensile strengths of a ductile steel, in the unit of Sse.

        Returns
        -------
        HaighDiagram
            A diagram whose stresses are all shear stresses.

        Examples
        --------
        >>> round(fh.HaighDiagram.for_torsion(Sse=150, Su=900).Su)
        603
        """
        Ssu = None if Su is None else SHEAR_ULTIMATE * number("Su", positive("Su", Su))
        Ssy = None if Sy is None else SHEAR_YIELD * number("Sy", positive("Sy", Sy))
        return cls(Se=Sse, Su=Ssu, Sy=Ssy, shear=True)

    @property
    def notes(self) -> tuple[str, ...]:
        return ("All in shear: the sign of a mean does not matter.",) if self.shear else ()

    def allowed_amplitude(
        self, mean_stress: ArrayLike, criterion: str = "goodman"
    ) -> float | Array:
        """The stress amplitude on a criterion's line, at a mean stress.

        Parameters
        ----------
        mean_stress : float or array
            In the unit of Se. It must be below the strength at which the line ends.
        criterion : str
            One of the lines of the diagram, such as "goodman".

        Returns
        -------
        float or array
            The amplitude, with no safety factor.

        Examples
        --------
        >>> fh.HaighDiagram(Se=200, Su=600).allowed_amplitude(300, "gerber")
        150.0
        """
        line = look_up("criterion", criterion, CRITERIA)
        y = self._mean_share(line, numbers("mean_stress", mean_stress))
        return plain(self._strength(line.height) * (1 - y**line.q) ** (1 / line.p))

    def reversed_amplitude(
        self, stress_amplitude: ArrayLike, mean_stress: ArrayLike, criterion: str = "goodman"
    ) -> float | Array:
        """The fully reversed amplitude that gives the same life as a cycle with a mean.

        Parameters
        ----------
        stress_amplitude, mean_stress : float or array
            Those of the cycle, in the unit of Se.
        criterion : str
            Any line of the diagram but "yield".

        Returns
        -------
        float or array
            The equivalent amplitude, for `SNCurve.life`.

        Examples
        --------
        >>> fh.HaighDiagram(Se=200, Su=600).reversed_amplitude(120, 300)
        240.0
        """
        if look_up("criterion", criterion, CRITERIA) is CRITERIA["yield"]:
            raise ValueError("the yield line says nothing of life: name a fatigue criterion")
        amplitude = amplitudes("stress_amplitude", stress_amplitude)
        return plain(amplitude * self.Se / self.allowed_amplitude(mean_stress, criterion))

    def safety_factor(
        self,
        stress_amplitude: ArrayLike,
        mean_stress: ArrayLike,
        criterion: str = "goodman",
        load_line: str = "constant ratio",
    ) -> float | Array:
        """How many times the load can grow before it reaches a criterion's line.

        Parameters
        ----------
        stress_amplitude, mean_stress : float or array
            Those of the cycle, in the unit of Se.
        criterion : str
            One of the lines of the diagram, such as "goodman".
        load_line : str
            What grows in an overload. With "constant ratio" both stresses grow, with "constant
            mean" only the amplitude, and with "constant amplitude" only the mean.

        Returns
        -------
        float or array
            The safety factor. It is below 1 if the load is already past the line, and infinite if
            the load line never reaches it.

        Notes
        -----
        A fatigue criterion does not check yield, although there is a warning if the cycle as given
        passes Sy. Ask for "yield" too, and take the smaller factor.

        Examples
        --------
        >>> fh.HaighDiagram(Se=200, Su=600).safety_factor(50, 150, load_line="constant mean")
        3.0
        """
        line = look_up("criterion", criterion, CRITERIA)
        held = look_up("load_line", load_line, LOAD_LINES)
        amplitude = amplitudes("stress_amplitude", stress_amplitude)
        mean = numbers("mean_stress", mean_stress)
        height, is_yield = self._strength(line.height), line is CRITERIA["yield"]
        x = np.abs(amplitude) / height  # abs turns −0 into 0
        y = self._mean_share(line, mean, may_pass_end=held != "mean")
        with np.errstate(divide="ignore"):
            if held == "mean":
                factor = (1 - y**line.q) ** (1 / line.p) / x
            elif held == "amplitude":
                why = f"it reaches {line.height} = {height:g} on its own, so no mean is safe"
                refuse(x >= 1, "stress_amplitude", amplitude, why)
                factor = (1 - x**line.p) ** (1 / line.q) / y
            elif line.p == line.q:
                factor = 1 / (x**line.p + y**line.p) ** (1 / line.p)
            else:  # Gerber: the positive root of FS·x + (FS·y)² = 1
                factor = 2 / (x + np.hypot(x, 2 * y))
        if not is_yield:
            name, peak = "Su" if self.Sy is None else "Sy", amplitude + np.abs(mean)
            static = self._strength(name)
            why = f"that is beyond {name} = {static:g}, so the part yields on its first cycle"
            doubt((factor >= 1) & (peak > static), "amplitude + |mean|", peak, why)
        return plain(factor)

    def _strength(self, name: str) -> float:
        if getattr(self, name) is None:
            kind = "yield" if name == "Sy" else "ultimate"
            raise ValueError(
                f"this criterion needs the {kind} strength: give the diagram an {name}="
            )
        return float(getattr(self, name))

    def _mean_share(self, line: _Line, mean: Array, may_pass_end: bool = False) -> Array:
        """The part of the mean that counts, as a share of the strength at which the line ends."""
        end = self._strength(line.end)
        if line is CRITERIA["yield"]:
            why = f"its size reaches Sy = {end:g}, so the part yields with no amplitude at all"
            refuse(not may_pass_end and np.abs(mean) >= end, "mean_stress", mean, why)
            return np.abs(mean) / end
        mean = _mean_below(np.abs(mean) if self.shear else mean, line.end, end, may_pass_end)
        return np.where(mean > 0, mean / end, 0.0)


def goodman_amplitude(
    stress_amplitude: ArrayLike, mean_stress: ArrayLike, *, Su: ArrayLike
) -> float | Array:
    """The fully reversed amplitude of equal life, by Goodman's line.

        Sar = Sa/(1 − Sm/Su)

    Parameters
    ----------
    stress_amplitude, mean_stress : float or array
        Sa and Sm, the normal stresses of the cycle, in any one unit.
    Su : float or array
        The ultimate strength, in the same unit. The mean must be below it.

    Returns
    -------
    float or array
        The equivalent amplitude, for `SNCurve.life`.

    Notes
    -----
    A compressive mean gets no credit. For ductile metals the line is usually conservative. Lesson
    05.

    Examples
    --------
    >>> fh.goodman_amplitude(100, 300, Su=600)
    200.0
    """
    amplitude, Su = amplitudes("stress_amplitude", stress_amplitude), positive("Su", Su)
    return plain(amplitude / (1 - np.maximum(_mean_below(mean_stress, "Su", Su), 0) / Su))


def gerber_amplitude(
    stress_amplitude: ArrayLike, mean_stress: ArrayLike, *, Su: ArrayLike
) -> float | Array:
    """The fully reversed amplitude of equal life, by Gerber's parabola.

        Sar = Sa/(1 − (Sm/Su)²)

    Parameters
    ----------
    stress_amplitude, mean_stress : float or array
        Sa and Sm, the normal stresses of the cycle, in any one unit.
    Su : float or array
        The ultimate strength, in the same unit. The mean must be below it.

    Returns
    -------
    float or array
        The equivalent amplitude, for `SNCurve.life`.

    Notes
    -----
    It is for ductile metals. A compressive mean gets no credit and no penalty. Lesson 05.

    Examples
    --------
    >>> fh.gerber_amplitude(150, 300, Su=600)
    200.0
    """
    amplitude, Su = amplitudes("stress_amplitude", stress_amplitude), positive("Su", Su)
    return plain(amplitude / (1 - (np.maximum(_mean_below(mean_stress, "Su", Su), 0) / Su) ** 2))


def morrow_amplitude(
    stress_amplitude: ArrayLike, mean_stress: ArrayLike, *, sigma_f: ArrayLike
) -> float | Array:
    """The fully reversed amplitude of equal life, by Morrow's line.

        Sar = Sa/(1 − Sm/σf′)

    Parameters
    ----------
    stress_amplitude, mean_stress : float or array
        Sa and Sm, the normal stresses of the cycle, in any one unit.
    sigma_f : float or array
        σf′, the fatigue strength coefficient, in the same unit. The mean must be below it.

    Returns
    -------
    float or array
        The equivalent amplitude, for `SNCurve.life`.

    Notes
    -----
    It suits steels, and is unconservative for aluminium alloys under a tensile mean. A compressive
    mean lowers the amplitude. Lesson 05.

    Examples
    --------
    >>> fh.morrow_amplitude(100, 300, sigma_f=800)
    160.0
    """
    amplitude, end = amplitudes("stress_amplitude", stress_amplitude), positive("sigma_f", sigma_f)
    return plain(amplitude / (1 - _mean_below(mean_stress, "sigma_f", end) / end))


def swt_amplitude(stress_amplitude: ArrayLike, mean_stress: ArrayLike) -> float | Array:
    """The fully reversed amplitude of equal life, by Smith, Watson and Topper.

        Sar = √(Smax·Sa), with Smax = Sm + Sa

    Parameters
    ----------
    stress_amplitude, mean_stress : float or array
        Sa and Sm, the normal stresses of the cycle, in any one unit.

    Returns
    -------
    float or array
        The equivalent amplitude, for `SNCurve.life`. It is 0 if the cycle never reaches tension.

    Notes
    -----
    It is valid for tensile means, and for mild compressive ones. Where Smax is under half of Sa it
    is unconservative, and there is a warning. For the cycles of `count_cycles`, that warning comes
    only if such cycles could matter. Lesson 05.

    Examples
    --------
    >>> round(fh.swt_amplitude(100, 300))
    200
    """
    return walker_amplitude(stress_amplitude, mean_stress, gamma=0.5)


def walker_amplitude(
    stress_amplitude: ArrayLike, mean_stress: ArrayLike, *, gamma: ArrayLike
) -> float | Array:
    """The fully reversed amplitude of equal life, by Walker's equation.

        Sar = Smax^(1 − γ)·Sa^γ, with Smax = Sm + Sa

    Parameters
    ----------
    stress_amplitude, mean_stress : float or array
        Sa and Sm, the normal stresses of the cycle, in any one unit.
    gamma : float or array
        γ, above 0 and at most 1, fitted to tests. With 0.5 it is SWT, and with 1 the mean has no
        effect.

    Returns
    -------
    float or array
        The equivalent amplitude, for `SNCurve.life`. It is 0 if the cycle never reaches tension and
        γ is below 1.

    Notes
    -----
    Like `swt_amplitude`, it is unconservative where Smax is under half of Sa, and warns there.
    Lesson 05.

    Examples
    --------
    >>> round(fh.walker_amplitude(100, 700, gamma=2 / 3))
    200
    """
    amplitude, gamma = amplitudes("stress_amplitude", stress_amplitude), numbers("gamma", gamma)
    refuse((gamma <= 0) | (gamma > 1), "gamma", gamma, "it must be above 0 and at most 1")
    mean = numbers("mean_stress", mean_stress)
    peak = np.maximum(mean + amplitude, 0)
    equivalent = peak ** (1 - gamma) * amplitude**gamma
    unsafe = (peak < SMALL_PEAK * amplitude) & (gamma < 1)
    # With no curve at hand, take the damage to grow with the 8th power of the amplitude.
    largest = np.maximum(equivalent, amplitude).max(initial=0) or 1
    if is_history(amplitude):
        unsafe &= could_matter((equivalent / largest) ** 8, (amplitude / largest) ** 8, unsafe)
    else:
        unsafe &= amplitude > 0.2 * largest
    advice = "Compare with fh.goodman_amplitude, which takes no credit for a compressive mean"
    doubt(unsafe, "mean_stress", mean, f"{WHY}. {advice}")
    return plain(equivalent)


def _mean_below(
    mean_stress: ArrayLike, name: str, strength: Array | float, may_pass: bool = False
) -> Array:
    """Return the mean stress, having checked it against the strength that ends the line."""
    mean = numbers("mean_stress", mean_stress)
    limit = f"{name} = {float(strength):g}" if np.ndim(strength) == 0 else name
    why = f"at or above {limit} no amplitude is left. {TOO_SMALL}"
    if may_pass:
        doubt(mean >= strength, "mean_stress", mean, why)
    else:
        refuse(mean >= strength, "mean_stress", mean, why)
    why = f"its size is beyond {limit}: check for yield in compression, and check the units"
    doubt(-mean > strength, "mean_stress", mean, why)
    return mean
