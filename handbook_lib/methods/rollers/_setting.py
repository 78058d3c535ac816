"""The radial clearance of a roller bearing: as bought, on its seats, and as set on a taper.

Clearances and interferences are on the diameter, in µm. A negative clearance is preload.
"""

from handbook_lib._base.text import figure
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.catalogue.rollers.inside import estimated_rollers
from handbook_lib.catalogue.rollers.listing import NSK, roller_rule
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import InputError, NoDataError, choice, instance
from handbook_lib.methods.rollers._service import checked, from_nsk
from handbook_lib.result import Result, given

_TAPER = 12
_METHOD = "NSK super-precision, p. 204"
_MOST_MEASURED = 5  # µm: with more play, hand pressure makes the outer ring oval


def unmounted_clearance(bearing: RollerBearing, name: str = "") -> tuple[Result, Result]:
    """The least and the most clearance of one of NSK's classes, before mounting.

    Without a ``name`` it is the class in the code, or else NSK's standard for that bore.

    >>> from handbook_lib import lookup
    >>> unmounted_clearance(lookup("NN3020MBKRCC0P4"))
    (20 µm, 35 µm)
    """
    b, classes = checked(bearing), table(NSK, "roller_clearance")
    wanted = instance("name", name, str) or b.clearance_class or ("CC0" if b.tapered else "CC1")
    if wanted == "CCG" or (b.maker != "NSK" and not name):
        raise NoDataError(
            f"The book does not have the clearance of {b.designation}. Read it from the bearing's "
            "box or inspection sheet, or measure it."
        )
    made = dict.fromkeys(row.text("clearance_class") for row in classes.where(tapered=b.tapered))
    wanted = choice("name", wanted, made)
    row = classes.band(b.bore, tapered=b.tapered, clearance_class=wanted)
    least, most = (
        row.result(end, f"c_{symbol}", f"{end} clearance of class {wanted}")
        for end, symbol in (("least", "low"), ("most", "high"))
    )
    return least, most


def _shaft_bore(bearing: RollerBearing, shaft_bore: float) -> Result:
    most = round(0.9 * bearing.bore, 1)
    return given("shaft_bore", shaft_bore, "mm", "d_s", at_least=0, at_most=most)


def _inner_share(bearing: RollerBearing, hollow: Result, *, on_taper: bool) -> Result:
    """The growth of the inner raceway over the interference, with a steel shaft."""
    rollers = estimated_rollers(bearing)
    pitch, roller = rollers["pitch_diameter"], rollers["roller_diameter"]
    raceway = Result(
        pitch - roller,
        "mm",
        name="diameter of the inner raceway",
        symbol="d_F",
        formula="D_pw − D_we",
        inputs=[pitch, roller],
        source="definition",
    )
    bore, width = bearing.value("bore"), bearing.value("width")
    seat = Result(
        bore + on_taper * width / (2 * _TAPER),
        "mm",
        name="mean diameter of the seat",
        symbol="d_seat",
        formula=f"d + B / {2 * _TAPER}" if on_taper else "d",
        inputs=[bore, width][: 1 + on_taper],
        source="definition",
    )
    return Result(
        (seat**2 - hollow**2) * raceway / (seat * (raceway**2 - hollow**2)),
        name="share of the interference that reaches the inner raceway",
        symbol="f_inner",
        formula="d_F · (d_seat² − d_s²) / (d_seat · (d_F² − d_s²))",
        inputs=[raceway, seat, hollow],
        source="Lamé's cylinders",
        basis="derived",
    )


def taper_factor(bearing: RollerBearing, shaft_bore: float = 0, *, lame: bool = False) -> Result:
    """How far the ring moves up its taper for each µm of clearance lost, on a steel shaft.

    It is NSK's K where ``shaft_bore``, in mm, is 45 to 75 % of the seat. Elsewhere, or with
    ``lame``, it comes from the stretch of two cylinders.

    >>> from handbook_lib import lookup
    >>> taper_factor(lookup("NN3020MBKR"), 60)
    15
    """
    b = checked(bearing)
    if not b.tapered:
        raise InputError(
            f"{b.designation} has a cylindrical bore, so it is not driven up a taper: its fit sets "
            "the clearance. The code of a tapered bore has a K.",
            argument="bearing",
        )
    hollow, name = _shaft_bore(b, shaft_bore), "taper factor: drive-up over the clearance taken out"
    for row in () if instance("lame", lame, bool) else reversed(table(NSK, "taper_factors").rows):
        if row.number("from") <= 100 * hollow / b.bore <= row.number("up_to"):
            return from_nsk(b, row, "factor", "f_taper", name)
    share = _inner_share(b, hollow, on_taper=True)
    return Result(
        _TAPER / share,
        name=name,
        symbol="f_taper",
        formula=f"{_TAPER} / f_inner",
        inputs=[share],
        source="taper of 1:12",
    )


