"""The general methods that stand in where a bearing's own publication is silent."""

import math
import re
from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook_lib import Bearing, BearingSet, NoDataError, bearings, lookup
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.tables import publications, table
from handbook_lib.methods import (
    life,
    lubrication,
    mounting,
    preload,
    speeds,
    stiffness,
    tolerances,
    vibration,
)

SHEET = Bearing(
    bore=70,
    outside_diameter=110,
    width=20,
    contact_angle=15,
    dynamic_rating=50_000,
    static_rating=43_000,
    oil_speed=20_000,
)
ODD = replace(SHEET, bore=72, outside_diameter=112, width=21)


def test_every_general_source_is_a_publication():
    named = {row.text("source") for row in table("standards", "general_sources")}
    assert named <= {*publications(), "standards"}


def span(b):
    return b.outside_diameter - b.bore


# Quantity: the table and column in which makers print it, and the rule's factor for such a figure.
LAWS = {
    "min_clamping_force": ("clamping", "", lambda b, x: 2 * x / span(b) / b.mean_diameter),
    "fitting_force": ("clamping", "", lambda b, x: x / b.width),
    "shaft_abutment": ("dimensions", "shaft_abutment_min", lambda b, x: (x - b.bore) / span(b)),
    "housing_abutment": (
        "dimensions",
        "housing_abutment_max",
        lambda b, x: (b.outside_diameter - x) / span(b),
    ),
    "nozzle": ("nozzles", "nozzle_diameter", lambda b, x: (x - b.bore) / span(b)),
    "ball_fill": (
        "",
        "ball_diameter",
        lambda b, x: x * (b.ball_count or 0) / math.pi / b.mean_diameter,
    ),
    "grease_speed": ("", "", lambda b, x: b.oil_speed and x / b.oil_speed),
}


def printed_ratios(quantity, kind):
    """What each maker's own figure makes of a rule's factor, once for each series and size."""
    name, column, law = LAWS[quantity]
    column, found = column or quantity, {}
    for b in bearings(kind=kind):
        key = b.source, b.series, b.bore, b.outside_diameter
        if key in found or record(b).text("grade"):
            continue
        row = record(b).entry(name) if name else record(b).row
        if row and row.get(column) and (ratio := law(b, row.get(column))):
            found[key] = ratio
    return list(found.values())


@pytest.mark.parametrize(
    "row",
    [row for row in table("standards", "size_rules") if row.text("quantity") in LAWS],
    ids=lambda row: f"{row.text('quantity')}-{row.text('kind')}",
)
def test_a_rule_by_size_holds_nine_in_ten_of_the_printed_figures(row):
    ratios = printed_ratios(row.text("quantity"), row.text("kind") or "screw")
    held = sum(row.number("low") <= ratio <= row.number("high") for ratio in ratios)
    assert held >= 0.895 * len(ratios) > 0


@pytest.mark.parametrize(
    ("quantity", "column", "general"),
    [
        ("other_makers_clamping", "clamping_force", mounting.clamping_force),
        ("other_makers_nut_torque", "tightening_torque", mounting.nut_torque),
    ],
)
def test_makers_who_state_a_force_or_torque_differ_from_the_general_one_as_tabled(
    quantity, column, general
):
    row, ratios = table("standards", "size_rules").one(quantity=quantity), []
    for b in {(b.source, b.series, b.bore): b for b in bearings(kind="spindle")}.values():
        if stated := record(b).entry("nut_torques"):
            size = {name: getattr(b, name) for name in ("bore", "outside_diameter", "width")}
            s = BearingSet(replace(SHEET, **size), "<>", preload=b.dynamic_rating / 200)
            ratios.append(stated.number(column) / general(s))
    assert sum(row.number("low") <= r <= row.number("high") for r in ratios) >= 0.895 * len(ratios)
    assert len(ratios) == row.number("count")


def test_the_curve_of_thread_factors_meets_the_table():
    for thread, printed in ((10, 1.4), (70, 9), (200, 24)):
        s = replace(SHEET, bore=thread + 0.01, outside_diameter=thread + 30)
        assert mounting.nut_torque(s, force=1000) == pytest.approx(printed, rel=0.05)


