"""The figures that the ball model needs, for a bearing of the catalogues or of a data sheet."""

import dataclasses
import math
from functools import cache
from typing import Any

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.products import bearings
from handbook_lib.catalogue.tables import Row, cite, table
from handbook_lib.errors import InputError, NoDataError, number, whole
from handbook_lib.mechanics.bearing import ball_estimate, ratings
from handbook_lib.mechanics.contact.geometry import SHOULDERS
from handbook_lib.methods.life import fatigue_limit
from handbook_lib.result import Result, given

_FULLEST = 0.92  # the greatest share of a pitch circle that balls in a cage fill
_UNFITTED = (
    "No stiffness table confirms the model of this bearing. If the maker gives a stiffness, design "
    "to the lower of the two."
)


def figures(
    bearing: Bearing, count: object = None, diameter: object = None, conformity: object = None
) -> dict[str, Any]:
    """The keywords of a ``BallBearing``, as Results where they have a source."""
    unit, bearing = bearing, inside(bearing)
    pitch = pitch_diameter(bearing)
    z, ball = _balls(bearing, count, diameter)
    if conformity is None:
        grooves = _conformity(bearing, z, ball)
    else:
        grooves = given("conformity", conformity, "", "f_gi", at_least=0.501, at_most=0.7)
    return {
        "ball_count": z,
        "ball_diameter": ball,
        "pitch_diameter": pitch,
        "contact_angle": bearing.value("contact_angle"),
        "inner_conformity": grooves.named("inner groove radius over ball diameter", "f_gi"),
        "outer_conformity": grooves.named("outer groove radius over ball diameter", "f_ge"),
        "hybrid": bearing.hybrid,
        "bore": bearing.value("bore"),
        "outside_diameter": bearing.value("outside_diameter"),
        "width": row_width(bearing),
        "rating": bearing.value("dynamic_rating"),
        "fatigue_limit": fatigue_limit(BearingSet(bearing)),
        "nitrogen_steel": bearing.nitrogen_steel,
        "thrust_only": bearing.thrust_only,
        "designation": unit.designation,
        **_shoulders(bearing, pitch, ball),
    }


@cache
def _by_designation(source: str) -> dict[str, Bearing]:
    return {bearing.designation: bearing for bearing in bearings(source=source)}


def inside(bearing: Bearing) -> Bearing:
    """The bearing that a cartridge is filled with; any other bearing itself."""
    if bearing.kind != "cartridge":
        return bearing
    row = record(bearing).entry("cartridges")
    if row is None:
        raise InputError(
            f"{bearing.designation} is a cartridge or block whose bearings are not listed. "
            "Give the bearing inside it instead.",
            argument="bearing",
        )
    return dataclasses.replace(
        _by_designation(bearing.source)[row.text("bearing")], hybrid=bearing.hybrid
    )


def row_width(bearing: Bearing) -> float:
    """The width of one row of balls, mm."""
    return bearing.width / 2 if bearing.kind == "double" else bearing.width


def _sound(row: Row | None, column: str) -> bool:
    return row is not None and row.get(column) is not None and not row.notes(column)


def pitch_diameter(bearing: Bearing) -> Result:
    """As printed, else the mean diameter; but a screw-drive bearing's balls often lie off that."""
    sizes, product = record(bearing).entry("dimensions"), record(bearing).row
    if product and _sound(product, "pitch_diameter"):
        return product.result("pitch_diameter", "D_pw")
    if bearing.kind == "spindle":
        return bearing.value("mean_diameter").named("pitch diameter", "D_pw")
    angle, width = bearing.value("contact_angle"), bearing.value("width")
    slope = math.tan(math.radians(angle))
    if sizes and _sound(sizes, "load_centre_spread"):
        spread = sizes.result("load_centre_spread", "l_cc", "distance between the load centres")
        value, formula = (spread - width / 2) / slope, "(l_cc − B / 2) / tan(α)"
        inputs = [spread, width, angle]
    elif sizes and _sound(sizes, "inner_shoulder") and _sound(sizes, "outer_shoulder"):
        inputs = [sizes.result("inner_shoulder", "d_1"), sizes.result("outer_shoulder", "D_1")]
        value, formula = sum(inputs) / 2, "(d_1 + D_1) / 2"
    elif product and _sound(product, "load_centre"):
        centre = product.result("load_centre", "l_cf", "distance from the face to the load centre")
        value, formula = (2 * centre - width) / slope, "(2 · l_cf − B) / tan(α)"
        inputs = [centre, width, angle]
    elif (bearing.ball_count or 0) * (
        bearing.ball_diameter or 0
    ) > _FULLEST * math.pi * bearing.mean_diameter:
        inputs = [bearing.value("ball_count"), bearing.value("ball_diameter")]
        value, formula = math.prod(inputs) / (_FULLEST * math.pi), f"Z · D_w / ({_FULLEST} · π)"
    else:
        return _without_flange(bearing).value("mean_diameter").named("pitch diameter", "D_pw")
    return Result(
        value,
        "mm",
        name="pitch diameter",
        symbol="D_pw",
        formula=formula,
        inputs=inputs,
        source="geometry of the section",
        basis="derived",
    )


