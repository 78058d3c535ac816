"""The speed that a set can run at, and the speed factor n·dm."""

import math
from contextlib import suppress
from functools import cache

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set, class_row
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.catalogue.tables import Row, cite, publications, rule, table
from handbook_lib.errors import InputError, NoDataError, choice
from handbook_lib.methods import _pair
from handbook_lib.methods._general import marked, size_rule
from handbook_lib.methods.preload import _amount
from handbook_lib.result import Check, Result, given

__all__ = ["attainable", "check", "speed_factor"]

LUBRICANTS = ("grease", "oil")
_LEVELS = ("light", "medium", "heavy")


def speed_factor(s: BearingSet, speed: float) -> Result:
    """The speed factor A_n = n·d_m in mm/min, for a ``speed`` in r/min.

    >>> from handbook_lib import lookup
    >>> speed_factor(lookup("BSA 207 CG"), 3000)
    160 500 mm/min
    """
    s = as_set(s)
    rate = given("speed", speed, "r/min", "n", at_least=0)
    diameter = max((_running_diameter(b) for b in (s.bearing, s.opposing)), key=float)
    return Result(
        rate * diameter,
        "mm/min",
        name="speed factor n·dm",
        symbol="A_n",
        formula="n · d_m",
        inputs=[rate, diameter],
        source="definition",
    )


def _running_diameter(bearing: Bearing) -> Result:
    """The mean diameter, leaving out a cartridge's housing."""
    row = record(bearing).entry("cartridges") if bearing.kind == "cartridge" else None
    inside = row and table(bearing.source, "products").find(designation=row.text("bearing"))
    if not inside:
        return bearing.value("mean_diameter")
    bore, outside = inside.result("bore", "d"), inside.result("outside_diameter", "D")
    return Result(
        (bore + outside) / 2,
        "mm",
        name="mean diameter of the bearings inside",
        symbol="d_m",
        formula="(d + D) / 2",
        inputs=[bore, outside],
        source="definition",
    )


def _of_rollers(bearing: RollerBearing, lubrication: str, factor: float | None) -> Result:
    from handbook_lib.methods import rollers

    listed = rollers.speed(bearing, lubrication)
    if factor is None:
        return listed
    own = given("factor", factor, "", "f_s", name="speed factor", above=0, at_most=1)
    return Result(
        own * listed,
        "r/min",
        name=listed.name,
        symbol="n_max",
        formula="f_s · n_0",
        inputs=[own, listed],
        source="definition",
    )


def attainable(
    s: BearingSet | RollerBearing, lubrication: str = "grease", *, factor: float | None = None
) -> Result:
    """The attainable speed of the set with ``"grease"`` or ``"oil"``, in r/min.

    It is the catalogue speed times the maker's factors for arrangement and preload, and where the
    tables need them for lubricant, contact angle, precision and ceramic balls. A preload between
    two classes takes the heavier one's factor. Where the maker prints none for the set, the lowest
    that any maker prints stands in as an estimate; where none does, give ``factor``, the set's
    speed over that of a single bearing. All makers assume light load and good cooling, and by oil
    they mean oil-air.

    >>> from handbook_lib import lookup
    >>> attainable(lookup("7014 HV DB J84"))
    8 750 r/min
    """
    if isinstance(s, RollerBearing):
        return _of_rollers(s, lubrication, factor)
    s = as_set(s)
    lubrication = choice("lubrication", lubrication, LUBRICANTS)
    if lubrication == "oil" and (s.bearing.sealed or s.opposing.sealed):
        raise InputError(
            f"{s.designation} is sealed, so it runs on its own grease and cannot take oil.",
            argument="lubrication",
        )
    name = f"attainable speed with {lubrication}"
    if s.mixed:
        return _mixed(s, lubrication, factor, name)
    if factor is None:
        terms = _of_set(s, lubrication)
    else:
        own = given("factor", factor, "", "f_s", name="factor for the set", above=0, at_most=1)
        terms = [*_single(s.bearing, lubrication), own]
    terms += _ceramic(s.bearing)
    value = math.prod(terms)
    notes = [*s.notes, *_seal_limit(s.bearing, value)]
    if len(terms) == 1:
        return terms[0].named(name, "n_max", notes=notes)
    return Result(
        value,
        "r/min",
        name=name,
        symbol="n_max",
        formula=" · ".join(term.symbol for term in terms),
        inputs=terms,
        source=cite(s.bearing.source, "speed factors") or "your data sheet and factor",
        notes=notes,
    )


