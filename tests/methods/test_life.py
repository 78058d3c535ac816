"""Life and static safety against printed answers and separate hand calculations."""

import math
import random
from dataclasses import replace

import pytest

from handbook_lib import Bearing, BearingSet, InputError, NoDataError, bearings, lookup
from handbook_lib.methods import life, preload


def near(value, rel=0.005):
    return pytest.approx(value, rel=rel)


def hours(rating, load, speed):
    return (rating / load) ** 3 * 1e6 / 60 / speed


def test_snr_as_printed_and_with_preload():
    s, load = lookup("7014 HV DB J84"), {"radial": 3000, "axial": 2000, "speed": 6000}
    assert life.rating_life(s, **load, method="snr") == near(13_360)
    default = life.rating_life(s, **load)
    equivalent = 0.41 * 3000 / 2**0.9 + 0.87 * (1100 + 0.67 * 2000)
    assert default == near(hours(40_500, equivalent, 6000), 1e-9)
    assert any("preload is added" in note for note in default.notes)


def test_skf_pair():
    found = life.rating_life(lookup("71810 ACD/P4DBA"), radial=500, axial=100, speed=10_000)
    assert (found, found.basis) == (near(9215, 0.01), "published")


def test_skf_pair_at_15_degrees_enters_the_table_with_twice_the_load():
    axial = 0.714 * 7800 / (2 * 17)  # past three times the mounted 52 N, and on a table row
    found = life.equivalent_load(lookup("71810 CD/P4DBA"), radial=200, axial=axial)
    assert found == near(0.72 * 200 + 2.11 * axial, 1e-9)


def test_snfa_tandem_with_springs():
    s = lookup("EX 70 7CE3 T", preload=600)
    found = life.rating_life(s, radial=1000, axial=1400, speed=8000)
    assert found == near(hours(2**0.7 * 48_800, 0.41 * 1000 + 0.87 * 2000, 8000), 1e-9)


def test_two_groups_under_radial_load_give_the_set_factor():
    found = life.rating_life(lookup("EX 70 7CE3 DDL"), radial=6000, speed=3000)
    assert found == near(hours(2**0.7 * 48_800, 6000, 3000), 0.001)


def test_each_group_of_a_triple():
    s = lookup("71810 ACD/P4TBTB")
    first, second = life.group_lives(s, radial=400, axial=300, speed=5000)
    assert first.axial - second.axial == near(300, 1e-9)
    assert first.radial + second.radial == near(400, 1e-9)
    assert (first.rating, second.rating) == (near(1.62 * 6890), 6890)
    assert life.rating_life(s, radial=400, axial=300, speed=5000) < min(first.life, second.life)


def test_17_degrees_lies_between_15_and_20():
    load = life.equivalent_load(lookup("ML 7014 CV"), axial=0.058 * 34_500)
    assert load / (0.058 * 34_500) == near(1.30 + (1.0 - 1.30) * 2 / 5, 1e-9)
    assert load.basis == "derived"


def test_screw_drive_sets_by_direction():
    s = lookup("BSA 207 CGA", arrangement="TBT")
    assert life.rating_life(s, axial=20_000, speed=100) == near(hours(1.63 * 36_500, 20_000, 100))
    assert life.rating_life(s, axial=-20_000, speed=100) == near(hours(36_500, 20_000, 100))
    assert life.static_safety(s, radial=1000, axial=-20_000) == near(98_000 / 24_350)
    double = life.equivalent_load(lookup("BEAS 020052-2RS"), radial=1000)
    assert double == near(1.9 * 1000 + 0.55 * 1650)
    unit = life.rating_life(lookup("FBSA 207/QBC"), axial=20_000, speed=100)
    assert unit == near(hours(59_495, 20_000, 100))
    with pytest.raises(InputError, match="screw-drive"):
        life.rating_life(s, axial=1000, speed=100, method="snr")
    with pytest.raises(NoDataError, match=r"under 2\.35 times"):
        life.rating_life(lookup("BSA 207 CG", arrangement="DT"), radial=1000, axial=1000, speed=9)


def test_static_safety():
    s = lookup("7014 HV DB J84")
    assert life.static_safety(s, axial=-15_000) == near(37_500 / (0.38 * 15_000))
    assert life.static_safety(s, axial=-15_000, method="skf") == near(75_000 / (0.76 * 15_000))
    # SNFA prints no floor on P0.
    assert life.equivalent_static_load(lookup("EX 70 7CE3 T"), radial=5000, axial=3000) == 5000
    assert not life.static_check(s, axial=40_000)
    assert life.static_check(s, axial=40_000, duty="brief")


