"""Axial and radial stiffness of a set, and how far it yields under an axial load."""

import math
import statistics
from functools import cache

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.products import bearings
from handbook_lib.catalogue.tables import Row, cite, rule, table
from handbook_lib.errors import NoDataError
from handbook_lib.methods import _pair
from handbook_lib.methods._general import general_source
from handbook_lib.methods.preload import _amount, _sharing
from handbook_lib.result import Result, given

__all__ = ["axial", "axial_deflection", "comparable", "radial"]

_AXIAL = "axial stiffness"


def axial(s: BearingSet) -> Result:
    """The axial stiffness of the set as its maker defines it, in N/µm: k_a = f_k·k_p.

    k_p is the pair's stiffness and f_k the factor for the arrangement. SNFA's figure is the secant
    to lift-off, SKF's for spindle bearings the tangent at the mounted preload, and the others the
    tangent at the built-in preload; ``comparable`` puts them on one footing. With springs only
    the first group counts.

    >>> from handbook_lib import lookup
    >>> axial(lookup("71810 CD/P4TBTA"))
    68.15 N/µm
    """
    return _axial(as_set(s))


@_pair.kept_by_class
def _axial(s: BearingSet) -> Result:
    load = _amount.built_in(s)
    if s.spring or s.mixed:
        return _sum_of_groups(s, load, _AXIAL, "k_a", radial=False)
    bearing, name = s.bearing, _pair.pair_class(s)
    factor = _pair.preload_factor(s)
    pair = _pair.pair_stiffness(bearing, _pair.pair_equivalent(load, factor))
    if s.count == 2:
        return pair.named(_AXIAL, "k_a", notes=load.notes)
    row = (
        name
        and not s.universal
        and _pair.tabulated(bearing, "axial_stiffness", s.arrangement, name)
    )
    if row:
        whole = row.result("axial_stiffness", "k_a", _AXIAL).named(notes=load.notes)
        if not bearing.hybrid or _pair.for_ceramic_balls(bearing, row):
            return whole
        return _product(
            _pair.hybrid_factor(bearing), whole.named(f"{_AXIAL} with steel balls", "k_steel")
        )
    return _product(_arrangement_factor(s, factor), pair).named(notes=load.notes)


def _product(factor: Result, value: Result, name: str = _AXIAL, symbol: str = "k_a") -> Result:
    return Result(
        factor * value,
        "N/µm",
        name=name,
        symbol=symbol,
        formula=f"{factor.symbol} · {value.symbol}",
        inputs=[factor, value],
        source=factor.source,
    )


def _arrangement_factor(s: BearingSet, preload_factor: Result) -> Result:
    name = "stiffness of the set over that of a pair"
    if row := _pair.set_factor(s, "stiffness"):
        return row.result("factor", "f_k", name)
    first, second = _pair.counts(s.arrangement)
    total = first ** (2 / 3) + second ** (2 / 3)
    if _pair.definition(s.bearing) == "secant":
        value = (total / 2) ** 1.5 * (preload_factor / second) ** (1 / 3)
        formula = "((i_1^(2/3) + i_2^(2/3)) / 2)^(3/2) · (f_G / i_2)^(1/3)"
    else:
        value = total / 2 * preload_factor ** (1 / 3)
        formula = "(i_1^(2/3) + i_2^(2/3)) / 2 · f_G^(1/3)"
    return Result(
        value,
        name=name,
        symbol="f_k",
        formula=formula,
        inputs=[first, second, preload_factor],
        source=_pair.HERTZ,
        basis="derived",
    )


def _sum_of_groups(
    s: BearingSet, load: Result, name: str, symbol: str, *, radial: bool, tangent: bool = True
) -> Result:
    """Each bearing adds half the stiffness of a pair at the load that it carries."""
    groups = list(zip((s.bearing, s.opposing), _pair.counts(s.arrangement), strict=True))
    if not s.arrangement.opposed or (s.spring and not radial):
        groups = groups[:1]
    value, terms, inputs = 0.0, [], []
    for mark, (bearing, count) in enumerate(groups, 1):
        each = Result(
            load / count,
            "N",
            name=f"preload on each bearing of group {mark}",
            symbol="G_p",
            formula=f"G / {count.symbol}",
            inputs=[load.named(symbol="G"), count],
            source="equal shares in tandem",
        )
        pair = (
            _radial_pair(bearing, each, tangent) if radial else _amount.tangent_pair(bearing, each)
        )
        value += count * pair / 2
        terms.append(f"{count.symbol} · k_{mark} / 2")
        inputs += [count, pair.named(symbol=f"k_{mark}", notes=load.notes)]
    return Result(
        value,
        "N/µm",
        name=name,
        symbol=symbol,
        formula=" + ".join(terms),
        inputs=inputs,
        source="springs in parallel",
        basis="derived",
    )


