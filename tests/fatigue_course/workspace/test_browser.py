"""A student's first two days, and an upgrade, in a real JupyterLab."""

import re
import time
import urllib.error
import urllib.request
import zipfile
from pathlib import Path

import browser
import nbformat
import pytest
from playwright.sync_api import expect
from refresh import WIDGET_VIEW

from fatigue_helpers.core.resources import NOTEBOOKS

LESSON = "01_ramberg_osgood.ipynb"
expect.set_options(timeout=60_000)
pytestmark = pytest.mark.slow


def in_front(page):
    return page.evaluate(f"{browser.NOTEBOOK}.context.path")


def assert_the_slider_moves_the_figure(page):
    figure = browser.live_figures(page).first
    figure.wait_for(state="attached")
    figure.evaluate("box => box.scrollIntoView()")
    picture = figure.locator("img")
    page.wait_for_function("img => img.naturalWidth > 0", arg=picture.element_handle())
    source, before = picture.get_attribute("src"), browser.pixels(picture)
    figure.locator(".noUi-handle").first.press("ArrowRight")
    expect(picture).not_to_have_attribute("src", source)
    assert browser.pixels(picture) != before
    assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0


def assert_the_slider_is_a_picture_that_says_so(page):
    still = page.locator(".jp-OutputArea:has-text('To make its slider live')")
    expect(still.locator(".jp-RenderedImage img")).to_have_count(1)
    assert browser.live_figures(page).count() == 0
    assert "model not found" not in page.content()


def test_run_all_save_stop_and_reopen(chromium, tmp_path):
    with browser.course_in_browser(tmp_path) as page:
        assert in_front(page) == "00_start_here.ipynb"
        browser.open_notebook(page, LESSON)
        assert_the_slider_is_a_picture_that_says_so(page)
        browser.run_all(page)
        assert_the_slider_moves_the_figure(page)
        assert "✓ Right" not in page.content() and "Jupyter news" not in page.content()
        expect(browser.run_cell(page, '"1.1"', ("...", "0,0173"))).to_contain_text("with a point")
        expect(browser.run_cell(page, '"1.1"', ("0,0173", "0.0173"))).to_contain_text("Right")
        browser.save(page)

        asked = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
        origin = page.evaluate("location.origin")
        assert all(address.startswith(origin) for address in asked)
        assert not [address for address in asked if "/api/news" in address or "/update" in address]
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with pytest.raises(urllib.error.HTTPError, match="403"):  # no token, no files
            direct.open(origin + "/api/contents")
        for _ in range(100):  # JupyterLab stores its tabs a moment after they change
            tabs = tmp_path.glob("course/.fatigue-course/tabs/*")
            if any(LESSON in path.read_text(encoding="utf-8") for path in tabs):
                break
            time.sleep(0.2)
        log = (tmp_path / "lab.log").read_text()
        assert "Keep this window open" in log and not re.search(
            r"^\[([IWE] |NbGrader)", log, re.MULTILINE
        )

    saved = (tmp_path / "course" / LESSON).read_text(encoding="utf-8")
    assert WIDGET_VIEW not in saved and "To make its slider live" not in saved

    with browser.course_in_browser(tmp_path) as page:
        assert in_front(page) == LESSON
        assert_the_slider_is_a_picture_that_says_so(page)
        expect(browser.run_cell(page, '"1.2"')).to_contain_text("has not been run")
        browser.run_all(page)
        assert_the_slider_moves_the_figure(page)


def test_after_an_upgrade_the_student_is_told_and_an_old_save_shows_its_picture(chromium, tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[2] / "released/student_folder.zip") as files:
        files.extractall(tmp_path / "course")
    mine = nbformat.read(NOTEBOOKS / LESSON, as_version=4)
    slider = next(cell for cell in mine.cells if "@plots.slider" in cell.source)
    slider.source += "  # mine"
    slider.outputs[-1].data[WIDGET_VIEW] = {"model_id": "gone", "version_major": 2}
    nbformat.write(mine, tmp_path / "course" / LESSON)

    with browser.command_in_browser(["lab", str(tmp_path / "course")], tmp_path) as page:
        news = page.locator(".jp-MarkdownViewer")
        expect(news).to_contain_text("01_ramberg_osgood_new.ipynb")
        news.get_by_role("link", name=LESSON).click()
        browser.wait_for_kernel(page)
        assert_the_slider_is_a_picture_that_says_so(page)
