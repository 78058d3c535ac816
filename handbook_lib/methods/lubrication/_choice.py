"""Grease or oil, and which grease."""

from dataclasses import dataclass
from typing import Literal

from handbook_lib._base.frames import Cells, Rows
from handbook_lib._base.text import figure
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, rule
from handbook_lib.errors import choice
from handbook_lib.methods import speeds
from handbook_lib.methods.lubrication._common import (
    attainable,
    closed,
    given_speed,
    greased_to_order,
    rows_anywhere,
    stated,
)
from handbook_lib.result import Check, Explained, Result

LOADS = ("light", "medium", "high")


def factory_filled(s: BearingSet) -> bool:
    """Whether the set comes greased, so that it must be neither washed nor filled.

    That is so of sealed bearings, double direction bearings and cartridges, which take no oil
    either, and of open bearings ordered greased (SNR's D, SKF's GMM).

    >>> from handbook_lib import lookup
    >>> factory_filled(lookup("BEAS 012042-2Z")), factory_filled(lookup("7014 CV"))
    (True, False)
    """
    s = as_set(s)
    return (closed(s.bearing) and closed(s.opposing)) or greased_to_order(s)


@dataclass(frozen=True)
class Choice(Explained):
    """The simplest lubrication that reaches a speed, and the checks that decide it.

    ``method`` is None if nothing does. ``oil`` is None for a sealed set or where no oil speed is
    published. ``grease_limit`` is the publication's own limit on n·dm for grease, if it has one.
    """

    method: Literal["grease", "oil"] | None
    advice: str
    speed_factor: Result
    grease: Check
    grease_limit: Check | None
    oil: Check | None

    def _headline(self) -> str:
        return self.advice


def grease_or_oil(s: BearingSet, speed: float, *, factor: float | None = None) -> Choice:
    """Whether grease will do at ``speed`` in r/min, or oil-air is needed.

    Grease is chosen when the speed is within the set's attainable speed with grease and within any
    limit that the publication puts on n·dm for its grease or seals. ``factor`` is as in
    ``speeds.attainable``.

    >>> from handbook_lib import lookup
    >>> [grease_or_oil(lookup("7016 CV"), n).method for n in (7000, 14000, 30000)]
    ['grease', 'oil', None]
    """
    s = as_set(s)
    n = given_speed(speed, turning=False)
    n_dm = speeds.speed_factor(s, n)
    sealed = closed(s.bearing) or closed(s.opposing)
    grease = Check("speed with grease", n, speeds.attainable(s, factor=factor))
    row, label = stated(s.bearing, "grease_speed_factor"), "n·dm for grease"
    if sealed:
        row, label = rule(s.bearing.source, "seal_speed_factor"), "n·dm for the seals"
    bound = None
    if row:
        highest = Result(row.number("value"), n_dm.unit, name=f"highest {label}", source=row.source)
        bound = Check(label, n_dm, highest)
    oil_speed = None if sealed else attainable(s, "oil", factor)
    oil = None if oil_speed is None else Check("speed with oil-air", n, oil_speed)
    method: Literal["grease", "oil"] | None = None
    if grease.passed and (bound is None or bound.passed):
        method = "grease"
        advice = "The factory's grease will do." if sealed else "Grease will do."
    elif oil is not None and oil.passed:
        method, advice = "oil", "Too fast for grease: use oil-air."
    elif sealed:
        advice = "Too fast for this sealed set, and it takes no oil: choose open bearings."
    elif oil is None:
        advice = "Too fast for grease, and no speed with oil is known for this set."
    else:
        advice = "Too fast even for oil-air: try less preload, ceramic balls or a smaller bearing."
    return Choice(method, advice, n_dm, grease, bound, oil)


@dataclass(frozen=True)
class Grease:
    """A grease as a publication specifies it. What it does not state is empty or None.

    Temperatures are in °C; ``at_40`` and ``at_100`` are the base oil's viscosities in mm²/s.
    """

    description: str
    use: str
    source: str
    min_temperature: float | None
    max_temperature: float | None
    at_40: float | None
    at_100: float | None

    def _cells_(self) -> Cells:
        yield from {"Grease": self.description, "Use": self.use, "Source": self.source}.items()
        yield from {"From, °C": self.min_temperature, "To, °C": self.max_temperature}.items()
        yield "Viscosity at 40 °C, mm²/s", self.at_40
        yield "Viscosity at 100 °C, mm²/s", self.at_100

    def __str__(self) -> str:
        return f"{self.description} ({self.use}; {self.source})"


def _grease(row: Row, use: str) -> Grease:
    cell = row.text
    low, high = row.get("min_temperature"), row.get("max_temperature")
    apparent = dict.fromkeys(
        figure(row.number(name))
        for name in ("apparent_viscosity_min", "apparent_viscosity_max")
        if cell(name)
    )
    parts = [
        cell("name"),
        cell("thickener") and f"thickener {cell('thickener')}",
        cell("base_oil") and f"base oil {cell('base_oil')}",
        cell("viscosity_at_40") and f"{cell('viscosity_at_40')} mm²/s at 40 °C",
        apparent and f"apparent viscosity {' to '.join(apparent)} mPa·s",
        (grade := cell("nlgi_class") or cell("nlgi_grade")) and f"NLGI {grade}",
        low is not None and high is not None and f"{figure(low)} to {figure(high)} °C",
    ]
    description = ", ".join(str(part) for part in parts if part)
    at_40, at_100 = row.get("viscosity_at_40"), row.get("viscosity_at_100")
    return Grease(description, use, row.source, low, high, at_40, at_100)


def _by_speed(rows: list[Row], speed_factor: float, load: str) -> list[Grease]:
    """The first line of a selection table that covers the speed factor and the load."""
    for row in rows:
        limit = row.number("max_speed_factor")
        if speed_factor <= limit and load in row.text("load"):
            return [_grease(row, f"{row.text('load')} load up to n·dm {figure(limit)} mm/min")]
    return []


def grease_choice(s: BearingSet, speed: float, *, load: str = "medium") -> Rows[Grease]:
    """The greases that the set's publication names, or the one that it is sealed with.

    SNFA chooses by n·dm, up to 900 000 mm/min, and by ``load``: ``light``, ``medium`` or ``high``.
    Where the publication names none for the case, the answer is what the others name for this
    kind of bearing, each with its source. It is empty for a sealed bearing from a data sheet.

    >>> from handbook_lib import lookup
    >>> grease_choice(lookup("7016 CV"), 7000)[0].at_40
    15.0
    """
    bearing = as_set(s).bearing
    factor = speeds.speed_factor(s, speed)
    load = choice("load", load, LOADS)
    if closed(bearing):
        rows = record(bearing).entries("sealed_grease")
        return Rows(_grease(row, "filled at the factory") for row in rows)
    own = [_grease(row, row.text("use")) for row in record(bearing).entries("greases")]
    own += _by_speed(record(bearing).entries("grease_selection"), factor, load)
    if own:
        return Rows(own)
    others = {
        (row.text("name"), row.text("use")): _grease(row, f"general advice, for {row.text('use')}")
        for row in rows_anywhere("greases", kind=bearing.kind)
    }
    return Rows(others.values())
