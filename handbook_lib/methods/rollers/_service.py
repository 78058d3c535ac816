"""What the catalogues say of a roller bearing in service."""

import math

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.rollers.bearing import RollerBearing, RollerBearings
from handbook_lib.catalogue.rollers.listing import NSK, roller_rule, rollers
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import NoDataError, choice, instance
from handbook_lib.result import Check, Result, given


def checked(bearing: object) -> RollerBearing:
    """The first argument of a roller method."""
    return instance("bearing", bearing, RollerBearing, "Use lookup with a code such as NN3020MBKR.")


def from_nsk(bearing: RollerBearing, row: Row, column: str, symbol: str, name: str) -> Result:
    """NSK's figure, which for another maker's bearing is an estimate."""
    found = row.result(column, symbol, name)
    if bearing.maker == "NSK":
        return found
    return Result(
        found,
        found.unit,
        name=name,
        symbol=symbol,
        source=found.source,
        notes=[
            Remark(f"The {name} is NSK's figure for its own bearing of this size."),
            *found.notes,
        ],
        basis="estimate",
    )


def life(bearing: RollerBearing, radial: float, speed: float) -> Result:
    """The basic rating life of ISO 281 in h, under a ``radial`` load in N at ``speed`` r/min.

    The exponent is 10/3. The formula takes the running clearance to be nil.

    >>> from handbook_lib import lookup
    >>> life(lookup("NN3020MBKR"), 14_900, 3000)
    11 970 h
    """
    rating = checked(bearing).value("dynamic_rating")
    load = given("radial", radial, "N", "P", name="radial load", above=0)
    turning = given("speed", speed, "r/min", "n", above=0)
    return Result(
        (rating / load) ** (10 / 3) * 1e6 / (60 * turning),
        "h",
        name="basic rating life",
        symbol="L_10h",
        formula="(C / P)^(10/3) · 10^6 / (60 · n)",
        inputs=[rating, load, turning],
        source="ISO 281",
        notes=["The load is above half the rating, where ISO 281 no longer holds."]
        * (load > rating / 2),
        basis="derived",
    )


def static_safety(bearing: RollerBearing, radial: float) -> Check:
    """C_0 over the highest ``radial`` load in N, against the 3 that smooth running asks for."""
    rating = checked(bearing).value("static_rating")
    load = given("radial", radial, "N", "P_0", name="radial load", above=0)
    safety = Result(
        rating / load,
        name="static safety",
        symbol="s_0",
        formula="C_0 / P_0",
        inputs=[rating, load],
        source="ISO 76",
        basis="derived",
    )
    wanted = roller_rule("static_safety").result("value", "s_req", "static safety wanted")
    return Check("static safety", wanted, safety)


def speed(
    bearing: RollerBearing, lubrication: str = "grease", *, clearance: float | None = None
) -> Result:
    """The attainable speed in r/min with ``"grease"`` or ``"oil"``, by which is meant oil-air.

    ``clearance`` is that in running, in µm. Preload lowers the speed by FAG's factor, which falls
    to 0.8 at 5 µm; beyond that no maker gives a speed.

    >>> from handbook_lib import lookup
    >>> speed(lookup("NN3020-AS-K-M-SP"), clearance=-5)
    4 240 r/min
    """
    lubricant = choice("lubrication", lubrication, ("grease", "oil"))
    listed = checked(bearing).value(f"{lubricant}_speed").named("attainable speed", "n_0")
    if clearance is None:
        return listed.named(notes=["The speed is for a bearing that runs without preload."])
    running = given("clearance", clearance, "µm", "c_run", name="radial clearance in running")
    if running >= 0:
        return listed
    rule = roller_rule("most_preload")
    most = Result(
        rule.number("value"),
        "µm",
        name="most preload with a speed",
        symbol="c_lim",
        source=rule.source,
    )
    if running < -most:
        raise NoDataError(
            f"No maker gives a speed for rollers that run with {figure(-running, 2)} µm of "
            f"preload; FAG stops at {most:g} µm. Mount the bearing with more clearance.",
            argument="clearance",
        )
    least = roller_rule("speed_at_most_preload").result("value", "f_tight", "speed factor there")
    return Result(
        listed * (1 + (1 - least) * running / most),
        "r/min",
        name="attainable speed",
        symbol="n_max",
        formula="n_0 · (1 + (1 − f_tight) · c_run / c_lim)",
        inputs=[listed, least, running, most],
        source=f"{least.source}, interpolated",
        notes=[Remark("The factor on the speed for preload is FAG's.")] * (bearing.maker != "FAG"),
        basis="derived" if bearing.maker == "FAG" else "estimate",
    )


def grease(bearing: RollerBearing) -> Result:
    """The grease for one bearing in cm³: a tenth of its free space.

    >>> from handbook_lib import lookup
    >>> grease(lookup("NN3020MBKR"))
    6.8 cm³
    """
    series = checked(bearing).series.replace("NNU", "NN")
    row = table(NSK, "roller_grease").find(series=series, bore=bearing.bore)
    if row is None:
        raise NoDataError(
            f"The book has no grease quantity for {bearing.designation}. Fill a tenth of its free "
            "space."
        )
    borrowed = [Remark("NSK gives no quantity for NNU49. That of NN49 is used.")]
    return from_nsk(bearing, row, "volume", "V", "grease quantity").named(
        notes=borrowed * bearing.ribbed_outside
    )


def housing_bore(bearing: RollerBearing) -> tuple[Result, Result]:
    """The lower and the upper deviation of the housing's bore in µm, for parts taken at random.

    NSK prefers to match the bore to the ring, within 2 µm either way.
    """
    row = table(NSK, "roller_seats").band(checked(bearing).outside_diameter)
    lower, upper = (
        from_nsk(bearing, row, end, symbol, f"{end} deviation of the housing bore")
        for end, symbol in (("lower", "EI"), ("upper", "ES"))
    )
    return lower, upper


def replacements(bearing: RollerBearing) -> RollerBearings:
    """The other listed bearings of its series and bore, the nearest in rating first.

    They are listed with a tapered bore. Never mix the rings of two bearings.
    """
    b = checked(bearing)
    found = [
        other
        for other in rollers()
        if (other.series, other.bore) == (b.series, b.bore)
        and not (
            other.maker == b.maker
            and other.dynamic_rating == b.dynamic_rating
            and other.grease_speed == b.grease_speed
            and b.value("dynamic_rating").basis == "published"
        )
    ]
    found.sort(key=lambda other: abs(math.log(other.dynamic_rating / b.dynamic_rating)))
    return RollerBearings(found)
