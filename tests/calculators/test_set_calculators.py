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


def test_one_ring_s_code_is_announced_as_a_single_bearing():
    for name in ("preload", "stiffness", "set-check"):
        one, two = (
            find(name).run({"designation": "B7014-C-T-P4S-UL", "arrangement": layout}).answer
            for layout in ("as coded", "<>")
        )
        assert "taken as a single bearing" in one.headline
        assert "single" not in two.headline


def test_a_grind_in_doubt_sends_the_reader_to_its_notes():
    doubtful = find("spacer").run({"designation": "7014 CV DB J74", "wanted": "heavy"})
    assert "Grind the smaller amount first" in doubtful.html
    assert "Read the notes" in doubtful.answer.headline
    assert "Read the notes" not in find("spacer").run().answer.headline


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


def test_a_life_is_not_given_alone_for_a_job_that_the_set_cannot_do():
    form = find("life")
    assert "attains only" not in form.run().html
    assert "attains only 8 750" in " ".join(
        form.run({"speed": "30000"}).html.replace("&nbsp;", " ").split()
    )
    assert "fails on static safety" in form.run({"axial": "40 kN"}).answer.headline
