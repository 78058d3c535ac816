"""The sets that can be ordered: each product with each ball material, arrangement and class."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple, TypeVar

from handbook_lib.catalogue.arrangement import Arrangement, codes, makers
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, class_rows
from handbook_lib.catalogue.designations import code_of
from handbook_lib.catalogue.designations.writing import written
from handbook_lib.catalogue.grammar.code import SINGLE, Code
from handbook_lib.catalogue.grammar.maker import Maker, Series, all_makers
from handbook_lib.catalogue.grammar.maker import maker as named_maker
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.products import from_row
from handbook_lib.catalogue.tables import Row, Table, publications, rule, table
from handbook_lib.design.selection._at_speed import Section, section
from handbook_lib.errors import InputError, NoDataError, choice, instance, number, shown

_T = TypeVar("_T")
_UNITS = ("double", "cartridge")
_LEVELS = {"extra light": -1, "light": 0, "standard": 0, "medium": 1, "heavy": 2}
_SEALS = {"spindle": "non-contact", "screw": "low-friction"}  # what an open bearing may be given


class Layout(NamedTuple):
    """An arrangement in a preload class. ``level`` rises from extra light to heavy."""

    arrangement: Arrangement
    preload: str
    pair_class: str
    level: float


@dataclass(frozen=True, eq=False)
class Product:
    """A row of a product table, with the balls and seals that it is ordered with."""

    row: Row
    hybrid: bool
    sealed: bool

    @cached_property
    def bearing(self) -> Bearing:
        return from_row(self.row, hybrid=self.hybrid, sealed=self.sealed)

    @cached_property
    def ordered(self) -> Bearing:
        """As ``lookup`` has it: a hybrid without a row may have other ratings, or not be made."""
        listed = self.hybrid == bool(self.row.get("hybrid"))
        if listed or _hybrids_as_steel(self.row.table, self.row.text("series")):
            return self.bearing
        return lookup(written(self.code).text).bearing

    @cached_property
    def section(self) -> Section:
        return section(self.bearing)

    @cached_property
    def code(self) -> Code:
        printed = code_of(self.row.text("designation"))
        seal = (printed.seal or _SEALS.get(printed.kind, "")) * self.sealed
        return replace(printed, hybrid=self.hybrid, seal=seal)

    def as_set(self, layout: Layout) -> BearingSet:
        """The matched set, as ``lookup`` reads it from its designation."""
        if self.row.text("kind") in _UNITS:
            return lookup(self.row.text("designation"), preload=layout.preload)
        shape = layout.arrangement
        code = replace(
            self.code, arrangement=shape, count=shape.count, universal=False, preload=layout.preload
        )
        text = written(code).text
        found = lookup(text)  # it fills in what a printed code leaves open, such as the precision
        return found if found.designation == text else lookup(found.designation)

    @cached_property
    def layouts(self) -> tuple[Layout, ...]:
        bearing = self.bearing
        if bearing.kind in _UNITS:
            return tuple(_classes(bearing, BearingSet(bearing).arrangement))
        key = bearing.source, bearing.kind, *class_rows(bearing, SINGLE)
        if key not in _LAYOUTS:
            shapes = [SINGLE, *map(Arrangement.of, dict.fromkeys(codes(bearing.maker).values()))]
            # A screw's tandems are preloaded by its pre-tension, which is a matter for the axis.
            shapes = [shape for shape in shapes if shape.opposed or bearing.kind == "spindle"]
            _LAYOUTS[key] = tuple(item for shape in shapes for item in _classes(bearing, shape))
        return _LAYOUTS[key]

    @cached_property
    def classes(self) -> dict[Arrangement, list[Layout]]:
        """The layouts of each arrangement."""
        found: dict[Arrangement, list[Layout]] = {}
        for layout in self.layouts:
            found.setdefault(layout.arrangement, []).append(layout)
        return found


_LAYOUTS: dict[tuple[object, ...], tuple[Layout, ...]] = {}


@cache
def _hybrids_as_steel(products: Table, series: str) -> bool:
    """Whether a series' smallest and largest hybrids are made, and have the ratings of steel."""
    rows = sorted(products.where(series=series), key=lambda row: row.number("bore"))
    with suppress(NoDataError):
        ends = (Product(row, True, bool(row.text("seal"))) for row in (rows[0], rows[-1]))
        pairs = [(end.bearing, lookup(written(end.code).text).bearing) for end in ends]
        return all(
            (a.dynamic_rating, a.static_rating) == (b.dynamic_rating, b.static_rating)
            for a, b in pairs
        )
    return False


def _classes(bearing: Bearing, shape: Arrangement) -> Iterator[Layout]:
    rows = class_rows(bearing, shape)
    for row in rows:
        own, pair = row.text("preload_class"), row.text("pair_class")
        yield Layout(
            shape,
            own,
            pair,
            _LEVELS[row.text("level").removeprefix("reduced ")] - 0.5 * (own != pair),
        )


@cache
def _maker(source: str) -> Maker | None:
    """None for a publication that prints the codes of another maker."""
    name = publications()[source].text("maker")
    return next((rules for rules in all_makers() if rules.name == name), None)


def _series(row: Row) -> Series:
    rules = _maker(row.table.source)
    return rules.series[row.text("series")] if rules else Series(row.text("kind"))


@cache
def _product(row: Row, hybrid: bool, sealed: bool) -> Product | None:
    """The variant of a row, or None if it is not made or a newer publication lists it."""
    product, source = Product(row, hybrid, sealed), row.table.source
    rules, series = _maker(source), _series(row)
    twin = named_maker(rules.sister).series[series.sister].source if rules and series.sister else ""
    newest_first = list(publications())
    superseded = twin and newest_first.index(twin) < newest_first.index(source)
    as_printed = sealed == bool(row.text("seal"))
    if as_printed and not superseded:
        return product
    if as_printed or ("seal" in series.variants and row.text("kind") not in _UNITS):
        with suppress(InputError, NoDataError):
            text = row.text("designation") if as_printed else written(product.code).text
            found = lookup(text).bearing
            if record(found).row is row and found.sealed == sealed:
                return product
    return None


