"""Drive the course in a real JupyterLab, in Chromium: for the browser test and the benchmark."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Locator, Page, sync_playwright

NOTEBOOK = "window.jupyterapp.shell.currentWidget"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
QUIET += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]  # only our own server


def find_chromium() -> str | None:
    """The browser named by the CHROMIUM variable, or else the first one on PATH."""
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def course_in_browser(scratch: Path) -> Iterator[Page]:
    """Open the course, in scratch/course, as a student does."""
    with command_in_browser(["lab", str(scratch / "course")], scratch) as page:
        wait_for_kernel(page)
        yield page


@contextmanager
def command_in_browser(arguments: list[str], scratch: Path) -> Iterator[Page]:
    """Run a `fatigue-course` command that starts JupyterLab, and open the address it prints."""
    settings = scratch / "config/lab/user-settings/@jupyterlab/notebook-extension"
    settings.mkdir(parents=True, exist_ok=True)
    (settings / "tracker.jupyterlab-settings").write_text('{"windowingMode": "none"}')  # all cells
    folders = {f"JUPYTER_{name.upper()}_DIR": str(scratch / name) for name in ("config", "data")}
    command = [sys.executable, "-m", "fatigue_course", *arguments]
    command += ["--no-browser", "--LabApp.expose_app_in_browser=True"]
    log = scratch / "lab.log"
    with log.open("w") as output:
        server = subprocess.Popen(command, stdout=output, stderr=output, env=os.environ | folders)
    try:
        address = _address(log, server)
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
            page = browser.new_page(viewport={"width": 1300, "height": 1000})
            page.set_default_timeout(180_000)
            page.goto(address)
            yield page
            browser.close()
    finally:
        server.terminate()
        server.wait(60)


def _address(log: Path, server: subprocess.Popen[bytes]) -> str:
    deadline = time.monotonic() + 120
    while server.poll() is None and time.monotonic() < deadline:
        found = re.search(r"http://127\.0\.0\.1:\d+/\S*token=\w+(?=\s)", log.read_text())
        if found:
            return found[0]
        time.sleep(0.2)
    raise RuntimeError(f"JupyterLab printed no loopback address with a token:\n{log.read_text()}")


def wait_for_kernel(page: Page) -> None:
    kernel = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
    page.wait_for_function(f"{kernel}?.connectionStatus === 'connected'")


def open_notebook(page: Page, name: str) -> None:
    """Close the notebook in front, without saving, and open another."""
    page.evaluate(
        f"""async path => {{
            const old = {NOTEBOOK};
            await old.sessionContext.shutdown();
            old.dispose();
            await window.jupyterapp.commands.execute('docmanager:open', {{path}});
        }}""",
        name,
    )
    page.wait_for_function(f"name => {NOTEBOOK}?.context?.path === name", arg=name)
    wait_for_kernel(page)


def run_all(page: Page) -> None:
    """Run every cell, and return when the last has finished."""
    page.evaluate("async () => { await jupyterapp.commands.execute('notebook:run-all-cells') }")


def run_cell(page: Page, text: str, typed: tuple[str, str] = ("", "")) -> Locator:
    """Run the first cell that holds `text`, after replacing one word in it. Returns its output."""
    page.evaluate(
        f"""async ([text, [old, word]]) => {{
            const book = {NOTEBOOK}.content, source = cell => cell.model.sharedModel.getSource();
            book.deselectAll();
            book.activeCellIndex = book.widgets.findIndex(cell => source(cell).includes(text));
            book.activeCell.model.sharedModel.setSource(source(book.activeCell).replace(old, word));
            await jupyterapp.commands.execute('notebook:run-cell');
        }}""",
        [text, typed],
    )
    return page.locator(".jp-Notebook:visible .jp-Cell.jp-mod-active .jp-OutputArea")


def save(page: Page) -> None:
    page.evaluate(f"async () => {{ await {NOTEBOOK}.context.save() }}")


def live_figures(page: Page) -> Locator:
    """The boxes that hold sliders and their picture."""
    return page.locator(".jp-OutputArea-output .widget-vbox:has(.noUi-handle)")


def pixels(picture: Locator) -> str:
    """What an image shows, in a form that can be compared."""
    return picture.evaluate(
        """async image => {
            await image.decode();
            const canvas = document.createElement('canvas');
            [canvas.width, canvas.height] = [image.naturalWidth, image.naturalHeight];
            canvas.getContext('2d').drawImage(image, 0, 0);
            return canvas.toDataURL();
        }"""
    )
