"""A spindle of two sets under one cut, at speed, by the ball model."""

from handbook_lib._base.text import Remark
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Entered,
    Number,
    blame,
)
from handbook_lib.errors import number
from handbook_lib.mechanics import Fits, Load, Spindle, Support

__all__ = ["CALCULATOR"]

_NOSE = 30.0
_TAIL = 20.0


def _support(code: Entered, position: float, rear: bool, interference: float) -> Support:
    s = code.set()
    mounting = "locating" if not rear else "floating" if s.arrangement.opposed else "spring"
    return Support(s, position, mounting, fits=Fits(shaft_interference=interference))


def _answer(
    front: Entered,
    rear: Entered,
    gap: float,
    bore: float,
    tool: float,
    radial: float,
    axial: float,
    speed: float,
    interference: float,
    temperature_difference: float | None,
) -> Answer:
    Fits(shaft_interference=interference)
    gap = number("gap", gap, "mm", at_least=1, at_most=5000)
    tool = number("tool", tool, "mm", at_least=0, at_most=1000)
    with blame("front"):
        first = _support(front, _NOSE, False, interference)
    with blame("rear"):
        second = _support(rear or front, first.end + gap, True, interference)
    thick, thin = (each.model.bearing.bore or 0 for each in (first, second))
    bore = number("bore", bore, "mm", at_least=0, at_most=0.9 * min(thick, thin))
    sections = [(second.position, thick, bore), (second.end - second.position + _TAIL, thin, bore)]
    spindle, cut = Spindle(sections, [first, second]), Load(-tool, radial=radial, axial=axial)
    warmth, notes = (
        [],
        ["The shaft is bare. A tool, chuck or rotor would lower its frequencies."],
    )
    if temperature_difference is not None or not speed:
        state = spindle.solve(cut, speed=speed, temperature_difference=temperature_difference or 0)
        preload = state.supports[0].preload
    elif (heat := spindle.heat(speed, loads=cut)).runaway:
        return Answer(heat.verdict, spindle.drawing(cut))
    else:
        state, preload = heat.state, heat.preload
        warmth = [heat.heat, heat.temperature, heat.supports[0].temperature_difference]
        notes += [
            "The heat is worked out for grease and no cooling.",
            Remark("The other figures are those at the best estimate of the heat."),
        ]
    parts, frequency = state.flexibility(), state.natural_frequencies(1)[0]
    headline = (
        f"The tool moves {state.deflection(-tool)}. The nose has {parts.stiffness}, and the first "
        f"bending mode is at {frequency}."
    ).replace(" (range not known)", "")  # each figure below says so itself
    return Answer(
        headline + " Read the warnings below." * bool(state.warnings),
        state.deflection_chart(),
        state.drawing(),
        state.bearing_table(),
        parts.stiffness,
        *([state.life] if speed else []),
        preload,
        *warmth,
        frequency,
        state.axial_frequency,
        notes=notes,
    )


CALCULATOR = Calculator(
    "spindle",
    "A spindle under a cut, by the ball model",
    [
        BearingField("front", "Front set", "7014 CV Q16 J74", kinds=["spindle"]),
        BearingField(
            "rear",
            "Rear set",
            "7012 CV DB J74",
            kinds=["spindle"],
            hint="Empty: as the front.",
            arguments=["supports"],
        ).of_the_example(""),
        Number("gap", "Shaft between the sets", 220, "mm", slider=(20, 600)),
        Number("bore", "Bore of the shaft", 35, "mm", slider=(0, 54)).of_the_example("0"),
        Number("tool", "Tool ahead of the nose", 100, "mm", slider=(0, 300)),
        Number("radial", "Radial force", 1000, "N", slider=(0, 5000), arguments=["loads"]),
        Number(
            "axial", "Axial force", 400, "N", slider=(-2000, 5000), hint="Positive pushes inwards."
        ),
        Number("speed", "Speed", 6000, "r/min", slider=(0, 16000)),
        Number(
            "interference",
            "Interference on the shaft",
            4,
            "µm",
            slider=(0, 12, 0.5),
            arguments=["shaft_interference"],
        ),
        Number(
            "temperature_difference",
            "Shaft warmer by",
            3,
            "K",
            slider=(0, 15, 0.5),
            blank="from the heat",
        ),
    ],
    _answer,
    needs_numpy=True,
)
