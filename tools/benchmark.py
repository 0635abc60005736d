"""Measure the course beside its peers in one run: `python3 start.py benchmark [PART ...]`."""

import argparse
import compileall
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path

import numpy as np
from benchmark_site import site
from benchmark_sliders import all_slider_times
from numpy.testing import assert_allclose
from refresh import execute

import fatigue_helpers as fh
from fatigue_helpers.core.resources import lessons

CURVE = fh.RambergOsgood(E=200_000, K=1200, n=0.15)
STEEL = fh.StrainLife(E=200_000, sigma_f=1000, b=-0.09, epsilon_f=0.3, c=-0.6)
RANDOM = np.random.default_rng(0)
Row = tuple[str, str, str, str]  # job, ours, peer, verdict


def medians(*jobs: Callable[[], object], runs: int = 7) -> list[float]:
    """Median seconds of each job. They take turns, so that a busy moment slows them alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(runs):
        for job, its_times in zip(jobs, times, strict=True):
            began = time.perf_counter()
            job()
            its_times.append(time.perf_counter() - began)
    return [statistics.median(its_times) for its_times in times]


def peak_bytes(job: Callable[[], object]) -> int:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def faster(job: str, ours: float, peer_name: str, peer: float, target: float) -> Row:
    verdict = f"{peer / ours:.1f} times faster; target {target}"
    missed = "" if peer / ours >= target else " **missed**"
    return job, f"{ours * 1e3:.1f} ms", f"{peer_name}, {peer * 1e3:.0f} ms", verdict + missed


def within(job: str, ours: float, peer_name: str, peer: float, limit: float, unit: str) -> Row:
    scale = {"ms": 1e3, "MB": 1e-6}[unit]
    verdict = f"{ours / peer:.1f} times; limit {limit}"
    missed = "" if ours / peer <= limit else " **missed**"
    mine, theirs = (f"{value * scale:.1f} {unit}" for value in (ours, peer))
    return job, mine, f"{peer_name}, {theirs}", verdict + missed


def solver() -> Iterator[Row]:
    from pylife.materiallaws import RambergOsgood
    from pylife.materiallaws.notch_approximation_law import ExtendedNeuber

    strain, load = RANDOM.uniform(1e-4, 0.02, 10**6), RANDOM.uniform(10, 1500, 10**6)
    their_curve = RambergOsgood(CURVE.E, CURVE.K, CURVE.n)
    their_neuber = ExtendedNeuber(CURVE.E, CURVE.K, CURVE.n, K_p=1e6)
    jobs = {
        "stress from strain": (lambda: CURVE.stress(strain), lambda: their_curve.stress(strain)),
        "Neuber": (lambda: fh.neuber(CURVE, load).stress, lambda: their_neuber.stress(load)),
    }
    for name, (ours, theirs) in jobs.items():
        assert_allclose(ours(), theirs(), rtol=1e-5)
        mine, peer = medians(ours, theirs)
        yield faster(f"{name}, 1e6 points", mine, "pyLife", peer, 8)
        yield within(f"{name}, peak memory", peak_bytes(ours), "the input", strain.nbytes, 4, "MB")

    def life() -> object:
        return STEEL.life(strain)

    reversals = STEEL.life(strain).reversals
    assert_allclose(0.005 * reversals**-0.09 + 0.3 * reversals**-0.6, strain, rtol=1e-12)
    mine, peer = medians(life, lambda: np.power(strain, -0.6))
    yield within("life from strain, 1e6 points", mine, "`np.power`", peer, 10, "ms")
    yield within("life, peak memory", peak_bytes(life), "the input", strain.nbytes, 4, "MB")


def history() -> Iterator[Row]:
    from pylife.materiallaws.notch_approximation_law import ExtendedNeuber
    from pylife.stress.rainflow.fkm_nonlinear import FKMNonlinearDetector
    from pylife.stress.rainflow.recorders import FKMNonlinearRecorder

    def reversals(count: int) -> np.ndarray:
        return RANDOM.uniform(20, 1000, count) * (-1) ** np.arange(count)

    def theirs() -> FKMNonlinearDetector:
        law = ExtendedNeuber(CURVE.E, CURVE.K, CURVE.n, K_p=1e6)
        detector = FKMNonlinearDetector(FKMNonlinearRecorder(), law, binner=None)
        return detector.process(np.append(0, load), flush=True)  # its first point is no reversal

    load = reversals(10**4)
    assert_allclose(fh.notch_history(CURVE, load).strain, theirs().strain_values, atol=1e-7)
    mine, peer = medians(lambda: fh.notch_history(CURVE, load), theirs, runs=3)
    yield faster("notch history, 1e4 reversals", mine, "pyLife", peer, 100)
    long, short = reversals(10**6), reversals(10**5)
    mine, peer = medians(
        lambda: fh.notch_history(CURVE, long), lambda: fh.notch_history(CURVE, short), runs=5
    )
    yield within("notch history, 1e6 reversals", mine, "ours at 1e5", peer, 12, "ms")


def imports() -> Iterator[Row]:
    compileall.compile_dir(Path(fh.__file__).parent, quiet=1)  # as pip does, and has for numpy

    def seconds(module: str) -> float:
        code = (
            f"import time; t = time.perf_counter(); import {module}; print(time.perf_counter()-t)"
        )
        return float(subprocess.check_output([sys.executable, "-c", code]))

    mine, peer = np.median([(seconds("fatigue_helpers"), seconds("numpy")) for _ in range(15)], 0)
    yield within("`import fatigue_helpers`", mine, "`import numpy`", peer, 2, "ms")


def reader() -> Iterator[Row]:
    import pandas as pd

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "test.csv")
        files = [(5, ";", ",", "f"), (6, ";", ",", "f"), (6, ",", ".", "f"), (6, ",", ".", "e")]
        for power, sep, mark, style in files:
            frame = pd.DataFrame(RANDOM.uniform(0, 100, (10**power, 4)), columns=list("abcd"))
            frame.to_csv(path, sep=sep, decimal=mark, float_format=f"%.5{style}", index=False)
            jobs = partial(fh.read_table, path), partial(pd.read_csv, path, sep=sep, decimal=mark)
            assert_allclose(jobs[0]()["d"], jobs[1]()["d"])
            mine, peer = medians(*jobs, runs=5)
            ratio = f"{mine / peer:.1f} times; limit 5"
            size = (
                f"peak {peak_bytes(jobs[0]) / 1e6:.0f} MB; file {path.stat().st_size / 1e6:.1f} MB"
            )
            yield (
                f"`read_table`, 1e{power} rows such as {12.5:.5{style}}".replace(".", mark),
                f"{mine * 1e3:.0f} ms",
                f"pandas, {peer * 1e3:.0f} ms",
                f"{ratio if mine <= 5 * peer else f'**{ratio}**'}; {size}",
            )

    def cyclic_test(readings: int) -> Callable[[], object]:
        phase = np.arange(readings) * 2 * np.pi / 100
        stress = 400 * np.sin(phase + 0.5) + RANDOM.normal(0, 2, readings)
        return partial(fh.analyse_cyclic, stress, 0.005 * np.sin(phase))

    short, long = medians(cyclic_test(200_000), cyclic_test(2_000_000), runs=5)
    beside = f"ours at 2e5, {short * 1e3:.0f} ms"
    yield (
        "`analyse_cyclic`, 2e6 readings",
        f"{long * 1e3:.0f} ms",
        beside,
        f"{long / short:.1f} times",
    )


def sliders() -> Iterator[Row]:
    for name, first, mine, peer in all_slider_times():
        yield faster(
            f"slider {name} (first move {first * 1e3:.0f} ms)", mine, "`interact`", peer, 4
        )


def notebooks() -> Iterator[Row]:
    for path in lessons():
        (seconds,) = medians(lambda path=path: execute(path), runs=3)  # type: ignore[misc]
        yield (
            f"lesson {path.stem}",
            f"{seconds:.1f} s",
            "",
            "" if seconds <= 10 else "**over 10 s**",
        )


def teaching() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "class.csv").write_text("id\n" + "".join(f"{i:04d}\n" for i in range(100)))
        jobs = {
            "homework 3 for a class of 100": ["homework", "3", "--roster", "class.csv"],
            "all handouts and the book": ["handouts"],
        }
        for name, words in jobs.items():

            def run(words: list[str] = words) -> None:
                out = ["--out", tempfile.mkdtemp(dir=folder)]
                command = [sys.executable, "-m", "fatigue_helpers", *words, *out]
                subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)

            yield name, f"{medians(run, runs=3)[0]:.1f} s", "", ""


PARTS = {
    part.__name__: part
    for part in (solver, history, imports, reader, sliders, site, notebooks, teaching)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}")
    chosen = parser.parse_args().parts or list(PARTS)
    if unknown := set(chosen) - set(PARTS):
        parser.error(f"no part is called {unknown.pop()}; there are {', '.join(PARTS)}")
    versions = ", ".join(f"{name} {version(name)}" for name in ("numpy", "matplotlib", "pylife"))
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{versions}\n\n| Job | Ours | Beside | Result |\n|:--|--:|:--|:--|")
    for name in chosen:
        for row in PARTS[name]():
            print("| " + " | ".join(row) + " |", flush=True)


if __name__ == "__main__":
    main()
