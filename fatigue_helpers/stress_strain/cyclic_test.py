"""From the readings of a strain-controlled fatigue test to its stable loop and its life."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core import inputs
from ..core.inputs import Array, refuse, warn
from ..core.life import Cycles, Life
from ..core.results import Result, rounded
from .cycles import Index, as_counter, cut_into_cycles, find_peaks, find_spikes
from .failure import (
    broke,
    doubt_gaps_in_the_log,
    given_life,
    life_by_load_drop,
    note_on_load_drop,
    note_on_no_failure,
)


@dataclass(frozen=True, eq=False)
class CyclicTest(Result):
    """What a strain-controlled test shows, as `analyse_cyclic` and `analyse_peaks` return it.

    Attributes
    ----------
    life : Life or None
        The life. It is None if the readings show no failure.
    half_life : int
        The logged cycle nearest to half of the life, or to half of a test with no failure.
    strain_amplitude, stress_amplitude, mean_strain, mean_stress : float
        Those of the stable loop: the medians over the cycles within 5 % of `half_life`, and at most
        five to each side. Strains are fractions.
    plastic_strain_amplitude : float or None
        εa − σa/E. With no E, it is half of the loop's width at its mean stress, which is a few per
        cent less, and None with under 12 readings in a cycle.
    cycles, max_stress, min_stress, max_strain, min_strain : array
        The number and the peaks of each full cycle.
    loop_stress, loop_strain : array
        The readings of the cycle `half_life`.
    load_drop, E : float
        As they were given.
    notes : tuple of str
        How the life was found, and what was left out.

    Examples
    --------
    >>> test = fh.analyse_peaks([410] * 6, [-390] * 6, [0.005] * 6, [-0.005] * 6)
    >>> test.stress_amplitude, test.mean_stress, test.life
    (400.0, 10.0, None)
    """

    strain_amplitude: float
    stress_amplitude: float
    mean_strain: float
    mean_stress: float
    plastic_strain_amplitude: float | None
    half_life: int
    life: Life | None
    load_drop: float
    cycles: Array = field(repr=False)
    max_stress: Array = field(repr=False)
    min_stress: Array = field(repr=False)
    max_strain: Array = field(repr=False)
    min_strain: Array = field(repr=False)
    loop_stress: Array = field(repr=False)
    loop_strain: Array = field(repr=False)
    notes: tuple[str, ...] = field(default=(), repr=False)
    E: float | None = field(default=None, repr=False, kw_only=True)

    def _quantities(self) -> dict[str, object]:
        names = ("strain_amplitude", "stress_amplitude", "mean_stress", "plastic_strain_amplitude")
        life = self.life.cycles if self.life else None
        return {name: getattr(self, name) for name in names} | {"life (cycles)": life}


def analyse_cyclic(
    stress: ArrayLike,
    strain: ArrayLike,
    cycle: ArrayLike | None = None,
    *,
    E: float | None = None,
    load_drop: float = 0.25,
    life: Cycles | None = None,
) -> CyclicTest:
    """Find the stable loop and the life from the readings of a test at one strain amplitude.

    Parameters
    ----------
    stress, strain : list or array
        The readings in the order of the test: whole loops, or only peaks and valleys in turn.
        Stress is in any one unit, and strain is a fraction.
    cycle : list or array, optional
        The machine's cycle counter at each reading, as numbers or as labels such as "Cycle 200". It
        is needed if not every cycle was logged.
    E : float, optional
        Young's modulus, in the unit of the stress, for the plastic strain amplitude.
    load_drop : float
        The fall in peak stress that counts as failure, as a fraction: 25 % is 0.25.
    life : float or Life, optional
        The life in cycles, if the laboratory already knows it. It is then not searched for.

    Returns
    -------
    CyclicTest
        With `.life`, `.stress_amplitude`, `.strain_amplitude` and the peaks of every cycle.

    Notes
    -----
    The life is the first logged cycle, after the fifth, whose peak stress is `load_drop` below the
    peak at half that life, and stays so for five logged cycles. Failing that, it is the last cycle,
    if the specimen is then stretched and carries no load. A crack outside the gauge length can make
    the load rise, which is not seen as a failure.

    Lone spikes are left out, and so are cycles under 85 % of the usual strain range. A peak is the
    largest reading, so dense noise raises it: by about 1 % for noise of 2 % of the amplitude, at
    200 readings in a cycle. Lesson 15.

    Examples
    --------
    >>> stress, strain = [400, -400] * 7 + [280, -400], [0.005, -0.005] * 8
    >>> counter = np.repeat([1, 2, 5, 10, 50, 100, 500, 900], 2)
    >>> fh.analyse_cyclic(stress, strain, counter).life.cycles  # 280 is 30 % below 400
    900.0
    """
    load_drop = inputs.number("load_drop", load_drop)
    refuse(not 0 < load_drop < 1, "load_drop", load_drop, "give a fraction: 25 % is 0.25")
    notes: list[str] = []
    stress, strain, counter = _readings(stress, strain, cycle, notes)
    starts, cycles = cut_into_cycles(stress, strain, counter)
    ends = np.r_[starts[1:], stress.size]
    peaks = find_peaks(stress, strain, starts)
    last, full = cycles[-1], _full_cycles(peaks[2] - peaks[3], cycles, notes)
    starts, ends, cycles, peaks = starts[full], ends[full], cycles[full], peaks[:, full]
    if cycles[0] == 0:  # a counter of the cycles that are over
        cycles, last = cycles + 1, last + 1

    found: float | None
    if life is not None:
        found, on_life = given_life(life, cycles, has_counter=counter is not None)
    elif found := life_by_load_drop(cycles, peaks[0], load_drop):
        on_life = note_on_load_drop(found, cycles, load_drop)
    elif broke(stress[starts[-1] :], strain[starts[-1] :], peaks):
        found = float(last)
        on_life = "The life is the last cycle, in which the stretched specimen carried no load."
    else:
        on_life = note_on_no_failure(cycles, peaks[0], load_drop)
    at = int(np.argmin(np.abs(cycles - (found or cycles[-1]) / 2)))
    near = np.flatnonzero(np.abs(cycles - cycles[at]) <= min(5, 0.05 * cycles[at]))
    high, low, longest, shortest = map(float, np.median(peaks[:, near], axis=1))
    stress_a, strain_a, mean = (high - low) / 2, (longest - shortest) / 2, (high + low) / 2
    why = "that is too large. Is it in per cent or microstrain, or swapped with the stress?"
    refuse(strain_a > 1, "the strain amplitude", strain_a, why)
    inputs.strain_amplitudes(strain_a)
    loops = [(stress[starts[i] : ends[i]], strain[starts[i] : ends[i]]) for i in (at, *near)]
    plastic = _plastic_strain(stress_a, strain_a, mean, loops[1:], E, notes)
    if counter is None and life is None:
        on_life += " With no counter, every cycle is taken to be logged."
        doubt_gaps_in_the_log(found, strain_a)

    first = (peaks[0, 0] - peaks[1, 0]) / 2
    change = "hardens" if stress_a > 1.02 * first else "softens" if stress_a < 0.98 * first else ""
    on_values = (
        f"The values are those at cycle {cycles[at]:,.0f}. The metal {change or 'is stable'}: its "
        f"stress amplitude was {rounded(first, 3)} in cycle {cycles[0]:,.0f}."
    )
    return CyclicTest(
        strain_amplitude=strain_a,
        stress_amplitude=stress_a,
        mean_strain=(longest + shortest) / 2,
        mean_stress=mean,
        plastic_strain_amplitude=plastic,
        half_life=int(cycles[at]),
        life=None if found is None else Life(cycles=found),
        load_drop=load_drop,
        cycles=cycles,
        max_stress=peaks[0],
        min_stress=peaks[1],
        max_strain=peaks[2],
        min_strain=peaks[3],
        loop_stress=loops[0][0].copy(),
        loop_strain=loops[0][1].copy(),
        notes=(on_life, on_values, *notes),
        E=None if E is None else float(E),
    )


def analyse_peaks(
    max_stress: ArrayLike,
    min_stress: ArrayLike,
    max_strain: ArrayLike,
    min_strain: ArrayLike,
    cycle: ArrayLike | None = None,
    *,
    E: float | None = None,
    load_drop: float = 0.25,
    life: Cycles | None = None,
) -> CyclicTest:
    """Like `analyse_cyclic`, for a file that has each cycle's peak and valley in one row.

    Parameters
    ----------
    max_stress, min_stress : list or array
        The largest and the smallest stress of each logged cycle, with their signs, in one unit.
    max_strain, min_strain : list or array
        The largest and the smallest strain of each logged cycle, as fractions.
    cycle : list or array, optional
        The number of each logged cycle. It is needed if not every cycle was logged.
    E : float, optional
        Young's modulus, in the unit of the stress. Peaks alone give no plastic strain without it.
    load_drop : float
        The fall in peak stress that counts as failure, as a fraction: 25 % is 0.25.
    life : float or Life, optional
        The life in cycles, if the laboratory already knows it.

    Returns
    -------
    CyclicTest
        As from `analyse_cyclic`, by the same rules.

    Notes
    -----
    It is valid for a test at one strain amplitude. Lesson 15.

    Examples
    --------
    >>> cycle = [1, 2, 5, 10, 50, 100, 500, 900]
    >>> peak, valley = [400] * 7 + [280], [-400] * 8
    >>> test = fh.analyse_peaks(peak, valley, [0.005] * 8, [-0.005] * 8, cycle, E=200_000)
    >>> test.life.cycles, round(test.plastic_strain_amplitude, 4)
    (900.0, 0.003)
    """
    given = {
        "max_stress": max_stress,
        "min_stress": min_stress,
        "max_strain": max_strain,
        "min_strain": min_strain,
    }
    columns = {name: inputs.numbers(name, values) for name, values in given.items()}
    counter = {} if cycle is None else {"cycle": as_counter(cycle)}
    inputs.same_length(**columns, **counter)
    signals = []
    for name in ("stress", "strain"):
        peak, valley = columns[f"max_{name}"], columns[f"min_{name}"]
        if peak.size and np.median(peak - valley) < 0.05 * np.median(np.abs(peak)):
            raise ValueError(
                f"max_{name} must be well above min_{name}. Are the two swapped, or is the "
                "valley's minus sign missing?"
            )
        signals.append(np.column_stack([peak, valley]).ravel())
    cycle = np.repeat(counter["cycle"], 2) if counter else None
    return analyse_cyclic(signals[0], signals[1], cycle, E=E, load_drop=load_drop, life=life)


def _readings(
    stress: ArrayLike, strain: ArrayLike, cycle: ArrayLike | None, notes: list[str]
) -> tuple[Array, Array, Array | None]:
    columns = {
        "stress": inputs.numbers("stress", stress),
        "strain": inputs.numbers("strain", strain),
    }
    columns |= {} if cycle is None else {"cycle": as_counter(cycle)}
    inputs.same_length(**columns)
    count = columns["stress"].size
    refuse(count < 4, "the number of readings", count, "a test needs many more")
    spikes = find_spikes(columns["stress"], columns["strain"])
    if spikes.any():
        notes.append(f"Lone spikes are left out: {spikes.sum():,} of {count:,} readings.")
        columns = {name: values[~spikes] for name, values in columns.items()}
    return columns["stress"], columns["strain"], columns.get("cycle")


def _full_cycles(ranges: Array, cycles: Array, notes: list[str]) -> Index:
    """The cycles that reach the test's strain range: not those of a soft start, or a cut end."""
    usual = np.median(ranges[:-1] if ranges.size > 1 else ranges)
    full = ranges > 0.85 * usual
    full[-1] &= 0.95 * usual < ranges[-1] < 1.1 * usual
    refuse(full.sum() < 2, "the number of full cycles", full.sum(), "a cyclic test needs more")
    if short := np.count_nonzero(~full[1:-1]):
        notes.append(f"Cycles short of the strain range count for the life only: {short:,}.")
    if np.mean(np.abs(ranges[:-1] / usual - 1) > 0.1) > 0.25 and cycles.size > 3:
        notes.append(
            "The strain amplitude is not constant. This analysis is for a test at one amplitude: "
            "give it the readings of one step at a time."
        )
        warn(notes[-1])
    return np.flatnonzero(full)


