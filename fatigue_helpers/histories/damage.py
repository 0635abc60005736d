"""Adding up the damage of unequal cycles by the Palmgren-Miner rule."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..core.inputs import Array, doubt, numbers, plain, refuse, warn
from ..core.life import NO_TENSION, Cycles, Life, in_cycles
from ..core.results import Result, rounded

ALL_COMPRESSIVE = "The life is infinite only because the history is all compressive."
NO_DAMAGE = (
    "No cycle does damage: each is below the fatigue limit, or has an equivalent amplitude of "
    "zero. SWT and Walker give that zero to an all-compressive history, which is no proof of "
    "safety."
)
ENDLESS_LIVES = (
    "Cycles with an infinite life add no damage here. Once larger cycles have started a crack, "
    "cycles below a fatigue limit can grow it, so the real life may be much shorter."
)


@dataclass(frozen=True)
class MinerSum(Result):
    """The damage of one block of cycles and the life, as `miner` returns them.

    Attributes
    ----------
    damage : float or array
        n/Nf for each kind of cycle.
    damage_per_block : float
        Their sum, D.
    blocks : float
        1/D, the number of blocks that the part lasts.
    life : Life
        The same life, as the count of all the cycles in those blocks.
    notes : tuple of str
        Why the sum is zero, if it is, and the notes of the lives.

    Examples
    --------
    >>> fh.miner(10, fh.Life(cycles=1000)).damage_per_block
    0.01
    """

    damage: float | Array  # of each entry, n/Nf
    damage_per_block: float
    blocks: float
    life: Life  # the same life, as the count of all cycles in those blocks
    notes: tuple[str, ...] = field(default=(), compare=False, repr=False, kw_only=True)

    def _quantities(self) -> dict[str, object]:
        rows = {k: getattr(self, k) for k in ("damage", "damage_per_block", "blocks")}
        return rows | {"life.cycles": self.life.cycles}


def miner(count: Cycles, life: Life | list[Life]) -> MinerSum:
    """Add up the damage of unequal cycles by the Palmgren-Miner rule.

        D = Σ n/Nf over one block, and the life is 1/D blocks

    Parameters
    ----------
    count : float, list or array
        n, the number of cycles of each kind in one block.
    life : Life, or a list of them
        Nf, the life under each kind alone, as any model returns it. For lives of your own, write
        `fh.Life(cycles=[...])`.

    Returns
    -------
    MinerSum
        With `.blocks`, `.damage_per_block` and each kind's `.damage`.

    Notes
    -----
    The sum takes no account of the order of the cycles. An infinite life adds no damage, although
    small cycles do harm once large ones have started a crack. So there is a warning if the ranges
    of a weld straddle its limit, or if the cycles below an S-N curve's limit would double the
    damage on Haibach's second slope. Lessons 13, 17 and 18.

    Examples
    --------
    >>> round(fh.miner([10, 500], fh.Life(cycles=[1000, 50_000])).blocks)
    50
    """
    lives = list(life) if isinstance(life, list | tuple) else [life]
    if not lives or not all(isinstance(one, Life) for one in lives):
        raise ValueError(
            "life must be a Life, as the models return it, so that cycles are not taken for "
            "reversals. If you wrote .cycles after a model's life, leave it off. For lives of "
            "your own, write fh.Life(cycles=[...])"
        )
    if not isinstance(life, Life):
        life = Life(cycles=lives, notes=tuple(dict.fromkeys(n for one in lives for n in one.notes)))
    count = numbers("count", in_cycles(count))
    refuse(count < 0, "count", count, "a number of cycles cannot be negative")
    cycles = np.asarray(life.reversals, dtype=float) / 2
    refuse(~(cycles > 0), "the life in cycles", cycles, "it must be above zero")
    both_lists = count.ndim == cycles.ndim == 1
    if max(count.ndim, cycles.ndim) > 1 or (both_lists and count.size != cycles.size):
        raise ValueError(
            f"give flat lists with one count for each life: count has the shape {count.shape}, "
            f"and life has {cycles.shape}"
        )
    count, cycles = np.broadcast_arrays(count, cycles)
    damage = count / cycles
    total = float(damage.sum())
    doubt(total > 1 + 1e-12, "the damage per block", total, "the part fails within its first block")
    _doubt_small_cycles(count, lives, total)
    if total == 0:
        notes = _why_no_damage(life) if count.any() else ("There is no cycle to add up.",)
        endless = Life(reversals=np.inf, notes=notes)
        return MinerSum(plain(damage), 0.0, np.inf, endless, notes=notes)
    whole = Life(reversals=2 * float(count.sum()) / total)
    notes = life.notes
    from_no_model = not notes and not any(one.shorter for one in lives)
    if from_no_model and np.any(np.isinf(cycles) & (count > 0)):
        notes = (ENDLESS_LIVES,)
    return MinerSum(plain(damage), total, 1 / total, whole, notes=notes)


def _doubt_small_cycles(count: Array, lives: list[Life], total: float) -> None:
    """Warn if cycles that the model takes as harmless could add much to the damage."""
    shorter = next((life.shorter for life in lives if life.shorter), None)
    if shorter is None or shorter.needs_damage and total == 0:
        return
    reversals = np.hstack([(life.shorter or life).reversals for life in lives])
    at_worst = float(np.sum(2 * count / reversals))
    if at_worst > shorter.factor * total * (1 + 1e-9):
        warn(f"{shorter.warning}. The life is then {rounded(1 / at_worst)} blocks")


def _why_no_damage(life: Life) -> tuple[str, ...]:
    if NO_TENSION not in life.notes:
        return life.notes or (NO_DAMAGE,)
    return ALL_COMPRESSIVE, *life.notes
