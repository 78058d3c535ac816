"""How warm a set runs, what that does to its preload, and whether it runs away."""

from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Choice,
    Entered,
    Number,
    attempt,
)
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import InputError
from handbook_lib.mechanics import Cooling, Fits, PreloadedSet
from handbook_lib.methods import speeds

__all__ = ["CALCULATOR"]

_HOUSINGS = ("in a machine frame", "in still air", "with a cooling jacket")
_MORE = "Loads, motor, spacers and fits"
_MEASURED = "Have you measured a temperature? Enter it"


def _beyond_the_maker(s: BearingSet, lubrication: str, speed: float) -> list[str]:
    """The model knows nothing of the cage or of the life of the grease."""
    rated = attempt("", speeds.attainable, s, lubrication)
    if not isinstance(rated, float) or speed <= rated:
        return []
    return [
        f"The attainable speed of this set with {lubrication} is {rated}. Ask the maker before you "
        "go beyond it, however cool the model says that it runs."
    ]


def _answer(
    designation: Entered,
    preload: float | None,
    spring: bool,
    speed: float,
    lubrication: str,
    housing: str,
    ambient: float,
    motor_loss: float,
    radial: float,
    axial: float,
    spacer: float,
    shaft_interference: float | None,
    housing_play: float | None,
    limit: float | None,
    measured_temperature: float | None,
    measured_speed: float | None,
) -> Answer:
    s, fits = designation.set(preload=preload, spring=spring), None
    if lubrication == "oil" and s.bearing.sealed:
        raise InputError(
            f"{s.designation} is sealed, so it runs on grease.", argument="lubrication"
        )
    if shaft_interference is not None or housing_play is not None:
        fits = Fits(
            shaft_interference=shaft_interference or 0, housing_interference=-(housing_play or 0)
        )
    cooling = Cooling(
        lubrication=lubrication,
        ambient=ambient,
        still_air=housing == _HOUSINGS[1],
        jacket=max(ambient, 0) if housing == _HOUSINGS[2] else None,
        motor_loss=motor_loss,
        measured_temperature=measured_temperature,
        measured_speed=measured_speed,
    )
    p = PreloadedSet.of(s, spacer=spacer, fits=fits)
    warm = p.heat(speed, cooling, axial=axial, radial=radial)
    fastest = None if limit is None else warm.highest_speed(limit)
    start = warm.warm_up
    chart = start.chart(temperatures=p.spring)
    if warm.runaway or start.runaway:
        lead = "" if warm.runaway else "A steady state exists, but a cold start does not reach it. "
        return Answer(lead + start.verdict if start.runaway else warm.verdict, chart, fastest)
    own, peak = warm.supports[0], None if p.spring else start.tightest[0].preload
    return Answer(
        warm.verdict,
        chart,
        [own.outer_ring, own.inner_ring, own.balls, own.preload],
        peak if peak and peak > 1.02 * own.preload else None,
        [warm.heat, warm.nose_growth, fastest],
        warm.drawing(),
        notes=[
            *_beyond_the_maker(s, lubrication, max(speed, fastest or 0)),
            *warm.state.warnings,
        ],
    )


CALCULATOR = Calculator(
    "heat",
    "Heat of a set",
    [
        BearingField("designation", "Bearing set", "7014 CV DB J74"),
        Number("preload", "Preload", None, "N", blank="as ordered").of_the_bearing(),
        Choice("spring", "Held by", {"spacers (rigid)": False, "springs": True}),
        Number("speed", "Speed", 10_000, "r/min", slider=(0, 30_000, 500)),
        Choice("lubrication", "Lubricant", {"grease": "grease", "oil-air": "oil"}),
        Choice("housing", "Housing", _HOUSINGS),
        Number("ambient", "Room and coolant", 20, "°C"),
        Number("limit", "Find the speed that gives", None, "°C", blank="not wanted"),
        Number("radial", "Radial load", 0, "N").folded(_MORE),
        Number("axial", "Axial load", 0, "N").folded(_MORE),
        Number("motor_loss", "Loss of a built-in motor", 0, "W").folded(_MORE),
        Number("spacer", "Spacer length", 0, "mm", slider=(0, 300, 5)).folded(_MORE),
        Number("shaft_interference", "Shaft interference", None, "µm", blank="none").folded(_MORE),
        Number(
            "housing_play",
            "Play in the housing",
            None,
            "µm",
            blank="none",
            arguments=["housing_interference"],
        ).folded(_MORE),
        Number(
            "measured_temperature", "Outer ring, measured", None, "°C", blank="not measured"
        ).folded(_MEASURED),
        Number("measured_speed", "Measured idling at", None, "r/min", blank="not measured").folded(
            _MEASURED
        ),
    ],
    _answer,
    needs_numpy=True,
)
