"""The product tables as Bearings."""

from collections.abc import Iterable
from functools import cache
from typing import Any, Literal, overload

from handbook_lib._base.frames import Cells, Tabular
from handbook_lib.catalogue.bearing import KINDS, QUANTITIES, Bearing, record
from handbook_lib.catalogue.rollers.bearing import RollerBearing, RollerBearings
from handbook_lib.catalogue.tables import Key, Row, publications, table
from handbook_lib.errors import choice, instance, number
from handbook_lib.result import Result

__all__ = ["bearings"]

_FIGURES = (
    "bore",
    "outside_diameter",
    "width",
    "contact_angle",
    "dynamic_rating",
    "static_rating",
    "fatigue_limit",
    "ball_count",
    "ball_diameter",
    "mass",
    "grease_speed",
    "oil_speed",
    "pair_preload",
    "pair_stiffness",
)


def variant_of(row: Row) -> dict[str, Any]:
    """The balls, seals, oil holes, steel and precision that a product row is printed with."""
    flags = {name: bool(row.get(name)) for name in ("hybrid", "oil_holes", "nitrogen_steel")}
    return flags | {"sealed": bool(row.text("seal")), "precision": row.text("precision")}


def _iso_rating(row: Row) -> Result:
    """The dynamic rating of a row that is printed on a more generous footing than ISO 281."""
    share = table(row.table.source, "rules").one(rule="extended_rating_factor")
    return Result(
        row.number("dynamic_rating"),
        "N",
        name="dynamic load rating",
        symbol="C",
        formula="f_Ce · C_e",
        inputs=[
            share.result("value", "f_Ce", "ISO rating over extended rating"),
            row.result("extended_rating", "C_e", "extended dynamic load rating"),
        ],
        source=row.source,
        basis="derived",
    )


def _radial_ratings(row: Row) -> dict[str, Result]:
    """The ratings that give the life and the safety of the printed axial ones under a thrust."""
    keys: dict[str, Key] = {"contact_angle": row.number("contact_angle"), "rows": "single"}
    found = {}
    for name, printed, factors, column, y in (
        ("dynamic_rating", "axial_rating", "load_factors", "y_high", "Y"),
        ("static_rating", "static_axial_rating", "static_factors", "y0", "Y_0"),
    ):
        label, symbol, unit = QUANTITIES[name]
        axial = row.result(printed, symbol + "_a"["_" in symbol :], f"axial {label}")
        factor = row.related(factors).one(**keys).result(column, y, "axial load factor")
        found[name] = Result(
            factor * axial,
            unit,
            name=label,
            symbol=symbol,
            formula=f"{y} · {axial.symbol}",
            inputs=[factor, axial],
            source=row.source,
            basis="derived",
        )
    return found


def from_row(row: Row, **variant: Any) -> Bearing:
    """The Bearing of a product row. ``variant`` overrides attributes: hybrid, sealed, precision."""
    printed: dict[str, Any] = {name: row.get(name) for name in _FIGURES}
    printed |= {name: row.text(name) for name in ("designation", "series", "kind")}
    if row.text("extended_rating"):
        printed["dynamic_rating"] = _iso_rating(row)
    if row.text("axial_rating"):
        printed |= {**_radial_ratings(row), "thrust_only": True}
    return Bearing(**(printed | variant_of(row) | variant), source=row.table.source, _row=row)


@cache
def _printed(source: str, name: str) -> tuple[Bearing, ...]:
    return tuple(map(from_row, table(source, name)))


def _rollers(source: str | None) -> list[RollerBearing]:
    from handbook_lib.catalogue.rollers.listing import NSK, rollers

    return [b for b in rollers() if source is None or (source, b.maker) == (NSK, "NSK")]


def cells_of(bearing: Bearing | None) -> Cells:
    """A bearing as a row of a table. None gives the headings alone."""
    for name in ("maker", "designation", "series", "kind", "source", "hybrid", "sealed"):
        yield name.capitalize(), getattr(bearing, name, None)
    yield "Grade", bearing and (record(bearing).text("grade") or "super-precision")
    for name in _FIGURES[:-2]:
        heading = ", ".join(
            filter(None, [name.replace("_", " ").capitalize(), QUANTITIES[name][2]])
        )
        known = bearing is not None and getattr(bearing, name) is not None
        yield heading, bearing.value(name) if bearing and known else None


class Bearings(list[Bearing], Tabular):
    """A list of bearings that also has ``to_frame``."""

    def _rows(self) -> Iterable[Cells]:
        return map(cells_of, self)

    def _headings(self) -> Iterable[str]:
        return dict(cells_of(None))


@overload
def bearings(  # type: ignore[overload-overlap]
    *,
    source: str | None = None,
    series: str | None = None,
    kind: Literal["roller"],
    bore: float | None = None,
) -> RollerBearings: ...
@overload
def bearings(
    *,
    source: str | None = None,
    series: str | None = None,
    kind: str | None = None,
    bore: float | None = None,
) -> Bearings: ...
def bearings(
    *,
    source: str | None = None,
    series: str | None = None,
    kind: str | None = None,
    bore: float | None = None,
) -> Bearings | RollerBearings:
    """The rows of the product tables, or those of one publication, series, kind or bore.

    Variants that have no row of their own, such as SNR's hybrids, come from ``lookup``.
    Cylindrical roller bearings are listed only for ``kind="roller"``, and ball bearings that take
    thrust only for ``kind="thrust"``.

    >>> [b.designation for b in bearings(source="snr-machline", series="70", bore=70)]
    ['7014 CV', '7014 HV']
    """
    sources = publications() if source is None else [choice("source", source, publications())]
    kind = None if kind is None else choice("kind", kind, (*KINDS, "roller", "thrust"))
    listing = "thrust_pairs" if kind == "thrust" else "products"
    found: list[Any] = (
        _rollers(source and next(iter(sources)))
        if kind == "roller"
        else [bearing for name in sources for bearing in _printed(name, listing)]
    )
    if series is not None:
        instance("series", series, str)
        series = choice("series", series, dict.fromkeys(bearing.series for bearing in found))
    wanted = {
        "series": series,
        "kind": None if kind == "thrust" else kind,
        "bore": None if bore is None else number("bore", bore, "mm", above=0),
    }
    for name, value in wanted.items():
        if value is not None:
            found = [bearing for bearing in found if getattr(bearing, name) == value]
    return RollerBearings(found) if kind == "roller" else Bearings(found)
