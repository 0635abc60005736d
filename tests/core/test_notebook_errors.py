"""In a real kernel, a refusal is one message, and every other error keeps its traceback."""

import sys

import nbformat
import pytest
from nbclient import NotebookClient

from fatigue_helpers.core.notebook_errors import running_shell, tidy_refusals

# As Colab does, this takes IPython's one place for a handler before anything of ours is imported.
EARLIER_HANDLER = """\
def theirs(shell, kind, error, trace, tb_offset=None):
    print("their handler")
    shell.showtraceback((kind, error, trace), tb_offset=tb_offset)
get_ipython().set_custom_exc((ImportError, UnicodeError), theirs)"""
START = """\
import numpy as np
import fatigue_helpers as fh
steel = fh.RambergOsgood(E=207_000, K=1434, n=0.14)
ours = {"__name__": "fatigue_helpers.made_up", "np": np}  # for code that is to count as ours
exec("class Both(TypeError, ValueError): pass", ours)
def find(name):
    return fh.material(name)"""
REFUSALS = {
    "x = 1\nfh.material('wood')": "ValueError in line 2: ",
    "find('wood')": "ValueError in line 1: ",
    "steel.strain(np.nan)": "ValueError in line 1: ",
    "fh.read_table('absent.csv')": "FileNotFoundError in line 1: ",
    "for _ in 'ab': fh.save_table('twice.csv', {'a': [1]})": "FileExistsError in line 1: ",
    "fh.material('Al 2024-T4').cyclic": "MissingConstant in line 1: ",
    "exec('raise Both(\"give a unit\")', ours)": "Both in line 1: ",
    "exec('raise AttributeError(\"did you mean\")', ours)": "AttributeError in line 1: ",
}
NOT_REFUSALS = {
    "raise ValueError('my own')": "ValueError",
    "float('a')": "ValueError",
    "np.linspace(0, 1, -1)": "ValueError",
    "exec('np.ones(2) + np.ones(3)', ours)": "ValueError",
    "exec('np.ones(2).reshape(3)', ours)": "ValueError",
    "exec('raise RuntimeError(\"a bug\")', ours)": "RuntimeError",
    "open('absent.csv')": "FileNotFoundError",
    "steel.strain(1, 2, 3, 4)": "TypeError",
}
THEIRS = ["import absent_module", "'é'.encode('ascii')"]
CAUGHT = "try:\n    find('wood')\nexcept ValueError as error:\n    print(vars(error))"
SLIP, WHOLE = "steel.strain(2(3 + 4))", "%tb"
CELLS = [*REFUSALS, WHOLE, *NOT_REFUSALS, *THEIRS, CAUGHT]
ALONE, WITH_THE_COURSE = "fh alone", "after the course's import"


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    """Each cell's outputs, before and after `fatigue_helpers.course` adds its own handler."""
    first = [EARLIER_HANDLER, START, *CELLS]
    sources = [*first, "import fatigue_helpers.course", *CELLS, SLIP]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    folder = {"metadata": {"path": str(tmp_path_factory.mktemp("own"))}}
    cells = NotebookClient(notebook, allow_errors=True, resources=folder).execute().cells
    return {
        ALONE: {cell.source: cell.outputs for cell in cells[: len(first)]},
        WITH_THE_COURSE: {cell.source: cell.outputs for cell in cells[len(first) :]},
    }


@pytest.fixture(params=[ALONE, WITH_THE_COURSE])
def shown(request, outputs):
    return outputs[request.param]


def test_outside_a_notebook_ipython_is_not_even_imported(monkeypatch):
    monkeypatch.delitem(sys.modules, "IPython", raising=False)
    tidy_refusals()
    assert running_shell() is None and "IPython" not in sys.modules


@pytest.mark.slow
@pytest.mark.parametrize(("source", "opening"), REFUSALS.items())
def test_a_refusal_is_one_message_under_its_own_name(shown, source, opening):
    (error,) = shown[source]
    assert error.traceback == [opening + error.evalue] and opening.startswith(error.ename)


@pytest.mark.slow
@pytest.mark.parametrize(("source", "name"), NOT_REFUSALS.items())
def test_any_other_error_keeps_its_traceback(shown, source, name):
    (error,) = shown[source]
    assert error.ename == name and "Traceback" in "".join(error.traceback)


@pytest.mark.slow
@pytest.mark.parametrize("source", THEIRS)
def test_an_earlier_handler_gets_its_errors_once(shown, source):
    said = {output.output_type: output for output in shown[source]}
    assert len(shown[source]) == 2 and said["stream"].text == "their handler\n"
    assert "Traceback" in "".join(said["error"].traceback)


@pytest.mark.slow
def test_a_refusal_can_be_caught_and_its_traceback_asked_for(shown):
    assert shown[CAUGHT][0].text == "{}\n"
    assert "Traceback" in "".join(shown[WHOLE][0].traceback)


@pytest.mark.slow
def test_a_typing_slip_is_still_explained(outputs):
    (error,) = outputs[WITH_THE_COURSE][SLIP]
    assert error.traceback[0].startswith("Line 1: Python needs a *")
