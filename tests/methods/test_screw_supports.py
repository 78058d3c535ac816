"""Screw-drive supports against the SKF and SNFA tables, and the screw against THK's cases."""

import math

import pytest
from scipy.optimize import brentq

from handbook_lib import Bearing, BearingSet, InputError, NoDataError, bearings, lookup
from handbook_lib.methods import life, preload, screw_drive, speeds, stiffness
from handbook_lib.methods._pair import pair_classes

OWN = Bearing(
    bore=30,
    outside_diameter=62,
    width=15,
    contact_angle=60,
    dynamic_rating=29_000,
    static_rating=43_000,
    pair_preload=2200,
    pair_stiffness=900,
)


def pair(code):
    return lookup(code, arrangement="DB")


def test_thk_cases(check_working):
    speed = screw_drive.critical_speed(17.5, 1100, "fixed-supported")
    load = screw_drive.buckling_load(17.5, 1100, "fixed-fixed")
    assert 0.8 * speed == pytest.approx(2180, rel=0.005)
    assert 0.5 * load == pytest.approx(15_500, rel=0.005)
    assert screw_drive.screw_stiffness(21.9, 100) == pytest.approx(776, rel=0.005)
    assert screw_drive.screw_stiffness(21.9, 700) == pytest.approx(111, rel=0.005)
    for result in (speed, load, screw_drive.screw_stiffness(21.9, 700)):
        check_working(result)


@pytest.mark.parametrize(
    ("ends", "equation", "bracket"),
    [
        ("fixed-free", lambda x: math.cos(x) * math.cosh(x) + 1, (1, 3)),
        ("supported-supported", math.sin, (2, 4)),
        ("fixed-supported", lambda x: math.tan(x) - math.tanh(x), (3.2, 4.5)),
        ("fixed-fixed", lambda x: math.cos(x) * math.cosh(x) - 1, (4, 5)),
    ],
)
def test_critical_speed_solves_the_frequency_equation(ends, equation, bracket):
    area, inertia = math.pi * 0.03**2 / 4, math.pi * 0.03**4 / 64
    omega = (brentq(equation, *bracket) / 1.5) ** 2 * math.sqrt(210e9 * inertia / (7850 * area))
    found = screw_drive.critical_speed(30, 1500, ends, modulus=210_000)
    assert found == pytest.approx(omega * 30 / math.pi, rel=5e-4)


def test_buckling_follows_the_effective_length():
    pinned = screw_drive.buckling_load(20, 2000, "supported-supported")
    assert pinned == pytest.approx(math.pi**2 * 206_000 * (math.pi * 20**4 / 64) / 2000**2)
    assert screw_drive.buckling_load(20, 1000, "fixed-free") == pytest.approx(pinned)
    assert screw_drive.buckling_load(20, 4000, "Fixed fixed") == pytest.approx(pinned)


def test_short_spans_say_where_the_formulas_end():
    assert "limited by stress" in screw_drive.buckling_load(30, 300, "fixed-fixed").notes[0]
    assert "slender" in screw_drive.critical_speed(30, 300, "fixed-fixed").notes[0]


def test_pretension_is_the_thermal_strain(check_working):
    pull = screw_drive.pretension(34, 3)
    assert pull / (math.pi * 17**2) / 206_000 == pytest.approx(36e-6)
    assert screw_drive.pretension(34, 3, expansion=6, modulus=103_000) == pytest.approx(pull / 4)
    check_working(pull)


@pytest.mark.parametrize(("size", "travel"), [(205, 30), (207, 22), (215, 13)])
def test_skf_example_at_22_kn(size, travel):
    s = pair(f"BSA {size} CGA")
    assert stiffness.axial_deflection(s, 22_000) == pytest.approx(travel, rel=0.1)
    assert screw_drive.axial_load_check(s, 22_000).passed == (size != 205)


