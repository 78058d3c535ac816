"""The demands of a design file, and its inputs as tables."""

from collections.abc import Sequence
from typing import Any

from handbook_lib._base.text import figure
from handbook_lib._render.display import Table, attempt
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.catalogue.tables import ESTIMATES
from handbook_lib.design.files._format import Layout, read
from handbook_lib.design.files._toml import place
from handbook_lib.design.selection._job import wanted_value
from handbook_lib.methods import preload
from handbook_lib.methods._general import general_source
from handbook_lib.result import Result


def wanted_in(top: dict[str, Any], layout: Layout) -> dict[str, Result]:
    """The demands under [wanted]. The life is the usual one unless it is given."""
    with place("wanted"):
        values = {"life": None} | read(top.get("wanted", {}), layout)
        return {
            key: wanted_value(
                key, value, str(layout.keys[key]), "", general_source("usual_life"), "usual_life"
            )
            for key, value in values.items()
        }


def settings(caption: str, values: dict[str, Any], layout: Layout) -> Table:
    """The plain values of a table, as they were understood."""
    units = {key: unit for key, unit in layout.keys.items() if isinstance(unit, str)}
    rows = [
        [
            key.replace("_", " "),
            f"{figure(value, 10)} {units.get(key, '')}" if isinstance(value, float) else value,
        ]
        for key, value in values.items()
        if isinstance(value, float | str | bool)
    ]
    return Table(["Item", "Value"], rows, caption=caption)


def sets_table(
    names: Sequence[str], sets: Sequence[BearingSet | RollerBearing], mounted: Sequence[str] = ()
) -> Table:
    """The bearings of each support, with their figures. ``mounted`` has each one's symbols."""
    rows = []
    for index, (name, s) in enumerate(zip(names, sets, strict=False)):
        b = s.bearing
        load = attempt("", preload.built_in, s) if isinstance(s, BearingSet) else None
        size, layout = f"{b.bore:g} × {b.outside_diameter:g} × {b.width:g} mm", "rollers"
        if isinstance(s, BearingSet):
            size = f"{size}, {s.bearing.contact_angle:g}°"
            layout = mounted[index] if mounted else str(s.arrangement)
        forces = (b.dynamic_rating, b.static_rating, load)
        rows.append(
            [name, f"{b.maker} {s.designation}".strip(), layout, size]
            + [Result(force, "N") if isinstance(force, float) else None for force in forces]
        )
    headings = ["Support", "Set", "Layout", "Size and angle", "C", "C_0", "Built-in preload"]
    return Table(headings, rows, caption="The bearings")


def estimated(sets: Sequence[BearingSet | RollerBearing]) -> list[Bearing]:
    """The bearings that the book has no data for."""
    found = (it for s in sets if isinstance(s, BearingSet) for it in (s.bearing, s.opposing))
    return [
        *dict.fromkeys(b for b in found if b.source == ESTIMATES or (b.thrust_only and b.notes))
    ]


def sets_warnings(sets: Sequence[BearingSet | RollerBearing]) -> tuple[str, ...]:
    """A warning for each bearing that is estimated, or that is not super-precision."""
    found = [note for s in sets if isinstance(s, RollerBearing) for note in s.notes]
    for b in (it for s in sets if isinstance(s, BearingSet) for it in (s.bearing, s.opposing)):
        if b in estimated(sets):
            found.append(
                f"The book has no data for {b.designation}, so its figures are estimated from "
                "other makers' bearings, and every check of it is an estimate. Give the support a "
                "data_sheet with the maker's figures."
            )
        elif record(b).text("grade") == "standard":
            found.append(f"{b.designation} is a standard bearing, not super-precision.")
    return tuple(dict.fromkeys(found))
