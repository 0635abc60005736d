"""The life of a crack, from its first size to its last: under one cycle, or a block of them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.inputs import Array, Values, doubt, numbers, plain, positive, refuse
from ..core.life import Cycles, Life, in_cycles
from ..core.results import Result
from .integration import Ends, grow
from .intensity import Geometry, check_plate, yield_size
from .paris_law import ParisLaw
from .plates import CrackedPlate

OUTCOMES = {
    "fracture": "The crack grows until the peak load breaks the part.",
    "yield": "The peak load yields all the metal that is left beside the crack.",
    "final size": "The crack reaches final_size, and the part is still whole.",
    "still growing": "The cycles asked for are done, and the crack is still growing.",
    "already critical": "The first peak load breaks the part. Note that {size_rule}.",
    "no growth": "ΔK is not above the threshold, so the crack does not grow.",
    "arrest": "The crack grows, then stops for good where ΔK has fallen to the threshold.",
}


@dataclass(frozen=True)
class CrackGrowth(Result):
    """How long a crack grows and why that ends, as `crack_growth` returns it.

        outcome              when                                    life
        "fracture"           K at the peak reaches Kc                finite
        "yield"              the net section yields                  finite, or 0 at the first peak
        "final size"         final_size comes first                  finite
        "still growing"      the cycles asked for have passed        as given
        "already critical"   K reaches Kc at the first peak          0
        "no growth"          the first ΔK is not above threshold     infinite
        "arrest"             a falling F brings ΔK to the threshold  infinite

    Attributes
    ----------
    life : Life
        The cycles from the first size to the last.
    final_size : float or array
        The size at the end, in `length_unit`.
    outcome : str or array
        A row of the table.
    length_unit : str
        That of the law.
    notes : tuple of str
        What the outcome means, and what was not checked.

    Examples
    --------
    >>> law = fh.ParisLaw(C=6.91e-12, m=3)
    >>> fh.crack_growth(law, S_max=200, S_min=0, initial_size=0.001, Kc=66, F=1.12).outcome
    'fracture'
    """

    life: Life
    final_size: float | Array
    outcome: str | NDArray[np.str_]  # a key of OUTCOMES, or an array of them
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)
    length_unit: str = field(default="m", kw_only=True)

    def _quantities(self) -> dict[str, object]:
        size = {f"final_size ({self.length_unit})": self.final_size}
        return {"life.cycles": self.life.cycles, **size, "outcome": self.outcome}


@dataclass(frozen=True)
class BlockGrowth(CrackGrowth):
    """A `CrackGrowth` with its life in blocks too, as `crack_growth_in_blocks` returns it.

    Attributes
    ----------
    blocks : float or array
        The life in blocks. `.life` counts every cycle of those blocks.

    Examples
    --------
    >>> law, crack = fh.ParisLaw(C=6.91e-12, m=3), dict(initial_size=0.001, Kc=66, F=1.12)
    >>> growth = fh.crack_growth_in_blocks(law, S_max=200, S_min=0, count=25, **crack)
    >>> round(growth.blocks), round(growth.life.cycles)
    (4737, 118425)
    """

    blocks: float | Array = field(kw_only=True)

    def _quantities(self) -> dict[str, object]:
        return {"blocks": self.blocks} | super()._quantities()


def crack_growth(
    law: ParisLaw,
    *,
    S_max: ArrayLike,
    S_min: ArrayLike,
    initial_size: ArrayLike,
    Kc: ArrayLike | None = None,
    F: Geometry,
    final_size: ArrayLike | None = None,
    Sy: ArrayLike | None = None,
    cycles: Cycles | None = None,
) -> CrackGrowth:
    """The life of a crack under cycles of constant amplitude.

        N = ∫ da/(C·ΔK^m), with ΔK = F·ΔS·√(π·a)

    The growth ends at the first of `Kc`, `Sy`, `final_size` and `cycles` that is reached. Give at
    least one. An array of final sizes, or of cycles, gives the curve of size against cycles.

    Parameters
    ----------
    law : ParisLaw
        The metal's law. Its units are those of everything below: MPa and metres by default.
    S_max, S_min : float or array
        The peak and the valley stress, on the whole section. Compression closes a crack, so ΔS is
        only the tensile part of the cycle.
    initial_size : float or array
        The depth of an edge crack, or half the length of a centre crack: 1 mm is 0.001 m.
    Kc : float or array, optional
        The fracture toughness. Without it, fracture is not checked.
    F : float, array or function
        The geometry factor: a number, a `centre_crack`, an `edge_crack`, or a function of the size.
    final_size : float or array, optional
        A size at which to stop.
    Sy : float or array, optional
        The yield strength, to stop when the net section yields. F must then be a plate.
    cycles : float, array or Life, optional
        A number of cycles after which to stop.

    Returns
    -------
    CrackGrowth
        With `.life`, `.final_size` and `.outcome`.

    Notes
    -----
    With a constant F the integral is exact, for any m. Otherwise it is numerical, to about one part
    in ten million. With no γ in the law, the stress ratio has no effect. Lessons 14 and 19.

    Examples
    --------
    >>> law = fh.ParisLaw(C=6.91e-12, m=3)
    >>> growth = fh.crack_growth(law, S_max=200, S_min=0, initial_size=0.001, Kc=66, F=1.12)
    >>> round(growth.life.cycles), round(growth.final_size, 5)
    (118425, 0.02763)
    """
    peak, ranges, notes = _loads(law, S_max, S_min)
    ends = _ends(law, F, peak, initial_size, Kc, Sy, final_size, "cycles", cycles)
    cases = np.broadcast(ranges, *ends)
    answers = [
        grow(law, factor, np.array([size_of_cycle]), np.ones(1), start, Ends(*limits))
        for size_of_cycle, factor, start, *limits in cases
    ]
    life, size, outcome, said = _gather(law, answers, cases.shape, Kc)
    length = law.units.length
    return CrackGrowth(Life(cycles=life), size, outcome, notes=said + notes, length_unit=length)


def crack_growth_in_blocks(
    law: ParisLaw,
    *,
    S_max: ArrayLike,
    S_min: ArrayLike,
    count: Cycles,
    initial_size: ArrayLike,
    Kc: ArrayLike | None = None,
    F: Geometry,
    final_size: ArrayLike | None = None,
    Sy: ArrayLike | None = None,
    blocks: ArrayLike | None = None,
) -> BlockGrowth:
    """The life of a crack under a block of mixed cycles that repeats.

        blocks = ∫ da/Σ n·C·ΔK^m

    Each kind of cycle adds what it would alone, from the size at which it passes the threshold. The
    block's highest peak breaks the part.

    Parameters
    ----------
    law : ParisLaw
        The metal's law. Its units are those of everything below: MPa and metres by default.
    S_max, S_min, count : list or array
        The peak stress, the valley stress and the number n of each kind of cycle in one block. From
        `count_cycles`, the two stresses are its mean plus and minus its amplitude.
    initial_size, Kc, F, final_size, Sy : float or array
        As in `crack_growth`.
    blocks : float or array, optional
        A number of blocks after which to stop.

    Returns
    -------
    BlockGrowth
        With `.blocks`, `.life`, `.final_size` and `.outcome`.

    Notes
    -----
    The order of the cycles is ignored, so an overload slows nothing, and a life under one block
    gets a warning. Lesson 19.

    Examples
    --------
    >>> law, crack = fh.ParisLaw(C=6.91e-12, m=3), dict(initial_size=0.001, Kc=66, F=1.12)
    >>> growth = fh.crack_growth_in_blocks(law, S_max=[200, 100], S_min=0, count=[1, 32], **crack)
    >>> round(growth.blocks)  # 32 cycles of half the range act as 4, so 118,425/5
    23685
    """
    lists = {"S_max": S_max, "S_min": S_min, "count": in_cycles(count)}
    shapes = {name: numbers(name, values).shape for name, values in lists.items()}
    if len(set(shapes.values()) - {()}) > 1 or max(map(len, shapes.values())) > 1:
        sizes = ", ".join(f"{name} has {np.size(values)}" for name, values in lists.items())
        raise ValueError(f"give flat lists with one value for each kind of cycle: {sizes}")
    peaks, ranges, notes = _loads(law, S_max, S_min)
    peaks, ranges, count = np.broadcast_arrays(np.atleast_1d(peaks), ranges, _count("count", count))
    occurs = count > 0
    if not occurs.any():
        raise ValueError("the block is empty: count must have a number above zero")
    ends = _ends(law, F, peaks[occurs].max(), initial_size, Kc, Sy, final_size, "blocks", blocks)
    cases = np.broadcast(*ends)
    answers = [
        grow(law, factor, ranges[occurs], count[occurs], start, Ends(*limits))
        for factor, start, *limits in cases
    ]
    life, size, outcome, said = _gather(law, answers, cases.shape, Kc)
    fails = np.isin(outcome, ["fracture", "yield"]) & (life > 0) & (np.count_nonzero(occurs) > 1)
    why = "the order of the cycles then matters, and it is ignored"
    doubt(fails & (life < 1), "the life in blocks", life, why)
    return BlockGrowth(
        Life(cycles=life * count.sum()),
        size,
        outcome,
        notes=said + notes,
        length_unit=law.units.length,
        blocks=life,
    )


def _loads(law: ParisLaw, S_max: ArrayLike, S_min: ArrayLike) -> tuple[Array, Array, tuple]:
    """Each cycle's tensile peak, the range from zero that does the same harm, and notes."""
    if not isinstance(law, ParisLaw):
        raise ValueError(f"the first argument must be a ParisLaw, not a {type(law).__name__}")
    units = law.units
    S_max, S_min = units.stresses("S_max", S_max), units.stresses("S_min", S_min)
    refuse(S_min > S_max, "S_min", S_min, "that is above S_max. Are the two swapped?")
    peak = np.maximum(S_max, 0) + 0.0
    ranges, notes = peak - np.maximum(S_min, 0), []
    if np.any((S_max <= 0) & (S_min < 0)):
        notes.append("A cycle that is all in compression never opens the crack.")
    if np.any(S_min < 0):
        notes.append("Only the tensile part of the cycle counts towards ΔK.")
    if law.gamma is not None:  # ΔS/(1 − R)^(1 − γ)
        ranges = np.where(ranges > 0, peak ** (1 - law.gamma) * ranges**law.gamma, 0)
    elif np.any(S_min > 0):
        notes.append(
            "The law has no gamma, so C is taken to hold at this stress ratio. "
            "If it was measured at a lower R, the real crack grows faster."
        )
    return peak, ranges, tuple(notes)


