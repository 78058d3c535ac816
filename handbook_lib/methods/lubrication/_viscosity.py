"""Viscosity against temperature, the ISO grades, and the viscosity ratio κ."""

import math
import re
from dataclasses import dataclass

from handbook_lib._base.text import figure
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError, NoDataError, number, shown
from handbook_lib.methods._general import general_table
from handbook_lib.methods.lubrication._common import (
    ABSOLUTE_ZERO,
    closed,
    given_speed,
    given_temperature,
    running_diameter,
)
from handbook_lib.result import Explained, Result, given

_WALTHER = "Walther relation, ASTM D341"
_UNIT = "mm²/s"


def _double_log(value: Result, symbol: str) -> Result:
    return Result(
        math.log10(math.log10(value + 0.7)),
        name=f"{value.name}, on the double logarithmic scale",
        symbol=symbol,
        formula=f"log10(log10({value.symbol} + 0.7))",
        inputs=[value],
        source=_WALTHER,
        basis="derived",
    )


def viscosity(at_40: float, at_100: float, temperature: float) -> Result:
    """Kinematic viscosity in mm²/s at ``temperature`` in °C, from those at 40 and 100 °C.

    log log(ν + 0.7) is a straight line against the logarithm of the absolute temperature (the
    Walther relation of ASTM D341). It holds from 2 mm²/s up, for an oil that is neither waxing nor
    breaking down. For a grease, give the viscosities of its base oil.

    >>> round(viscosity(120, 12, 80), 1)
    21.6
    """
    cool = given("at_40", at_40, _UNIT, "ν_40", name="viscosity at 40 °C", above=0.5)
    hot = given("at_100", at_100, _UNIT, "ν_100", name="viscosity at 100 °C", above=0.5)
    degrees = given_temperature(temperature)
    if hot >= cool:
        raise InputError(
            f"The viscosity at 100 °C is {shown(hot)}; it must be less than that at 40 °C, "
            f"{shown(cool)} mm²/s, because oil thins as it warms.",
            argument="at_100",
        )
    z_40, z_100 = _double_log(cool, "f_wal40"), _double_log(hot, "f_wal100")
    along = math.log10((degrees - ABSOLUTE_ZERO) / 313.15) / math.log10(373.15 / 313.15)
    z = Result(
        z_40 + (z_100 - z_40) * along,
        name="the same at the running temperature",
        symbol="f_wal",
        formula="f_wal40 + (f_wal100 − f_wal40) · log10((T + 273.15) / 313.15) "
        "/ log10(373.15 / 313.15)",
        inputs=[z_40, z_100, degrees],
        source=_WALTHER,
    )
    if z > math.log10(12):
        raise InputError(
            f"temperature is {shown(degrees)}; this oil would be solid there, so it must be "
            "higher, in °C.",
            argument="temperature",
        )
    value = 10**10**z - 0.7
    notes = []
    if min(value, hot) < 2:
        notes.append("Below 2 mm²/s the Walther relation is outside its range.")
    if not 0 <= degrees <= 150:
        notes.append(
            f"{degrees} is far from the two measured points: the oil may wax or break down first."
        )
    return Result(
        value,
        _UNIT,
        name="viscosity at the running temperature",
        symbol="ν",
        formula="10^(10^f_wal) − 0.7",
        inputs=[z],
        source=_WALTHER,
        notes=notes,
    )


def rated_viscosity(mean_diameter: float, speed: float) -> Result:
    """The viscosity ν1 in mm²/s that just separates balls and raceways (ISO 281).

    ν1 = 45 000·n^-0.83·dm^-0.5 below 1 000 r/min and 4 500·(n·dm)^-0.5 from there up, with the
    mean diameter in mm and the speed in r/min.

    >>> rated_viscosity(90, 9000)
    5 mm²/s
    """
    diameter = given("mean_diameter", mean_diameter, "mm", "d_m", above=0)
    n = given_speed(speed)
    if n < 1000:
        value, formula = 45_000 * n**-0.83 / math.sqrt(diameter), "45 000 · n^(−0.83) / √(d_m)"
    else:
        value, formula = 4500 / math.sqrt(n * diameter), "4 500 / √(n · d_m)"
    return Result(
        value,
        _UNIT,
        name="rated viscosity",
        symbol="ν_1",
        formula=formula,
        inputs=[n, diameter],
        source="ISO 281",
        basis="derived",
    )


