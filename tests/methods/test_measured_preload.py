"""Preload from a reading on the bench: round trips, physical laws and NSK's figures."""

import math

import pytest

from handbook_lib import InputError, lookup
from handbook_lib.calculators import find
from handbook_lib.mechanics import PreloadedSet
from handbook_lib.methods import preload, screw_drive
from handbook_lib.methods.preload import measured

PAIR = lookup("7014 HV DB J84")
SCREW = lookup("BSA 207 CGA", arrangement="DB")
CODES = ["7014 HV DB J84", "7014 HV Q16 J84", "7014CDBLP4", "EX 70 7CE1 DDL", "71810 CD/P4TBTA"]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("load", [60, 700])
def test_the_expected_reading_gives_the_preload_back(code, load):
    s = lookup(code)
    built = measured.as_mounted(s, load)
    for found in (
        measured.from_travel(s, load, measured.travel(built, load)),
        measured.from_frequency(s, measured.frequency(built, 9), 9),
    ):
        assert found == pytest.approx(load, rel=1e-3)
        assert found.bounds[0] < 0.8 * load
        assert found.bounds[1] > 1.2 * load


@pytest.mark.parametrize(("load", "listed"), [(50, 53), (130, 75), (364, 111)])
def test_nsk_s_table_and_its_frequency_formula(load, listed):
    hertz = math.sqrt(listed / 8) * 1000 / (2 * math.pi)  # p. 209
    pair = lookup("65BNR10S", arrangement="<>")
    assert measured.from_frequency(pair, hertz, 8) == pytest.approx(load, rel=2e-3)


def test_preload_goes_as_the_cube_of_stiffness_and_the_sixth_power_of_frequency():
    slow, fast = (measured.from_frequency(SCREW, hertz, 40) for hertz in (600, 660))
    assert fast / slow == pytest.approx(1.1**6, rel=1e-3)
    soft, stiff = (measured.from_travel(SCREW, 100, reading) for reading in (0.33, 0.3))
    assert stiff / soft == pytest.approx(1.1**3, rel=5e-3)


def test_a_free_housing_as_heavy_as_the_shaft_raises_the_note_by_root_two():
    free = measured.frequency(PAIR, 12, housing_mass=12)
    assert free / measured.frequency(PAIR, 12) == pytest.approx(math.sqrt(2))
    assert measured.from_frequency(PAIR, free, 12, housing_mass=12) == pytest.approx(1100, rel=1e-3)


@pytest.mark.parametrize("code", ["7014 HV DB J84", "7014CDBLP4", "EX 70 7CE1 DDL"])
def test_the_range_holds_the_preload_of_the_ball_model(code):
    spring = PreloadedSet.of(lookup(code, preload=800)).solve().axial_stiffness
    hertz = math.sqrt(spring * 1e6 / 10) / (2 * math.pi)
    low, high = measured.from_frequency(lookup(code), hertz, 10).bounds
    assert low < 800 < high


def test_a_worse_instrument_widens_the_range_and_a_good_spindle_narrows_it():
    def spread(found):
        return found.bounds[1] / found.bounds[0]

    usual = spread(measured.from_travel(PAIR, 1000, 8))
    assert spread(measured.from_travel(PAIR, 1000, 8, error=2)) > 1.5 * usual
    same = measured.from_frequency(PAIR, 750, 12, good=750)
    assert same == pytest.approx(1100, rel=1e-3)
    assert spread(same) < 1.4 < spread(measured.from_frequency(PAIR, 750, 12))


def test_torque_has_the_error_of_its_reading_and_a_warning_at_small_angles():
    bare = screw_drive.preload_from_torque(SCREW, 0.25, drag=0.02)
    found = measured.from_torque(SCREW, 0.25, drag=0.02)
    assert found == bare
    assert found.bounds[0] < bare.bounds[0] < bare.bounds[1] < found.bounds[1]
    assert "little use" not in str(found.notes)
    flat = measured.from_torque(lookup("7014CDBLP4"), 0.033, drag=0.03)
    assert "little use" in str(flat.notes)
    assert flat.bounds[1] > 10 * flat.bounds[0]


@pytest.mark.parametrize(
    ("layout", "hertz", "ring"),
    [("<>", 650, "inner"), ("><", 650, "outer"), ("<>", 990, "outer"), ("><", 990, "inner")],
)
def test_the_lower_grind_stops_short_of_the_target(layout, hertz, ring):
    s = lookup("7014 HV", arrangement=layout)
    found = measured.from_frequency(s, hertz, 12)
    change = measured.regrind(s, found, 1100)
    assert change.ring == ring
    for end in found.bounds:
        needed = preload.spacer_change(s.with_preload(end), 1100).reduction
        assert change.reduction.bounds[0] <= needed <= change.reduction.bounds[1]


def test_nothing_is_ground_where_the_range_holds_the_target():
    assert measured.regrind(PAIR, measured.from_frequency(PAIR, 790, 12), 1100) is None


def test_impossible_readings_and_springs_are_refused():
    with pytest.raises(InputError, match="has play"):
        measured.from_travel(PAIR, 1000, 200)
    with pytest.raises(InputError, match="stiffer than"):
        measured.from_frequency(PAIR, 7200, 12)
    with pytest.raises(InputError, match="springs"):
        measured.from_travel(lookup("7014 HV", preload=300), 100, 5)
    assert "lifts the set off" in str(measured.from_travel(PAIR, 1000, 16).notes)


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ({}, "more comes off the inner spacer"),
        ({"travel": "5"}, "more comes off the outer spacer"),
        ({"travel": "6.5"}, "grind nothing"),
        ({"travel": ""}, "should read about 6.5 µm"),
        ({"test": "drag torque", "torque": "40"}, "Do not grind"),
        ({"test": "drag torque"}, "N·mm"),
        ({"designation": "BEAS 012042-2Z", "travel": "6"}, "no spacer"),
    ],
)
def test_the_calculator_says_what_to_do_next(entries, words):
    assert words in find("measured-preload").run(entries).answer.headline


def test_the_calculator_has_the_stack_checked_before_preload_is_added():
    low, high = (find("measured-preload").run({"travel": travel}).html for travel in ("9", "5"))
    assert "Before you grind" in low
    assert "Before you grind" not in high
