"""The root of a notch under any load history: Masing's branches, with the metal's memory.

Which branch a point lies on depends on the loads alone. So one pass through the history finds
where each point's branch starts, and one call of the notch rule then solves every branch.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..core.compressive_means import remember_as_history
from ..core.inputs import Array, plain
from ..strain_life.curve import Material
from ..strain_life.notch_rules import (
    NotchCycle,
    NotchRoot,
    Rule,
    cyclic_curve_of,
    elastic_stresses,
    neuber,
)
from ..stress_strain.ramberg_osgood import RambergOsgood
from .rainflow_counting import Positions, as_history, reading_order, residue_note, turning_points

CYCLIC_CURVE = -1  # the origin of a point that is on no branch


@dataclass(frozen=True)
class NotchLoops(NotchCycle):
    """The loops at the root of a notch, as `notch_loops` returns them: one entry for each loop.

    Attributes
    ----------
    max_stress, min_stress, mean_stress, stress_amplitude : array
        The local stresses, in the unit of the curve's E.
    max_strain, min_strain, strain_amplitude : array
        The local total strains, as fractions.
    count : array
        1 for a closed loop, and 0.5 for a half cycle.
    start, end : array
        The positions of the loop's two tips in the history, counting from 0.
    notes : tuple of str
        What became of the residue.

    Examples
    --------
    >>> fh.notch_loops(fh.material("RQC-100"), [900, 0, 500, -900], repeated=True).count.tolist()
    [1.0, 1.0]
    """

    count: Array
    start: Positions
    end: Positions
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)


def notch_history(
    curve: RambergOsgood | Material, elastic_stress: ArrayLike, rule: Rule = neuber
) -> NotchRoot:
    """The stress and strain at the root of a notch, at each point of a load history.

    The metal starts from zero load, and remembers its past by three rules:

    - The first loading follows the cyclic curve. Every turning point starts a Masing branch.
    - A branch that reaches the turning point before its own closes a loop. The path then goes on
      along the branch that the loop interrupted.
    - A load that is larger in size than all before it, of either sign, rejoins the cyclic curve.

    Parameters
    ----------
    curve : RambergOsgood or Material
        The cyclic stress-strain curve.
    elastic_stress : list or array
        Kf·S at each point, in the order of time, in the unit of the curve's E.
    rule : function
        `fh.neuber`, `fh.glinka` or `fh.linear_rule`.

    Returns
    -------
    NotchRoot
        With one `.stress` and one `.strain` for each point.

    Notes
    -----
    The metal is stable: it does not harden, soften, relax or ratchet. The net section must stay
    elastic, which is not checked, because the nominal stress is not given. Lesson 13.

    Examples
    --------
    >>> cyclic = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
    >>> fh.notch_history(cyclic, [2.82 * 500, 2.82 * 50]).stress.round().tolist()
    [745.0, -340.0]
    """
    curve = cyclic_curve_of(curve)
    given = elastic_stresses(curve, elastic_stress)
    load = as_history("elastic_stress", given)
    origin, _ = _follow_memory(load)
    stress, strain = _solve_branches(curve, load, origin, rule)
    return NotchRoot(plain(stress.reshape(given.shape)), plain(strain.reshape(given.shape)))


def notch_loops(
    curve: RambergOsgood | Material,
    elastic_stress: ArrayLike,
    rule: Rule = neuber,
    *,
    repeated: bool = False,
) -> NotchLoops:
    """The loops that a load history closes at the root of a notch, each with its own mean stress.

    Parameters
    ----------
    curve : RambergOsgood or Material
        The cyclic stress-strain curve.
    elastic_stress : list or array
        Kf·S at each point, in the order of time, in the unit of the curve's E.
    rule : function
        `fh.neuber`, `fh.glinka` or `fh.linear_rule`.
    repeated : bool
        True if the history is one block that repeats. Every loop then closes, and the stresses are
        those of every block after the first.

    Returns
    -------
    NotchLoops
        The loops in the order in which they close, and then the residue.

    Notes
    -----
    It follows `notch_history`, and has the same limits. Each range of the residue counts as half of
    the loop that it would make if the load went back. So the large strain of a first loading is not
    taken for a cyclic strain.

    The loops are the rainflow count if the block repeats, or starts at its load of largest size.
    Otherwise the metal, which starts from zero, can close a loop that the standard leaves in
    halves. Lesson 13.

    Examples
    --------
    >>> cyclic = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
    >>> loops = fh.notch_loops(cyclic, [2.82 * 500, 2.82 * 50], repeated=True)
    >>> loops.mean_stress.round().tolist()
    [202.0]
    """
    curve = cyclic_curve_of(curve)
    given = as_history("elastic_stress", elastic_stresses(curve, elastic_stress))
    order = reading_order(given, repeated)
    load = given[order]
    origin, closed = _follow_memory(load)
    stress, strain = _solve_branches(curve, load, origin, rule)

    start, end = np.concatenate([closed, _residue(load, closed)]).T
    count = np.where(np.arange(start.size) < len(closed), 1, 0.5)
    # Every loop hangs from its later tip, with the amplitudes that its change of load gives.
    half = rule(curve, (load[end] - load[start]) / 2)
    mean_stress, mean_strain = stress[end] - half.stress, strain[end] - half.strain
    stress_amplitude, strain_amplitude = np.abs(half.stress), np.abs(half.strain)
    return NotchLoops(
        max_stress=mean_stress + stress_amplitude,
        min_stress=mean_stress - stress_amplitude,
        mean_stress=mean_stress,
        stress_amplitude=remember_as_history(stress_amplitude),
        max_strain=mean_strain + strain_amplitude,
        min_strain=mean_strain - strain_amplitude,
        strain_amplitude=remember_as_history(strain_amplitude),
        count=count,
        start=order[start],
        end=order[end],
        notes=residue_note(count),
    )


def _follow_memory(load: Array) -> tuple[Positions, Positions]:
    """Return the position at which each point's branch starts, and the tips of each closed loop."""
    turns = np.zeros(load.size, dtype=bool)
    turns[turning_points(np.append(0, load))[1:-1] - 1] = True
    loads = load.tolist()
    rising = next((value > 0 for value in loads if value), True)
    remembered: list[int] = []  # the turning points whose loops are still open, oldest first
    origin, closed = [], []
    for position, (value, turns_here) in enumerate(zip(loads, turns.tolist(), strict=True)):
        # Back at the last turning point but one: that loop closes, and both tips are forgotten.
        while len(remembered) > 1 and (
            value >= loads[remembered[-2]] if rising else value <= loads[remembered[-2]]
        ):
            closed += remembered[-2:]
            del remembered[-2:]
        # Past the mirror image of the largest load so far: back on the cyclic curve.
        if len(remembered) == 1 and abs(value) > abs(loads[remembered[0]]):
            remembered.clear()
        origin.append(remembered[-1] if remembered else CYCLIC_CURVE)
        if turns_here:
            remembered.append(position)
            rising = not rising
    return np.array(origin, dtype=np.intp), np.array(closed, dtype=np.intp).reshape(-1, 2)


def _solve_branches(
    curve: RambergOsgood, load: Array, origin: Positions, rule: Rule
) -> tuple[Array, Array]:
    """Return the stress and the strain at each point."""
    on_branch = origin != CYCLIC_CURVE
    # Masing's branch is the curve doubled: solve for half the change of load, and double that.
    solved = rule(curve, np.where(on_branch, (load - load[origin]) / 2, load))
    steps = np.where(on_branch, 2, 1) * np.array([solved.stress, solved.strain])
    # An origin comes before its points, so one pass in time order adds up every chain of steps.
    stress, strain = steps.tolist()
    for position, start in enumerate(origin.tolist()):
        if start != CYCLIC_CURVE:
            stress[position] += stress[start]
            strain[position] += strain[start]
    return np.array(stress), np.array(strain)


def _residue(load: Array, closed: Positions) -> Positions:
    """Return the tips of the half cycles that are left when the closed loops are taken out."""
    left = np.ones(load.size, dtype=bool)
    left[closed] = False
    left[:1] = True  # the history starts here, even if a loop does too
    tips = turning_points(load)
    tips = tips[left[tips]]
    halves = np.column_stack([tips[:-1], tips[1:]])
    return halves[load[tips[:-1]] != load[tips[1:]]]
