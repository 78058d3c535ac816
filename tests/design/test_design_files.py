"""Design files: the frozen format, the checks, and what people do to such files."""

import json
import re
from pathlib import Path

import pytest

from handbook_lib import InputError, NoDataError, lookup
from handbook_lib.design import check_design
from handbook_lib.design.files import _format
from handbook_lib.design.files._verdict import headline
from handbook_lib.mechanics import Fits, Load, Spindle, Support

ROOT = Path(__file__).parents[2]
# These files stand for those that readers keep. They are never edited.
FROZEN = Path(__file__).with_name("format-1")
LATHE = (FROZEN / "lathe-spindle.toml").read_text(encoding="utf-8")
AXIS = (FROZEN / "screw-axis.toml").read_text(encoding="utf-8")
CUT = 'steps = [{ speed = 1000, radial = "4 kN", axial = "1.5 kN" }]'


@pytest.fixture
def check(tmp_path):
    def run(text, old="", new=""):
        assert old in text
        file = tmp_path / "design.toml"
        file.write_bytes(text if isinstance(text, bytes) else text.replace(old, new, 1).encode())
        return check_design(file)

    return run


def figures(design):
    return [(c.name, float(c.demand), float(c.limit)) for c in design.checks]


@pytest.mark.parametrize("file", sorted(FROZEN.glob("*.toml")), ids=lambda file: file.stem)
def test_files_in_format_1_keep_opening(file, check_working):
    design = check_design(file)
    assert design.verdict in ("pass", "fail")
    for found in design.checks:
        check_working(found.demand)
        check_working(found.limit)


@pytest.mark.parametrize("file", sorted(ROOT.glob("examples/*.toml")), ids=lambda file: file.stem)
def test_the_examples_pass(file):
    design = check_design(file)
    assert design.passed
    assert design.kind == "axis" or (headline(design), design.warnings) == ("pass", ())


def test_every_key_is_documented_and_none_of_a_frozen_file_is_gone():
    manual = (ROOT / "docs/design-files.md").read_text(encoding="utf-8")
    frozen = "".join(file.read_text(encoding="utf-8") for file in FROZEN.glob("*.toml"))
    keys = {key for family in _format.LAYOUTS.values() for it in family for key in it.keys}
    assert {key for key in keys if not re.search(rf"`\[*(supports\.)?{key}\]*`", manual)} == set()
    assert set(re.findall(r"(\w+) =", re.sub("#.*", "", frozen))) <= keys


def test_the_file_is_the_spindle_built_by_hand(check):
    sections = [(25, 170), (20, 120), (110, 100), (215, 96), (70, 90), (100, 85)]
    front = {"spacer": 12, "fits": Fits(shaft_interference=4), "housing_stiffness": 4000}
    rear = {"fits": Fits(shaft_interference=3), "housing_stiffness": 2500}
    spindle = Spindle(
        [(*section, 66) for section in sections],
        [
            Support(lookup("7020 HV Q16 J84"), 45, **front),
            Support(lookup("7018 CV DB J74"), 370, "floating", **rear),
        ],
        masses=[(-50, 22, 0.08), (490, 6, 0.012)],
    )
    loads = [Load(-150, radial=4000, axial=1500), Load(490, radial=2500, angle=90)]
    cutting = spindle.solve(loads, speed=1000, temperature_difference=3)
    idling = spindle.solve(speed=4000, temperature_difference=3)
    cold, cold_top = spindle.solve(speed=1000), spindle.solve(speed=4000)
    design = check(LATHE)
    assert design["life"].limit == pytest.approx(cutting.life)
    assert design["contact pressure"].demand == pytest.approx(cutting.pressure)
    assert design["radial stiffness"].limit == pytest.approx(
        min(state.radial_stiffness for state in (cold, cold_top, idling))
    )
    assert design["first bending frequency"].limit == pytest.approx(
        cold_top.natural_frequencies(1)[0]
    )
    assert design.results[0] == pytest.approx(idling.supports[0].preload)


def test_a_warning_is_shown_once_and_only_with_its_own_bearing(check):
    design = check(LATHE.replace('"4 kN"', '"5 kN"'))
    assert design._repr_html_().rpartition("Warning.")[2].count("balls are unloaded") == 1
    lives = [result for result in design.results if result.name.startswith("life of bearing")]
    assert ["unloaded" in " ".join(life.notes) for life in lives] == [True, *[False] * 4]


