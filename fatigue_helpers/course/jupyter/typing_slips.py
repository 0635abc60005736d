"""What a beginner types in place of Python, each with the sentence that puts it right."""

import ast
import io
import re
import tokenize
from collections.abc import Container
from contextlib import suppress

RUN_ALL = "choose Run → Run All Cells in the menu"
POWER = "In Python ^ is not a power: write ** in its place, as in 2 * 10**5 (or 2e5)."
COMMA = "Write decimals with a point and thousands with no comma, as in 0.0173 and 207000."
TIMES = "Python needs a * for every multiplication, as in 2 * x and 2 * (3 + 4)."
POINTS = "A number takes one point at most: write a million as 1000000 or 1e6."
QUOTE_CODE = 'Put a problem\'s code in quotes, as in practice("4XE-4YC").'
FUNCTIONS = {
    "ln": "np.log",
    "log": "np.log10 (base 10) or np.log (natural)",
    "sen": "np.sin",
    "raiz": "np.sqrt",
    "π": "np.pi",
    **{name: f"np.{name}" for name in ("log10", "sqrt", "exp", "pi", "sin", "cos", "tan", "inf")},
}
_NUMBER = r"(?<![\w.])(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_KEYWORD = r"(?:if|else|for|in|is|and|or|not)\b"
_UNIT = r"(?:[kMG]?Pa|[kM]?psi|ksi|[kM]N|[mcµμ]m|cycles|ciclos|reversals)\b"
_BARE_CODE = r"practice\(\s*\w{3}-?\w{3}\s*\)"
# For a line that Python could not read, less its strings and comment. The first match counts.
_UNREADABLE = {
    _BARE_CODE: QUOTE_CODE,
    r"practice\(\s*0\d": "Write the lesson's number with no zero before it, as in practice(3).",
    r"[−–—‐‑]": "That dash was pasted in: type the minus sign on the keyboard, as in -0.07.",
    r"[“”‘’„´`]": 'Those quotes are not Python\'s: type straight ones, as in "AB".',
    r"[⁰¹²³⁴-⁹]": "Write a power with **, as in d**2 and 10**5.",
    r"[×·⋅÷∗]|\d\s*[xX]\s*\d": "Write * to multiply and / to divide, as in 2 * 10**5.",
    r"√": "Write a square root as np.sqrt(2).",
    r"[\u00a0\u2009\u200b\u202f]": "A pasted, invisible space is in the way: type the line afresh.",
    r"(?<![\w.])\d+\.\d+\.\d": POINTS,
    r"(?<!\w)\d+,0\d|\d,\d+\s*(?:%|[A-Za-z]{2})": COMMA,
    r"\d\s*%\s*(?:$|[-+*/),])": "Python has no per cent sign: write 1.73 % as 0.0173, or as "
    "1.73 where a percentage is asked for.",
    r"(?<![\w.])\d+ \d{3}": "Write a number with no spaces in it, as in 207000.",
    rf"{_NUMBER}\s*(?:{_UNIT}|°)|{_NUMBER}\s+(?!{_KEYWORD})[^\W\d]|{_NUMBER}\s+in\s*$": (
        "Give the number with no unit after it (180, not 180 MPa), and write * to multiply."
    ),
    r"(?<![\w.])(?:\d+\.?\d*)(?![eE][-+]?\d|[\d._j])[^\W\d]|\)\s*(?=\d)|\)[^\W\d]": TIMES,
    r"=\s*[A-Za-z](?:,?\s+(?:[A-Za-z]|AND))+\s*$": 'Put the letters in quotes, as in "B, C".',
    r"\.\.\.\s*\d|\d\s*\.\.\.": "Delete the three dots, and put your answer in their place.",
}


def code_only(line: str) -> str:
    """A line less its comment and the insides of its strings."""
    return re.sub(r"""(["'])(?:\\.|(?!\1).)*\1""", '""', line).partition("#")[0].rstrip()


def why_unreadable(line: str) -> str | None:
    """The slip behind a `SyntaxError` in this line, if it is one of the usual ones."""
    code = code_only(line)
    return next((why for slip, why in _UNREADABLE.items() if re.search(slip, code)), None)


def why_unknown(name: str, line: str, known: Container[str]) -> str:
    """The slip behind a `NameError`. `known` holds the names that the notebook has set."""
    if "practice" in known and re.search(_BARE_CODE, code_only(line)):
        return QUOTE_CODE
    if name == "problem":  # Run All would draw a new one, and the code of theirs would be lost
        return (
            "Python has no problem open: run the first cell, then bring yours back by its code, "
            'as in problem = practice("4XE-4YC").'
        )
    if not any(tool in known for tool in ("fh", "np", "check", "practice", "homework")):
        return (
            "This notebook has not been run since it was opened, "
            f"so Python does not know {name} yet: {RUN_ALL}."
        )
    if name in FUNCTIONS:
        return f"Python does not know {name}: write {FUNCTIONS[name]}."
    is_answer = re.match(r"\s*(answer\w*\s*=|check\(\"\",)[\w\s,]*\)?$", code_only(line))
    if is_answer and re.fullmatch(r"[A-H]{1,8}|[a-h]{1,8}|(?i:yes|no|sim|não)", name):
        return f'Put letters and words in quotes, as in "{name}".'
    return (
        f"Python does not know {name}: check its spelling and capitals, "
        f"or, if a cell above sets it, {RUN_ALL}."
    )


def why_mistyped(message: str, line: str) -> str | None:
    """The slip behind a `TypeError` with this message."""
    code = code_only(line)
    if "^" in code and re.search(r"for \^|bitwise_xor", message):
        return POWER
    if re.search(r"(int|float)\d*' object is not callable", message):
        return TIMES if re.search(r"[\d)]\s*\(", code) else None
    if "'ellipsis'" in message:
        return "A ... is still standing in for a number: replace it first."
    if re.search(r"(?<![\w.])\d+,\d", code) and re.search("tuple|sequence|argument|array", message):
        return COMMA
    return None


def misread(cell: str, is_answer: bool) -> tuple[int, str] | None:
    """The line and the slip, where Python would run the cell and mean something else by it."""
    try:
        tree = ast.parse(cell)
    except SyntaxError:
        return None
    for node in ast.walk(tree):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitXor):
            is_mask = isinstance(node.left, ast.Compare) or isinstance(node.right, ast.Compare)
            if not is_mask and (is_answer or re.search(_NUMBER, ast.unparse(node))):
                return node.lineno, POWER
        if isinstance(node, ast.BoolOp) and all(map(_is_text, node.values)):
            return node.lineno, 'Put all the letters in one pair of quotes, as in "B, C".'
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            value = ast.get_source_segment(cell, node.value) or ""
            if isinstance(node.value, ast.Tuple) and _has_bare_comma_in_number(value):
                return node.lineno, COMMA
    return None


def _is_text(node: ast.AST) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _has_bare_comma_in_number(expression: str) -> bool:
    """Whether digits touch both sides of a comma that is in no brackets."""
    depth = 0
    with suppress(tokenize.TokenError, SyntaxError):
        for token in tokenize.generate_tokens(io.StringIO(expression).readline):
            if token.type == tokenize.OP:
                if token.string in ("(", "[", "{"):
                    depth += 1
                elif token.string in (")", "]", "}"):
                    depth -= 1
                around = token.line[token.start[1] - 1 : token.end[1] + 1]
                if not depth and re.fullmatch(r"\d,\d", around):
                    return True
    return False
