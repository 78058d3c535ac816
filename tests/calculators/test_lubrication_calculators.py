"""The grease and oil calculators and their drawings."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.path import Path

from handbook_lib import lookup
from handbook_lib._render.svg.page import PALETTE
from handbook_lib.calculators import find
from handbook_lib.calculators.figures.grease_fill import grease_drawing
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
        ("grease", {"temperature": "110"}, "too hot"),  # SNR's cage stands 100 °C
        ("oil", {"speed": "30000"}, "too high for it"),
        ("oil", {}, "start at 75 mm³/h"),
        ("oil", {"speed": "100"}, "too thin"),
        ("oil", {"designation": "BSA 207 CG", "speed": "3000"}, "No nozzle position"),
    ],
)
def test_answers(name, entries, words):
    outcome = find(name).run(entries)
    assert not outcome.errors
    assert words in outcome.html


def test_palmgren_gives_several_times_the_heat_of_the_heat_model_as_its_note_says():
    job = {"designation": "71810 CD/P4DBA", "speed": "20000"}
    palmgren, model = (
        next(r for r in find(name).run(entries).answer.results if r.name.startswith("heat"))
        for name, entries in (("oil", job), ("heat", job | {"lubrication": "oil-air"}))
    )
    assert palmgren > 3 * model
    assert any("several times less" in note for note in palmgren.notes)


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


def filled_shapes(drawing):
    """The drawing's solid shapes in the order of painting, each with whether it is grease."""
    for item in ElementTree.fromstring(drawing.svg()).iter():
        if "color-mix" not in item.get("style", "") or item.tag.endswith("svg"):
            continue
        if item.tag.endswith("circle"):
            shape = Path.circle(
                (float(item.get("cx")), float(item.get("cy"))), float(item.get("r"))
            )
        else:
            corners = np.array(re.findall(r"-?[\d.]+", item.get("d")), float).reshape(-1, 2)
            shape = Path(corners)
        yield shape, PALETTE["orange"] in item.get("style")


def test_the_drawn_grease_takes_30_per_cent_of_the_free_space_before_and_after():
    shapes = list(filled_shapes(grease_drawing()))
    parts = [shape for shape, grease in shapes if not grease]
    for bearing in (parts[:5], parts[5:]):  # two rings, the cage on each side, and the ball
        outer, inner = (ring.get_extents() for ring in bearing[:2])
        # Inside the chamfers, whatever is not a part is free space.
        x, y = np.meshgrid(
            np.linspace(outer.x0, outer.x1, 400)[1:-1],
            np.linspace(outer.y0 + 20, inner.y1 - 20, 400),
        )
        points = np.column_stack([x.ravel(), y.ravel()])
        free = points[~np.any([part.contains_points(points) for part in bearing], axis=0)]
        greased = np.any([s.contains_points(free) for s, grease in shapes if grease], axis=0)
        assert greased.mean() == pytest.approx(0.30, abs=0.01)