def test_the_axis_has_one_lowest_stiffness():
    design = check_design(FROZEN / "screw-axis.toml")
    lowest = next(result for result in design.results if "lowest stiffness" in result.name)
    assert lowest == design["stiffness"].limit


def test_time_at_rest_lengthens_the_life_in_proportion(check):
    steps = (
        "steps = [{share = 1, speed = 1000, radial = 4000, axial = 1500}, {share = 3, speed = 0}]"
    )
    design = check(LATHE, CUT, steps)
    assert design["life"].limit == pytest.approx(4 * check(LATHE)["life"].limit)
    assert design["contact pressure at rest"].limit == pytest.approx(4200 / 1.5 ** (1 / 3))


def test_a_long_cycle_adds_damage_as_a_short_one_does(check):
    rows = [
        f"{{share = 1, speed = 1000, radial = {4000 + i / 1e4}, axial = 1500}}" for i in range(12)
    ]
    design = check(LATHE, CUT, f"steps = [{', '.join(rows)}]")
    assert design["life"].limit == pytest.approx(check(LATHE)["life"].limit, rel=1e-4)


def test_a_cycle_file_is_found_beside_the_design(check, tmp_path, monkeypatch):
    (tmp_path / "jobs").mkdir()
    (tmp_path / "jobs/cut.csv").write_text("share;speed;radial [kN];Fz [N]\n1;1000;4;1500,0\n")
    monkeypatch.chdir(ROOT)
    named = "file = 'jobs\\cut.csv'\ndecimal = ','\ncolumns = { axial = 'Fz' }"
    assert figures(check(LATHE, CUT, named)) == figures(check(LATHE))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_open_as_windows_saves_them(check, encoding):
    text = AXIS.replace("X axis", "Fräse").replace("\n", "\r\n")
    design = check(text.encode(encoding), b"")
    assert design.name.startswith("Fräse")
    assert len(design.warnings) == (encoding == "cp1252")
    assert figures(design) == figures(check(AXIS))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2\nnovelty = 1", "format 2.*Install a newer"),
        ("format = 1", "", "no format number"),
        ("format = 1", "format = true", "write format = 1"),
        ("spacer", "spacre", "supports, entry 1: 'spacre'.*Did you mean 'spacer'"),
        ("life =", "Life =", "wanted: 'Life'.*Did you mean 'life'"),
        ("radial_stiffness", "stiffness", "Did you mean 'radial_stiffness'"),
        ("[[loads]]", "[[load]]", "Did you mean 'loads'"),
        ("[spindle]", "[spindel]", "Did you mean 'spindle'"),
        ("outer = 120", "outter = 120", "sections, entry 2.*'outer'"),
        ("speed = 1000", "sped = 1000", "steps, entry 1.*'speed'"),
        ("speed = 4000", "life = 4000", r"belongs under \[wanted\]"),
        ("[[loads]]", "[loads]", "double brackets"),
        ("[wanted]", "[[wanted]]", "must be one table"),
        ("[wanted]", "[axis]\n[wanted]", "both"),
        ("position = 45", "", "entry 1: position is missing"),
        ("speed = 4000", "speed = 4000 rpm", "line 5.*quotation marks"),
        ("speed = 4000", "speed = 4.000", "two ways"),
        ("spacer = 12", "spacer = 12,5", "decimal point"),
        ('"grease"', "“grease”", "straight quotation"),
        ("speed = 4000", "speed = nan", "speed is nan"),
        ("speed = 4000", "speed = true", "speed is True"),
        ("speed = 4000", "speed = 500", "duty cycle reaches 1000"),
        ("speed = 4000", 'speed = "4 kN"', "unit of force"),
        ("life = 20000", "life = 0", "wanted: life is 0"),
        ('name = "belt"', "name = 1.5", "must be text"),
        ("7020 HV Q16", "7020 HV Q61", "supports, entry 1: "),
        (CUT, "", "either steps or file"),
        (CUT, 'file = "none.csv"', "duty_cycle: .*none.csv cannot be read"),
        (CUT, "steps = [{speed = 0}]", "no step has"),
        (CUT, "steps = [{speed = 1}, {speed = 2}]", "share is missing"),
        (CUT, 'steps = [{share = "1 h", speed = 1}, {share = 5, speed = 2}]', "every share"),
        ("sections = [", "sections = [" + "{length = 1, outer = 9}," * 500, "the most is 500"),
        ("format = 1", "format = 1\nx = " + "[" * 5000, "nested too deeply"),
        ("format = 1", "format = 1" + " " * 5_000_000, "over 5 MB"),
    ],
    ids=lambda text: text[:24],
)
def test_a_fault_is_named_with_its_place(check, old, new, message):
    with pytest.raises(InputError, match=rf"design\.toml: .*{message}"):
        check(LATHE, old, new)


