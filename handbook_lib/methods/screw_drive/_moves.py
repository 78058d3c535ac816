"""A move cycle, broken into phases of constant force."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from handbook_lib._base.frames import Cells, Rows
from handbook_lib.errors import InputError, number, shown
from handbook_lib.methods.screw_drive._axis import Axis, as_axis, input_of
from handbook_lib.result import Result

_GRAVITY = 9.80665
_MOST_MOVES = 1000


@dataclass(frozen=True, kw_only=True)
class Move:
    """One move from rest to rest. A cycle is a list of them, and starts where its last one ends.

    ``to`` is the position reached, in mm from the start of the stroke. ``feed`` is in mm/min and
    ``acceleration``, which also serves for braking, in m/s². ``force`` is the cutting force in N
    against the motion, negative where the cutter pulls the slide along. ``dwell`` is the rest
    after the move, in seconds.
    """

    to: float
    feed: float
    acceleration: float
    force: float = 0.0
    dwell: float = 0.0

    def __post_init__(self) -> None:
        for name, value in {
            "to": number("to", self.to, "mm", at_least=0),
            "feed": number("feed", self.feed, "mm/min", above=0),
            "acceleration": number("acceleration", self.acceleration, "m/s²", above=0, at_most=500),
            "force": number("force", self.force, "N"),
            "dwell": number("dwell", self.dwell, "s", at_least=0),
        }.items():
            object.__setattr__(self, name, value)


@dataclass(frozen=True)
class Phase:
    """Part of move number ``move``: ``accelerate``, ``run``, ``brake`` or ``dwell``.

    It goes from ``start`` to ``end``, in mm of stroke, in ``time`` seconds, and reaches ``speed``
    in r/min. ``force`` is that of the nut on the screw, in N, positive away from the driven end.
    """

    move: int
    kind: str
    start: float
    end: float
    time: float
    speed: float
    force: Result

    def _cells_(self) -> Cells:
        headings = "Move", "Kind", "Start, mm", "End, mm", "Time, s", "Speed, r/min", "Force, N"
        return zip(headings, vars(self).values(), strict=True)


def nut_force(axis: Axis, name: str, direction: float, acceleration: float, cut: float) -> Result:
    """The force of the nut on the screw. ``acceleration`` and ``cut`` resist the motion."""

    def known(value: float, unit: str, label: str, symbol: str) -> Result:
        return Result(value, unit, name=label, symbol=symbol, source="given")

    weight = axis.mass * _GRAVITY * math.sin(math.radians(axis.incline))
    return Result(
        weight - direction * (axis.mass * acceleration + axis.guide_friction + cut),
        "N",
        name=f"force on the screw, {name}",
        symbol="F",
        formula=f"m · {_GRAVITY} · sin(θ_x) − f_dir · (m · a_x + F_g + F_c)",
        inputs=[
            input_of(axis, "mass"),
            input_of(axis, "incline"),
            known(direction, "", "direction, +1 away from the driven end", "f_dir"),
            known(acceleration, "m/s²", "acceleration", "a_x"),
            input_of(axis, "guide_friction"),
            known(cut, "N", "cutting force", "F_c"),
        ],
        source="Newton's second law",
        basis="derived",
    )


def _split(axis: Axis, index: int, start: float, move: Move) -> Iterator[Phase]:
    distance = abs(move.to - start)
    if distance:
        direction, rate = math.copysign(1, move.to - start), 1000 * move.acceleration
        # A short move starts to brake before it reaches its feed.
        ramp = min((move.feed / 60) ** 2 / (2 * rate), distance / 2)
        top = min(move.feed / 60, math.sqrt(rate * distance))
        marks = (start, start + direction * ramp, move.to - direction * ramp, move.to)
        parts = (
            ("accelerate", top / rate, move.acceleration),
            ("run", (distance - 2 * ramp) / top, 0.0),
            ("brake", top / rate, -move.acceleration),
        )
        for place, (kind, time, acceleration) in enumerate(parts):
            if time > 0:
                force = nut_force(
                    axis, f"move {index}, {kind}", direction, acceleration, move.force
                )
                speed = 60 * top / axis.lead
                yield Phase(index, kind, marks[place], marks[place + 1], time, speed, force)
    if move.dwell:
        force = nut_force(axis, "at rest", 0, 0, 0)
        yield Phase(index, "dwell", move.to, move.to, move.dwell, 0.0, force)


def _checked(axis: Axis, moves: Sequence[Move]) -> Sequence[Move]:
    if not (
        isinstance(moves, list | tuple)
        and 2 <= len(moves) <= _MOST_MOVES
        and all(isinstance(move, Move) for move in moves)
    ):
        raise InputError(
            f"moves is {shown(moves)}; it must be a list of 2 to {_MOST_MOVES} Move objects.",
            argument="moves",
        )
    for index, move in enumerate(moves, 1):
        if move.to > axis.stroke:
            raise InputError(
                f"Move {index} goes to {move.to:g} mm; it must stay within the stroke of "
                f"{axis.stroke:g} mm.",
                argument="moves",
            )
    if max(move.to for move in moves) - min(move.to for move in moves) < 1e-3:
        raise InputError(
            f"Every move goes to {moves[0].to:g} mm, so the screw never turns.", argument="moves"
        )
    return moves


def phases(axis: Axis, moves: Sequence[Move]) -> Rows[Phase]:
    """A cycle as phases of constant acceleration, each with the force of the nut on the screw.

    F = m·g·sin θ − v·(m·a + F_g + F_c), where v is +1 for a move away from the driven end and −1
    for one towards it. Speeding up and braking load opposite groups of bearings.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-supported",
    ...             support=lookup("BEAM 030080-2Z"), nut_stiffness=900, mass=400)
    >>> cycle = [Move(to=to, feed=30_000, acceleration=5) for to in (800, 0)]
    >>> [phase.force for phase in phases(axis, cycle)]
    [−2 000 N, 0 N, 2 000 N, 2 000 N, 0 N, −2 000 N]
    """
    axis = as_axis(axis)
    moves = _checked(axis, moves)
    return Rows(
        phase
        for index, move in enumerate(moves)
        for phase in _split(axis, index + 1, moves[index - 1].to, move)
    )