def comparable(s: BearingSet) -> Result:
    """The axial stiffness on one definition for all makers, in N/µm.

    It is the tangent at the built-in preload, summed over the bearings. SNFA's secant rises by
    3/2^(3/2), and the preload that the fits add is taken out of SKF's spindle tables. SNFA's
    figures still assume a constant contact angle, so its 15° bearings read low. Its VEB pairs are
    tangents already.

    >>> from handbook_lib import lookup
    >>> comparable(lookup("EX 70 7CE1 DDL"))
    75.31 N/µm
    """
    s = as_set(s)
    name = "axial stiffness, tangent at the built-in preload"
    return _sum_of_groups(s, _amount.built_in(s), name, "k_a", radial=False)


def radial(s: BearingSet) -> Result:
    """The radial stiffness of the set, in N/µm.

    Makers tabulate it for pairs, or give it as a multiple of a pair's axial stiffness. In a larger
    set without a published factor each bearing adds half of a pair's at the load that it carries.
    Where the maker gives none, the ratio is estimated from SNR's tables at the same angle and
    relative preload. Other angles follow k_r = k_a/(2·tan²α).

    >>> from handbook_lib import lookup
    >>> radial(lookup("7014 HV DB J84"))
    613 N/µm
    """
    s = as_set(s)
    if s.bearing.thrust_only:
        raise NoDataError(
            f"{s.designation} takes thrust only, so it has no radial stiffness. That comes from "
            "the roller bearing beside it."
        )
    load, name = _amount.built_in(s), "radial stiffness"
    if s.count == 2 and not (s.spring or s.mixed):
        return _radial_pair(s.bearing, load, False).named(name, "k_r", notes=load.notes)
    if not (s.spring or s.mixed) and (row := _pair.set_factor(s, "radial stiffness")):
        factor = row.result("factor", "f_k", "radial stiffness of the set over that of a pair")
        pair = _radial_pair(s.bearing, _pair.pair_equivalent(load, _pair.preload_factor(s)), False)
        return _product(factor, pair, name, "k_r").named(notes=load.notes)
    return _sum_of_groups(s, load, name, "k_r", radial=True, tangent=s.spring)


def _radial_pair(bearing: Bearing, load: Result, tangent: bool) -> Result:
    if _pair.curve(bearing, "radial_stiffness"):
        return _pair.pair_stiffness(bearing, load, "radial_stiffness")
    name = "radial over axial stiffness"
    if row := _stated_ratio(bearing, load):
        ratio, tangent = row.result("value", "f_kr", name), False
    else:
        ratio = _estimated_ratio(bearing, load, name) or _geometric_ratio(bearing, name)
    pair = _amount.tangent_pair(bearing, load) if tangent else _pair.pair_stiffness(bearing, load)
    return _product(ratio, pair, "radial stiffness of a pair", "k_rp")


def _stated_ratio(bearing: Bearing, load: Result) -> Row | None:
    """The maker's ratio for the angle, or for the angle and the class nearest to this preload."""
    name = f"radial_ratio_{bearing.contact_angle:g}"
    by_class = [
        (abs(math.log(known / load)), row)
        for letter in _pair.pair_classes(bearing)
        if (row := rule(bearing.source, f"{name}_{letter}"))
        and (known := _pair.pair_value(bearing, "preload", letter))
    ]
    return min(by_class, key=lambda item: item[0])[1] if by_class else rule(bearing.source, name)


@cache
def _published_ratios(angle: float) -> list[tuple[float, float]]:
    """(preload over C, radial over axial stiffness) of every sound entry at this angle."""
    return [
        (load / bearing.dynamic_rating, across / along)
        for bearing in bearings(source=general_source("radial_stiffness"))
        if bearing.contact_angle == angle
        for (load, along), (_, across) in zip(
            _pair.curve(bearing, "axial_stiffness"),
            _pair.curve(bearing, "radial_stiffness"),
            strict=True,
        )
        if not (load.notes or along.notes or across.notes)
    ]