def _plastic_strain(
    stress_a: float,
    strain_a: float,
    mean: float,
    loops: list[tuple[Array, Array]],
    E: float | None,
    notes: list[str],
) -> float | None:
    if E is not None:
        E = inputs.number("E", E)
        inputs.same_unit_as_modulus("the stress amplitude", stress_a, E)
        if strain_a < stress_a / E:
            notes.append("The strain amplitude is under σa/E, so the plastic strain counts as 0.")
        if strain_a < 0.9 * stress_a / E:
            warn(f"{notes[-1]} Check E, the area and the gauge length")
        return max(strain_a - stress_a / E, 0.0)
    widths = [width for loop in loops if (width := _width(*loop, mean)) is not None]
    if not widths:
        notes.append("The loop has too few readings to show its plastic strain. Give E= for that.")
    return float(np.median(widths)) / 2 if widths else None


def _width(stress: Array, strain: Array, level: float) -> float | None:
    """The strain between the two branches of a loop, where they cross a stress."""
    order = np.roll(np.arange(stress.size), -np.argmax(strain))  # from the tip, down and up again
    stress, strain = stress[np.r_[order, order[0]]] - level, strain[np.r_[order, order[0]]]
    at = np.flatnonzero((stress[:-1] < 0) != (stress[1:] < 0))
    crossings = strain[at] + np.diff(strain)[at] * stress[at] / (stress[at] - stress[at + 1])
    down = at < np.argmin(strain)
    if order.size < 12 or down.all() or not down.any():
        return None
    return max(float(crossings[down].mean() - crossings[~down].mean()), 0.0)
