"""The screw-drive calculators and drawings, as a reader uses them."""

import pytest

from handbook_lib._base.text import caveats
from handbook_lib.calculators import find


def test_the_skf_example_is_flagged():
    answer = find("screw-support").run({"designation": "BSA 205 CGA", "axial": "22 kN"}).answer
    assert "fails on maximum axial load" in answer.headline


def test_a_flanged_bearing_shows_its_bolts_and_what_is_not_published():
    html = find("screw-support").run({"designation": "BEAM 030080-2Z"}).html
    assert "bolt circle" in html
    assert "gives no maximum axial load" in html


def test_too_much_pretension_fails_the_axis():
    axis = find("screw-axis")
    assert "checks pass" in axis.run().answer.headline
    assert "lift-off" in axis.run({"pretension": "14 kN"}).answer.headline


@pytest.mark.parametrize("ends", ["fixed-free", "fixed-supported", "supported-supported"])
def test_a_floating_end_says_that_it_takes_no_pretension(ends):
    assert "pre-tension is not applied" in find("screw-axis").run({"ends": ends}).html


@pytest.mark.parametrize(
    ("field", "entry"),
    [
        ("designation", "7014 CV DB J84"),
        ("stroke", "2 m"),
        ("rapid", "0"),
        ("feed", "0"),
        ("warm", "120"),
    ],
)
def test_a_message_stands_beside_its_field(field, entry):
    assert list(find("screw-axis").run({field: entry}).errors) == [field]


def test_an_axis_stands_on_a_block_or_on_plain_bearings():
    entries = {"root_diameter": "13", "lead": "5", "length": "700", "stroke": "550", "mass": "40"}
    entries |= {"ends": "fixed-supported", "force": "200", "rapid": "6000", "acceleration": "1"}
    entries |= {"guide_friction": "30", "stiffness": ""}
    axis = find("screw-axis")
    assert "checks pass" in axis.run(entries | {"designation": "BK12"}).answer.headline
    plain = entries | {"designation": "7204 BECBP"}
    assert "names no preload" in axis.run(plain).html
    assert "checks pass" in axis.run(plain | {"preload": "400"}).answer.headline


def test_a_measured_torque_is_read_as_a_preload():
    form = find("screw-preload")
    assert "Your torque points to" in form.run({"torque": "0.05 N·m"}).answer.headline
    assert "shim between the outer rings" in form.run({"play": "80"}).html


@pytest.mark.parametrize(
    ("field", "entry"),
    [("designation", "BK12"), ("torque", "5"), ("load", "0"), ("drag", "-1"), ("play", "0")],
)
def test_a_message_on_preloading_stands_beside_its_field(field, entry):
    assert list(find("screw-preload").run({field: entry}).errors) == [field]


def test_a_measured_torque_gives_the_lift_off_of_the_preload_that_it_points_to():
    found, lifts, *_ = find("screw-preload").run({"torque": "20"}).answer.results
    assert lifts / found == pytest.approx(2**1.5, rel=0.01)


@pytest.mark.parametrize("name", ["screw-support", "screw-preload", "screw-axis"])
def test_the_caveats_on_a_standard_bearing_are_folded(name):
    notes = find(name).run({"designation": "7204 BEP"}).answer.notes
    for words in ("standard bearing", "reference speed", "ground for pairing"):
        assert any(words in note for note in notes)
        assert not any(words in note for note in caveats(notes))
