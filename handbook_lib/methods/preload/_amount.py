"""How much preload a set has before and after mounting."""

import math
from itertools import pairwise

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import NoDataError
from handbook_lib.methods import _pair
from handbook_lib.result import Result, given


def built_in(s: BearingSet) -> Result:
    """The preload of the set before mounting, in N: G = f_G·G_p.

    G_p is the pair's preload in the set's class and f_G the maker's factor for the arrangement.
    For a single bearing or a tandem it is the force that the springs or the opposing bearings
    must apply.

    >>> from handbook_lib import lookup
    >>> built_in(lookup("7014 HV Q16 J84"))
    1 496 N
    """
    s = as_set(s)
    if isinstance(s.preload, float):
        load = given("preload", s.preload, "N", "G", above=0)
    elif s.mixed and s.preload is not None:
        load = _mixed(s)
    else:
        load = _of_class(s)
    return load.named("built-in preload", "G", notes=s.notes)


def has_preload(s: BearingSet) -> bool:
    """Whether the set, or its bearing's data sheet, names a preload."""
    # In a product row it is only the preload at which the stiffness is quoted.
    own = s.bearing.pair_preload not in (None, record(s.bearing).get("pair_preload"))
    return s.preload is not None or (s.arrangement.opposed and own)


@_pair.kept_by_class
def _of_class(s: BearingSet) -> Result:
    bearing, name = s.bearing, _pair.pair_class(s)
    if not has_preload(s):
        raise NoDataError(
            f"{s.designation} names no preload. Give one, as a class or in N.",
            argument="preload",
        )
    if (
        name
        and not s.universal
        and (row := _pair.tabulated(bearing, "preload", s.arrangement, name))
    ):
        return row.result("preload", "G")
    pair = _pair.pair_value(bearing, "preload", name) if name else bearing.value("pair_preload")
    if pair is None:
        raise NoDataError(
            f"{record(bearing).publication} gives no class {name} preload for "
            f"{bearing.designation}. Give the preload in N.",
            argument="preload",
        )
    if s.arrangement.count == 2 and s.arrangement.opposed:
        return pair
    factor = _pair.preload_factor(s)
    return Result(
        factor * pair,
        "N",
        formula="f_G · G_p",
        inputs=[factor, pair],
        source=factor.source,
        notes=[]
        if s.arrangement.opposed
        else [
            "A single bearing or a tandem has no preload of its own. It is taken to be loaded, by "
            "springs or by other bearings, to the preload of its class."
        ],
    )


def _mixed(s: BearingSet) -> Result:
    own, opposing = (
        _of_class(BearingSet(bearing, s.arrangement, preload=s.preload, universal=s.universal))
        for bearing in (s.bearing, s.opposing)
    )
    return Result(
        opposing,
        "N",
        formula="G_2",
        inputs=[opposing.named(f"preload of such a set of {s.opposing.designation}", "G_2")],
        source="the class letter stands beside the opposing bearing's code",
        notes=[
            f"No preload is published for mixed sets. This takes the class of the opposing "
            f"bearing; that of the first group would give {own}. Ask the maker, and give the "
            "preload in N."
        ],
        basis="estimate",
    )


def mounted(s: BearingSet, *, factor: float | None = None) -> Result:
    """The preload after mounting, in N: G_m = f_size·f_ang·f_cls·f_HC·G.

    Only SKF publishes the factors, for spindle bearings on a steel shaft in a thick steel or cast
    iron housing, with the fits that the result's note names. For any other set give ``factor``,
    the ratio G_m/G, or work the fits out with ``mechanics.PreloadedSet``. Springs keep their
    force whatever the fits.

    >>> from handbook_lib import lookup
    >>> mounted(lookup("71810 CD/P4TBTA"))
    70.2 N
    """
    s = as_set(s)
    load = _mounted(s, factor)
    if factor is not None or s.spring:
        return load
    return load.named(
        notes=[row.text("remark") for row in record(s.bearing).entries("mounted_fits")]
    )


