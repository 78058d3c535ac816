"""Whether a set reaches a speed, and which other classes would."""

from handbook_lib.calculators._set_fields import chosen_set, set_fields
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Chart,
    Choice,
    Entered,
    Number,
    attempt,
)
from handbook_lib.catalogue.bearing_set import BearingSet, class_rows
from handbook_lib.methods import speeds
from handbook_lib.result import Result

__all__ = ["CALCULATOR"]


def _as_known(speed: Result) -> float:
    """A bar is labelled with its length, and an estimate has two figures."""
    return float(f"{speed:.2g}") if speed.basis == "estimate" else float(speed)


def _answer(
    designation: Entered,
    arrangement: str,
    preload: str,
    speed: float,
    lubrication: str,
    factor: float | None,
) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    check = speeds.check(s, speed, lubrication, factor=factor)
    others = {
        f"{row.text('level')} ({row.text('preload_class')})": s.with_preload(
            row.text("preload_class")
        )
        for row in class_rows(s.bearing, s.arrangement, universal=s.universal)
        if s.count > 1
    }
    if s.count > 1 and s.bearing.kind in ("spindle", "screw"):
        others["one bearing on springs"] = BearingSet(s.bearing)
    limits = {"your set": _as_known(check.limit)}
    for name, other in others.items():
        limit = attempt(name, speeds.attainable, other, lubrication)
        if isinstance(limit, Result):
            limits[name] = _as_known(limit)
    chart = Chart(f"Attainable speed with {lubrication}, in each preload class", x="Speed, r/min")
    chart.bars(limits, limits.values(), highlight="your set").vline(
        speed, "your speed", colour="red"
    )
    verdict = "reaches" if check else "does not reach"
    return Answer(
        f"{s.designation} {verdict} {check.demand} with {lubrication}: its limit is {check.limit}.",
        chart,
        check,
        speeds.speed_factor(s, speed),
    )


CALCULATOR = Calculator(
    "speed",
    "Attainable speed",
    [
        *set_fields("71810 CD/P4TBTA"),
        Number("speed", "Speed", 12_000, "r/min", slider=(0, 40_000)),
        Choice("lubrication", "Lubrication", speeds.LUBRICANTS, "grease"),
        Number(
            "factor",
            "Factor for the set",
            None,
            "",
            blank="the maker's",
            hint="The speed of the set over that of one bearing, if the maker has told you.",
        ).of_the_bearing(),
    ],
    _answer,
)
