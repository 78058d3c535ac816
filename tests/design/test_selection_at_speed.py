"""A selection holds at speed: in the ball model, in a whole spindle, and without numpy."""

import json
import random

import pytest

from handbook_lib import InputError, lookup
from handbook_lib.calculators import find
from handbook_lib.design import check_design, check_set, select
from handbook_lib.design.selection._at_speed import section
from handbook_lib.mechanics import Fits, PreloadedSet
from handbook_lib.methods import life, stiffness

FAST = {"bore": 30, "speed": 40_000, "radial": 100, "axial": 30, "lubrication": "oil"}
MILL = {"speed": 8000, "radial": 1500, "axial": 800}


@pytest.fixture(scope="module")
def fast():
    return select(**FAST)


def named(candidates, designation):
    return next(c for c in candidates if c.designation == designation)


def test_a_pair_that_speed_tightens_is_dropped_with_its_reason(fast):
    code = "71906 CB/P4ADBA"
    assert named(select(**FAST, at_speed=False), code)["life"].limit > 40_000
    assert code not in [c.designation for c in fast]
    dropped = named(fast.dropped, code)
    assert "life" in dropped.reason
    assert dropped["life"].limit < 2000 < 20_000 < dropped.rating_life
    run = dropped.confirm()
    assert (run.status, dropped.status) == ("fails in the ball model", "screened only")
    assert run["life"].limit < 2000
    assert "Dropped" in str(fast)
    assert "Dropped" in fast._repr_html_()


def test_springs_are_offered_and_promise_no_more_than_the_ball_model(fast):
    first = fast[0]
    assert first.confirmed
    assert first.set.spring
    assert "springs" in fast.summary
    cold = PreloadedSet.of(first.set).solve(axial=30, radial=100, speed=40_000)
    assert 20_000 <= first["life"].limit <= 1.1 * cold.reference_hours()
    assert not select(**FAST, arrangement="<>", maker="SKF")


def test_confirmed_sets_lead_and_every_row_says_what_it_is(fast, check_working):
    statuses = [c.status for c in fast]
    assert statuses == ["confirmed"] * 2 + ["screened only"] * (len(fast) - 2)
    assert [row[2] for row in fast.table(5).rows] == statuses[:5]
    for candidate in fast[0], fast[-1]:
        assert candidate.passed
        for check in candidate.checks:
            check_working(check.limit)


@pytest.mark.parametrize("seed", range(4))
def test_the_first_choice_keeps_two_thirds_of_its_balls_loaded(seed):
    draw = random.Random(seed)
    job = {"speed": draw.uniform(2000, 5000), "radial": draw.uniform(900, 1500), "axial": 100}
    first = select(bore=70, **job, confirm=1)[0]
    warm = PreloadedSet.of(first.set, fits=first.running.fits).heat(**job).state
    assert min(bearing.loaded.mean() for bearing in warm.bearings) > 2 / 3


def test_a_slack_set_is_marked_where_nothing_better_is_allowed():
    job = {"bore": 70, "speed": 1000, "radial": 2500, "life": 100, "maker": "SKF", "series": 718}
    found = select(**job, arrangement="<>", contact_angle=25, confirm=6)
    slack = [c.running.unloaded >= 1 / 3 for c in found if c.confirmed]
    assert slack == sorted(slack)
    assert any(slack)
    assert "balls unloaded" in str(found.table())


def test_a_radial_stiffness_is_met_by_the_catalogue_and_in_the_softest_state():
    job = {"bore": 70, "speed": 4000, "radial": 500}
    found = select(**job, radial_stiffness=700)
    assert stiffness.radial(select(**job, confirm=0)[0].set) < 700
    assert all(stiffness.radial(c.set) >= 700 for c in found[:20])
    cold = PreloadedSet.of(found[0].set, fits=found[0].running.fits).solve(speed=4000)
    assert 700 <= found[0]["radial stiffness"].limit <= cold.radial_stiffness


def test_the_table_marks_an_estimated_figure():
    job = {"bore": 70, "speed": 500, "radial": 50, "at_speed": False}
    assert "≈" not in str(select(**job, maker="SNR").table())
    assert select(**job, maker="FAG").table().rows[0][4].startswith("≈")
    for maker in ("SNR", "FAG", "NSK", "GMN", "Timken"):
        found = select(**job, maker=maker)
        assert found.table().rows[0][3].basis == found[0].stiffness.basis


def test_one_set_gets_the_verdict_of_the_selection():
    first = select(bore=70, **MILL, maker="SNR", confirm=1)[0]
    assert {c.name: c.margin for c in check_set(first.set, **MILL)} == pytest.approx(first.margins)
    medium = lookup("7014 HV DB J84")
    assert life.rating_life(medium, **MILL) > 20_000
    assert not check_set(medium, **MILL)[1]
    assert not check_set(medium, **MILL, confirm=False)[1]
    typed = {"designation": medium.designation, "speed": "8000"}
    assert "fails on" in str(find("set-check").run(typed).answer)


