"""The spindle that a design file describes."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from handbook_lib._render.display import Table
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.design.duty_cycle import DutyCycle, Step
from handbook_lib.design.duty_cycle._reader import as_understood
from handbook_lib.design.files import _format
from handbook_lib.design.files._cuts import Cuts, with_belts, with_cuts
from handbook_lib.design.files._format import only, read, read_list
from handbook_lib.design.files._inputs import sets_table, settings, wanted_in
from handbook_lib.design.files._toml import place
from handbook_lib.errors import InputError, choice, number
from handbook_lib.mechanics import Fits, Load, Mass, Spindle, Support
from handbook_lib.mechanics.heat.cooling import Cooling
from handbook_lib.mechanics.spindle.parts import names_of
from handbook_lib.mechanics.spindle.shaft import MOST_PARTS, MOST_SECTIONS
from handbook_lib.mechanics.spindle.spindle import MOST_SUPPORTS
from handbook_lib.methods.life._adjusted import contamination
from handbook_lib.methods.speeds import LUBRICANTS
from handbook_lib.result import Result, given

_MOUNTED = ("mounting", "reverse", "spacer", "spring_rate", "clearance", "thrust_only", "name")
SLIDING = ("floating", "spring")
_HOUSING = ("housing_stiffness", "housing_axial_stiffness")


@dataclass(frozen=True)
class SpindleFile:
    """A spindle with its job. ``sets`` and ``supports`` follow the spindle's supports.

    ``shaft``, ``supports`` and ``lubricant`` are the values that the file gives under [spindle],
    [[supports]] and [lubricant], so a key that it leaves out is not in them.
    """

    spindle: Spindle
    sets: tuple[BearingSet | RollerBearing, ...]
    shaft: dict[str, Any]
    supports: tuple[dict[str, Any], ...]
    lubricant: dict[str, Any]
    cooling: Cooling
    speed: Result
    cuts: Cuts
    wanted: dict[str, Result]
    loads: tuple[Load, ...]
    position: float
    cycle: DutyCycle
    cycle_file: Path | None
    inputs: tuple[Table, ...]
    belted: bool

    @property
    def names(self) -> list[str]:
        """Of the supports, from the nose."""
        return names_of(self.spindle.supports)

    def loads_in(self, step: Step) -> tuple[Load, ...]:
        """The load of a step, and those that always act."""
        cut = self.cuts.get(step[1:])
        # Where the axial force acts round the axis is not known, so it adds to the bending.
        own = Load(
            self.position, radial=step.radial, axial=step.axial, moment=cut.moment if cut else 0
        )
        return own, *self.loads

    def as_drawn(self, loads: Iterable[Load]) -> list[Load]:
        """Where cuts or belts give loads they are estimates, and the labels get two figures."""
        if self.cuts or self.belted:
            loads = [
                replace(
                    it, radial=_rough(it.radial), axial=_rough(it.axial), moment=_rough(it.moment)
                )
                for it in loads
            ]
        return list(loads)

    def holding(self, held: Collection[int]) -> Spindle:
        """The spindle with the outer rings of these supports fast in the housing."""
        if not held:
            return self.spindle
        supports = list(self.spindle.supports)
        for index in held:
            fast = {"mounting": "locating", "reverse": supports[index].reverse, "spring_rate": 0}
            supports[index], _ = _support(self.supports[index] | fast)
        old = self.spindle
        return Spindle(
            old.sections, supports, masses=old.masses, name=old.name, **only(self.shaft, "material")
        )


def _rough(value: float) -> float:
    return float(f"{value:.2g}")


def _support(values: dict[str, Any]) -> tuple[Support, BearingSet | RollerBearing]:
    s, seats = _format.bearings(values), only(values, *_format.FITS)
    options = only(values, *_MOUNTED, *_HOUSING)
    built = Support(s, values["position"], fits=Fits(**seats) if seats else None, **options)
    if values.get("sleeve") and built.mounting not in SLIDING:
        message = 'sleeve is for a set of ball bearings with mounting = "floating" or "spring".'
        raise InputError(message, argument="sleeve")
    return built, s


def _cooling(
    top: dict[str, Any], lubrication: str
) -> tuple[Cooling, dict[str, Any], dict[str, Any]]:
    """The cooling, with the values under [cooling] and under [lubricant]."""
    with place("lubricant"):
        lubricant = read(top.get("lubricant", {}), _format.LUBRICANT)
        oil = only(lubricant, "viscosity_at_40", "viscosity_at_100", "air_flow")
        Cooling(**oil)
        contamination(lubricant.get("cleanliness", 1), 50)
        number("max_temperature", lubricant.get("max_temperature", 99), "°C", above=20, at_most=400)
    with place("cooling"):
        values = read(top.get("cooling", {}), _format.COOLING)
        return Cooling(lubrication=lubrication, **oil, **values), values, lubricant


def _part_tables(spindle: Spindle, loads: list[Load]) -> list[Table]:
    forces = [[it.name, it.position, it.radial, it.angle, it.axial, it.moment] for it in loads]
    tables = [
        Table(
            ["Length, mm", "Outer, mm", "Inner, mm"],
            spindle.sections,
            caption="The shaft, from the nose",
        ),
        Table(
            ["Position, mm", "Mass, kg", "Inertia, kg·m²", "Polar, kg·m²"],
            [(*mass, mass.polar or None) for mass in spindle.masses],
            caption="Masses",
        ),
        Table(
            ["Load", "Position, mm", "Radial, N", "Angle, °", "Axial, N", "Moment, N·m"],
            forces,
            caption="Loads that act in every step",
        ),
    ]
    return [table for table in tables if table.rows]


def _supports_table(names: list[str], supports: list[dict[str, Any]]) -> Table:
    keys = _format.SPINDLE_SUPPORT.keys
    listed = ("position", *_MOUNTED[:-1], "sleeve", *_format.FITS, *_HOUSING, "speed_factor")
    rows = []
    for key in listed:
        unit = "mm" if key == "spacer" else keys[key]
        label = key.replace("_", " ") + (f", {unit}" if unit and isinstance(unit, str) else "")
        cells = [values.get(key) for values in supports]
        if any(cell is not None for cell in cells):
            rows.append(
                [
                    label,
                    *(", ".join(f"{x:g}" for x in c) if isinstance(c, list) else c for c in cells),
                ]
            )
    # Names are the user's text, so they go in cells: headings take subscripts.
    return Table(
        ["Support", *map(str, range(1, len(names) + 1))],
        [["name", *names], *rows],
        caption="How they are mounted",
    )


def read_spindle(top: dict[str, Any], name: str, folder: Path) -> SpindleFile:
    """The tables of a spindle's design file, checked and built."""
    with place("spindle"):
        values = read(top["spindle"], _format.SPINDLE)
        lubrication = choice("lubrication", values.get("lubrication", "grease"), LUBRICANTS)
        number("tensile_strength", values.get("tensile_strength", 1), "MPa", above=0, at_most=4000)
        sections = [
            (row["length"], row["outer"], row.get("inner", 0.0))
            for _, row in read_list("sections", values["sections"], _format.SECTION, MOST_SECTIONS)
        ]
    cooling, cooled, lubricant = _cooling(top, lubrication)
    wanted = wanted_in(top, _format.SPINDLE_WANTED)
    with place("wanted"):
        if "temperature" in wanted:
            number("temperature", wanted["temperature"], "°C", above=cooling.ambient, at_most=140)
        if "orbit" in wanted and "balance_grade" not in values:
            raise InputError("orbit needs a balance_grade under [spindle].", argument="orbit")
    masses = []
    for where, row in read_list("masses", top.get("masses", []), _format.MASS, MOST_PARTS):
        with place(where, {"diametral": "inertia", "polar": "polar_inertia"}):
            inertias = {"diametral": row.get("inertia"), "polar": row.get("polar_inertia", 0)}
            masses.append(Mass(row["position"], row["mass"], **inertias))
    # The duty cycle's own load is one more.
    rows = read_list("loads", top.get("loads", []), _format.LOAD, MOST_PARTS - 1)
    loads, belts = with_belts(rows)
    supports = []
    for where, row in read_list(
        "supports", top["supports"], _format.SPINDLE_SUPPORT, MOST_SUPPORTS
    ):
        with place(where):
            supports.append((*_support(row), row))
    supports.sort(key=lambda entry: entry[0].position)
    spindle = Spindle(
        sections,
        [entry[0] for entry in supports],
        masses=masses,
        name=name,
        **only(values, "material"),
    )
    names, sets, mounted = (
        names_of(spindle.supports),
        [e[1] for e in supports],
        [e[2] for e in supports],
    )
    if len({word.strip().casefold() for word in names}) < len(names):
        raise InputError("supports: two have the same name.", argument="name")
    with place("duty_cycle"):
        duty = read(top["duty_cycle"], _format.DUTY_CYCLE)
        duty, cuts, cut_table = with_cuts(duty)
        cycle, file = _format.duty_cycle(duty, folder)
        if not any(step.share * step.speed for step in cycle):
            raise InputError("no step has both a share and a speed above 0.", argument="steps")
    fastest = max(step.speed for step in cycle)
    with place("spindle"):
        top_speed = number("speed", values.get("speed", fastest), "r/min", above=0)
        if top_speed < fastest:
            message = f"speed is {top_speed:g} r/min, but the duty cycle reaches {fastest:g}."
            raise InputError(message, argument="speed")
    shown = values | {"speed": top_speed, "lubrication": lubrication}
    return SpindleFile(
        spindle,
        tuple(sets),
        values,
        tuple(mounted),
        lubricant,
        cooling,
        given("speed", top_speed, "r/min", "n", name="top speed"),
        cuts,
        wanted,
        tuple(loads),
        duty["position"],
        cycle,
        file,
        (
            settings("The spindle", shown, _format.SPINDLE),
            *[settings("The cooling", cooled, _format.COOLING)] * bool(cooled),
            *[settings("The lubricant", lubricant, _format.LUBRICANT)] * bool(lubricant),
            sets_table(names, sets, [s.symbols for s in spindle.supports]),
            _supports_table(
                names, [row | {"mounting": built.mounting} for built, _, row in supports]
            ),
            as_understood(cycle, f"The duty cycle, acting at {duty['position']:g} mm"),
            *(table for table in (cut_table, belts) if table.rows),
            *_part_tables(spindle, loads),
        ),
        bool(belts.rows),
    )
