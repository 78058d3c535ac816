"""Results, tables and calculators as a notebook shows them."""

import subprocess
import sys

import nbformat
import pytest
from bs4 import BeautifulSoup

from handbook_lib import Check, InputError, NoDataError, Result, lookup
from handbook_lib._base.text import Remark
from handbook_lib.calculators import find
from handbook_lib.calculators._completion import completions
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Choice,
    Designation,
    Number,
    Text,
    Upload,
    UploadedFile,
    blame,
)
from handbook_lib.result import given
from handbook_lib.views import attempt, calculator, outputs, pyplot, show, table
from handbook_lib.views._widgets import Panel

HOSTILE = '</textarea><img src=x onerror="alert(1)">'
ROUGH = Result(300, "N/µm", name="stiffness", basis="estimate", notes=["Within 10 %."])
EXACT = Result(1100, "N", name="preload", source="a table")


def soup(item):
    return BeautifulSoup(item._repr_html_(), "html.parser")


def unpublished():
    raise NoDataError("Nobody prints it.")


def answer(code, force, other, side, remark, file):
    lookup(code)
    load = given("load", force, "N", "F", at_least=0)
    with blame("remark"):
        if remark == "none":
            unpublished()
    return Answer(f"{load} {other} {side} {file and file.data}", load, remark)


TRIAL = Calculator(
    "trial",
    HOSTILE,
    [
        Designation("code", "Bearing", "7014 HV"),
        Number("force", "Load", 100, "N", slider=(0, 1000), arguments=["load"]),
        Number("other", "Other", None, integer=True),
        Choice("side", "Side", {"front": 1, "rear": 2}),
        Text("remark", "Remark", HOSTILE, lines=3),
        Upload("file", "File"),
    ],
    answer,
)


def test_notes_are_gathered_once_and_the_working_can_be_unfolded():
    page = soup(show(ROUGH, [Check("stiffness", ROUGH, ROUGH), None], unfolded=True))
    assert [note.text for note in page.select("li")] == ["Within 10\xa0%."]
    assert len(page.select("details[open]")) == 2
    assert len(soup(show(ROUGH, table(["k"], [[ROUGH]]))).select("li")) == 1


def test_a_table_keeps_units_estimate_marks_notes_and_reasons():
    page = soup(table(["G", "k"], [[EXACT, ROUGH], [EXACT, attempt("k", unpublished)]]))
    assert [cell.text for cell in page.select("th")] == ["GN", "kN/µm"]
    assert [cell.text for cell in page.select("td")] == ["1 100", "≈ 3001)", "1 100", "–"]
    assert [note.text for note in page.select("li")] == ["Within 10\xa0%."]
    assert [note.text for note in page.select("details:not([open]) p")] == ["Nobody prints it."]


def test_a_caveat_stands_in_view_once_and_a_remark_is_folded():
    load = Result(5, "N", name="load", notes=["Measure it.", Remark("Two tables differ.")])
    twice = Result(10, "N", name="twice", inputs=[load])
    for shown in (load, show(load, twice), show(table(["a"], [[load], [twice]]), load)):
        page = soup(shown)
        assert [note.text for note in page.select("li")] == ["Measure it."]
        assert {note.text for note in page.select("details p")} == {"Two tables differ."}
        assert not page.select("details li")


def test_a_column_of_mixed_units_keeps_each():
    page = soup(table(["value"], [[EXACT], [Result(3, "mm")], [7]]))
    assert [cell.text for cell in page.select("td")] == ["1 100 N", "3 mm", "7"]


def test_text_stays_text():
    block = show(HOSTILE, table([HOSTILE], [[HOSTILE]], caption=HOSTILE), headline=HOSTILE)
    form = calculator(TRIAL)._repr_mimebundle_()["text/html"]
    assert "<img" not in block._repr_html_() + form


@pytest.mark.parametrize(
    "call", [lambda: show(3.2), lambda: table(["a"], [[1, 2]]), lambda: find("")]
)
def test_what_cannot_be_shown_is_refused(call):
    with pytest.raises(InputError):
        call()


def test_entries_are_converted():
    entries = {"force": "1,5 kN", "other": "3", "side": "Rear", "file": UploadedFile("a", b"x")}
    assert TRIAL.run(entries).answer.headline == "1 500 N 3 2 b'x'"


@pytest.mark.parametrize(
    "entries",
    [
        {"code": "nonsense"},
        {"force": "-1"},
        {"force": "", "other": "2.5", "side": "top"},
        {"remark": "none"},
        {"file": UploadedFile("big.csv", bytes(5_000_001))},
    ],
)
def test_an_error_goes_to_its_field(entries):
    outcome = TRIAL.run(entries)
    assert outcome.answer is None
    assert outcome.errors.keys() == entries.keys()


def test_a_message_asks_for_a_field_and_not_for_a_keyword():
    def refuse(force):
        raise NoDataError("Give load= or speed=.", argument="load")

    outcome = Calculator("trial", "Trial", [TRIAL.fields[1]], refuse).run()
    assert outcome.errors == {"force": "Give “Load” or speed=."}


def test_widgets_keep_entries_and_drop_a_stale_answer():
    panel = Panel(TRIAL, TRIAL.run())
    force = panel.entries["force"]
    force.slider.value = 250
    assert "250 N" in panel.answer.value
    force.control.value = "2 kN"
    assert (force.control.value, force.slider.value) == ("2 kN", 1000)
    assert "2&nbsp;000 N" in panel.answer.value
    force.control.value = "2 kg"
    assert force.control.value == "2 kg"
    assert "mass" in force.message.value
    assert "hb-headline" not in panel.answer.value


def test_completions_ignore_spacing_and_can_be_looked_up():
    assert completions("bsa207")[0] == "BSA 207 CG"
    assert completions("7014", ["screw"]) == []
    for typed in ("7", "ex 70", "s7014acb/hcp4a", "7014 HV", "bs 2", "bsa207cg", "hx70/s7ce3"):
        assert [lookup(code) for code in completions(typed)]


def test_importing_views_loads_nothing_heavy():
    script = "import sys, handbook_lib.views; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"numpy", "matplotlib", "pandas", "ipywidgets", "sphinx"} & set(loaded)


def test_matplotlib_takes_the_books_colours():
    assert pyplot().rcParams["axes.prop_cycle"].by_key()["color"][0] == "#2f7fd0"


def test_stored_outputs_are_stable_and_a_failure_loses_nothing(tmp_path):
    path, code = tmp_path / "trial.ipynb", nbformat.v4.new_code_cell
    cells = [code("6 * 7", metadata={"tags": ["solution"]}), code("6 * 7")]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
    assert outputs.refresh(path)
    assert not outputs.refresh(path)
    notebook = nbformat.read(path, 4)
    assert notebook.cells[0].outputs[0].data == {"text/plain": "42"}
    assert notebook.cells[0].metadata.tags == ["solution", "hide-cell"]

    notebook.cells.append(code("1 / 0"))
    nbformat.write(notebook, path)
    before = path.read_bytes()
    assert outputs.main([str(path)]) == 1
    assert path.read_bytes() == before
