"""Bearings at speed under thrust alone, where one ball stands for all the balls of its bearing.

These are the equations of ``balls.py`` in plain floats, which for one ball are many times faster
than arrays. With α_i and the ratio of Q_i to F_c as unknowns, all else is explicit.
"""

import cmath
import math
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

import numpy as np

from handbook_lib.mechanics.contact.balls import GYROSCOPIC, STILL, Row, constants
from handbook_lib.mechanics.contact.hertz import Array

_ITERATIONS = 14
_NUDGE = 1e-6  # for the derivatives
_CLOSE = 1e-6  # the error after a step of this size is about its square


class Ball(NamedTuple):
    """Any ball of a bearing. The first five are those of ``Contacts``.

    ``opening`` is how far the rings have stretched, and ``thrust`` is the whole bearing's.
    """

    inner_load: float
    outer_load: float
    inner_angle: float
    outer_angle: float
    centrifugal: float
    opening: float
    thrust: float


class Centred(NamedTuple):
    """An equilibrium in which every ring moves along the axis alone."""

    position: Array
    balls: list[Ball]


class _Bearing:
    """One bearing on its way to equilibrium. ``ratio`` is (Q_i over F_c with its friction)^⅔."""

    def __init__(self, row: Row, speed: float, gyroscopic: float) -> None:
        self._count, self._rings, self._gyroscopic = row.bearing.ball_count, row.rings, gyroscopic
        self._radial, self._axial, self._least_radial, self._least_axial, *self._own = constants(
            row, speed
        )

    def start(self) -> bool:
        """As ``Balls`` guesses it; False if the balls do not turn."""
        inner_offset, outer_offset, inner, outer, gamma, at_ring_speed = self._own
        if at_ring_speed <= STILL:
            return False
        size, self.angle = cmath.polar(complex(self._radial, self._axial))
        centrifugal = at_ring_speed * (1 - gamma * math.cos(self.angle)) ** 2 / 4
        approach = (size - inner_offset - outer_offset) / (inner + outer)
        self.ratio = max(approach / ((1 + self._gyroscopic) * centrifugal) ** (2 / 3), 0.6)
        return True

    def _at(
        self, ratio: float, angle: float
    ) -> tuple[complex, float, float, complex, float, float]:
        """Centres, Q_i, Q_o, the outer normal, F_c and the opening, by (2) to (10) and (17)."""
        inner_offset, outer_offset, inner_give, outer_give, gamma, at_ring_speed = self._own
        share, inner = ratio**1.5, cmath.rect(1, angle)
        resultant = share * inner + 1
        size = abs(resultant)
        outer = resultant / size
        cage = (1 - gamma * inner.real) / (1 + max((inner / outer).real, 0))
        centrifugal = at_ring_speed * cage * cage
        flung = (1 + self._gyroscopic) * centrifugal
        load, outer_load = share * flung, size * flung - self._gyroscopic * centrifugal * outer.real
        opening = self._rings.opening(self._count * load * inner.real, self._count * centrifugal)
        centres = (inner_offset + inner_give * load ** (2 / 3)) * inner + opening
        centres += (outer_offset + outer_give * outer_load ** (2 / 3)) * outer
        return centres, load, outer_load, outer, centrifugal, opening

    def spring(self) -> tuple[float, float]:
        """The thrust at no travel and its rate, along the tangent on which the rings still fit."""
        ratio, angle = self.ratio, self.angle
        centres, load, *_ = self._at(ratio, angle)
        tighter, load_tighter, *_ = self._at(ratio * (1 + _NUDGE), angle)
        steeper, load_steeper, *_ = self._at(ratio, angle + _NUDGE)
        by_ratio, by_angle = (tighter - centres) / _NUDGE, (steeper - centres) / _NUDGE
        sine = self._count * math.sin(angle)
        thrust_by_angle = (load_steeper - load) / _NUDGE * sine
        thrust_by_angle += load * self._count * math.cos(angle)
        # The turn of α_i that closes the radial gap, and the turn that goes with a change of ratio.
        self._turn = (self._radial - centres.real) / by_angle.real
        self._turn_rate = -by_ratio.real / by_angle.real
        self._travel = centres.imag + by_angle.imag * self._turn - self._axial
        self._travel_rate = by_ratio.imag + by_angle.imag * self._turn_rate
        thrust_rate = (load_tighter - load) / _NUDGE * sine + thrust_by_angle * self._turn_rate
        rate = thrust_rate / self._travel_rate
        return load * sine + thrust_by_angle * self._turn - rate * self._travel, rate

    def follow(self, travel: float) -> float:
        """Newton's step to this travel, within reason. It gives the size of the step."""
        change = min(max((travel - self._travel) / self._travel_rate, -0.75), 3.0)
        turn = min(max(self._turn + self._turn_rate * change, -0.3), 0.3)
        self.ratio *= 1 + change
        self.angle += turn
        return max(abs(change), abs(turn))

    def ball(self) -> Ball | None:
        """None if it has left the part of the grooves for which these equations hold."""
        angle = self.angle
        centres, load, outer_load, outer, centrifugal, opening = self._at(self.ratio, angle)
        if centres.real - opening < self._least_radial or centres.imag < self._least_axial:
            return None
        thrust, outer_angle = self._count * load * math.sin(angle), cmath.phase(outer)
        return Ball(load, outer_load, angle, outer_angle, centrifugal, opening, thrust)


def centred(
    rows: Sequence[Row],
    speed: float,
    along: Array,
    load: Array,
    linear: Array | None = None,
    gyroscopic: bool = True,
) -> Centred | None:
    """As ``settle``, where ``along`` (bearings, N) gives each ring's travel along x.

    None leaves the case to ``settle``: at rest, or with a bearing that is loose.
    """
    bearings = [_Bearing(row, speed, GYROSCOPIC * gyroscopic) for row in rows]
    if not all(bearing.start() for bearing in bearings):
        return None
    maps = [[row.direction * x for x in to] for row, to in zip(rows, along.tolist(), strict=True)]
    springs = np.zeros((len(load),) * 2) if linear is None else linear
    fixed = [[*line, force] for line, force in zip(springs.tolist(), load.tolist(), strict=True)]
    try:
        for _ in range(_ITERATIONS):
            system = [line.copy() for line in fixed]
            for bearing, to in zip(bearings, maps, strict=True):
                thrust, rate = bearing.spring()
                if not rate > 0:
                    return None
                for line, share in zip(system, to, strict=True):
                    if share:
                        line[-1] -= share * thrust
                        for column, other in enumerate(to):
                            line[column] += share * rate * other
            position = _eliminated(system)
            steps = [
                b.follow(sum(map(mul, to, position))) for b, to in zip(bearings, maps, strict=True)
            ]
            if max(steps) < _CLOSE:
                balls = [ball for bearing in bearings if (ball := bearing.ball())]
                return Centred(np.array(position), balls) if len(balls) == len(rows) else None
    except ArithmeticError:
        pass
    return None


def _eliminated(system: list[list[float]]) -> list[float]:
    """Gauss and Jordan on a positive definite system, whose last column is the right-hand side."""
    for index, pivot in enumerate(system):
        for line in system:
            if line is not pivot and line[index]:
                share = line[index] / pivot[index]
                line[:] = [own - share * other for own, other in zip(line, pivot, strict=True)]
    return [line[-1] / line[index] for index, line in enumerate(system)]