def _ends(
    law: ParisLaw,
    F: Geometry,
    peak: Array,
    initial_size: ArrayLike,
    Kc: ArrayLike | None,
    Sy: ArrayLike | None,
    final_size: ArrayLike | None,
    counted: str,
    number: Cycles | None,
) -> list[Any]:
    """F, the first size, and the fields of `Ends`: all checked, and ready to broadcast."""
    if all(end is None for end in (Kc, Sy, final_size, number)):
        raise ValueError(f"say where the growth ends: give Kc, final_size, Sy or {counted}")
    units = law.units
    # A plate's width shows whether a long crack is meant, and so does a short initial size.
    start = units.sizes("initial_size", initial_size, may_be_long=isinstance(F, CrackedPlate))
    check_plate(F, units, initial_size=start)
    stop = np.inf if final_size is None else units.sizes("final_size", final_size, may_be_long=True)
    refuse(stop < start, "final_size", stop, "that is below initial_size, and no crack shrinks")
    with np.errstate(divide="ignore"):
        breaks_at = (np.inf if Kc is None else units.toughness(Kc)) / peak
    yields_at = (
        np.inf
        if Sy is None
        else yield_size(peak, Sy=Sy, F=F, unit=law.unit, length_unit=law.length_unit)
    )
    factor = np.array(F, dtype=object) if callable(F) else positive("F", F)
    most = np.inf if number is None else _count(counted, number)
    return [factor, start, breaks_at, yields_at, stop, most]


def _count(name: str, values: Cycles) -> Array:
    count = numbers(name, in_cycles(values))
    refuse(count < 0, name, count, "it cannot be negative")
    return count


def _gather(
    law: ParisLaw, answers: list[tuple[float, float, str]], shape: tuple[int, ...], Kc: object
) -> tuple[Values, Values, str | NDArray[np.str_], tuple[str, ...]]:
    """The lives, sizes and outcomes in the shape of the inputs, and a note for each outcome."""
    life, size, outcome = (np.reshape([a[i] for a in answers], shape) for i in range(3))
    found, wording = set(outcome.ravel().tolist()), dict(OUTCOMES)
    if Kc is None:
        wording["final size"] = "The crack reaches final_size."
    rule = law.units.size_rule
    notes = [note.format(size_rule=rule) for name, note in wording.items() if name in found]
    if Kc is None:
        notes.append("With no Kc, nothing has checked whether the part breaks sooner.")
    return plain(life), plain(size), outcome if outcome.ndim else str(outcome), tuple(notes)
