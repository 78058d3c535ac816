"""Format 1 of the design file: its keys, and the parts that a spindle and an axis share.

A key is never renamed, removed or given another meaning. docs/design-files.md lists them all.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from handbook_lib._base.quantities import (
    UnderAThousand,
    class_or_force,
    dimension_of,
    parse_quantity,
    split_quantity,
)
from handbook_lib.catalogue.bearing import QUANTITIES, Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.rollers.bearing import FIGURES, RollerBearing
from handbook_lib.design.duty_cycle import DutyCycle, Step, read_duty_cycle
from handbook_lib.design.files._toml import (
    Keys,
    entries,
    flag,
    numbers,
    place,
    raw,
    read_table,
    text,
)
from handbook_lib.errors import InputError, number

FORMAT = 1
MOST_STEPS = 10_000


class Layout(NamedTuple):
    """The keys of one kind of table, where it stands, and which of them it must have."""

    home: str
    keys: Keys
    required: tuple[str, ...] = ()


def _preload(key: str, value: object) -> str | float:
    if isinstance(value, str) or (type(value) is int and abs(value) < 10):
        return class_or_force(str(value), key)
    return parse_quantity(value, "N", argument=key)


def _share(key: str, value: object) -> tuple[float, str]:
    """A share and its unit, which must be the same kind in every step."""
    parts = split_quantity(value) if isinstance(value, str) else None
    unit = (
        {"time": "h", "ratio": "%"}.get(dimension_of(parts[2]) or "", "")
        if parts and parts[2]
        else ""
    )
    return number(key, parse_quantity(value, unit, argument=key), at_least=0), unit


def _grade(key: str, value: object) -> float:
    """A balance grade in mm/s, with or without its G."""
    bare = value.strip().lstrip("Gg") if type(value) is str else value
    return number(key, parse_quantity(bare, "mm/s", argument=key), "mm/s", above=0, at_most=4000)


def _cleanliness(key: str, value: object) -> str | float:
    return text(key, value) if type(value) is str else parse_quantity(value, "", argument=key)


def _work(key: str, value: object) -> object:
    """A work material by its name, or Kienzle's two constants."""
    return numbers("")(key, value) if isinstance(value, list) else text(key, value)


