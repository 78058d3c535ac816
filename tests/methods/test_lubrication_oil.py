"""Oil: viscosity and κ, flows, nozzles, cleanliness, friction and heat."""

import math
import random
from dataclasses import replace

import pytest

from handbook_lib import Bearing, BearingSet, InputError, NoDataError, bearings, lookup
from handbook_lib._base.text import caveats
from handbook_lib.methods import lubrication

OWN = Bearing(
    bore=70,
    outside_diameter=110,
    width=20,
    contact_angle=15,
    dynamic_rating=50_000,
    static_rating=43_000,
)
OIL_CALLS = [
    lubrication.oil_air_flow,
    lubrication.oil_mist_flow,
    lubrication.oil_jet_flow,
    lubrication.nozzle_position,
]


def said(result, words):
    return any(words in note for note in result.notes)


def test_walther_case(check_working):
    found = lubrication.viscosity(120, 12, 80)
    assert found == pytest.approx(21.6, rel=0.003)
    assert found.basis == "derived"
    check_working(found)


def test_viscosity_passes_through_its_points_and_falls():
    rng = random.Random(3)
    for _ in range(100):
        cool = rng.uniform(10, 500)
        hot, t = cool ** rng.uniform(0.45, 0.65), rng.uniform(0, 150)
        assert lubrication.viscosity(cool, hot, 40) == pytest.approx(cool)
        assert lubrication.viscosity(cool, hot, 100) == pytest.approx(hot)
        assert lubrication.viscosity(cool, hot, t + 1) < lubrication.viscosity(cool, hot, t)


def test_viscosity_at_its_edges():
    with pytest.raises(InputError, match="less than that at 40 °C"):
        lubrication.viscosity(12, 120, 80)
    with pytest.raises(InputError, match="solid"):
        lubrication.viscosity(1e9, 1, -70)
    assert said(lubrication.viscosity(2.2, 1.1, 80), "outside its range")
    assert said(lubrication.viscosity(32, 5.4, -20), "wax")


@pytest.mark.parametrize(
    ("diameter", "speed", "rated"), [(90, 9000, 5), (100, 100, 98.45), (100, 1000, 14.23)]
)
def test_rated_viscosity_by_hand(diameter, speed, rated, check_working):
    found = lubrication.rated_viscosity(diameter, speed)
    assert found == pytest.approx(rated, rel=1e-3)
    check_working(found)


def test_snr_example_read_from_its_graphs(check_working):
    ratio = lubrication.viscosity_ratio(lookup("7012 CV"), 13_000, viscosity=16)
    assert ratio == pytest.approx(3.2, rel=0.12)  # SNR reads ν1 as 5; the formula gives 4.48
    check_working(ratio)


def test_a_sealed_bearing_brings_its_grease(check_working):
    ratio = lubrication.viscosity_ratio(lookup("S7014 CB/P4A"), 9000, temperature=100)
    assert ratio == pytest.approx(6 / 5)
    check_working(ratio)


@pytest.mark.parametrize(
    ("code", "known", "missing"),
    [
        ("7014 CB/P4A", {"temperature": 50}, "at_40"),
        ("MLE 7014 CV", {"temperature": 50}, "at_100"),
        ("S7014 CB/P4A", {}, "temperature"),
    ],
)
def test_kappa_names_what_it_lacks(code, known, missing):
    with pytest.raises(NoDataError) as error:
        lubrication.viscosity_ratio(lookup(code), 9000, **known)
    assert error.value.argument == missing


def test_kappa_says_where_it_leaves_the_useful_range():
    for running, words in [(0.4, "no useful film"), (4, "surfaces touch"), (21, "adds heat")]:
        assert said(lubrication.viscosity_ratio(OWN, 9000, viscosity=running), words)
    with pytest.raises(InputError, match="not both"):
        lubrication.viscosity_ratio(OWN, 9000, viscosity=5, temperature=50)


def test_a_cartridge_runs_on_the_bearings_inside():
    unit, inside = (
        lubrication.viscosity_ratio(lookup(code), 2000, viscosity=20)
        for code in ("FBSA 204/DB", "BSA 204 CG")
    )
    assert unit == inside


@pytest.mark.parametrize("grade", [68, "68", "VG68", "iso vg 68", " ISO VG-68 "])
def test_grades(grade):
    found = lubrication.oil_grade(grade)
    assert (found.low, found.nominal, found.high) == pytest.approx((0.9 * 68, 68, 1.1 * 68))


