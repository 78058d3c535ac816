"""From a roller code to its published row, or to an estimate from another maker's."""

from functools import cache
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.grammar.code import titled
from handbook_lib.catalogue.grammar.maker import GENERIC
from handbook_lib.catalogue.rollers.bearing import FIGURES, RollerBearing
from handbook_lib.catalogue.rollers.codes import RollerCode, read_roller
from handbook_lib.catalogue.tables import Row, Table, table
from handbook_lib.errors import NoDataError
from handbook_lib.result import Result

NSK = "nsk-super-precision"
_TABLES = {"NSK": (NSK, "rollers"), "FAG": ("rollers", "fag"), "IBC": ("rollers", "ibc")}
LISTED = ("NSK", "FAG")  # IBC's rows serve as a check, and for the ranges
_OF_THE_DESIGN = ("dynamic_rating", "static_rating", "grease_speed", "oil_speed")
_LEAST_SPREAD = 0.05
_RANGE = Remark("The range is that over which three makers differ.")
_CERAMIC = 0.7  # NSK rates a hybrid as its steel bearing; IBC's static rating is this share of it


def rows_of(maker: str) -> Table:
    """A maker's roller bearings."""
    return table(*_TABLES[maker])


def roller_rule(name: str) -> Row:
    """A limit or factor for all roller bearings. The cell is ``value``."""
    return table("rollers", "rules").one(rule=name)


def from_row(row: Row, maker: str, **variant: Any) -> RollerBearing:
    """The bearing of a row, with ``variant`` in place of its own attributes."""
    printed: dict[str, Any] = {
        name: row.result(name, symbol, label)
        for name, (label, symbol, _) in FIGURES.items()
        if row.text(name)
    }
    printed |= {name: row.text(name) for name in ("designation", "series")}
    printed["hybrid"] = bool(row.get("hybrid"))
    return RollerBearing(**printed | variant, maker=maker)


@cache
def rollers() -> tuple[RollerBearing, ...]:
    """Every published row."""
    return tuple(from_row(row, maker) for maker in LISTED for row in rows_of(maker))


def _of_size(maker: str, series: str, bore: float) -> list[Row]:
    return rows_of(maker).where(series=series, bore=bore)


def _own_row(d: RollerCode) -> Row | None:
    rows = _of_size(d.maker, d.series, d.bore) if d.maker in LISTED else []
    if d.maker == "NSK":
        rows = [r for r in rows if r.text("design") == d.design and d.cage in ("", r.text("cage"))]
    elif d.design or d.hybrid or d.cage not in ("", "M"):
        return None
    return rows[0] if rows else None


@cache
def spread(series: str, name: str) -> tuple[float, float]:
    """The least and the most that FAG and IBC print, over NSK's figure for the same size.

    The narrow series have only NNU49 to go by.
    """
    alike = series if series in ("N10", "NN30") else "NNU49"
    ratios = [
        row.number(name) / nsk[0].number(name)
        for maker in ("FAG", "IBC")
        for row in rows_of(maker).where(series=alike)
        if (nsk := _of_size("NSK", alike, row.number("bore")))
    ]
    return min(*ratios, 1 - _LEAST_SPREAD), max(*ratios, 1 + _LEAST_SPREAD)


def _estimated(d: RollerCode, row: Row, maker: str) -> tuple[dict[str, Any], str]:
    whose = d.text if d.maker == GENERIC else titled(d)
    note = (
        f"The book has no figures for {whose}. Those of {maker}'s {row.text('designation')}, of "
        "the same size, stand in as an estimate."
    )
    figures: dict[str, Any] = {"mass": None}
    for name in (*_OF_THE_DESIGN, "raceway_diameter"):
        (label, symbol, unit), value = FIGURES[name], row.number(name)
        low, high = spread(d.series, name) if name in _OF_THE_DESIGN else (0.99, 1.01)
        if d.hybrid and name.endswith("rating"):
            low *= _CERAMIC
        figures[name] = Result(
            value,
            unit,
            name=label,
            symbol=symbol,
            source=f"estimated from {row.source}",
            notes=[note, _RANGE],
            bounds=(low * value, high * value),
        )
    return figures, note


def _stand_in(d: RollerCode) -> tuple[Row, str]:
    for maker in LISTED:
        if rows := _of_size(maker, d.series, d.bore):
            return next((row for row in rows if row.get("hybrid") == d.hybrid), rows[0]), maker
    bores = [row.number("bore") for m in LISTED for row in rows_of(m).where(series=d.series)]
    raise NoDataError(
        f"The book has no {d.series} bearing of {d.bore:g} mm bore: its bores in this series run "
        f"from {min(bores):g} to {max(bores):g} mm. Take the figures from the data sheet."
    )


def roller_of(line: str, *, estimate: bool) -> RollerBearing:
    """The bearing that the line names."""
    d = read_roller(line)
    names = ("tapered", "hybrid", "precision", "clearance_class")
    variant: dict[str, Any] = {name: getattr(d, name) for name in names} | {"designation": d.text}
    notes = list(d.notes)
    if row := _own_row(d):
        if not d.cage:
            notes.append(
                Remark(f"The code names no cage: the figures are {row.text('designation')}'s.")
            )
        return from_row(row, d.maker, **variant, notes=tuple(notes))
    row, maker = _stand_in(d)
    if not estimate:
        made = ", ".join(r.text("designation") for r in _of_size(maker, d.series, d.bore))
        raise NoDataError(
            f"The book has no data for the cylindrical roller bearing {d.text}. Of that size it "
            f"has {maker}'s {made}, from which it can be estimated.",
            argument="estimate",
        )
    figures, note = _estimated(d, row, maker)
    brand = "" if d.maker == GENERIC else d.maker
    return from_row(row, brand, **variant, **figures, notes=(note, *notes))
