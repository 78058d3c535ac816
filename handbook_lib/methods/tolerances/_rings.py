"""The tolerances of the bearing itself."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, cite, publications, table
from handbook_lib.errors import NoDataError, choice
from handbook_lib.methods.tolerances._limits import SIDES, Limits, printed_limits, with_notes
from handbook_lib.methods.tolerances._tables import (
    STANDARDS,
    Precision,
    find_band,
    in_band,
    precision_named,
    precision_of,
    rows_where,
    seat_diameter,
    seat_rule,
)
from handbook_lib.result import Check, Explained, Result

_INNER_WIDTHS = {"delta_Cs": "delta_Bs", "delta_C1s": "delta_B1s"}
_OF_A_CARTRIDGE = ("delta_dmp", "delta_ds", "S_ia")


@dataclass(frozen=True, repr=False)
class RingTolerances(Explained):
    """A bearing's tolerances in µm by ISO 492 symbol: ``["K_ia"]``, ``["delta_dmp"]``.

    A deviation is a ``Limits`` and a variation or run-out is a Result, its maximum.
    ``values`` holds all that the publication gives for this bearing.
    """

    designation: str
    precision: str
    values: Mapping[str, Limits | Result]

    def __getitem__(self, symbol: str) -> Limits | Result:
        wanted = symbol.replace("Δ", "delta").replace("_", "") if isinstance(symbol, str) else None
        known = [row.text("quantity") for row in table(STANDARDS, "ring_symbols")]
        # Case tells the rings apart: S_d is the inner ring's and S_D the outer ring's.
        name = next((name for name in known if name.replace("_", "") == wanted), None)
        name = name or choice("symbol", symbol, known)
        if name not in self.values:
            raise NoDataError(
                f"No {name} is published for {self.designation}; there are "
                f"{', '.join(self.values)}."
            )
        return self.values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.values)

    @property
    def bore(self) -> Limits:
        """The limits of the mean bore."""
        return self._limits("delta_dmp")

    @property
    def outside_diameter(self) -> Limits:
        """The limits of the mean outside diameter, or of a cartridge's seat diameter."""
        return self._limits("delta_Dmp")

    def _limits(self, symbol: str) -> Limits:
        found = self.values.get(symbol)
        if not isinstance(found, Limits):
            part = "bore" if symbol == "delta_dmp" else "outside diameter"
            raise NoDataError(
                f"No limits of the {part} are published for {self.designation} in class "
                f"{self.precision}."
            )
        return found

    def _values(self) -> Iterator[Result | Check]:
        for value in self.values.values():
            yield from (value.upper, value.lower) if isinstance(value, Limits) else (value,)

    def _headline(self) -> str:
        return f"{self.designation}, {self.precision} precision"

    def __repr__(self) -> str:
        shown = (
            f"{name} {value.deviations if isinstance(value, Limits) else f'{value:g}'}"
            for name, value in self.values.items()
        )
        return f"{self._headline()}, in µm: {', '.join(shown)}"


def ring_tolerances(
    s: BearingSet | Bearing, *, precision: str | None = None, source: str | None = None
) -> RingTolerances:
    """Every tolerance that the bearing's publication gives for its rings, in µm.

    ``precision`` replaces the bearing's own class: P0 (normal), P6, P5, P4, P2, ABEC 1 to 9, P4A,
    PA9A or P4S. P4S is P4 in size and P2 in running. ``source`` reads another publication's table.
    Where the bearing's own lacks the class, P0, P6 and P5 are those of ISO 492, and the finer ones
    those of the first publication that has the class and size, with a note.

    >>> from handbook_lib import lookup
    >>> rings = ring_tolerances(lookup("7014 CV"))
    >>> rings.bore, rings["K_ia"]
    (70 mm 0/−7 µm, 2.5 µm)
    """
    return read_rings(as_set(s).bearing, precision, source)


