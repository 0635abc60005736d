"""Markdown to Typst. As in Jupyter it goes through HTML, so HTML written in a cell prints too.

Every element is either known here or refused: nothing is dropped for not being understood.
"""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import PurePosixPath
from urllib.parse import unquote

import mistune
from bs4 import BeautifulSoup
from bs4.element import PageElement, PreformattedString, Tag

from .equations import mark_equations, unmark_equations

_FUNCTIONS = {
    **dict.fromkeys(["b", "strong"], "strong"),
    **dict.fromkeys(["i", "em", "cite", "var", "dfn"], "emph"),
    **dict.fromkeys(["s", "del", "strike"], "strike"),
    **dict.fromkeys(["u", "ins"], "underline"),
    **dict.fromkeys(["figcaption", "caption"], "caption"),
    **{"sub": "sub", "sup": "super", "mark": "highlight", "blockquote": "note"},
    **{"center": "align(center)", "dt": "lead-in", "dd": "pad(left: 1.5em)"},
}
_BLOCKS = {"div", "section", "article", "figure", "dl", "html", "body", "li", "summary"}
_SPANS = {"span", "font", "small", "big", "abbr", "nobr"}
# No browser sees this HTML, and mistune would otherwise drop "attachment:" addresses.
_renderer = mistune.HTMLRenderer(escape=False, allow_harmful_protocols=True)
_to_html = mistune.create_markdown(renderer=_renderer, plugins=["table", "strikethrough"])


def string(text: str) -> str:
    """`text` as a Typst string."""
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda c: f"\\u{{{ord(c[0]):x}}}", text) + '"'


def escaped(text: str) -> str:
    """`text` as Typst markup in which nothing is a command."""
    text = re.sub(r"[!#-&(-/:-@\[-`{-~]", r"\\\g<0>", re.sub(r"[ \t\r\n]+", " ", text))
    return re.sub(r'="([^"]*)"', r'=\\"\1\\"', text)  # Typst curls quotes, but unit="in" is code


def parse(text: str, is_html: bool = False) -> Tag:
    """The elements of some Markdown, or of some HTML."""
    page = text if is_html else _to_html(mark_equations(text))
    return BeautifulSoup(f"<body>{page}".replace("</br>", "<br>"), "html.parser")


