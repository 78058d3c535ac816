"""The designer's drafts, form and widget. tests/browser/test_designer.py drives the page."""

import json
import re
import tomllib
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook_lib import InputError
from handbook_lib._base.text import caveats, remarks
from handbook_lib.calculators._designer.document import Document
from handbook_lib.calculators._designer.draft import Draft
from handbook_lib.calculators._designer.form import form_of
from handbook_lib.design import check_design
from handbook_lib.design.files import _format
from handbook_lib.views import designer
from handbook_lib.views._designer import page
from handbook_lib.views._designer.panel import Panel
from handbook_lib.views.report import report_html

ROOT = Path(__file__).resolve().parents[2]
FILES = sorted([*ROOT.glob("examples/*.toml"), *ROOT.glob("tests/design/format-1/*.toml")])
DUTY = (ROOT / "examples/milling-duty.csv").read_bytes()
every_file = pytest.mark.parametrize("path", FILES, ids=lambda p: f"{p.parent.name}/{p.stem}")


def example(name):
    return Draft((ROOT / f"examples/{name}.toml").read_text(encoding="utf-8"), f"{name}.toml")


def buttons(group):
    yield from (*group.buttons, *group.extras)
    for inner in group.groups:
        yield from buttons(inner)


@every_file
def test_a_file_is_written_with_its_meaning_and_its_comments(path):
    text = path.read_text(encoding="utf-8")
    written = Document(text).text()
    assert tomllib.loads(written) == tomllib.loads(text)
    assert [it for it in re.findall(r"# .*", text) if it not in written] == []
    assert Document(written).text() == written


@every_file
def test_typing_what_the_form_shows_changes_nothing(path):
    draft = start = Draft(path.read_text(encoding="utf-8"))
    for entry in form_of(start.tables).every_entry():
        if entry.value:
            draft = draft.edited("set", entry.place, entry.value)
    assert tomllib.loads(draft.text) == tomllib.loads(start.text)


@pytest.mark.parametrize("name", ["lathe-spindle", "screw-axis"])
def test_every_button_gives_a_draft_with_a_form(name):
    start = example(name)
    for button in buttons(form_of(start.tables)):
        draft = start.edited(button.action, button.place)
        assert draft.tables != start.tables, button
        assert page.form_html(draft) != page.form_html(start)


def test_every_table_of_the_format_can_be_reached():
    for name, kind in (("milling-spindle", "spindle"), ("screw-axis", "axis")):
        start = example(name)
        if kind == "spindle":
            start = start.edited("add row", ("loads",))
        drafts = [start.edited(it.action, it.place) for it in buttons(form_of(start.tables))]
        places = {it.place for draft in drafts for it in form_of(draft.tables).every_entry()}
        keys = {key for layout in _format.LAYOUTS[kind] for key in layout.keys}
        assert keys - {key for place in places for key in place} == {"format"}


def test_a_key_added_to_the_format_appears(monkeypatch):
    monkeypatch.setitem(_format.COOLING.keys, "coolant_flow", "l/min")
    assert 'Coolant flow<span class="hb-unit">, l/min' in page.form_html(example("lathe-spindle"))


def test_a_comment_stays_with_its_row():
    draft = example("lathe-spindle").edited("copy", ("masses", 0))
    draft = draft.edited("remove", ("masses", 0)).edited("set", ("masses", 1, "mass"), "7,5 kg")
    assert "the chuck" not in draft.text
    assert re.search(r'\[\[masses\]\] +# the pulley\nposition = 480\nmass = "7,5 kg"', draft.text)


def test_an_unknown_key_is_kept_and_can_be_emptied():
    text = example("router-axis").text.replace(
        "lead = 5", "lead = 5\n'odd key' = {a.b = 1979-05-27}"
    )
    draft = Draft(text).edited("set", ("axis", "lead"), "10")
    assert str(draft.tables["axis"]["odd key"]["a"]["b"]) == "1979-05-27"
    answer = page.judged(draft)
    assert (answer.word, answer.place) == ("no verdict", ("axis", "odd key"))
    assert not page.judged(draft.edited("set", answer.place, "")).fault


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.text(max_size=20).map(lambda text: text.replace("\xa0", " ").strip()).filter(bool))
def test_any_name_stays_text(name):
    for typed in (name, f'"""{name} # x', "true", "12"):
        draft = example("router-axis").edited("set", ("name",), typed)
        assert tomllib.loads(draft.edited("copy", ("moves", 0)).text)["name"] == typed


@pytest.mark.parametrize(
    ("place", "typed"),
    [
        (("spindle", "speed"), "15.000"),
        (("spindle", "sections", 1, "outer"), "wide"),
        (("spindle", "sections", 1, "inner"), "75"),
        (("spindle", "sections", 2, "length"), "0"),
        (("supports", 1, "position"), ""),
        (("supports", 0, "designation"), "nonsense"),
        (("cooling", "jacket"), "3 kg"),
    ],
)
def test_a_fault_is_laid_at_its_entry(place, typed):
    answer = page.judged(example("milling-spindle").edited("set", place, typed))
    assert (answer.word, answer.place) == ("no verdict", place)


@pytest.mark.parametrize(
    ("place", "typed", "label"),
    [
        (("spindle", "speed"), "fast", "Top speed"),
        (("supports", 0, "spring_rate"), "5", "Spring rate"),
        (("supports", 1, "housing_axial_stiffness"), "900", "Housing axial stiffness"),
        (("masses", 0, "polar_inertia"), "9", "Inertia about the axis"),
        (("wanted", "orbit"), "-1", "Orbit from unbalance"),
    ],
)
def test_a_fault_names_its_entry_by_the_label(place, typed, label):
    answer = page.judged(example("milling-spindle").edited("set", place, typed))
    assert answer.beside.startswith(f"“{label}”")
    assert not re.search(r"[a-z]_[a-z]|\w=|\[", answer.beside)


