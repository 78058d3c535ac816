"""Finding the row: whose advice, which precision class, which size band."""

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.tables import Row, Table, cite, publications, table
from handbook_lib.errors import InputError, NoDataError, choice, shown

STANDARDS = "standards"
POSITIONS = ("shaft", "locating", "floating")


class Precision(NamedTuple):
    """A precision class, and the ISO 492 classes that it meets in size and in running.

    The normal class is 0, so the numbers are names and do not rank the classes.
    """

    name: str
    size: int
    running: int
    own_table: bool


def _squeezed(name: str) -> str:
    squeezed = re.sub(r"^(ISO|CLASS)", "P", re.sub(r"[\s-]", "", name).upper())
    return "P0" if squeezed in ("PN", "NORMAL", "PNORMAL") else squeezed


@lru_cache(maxsize=64)
def precision_named(name: str) -> Precision | None:
    """The class that ``name`` spells: P4, ISO 4, ABEC7, normal."""
    for row in table(STANDARDS, "precision_classes"):
        if _squeezed(row.text("precision")) == _squeezed(name):
            size, running = int(row.number("size_class")), int(row.number("running_class"))
            return Precision(row.text("precision"), size, running, bool(row.get("own_table")))
    return None


def precision_of(bearing: Bearing, precision: object) -> Precision:
    """The class asked for, or else the bearing's own."""
    names = ", ".join(row.text("precision") for row in table(STANDARDS, "precision_classes"))
    if precision is not None:
        asked = precision_named(precision) if isinstance(precision, str) else None
        if asked is None:
            raise InputError(
                f"precision is {shown(precision)}; it must be one of {names}.", argument="precision"
            )
        return asked
    if own := precision_named(bearing.precision):
        return own
    standard = seat_rule(bearing.source, "standard_size_class")
    if standard and not bearing.precision:
        return Precision("standard", int(standard.number("value")), 2, own_table=True)
    lack = f"class {bearing.precision}, which has no table" if bearing.precision else "no class"
    raise NoDataError(
        f"{bearing.designation} has {lack}. Give precision=, one of {names}.", argument="precision"
    )


def seat_rule(source: str, name: str) -> Row | None:
    """What a publication says in its text about seats and tolerances, or None."""
    return table(source, "seat_rules").find(rule=name)


def remark(source: str, name: str) -> list[str]:
    """The remark of such a rule, as a list of one note or none."""
    row = seat_rule(source, name)
    return [row.text("remark")] if row else []


def adviser(bearing: Bearing, source: object) -> tuple[str, list[str]]:
    """The publication to read, and the note due if that is not the bearing's own."""
    name = bearing.source if source is None else choice("source", source, publications())
    if name == bearing.source:
        return name, []
    return name, [
        f"This is the advice of {cite(name)} for its own bearings, applied to "
        f"{bearing.designation} at your request."
    ]


def silent(
    bearing: Bearing, source: str, what: str, has: Callable[[str], object], *more: str
) -> NoDataError:
    """The error for advice that a publication does not give, naming those that ``has`` it."""
    others = [
        repr(name)
        for name in publications()
        if name != source and table(name, "products").where(kind=bearing.kind) and has(name)
    ]
    sentences = [f"{cite(source) or 'The data sheet'} gives no {what}.", *more]
    if others:
        sentences.append(f"Give source={' or '.join(others)} to use that publication's advice.")
    return NoDataError(" ".join(sentences), argument="source" if others else None)


def of_size_class(rows: Sequence[Row], bearing: Bearing, precision: object) -> list[Row]:
    """The rows for any class with the bearing's size tolerances, which are what decide a seat."""
    if precision is None and not any(row.text("precision") for row in rows):
        return list(rows)
    wanted = precision_of(bearing, precision).size
    classes = [precision_named(row.text("precision")) for row in rows]
    return [row for row, c in zip(rows, classes, strict=True) if c is None or c.size == wanted]


def in_class(bearing: Bearing, precision: object) -> str:
    """The class in words for a message, or nothing if the bearing has none."""
    name = precision or bearing.precision
    return f" in class {name}" if name else ""


def rows_where(found: Table, **keys: str) -> list[Row]:
    """As ``Table.where``, passing over keys that this publication's table does not have."""
    return found.where(**{name: key for name, key in keys.items() if name in found.columns})


def _band(row: Row) -> tuple[float, bool, float, bool]:
    """Start, whether it is included, end, whether it is included. SNR mixes the two kinds."""
    start, end = row.get("from"), row.get("up_to")
    return (
        (row.get("over") or 0.0) if start is None else start,
        start is not None,
        (row.get("below") or math.inf) if end is None else end,
        end is not None,
    )


def find_band(rows: Sequence[Row], size: float) -> Row | None:
    """The row whose size band holds ``size``."""
    for row in rows:
        start, from_start, end, to_end = _band(row)
        if start < size < end or (from_start and size == start) or (to_end and size == end):
            return row
    return None


def in_band(rows: Sequence[Row], size: float) -> Row:
    """As ``find_band``, but a NoDataError that gives the table's range."""
    if row := find_band(rows, size):
        return row
    start, from_start, _, _ = min(map(_band, rows))
    _, _, end, to_end = max(map(_band, rows))
    raise NoDataError(
        f"{size:g} mm is outside {rows[0].source}, which covers sizes "
        f"{'from' if from_start else 'over'} {start:g} mm and "
        f"{'up to' if to_end else 'below'} {end:g} mm."
    )


def limit_note(row: Row, rows: Sequence[Row], size: float) -> list[str]:
    """A note where a table, unlike ISO 286, puts a size on a limit in the band above."""
    if row.get("from") == size and any(other.get("below") == size for other in rows):
        return [
            Remark(
                f"{cite(row.table.source)} puts {size:g} mm in the band above; ISO 286 and the "
                "ring tolerances put it in the band below."
            )
        ]
    return []


def is_flanged(bearing: Bearing) -> bool:
    """Whether the bearing bolts to a machine wall, and is only centred by its seat."""
    dimensions = record(bearing).entry("dimensions")
    return bearing.kind == "cartridge" or bool(dimensions and dimensions.get("bolt_count"))


def part_and_size(bearing: Bearing, position: str) -> tuple[str, float]:
    """The part that a position is on, as the tables name it, and its nominal diameter."""
    if position == "shaft":
        return "shaft", bearing.bore
    if block := record(bearing).entry("blocks"):
        spigot = block.text("seat_diameter")
        raise NoDataError(
            f"{bearing.designation} is its own housing, and needs no bearing seat. "
            + (f"Its spigot is {spigot} g6." if spigot else "Bolt it to a flat face.")
        )
    return "flanged housing" if is_flanged(bearing) else "housing", seat_diameter(bearing)


def seat_diameter(bearing: Bearing) -> float:
    """The outside diameter, or that of the spigot where the code gives the flange's."""
    dimensions = record(bearing).entry("dimensions")
    return (dimensions and dimensions.get("seat_diameter")) or bearing.outside_diameter
