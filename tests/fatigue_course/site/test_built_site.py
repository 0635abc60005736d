"""A site of three lessons, in Chromium. BUILT_SITE=folder tests the site in that folder instead."""

import functools
import http.server
import io
import os
import re
import subprocess
import sys
import threading
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from bs4 import BeautifulSoup
from PIL import Image, ImageFilter
from playwright.sync_api import expect

from fatigue_course.site.answers import NEED_PYTHON
from fatigue_course.site.sliders import live_sliders
from fatigue_helpers.core.resources import NOTEBOOKS, lessons
from fatigue_helpers.course.exercises import Number, keys_of
from fatigue_helpers.course.questions import decode, question

BUILT = os.environ.get("BUILT_SITE")
LESSONS = [path for path in lessons() if BUILT or path.name[:2] in ("00", "01", "13")]
OTHERS = ["index", "practice", "formula_sheet", "glossary", "reference/index", "search"]
if BUILT:
    OTHERS = [p.relative_to(BUILT).as_posix()[:-5] for p in Path(BUILT).rglob("[a-z]*.html")]
PHONE, DESKTOP = 360, 1300
each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if BUILT:
        return Path(BUILT).resolve()
    folder = tmp_path_factory.mktemp("host") / "curso de fadiga"
    command = ["-m", "fatigue_course", "site", *(p.name[:2] for p in LESSONS), "--out", folder]
    run = subprocess.run([sys.executable, *command], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "") and "[4/4]" in run.stdout
    return folder


@pytest.fixture(scope="module")
def served(site):
    """The site's address in a sub-folder of a loopback server."""
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=site.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.as_uri().rpartition('/')[2]}"
        server.shutdown()


