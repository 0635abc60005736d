"""Variable loads: rainflow counting, the metal's memory and Miner's sum.

A history is one flat list of loads in the order of time. It may contain repeated values, equal
peaks and points that do not turn. Nothing is binned or filtered.

The ranges that find no partner are called the residue. If the history happens once, they count as
half cycles, and a note says so. With `repeated=True` the history is one block of many. It is then
read from its load of largest size round to that load again, and every cycle is whole.
"""

from .damage import MinerSum, miner
from .notch_memory import NotchLoops, notch_history, notch_loops
from .rainflow_counting import CycleCount, count_cycles, turning_points

__all__ = [
    "CycleCount",
    "MinerSum",
    "NotchLoops",
    "count_cycles",
    "miner",
    "notch_history",
    "notch_loops",
    "turning_points",
]
