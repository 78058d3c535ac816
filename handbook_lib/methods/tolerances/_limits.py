"""A size with its two deviations."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from handbook_lib._base.text import figure
from handbook_lib.catalogue.tables import Row
from handbook_lib.result import Explained, Result

SIDES = {"upper": "Δ_up", "lower": "Δ_low"}


def signed(value: float) -> str:
    """A deviation as a drawing has it: +4, 0, −2.5."""
    return f"+{figure(value)}" if value > 0 else figure(abs(value) if value == 0 else value)


@dataclass(frozen=True, repr=False)
class Limits(Explained):
    """A nominal size in mm with its upper and lower deviation in µm.

    ``tolerance_class`` is the ISO 286 class, where one is named. Makers round its half µm.
    """

    size: float
    upper: Result
    lower: Result
    tolerance_class: str = ""

    @property
    def tolerance(self) -> float:
        """The width of the zone in µm."""
        return self.upper - self.lower

    @property
    def largest(self) -> float:
        """The upper limit of size in mm."""
        return round(self.size + self.upper / 1000, 9)

    @property
    def smallest(self) -> float:
        """The lower limit of size in mm."""
        return round(self.size + self.lower / 1000, 9)

    @property
    def deviations(self) -> str:
        """Both deviations in µm as text: ``+4/−4``."""
        return f"{signed(self.upper)}/{signed(self.lower)}"

    @property
    def notes(self) -> tuple[str, ...]:
        """The notes of both deviations."""
        return tuple(dict.fromkeys((*self.upper.notes, *self.lower.notes)))

    def __repr__(self) -> str:
        return f"{self.size:g} {self.tolerance_class or 'mm'} {self.deviations} µm"

    def _headline(self) -> str:
        whole_microns = self.upper.is_integer() and self.lower.is_integer()
        halves = (2 * self.upper).is_integer() and (2 * self.lower).is_integer()
        places = 3 if whole_microns else 4 if halves else 5
        return f"{self!r}: from {self.smallest:.{places}f} to {self.largest:.{places}f} mm"


def printed_limits(row: Row, size: float, what: str, *, prefix: str = "") -> Limits:
    """The limits in a row's ``upper`` and ``lower`` cells."""
    return Limits(
        size,
        row.result(f"{prefix}upper", "Δ_up", f"{what}, upper"),
        row.result(f"{prefix}lower", "Δ_low", f"{what}, lower"),
    )


def with_notes(limits: Limits, notes: Iterable[str]) -> Limits:
    """The same limits with more notes."""
    more = tuple(notes)
    return replace(
        limits, upper=limits.upper.named(notes=more), lower=limits.lower.named(notes=more)
    )