@pytest.mark.parametrize("name", ["every-key-spindle", "every-key-axis"])
def test_no_wrong_value_escapes_as_another_error(check, name):
    text = (FROZEN / f"{name}.toml").read_text(encoding="utf-8")
    values = list(re.finditer(r'(?<== )("[^"]*"|[-\w.]+|\[[\d., ]+\])', text))
    assert len(values) > 40
    for value in values:
        for wrong in ("[[]]", "{ a = 1 }", "1979-05-27", "inf"):
            with pytest.raises((InputError, NoDataError)):
                check(text[: value.start()] + wrong + text[value.end() :])


def test_a_check_that_cannot_be_made_does_not_pass(check):
    old = 'designation = "7018 CV DB J74"'
    own = 'designation = "7018 CV"\narrangement = "<<<>"\npreload = 7\nposition = 370'
    text = LATHE.replace("length = 70, outer = 90", "length = 100, outer = 90")
    text = text.replace("speed = 4000", "speed = 2500").replace("life = 20000", "life = 9000")
    design = check(text, f"{old}\nposition = 370", own)
    assert (design.verdict, design.passed) == ("incomplete", False)
    assert "speed_factor" in dict(design.unchecked)["speed, rear"]
    given = check(text, f"{old}\nposition = 370", f"{own}\nspeed_factor = 0.5")
    assert given["speed, rear"].limit == 0.5 * lookup("7018 CV").bearing.grease_speed


def test_a_wrong_maximum_load_is_refused_by_its_key(check):
    with pytest.raises(InputError, match="max_axial_load is 0"):
        check(AXIS, 'arrangement = "TBT"', 'arrangement = "TBT"\nmax_axial_load = 0')


def test_each_end_of_an_axis_has_its_own_figures():
    design = check_design(FROZEN / "every-key-axis.toml")
    assert design["maximum axial load, driven end"].limit == 20_000
    assert design["maximum axial load, far end"].limit == 25_000
    assert design["speed, far end"].limit == 3000
    assert len({check.name for check in design.checks}) == len(design.checks) == 13


def test_json_has_no_infinity(check):
    design = check(
        AXIS.replace("pretension = 5500", "pretension = 12000"), "mass = 600", "mass = 0"
    )
    assert design["buckling"].margin == float("inf")
    found = json.loads(design.to_json(), parse_constant=pytest.fail)
    assert design.to_json().isascii()
    assert {c["name"]: c["margin"] for c in found["checks"]}["buckling"] is None
    assert [c["passed"] for c in found["checks"]] == [c.passed for c in design.checks]


@pytest.mark.parametrize(
    ("code", "warning"),
    [
        ('"B7014-C-T-P4S-DUL"', ""),
        ('"7014CTYNDBLP4"', ""),
        ('"S 6014 C TA P4 DBL"', ""),
        ('"2MM9314WI DUL"', ""),
        ('"7214 BEGAP", arrangement = "DB"', "not super-precision"),
        ('"7014 CD/P4ADBA"', "estimated from other makers"),
    ],
)
def test_a_spindle_takes_any_makers_code_and_says_what_is_estimated(tmp_path, code, warning):
    file = tmp_path / "any.toml"
    file.write_text(
        "format = 1\nspindle = { sections = [{ length = 300, outer = 70 }] }\n"
        f"supports = [{{ designation = {code}, position = 30 }}]\n"
        "duty_cycle = { position = -40, steps = [{ speed = 3000, axial = 100, radial = 50 }] }\n"
    )
    design = check_design(file)
    assert design.passed, design.summary
    said = [text for text in design.warnings if "estimated from" in text or "super-" in text]
    assert [warning in text for text in said] == [True] * bool(warning)


def test_three_decimals_stand_where_thousands_cannot_be_meant(check):
    plain, padded = (
        check(f"{LATHE}\n[[masses]]\nposition = 100\nmass = {mass}\n") for mass in ("2.5", "2.500")
    )
    assert figures(padded) == figures(plain)
