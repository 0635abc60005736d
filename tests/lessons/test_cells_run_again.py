"""A student runs any cell again, so a name that it reads must not have been reused since.

This reads the source. `run_again` in tools/notebook_checks.py runs the cells out of order.
"""

import symtable
from collections import defaultdict

import nbformat
import pytest
from notebook_checks import is_steady
from refresh import notebooks


def code_cells(path):
    return [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == "code"]


def names_read(table):
    found = {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
    return found.union(*map(names_read, table.get_children()))


@pytest.mark.parametrize("path", list(filter(is_steady, notebooks())), ids=lambda path: path.stem)
def test_a_name_that_passes_between_cells_is_set_in_only_one(path):
    setters, borrowed = defaultdict(list), set()
    for cell in code_cells(path):
        table = symtable.symtable(cell.source, "cell", "exec")
        own = {symbol.get_name() for symbol in table.get_symbols() if symbol.is_assigned()}
        borrowed |= names_read(table) - own
        for name in own:
            setters[name].append(cell.execution_count)
    assert not {name: setters[name] for name in borrowed if len(setters[name]) > 1}
