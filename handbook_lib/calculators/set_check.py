"""From a code and a duty to a verdict: speed, life, static safety and lift-off at once."""

from contextlib import suppress

from handbook_lib._base.text import Remark
from handbook_lib.calculators._set_fields import chosen_set, set_fields, set_name
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Choice,
    Entered,
    Number,
    attempt,
    blame,
)
from handbook_lib.calculators.figures.limits import limits_used
from handbook_lib.design.selection._job import METHOD, rating_life, steady_job
from handbook_lib.design.selection._trial import screened_life, screened_speed
from handbook_lib.errors import NoDataError
from handbook_lib.methods import life, speeds, stiffness
from handbook_lib.methods.preload import built_in, lift_off
from handbook_lib.result import Check, given

__all__ = ["CALCULATOR"]

_AS_BUILT = " The life leaves out fits, speed and heat, which may shorten it greatly."
_UNCHECKED = " Heat and the stress in the ball contacts are not checked here."
_BY_THE_MAKER = (
    "Its maker's own method gives a rating life of {}. Life and static safety above are by "
    "SKF's method for every make. The life is shortened where usual fits and the speed raise "
    "the preload."
)


def _listed(checks: list[Check]) -> str:
    *others, last = (check.name for check in checks)
    return f"{', '.join(others)} and {last}" if others else last


def _answer(
    designation: Entered,
    arrangement: str,
    preload: str,
    radial: float,
    axial: float,
    speed: float,
    lubrication: str,
    hours: float,
) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    with blame("hours"):
        wanted = given("life wanted", hours, "h", "L_req", above=0)
    job = steady_job(s, lubrication, speed, radial, axial, hours)
    running = own = life.rating_life(s, radial=radial, axial=axial, speed=speed)
    reach = attempt("speed", speeds.check, s, speed, lubrication)
    caveat, method = _AS_BUILT * job.at_speed, None
    with suppress(NoDataError):  # a bearing without a known preload
        if job.at_speed:
            running, caveat = screened_life(s, job, rating_life(s, job)), _UNCHECKED
            method = METHOD
            if isinstance(reach, Check):
                reach = Check(reach.name, reach.demand, screened_speed(s, job, reach.limit))
    items = [
        reach,
        Check("life", wanted, running),
        life.static_check(s, radial=radial, axial=axial, method=method),
    ]
    if axial < 0 or not s.spring:
        thrust = given("axial", abs(axial), "N", "K_a", name="external axial load")
        items.append(Check("lift-off", thrust, lift_off(s, reverse=axial < 0)))
    checks = [item for item in items if isinstance(item, Check)]
    failed = [check for check in checks if not check]
    verdict = f"fails on {_listed(failed)}" if failed else f"passes on {_listed(checks)}"
    if not isinstance(reach, Check):
        caveat = f" Its speed could not be checked.{caveat}"
    return Answer(
        f"{set_name(s)} {verdict}.{caveat}",
        limits_used(checks),
        items,
        attempt("preload", built_in, s),
        attempt("axial stiffness", stiffness.axial, s),
        attempt("radial stiffness", stiffness.radial, s),
        notes=[Remark(_BY_THE_MAKER.format(own))] * (running is not own),
    )


CALCULATOR = Calculator(
    "set-check",
    "Check a bearing set",
    [
        *set_fields("7014 HV DB J74"),
        Number("radial", "Radial load", 1500, "N", slider=(0, 10_000)),
        Number("axial", "Axial load", 800, "N", slider=(-8000, 8000)),
        Number("speed", "Speed", 5000, "r/min", slider=(100, 30_000)),
        Choice("lubrication", "Lubrication", speeds.LUBRICANTS, "grease"),
        Number("hours", "Life wanted", 20_000, "h"),
    ],
    _answer,
)