def test_laws_over_the_catalogue(rigid_sets, check_working):
    rng = random.Random(4)
    for s in rigid_sets:
        rating = s.bearing.dynamic_rating
        radial, axial = rng.uniform(0, 0.02) * rating, rng.uniform(-0.3, 0.3) * rating
        spindle = s.bearing.kind == "spindle"
        radial *= spindle or s.arrangement.symmetrical
        method = rng.choice([None, "skf", "snfa", "snr"]) if spindle else None
        load = {"radial": radial, "axial": axial, "method": method}
        found = life.rating_life(s, **load, speed=1000)
        assert life.rating_life(s, **load, speed=2000) == near(found / 2, 1e-9)
        heavier = {"radial": 3 * radial, "axial": axial + math.copysign(2 * rating, axial)}
        assert life.rating_life(s, **heavier, method=method, speed=1000) < found
        assert life.static_safety(s, **heavier, method=method) < life.static_safety(s, **load)
        if s.arrangement.symmetrical:
            assert life.rating_life(s, **load | {"axial": -axial}, speed=1000) == near(found, 1e-9)
        cycle = life.duty_cycle_life(s, [(1, 1000, radial, axial)], method=method)
        assert cycle == near(found, 1e-9)
        modified = life.modified_life(s, **load, speed=1000, viscosity_ratio=rng.uniform(0.1, 5))
        assert 0.1 <= modified / found <= 50.001
        for result in (found, cycle, modified, life.static_safety(s, **load)):
            check_working(result)


def test_the_three_methods_agree_on_a_plain_case():
    s, load = lookup("7014 HV DB J84"), {"axial": 6000, "speed": 3000}
    lives = [life.rating_life(s, **load, method=method) for method in ("skf", "snfa", "snr")]
    assert lives == [near(hours(40_500, 0.87 * 6000, 3000), 0.01)] * 3


def test_duty_cycle_follows_the_damage_rule():
    s = lookup("71810 ACD/P4DBA")
    steps = [(20, 12_000, 300, 50), (50, 6000, 700, 400), (10, 2000, 1200, -900), (20, 0, 0, 0)]
    damage = sum(
        share / life.rating_life(s, radial=radial, axial=axial, speed=speed)
        for share, speed, radial, axial in steps[:3]
    )
    assert life.duty_cycle_life(s, steps) == near(100 / damage, 1e-9)
    assert life.duty_cycle_life(s, steps * 20) == near(100 / damage, 1e-9)
    with pytest.raises(InputError, match="Step 2: speed is -1"):
        life.duty_cycle_life(s, [steps[0], (1, -1, 0, 0)])
    with pytest.raises(InputError, match="no step"):
        life.duty_cycle_life(s, steps[3:])


def test_reversals_wear_the_two_groups_in_turn():
    s = lookup("BSA 207 CGA", arrangement="DB")
    both_ways = life.duty_cycle_life(s, [(1, 500, 0, 12_000), (1, 500, 0, -12_000)])
    assert both_ways == near(2 * hours(36_500, 12_000, 500), 1e-9)


def test_modification_factor(check_working):
    assert life.modification_factor(2.45, 0.1072) == near(5.52)
    assert life.modification_factor(2.45, 3 * 0.1072, thrust=True) == near(5.52)
    assert life.modification_factor(1, 0) == near(0.1)
    assert life.modification_factor(4, 5) == 50
    assert life.modification_factor(9, 0.1) == life.modification_factor(4, 0.1)
    factors = [life.modification_factor(kappa / 10, 0.3) for kappa in range(1, 41)]
    assert factors == sorted(factors)
    check_working(factors[5])
    with pytest.raises(NoDataError, match=r"below 0\.1"):
        life.modification_factor(0.05, 0.1)


@pytest.mark.parametrize(
    ("reliability", "new", "old"), [(95, 0.64, 0.62), (97, 0.47, 0.44), (99, 0.25, 0.21)]
)
def test_reliability_tables_and_the_curve_between(reliability, new, old, check_working):
    for edition, printed in ((2007, new), (1990, old)):
        assert life.reliability_factor(reliability, edition=edition) == printed
        beside = life.reliability_factor(reliability - 1e-6, edition=edition)
        assert beside == pytest.approx(printed, abs=0.005)
        check_working(beside)


