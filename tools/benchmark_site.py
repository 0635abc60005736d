"""Build the web site, and time its sliders beside the same figures under `interact`."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import browser
from benchmark_sliders import all_slider_times
from playwright.sync_api import Locator, sync_playwright

from fatigue_helpers.core.resources import lessons

# Milliseconds from a move until the new picture has been turned into pixels.
MOVE = """async (figure, position) => {
    const input = figure.querySelector('input'), image = figure.querySelector('.moving');
    const canvas = new OffscreenCanvas(image.width, image.height);
    const pen = canvas.getContext('2d', {willReadFrequently: true}), began = performance.now();
    input.value = position;
    input.dispatchEvent(new Event('input', {bubbles: true}));
    await image.decode();
    pen.drawImage(image, 0, 0, image.width, image.height);
    pen.getImageData(0, 0, 1, 1);
    return performance.now() - began;
}"""


def move_times(figure: Locator) -> list[float]:
    """Seconds for the first move, the median of the next steps, and a jump to the far end."""
    handle = figure.locator("input:enabled").first
    now, last = int(handle.input_value()), int(handle.get_attribute("max") or 0)
    way = range(now + 1, last + 1) if now <= last / 2 else range(now - 1, -1, -1)
    figure.scroll_into_view_if_needed()
    times = []
    for position in [*way[:-1][:5], way[-1]]:
        figure.page.wait_for_timeout(600)
        times.append(figure.evaluate(MOVE, position) / 1000)
    return [times[0], median(times[1:-1] or times), times[-1]]


def site_times(folder: Path) -> Iterator[list[float]]:
    """`move_times` for every slider of the course, in order."""
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=browser.find_chromium(), args=browser.QUIET
        )
        page = chromium.new_page(viewport={"width": 1300, "height": 1000})
        for lesson in lessons():
            page.goto((folder / f"{lesson.stem}.html").as_uri())
            page.evaluate("window.MathJax?.startup.promise")
            yield from map(move_times, page.locator("figure.slider").all())


def site() -> Iterator[tuple[str, str, str, str]]:
    """Rows for the benchmark's table. A slider is judged by the slowest of its three moves."""
    with tempfile.TemporaryDirectory() as scratch:
        began = time.perf_counter()
        command = [sys.executable, "-m", "fatigue_course", "site", "--out", scratch]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        seconds = time.perf_counter() - began
        size = sum(p.stat().st_size for p in Path(scratch).rglob("*") if p.is_file()) / 1e6
        yield "site, build", f"{seconds:.0f} s", "", "limit 180 s" + " **missed**" * (seconds > 180)
        yield "site, size", f"{size:.1f} MB", "", "limit 20 MB" + " **missed**" * (size > 20)
        ours = list(site_times(Path(scratch)))
    for times, (name, *_, peer) in zip(ours, all_slider_times(), strict=True):
        gain = peer / max(times)
        yield (
            f"site slider {name}: first move, step, long jump",
            ", ".join(f"{seconds * 1e3:.1f}" for seconds in times) + " ms",
            f"`interact`, {peer * 1e3:.0f} ms",
            f"{gain:.1f} times faster; target 10" + " **missed**" * (gain < 10),
        )
