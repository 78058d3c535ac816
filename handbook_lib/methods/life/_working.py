"""The loads and ratings of a ``Model`` as Results, with their working."""

import math
from dataclasses import dataclass

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark
from handbook_lib.errors import InputError
from handbook_lib.methods import _pair
from handbook_lib.methods.life._model import Model, Part
from handbook_lib.methods.preload import _sharing
from handbook_lib.result import Result, given


@dataclass(frozen=True)
class Loaded:
    """A part with the loads that it carries."""

    part: Part
    radial: Result
    axial: Result


def loaded_parts(model: Model, radial: float, axial: float) -> list[Loaded]:
    """Each part that carries load, under the set's external loads."""
    across = given("radial", radial, "N", "K_r", name="external radial load", at_least=0)
    if across and model.set.bearing.thrust_only:
        raise InputError(
            f"The radial load is {across}, but {model.set.designation} takes thrust only. That "
            "load goes to the roller bearing beside it.",
            argument="radial",
        )
    along = given("axial", axial, "N", "K_a", name="external axial load")
    values = model.loads(across, along)
    groups = _group_loads(model, along)
    notes = [*method_notes(model), *_load_notes(model, across, along, groups)]
    notes += _sharing.overload(model.set, *groups)
    found = [
        Loaded(
            part,
            _radial(model, part, across, groups, fr),
            _axial(model, part, groups, fa).named(notes=notes),
        )
        for part, (fr, fa) in zip(model.parts, values, strict=True)
        if fr or fa
    ]
    if not found:
        raise InputError(
            "The radial and the axial load are both 0 and no preload counts, so nothing loads the "
            "bearing. At least one must be above 0.",
            argument="radial",
        )
    return found


def method_notes(model: Model) -> list[str]:
    """What the reader should know of how the method treats the preload."""
    s = model.set
    if model.as_printed:
        return ["SNR's method as printed leaves the preload out of the axial load.", *s.notes]
    if model.preload is None:
        return list(s.notes)
    if model.omits_preload:
        return [
            Remark(
                "The preload is added to the axial load, as the other makers do. SNR's method as "
                "printed leaves it out."
            )
        ]
    if not s.spring and model.preload.symbol != "G_m" and s.bearing.kind == "spindle":
        return [Remark("This uses the built-in preload; fits, speed and heat raise it.")]
    return []


def _load_notes(
    model: Model, radial: Result, axial: Result, groups: tuple[Result, Result]
) -> list[str]:
    s = model.set
    if not s.spring:
        # Balls that stand still cannot skid.
        alone = Remark("The load is past lift-off, so one group carries it alone.")
        return [alone if model.static else _sharing.LIFTED] * model.lifts_off(axial)
    slope = math.tan(math.radians(s.bearing.contact_angle))
    held = groups[0] + (groups[1] if s.arrangement.opposed else 0)
    if held >= slope * radial or model.as_printed:
        return []
    return [
        "The axial load and preload are under Fr·tan α, too little to hold the rings together "
        "against this radial load. Count the thrust that the opposing bearing must supply."
    ]


def _group_loads(model: Model, load: Result) -> tuple[Result, Result]:
    """The axial load on each group, as F_a1 and F_a2."""
    values, preload = model.axial_loads(load), model.preload
    if preload is not None and model.share is None:
        shared = _sharing.sharing(model.set, preload, load, "axial")
        return shared.first, shared.second
    inputs, source = [load], model.citation
    formulas = ["abs(K_a)", ""]
    if preload is not None and model.share is not None:
        source = model.share.source
        inputs.append(preload)
        if abs(load) <= 3 * preload:
            inputs.append(model.share.result("value", "f_ax", "share of the loaded side"))
            formulas = [
                f"{preload.symbol} + f_ax · abs(K_a)",
                f"max({preload.symbol} − (1 − f_ax) · abs(K_a), 0)",
            ]
    if load < 0 and model.set.spring:
        formulas = ["max(K_a, 0)", ""]
    elif load < 0:
        formulas.reverse()
    else:
        formulas = [formula.replace("abs(K_a)", "K_a") for formula in formulas]
    adapted = model.omits_preload and not model.as_printed

    def carried(index: int) -> Follows:
        return Follows(lambda axial, *g: model.at_preload(*g[:1]).axial_loads(axial)[index])

    first, second = (
        Result(
            value,
            "N",
            name=f"axial load on the {side} group",
            symbol=f"F_a{mark}",
            formula=formula,
            inputs=inputs,
            source=source,
            basis="derived" if adapted else "published",
            bounds=carried(mark - 1),
        )
        for mark, (side, value, formula) in enumerate(
            zip(("first", "second"), values, formulas, strict=True), 1
        )
    )
    return first, second


