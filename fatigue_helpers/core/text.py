"""Words with and without their accents, capitals and symbols."""

import re
import sys
import unicodedata

# What the package writes, and a Windows console (cp1252) cannot show.
_SPELT_OUT = {"−": "-", "√": " sqrt ", "Δ": "delta ", "σ": "sigma_", "ε": "epsilon", "γ": "gamma"}
_SPELT_OUT |= {"′": "'", "≥": ">=", "≤": "<=", "≈": "about", "✓": "", "✗": ""}


def without_accents(text: str) -> str:
    """'Tensão máxima' is 'Tensao maxima'. Superscripts and the like become plain: ² is 2."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


def folded(text: str) -> str:
    """The text in lower case and without accents, so that 'Tensão' and 'TENSAO' are equal."""
    return without_accents(text).casefold()


def for_console(text: str) -> str:
    """Spell out our symbols, and escape whatever else would make `print` fail on this console."""
    text = text.translate(str.maketrans(_SPELT_OUT))
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, "backslashreplace").decode(encoding)
