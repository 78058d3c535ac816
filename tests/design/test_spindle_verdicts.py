"""A spindle that would not run fails, for the right reason, and a sound one passes."""

import json
import math
from pathlib import Path

import pytest

from handbook_lib import InputError, lookup
from handbook_lib.design import check_design
from handbook_lib.design.files._verdict import behind, headline
from handbook_lib.mechanics import Fits, Load, PreloadedSet, Spindle, Support
from handbook_lib.methods import cutting, speeds
from handbook_lib.views.report import report_html, report_text

FROZEN = Path(__file__).with_name("format-1")
SHAFT = "{ length = 320, outer = 50, inner = 20 }"
PAIR = 'designation = "7010 CV DB J74"\n'
TANDEM = 'designation = "7010 CV"\narrangement = "<<"\npreload = 500\n'
GIVEN = "temperature_difference = 2"
OILED = '[lubricant]\nviscosity_at_40 = 25\nviscosity_at_100 = 6\ncleanliness = "high"'
SPRUNG = {"first": TANDEM, "second": TANDEM + 'mounting = "spring"\n'}


@pytest.fixture
def check(tmp_path):
    """Two sets on a plain shaft. A given difference of temperature keeps the check quick."""

    def run(
        step="speed = 4000, radial = 300, axial = 100",
        *,
        spindle=GIVEN,
        sections=SHAFT,
        first=PAIR,
        second=PAIR + 'mounting = "floating"\n',
        front="",
        rear="",
        wanted="",
        more="",
    ):
        file = tmp_path / "spindle.toml"
        file.write_text(
            f"format = 1\n[spindle]\nsections = [{sections}]\n{spindle}\n"
            f"[wanted]\nlife = 5000\n{wanted}\n"
            f"[[supports]]\n{first}position = 40\n{front}\n"
            f"[[supports]]\n{second}position = 220\n{rear}\n"
            f"[duty_cycle]\nposition = -60\nsteps = [{{ {step} }}]\n{more}\n",
            encoding="utf-8",
        )
        return check_design(file)

    return run


def failed(design):
    return {found.name for found in design.checks if not found}


SOUND = {
    "plain": {},
    "heat worked out": {"spindle": ""},
    "the makers' fits": {
        "front": "shaft_interference = 2\nhousing_interference = -3",
        "rear": "shaft_interference = 0\nhousing_interference = -10",
    },
    "pressed into a sleeve": {**SPRUNG, "rear": "housing_interference = 4\nsleeve = true"},
    "fast on springs": {**SPRUNG, "spindle": "", "step": "speed = 14000, radial = 100"},
    "a heavy push on springs": {**SPRUNG, "step": "speed = 1000, axial = 3000"},
    "thrust past lift-off, at rest": {
        "step": "share = 9, speed = 3000 }, { share = 1, speed = 0, axial = 2000"
    },
    "warm, within the cage's limit": {"spindle": f"{GIVEN}\ntemperature_rise = 30", "more": OILED},
}


@pytest.mark.parametrize("case", SOUND)
def test_a_sound_spindle_passes(check, case):
    design = check(**SOUND[case])
    assert design.passed, design.summary