def read_rings(
    bearing: Bearing, precision: str | None, source: str | None = None, only: str = ""
) -> RingTolerances:
    """As ``ring_tolerances``. ``only`` names one ring, when the other may lie outside its table."""
    wanted = precision_of(bearing, precision)
    if bearing.thrust_only and (source, bearing.maker, wanted.name) != (None, "NSK", "P4A"):
        raise NoDataError(
            f"The outer ring of {bearing.designation} is undersized, and the book has its "
            "tolerances only for NSK's class P4A."
        )
    if source is not None:
        name = choice("source", source, publications())
    else:
        name = _first_with(bearing, wanted, only)
    notes = []
    if name == STANDARDS:
        notes.append(
            f"These are the {wanted.name} tolerances of ISO 492 for radial bearings; the maker of "
            f"{bearing.designation} may hold closer ones."
        )
    elif name != bearing.source:
        notes.append(
            f"The {wanted.name} tolerances are those printed in {cite(name)}, which is not the "
            f"publication of {bearing.designation}."
        )
    split = []
    if wanted.size != wanted.running and not wanted.own_table:
        split.append(
            Remark(
                f"{wanted.name} is class {wanted.size} in size and class {wanted.running} in "
                "running. Run-outs and inclination are taken as running; ovality, taper and width "
                "as size."
            )
        )
    if not _rows(name, bearing, wanted, "delta_dmp", "size"):
        others = [o for o in publications() if _rows(o, bearing, wanted, "delta_dmp", "size")]
        cited, named = (" or ".join(map(word, others)) for word in (cite, repr))
        hint = f" They are in {cited}. Give source={named} to read them." if others else ""
        raise NoDataError(
            f"{cite(name) or 'The book'} gives no {wanted.name} ring tolerances for such a "
            f"bearing.{hint}",
            argument="source",
        )
    values = dict(_tabled(name, bearing, wanted, only))
    if name == bearing.source:
        values |= _particular(bearing, values)
    for key, value in values.items():
        if isinstance(value, Limits):
            values[key] = with_notes(value, notes)
        else:
            # SNR names the radial run-outs as class 2 outright; the rest is this book's reading.
            values[key] = value.named(notes=notes if key.startswith("K") else notes + split)
    return RingTolerances(bearing.designation, wanted.name, values)


def set_spread(s: BearingSet | Bearing, *, precision: str | None = None) -> tuple[Result, Result]:
    """How far bores, and outside diameters, may differ within a set supplied as a set, in µm.

    It is the diameter tolerance over 3 (SKF and SNFA spindle bearings) or 2 (SNR). Bearings bought
    singly may differ by the whole tolerance, which is also the answer where no share is published.

    >>> from handbook_lib import lookup
    >>> set_spread(lookup("7014 CV"))
    (3.5 µm, 4 µm)
    """
    bearing = as_set(s).bearing
    rings = ring_tolerances(bearing, precision=precision)
    row = seat_rule(bearing.source, "set_spread_divisor")
    if row:
        divisor = row.result("value", "f_sort", "parts of the tolerance")
    else:
        divisor = Result(
            1,
            name="parts of the tolerance",
            symbol="f_sort",
            source="no closer matching is published",
            basis="derived",
        )

    def spread(limits: Limits, what: str) -> Result:
        upper, lower = limits.upper.named(symbol="Δ_up"), limits.lower.named(symbol="Δ_low")
        return Result(
            limits.tolerance / divisor,
            "µm",
            name=f"largest difference of {what} in a set",
            formula="(Δ_up − Δ_low) / f_sort",
            inputs=(upper, lower, divisor),
            source=divisor.source,
        )

    return spread(rings.bore, "bore"), spread(rings.outside_diameter, "outside diameter")


def _rows(source: str, bearing: Bearing, wanted: Precision, name: str, group: str) -> list[Row]:
    """The size bands of one quantity in the class that stands for ``wanted`` in that table."""

    def holds(row: Row) -> bool:
        printed = precision_named(row.text("precision"))
        if printed is None:
            standard = seat_rule(source, "standard_size_class")
            own = bearing.source == source and standard is not None
            return own and (
                wanted.name == "standard" or wanted == precision_named(bearing.precision)
            )
        if printed.own_table or wanted.own_table or printed.size != printed.running:
            return printed == wanted
        return printed.size == (wanted.running if group == "running" else wanted.size)

    found = rows_where(
        table(source, "ring_tolerances"), quantity=name, kind=bearing.kind, series=bearing.series
    )
    return [row for row in found if holds(row)]


