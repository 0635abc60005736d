"""The fonts: Typst's own and matplotlib's DejaVu Sans, so that every machine prints alike."""

import atexit
import functools
import shutil
import tempfile
from pathlib import Path

import matplotlib
import typst


@functools.cache
def _dejavu_folder() -> tempfile.TemporaryDirectory[str]:
    """DejaVu Sans alone: matplotlib's folder also has a font that draws any character as a box."""
    folder = tempfile.TemporaryDirectory(prefix="fatigue-fonts-", ignore_cleanup_errors=True)
    atexit.register(folder.cleanup)
    for style in ("", "-Bold", "-Oblique", "-BoldOblique"):
        font = Path(matplotlib.get_data_path(), "fonts", "ttf", f"DejaVuSans{style}.ttf")
        shutil.copyfile(font, Path(folder.name, font.name))
    return folder


@functools.cache
def fonts(system: bool) -> typst.Fonts:
    """Our fonts, and with `system` this computer's too, for scripts such as Chinese."""
    return typst.Fonts(include_system_fonts=system, font_paths=[_dejavu_folder().name])


@functools.cache
def can_print(characters: str, system: bool) -> bool:
    """Whether the fonts have all of `characters`. Typst tells only when it is asked for PDF/A."""
    text = " ".join(f"\\u{{{ord(character):x}}}" for character in characters)
    source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n{text}"
    try:
        typst.compile(source.encode(), font_paths=fonts(system), pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True