def test_estimated_fatigue_limit_meets_skfs_own():
    for bearing in bearings(source="skf-718") + bearings(source="skf-screw-drives", kind="screw"):
        estimate = life.fatigue_limit(replace(bearing, fatigue_limit=None))
        assert (estimate, estimate.basis) == (near(bearing.fatigue_limit, 0.06), "estimate")


def test_snrs_corrected_life(check_working):
    load = {"radial": 3000, "axial": 2000, "speed": 6000, "method": "snr"}
    found = life.corrected_life(
        lookup("N 7014 HV DB J84"),
        **load,
        lubrication_factor=2.5,
        filtration=5,
        temperature=115,
        reliability=95,
    )
    assert found == near(13_360 * 0.62 * 2.8 * 2.5 * 0.95 * 0.94)
    check_working(found)
    with pytest.raises(NoDataError, match="ends at 150"):
        life.corrected_life(lookup("7014 HV DB J84"), **load, temperature=160)


def test_infinite_life_needs_all_three_conditions():
    s = lookup("7014 HV DB J84")
    verdicts = life.infinite_life(s, axial=12_000, lubrication_factor=2, filtration=10)
    assert [check.passed for check in verdicts] == [False, True, False]  # 37 500 / 4 560 = 8.2


def test_a_data_sheet_bearing(own_bearing):
    load = {"radial": 3000, "axial": 2000, "speed": 6000}
    assert life.rating_life(BearingSet(own_bearing, "<>"), **load, method="snr") == near(13_360)
    # Factors typed in for a single bearing give SKF's printed factors for the pair.
    typed = replace(own_bearing, load_factors=(0.68, 0.41, 0.87, 0.38))
    for axial in (0, 2000):
        one, two = (
            life.equivalent_load(BearingSet(b, "<>"), radial=3000, axial=axial)
            for b in (own_bearing, typed)
        )
        assert two == near(one)
    with pytest.raises(NoDataError, match="e, X, Y and Y0"):
        life.rating_life(BearingSet(replace(own_bearing, contact_angle=8), "<>"), **load)


def test_preload_alone_limits_life_and_no_load_is_refused():
    s = lookup("7014 HV DB J84")
    assert life.rating_life(s, speed=6000) == near(hours(40_500, 0.87 * preload.built_in(s), 6000))
    with pytest.raises(InputError, match="nothing loads"):
        life.rating_life(s, speed=6000, method="snr")


def test_springs_pass_no_reverse_load_on_even_where_the_preload_is_left_out(check_working):
    sprung, case = lookup("7014 HV DB J84", spring=True), {"radial": 1000, "speed": 1000}
    with pytest.raises(InputError, match="holds only its preload of 1 100 N"):
        life.rating_life(sprung, **case, axial=-5000, method="snr")
    held = life.rating_life(sprung, **case, axial=-900, method="snr")
    assert held == pytest.approx((40_500 / (1000 / 2**0.9)) ** 3 * 1e6 / 60_000)
    check_working(held)


@pytest.mark.parametrize("code", ["BSA 205 CGA as DB", "FBSA 205/DB"])
def test_a_good_static_safety_does_not_hide_the_maximum_axial_load(code):
    over, under = (life.static_safety(lookup(code), axial=load) for load in (22_000, 17_000))
    assert over > 2
    assert any("maximum axial load of 18" in note for note in over.notes)
    assert not any("maximum axial load" in note for note in under.notes)


def test_the_static_load_of_a_screw_tandem_states_its_range():
    tandem = lookup("BSA 205 CGA as DT")
    outside, inside = (life.static_safety(tandem, radial=load).notes for load in (2000, 500))
    assert any("Fa/Fr = 2.5" in note for note in outside)
    assert not any("Fa/Fr = 2.5" in note for note in inside)


def test_a_life_on_an_assumed_f0_is_not_called_published():
    case = {"radial": 500, "speed": 5000, "method": "skf"}
    assert life.rating_life(lookup("7014 CV DB J74"), **case).basis == "derived"
    assert life.rating_life(lookup("71810 CD/P4DBA"), **case).basis == "published"


def test_a_thrust_pair_from_a_data_sheet_has_the_life_of_its_loaded_row():
    own = Bearing(
        bore=30,
        outside_diameter=62,
        width=15,
        contact_angle=60,
        dynamic_rating=29_000,
        static_rating=60_000,
        load_factors=(2.17, 0.92, 1, 1),
    )
    pair = BearingSet(own, "<>", preload=1000)
    # Beyond lift-off one row carries the thrust alone, and P = F_a.
    assert life.equivalent_load(pair, radial=0, axial=9000) == pytest.approx(9000)
