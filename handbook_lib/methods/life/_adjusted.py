"""Life adjusted for reliability, lubrication, cleanliness, material and temperature."""

import math
import statistics
from functools import cache
from itertools import pairwise

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.products import bearings
from handbook_lib.catalogue.tables import cite, rule, table
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods._general import general_source, general_sources
from handbook_lib.methods.life import _working
from handbook_lib.methods.life._iso import (
    cleanliness_factor,
    modification_factor,
    reliability_factor,
)
from handbook_lib.methods.life._model import Model
from handbook_lib.methods.life._rating import rated_parts, rating_life
from handbook_lib.methods.life._static import static_safety
from handbook_lib.result import Check, Result, given


def _size_factor(mean_diameter: float) -> float:
    """How SKF's Cu/C0 falls for large bearings."""
    return math.sqrt(min(1, 100 / mean_diameter))


@cache
def _fatigue_ratio(thrust: bool) -> tuple[float, float, float]:
    """SKF's median Cu/C0 without the size factor, its worst miss, and its largest size."""
    kind = "screw" if thrust else "spindle"
    sources = general_sources("fatigue_limit", kind)
    known = [b for name in sources for b in bearings(source=name, kind=kind) if b.fatigue_limit]
    ratios = [
        (b.fatigue_limit or 0) / b.static_rating / _size_factor(b.mean_diameter) for b in known
    ]
    median = statistics.median(ratios)
    return (
        median,
        max(abs(median / ratio - 1) for ratio in ratios),
        max(b.mean_diameter for b in known),
    )


def fatigue_limit(s: BearingSet) -> Result:
    """The fatigue load limit C_u of one bearing of the set, in N.

    Where the maker publishes none it is estimated from SKF's ratio of C_u to C_0,
    which is constant up to a mean diameter of 100 mm and falls with its square root beyond.

    >>> from handbook_lib import lookup
    >>> fatigue_limit(lookup("71810 CD/P4")), fatigue_limit(lookup("7014 HV")).basis
    (335 N, 'estimate')
    """
    bearing = as_set(s).bearing
    if bearing.fatigue_limit is not None:
        return bearing.value("fatigue_limit")
    rating, diameter = bearing.value("static_rating"), bearing.value("mean_diameter")
    return estimated_fatigue_limit(rating, diameter, bearing.kind != "spindle")


def estimated_fatigue_limit(rating: Result, diameter: Result, thrust: bool) -> Result:
    """C_u from the static ``rating`` C_0 and the mean ``diameter`` d_m."""
    value, miss, largest = _fatigue_ratio(thrust)
    spread = table("standards", "size_rules").one(quantity="fatigue_limit")
    ratio = Result(
        value,
        name="median Cu/C0 of SKF's bearings",
        symbol="f_u",
        source="SKF product tables",
        basis="estimate",
        bounds=(value * spread.number("low"), value * spread.number("high")),
    )
    note = Remark(
        "No fatigue load limit is published. It is estimated from SKF's Cu/C0, a rule that meets "
        f"SKF's own values within {figure(100 * miss, 2)} % up to a mean diameter of "
        f"{figure(largest)} mm. FAG's are far higher, and the range allows for that."
    )
    return Result(
        ratio * rating * _size_factor(diameter),
        "N",
        name="fatigue load limit",
        symbol="C_u",
        formula="f_u · C_0 · √(min(1, 100 / d_m))",
        inputs=[ratio, rating, diameter],
        source=ratio.source,
        notes=[note],
        basis="estimate",
    )


def contamination(cleanliness: str | float, mean_diameter: float) -> Result:
    """e_C from a level of cleanliness, or as given."""
    if not isinstance(cleanliness, str):
        name = "contamination factor"
        return given("cleanliness", cleanliness, "", "e_C", name=name, at_least=0, at_most=1)
    try:
        return cleanliness_factor(cleanliness, mean_diameter)
    except InputError as error:
        raise InputError(
            str(error).replace("level", "cleanliness", 1), argument="cleanliness"
        ) from None


def _times(name: str, symbol: str, source: str, *terms: Result) -> Result:
    formula = " · ".join(term.symbol for term in terms)
    return Result(
        math.prod(terms),
        "h",
        name=name,
        symbol=symbol,
        formula=formula,
        inputs=terms,
        source=source,
    )


def modified_life(
    s: BearingSet,
    *,
    radial: float = 0,
    axial: float = 0,
    speed: float,
    viscosity_ratio: float,
    cleanliness: str | float = "normal",
    reliability: float = 90,
    method: str | None = None,
) -> Result:
    """The modified rating life of ISO 281:2007 in hours: L_nm = a_1·a_ISO·L_10h.

    ``viscosity_ratio`` is κ. ``cleanliness`` is a level of ``cleanliness_factor`` or e_C itself.
    The other arguments are those of ``rating_life``; each group gets its own a_ISO.

    >>> from handbook_lib import lookup
    >>> s = lookup("71810 ACD/P4DBA")
    >>> load = dict(radial=500, axial=100, speed=10_000)
    >>> long = modified_life(s, **load, viscosity_ratio=4, cleanliness=1)
    >>> round(long / rating_life(s, **load))
    50
    """
    model, a1 = Model(as_set(s), method), reliability_factor(reliability)
    lives = []
    for part, group in rated_parts(model, radial, axial, speed):
        clean = contamination(cleanliness, part.bearing.mean_diameter)
        limit = _working.rating(model, part, fatigue_limit(BearingSet(part.bearing)), "fatigue")
        ratio = Result(
            clean * limit / group.equivalent_load,
            name=f"fatigue ratio of {part.name}",
            symbol="f_fat",
            formula="e_C · C_u / P",
            inputs=[clean, limit, group.equivalent_load],
            source="ISO 281:2007",
        )
        factor = modification_factor(viscosity_ratio, ratio, thrust=part.bearing.kind != "spindle")
        lives.append(
            _times(f"modified life of {part.name}", "L_nm", "ISO 281:2007", a1, factor, group.life)
        )
    return _working.combined(model, lives, "modified rating life", "L_nm")


