import browser
import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="module")
def launched():
    """Start Chromium on first use, and share it among a file's tests."""
    started = []
    with sync_playwright() as playwright:

        def once():
            if not started:
                where = browser.find_chromium()
                started.append(
                    playwright.chromium.launch(executable_path=where, args=browser.QUIET)
                )
            return started[0]

        yield once


@pytest.fixture
def new_page(chromium, launched):
    """Open a page with empty storage. An error in any of its scripts fails the test."""
    pages, errors = [], []

    def opened(width=1300, **options):
        screen = {"viewport": {"width": width, "height": 800}, "has_touch": width < 640}
        page = launched().new_page(**screen, **options)
        page.on("pageerror", lambda error: errors.append(error.stack))
        pages.append(page)
        return page

    yield opened
    for page in pages:
        page.close()
    assert not errors
