"""From a Python name to what stands for it on paper: sigma_a is σₐ, and mean_stress two words."""

import re

from fatigue_helpers.core.results import as_text

GREEK = (
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|omega"
)
PRIMES = ("cyclic", "prime")
PROPER = "Basquin|Gerber|Glinka|Goodman|Miner|Mises|Morrow|Neuber|Paris|Soderberg|SWT|Walker"
# A letter, then what may follow it with no underscore: Su, Kfs, KIc, a0, sigma1.
_LETTER = re.compile(rf"({GREEK}|eps|[A-Za-z])(\d*)|([A-Z])([a-z]|fs|ts|ut|ar|eq|th|I[cC]|max|min)")


def symbol(name: str, meaning: str = "") -> str:
    """The TeX for a name that begins with a letter of its own, or else nothing."""
    head, *rest = name.split("_")
    delta = ""
    if head in ("delta", "Delta") and rest and _LETTER.fullmatch(rest[0]):
        delta = r"\Delta "
        head, *rest = rest
    found = _LETTER.fullmatch(head)
    if not found or not all(word.isascii() and word.isalnum() for word in rest):
        return ""
    letter = found[1] or found[3]
    if len(letter) > 1:
        letter = r"\varepsilon" if letter.startswith("eps") else f"\\{letter}"
    subscripts = [word for word in [found[2] or found[4], *rest] if word and word not in PRIMES]
    # In this subject sigma_f is the fatigue coefficient, unless it is said to be at fracture.
    is_coefficient = name in ("sigma_f", "epsilon_f", "eps_f", "tau_f") and not re.search(
        "fracture|fratura|ruptura", meaning
    )
    prime = "'" if is_coefficient or set(rest) & set(PRIMES) else ""
    words = [word if len(word) < 3 else rf"\mathrm{{{_proper(word)}}}" for word in subscripts]
    return f"{delta}{letter}{prime}" + (f"_{{{','.join(words)}}}" if words else "")


def on_paper(name: str, meaning: str = "") -> str:
    """The name as Markdown: its symbol, or else its words."""
    tex = symbol(name, meaning)
    return f"${tex}$" if tex else as_text(" ".join(map(_proper, name.split("_"))))


def _proper(word: str) -> str:
    """A word, with its capitals if it is one of the names in `PROPER`."""
    return next((name for name in PROPER.split("|") if name.lower() == word), word)
