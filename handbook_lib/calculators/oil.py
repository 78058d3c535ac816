"""Oil for a set at a speed: the film, the flow, the heat and where to aim the nozzle."""

from handbook_lib._base.text import figure
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Entered,
    Missing,
    Number,
    attempt,
    blame,
)
from handbook_lib.calculators.figures.lubrication import nozzle_drawing, viscosity_chart
from handbook_lib.methods import lubrication, speeds
from handbook_lib.methods.preload._amount import has_preload

__all__ = ["CALCULATOR"]


def _answer(
    designation: Entered, speed: float, at_40: float, at_100: float, temperature: float
) -> Answer:
    s = designation.set()
    flow = lubrication.oil_air_flow(s)
    running = lubrication.viscosity(at_40, at_100, temperature)
    ratio = lubrication.viscosity_ratio(s, speed, viscosity=running)
    with blame("at_100"):
        chart = viscosity_chart(
            {"your oil": (at_40, at_100)},
            running / ratio,
            f"The oil against what this bearing needs at {figure(speed)} r/min.",
        )
    losses = attempt("heat", lubrication.friction, s, speed, viscosity=running, lubrication="oil")
    nozzle = attempt("nozzle position", lubrication.nozzle_position, s)
    film = "too thin" if ratio < 1 else "thicker than life needs" if ratio > 4 else "adequate"
    check = attempt("speed with oil-air", speeds.check, s, speed, "oil")
    advice = f"With oil-air, start at {figure(flow, 2)} mm³/h for each bearing."
    if not isinstance(check, Missing) and not check.passed:
        advice = "This speed is too high for it, even with oil-air."
    heat = losses if isinstance(losses, Missing) else losses.heat.named("heat by Palmgren's model")
    return Answer(
        f"{s.designation}: κ is {figure(ratio, 2)}, so the film is {film}. {advice}",
        chart.point(temperature, running, f"κ = {figure(ratio, 2)}"),
        check,
        running,
        ratio,
        flow,
        heat if has_preload(s) else None,
        nozzle if isinstance(nozzle, Missing) else [nozzle.diameter, nozzle_drawing(s)],
    )


CALCULATOR = Calculator(
    "oil",
    "Oil film, flow and heat",
    [
        BearingField("designation", "Open bearing or set", "71810 CD/P4DBA", arguments=["text"]),
        Number("speed", "Speed", 20_000, "r/min", slider=(500, 60_000, 100)),
        Number("at_40", "Viscosity at 40 °C", 46, "mm²/s", hint="From the oil's data sheet."),
        Number("at_100", "Viscosity at 100 °C", 6.8, "mm²/s"),
        Number("temperature", "Bearing temperature", 60, "°C", slider=(20, 120, 1)),
    ],
    _answer,
)
