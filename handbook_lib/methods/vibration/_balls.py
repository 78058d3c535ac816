"""The number and size of a bearing's balls: the number is never guessed."""

import math

from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.products import bearings
from handbook_lib.errors import InputError, NoDataError, whole
from handbook_lib.methods._general import marked, size_rule
from handbook_lib.result import Result, given

# Ball diameter over the radial section: no ring has room for more, and none is made with less.
_BALL_IN_SECTION = (0.15, 0.9)


def _listed(bearing: Bearing) -> Bearing | None:
    """The same bearing under its sister brand's code, in a publication that gives the balls."""
    row = record(bearing).entry("same_series")
    if row is None:
        return None
    size = bearing.outside_diameter, bearing.width, bearing.contact_angle
    series = bearings(source=row.text("source"), series=row.text("same_series"), bore=bearing.bore)
    return next((b for b in series if (b.outside_diameter, b.width, b.contact_angle) == size), None)


def _published(bearing: Bearing, name: str) -> Result | None:
    if getattr(bearing, name) is not None:
        return bearing.value(name)
    twin = _listed(bearing)
    if twin is None:
        return None
    note = f"The balls are those of the older {twin.designation}. Count yours if you can."
    return marked(twin.value(name), note)


def _estimated_diameter(bearing: Bearing, count: Result, pitch: Result) -> Result:
    """Makers fill much the same share of the pitch circle with balls, whatever their size."""
    note = "The ball diameter is estimated from the count. Measure a ball to close the range."
    share = size_rule(
        "ball_fill", bearing.kind, "f_balls", "share of the pitch circle in balls", note
    )
    assert share is not None
    size = share * math.pi * pitch / count
    if (
        not _BALL_IN_SECTION[0]
        < 2 * size / (bearing.outside_diameter - bearing.bore)
        < _BALL_IN_SECTION[1]
    ):
        raise NoDataError(
            f"{count} is an unusual number of balls for a bearing of this size. Check the count of "
            "one row, and give the ball diameter as well.",
            argument="ball_diameter",
        )
    return Result(
        size,
        "mm",
        name="ball diameter",
        symbol="D_w",
        formula="f_balls · π · D_pw / Z",
        inputs=[share, pitch, count],
        source=share.source,
    )


def balls(
    bearing: Bearing, count: float | None, diameter: float | None, pitch: Result
) -> tuple[Result, Result]:
    """Z and D_w: the caller's where given, and otherwise the published ones."""
    if count is None:
        number = _published(bearing, "ball_count")
    else:
        count = whole("ball_count", count, at_least=3, at_most=500)
        number = given("ball_count", count, "", "Z", name="number of balls")
    if diameter is None:
        size = _published(bearing, "ball_diameter")
    else:
        section = (bearing.outside_diameter - bearing.bore) / 2
        size = given("ball_diameter", diameter, "mm", "D_w", above=0, at_most=section)
    if number is None:
        raise NoDataError(
            f"This book does not have the number of balls in {bearing.designation}. "
            "Count the balls of one row, or ask the maker, and give that number.",
            argument="ball_count",
        )
    if size is None:
        size = _estimated_diameter(bearing, number, pitch)
    if size > pitch * math.sin(math.pi / number):
        crowded = f"{number} balls of {size} do not fit on a pitch circle of {pitch}."
        if count is None and diameter is None and pitch.formula:
            ask = "They lie outside the mean diameter: measure the pitch diameter, and give it."
            raise NoDataError(f"{crowded} {ask}", argument="pitch_diameter")
        raise InputError(
            crowded,
            argument="ball_count" if count is not None or diameter is None else "ball_diameter",
        )
    return number, size
