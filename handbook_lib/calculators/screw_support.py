"""One ball screw support under an axial load: deflection, limits, life, friction and bolts."""

from handbook_lib import BearingSet, Check, Result
from handbook_lib._base.text import quantity
from handbook_lib.calculators._screw_set import PRELOAD, for_a_screw, support
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Choice,
    Entered,
    Heading,
    Missing,
    Number,
    Table,
    attempt,
)
from handbook_lib.methods import life, screw_drive, speeds, stiffness
from handbook_lib.methods.preload import built_in, lift_off
from handbook_lib.result import given

__all__ = ["CALCULATOR"]

_SETS = {
    "as in the code": None,
    "<> back-to-back pair": "<>",
    ">< face-to-face pair": "><",
    "<<> two against one": "<<>",
    "<<>> two against two": "<<>>",
    "<<<> three against one": "<<<>",
}


def _chart(s: BearingSet, load: float, lifts: Result, limit: Result | Missing) -> Chart:
    chart = Chart(
        "Deflection under axial load. Beyond lift-off one group works alone.",
        x="Axial load, N",
        y="Deflection, µm",
        height=260,
    )
    sign = -1 if load < 0 else 1
    most = None if isinstance(limit, Missing) else limit
    end = 1.1 * max(abs(load), most or 2 * lifts)
    chart.curve(lambda force: abs(stiffness.axial_deflection(s, sign * force)), 0, end, points=25)
    chart.vline(lifts, "lift-off")
    if most:
        chart.vline(most, "maximum", colour="red")
    return chart.point(abs(load), abs(stiffness.axial_deflection(s, load)), "your load")


def _directions(s: BearingSet) -> Table:
    groups = []
    for reverse in (False, True):
        rated = screw_drive.set_ratings(s, reverse=reverse)
        limit = attempt("", screw_drive.max_axial_load, s, reverse=reverse)
        groups.append([rated.dynamic, rated.static, lift_off(s, reverse=reverse), limit])
    names = "dynamic rating", "static rating", "lift-off", "maximum load"
    return Table(
        ["", "First group", "Second group"],
        zip(names, *groups, strict=True),
        caption="Ratings and limits in each direction",
        working=True,
    )


def _answer(
    designation: Entered,
    arrangement: str | None,
    preload: str,
    axial: float,
    radial: float,
    speed: float,
) -> Answer:
    s, chosen = support(designation, arrangement, preload)
    tilt = attempt("pivotal stiffness", screw_drive.pivotal_stiffness, s)
    force = given("axial", abs(axial), "N", "K_a", name="axial load")
    lifts = lift_off(s, reverse=axial < 0)
    limit = attempt("maximum axial load", screw_drive.max_axial_load, s, reverse=axial < 0)
    checks = [
        limit if isinstance(limit, Missing) else screw_drive.axial_load_check(s, axial),
        Check("lift-off", force, lifts),
        attempt("speed", speeds.check, s, speed),
    ]
    failed = " and ".join(check.name for check in checks if isinstance(check, Check) and not check)
    travel = stiffness.axial_deflection(s, axial)
    size = travel if travel.basis == "estimate" else quantity(float(f"{travel:.3g}"), "µm")
    flange = attempt("bolts", screw_drive.bolts, s)
    answer = Answer(
        f"{s.designation} yields {size}" + (f", and fails on {failed}." if failed else "."),
        _chart(s, axial, lifts, limit),
        checks,
        travel,
        attempt("rating life", life.rating_life, s, radial=radial, axial=axial, speed=speed),
        life.static_safety(s, radial=radial, axial=axial),
        Heading("The support itself"),
        built_in(s),
        stiffness.axial(s),
        tilt,
        screw_drive.friction_moment(s),
        screw_drive.starting_torque(s),
        flange or None,
        _directions(s),
        notes=chosen,
    )
    return for_a_screw(answer)


CALCULATOR = Calculator(
    "screw-support",
    "A ball screw support",
    [
        BearingField("designation", "Bearing, unit or block", "BSA 207 CGA"),
        Choice(
            "arrangement", "Arrangement", _SETS, hint="One bearing means a pair."
        ).of_the_bearing(),
        PRELOAD,
        Number(
            "axial",
            "Axial load",
            6000,
            "N",
            slider=(-30_000, 30_000, 250),
            hint="Negative for a load on the second, smaller group.",
            arguments=["load"],
        ),
        Number("radial", "Radial load", 0, "N", slider=(0, 5000)),
        Number("speed", "Speed", 500, "r/min", slider=(50, 8000, 50)),
    ],
    _answer,
)
