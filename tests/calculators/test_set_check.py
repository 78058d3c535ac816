"""The verdict on a set says what was checked, and as what the set was taken."""

from handbook_lib.calculators.set_check import CALCULATOR


def headline(**entries):
    return CALCULATOR.run(entries).answer.headline


def test_a_pass_names_what_was_and_was_not_checked():
    assert "J74 passes on speed, life, static safety and lift-off." in headline()
    assert "not checked" in headline()


def test_a_thrust_beyond_2_83_preloads_fails_on_lift_off():
    assert "J74 fails on lift-off." in headline(axial=2.9 * 420, hours=1000)
    assert "passes" in headline(axial=2.8 * 420, hours=1000)


def test_the_code_of_one_ring_is_not_silently_checked_as_one_bearing():
    code = "B7014-C-T-P4S-UL"
    assert "taken as a single bearing" in headline(designation=code)
    assert "taken as" not in headline(designation=code, arrangement="<>")
