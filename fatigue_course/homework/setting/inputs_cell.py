"""The cell tagged `inputs`: lines of `name = draw  # meaning`, which become plain numbers."""

import ast
import io
import json
import math
import textwrap
import tokenize
from collections.abc import Mapping
from typing import Any

MOST_DIGITS = 6


def meanings(source: str) -> dict[str, str]:
    """{name: its comment} for each line of the cell."""
    statements = ast.parse(source).body
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    comments = {t.start[0]: t.string.lstrip("# ") for t in tokens if t.type == tokenize.COMMENT}
    found = {}
    for line in statements:
        match line:
            case ast.Assign(targets=[ast.Name(id=name)]) if name != "student_id":
                found[name] = comments.get(line.end_lineno or 0) or comments.get(line.lineno, "")
            case _:
                raise ValueError(
                    "each line of the inputs cell must read `name = value  # meaning (unit)`, and "
                    f"student_id is taken. Move to a cell tagged instructor: {ast.unparse(line)}"
                )
    return found


def plain_value(name: str, value: Any) -> Any:
    """A drawn value as a word, a short number or a list of those."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, str | bool | int):
        return value
    if isinstance(value, list | tuple):
        return [plain_value(name, item) for item in value]
    if not isinstance(value, float) or not math.isfinite(value):
        raise ValueError(f"{name} is {value!r:.60}: an input is a number, a word or a list of them")
    short = float(f"{value:.{MOST_DIGITS}g}")
    if not math.isclose(short, value, rel_tol=1e-12):
        raise ValueError(f"{name} is {value!r}: round it, for example with homework.textbook(...)")
    return int(short) if short.is_integer() and abs(short) < 1e12 else short


def as_code(values: Mapping[str, Any], comments: Mapping[str, str], student_id: str | None) -> str:
    """The cell as the student gets it."""
    lines = ["# Your numbers. Your answers are marked against these, so do not change them."]
    if student_id is not None:
        lines.append(f"student_id = {_literal(student_id)}")
    for name, value in values.items():
        comment = f"  # {comments[name]}" if comments[name] else ""
        line = f"{name} = {_literal(value)}{comment}"
        if len(line) > 100 and isinstance(value, list) and '"' not in _literal(value):
            rows = textwrap.wrap(_literal(value)[1:-1], 92, break_on_hyphens=False)
            line = "\n    ".join([f"{name} = [{comment}", *rows]) + "\n]"
        lines.append(line)
    return "\n".join(lines)


def _literal(value: Any) -> str:
    """A value as Python code, with 207000 written as 207_000."""
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False)
    return f"{value:_}" if isinstance(value, int) and abs(value) >= 10_000 else repr(value)