@pytest.mark.parametrize("bearing", [SHEET, ODD, replace(ODD, contact_angle=60, kind="")])
def test_a_data_sheet_gets_every_bench_figure_marked(bearing, check_working):
    s = BearingSet(bearing, "<>", preload=300)
    figures = [
        lubrication.grease_fill(s, 5000),
        tolerances.seat(s, "shaft").upper,
        tolerances.seat(s, "locating").lower,
        tolerances.seat_form(s, "housing").cylindricity,
        tolerances.spacer_tolerances(s).parallelism,
        tolerances.abutments(s).shaft_min,
        mounting.clamping_force(s),
        mounting.nut_torque(s),
        mounting.end_cap_torque(s),
        mounting.heating_limit(s),
        lubrication.running_in(s, 5000).temperature_limit,
        lubrication.oil_air_flow(s),
        life.fatigue_limit(s),
    ]
    for value in figures:
        assert value.basis != "published", value.name
        assert value.notes, value.name
        assert not any(re.search(r"\w=", note) for note in value.notes)
        check_working(value)
    assert mounting.handling(s, topic="storage")[0].source.startswith("general advice")
    assert not mounting.handling(s, topic="V mark")


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.integers(6, 360), st.integers(5, 40), st.integers(50, 3000))
def test_the_nut_torque_belongs_to_the_clamping_force(bore, section, preload):
    size = {"bore": bore, "outside_diameter": bore + 2 * section, "width": section}
    s = BearingSet(replace(SHEET, **size), "<>", preload=preload)
    force, torque = mounting.clamping_force(s), mounting.nut_torque(s)
    assert torque == pytest.approx(mounting.nut_torque(s, force=force))
    assert 0.11 < 1000 * torque / force / bore < 0.15  # the span of the printed K over the thread


def test_a_seat_outside_the_makers_classes_says_what_it_assumes():
    assert "P4 is assumed" in " ".join(tolerances.seat(SHEET, "shaft").notes)
    coarse = tolerances.seat(replace(SHEET, precision="P6"), "shaft")
    assert "advice for class P5" in " ".join(coarse.notes)
    assert tolerances.seat(lookup("7014 CV"), "shaft").upper.basis == "published"


def test_an_unprinted_speed_factor_is_the_lowest_printed_and_falls_with_preload():
    tandem = speeds.attainable(lookup("S7014 CB/P4ADT"))
    assert tandem.basis == "estimate"
    assert tandem <= 0.9 * lookup("S7014 CB/P4A").bearing.grease_speed
    found = [speeds.attainable(BearingSet(SHEET, "<>", preload=g), "oil") for g in (200, 700, 1500)]
    assert found == sorted(found, reverse=True)
    assert found[0] <= 0.8 * 20_000
    assert found[2] <= 0.4 * 20_000
    assert all(speed.bounds[0] == pytest.approx(speed) for speed in found)
    with pytest.raises(NoDataError, match="at this preload"):
        speeds.attainable(BearingSet(SHEET, "<>", preload=5000))


@pytest.mark.parametrize(
    ("angle", "x", "y"), [(30, 0.39, 0.76), (40, 0.35, 0.57), (50, 0.73, 1), (55, 0.81, 1)]
)
def test_load_factors_are_those_that_nsk_prints(angle, x, y):
    bearing = replace(SHEET, contact_angle=angle, kind="")
    load = life.equivalent_load(bearing, radial=1000, axial=3000)
    assert load == pytest.approx(1000 * x + 3000 * y, rel=0.002)


def test_every_angle_has_load_factors_that_change_smoothly():
    for angles in (range(12, 46), range(46, 63)):
        sets = [
            BearingSet(replace(SHEET, contact_angle=a, kind=""), "<>", preload=500) for a in angles
        ]
        for method in (life.equivalent_load, life.equivalent_static_load):
            loads = [method(s, radial=1000, axial=6000) for s in sets]
            assert all(0.93 < b / a < 1.07 for a, b in pairwise(loads))


def test_a_ball_count_alone_gives_frequencies_whose_range_holds_the_published_ones():
    known = lookup("7014 CV")
    exact = vibration.defect_frequencies(known, 6000)
    found = vibration.defect_frequencies(SHEET, 6000, ball_count=known.bearing.ball_count)
    for name in ("cage", "ball_spin", "outer", "inner"):
        low, high = getattr(found, name).bounds
        assert low < getattr(exact, name) < high
    assert found.outer == pytest.approx(exact.outer, rel=0.01)
    with pytest.raises(NoDataError, match="unusual number"):
        vibration.defect_frequencies(SHEET, 6000, ball_count=5)


