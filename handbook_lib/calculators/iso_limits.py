"""The limits of an ISO 286 dimension."""

from handbook_lib.calculators.declare import Answer, Calculator, Text, blame
from handbook_lib.calculators.figures.seats import class_zones
from handbook_lib.methods import tolerances
from handbook_lib.methods.tolerances._iso import classes_like
from handbook_lib.result import headline_of

__all__ = ["CALCULATOR"]


def _answer(dimension: str) -> Answer:
    with blame("dimension"):
        limits = tolerances.iso_limits(dimension)
    name = limits.tolerance_class
    title = f"{name} among the other classes of its grade at {limits.size:g} mm, in µm."
    zones = class_zones(limits.size, classes_like(limits.size, name), name, title)
    return Answer(f"{headline_of(limits)}.", zones, limits.upper, limits.lower)


CALCULATOR = Calculator(
    "iso-limits",
    "ISO 286 limits",
    [
        Text(
            "dimension",
            "Size and class",
            "Ø110 K5",
            hint="Small letters for a shaft: 70 js4.",
            arguments=["tolerance_class"],
        )
    ],
    _answer,
)
