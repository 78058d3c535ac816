"""The unbalance that a balance grade allows, and what it does to a spindle."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib.errors import InputError
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.spindle.beam import Mass, slices_for
from handbook_lib.mechanics.spindle.frame import Frame
from handbook_lib.mechanics.spindle.modes import PER_MINUTE, driven
from handbook_lib.mechanics.spindle.shaft import mass_inputs, polar_notes, reach
from handbook_lib.mechanics.spindle.solved_support import SPINDLE, SupportState
from handbook_lib.result import Explained, Result, given

__all__ = ["Unbalance"]

_GRADE = "definition of the balance grade"
_DAMPING = Result(
    0.03,
    name="damping ratio",
    symbol="ζ",
    source="assumed",
    notes=[Remark("A damping ratio of 3 % is assumed. It matters only near a critical speed.")],
)
_CENTRED = (
    "The whole unbalance is put at the centre of mass. The same amount in an overhung tool or "
    "pulley does more, and so may two that oppose each other."
)


@dataclass(frozen=True)
class Unbalance(Explained):
    """The ``unbalance`` in g·mm, the ``force`` in N that turns with it, and what that does.

    ``orbit`` is the radius in µm of the circle that the nose runs in. ``bearing_loads`` holds the
    turning load in N on each set from the nose, which comes on top of its steady load.
    """

    unbalance: Result
    force: Result
    orbit: Result
    bearing_loads: tuple[Result, ...]


def _allowed(grade: Result, mass: Result, top: Result, speed: Result) -> tuple[Result, Result]:
    amount = Result(
        1000 * grade * mass / (top * PER_MINUTE),
        "g·mm",
        name="permitted unbalance",
        symbol="U",
        formula="1000 · v_u · m / (π · n_b / 30)",
        inputs=(grade, mass, top),
        source=_GRADE,
        basis="derived",
    )
    return amount, Result(
        1e-6 * amount * (speed * PER_MINUTE) ** 2,
        "N",
        name="force of the unbalance",
        symbol="F_u",
        formula="U · (π · n / 30)² / 10^6",
        inputs=(amount, speed),
        source="centrifugal force",
    )


def unbalance_of(
    frame: Frame,
    inverse: Array,
    supports: Sequence[SupportState],
    masses: Sequence[Mass],
    speed: Result,
    inputs: Sequence[Result],
    notes: Sequence[str],
    *,
    grade: float,
    mass: float | None,
    position: float | None,
    balanced_for: float | None,
    damping: float | None,
) -> Unbalance:
    """What ``SpindleState.unbalance`` gives, from the flexibility among the frame's coordinates."""
    if not speed:
        raise InputError("speed is 0, and unbalance needs a speed.", argument="speed")
    beam, slices = frame.beam, slices_for(1)
    parts = mass_inputs(beam, masses)
    if mass is None:
        total = sum(parts[: 1 + len(masses)])
        turning = Result(total, "kg", name="mass that turns", symbol="m", inputs=parts)
    else:
        turning = given("mass", mass, "kg", "m", above=0, at_most=1e6)
    if position is None:
        places, inertia, _ = beam.lumps(slices, masses)
        centre = np.average(places, weights=inertia[: len(places)])
        at = Result(centre, "mm", name="centre of mass", symbol="x_u", notes=[_CENTRED])
    else:
        least, most = reach(beam)
        at = given("position", position, "mm", "x_u", at_least=least, at_most=most)
    top = speed if balanced_for is None else balanced_for
    amount, force = _allowed(
        given("grade", grade, "mm/s", "v_u", name="balance grade", above=0, at_most=4000),
        turning,
        given("balanced_for", top, "r/min", "n_b", name="speed of the grade", at_least=1e-6),
        speed,
    )
    ratio = given(
        "damping", _DAMPING if damping is None else damping, "", "ζ", above=0, at_most=0.5
    )

    # Two weightless lumps stand for the nose and for the place of the unbalance.
    lumps = beam.lumps(slices, [*masses, Mass(0, 0), Mass(at, 0)])
    count = len(lumps.positions)
    pull = force * (np.arange(2 * count) == count - 1)
    travel, forces = driven(frame.flexibility(inverse, lumps.positions), lumps, speed, ratio, pull)
    influence = beam.bending(frame.nodes, lumps.positions).influence
    moved = frame.maps @ (inverse[:, frame.planes[0]] @ (forces @ influence))

    def result(value: complex, unit: str, name: str, symbol: str) -> Result:
        return Result(
            round(abs(value), 10),
            unit,
            name=name,
            symbol=symbol,
            inputs=(force, at, ratio, *inputs, *parts),
            source=SPINDLE,
            notes=(*polar_notes(masses), *notes),
            basis="derived",
        )

    loads = []
    for index, (state, members) in enumerate(zip(supports, frame.members, strict=True), 1):
        each = zip(members, state.tangents, strict=True)
        load = sum(tangent[1] @ moved[i] for i, tangent in each)
        loads.append(result(load, "N", f"turning load on the {state.name} set", f"F_u{index}"))
    orbit = result(1e3 * travel[count - 2], "µm", "radius of the nose's orbit", "r_u")
    return Unbalance(amount, force, orbit, tuple(loads))