NECK = "{ length = 30, outer = 14 }, { length = 290, outer = 50, inner = 20 }"
ROTOR = "[[masses]]\nposition = {}\nmass = {}"
BAD = {
    "lift-off": ({"step": "speed = 500, axial = 1500"}, "lift-off, front"),
    "lift-off, pulling": ({"step": "speed = 500, axial = -1500"}, "lift-off, front"),
    "pulled off the springs": ({**SPRUNG, "step": "speed = 500, axial = -600"}, "lift-off, front"),
    "a preload lost": ({"spindle": "temperature_difference = -15"}, "lift-off, rear"),
    "loose on the shaft": ({"rear": "shaft_interference = -6"}, "fit on the shaft, rear"),
    "loose at speed": (
        {**SPRUNG, "step": "speed = 17000", "front": "shaft_interference = 1"},
        "fit on the shaft, front",
    ),
    "loose in the housing": ({"front": "housing_interference = -60"}, "play in the housing, front"),
    "loose in warm aluminium": (
        {"spindle": f"{GIVEN}\ntemperature_rise = 40", "front": 'housing_material = "aluminium"'},
        "play in the housing, front",
    ),
    "a floating pair pressed in": (
        {"spindle": "temperature_difference = 20", "rear": "housing_interference = 3"},
        "lift-off, ",
    ),
    "a thin seat": (
        {"sections": "{ length = 200, outer = 50 }, { length = 120, outer = 45 }"},
        "seat diameter, rear",
    ),
    "a ring across a step": (
        {"sections": "{ length = 248, outer = 50 }, { length = 72, outer = 40 }"},
        "seat diameter, rear",
    ),
    "a neck": ({"sections": NECK, "step": "speed = 1000, radial = 500"}, "shaft stress"),
    "hot": ({"spindle": f"{GIVEN}\ntemperature_rise = 85", "more": OILED}, "temperature, front"),
    "a weak grease": ({"more": "[lubricant]\nmax_temperature = 24"}, "temperature, front"),
    "soft when cold": (
        {"spindle": "temperature_difference = 6", "wanted": "axial_stiffness = 70"},
        "axial stiffness",
    ),
    "an axial mode in the range": (
        {**SPRUNG, "step": "speed = 15000", "more": ROTOR.format(56, 25)},
        "axial frequency",
    ),
    "a critical speed in the range": (
        {"step": "speed = 8000", "wanted": "frequency = 10", "more": ROTOR.format(-150, 30)},
        "critical speed",
    ),
    "over the shoulder": (
        {"step": "share = 9, speed = 3000 }, { share = 1, speed = 0, axial = 25000"},
        "contact ellipse",
    ),
    "a motor without cooling": (
        {**SPRUNG, "spindle": "", "more": "[cooling]\nmotor_loss = 120\nstill_air = true"},
        "speed, ",
    ),
    "out of balance": (
        {"spindle": f'{GIVEN}\nbalance_grade = "G40"', "wanted": "orbit = 0.001"},
        "orbit of the nose",
    ),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_spindle_fails_for_its_reason(check, case):
    changes, reason = BAD[case]
    design = check(**changes)
    assert design.verdict == "fail"
    assert any(name.startswith(reason) for name in failed(design)), design.summary
    assert "FAIL: " in report_text(design)


def test_a_pair_lifts_off_at_2_83_times_its_cold_preload(check):
    design = check("speed = 1, axial = 100")
    assert design["lift-off, front"].limit == pytest.approx(
        2**1.5 * PreloadedSet.of(lookup("7010 CV DB J74")).preload, rel=1e-3
    )


def test_the_stress_in_a_neck_is_its_moment_over_its_modulus(check):
    design = check("speed = 1000, radial = 500", sections=NECK)
    assert design["shaft stress"].demand == pytest.approx(500 * 90 / (math.pi * 14**3 / 32))
    assert check(
        "speed = 1000, radial = 500", sections=NECK, spindle=f"{GIVEN}\ntensile_strength = 1200"
    )["shaft stress"]


def test_stiffness_is_that_of_the_cold_spindle_at_its_cutting_speed(check):
    design = check(spindle="temperature_difference = 6", wanted="axial_stiffness = 9")
    assert design["axial stiffness"].limit == pytest.approx(
        design.model.solve(speed=4000).axial_stiffness
    )


@pytest.mark.parametrize("fit", [0, 6])
def test_a_spring_set_that_cannot_slide_is_judged_as_held(check, fit):
    design = check(
        **SPRUNG, spindle="temperature_difference = 8", rear=f"housing_interference = {fit}"
    )
    s = lookup("7010 CV", arrangement="<<", preload=500)
    fast = Support(s, 220, reverse=True, fits=Fits(housing_interference=fit))
    held = Spindle([(320, 50, 20)], [Support(s, 40), fast])
    state = held.solve(Load(-60, radial=300, axial=100), speed=4000, temperature_difference=8)
    assert design["life"].limit == pytest.approx(state.life)
    assert "rear set cannot slide" in design.warnings[0]
    assert not any("Let one of them float" in text for text in design.warnings + design.notes)


def test_a_clearance_that_heat_closes_does_not_slide(check):
    def held(fit):
        design = check("speed = 9000", spindle="", rear=f"housing_interference = {fit}", **SPRUNG)
        return behind(design)[1].run.run.held

    assert (held(-0.2), held(-12)) == ({1}, set())


def test_a_ground_down_preload_does_not_buy_the_light_class_speed():
    design = check_design(FROZEN / "milling-spindle.toml")
    light, medium = (speeds.attainable(lookup(f"CH 7014 HV Q21 J{c}4"), "oil") for c in (7, 8))
    assert medium < design["speed, front"].limit < 15_000 < light
    assert "temperature_difference = 4 is used as given" in design.warnings[0]


def test_the_speed_that_heat_allows_is_where_the_set_reaches_its_limit(check):
    hot = {"spindle": 'lubrication = "oil"', "wanted": "temperature = 35", **SPRUNG}
    limit = min(c.limit for c in check("speed = 16000", **hot).checks if "speed, " in c.name)
    assert limit < 16_000
    there = behind(check(f"speed = {limit:.0f}", **hot))[1].run.heat
    assert there.temperature == pytest.approx(35, abs=0.3)


def test_a_runaway_fails_and_still_gives_its_heat(check):
    heavy = 'designation = "7010 HV DB J94"\n'
    design = check("speed = 24000", spindle="", first=heavy, front="shaft_interference = 9")
    assert {"speed, front", "temperature, front"} <= failed(design)
    assert "runs away" in design.warnings[0]
    assert " W (" in design.summary
    assert "Campbell" in report_html(design)


def test_a_rigid_set_is_tightest_in_the_warm_up(tmp_path):
    text = (FROZEN / "milling-spindle.toml").read_text(encoding="utf-8")
    (file := tmp_path / "mill.toml").write_text(text.replace("temperature_difference = 4", ""))
    design = check_design(file)
    settled = behind(design)[1].run.run.idle.pressure
    assert design["contact pressure in the warm-up"].demand > 1.05 * settled


def test_a_measured_temperature_is_met(check):
    measured = "[cooling]\nambient = '68 °F'\nmeasured_temperature = 33\nmeasured_speed = 8000"
    design = check("speed = 8000", spindle="", more=measured, **SPRUNG)
    outer = next(r for r in design.results if "outer ring, front" in r.name)
    assert outer == pytest.approx(33, abs=0.1)


def test_a_pass_that_may_fail_by_heat_says_so(check):
    settles = behind(check("speed = 12000", spindle="", **SPRUNG))[1].run.heat.temperature
    design = check("speed = 12000", spindle="", wanted=f"temperature = {settles + 2}", **SPRUNG)
    assert (design.verdict, headline(design)) == ("pass", "pass, with doubt")
    assert "PASS, WITH DOUBT: " in report_text(design)
    assert 'class="verdict pass"' not in report_html(design)
    found = json.loads(design.to_json())
    assert [c["name"][:5] for c in found["checks"] if c["may_fail"]] == ["speed"]


def test_an_estimated_bearing_is_no_plain_pass(check):
    guess = {"first": 'designation = "7010 CD/P4ADBA"\n'}
    roomy = check("speed = 1000, radial = 100", **guess)
    assert headline(roomy) == "pass, on estimated bearings"
    stiffness = next(r for r in roomy.results if r.name.startswith("radial stiffness"))
    tight = check(
        "speed = 1000, radial = 100", wanted=f"radial_stiffness = {stiffness - 1}", **guess
    )
    assert (tight.verdict, failed(tight)) == ("incomplete", set())
    assert "data_sheet" in tight.unchecked[0][1]


def test_the_modified_life_counts_once_oil_and_cleanliness_are_given(check):
    basic, modified = (r for r in check(more=OILED).results if "spindle's bearings" in r.name)
    assert check()["life"].limit == pytest.approx(basic)
    assert check(more=OILED)["life"].limit == modified > basic
    assert check(more='[lubricant]\ncleanliness = "severe contamination"')["life"].limit < basic


def test_the_manuals_shortest_spindle_passes_and_says_what_its_life_leans_on(tmp_path):
    manual = (FROZEN.parents[2] / "docs/design-files.md").read_text(encoding="utf-8")
    (file := tmp_path / "short.toml").write_text(manual.split("```toml\n")[1].split("```")[0])
    design = check_design(file)
    assert design.passed
    cold = design.model.solve(Load(-80, radial=1000, axial=400), speed=6000)
    assert design["life"].limit == pytest.approx(cold.life)
    assert any("needs a clean oil film" in text for text in design.warnings)


def test_a_cut_and_a_belt_give_their_loads(check):
    data = "diameter = 10, teeth = 3, depth = 4, width = 5, feed = 0.06"
    belt = 'belt = { kind = "V-belt", power = "3 kW", diameter = 80, speed = 3000 }'
    design = check(
        f'speed = 4000, milling = {{ material = "mild steel", {data} }}',
        more=f"[[loads]]\nposition = 310\n{belt}",
    )
    cut = cutting.milling(
        "mild steel", diameter=10, teeth=3, depth=4, width=5, feed=0.06, speed=4000
    )
    pull = cutting.belt_pull("V-belt", power=3, diameter=80, speed=3000)
    assert [load.radial for load in behind(design)[1].run.heaviest.loads] == [cut.radial, pull]
    assert any(step.symbol == "τ_s" for step in design["shaft stress"].demand.steps())


DRILL = 'speed = 900, drilling = { material = "mild steel", diameter = 8, feed = 0.1 }'


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"more": "[cooling]\nmeasured_temperature = 30"}, "cooling: measured_speed is missing"),
        ({"more": "[cooling]\ncleanliness = 'high'"}, r"belongs under \[lubricant\]"),
        ({"more": "[cooling]\nhousing_diameter = 60"}, "cooling: housing_diameter is 60"),
        ({"more": "[lubricant]\ncleanliness = 'spotless'"}, "lubricant: cleanliness is"),
        ({"more": "[lubricant]\nviscosity_at_40 = 22"}, "lubricant: viscosity_at_100 is missing"),
        ({"front": "sleeve = true"}, 'entry 1: sleeve is for .*mounting = "floating"'),
        ({"wanted": "orbit = 1"}, "wanted: orbit needs a balance_grade"),
        ({"wanted": "temperature = 15"}, "wanted: temperature is 15"),
        ({"spindle": "balance_grade = 'fine'"}, "spindle: balance_grade is"),
        ({"step": f"{DRILL}, axial = 5"}, "entry 1: drilling gives the load, so leave out axial"),
        ({"step": DRILL.replace("feed", "fed")}, "drilling: 'fed'.*Did you mean 'feed'"),
        ({"step": DRILL.replace("900", "0")}, "entry 1: drilling: speed is 0"),
        (
            {"more": "[[loads]]\nposition=9\nbelt={kind='rope',power=1,diameter=90,speed=900}"},
            "belt: kind is 'rope'",
        ),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_a_fault_is_named_in_the_files_words(check, changes, message):
    with pytest.raises(InputError, match=message):
        check(**changes)


@pytest.mark.parametrize("report", [report_text, report_html])
def test_a_report_gives_the_answer_then_the_caveats_and_last_the_remarks(check, report):
    design = check(spindle="")
    text, verdict, remark = report(design), design.summary[:15], "The frequencies leave out"
    order = [verdict, "Demand", "Not checked", "Keep in mind", "Notes on the method", remark]
    places = [text.index(words) for words in order]
    assert places == sorted(places)


def test_the_report_gives_the_heat_the_figures_and_what_was_not_checked(check):
    design = check(spindle="", front='name = "<b>nose</b>"')
    page = report_html(design)
    for words in (
        " W (",
        "Not checked",
        "Whether the rear set can slide",
        "Campbell",
        "cold start",
    ):
        assert words in page
    assert "<b>nose" not in page
    assert json.loads(design.to_json())["omitted"] == list(design.omitted)
