"""What the codes of makers without data share, and how to say that a meaning is not certain."""

from collections.abc import Mapping
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.maker import Series
from handbook_lib.catalogue.grammar.scanner import Option, Slot, means

PAIRS = {"DB": "<>", "DF": "><", "DT": "<<"}
# JIS B 1513's names for the series, each with its ISO dimension series.
JIS = {"78": "18", "79": "19", "70": "10", "72": "02", "73": "03"}
JIS_ANGLES = {"C": common.angle(15), "A": common.angle(30), "B": common.angle(40)}
JIS_DEFAULTS = {"contact_angle": 30.0}
NO_ANGLE = "This maker leaves the letter out for a contact angle of {:g}°, so that is taken."
UNKNOWN = means("its meaning is not established")
_SCREW_SIZES = {
    47: (15, 17, 20),
    62: (25, 30),
    72: (35, 40),
    75: (45,),
    90: (40, 55),
    100: (35, 40, 45, 50, 55),
    120: (55, 60),
}


def unconfirmed(options: Mapping[str, Option]) -> dict[str, Option]:
    """Options whose meaning is the usual one in the trade, but was not read in a maker's key."""
    note = "{} is read as is usual in the trade; the maker's own key was not at hand to confirm it."
    return {
        code: means(
            f"{meaning} (not confirmed)", **fields, note=Remark(note.format(code.strip("-")))
        )
        for code, (meaning, fields) in options.items()
    }


def described(meanings: Mapping[str, str]) -> dict[str, Option]:
    """Options that set no attribute, such as cages."""
    return {code: means(words) for code, words in meanings.items()}


def tolerances(*numbers: int) -> dict[str, Option]:
    """The classes of ISO 492."""
    return {f"P{n}": means(f"ISO tolerance class {n}", precision=f"P{n}") for n in numbers}


def series_slot(sizes: Mapping[str, str], more: str = "") -> Slot:
    """The slot of series that are written as they are named."""
    options = {name: common.iso_series(name, iso, more) for name, iso in sizes.items()}
    return Slot("series", options, required=True)


def spindles(sizes: Mapping[str, str], **traits: Any) -> dict[str, Series]:
    """Series of spindle bearings, from each name and its ISO dimension series."""
    return {name: Series("spindle", iso, **traits) for name, iso in sizes.items()}


def screw_sizes(form: str) -> Slot:
    """The slot of the Japanese screw support sizes; ``form`` has d, D and D's tens."""
    options = {
        form.format(d=bore, D=outside, tens=outside // 10): means(
            f"{bore} mm bore, {outside} mm outside diameter",
            bore=float(bore),
            outside_diameter=float(outside),
        )
        for outside, bores in _SCREW_SIZES.items()
        for bore in bores
    }
    return Slot("size", options, required=True)