def test_a_set_that_runs_away_says_so():
    checks = check_set(lookup("7014 CV DB J94"), speed=30_000)
    hot = next(check for check in checks if check.name == "temperature")
    assert not hot
    assert "runs away" in " ".join(hot.notes)


def test_a_screw_support_goes_by_the_catalogue():
    first = select(kind="screw", bore=30, speed=1000, axial=3000)[0]
    assert first.status == "catalogue only"
    with pytest.raises(InputError, match="Only a spindle set"):
        first.confirm()


def test_the_form_says_that_it_confirms_nothing():
    typed = {name: str(value) for name, value in FAST.items()} | {"stiffness": ""}
    text = str(find("selection").run(typed).answer)
    assert "none is confirmed" in text
    assert "Do not order from this list" in text
    first = select(**FAST, confirm=0)[0]
    assert first.designation in text
    assert first["life"].limit.bounds[0] >= 20_000
    assert first.confirm().confirmed


def test_the_second_form_gives_the_confirmed_list_of_the_library():
    quick, full = find("selection"), find("selection-confirmed")
    assert (quick.needs_numpy, full.needs_numpy) == (False, True)
    assert full.defaults == quick.defaults
    found = select(bore=70, speed=7000, radial=1500, axial=800, stiffness=200)
    answer = full.run().answer
    assert answer.headline == found.summary
    listed = answer.items[0].rows
    assert [row[0] for row in listed] == [
        f"{c.set.bearing.maker} {c.designation}" for c in found if c.confirmed
    ]
    assert all(c.designation in row[0] for c, row in zip(found, listed, strict=False))


def test_the_usual_seat_is_the_least_that_stays_tight():
    s = lookup("7014 CV DB J74")
    interference, _ = section(s.bearing).seats(16_000)
    enough, less = (
        PreloadedSet.of(s, fits=Fits(shaft_interference=size)).loosening_speed()
        for size in (interference, interference - 1)
    )
    assert less < 16_000 <= enough


def plain_spindle(candidate, job):
    """A short, solid shaft. The load acts at the set, and the rear bearings only steady it."""
    s, fits = candidate.set, candidate.running.fits
    bore, front = s.bearing.bore, s.bearing.bore + s.count * s.bearing.width / 2
    # The radial load goes through the load centre, so that the rear carries next to nothing.
    centre = s.bearing.mean_diameter / 2 * (s.bearing.contact_angle / 55) * s.spring
    seats = {
        "shaft_interference": fits.shaft_interference,
        "housing_interference": fits.housing_interference,
    }
    rear = {"designation": f"XCB70{REAR[bore] // 5:02}-C-T-P4S-UL", "sleeve": True}
    rear["position"] = front + 3.5 * bore
    if s.spring:
        force = float(PreloadedSet.of(s).preload)
        rear |= {"mounting": "spring", "preload": force}
    else:
        rear |= {"mounting": "floating", "arrangement": "<>"}
    tables = {
        "[spindle]": {"lubrication": job["lubrication"]},
        "[[spindle.sections]]": {"length": front + 2.5 * bore, "outer": bore},
        "[[spindle.sections]] ": {"length": 2 * bore, "outer": REAR[bore]},
        "[wanted]": {"life": job["life"]},
        "[[supports]]": {"designation": s.designation, "position": front} | seats,
        "[[supports]] ": rear,
        "[duty_cycle]": {"position": front - centre},
        "[[duty_cycle.steps]]": {key: job[key] for key in ("speed", "radial", "axial")},
    }
    lines = ["format = 1"]
    for heading, keys in tables.items():
        lines += [heading, *(f"{key} = {json.dumps(value)}" for key, value in keys.items())]
    return "\n".join(lines)


REAR = {30: 25, 45: 35, 70: 50, 100: 65}  # the rear bore for each front one


def seeded_job(seed):
    draw = random.Random(seed)
    bore = draw.choice(list(REAR))
    speed, radial = draw.uniform(0.1, 1.1) * 1e6 / bore, draw.uniform(0.03, 0.3) * bore**2
    return {
        "bore": bore,
        "speed": round(speed),
        "radial": round(radial),
        "axial": round(draw.uniform(0, 0.6) * radial),
        "lubrication": "oil" if speed * bore > 6e5 else "grease",
        "life": 10_000,
    }


@pytest.mark.parametrize("seed", range(6))
def test_the_first_choice_passes_in_a_plain_spindle(seed, tmp_path):
    job = seeded_job(seed)
    first = select(**job, confirm=1)[0]
    assert first.confirmed
    (path := tmp_path / "spindle.toml").write_text(plain_spindle(first, job), encoding="utf-8")
    assert [check for check in check_design(path).checks if not check] == []