def check(
    s: BearingSet, speed: float, lubrication: str = "grease", *, factor: float | None = None
) -> Check:
    """A running ``speed`` in r/min held against the attainable speed.

    >>> from handbook_lib import lookup
    >>> check(lookup("7014 HV DB J84"), 7000).verdict
    'pass'
    """
    running = given("speed", speed, "r/min", "n", at_least=0)
    return Check("speed", running, attainable(s, lubrication, factor=factor))


def can_be_relied_on(s: BearingSet, speed: Result) -> bool:
    """Whether an attainable speed may rank a set among others.

    That of a faster set may not. The general factor may only where the maker prints none at all.
    """
    if speed.basis == "estimate":
        return not any(table(s.bearing.source, name).rows for name in ("set_speed", "speeds"))
    return not any(mark in note for note in speed.notes for mark in ("too high", "upper limit"))


def _mixed(s: BearingSet, lubrication: str, factor: float | None, name: str) -> Result:
    load = _amount.built_in(s)
    one, two = (
        attainable(
            BearingSet(bearing, s.arrangement, preload=load, spring=s.spring),
            lubrication,
            factor=factor,
        ).named(f"speed of such a set of {bearing.designation}", f"n_max{mark}")
        for mark, bearing in ((1, s.bearing), (2, s.opposing))
    )
    return Result(
        min(one, two),
        "r/min",
        name=name,
        symbol="n_max",
        formula="min(n_max1, n_max2)",
        inputs=[one, two],
        source="the slower bearing governs a mixed set",
        notes=load.notes,
        basis="derived",
    )


def _unpublished(s: BearingSet, case: str = "") -> NoDataError:
    return NoDataError(
        f"{record(s.bearing).publication} gives no speed factor for {s.bearing.designation} as "
        f"'{s.arrangement}'{case}. Ask the maker, and give the speed factor: the speed of the set "
        "over that of a single bearing.",
        argument="factor",
    )


def _single(bearing: Bearing, lubrication: str) -> list[Result]:
    """The speed of one lightly spring-loaded bearing, as the terms of a product."""
    if getattr(bearing, f"{lubrication}_speed") is None and (
        rows := record(bearing).entries("speeds")
    ):
        row = next((row for row in rows if row.get("count") == 1), None)
        if row is None:
            raise NoDataError(
                f"{record(bearing).publication} gives the speed of {bearing.designation} only for "
                "whole sets. Choose an arrangement that it lists, and give no speed factor.",
                argument="arrangement",
            )
        return _tabulated(bearing, row, lubrication, "speed of one bearing")
    if lubrication == "grease" and bearing.grease_speed is None and bearing.oil_speed:
        note = Remark(
            "No speed with grease is given: it is the makers' usual share of that with oil."
        )
        if share := size_rule("grease_speed", bearing.kind, "f_lub", "factor for grease", note):
            return [bearing.value("oil_speed"), share]
    if getattr(bearing, f"{lubrication}_speed") is None:
        raise NoDataError(
            f"{record(bearing).publication} gives no speed with {lubrication} for "
            f"{bearing.designation}. Ask the maker, and give it with the data sheet's figures.",
            argument=f"{lubrication}_speed",
        )
    return [bearing.value(f"{lubrication}_speed")]


def _of_set(s: BearingSet, lubrication: str) -> list[Result]:
    bearing = s.bearing
    # Springs keep each group to itself, so the larger one governs as a single or a tandem.
    layout = Arrangement(s.arrangement.first) if s.spring else s.arrangement
    if layout.count == 1:
        speed, *rest = _single(bearing, lubrication)
        note = "This is the speed of one lightly spring-loaded bearing; a rigid set is slower."
        speed = speed.named(notes=[note] * (s.preload is not None and not s.arrangement.opposed))
        return [marked(speed, *_strong_springs(s)), *rest]
    tabulated = [
        row for row in record(bearing).entries("speeds") if row.get("count") == layout.count
    ]
    # SNFA's sets of four are two against two, and its triples two against one.
    if tabulated and layout.opposed and layout.first - layout.second < 2:
        row, notes = _for_preload(s, layout, tabulated)
        slower = rule(bearing.source, "face_to_face_speed")
        if slower and layout.face_to_face and bearing.kind != "cartridge":
            notes.append(slower.text("remark"))
        speed, *rest = _tabulated(bearing, row, lubrication, "speed of the set")
        return [marked(speed, *notes), *rest]
    factors, keys = _pair.factors_of(bearing, "set_speed")
    rows = factors.where(**keys, arrangement=str(layout), count=layout.count)
    if bearing.kind == "double":
        speed = bearing.value(f"{lubrication}_speed").named("speed of the bearing")
        special = isinstance(s.preload, float)
        return [marked(speed, *["The speed is for the standard preload."] * special)]
    if not rows:
        return [*_single(bearing, lubrication), _general_factor(s, layout)]
    row, notes = _for_preload(s, layout, rows)
    factor = row.result("factor", "f_s", "factor for arrangement and preload")
    return [*_single(bearing, lubrication), marked(factor, *notes)]