@dataclass(frozen=True)
class Writer:
    """Writes elements as Typst.

    `picture` stores the image at an address and returns its Typst; `equation` returns the Typst
    for some TeX; `chapters` names the notebooks that a link can reach in this document.
    `introduces` says that the last paragraph leads into code, and belongs on its page.
    """

    picture: Callable[[str, object], str]
    equation: Callable[[str], str]
    chapters: Collection[str] = ()
    introduces: bool = False

    def inside(self, element: Tag) -> str:
        """The Typst for an element's contents."""
        return "".join(map(self.write, element.children))

    def write(self, element: PageElement) -> str:
        """The Typst for one element, or for a piece of text."""
        if not isinstance(element, Tag):  # text, or a comment
            return "" if isinstance(element, PreformattedString) else escaped(str(element))
        match name := element.name:
            case "p":
                return self.paragraph(element)
            case "h1" | "h2" | "h3" | "h4" | "h5" | "h6":
                return f"\n\n#heading(depth: {name[1]})[{self.inside(element).strip()}]\n\n"
            case "tex":
                tex = str(element["source"])
                if element.has_attr("display"):
                    return f"$ {self.equation(tex)} $"
                if re.search(r"\\(dfrac|displaystyle)", tex):
                    return f"#full-size(${self.equation(tex)}$);"
                # A box keeps a short equation, such as n = 0.5, on one line.
                return f"#{'box' if len(tex) < 25 else ''}(${self.equation(tex)}$);"
            case "ul" | "ol":
                return self.listing(element)
            case "table":
                return self.table(element)
            case "details":
                summary = element.find("summary")
                title = self.inside(summary.extract()) if isinstance(summary, Tag) else "Details"
                return f"\n\n#hint[{title.strip()}][{self.inside(element).strip()}]\n\n"
            case "pre":
                language = re.search(r'class="language-(\w+)', str(element))
                for math in element("tex"):
                    math.replace_with(f"${math['source']}$")
                text = string(unmark_equations(element.get_text()).strip("\n"))
                return f"\n\n#code({text}, lang: {string(language[1]) if language else 'none'})\n\n"
            case "code" | "kbd" | "tt" | "samp":
                if element.find("tex"):
                    return self.inside(element)
                text = element.get_text()
                text = text.replace(r"\|", "|") if element.find_parent("table") else text
                return f"#raw({string(text)});"
            case "a":
                return self.link(element)
            case "img":
                return self.picture(str(element.get("src", "")), element.get("width"))
            case "br":
                return "#linebreak();" + self.inside(element)
            case "hr":
                return "\n\n#rule\n\n"
            case "style":
                return ""
        if name in _FUNCTIONS:
            return f"#{_FUNCTIONS[name]}[{self.inside(element)}];"
        if "alert" in element.get_attribute_list("class"):
            return f"\n\n#note[{self.inside(element)}]\n\n"
        if name in _BLOCKS:
            return f"\n\n{self.inside(element)}\n\n"
        if name in _SPANS:
            return self.inside(element)
        raise ValueError(
            f"the HTML element <{name}> cannot be printed. If it is meant as text, put it in "
            "`backticks`; if it is for the screen, tag the cell screen-only"
        )

    def paragraph(self, element: Tag) -> str:
        """A paragraph. One that introduces what follows stays on the same page as that."""
        if re.search(r"^ *\|?( *:?-+:? *\|)+( *:?-+:?)? *$", element.get_text(), re.MULTILINE):
            raise ValueError(
                "a table cannot be read. Leave an empty line above it, and give every row "
                "the same number of cells"
            )
        text, after = self.inside(element).strip(), element.find_next_sibling()
        bold = element.select_one(":scope > strong")
        leads = text.endswith(":") or (bold is not None and bold.get_text() == element.get_text())
        if isinstance(after, Tag):
            is_equation = bool(after.select("tex[display]")) and not after.get_text().strip()
            leads |= is_equation or after.name in ("details", "table")
        else:
            leads |= self.introduces
        return f"\n\n#lead-in[{text}]\n\n" if leads else f"\n\n{text}\n\n"

    def listing(self, element: Tag) -> str:
        """A numbered or bulleted list."""
        items = [text for child in element.children if (text := self.write(child).strip())]
        opening = "list("
        if element.name == "ol":
            start = str(element.get("start", ""))
            opening = f"enum(start: {int(start) if start.isdecimal() else 1}, "
        return f"\n\n#{opening}{', '.join(f'[{item}]' for item in items)})\n\n"

    def link(self, element: Tag) -> str:
        """A web link, with its address in a footnote, or a chapter's. Any other becomes text."""
        address, text = str(element.get("href", "")), self.inside(element)
        if re.match(r"https?://|mailto:", address):
            shown = address.removeprefix("mailto:") == element.get_text()
            footnote = "" if shown else f"#footnote(raw({string(address)}));"
            return f"#link({string(address)})[{text}];{footnote}"
        target = PurePosixPath(unquote(address.partition("#")[0])).name
        return f"#link(label({string(target)}))[{text}];" if target in self.chapters else text

    def table(self, element: Tag) -> str:
        """A table, as the rows of cells that `data-table` in style.typ lays out."""
        rows: list[str] = []
        header_rows = 0
        for row in element.select(":scope > tr, :scope > * > tr"):
            cells = row.select(":scope > th, :scope > td")
            is_still_header = header_rows == len(rows)
            if is_still_header and all(cell.name == "th" for cell in cells):
                header_rows += 1
            level = "horizon" if row.select('tex[source*="dfrac"]') else "top"
            rows.append("(" + "".join(f"{self.cell(cell, level)}, " for cell in cells) + "), ")
            for cell in cells:
                cell.extract()
        caption = "".join(self.write(c.extract()) for c in element.select(":scope > caption"))
        if not rows or element.get_text().strip() or element.select("tex, img"):
            raise ValueError("an HTML table has no rows, or has content outside its cells")
        return f"\n\n#data-table({header_rows}, ({''.join(rows)})){caption}\n\n"

    def cell(self, element: Tag, level: str) -> str:
        """One cell of a table. `level` is its vertical alignment, in Typst's words."""
        if any(cell.find_parent("table") is element.find_parent("table") for cell in element("td")):
            raise ValueError("a cell of an HTML table is not closed: end it with </td>")
        side = re.search("right|center", f"{element.get('style')} {element.get('align')}")
        # What cannot be broken over two lines sets the least width of the column.
        longest = max(re.findall(r"[^ \n]{1,30}", element.get_text()), key=len, default="")
        pieces = [escaped(longest), *map(self.write, element("tex"))]
        align = f"{side[0] if side else 'left'} + {level}"
        spans = (f"{key}: {int(str(element.get(key, '1')))}" for key in ("colspan", "rowspan"))
        return (
            f"(body: [{self.inside(element).strip()}], align: {align}, "
            f"pieces: ({''.join(f'[{piece}], ' for piece in pieces)}), {', '.join(spans)})"
        )