def test_the_range_of_an_estimated_radial_stiffness_holds_nine_in_ten_of_timkens():
    held = []
    for b in bearings(source="timken-fafnir", kind="spindle"):
        for row in record(b).entries("stiffness") if not b.hybrid else ():
            if row.text("radial_stiffness"):
                load = preload.built_in(BearingSet(b, "<>", preload=row.text("preload_class")))
                own = {"contact_angle": b.contact_angle, "dynamic_rating": float(b.dynamic_rating)}
                sheet = replace(
                    SHEET,
                    **own,
                    pair_preload=float(load),
                    pair_stiffness=row.number("axial_stiffness"),
                )
                low, high = stiffness.radial(BearingSet(sheet, "<>")).bounds
                held.append(low <= row.number("radial_stiffness") <= high)
    assert sum(held) >= 0.9 * len(held) > 0


@pytest.mark.parametrize(
    ("code", "method", "printed"),
    [
        ("B7014-C-T-P4S-DUM", preload.built_in, 915),
        ("B7014-C-T-P4S-DUM", stiffness.axial, 127.3),
        ("B7014-C-T-P4S-DUM", preload.lift_off, 3095),
        ("HCB7014-C-T-P4S-DUM", stiffness.axial, 106.1),  # its own row, with no ceramic factor
        ("HCB7014-C-T-P4S", speeds.attainable, 16_000),
        ("7014CTYNDBLP4", stiffness.axial, 88),
        ("7014CTYNDBLP4", stiffness.radial, 6 * 88),  # NSK's table A, for class L
        ("7014CTYNDBDLP4", preload.built_in, 1.36 * 290),  # its table B, for a set of three
        ("7014CTYNDBDLP4", stiffness.axial, 1.48 * 88),
        ("7014CTYNDBDLP4", stiffness.radial, 1.54 * 6 * 88),
        ("7014CTYNDBLP4", mounting.clamping_force, 14_700),
        ("7014CTYNDBLP4", mounting.nut_torque, 166),
        ("25TAC62BDFC10PN7A", stiffness.axial, 1000),
        ("25TAC62BDFC10PN7A", mounting.clamping_force, 3 * 3150),
        ("S 6014 C TA P4 TBTL", preload.built_in, 1.35 * 240),
        ("S 6014 C TA P4 DBL", mounting.clamping_force, 13_000),
        ("S 6014 C TA P4 DBL", mounting.nut_torque, 120),
        ("S 6014 C TA P4 DBL", mounting.heating_limit, 100),
        ("ZKLF2575.2RS", mounting.nut_torque, 25),
    ],
)
def test_a_makers_own_figure_comes_before_the_general_one(code, method, printed, check_working):
    found = method(lookup(code))
    assert (found, found.basis) == (pytest.approx(printed), "published")
    check_working(found)


@pytest.mark.parametrize("code", ["7014CTYNDBLP4", "S 6014 C TA P4 DBL", "ZKLF2575.2RS"])
def test_a_makers_torque_and_force_stay_in_proportion(code):
    s = lookup(code)
    force, torque = mounting.clamping_force(s), mounting.nut_torque(s)
    assert mounting.nut_torque(s, force=force) == torque
    assert mounting.nut_torque(s, force=force / 2) == pytest.approx(torque / 2)


def test_the_nut_holds_the_top_of_an_estimated_preload():
    s = lookup("7014 CD/P4ADBA", estimate=True)
    force = mounting.clamping_force(s)
    assert force == pytest.approx(8500 + 800 + preload.built_in(s).bounds[1])
    assert force.basis == "estimate"


def test_gmn_runs_in_by_its_own_schedule():
    plan = lubrication.running_in(lookup("S 6014 C TA P4 DBL"), 6000)
    assert plan.speeds == pytest.approx((1980, 3960, 6000, 6000))
    assert "run 30 min and rest 5 min" in plan.instructions[-1]


def test_nitrogen_steel_is_not_credited_twice():
    s, load = lookup("XCB7014-C-T-P4S-DUL"), {"radial": 3000, "speed": 6000}
    assert life.corrected_life(s, **load) == pytest.approx(life.rating_life(s, **load))


def test_the_range_of_an_estimated_fatigue_limit_holds_nine_in_ten_of_those_printed():
    known = [b for b in bearings(kind="spindle") if b.fatigue_limit][::3]
    ranges = [life.fatigue_limit(replace(b, fatigue_limit=None)).bounds for b in known]
    held = [low <= b.fatigue_limit <= high for b, (low, high) in zip(known, ranges, strict=True)]
    assert sum(held) >= 0.9 * len(held) > 0