_TOP: Keys = {"format": raw, "name": text, "wanted": raw, "supports": raw}
_SET: Keys = {
    "designation": text,
    "arrangement": text,
    "preload": _preload,
    "source": text,
    "data_sheet": raw,
    "speed_factor": "",
}
SPINDLE_FILE = Layout(
    "at the top of the file",
    {
        **_TOP,
        **dict.fromkeys(("spindle", "duty_cycle", "loads", "masses", "cooling", "lubricant"), raw),
    },
    ("spindle", "supports", "duty_cycle"),
)
SPINDLE = Layout(
    "under [spindle]",
    {
        "sections": raw,
        "speed": "r/min",
        "lubrication": text,
        "material": text,
        "temperature_difference": "K",
        "temperature_rise": "K",
        "tensile_strength": "MPa",
        "balance_grade": _grade,
    },
    ("sections",),
)
COOLING = Layout(
    "under [cooling]",
    {
        "ambient": "°C",
        "jacket": "°C",
        "still_air": flag,
        "motor_loss": "W",
        "housing_diameter": "mm",
        "measured_temperature": "°C",
        "measured_speed": "r/min",
        "measured_on": text,
    },
)
LUBRICANT = Layout(
    "under [lubricant]",
    {
        "viscosity_at_40": "mm²/s",
        "viscosity_at_100": "mm²/s",
        "air_flow": "l/min",
        "max_temperature": "°C",
        "cleanliness": _cleanliness,
    },
)
SECTION = Layout("in sections", {"length": "mm", "outer": "mm", "inner": "mm"}, ("length", "outer"))
SPINDLE_WANTED = Layout(
    "under [wanted]",
    {
        "life": "h",
        "radial_stiffness": "N/µm",
        "axial_stiffness": "N/µm",
        "frequency": "Hz",
        "axial_frequency": "Hz",
        "pressure": "MPa",
        "temperature": "°C",
        "orbit": "µm",
    },
)
FITS: Keys = {
    "shaft_interference": "µm",
    "housing_interference": "µm",
    "housing_diameter": "mm",
    "housing_material": text,
}
SPINDLE_SUPPORT = Layout(
    "under [[supports]]",
    {
        **_SET,
        "name": text,
        "position": "mm",
        "mounting": text,
        "reverse": flag,
        "spacer": numbers("mm"),
        "spring_rate": "N/µm",
        "clearance": "µm",
        "thrust_only": flag,
        "sleeve": flag,
        "housing_stiffness": "N/µm",
        "housing_axial_stiffness": "N/µm",
        **FITS,
    },
    ("designation", "position"),
)
MASS = Layout(
    "under [[masses]]",
    {"position": "mm", "mass": UnderAThousand("kg"), "inertia": "kg·m²", "polar_inertia": "kg·m²"},
    ("position", "mass"),
)
LOAD = Layout(
    "under [[loads]]",
    {
        "name": text,
        "position": "mm",
        "radial": "N",
        "axial": "N",
        "angle": "°",
        "moment": "N·m",
        "belt": raw,
    },
    ("position",),
)
BELT = Layout(
    "in belt",
    {"kind": text, "power": "kW", "diameter": "mm", "speed": "r/min"},
    ("kind", "power", "diameter", "speed"),
)
_CUT: Keys = {"material": _work, "diameter": "mm", "feed": "mm", "wear": ""}
_EDGE: Keys = {**_CUT, "depth": "mm", "entering_angle": "°"}
CUTS = {
    "turning": Layout("in turning", _EDGE, ("material", "diameter", "depth", "feed")),
    "milling": Layout(
        "in milling",
        {**_EDGE, "teeth": raw, "width": "mm", "helix": "°", "centred": flag},
        ("material", "diameter", "teeth", "depth", "width", "feed"),
    ),
    "drilling": Layout(
        "in drilling", {**_CUT, "point_angle": "°"}, ("material", "diameter", "feed")
    ),
}
DUTY_CYCLE = Layout(
    "under [duty_cycle]",
    {"position": "mm", "steps": raw, "file": text, "sheet": text, "decimal": text, "columns": raw},
    ("position",),
)
STEP = Layout(
    "in steps",
    {"share": _share, "speed": "r/min", "radial": "N", "axial": "N", **dict.fromkeys(CUTS, raw)},
    ("speed",),
)

AXIS_FILE = Layout(
    "at the top of the file", {**_TOP, "axis": raw, "moves": raw}, ("axis", "supports", "moves")
)
AXIS = Layout(
    "under [axis]",
    {
        **dict.fromkeys(("root_diameter", "lead", "length", "stroke", "start"), "mm"),
        "ends": text,
        "nut_stiffness": "N/µm",
        "housing_stiffness": "N/µm",
        "pretension": "N",
        "temperature_rise": "K",
        "warm_share": "",
        "mass": "kg",
        "guide_friction": "N",
        "incline": "°",
        "belt_pull": "N",
        "modulus": "MPa",
        "lubrication": text,
    },
    ("root_diameter", "lead", "length", "stroke", "ends", "nut_stiffness"),
)
AXIS_WANTED = Layout("under [wanted]", {"life": "h", "axial_stiffness": "N/µm"})
AXIS_SUPPORT = Layout("under [[supports]]", {**_SET, "max_axial_load": "N"}, ("designation",))
MOVE = Layout(
    "under [[moves]]",
    {
        "to": "mm",
        "feed": "mm/min",
        "acceleration": "m/s²",
        "force": "N",
        "dwell": UnderAThousand("s"),
    },
    ("to", "feed", "acceleration"),
)
DATA_SHEET = Layout(
    "under [supports.data_sheet]",
    {
        **{name: unit for name, (_, _, unit) in QUANTITIES.items()},
        "load_factors": numbers(""),
        "hybrid": flag,
        "sealed": flag,
    },
    ("bore", "outside_diameter", "width", "contact_angle", "dynamic_rating", "static_rating"),
)
ROLLER_SHEET = Layout(
    "under [supports.data_sheet] of a roller bearing",
    {
        "series": text,
        **{name: unit for name, (_, _, unit) in FIGURES.items()},
        "tapered": flag,
        "hybrid": flag,
    },
    ("series", "bore", "outside_diameter", "width", "dynamic_rating", "static_rating"),
)
LAYOUTS = {
    "spindle": (
        SPINDLE_FILE,
        SPINDLE,
        SECTION,
        SPINDLE_WANTED,
        SPINDLE_SUPPORT,
        MASS,
        LOAD,
        DUTY_CYCLE,
        STEP,
        COOLING,
        LUBRICANT,
        BELT,
        *CUTS.values(),
        ROLLER_SHEET,
        DATA_SHEET,
    ),
    "axis": (AXIS_FILE, AXIS, AXIS_WANTED, AXIS_SUPPORT, MOVE, DATA_SHEET),
}


