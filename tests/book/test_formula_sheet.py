"""Every formula on the sheet, read from its LaTeX, gives the library's figure."""

import math
import re
from types import SimpleNamespace

import pytest

from handbook_lib import lookup
from handbook_lib.mechanics import Spindle, Support
from handbook_lib.methods import (
    cutting,
    life,
    lubrication,
    mounting,
    preload,
    rollers,
    screw_drive,
    speeds,
    stiffness,
    tolerances,
    vibration,
)
from handbook_lib.methods.preload import measured
from handbook_lib.views.editions._copy import shipped

SHEET = (shipped() / "book/course/formulas.md").read_text(encoding="utf-8")
FORMULAS = dict(re.findall(r"(?m)^\| (.+?) \| \$.+? = (.+?)\$ \|$", SHEET))
ENDS = re.findall(r"(?m)^\| (\w+-\w+) \| ([\d.]+) \| ([\d.]+) \|$", SHEET)
GREEK = {
    "delta": "δ",
    "Delta T": "ΔT",
    "alpha": "α",
    "gamma": "γ",
    "eta": "η",
    "lambda": "λ",
    "nu": "ν",
    "pi": "π",
}
# The library takes these factors as the makers print them: 1.62 for 2^0.7, 0.67 for 2/3.
ROUNDED = (
    "Preload of a set",
    "Lift-off",
    "Stiffness at a new preload",
    "Rating of a group",
    "Axial load, rigid pair",
)
ATOM = r"[\d.]+|sqrt|cos|Δ?[^\W\d_](?:_[^\W_]+)?"


def evaluate(latex, values):
    """The value of the small part of LaTeX that the sheet uses. Angles are in degrees."""
    text = re.sub(r"\\cos(\\\w+)", r"cos(\1)", latex)
    text = re.sub(r"\\(left|right|,|cdot)", " ", text)
    text = re.sub(rf"\\({'|'.join(GREEK)})", lambda m: GREEK[m[1]], text)
    text = re.sub(r"_\{(\w+)\}", r"_\1", text)
    group = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
    text = re.sub(rf"\\[dt]frac{group}{group}", r"((\1)/(\2))", text)
    text = text.translate(str.maketrans({"{": "(", "}": ")", "\\": ""}))
    python, last = "", "("
    for token in re.findall(rf"{ATOM}|\S", text):
        product = last not in (*"(+-/^", "sqrt", "cos") and token not in ")+-/^"
        python, last = python + "*" * product + token.replace("^", "**"), token
    known = {"sqrt": math.sqrt, "cos": lambda angle: math.cos(math.radians(angle)), "π": math.pi}
    return eval(python, known | values)


def worked(result, **more):
    """A Result, and the inputs of its own working by their symbols."""
    return result, {step.symbol: float(step) for step in result.steps()[:-1]} | more


