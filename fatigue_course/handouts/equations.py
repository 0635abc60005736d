"""TeX equations: finding them in Markdown as Jupyter does, and translating them for Typst."""

import html
import json
import re
import subprocess
from collections.abc import Iterable, Mapping
from typing import Any

import pypandoc

# Code, comments and escaped characters are matched only so that a $ inside them is passed over.
_MATH = re.compile(
    r"""
      ^[ ]*(?P<fence>`{3,}|~{3,})[^`\n]*\n.*?(?:^[ ]*(?P=fence)|\Z)
    | (?P<ticks>`+)(?!`)(?:(?!\n\s*\n).)+?(?<!`)(?P=ticks)(?!`)
    | <!--.*?-->
    | \$\$(?P<display>(?:\\.|[^\\])+?)\$\$
    | \\\\\[(?P<brackets>(?:(?!\n\s*\n).)+?(?<!\\))\\\\\]
    | (?P<environment>\\begin\{(?P<name>[a-zA-Z]+\*?)\}.*?\\end\{(?P=name)\})
    | \$(?P<inline>(?:\\.|(?!\n\s*\n)[^\\$])+?)\$
    | \\.
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
# Patterns and their replacements. In the TeX: what pandoc would drop, refuse or space badly.
_MEND_TEX = {
    r"\\tag\*?\{([^{}]*)\}": r"\\qquad\\text{(\1)}",
    r"(?<=\d)\{,\}(?=\d)": r"\\text{,}",
    r"(?<!\\)%": r"\\%",
    r"(?<!\\)\\[;:]": r"\\ ",
    r"\\[bB]igg?[lr]?(?![a-zA-Z])": "",
    r"\\(?:text)?color\{[^{}]*\}": "",
    r"\{\\(rm|bf|it)\b": r"\\math\1{",
    r"(?s)\\begin\{(cases|array|matrix)\}.*?\\end": lambda rows: rows[0].replace("&", r"&\quad "),
    r"(?s)\A(?!.*\\begin)(.*\\\\.*)": r"\\begin{gathered}\1\\end{gathered}",
}
# In pandoc's Typst: thousands, \!, |x|, doubled spaces round \text, degrees and \boxed.
_MEND_TYPST = {
    r'[\d.]+(?: upright\(","\) [\d.]+)+': lambda m: '"' + m[0].replace(' upright(",") ', ",") + '"',
    r"#h\(-1em\)": "#h(-0.167em)",
    r"\\\|": r'class("normal", \\|)',
    r'upright\(" ?([^"]*[^" ]) ?"\)': r'upright("\1")',
    r"\^compose\b": " degree",
    r"#box\(stroke: black, inset: 3pt, ": "#boxed(",
}
_SEPARATOR = "/* next equation */"
_translated: dict[str, str] = {}  # a class's homework sheets share most of their equations


def mark_equations(markdown: str) -> str:
    """Turn each equation into a <tex> element, in which Markdown finds no emphasis or columns."""

    def marked(match: re.Match[str]) -> str:
        display = match["display"] or match["brackets"] or match["environment"]
        tex = display or match["inline"]
        if not tex:
            return match[0]
        if markdown[: match.start()].rpartition("\n")[2].lstrip().startswith(">"):
            tex = re.sub(r"\n *>", "\n", tex)  # the marks of a block quote
        source = "".join(c if c.isalnum() else f"&#{ord(c)};" for c in html.unescape(tex).strip())
        return f'<tex source="{source}"{" display" if display else ""}></tex>'

    return _MATH.sub(marked, markdown)


def unmark_equations(code: str) -> str:
    """Undo `mark_equations` in text that turned out to be code, such as an indented block."""

    def written(match: re.Match[str]) -> str:
        dollars = "$$" if match[2] else "$"
        return dollars + html.unescape(match[1]) + dollars

    return re.sub(r'<tex source="([^"]*)"( display)?></tex>', written, code)


def _mended(text: str, replacements: Mapping[str, Any]) -> str:
    """The text after each of these regular expressions has been replaced, in order."""
    for pattern, replacement in replacements.items():
        text = re.sub(pattern, replacement, text)
    return text


def translate(equations: Iterable[str]) -> dict[str, str]:
    """Typst's form of each TeX equation, in one run of pandoc. What it cannot read is left out."""
    equations = list(equations)
    if new := [tex for tex in dict.fromkeys(equations) if tex not in _translated]:
        blocks = []
        for tex in new:
            math = {"t": "Math", "c": [{"t": "DisplayMath"}, _mended(tex, _MEND_TEX)]}
            blocks += [{"t": "Para", "c": [math]}, {"t": "RawBlock", "c": ["typst", _SEPARATOR]}]
        run = subprocess.run(
            [pypandoc.get_pandoc_path(), "--from=json", "--to=typst", "--wrap=none"],
            input=json.dumps({"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks}),
            capture_output=True,
            encoding="utf-8",
        )
        if run.returncode:
            raise OSError(f"pandoc could not translate the equations: {run.stderr.strip()}")
        for tex, written in zip(new, run.stdout.split(_SEPARATOR)[:-1], strict=True):
            # Pandoc writes an equation that it cannot read as text, which starts with \$.
            if match := re.fullmatch(r"\$(.*)\$(<[^<>]*>)?", written.strip(), re.DOTALL):
                _translated[tex] = _mended(match[1].strip(), _MEND_TYPST)
    return {tex: _translated[tex] for tex in equations if tex in _translated}
