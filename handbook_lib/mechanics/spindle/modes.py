"""A turning shaft: its forward and backward whirl, and its answer to unbalance.

The supports are taken to be equally stiff in every direction, so each whirl is a circle and one
plane describes it. A slice that whirls at ω on a shaft that turns at Ω loads the shaft with
m·ω² times its deflection and (J_d·ω² − J_p·ω·Ω) times its slope.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.spindle.beam import BEAM, Lumps
from handbook_lib.result import Explained, Result

__all__ = ["Whirl"]

PER_MINUTE = math.pi / 30  # rad/s in one r/min


@dataclass(frozen=True)
class Whirl(Explained):
    """A bending mode of a turning shaft, in Hz: ``forward`` with the shaft, ``backward`` against.

    Unbalance drives only the forward whirl. A cut drives both.
    """

    forward: Result
    backward: Result


class Rotor:
    """A shaft's lumps in a few shapes, so that other bearings or another speed cost little.

    ``flexibility`` is that of the lumps with the bearings held, and ``influence`` gives their
    travel from the bearings'. The shapes are those travels and the lowest modes of the held shaft.
    """

    def __init__(self, flexibility: Array, influence: Array, lumps: Lumps, count: int) -> None:
        root, self._count = np.sqrt(lumps.inertia), count
        held, carried = root[:, None] * flexibility * root, root[:, None] * influence
        lowest = np.linalg.eigh(held + held.T)[1][:, -(12 + 4 * count) :]
        shapes = np.linalg.qr(np.hstack([lowest, carried]))[0]
        self._held, self._carried = shapes.T @ held @ shapes, shapes.T @ carried
        ratios = lumps.polar / np.where(lumps.inertia > 0, lumps.inertia, 1)
        self._gyroscopic = (shapes.T * ratios) @ shapes

    def hertz(self, bearings: Array, speed: float) -> Array:
        """(2, count): forward and backward frequencies, on ``bearings`` of this flexibility."""
        matrix = self._held + self._carried @ bearings @ self._carried.T
        squares, modes = np.linalg.eigh((matrix + matrix.T) / 2)
        periods, size = np.sqrt(np.maximum(squares, squares[-1] * 1e-15)), len(squares)
        # In the modes at rest the quadratic in 1/ω is a symmetric problem of twice the size.
        system, scaled = np.diag(periods, -size), modes * periods
        system[:size, :size] = -speed * PER_MINUTE * scaled.T @ self._gyroscopic @ scaled
        roots = np.linalg.eigvalsh(system, "L")
        return np.array([1 / roots[::-1], -1 / roots])[:, : self._count] / (2 * np.pi)


def whirls_of(hertz: Array, inputs: Sequence[Result], notes: Sequence[str]) -> tuple[Whirl, ...]:
    """The frequencies of ``Rotor.hertz`` with their working."""

    def one(value: float, way: str, index: int) -> Result:
        return Result(
            value,
            "Hz",
            name=f"{way} whirl of bending mode {index}",
            symbol=f"f_{way[0]}w{index}",
            inputs=inputs,
            source=f"{BEAM}, rotary inertia and gyroscopic moments",
            notes=notes,
            basis="derived",
        )

    return tuple(
        Whirl(one(forward, "forward", index), one(backward, "backward", index))
        for index, (forward, backward) in enumerate(hertz.T, 1)
    )


def driven(
    flexibility: Array, lumps: Lumps, speed: float, damping: float, force: Array
) -> tuple[np.ndarray, np.ndarray]:
    """The travel of the lumps under a force that turns with the shaft, and all forces on them.

    Both are complex. Every stiffness has a loss factor of twice the ``damping`` ratio.
    """
    damped = flexibility / (1 + 2j * damping)
    inertia = (speed * PER_MINUTE) ** 2 * (lumps.inertia - lumps.polar)
    travel = np.linalg.solve(np.eye(len(force)) - damped * inertia, damped @ force)
    return travel, force + inertia * travel
