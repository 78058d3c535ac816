"""A spindle, put into one housing for the heat model."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from handbook_lib.mechanics.bearing.solved_bearing import BearingState
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.materials import Material
from handbook_lib.mechanics.contact.rollers import RollerGeometry
from handbook_lib.mechanics.heat.friction import BallFriction, of_rollers
from handbook_lib.mechanics.heat.layout import Machine, Part, Rub, Solved, Station
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.mechanics.sets.mounting import bearing_inputs, width
from handbook_lib.mechanics.spindle.parts import (
    Load,
    SpindleAssembly,
    Support,
    mirrored,
    names_of,
    placed_bearings,
    sense,
)
from handbook_lib.mechanics.spindle.solved_spindle import SpindleState, load_inputs
from handbook_lib.result import Result


class Settled(NamedTuple):
    """A spindle's state, and the equilibria without its loads and with them."""

    state: SpindleState
    idle: Equilibrium
    loaded: Equilibrium


def _parts(support: Support) -> Iterator[Part]:
    for b, position, _ in placed_bearings(support):
        if isinstance(b, RollerGeometry):
            sizes = b.bore, b.outside_diameter, b.width, b.pitch_diameter
            rollers = b.rows * b.roller_count
            yield Part(position, *sizes, rollers, b.roller_diameter, b.hybrid, b.roller_length)
        else:
            yield Part.of(b, position, width(b))


def _rubs(state: SpindleState, parts: Sequence[Part], of_balls: Sequence[Rub]) -> Iterator[Rub]:
    balls = iter(of_balls)
    for own, part in zip(state.bearings, parts, strict=True):
        if isinstance(own, BearingState):
            yield next(balls)
        else:
            loads = np.array([own.roller_loads, own.outer_roller_loads])
            yield of_rollers(loads, own.bearing.rows, part, own.speed)


def _grips(state: SpindleState, idle: Equilibrium) -> Iterator[float]:
    """Each support's ``preload`` or ``clearance``, without the notes that those gather."""
    rows = count()
    for own in state.supports:
        if own.clearance is None:
            thrusts = (sense(own.support) * idle.force(next(rows))[0] for _ in own.bearings)
            yield round(sum(max(float(thrust), 0) for thrust in thrusts), 4)
        else:
            yield own.clearance


def _inputs(supports: Sequence[Support]) -> Iterator[Result]:
    for support, name in zip(supports, names_of(supports), strict=True):
        rollers = support.rollers
        own = [rollers.clearance] if rollers else [support.model.preload]
        for item in (*(() if rollers else bearing_inputs(support.model)), *own):
            yield item.named(f"{item.name}, {name} set")


def in_one_housing(
    spindle: SpindleAssembly,
    shaft: Material,
    solve: Callable[[float, Sequence[Warmth], bool, Equilibrium | None], Settled],
    loads: Sequence[Load],
) -> Machine:
    """The shaft and its supports. Masses on the shaft store heat, as steel does."""
    supports, length = spindle.supports, sum(row[0] for row in spindle.sections)
    stations = [
        Station(
            name,
            tuple(_parts(s)),
            s.symbols,
            s.held.fits,
            not s.rollers and mirrored(s),
            s.thrust_only,
        )
        for s, name in zip(supports, names_of(supports), strict=True)
    ]
    parts = [part for station in stations for part in station.parts]
    bearings = (bearing for s in supports for bearing, _, _ in placed_bearings(s))
    friction = BallFriction([b for b in bearings if not isinstance(b, RollerGeometry)])

    def solved(
        speed: float, warmths: Sequence[Warmth], loaded: bool, near: Solved | None = None
    ) -> Solved:
        state, idle, found = solve(speed, warmths, loaded, near.found if near else None)
        return Solved(
            list(_rubs(state, parts, friction.of_contacts(found.contacts, speed))),
            lambda: state,
            lambda: list(_grips(state, idle)),
            lambda: state.axial_shift,
            found,
        )

    return Machine(
        spindle.sections,
        stations,
        [support.mounting for support in supports].index("locating"),
        shaft,
        [(x, mass) for x, mass, _ in spindle.masses if 0 <= x <= length],
        False,
        solved,
        (*_inputs(supports), *load_inputs(loads)),
    )
