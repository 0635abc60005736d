"""What a heading says beyond its unit: how lives are counted, a range, the crosshead."""

import re

from ..core.text import folded
from .numerals import tidy
from .units import is_unit

_CYCLES = r"c[iy]cl[eo]s?|cyc"
_REVERSALS = (
    r"revers(?:als?|oes|ao|os?)|inversoes|(?:half|meios?|semi|meia)[- ]?c[iy]cl[eo]s?"
    r"|2 ?[x*·]? ?n ?[fr]?"
)
_MULTIPLES = {
    1e2: r"hundreds?|centenas?",
    1e3: r"thousands?|mil|milhar(?:es)?|kilo|quilo|kc|'?000'?s?",
    1e6: r"millions?|milhoes|milhao|mega|mio|mln",
    1e9: r"billions?|bilhoes|bilhao|giga",
}
_PREFIXES = {1e3: "k|kilo|quilo", 1e6: "m|mega", 1e9: "g|giga"}
# What a life may be given in, other than cycles, and what is no life at all.
_NO_COUNT = (
    r"(?:log|lg|ln)(?:10)? ?(?:2?nf?)?|h|min|(?<= [(\[])[sdy]|km|meses|(?:hour|hr|hora|minut[eo]"
    r"|sec|second|seg|segundo|day|dia|week|semana|month|year|yr|ano|block|bloco|flight|voo|mile"
    r"|lap|volta|passe|repeat|repetition|repeticoe|shift)s?|^(?:stress|strain|tensao|deformacao)"
)
# 10^3, 1e3, 1000 or 1.000.000. N × 10⁻³ also means thousands: no life is a thousandth of a cycle.
_POWER = r"(?:1?e[-+]?0*(\d)|1((?:[., ]?000)+0*|00))s?"
_RANGE = re.compile(
    r"\b(?:ranges?|faixa|variacao|intervalo|gama|delta|peak to peak|pico a pico|p p|pk pk"
    r"|double amplitude|dupla amplitude|amplitude dupla)\b|[δ∆]|\bdelta|\bd ?(?:eps|sig)"
)
_NO_RANGE = re.compile(r"/ ?2|\b(?:half(?! life)|semi|meia(?! vida)|metade)|(?:[δ∆]|delta) ?l")
_CROSSHEAD = re.compile(
    r"\b(?:cross ?head|stroke|travel|position|actuator|piston|travers[ea]\w*|travess(?:a|ao)"
    r"|curso|posicao|atuador|pistao|cabecote|displacement|deslocamento)\b"
)


def _plain(heading: str) -> str:
    """Lower case, with no accents, and with powers of ten written as 1e3."""
    heading = re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", heading).replace("**", "^")
    return folded(tidy(heading)).replace("×", "x").replace("_", " ")


def _has(words: str, text: str) -> bool:
    return bool(re.search(rf"(?<![^\s(\[/,x*-])(?:{words})(?![a-z0-9])", text))


def names_a_life(heading: str) -> bool:
    words = rf"[a-z]*(?:{_CYCLES}|{_REVERSALS})|life|vida|nf"
    return _has(words, _plain(heading))


def counts_single_cycles(heading: str, unit: str) -> bool:
    """Whether a column holds lives that must be whole numbers, unlike kilocycles or hours."""
    is_life = names_a_life(heading) or heading in ("N", "N (-)", "N [-]")
    has_other_unit = is_unit(unit) and not names_a_life(unit) and unit not in ("N", "-")
    return is_life and not has_other_unit and life_multiple(heading) == 1


def counts_reversals(heading: str) -> bool:
    return _has(rf"(?:{'|'.join(_PREFIXES.values())})?(?:{_REVERSALS})", _plain(heading))


def life_multiple(heading: str) -> float | None:
    """1000 for "kilocycles" or "N (×10³)", and 1 for "Cycles". None if it cannot be told."""
    text, found = _plain(heading), set()
    counted = rf"(?:{_CYCLES}|{_REVERSALS})"
    for size, prefix in _PREFIXES.items():
        if _has(rf"(?:{prefix})[- ]?{counted}|(?<=[(\[])(?:{prefix})(?=[)\]])", text):
            found.add(size)
    text = re.sub(r"\d+ ?(?:%|°|hz)", "", text)
    for power in re.finditer(rf"(?<![\d.,])(?:(?<=x)|(?<![a-z])){_POWER}(?![\da-z])", text):
        before, after = text[: power.start()], text[power.end() :]
        multiplies = re.search(rf"(?:^|(?<![\d])[x*·/(\[,]|\b(?:in|em|nf?|{counted})) ?$", before)
        if not multiplies or not re.match(rf" ?(?:$|[()\[\]]|(?:of |de )?{counted})", after):
            return None
        found.add(10.0 ** int(power[1] or power[2].count("0")))
        text = text.replace(power[0], " " * len(power[0]), 1)
    found |= {size for size, words in _MULTIPLES.items() if _has(words, text)}
    if len(found) > 1 or _has(_NO_COUNT, text) or re.search(r"\de[-+]?\d", text):
        return None
    return found.pop() if found else 1.0


def is_range(heading: str) -> bool:
    """Whether a column holds ranges, as "Strain range" and "Δσ" do, and "Δε/2" does not."""
    text = _plain(heading).replace("-", " ")
    return bool(_RANGE.search(text)) and not _NO_RANGE.search(text)


def is_crosshead(heading: str) -> bool:
    """Whether a length is the machine's travel, and not an extensometer's reading."""
    text = _plain(heading).replace("-", " ")
    return bool(_CROSSHEAD.search(text)) and not re.search("extensom|gauge|standard", text)
