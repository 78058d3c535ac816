"""An axis under a steady force: end loads, tension, drift and stiffness."""

import math
from dataclasses import dataclass

from handbook_lib.methods.screw_drive._axis import Axis, input_of, nut_distance, require_two_ends
from handbook_lib.methods.screw_drive._model import END_NAMES, Model, State, level
from handbook_lib.methods.screw_drive._screw import factor, screw_stiffness, thermal_growth
from handbook_lib.result import Explained, Result, given

_MARKS = "AB"
_FIT = "balance of forces and fit of lengths"
_PLAY = "The tandems are slack: the warm screw has axial play. Raise the pre-tension."
_RIGID = "The housings and the bed are taken as rigid; real ones make the axis softer."


def derived(
    value: float, unit: str, name: str, symbol: str, formula: str, *inputs: Result
) -> Result:
    return Result(
        value,
        unit,
        name=name,
        symbol=symbol,
        formula=formula,
        inputs=inputs,
        source=_FIT,
        basis="derived",
    )


def _yield(model: Model, state: State, end: int, when: str, *causes: Result) -> Result:
    """How far an end gives, bearings and housing together, from its unloaded position."""
    spring, axis = model.springs[end], model.axis
    housing = [input_of(axis, "housing_stiffness")] if model.housing else []
    touch = 0 if spring.ratio else spring.seat
    return Result(
        state.travels[end] + touch + state.loads[end] * model.housing,
        "µm",
        name=f"yield of the {END_NAMES[end]}, {when}",
        symbol=f"δ_{_MARKS[end]}",
        inputs=[*causes, spring.stiffness.named(f"stiffness of {spring.s.designation}"), *housing],
        source="solved on the deflection curves of the supports",
        basis="derived",
    )


def _take_up(model: Model) -> Result:
    pull, state = input_of(model.axis, "pretension"), model.at_rest(False)
    ends = [_yield(model, state, end, "cold", pull) for end in (0, 1)]
    value = pull / model.screw + sum(ends)
    name = "take-up at the tensioning nut"
    return derived(value, "µm", name, "δ_up", "F_T / k_S + δ_A + δ_B", pull, model.screw, *ends)


@dataclass(frozen=True)
class EndLoads(Explained):
    """The axial load on each support in N, positive where the screw pulls on it."""

    driven: Result
    far: Result


def end_loads(axis: Axis, force: float, position: float, *, warm: bool = False) -> EndLoads:
    """How the two ends share the ``force`` of the nut, in N, at ``position`` mm into the stroke.

    The force is positive away from the driven end. With both ends located,
    N_A = k_S·(u − ΔL − δ_A − δ_B) + F·(L − x)/L and N_B = N_A − F: the lever rule, plus the
    tension left when the ends have yielded by δ and, if ``warm``, the screw has grown by ΔL.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-fixed",
    ...             support=lookup("BEAM 030080-2Z"), nut_stiffness=900)
    >>> end_loads(axis, 4000, 400)
    EndLoads(driven=2 000 N, far=−2 000 N)
    """
    model = Model(axis)
    push = given("force", force, "N", "F", name="force of the nut")
    return loads_of(model, push, nut_distance(axis, position), warm)


def loads_of(model: Model, push: Result, nut: Result, warm: bool) -> EndLoads:
    """``end_loads`` for a force F and a distance x that are already Results."""
    state = model.solve(push, nut, warm)
    near_name, far_name = (f"axial load on the {name}" for name in END_NAMES)
    if len(model.springs) == 1:
        floating = Result(0, "N", name=far_name, symbol="N_B", source="the far end floats")
        return EndLoads(derived(push, "N", near_name, "N_A", "F", push), floating)
    take_up, growth = _take_up(model), [model.growth] * warm
    when = "warm, under load" if warm else "under load"
    ends = [_yield(model, state, end, when, push, nut, take_up, *growth) for end in (0, 1)]
    near = derived(
        state.loads[0],
        "N",
        near_name,
        "N_A",
        f"k_S · (δ_up{' − δ_gr' * warm} − δ_A − δ_B) + F · (l − x) / l",
        model.screw,
        take_up,
        *growth,
        *ends,
        push,
        input_of(model.axis, "length"),
        nut,
    )
    far = derived(state.loads[1], "N", far_name, "N_B", "N_A − F", near, push)
    return EndLoads(near, far)