def _mounted(s: BearingSet, factor: float | None = None) -> Result:
    load = built_in(s)
    if factor is not None:
        factors = [
            given("factor", factor, "", "f_m", name="mounted over built-in preload", above=0)
        ]
        source = "your factor"
    elif s.spring:
        return Result(
            load,
            "N",
            name="mounted preload",
            symbol="G_m",
            formula="G",
            inputs=[load],
            source="springs take up the fits",
            basis="derived",
        )
    elif _has_factors(s):
        pair = _pair.pair_equivalent(load, _pair.preload_factor(s))
        factors = mounting_factors(s.bearing, pair)
        source = factors[0].source
    else:
        raise NoDataError(
            f"{record(s.bearing).publication} gives no factor for the preload that the fits add to "
            f"{s.designation}. That depends on the interference: work it out from the measured "
            "fits with the ball model, or give the ratio of mounted to built-in preload.",
            argument="factor",
        )
    return Result(
        load * math.prod(factors),
        "N",
        name="mounted preload",
        symbol="G_m",
        formula=" · ".join(item.symbol for item in (*factors, load)),
        inputs=[*factors, load],
        source=source,
    )


def _has_factors(s: BearingSet) -> bool:
    return not s.mixed and record(s.bearing).entry("mounted_preload") is not None


@_pair.kept_by_class
def acting(s: BearingSet) -> Result:
    """The mounted preload where the maker gives one, and otherwise the built-in preload."""
    return _mounted(s) if not s.spring and _has_factors(s) else built_in(s)


def mounting_factors(bearing: Bearing, pair: Result) -> list[Result]:
    """SKF's f, f1, f2 and fHC for a pair of this bearing with built-in preload ``pair``."""
    rows = record(bearing).entries("mounted_corrections")
    points = [
        (load, row.result("f2", "f_cls", "factor for the preload class"))
        for row in rows
        if (load := _pair.pair_value(bearing, "preload", row.text("preload_class")))
    ]
    return [
        record(bearing)
        .entries("mounted_preload")[0]
        .result("factor", "f_size", "factor for the size"),
        rows[0].result("f1", "f_ang", "factor for the contact angle"),
        _class_factor(points, pair),
        rows[0].result("f_hc", "f_HC", "factor for the ball material"),
    ]


def _class_factor(points: list[tuple[Result, Result]], pair: Result) -> Result:
    for load, factor in points:
        if math.isclose(load, pair):
            return factor
    for (g1, f1), (g2, f2) in pairwise(points):
        if g1 < pair < g2:
            return Result(
                f1 + (f2 - f1) * (pair - g1) / (g2 - g1),
                name="factor for this preload, between two classes",
                symbol="f_cls",
                formula="f_cls1 + (f_cls2 − f_cls1) · (G_p − G_lo) / (G_hi − G_lo)",
                inputs=[
                    pair.named(symbol="G_p"),
                    g1.named(symbol="G_lo"),
                    g2.named(symbol="G_hi"),
                    f1.named(symbol="f_cls1"),
                    f2.named(symbol="f_cls2"),
                ],
                source=f1.source,
                basis="derived",
            )
    nearest = points[0][1] if pair < points[0][0] else points[-1][1]
    return Result(
        nearest,
        name=nearest.name,
        symbol="f_cls",
        source=nearest.source,
        notes=[
            Remark("The preload is outside the classes, so the nearest class gives its factor.")
        ],
        basis="derived",
    )


def tangent_pair(bearing: Bearing, load: Result) -> Result:
    """The tangent axial stiffness of a pair that really carries the preload ``load``."""
    pair = _pair.pair_stiffness(bearing, load)
    name = "tangent stiffness of a pair at this preload"
    match _pair.definition(bearing):
        case "secant":
            value, formula, inputs = 3 / 2**1.5 * pair, "3 / 2^(3/2) · k_p", [pair]
        case "mounted":
            factors = mounting_factors(bearing, load)
            value = pair / math.prod(factors) ** (1 / 3)
            formula, inputs = "k_p / (f_size · f_ang · f_cls · f_HC)^(1/3)", [pair, *factors]
        case _:
            return pair
    return Result(
        value,
        "N/µm",
        name=name,
        symbol="k_t",
        formula=formula,
        inputs=inputs,
        source=_pair.HERTZ,
        basis="derived",
    )
