"""Changing the preload of a set by shortening one of its spacers."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from handbook_lib._base.bounds import Follows, Spread
from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set, class_row
from handbook_lib.catalogue.tables import cite, rule
from handbook_lib.errors import InputError, NoDataError, choice, number
from handbook_lib.methods import _pair
from handbook_lib.methods._general import general_source, general_table
from handbook_lib.methods.preload._amount import built_in, mounting_factors, tangent_pair
from handbook_lib.result import Explained, Result

_NAME = "spacer reduction"
_IN_STAGES = "grind the lower figure first, then measure the preload."
_BETWEEN_GROUPS = (
    "Grind the spacer between the two opposed groups. Spacers within a tandem stay equal."
)


@dataclass(frozen=True)
class SpacerChange(Explained):
    """Which of two equally long spacers to shorten, and by how many µm."""

    ring: str
    reduction: Result
    initial: Result
    target: Result

    def _headline(self) -> str:
        if bounds := self.reduction.bounds:
            if not bounds[0]:
                return (
                    f"Measure the preload before you grind: at {self.initial}, the set may already "
                    f"have {self.target}. At most {figure(bounds[1], 2)} µm comes off the "
                    f"{self.ring} spacer."
                )
            return (
                f"Take {self.reduction} off the {self.ring} spacer to go from {self.initial} to "
                f"{self.target}: {_IN_STAGES}"
            )
        if not self.reduction:
            return f"The set already has {self.target}: leave the spacers equal."
        return (
            f"Take {figure(self.reduction, 3)} µm off the {self.ring} spacer to go from "
            f"{self.initial} to {self.target}."
        )


def spacer_change(s: BearingSet, target: str | float, *, method: str | None = None) -> SpacerChange:
    """The grind that takes a set from its built-in preload to ``target``, a class or N.

    Back-to-back, a shorter inner spacer raises the preload and a shorter outer spacer lowers it;
    face-to-face it is the other way round. ``method`` defaults to the maker's own:

    - ``"skf"``: the table of reductions between classes, interpolated in G^(2/3);
    - ``"snfa"``: Δ = c_δ·(f_W1 + f_W2)·|G_1^(2/3) − G_2^(2/3)|, with c_δ from the balls, G in daN;
    - ``"snr"``: Δ = 2·c_δ·|G_1^(2/3) − G_2^(2/3)|, with SNR's tabulated K as c_δ, G in daN;
    - ``"stiffness"``: Δ = ∫ 4/k dG over the pair's stiffness, for any bearing that has one.

    The makers' figures are for steel balls, so a hybrid's is divided by its stiffness factor.
    The grind of an estimated bearing has ``bounds``, which start at 0 where the set may already
    have the target.

    >>> from handbook_lib import lookup
    >>> change = spacer_change(lookup("7014 HV DB J84"), 420)
    >>> change.ring, change.reduction
    ('outer', 10.66 µm)
    """
    s = as_set(s)
    if s.spring or s.bearing.kind in ("double", "cartridge"):
        raise InputError(
            f"{s.designation} as '{s.arrangement}' has no spacer that sets its preload. That needs "
            "separate bearings in two rigidly opposed groups, such as a back-to-back pair.",
            argument="arrangement",
        )
    if isinstance(target, str):
        class_row(s.bearing, s.arrangement, target, "target", universal=s.universal)
    else:
        number("target", target, "N", above=0)
    initial, final = built_in(s), built_in(s.with_preload(target)).named("target preload")
    name = _own_method(s) if method is None else choice("method", method, _METHODS)
    if s.mixed and name != "snfa":
        raise NoDataError(
            f"Only SNFA's method covers a mixed set such as {s.designation}.", argument="method"
        )
    ring = "inner" if (final > initial) != s.arrangement.face_to_face else "outer"
    reduction = _reduction(s, name, initial, final)
    if reduction.basis == "estimate":
        reduction = _with_range(s, name, reduction, (initial, final), ring)
    notes = [*_cautions(s, final), *_second_opinion(s, name, reduction, initial, final)]
    notes += [_BETWEEN_GROUPS] * (s.count > 2)
    return SpacerChange(
        ring, reduction.named(f"reduction of the {ring} spacer", notes=notes), initial, final
    )


def _reduction(s: BearingSet, method: str, initial: Result, final: Result) -> Result:
    reduction = _METHODS[method](s, initial, final)
    if s.bearing.hybrid and method != "stiffness" and not s.mixed:
        return _for_hybrid(s.bearing, reduction)
    return reduction


def stiffness_behind(s: BearingSet, method: str | None, load: float) -> Result:
    """The stiffness that a grind is in inverse proportion to, or 1 if the method uses none."""
    if (method or _own_method(s)) != "stiffness":
        return Result(1)
    return tangent_pair(s.bearing, Result(float(load), "N"))


def _with_range(
    s: BearingSet, method: str, reduction: Result, loads: tuple[Result, Result], ring: str
) -> Result:
    """The grind with the range that estimated preloads and stiffness give it."""
    usual = stiffness_behind(s, method, 1.001 * math.sqrt(loads[0] * loads[1]))
    rising = loads[1] > loads[0]

    def signed(initial: float, final: float, stiffness: float) -> float:
        """Negative where the other spacer is the one to grind."""
        grind = _reduction(s, method, Result(initial, "N"), Result(final, "N")) * usual / stiffness
        return grind if (final > initial) == rising else -grind

    behind = (*loads, usual)
    bounds = Result(float(reduction), inputs=behind, bounds=Follows(signed)).bounds
    if bounds is None:
        return reduction
    note = f"The grind rests on estimates: {_IN_STAGES}"
    if bounds[0] < 0:
        other = "outer" if ring == "inner" else "inner"
        note = (
            "The set may be on either side of the target, and may need up to "
            f"{figure(-bounds[0], 2)} µm off the {other} spacer instead. Measure the preload, and "
            "give it in N."
        )
    return Result(
        float(reduction),
        "µm",
        symbol=reduction.symbol,
        formula=reduction.formula,
        inputs=reduction.inputs,
        source=reduction.source,
        notes=[note, *reduction.notes],
        bounds=Spread(max(bounds[0], 0), bounds[1], (s.designation, *map(float, loads))),
    )


def _own_method(s: BearingSet) -> str:
    if row := rule(s.bearing.source, "spacer_method"):
        return row.text("value")
    return "snfa" if s.mixed else "stiffness"


def _pairs(s: BearingSet, initial: Result, final: Result) -> tuple[Result, Result]:
    """The preloads that pairs with the same gaps as the set would have."""
    factor = _pair.preload_factor(s, standard=True)
    one, two = (
        _pair.pair_equivalent(g, factor, mark) for g, mark in ((initial, "G_1"), (final, "G_2"))
    )
    return one, two


def _power_step(one: float, two: float) -> float:
    return float(abs((one / 10) ** (2 / 3) - (two / 10) ** (2 / 3)))


_POWER_STEP = "abs((G_1 / 10)^(2/3) − (G_2 / 10)^(2/3))"


def _by_constant(s: BearingSet, initial: Result, final: Result) -> Result:
    row = record(s.bearing).entry("deflection")
    if row is None:
        raise NoDataError(
            f"{record(s.bearing).publication} gives no deflection constant for "
            f"{s.bearing.designation}. Choose another method.",
            argument="method",
        )
    constant, (one, two) = row.result("deflection_constant", "c_δ"), _pairs(s, initial, final)
    return Result(
        2 * constant * _power_step(one, two),
        "µm",
        name=_NAME,
        symbol="Δ",
        formula=f"2 · c_δ · {_POWER_STEP}",
        inputs=[constant, one, two],
        source=cite(s.bearing.source, "preload levels"),
        basis="published" if s.count == 2 else "derived",
    )


def _by_balls(s: BearingSet, initial: Result, final: Result) -> Result:
    tandem = general_table("tandem_deflection")
    one, two = initial.named(symbol="G_1"), final.named(symbol="G_2")
    inputs, softness = [one, two], 0.0
    groups = (s.bearing, s.arrangement.first), (s.opposing, s.arrangement.second)
    for mark, (bearing, count) in enumerate(groups, 1):
        constant = _pair.ball_compliance(bearing, f"c_δ{mark}")
        if s.mixed and bearing.hybrid:
            constant = _for_hybrid(bearing, constant)
        share = tandem.one(count=count).result(
            "factor", f"f_W{mark}", f"factor for {count} in the group"
        )
        inputs += [constant, share]
        softness += share * constant
    flat = min(s.bearing.contact_angle, s.opposing.contact_angle) < 20
    return Result(
        softness * _power_step(one, two),
        "µm",
        name=_NAME,
        symbol="Δ",
        formula=f"(f_W1 · c_δ1 + f_W2 · c_δ2) · {_POWER_STEP}",
        inputs=inputs,
        source=cite(general_source("ball_deflection"), "spacers"),
        notes=[
            "SNFA's formula holds the contact angle constant. A small angle opens under load, so "
            "the real step is smaller: grind in stages and measure."
        ]
        * flat,
    )


def _by_table(s: BearingSet, initial: Result, final: Result) -> Result:
    if not record(s.bearing).entries("spacers"):
        raise NoDataError(
            f"{record(s.bearing).publication} has no spacer table for {s.bearing.designation}. "
            "Choose another method.",
            argument="method",
        )
    one, two = (
        _table_gap(s.bearing, pair, mark) for mark, pair in enumerate(_pairs(s, initial, final), 1)
    )
    return Result(
        abs(two - one),
        "µm",
        name=_NAME,
        symbol="Δ",
        formula="abs(Δ_2 − Δ_1)",
        inputs=[one, two],
        source=one.source,
        notes=[
            Remark(
                "SKF's reductions are guideline values, rounded to whole micrometres. They are "
                "steps between the preloads after mounting, which lie further apart than the "
                "built-in ones."
            )
        ],
    )


def _table_gap(bearing: Bearing, pair: Result, mark: int) -> Result:
    """How much wider the gap of a pair at this preload is than in the lightest class."""
    rows = record(bearing).entries("spacers")
    name = f"gap {'now' if mark == 1 else 'wanted'}, beyond that of the lightest class"
    passed: list[Result] = []
    for row, symbol in zip(rows, ("Δ_AB", "Δ_BC"), strict=True):
        classes = row.text("from_class"), row.text("to_class")
        low, high = (_pair.pair_value(bearing, "preload", c) or pair for c in classes)
        step = row.result("reduction", symbol, "reduction from class {} to {}".format(*classes))
        if pair <= high or math.isclose(pair, high) or row is rows[-1]:
            break
        passed.append(step)
    terms, inputs, notes = [item.symbol for item in passed], [pair, *passed], []
    share = (pair ** (2 / 3) - low ** (2 / 3)) / (high ** (2 / 3) - low ** (2 / 3))
    on_class = math.isclose(pair, low) or math.isclose(pair, high)
    if on_class:
        share = round(share)
        terms, inputs = terms + [symbol] * share, inputs + [step] * share
    else:
        terms.append(f"{symbol} · ({pair.symbol}^(2/3) − G_lo^(2/3)) / (G_hi^(2/3) − G_lo^(2/3))")
        inputs += [step, low.named(symbol="G_lo"), high.named(symbol="G_hi")]
        if not 0 < share < 1:
            notes = ["One preload lies outside SKF's spacer table; the 2/3-power law extends it."]
    return Result(
        sum(passed) + step * share,
        "µm",
        name=name,
        symbol=f"Δ_{mark}",
        formula=" + ".join(terms),
        inputs=inputs,
        source=step.source,
        notes=notes,
        basis="published" if on_class else "derived",
    )


def _on_seats(bearing: Bearing, pair: Result) -> Result:
    """The preload at which a pair's tabulated stiffness holds: for SKF's, that after mounting."""
    if _pair.definition(bearing) != "mounted":
        return pair
    factors = mounting_factors(bearing, pair)
    return Result(
        pair * math.prod(factors),
        "N",
        name=f"{pair.name}, after mounting",
        symbol=pair.symbol,
        formula=" · ".join(["G", *(factor.symbol for factor in factors)]),
        inputs=[pair.named(symbol="G"), *factors],
        source=factors[0].source,
    )


def _by_stiffness(s: BearingSet, initial: Result, final: Result) -> Result:
    """Closing a pair's gap by dΔ raises its preload by k·dΔ/4: two springs of k/2 in series."""
    loads = _pairs(s, initial, final)
    least, most = sorted(loads)
    known = [load for load, _ in _pair.curve(s.bearing, "axial_stiffness") if least < load < most]
    seated = _pair.definition(s.bearing) == "mounted"
    stiffness = _pair.pair_stiffness if seated else tangent_pair
    points = [(_on_seats(s.bearing, g), stiffness(s.bearing, g)) for g in (least, *known, most)]
    one, two = (_on_seats(s.bearing, g) for g in loads)
    low, high = sorted((one, two))
    integral = 0.0
    for (g1, k1), (g2, k2) in pairwise(points):
        if not math.isclose(g1, g2):
            exponent = math.log(k2 / k1) / math.log(g2 / g1)
            integral += (g2 / k2 - g1 / k1) / (1 - exponent)
    mean = Result(
        (high - low) / integral if integral else points[0][1],
        "N/µm",
        name="tangent stiffness of a pair, harmonic mean between the two preloads",
        symbol="k_mean",
        inputs=[k for _, k in points],
        source="integrated along the stiffness curve",
        bounds=Follows(lambda *stiffness: math.prod(stiffness) ** (1 / len(stiffness))),
    )
    return Result(
        4 * (high - low) / mean,
        "µm",
        name=_NAME,
        symbol="Δ",
        formula="4 · abs(G_2 − G_1) / k_mean",
        inputs=[one, two, mean],
        source="two springs of half the pair's stiffness in series",
        basis="derived",
    )


