"""What the preload and life calculators say of the figures that they rest on."""

from handbook_lib._base.text import caveats, remarks
from handbook_lib.calculators import find
from handbook_lib.calculators.declare import UploadedFile


def test_a_lift_off_on_the_mounted_preload_says_so():
    fitted, plain = (
        find("preload").run({"designation": code}).html
        for code in ("71810 CD/P4DBA", "7014 HV DB J84")
    )
    assert "rest on the mounted preload" in fitted
    assert "rest on the mounted preload" not in plain


def test_a_duty_cycle_says_that_it_ignores_the_reliability():
    cycle = UploadedFile("day.csv", b"share,speed,radial,axial\n100,6000,3000,2000\n")
    html = find("life").run({"cycle": cycle, "reliability": "99"}).html
    assert "reliability are not applied" in html


def test_a_reliability_shortens_the_life_that_is_shown():
    basic, _, reliable, *_ = find("life").run({"reliability": "99"}).answer.results
    assert reliable == 0.25 * basic  # a1 of ISO 281:2007


def test_a_thrust_pair_has_an_axial_stiffness_though_no_radial_one():
    outcome = find("stiffness").run({"designation": "100BAR10STYNDBLP4A"})
    assert "has an axial stiffness" in outcome.answer.headline
    assert "takes thrust only" in outcome.html


def test_the_life_keeps_a_lift_off_in_view_and_folds_how_it_counts_the_preload():
    notes = find("life").run({"axial": "5000"}).answer.results[0].notes
    assert any("may skid" in note for note in caveats(notes))
    assert any("preload is added" in note for note in remarks(notes))
