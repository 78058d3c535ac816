"""What speed, heat and the fits do to the preload of a set."""

from handbook_lib.calculators._set_fields import typed_preload
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Choice,
    Entered,
    Number,
    Text,
)
from handbook_lib.errors import number
from handbook_lib.mechanics import Fits, PreloadedSet
from handbook_lib.mechanics.bearing.stiffness_and_life import solved_result

__all__ = ["CALCULATOR"]

_POINTS = 7


def _answer(
    designation: Entered,
    preload: str,
    spring: bool,
    speed: float,
    temperature_difference: float,
    shaft_interference: float,
    shaft_bore: float,
    spacer: float,
    housing_play: float,
    viscosity_ratio: float,
) -> Answer:
    s = designation.set(preload=typed_preload(preload), spring=spring)
    play = number("housing_play", housing_play, "µm", at_least=-1000, at_most=1000)
    fits = Fits(
        shaft_interference=shaft_interference, housing_interference=-play, shaft_bore=shaft_bore
    )
    p = PreloadedSet.of(s, spacer=spacer, fits=fits)
    state = p.solve(speed=speed, temperature_difference=temperature_difference)

    # Springs hold the preload, so for them the stiffness is what changes.
    figure = "radial_stiffness" if p.spring else "preload"
    name, unit = ("Radial stiffness", "N/µm") if p.spring else ("Running preload", "N")
    chart = Chart(f"{name} against speed", x="Speed, r/min", y=f"{name}, {unit}", y_range=(0, None))
    top = speed or 1e6 / p.bearing.pitch_diameter
    speeds = [top * step / (_POINTS - 1) for step in range(_POINTS)]
    for difference in dict.fromkeys((0.0, temperature_difference)):
        states = (p.solve(speed=n, temperature_difference=difference) for n in speeds)
        label = f"inner ring {difference:+g} K" if difference else "rings equally warm"
        chart.line(speeds, [getattr(item, figure) for item in states], label)
    chart.point(speed, getattr(state, figure), "your case")
    if not p.spring:
        chart.hline(p.preload, "built-in preload")
    lives = (
        [state.reference_hours(), state.modified_life(viscosity_ratio=viscosity_ratio)]
        if speed
        else []
    )
    # One bearing's own warnings would repeat those of the set.
    won = state.bearings[0].ring_stretch
    won = solved_result(won, won.unit, won.name, won.symbol, won.inputs, state.notes)
    return Answer(
        f"Springs hold the preload at {p.preload}. The radial stiffness at this speed is "
        f"{state.radial_stiffness}."
        if p.spring
        else f"{s.designation} runs at a preload of {state.preload}; it was built with "
        f"{p.preload}.",
        chart,
        state,
        *lives,
        state.clearance_loss,
        won,
        state.axial_shift if state.axial_shift else None,
        p.loosening_speed(temperature_difference=temperature_difference),
    )


CALCULATOR = Calculator(
    "preload-at-speed",
    "Preload at speed and temperature",
    [
        BearingField("designation", "Bearing set", "7012 CV DB J74"),
        Text("preload", "Preload", hint="A class or a force. Empty: as coded.").of_the_bearing(),
        Choice("spring", "Held by", {"spacers (rigid)": False, "springs": True}),
        Number("speed", "Speed", 12_000, "r/min", slider=(0, 30_000, 500)),
        Number("temperature_difference", "Inner ring warmer by", 5, "K", slider=(-5, 20, 0.5)),
        Number("shaft_interference", "Shaft interference", 4, "µm", slider=(-2, 15, 0.5)),
        Number("shaft_bore", "Shaft bore", 0, "mm", hint="0 for a solid shaft."),
        Number("spacer", "Spacer length", 0, "mm", slider=(0, 300, 5)),
        Number(
            "housing_play",
            "Play in the housing",
            6,
            "µm",
            slider=(-4, 20, 0.5),
            hint="On the diameter; an interference is negative.",
        ),
        Number(
            "viscosity_ratio",
            "Viscosity ratio κ",
            2,
            "",
            slider=(0.2, 4, 0.1),
            hint="For the modified life, at normal cleanliness.",
        ),
    ],
    _answer,
    needs_numpy=True,
)