_METHODS: dict[str, Callable[[BearingSet, Result, Result], Result]] = {
    "skf": _by_table,
    "snfa": _by_balls,
    "snr": _by_constant,
    "stiffness": _by_stiffness,
}


def _for_hybrid(bearing: Bearing, steel: Result) -> Result:
    factor, symbol = _pair.hybrid_factor(bearing), f"{steel.symbol[0]}_steel"
    return Result(
        steel / factor,
        steel.unit,
        name=steel.name,
        symbol=steel.symbol,
        formula=f"{symbol} / f_H",
        inputs=[steel.named(f"{steel.name} with steel balls", symbol), factor],
        source="ceramic balls deflect less",
        basis="derived",
    )


def _cautions(s: BearingSet, final: Result) -> list[str]:
    classes = _pair.pair_classes(s.bearing)
    if s.mixed or not classes:
        return []
    heaviest = built_in(s.with_preload(classes[-1]))
    if final <= heaviest or math.isclose(final, heaviest):
        return []
    return [f"The target is above the heaviest standard preload, {heaviest}."]


def _second_opinion(
    s: BearingSet, method: str, reduction: Result, initial: Result, final: Result
) -> list[str]:
    """A warning where the maker's own stiffness table implies quite another grind."""
    points = _pair.curve(s.bearing, "axial_stiffness")
    sound = points and not any(value.notes for _, value in points)
    if method == "stiffness" or s.mixed or not reduction or not sound:
        return []
    other = _by_stiffness(s, initial, final)
    if abs(other - reduction) < max(0.1 * reduction, 0.5):
        return []
    return [
        f"The maker's own stiffness table implies {figure(other, 3)} µm instead. Grind the smaller "
        "amount first, then measure."
    ]