@dataclass(frozen=True)
class Tension(Explained):
    """A screw between two located ends, with no force on its nut.

    ``warm`` is the pull left after the temperature rise, negative for compression. ``stretch`` is
    the cold screw's own, to be ordered as a short lead; ``take_up`` adds the yield of both ends.
    ``slack_rise`` is the temperature rise that leaves no tension.
    """

    cold: Result
    warm: Result
    stretch: Result
    take_up: Result
    slack_rise: Result


def tension(axis: Axis) -> Tension:
    """The pull in a fixed-fixed screw cold and warm, and how far to draw it at assembly.

    The cold screw is drawn out by u = F_T/k_S + δ_A + δ_B. Warming gives ΔL = α·ΔT·L of that back,
    and the supports spring back as the pull falls, so it lasts longer than between rigid ends.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-fixed",
    ...             support=lookup("BEAM 030080-2Z"), nut_stiffness=900, pretension=4000)
    >>> tension(axis).stretch
    25.66 µm
    """
    model = Model(axis)
    require_two_ends(axis)
    pull, take_up = input_of(axis, "pretension"), _take_up(model)
    state, growth = model.at_rest(True), model.growth
    ends = [_yield(model, state, end, "warm", take_up, growth) for end in (0, 1)]
    warm = derived(
        state.loads[0],
        "N",
        "tension, warm",
        "F_W",
        "k_S · (δ_up − δ_gr − δ_A − δ_B)",
        model.screw,
        take_up,
        growth,
        *ends,
    )
    if warm < -1e-6:
        warm = warm.named(notes=["The warm screw is in compression."])
    elif not all(spring.slope(t) for spring, t in zip(model.springs, state.travels, strict=True)):
        warm = warm.named(notes=[_PLAY])
    expansion, length = factor("expansion"), input_of(axis, "length")
    return Tension(
        pull,
        warm,
        derived(
            pull / model.screw, "µm", "stretch of the screw", "δ_S", "F_T / k_S", pull, model.screw
        ),
        take_up,
        derived(
            1000 * take_up / (expansion * length),
            "K",
            "temperature rise that leaves no tension",
            "ΔT_S0",
            "1000 · δ_up / (α_S · l)",
            take_up,
            expansion,
            length,
        ),
    )


def thermal_drift(axis: Axis, position: float) -> Result:
    """How far warming moves the nut away from the driven end, in µm, at ``position`` in the stroke.

    With one end located it is the free growth α·ΔT·x. With two, the fall in tension takes most of
    that back, and what is left is the movement of the supports. The screw is taken as evenly warm.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-supported",
    ...             support=lookup("BEAM 030080-2Z"), nut_stiffness=900, temperature_rise=3)
    >>> thermal_drift(axis, 800)
    36 µm
    """
    model = Model(axis)
    nut, name = nut_distance(axis, position), "thermal drift of the nut"
    if len(model.springs) == 1:
        return thermal_growth(nut, input_of(axis, "temperature_rise")).named(name, "δ_th")
    take_up, length = _take_up(model), input_of(axis, "length")
    cold, warm = model.at_rest(False), model.at_rest(True)
    ends = [
        _yield(model, state, end, when, take_up, model.growth).named(
            symbol=f"δ_{_MARKS[end]}{when[0]}"
        )
        for end in (0, 1)
        for state, when in ((cold, "cold"), (warm, "warm"))
    ]
    value = (ends[1] - ends[0]) * (1 - nut / length) + (ends[2] - ends[3]) * nut / length
    formula = "(δ_Aw − δ_Ac) · (1 − x / l) + (δ_Bc − δ_Bw) · x / l"
    return derived(value, "µm", name, "δ_th", formula, *ends, nut, length)


