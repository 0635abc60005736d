"""Counting the cycles in a load history: turning points, and rainflow by ASTM E1049."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.compressive_means import remember_as_history
from ..core.inputs import Array, numbers
from ..core.results import Result

Positions: TypeAlias = NDArray[np.intp]


@dataclass(frozen=True)
class CycleCount(Result):
    """The cycles of a history, as `count_cycles` returns them. Each array has one entry a cycle.

    Attributes
    ----------
    range, amplitude, mean : array
        In the unit of the history.
    count : array
        1 for a whole cycle, and 0.5 for a half cycle.
    start, end : array
        The positions of the cycle's two tips in the history, counting from 0.
    notes : tuple of str
        What became of the residue.

    Examples
    --------
    >>> cycles = fh.count_cycles([300, 100], repeated=True)
    >>> cycles.amplitude.tolist(), cycles.mean.tolist()
    ([100.0], [200.0])
    """

    range: Array
    amplitude: Array
    mean: Array
    count: Array
    start: Positions
    end: Positions
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)


def turning_points(history: ArrayLike) -> Positions:
    """Find the peaks and valleys of a history, with its first and its last point.

    Parameters
    ----------
    history : list or array
        The loads in the order of time, in any unit.

    Returns
    -------
    array of int
        Their positions, counting from 0.

    Notes
    -----
    A flat peak counts once, at its last point. A history that never moves has only its first point.
    Lesson 13.

    Examples
    --------
    >>> fh.turning_points([0, 1, 2, 1, 3]).tolist()
    [0, 2, 3, 4]
    """
    load = as_history("history", history)
    steps = np.diff(load)
    moving = np.flatnonzero(steps)
    if not moving.size:
        return np.arange(min(load.size, 1))
    rising = steps[moving] > 0
    return np.concatenate([[0], moving[1:][rising[1:] != rising[:-1]], [load.size - 1]])


def count_cycles(history: ArrayLike, *, repeated: bool = False) -> CycleCount:
    """Count the cycles of a load history by the rainflow method of ASTM E1049.

    Parameters
    ----------
    history : list or array
        The loads or stresses in the order of time, in any unit.
    repeated : bool
        True if the history is one block that repeats. Its last point then leads to its first, and
        every cycle is whole. Otherwise the residue counts as half cycles.

    Returns
    -------
    CycleCount
        With `.range`, `.amplitude`, `.mean` and `.count`, for a life and then `miner`.

    Notes
    -----
    It is valid for a load of one component. The counting is done by the `rainflow` package. Lesson
    13.

    Examples
    --------
    >>> cycles = fh.count_cycles([-2, 1, -3, 5, -1, 3, -4, 4, -2])  # the standard's example
    >>> float(cycles.count[cycles.range == 4].sum())
    1.5
    """
    import rainflow

    load = as_history("history", history)
    order = reading_order(load, repeated)
    tips = order[turning_points(load[order])]
    found = []
    if tips.size > 1:
        tips = np.append(tips, tips[-1])  # or rainflow 3.2 finds nothing in a single ramp
        found = [cycle[2:] for cycle in rainflow.extract_cycles(load[tips].tolist())]
    table = np.array(found).reshape(-1, 3)  # count, first tip, second tip
    if repeated:  # what the standard calls halves now comes in pairs, out and back
        halves = np.flatnonzero(table[:, 0] < 1)
        table[halves, 0] = 1
        table = np.delete(table, halves[1::2], axis=0)
    count, (start, end) = table[:, 0], tips[table[:, 1:].astype(np.intp).T]
    size, mean = np.abs(load[end] - load[start]), (load[end] + load[start]) / 2
    amplitude = remember_as_history(size / 2)
    return CycleCount(size, amplitude, mean, count, start, end, notes=residue_note(count))


def as_history(name: str, values: ArrayLike) -> Array:
    """Return a history as a flat array of finite floats."""
    load = numbers(name, values)
    if load.ndim > 1:
        raise ValueError(
            f"{name} has the shape {load.shape}: give one flat list of loads in the order of "
            "time, without the column of times"
        )
    return np.atleast_1d(load)


def reading_order(load: Array, repeated: bool) -> Positions:
    """Positions in time order. A repeated block is read from its largest load round to it again."""
    if not repeated or not load.size:
        return np.arange(load.size)
    return (np.argmax(np.abs(load)) + np.arange(load.size + 1)) % load.size


def residue_note(count: Array) -> tuple[str, ...]:
    """Tell the reader of a count what became of its residue."""
    if not count.size:
        return ("No cycle: the load does not change.",)
    if halves := np.count_nonzero(count < 1):
        return (
            f"Half cycles in the residue: {halves}. If the history repeats, use repeated=True.",
        )
    return ()