def test_unknown_grades():
    with pytest.raises(InputError, match="32, 46"):
        lubrication.oil_grade(40)
    with pytest.raises(NoDataError, match="150"):
        lubrication.oil_grade(220)


@pytest.mark.parametrize(
    ("code", "flow", "basis"),
    [
        ("71810 CD/P4", 74.75, "published"),
        ("EX 70 7CE1", 108, "published"),
        ("7014 CB/P4A", 117, "published"),
        ("7016 CV", 60, "published"),
        ("7014 CV", 60 * 90 / 102.5, "estimate"),
        ("BSA 207 CG", 1.3 * 53.5, "estimate"),
    ],
)
def test_oil_air(code, flow, basis, check_working):
    found = lubrication.oil_air_flow(lookup(code))
    assert (found, found.unit, found.basis) == (pytest.approx(flow), "mm³/h", basis)
    check_working(found)


def test_oil_air_for_a_data_sheet(check_working):
    assert said(lubrication.oil_air_flow(OWN), "SKF's spindle bearings")
    interval = lubrication.oil_air_interval(OWN, 30, coefficient=1)
    assert interval == 20
    check_working(interval)


def test_mist_and_jet(check_working):
    assert lubrication.oil_mist_flow(lookup("7016 HV")).basis == "published"
    mist = lubrication.oil_mist_flow(OWN)
    assert (mist, mist.basis) == (pytest.approx(50 * 90 / 102.5), "estimate")
    check_working(mist)
    for code, ends in [("EX 50 7CE1", (2, 24)), ("EX 55 7CE1", (15, 120))]:
        jet = lubrication.oil_jet_flow(lookup(code))
        assert (jet.low, jet.high) == ends
    with pytest.raises(NoDataError, match="up to 280 mm"):
        lubrication.oil_jet_flow(replace(OWN, bore=300, outside_diameter=420))


@pytest.mark.parametrize("call", OIL_CALLS)
@pytest.mark.parametrize(
    "code", ["S7014 CB/P4A", "MLE 7014 CV", "BEAS 012042-2Z", "FBSA 204/DB", "BSDU 220 DD 230"]
)
def test_a_factory_fill_takes_no_oil(call, code):
    with pytest.raises(InputError, match="takes no oil"):
        call(lookup(code))


def test_one_sealed_bearing_in_a_set_bars_oil():
    s = BearingSet(OWN, "<>", preload=200, opposing=replace(OWN, sealed=True))
    with pytest.raises(InputError, match="takes no oil"):
        lubrication.oil_air_flow(s)
    assert said(lubrication.grease_fill(s, 1000), "on its own")


@pytest.mark.parametrize(
    ("code", "circle", "gap"),
    [
        ("EX 70 7CE1", ("P", 85.2), ("S", 2.8)),
        ("7014 CV", ("D5", 85.8), ("E", 2.5)),
        ("71810 CD/P4", ("d_n", 55.6), None),
    ],
)
def test_nozzles_name_their_makers_letters(code, circle, gap, check_working):
    nozzle = lubrication.nozzle_position(lookup(code))
    assert (nozzle.gap is None) == (gap is None)
    for found, (letter, value) in [(nozzle.diameter, circle), *[(nozzle.gap, gap)] * bool(gap)]:
        assert found == value
        assert found.symbol == letter or any(note.endswith(f" {letter}.") for note in found.notes)
    check_working(nozzle.height)


def test_every_published_nozzle_lies_inside_the_pitch_circle():
    for b in bearings(kind="spindle"):
        if b.series != "ED":
            nozzle = lubrication.nozzle_position(replace(b, sealed=False))
            assert b.bore < nozzle.diameter < b.mean_diameter, b


def test_a_measured_gap_gives_snfa_s_position(check_working):
    low, high = lubrication.nozzle_position(OWN).diameter.bounds
    assert low < 85.2 < high
    nozzle = lubrication.nozzle_position(OWN, inner_shoulder=82.4, cage_bore=88)
    assert (nozzle.diameter, nozzle.gap, nozzle.height) == pytest.approx((85.2, 2.8, 1.4))
    check_working(nozzle.diameter)


@pytest.mark.parametrize(
    ("code", "new", "used"),
    [("10/7", True, True), ("10/8", False, True), ("-/13/10", False, True), ("14/9", False, False)],
)
def test_cleanliness(code, new, used, check_working):
    found = lubrication.oil_cleanliness(code)
    assert (found.passed, bool(lubrication.oil_cleanliness(code, used=True))) == (new, used)
    check_working(found.fine.limit)