@pytest.fixture(scope="module")
def cases():
    pair, thin = lookup("7014 HV DB J84"), lookup("71810 ACD/P4DBA")
    light, triple = lookup("7014 HV DB J74"), lookup("7014 HV Q16 J84")
    g, lines = preload.built_in(pair), vibration.defect_frequencies(thin, 9000)
    screw_pair = lookup("BSA 207 CGA", arrangement="DB")
    loads = {"radial": 300, "axial": 100}
    load = life.equivalent_load(thin, **loads, method="skf")
    rated = life.rating_life(thin, **loads, speed=9000, method="skf")
    steps = [
        SimpleNamespace(share=0.3, speed=2000, radial=900, axial=100),
        SimpleNamespace(share=0.7, speed=9000, radial=100, axial=0),
    ]
    lives = [life.rating_life(thin, radial=s.radial, axial=s.axial, speed=s.speed) for s in steps]
    screw = {"d_r": 27, "l": 1500, "E": 206_000}
    (_, whirl, buckling), *_ = (row for row in ENDS if row[0] == "fixed-supported")
    cut = cutting.turning("mild steel", diameter=60, depth=3, feed=0.3, speed=900)
    stub = Spindle([(40, 70)], [Support(light, 0)], masses=[(0, 30)])
    state, mass = stub.solve(speed=3000), stub.mass + 30
    return {
        "Mean diameter": (pair.bearing.mean_diameter, {"d": 70, "D": 110}),
        "Speed factor, mm/min": (speeds.speed_factor(pair, 9000), {"n": 9000, "d_m": 90}),
        "Attainable speed": worked(speeds.attainable(pair)),
        "Preload of a set": (preload.built_in(triple), {"G_p": g, "i_1": 2, "i_2": 1}),
        "Lift-off": (preload.lift_off(triple), {"G": preload.built_in(triple), "i_1": 2, "i_2": 1}),
        "Lift-off of a pair": (preload.lift_off(pair), {"G": g}),
        "Stiffness at a new preload": (
            stiffness.axial(lookup("BSA 207 CGB", arrangement="DB")),
            {"k_1": stiffness.axial(lookup("BSA 207 CGA", arrangement="DB")), "G_1": 1, "G_2": 2},
        ),
        "Spacer reduction, SNR": worked(preload.spacer_change(light, g).reduction),
        "Rating life, h": (life.basic_life(43_000, 2000, 8000), {"C": 43e3, "P": 2000, "n": 8000}),
        "Rating of a group": (
            next(step for step in rated.steps() if step.symbol == "C"),
            {"i": 2, "C_single": thin.bearing.dynamic_rating},
        ),
        "Axial load, rigid pair": (
            next(step for step in load.steps() if step.symbol == "F_a"),
            {"G": preload.mounted(thin), "K_a": 100},
        ),
        "Equivalent load": worked(load),
        "Duty cycle, h": (
            life.duty_cycle_life(thin, steps),
            {"q_1": 0.3, "q_2": 0.7, "L_1": lives[0], "L_2": lives[1]},
        ),
        "Modified life, h": worked(
            life.modified_life(
                thin, **loads, speed=9000, viscosity_ratio=2, cleanliness=0.6, reliability=99
            )
        ),
        "Static load": worked(life.equivalent_static_load(thin, **loads)),
        "Static safety": worked(life.static_safety(thin, **loads)),
        "Worst nose run-out": (
            tolerances.nose_runout(front=2, rear=3, overhang=120, span=350).worst,
            {"u_1": 2, "u_2": 3, "a": 120, "b": 350},
        ),
        "Ring temperature, °C": worked(
            mounting.heating(thin, 5).temperature, α_T=float(re.search(r"T\$ = (\d+)", SHEET)[1])
        ),
        "Clamping force": worked(mounting.clamping_force(thin)),
        "Nut torque, N·m": worked(mounting.nut_torque(thin)),
        "Cap bolt torque, N·m": worked(mounting.end_cap_torque(thin, thread=6, bolts=8)),
        "Stiffness by push and pull": (
            stiffness.comparable(pair),
            {"F": 100, "δ_test": measured.travel(pair, 100)},
        ),
        "Stiffness by frequency": (
            stiffness.comparable(pair),
            {"m": 12, "f": measured.frequency(pair, 12)},
        ),
        "Preload from frequency": (
            measured.from_frequency(screw_pair, 900, 40, good=1000),
            {"G_1": preload.built_in(screw_pair), "f_1": 1000, "f_2": 900},
        ),
        "Grease for each bearing, cm³": worked(lubrication.grease_fill(pair, 8000)),
        "Rated viscosity, mm²/s": (lubrication.rated_viscosity(90, 8000), {"n": 8000, "d_m": 90}),
        "Viscosity ratio": worked(
            lubrication.viscosity_ratio(pair, 8000, at_40=22, at_100=4.3, temperature=50)
        ),
        "Screw stiffness": (screw_drive.screw_stiffness(27, 1500), screw),
        "Critical speed": (
            screw_drive.critical_speed(27, 1500, "fixed-supported"),
            screw | {"λ": float(whirl)},
        ),
        "Buckling load": (
            screw_drive.buckling_load(27, 1500, "fixed-supported"),
            screw | {"η": float(buckling)},
        ),
        "Pre-tension": (screw_drive.pretension(27, 3), screw | {"ΔT_S": 3}),
        "Cutting force": worked(cut.torque.inputs[0], f_wear=1.2, f_chip=1),
        "Unbalance, g·mm": (state.unbalance(2.5).unbalance, {"v_u": 2.5, "m": mass, "n_b": 3000}),
        "Axial mode, Hz": (state.axial_frequency, {"k_a": state.axial_stiffness, "m": mass}),
        "Life of rollers, h": worked(rollers.life(lookup("NN3020MBKR"), 9000, 2000)),
        "Drive-up, mm": worked(
            rollers.drive_up(lookup("NN3020MBKR"), 7, -2, shaft_bore=60, housing_interference=3)
        ),
        "Shaft": worked(lines.shaft),
        "Ball size": worked(next(step for step in lines.cage.steps() if step.symbol == "γ")),
        "Cage": worked(lines.cage),
        "Outer ring": worked(lines.outer),
        "Inner ring": worked(lines.inner),
        "Ball spin": worked(lines.ball_spin),
    }


def test_no_formula_goes_unchecked(cases):
    assert sorted(cases) == sorted(FORMULAS)


@pytest.mark.parametrize("name", FORMULAS)
def test_the_formula_gives_the_library_s_figure(cases, name):
    expected, values = cases[name]
    printed = name in ROUNDED
    assert evaluate(FORMULAS[name], values) == pytest.approx(
        expected, rel=0.01 if printed else 2e-3
    )


@pytest.mark.parametrize(("ends", "whirl", "buckling"), ENDS)
def test_the_factors_for_a_screw_s_ends_are_the_library_s(ends, whirl, buckling):
    assert worked(screw_drive.critical_speed(27, 1500, ends))[1]["λ"] == float(whirl)
    assert worked(screw_drive.buckling_load(27, 1500, ends))[1]["η"] == float(buckling)