def test_the_general_methods_read_the_screw_drive_tables():
    s = pair("BSA 207 CGA")
    assert (preload.built_in(s), stiffness.axial(s)) == (2950, 1080)
    assert preload.lift_off(s) == pytest.approx(2.8 * 2950)
    assert preload.built_in(lookup("BSA 207 CGA", arrangement="QBT")) == pytest.approx(1.55 * 2950)
    assert speeds.attainable(lookup("BSA 207 CGB", arrangement="TBT")) == pytest.approx(2250)
    assert speeds.attainable(lookup("BEAM 030080-2Z")) == 4500
    assert speeds.attainable(lookup("FBSA 206/QBC")) == 4000
    assert life.equivalent_load(s, axial=10_000, radial=1000) == pytest.approx(10_970)
    assert life.equivalent_load(s, radial=2000) == pytest.approx(2.04 * 2000 + 0.54 * 2950)
    double = lookup("BEAM 030080-2Z")
    assert life.equivalent_load(double, radial=2000) == pytest.approx(1.9 * 2000 + 0.55 * 2170)
    assert life.equivalent_static_load(s, axial=10_000, radial=1000) == pytest.approx(14_350)


@pytest.mark.parametrize(
    ("layout", "forward", "reverse"),
    [
        ("DF", (1, 1), (1, 1)),
        ("TBT", (1.63, 2), (1, 1)),
        ("QFT", (2.16, 3), (1, 1)),
        ("QBC", (1.63, 2), (1.63, 2)),
    ],
)
def test_ratings_and_limits_by_direction(layout, forward, reverse, check_working):
    s = lookup("BSA 207 CGA", arrangement=layout)
    for backwards, (dynamic, count) in ((False, forward), (True, reverse)):
        rated = screw_drive.set_ratings(s, reverse=backwards)
        found = rated.dynamic, rated.static, rated.fatigue_limit
        assert found == pytest.approx((dynamic * 36_500, count * 98_000, count * 3650))
        limit = screw_drive.max_axial_load(s, reverse=backwards)
        assert limit == pytest.approx(count * 29_600)
        for result in (*found, limit):
            check_working(result)


def test_a_negative_load_is_held_against_the_second_group(check_working):
    triple = lookup("BSA 205 CGA", arrangement="TBT")
    assert screw_drive.axial_load_check(triple, 22_000)
    backwards = screw_drive.axial_load_check(triple, -22_000)
    assert not backwards
    check_working(backwards.demand)


def test_units_are_not_rated_twice():
    unit = lookup("FBSA 207/QBC")
    assert screw_drive.set_ratings(unit).dynamic == pytest.approx(59_495)
    assert screw_drive.max_axial_load(unit) == 2 * 29_600
    assert screw_drive.max_axial_load(lookup("BSQU 235 TDT", source="snfa-general")) == 59_200


@pytest.mark.parametrize(
    ("code", "options", "moment"),
    [
        ("BSA 207 CGA", {"arrangement": "DF"}, 0.18),
        ("BSA 207 CGB", {"arrangement": "TFT"}, 1.35 * 0.32),
        ("BSA 207 CGA", {"arrangement": "QBT"}, 1.55 * 0.18),
        ("BSA 207 CGA", {"arrangement": "QBC"}, 0.36),
        ("FBSA 207/QFC", {}, 0.36),
        ("BEAM 030080-2RS", {}, 0.5),
        ("BEAM 030080-2Z", {}, 0.25),
        ("BS 235", {"arrangement": ">><<", "preload": "M", "source": "snfa-general"}, 0.67),
    ],
)
def test_published_friction(code, options, moment, check_working):
    s = lookup(code, **options)
    found = screw_drive.friction_moment(s)
    assert (found, found.basis) == (pytest.approx(moment), "published")
    assert screw_drive.starting_torque(s) == pytest.approx(2 * moment)
    check_working(screw_drive.starting_torque(s))


def test_friction_between_the_classes_is_an_estimate(check_working):
    found = screw_drive.friction_moment(pair("BSA 207 CGA").with_preload(4000))
    assert 0.18 < found < 0.32
    assert found.basis == "estimate"
    tandem = BearingSet(pair("BSA 207 CGA").bearing, "<<", preload=2 * 2950)
    assert screw_drive.friction_moment(tandem) == pytest.approx(0.18)
    check_working(found)
    check_working(screw_drive.friction_moment(tandem))


def test_the_pivotal_estimate_keeps_its_stated_error(check_working):
    for bearing in bearings(source="skf-screw-drives", kind="double"):
        s = BearingSet(bearing, preload="A")
        estimate = screw_drive.pivotal_stiffness(s.with_preload(float(preload.built_in(s))))
        assert estimate.basis == "estimate"
        check_working(estimate)
        if bearing.bore >= 15:
            assert 0.915 < estimate / screw_drive.pivotal_stiffness(s) < 1.205
            assert estimate.bounds[0] < screw_drive.pivotal_stiffness(s) < estimate.bounds[1]