def test_friction_by_hand(check_working):
    # Each bearing: viscous 1.3e-7 × (10 × 6 400)^(2/3) × 90³ = 151.6 N·mm; P0 = 0.46 × 1 000 N;
    # load 0.001 × (460 / 43 000)^0.33 × 0.9 × 1 000 / tan 15° × 90 = 67.6 N·mm.
    found = lubrication.friction(BearingSet(OWN, "<>", preload=1000), 6400, viscosity=10)
    assert found.viscous == pytest.approx(2 * 0.1516, rel=1e-3)
    assert found.load == pytest.approx(2 * 0.0676, rel=1e-3)
    assert found.heat == pytest.approx(2 * 0.2192 * 6400 * math.tau / 60, rel=1e-3)
    assert found.heat.basis == "estimate"
    check_working(found.heat)


def test_viscous_friction_levels_off_at_low_speed(check_working):
    s = BearingSet(OWN, "<>", preload=1000)
    still, slow, above = (lubrication.friction(s, n, viscosity=10) for n in (0, 199, 200))
    assert still.heat == 0
    assert still.viscous == slow.viscous == pytest.approx(above.viscous, rel=0.01)
    check_working(slow.heat)


def test_heat_rises_with_speed_viscosity_preload_and_load(check_working):
    s = lookup("7014 HV Q16 J74")
    heat = lubrication.friction(s, 5000, viscosity=10).heat
    for more in [
        lubrication.friction(s, 6000, viscosity=10),
        lubrication.friction(s, 5000, viscosity=12),
        lubrication.friction(s.with_preload("8"), 5000, viscosity=10),
        lubrication.friction(s, 5000, viscosity=10, axial=9000),
        lubrication.friction(s, 5000, viscosity=10, radial=9000),
        lubrication.friction(s, 5000, viscosity=10, lubrication="bath"),
    ]:
        assert more.heat > heat
        check_working(more.heat)


def test_friction_knows_its_range():
    s = lookup("7014 HV DB J84")
    assert said(lubrication.friction(s, 9000, viscosity=10).heat, "above the 8 750 r/min")
    assert said(lubrication.friction(s, 100, viscosity=10, axial=2e5).heat, "static load rating")
    with pytest.raises(NoDataError, match="screw drives"):
        lubrication.friction(lookup("BSA 207 CGA", arrangement="DB"), 1000, viscosity=10)
    with pytest.raises(InputError, match="takes no oil"):
        lubrication.friction(lookup("S7014 CB/P4ADBA"), 1000, viscosity=10, lubrication="oil")


def test_cooling_flow_balances_the_heat(check_working):
    litres = lubrication.cooling_flow(500, 10, density=0.9, specific_heat=2000)
    assert litres * 0.9 / 3600 * 2000 * 10 == pytest.approx(500)
    assert lubrication.cooling_flow(500, 10).basis == "estimate"
    check_working(litres)


@pytest.mark.parametrize("bad", [math.nan, math.inf, -1e13, "x", [1], 1j])
def test_bad_input_names_its_argument(bad):
    s = lookup("7016 CV DB J74")
    calls = [
        (lubrication.viscosity, {"at_40": 32, "at_100": 5, "temperature": 50}),
        (lubrication.rated_viscosity, {"mean_diameter": 90, "speed": 1000}),
        (lubrication.viscosity_ratio, {"s": s, "speed": 1000, "viscosity": 5}),
        (lubrication.oil_grade, {"grade": 32}),
        (lubrication.oil_air_interval, {"s": s, "dose": 10, "coefficient": 1}),
        (lubrication.nozzle_position, {"s": s, "inner_shoulder": 90, "cage_bore": 100}),
        (lubrication.oil_cleanliness, {"code": "10/7", "used": False}),
        (lubrication.cooling_flow, {"heat": 1, "temperature_rise": 5, "density": 1}),
        (
            lubrication.friction,
            {"s": s, "speed": 1, "viscosity": 5, "radial": 0, "axial": 0, "lubrication": "oil"},
        ),
    ]
    for call, good in calls:
        for argument in good:
            with pytest.raises(InputError) as error:
                call(**{**good, argument: bad})
            assert error.value.argument == argument


def test_a_nozzle_printed_higher_than_its_gap_is_flagged():
    # 7213: D5 = 87 over a shoulder of 81 is 3 mm up, in a gap of 2.3 mm.
    assert said(lubrication.nozzle_position(lookup("7213 CG1")).diameter, "clears the cage")
    assert not caveats(lubrication.nozzle_position(lookup("7014 CV")).diameter.notes)
