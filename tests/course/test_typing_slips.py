"""What students type into a real kernel gets one plain sentence, and good Python is left alone."""

import nbformat
import pytest
from nbclient import NotebookClient

SLIPS = {
    "0,0173": "with a point",
    "17,3": "with a point",
    "1,000,000": "with a point",
    "207,000 * 2": "with a point",
    "0,5 * 360": "with a point",
    "360 / (1,5)": "with a point",
    "np.log(0,5)": "with a point",
    "1,73 %": "with a point",
    "2*10^5": "write **",
    "2.5*10^-5": "write **",
    "(480/600.9)^(1/0.04937)": "write **",
    "np.pi^np.pi": "write **",
    "180 MPa": "no unit",
    "180MPa": "no unit",
    "1.5e5 cycles": "no unit",
    "1.5 in": "no unit",
    "27.6 m": "no unit",
    "1.73%": "per cent",
    "1.73 % * 2": "per cent",
    "1.000.000": "one point",
    "1 000 000": "no spaces",
    "−0.07": "minus sign",
    "3 – 1": "minus sign",
    "2 × 10**5": "* to multiply",
    "2x10**5": "* to multiply",
    "10⁵": "**",
    "√2": "np.sqrt",
    "2(3 + 4)": "* for every",
    "2np.pi": "* for every",
    "ln(2)": "np.log",
    "log(2)": "np.log10",
    "BCD": '"BCD"',
    "B, C": "in quotes",
    "B e C": "in quotes",
    "“BCD”": "straight",
    '"B" and "C"': "one pair of quotes",
    "...0.0173": "three dots",
    "... * 2": "still standing",
    "problem.check(3)": "by its code",
    "practice(M2X-FQC)": "code in quotes",
    "practice(2MX-FQC)": "code in quotes",
    "practice(03)": "no zero",
    "aluminum.stress(0.03)": "spelling",
}
GOOD = [
    "mask = (np.arange(3) > 0) ^ (np.arange(3) > 1)",
    "pair = 1, 5",
    "pair = (1,5)",
    "answer = np.array([1,5]).sum() % 4  # not 2^3, nor 1,5 MPa",
    'answer = "2^3"',
    "a,b = 1,5",
]
OTHER_ERRORS = {"1 / 0": "ZeroDivisionError", "len(1)": "TypeError", "for x in": "SyntaxError"}
START = "import numpy as np\nfrom fatigue_helpers.course import check, practice"
pytestmark = pytest.mark.slow


def answer(typed):
    return f'answer = {typed}\ncheck("1.1", answer)'


@pytest.fixture(scope="module")
def outputs():
    sources = [START, *map(answer, SLIPS), *GOOD, *OTHER_ERRORS, "E = 2*10^5\nprint(E)", "n = 0,14"]
    sources += ["n = 0.5\nK = 2.0^n", 'check("1.1", 0,0173)']
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    ran = NotebookClient(notebook, allow_errors=True).execute()
    return {cell.source: cell.outputs for cell in ran.cells}


@pytest.mark.parametrize(("typed", "advice"), SLIPS.items())
def test_a_slip_gets_one_sentence(outputs, typed, advice):
    (error,) = outputs[answer(typed)]
    (sentence,) = error.traceback
    assert sentence.startswith("Line 1: ") and advice in sentence and "\n" not in sentence


@pytest.mark.parametrize("source", GOOD)
def test_good_python_runs_in_silence(outputs, source):
    assert not outputs[source]


@pytest.mark.parametrize(("source", "name"), OTHER_ERRORS.items())
def test_any_other_error_keeps_its_traceback(outputs, source, name):
    (error,) = outputs[source]
    assert error.ename == name and name in "".join(error.traceback)


def test_outside_an_answer_what_may_be_meant_runs_with_a_remark(outputs):
    said = {output.name: output.text for output in outputs["E = 2*10^5\nprint(E)"]}
    assert said["stdout"] == "17\n" and said["stderr"].count("write **") == 1
    assert "with a point" in outputs["n = 0,14"][0].text
    assert outputs["n = 0.5\nK = 2.0^n"][-1].traceback[0].startswith("Line 2: In Python ^")
    assert "with a point" in outputs['check("1.1", 0,0173)'][0].traceback[0]
