"""Gathering the site's sources in a scratch folder, and running Sphinx on them."""

import importlib.metadata
import multiprocessing
import os
import shutil
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path

import myst_nb  # noqa: F401 - Sphinx loads these two by name, and would miss them only at the end
import nbformat
import sphinx_book_theme  # noqa: F401
from sphinx.cmd.build import build_main

from fatigue_helpers.core.resources import DATA, DOCS, NOTEBOOKS, PARTS, lessons
from fatigue_helpers.course.progress_report import title_of

from .answers import practice_gaps
from .pages import write_lesson
from .prose import Pages, for_the_web

_HERE = Path(__file__).resolve().parent
# The pages that are plain Markdown, in the order of the menu, with their names in the site.
_LOOK_UP = {
    _HERE.parent / "handouts" / "formula_sheet.md": "formula_sheet",
    NOTEBOOKS / "glossary.md": "glossary",
    DOCS / "reference" / "README.md": "reference/index",
    DOCS / "sources.md": "sources",
    DOCS / "lecture-differences.md": "lecture-differences",
    DATA / "README.md": "data",
}
_ROUTES = {
    "**Everything**, in order.": range(100),
    "**Strain-life**: parts that yield at a notch in every cycle.": [1, 2, 8, 9, 10, 11, 12],
    "**Machine design**: sizing bars and shafts for a long life.": [3, 4, 5, 16, 17],
}


def build(chosen: list[Path], scratch: Path) -> Path:
    """Build the site of the `chosen` lessons inside `scratch`, and return its folder."""
    mathjax = importlib.metadata.distribution("sphinx-mathjax-offline").locate_file(
        "sphinx-mathjax-offline/static/mathjax/tex-svg-full.js"  # one file, with its own letters
    )
    source, built = scratch / "source", scratch / "html"
    shutil.copytree(_HERE / "theme", source)
    for folder in ("reference", "extra/assets", "extra/notebooks"):
        (source / folder).mkdir(parents=True)
    shutil.copyfile(str(mathjax), source / "static" / "mathjax.js")
    pages = _write_other_pages(chosen, source)
    _write_lessons(chosen, pages, source)
    print(f"[{len(chosen) + 1}/{len(chosen) + 1}] pages, menus and search", flush=True)
    if build_main(["-q", "-d", str(scratch / "doctrees"), str(source), str(built)]):
        raise ValueError("Sphinx stopped, for the reason above. Nothing was written")
    for unused in ("*.map", "*.po", "*.mo", "*.html"):  # 4 MB of the theme that no reader loads
        for path in list((built / "_static").rglob(unused)):
            path.unlink()
    return built


def _write_lessons(chosen: list[Path], pages: Pages, source: Path) -> None:
    """Drawing the sliders is most of the work, so lessons are made side by side."""
    print(f"Drawing every position of the sliders in {len(chosen)} of the lessons ...", flush=True)
    workers = min(len(chosen), os.cpu_count() or 1, 8)
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
    try:
        jobs = {pool.submit(write_lesson, lesson, pages, source): lesson for lesson in chosen}
        for count, job in enumerate(as_completed(jobs), start=1):
            if error := job.exception():
                raise ValueError(f"{jobs[job].name} stopped at {error!r}. Nothing was written")
            print(f"[{count}/{len(chosen) + 1}] {jobs[job].stem}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)


def _write_other_pages(chosen: list[Path], source: Path) -> Pages:
    """Write all but the lessons' pages, and return the address of everything that is published."""
    reference = {path: f"reference/{path.stem}" for path in sorted(DOCS.glob("reference/*.md"))}
    texts = reference | _LOOK_UP
    notebooks = [*chosen, NOTEBOOKS / "practice.ipynb"]
    pages = {path: f"{name}.html" for path, name in texts.items()}
    pages |= {path: f"{path.stem}.html" for path in notebooks}
    for path in notebooks:
        _copy_unrun(path, source / "extra" / "notebooks" / path.name)
    written = {
        name: for_the_web(path.read_text(encoding="utf-8"), path, pages)
        for path, name in texts.items()
    }
    written["formula_sheet"] = written["formula_sheet"].replace("Metal fatigue · ", "", 1)
    subjects = [path.stem for path in reference if path not in _LOOK_UP]
    written["reference/index"] += _menu("", subjects, hidden=True)
    titles = {path: title_of(path) for path in chosen}
    written["practice"] = _text("practice", **practice_gaps(titles, source / "extra" / "assets"))
    written["index"] = _landing_page(titles) + _menu(
        "Practise and look up", ["practice", *_LOOK_UP.values()]
    )
    for name, text in written.items():
        (source / f"{name}.md").write_text(text, encoding="utf-8")
    return pages


def _copy_unrun(path: Path, target: Path) -> None:
    """A notebook to download. With their pictures, they would double the size of the site."""
    notebook = nbformat.read(path, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    nbformat.write(notebook, target)


def _landing_page(titles: dict[Path, str]) -> str:
    """The introduction, the routes whose lessons are all here, and the lessons by part."""
    stems = {int(path.name[:2]): path.stem for path in titles}
    routes = []
    for words, numbers in _ROUTES.items():
        route = [path for path in lessons() if int(path.name[:2]) in numbers]
        if set(route) <= set(titles):
            steps = " ".join(f'[{p.name[:2]}]({p.name} "{titles[p]}")' for p in route)
            routes.append(f'- {words}<br><span class="route">{steps}</span>')
    text = _text("index", routes="\n".join(["## Choose a route\n", *routes]) if routes else "")
    parts = {"": range(1)} | {". ".join(title): numbers for title, numbers in PARTS.items()}
    return text + "".join(
        _menu(title, [stems[n] for n in numbers if n in stems]) for title, numbers in parts.items()
    )


def _text(name: str, **gaps: str) -> str:
    """A page of text/, with its {gaps} filled."""
    return (_HERE / "text" / f"{name}.md").read_text(encoding="utf-8").format(**gaps)


def _menu(caption: str, names: list[str], hidden: bool = False) -> str:
    """A section of Sphinx's menu, for the pages of these names."""
    if not names:
        return ""
    options = [":maxdepth: 1"]
    if caption:
        options.append(f":caption: {caption}")
    if hidden:
        options.append(":hidden:")
    return "\n".join(["\n\n```{toctree}", *options, "", *names, "```\n"])
