"""Grease: the fill, its estimate from free space, the choice, the life and running in."""

import math
import random
import statistics
from dataclasses import replace
from itertools import pairwise

import pytest

from handbook_lib import Bearing, BearingSet, InputError, NoDataError, lookup
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.products import bearings
from handbook_lib.catalogue.tables import table
from handbook_lib.methods import lubrication, speeds
from handbook_lib.methods.lubrication._fill import estimated_reference

OWN = Bearing(
    bore=70,
    outside_diameter=110,
    width=20,
    contact_angle=15,
    dynamic_rating=50_000,
    static_rating=43_000,
)
FACTORY_FILLED = ["S7014 CB/P4A", "MLE 7014 CV", "BEAS 012042-2Z", "FBSA 204/DB", "BSDU 220 DD 230"]


def said(result, words):
    return any(words in note for note in result.notes)


@pytest.mark.parametrize("code", ["7016 CV", "7016 CV DB J74"])
def test_snr_example_holds_for_a_set_too(code, check_working):
    fill = lubrication.grease_fill(lookup(code), 7000)
    assert (fill, fill.unit, fill.basis) == (7.5, "cm³", "published")
    check_working(fill)


@pytest.mark.parametrize(
    ("speed", "volume"), [(0, 10), (3849, 10), (3850, 7.5), (8250, 7.5), (8251, 6), (11_000, 6)]
)
def test_snr_steps_at_35_and_75_per_cent_of_11_000(speed, volume):
    assert lubrication.grease_fill(lookup("7016 CV"), speed) == pytest.approx(volume)


def test_ceramic_balls_move_the_steps_up():
    # 9 000 r/min is 82 % of 11 000 but 63 % of 1.3 × 11 000.
    assert lubrication.grease_fill(lookup("CH 7016 CV"), 9000) == 7.5


def test_skf_example(check_working):
    fill = lubrication.grease_fill(lookup("BSA 207 CG"), 3000, factor=0.81)
    assert fill == pytest.approx(3.5, rel=0.01)
    assert said(fill, "2 to 2.8 cm³")
    check_working(fill)


@pytest.mark.parametrize(
    ("code", "reference"), [("BSA 207 CG", 4.3), ("71810 CD/P4", 0.5), ("7014 CB/P4A", 7.3)]
)
def test_without_k_the_reference_is_the_upper_figure(code, reference, check_working):
    fill = lubrication.grease_fill(lookup(code), 3000)
    assert fill == reference
    assert said(fill, "upper figure")
    check_working(fill)


def test_a_speed_beyond_grease_is_flagged():
    assert said(lubrication.grease_fill(lookup("7016 CV"), 12_000), "above the 11 000 r/min")


@pytest.mark.parametrize("code", FACTORY_FILLED)
def test_a_factory_fill_takes_no_more(code, check_working):
    s = lookup(code)
    fill = lubrication.grease_fill(s, 1000)
    assert lubrication.factory_filled(s)
    assert fill == 0
    assert said(fill, "add none")
    assert lubrication.grease_choice(s, 1000)[0].use == "filled at the factory"
    check_working(fill)


@pytest.mark.parametrize("s", [OWN, "EX 70 7CE1"])
def test_estimate_agrees_with_the_published_7014(s, check_working):
    fill = lubrication.grease_fill(lookup(s) if isinstance(s, str) else s, 2000)
    assert fill == pytest.approx(7.5, rel=0.06)
    assert fill.basis == "estimate"
    assert said(fill, "nine in ten")
    assert said(fill, "30 % fill")
    check_working(fill)


def test_estimate_flags_a_bore_outside_its_calibration():
    assert said(lubrication.grease_fill(lookup("EX 6 7CE1"), 2000), "outside that range")


def published_fills(kind):
    """Each steel size once, without suspect cells: bearing, fill, envelope, space by mass."""
    found = {}
    for b in bearings(kind=kind):
        # The others print fills of other shares of the free space.
        row = record(b).entry("grease") if b.maker in ("SKF", "SNR") else None
        if row and not (b.hybrid or row.notes("volume") or record(b).row.notes("mass")):
            fill = row.number("volume")
            if kind == "screw":
                fill = (row.number("fill_min") + row.number("fill_max")) / 2
            envelope = math.pi * (b.outside_diameter**2 - b.bore**2) * b.width / 4000
            space = envelope - b.mass / 7.85e-3
            found[b.series, b.bore, b.outside_diameter] = (b, fill, envelope, space)
    return list(found.values())


def ninth_of_ten(errors):
    return sorted(map(abs, errors))[math.ceil(0.9 * len(errors)) - 1]


