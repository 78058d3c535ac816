"""Every check of an axis over its cycle."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import NoDataError, choice, number
from handbook_lib.methods import life, preload, speeds
from handbook_lib.methods.screw_drive._axis import Axis, input_of, nut_distance
from handbook_lib.methods.screw_drive._life import life_of, rated_set
from handbook_lib.methods.screw_drive._model import END_NAMES, Model, State, level
from handbook_lib.methods.screw_drive._moves import Move, Phase, nut_force, phases
from handbook_lib.methods.screw_drive._screw import critical_speed, euler_load, factor, root_area
from handbook_lib.methods.screw_drive._statics import derived, loads_of, stiffness_of
from handbook_lib.methods.screw_drive._supports import is_block, pivotal_stiffness, service_limit
from handbook_lib.result import Check, Explained, Result, given

# At 10·EI/L a support costs an eighth of the critical speed, which the usable share still covers.
_HOLDS_LEVEL = 10
_HINGE = (
    "The support at the {} tilts too easily to hold the screw level, so for critical speed and "
    "buckling that end counts as supported. A screw catalogue would count it as fixed."
)


@dataclass(frozen=True)
class AxisChecks(Explained):
    """The checks of an axis; iterate over them, or pick one by name with ``[]``.

    ``unchecked`` holds the name of each check that could not be made, with the reason. It does not
    count against ``passed``, so show it.
    """

    checks: tuple[Check, ...]
    unchecked: tuple[tuple[str, str], ...]

    @property
    def failed(self) -> tuple[Check, ...]:
        """The checks that fail."""
        return tuple(check for check in self.checks if not check)

    @property
    def passed(self) -> bool:
        """Whether every check that could be made passes."""
        return not self.failed

    @property
    def summary(self) -> str:
        """The verdict in a sentence or two."""
        tightest = min(self.checks, key=lambda check: level(check.margin))
        verdict = (
            f"All {len(self.checks)} checks pass; the tightest is {_listed([tightest.name])}."
            if self.passed
            else f"The axis fails on {_listed([check.name for check in self.failed])}."
        )
        missing = [name for name, _ in self.unchecked]
        rough = [c.name for c in self.checks if "estimate" in (c.demand.basis, c.limit.basis)]
        verdict += f" Estimates stand behind {len(rough)} of the checks." if rough else ""
        return verdict + (f" Not checked, for want of data: {_listed(missing)}." if missing else "")

    def _headline(self) -> str:
        return self.summary

    def __iter__(self) -> Iterator[Check]:
        return iter(self.checks)

    def __bool__(self) -> bool:
        return self.passed

    def __getitem__(self, name: str) -> Check:
        named = {check.name: check for check in self.checks}
        return named[choice("name", name, named)]


def _listed(names: Sequence[str]) -> str:
    *others, last = (name.replace(", ", " at the ") for name in names)
    return f"{', '.join(others)} and {last}" if others else last


class _Sample(NamedTuple):
    force: Result
    position: float
    warm: bool
    state: State


class _Cycle:
    """An axis with the extremes of its cycle, from which the checks are made."""

    def __init__(self, axis: Axis, moves: Sequence[Move]) -> None:
        self.model, self.axis = Model(axis), axis
        self.phases: Sequence[Phase] = phases(axis, moves)
        rest = nut_force(axis, "at rest", 0, 0, 0)
        points = [(p.force, at) for p in self.phases for at in (p.start, p.end)]
        points += [(rest, move.to) for move in moves]
        self.samples = [
            _Sample(force, at, warm, self.model.solve(force, axis.travel[0] + at, warm))
            for force, at in points
            for warm in self.model.states
        ]
        self.peak = cache(self._peak)
        fastest = max(self.phases, key=lambda phase: phase.speed)
        feed = Result(
            fastest.speed * axis.lead,
            "mm/min",
            name=f"highest feed reached, in move {fastest.move}",
            symbol="v_f",
            source="the cycle",
        )
        lead = input_of(axis, "lead")
        self.speed = derived(feed / lead, "r/min", "highest speed", "n", "v_f / P_h", feed, lead)

    def _peak(self, end: int, sign: int) -> Result:
        """The greatest pull (+1) or push (−1) of the screw on an end; zero if there is none."""
        worst = max(self.samples, key=lambda sample: level(sign * sample.state.loads[end]))
        position = min(max(worst.position, 0), self.axis.stroke)
        loads = loads_of(self.model, worst.force, nut_distance(self.axis, position), worst.warm)
        load = loads.far if end else loads.driven
        name = f"greatest {'pull' if sign > 0 else 'push'} on the {END_NAMES[end]}"
        formula = f"max({'' if sign > 0 else '−'}{load.symbol}, 0)"
        return derived(max(sign * load, 0), "N", name, "N_max", formula, load)

    def span(self, end: int) -> tuple[Result, str]:
        """The longest free span on one side of the nut, which holds the screw straight."""
        axis, fixing = self.axis, self.axis.ends.split("-")[end]
        nut = nut_distance(axis, 0 if end else axis.stroke)
        name = f"longest span from the nut to the {END_NAMES[end]}"
        span = nut.named(name)
        if end:
            length = input_of(axis, "length").named(symbol="l_0")
            span = derived(length - nut, "mm", name, "l", "l_0 − x", length, nut)
        if fixing == "fixed" and self._tilts(axis.supports[end], span):
            return span.named(notes=[_HINGE.format(END_NAMES[end])]), "fixed-supported"
        return span, f"fixed-{fixing}"

    def _tilts(self, s: BearingSet, span: float) -> bool:
        """Whether a support of small contact angle is nearer a hinge than a clamp."""
        if s.bearing.contact_angle > 45:
            return False
        if is_block(s.bearing) or not s.arrangement.opposed:
            return True
        bending = factor("modulus", self.axis.modulus) * math.pi * self.axis.root_diameter**4 / 64
        return 1e6 * pivotal_stiffness(s) < _HOLDS_LEVEL * bending / span

    def whirl(self) -> Check:
        root = input_of(self.axis, "root_diameter")
        lowest = min(
            critical_speed(root, *self.span(end), modulus=self.axis.modulus) for end in (0, 1)
        )
        return Check("critical speed", self.speed, _usable("speed_share", lowest))

    def buckling(self) -> Check:
        root, found = input_of(self.axis, "root_diameter"), []
        for end in range(len(self.model.springs)):
            load = euler_load(root, *self.span(end), self.axis.modulus)
            found.append(Check("buckling", self.peak(end, -1), _usable("buckling_share", load)))
        return _worst(found)

    def stress(self) -> Check:
        ends = range(len(self.model.springs))
        load = max((self.peak(end, sign) for end in ends for sign in (1, -1)), key=level)
        area = root_area(input_of(self.axis, "root_diameter"))
        value = derived(load / area, "MPa", "stress in the root", "σ", "N_max / A", load, area)
        return Check("stress in the screw", value, factor("stress_limit"))

    def signs(self, end: int) -> tuple[int, ...]:
        return (1, -1) if self.model.springs[end].ratio else (1,)

    def bearing_speed(self, end: int, lubrication: str, own: float | None) -> Check:
        s = self.model.springs[end].s
        return Check("", self.speed, speeds.attainable(s, lubrication, factor=own))

    def axial_load(self, end: int, limit: float | None) -> Check:
        s = self.model.springs[end].s
        return _worst(
            [
                Check("", self.peak(end, sign), service_limit(s, sign < 0, limit))
                for sign in self.signs(end)
            ]
        )

    def lift_off(self, end: int) -> Check:
        spring = self.model.springs[end]
        if spring.ratio:
            return _worst(
                [
                    Check("", self.peak(end, sign), preload.lift_off(spring.s, reverse=sign < 0))
                    for sign in (1, -1)
                ]
            )
        # A slack tandem's load stays at zero, so only its travel shows by how much it fails.
        relief = max(-min(sample.state.travels[end] for sample in self.samples), 0)
        inputs = [input_of(self.axis, "pretension"), spring.stiffness]
        demand, limit = (
            Result(
                value, "µm", name=name, symbol=symbol, inputs=inputs, source=source, basis="derived"
            )
            for value, name, symbol, source in (
                (relief, "greatest spring-back of the tandem", "δ", "solved over the cycle"),
                (
                    spring.seat,
                    "its deflection under the pre-tension",
                    "δ_0",
                    "its deflection curve",
                ),
            )
        )
        return Check("", demand, limit)

    def static(self, end: int) -> Check:
        s, radial = rated_set(self.model.springs[end].s), 0 if end else self.axis.belt_pull
        # A tandem that is always slack would have no load to be rated on.
        floor = 0 if s.arrangement.opposed else 1
        return _worst(
            [
                life.static_check(
                    s, radial=radial, axial=sign * max(self.peak(end, sign), floor), duty="regular"
                )
                for sign in self.signs(end)
            ]
        )


def _worst(found: Sequence[Check]) -> Check:
    return min(found, key=lambda check: level(check.margin))


def _usable(share: str, limit: Result) -> Result:
    part = factor(share)
    return Result(
        part * limit,
        limit.unit,
        name=f"usable {limit.name}",
        symbol=f"{limit.symbol}u",
        formula=f"{part.symbol} · {limit.symbol}",
        inputs=[part, limit],
        source=part.source,
    )


def axis_checks(
    axis: Axis,
    moves: Sequence[Move],
    *,
    life: float | None = None,
    stiffness: float | None = None,
    lubrication: str = "grease",
    warm_share: float | None = None,
    limit: float | None = None,
    factor: float | None = None,
) -> AxisChecks:
    """Hold an axis against every limit, over its cycle, cold and warm.

    The screw: 0.8 of the critical speed and 0.5 of the buckling load, each for the longest span
    in the stroke, and 147 MPa (THK general catalogue). Each locating support: speed, maximum
    axial load, lift-off and a static safety of 2. ``life`` in hours and ``stiffness`` in N/µm add
    a check each. ``warm_share`` is as for ``cycle_life``, ``limit`` as for ``max_axial_load`` and
    ``factor`` as for ``speeds.attainable``. The nut's own limits are for the screw's maker.

    A block counts as a supported end for whirl and buckling, and so does a set of up to 45° whose
    pivotal stiffness is under 10·EI/L.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-supported",
    ...             support=lookup("FBSA 206/DB"), nut_stiffness=900, mass=400)
    >>> cycle = [Move(to=to, feed=30_000, acceleration=5, dwell=2) for to in (800, 0)]
    >>> axis_checks(axis, cycle, life=20_000, stiffness=150).summary
    'The axis fails on stiffness.'
    """
    cycle = _Cycle(axis, moves)
    model = cycle.model
    if warm_share is not None:
        number("warm_share", warm_share, at_least=0, at_most=1)
    makers: dict[str, Callable[[], Check]] = {
        "critical speed": cycle.whirl,
        "buckling": cycle.buckling,
        "stress in the screw": cycle.stress,
    }
    for end, name in enumerate(END_NAMES[: len(model.springs)]):
        makers |= {
            f"speed, {name}": partial(cycle.bearing_speed, end, lubrication, factor),
            f"maximum axial load, {name}": partial(cycle.axial_load, end, limit),
            f"lift-off, {name}": partial(cycle.lift_off, end),
        }
        # Under pure thrust a block's permissible load is its maker's own static limit.
        if not is_block(axis.supports[end].bearing) or (axis.belt_pull and not end):
            makers[f"static safety, {name}"] = partial(cycle.static, end)
    if life is not None:
        hours = given("life", life, "h", "L_req", name="life required", above=0)
        makers["life"] = lambda: Check("", hours, life_of(model, cycle.phases, warm_share).shortest)
    if stiffness is not None:
        least = given("stiffness", stiffness, "N/µm", "k_req", name="stiffness required", above=0)
        softest = min(stiffness_of(model, None, warm) for warm in model.states)
        makers["stiffness"] = lambda: Check("", least, softest)
    checks, unchecked = [], []
    for name, make in makers.items():
        try:
            check = make()
        except NoDataError as error:
            unchecked.append((name, str(error)))
        else:
            checks.append(Check(name, check.demand, check.limit))
    return AxisChecks(tuple(checks), tuple(unchecked))