def _level(s: BearingSet, layout: Arrangement) -> str:
    """Light, medium or heavy: the lightest level that has at least the set's preload."""
    bearing = s.bearing
    if not layout.opposed and not _amount.has_preload(s):
        return _LEVELS[0]
    if s.preload_class:
        return _level_of(class_row(bearing, s.arrangement, s.preload_class))
    pair = _amount.built_in(s) / _pair.preload_factor(BearingSet(bearing, layout))
    tops: dict[str, float] = {
        _level_of(class_row(bearing, _pair.PAIR, name)): top
        for name in _pair.pair_classes(bearing)
        if (top := _pair.pair_value(bearing, "preload", name))
    }
    thrust = bearing.dynamic_rating * math.sin(math.radians(bearing.contact_angle))
    usual = {level: size_rule(f"{level}_preload", bearing.kind, "", "") for level in _LEVELS}
    limits = tops or {
        level: share.bounds[1] * thrust for level, share in usual.items() if share and share.bounds
    }
    for level, limit in limits.items():
        if pair <= limit * (1 + 1e-9):
            return level
    raise _unpublished(s, " at this preload")


def _level_of(row: Row) -> str:
    """A class's level among the three. Extra light and a screw bearing's standard are light."""
    return next((level for level in _LEVELS if level in row.text("level")), _LEVELS[0])


@cache
def _printed_factors(layout: Arrangement, level: str, kind: str) -> list[Row]:
    """Every maker's speed factor for such a set at this level of preload."""
    found = []
    for source in publications():
        levels = {
            row.text("preload_class"): row.text("level")
            for row in table(source, "classes").where(kind=kind)
        }
        found += [
            row
            for row in table(source, "set_speed").where(
                arrangement=str(layout), count=layout.count, kind=kind
            )
            # Factors by count alone are for thrust bearings, and those without a class for springs.
            if (row.text("kind") or ("spindle" if row.text("arrangement") else "screw")) == kind
            and levels.get(row.text("preload_class"), "" if row.text("preload_class") else "light")
            == level
            and not row.text("basis")
        ]
    return found


def _general_factor(s: BearingSet, layout: Arrangement) -> Result:
    """The lowest factor that any maker prints for such a set."""
    level = _level(s, layout)
    found = _printed_factors(layout, level, s.bearing.kind)
    if not found:
        raise _unpublished(s)
    lowest = min(found, key=lambda row: row.number("factor"))
    factors = [row.number("factor") for row in found]
    return Result(
        min(factors),
        name="factor for arrangement and preload",
        symbol="f_s",
        source=lowest.source,
        notes=[
            Remark(
                f"The maker's speed factor for '{layout}' is not in this book: this is the "
                f"lowest that any maker prints for {level} preload, from "
                f"{cite(lowest.table.source)}."
            )
        ],
        basis="estimate",
        bounds=(min(factors), max(factors)) if len(set(factors)) > 1 else None,
    )


def _strong_springs(s: BearingSet) -> list[str]:
    """A note where the springs press harder than a speed without a preload class allows for."""
    classes = _pair.pair_classes(s.bearing)
    if not s.spring or s.preload is None or not classes or s.preload_class == classes[0]:
        return []
    light = _amount.built_in(s.with_preload(classes[0]))
    if _amount.built_in(s) <= light * (1 + 1e-9):
        return []
    return [
        f"The preload is above the light class, {light}, and no factor is published for stronger "
        "springs. Treat this speed as an upper limit."
    ]