def _shrinkage(bearing: RollerBearing, interference: float) -> Result:
    fit = given("housing_interference", interference, "µm", "I_h", at_least=-100, at_most=100)
    row = table(NSK, "roller_series").one(series=bearing.series.replace("N19", "NN39"))
    share = from_nsk(bearing, row, "outer_share", "f_outer", "share that reaches the outer raceway")
    return Result(
        share * max(fit, 0),
        "µm",
        name="shrinkage of the outer raceway",
        symbol="Δc_h",
        formula="f_outer · I_h" if fit > 0 else "",
        inputs=[share, fit][fit <= 0 :],
        source=_METHOD,
    )


def _wanted(clearance: float) -> Result:
    wanted = given(
        "clearance", clearance, "µm", "c_m", name="clearance wanted", at_least=-50, at_most=200
    )
    most = roller_rule("most_preload").number("value")
    note = (
        f"{figure(-wanted)} µm of preload is more than the {most:g} µm up to which FAG gives a "
        "speed, and heat adds to it. Check it with the bearing's maker."
    )
    return wanted.named(notes=[note] * (wanted < -most))


def drive_up(
    bearing: RollerBearing,
    measured: float,
    clearance: float,
    *,
    shaft_bore: float = 0,
    housing_interference: float = 0,
) -> Result:
    """How far to drive the ring on up its taper in mm, from a ``measured`` to a wanted clearance.

    ``measured`` is the play of the free outer ring, with the inner ring already tight on the shaft.
    ``housing_interference`` is that which the outer ring will have in its housing.

    >>> from handbook_lib import lookup
    >>> drive_up(lookup("NN3020MBKR"), 25, -2, shaft_bore=60)
    0.405 mm
    """
    factor = taper_factor(bearing, shaft_bore)
    play = given("measured", measured, "µm", "c_g", name="measured play", above=0, at_most=500)
    wanted, shrinkage = _wanted(clearance), _shrinkage(bearing, housing_interference)
    travel = factor * (play - wanted - shrinkage) / 1e3
    back = (
        "The ring is already too far up for this clearance. Draw it off, and check that it will "
        "still be tight on the taper."
    )
    return Result(
        round(travel, 9),
        "mm",
        name="drive-up",
        symbol="l_up",
        formula="f_taper · (c_g − c_m − Δc_h) / 1000",
        inputs=[factor, play, wanted, shrinkage],
        source=_METHOD,
        notes=[back] * (travel < 0),
    )


def spacer_width(
    bearing: RollerBearing,
    gap: float,
    measured: float,
    clearance: float,
    *,
    shaft_bore: float = 0,
    housing_interference: float = 0,
) -> Result:
    """The width in mm of the spacer between the shaft's shoulder and the ring's large end.

    ``gap`` is that distance in mm while the play is ``measured``. The rest is as for ``drive_up``.

    >>> from handbook_lib import lookup
    >>> width = spacer_width(lookup("NN3020MBKR"), 20.55, 7, -2, shaft_bore=60,
    ...                      housing_interference=4 / 0.62)
    >>> round(width, 3)  # as NSK's own example
    20.475
    """
    travel = drive_up(
        bearing,
        measured,
        clearance,
        shaft_bore=shaft_bore,
        housing_interference=housing_interference,
    )
    distance = given("gap", gap, "mm", "l_gap", name="measured gap", above=0, at_most=1000)
    if travel >= distance:
        raise InputError(
            f"The gap is {distance}, but the ring has {travel} to go: it would hit the shoulder.",
            argument="gap",
        )
    oval = (
        f"Measure again with about {_MOST_MEASURED} µm of play: with much more, hand pressure "
        "makes the outer ring oval, and an error in the taper factor counts for more."
    )
    return Result(
        round(distance - travel, 9),
        "mm",
        name="width of the spacer",
        symbol="l_sp",
        formula="l_gap − l_up",
        inputs=[distance, travel],
        source=_METHOD,
        notes=[
            f"To the micrometre, the spacer is {distance - travel:.3f} mm wide.",
            *[oval] * (float(measured) > 2 * _MOST_MEASURED),
        ],
    )


def mounted_clearance(
    bearing: RollerBearing,
    unmounted: float,
    *,
    shaft_interference: float = 0,
    shaft_bore: float = 0,
    housing_interference: float = 0,
) -> Result:
    """What the fits leave of the ``unmounted`` clearance, at rest and cold, in steel seats.

    On a taper, ``shaft_interference`` is a twelfth of the way that the ring has been driven up.
    """
    b = checked(bearing)
    free = given("unmounted", unmounted, "µm", "c_0", name="unmounted clearance", at_least=0)
    fit = given("shaft_interference", shaft_interference, "µm", "I_s", at_least=0, at_most=1000)
    share = _inner_share(b, _shaft_bore(b, shaft_bore), on_taper=b.tapered)
    shrinkage = _shrinkage(b, housing_interference)
    return Result(
        free - share * fit - shrinkage,
        "µm",
        name="radial clearance as mounted",
        symbol="c_m",
        formula="c_0 − f_inner · I_s − Δc_h",
        inputs=[free, share, fit, shrinkage],
        source="Lamé's cylinders",
        basis="derived",
    )
