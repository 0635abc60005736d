"""Notebooks as PDF: what is printed, what is left out, and what is refused."""

import base64
import io
import re
import unicodedata

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image
from pypdf import PdfReader

from fatigue_course.handouts.equations import translate
from fatigue_course.handouts.pdf import book_pdf, formula_sheet_pdf, notebook_pdf
from fatigue_helpers import FatigueWarning
from fatigue_helpers.core.resources import lessons, solutions_of
from fatigue_helpers.core.results import as_text

WIDGET = {"application/vnd.jupyter.widget-view+json": {"model_id": "1"}}
pytestmark = pytest.mark.slow


def picture(colour="red", kind="png"):
    file = io.BytesIO()
    Image.new("RGB", (1500, 600), colour).save(file, kind)
    return base64.b64encode(file.getvalue()).decode()


def words(source, *tags, **more):
    return new_markdown_cell(source, metadata={"tags": list(tags)}, **more)


def ran(source, *shown, tags=()):
    """A code cell that has run. Text is what it printed, and a dict is a bundle it displayed."""
    outputs = [
        new_output("stream", text=item)
        if isinstance(item, str)
        else new_output("display_data", data=item)
        for item in shown
    ]
    return new_code_cell(source, execution_count=1, outputs=outputs, metadata={"tags": list(tags)})


def printed(*cells, **options):
    return PdfReader(io.BytesIO(notebook_pdf(new_notebook(cells=list(cells)), **options)))


def text_of(*pages):
    """The pages' text, with mathematical italics as plain letters and with single spaces."""
    text = " ".join(page.extract_text() for page in pages)
    return " ".join(unicodedata.normalize("NFKC", text).split())


def images_in(reader):
    return sum(len(page["/Resources"].get("/XObject", {})) for page in reader.pages)


def inner_links(page):
    links = [annotation.get_object() for annotation in page.get("/Annots", [])]
    return [link for link in links if "/Dest" in link or link["/A"]["/S"] == "/GoTo"]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, "prose hinted listing result"),
        ({"code": False}, "prose hinted result"),
        ({"solutions": True}, "prose hinted listing result worked forgotten"),
    ],
)
def test_tags_and_options_decide_what_is_printed(options, expected):
    reader = printed(
        words("prose\n\n<details><summary>Hint</summary>\n\nhinted\n\n</details>"),
        words("screen", "screen-only"),
        ran("listing", "result", {"text/plain": "Exercise 1.1 is not answered yet."}),
        ran("plotting", {"image/png": picture(), "text/plain": "<Figure>"}, tags=["drawing"]),
        ran("attempt", "verdict", tags=["exercise"]),
        words("## Solutions\n\nworked", "solution"),
        words("forgotten"),
        **options,
    )
    every = "prose|hinted|screen|listing|result|answered|plotting|Figure|attempt|verdict"
    assert re.findall(f"{every}|worked|forgotten", text_of(*reader.pages)) == expected.split()
    assert images_in(reader) == 1


def test_a_slider_saved_from_jupyterlab_prints_as_its_figure_at_full_resolution():
    caption = "Slider figure, shown at: n = 0.05"
    (page,) = printed(ran("x", WIDGET | {"image/png": picture(), "text/plain": caption})).pages
    assert caption in text_of(page)
    assert page.images[0].image.size == (1500, 600)


def test_names_stay_text():
    names = ["#x", "$a$", "@b", "<i>", "=1+1", "../x", "a|b", "*c*", "`d`", "[e](f)", "&amp;"]
    names += ["// g", "/* h", "i--j", "~k", r"\(l\)", "m\\", "João Đặng", "Ольга", "#panic()"]
    rows = "\n".join(f"| {as_text(name)} | **{as_text(name)}** |" for name in names)
    text = text_of(*printed(words(f"| a | b |\n|--|--|\n{rows}")).pages)
    assert [name for name in names if f"{name} {name}" not in text] == []


@pytest.mark.filterwarnings("ignore::fatigue_helpers.FatigueWarning")
def test_chinese_prints_from_a_system_font_or_as_numbers():
    assert re.search(r"王明|U\+738B.*U\+660E", text_of(*printed(words("王明")).pages))


def test_a_character_that_no_font_has_is_numbered_and_reported():
    with pytest.warns(FatigueWarning, match=r"cell 2 .*U\+0378"):  # unassigned in Unicode
        reader = printed(words("first"), words("Ana \u0378"))
    assert "U+0378" in text_of(*reader.pages)


