"""The diameters that each publication recommends for shafts and housings."""

from dataclasses import replace

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import InputError, NoDataError, choice, instance
from handbook_lib.methods.tolerances._advice import advised, rows_for
from handbook_lib.methods.tolerances._iso import iso_limits
from handbook_lib.methods.tolerances._limits import SIDES, Limits, printed_limits, with_notes
from handbook_lib.methods.tolerances._tables import (
    POSITIONS,
    in_band,
    in_class,
    limit_note,
    of_size_class,
    part_and_size,
    remark,
    seat_rule,
    silent,
)
from handbook_lib.result import Result

SEAT_NAMES = {"shaft": "shaft seat", "locating": "locating seat", "floating": "floating seat"}


def seat(
    s: BearingSet | Bearing,
    position: str,
    *,
    heavy: bool | None = None,
    precision: str | None = None,
    source: str | None = None,
) -> Limits:
    """The seat diameter that the bearing's publication recommends, as deviations in µm.

    ``position`` is ``shaft``, ``locating`` (a housing that holds the outer ring axially) or
    ``floating`` (one in which it slides). ``heavy`` picks SNR's tighter seats, for C/P under 10 or
    high speed; by default only the ML range gets them. The row is that of the class with the
    bearing's size tolerances, so P4S and P4A take the seats of P4.

    Where the publication has no seat for the case, the general advice stands in, with a note that
    names it. ``source`` applies one publication's advice and no other.

    >>> from handbook_lib import lookup
    >>> bearing = lookup("7014 CV")
    >>> seat(bearing, "shaft"), seat(bearing, "locating", heavy=True)
    (70 h4 0/−8 µm, 110 K5 +2/−13 µm)
    """
    bearing = as_set(s).bearing
    position = choice("position", position, POSITIONS)
    if heavy is None:
        heavy = seat_rule(bearing.source, f"heavy_duty_{bearing.series}") is not None
    duty = "heavy or high speed" if instance("heavy", heavy, bool) else "light or medium"
    part, size = part_and_size(bearing, position)
    if position == "floating" and part == "flanged housing":
        raise InputError(
            f"position is 'floating', but {bearing.designation} is bolted to the machine.",
            argument="position",
        )

    def refusal(name: str) -> list[str]:
        return remark(name, "no_floating_seat") if position == "floating" else []

    def read(name: str, precision: str | None) -> Limits:
        def bands(name: str) -> list[Row]:
            rows = rows_for(bearing, name, "seats", part=part, position=position, duty=duty)
            return [] if refusal(name) else of_size_class(rows, bearing, precision)

        scope = remark(name, "seat_scope") if part != "flanged housing" else []
        if not (rows := bands(name)):
            what = f"{SEAT_NAMES[position]} for {bearing.designation}{in_class(bearing, precision)}"
            raise silent(bearing, name, what, bands, *refusal(name), *scope)
        row = in_band(rows, size)
        notes = scope + limit_note(row, rows, size)
        if row.text("duty"):
            notes += map(Remark, remark(name, "duty_scope"))
        elif heavy and position != "floating":
            notes.append(
                Remark(f"{row.source} has one {SEAT_NAMES[position]} for all loads in this class.")
            )
        return with_notes(_limits(row, size, SEAT_NAMES[position]), notes)

    if source is None and refusal(bearing.source):
        source = bearing.source
    limits, mark = advised(bearing, "seats", "seats", read, source, precision)
    return replace(limits, upper=mark(limits.upper), lower=mark(limits.lower))


def floating_clearance(
    s: BearingSet | Bearing, *, precision: str | None = None, source: str | None = None
) -> tuple[Result, Result]:
    """The least and greatest clearance in µm to aim for when matching a floating housing.

    SNR's figures, for class 4 sizes and outside diameters over 18 and up to 400 mm, stand in where
    the maker gives none.

    >>> from handbook_lib import lookup
    >>> floating_clearance(lookup("7014 CV"))
    (5 µm, 15 µm)
    """
    bearing = as_set(s).bearing

    def read(name: str, precision: str | None) -> Row:
        rows = table(name, "floating_clearance").rows
        if not rows:
            what = "clearance for a floating housing"
            raise silent(bearing, name, what, lambda other: table(other, "floating_clearance"))
        if not (fitting := of_size_class(rows, bearing, precision)):
            printed = rows[0].text("precision")
            raise NoDataError(
                f"{rows[0].source} gives the clearance for class {printed} alone. "
                f"Choose the precision {printed} to read it.",
                argument="precision",
            )
        return in_band(fitting, bearing.outside_diameter)

    row, mark = advised(bearing, "floating_clearance", "clearances", read, source, precision)
    return (
        mark(row.result("clearance_min", "c_min", "least clearance")),
        mark(row.result("clearance_max", "c_max", "greatest clearance")),
    )


def _limits(row: Row, size: float, what: str) -> Limits:
    """The row's deviations. They keep its ISO class unless they differ by more than rounding."""
    label = row.text("tolerance_class")
    if row.get("upper") is None:
        iso = iso_limits(size, label)
        upper, lower = (
            Result(
                limit,
                "µm",
                name=f"{what}, {side}",
                symbol=SIDES[side],
                formula=limit.symbol,
                inputs=[limit],
                source=row.source,
            )
            for limit, side in ((iso.upper, "upper"), (iso.lower, "lower"))
        )
        return Limits(size, upper, lower, label)
    printed = printed_limits(row, size, what)
    if not label:
        return printed
    iso = iso_limits(size, label)
    miss = max(abs(iso.upper - printed.upper), abs(iso.lower - printed.lower))
    note = Remark(
        f"The printed {printed.deviations} µm is labelled {label}, which ISO 286 makes "
        f"{iso.deviations} µm at {size:g} mm. The printed figures are used."
    )
    named = replace(printed, tolerance_class=label) if miss <= 0.5 else printed
    return with_notes(named, [note] if miss else [])