def read(table: object, layout: Layout) -> dict[str, Any]:
    """The values of one table."""
    family = next(layouts for layouts in LAYOUTS.values() if layout in layouts)
    return read_table(table, layout.keys, layout.required, {it.home: it.keys for it in family})


def read_list(
    name: str, value: object, layout: Layout, most: int
) -> Iterator[tuple[str, dict[str, Any]]]:
    """The values of each table in a list, with its place."""
    for where, table in entries(name, value, most):
        with place(where):
            values = read(table, layout)
        yield where, values


def only(values: dict[str, Any], *keys: str) -> dict[str, Any]:
    """Those of ``keys`` that were given."""
    return {key: values[key] for key in keys if key in values}


def bearing_set(support: dict[str, Any]) -> BearingSet:
    """``bearings`` of a support that cannot be a roller bearing."""
    return as_set(bearings(support))


def bearings(support: dict[str, Any]) -> BearingSet | RollerBearing:
    """The set of a support: from the catalogues, estimated, or from the data sheet beside it."""
    designation, mounted = support["designation"], only(support, "arrangement", "preload")
    if "speed_factor" in support:
        number("speed_factor", support["speed_factor"], above=0, at_most=1)
    if "max_axial_load" in support:
        number("max_axial_load", support["max_axial_load"], "N", above=0)
    if "data_sheet" not in support:
        return lookup(designation, **mounted, **only(support, "source"), estimate=True)
    if "source" in support:
        raise InputError(
            "source names a catalogue, so it cannot go with data_sheet.", argument="source"
        )
    sheet = support["data_sheet"]
    with place("data_sheet"):
        own = (
            RollerBearing(**read(sheet, ROLLER_SHEET), designation=designation)
            if isinstance(sheet, dict) and "series" in sheet
            else Bearing(**read(sheet, DATA_SHEET), designation=designation)
        )
    if isinstance(own, Bearing):
        return BearingSet(own, **mounted)
    if mounted:
        key = next(iter(mounted))
        raise InputError(f"a roller bearing takes no {key}; give its clearance.", argument=key)
    return own


def duty_cycle(values: dict[str, Any], folder: Path) -> tuple[DutyCycle, Path | None]:
    """The steps under [duty_cycle], and the file that they came from."""
    options = only(values, "sheet", "decimal", "columns")
    if ("file" in values) == ("steps" in values):
        raise InputError("give either steps or file.", argument="steps")
    if "file" in values:
        file = folder / Path(values["file"].replace("\\", "/"))
        return read_duty_cycle(file, **options), file
    if options:
        raise InputError(f"{next(iter(options))} goes with file, not with steps.", argument="steps")
    rows = list(read_list("steps", values["steps"], STEP, MOST_STEPS))
    steps, units = [], set()
    for where, row in rows:
        with place(where):
            if "share" not in row and len(rows) > 1:
                raise InputError("share is missing.", argument="share")
            share, unit = row.get("share", (1.0, ""))
            speed = number("speed", row["speed"], "r/min", at_least=0)
            radial = number("radial", row.get("radial", 0), "N", at_least=0)
        steps.append(Step(share, speed, radial, row.get("axial", 0.0)))
        units.add(unit)
    total = sum(step.share for step in steps)
    if len(units) > 1:
        raise InputError(
            "give every share as a plain number, as per cent, or as a time.", argument="share"
        )
    if not total:
        raise InputError("steps needs a step with a share above 0.", argument="steps")
    notes = [f"The shares of the steps add up to {total:g} %; they are scaled to 100 %."]
    short = units == {"%"} and abs(total - 100) > 0.5
    return DutyCycle(
        (step._replace(share=step.share / total) for step in steps), notes * short
    ), None
