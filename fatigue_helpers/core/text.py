"""Comparing words that people type with and without their accents and capitals."""

import re
import unicodedata


def without_accents(text: str) -> str:
    """'Tensão máxima' is 'Tensao maxima'. Superscripts and the like become plain: ² is 2."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


def folded(text: str) -> str:
    """The text in lower case and without accents, so that 'Tensão' and 'TENSAO' are equal."""
    return without_accents(text).casefold()
