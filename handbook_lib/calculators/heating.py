"""How hot to make a bearing or a housing, against what the bearing stands."""

from functools import partial

from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Choice,
    Entered,
    Missing,
    Number,
    attempt,
)
from handbook_lib.errors import NoDataError
from handbook_lib.methods.mounting import heating
from handbook_lib.methods.tolerances import fit
from handbook_lib.result import headline_of

__all__ = ["CALCULATOR"]

_MORE = "Clearance, room and material"


def _answer(
    designation: Entered,
    part: str,
    interference: float | None,
    clearance: float | None,
    ambient: float,
    expansion: float | None,
) -> Answer:
    s = designation.set()
    if interference is None:
        advised = attempt("", fit, s, "shaft" if part == "bearing" else "locating")
        if isinstance(advised, Missing):
            message = "No seat is known for this bearing. Enter the interference in µm."
            raise NoDataError(message, argument="interference")
        interference = max(advised.tightest, 0)
    heat = partial(heating, s, part=part, clearance=clearance, ambient=ambient, expansion=expansion)
    found = heat(interference)
    chart = Chart(
        f"The temperature that lets the {part} slide home, and that at which it grips",
        x="Interference, µm",
        y="Temperature, °C",
        y_range=(min(ambient, 0), None),
    )
    low, high = min(0, interference), max(interference, min(20, s.bearing.bore))
    chart.curve(lambda i: heat(i).temperature, low, high, "slides", points=9)
    chart.curve(lambda i: heat(i).grips, low, high, "grips", dash="dashed", points=9)
    chart.hline(found.check.limit, found.check.name, colour="red")
    chart.point(interference, found.temperature, f"{found.temperature:.0f} °C")
    return Answer(headline_of(found), chart, found.temperature, found.grips, found.check)


CALCULATOR = Calculator(
    "heating",
    "Heating for an interference fit",
    [
        BearingField("designation", "Bearing or set", "7014 CV"),
        Choice("part", "Part heated", ["bearing", "housing"]),
        Number(
            "interference",
            "Interference",
            7,
            "µm",
            slider=(0, 40, 0.5),
            blank="the tightest advised",
        ).of_the_example(""),
        Number("clearance", "Clearance for sliding", None, "µm", blank="0.3 µm a mm")
        .of_the_bearing()
        .folded(_MORE),
        Number("ambient", "Room temperature", 20, "°C", slider=(10, 35, 1)).folded(_MORE),
        Number("expansion", "Expansion, µm per m and °C", None, blank="steel").folded(_MORE),
    ],
    _answer,
)
