"""What a publication says of a pair, and the factors from a pair to a set.

Every maker tabulates preload and stiffness for a pair in each class. The methods reach any other
set and any other preload through that pair.
"""

import math
from collections.abc import Callable
from functools import lru_cache

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing import DATA_SHEET, Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, class_row, class_rows
from handbook_lib.catalogue.tables import Key, Row, Table, cite, rule
from handbook_lib.errors import NoDataError
from handbook_lib.methods._general import general_source, general_table
from handbook_lib.result import Result

HERTZ = "Hertz contact: deflection grows as load^(2/3)"
PAIR = Arrangement(1, 1)
_QUAD = Arrangement(2, 2)
_COLUMNS = {
    "preload": ("preload", "G_p", "preload of a pair"),
    "axial_stiffness": ("stiffness", "k_p", "axial stiffness of a pair"),
    "radial_stiffness": ("stiffness", "k_p", "radial stiffness of a pair"),
}


def kept_by_class(method: Callable[[BearingSet], Result]) -> Callable[[BearingSet], Result]:
    """Remember a method's answers for sets in a preload class: charts ask again at every point.

    A preload in N is left out, since two equal Results may differ in their working.
    """
    kept = lru_cache(maxsize=256)(method)
    return lambda s: (kept if s.preload_class else method)(s)


def counts(arrangement: Arrangement) -> tuple[Result, Result]:
    """The sizes of the two groups, as inputs to a formula."""
    return (
        Result(
            arrangement.first,
            name="bearings in the first group",
            symbol="i_1",
            source="arrangement",
        ),
        Result(
            arrangement.second,
            name="bearings in the second group",
            symbol="i_2",
            source="arrangement",
        ),
    )


def factors_of(bearing: Bearing, name: str) -> tuple[Table, dict[str, Key]]:
    """A table of factors, and only those keys that it has: like bearings then share one search."""
    found = record(bearing).table(name)
    return found, {
        key: cell for key, cell in record(bearing).keys().items() if key in found.columns
    }


def pair_classes(bearing: Bearing) -> list[str]:
    """The classes in which a pair of this bearing is tabulated, lightest first."""
    return [
        row.text("preload_class")
        for row in class_rows(bearing, PAIR)
        if record(bearing).entry("preload", preload_class=row.text("preload_class"))
    ]


def pair_class(s: BearingSet) -> str | None:
    """The column of the pair tables that the set's class refers to."""
    if s.preload_class is None:
        return None
    return class_row(s.bearing, s.arrangement, s.preload_class).text("pair_class")


@lru_cache(maxsize=8192)
def tabulated(bearing: Bearing, column: str, arrangement: Arrangement, name: str) -> Row | None:
    """The row printed for groups of these sizes in class ``name``, whichever way they face."""
    wanted = str(Arrangement(arrangement.first, arrangement.second))
    rows = record(bearing).entries(_COLUMNS[column][0], preload_class=name)
    for row in sorted(rows, key=lambda row: not row.text("hybrid")):
        drawn = Arrangement.of(row.text("arrangement") or "<>")
        if str(Arrangement(drawn.first, drawn.second)) == wanted and row.text(column):
            return row
    return None


@lru_cache(maxsize=8192)
def pair_value(bearing: Bearing, column: str, name: str) -> Result | None:
    """The preload or stiffness of a pair in class ``name``, or None where it is not printed."""
    _, symbol, label = _COLUMNS[column]
    label = f"{label} in class {name}"
    if row := tabulated(bearing, column, PAIR, name):
        return row.result(column, symbol, label)
    if row := tabulated(bearing, column, _QUAD, name):
        unit = row.result(
            column, f"{symbol[0]}_4", f"{column.replace('_', ' ')} of the unit of four"
        )
        return Result(
            unit / 2,
            unit.unit,
            name=label,
            symbol=symbol,
            formula=f"{unit.symbol} / 2",
            inputs=[unit],
            source=row.source,
        )
    return None


@lru_cache(maxsize=4096)
def curve(bearing: Bearing, column: str) -> tuple[tuple[Result, Result], ...]:
    """The known points (preload, stiffness) of a pair, lightest first."""
    if column == "axial_stiffness" and bearing.pair_stiffness is not None:
        return ((bearing.value("pair_preload"), bearing.value("pair_stiffness")),)
    points = (
        (pair_value(bearing, "preload", name), pair_value(bearing, column, name))
        for name in pair_classes(bearing)
    )
    return tuple((load, value) for load, value in points if load and value)