def _size(part: Part) -> Result:
    return Result(part.count, name=f"bearings in {part.name}", symbol="i", source="arrangement")


def _axial(model: Model, part: Part, groups: tuple[Result, Result], value: float) -> Result:
    group = max(groups, key=float) if part.side is None else groups[part.side]
    if model.division != "bearings" or part.count == 1:
        return group.named(symbol="F_a")
    return Result(
        value,
        "N",
        name=f"axial load on each bearing of {part.name}",
        symbol="F_a",
        formula=f"{group.symbol} / i",
        inputs=[group, _size(part)],
        source=model.citation,
    )


def _radial(
    model: Model, part: Part, load: Result, groups: tuple[Result, Result], value: float
) -> Result:
    s = model.set
    if model.exponent and s.count > 1:
        count = Result(s.count, name="bearings in the set", symbol="i", source="arrangement")
        power = model.exponent.result("value", "f_sh", "exponent for uneven sharing")
        return Result(
            value,
            "N",
            name="radial load on each bearing",
            symbol="F_r",
            formula="K_r / i^(f_sh)",
            inputs=[load, count, power],
            source=power.source,
        )
    if model.division != "groups" or model.ratio is None:
        return load.named(symbol="F_r")
    weight = Result(
        model.radial_ratio,
        name="radial stiffness of the first group over the second, at equal load",
        symbol="f_rad",
        formula="f_δ · (tan(α_2) / tan(α_1))²" if s.mixed else "f_δ",
        inputs=[
            model.ratio,
            *(
                b.value("contact_angle").named(symbol=f"α_{mark}")
                for mark, b in enumerate((s.bearing, s.opposing), 1)
                if s.mixed
            ),
        ],
        source=_pair.HERTZ,
    )
    own = "F_a2^(1/3)" if part.side else "f_rad · F_a1^(1/3)"
    return Result(
        value,
        "N",
        name=f"radial load on {part.name}",
        symbol="F_r",
        formula=f"K_r · {own} / (f_rad · F_a1^(1/3) + F_a2^(1/3))",
        inputs=[load, weight, *groups],
        source="shared in proportion to radial stiffness",
        basis="derived",
    )


def dynamic_load(model: Model, loaded: Loaded) -> Result:
    """P = X·F_r + Y·F_a of a part."""
    part, radial, axial = loaded.part, loaded.radial, loaded.axial
    e, x, y = model.load_factors(part, radial, axial)
    entered = [_relative_load(model, loaded)] if len(part.factors.loads) > 1 else []

    def tabled(column: int) -> Follows:
        return Follows(lambda relative: part.factors.at(relative)[column], (*entered,))

    def either_side(across: float, along: float, relative: float = 0) -> float:
        e, x_low, y_low, *high = part.factors.at(relative)
        x, y = high if along > e * across or not x_low else (x_low, y_low)
        return x * across + y * along

    limit = part.factors.result(e, "e", "limit of Fa/Fr", *entered, bounds=tabled(0))
    side, first = ("above", 3) if axial > e * radial else ("up to", 1)
    factors = [
        part.factors.result(
            value, symbol, f"{word} factor, for Fa/Fr {side} e", limit, bounds=tabled(column)
        )
        for value, symbol, word, column in ((x, "X", "radial", first), (y, "Y", "axial", first + 1))
    ]
    return Result(
        x * radial + y * axial,
        "N",
        name=f"equivalent dynamic load on {_rated(model, part)}",
        symbol="P",
        formula="X · F_r + Y · F_a",
        inputs=[radial, axial, *factors],
        source=model.citation,
        bounds=Follows(either_side, (radial, axial, *entered)),
    )