@pytest.mark.parametrize("kind", ["spindle", "screw"])
def test_calibration_and_its_stated_error(kind):
    cases = published_fills(kind)
    errors = [100 * (estimated_reference(b) / fill - 1) for b, fill, _, _ in cases]
    fill_share = statistics.median(fill / space for _, fill, _, space in cases)
    measured = {
        "free_share": round(statistics.median(space / whole for _, _, whole, space in cases), 3),
        "fill_share": round(fill_share, 3),
        "count": len(cases),
        "min_bore": min(case[0].bore for case in cases),
        "max_bore": max(case[0].bore for case in cases),
        "median_error": round(statistics.median(map(abs, errors))),
        "usual_error": round(ninth_of_ten(errors)),
        "worst_low": round(-min(errors)),
        "worst_high": round(max(errors)),
    }
    row = table("standards", "grease_calibration").one(kind=kind)
    assert measured == {name: row.number(name) for name in measured}
    by_own_mass = [100 * (fill_share * space / fill - 1) for _, fill, _, space in cases]
    assert ninth_of_ten(errors) < ninth_of_ten(by_own_mass)


def test_estimate_carries_to_a_series_left_out_of_the_fit():
    cases = published_fills("spindle")
    for series in {case[0].series for case in cases}:
        share = statistics.median(f / e for b, f, e, _ in cases if b.series != series)
        errors = [share * e / f - 1 for b, f, e, _ in cases if b.series == series]
        assert abs(statistics.median(errors)) < 0.2, series


def test_every_product_has_a_fill_that_fits_and_falls_with_speed():
    for b in bearings():
        slow, fast = (lubrication.grease_fill(b, n) for n in (100, 1e6 / b.mean_diameter))
        assert fast <= slow
        if not lubrication.factory_filled(b):
            most = 0.9 if (b.maker, b.kind) == ("NSK", "screw") else 0.6  # NSK fills these fuller
            assert 0 < slow < most * lubrication.free_space(b), b


def test_grease_mass_matches_skf_table_8(check_working):
    mass = lubrication.grease_mass(4.3)
    assert mass == pytest.approx(4.0, abs=0.05)
    assert mass.basis == "estimate"
    assert lubrication.grease_mass(2, density=1.9) == 3.8
    check_working(mass)


@pytest.mark.parametrize(
    ("speed", "method"), [(0, "grease"), (11_000, "grease"), (11_001, "oil"), (40_000, None)]
)
def test_grease_or_oil(speed, method, check_working):
    found = lubrication.grease_or_oil(lookup("7016 CV"), speed)
    assert found.method == method
    assert found.speed_factor == speed * 102.5
    check_working(found.grease.limit)


def test_the_seal_limit_governs_a_fast_sealed_hybrid():
    s = lookup("S7014 CB/HCP4A")
    found = lubrication.grease_or_oil(s, 1_620_000 / 90)
    assert found.grease.passed
    assert not found.grease_limit.passed
    assert (found.method, found.oil) == (None, None)


