"""When the specimen of a strain-controlled test failed, and the notes that say how we know."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..core.inputs import Array, doubt, number, positive, warn
from ..core.life import Cycles, in_cycles

#: The load must stay down for this many logged cycles, and cannot count as fallen before as many.
STEADY = 5


def life_by_load_drop(cycles: Array, peaks: Array, load_drop: float) -> float | None:
    """The first cycle whose peak is, and stays, `load_drop` below the peak at half that life.

    Measuring the drop from half the life keeps early softening from passing for a crack.
    """
    reference = np.interp(cycles / 2, cycles, peaks)
    ahead = sliding_window_view(np.pad(peaks, (0, STEADY - 1), "edge"), STEADY).max(axis=1)
    fallen = (ahead <= (1 - load_drop) * reference) & (reference > 0) & (cycles > STEADY)
    return float(cycles[np.argmax(fallen)]) if fallen.any() else None


def broke(stress: Array, strain: Array, peaks: Array) -> bool:
    """Whether the last readings show a specimen that is being stretched and carries no load.

    The readings run from the start of the last full cycle. An unloading also ends at no load,
    but its strain falls, so only the readings of a rising strain count.
    """
    high, low, longest, shortest = np.median(peaks, axis=1)
    share = (strain - shortest) / (longest - shortest)  # 0 at the valley, and 1 at the peak
    no_load = np.abs(stress) < 0.15 * high
    if np.any(no_load & (share > 0.99)):
        return True
    for valley in np.flatnonzero((share[:-1] < 0.05) & (share[1:] >= 0.05)):
        rise, load = share[valley:], stress[valley:]
        rising = np.logical_and.accumulate(rise > np.maximum.accumulate(rise) - 0.02)
        # A whole specimen stays above the line from valley to peak, and loses no load on the way.
        expected = np.maximum(low + rise * (high - low), np.maximum.accumulate(load))
        # One last reading at no load may be the end of an unloading that was not logged.
        goes_on = np.count_nonzero(no_load[valley:]) > 1 or valley + 2 < stress.size
        if goes_on and np.any(rising & no_load[valley:] & (expected > 0.3 * high)):
            return True
    return False


def given_life(life: Cycles, cycles: Array, has_counter: bool) -> tuple[float, str]:
    """A life that the laboratory already knows, checked against the log, and its note."""
    known = number("life", positive("life", in_cycles(life)))
    logged = f"the readings go on to cycle {cycles[-1]:,.0f}"
    doubt(known < cycles[-1] / 2, "life", known, f"{logged}. Give it in cycles, not thousands")
    why = f"the readings end at cycle {cycles[-1]:,.0f}, so there is no loop at half of that life"
    if not has_counter:
        why += ". If only some cycles were logged, give the machine's counter as cycle="
    doubt(known > 2.5 * cycles[-1], "life", known, why)
    return known, "The life is the one that you gave."


def note_on_load_drop(life: float, cycles: Array, load_drop: float) -> str:
    note = (
        f"The life is the cycle by which the peak stress had fallen {100 * load_drop:g} % "
        "from half-life."
    )
    before = cycles[cycles < life][-1]
    if life - before > 1:
        note += f" The full cycle logged before it is {before:,.0f}."
    return note


def note_on_no_failure(cycles: Array, peaks: Array, load_drop: float) -> str:
    reference = np.interp(cycles[-1] / 2, cycles, peaks)
    drop = max(1 - peaks[-1] / reference, 0) if reference > 0 else 0
    return (
        f"No life: the readings show no failure. At the last full cycle, {cycles[-1]:,.0f}, the "
        f"peak stress had fallen {100 * drop:.0f} % from half-life, and failure is set at "
        f"{100 * load_drop:g} %. If the specimen broke after the log ended, give its cycles as "
        "life=."
    )


def doubt_gaps_in_the_log(life: float | None, strain_amplitude: float) -> None:
    """Question a life, found with no counter, that is far too short for any ductile metal.

    The bound is 80 cycles at a strain amplitude of 0.5 %, where steels last some thousands.
    """
    if life is not None and life * strain_amplitude**2 < 0.002:
        warn(
            f"A life of {life:,.0f} cycles is very short at a strain amplitude of "
            f"{strain_amplitude:.2g}. Did the machine log only some of the cycles? Then give its "
            'counter as cycle=. Labels such as "Cycle 200" will do'
        )
