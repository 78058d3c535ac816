"""Defect frequencies, and the sources of a peak."""

import math
import random

import pytest

from handbook_lib import Bearing, InputError, NoDataError, bearings, lookup
from handbook_lib.methods import vibration

SPINDLE = lookup("7014 CV")


def test_the_published_orders_of_a_6205(check_working):
    # The drive end bearing of the Case Western Reserve University data set, given in inches.
    ring = Bearing(
        bore=25, outside_diameter=52, width=15, contact_angle=5, dynamic_rating=1, static_rating=1
    )
    found = vibration.defect_frequencies(
        ring,
        60,
        ball_count=9,
        ball_diameter=0.3126 * 25.4,
        pitch_diameter=1.537 * 25.4,
        contact_angle=0,
    )
    orders = found.cage, 2 * found.ball_spin, found.outer, found.inner
    assert orders == pytest.approx((0.39828, 4.7135, 3.5848, 5.4152), rel=1e-4)
    for line in found.lines():
        check_working(line.frequency)


@pytest.mark.parametrize("rotating", ["inner", "outer"])
def test_the_balls_roll_on_both_raceways(rotating, check_working):
    rng = random.Random(1)
    for bearing in rng.sample(
        [b for b in bearings() if b.ball_count and b.maker in ("SNFA", "SNR")], 60
    ):
        speed = rng.uniform(10, 30_000)
        found = vibration.defect_frequencies(bearing, speed, rotating=rotating)
        lean = bearing.ball_diameter * math.cos(math.radians(bearing.contact_angle))
        turning = {"inner": 0, "outer": 0, rotating: speed / 60}
        for ring, track in (("inner", -lean), ("outer", lean)):
            against_cage = abs(turning[ring] - found.cage)
            surface = against_cage * (bearing.mean_diameter + track)
            assert found.ball_spin * bearing.ball_diameter == pytest.approx(surface)
            assert getattr(found, ring) == pytest.approx(bearing.ball_count * against_cage)
        check_working(found.cage)


@pytest.mark.parametrize(
    ("code", "count", "twin"),
    [
        ("71810 CD/P4DBA", 30, "SEA 50 7CE1"),
        ("71810 ACD/HCP4", 30, "SEA 50 7CE3"),
        ("BSA 207 CG", 17, "BS 235"),
        ("BSD 2562 CG", 16, "BS 25/62"),
        ("FBSA 204/DB", 13, "BS 220"),
    ],
)
def test_skf_bearings_that_snfa_lists_take_its_balls_with_a_note(code, count, twin):
    found = vibration.defect_frequencies(lookup(code), 60)
    assert found.outer + found.inner == pytest.approx(count)
    assert found.outer.basis == "derived"
    assert any(twin in note for note in found.outer.notes)


@pytest.mark.parametrize(
    "code", ["71832 CD/P4", "S7014 CB/P4A", "BSA 305 CG", "BSD 4072 CG", "BEAS 020052-2RS"]
)
def test_other_ball_data_are_asked_for(code):
    s = lookup(code)
    for known in ({}, {"ball_diameter": 6}):
        with pytest.raises(NoDataError, match="Count the balls") as error:
            vibration.defect_frequencies(s, 1000, **known)
        assert error.value.argument == "ball_count"
    found = vibration.defect_frequencies(s, 60, ball_count=12, ball_diameter=6)
    assert found.outer + found.inner == pytest.approx(12)


def test_every_catalogue_bearing_answers_or_asks():
    for bearing in bearings():
        try:
            found = vibration.defect_frequencies(bearing, 60)
        except NoDataError as error:
            assert error.argument == ("pitch_diameter" if bearing.ball_count else "ball_count")  # noqa: PT017
        else:
            assert 0.3 < found.cage < 0.5


def test_sidebands_belong_to_what_moves_through_the_load():
    for rotating in ("inner", "outer"):
        found = vibration.defect_frequencies(SPINDLE, 6000, rotating=rotating)
        moved = [line for line in found.lines() if line.sideband]
        assert {line.part for line in moved} == {"ball", f"{rotating} ring"}
        for line in moved:
            base = found.ball_spin if line.part == "ball" else getattr(found, rotating)
            spacing = found.cage if line.part == "ball" else 100
            assert line.frequency == pytest.approx(line.harmonic * base + line.sideband * spacing)


def test_a_peak_leads_back_to_its_source():
    found = vibration.defect_frequencies(SPINDLE, 6000)
    for peak, label in (
        (100, "1X"),
        (400, "4X"),
        (0.99 * found.cage, "FTF"),
        (0.99 * found.outer, "BPFO"),
        (1.01 * found.inner, "BPFI"),
        (found.inner + 100, "BPFI + 1X"),
    ):
        diagnosis = vibration.likely_sources(SPINDLE, 6000, peak)
        assert diagnosis.matches[0].line.label == label
        assert all(abs(match.deviation) <= 2 for match in diagnosis.matches)
    for line in found.lines(harmonics=4):
        matches = vibration.likely_sources(SPINDLE, 6000, line.frequency).matches
        assert line.label in [match.line.label for match in matches]


def test_a_peak_that_fits_nothing_says_so():
    diagnosis = vibration.likely_sources(SPINDLE, 6000, 60)
    assert (diagnosis.matches, diagnosis.chance) == ((), 0)
    assert "fits no line" in diagnosis._repr_html_()


def test_the_chance_of_a_fit_is_the_share_of_peaks_that_fit():
    diagnosis = vibration.likely_sources(SPINDLE, 6000, 2400)
    peaks = [2400 * (0.8 + 0.4 * (i + 0.5) / 200) for i in range(200)]
    fitted = sum(bool(vibration.likely_sources(SPINDLE, 6000, peak).matches) for peak in peaks)
    assert diagnosis.chance == pytest.approx(fitted / 200, abs=0.03)
    assert "crowded" in diagnosis.notes[-1]


@pytest.mark.parametrize("bad", [math.nan, math.inf, -1, "fast", [1], 10**400])
@pytest.mark.parametrize(
    "name",
    [
        *("s", "speed", "peak", "tolerance", "speed_tolerance", "rotating"),
        *("ball_count", "ball_diameter", "pitch_diameter", "contact_angle"),
    ],
)
def test_bad_input_is_named(name, bad):
    with pytest.raises(InputError) as error:
        vibration.likely_sources(**{"s": SPINDLE, "speed": 6000, "peak": 900, name: bad})
    assert error.value.argument == name


def test_balls_that_do_not_fit_are_refused():
    with pytest.raises(InputError, match="do not fit"):
        vibration.defect_frequencies(SPINDLE, 1000, ball_count=40)


def test_a_peak_on_a_whole_order_is_not_blamed_on_the_bearing_alone():
    said = repr(vibration.likely_sources(lookup("ML 71914 HV"), 12_000, 12 * 200))
    assert "both 12X" in said
    assert "BPFO" in said
    assert "best fit" not in said