@pytest.mark.parametrize(
    ("markdown", "expected"),
    [
        (r"$\sigma_{a}+{x}_b + {y}_{c}$", "σa+xb+yc"),
        (r"$ \alpha $ and $71{,}000$", "αand71,000"),
        ("$$\na\n- b\n$$", "a−b"),
        (r"\begin{align} a &= b \tag{7} \\ c &= d \end{align}", "a=b(7)c=d"),
        (r"$\boxed{{\rm ab} \color{red}{c}}$", "abc"),
        ("| h |\n|--|\n| $|x|$ `a\\|b` |", "h|x|a|b"),
        (r"5 \$ or 6 \$, `$x$`<!-- $ -->", "5$or6$,$x$"),
        ("```\n$x$ <b>\n```", "$x$<b>"),
        ("    a $x_1$\n\n<pre>$y$</pre>", "a$x_1$$y$"),
        ("$5% + 1$", "5%+1"),
        ("> $$a\n> = b$$", "a=b"),
        ('H<sub>2</sub>O<br><span style="color:red">hot</span>', "H2Ohot"),
        ('<div class="alert"><b>Mind</b> $a<b$</div>', "Minda<b"),
        ("<table><tr><th colspan=2>a</th></tr><tr><td>b</td><td>c</td></tr></table>", "abc"),
        ("3. a\n4. b\n   - c", "3.a4.b•c"),
        ("[site](https://example.org)", "site11https://example.org"),
    ],
)
def test_markdown_is_read_as_jupyter_reads_it(markdown, expected):
    assert text_of(*printed(words(markdown)).pages).replace(" ", "") == expected + "1"


def test_thin_spaces_keep_their_width():
    wide, narrow = translate([r"a\;b", r"a\!b"]).values()
    assert "0em" not in wide and "-1em" not in narrow


def test_rich_and_terminal_outputs():
    table = "<style>td {}</style><table><tr><th>S</th></tr><tr><td>$5</td></tr></table>"
    bundles = [{"text/html": table, "text/plain": "no"}, {"text/latex": r"$\beta$"}]
    reader = printed(ran("x", *bundles, "10%\r\x1b[31mdone\x1b[0m\r\n"), code=False)
    assert text_of(*reader.pages) == "S $5 β done 1"


def test_attached_embedded_and_local_pictures_print(tmp_path):
    (tmp_path / "my rig.bmp").write_bytes(base64.b64decode(picture("blue", "bmp")))
    cell = words(
        '![](attachment:a.png) <img src="my%20rig.bmp" width="50%"> '
        f"![](data:image/jpeg;base64,{picture('green', 'jpeg')})",
        attachments={"a.png": {"image/png": picture()}},
    )
    assert images_in(printed(cell, path=tmp_path / "mine.ipynb")) == 3


def test_long_code_and_wide_tables_stay_on_the_paper():
    """A line that ran off the page would be one line of the extracted text."""
    code = "x = [" + "12, " * 80 + "]\n" + "f(a).b+" * 40
    lines = printed(ran(code, "w" * 300)).pages[0].extract_text().splitlines()
    assert max(map(len, lines)) <= 105
    assert "".join(lines).replace(" ", "") == re.sub(r"\s", "", code) + "w" * 300 + "1"

    page = printed(words("|" + "h|" * 20 + "\n|" + "-|" * 20 + "\n|" + "123,456|" * 20)).pages[0]
    starts = []
    page.extract_text(visitor_operand_before=lambda op, args, cm, tm: starts.append(cm[4] + tm[4]))
    assert text_of(page).count("123,456") == 20
    assert 400 < max(starts) < page.mediabox.width - 60


def test_a_heading_is_never_the_last_thing_on_a_page():
    cells = [words(f"## Heading\n\n{'Some words. ' * (7 * n % 90 + 30)}") for n in range(50)]
    pages = printed(*cells).pages
    assert len(pages) > 5
    assert not any(re.search(r"Heading \d+$", text_of(page)) for page in pages)


def test_the_sentence_that_introduces_code_stays_on_its_page():
    pairs = [(words("Here it is."), ran("x = 1\n" * (n % 7 + 3))) for n in range(40)]
    pages = printed(*(cell for pair in pairs for cell in pair)).pages
    assert len(pages) > 3
    assert not any(re.search(r"Here it is\. \d+$", text_of(page)) for page in pages)


