"""The course's Markdown, fitted to the site: its links, and its equations on a narrow screen."""

import posixpath
import re
from collections.abc import Mapping
from pathlib import Path
from typing import TypeAlias

#: Each file of the course that is published, with its address in the site.
Pages: TypeAlias = Mapping[Path, str]

_LINK = re.compile(r"(?<![!\w])\[([^\[\]]+)\]\((?!\w+:|#)([^)#\s]+)(#[^)\s]*)?\)")
_PRACTICE = re.compile(
    r"\[practice notebook\]\(practice\.ipynb\)"
    r"(?:,? and ask for `(?:practice\((\d*)\)|(progress)\(\))`)?"
)
# Code, escapes and indented displays are matched only so that they are passed over.
_MATH = re.compile(
    r"(`+).*?\1|\\.|^\$\$(?P<display>[^$]+)\$\$ *$|\$\$.*?\$\$|\$(?P<inline>[^$\n]+)\$",
    re.MULTILINE | re.DOTALL,
)


def for_the_web(markdown: str, path: Path, pages: Pages) -> str:
    """Rewrite the text of the file at `path`. A link to what is not published becomes its words."""
    here = posixpath.dirname(pages.get(path, "")) or "."

    def link(found: re.Match[str]) -> str:
        words, target, place = found.groups("")
        address = pages.get((path.parent / target).resolve())
        if address is None:
            return words
        return f'<a href="{posixpath.relpath(address, here)}{place.lower()}">{words}</a>'

    def practice(found: re.Match[str]) -> str:
        lesson, asks_for_progress = found.groups()
        place = ""
        if lesson:
            place = f"#lesson-{int(lesson)}"
        elif asks_for_progress:
            place = "#your-progress"
        return f"[practice page](practice.ipynb{place})"

    return breakable(_LINK.sub(link, _PRACTICE.sub(practice, markdown)), rows=True)


def breakable(markdown: str, rows: bool = False) -> str:
    r"""Cut equations where a line may break: a displayed one at \quad, a long one in text at =.

    With `rows`, the parts of a displayed one stay side by side where there is room.
    """

    def cut(found: re.Match[str]) -> str:
        if found["display"]:
            row = [f"$${part}$$" for part in _parts(found["display"], r"\\q?quad\b")]
            if rows and len(row) > 1:
                row = ['<div class="relations">', *row, "</div>"]
            return "\n" + "\n\n".join(row) + "\n"
        if len(found["inline"] or "") > 40:
            terms = []
            for side in _parts(found["inline"], " (?== )"):
                first, *rest = _parts(side, " (?=[-+] )") if len(side) > 40 else [side]
                terms += [first, *("{}" + term for term in rest)]  # or it is spaced as a sign
            return " ".join(f"${term}$" for term in terms)
        return found[0]

    return _MATH.sub(cut, markdown)


def _parts(tex: str, cut_at: str) -> list[str]:
    """Split TeX, unless that would cut through a group."""
    parts = [part.strip() for part in re.split(cut_at, tex) if part.strip()]
    pairs = [("{", "}"), (r"\begin", r"\end"), (r"\left", r"\right")]
    is_whole = all(
        part.count(opening) == part.count(closing) for part in parts for opening, closing in pairs
    )
    return parts if is_whole else [tex]