def running_viscosity(
    s: BearingSet,
    *,
    known: float | None,
    at_40: float | None,
    at_100: float | None,
    temperature: float | None,
) -> Result:
    """The viscosity in the bearing: as given, from two points, or of the factory's grease."""
    if known is not None:
        if (at_40, at_100, temperature) != (None, None, None):
            raise InputError(
                "Give viscosity, or at_40, at_100 and temperature, but not both.",
                argument="viscosity",
            )
        return given("viscosity", known, _UNIT, "ν", above=0)
    fill = record(s.bearing).entry("sealed_grease")
    if at_40 is None and fill and closed(s.bearing) and fill.get("viscosity_at_40"):
        at_40 = fill.result("viscosity_at_40", "ν_40", "factory grease at 40 °C")
        if at_100 is None and fill.get("viscosity_at_100"):
            at_100 = fill.result("viscosity_at_100", "ν_100", "factory grease at 100 °C")
    if at_40 is None or at_100 is None or temperature is None:
        missing = "at_40" if at_40 is None else "at_100" if at_100 is None else "temperature"
        raise NoDataError(
            "The running viscosity is not known. Give the lubricant's viscosities at 40 and 100 °C "
            "with the temperature, or its viscosity at the running temperature.",
            argument=missing,
        )
    return viscosity(at_40, at_100, temperature)


def viscosity_ratio(
    s: BearingSet,
    speed: float,
    *,
    at_40: float | None = None,
    at_100: float | None = None,
    temperature: float | None = None,
    viscosity: float | None = None,
) -> Result:
    """κ = ν/ν1, the viscosity in the bearing over the rated viscosity (ISO 281).

    Give the oil's ``at_40`` and ``at_100`` in mm²/s with the ``temperature`` in °C, or its running
    ``viscosity``. A sealed bearing brings its own grease's figures where they are published. The
    result goes into ``life.modification_factor``, which covers κ from 0.1 to 4.

    >>> from handbook_lib import lookup
    >>> viscosity_ratio(lookup("7014 CV"), 9000, viscosity=10)
    2
    """
    s = as_set(s)
    rated = rated_viscosity(running_diameter(s), speed)
    actual = running_viscosity(
        s, known=viscosity, at_40=at_40, at_100=at_100, temperature=temperature
    )
    ratio = actual / rated
    notes = []
    if ratio < 0.1:
        notes.append("Below κ = 0.1 there is no useful film, and ISO 281 gives no life.")
    elif ratio < 1:
        notes.append("Below κ = 1 the surfaces touch: use a thicker oil or run cooler.")
    elif ratio > 4:
        notes.append("ISO 281 counts κ above 4 as 4: a thicker oil adds heat, not life.")
    return Result(
        ratio,
        name="viscosity ratio",
        symbol="κ",
        formula="ν / ν_1",
        inputs=[actual, rated],
        source="ISO 281",
        notes=notes,
    )


@dataclass(frozen=True)
class OilGrade(Explained):
    """An ISO viscosity grade: its name, and its mid-point and limits at 40 °C."""

    name: str
    nominal: Result
    low: Result
    high: Result

    def _headline(self) -> str:
        return self.name


def oil_grade(grade: str | float) -> OilGrade:
    """The viscosity in mm²/s at 40 °C of an ISO grade, VG 2 to VG 150, as SNFA lists them.

    A grade says nothing of the viscosity at 100 °C, which depends on the base oil.

    >>> oil_grade("ISO VG 32").low, oil_grade(7).nominal
    (28.8 mm²/s, 6.8 mm²/s)
    """
    written = isinstance(grade, str) and re.fullmatch(
        r"\s*(?:ISO)?\s*(?:VG)?[\s-]*([0-9]{1,4})\s*", grade, re.IGNORECASE
    )
    if isinstance(grade, str) and not written:
        raise InputError(
            f"grade is {shown(grade)}; it must be an ISO grade such as 'VG 32'.", argument="grade"
        )
    wanted = float(written[1]) if written else number("grade", grade, above=0)
    rows = {row.number("grade"): row for row in general_table("oil_grades")}
    if wanted not in rows:
        listed = ", ".join(map(figure, rows))
        if wanted > max(rows):
            raise NoDataError(f"VG {wanted:g} is outside the table, which lists VG {listed}.")
        raise InputError(f"grade is {shown(grade)}; it must be VG {listed}.", argument="grade")
    row = rows[wanted]
    return OilGrade(
        f"ISO VG {wanted:g}",
        row.result("viscosity", "ν_40", "mid-point viscosity at 40 °C"),
        row.result("viscosity_min", "ν_min", "lowest viscosity at 40 °C"),
        row.result("viscosity_max", "ν_max", "highest viscosity at 40 °C"),
    )
