"""One bearing: a row of a catalogue, or the figures of a reader's data sheet."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from handbook_lib.catalogue.tables import ESTIMATES, Key, Row, Table, cite, publications, table
from handbook_lib.errors import InputError, NoDataError, choice, instance, number, shown, whole
from handbook_lib.result import GIVEN, Result

__all__ = ["Bearing"]

DATA_SHEET = "data-sheet"
KINDS = ("spindle", "screw", "double", "cartridge")

# Attribute: name in the working, symbol, unit.
QUANTITIES = {
    "bore": ("bore", "d", "mm"),
    "outside_diameter": ("outside diameter", "D", "mm"),
    "width": ("width", "B", "mm"),
    "contact_angle": ("contact angle", "α", "°"),
    "dynamic_rating": ("dynamic load rating", "C", "N"),
    "static_rating": ("static load rating", "C_0", "N"),
    "fatigue_limit": ("fatigue load limit", "C_u", "N"),
    "ball_count": ("number of balls", "Z", ""),
    "ball_diameter": ("ball diameter", "D_w", "mm"),
    "mass": ("mass", "m", "kg"),
    "grease_speed": ("speed of one bearing with grease", "n_0", "r/min"),
    "oil_speed": ("speed of one bearing with oil", "n_0", "r/min"),
    "pair_preload": ("preload of a pair", "G_p", "N"),
    "pair_stiffness": ("axial stiffness of a pair", "k_p", "N/µm"),
}
_REQUIRED = ("bore", "outside_diameter", "width", "contact_angle")
_RATINGS = ("dynamic_rating", "static_rating", "fatigue_limit")


def checked_notes(notes: object) -> tuple[str, ...]:
    """The ``notes`` argument of a bearing or a set, or an InputError."""
    return tuple(instance("notes", note, str) for note in instance("notes", notes, tuple))


@dataclass(frozen=True, kw_only=True)
class Bearing:
    """An angular contact ball bearing, in mm, degrees, N, r/min, kg and N/µm.

    ``lookup`` makes these from the catalogues. To use any other data sheet, give its six main
    figures and whichever of the rest it has; a method that needs a missing one names it.
    ``pair_stiffness`` is the axial stiffness of a pair at ``pair_preload``. ``load_factors``
    are e, X, Y and Y0 of a single bearing, in place of the standards'.

    Each figure of an estimated bearing is a Result with ``bounds``. ``dataclasses.replace`` puts
    your own in its place.

    ``kind`` is ``spindle``, ``screw`` (single direction, over 45°), ``double`` (double direction)
    or ``cartridge``. The ratings of the last two are those of the whole unit in one direction.
    A ``thrust_only`` bearing has an undersized outer ring, which takes no radial load. Its ratings
    are radial ones all the same, as for any bearing of up to 45°.

    >>> own = Bearing(bore=70, outside_diameter=110, width=20, contact_angle=15,
    ...               dynamic_rating=50_000, static_rating=43_000)
    >>> own.mean_diameter, own.kind, own.ball_count
    (90.0, 'spindle', None)
    """

    bore: float
    outside_diameter: float
    width: float
    contact_angle: float
    dynamic_rating: float
    static_rating: float
    fatigue_limit: float | None = None
    ball_count: int | None = None
    ball_diameter: float | None = None
    mass: float | None = None
    grease_speed: float | None = None
    oil_speed: float | None = None
    pair_preload: float | None = None
    pair_stiffness: float | None = None
    load_factors: tuple[float, float, float, float] | None = None
    hybrid: bool = False
    sealed: bool = False
    oil_holes: bool = False
    nitrogen_steel: bool = False
    thrust_only: bool = False
    precision: str = ""
    designation: str = "your bearing"
    series: str = ""
    kind: str = ""
    source: str = DATA_SHEET
    notes: tuple[str, ...] = ()
    _row: Row | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        if self._row is None or instance("source", self.source, str) != ESTIMATES:
            self._set("source", choice("source", self.source, [DATA_SHEET, *publications()]))
        for name, (_, _, unit) in QUANTITIES.items():
            value = getattr(self, name)
            if value is not None or name in (*_REQUIRED, *_RATINGS[:2]):
                checked = number(name, value, unit, above=0)
                if not (isinstance(value, Result) and (name in _RATINGS or value.bounds)):
                    self._set(name, checked)
                    if name in _RATINGS:
                        self._set(name, self.value(name))
        for name in ("hybrid", "sealed", "oil_holes", "nitrogen_steel", "thrust_only"):
            instance(name, getattr(self, name), bool)
        for name in ("precision", "designation", "series"):
            instance(name, getattr(self, name), str)
        self._set("notes", checked_notes(self.notes))
        usual = "screw" if self.contact_angle > 45 else "spindle"
        kind = instance("kind", self.kind, str) or usual
        self._set("kind", choice("kind", kind, KINDS))
        self._check_geometry()
        if self.load_factors is not None:
            factors = self.load_factors
            if not isinstance(factors, tuple | list) or len(factors) != 4:
                raise InputError(
                    f"load_factors is {shown(factors)}; it must be four numbers: e, X, Y, Y0.",
                    argument="load_factors",
                )
            self._set("load_factors", tuple(number("load_factors", f, above=0) for f in factors))

    def _set(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)

    def _check_geometry(self) -> None:
        number("outside_diameter", self.outside_diameter, "mm", above=self.bore)
        number("contact_angle", self.contact_angle, "degrees", at_least=5, at_most=80)
        if self.ball_count is not None:
            self._set("ball_count", whole("ball_count", self.ball_count, at_least=3, at_most=500))
        if self.ball_diameter is not None:
            section = (self.outside_diameter - self.bore) / 2
            number("ball_diameter", self.ball_diameter, "mm", at_most=section)
            if (
                self.ball_count
                and self.ball_count * self.ball_diameter > math.pi * self.mean_diameter
            ):
                raise InputError(
                    f"{self.ball_count} balls of {self.ball_diameter:g} mm do not fit on a pitch "
                    f"circle of {self.mean_diameter:g} mm.",
                    argument="ball_count",
                )
        if self.pair_stiffness is not None and self.pair_preload is None:
            raise InputError(
                "pair_stiffness needs pair_preload, the preload at which it holds.",
                argument="pair_preload",
            )

    @property
    def mean_diameter(self) -> float:
        """(d + D)/2 in mm, which stands for the pitch diameter of the balls."""
        return (self.bore + self.outside_diameter) / 2

    @property
    def maker(self) -> str:
        """Whose publication the figures are from; empty for a reader's data sheet."""
        publication = publications().get(self.source)
        return publication.text("maker") if publication else ""

    def value(self, name: str) -> Result:
        """A figure with its source: any numeric attribute, or ``mean_diameter``."""
        name = choice("name", name, [*QUANTITIES, "mean_diameter"])
        if name == "mean_diameter":
            return Result(
                self.mean_diameter,
                "mm",
                name="mean diameter",
                symbol="d_m",
                formula="(d + D) / 2",
                inputs=(self.value("bore"), self.value("outside_diameter")),
                source="definition",
            )
        label, symbol, unit = QUANTITIES[name]
        value = getattr(self, name)
        if value is None:
            raise NoDataError(
                f"{record(self).publication} gives no {label} for {self.designation}. "
                "Enter it with the figures of the data sheet.",
                argument=name,
            )
        if isinstance(value, Result):
            return value if value.symbol == symbol else value.named(symbol=symbol)
        # An estimate stays a Result, so a plain number in its place is the reader's own.
        from_row = self.source != ESTIMATES or name in _REQUIRED
        if from_row and self._row is not None and self._row.get(name) == value:
            published = self._row.result(name, symbol, label)
            return published.named(notes=self.notes) if name in _RATINGS else published
        return Result(value, unit, name=label, symbol=symbol, source=GIVEN)

    def __repr__(self) -> str:
        size = f"{self.bore:g} × {self.outside_diameter:g} × {self.width:g} mm"
        return f"<Bearing {self.designation}: {size}, {self.contact_angle:g}°, {self.source}>"


