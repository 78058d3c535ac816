"""The bench page: one code in, and all that a rebuilder needs out."""

import re
from html import unescape

import pytest

from handbook_lib import bearings, lookup
from handbook_lib._base.text import Remark
from handbook_lib.calculators import find, names
from handbook_lib.calculators._bench.entries import cautions
from handbook_lib.calculators._bench.page import Topic
from handbook_lib.calculators._completion import completions
from handbook_lib.calculators._offers import Offers
from handbook_lib.calculators.declare import BearingField, Designation
from handbook_lib.cli import main
from handbook_lib.views._widgets import Panel, Reader

PYTHON = re.compile(r"\w=|[a-z_]{4}\(\)|\b[a-z]+_[a-z]{3,}|\bNone\b|\bnan\b")
SHEET = {
    "bore": "35",
    "outside_diameter": "62",
    "width": "14",
    "contact_angle": "25",
    "dynamic_rating": "15.6 kN",
    "static_rating": "9500",
    "pair_preload": "100",
    "pair_stiffness": "90",
    "grease_speed": "24000",
    "ball_count": "15",
}


def bench(code, **entries):
    return find("bench").run({"designation": code, **entries})


def answers(code, **entries):
    items = bench(code, **entries).answer.items
    return {i.text: f"{i.answer} {i.advice}".strip() for i in items if isinstance(i, Topic)}


def words(html):
    text = re.sub(r'(?s)<style.*?</style>|<table class="hb-working">.*?</table>|<[^>]*>', " ", html)
    return " ".join(unescape(text).split())


@pytest.mark.parametrize(
    ("code", "entries", "preload", "stiffness"),
    [
        ("B7014-C-T-P4S", {"arrangement": "<>", "preload": "M"}, "915 N", "127.3 N/µm"),
        ("7014CTYNDBLP4", {}, "290 N", "88 N/µm"),
        ("25TAC62BDFC10PN7A", {}, "3 150 N", "1 000 N/µm"),
    ],
)
def test_the_makers_printed_figures(code, entries, preload, stiffness):
    assert answers(code, **entries)["Preload"].startswith(preload)
    assert f"Axial stiffness {stiffness}" in words(bench(code, **entries).html)


def test_every_publication_and_kind_gets_a_whole_page_in_a_readers_words():
    for bearing in {(b.source, b.kind): b for b in bearings()}.values():
        code = f"{bearing.maker} {bearing.designation}"
        assert {"Replacements", "Speed", "Grease", "Seats", "Torque"} < answers(code).keys()
        assert not PYTHON.search(words(bench(code).html)), code


def test_a_code_without_a_class_offers_the_classes_with_their_forces():
    offers = bench("B7014-C-T-P4S").offers["preload"]
    assert [text for text, _ in offers.choices] == ["L", "M", "H"]
    assert ("M", "medium, 915 N") in offers.choices


def test_one_universal_bearing_stands_for_a_pair_and_says_so():
    assert answers("B7006-E-T-P4S-UL")["Mounted as"].startswith(
        "back-to-back pair The code does not"
    )
    assert answers("B7006-E-T-P4S-UL", arrangement="<")["Mounted as"] == "single bearing"


def test_equal_spacers_are_not_promised_for_bearings_that_may_be_unmatched():
    assert "stand-out" in answers("7204AC/P5", arrangement="<>", preload="200")["Spacers"]
    assert "stand-out" not in answers("7014 HV DB J84")["Spacers"]


def test_an_estimate_says_so_and_its_grind_is_a_range():
    assert bench("7014 CD/P4ADBA").answer.headline.startswith("Estimate")
    assert not bench("7014 HV DB J84").answer.headline.startswith("Estimate")
    grind = answers("7014 CD/P4ADBA", target="C")["Spacers"]
    assert re.match(r"\d+ to \d+ µm off the inner spacer", grind)
    assert grind.count("grind the lower figure first") == 1


def test_defect_frequencies_ask_for_the_count_and_then_take_it():
    assert "count the balls" in answers("7014 CD/P4ADBA")["Defect frequencies"]
    found = answers("7014 CD/P4ADBA", ball_count="20", ball_diameter='1/2"')["Defect frequencies"]
    # Z/2 · (1 ∓ 12.7 · cos 15° / 90)
    assert found.startswith("outer ring 8.637, inner ring 11.36")


@pytest.mark.parametrize("entries", [{"ball_count": "400"}, {"target": "300"}])
def test_a_part_that_cannot_be_given_does_not_hide_the_rest(entries):
    assert answers("7014 CV", **entries)["Seats"] == answers("7014 CV")["Seats"]


@pytest.mark.parametrize("text", ["35x62x14", "7007", "7010DB"])
def test_what_is_unsure_is_asked_with_choices_that_answer(text):
    outcome = bench(text)
    items = [*outcome.offers.values(), *(outcome.answer.items if outcome.answer else ())]
    choices = next(i for i in items if isinstance(i, Offers) and i.field == "designation").choices
    assert len(choices) > 1
    assert all("Torque" in answers(code) for code, _ in choices[:3])


