"""Finds the product row that a Code stands for, and makes the Bearing of its variant."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.designations.writing import single, written
from handbook_lib.catalogue.grammar.code import UNITS, Code
from handbook_lib.catalogue.grammar.common import refuse
from handbook_lib.catalogue.products import from_row, variant_of
from handbook_lib.catalogue.tables import ESTIMATES, Row, cite, publications, table
from handbook_lib.errors import Choice, InputError, NoDataError, Question

_WITH_OWN_ROWS = ("hybrid", "sealed", "nitrogen_steel")


def sources(d: Code) -> list[str]:
    """The publications that may list it, newest first."""
    possible = set(d.rules.sources(d))
    return [name for name in publications() if name in possible]


def as_listed(d: Code, source: str = "") -> tuple[Code, Row]:
    """The code as a publication writes it, with the standard precision, and its row.

    The publication is the series' own unless ``source`` names the sister brand's.
    """
    if source not in ("", d.family.source):
        d = written(d.rules.at_sister(d))
    row = _row(d)
    if not d.precision and row.text("precision"):
        d = written(replace(d, precision=row.text("precision")))
    return d, row


def first_listing(d: Code, source: str = "") -> tuple[Code, Row] | None:
    """The code and its row in this publication, or else in the newest that has the bearing."""
    for name in sources(d):
        if source in ("", name):
            with suppress(InputError, NoDataError):
                return as_listed(d, name)
    return None


def is_listed(d: Code, *, source: str = "") -> bool:
    """Whether this publication, or else any, has the bearing."""
    return first_listing(d, source) is not None


def bearing_of(d: Code, row: Row) -> Bearing:
    """The row's Bearing with the balls, seals, oil holes, steel and precision of the code."""
    changes: dict[str, Any] = {}
    if d.kind not in UNITS:
        printed = variant_of(row)
        changes = {name: getattr(d, name) for name in printed if getattr(d, name) != printed[name]}
    if changes.keys() - {"precision"}:
        changes["mass"] = None
    if changes:
        changes["designation"] = single(d).text
    return from_row(row, **{**changes, **d.rules.figures(d, row)})


def _row(d: Code) -> Row:
    source = d.family.source
    rows = d.family.rows().where(series=d.series, bore=d.bore)
    if d.outside_diameter is not None:
        rows = [row for row in rows if row.get("outside_diameter") == d.outside_diameter]
    if not rows:
        raise _no_size(d, source)
    if d.contact_angle is None and d.kind not in UNITS:
        raise _choose(d, "contact angle", [row for row in rows if _serves(row, d)] or rows)
    same = [row for row in rows if d.contact_angle in (None, row.get("contact_angle"))]
    if not same:
        made = " or ".join(dict.fromkeys(row.text("designation") for row in rows if _steel(row)))
        if d.contact_angle == 25:
            raise refuse(f"{d.text} is not made: {cite(source)} has this size only as {made}.")
        raise NoDataError(
            f"{cite(source)} gives no figures for a contact angle of {d.contact_angle:g}°, so "
            f"there are none for {d.text}. It has {made}."
        )
    meant = d.rules.narrow(d, same)
    if d.kind in UNITS:
        # A unit has a row for each variant that is made.
        if d.arrangement is None or (not d.sealed and all(row.text("seal") for row in same)):
            raise _choose(d, "seals" if d.arrangement else "arrangement", same)
        meant = [row for row in meant if row.text("arrangement") in ("", str(d.arrangement))]
    else:
        meant = [row for row in meant if _serves(row, d)]
    if not meant:
        raise NoDataError(f"{cite(source)} does not list {d.text}. It has {_names(same)}.")
    return min(meant, key=lambda row: len(_departures(row, d)))


def _departures(row: Row, d: Code) -> list[str]:
    printed = variant_of(row)
    return [name for name in _WITH_OWN_ROWS if printed[name] != getattr(d, name)]


def _serves(row: Row, d: Code) -> bool:
    """Whether the row is the code's variant, or one whose figures hold for that too."""
    made = {{"seal": "sealed"}.get(name, name): bool(to) for name, to in d.family.variants.items()}
    return all(made.get(name) == getattr(d, name) for name in _departures(row, d))


def _steel(row: Row) -> bool:
    return not row.get("hybrid")


def _names(rows: list[Row]) -> str:
    return ", ".join(row.text("designation") for row in rows)


def envelope(d: Code) -> tuple[float, float] | None:
    """Outside diameter and width: of the series' own rows, or else of ISO 15."""
    rows = d.family.rows().where(series=d.series, bore=d.bore)
    if not rows and d.family.dimension_series:
        sizes = table(ESTIMATES, "sizes")
        rows = sizes.where(bore=d.bore, dimension_series=d.family.dimension_series)
    sizes_made = ((row.number("outside_diameter"), row.number("width")) for row in rows)
    return next((size for size in sizes_made if d.outside_diameter in (None, size[0])), None)


def described(d: Code) -> str:
    """What a code names, in a few words: size, contact angle, balls, seals and arrangement."""
    rest = envelope(d) or ([d.outside_diameter] if d.outside_diameter else [])
    several = f"set of {d.count}" if d.count else "a set"
    layout = d.arrangement.name if d.arrangement else several
    return _in_words([d.bore, *rest], d.contact_angle, d.hybrid, "sealed" * d.sealed, layout)


def row_in_words(row: Row) -> str:
    """A product in a few words: size, angle, balls and seals."""
    sides = [row.number(name) for name in ("bore", "outside_diameter", "width")]
    seals = row.text("seal") and f"{row.text('seal')} seals"
    angle = row.get("contact_angle")
    return _in_words(sides, angle, not _steel(row), seals, row.text("arrangement"))


def _in_words(sides: list[float], angle: float | None, hybrid: bool, *more: str) -> str:
    words = (
        " × ".join(f"{side:g}" for side in sides) + " mm" + " bore" * (len(sides) == 1),
        f"{angle:g}°" if angle else "contact angle not given",
        "ceramic balls" if hybrid else "steel balls",
        *more,
    )
    return ", ".join(filter(None, words))


def _choose(d: Code, element: str, rows: list[Row]) -> Question:
    return Question(
        f"{d.text} does not give its {element}. Did you mean one of {_names(rows)}?",
        [Choice(row.text("designation"), row_in_words(row)) for row in rows],
    )


def _no_size(d: Code, source: str) -> NoDataError:
    rows = [row for row in d.family.rows() if row.text("series") == d.series]
    bores = sorted({row.number("bore") for row in rows})
    alike = [r for r in rows if r.get("contact_angle") == d.contact_angle and _steel(r)] or rows
    nearest = sorted(alike, key=lambda row: abs(row.number("bore") - d.bore))[:2]
    others = " and ".join(f"{row.text('designation')} ({row_in_words(row)})" for row in nearest)
    return NoDataError(
        f"{cite(source)} does not list {single(d).text}: its bores in this series run from "
        f"{bores[0]:g} to {bores[-1]:g} mm. The nearest are of other sizes: {others}."
    )
