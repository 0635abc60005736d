"""Environment variables for the kernels that the tests and `refresh` start."""

import os


def repeat_practice() -> None:
    """Make the kernels started from now on draw the same practice problems, for nbval's sake."""
    os.environ["FATIGUE_PRACTICE_SEED"] = "stored"


def use_one_thread() -> None:
    """Keep numpy and scipy to one thread in processes started from now on, unless told otherwise.

    The course's arrays are too small to gain from more, and idle threads spin on the cores that
    other tests need.
    """
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