def _relative_load(model: Model, loaded: Loaded) -> Result:
    part = loaded.part
    inputs, formula = [loaded.axial, part.bearing.value("static_rating")], "F_a / C_0"
    if model.f0:
        inputs, formula = [*inputs, model.f0[part.bearing]], f"f_0 · {formula}"
    if part.side is None and part.count == 2:
        formula = f"2 · {formula}"
    elif model.division == "groups" and part.count > 1:
        inputs, formula = [*inputs, _size(part)], f"{formula} / i"
    return Result(
        part.relative_scale * loaded.axial,
        name="relative axial load",
        symbol="f_rel",
        formula=formula,
        inputs=inputs,
        source=part.factors.source,
    )


def static_load(model: Model, loaded: Loaded) -> Result:
    """P_0 = X_0·F_r + Y_0·F_a of a part, and never less than F_r."""
    part = loaded.part
    x, y = part.factors.at(0)
    # The range is that of SKF's screw-drive publication, equivalent static bearing load.
    one_way = part.bearing.kind == "screw" and not model.set.arrangement.opposed
    return Result(
        max(x * loaded.radial + y * loaded.axial, loaded.radial),
        "N",
        name=f"equivalent static load on {_rated(model, part)}",
        symbol="P_0",
        formula="max(X_0 · F_r + Y_0 · F_a, F_r)",
        inputs=[
            loaded.radial,
            loaded.axial,
            part.factors.result(x, "X_0", "static radial factor"),
            part.factors.result(y, "Y_0", "static axial factor"),
        ],
        source=part.factors.source,
        notes=["For a single bearing or a tandem this P0 holds only from Fa/Fr = 2.5 upwards."]
        * (one_way and loaded.axial < 2.5 * loaded.radial),
    )


def _rated(model: Model, part: Part) -> str:
    each = model.division == "bearings" and part.count > 1
    return f"each bearing of {part.name}" if each else part.name


def rating(model: Model, part: Part, single: Result, column: str) -> Result:
    """A rating of one bearing, scaled to the part. ``column`` is dynamic, static or fatigue."""
    whole_unit = part.bearing.kind in ("double", "cartridge")
    layout = model.set.arrangement
    if whole_unit and part.side and not layout.symmetrical:
        # A unit is rated for its larger group, so the other direction takes less.
        share = (layout.second / layout.first) ** (0.7 if column == "dynamic" else 1)
        name = "rating of the smaller group over that of the unit"
        factor = Result(
            share, name=name, symbol="f_i", source="ISO 281 and ISO 76", basis="derived"
        )
        return Result(
            factor * single,
            "N",
            name=f"{single.name} of {part.name}",
            symbol=single.symbol,
            formula="f_i · C_unit",
            inputs=[factor, single.named(symbol="C_unit")],
            source=factor.source,
        )
    if whole_unit or part.count == 1 or model.division == "bearings":
        return single
    name = f"rating factor for {part.count} bearings"
    if (row := model.set_rating(part.side, part.count)) and row.text(f"{column}_factor"):
        factor = row.result(f"{column}_factor", "f_i", name)
    else:
        dynamic = column == "dynamic"
        factor = Result(
            part.count ** (0.7 if dynamic else 1),
            name=name,
            symbol="f_i",
            formula="i^0.7" if dynamic else "i",
            inputs=[_size(part)],
            source="ISO 281" if dynamic else "ISO 76",
        )
    return Result(
        factor * single,
        "N",
        name=f"{single.name} of {part.name}",
        symbol=single.symbol,
        formula="f_i · C_single",
        inputs=[factor, single.named(f"{single.name} of one bearing", "C_single")],
        source=factor.source,
    )


def combined(model: Model, lives: list[Result], name: str, symbol: str) -> Result:
    """The life of the set from the lives of its parts."""
    if len(lives) == 1:
        return lives[0].named(name, symbol)
    one, two = (life.named(symbol=f"L_{mark}") for mark, life in enumerate(lives, 1))
    if model.division != "groups":
        return Result(
            min(one, two),
            "h",
            name=name,
            symbol=symbol,
            formula="min(L_1, L_2)",
            inputs=[one, two],
            source=model.citation,
        )
    return Result(
        (one ** (-10 / 9) + two ** (-10 / 9)) ** -0.9,
        "h",
        name=name,
        symbol=symbol,
        formula="(L_1^(−10/9) + L_2^(−10/9))^(−9/10)",
        inputs=[one, two],
        source="either group may fail first: Weibull slope 10/9, as in the factor i^0.7",
        basis="derived",
    )
