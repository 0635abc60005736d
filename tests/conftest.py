import importlib.util
import os

import matplotlib
import pytest

from fatigue_helpers.course.lectures import lecture_values

matplotlib.use("agg")  # a lesson's cells, run by a test, must open no window on a desktop


@pytest.fixture
def matches_lecture():
    """Assert that {quantity: value} holds every value of a worked example, each to 1e-5."""

    def compare(example, ours):
        rows = [row for row in lecture_values() if row["example"] == example]
        exact = {row["quantity"]: float(row["exact"]) for row in rows}
        assert exact
        assert ours == pytest.approx(exact, rel=1e-5)

    return compare


@pytest.fixture
def chromium():
    """Skip a test that needs a browser where there is none, unless one is required."""
    give_up = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
    if not importlib.util.find_spec("playwright"):
        give_up("playwright is not installed; it comes with the test extra")
    import browser  # here, so that the other tests run without playwright

    if not browser.find_chromium():
        give_up("no Chromium on PATH; install it, or name it in the CHROMIUM variable")
