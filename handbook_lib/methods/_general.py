"""What stands in where a bearing's own publication is silent.

``general_sources.csv`` names the publications that speak for each subject, best first.
``size_rules.csv`` holds the factors of rules by size, each with the range that holds nine in ten of
the figures that the makers print.
"""

from functools import cache

from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.products import bearings
from handbook_lib.catalogue.tables import Row, Table, cite, table
from handbook_lib.result import Result


@cache
def general_sources(subject: str, kind: str = "") -> tuple[str, ...]:
    """The publications that speak for a subject, or for one kind of bearing, best first."""
    rows = table("standards", "general_sources").where(subject=subject, kind=kind)
    return tuple(row.text("source") for row in rows)


def general_source(subject: str, kind: str = "") -> str:
    """The best of ``general_sources``."""
    return general_sources(subject, kind)[0]


def general_table(name: str, kind: str = "") -> Table:
    """The table of this name in the publication that speaks for it."""
    return table(general_source(name, kind), name)


def bearing_steel() -> Row:
    """The properties of bearing steel."""
    return general_table("ball_materials").one(material="bearing steel")


def same_size(bearing: Bearing, source: str) -> list[Bearing]:
    """The bearings of the same kind and d × D × B in a publication."""
    return [
        other
        for other in bearings(source=source, kind=bearing.kind, bore=bearing.bore)
        if (other.outside_diameter, other.width) == (bearing.outside_diameter, bearing.width)
    ]


def size_rule(quantity: str, kind: str, symbol: str, name: str, note: str = "") -> Result | None:
    """The factor of a rule by size, as an estimate with its bounds; None for a kind without one."""
    row = table("standards", "size_rules").find(quantity=quantity, kind=kind)
    if row is None:
        return None
    return Result(
        row.number("factor"),
        name=name,
        symbol=symbol,
        source=row.source,
        notes=filter(None, [note]),
        basis="estimate",
        bounds=(row.number("low"), row.number("high")),
    )


def standing_in(what: str, source: str) -> str:
    """The note on a general answer. ``what`` is a plural: ``seats``."""
    origin = cite(source) or "the standards"
    return f"The maker's {what} are not in this book: these are from {origin}."


def marked(value: Result, *notes: str) -> Result:
    """A figure that is used for a case other than the one that it was printed for."""
    found = value.named(notes=notes) if notes else value
    if notes and found.basis == "published":
        found.basis = "derived"
    return found
