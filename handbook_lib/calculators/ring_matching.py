"""Which bearing from stock goes on which seat."""

import re

from handbook_lib._base.quantities import parse_quantity
from handbook_lib.calculators.declare import Answer, Calculator, Chart, Choice, Number, Text
from handbook_lib.errors import InputError
from handbook_lib.methods import tolerances

__all__ = ["CALCULATOR"]

_MOST_SEATS = 12


def _deviations(name: str, text: str) -> list[float]:
    # A comma between two digits is a decimal mark; any other comma separates.
    items = re.split(r"(?:[\s;]|,(?!\d))+", text.replace("µm", " "))
    if not any(items):
        raise InputError("Enter the deviations in µm, with spaces between.", argument=name)
    return [parse_quantity(item, "µm", argument=name) for item in items if item]


def _answer(part: str, rings: str, seats: str, target: float) -> Answer:
    measured = _deviations("seats", seats)
    if len(measured) > _MOST_SEATS:
        raise InputError(f"Enter at most {_MOST_SEATS} seats.", argument="seats")
    found = tolerances.match_rings(_deviations("rings", rings), measured, target=target, part=part)
    names = [f"seat {place}, ring {ring + 1}" for place, ring in enumerate(found.rings, 1)]
    chart = Chart(
        "The fit at each seat. Clearance is negative.",
        x="Interference, µm",
        height=110 + 30 * len(names),
    )
    spare = ", ".join(str(ring + 1) for ring in found.spare)
    return Answer(
        f"{str(found).replace('seat', 'Seat', 1)}.",
        chart.bars(names, found.interferences).vline(target, "target"),
        found,
        f"Rings left over: {spare}." if spare else None,
    )


CALCULATOR = Calculator(
    "ring-matching",
    "Matching rings to seats",
    [
        Choice("part", "Seats on the", ["shaft", "housing"]),
        Text("rings", "Marks on the rings, µm", "-1 -6 -3 -2 -4 -3", hint="With spaces between."),
        Text("seats", "Seat deviations, µm", "-1 -1 0"),
        Number("target", "Interference wanted", 2, "µm", slider=(-15, 15, 0.5)),
    ],
    _answer,
)
