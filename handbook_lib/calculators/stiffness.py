"""The stiffness of a set, and its travel under an axial load."""

import math

from handbook_lib.calculators._set_fields import chosen_set, set_fields, set_name
from handbook_lib.calculators.declare import Answer, Calculator, Entered, Number, attempt
from handbook_lib.calculators.figures.elastic import deflection_chart
from handbook_lib.methods import speeds, stiffness

__all__ = ["CALCULATOR"]


def _answer(designation: Entered, arrangement: str, preload: str, load: float) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    axial, travel = stiffness.axial(s), stiffness.axial_deflection(s, load)
    common = stiffness.comparable(s)
    return Answer(
        f"{set_name(s)} has an axial stiffness of {axial}, and this load moves it {travel}.",
        deflection_chart(s, load),
        axial,
        None if math.isclose(common, axial) else common,
        attempt("radial stiffness", stiffness.radial, s),
        travel,
        attempt("attainable speed with grease", speeds.attainable, s),
    )


CALCULATOR = Calculator(
    "stiffness",
    "Stiffness and deflection",
    [
        *set_fields("EX 70 7CE3 TDM"),
        Number("load", "Axial load", 3000, "N", slider=(-10_000, 10_000)),
    ],
    _answer,
)