def _estimated_ratio(bearing: Bearing, load: Result, name: str) -> Result | None:
    entries = _published_ratios(bearing.contact_angle)
    if not entries:
        return None
    relative = load / bearing.dynamic_rating
    nearest = sorted(entries, key=lambda entry: abs(math.log(entry[0] / relative)))[:30]
    ratios = [ratio for _, ratio in nearest]
    median, spread = (
        statistics.median(ratios),
        table("standards", "size_rules").one(quantity="radial_ratio"),
    )
    return Result(
        median,
        name=name,
        symbol="f_kr",
        inputs=[load, bearing.value("dynamic_rating")],
        source=cite(general_source("radial_stiffness"), "median of the 30 entries nearest in G/C"),
        notes=[
            Remark(
                "No radial stiffness is published. Its ratio to the axial stiffness is estimated "
                "from like SNR bearings."
            )
        ],
        basis="estimate",
        bounds=(median * spread.number("low"), median * spread.number("high")),
    )


def _geometric_ratio(bearing: Bearing, name: str) -> Result:
    angle = bearing.value("contact_angle")
    return Result(
        1 / (2 * math.tan(math.radians(angle)) ** 2),
        name=name,
        symbol="f_kr",
        formula="1 / (2 · tan(α)²)",
        inputs=[angle],
        source="evenly loaded balls at the nominal contact angle",
        notes=["No radial stiffness is published. The nominal angle gives one on the high side."],
        basis="derived",
    )


def axial_deflection(s: BearingSet, load: float) -> Result:
    """How far an axial ``load`` in N moves the shaft, in µm: δ_a = δ_0·ξ.

    Each group deflects as its load to the power 2/3, so the set is nearly linear up to lift-off
    and softer beyond. The curve is scaled to the published stiffness, at the mounted preload where
    the maker gives one. A negative load acts on the second group and gives a negative travel.

    >>> from handbook_lib import lookup
    >>> axial_deflection(lookup("BSA 207 CGA", arrangement="DB"), 22_000)
    23.08 µm
    """
    s = as_set(s)
    force = given("load", load, "N", "K_a", name="external axial load")
    if s.spring and not _amount.has_preload(s):
        return _without_preload(s, given("load", load, "N", "K_a", name=force.name, at_least=0))
    preload, stiffness = _amount.acting(s), axial(s)
    if _pair.definition(s.bearing) == "tangent" and _printed_triple(s):
        # Such a table scales a tangent by the ratio of two secants, so the pair is the safer base.
        stiffness = comparable(s)
    groups = _sharing.sharing(s, preload, force, "load")
    if s.spring:
        value, formula, inputs = 1.5 * preload / stiffness, "1.5 · G / k_a", [preload, stiffness]
        travel = Result(
            (groups.first / preload) ** (2 / 3) - 1,
            name="travel over the preload deflection",
            symbol="ξ",
            formula="(F_a1 / G)^(2/3) − 1",
            inputs=[groups.first, preload],
            source=_pair.HERTZ,
        )
    else:
        ratio = _sharing.softness_ratio(s)
        travel, inputs = _sharing.travel(preload, ratio, force), [preload, ratio, stiffness]
        if _pair.definition(s.bearing) == "secant" and not s.mixed:
            value, formula = (1 + ratio) ** 1.5 / ratio, "(1 + f_δ)^(3/2) / f_δ · G / k_a"
        else:
            value, formula = 1.5 * (1 + 1 / ratio), "1.5 · (1 + 1 / f_δ) · G / k_a"
        value *= preload / stiffness
    start = Result(
        value,
        "µm",
        name="deflection of the first group under the preload",
        symbol="δ_0",
        formula=formula.replace("G", preload.symbol),
        inputs=inputs,
        source=_pair.HERTZ,
    )
    return Result(
        start * travel,
        "µm",
        name="axial deflection",
        symbol="δ_a",
        formula="δ_0 · ξ",
        inputs=[start, travel],
        source=_pair.HERTZ,
        notes=[*groups.first.notes, *_sharing.overload(s, groups.first, groups.second)],
        basis="derived",
    )


def _printed_triple(s: BearingSet) -> bool:
    name = _pair.pair_class(s)
    printed = name and _pair.tabulated(s.bearing, "axial_stiffness", s.arrangement, name)
    return s.count == 3 and bool(printed)


def _without_preload(s: BearingSet, force: Result) -> Result:
    """A single bearing or tandem, from first touch."""
    name, symbol = "axial deflection", "δ_a"
    if not force:
        return Result(
            0, "µm", name=name, symbol=symbol, inputs=[force], source="no load", basis="derived"
        )
    stiffness = _sum_of_groups(s, force, "tangent stiffness under this load", "k_a", radial=False)
    return Result(
        1.5 * force / stiffness,
        "µm",
        name=name,
        symbol=symbol,
        formula="1.5 · K_a / k_a",
        inputs=[force, stiffness],
        source=_pair.HERTZ,
        notes=_sharing.overload(s, force, 0),
    )