def test_pivotal_stiffness_goes_as_the_spread_squared():
    back, face = (lookup("BSA 207 CGA", arrangement=code) for code in ("DB", "DF"))
    radial = 1080 / (2 * math.tan(math.radians(62)) ** 2)
    assert screw_drive.pivotal_stiffness(back) == pytest.approx(radial * 60**2 / 1000)
    assert screw_drive.pivotal_stiffness(face) == pytest.approx(radial * (60 - 17) ** 2 / 1000)


def test_bolts():
    flange = screw_drive.bolts(lookup("BEAM 050140-2Z"), load=24_000)
    assert (flange.thread, flange.count, flange.circle, flange.load_per_bolt) == (10, 12, 113, 2000)
    threads = [screw_drive.bolts(lookup(f"FBSA {size}/DB")).thread for size in (204, 206, 208)]
    assert threads == [6, 8, 10]
    assert screw_drive.bolts(lookup("FBSA 206/DB"), load=8000, count=8).load_per_bolt == 1000


def test_every_product_answers(check_working):
    for bearing in bearings():
        if bearing.kind != "spindle" and (classes := pair_classes(bearing)):
            s = BearingSet(bearing, "<>" if bearing.kind == "screw" else None, preload=classes[0])
            check_working(screw_drive.starting_torque(s))
            check_working(screw_drive.friction_moment(s))
            if bearing.source != "thk":
                check_working(screw_drive.pivotal_stiffness(s))
            if bearing.kind != "double":
                assert (
                    preload.lift_off(s) < screw_drive.max_axial_load(s) < 2 * bearing.static_rating
                )


def test_a_data_sheet_supplies_what_is_missing():
    s = BearingSet(OWN, "<<>>")
    assert screw_drive.max_axial_load(s, limit=20_000) == 40_000
    assert screw_drive.friction_moment(s, pair_moment=0.2) == pytest.approx(0.4)
    assert screw_drive.set_ratings(s).static == 86_000
    assert screw_drive.pivotal_stiffness(s) > 0


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: screw_drive.max_axial_load(lookup("BEAM 030080-2Z")), "limit"),
        (lambda: screw_drive.max_axial_load(BearingSet(OWN, "<>")), "limit"),
        (lambda: screw_drive.friction_moment(pair("BSA 207 CG")), "preload"),
        (lambda: screw_drive.bolts(lookup("FBSA 206/DB"), load=1000), "count"),
        (lambda: screw_drive.bolts(pair("BSA 207 CGA")), None),
    ],
)
def test_missing_data_names_its_keyword(call, argument):
    with pytest.raises(NoDataError) as caught:
        call()
    assert caught.value.argument == argument


@pytest.mark.parametrize("bad", [math.nan, math.inf, -1, "30", None, True])
def test_bad_numbers_are_refused(bad):
    for argument, call in (
        ("root_diameter", lambda: screw_drive.critical_speed(bad, 1000, "fixed-free")),
        ("length", lambda: screw_drive.buckling_load(20, bad, "fixed-free")),
        ("ends", lambda: screw_drive.buckling_load(20, 1000, bad)),
        ("temperature_rise", lambda: screw_drive.pretension(20, bad)),
        ("s", lambda: screw_drive.friction_moment(bad)),
    ):
        with pytest.raises(InputError) as caught:
            call()
        assert caught.value.argument == argument


def test_impossible_requests_are_refused():
    tandem = lookup("BSA 207 CGA", arrangement="DT")
    for match, call in (
        ("one way only", lambda: screw_drive.axial_load_check(tandem, -100)),
        ("no pivotal stiffness", lambda: screw_drive.pivotal_stiffness(tandem)),
        ("spindle", lambda: screw_drive.set_ratings(lookup("7014 CV DB J84"))),
        ("modulus", lambda: screw_drive.pretension(20, 3, modulus=206)),
        ("at most 6", lambda: screw_drive.bolts(lookup("BEAM 030080-2Z"), count=8)),
    ):
        with pytest.raises(InputError, match=match):
            call()