@pytest.mark.parametrize(
    ("edits", "warning"),
    [
        ({("supports", 0, "arrangement"): ">>"}, "given as >>, but is judged as <<"),
        ({("supports", 1, "arrangement"): ">>"}, None),
        ({("duty_cycle", "position"): "100"}, "has a negative position"),
        ({("duty_cycle", "steps", 0, key): "" for key in ("radial", "axial")}, "without a cut"),
    ],
)
def test_a_slip_that_can_be_solved_is_warned_of(edits, warning):
    draft = example("milling-spindle")
    for place, typed in edits.items():
        draft = draft.edited("set", place, typed)
    assert [warning in said for said in draft.checked().warnings] == [True] * bool(warning)


def test_the_report_lists_each_set_as_it_is_mounted():
    soup = BeautifulSoup(report_html(example("milling-spindle").checked()), "html.parser")
    rows = soup.find("caption", string="The bearings").parent.select("tbody tr")
    assert [row("td")[2].get_text() for row in rows] == ["<<", ">>"]


def test_a_duty_cycle_file_is_asked_about_at_its_entry():
    data = b"Share [%],Speed [rpm],Fx [N],Fy [N],Fz [N]\n100,6000,300,400,200\n"
    draft = example("milling-spindle").with_duty("cut.csv", data)
    place = page.judged(draft).place
    assert place == ("duty_cycle", "columns")
    assert not page.judged(draft.edited("set", place, '{ axial = "Fz [N]" }')).fault
    with pytest.raises(InputError, match="Add it as a duty cycle file"):
        draft.opened("cut.csv", data)


def test_what_was_typed_is_quoted_as_it_was_typed():
    answer = page.judged(
        example("milling-spindle").edited("set", ("cooling", "jacket"), "air_flow")
    )
    assert answer.beside.startswith("“Coolant jacket” is 'air_flow';")


def test_the_answer_shows_caveats_once_and_folds_the_remarks():
    draft = example("milling-spindle").edited("set", ("supports", 1, "sleeve"), "")
    draft = draft.edited("set", ("supports", 1, "housing_interference"), "2")
    design, soup = page.checked(draft), BeautifulSoup(page.judged(draft).results, "html.parser")
    panels = {panel["data-fold"]: panel for panel in soup.select("details.hb-panel")}
    for title, lines, in_view in (
        ("Warnings", design.warnings, True),
        ("What was not checked", design.omitted, True),
        ("Keep in mind", caveats(design.notes), True),
        ("Notes on the method", remarks(design.notes), False),
    ):
        assert (len(panels[title]("li")), panels[title].has_attr("open")) == (len(lines), in_view)
    said = [item.get_text() for item in soup("li")]
    assert len(said) == len(set(said))
    assert not re.search(r"[a-z]_[a-z]|\[[a-z]+\]", " ".join(said))
    assert json.loads(design.to_json())["notes"] == list(design.notes)


def test_the_verdict_is_that_of_the_saved_files(tmp_path):
    draft = example("milling-spindle").with_duty("C:\\jobs\\duty.csv", DUTY)
    (tmp_path / draft.name).write_text(draft.text, encoding="utf-8")
    (tmp_path / "duty.csv").write_bytes(DUTY)
    assert draft.checked().to_json() == check_design(tmp_path / draft.name).to_json()
    assert Draft.linked(draft.link()[0]) == draft


def test_a_design_reads_no_file_but_its_own(tmp_path):
    (tmp_path / "duty.csv").write_bytes(DUTY)
    draft = example("milling-spindle").edited("remove", ("duty_cycle", "steps"))
    draft = draft.edited("set", ("duty_cycle", "file"), str(tmp_path / "duty.csv"))
    assert "Add that duty cycle file" in page.judged(draft).fault
    assert draft.link()[1]
    added = draft.with_duty("duty.csv", DUTY)
    assert added.text == draft.text
    assert not page.judged(added).fault


@pytest.mark.parametrize("action", ["open", "duty"])
@pytest.mark.parametrize(
    "data", ["", "/9j/4AAQSkZJRgABAQ==", "Zm9ybWF0ID0gMQ==", "Zm9ybWF0ID0gOQ=="]
)
def test_a_wrong_file_is_refused_by_name(action, data):
    step = json.dumps({"action": action, "name": "holiday.csv", "data": data})
    reply = json.loads(page.designer("edit", json.dumps(example("lathe-spindle").stored()), step))
    assert reply["refused"].startswith("holiday.csv was not")


def test_a_damaged_link_is_refused():
    code = example("lathe-spindle").link()[0]
    for damaged in (code[:-40], "", "é", code[5:]):
        with pytest.raises(InputError, match="cut short"):
            Draft.linked(damaged)


def test_the_widget_edits_undoes_and_saves_without_replacing(tmp_path):
    start = example("router-axis")
    (tmp_path / start.name).write_text(start.text, encoding="utf-8")
    assert designer(tmp_path / start.name).children
    panel = Panel(start, tmp_path)
    tools = {tool.description: tool for tool in panel.tools}
    panel.controls["wanted", "life"].value = "1e12"
    assert "<b>fail" in panel.verdict.value
    tools["Save"].click()
    tools["Write report"].click()
    assert (tmp_path / start.name).read_text(encoding="utf-8") == start.text
    assert not check_design(tmp_path / "router-axis-2.toml")["life"]
    assert "design report" in (tmp_path / "router-axis.html").read_text(encoding="utf-8")
    tools["Undo"].click()
    assert (panel.draft, panel.controls["wanted", "life"].value) == (start, "10000")
