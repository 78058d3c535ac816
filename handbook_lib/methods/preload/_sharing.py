"""How two preloaded groups share an axial load, up to lift-off and beyond."""

from dataclasses import dataclass

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError, instance
from handbook_lib.methods import _pair
from handbook_lib.methods._cartridges import bearing_inside
from handbook_lib.methods.preload import _amount
from handbook_lib.result import Explained, Result, given

LIFTED = "The load is past lift-off: one group runs unloaded, and its balls may skid."


@_pair.kept_by_class
def softness_ratio(s: BearingSet) -> Result:
    """The deflection of the second group over that of the first, under the same load."""
    first, second = _pair.counts(s.arrangement)
    value, formula, inputs = (first / second) ** (2 / 3), "(i_1 / i_2)^(2/3)", [first, second]
    if s.mixed:
        # Like against like: both from their balls, or both from their published stiffness.
        balls = _pair.has_balls(s.bearing) and _pair.has_balls(s.opposing)
        one, two = (
            _softness(bearing, s, mark, balls)
            for bearing, mark in ((s.bearing, 1), (s.opposing, 2))
        )
        value, formula, inputs = (
            value * two / one,
            f"{formula} · {two.symbol} / {one.symbol}",
            [*inputs, one, two],
        )
    return Result(
        value,
        name="deflection of the second group over that of the first",
        symbol="f_δ",
        formula=formula,
        inputs=inputs,
        source=_pair.HERTZ,
        basis="derived",
    )


def _softness(bearing: Bearing, s: BearingSet, mark: int, balls: bool) -> Result:
    name = f"softness of {bearing.designation}"
    if balls:
        constant, factor = _pair.ball_compliance(bearing), _pair.hybrid_factor(bearing)
        return Result(
            constant / factor,
            constant.unit,
            name=name,
            symbol=f"c_δ{mark}",
            formula="c_δ / f_H",
            inputs=[constant, factor],
            source=constant.source,
        )
    pair = _pair.pair_stiffness(bearing, _amount.built_in(s))
    return Result(
        1 / pair,
        "µm/N",
        name=name,
        symbol=f"c_p{mark}",
        formula="1 / k_p",
        inputs=[pair],
        source=_pair.HERTZ,
    )


def shift(ratio: float, load: float) -> float:
    """The x for which (1 + x)^1.5 − (1 − x/ratio)^1.5 = load, each term counting from zero up.

    ``load`` is the axial load over the preload, and x the shaft's travel over the first group's
    deflection under the preload.
    """
    if load >= (1 + ratio) ** 1.5:
        return float(load ** (2 / 3) - 1)
    if load <= -((1 + 1 / ratio) ** 1.5):
        return float(ratio * (1 - (-load) ** (2 / 3)))
    x = 0.0
    for _ in range(50):
        one, two = max(1 + x, 0) ** 0.5, max(1 - x / ratio, 0) ** 0.5
        step = (one**3 - two**3 - load) / (1.5 * (one + two / ratio))
        x -= step
        if abs(step) < 1e-7:  # Newton's error squares, so the next step would be below rounding
            break
    return x


def shares(preload: float, ratio: float, load: float) -> tuple[float, float]:
    """The axial loads on the first and second group of a rigidly preloaded set."""
    x = shift(ratio, load / preload)
    if x >= ratio or x <= -1:
        return max(load, 0.0), max(-load, 0.0)
    return preload * (1 + x) ** 1.5, preload * (1 - x / ratio) ** 1.5


def sprung(preload: float, load: float, argument: str) -> float:
    """The axial load on the fixed group of a spring-loaded set."""
    if preload + load < 0:
        raise InputError(
            f"The axial load is {figure(load)} N, but against its load direction this set holds "
            f"only its preload of {figure(preload)} N. Turn it round, or preload it rigidly in two "
            "groups.",
            argument=argument,
        )
    return preload + load


def overload(s: BearingSet, first: float, second: float) -> list[str]:
    """A note where these axial loads on the groups exceed what a screw-drive bearing may carry."""
    if s.bearing.kind == "spindle":
        return []
    sides = (s.bearing, first, s.arrangement.first), (s.opposing, second, s.arrangement.second)
    for unit, load, count in sides:
        bearing = bearing_inside(unit)
        row = next(
            iter(record(bearing).entries("axial_limits")), None
        )  # the pair's row comes first
        limit = row.get("max_axial_load") if row and bearing.kind == "screw" else None
        if limit and count and load / count > limit:
            return [
                f"The load is above the maximum axial load of {figure(limit)} N for each bearing."
            ]
    return []


def _preload(s: BearingSet, mounted: bool) -> Result:
    return _amount.mounted(s) if instance("mounted", mounted, bool) else _amount.built_in(s)