def pair_stiffness(bearing: Bearing, load: Result, column: str = "axial_stiffness") -> Result:
    """The stiffness of a pair at any preload, on its maker's definition, with the balls it has."""
    points = curve(bearing, column)
    if not points:
        return _from_balls(bearing, load)
    value = _interpolated(points, load.named(symbol="G_p"), _COLUMNS[column][2])
    if bearing.pair_stiffness is not None or not needs_ceramic_factor(bearing, column):
        return value
    factor = hybrid_factor(bearing)
    return Result(
        value * factor,
        "N/µm",
        name=f"{_COLUMNS[column][2]} with ceramic balls",
        symbol="k_p",
        formula="f_H · k_steel",
        inputs=[factor, value.named(symbol="k_steel")],
        source=factor.source,
    )


def for_ceramic_balls(bearing: Bearing, row: Row) -> bool:
    """Whether a row is a hybrid's own: it says so, or it names a product that is one."""
    if row.text("hybrid"):
        return bool(row.get("hybrid"))
    return bool(row.text("designation") and record(bearing).get("hybrid"))


@lru_cache(maxsize=4096)
def needs_ceramic_factor(bearing: Bearing, column: str = "axial_stiffness") -> bool:
    """Whether the bearing is a hybrid whose tabulated stiffness is that with steel balls."""
    rows = record(bearing).entries("stiffness") if bearing.hybrid else []
    own = any(row.text(column) and for_ceramic_balls(bearing, row) for row in rows)
    return bearing.hybrid and not own


def _interpolated(points: tuple[tuple[Result, Result], ...], load: Result, name: str) -> Result:
    for known, value in points:
        if math.isclose(known, load):
            return value
    lighter = [point for point in points if point[0] < load]
    heavier = [point for point in points if point[0] > load]
    g1, k1 = lighter[-1] if lighter else heavier[0]
    inputs = [load, g1.named(symbol="G_1"), k1.named(symbol="k_1")]
    exponent, formula, source, notes = 1 / 3, "k_1 · (G_p / G_1)^(1/3)", HERTZ, []
    if lighter and heavier:
        g2, k2 = heavier[0]
        exponent = math.log(k2 / k1) / math.log(g2 / g1)
        slope = Result(
            exponent,
            name="exponent between the two classes",
            symbol="f_exp",
            formula="ln(k_2 / k_1) / ln(G_2 / G_1)",
            inputs=[*inputs[1:], g2.named(symbol="G_2"), k2.named(symbol="k_2")],
            source="power-law interpolation",
        )
        inputs, formula, source = [*inputs, slope], "k_1 · (G_p / G_1)^(f_exp)", slope.source
    elif not 0.5 <= load / g1 <= 1.5:
        notes = [
            Remark(
                "The preload is well outside the tabulated ones; the cube-root law extends them."
            )
        ]
    return Result(
        k1 * (load / g1) ** exponent,
        "N/µm",
        name=f"{name} at this preload",
        symbol="k_p",
        formula=formula,
        inputs=inputs,
        source=source,
        notes=notes,
        basis="derived",
    )


def ball_compliance(bearing: Bearing, symbol: str = "c_δ") -> Result:
    """SNFA's constant in δ = c_δ·(F/10)^(2/3), µm, for one bearing with steel balls."""
    count, ball, angle = map(bearing.value, ("ball_count", "ball_diameter", "contact_angle"))
    source = general_source("ball_deflection")
    return Result(
        2 * count ** (-2 / 3) * ball ** (-1 / 3) * math.sin(math.radians(angle)) ** (-5 / 3),
        "µm/daN^(2/3)",
        name=f"deflection constant of {bearing.designation}",
        symbol=symbol,
        formula="2 · Z^(−2/3) · D_w^(−1/3) · sin(α)^(−5/3)",
        inputs=[count, ball, angle],
        source=cite(source, "spacers"),
        basis="published" if bearing.source == source else "derived",
    )


def has_balls(bearing: Bearing) -> bool:
    """Whether the number and size of the balls are known."""
    return bearing.ball_count is not None and bearing.ball_diameter is not None


