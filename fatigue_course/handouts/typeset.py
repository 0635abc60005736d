"""A Typst document made of named pieces, so that a fault is traced to the cell that holds it."""

import re
import tempfile
import warnings
from dataclasses import dataclass, field
from pathlib import Path

import typst

from fatigue_helpers.core.inputs import FatigueWarning

from .equations import translate
from .fonts import can_print, fonts

STYLE = Path(__file__).with_name("style.typ")
PAPERS = {"a4": "a4", "letter": "us-letter"}
_EQUATION = re.compile("\x00(\\d+)\x00")


@dataclass
class Document:
    """Pieces of Typst, each with the place it came from, and the pictures that they use."""

    pieces: list[tuple[str, str]] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    equations: list[str] = field(default_factory=list)

    def add(self, place: str, markup: str) -> None:
        """Add some Typst. `place` names where it came from, for a message."""
        self.pieces.append((place, markup))

    def equation(self, tex: str) -> str:
        """A mark that stands for `tex` until all the equations are translated together."""
        self.equations.append(tex)
        return f"\x00{len(self.equations) - 1}\x00"

    def pdf(self, layout: str, paper: str) -> bytes:
        """Typeset the pieces in one of style.typ's layouts."""
        if paper.lower() not in PAPERS:
            raise ValueError(f"paper is {paper!r}: choose {' or '.join(PAPERS)}")
        pieces = self._with_equations()
        characters = {c for _, markup in pieces for c in markup if not c.isascii()}
        system = not can_print("".join(sorted(characters)), False)
        if system:
            missing = {c for c in characters if not (can_print(c, False) or can_print(c, True))}
            pieces = [(place, _spell_out(missing, place, markup)) for place, markup in pieces]
        opening = STYLE.read_text(encoding="utf-8")
        opening += f'\n#show: {layout}.with(paper: "{PAPERS[paper.lower()]}")\n'
        with tempfile.TemporaryDirectory(prefix="fatigue-handout-") as folder:
            for name, data in self.files.items():
                Path(folder, name).write_bytes(data)

            def compiled(markup: str) -> bytes:
                main = Path(folder, "main.typ")
                main.write_text(opening + markup, encoding="utf-8")
                return typst.compile(main, font_paths=fonts(system))

            try:
                return compiled("\n\n".join(markup for _, markup in pieces))
            except typst.TypstError as error:
                culprit = "the document"
                for place, markup in pieces:
                    try:
                        compiled(markup)
                    except typst.TypstError as own:
                        if own.message == error.message:
                            culprit = place
                            break
                raise ValueError(f"{culprit}: it cannot be typeset ({error.message})") from error

    def _with_equations(self) -> list[tuple[str, str]]:
        """The pieces, with each mark from `equation` replaced by its translation."""
        translated, pieces = translate(self.equations), []
        for place, markup in self.pieces:
            parts = _EQUATION.split(markup)
            for index in range(1, len(parts), 2):
                tex = self.equations[int(parts[index])]
                if tex not in translated:
                    raise ValueError(
                        f"{place}: the equation ${tex}$ cannot be typeset. Check its braces and "
                        r"commands (\eqref and your own macros do not print); a dollar sign is \$"
                    )
                parts[index] = translated[tex]
            pieces.append((place, "".join(parts)))
        return pieces


def _spell_out(missing: set[str], place: str, markup: str) -> str:
    """Write each character that no font has as its number, and say so."""
    numbers = {ord(c): f"⟨U+{ord(c):04X}⟩" for c in sorted(missing) if c in markup}
    if numbers:
        listed = ", ".join(f"{chr(code)} {number}" for code, number in numbers.items())
        message = f"{place}: no font on this computer has {listed}. Install a font that does"
        warnings.warn(message, FatigueWarning, stacklevel=2)
    return markup.translate(numbers)
