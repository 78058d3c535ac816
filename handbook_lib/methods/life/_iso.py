"""The formulas of ISO 281 that need no particular bearing."""

import math

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import InputError, NoDataError, choice, instance, shown
from handbook_lib.methods._general import general_table
from handbook_lib.result import Result, given

_HIGHEST_FACTOR = 50
# Edition: the floor of its curve, and its highest reliability.
_EDITIONS = {2007: (0.05, 99.95), 1990: (0.0, 99.0)}


def basic_life(rating: float, load: float, speed: float) -> Result:
    """The basic rating life in hours: L_10h = (C/P)³·10⁶/(60·n), with C and P in N.

    Nine in ten like bearings reach it without fatigue. ISO 281 holds it valid to P = C/2.

    >>> basic_life(30_000, 3_000, 1_000)
    16 670 h
    """
    capacity = given("rating", rating, "N", "C", name="dynamic load rating", above=0)
    force = given("load", load, "N", "P", name="equivalent dynamic load", above=0)
    rate = given("speed", speed, "r/min", "n", above=0)
    return Result(
        (capacity / force) ** 3 * 1e6 / (60 * rate),
        "h",
        name="rating life",
        symbol="L_10h",
        formula="(C / P)³ · 10^6 / (60 · n)",
        inputs=[capacity, force, rate],
        source="ISO 281, basic rating life",
        notes=["The load is above C/2, beyond the range of the life formula."]
        * (force > capacity / 2),
    )


def reliability_factor(reliability: float, *, edition: int = 2007) -> Result:
    """The factor a_1 on life for a ``reliability`` in per cent, from 90 to 99.95.

    ``edition=1990`` gives the older, lower values that SNFA and SNR print, up to 99 %. Between the
    tabulated values it follows the Weibull curve that they lie on.

    >>> reliability_factor(99), reliability_factor(99, edition=1990)
    (0.25, 0.21)
    """
    if not isinstance(edition, int) or edition not in _EDITIONS:
        raise InputError(
            f"edition is {shown(edition)}; it must be 2007 or 1990.", argument="edition"
        )
    floor, highest = _EDITIONS[edition]
    rows = table("standards", "reliability") if edition == 2007 else general_table("reliability")
    lowest = min(row.number("reliability") for row in rows)
    share = given("reliability", reliability, "%", "R", at_least=lowest, at_most=highest)
    row = rows.find(reliability=float(share))
    value = (
        row.number("a1")
        if row
        else floor + (1 - floor) * (math.log(100 / share) / math.log(100 / 90)) ** (2 / 3)
    )
    curve = "(ln(100 / R) / ln(100 / 90))^(2/3)"
    return Result(
        value,
        name="reliability factor",
        symbol="a_1",
        formula="" if row else f"{floor:g} + {1 - floor:g} · {curve}" if floor else curve,
        inputs=[share],
        source=row.source if row else f"Weibull curve through the values of ISO 281:{edition}",
        basis="published" if row else "derived",
    )


def cleanliness_factor(level: str, mean_diameter: float) -> Result:
    """The contamination factor e_C: the lower end of ISO 281's range for this ``level``.

    The levels are ``extreme``, ``high``, ``normal``, ``slight contamination``,
    ``typical contamination`` and ``severe contamination``.

    >>> cleanliness_factor("high", 90)
    0.6
    """
    rows = table("standards", "cleanliness")
    level = choice("level", level, dict.fromkeys(row.text("level") for row in rows))
    row = rows.band(given("mean_diameter", mean_diameter, "mm", "d_m", above=0), level=level)
    low, high = row.text("low"), row.text("high")
    note = Remark(
        f"ISO 281 gives eC from {low} to {high} for this cleanliness; the lower figure is used."
    )
    found = row.result("low", "e_C", f"contamination factor ({level})")
    return found.named(notes=[note] * (low != high))


def modification_factor(
    viscosity_ratio: float, fatigue_ratio: float, *, thrust: bool = False
) -> Result:
    """The life modification factor a_ISO of ball bearings, from κ and e_C·C_u/P.

    a_ISO = 0.1·[1 − (2.5671 − f_κ1/κ^f_κ2)^0.83·(e_C·C_u/P)^(1/3)]^−9.3, at most 50. κ above 4
    counts as 4, and below 0.1 the method does not apply. ``thrust`` bearings take a third of the
    ratio.

    >>> round(modification_factor(2.45, 0.1072), 2)
    5.52
    """
    kappa = given("viscosity_ratio", viscosity_ratio, "", "κ", above=0)
    ratio = given("fatigue_ratio", fatigue_ratio, "", "f_fat", name="fatigue ratio", at_least=0)
    thrust = instance("thrust", thrust, bool)
    rows = [
        row for row in table("standards", "life_modification") if row.number("kappa_from") <= kappa
    ]
    if not rows:
        raise NoDataError(
            f"The viscosity ratio is {float(kappa):g}. ISO 281 gives no life factor below 0.1, "
            "where the contacts run almost dry. Use a thicker lubricant.",
            argument="viscosity_ratio",
        )
    c, p = rows[-1].result("c", "f_κ1", "constant"), rows[-1].result("p", "f_κ2", "exponent")
    film = max(2.5671 - c / min(kappa, 4) ** p, 0)
    share = "(f_fat / 3)" if thrust else "f_fat"
    bracket = Result(
        1 - film**0.83 * (ratio / (3 if thrust else 1)) ** (1 / 3),
        name="bracket",
        symbol="f_br",
        formula=f"1 − (2.5671 − f_κ1 / min(κ, 4)^(f_κ2))^0.83 · {share}^(1/3)",
        inputs=[kappa, ratio, c, p],
        source=c.source,
    )
    capped = bracket <= (0.1 / _HIGHEST_FACTOR) ** (1 / 9.3)
    return Result(
        _HIGHEST_FACTOR if capped else 0.1 * bracket**-9.3,
        name="life modification factor",
        symbol="a_ISO",
        formula="" if capped else "0.1 · f_br^(−9.3)",
        inputs=[bracket],
        source=c.source,
        notes=[Remark("A viscosity ratio above 4 counts as 4.")] * (kappa > 4)
        + [Remark("The life modification factor is at its upper limit of 50.")] * capped,
        bounds=Follows(lambda b: min(0.1 * max(b, 0.1) ** -9.3, _HIGHEST_FACTOR)),
        basis="derived",
    )
