"""A fitted S-N line, and what its scatter says: confidence band, linearity and design curve.

The statistics assume that log N is normal about the line, with one s at every stress.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.inputs import Array, doubt, number, plain, positive, refuse
from ..core.life import Life, predicted_life
from ..core.results import Result


@dataclass(frozen=True)
class ConfidenceBand(Result):
    """Where the true median line may lie, as `SNFit.confidence_band` returns it.

    Attributes
    ----------
    lower, upper : Life
        The two edges of the band.
    half_width : float or array
        Half of its width, in log N.

    Examples
    --------
    >>> fit = fh.fit_sn([400, 400, 200, 200], [1e4, 4e4, 1e6, 4e6])
    >>> band = fit.confidence_band(400)
    >>> band.lower < fit.life(400) < band.upper
    True
    """

    lower: Life
    upper: Life
    half_width: float | Array

    def _quantities(self) -> dict[str, object]:
        lives = {"lower.cycles": self.lower.cycles, "upper.cycles": self.upper.cycles}
        return lives | {"half_width": self.half_width}


@dataclass(frozen=True)
class LinearityTest(Result):
    """The F test of a straight line, as `SNFit.linearity` returns it.

    Attributes
    ----------
    F : float
        The error of the levels' means about the line, over the scatter within the levels.
    critical : float
        The largest F that chance explains, at the confidence that was asked for.
    rejected : bool
        True if F is above it, so that a straight line does not describe the tests.

    Examples
    --------
    >>> fit = fh.fit_sn([400, 400, 200, 200, 100, 100], [1e3, 4e3, 1e4, 4e4, 1e5, 4e5])
    >>> fit.linearity().rejected
    False
    """

    F: float
    critical: float
    rejected: bool


@dataclass(frozen=True, eq=False)
class SNFit(Result):
    """A median line through S-N tests, as `fit_sn` returns it.

        log N = A + B·X, where X is log S or S

    Attributes
    ----------
    A, B : float
        The intercept and the slope, with N in cycles.
    s : float
        The standard deviation of log N about the line. By least squares, s² divides by n − 2.
    stress, cycles : array
        Every test that was given.
    used : array of True and False
        Which of them are in the fit.
    log_stress, censored : bool
        As they were given.
    notes : tuple of str
        What became of the run-outs, and any doubts.

    Notes
    -----
    A stress outside the tests gets a warning. A censored fit has no band, design curve or test of
    linearity. Lesson 06.

    Examples
    --------
    >>> fit = fh.fit_sn([400, 400, 200, 200], [1e4, 4e4, 1e6, 4e6])
    >>> round(fit.s, 3), fit.n  # each test is log 2 from the line, so s = √2·log 2
    (0.426, 4)
    """

    A: float
    B: float
    s: float
    log_stress: bool = field(repr=False)
    censored: bool = field(repr=False)
    stress: Array = field(repr=False)
    cycles: Array = field(repr=False)
    used: NDArray[np.bool_] = field(repr=False)
    notes: tuple[str, ...] = field(default=(), repr=False)

    @property
    def n(self) -> int:
        """The number of tests in the fit."""
        return int(np.count_nonzero(self.used))

    @property
    def b(self) -> float:
        """Basquin's exponent, b = 1/B: the same line written as S = σf′·(2Nf)^b."""
        if not self.log_stress:
            raise ValueError("Basquin's law is a line against log S: fit without log_stress=False")
        refuse(self.B >= 0, "B", self.B, "Basquin's law needs a life that falls as stress rises")
        return 1 / self.B

    @property
    def sigma_f(self) -> float:
        """Basquin's coefficient σf′: the stress at which the line gives one reversal."""
        with np.errstate(over="ignore"):
            return float(10 ** (-self.b * (self.A + np.log10(2))))

    def _quantities(self) -> dict[str, object]:
        line = f"log N = A + B {'log S' if self.log_stress else 'S'}"
        rows = {"line": line, "A": self.A, "B": self.B, "s": self.s, "n": self.n}
        is_basquin = self.log_stress and self.B < 0
        return rows | {"sigma_f": self.sigma_f, "b": self.b} if is_basquin else rows

    def life(self, stress: ArrayLike) -> Life:
        """The median life: half of all specimens fail sooner.

        Parameters
        ----------
        stress : float or array
            In the unit of the tests.

        Returns
        -------
        Life
            With `.cycles` and `.reversals`.

        Examples
        --------
        >>> round(fh.fit_sn([400, 400, 200, 200], [1e4, 4e4, 1e6, 4e6]).life(400).cycles)
        20000
        """
        return self._life(self._X_within_tests(stress), 0)

    def confidence_band(self, stress: ArrayLike, confidence: float = 0.95) -> ConfidenceBand:
        """The band that contains the whole true median line. Single lives do fall outside it.

            log N ± s·√(2·F·a), with a = 1/n + (X − X̄)²/Σ(X − X̄)²

        F is the quantile of the F distribution with 2 and n − 2 degrees of freedom.

        Parameters
        ----------
        stress : float or array
            In the unit of the tests.
        confidence : float
            The chance that the band contains the line, as a fraction.

        Returns
        -------
        ConfidenceBand
            With `.lower`, `.upper` and `.half_width`.

        Examples
        --------
        >>> fit = fh.fit_sn([400, 400, 200, 200], [1e4, 4e4, 1e6, 4e6])
        >>> round(fit.confidence_band(400).half_width, 2)  # 0.426·√(2·19·0.5)
        1.86
        """
        from scipy.stats import f

        self._needs_least_squares("confidence band")
        X = self._X_within_tests(stress)
        F = f.ppf(_chance("confidence", confidence), 2, self.n - 2)
        half = self.s * np.sqrt(2 * F * self._a(X))
        return ConfidenceBand(self._life(X, -half), self._life(X, half), plain(half))

    def design_life(
        self,
        stress: ArrayLike,
        reliability: float = 0.95,
        confidence: float = 0.90,
        method: str = "exact",
    ) -> Life:
        """A life that most specimens outlast: Owen's design curve, by default R95C90.

            log N = A + B·X − K·s, with K from `owen_factor`

        Parameters
        ----------
        stress : float or array
            In the unit of the tests.
        reliability : float
            The share of all specimens that outlast this life, as a fraction.
        confidence : float
            The chance that this statement is true, given so few tests, as a fraction.
        method : "exact" or "lee"
            The exact K is valid at each stress on its own. "lee" takes one K for the whole line,
            with a = 1.85/n. That is conservative in the middle of the line, and not at its ends.
            The name reproduces no printed table.

        Returns
        -------
        Life
            With `.cycles` and `.reversals`.

        Examples
        --------
        >>> fit = fh.fit_sn([400] * 3 + [200] * 3, [1e4, 2e4, 4e4, 1e6, 2e6, 4e6])
        >>> shift = np.log10(20_000 / fit.design_life(400, method="lee").cycles)
        >>> round(float(shift / fit.s), 3)  # K for six tests
        3.501
        """
        self._needs_least_squares("design curve")
        if method not in ("exact", "lee"):
            raise ValueError(f'method is {method!r}: use "exact" or "lee"')
        X = self._X_within_tests(stress)
        a = self._a(X) if method == "exact" else None
        K = owen_factor(self.n, reliability=reliability, confidence=confidence, a=a)
        return self._life(X, -K * self.s)

    def linearity(self, levels: ArrayLike | None = None, confidence: float = 0.95) -> LinearityTest:
        """Test whether the mean lives of the stress levels lie on a straight line, as in ASTM E739.

        Parameters
        ----------
        levels : list, optional
            A label for every test, such as [1, 1, 2, 2, 3, 3]. Give it if repeated tests differ a
            little in stress. Otherwise tests at exactly one stress form a level.
        confidence : float
            As a fraction.

        Returns
        -------
        LinearityTest
            With `.F`, `.critical` and `.rejected`.

        Notes
        -----
        It needs three levels and a repeated test. The line is taken at each level's mean X.

        Examples
        --------
        >>> strain = np.array([1636, 1609, 675, 682, 179, 160, 165, 53, 54]) / 100_000
        >>> fit = fh.fit_sn(strain, [168, 200, 1000, 1180, 4730, 8035, 5254, 28617, 32650])
        >>> test = fit.linearity(levels=[1, 1, 2, 2, 3, 3, 3, 4, 4])
        >>> round(test.F, 3), round(test.critical, 3)
        (3.617, 5.786)
        """
        from scipy.stats import f

        self._needs_least_squares("test of linearity")
        labels = self.stress if levels is None else np.asarray(levels)
        if labels.shape != self.stress.shape:
            raise ValueError(
                f"levels needs one label for each of the {self.stress.size} tests, as in "
                f"[1, 1, 2, 2, 3, 3], and it has {labels.size}"
            )
        if labels.dtype.kind in "fO":
            refuse(labels != labels, "levels", np.nan, "every test needs a label")
        _, level, repeats = np.unique(labels[self.used], return_inverse=True, return_counts=True)
        if repeats.size < 3:
            raise ValueError(
                f"a test of linearity needs failures at 3 levels or more, not {repeats.size}"
            )
        X, Y = self._X(self.stress[self.used]), np.log10(self.cycles[self.used])
        mean_X, mean_Y = (np.bincount(level, values) / repeats for values in (X, Y))
        about_line = np.sum(repeats * (self.A + self.B * mean_X - mean_Y) ** 2)
        within_levels = np.sum((Y - mean_Y[level]) ** 2)
        if within_levels < 1e-20:
            raise ValueError(
                "a test of linearity needs repeated tests, with different lives at one level. "
                "If the repeats differ a little in stress, group them: levels=[1, 1, 2, 2, 3, 3]"
            )
        freedom = repeats.size - 2, self.n - repeats.size
        F = float(about_line / freedom[0] / (within_levels / freedom[1]))
        critical = float(f.ppf(_chance("confidence", confidence), *freedom))
        return LinearityTest(F, critical, rejected=critical < F)

    def _X(self, stress: Array) -> Array:
        return np.log10(stress) if self.log_stress else stress

    def _X_within_tests(self, stress: ArrayLike) -> Array:
        stress, tested = positive("stress", stress), self.stress[self.used]
        low, high = tested.min(), tested.max()
        why = f"the line rests on tests from {low:g} to {high:g}, and may not hold outside them"
        doubt((stress < low * 0.999) | (stress > high * 1.001), "stress", stress, why)
        return self._X(stress)

    def _a(self, X: Array) -> Array:
        """The variance of the fitted line at X, as a share of the variance of one test."""
        tested = self._X(self.stress[self.used])
        return 1 / self.n + (X - tested.mean()) ** 2 / np.sum((tested - tested.mean()) ** 2)

    def _life(self, X: Array, shift: Array | float) -> Life:
        with np.errstate(over="ignore"):
            return predicted_life(2 * 10 ** (self.A + self.B * X + shift))

    def _needs_least_squares(self, what: str) -> None:
        if self.censored:
            raise ValueError(
                f"the {what} holds for a least-squares line, and this one is censored. "
                "Fit without censored=True, best on the levels at which every specimen failed"
            )