def _first_with(bearing: Bearing, wanted: Precision, only: str) -> str:
    """The first table that has both diameters, its own first; else one that has the class."""

    def bands(source: str, name: str) -> list[Row]:
        return _rows(source, bearing, wanted, name, "size")

    own = bands(bearing.source, "delta_dmp")
    sizes = {"inner": ("delta_dmp", bearing.bore), "outer": ("delta_Dmp", bearing.outside_diameter)}
    needed = [sizes[only]] if only else sizes.values()
    if own and (
        bearing.kind != "spindle"
        or all(find_band(bands(bearing.source, name), size) for name, size in needed)
    ):
        return bearing.source
    sources = [STANDARDS, *publications()]
    for source in sources:
        if all(find_band(bands(source, name), size) for name, size in sizes.values()):
            return source
    return (
        bearing.source if own else max(sources, key=lambda source: len(bands(source, "delta_Dmp")))
    )


def _tabled(
    source: str, bearing: Bearing, wanted: Precision, only: str
) -> Iterator[tuple[str, Limits | Result]]:
    symbols = table(STANDARDS, "ring_symbols")
    for symbol in symbols.where(ring=only) if only else symbols:
        name, label = symbol.text("quantity"), symbol.text("name")
        diameter = bearing.bore if symbol.text("ring") == "inner" else seat_diameter(bearing)
        rows = _rows(source, bearing, wanted, name, symbol.text("group"))
        as_inner = source == STANDARDS or seat_rule(source, "outer_width_as_inner")
        if name in _INNER_WIDTHS and as_inner and not only:
            rows = _rows(source, bearing, wanted, _INNER_WIDTHS[name], "size")
            diameter = bearing.bore
        # A block's outside diameter is that of its bearings; a cartridge's is the housing's.
        inside = name == "delta_Dmp" and record(bearing).entry("blocks")
        if not rows or (bearing.kind == "cartridge" and name not in _OF_A_CARTRIDGE and not inside):
            continue
        # A table may stop short for one quantity; only the diameters are needed.
        row = (in_band if name.lower() == "delta_dmp" else find_band)(rows, diameter)
        if row is None:
            continue
        if name.startswith("delta"):
            size = diameter if name[6] in "dD" else bearing.width
            yield name, printed_limits(row, size, label)
        else:
            least = row.text("upper_from")
            note = Remark(
                f"The run-out is printed as {least} to {row.text('upper')} µm; the larger is used."
            )
            yield name, row.result("upper", name, label, note=note if least else "")


def _particular(
    bearing: Bearing, tabled: Mapping[str, Limits | Result]
) -> dict[str, Limits | Result]:
    """What is printed for this very product, and overrides its class."""
    found: dict[str, Limits | Result] = {}
    runout, usual = record(bearing).entry("axial_runout"), tabled.get("S_ia")
    if runout and isinstance(usual, Result) and runout.number("axial_runout") < usual:
        found["S_ia"] = runout.result("axial_runout", "S_ia", usual.name)
    if bearing.kind != "cartridge":
        return found
    label = "deviation of the seat diameter"
    if bands := table(bearing.source, "cartridge_tolerances").rows:
        row = in_band(bands, bearing.bore)
        found["delta_Dmp"] = printed_limits(row, bearing.outside_diameter, label, prefix="seat_")
    elif unit := record(bearing).entry("cartridges"):
        for name, what, size, columns in (
            ("delta_dmp", "deviation of the bore", bearing.bore, ("bore_max", "bore_min")),
            ("delta_Dmp", label, bearing.outside_diameter, ("seat_diameter", "seat_diameter_min")),
        ):
            upper, lower = (
                Result(
                    round(1000 * (unit.number(column) - size), 6),
                    "µm",
                    name=f"{what}, {side}",
                    symbol=symbol,
                    source=unit.source,
                    notes=unit.notes(column),
                )
                for column, (side, symbol) in zip(columns, SIDES.items(), strict=True)
            )
            found[name] = Limits(size, upper, lower)
    return found
