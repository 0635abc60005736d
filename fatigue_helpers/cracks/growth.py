"""The life of a crack, from its first size to its last: under one cycle, or a block of them."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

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
    """How long a crack grows, its size when that ends, and why it ends."""

    life: Life
    final_size: Values
    outcome: Values  # a key of OUTCOMES, or an array of them
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)
    length_unit: str = field(default="m", kw_only=True)

    def _quantities(self) -> dict[str, object]:
        size = {f"final_size ({self.length_unit})": self.final_size}
        return {"life.cycles": self.life.cycles, **size, "outcome": self.outcome}


@dataclass(frozen=True)
class BlockGrowth(CrackGrowth):
    """The same, with the life in blocks too. `life` counts every cycle of those blocks."""

    blocks: Values = field(kw_only=True)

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
    """Grow a crack under constant amplitude: N = ∫ da/(C·ΔK^m), with ΔK = F·ΔS·√(π·a).

    It ends at the first of these that is given: K reaches `Kc`, the net section reaches `Sy`,
    the crack reaches `final_size`, or `cycles` have passed. Compression shuts a crack, so ΔS is
    the tensile part of the cycle. A critical crack has a life of zero, and one that does not
    grow an infinite life. The units are those of `law`.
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
    """Grow a crack under a block that repeats: `count` cycles from each `S_min` to its `S_max`.

    Each cycle adds what it would alone, from the size at which it passes the threshold, and an
    overload slows nothing. The block's highest peak breaks the part. The rest is as in
    `crack_growth`, with `blocks` for `cycles`.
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
) -> list[Values]:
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
) -> tuple[Values, Values, Values, tuple[str, ...]]:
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