@functools.cache
def parsed(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def answer(page, name, typed):
    field = page.get_by_label(f"Your answer to {name}", exact=True)
    field.fill(str(typed))
    field.press("Enter")
    return page.locator(f'.answer:has([id="answer-{name}"]) [role=status]')


@pytest.mark.parametrize("width", [DESKTOP, PHONE])
@pytest.mark.parametrize("name", [*(path.stem for path in LESSONS), *OTHERS])
def test_a_page_is_whole_accessible_and_stays_in_its_folder(site, served, new_page, name, width):
    root = site.as_uri() if width == DESKTOP else served
    page, asked, failed = new_page(width), [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("requestfailed", lambda request: failed.append(request.url))
    page.on("response", lambda response: response.ok or failed.append(response.url))
    page.goto(f"{root}/{name}.html")
    page.evaluate("""async () => {
        await window.MathJax?.startup.promise;
        for (const fold of document.querySelectorAll("article details")) fold.open = true;
        for (const image of document.images) image.loading = "eager";
        await Promise.all([...document.images].map(image => image.decode()));
        await new Promise(requestAnimationFrame);
    }""")
    expect(
        page.locator(".math:not(:has(svg)), [data-mjx-error], mjx-container [fill=red]")
    ).to_have_count(0)
    prose = page.evaluate("""() => {
        const copy = document.querySelector("main").cloneNode(true);
        copy.querySelectorAll("pre, code, script, noscript, .math").forEach(part => part.remove());
        return copy.textContent;
    }""")
    assert not re.findall(r".{0,30}(?:\$|\*\*|\| *:?--|\]\().{0,30}", prose)  # raw Markdown
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    # Every rule is run either way. Describing each element that passes would take most of the time.
    options = {"preload": 0, "resultTypes": ["violations"]}
    found = Axe().run(page, options=options).response["violations"]
    serious = [v for v in found if v["impact"] in ("serious", "critical")]
    assert not [(v["id"], node["html"][:200]) for v in serious for node in v["nodes"]]
    assert not failed and all(url.startswith((root + "/", "data:")) for url in asked)


def test_every_link_leads_somewhere(site):
    for path in site.rglob("*.html"):
        for link in parsed(path).select("a[href]"):
            address = urlsplit(link["href"])
            target = (path.parent / unquote(address.path)).resolve() if address.path else path
            if not address.scheme:
                assert target.is_file() and target.is_relative_to(site), (path.name, link)
                if address.fragment and not address.fragment.startswith("lesson-"):
                    assert parsed(target).find(id=unquote(address.fragment)), (path.name, link)


def test_no_homework_is_published(site):
    published = "".join(
        p.read_text("utf-8") for p in site.rglob("*") if p.suffix in (".html", ".ipynb")
    )
    assert "BEGIN SOLUTION" in next(NOTEBOOKS.glob("homework/1_*")).read_text("utf-8")
    assert "BEGIN SOLUTION" not in published and not list(site.rglob("*homework*"))


@each_lesson
def test_a_page_has_what_its_notebook_has(site, lesson):
    page, cells = parsed(site / f"{lesson.stem}.html"), nbformat.read(lesson, 4).cells
    cells = [cell for cell in cells if "screen-only" not in cell.metadata.get("tags", [])]
    shown = [
        c for c in cells if any("image/png" in o.get("data", {}) for o in c.get("outputs", []))
    ]
    pictures = [i for i in page.select("article img:not(.moving)") if not i.find_parent("details")]
    assert [image["alt"] for image in pictures] == [cell.metadata["alt"] for cell in shown]
    drawing = [cell for cell in cells if "drawing" in cell.metadata.get("tags", [])]
    folded = [fold for fold in page.select("details.hide") if not fold.find_parent("details")]
    assert len(folded) == len(drawing) and not page.select("article details[open]")
    boxes = page.select(".answer")
    assert [box["data-exercise"] for box in boxes] == list(keys_of(int(lesson.name[:2])))
    for box in boxes:
        assert ("needs Python" in box.text) == (box["data-exercise"] in NEED_PYTHON)
        solution = box.find_parent("section").select_one("details.solution").get_text()
        assert f"✓ Right (exercise {box['data-exercise']})" in solution
    download = nbformat.read(site / page.select_one("a.notebook[download]")["href"], 4)
    assert [c.source for c in download.cells] == [c.source for c in nbformat.read(lesson, 4).cells]


def blurred(image):
    """Grey, and soft enough that two renderers' edges agree."""
    return np.asarray(image.convert("L").filter(ImageFilter.GaussianBlur(3)), float)


@each_lesson
@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
def test_sliders_show_what_matplotlib_draws(site, new_page, lesson):
    live = new_page(device_scale_factor=2)
    still = new_page(device_scale_factor=2, java_script_enabled=False)
    for page in (live, still):
        page.goto(f"{site.as_uri()}/{lesson.stem}.html")

    def compare(figure, slider, values):
        figure.scroll_into_view_if_needed()
        shown = Image.open(io.BytesIO(figure.locator(".view > div").screenshot()))
        whole = Image.open(io.BytesIO(slider.still(**values)))
        with Image.open(site / figure.locator("img").first.get_attribute("src")) as background:
            drawn = whole.crop((0, whole.height - background.height, *whole.size))
        assert np.abs(blurred(shown) - blurred(drawn.resize(shown.size))).max() < 75, values
        with slider.drawn(**values) as moving:
            expect(figure.locator(".headline")).to_have_text(moving[-1].get_text())

    count = 0
    for count, (_, slider) in enumerate(live_sliders(nbformat.read(lesson, 4)), start=1):
        values = {name: control.start for name, control in slider.controls.items()}
        compare(still.locator(".slider").nth(count - 1), slider, values)
        figure = live.locator(".slider").nth(count - 1)
        for key, end in [("End", "high"), ("Home", "low")]:
            for name, control in slider.controls.items():
                handle = figure.get_by_label(control.label, exact=True)
                expect(handle).to_be_enabled()
                handle.press(key)
                values[name] = type(slider.widgets[name].value)(getattr(control, end))
                compare(figure, slider, values)
    assert count == lesson.read_text("utf-8").count("Slider figure, shown at") > 0


@each_lesson
def test_every_box_names_a_slip_and_remembers_a_right_answer(served, new_page, lesson):
    # Not from disk: there a busy Chromium now and then drops what a page has just stored.
    page, keys = new_page(), keys_of(int(lesson.name[:2]))
    page.goto(f"{served}/{lesson.stem}.html")
    *solved, left = keys
    for name, key in keys.items():
        right = f"{key.answer:.5e}".replace(".", ",") if isinstance(key, Number) else key.answer
        if name == left:
            expect(answer(page, name, "<i>9</i>").locator("i")).to_have_count(0)
            continue
        expect(answer(page, name, right)).to_contain_text("✓ Right")
        if isinstance(key, Number) and 0 < abs(key.answer) < np.inf:
            expect(answer(page, name, f"-({right})")).to_contain_text("✗ Not yet")
    page.reload()
    expect(page.locator(".answer.solved")).to_have_count(len(solved))
    page.goto(f"{served}/practice.html")
    row = page.locator(f'tr:has(a[href="{lesson.stem}.html"]) td')
    expect(row).to_contain_text([f"{len(solved)} of {len(keys)}", left])


def test_a_practice_problem_is_the_one_that_its_code_gives_in_python(site, new_page):
    page = new_page()
    page.goto(f"{site.as_uri()}/01_ramberg_osgood.html")
    page.get_by_role("link", name="practice page").click()
    heading, codes = page.locator("#problem h2"), []
    for _ in range(3):
        codes.append(heading.inner_text().split()[1])
        asked = question(*decode(codes[-1]))
        assert decode(codes[-1])[0] == 1
        expect(answer(page, codes[-1], asked.key.answer)).to_contain_text("✓ Right")
        expect(page.locator("#problem li")).to_have_count(len(asked.steps))
        page.get_by_role("button", name="New problem").click()
    assert len(set(codes)) == 3
    for typed, shown in [("<i>x</i>", 'the code "<i>x</i>"'), (codes[0].lower(), codes[0])]:
        page.get_by_label("Code", exact=True).fill(typed)
        page.keyboard.press("Enter")
        expect(page.locator("#problem")).to_contain_text(shown)
    page.reload()
    expect(heading).to_contain_text(codes[0])
    expect(page.locator("#topic")).to_have_value("1")
    expect(page.locator("#problem mjx-container").first).to_be_attached()


def test_every_kind_of_practice_problem_is_typeset(site, new_page):
    page = new_page(PHONE)
    page.goto(f"{site.as_uri()}/practice.html")
    codes = page.evaluate("async () => (await unpack('practice')).map(problem => problem.code)")
    firsts = [code for code in codes if decode(code)[2] == 0]
    assert {decode(code)[0] for code in firsts} >= {1, 13}
    for code in firsts:
        page.evaluate("code => { location.hash = code }", code)
        expect(page.locator("#problem h2")).to_contain_text(code)
        page.get_by_text("Worked solution").click()
        expect(page.locator(".math:not(:has(svg)), [data-mjx-error]")).to_have_count(0)
        assert "$" not in page.locator("#problem").text_content(), code
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE, code


def test_search_menu_and_figures_work_on_a_phone_from_disk(site, new_page):
    page = new_page(PHONE)
    page.goto(f"{site.as_uri()}/index.html")
    page.locator(".primary-toggle").press("Enter")
    page.locator("dialog[open]").get_by_role("link", name="00 · Start here").click()
    page.locator(".secondary-toggle").press("Enter")
    page.locator("dialog[open]").get_by_role("link", name="Recap").press("Enter")
    expect(page.locator("dialog[open]")).to_have_count(0)
    expect(page.locator("#recap h2")).to_be_in_viewport()
    picture = page.locator(".plot img").first
    assert picture.bounding_box()["width"] == pytest.approx(PHONE, abs=1)
    page.get_by_role("button", name="Enlarge figure").first.press("Enter")
    assert picture.bounding_box()["width"] == 750
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE
    page.locator(".article-header-buttons").get_by_role("button", name="Search").click()
    page.locator("dialog[open] input[type=search]").fill("overtightens")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results a").first).to_contain_text("Ramberg-Osgood")


def test_it_works_in_the_sandboxed_frame_of_a_learning_platform(served, new_page):
    page = new_page()
    page.goto(f"{served}/glossary.html")
    address = f"{served}/00_start_here.html"
    page.set_content(f'<iframe sandbox="allow-scripts" width="900" height="700" src="{address}">')
    frame = page.frame_locator("iframe")
    expect(answer(frame, "0.1", "(480-120)/2")).to_contain_text("✓ Right")
    expect(answer(frame, "0.1", "360")).to_contain_text("range")
    expect(frame.locator(".slider input").first).to_be_enabled()
    expect(frame.locator("mjx-container").first).to_be_attached()
    frame.get_by_role("link", name="practice page").last.click()
    expect(frame.locator("#problem .answer input")).to_be_visible()