def lift_off(s: BearingSet, *, reverse: bool = False, mounted: bool = False) -> Result:
    """The axial load that just unloads the opposing group, in N: F = (1 + f_δ)^(3/2)·G.

    f_δ is the deflection of the opposing group over that of the loaded one, so a pair lifts off at
    2.83·G. The maker's figure or factor is used where there is one. ``reverse`` loads the second
    group. The figure rests on the built-in preload, the safe side, unless ``mounted`` is set.

    >>> from handbook_lib import lookup
    >>> lift_off(lookup("7014 HV DB J84"))
    3 113 N
    """
    s = as_set(s)
    name = "lift-off load" + (", reversed" if instance("reverse", reverse, bool) else "")
    if s.spring and not reverse:
        raise InputError(
            f"{s.designation} is preloaded from outside or by springs, so a load on its first "
            "group lifts nothing off. Reverse the load, or choose an opposed, rigid arrangement.",
            argument="reverse",
        )
    load = _preload(s, mounted)
    if s.spring:
        return Result(
            load,
            "N",
            name=name,
            symbol="F_L",
            formula=load.symbol,
            inputs=[load],
            source="balance of forces",
            basis="derived",
        )
    if not mounted and (printed := _printed(s)):
        return printed.named(name, notes=load.notes)
    factor, load = _published_factor(s, reverse, load) or (_derived_factor(s, reverse), load)
    return Result(
        factor * load,
        "N",
        name=name,
        symbol="F_L",
        formula=f"f_L · {load.symbol}",
        inputs=[factor, load],
        source=factor.source,
    )


def _printed(s: BearingSet) -> Result | None:
    """The lift-off load of a pair in its class, where the maker tabulates it."""
    name = _pair.pair_class(s) if s.count == 2 and not s.mixed else None
    row = _pair.tabulated(s.bearing, "preload", s.arrangement, name) if name else None
    note = Remark(
        "The maker allows for the contact angle growing under load. Load sharing and life take the "
        "angle as constant, so they unload the opposing bearing sooner, at 2.83 times the preload."
    )
    return row.result("lift_off", "F_L", note=note) if row and row.text("lift_off") else None


def _published_factor(s: BearingSet, reverse: bool, load: Result) -> tuple[Result, Result] | None:
    """The maker's factor with the preload that it multiplies: the set's, or at SNR the pair's."""
    one, two = s.bearing, s.opposing
    if (one.series, one.bore, one.hybrid) != (two.series, two.bore, two.hybrid):
        return None
    angles = f"{one.contact_angle:g}/{two.contact_angle:g}" if s.mixed else "equal"
    row = record(one).entry("lift_off", arrangement=str(s.arrangement), angles=angles)
    alike = s.arrangement.symmetrical and not s.mixed
    column = "reverse" if reverse and not alike else "forward"
    if row is None or not row.text(column):
        return None
    if row.text("preload_factor"):
        per_pair = row.result("preload_factor", "f_G", "preload of the set over that of a pair")
        load = _pair.pair_equivalent(load, per_pair)
    return row.result(column, "f_L", "lift-off factor"), load


def _derived_factor(s: BearingSet, reverse: bool) -> Result:
    ratio = softness_ratio(s)
    return Result(
        (1 + (1 / ratio if reverse else ratio)) ** 1.5,
        name="lift-off factor",
        symbol="f_L",
        formula="(1 + 1 / f_δ)^(3/2)" if reverse else "(1 + f_δ)^(3/2)",
        inputs=[ratio],
        source=_pair.HERTZ,
    )


@dataclass(frozen=True)
class LoadSharing(Explained):
    """The axial load on each group, in N. Their difference is the external load."""

    first: Result
    second: Result


def load_sharing(s: BearingSet, load: float, *, mounted: bool = False) -> LoadSharing:
    """The axial load on each group under an external axial ``load`` in N.

    Both groups follow the 2/3-power law and move together: F_a1 = G·(1 + ξ)^(3/2) and
    F_a2 = G·(1 − ξ/f_δ)^(3/2), with F_a1 − F_a2 equal to the load. A negative load acts on the
    second group. With springs the second group keeps the spring force. As for ``lift_off``, G is
    the built-in preload unless ``mounted`` is set.

    >>> from handbook_lib import lookup
    >>> load_sharing(lookup("7014 HV DB J84"), 4000)
    LoadSharing(first=4 000 N, second=0 N)
    """
    s = as_set(s)
    return sharing(
        s, _preload(s, mounted), given("load", load, "N", "K_a", name="external axial load"), "load"
    )


def travel(preload: Result, ratio: Result, load: Result) -> Result:
    """``shift`` as a step of the working."""
    return Result(
        shift(ratio, load / preload),
        name="travel over the first group's preload deflection, at which the forces balance",
        symbol="ξ",
        inputs=[load, preload, ratio],
        source="solved so that the groups' loads differ by the outside load",
        bounds=Follows(lambda load, preload, ratio: shift(ratio, load / preload)),
    )


def sharing(s: BearingSet, preload: Result, load: Result, argument: str) -> LoadSharing:
    """``load_sharing`` for a preload and a load K_a that are already Results."""
    notes, g = [], preload.symbol
    if s.spring:
        values = sprung(preload, load, argument), float(preload)
        formulas, inputs, source = (f"{g} + K_a", g), [preload, load], "balance of forces"
    else:
        ratio = softness_ratio(s)
        values, source = shares(preload, ratio, load), _pair.HERTZ
        formulas = f"{g} · max(1 + ξ, 0)^(3/2)", f"{g} · max(1 − ξ / f_δ, 0)^(3/2)"
        inputs = [preload, ratio, travel(preload, ratio, load)]
        notes = [] if all(values) else [LIFTED]
    second = "the second group" if s.arrangement.opposed else "the springs"
    first_load, second_load = (
        Result(
            value,
            "N",
            name=f"axial load on {name}",
            symbol=symbol,
            formula=formula,
            inputs=inputs,
            source=source,
            notes=notes,
            basis="derived",
        )
        for value, name, symbol, formula in zip(
            values, ("the first group", second), ("F_a1", "F_a2"), formulas, strict=True
        )
    )
    return LoadSharing(first_load, second_load)
