"""Answer boxes and practice problems. Their keys go out as JSON, for verdicts.js to judge by."""

import json
from html import escape
from pathlib import Path
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from fatigue_helpers.course.exercises import Key, Number, key_for, keys_of
from fatigue_helpers.course.questions import code_of, every_kind, question

from .assets import packed
from .prose import breakable

#: Exercises that a calculator cannot do in reasonable time.
NEED_PYTHON = {"6.4", "11.3", "11.4", "13.3", "13.4", "15.2"}
DRAWN_AHEAD = 50  # of each kind of practice problem


def _for_mathjax(tex: str, options: dict[str, Any]) -> str:
    return (r"\[%s\]" if options["display_mode"] else r"\(%s\)") % escape(tex)


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_MARKDOWN.use(dollarmath_plugin, renderer=_for_mathjax, double_inline=True)


def key_data(key: Key) -> dict[str, object]:
    """All that a verdict needs, with the replies as HTML."""
    data: dict[str, object] = {"kind": type(key).__name__, "answer": key.answer}
    html = _MARKDOWN.renderInline
    if not isinstance(key, Number):
        return data | {"replies": [[option, html(text)] for option, text in key.replies.items()]}
    # A number goes as text, since JSON has no infinity.
    return data | {
        "answer": json.dumps(float(key.answer)),
        "unit": key.unit,
        "tolerance": key.tolerance,
        "right": html(key.judge(key.answer)[1]),
        "slips": [[json.dumps(float(slip)), html(text)] for text, slip in key.all_slips().items()],
    }


def answer_box(exercise: str) -> str:
    """The HTML that stands in for `check(exercise, ...)`."""
    note = (
        "<p>This exercise needs Python. Download the notebook, or follow the worked solution.</p>"
        if exercise in NEED_PYTHON
        else ""
    )
    key = escape(json.dumps(key_data(key_for(exercise))))
    return (
        f'<div class="answer" data-exercise="{exercise}" data-key="{key}">{note}'
        "<noscript><p>Checking an answer needs JavaScript.</p></noscript></div>"
    )


def practice_gaps(titles: dict[Path, str], assets: Path) -> dict[str, str]:
    """Draw the lessons' problems into `assets`, and return what fills the gaps in practice.md."""
    numbers = {int(path.name[:2]): path for path in titles}
    kinds = [(lesson, place) for lesson, place in every_kind() if lesson in numbers]
    problems = [_problem(*kind, draw) for kind in kinds for draw in range(DRAWN_AHEAD)]
    options = [
        f'<option value="{lesson}">{escape(titles[numbers[lesson]])}</option>'
        for lesson in dict(kinds)
    ]
    rows = [
        f'| [{titles[path]}]({path.name}) | <span data-exercises="{" ".join(keys_of(n))}"></span> |'
        for n, path in numbers.items()
    ]
    script = packed(problems, "practice", assets)
    return {"options": "".join(options), "script": script, "progress": "\n".join(rows)}


def _problem(lesson: int, place: int, draw: int) -> dict[str, object]:
    """One draw of a practice problem, as practice.js reads it."""
    asked = question(lesson, place, draw)
    return {
        "lesson": lesson,
        "code": code_of(lesson, place, draw),
        "statement": _MARKDOWN.render(breakable(asked.statement)),
        "key": key_data(asked.key),
        "hint": _MARKDOWN.render(breakable(asked.hint)),
        "steps": [_MARKDOWN.render(breakable(step)) for step in asked.steps],
    }