def test_a_roller_bearing_is_not_given_balls():
    text = words(bench("NN3020MBKR").html)
    assert "100 × 150 × 37 mm" in text  # ISO 15, dimension series 30
    assert "balls" not in text


@pytest.mark.parametrize("code", ["71912 CV DU J74", "7014CTYNDBLP4", "S 6003 E TA DBL"])
def test_the_clamping_form_gives_the_torque_of_the_page(code):
    torque = re.search(r"[\d.]+ N·m", answers(code)["Torque"])[0]
    assert find("clamping").run({"designation": code}).answer.headline.endswith(f" {torque}.")


def test_show_prints_the_answers_of_the_page(capsys):
    flags = {"preload": "M", "speed": "9000", "target": "500"}
    line = [word for name, text in flags.items() for word in (f"--{name}", text)]
    assert main(["show", "B7014-C-T-P4S-UL", *line, "--balls", "20"]) == 0
    printed = " ".join(capsys.readouterr().out.replace("!", " ").split())
    for title, answer in answers("B7014-C-T-P4S-UL", **flags, ball_count="20").items():
        assert f"{title}: {answer}" in printed


def test_a_caveat_is_a_caution_however_it_is_worded_and_a_remark_never_is():
    notes = ["The ring needs its own spacer.", Remark("Check the source for its table.")]
    assert cautions(notes) == notes[:1]


def test_of_a_gap_in_the_sources_only_the_advice_is_a_caution():
    notes = [
        "The drawing is missing from the copy used.",
        "The maker gives no torque. Check the nut after an hour.",
        "No torque is published: use that of the bolt's grade.",
    ]
    assert cautions(notes) == ["Check the nut after an hour.", "Use that of the bolt's grade."]


def test_what_follows_the_reader_is_the_set_that_they_chose():
    code = bench("NTN 7010DB", preload="500").code
    assert (
        lookup(code, estimate=True).bearing.contact_angle,
        lookup(code, estimate=True).preload,
    ) == (30, 500)
    assert bench("VX35-7CE1DDL").code == "VX35-7CE1DDL"
    assert bench("35x62x14").code == ""


def test_a_force_for_the_example_is_not_left_over_for_another_bearing():
    assert "10.7 µm" in find("spacer").run({"designation": "7014hvdbj84"}).answer.headline
    assert "µm" not in find("spacer").run({"designation": "VEX 45 7CE1 DDL"}).answer.headline


@pytest.mark.parametrize("name", names())
def test_every_form_takes_a_data_sheet_in_place_of_a_code(name):
    calculator = find(name)
    codes = [field for field in calculator.fields if isinstance(field, Designation)]
    codes = [field for field in codes if field.kinds != ("roller",)]  # the sheet is for balls
    assert all(isinstance(field, BearingField) for field in codes)
    for field in codes[:1]:
        entries = {f"{field.name}.{key}": text for key, text in SHEET.items()}
        outcome = calculator.run({field.name: "no such code", **entries})
        assert outcome.errors == {}
        assert not PYTHON.search(words(outcome.html))


def test_a_data_sheet_names_the_figure_that_is_missing_or_wrong():
    assert bench("", **{"designation.bore": "35"}).errors.keys() == {"designation.outside_diameter"}
    entries = {f"designation.{key}": text for key, text in (SHEET | {"bore": "70"}).items()}
    assert (
        "“Outside diameter D” is 62" in bench("", **entries).errors["designation.outside_diameter"]
    )


def test_widgets_reset_and_follow_and_go_back():
    reader = Reader()
    spacer, grease, screw = (
        Panel(find(name), find(name).run(), reader)
        for name in ("spacer", "grease", "screw-support")
    )
    grease.entries["speed"].control.value = "5000"
    spacer.entries["designation"].control.value = "VEX 45 7CE1 DDL"
    assert spacer.entries["target"].value == ""
    assert "VEX 45" in grease.answer.value
    assert grease.entries["speed"].value == "5000"
    assert "cannot take VEX 45" in screw.notice.value
    assert screw.answer.value == find("screw-support").run().html

    spacer.entries["preload"].offers.children[1].click()
    assert spacer.entries["preload"].value == "M"
    grease.back.click()
    assert grease.answer.value == find("grease").run({"speed": "5000"}).html


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("fag b7014", "B7014-C-T-P4S"),
        ("25tac62", "25TAC62B"),
        ("gmn s 6003", "S 6003 E TA"),
        ("2mm207", "2MM207WI"),
        ("zklf1255", "ZKLF1255.2RS-XL"),
        ("bk1", "BK 12"),
    ],
)
def test_completion_covers_every_maker(typed, code):
    assert code in completions(typed)