def _for_preload(s: BearingSet, layout: Arrangement, rows: list[Row]) -> tuple[Row, list[str]]:
    """The row of the set's class, or of the lightest class that has at least its preload."""
    by_class = {row.text("preload_class"): row for row in rows}
    if "" in by_class:
        limited = isinstance(s.preload, float) and not (
            s.spring or by_class[""].text("any_preload")
        )
        if limited and (classes := _pair.pair_classes(s.bearing)):
            standard = _amount.built_in(s.with_preload(classes[0]))
            if _amount.built_in(s) > standard * (1 + 1e-9):
                raise _unpublished(s, f" above {standard}")
        return by_class[""], _strong_springs(s)
    if s.preload_class in by_class and not s.universal and layout == s.arrangement:
        return by_class[s.preload_class], []
    load = _amount.built_in(s)
    listed = {}
    for name in by_class:
        with suppress(NoDataError):  # not every size is made in every class
            listed[name] = _amount.built_in(BearingSet(s.bearing, layout, preload=name))
    if s.preload_class in listed and math.isclose(load, listed[s.preload_class]):
        return by_class[s.preload_class], []
    enough = [name for name, value in listed.items() if value * (1 + 1e-9) >= load]
    if not enough:
        raise _unpublished(s, f" above {max(listed.values())}" if listed else "")
    name = min(enough, key=listed.__getitem__)
    if math.isclose(load, listed[name]):
        return by_class[name], []
    return by_class[name], [
        Remark(
            f"No speed is published for a preload of {load}. That of the next heavier class, "
            f"{name}, is used, which is on the safe side."
        )
    ]


def _tabulated(bearing: Bearing, row: Row, lubrication: str, name: str) -> list[Result]:
    """A speed from a table of sets, with the factors that the table leaves to the reader."""
    complete = not table(bearing.source, "speed_factors").rows
    if complete or (row.text(f"{lubrication}_speed") and bearing.kind == "cartridge"):
        return [row.result(f"{lubrication}_speed", "n_tab", f"{name} with {lubrication}")]
    speed = row.result("oil_speed", "n_tab", f"{name} with oil")
    cases = [("lubrication", lubrication, "f_lub", lubrication)]
    if bearing.kind == "spindle":
        angle = f"{bearing.contact_angle:g}"
        cases.append(("contact_angle", angle, "f_α", f"{angle}°"))
    factors = [_speed_factor(bearing, *case) for case in cases]
    precision = _speed_factor(bearing, "precision", bearing.precision, "f_prec", bearing.precision)
    if listed := rule(bearing.source, f"table_precision_{bearing.series}"):
        base = _speed_factor(
            bearing, "precision", listed.text("value"), "f_prec2", "the table's precision"
        )
        speed = speed.named(notes=[listed.text("remark")])
        precision = Result(
            precision / base,
            name="factor for the precision",
            symbol="f_prec",
            formula="f_prec1 / f_prec2",
            inputs=[precision.named(symbol="f_prec1"), base],
            source=listed.source,
        )
    return [speed, *(factor for factor in (*factors, precision) if float(factor) != 1)]


def _speed_factor(bearing: Bearing, column: str, case: str, symbol: str, label: str) -> Result:
    for row in table(bearing.source, "speed_factors"):
        if case and row.text(column) == case:
            return row.result("factor", symbol, f"factor for {label}")
    raise NoDataError(
        f"{record(bearing).publication} gives no speed factor for the {column.replace('_', ' ')} "
        f"{case!r} of {bearing.designation}. Give the speeds on its data sheet.",
        argument="oil_speed",
    )


def _ceramic(bearing: Bearing) -> list[Result]:
    """The factor for ceramic balls, where the tables are for steel ones."""
    if not bearing.hybrid or record(bearing).get("hybrid"):
        return []
    own = any(_pair.for_ceramic_balls(bearing, row) for row in record(bearing).entries("speeds"))
    row = None if own else rule(bearing.source, "hybrid_speed")
    return [row.result("value", "f_cer", "factor for ceramic balls")] if row else []


def _seal_limit(bearing: Bearing, speed: float) -> list[str]:
    row = rule(bearing.source, "seal_speed_factor") if bearing.sealed else None
    limit = row.number("value") / bearing.mean_diameter if row else math.inf
    if speed <= limit:
        return []
    return [
        f"The seals and their grease are rated to n·dm = {figure(limit * bearing.mean_diameter)} "
        f"mm/min, which is only {figure(limit)} r/min here."
    ]
