"""Tables and messages in a lesson's output."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from ..core.inputs import FatigueWarning
from ..core.results import as_text, markdown_table, rows_of
from ..core.text import for_console


class Slip(ValueError):
    """An error that a notebook shows as its message alone, with no traceback."""

    def _render_traceback_(self) -> list[str]:
        """IPython shows what this returns in place of the traceback."""
        return [str(self)]


def show_markdown(text: str) -> None:
    """Show formatted text in a notebook, or print it anywhere else."""
    from IPython.core.getipython import get_ipython
    from IPython.display import display

    if get_ipython() is None:
        try:
            print(text)
        except UnicodeEncodeError:
            print(for_console(text))
    else:
        display({"text/markdown": text, "text/plain": text}, raw=True)


def show_table(columns: Mapping[str, Iterable[object]], digits: int = 4) -> None:
    """Show columns of values as a table.

    Parameters
    ----------
    columns : dict
        Each heading with its values, as in `{"Stress (MPa)": stresses, "Strain": strains}`.
    digits : int, optional
        The significant figures to which numbers are rounded.

    Examples
    --------
    >>> show_table({"Stress (MPa)": [412.46]})
    | Stress (MPa) |
    | --: |
    | 412.5 |
    """
    lists = {heading: list(values) for heading, values in columns.items()}
    show_markdown(markdown_table(list(lists), rows_of(lists), digits))


@contextmanager
def show_problems() -> Iterator[None]:
    """Show a block's warnings and refusals as short messages, and let the notebook go on.

    Write it as `with show_problems():`, above the lines that may be refused.

    Examples
    --------
    >>> with show_problems():
    ...     fh.true_fracture_strain(52)
    > **Refused:** ... is 52: give it as a fraction: 52 % is 0.52
    """
    refusal = None
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", FatigueWarning)
        try:
            yield
        except ValueError as error:
            refusal = error
    for message in dict.fromkeys(str(warning.message) for warning in caught):
        show_markdown(f"> **Warning:** {as_text(message)}")
    if refusal is not None:
        show_markdown(f"> **Refused:** {as_text(str(refusal))}")