def _without_flange(bearing: Bearing) -> Bearing:
    """A flanged bearing cut down to its seat, or the slimmest one with its bore and ratings."""
    if bearing.kind != "double" or not bearing.maker:
        return bearing
    sizes = record(bearing).entry("dimensions")
    if sizes and (seat := sizes.get("seat_diameter")):
        return dataclasses.replace(bearing, outside_diameter=seat)
    others = bearings(source=bearing.source, kind="double", bore=bearing.bore)
    rated = bearing.dynamic_rating, bearing.static_rating
    alike = [b for b in others if (b.dynamic_rating, b.static_rating) == rated]
    return min([bearing, *alike], key=lambda b: b.outside_diameter)


def estimated_balls(
    bearing: Bearing,
    *,
    f0: float | None = None,
    count: float | None = None,
    diameter: float | None = None,
) -> tuple[int, float]:
    """Ball count and diameter from the envelope and the ratings."""
    pitch = float(pitch_diameter(bearing))
    section = min(pitch - bearing.bore, bearing.outside_diameter - pitch)
    return ball_estimate.balls(
        pitch,
        min(section, row_width(bearing)),
        bearing.contact_angle,
        float(bearing.dynamic_rating),
        float(bearing.static_rating),
        f0,
        count,
        diameter,
    )


def _error(method: str, quantity: str) -> str:
    row = table("model", "errors").one(method=method, quantity=quantity)
    return (
        f"typically {figure(row.number('median_error'), 2)} % and in nine cases of ten within "
        f"{figure(row.number('ninetieth_error'), 2)} %"
    )


def _balls(bearing: Bearing, count: object, diameter: object) -> tuple[Result, Result]:
    z = bearing.value("ball_count") if bearing.ball_count else None
    ball = bearing.value("ball_diameter") if bearing.ball_diameter else None
    if count is not None:
        count = whole("ball_count", count, at_least=3, at_most=500)
        z = given("ball_count", count, "", "Z", name="number of balls")
    if diameter is not None:
        section = (bearing.outside_diameter - bearing.bore) / 2
        number("ball_diameter", diameter, "mm", at_least=0.1, at_most=section)
        ball = given("ball_diameter", diameter, "mm", "D_w")
    if z and ball:
        return z, ball
    stored = table("model", "balls").find(source=bearing.source, **record(bearing).keys())
    if stored is not None and not (z or ball):
        method = stored.text("method")
        values = stored.number("ball_count"), stored.number("ball_diameter")
    else:
        method = "ratings"
        values = estimated_balls(bearing, count=z and float(z), diameter=ball and float(ball))
        _check_plausible(bearing, *values)
    if method == "twin":
        assert stored is not None
        source = stored.text("table")
        note = Remark(
            f"The balls are not published. They are taken from the same size in the {source}, "
            "whose balls agree with this bearing's static rating within 5 %."
        )
    else:
        source = "estimated from the envelope and the ratings"
        note = Remark(
            f"The balls are not published and are estimated as {values[0]:g} of {values[1]:g} mm. "
            f"Where they are known, that method misses the diameter by {_error(method, 'diameter')}"
            f", and the stiffness by {_error(method, 'stiffness')}. Balls that are counted and "
            "measured take that error away."
        )
    # Balls that come from estimated ratings must not hide that they do.
    rough = [r for r in map(bearing.value, ("dynamic_rating", "static_rating")) if r.bounds]
    guess = [
        Result(
            value,
            unit,
            name=name,
            symbol=symbol,
            inputs=rough,
            source=source,
            notes=[note],
            basis="estimate",
        )
        for value, unit, name, symbol in (
            (values[0], "", "number of balls", "Z"),
            (values[1], "mm", "ball diameter", "D_w"),
        )
    ]
    return z or guess[0], ball or guess[1]


