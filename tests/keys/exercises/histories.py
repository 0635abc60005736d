"""Rainflow counting and Miner's sum."""

from itertools import product

import numpy as np

import fatigue_helpers as fh


def blocks(model, Kf=2.82, rule=fh.neuber):
    cyclic = fh.RambergOsgood(207_000, 1434, 0.14)
    steel = fh.StrainLife(207_000, 1240, -0.07, 0.66, -0.69)
    loops = fh.notch_loops(cyclic, Kf * np.array([0, 450, 100, 400, 100]), rule, repeated=True)
    stress = loops.max_stress if model is fh.swt else loops.mean_stress
    return fh.miner([50, 1], model(steel, loops.strain_amplitude, stress)).blocks


HONEST = {
    "13.1": [1 / (0.001 + 0.002 + 0.001)],
    "13.2": [250 + 100],
    "13.3": [1 / (1 / 1310 + 50 / 130_000)],
}
WRONG = {
    "13.1": [125, 500, 1000, (2e4 + 2.5e5 + 1e7) / 10_520, 10_520 * 250],
    "13.2": [175, 200, 250, 300, 400, 450, 500],
    "13.3": [
        blocks(*method) * times
        for method, times in product(
            [(fh.modified_morrow,), (fh.swt,), (fh.morrow, 3), (fh.morrow, 2.82, fh.glinka)],
            (0.5, 1, 2),
        )
    ],
}
