"""What the lubrication methods share: the makers' stated figures, and a few facts about a set."""

from dataclasses import dataclass

from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.designations import code_of
from handbook_lib.catalogue.tables import Key, Row, publications, table
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods import speeds
from handbook_lib.methods._general import marked, standing_in
from handbook_lib.result import Explained, Result, given

ABSOLUTE_ZERO = -273.15


@dataclass(frozen=True)
class Range(Explained):
    """The two ends of a published range."""

    low: Result
    high: Result


def rows_anywhere(name: str, **keys: Key) -> list[Row]:
    """The matching rows of a table in every publication that has it, newest first."""
    return [row for source in publications() for row in table(source, name).where(**keys)]


def stated(bearing: Bearing, name: str) -> Row | None:
    """What the bearing's own publication states in its text, or None."""
    return record(bearing).entry("lubrication", rule=name)


def stated_anywhere(name: str, bearing: Bearing | None = None) -> Row:
    """The bearing's own publication's statement, else that of the newest one that makes it."""
    own = stated(bearing, name) if bearing else None
    return own or rows_anywhere("lubrication", rule=name)[0]


def stated_result(row: Row, symbol: str, name: str, kind: type[str] = str) -> Result:
    """A row of ``lubrication.csv`` as a Result. Its remark becomes a note of that ``kind``."""
    notes = [kind(row.text("remark"))] if row.text("remark") else []
    return Result(
        row.number("value"),
        row.text("unit"),
        name=name,
        symbol=symbol,
        source=row.source,
        notes=notes,
    )


def stated_for(bearing: Bearing, rule: str, symbol: str, name: str, what: str) -> Result:
    """The figure of the bearing's own publication, else another's with a note on ``what`` it is."""
    row = stated_anywhere(rule, bearing)
    notes = [] if stated(bearing, rule) else [standing_in(what, row.table.source)]
    return marked(stated_result(row, symbol, name), *notes)


def given_speed(speed: object, *, turning: bool = True) -> Result:
    """The caller's speed. Where ``turning`` is false, standstill is allowed."""
    if turning:
        return given("speed", speed, "r/min", "n", above=0)
    return given("speed", speed, "r/min", "n", at_least=0)


def given_temperature(temperature: object) -> Result:
    """The caller's running temperature, within what any bearing lubricant meets."""
    return given("temperature", temperature, "°C", "T", at_least=-70, at_most=200)


def closed(bearing: Bearing) -> bool:
    """Whether the bearing is closed around a factory fill of grease."""
    return bearing.sealed or bearing.kind in ("double", "cartridge")


def greased_to_order(s: BearingSet) -> bool:
    """Whether the code says that these open bearings come greased: SNR's D, SKF's GMM."""
    if record(s.bearing).row is None or s.designation == s.bearing.designation:
        return False
    try:
        return "grease" in code_of(s.designation).codes
    except (InputError, NoDataError):
        return False


def refuse_oil(s: BearingSet) -> None:
    """An InputError if any bearing of the set cannot be reached by oil."""
    for bearing in (s.bearing, s.opposing):
        if closed(bearing):
            raise InputError(
                f"s is {bearing.designation}, which is sealed and greased at the factory, so it "
                "takes no oil. Oil needs an open bearing.",
                argument="s",
            )


def running_diameter(s: BearingSet) -> Result:
    """The d_m of the set's speed factor, which leaves out a cartridge's housing."""
    return next(item for item in speeds.speed_factor(s, 0).inputs if item.symbol == "d_m")


def attainable(
    s: BearingSet, lubrication: str = "grease", factor: float | None = None
) -> Result | None:
    """The set's attainable speed, or None where the data give none."""
    try:
        return speeds.attainable(s, lubrication, factor=factor).named(symbol="n_max")
    except NoDataError:
        return None


def overspeed_notes(speed: Result, limit: Result | None, lubrication: str = "grease") -> list[str]:
    """A warning if the speed is above a known limit."""
    if limit is None or speed <= limit:
        return []
    top = str(limit).replace("about", "estimated")
    return [f"{speed} is above the {top} that this set attains with {lubrication}."]


def first_group_notes(s: BearingSet) -> list[str]:
    """A warning if the answer, which is for the first group, may not hold for the second."""
    first, second = (
        (b.source, b.series, b.bore, b.outside_diameter, b.width, closed(b))
        for b in (s.bearing, s.opposing)
    )
    if first == second:
        return []
    return [f"This is for {s.bearing.designation}; work out {s.opposing.designation} on its own."]