FAILED = new_output("error", ename="NameError", evalue="no K", traceback=[])


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        (words(r"$\nonsense{x}$"), "equation"),
        (words(r"see $\eqref{one}$"), "equation"),
        (words("![](https://example.org/a.png)"), "network"),
        (words("![](absent.png)"), "not found"),
        (words("![](attachment:a.png)"), "no longer attached"),
        (words("![](data:image/png;base64,AAAA)"), "damaged"),
        (words('<video src="a.mp4"></video>'), "<video>"),
        (words("write <your name> here"), "<your>"),
        (words("| a | b |\n|--|--|\n| 1 | 2 | 3 |"), "table"),
        (words("<table><tr><td>a</td></tr>stray</table>"), "outside its cells"),
        (ran("x", {"image/svg+xml": "<svg><g></svg>"}), "cannot be typeset"),
        (ran("x", WIDGET | {"text/plain": "IntSlider(value=0)"}), "only on a screen"),
        (new_code_cell("x", execution_count=1, outputs=[FAILED]), "NameError: no K"),
        (new_code_cell("x"), "not been run"),
    ],
)
def test_what_cannot_be_printed_is_refused_by_cell(cell, why, tmp_path):
    with pytest.raises(ValueError, match=f"mine.ipynb, cell 2 .*{why}"):
        printed(words("fine"), cell, path=tmp_path / "mine.ipynb")
    cell = nbformat.from_dict({**cell, "metadata": {"tags": ["screen-only"]}})
    assert text_of(*printed(words("fine"), cell).pages) == "fine 1"


def test_a_notebook_made_in_memory_need_not_have_run():
    assert text_of(*printed(new_code_cell("K = 600")).pages) == "K = 600 1"


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_the_formula_sheet_has_three_pages(paper, size):
    pages = PdfReader(io.BytesIO(formula_sheet_pdf(paper=paper))).pages
    assert [(round(p.mediabox.width), round(p.mediabox.height)) for p in pages] == [size] * 3
    assert "Paris law" in "".join(map(text_of, pages)) and "Welded" in text_of(pages[2])


def test_the_book_has_contents_parts_and_links(tmp_path):
    first = words("# Curves\n\nSee [later](08_b.ipynb#top) and [absent](09_c.ipynb).")
    chapters = [
        (tmp_path / "01_a.ipynb", new_notebook(cells=[first])),
        (tmp_path / "08_b.ipynb", new_notebook(cells=[words("# Lives\n\n## Transition")])),
        (tmp_path / "untitled.ipynb", new_notebook(cells=[words("Notes")])),
    ]
    _, contents, curves, lives, _ = PdfReader(io.BytesIO(book_pdf(chapters))).pages
    listed = r"Part I · .* Curves[ .]*3 Part III · Strain-life Lives[ .]*4 Transition[ .]*4"
    assert re.search(listed, text_of(contents))
    assert re.search(r"untitled[ .]*5", text_of(contents))
    assert "See later and absent." in text_of(curves)
    assert text_of(lives).endswith("Lives Transition 4")
    assert len(inner_links(curves)) == 1
    assert inner_links(printed(first).pages[0]) == []


@pytest.mark.parametrize("path", lessons(), ids=lambda path: path.stem)
def test_every_lesson_prints_whole(path):
    notebook = nbformat.read(path, as_version=4)
    reader = PdfReader(io.BytesIO(notebook_pdf(notebook, solutions=True, path=path)))
    text = text_of(*reader.pages)
    cells = [
        cell
        for cell in notebook.cells + nbformat.read(solutions_of(path), as_version=4).cells[1:]
        if not {"screen-only", "exercise"} & set(cell.metadata.get("tags", []))
    ]
    outputs = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
    assert images_in(reader) == sum("image/png" in data for data in outputs)

    prose = " ".join(cell.source for cell in cells if cell.cell_type == "markdown")
    prose = re.sub(
        r"(?s)\$\$.*?\$\$|\$.*?\$|\[Worked solution|```\w*|\]\(.*?\)|</?\w+>", " ", prose
    )
    letters = re.sub("[^a-z]", "", text)  # a word may be hyphenated
    assert {word for word in re.findall("[a-z]{5,}", prose) if word not in letters} == set()
    assert not re.search(r"\\(frac|sigma|varepsilon|mathrm)|not answered yet|\*\*[A-Z]\w\w", text)


def test_a_copy_of_a_lesson_finds_its_solutions_and_prints_them_only_if_asked(tmp_path):
    notebook = nbformat.read(lessons()[0], as_version=4)
    for solutions in (False, True):
        pdf = notebook_pdf(notebook, solutions=solutions, path=tmp_path / "mine.ipynb")
        text = text_of(*PdfReader(io.BytesIO(pdf)).pages)
        assert ("Solution 0.2" in text) == solutions and "Worked solution" not in text