def owen_factor(
    n: int, *, reliability: float = 0.95, confidence: float = 0.90, a: ArrayLike | None = None
) -> float | Array:
    """Owen's K: how many standard deviations a design curve lies below a fitted line.

        K = √a·t′(C; n − 2, z_R/√a)

    t′ is the quantile of the noncentral t distribution, and z_R that of the standard normal one.

    Parameters
    ----------
    n : int
        The number of failures that the line was fitted to, 3 or more.
    reliability, confidence : float
        R and C, as fractions.
    a : float or array, optional
        1/n + (X − X̄)²/Σ(X − X̄)², which makes K exact at that X. If it is not given, it is 1.85/n
        for the whole line: a little below 2/n, which is its average over the tests.

    Returns
    -------
    float or array
        K, for the design curve log N − K·s.

    Notes
    -----
    It is valid for a line fitted by least squares, and not for a single sample. Lesson 06.

    Examples
    --------
    >>> round(fh.owen_factor(10), 3)
    2.74
    """
    from scipy.stats import nct, norm

    count = number("n", n)
    refuse(count < 3 or count % 1 != 0, "n", count, "it counts the failures: 3, 4, 5 or more")
    z = norm.ppf(_chance("reliability", reliability))
    root = np.sqrt(positive("a", 1.85 / count if a is None else a))
    return plain(root * nct.ppf(_chance("confidence", confidence), count - 2, z / root))


def _chance(name: str, value: float) -> float:
    chance = number(name, value)
    why = "it must be at least 0.5 and below 1 (write 95 % as 0.95, not as 95 or 0.05)"
    refuse(not 0.5 <= chance < 1, name, chance, why)
    return chance