class Record(NamedTuple):
    """A bearing's place in its publication. ``row`` is None for a reader's data sheet."""

    bearing: Bearing
    row: Row | None

    @property
    def publication(self) -> str:
        """The publication's short title, to open a sentence."""
        return cite(self.bearing.source) or "The data sheet"

    def text(self, column: str) -> str:
        """A cell of the product row, empty where there is none."""
        return self.row.text(column) if self.row else ""

    def get(self, column: str) -> float | None:
        """A number of the product row, or None where there is none."""
        return self.row.get(column) if self.row else None

    def keys(self) -> dict[str, Key]:
        """What a table may tell its bearings apart by."""
        bearing = self.bearing
        return {
            "designation": self.row.text("designation") if self.row else bearing.designation,
            "series": bearing.series,
            "kind": bearing.kind,
            "bore": bearing.bore,
            "outside_diameter": bearing.outside_diameter,
            "contact_angle": bearing.contact_angle,
            "hybrid": bearing.hybrid,
        }

    def table(self, name: str) -> Table:
        """A table of the bearing's own publication, or one made for an estimated bearing."""
        return self.row.related(name) if self.row else table(self.bearing.source, name)

    def entries(self, name: str, **keys: Key) -> list[Row]:
        """The bearing's rows in a table of its own publication."""
        return self.table(name).where(**{**self.keys(), **keys})

    def entry(self, name: str, **keys: Key) -> Row | None:
        """The bearing's row in a table of its own publication, or None."""
        return self.table(name).find(**{**self.keys(), **keys})


def record(bearing: Bearing) -> Record:
    """The way from a Bearing to the tables, for the library's own use."""
    return Record(bearing, bearing._row)  # noqa: SLF001
