"""The three entries that name a set, shared by the calculators that start from one."""

from handbook_lib._base.quantities import class_or_force
from handbook_lib.calculators._bearing_field import BearingField, Entered
from handbook_lib.calculators._fields import Choice, Field, Text
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing_set import BearingSet

ARRANGEMENTS = ("<>", "><", "<", "<<", "<<>", ">><", "<<<", "<<>>", ">><<", "<<<>", ">>><", "<<<>>")
LUBRICATION = {"grease if it will do": None, "grease": "grease", "oil-air": "oil"}


def set_fields(default: str, label: str = "Bearing or set") -> list[Field]:
    """Fields named ``designation``, ``arrangement`` and ``preload``."""
    arrangement = Choice("arrangement", "Arrangement", ["as coded", *ARRANGEMENTS], "as coded")
    arrangement.captions = {text: f"{text} {Arrangement.of(text).name}" for text in ARRANGEMENTS}
    return [
        BearingField("designation", label, default),
        arrangement.of_the_bearing(),
        Text("preload", "Preload", hint="A class or a force. Empty: as coded.").of_the_bearing(),
    ]


def set_name(s: BearingSet) -> str:
    """A headline's subject. One ring's code is often typed for what is really a pair."""
    return s.designation + ", taken as a single bearing," * (s.count == 1)


def typed_preload(text: str, argument: str = "preload") -> str | float | None:
    """A class or a force, or None for an empty entry."""
    return class_or_force(text, argument) if text.strip() else None


def chosen_set(designation: Entered, arrangement: str, preload: str) -> BearingSet:
    """The set that the three entries name."""
    return designation.set(
        arrangement=None if arrangement == "as coded" else arrangement,
        preload=typed_preload(preload),
    )