def _support_stiffness(model: Model, state: State, end: int) -> Result:
    """The maker's stiffness, moved along the deflection curve to the screw's tension."""
    spring, travel = model.springs[end], state.travels[end]
    name, symbol = f"stiffness of the support at the {END_NAMES[end]}", "k_B"
    listed = spring.stiffness
    if abs(travel) < 1e-6:
        return listed.named(name, symbol)
    change = Result(
        level(spring.slope(travel) / spring.slope(0)),
        name=f"change of stiffness under {Result(state.loads[end], 'N')} of tension",
        symbol="f_T",
        inputs=[input_of(model.axis, "pretension")],
        source="slope of the support's deflection curve",
        basis="derived",
    )
    return derived(change * listed, "N/µm", name, symbol, "f_T · k_a", change, listed)


def _series(name: str, symbol: str, *parts: Result) -> Result:
    return Result(
        1 / sum(1 / part for part in parts),
        "N/µm",
        name=name,
        symbol=symbol,
        formula=f"1 / ({' + '.join(f'1 / {part.symbol}' for part in parts)})",
        inputs=parts,
        source="springs in series",
        basis="derived",
    )


def _softest(model: Model, supports: list[Result]) -> float:
    """The position at which the two sides are equally soft, or the nearest to it."""
    axis = model.axis
    if len(supports) == 1:
        return axis.stroke
    offset = model.screw * (1 / supports[1] - 1 / supports[0])
    return min(max(round(axis.length * (1 + offset) / 2 - axis.travel[0], 3), 0), axis.stroke)


def axis_stiffness(axis: Axis, position: float | None = None, *, warm: bool = False) -> Result:
    """The axial stiffness at the slide in N/µm, at ``position`` mm into the stroke.

    Support, housing, screw and nut are springs in series: 1/k = 1/k_B + 1/k_H + 1/k_S + 1/k_N.
    With both ends located, the two sides of the nut act in parallel. Without ``position`` it is
    the lowest along the stroke. It holds for small forces, and leaves out the twist of the screw,
    the coupling and the servo.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-supported",
    ...             support=lookup("BEAM 030080-2Z"), nut_stiffness=900)
    >>> axis_stiffness(axis, 0), axis_stiffness(axis)
    (300.3 N/µm, 131.5 N/µm)
    """
    return stiffness_of(Model(axis), position, warm)


def stiffness_of(model: Model, position: float | None, warm: bool) -> Result:
    """``axis_stiffness`` of a model that is already built."""
    axis, state = model.axis, model.at_rest(warm)
    name = "stiffness of the axis" if position is not None else "lowest stiffness of the axis"
    nut = None if position is None else nut_distance(axis, position)
    supports = [_support_stiffness(model, state, end) for end in range(len(model.springs))]
    if min(supports) < 1e-3:
        return Result(0, "N/µm", name=name, symbol="k", source=_FIT, notes=[_PLAY], basis="derived")
    nut = nut or nut_distance(axis, _softest(model, supports))
    length = input_of(axis, "length")
    spans = nut, derived(length - nut, "mm", "nut from the far end", "x_B", "l − x", length, nut)
    housing = [input_of(axis, "housing_stiffness")] if model.housing else []
    sides = [
        _series(
            f"stiffness from the {END_NAMES[end]} to the nut",
            f"k_{end + 1}",
            support,
            *housing,
            screw_stiffness(axis.root_diameter, spans[end], modulus=axis.modulus),
        )
        for end, support in enumerate(supports)
    ]
    held = sides[0]
    if len(sides) == 2:
        held = derived(math.fsum(sides), "N/µm", "both sides together", "k_12", "k_1 + k_2", *sides)
    total = _series(name, "k", held, input_of(axis, "nut_stiffness"))
    return total if housing else total.named(notes=[_RIGID])