def _check_plausible(bearing: Bearing, count: int, ball: float) -> None:
    """Refuse an estimate that does not come near the rating that it was made from."""
    angle = bearing.contact_angle
    gamma = min(ball * math.cos(math.radians(angle)) / pitch_diameter(bearing), 0.6)
    rating = ratings.dynamic_factor(gamma, angle, 0.52, 0.53)
    rating *= ratings.dynamic_per_factor(count, ball, angle)
    fill = count * ball / (math.pi * pitch_diameter(bearing))
    if not (0.4 < bearing.dynamic_rating / rating < 2 and fill > 0.4):
        raise NoDataError(
            f"The ratings of {bearing.designation} do not suit a ball bearing of its size, so its "
            "balls cannot be estimated. Check that the ratings are in N and for one bearing, or "
            "give the number and diameter of the balls.",
            argument="ball_count",
        )


def rated_conformity(bearing: Bearing, count: float, ball: float) -> float:
    """The conformity at which ISO 281 gives the published dynamic rating."""
    angle = bearing.contact_angle
    gamma = min(ball * math.cos(math.radians(angle)) / pitch_diameter(bearing), 0.6)
    factor = bearing.dynamic_rating / ratings.dynamic_per_factor(count, ball, angle)
    return ball_estimate.conformity(gamma, angle, factor)


def _conformity(bearing: Bearing, count: Result, ball: Result) -> Result:
    row = table("model", "conformity").find(source=bearing.source, series=bearing.series or "-")
    if row is None:
        value = round(rated_conformity(bearing, count, ball), 3)
        source = "inferred from the dynamic load rating"
        known = "given balls" if ball.basis != "estimate" else "estimated balls"
        note = (
            f"The groove conformity is not known; {value:g} suits the load rating. Catalogue "
            f"bearings treated so miss their published stiffness by "
            f"{_error(f'data sheet, {known}', 'stiffness')}."
        )
    else:
        value, source = (
            row.number("conformity"),
            f"fitted to {cite(bearing.source, row.text('table'))}",
        )
        note = (
            f"The groove conformity is not published; {value:g} is fitted to the "
            f"{bearing.series} series. "
        )
        if row.text("method") == "stiffness":
            note += (
                f"On the sizes left out of the fit, the stiffness is then typically "
                f"{figure(row.number('median_error'), 2)} % from the table, and in nine cases of "
                f"ten within {figure(row.number('ninetieth_error'), 2)} %."
            )
        else:
            note += (
                "It comes from the load ratings, because the series' own stiffness table is "
                "missing or in doubt. On other series this "
                f"method misses the stiffness by {_error('data sheet, given balls', 'stiffness')}."
            )
    fitted = row is not None and row.text("method") == "stiffness"
    notes = [*[_UNFITTED] * (not fitted), Remark(note)]
    return Result(value, source=source, notes=notes, basis="estimate")


def _shoulders(bearing: Bearing, pitch: float, ball: Result) -> dict[str, float]:
    """Those printed shoulders that no erratum doubts and that lie where a shoulder can."""
    row, found = record(bearing).entry("dimensions"), {}
    # On a sealed thrust bearing the printed diameters are the lands under the seals.
    for name in () if bearing.kind == "screw" and record(bearing).text("seal") else SHOULDERS:
        if row and _sound(row, name):
            outward = (row.number(name) - pitch) / ball * (1 if name.startswith("outer") else -1)
            # A high shoulder that would end within 8° of a 25° contact shows that the balls lie
            # off the mean diameter. A low one is too shallow to place against estimated balls.
            highest = 0.98 if "low" in name else math.cos(math.radians(25 + 8))
            if -0.2 < outward < highest and not ("low" in name and ball.basis == "estimate"):
                found[name] = row.number(name)
    return found