def _from_balls(bearing: Bearing, load: Result) -> Result:
    if not has_balls(bearing):
        raise NoDataError(
            f"{record(bearing).publication} gives no stiffness for {bearing.designation}. Give "
            "the axial stiffness of a pair with the preload at which it holds, or the number and "
            "diameter of the balls.",
            argument="pair_stiffness",
        )
    constant, factor = ball_compliance(bearing), hybrid_factor(bearing)
    return Result(
        3 * 10 ** (2 / 3) * factor * load ** (1 / 3) / constant,
        "N/µm",
        name="axial stiffness of a pair, from its balls",
        symbol="k_p",
        formula="3 · 10^(2/3) · f_H · G_p^(1/3) / c_δ",
        inputs=[factor, load.named(symbol="G_p"), constant],
        source=HERTZ,
        notes=[
            Remark(
                "No stiffness is published, so it is worked out from the balls at a constant "
                "contact angle. That reads low for small angles under heavy preload."
            )
        ],
        basis="derived",
    )


def hybrid_factor(bearing: Bearing) -> Result:
    """How much stiffer the bearing's balls make it than steel ones."""
    name = "stiffness factor for the ball material"
    if not bearing.hybrid:
        return Result(1, name=name, symbol="f_H", source="steel balls")
    if row := rule(bearing.source, "hybrid_stiffness"):
        return row.result("value", "f_H", name)
    materials = general_table("ball_materials")
    inputs = [
        materials.one(material=material).result(
            column, f"{symbol}_{mark}", f"{label} of {material}"
        )
        for material, mark in (("bearing steel", "st"), ("silicon nitride", "cer"))
        for column, symbol, label in (
            ("elastic_modulus", "E", "modulus"),
            ("poisson_ratio", "ν", "Poisson's ratio"),
        )
    ]
    steel, ceramic = ((1 - inputs[i + 1] ** 2) / inputs[i] for i in (0, 2))
    return Result(
        (2 / (1 + ceramic / steel)) ** (2 / 3),
        name=name,
        symbol="f_H",
        formula="(2 / (1 + E_st · (1 − ν_cer²) / (E_cer · (1 − ν_st²))))^(2/3)",
        inputs=inputs,
        source="Hertz contact of a ceramic ball on steel",
        basis="derived",
    )


def definition(bearing: Bearing) -> str:
    """What the publication means by stiffness: ``tangent``, ``secant`` or ``mounted``."""
    of_series = rule(bearing.source, f"stiffness_definition_{bearing.series}")
    row = of_series or rule(bearing.source, "stiffness_definition")
    return row.text("value") if row and curve(bearing, "axial_stiffness") else "tangent"


def set_factor(s: BearingSet, quantity: str, *, standard: bool = False) -> Row | None:
    """The published factor from a pair to this set.

    ``standard`` asks for the factor of plain universal bearings, whatever the set's class.
    """
    by_class = s.preload_class is not None and not standard
    factors, keys = factors_of(s.bearing, "set_factors")
    return factors.find(
        **keys,
        quantity=quantity,
        first=s.arrangement.first,
        second=s.arrangement.second,
        preload_class=str(s.preload_class) if by_class else "-",
        matching="matched" if by_class and not s.universal else "universal",
    )


def preload_factor(s: BearingSet, *, standard: bool = False) -> Result:
    """The preload of the set over that of a pair of the same class."""
    name = "preload of the set over that of a pair"
    if s.arrangement.count == 2 and s.arrangement.opposed:
        return Result(1, name=name, symbol="f_G", source="a pair")
    if row := set_factor(s, "preload", standard=standard):
        return row.result("factor", "f_G", name)
    first, second = counts(s.arrangement)
    if not second:
        return Result(
            first,
            name=name,
            symbol="f_G",
            formula="i_1",
            inputs=[first],
            source="each bearing carries the preload of a pair",
            basis="derived",
        )
    return Result(
        (2 / (first ** (-2 / 3) + second ** (-2 / 3))) ** 1.5,
        name=name,
        symbol="f_G",
        formula="(2 / (i_1^(−2/3) + i_2^(−2/3)))^(3/2)",
        inputs=[first, second],
        source=HERTZ,
        notes=[]
        if s.bearing.source == DATA_SHEET
        else [
            f"No preload factor is published for '{s.arrangement}'. This one holds for bearings "
            "with the stand-out of a pair; a matched set may be ground otherwise."
        ],
        basis="derived",
    )


def pair_equivalent(load: Result, factor: Result, symbol: str = "G_p") -> Result:
    """The preload of the pair that stands for a set with preload ``load``."""
    if float(factor) == 1:
        return load.named(symbol=symbol)
    return Result(
        load / factor,
        "N",
        name="preload of the equivalent pair",
        symbol=symbol,
        formula="G / f_G",
        inputs=[load.named(symbol="G"), factor],
        source=factor.source,
    )
