"""One cylindrical roller bearing: a row of a catalogue, or the figures of a data sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Self

from handbook_lib._base.frames import Cells, Tabular
from handbook_lib.errors import InputError, NoDataError, choice, instance, number
from handbook_lib.result import GIVEN, Result

__all__ = ["RollerBearing"]

SERIES = ("N10", "N19", "NN30", "NN39", "NN49", "NNU49")
_LISTED = ("maker", "designation", "series", "kind", "hybrid")
# Where a code of a series with data starts in a line. No long number stands before it.
START = re.compile(
    r"(?:\D|\d{1,2}(?!\d))*?(?:^|(?<![A-Z])|(?<=NSK|FAG|SKF))"
    r"((?:(?:HC)?N[\W_]?10|NN[\W_]?(?:30|39|49)|NNU[\W_]?49)[\W_]?\d\d(?!\d))",
    re.IGNORECASE,
)
# Attribute: name in the working, symbol, unit. The first five are needed.
FIGURES = {
    "bore": ("bore", "d", "mm"),
    "outside_diameter": ("outside diameter", "D", "mm"),
    "width": ("width", "B", "mm"),
    "dynamic_rating": ("dynamic load rating", "C", "N"),
    "static_rating": ("static load rating", "C_0", "N"),
    "raceway_diameter": ("diameter of the raceway without ribs", "D_rw", "mm"),
    "grease_speed": ("speed with grease", "n_0", "r/min"),
    "oil_speed": ("speed with oil", "n_0", "r/min"),
    "mass": ("mass", "m", "kg"),
}


@dataclass(frozen=True, kw_only=True, repr=False)
class RollerBearing:
    """A cylindrical roller bearing for spindles, in mm, N, r/min and kg. It takes no thrust.

    ``lookup`` makes these, and ``handbook_lib.methods.rollers`` has their methods. For any other
    data sheet give the ``series``, the three sizes and the two ratings. ``raceway_diameter`` is
    that of the ring without ribs: E of the outer ring, or F of the inner ring of an NNU.
    ``tapered`` is a bore of 1:12, and ``clearance_class`` the class before mounting.

    >>> RollerBearing(series="NN30", bore=100, outside_diameter=150, width=37,
    ...               dynamic_rating=151_000, static_rating=250_000).rows
    2
    """

    series: str
    bore: float
    outside_diameter: float
    width: float
    dynamic_rating: float
    static_rating: float
    raceway_diameter: float | None = None
    grease_speed: float | None = None
    oil_speed: float | None = None
    mass: float | None = None
    tapered: bool = True
    hybrid: bool = False
    precision: str = ""
    clearance_class: str = ""
    designation: str = "your bearing"
    maker: str = ""
    notes: tuple[str, ...] = ()
    kind: str = field(default="roller", init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "series", choice("series", self.series, SERIES))
        for place, (name, (_, _, unit)) in enumerate(FIGURES.items()):
            value = getattr(self, name)
            if value is not None or place < 5:
                checked = number(name, value, unit, above=0)
                object.__setattr__(self, name, value if isinstance(value, Result) else checked)
        for name in ("tapered", "hybrid"):
            instance(name, getattr(self, name), bool)
        for name in ("precision", "clearance_class", "designation", "maker"):
            instance(name, getattr(self, name), str)
        for note in instance("notes", self.notes, tuple):
            instance("notes", note, str)
        number("outside_diameter", self.outside_diameter, "mm", above=self.bore)
        if self.raceway_diameter is not None:
            side = self.bore if self.ribbed_outside else self.outside_diameter
            low, high = sorted((side, self.mean_diameter))
            number("raceway_diameter", self.raceway_diameter, "mm", above=low, at_most=high - 0.5)

    @property
    def bearing(self) -> Self:
        """Itself, so that ``lookup(code).bearing`` serves for any code."""
        return self

    @property
    def rows(self) -> int:
        """The number of rows of rollers."""
        return 2 if self.series.startswith("NN") else 1

    @property
    def ribbed_outside(self) -> bool:
        """Whether the outer ring guides the rollers, as in an NNU."""
        return self.series.startswith("NNU")

    @property
    def mean_diameter(self) -> float:
        """(d + D)/2 in mm."""
        return (self.bore + self.outside_diameter) / 2

    def value(self, name: str) -> Result:
        """A numeric attribute with its source."""
        name = choice("name", name, FIGURES)
        (label, symbol, unit), value = FIGURES[name], getattr(self, name)
        if value is None:
            raise NoDataError(
                f"The book has no {label} for {self.designation}. Take it from the data sheet.",
                argument=name,
            )
        if isinstance(value, Result):
            return value
        return Result(value, unit, name=label, symbol=symbol, source=GIVEN)

    def __repr__(self) -> str:
        size = f"{self.bore:g} × {self.outside_diameter:g} × {self.width:g} mm"
        return f"<RollerBearing {self.designation}: {size}>"


class RollerBearings(list[RollerBearing], Tabular):
    """A list of roller bearings that also has ``to_frame``."""

    def _rows(self) -> Iterator[Cells]:
        for b in self:
            cells = {name.capitalize(): getattr(b, name) for name in _LISTED}
            cells |= {
                f"{name.replace('_', ' ').capitalize()}, {unit}": getattr(b, name)
                for name, (_, _, unit) in FIGURES.items()
            }
            yield cells.items()


def not_for_rollers(designation: str, argument: str = "s") -> InputError:
    """The error of a method for ball bearings that is given a roller bearing."""
    return InputError(
        f"{designation} is a cylindrical roller bearing, and this calculation is for ball "
        "bearings. Rollers have a radial clearance in place of a contact angle and a preload "
        "class: see the chapter Rollers and thrust pairs.",
        argument=argument,
    )
