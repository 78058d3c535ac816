"""The calculators and drawings of the tolerances chapter."""

import re
from xml.etree import ElementTree

import pytest

from handbook_lib import bearings, lookup
from handbook_lib.calculators import find
from handbook_lib.calculators.figures.seats import seat_drawing


def words(drawing):
    return " ".join(filter(None, ElementTree.fromstring(drawing.svg()).itertext()))


def answer(name, **entries):
    outcome = find(name).run(entries)
    assert not outcome.errors
    return outcome.answer


def test_the_seat_drawing_carries_the_printed_figures():
    svg = words(seat_drawing(lookup("EX 70 7CE1")))
    for text in ("Ø70 h3 0/−0.005", "Ø110 +0.007 −0.003", "Ø77.5 min", "R1.1 max", "Ra 0.4"):
        assert text in svg
    # IT2 is 3 µm at 70 mm and 4 µm at 110 mm; IT3 is 5 and 6 µm. A frame holds mm.
    for text in ("0.0015 0.0015", "0.003 A–B", "Ø0.005 A", "0.002 0.002", "0.004 A–B", "Ø0.006 A"):
        assert text in svg
    svg = words(seat_drawing(lookup("7014 CV"), span=200))
    for text in ("Ø0.0026 A", "equal within 0.003", "nut's face 0.008"):
        assert text in svg


def test_every_series_can_be_drawn():
    for bearing in {(b.source, b.series): b for b in bearings()}.values():
        assert f"Ø{bearing.bore:g}" in seat_drawing(bearing).svg()


def test_another_makers_advice_is_asked_for_and_labelled():
    assert "70 h4" in answer("seats", designation="S7014 CB/P4A").headline
    borrowed = answer("seats", designation="S7014 CB/P4A", source="SNR MachLine")
    assert "70 h4" in borrowed.headline
    assert "borrowed from SNR MachLine" in borrowed.figures[-1].title


def test_a_readers_own_class_is_marked_on_the_drawing():
    found = answer("seats", shaft="k4")
    assert "from 2 µm tight to 17 µm tight" in found.headline
    assert words(found.figures[-1]).count("*") == 1
    assert "Ø70 k4*" in words(found.figures[-1])


@pytest.mark.parametrize(
    ("name", "entries", "field"),
    [
        ("seats", {"shaft": "H5"}, "shaft"),
        ("seats", {"housing": "tight"}, "housing"),
        ("seats", {"span": "0"}, "span"),
        ("seats", {"designation": "FBSA 207/DB", "position": "floating"}, "position"),
        ("iso-limits", {"dimension": "600 H6"}, "dimension"),
        ("ring-tolerances", {"precision": "P4A", "source": "SKF 718 series"}, "source"),
        ("nose-runout", {"front": "-1"}, "front"),
        ("ring-matching", {"rings": "-1 x"}, "rings"),
        ("ring-matching", {"seats": ""}, "seats"),
    ],
)
def test_an_error_stands_beside_its_field(name, entries, field):
    assert list(find(name).run(entries).errors) == [field]


@pytest.mark.parametrize("rings", ["-1 -2.5", "−1; −2,5", "-1,-2.5", "-1 µm, -2,5 µm"])
def test_marks_are_read_as_people_write_them(rings):
    found = answer("ring-matching", rings=rings, seats="0", target="3")
    assert found.headline == "Seat 1: ring 2, 2.5 µm tight."


def test_limits_of_size_are_not_rounded_away():
    assert "69.9935 to 70.0065 mm" in answer("iso-limits", dimension="70js5").headline


def test_a_bolted_bearing_has_a_fillet_on_the_shaft_alone():
    assert len(re.findall(r"R[\d.]+ max", words(seat_drawing(lookup("BEAM 025075-2RS"))))) == 1


def test_the_drawing_says_when_its_figures_are_not_the_makers():
    assert "borrowed" not in seat_drawing(lookup("EX 70 7CE1")).title
    assert "borrowed from SNR MachLine" in seat_drawing(lookup("B7014-C-T-P4S-UL")).title


def test_a_floating_housing_has_no_shoulder():
    assert "Ø103 max R0.6" in words(seat_drawing(lookup("7014 CV")))
    assert "R0.6" not in words(seat_drawing(lookup("7014 CV"), "floating"))
