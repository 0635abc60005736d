"""The S-N curve: Basquin's law, with or without a fatigue limit."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..core import inputs
from ..core.inputs import Array, doubt, plain, refuse
from ..core.life import Cycles, Life, ShorterLives, as_reversals, in_cycles, with_shorter
from ..core.results import Model

HIGH_CYCLE = 1000  # cycles: shorter lives come with yielding, and belong to strain-life
TOO_SMALL = "Is the section too small, or are the units mixed?"
ZERO_AMPLITUDE = (
    "An amplitude of zero does no damage. SWT and Walker give that zero to an all-compressive "
    "cycle, which is no proof of safety."
)
IN_A_SPECTRUM = (
    "Some amplitudes are above the fatigue limit and some are below it. This curve ignores the "
    "small ones, but they do damage once the large ones have started a crack. To count them, take "
    "the lives from curve.with_second_slope()"
)


@dataclass(frozen=True)
class SNCurve(Model):
    """An S-N curve: the fully reversed stress amplitude against the life in cycles.

        S = a·N^b

    Parameters
    ----------
    a : float
        The coefficient, in any unit of stress. All other stresses share that unit.
    b : float
        The exponent, which is negative. For a line written as N = C·S^(−k), it is −1/k.
    fatigue_limit : float, optional
        The amplitude at which the curve turns flat. With none, it falls for ever.
    Su : float, optional
        The ultimate strength. An amplitude that reaches it is refused.
    longest_cycles : float or Life, optional
        The longest life for which the line is known. Longer lives get a warning.
    second_b : float, optional
        The exponent past the knee, in place of a flat line. See `.with_second_slope`.

    Notes
    -----
    It is valid for zero mean stress, from 1000 cycles on. A shorter life gets a warning, and
    belongs to strain-life. Lesson 03.

    Examples
    --------
    >>> curve = fh.SNCurve(a=1000, b=-0.1)
    >>> round(curve.life(500).cycles)  # (500/1000)^(−10)
    1024
    """

    a: float
    b: float
    fatigue_limit: float | None = None
    _: KW_ONLY
    Su: float | None = field(default=None, repr=False)
    longest_cycles: float | None = field(default=None, repr=False)
    second_b: float | None = field(default=None, repr=False)
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "longest_cycles", in_cycles(self.longest_cycles))
        for name in ("a", "b", "fatigue_limit", "Su", "longest_cycles", "second_b"):
            if name in ("a", "b") or getattr(self, name) is not None:
                object.__setattr__(self, name, inputs.number(name, getattr(self, name)))
                if name not in ("b", "second_b"):
                    inputs.positive(name, getattr(self, name))
        refuse(self.b >= 0, "b", self.b, "it must be negative. Is the minus sign missing?")
        why = "that is very steep. If your line is N = C·S^(−k), then b is −1/k"
        refuse(self.b <= -1, "b", self.b, why)
        if self.fatigue_limit is not None:
            top = self.a * HIGH_CYCLE**self.b
            why = f"it must be below the strength at 1000 cycles, {top:g}. Are both in one unit?"
            refuse(self.fatigue_limit >= top, "fatigue_limit", self.fatigue_limit, why)
        if self.second_b is not None:
            if self.fatigue_limit is None:
                raise ValueError(
                    "a second slope starts at the knee: give the curve a fatigue_limit"
                )
            why = f"it must lie between b = {self.b:g} and 0. For N = C·S^(−k), it is −1/k"
            refuse(not self.b <= self.second_b < 0, "second_b", self.second_b, why)

    @classmethod
    def from_basquin(
        cls, *, sigma_f: float, b: float, fatigue_limit: float | None = None
    ) -> SNCurve:
        """Make the curve from Basquin's form, which counts reversals.

            S = σf′·(2Nf)^b, so a = σf′·2^b

        Parameters
        ----------
        sigma_f, b : float
            σf′, in any unit of stress, and the exponent, which is negative.
        fatigue_limit : float, optional
            The amplitude at which the curve turns flat.

        Returns
        -------
        SNCurve
            The same line.

        Examples
        --------
        >>> round(fh.SNCurve.from_basquin(sigma_f=120, b=-0.11).strength(reversals=2e6), 2)
        24.33
        """
        sigma_f, b = inputs.number("sigma_f", sigma_f), inputs.number("b", b)
        inputs.positive("sigma_f", sigma_f)
        return cls(sigma_f * 2**b, b, fatigue_limit)

    @classmethod
    def from_points(
        cls,
        stress_amplitude: ArrayLike,
        *,
        cycles: Cycles | None = None,
        reversals: Cycles | None = None,
        fatigue_limit: float | None = None,
    ) -> SNCurve:
        """Make the curve that is a straight line through two points, on log-log axes.

        Parameters
        ----------
        stress_amplitude : list
            The two amplitudes, in any one unit.
        cycles, reversals : list or Life
            Their two lives. Give one of the two, by name.
        fatigue_limit : float, optional
            The amplitude at which the curve turns flat.

        Returns
        -------
        SNCurve
            The line. For more than two points, use `fit_sn`.

        Examples
        --------
        >>> round(fh.SNCurve.from_points([800, 400], cycles=[1e3, 1e6]).a)  # 800²/400
        1600
        """
        stress = inputs.positive("stress_amplitude", stress_amplitude)
        life = as_reversals(reversals, cycles) / 2
        if stress.shape != (2,) or life.shape != (2,):
            raise ValueError("give two amplitudes and their two lives. For more, use fit_sn")
        rise, run = np.log(stress[1] / stress[0]), np.log(life[1] / life[0])
        if rise * run >= 0:
            raise ValueError("the higher of the two amplitudes must have the shorter life")
        return cls(stress[0] / life[0] ** (rise / run), rise / run, fatigue_limit)

    def with_second_slope(self, b: float | None = None) -> SNCurve:
        """The curve for Miner's sum, in which cycles below the fatigue limit do damage too.

        Parameters
        ----------
        b : float, optional
            The exponent past the knee. The default is Haibach's: the first slope, k = −1/b, becomes
            2k − 1. Give the curve's own `b` to extend its line unchanged.

        Returns
        -------
        SNCurve
            A new curve, which goes on falling past the knee.

        Examples
        --------
        >>> curve = fh.SNCurve(a=1000, b=-0.1, fatigue_limit=250)
        >>> round(-1 / curve.with_second_slope().second_b)
        19
        """
        return replace(self, second_b=self._haibach_b if b is None else b)

    @property
    def sigma_f(self) -> float:
        """The coefficient of the form in reversals, σf′ = a/2^b."""
        return self.a / 2**self.b

    @property
    def knee(self) -> Life | None:
        """The life at which the line meets the fatigue limit, or None if there is no limit."""
        if self.fatigue_limit is None:
            return None
        return Life(reversals=plain(self._reversals_on_line(np.asarray(self.fatigue_limit))))

    def strength(
        self, *, cycles: Cycles | None = None, reversals: Cycles | None = None
    ) -> float | Array:
        """The fully reversed stress amplitude that gives a life.

        Parameters
        ----------
        cycles, reversals : float, array or Life
            The life. Give one of the two, by name. One cycle is two reversals.

        Returns
        -------
        float or array
            The amplitude, in the curve's unit. It is never below a flat fatigue limit.

        Examples
        --------
        >>> round(fh.SNCurve(a=1000, b=-0.1).strength(cycles=1024))
        500
        """
        life = as_reversals(reversals, cycles) / 2
        self._check_range(life)
        floor: float | Array = self.fatigue_limit or 0
        if self.knee and self.second_b:
            floor = floor * (life / self.knee.cycles) ** self.second_b
        return plain(np.maximum(self.a * life**self.b, floor))

    def life(self, stress_amplitude: ArrayLike) -> Life:
        """The life at a fully reversed stress amplitude.

        Parameters
        ----------
        stress_amplitude : float or array
            In the curve's unit. If there is a mean stress, give the equivalent amplitude, from
            `goodman_amplitude` or the like.

        Returns
        -------
        Life
            With `.cycles` and `.reversals`. It is infinite below a flat fatigue limit.

        Examples
        --------
        >>> fh.SNCurve(a=1000, b=-0.1, fatigue_limit=250).life(200).cycles
        inf
        """
        stress = inputs.amplitudes("stress_amplitude", stress_amplitude)
        if self.Su is not None:
            why = f"at Su = {self.Su:g} the part breaks on first loading. {TOO_SMALL}"
            refuse(stress >= self.Su, "stress_amplitude", stress, why)
        limit = (self.fatigue_limit or 0) * (1 - 1e-12)  # the limit itself belongs to the knee
        endures = (stress == 0) | (stress < limit)
        reversals = np.where(endures, np.inf, self._reversals_on_line(stress))
        if self.second_b is not None:
            past_knee = self._reversals_past_knee(stress, self.second_b)
            reversals = np.where(endures, past_knee, reversals)
        self._check_range(reversals / 2)
        notes = (ZERO_AMPLITUDE,) if np.any(stress == 0) else ()
        life = Life(reversals=reversals, notes=notes)
        if self.fatigue_limit is None or self.second_b is not None:
            return life
        haibach = np.where(endures, self._reversals_past_knee(stress, self._haibach_b), reversals)
        shorter = ShorterLives(haibach, factor=2, warning=IN_A_SPECTRUM, needs_damage=True)
        return with_shorter(life, shorter)

    @property
    def _haibach_b(self) -> float:
        return self.b / (2 + self.b)

    def _reversals_past_knee(self, stress: Array, b: float) -> Array:
        limit = np.asarray(self.fatigue_limit)
        with np.errstate(divide="ignore", over="ignore"):
            return self._reversals_on_line(limit) * (np.abs(stress) / limit) ** (1 / b)

    def _reversals_on_line(self, stress: Array) -> Array:
        with np.errstate(divide="ignore", over="ignore"):
            reversals = 2 * (stress / self.a) ** (1 / self.b)
        return np.minimum(reversals, np.finfo(float).max)  # an overflow is not a fatigue limit

    def _check_range(self, cycles: Array) -> None:
        why = "an S-N curve holds from 1000 cycles on. Check the units, or use strain-life"
        doubt(cycles < HIGH_CYCLE * (1 - 1e-9), "the life in cycles", cycles, why)
        if self.longest_cycles is not None:
            beyond = np.isfinite(cycles) & (cycles > self.longest_cycles * (1 + 1e-9))
            why = (
                f"the curve is known up to {self.longest_cycles:g} cycles, and extended from there"
            )
            doubt(beyond, "the life in cycles", cycles, why)

    def _quantities(self) -> dict[str, object]:
        limit = "none" if self.fatigue_limit is None else self.fatigue_limit
        second = {} if self.second_b is None else {"second_b": self.second_b}
        return {"a": self.a, "b": self.b, "fatigue_limit": limit, **second}
