"""The nominal stress along a shaft, by statics from its loads and its bearings' reactions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib.errors import InputError, number, shown
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.spindle.frame import Frame, in_plane
from handbook_lib.mechanics.spindle.parts import Load
from handbook_lib.mechanics.spindle.shaft import line_positions
from handbook_lib.mechanics.spindle.solved_support import SPINDLE
from handbook_lib.result import GIVEN, Explained, Result, given

__all__ = ["ShaftStress"]

_NOMINAL = (
    "The stress is nominal. A shoulder, thread, keyway or cross hole raises it locally, often two "
    "or three times.",
    Remark("The stress leaves out the pull of lock nuts and drawbar, and the pressure of fits."),
)
_THEORY = "beam theory"


@dataclass(frozen=True)
class ShaftStress(Explained):
    """The highest combined ``stress`` in MPa, by von Mises, and its ``position`` in mm.

    ``bending`` is the highest bending stress, at ``bending_position``. Under a load that stands
    still it reverses with every turn, so it is the one to hold against a fatigue limit.
    ``positions`` and ``stresses`` are the combined stress along the shaft, twice at a step.
    """

    stress: Result
    position: Result
    bending: Result
    bending_position: Result
    positions: tuple[float, ...]
    stresses: tuple[float, ...]

    def _values(self) -> Iterator[Result]:
        yield from (self.stress, self.position, self.bending)


def _twisted(between: object, length: float) -> list[float]:
    """The ends of the length that carries the torque."""
    if between is None:
        return [0.0, length]
    if not isinstance(between, tuple | list) or len(between) != 2:
        raise InputError(
            f"between is {shown(between)}; it must be two positions in mm, such as those of the "
            "tool and of the drive.",
            argument="between",
        )
    return sorted(number("between", end, "mm") for end in between)


def _section_forces(
    frame: Frame, settled: Array, loads: Sequence[Load], points: Array, middles: Array
) -> tuple[Array, Array]:
    """The bending moment in N·mm and the tension in N at points, from all ahead of ``middles``."""
    reactions = frame.shaft @ settled - frame.nodal(loads) - frame.preload
    places = np.array([load.position for load in loads])
    at = np.concatenate([frame.nodes, places])
    ahead, moments = at < middles[:, None], []
    for axis, plane in enumerate(frame.planes):
        forces, couples = np.hstack(
            [reactions[plane].reshape(2, -1), in_plane(loads, axis).reshape(2, -1)]
        )
        moments.append((ahead * (forces * (points[:, None] - at) - couples)).sum(axis=1))
    thrusts = np.concatenate([reactions[frame.along], [load.axial for load in loads]])
    pushed = (np.concatenate([frame.middles, places]) < middles[:, None]) @ thrusts
    return np.hypot(*moments).round(3), -pushed.round(4) + 0.0


def shaft_stress(
    frame: Frame,
    settled: Array,
    loads: Sequence[Load],
    inputs: Sequence[Result],
    torque: float,
    between: Sequence[float] | None,
) -> ShaftStress:
    """What ``SpindleState.shaft_stress`` gives, with the frame's coordinates at ``settled``."""
    # The loads come without their ranges, so that of the torque alone would mislead.
    beam, drive = frame.beam, given("torque", number("torque", torque, "N·m"), "N·m", "M_t")
    start, end = _twisted(between, beam.length)
    marks = [*beam.ends, *frame.nodes, *frame.middles, start, end, *(f.position for f in loads)]
    cuts = np.unique(line_positions(beam, np.clip(marks, 0, beam.length)).round(6))
    # Both ends of every piece, so that each side of a step or of a bearing has its own figure.
    points, middles = np.repeat(cuts, 2)[1:-1], np.repeat((cuts[:-1] + cuts[1:]) / 2, 2)
    _, outer, inner = beam.sections[np.searchsorted(beam.ends, middles) - 1].T
    moments, tensions = _section_forces(frame, settled, loads, points, middles)
    moduli, areas = np.pi * (outer**4 - inner**4) / (32 * outer), np.pi / 4 * (outer**2 - inner**2)
    twisted = (start < middles) & (middles < end)
    bent, pulled, sheared = moments / moduli, abs(tensions) / areas, 500 * drive * twisted / moduli
    combined = np.sqrt((bent + pulled) ** 2 + 3 * sheared**2)

    def solved(value: float, unit: str, name: str, symbol: str) -> Result:
        return Result(
            value, unit, name=name, symbol=symbol, inputs=inputs, source=SPINDLE, basis="derived"
        )

    def working(i: int) -> tuple[Result, Result]:
        """The bending and the combined stress at one point."""

        def step(value: float, unit: str, name: str, formula: str, *of: Result) -> Result:
            symbol, _, formula = formula.partition(" = ")
            return Result(
                value,
                unit,
                name=f"{name} at {points[i]:g} mm",
                symbol=symbol,
                formula=formula,
                inputs=of,
                source=_THEORY if formula else GIVEN,
                notes=_NOMINAL * (unit == "MPa"),
            )

        size = step(outer[i], "mm", "outer diameter", "D_s"), step(inner[i], "mm", "bore", "d_s")
        modulus = step(
            moduli[i], "mm³", "section modulus", "W_b = π · (D_s^4 − d_s^4) / (32 · D_s)", *size
        )
        moment = solved(moments[i] / 1e3, "N·m", f"bending moment at {points[i]:g} mm", "M_bend")
        tension = solved(tensions[i], "N", f"tension at {points[i]:g} mm", "F_x")
        parts = [
            step(bent[i], "MPa", "bending stress", "σ_b = 1000 · M_bend / W_b", moment, modulus),
            step(
                pulled[i],
                "MPa",
                "axial stress",
                "σ_a = 4 · abs(F_x) / (π · (D_s² − d_s²))",
                tension,
                *size,
            ),
        ]
        formula = "σ_b + σ_a"
        if sheared[i]:
            parts.append(
                step(sheared[i], "MPa", "shear stress", "τ_s = 500 · M_t / W_b", drive, modulus)
            )
            formula = f"sqrt(({formula})² + 3 · τ_s²)"
        return parts[0], step(combined[i], "MPa", "stress in the shaft", f"σ_v = {formula}", *parts)

    worst, most_bent = int(combined.argmax()), int(bent.argmax())
    return ShaftStress(
        working(worst)[1],
        solved(points[worst], "mm", "position of the highest stress", "x_σ"),
        working(most_bent)[0],
        solved(points[most_bent], "mm", "position of the highest bending stress", "x_b"),
        tuple(points.tolist()),
        tuple(combined.tolist()),
    )