def _several(argument: str, value: object, read: Callable[[object], _T]) -> set[_T] | None:
    """One value or a list of them; None leaves the matter open."""
    if value is None:
        return None
    many = isinstance(value, Iterable) and not isinstance(value, str | bytes)
    found = set(map(read, value if many else [value]))  # type: ignore[call-overload]
    if not found:
        raise InputError(f"{argument} is empty; leave it out to allow any.", argument=argument)
    return found


def _bores(bore: object) -> tuple[float, float]:
    if bore is None:
        return 0, math.inf
    ends = bore if isinstance(bore, tuple | list) else (bore, bore)
    if len(ends) != 2:
        message = f"bore is {shown(bore)}; it must be one size, or the least and the greatest."
        raise InputError(message, argument="bore")
    least = number("bore", ends[0], "mm", above=0)
    return least, number("bore", ends[1], "mm", at_least=least)


class Range:
    """The part of the catalogues that a selection searches. The arguments are ``select``'s."""

    def __init__(
        self,
        kind: str,
        lubrication: str,
        *,
        bore: object,
        max_outside_diameter: float | None,
        max_width: float | None,
        maker: object,
        series: object,
        contact_angle: object,
        arrangement: object,
        hybrid: bool | None,
        sealed: bool | None,
        standard: bool = False,
    ) -> None:
        self.standard = instance("standard", standard, bool)
        self.rows = [
            row
            for source in publications()
            for row in table(source, "products")
            if (row.text("kind") == "spindle") == (kind == "spindle")
        ]
        self.bores = _bores(bore)
        self.outside, self.width = (
            math.inf if size is None else number(name, size, "mm", above=0)
            for name, size in (
                ("max_outside_diameter", max_outside_diameter),
                ("max_width", max_width),
            )
        )
        self.makers = _several("maker", maker, lambda name: choice("maker", name, makers()))
        self.series = _several("series", series, self._series)
        self.angles = _several(
            "contact_angle", contact_angle, lambda a: number("contact_angle", a, "degrees", above=0)
        )
        only = next(iter(self.makers)) if self.makers and len(self.makers) == 1 else None
        self.shapes = _several("arrangement", arrangement, lambda a: Arrangement.of(a, maker=only))  # type: ignore[arg-type]
        if kind == "screw" and not all(shape.opposed for shape in self.shapes or ()):
            raise InputError(
                "arrangement must have two groups for a screw support. Check tandems, which the "
                "screw's pre-tension preloads, with screw_drive.axis_checks.",
                argument="arrangement",
            )
        self.hybrid = None if hybrid is None else instance("hybrid", hybrid, bool)
        self.sealed = None if sealed is None else instance("sealed", sealed, bool)
        if lubrication == "oil":
            if self.sealed:
                message = (
                    "Sealed bearings are greased for life, so their lubrication cannot be oil."
                )
                raise InputError(message, argument="lubrication")
            self.sealed = False

    def _series(self, name: object) -> str:
        known = dict.fromkeys(row.text("series") for row in self.rows)
        return choice("series", str(name) if type(name) is int else name, known)

    def _admits(self, row: Row) -> bool:
        return (
            self.bores[0] <= row.number("bore") <= self.bores[1]
            and row.number("outside_diameter") <= self.outside
            and (self.standard or bool(self.series) or row.text("grade") != "standard")
            and (not self.makers or publications()[row.table.source].text("maker") in self.makers)
            and (not self.series or row.text("series") in self.series)
            and (not self.angles or row.number("contact_angle") in self.angles)
        )

    def products(self) -> list[Product]:
        """The bearings that pass the filters."""
        found = []
        for row in filter(self._admits, self.rows):
            # A series either lists its hybrids, or they are a variant with a factor on speed.
            unlisted = row.text("kind") == "spindle" and "hybrid" in _series(row).variants
            by_factor = unlisted and rule(row.table.source, "hybrid_speed")
            sealed = bool(row.text("seal")) if self.sealed is None else self.sealed
            for hybrid in (False, True) if by_factor else (bool(row.get("hybrid")),):
                if self.hybrid in (None, hybrid) and (product := _product(row, hybrid, sealed)):
                    found.append(product)
        return found

    def layouts(self, product: Product) -> list[Layout]:
        """The ways to order a bearing that pass the filters and fit the width."""
        bearing, shapes = product.bearing, self.shapes
        room = self.width / bearing.width * (1 + 1e-9)
        return [
            layout
            for layout in product.layouts
            if (layout.arrangement in shapes if shapes else layout.arrangement.second)
            and (1 if bearing.kind in _UNITS else layout.arrangement.count) <= room
        ]

    def on_springs(self) -> "Range":
        """The same bearings, singly and in tandem."""
        other = copy(self)
        other.shapes = {SINGLE, Arrangement.of("<<")}
        return other

    def why_empty(self) -> str:
        """What to say when no set is left to rate."""
        made, (least, most) = sorted({row.number("bore") for row in self.rows}), self.bores
        if any(least <= bore <= most for bore in made):
            return "No set in the catalogues fits this envelope and these filters."
        near = [*[b for b in made if b < least][-1:], *[b for b in made if b > most][:1]]
        sizes = " and ".join(f"{bore:g}" for bore in near)
        return f"The catalogues have no such bore. Nearest: {sizes} mm."
