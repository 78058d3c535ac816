"""The preload of a set, and how its groups share an axial load."""

from handbook_lib._base.text import quantity
from handbook_lib.calculators._set_fields import chosen_set, set_fields, set_name
from handbook_lib.calculators.declare import Answer, Calculator, Entered, Missing, Number, attempt
from handbook_lib.calculators.figures.elastic import force_deflection
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.methods.preload import built_in, lift_off, load_sharing, mounted

__all__ = ["CALCULATOR"]

_UNPUBLISHED = Missing(
    "mounted preload",
    "The maker gives no factor for the fits. The chapter on preload at speed works them out.",
)


def _on_mounted(s: BearingSet) -> str:
    return (
        "The loads here rest on the mounted preload. With looser fits the set lifts off sooner, so "
        f"design to the lift-off load of the built-in preload, {lift_off(s)}."
    )


def _answer(designation: Entered, arrangement: str, preload: str, load: float) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    fitted = attempt("mounted preload", mounted, s)
    groups = load_sharing(s, load, mounted=bool(fitted))
    state = f"the two sides carry {groups.first} and {groups.second}, so both stay loaded"
    if not (groups.first and groups.second):
        state = f"one side has lifted off, and the other carries all {quantity(abs(load), 'N')}"
    headline = f"{s.designation}: {state}."
    if not s.arrangement.opposed:
        headline = f"{set_name(s)} carries {groups.first}, with springs of {groups.second}."
    elif fitted and not s.spring:
        headline = f"{s.designation}, as mounted: {state}."
    return Answer(
        headline,
        force_deflection(s, load),
        built_in(s),
        fitted or _UNPUBLISHED,
        None if s.spring else lift_off(s, mounted=bool(fitted)),
        lift_off(s, reverse=True, mounted=bool(fitted)),
        groups,
        notes=[_on_mounted(s)] if fitted and not s.spring else [],
    )


CALCULATOR = Calculator(
    "preload",
    "Preload, load sharing and lift-off",
    [
        *set_fields("7014 HV Q16 J84"),
        Number("load", "Axial load", 3000, "N", slider=(-10_000, 10_000)),
    ],
    _answer,
)
