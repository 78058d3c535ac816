"""A feed axis held against all its limits, over a standard cycle."""

from typing import Any

from handbook_lib.calculators._screw_set import PRELOAD, for_a_screw, support
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Choice,
    Entered,
    Heading,
    Missing,
    Number,
)
from handbook_lib.calculators.figures.screw_drive import axis_drawing, load_chart, stiffness_chart
from handbook_lib.errors import number
from handbook_lib.methods import screw_drive
from handbook_lib.methods.screw_drive import Axis, Move

__all__ = ["CALCULATOR"]

_CYCLE = (
    "The cycle is a cut along the whole stroke and back, then a rapid move out and back with a "
    "rest after each."
)
_PARTS = "Housings, guides and incline"
_MOVES = "More about the cycle"


def _cycle(
    stroke: float, rapid: float, feed: float, acceleration: float, force: float, dwell: float
) -> list[Move]:
    number("rapid", rapid, "mm/min", above=0)
    cuts = [Move(to=to, feed=feed, acceleration=acceleration, force=force) for to in (stroke, 0)]
    return cuts + [
        Move(to=to, feed=rapid, acceleration=acceleration, dwell=dwell) for to in (stroke, 0)
    ]


def _answer(
    designation: Entered,
    preload: str,
    ends: str,
    pretension: float,
    rapid: float,
    feed: float,
    acceleration: float,
    force: float,
    dwell: float,
    warm: float,
    life: float | None,
    stiffness: float | None,
    **sizes: Any,
) -> Answer:
    pair = "><" if ends == "supported-supported" else "<>"
    s, chosen = support(designation, None, preload, pair=pair)
    both = ends == "fixed-fixed"
    axis = Axis(support=s, ends=ends, pretension=pretension if both else 0, **sizes)
    moves = _cycle(axis.stroke, rapid, feed, acceleration, force, dwell)
    forces = [phase.force for phase in screw_drive.phases(axis, moves)]
    checks = screw_drive.axis_checks(
        axis,
        moves,
        life=life,
        stiffness=stiffness,
        warm_share=number("warm", warm, "%", at_least=0, at_most=100) / 100,
    )
    unused = "The far end floats, so the pre-tension is not applied."
    answer = Answer(
        checks.summary,
        load_chart(axis, min(forces), max(forces)),
        checks.checks,
        [Missing(*item) for item in checks.unchecked],
        stiffness_chart(axis),
        Heading("Temperature"),
        screw_drive.tension(axis) if both else None,
        screw_drive.thermal_drift(axis, axis.stroke).named("drift at the end of the stroke"),
        axis_drawing(axis),
        notes=[_CYCLE, *chosen, *([unused] if pretension and not both else [])],
    )
    return for_a_screw(answer)


CALCULATOR = Calculator(
    "screw-axis",
    "A ball screw axis",
    [
        BearingField(
            "designation",
            "Support",
            "BSA 206 C/TBTA",
            hint="A block such as BK12, or a bearing of 25° or more, which means a pair.",
            arguments=["support"],
        ),
        PRELOAD,
        Choice("ends", "Ends", screw_drive.ENDS, "fixed-fixed"),
        Number("root_diameter", "Root diameter", 34, "mm"),
        Number("lead", "Lead", 12, "mm"),
        Number("length", "Length between the ends", 1400, "mm"),
        Number("stroke", "Stroke, centred", 1000, "mm"),
        Number("nut_stiffness", "Stiffness of the ball nut", 900, "N/µm", hint="With its bracket."),
        Number(
            "housing_stiffness", "Stiffness of each housing", 2500, "N/µm", blank="rigid"
        ).folded(_PARTS),
        Number("mass", "Moving mass", 600, "kg"),
        Number("guide_friction", "Friction of the guides", 150, "N").folded(_PARTS),
        Number("incline", "Incline", 0, "°", hint="At 90 the slide hangs from the drive.").folded(
            _PARTS
        ),
        Number("rapid", "Rapid feed", 36_000, "mm/min"),
        Number("acceleration", "Acceleration", 5, "m/s²").folded(_MOVES),
        Number("feed", "Cutting feed", 3000, "mm/min").folded(_MOVES),
        Number("force", "Cutting force", 2000, "N"),
        Number("dwell", "Rest after each rapid move", 3, "s").folded(_MOVES),
        Number("life", "Life required", 20_000, "h", blank="not checked"),
        Number("stiffness", "Stiffness required", 250, "N/µm", blank="not checked"),
        Number("warm", "Share of the time warm", 80, "%").folded(_MOVES),
        Number("temperature_rise", "Screw warmer than the bed by", 3, "K", slider=(0, 10, 0.1)),
        Number("pretension", "Pre-tension, cold", 5500, "N", slider=(0, 15_000, 100)),
    ],
    _answer,
)