@pytest.mark.parametrize(
    ("n_dm", "load", "words"),
    [
        (600_000, "light", "3 000 mPa·s"),
        (600_000, "high", "calcium or lithium"),
        (800_000, "medium", "3 000 to 4 000"),
        (800_000, "light", "3 500 to 5 000"),
    ],
)
def test_snfa_selection_table(n_dm, load, words):
    (grease,) = lubrication.grease_choice(lookup("EX 60 7CE1"), n_dm // 77.5, load=load)
    assert words in grease.description


def test_beyond_the_selection_table_other_makers_are_named_as_such():
    found = lubrication.grease_choice(lookup("VEX 70 9CE1"), 12_000)
    assert found
    assert all("general advice" in g.use and "SNFA" not in g.source for g in found)


def test_grease_life_by_hand(check_working):
    # r = 0.5, T = 90: 6.12 − 0.7 − 0.015 × 90 = 4.07
    life = lubrication.grease_life(lookup("7016 CV"), 5500, temperature=90)
    assert life == pytest.approx(10**4.07)
    assert life.basis == "estimate"
    check_working(life)


def test_grease_life_floors_and_ranges():
    s = lookup("7016 CV")
    assert lubrication.grease_life(s, 0, temperature=20) == pytest.approx(10**4.615)
    for speed, temperature, load in [(12_000, 70, 0), (5000, 140, 0), (5000, 70, 9000)]:
        life = lubrication.grease_life(s, speed, temperature=temperature, load=load)
        assert said(life, "outside the formula's range")
    assert not said(lubrication.grease_life(s, 5000, temperature=70, load=500), "outside")


def test_grease_life_falls_with_speed_and_heat():
    s, rng = lookup("7016 CV"), random.Random(1)
    for _ in range(50):
        n, t = rng.uniform(3000, 10_000), rng.uniform(70, 120)
        life = lubrication.grease_life(s, n, temperature=t)
        assert lubrication.grease_life(s, n + 500, temperature=t) < life
        assert lubrication.grease_life(s, n, temperature=t + 5) < life


def test_a_data_sheet_set_is_asked_for_what_it_lacks():
    with pytest.raises(NoDataError, match="no speed with grease"):
        lubrication.grease_life(OWN, 5000, temperature=70)
    pair = BearingSet(replace(OWN, grease_speed=12_500), "<>", preload=300)
    assert said(lubrication.grease_life(pair, 5000, temperature=70), "lowest that any maker")
    life = lubrication.grease_life(pair, 5000, temperature=90, factor=0.8)
    assert life == pytest.approx(10**4.07)
    assert lubrication.grease_or_oil(pair, 9000, factor=0.8).method == "grease"
    assert lubrication.running_in(pair, 9000, procedure="short", factor=0.8).speeds[0] == 2500
    assert said(lubrication.running_in(OWN, 9000), "No attainable speed")


@pytest.mark.parametrize(
    ("degrees", "factor"), [(74, 1), (75, 0.8), (85, 0.8), (86, 0.5), (120, 0.5)]
)
def test_regreasing(degrees, factor, check_working):
    hours = lubrication.regreasing_interval(
        1000, temperature=degrees, environment="medium", application="high"
    )
    assert hours == pytest.approx(1000 * 0.8 * 0.5 * factor)
    check_working(hours)


def test_regreasing_never_invents_the_graph():
    with pytest.raises(NoDataError, match="Give it in hours"):
        lubrication.regreasing_interval(temperature=50)
    with pytest.raises(NoDataError, match="up to 120 °C"):
        lubrication.regreasing_factor(temperature=121)


def test_standard_running_in(check_working):
    plan = lubrication.running_in(lookup("7016 CV"), 7000)
    assert plan.speeds[0] * 102.5 == pytest.approx(1e5, rel=0.05)
    assert plan.speeds[-2] == 7000
    assert plan.speeds[-1] - 7000 == 7000 - plan.speeds[-3]
    assert (len(plan.speeds), plan.temperature_limit) == (9, 60)
    for speed in plan.speeds:
        check_working(speed)


def test_any_schedule_rises_through_the_working_speed_within_the_limit():
    s, rng = lookup("7014 HV DB J84"), random.Random(2)
    limit = speeds.attainable(s)
    for _ in range(300):
        n = rng.choice([limit, 10 ** rng.uniform(0, math.log10(limit))])
        procedure, steps = rng.choice(["standard", "short"]), rng.randint(2, 20)
        plan = lubrication.running_in(s, n, procedure=procedure, steps=steps).speeds
        assert all(0 < a < b for a, b in pairwise(plan))
        assert n in plan[-2:]
        assert plan[-1] <= limit
        assert plan[0] <= 0.25 * limit


def test_running_in_warns():
    s = lookup("7014 HV DB J84")
    plan = lubrication.running_in(s, 10_000, procedure="short", temperature_limit=70)
    assert plan.speeds[-1] == 10_000
    for words in ("above the 8 750 r/min", "automated rigs", "60 to 65 °C"):
        assert said(plan, words)


@pytest.mark.parametrize("bad", [math.nan, math.inf, -300, "7", [1], True])
def test_bad_input_names_its_argument(bad):
    s = lookup("7016 CV")
    calls = [
        (lubrication.grease_fill, {"s": s, "speed": 7000, "factor": 0.8}),
        (lubrication.free_space, {"s": s}),
        (lubrication.grease_mass, {"volume": 1, "density": 1}),
        (lubrication.grease_or_oil, {"s": s, "speed": 7000, "factor": 0.8}),
        (lubrication.grease_choice, {"s": s, "speed": 7000, "load": "light"}),
        (lubrication.grease_life, {"s": s, "speed": 7000, "temperature": 70, "load": 1}),
        (
            lubrication.regreasing_interval,
            {"base": 1, "temperature": 70, "environment": "low", "application": "low"},
        ),
        (
            lubrication.running_in,
            {"s": s, "speed": 7000, "procedure": "short", "steps": 3, "temperature_limit": 60},
        ),
    ]
    for call, good in calls:
        for argument in good:
            with pytest.raises(InputError) as error:
                call(**{**good, argument: bad})
            assert error.value.argument == argument


@pytest.mark.parametrize("code", ["7016 CV DB D J74", "BSA 207 CG/GMM"])
def test_open_bearings_ordered_greased_are_not_filled_twice(code):
    assert lubrication.factory_filled(lookup(code))
    assert lubrication.grease_fill(lookup(code), 1000) == 0


def test_the_range_of_an_input_does_not_pass_for_that_of_a_rough_formula():
    life = lubrication.grease_life(lookup("7014 CD/P4ADBA", estimate=True), 6000, temperature=70)
    assert life.bounds is None
    assert "range not known" in str(life)
    heat = lubrication.friction(lookup("7014 CD/P4ADBA", estimate=True), speed=4000, viscosity=20)
    assert heat.heat.bounds is None
