"""The grease and oil calculators and their drawings."""

from xml.etree import ElementTree

import pytest

from handbook_lib import lookup
from handbook_lib.calculators import find
from handbook_lib.calculators.figures.lubrication import nozzle_drawing, seal_drawings


@pytest.mark.parametrize(
    ("name", "entries", "words"),
    [
        ("grease", {}, "Put 7.5 cm³ into each bearing"),
        (
            "grease",
            {"designation": "7014 CB/P4ADBA"},
            "full fill is 7.3 cm³ for each bearing; use less",
        ),
        ("grease", {"designation": "EX 70 7CE1"}, "full fill is about 7.3 cm³"),
        ("grease", {"designation": "BSA 207 CG", "speed": "3000", "factor": "0,81"}, "Put 3.5 cm³"),
        ("grease", {"designation": "S7014 CB/P4ADBA", "procedure": "short"}, "add none"),
        ("grease", {"designation": "BSDU 220 DD 230", "speed": "1000"}, "add none"),
        ("grease", {"speed": "11000"}, "use oil-air"),
        ("oil", {}, "start at 75 mm³/h"),
        ("oil", {"speed": "100"}, "too thin"),
        ("oil", {"designation": "BSA 207 CG", "speed": "3000"}, "No nozzle position"),
    ],
)
def test_answers(name, entries, words):
    outcome = find(name).run(entries)
    assert not outcome.errors
    assert words in outcome.html


@pytest.mark.parametrize(
    ("name", "field", "entry"),
    [
        ("grease", "designation", "7016 XX"),
        ("grease", "speed", "0"),
        ("grease", "factor", "81"),
        ("grease", "temperature", "900"),
        ("oil", "designation", "S7014 CB/P4A"),
        ("oil", "at_100", "50"),
        ("oil", "speed", "-1"),
    ],
)
def test_an_error_stands_beside_its_field(name, field, entry):
    assert list(find(name).run({field: entry}).errors) == [field]


def test_drawings_carry_their_figures():
    nozzle, seals = (
        "".join(ElementTree.fromstring(drawing.svg()).itertext())
        for drawing in (nozzle_drawing(lookup("7014 CV")), seal_drawings())
    )
    assert "Ø85.8 mm" in nozzle
    assert "2.5 mm" in nozzle
    assert "0.2 bar" in seals
