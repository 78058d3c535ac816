"""The table of symptoms, its search in everyday words, and the form."""

import re
from pathlib import Path

import pytest

from handbook_lib import InputError
from handbook_lib.calculators import find
from handbook_lib.catalogue.tables import table
from handbook_lib.methods import vibration
from handbook_lib.views._widgets import Panel

BOOK = Path(__file__).resolve().parents[2] / "book"
ROWS = vibration.symptoms()


def answer(words):
    return find("symptoms").run({"words": words}).answer


@pytest.mark.parametrize(
    ("opening", "phrases"),
    [
        ("Run-out", ["runout", "run out", "Run-Out", "TIR", "T.I.R.", "runnout"]),
        ("Play", ["play", "backlash", "back lash", "bakclash", "end float", "sloppy"]),
        ("A feed axis loses", ["backlash in the ballscrew", "ball screw has play"]),
        ("Nois", ["noisy", "noisey", "loud"]),
        ("Whine", ["whine", "whining", "whistles"]),
        ("Runs hot", ["gets hot", "overheating", "overheeting", "hot after rebuild"]),
        ("Blue", ["blue", "discolored", "discoloured", "changed color"]),
        ("Grey", ["gray", "grey", "fluting"]),
        ("Chatter", ["chatter", "chater", "chattering"]),
        ("Vibration", ["vibrates", "vibartion", "shakes", "vibr"]),
        ("Seized", ["won't turn", "siezed", "locked up"]),
        ("Brown powder", ["fretting"]),
        ("Dents", ["brinelling"]),
        ("Evenly spaced", ["false brinelling"]),
    ],
)
def test_everyday_words_find_their_symptom_first(opening, phrases):
    for phrase in phrases:
        assert vibration.symptoms(phrase)[0].symptom.startswith(opening), phrase


def test_each_symptom_that_is_offered_leads_to_itself():
    for row in ROWS:
        assert row.symptom[1:] in answer(row.symptom).headline


@pytest.mark.parametrize("words", ["HOT first", "the", "oad", "seat", "preload lost", ""])
def test_a_row_that_has_the_words_letter_for_letter_is_still_found(words):
    parts = words.lower().split()
    exact = {r for r in ROWS if all(part in f"{r.symptom} {r.cause}".lower() for part in parts)}
    assert exact
    assert exact <= set(vibration.symptoms(words))


def test_more_words_narrow_the_search():
    assert {row.chapter for row in vibration.symptoms("HOT first")} == {"lubrication", "mounting"}
    with pytest.raises(InputError):
        vibration.symptoms(None)


@pytest.mark.parametrize("words", ["", "xyzzy", "the bearing", "?!", "white"])
def test_words_that_match_nothing_get_choices_that_do(words):
    (offers,) = answer(words).items
    assert all(answer(text).headline.startswith("Nearest") for text, _ in offers.choices)


def test_every_cause_is_in_the_atlas_and_its_links_lead_somewhere():
    atlas = (BOOK / "damage.ipynb").read_text(encoding="utf-8").replace("&#x27;", "'")
    plates = re.findall(r'### (.+?)(?:\\n)?"', atlas)
    for row in table("diagnosis", "symptoms"):
        assert row.text("cause") in atlas
        assert row.text("plate") in ["", *plates]
        assert (BOOK / f"{row.text('chapter')}.ipynb").exists()


def test_in_jupyterlab_the_links_lead_to_the_notebooks():
    form = find("symptoms")
    links = re.findall(r'href="(.+?)"', Panel(form, form.run()).answer.value)
    assert links == ["lubrication.ipynb", "mounting.ipynb"]