def _snr_factor(file: str, column: str, value: Result, symbol: str, name: str) -> Result:
    """A factor from one of SNR's short tables: 1 below it, interpolated in it, unknown above."""
    rows = table(general_source("corrected_life"), file).rows
    points = [(row.number(column), row.number("factor")) for row in rows]
    for (x1, y1), (x2, y2) in pairwise([(-math.inf, points[0][1]), *points]):
        if value <= x2:
            exact = value == x2 or y1 == y2
            factor = y2 if exact else y1 + (y2 - y1) * (value - x1) / (x2 - x1)
            return Result(
                factor,
                name=name,
                symbol=symbol,
                inputs=[value],
                source=rows[0].source,
                basis="published" if exact else "derived",
            )
    raise NoDataError(
        f"{value.name} is {value}, but {rows[0].source} ends at "
        f"{figure(points[-1][0])} {value.unit}.",
        argument=value.name,
    )


def _filtration_factor(filtration: float) -> Result:
    size = given("filtration", filtration, "µm", "d_fil", above=0)
    return _snr_factor("life_filtration", "filter", size, "a_3pol", "factor for contamination")


def _lubrication_factor(value: float) -> Result:
    return given("lubrication_factor", value, "", "a_3lub", name="factor for lubrication", above=0)


def corrected_life(
    s: BearingSet,
    *,
    radial: float = 0,
    axial: float = 0,
    speed: float,
    lubrication_factor: float | None = None,
    filtration: float = 3,
    temperature: float = 50,
    reliability: float = 90,
    method: str | None = None,
) -> Result:
    """SNR's corrected life in hours: L_na = a_1·a_2·a_3lub·a_3pol·a_3temp·L_10h.

    a_2 follows from the ring steel, a_3pol from the ``filtration`` in µm and a_3temp from the
    ``temperature`` in °C; a_1 is that of ISO 281:1990, as SNR prints it. SNR gives a_3lub only as
    a graph, which this book does not have: read ``lubrication_factor`` from it, or it is left out.

    >>> from handbook_lib import lookup
    >>> corrected_life(lookup("7014 HV DB J84"), radial=3000, axial=2000, speed=6000,
    ...                lubrication_factor=2.5, filtration=10, method="snr")
    30 070 h
    """
    s = as_set(s)
    # A maker that raises C for its nitrogen steel has had the credit already.
    nitrogen = all(
        bearing.nitrogen_steel and not rule(bearing.source, "nitrogen_in_rating")
        for bearing in (s.bearing, s.opposing)
    )
    steel = table(general_source("corrected_life"), "life_material").one(
        material="XD15N" if nitrogen else "100Cr6"
    )
    heat = given("temperature", temperature, "°C", "T", at_least=-50)
    terms = [
        reliability_factor(reliability, edition=1990),
        steel.result("a2", "a_2", f"factor for {steel.text('material')} steel"),
        *([] if lubrication_factor is None else [_lubrication_factor(lubrication_factor)]),
        _filtration_factor(filtration),
        _snr_factor("life_temperature", "temperature", heat, "a_3temp", "factor for temperature"),
        rating_life(s, radial=radial, axial=axial, speed=speed, method=method),
    ]
    notes = ["The lubrication factor a3lub is left out; it may be above or below 1."] * (
        lubrication_factor is None
    )
    notes += ["SNR warns that a2 and a3 are not independent, so their product flatters."] * nitrogen
    source = cite(general_source("corrected_life"), "corrected calculation method")
    return _times("corrected life", "L_na", source, *terms).named(notes=notes)


def infinite_life(
    s: BearingSet,
    *,
    radial: float = 0,
    axial: float = 0,
    lubrication_factor: float,
    filtration: float = 3,
) -> tuple[Check, Check, Check]:
    """SNR's three conditions for a life without fatigue: light load, full film and clean oil.

    They are C_0/P_0 over 9, a_3lub over 1.5 and a_3pol of 1. All three checks must pass.

    >>> from handbook_lib import lookup
    >>> all(infinite_life(lookup("7014 HV DB J84"), radial=3000, lubrication_factor=2.5))
    True
    """
    rules = table(general_source("corrected_life"), "rules")
    safety = rules.one(rule="infinite_static_safety").result("value", "s_req", "C0/P0 required")
    film = rules.one(rule="infinite_lubrication").result("value", "a_req", "a3lub required")
    clean = Result(1, name="a3pol required", symbol="a_req", source=film.source)
    return (
        Check("light load, C0/P0", safety, static_safety(s, radial=radial, axial=axial)),
        Check("full film, a3lub", film, _lubrication_factor(lubrication_factor)),
        Check("clean oil, a3pol", clean, _filtration_factor(filtration)),
    )
