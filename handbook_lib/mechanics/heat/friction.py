"""The heat that each contact of a bearing makes, and how well it conducts.

Numbers in brackets are those of the equations in docs/heat.md. Pairs are (inner, outer).
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from handbook_lib.mechanics.bearing.solved_bearing import BearingState
from handbook_lib.mechanics.contact.balls import Contacts
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.mechanics.contact.hertz import Array, contact_modulus
from handbook_lib.mechanics.contact.materials import Material, ball_material, steel
from handbook_lib.mechanics.contact.thrust import Ball
from handbook_lib.mechanics.heat import air
from handbook_lib.mechanics.heat.layout import Part, Rub
from handbook_lib.mechanics.heat.solids import conductivity, heat_capacity

# The three fitted figures (docs/heat.md). The first two are the n·dm in mm/min at which run-in
# grease or oil-air begin to starve the contacts, and at which traction has halved.
_STARVING, _HALF_TRACTION = 0.025e6, 0.7e6
_ROLLER_SHARE = 0.6
_OIL_DENSITY = 0.87e-9  # from mm²/s to MPa·s
_PRESSURE_COEFFICIENT = 0.02  # 1/MPa
_FULL_FILM, _ROLLER_FILM, _BOUNDARY = 0.04, 0.02, 0.15
_DRAG = 0.3
_FILM = 0.25 / 0.1e-6  # W/(m²·K): a starved film of pressed oil, 0.1 µm thick


class BallFriction:
    """Some ball bearings, with all that does not change with their loads worked out once."""

    def __init__(self, bearings: Sequence[Geometry]) -> None:
        self._bearings = bearings
        self._counts = np.array([b.ball_count for b in bearings])
        self._each = np.stack([_constants(b) for b in bearings], axis=2)
        self._every = np.repeat(self._each, self._counts, axis=2)
        self._starts = np.cumsum(self._counts) - self._counts

    def of_states(self, states: Sequence[BearingState]) -> list[Rub]:
        """From the load, the angles and the spin of every ball."""
        loads = np.hstack([(s.ball_loads, s.outer_ball_loads) for s in states])
        angles = np.radians(np.hstack([(s.inner_angles, s.outer_angles) for s in states]))
        return self._summed(loads, angles, states[0].speed)

    def of_contacts(self, found: Contacts, speed: float) -> list[Rub]:
        """The same, straight from the solver."""
        loads = np.array([found.inner_load, found.outer_load])
        return self._summed(loads, np.array([found.inner_angle, found.outer_angle]), speed)

    def _summed(self, loads: Array, angles: Array, speed: float) -> list[Rub]:
        each = _of_each_ball(self._every, loads, angles, speed)
        return self._rubs(np.add.reduceat(each, self._starts, axis=1))

    def of_thrust(self, balls: Sequence[Ball], speed: float) -> list[Rub]:
        """From one ball of each bearing, where all are alike."""
        given = np.array(balls).T
        return self._rubs(_of_each_ball(self._each, given[:2], given[2:4], speed) * self._counts)

    def _rubs(self, sums: Array) -> list[Rub]:
        return [
            Rub(own[:2], own[2:4], float(own[6]), own[4:6], 0.66, b.pitch_diameter)
            for own, b in zip(sums.T, self._bearings, strict=True)
        ]


def of_balls(state: BearingState) -> Rub:
    """The friction of one bearing."""
    return BallFriction([state.bearing]).of_states([state])[0]


def _constants(b: Geometry) -> Array:
    """The constants of a bearing's two contacts, as ``_of_each_ball`` names them."""
    modulus, unit, ball = contact_modulus(b.hybrid), internal(b).unit_contacts, b.ball_diameter
    radius, grooves = unit.rolling_radius, internal(b).conformities
    force = (
        2.86
        * modulus
        * radius**2
        * (ball * grooves / (2 * grooves - 1) / radius) ** 0.348
        * (_OIL_DENSITY / (modulus * radius)) ** 0.66
        * (_PRESSURE_COEFFICIENT * modulus) ** 0.022
        * (modulus * radius**2) ** -0.47
    )  # (1), at 1 mm/s and 1 N
    pressed = 2 * grooves * ball / (2 * grooves + 1)
    both = ball, b.pitch_diameter, *_conduction(ball_material(b.hybrid))
    return np.array([force, pressed, unit.semi_major, unit.semi_minor, *((x, x) for x in both)])


def _of_each_ball(constants: Array, loads: Array, angles: Array, speed: float) -> Array:
    """(7, balls): the pairs of rolling, sliding and conductance of ``Rub``, and its drag."""
    force, pressed, major, minor, (ball, _), (pitch, _), *element = constants
    inner, outer = angles
    ratio, rim = ball / pitch, speed * math.pi / 60 * pitch
    near = 1 - ratio * np.cos(inner)
    # Contacts more than a right angle apart belong to a loose ball, which the cage drives.
    outer = np.maximum(outer, inner - 1)
    cage, cosine = near / (1 + np.cos(inner - outer)), np.cos(outer)
    surface = rim * np.array([(1 - cage) * near, cage * (1 + ratio * cosine)])  # mm/s
    axis = np.arctan2(np.sin(outer), cosine + ratio)
    spin = np.abs(near * np.tan(inner - axis) + ratio * np.sin(inner))
    spin *= rim * (1 - cage) * 2 / ball  # rad/s (3)

    root = np.cbrt(loads)
    major, minor = major * root, minor * root
    sliding = 0.08 * loads * (major / pressed) ** 2 * surface  # (4)
    sliding[0] += 3 / 8 * loads[0] * major[0] * spin  # (3)
    drag = _DRAG * air.DENSITY * math.pi / 8 * (ball / 1e3) ** 2 * (rim * cage / 1e3) ** 3
    rolling = 2e-3 * force * surface**1.66 * loads**0.47  # (1)
    through = _through(major / 1e3, minor / 1e3, surface / 1e3, element)
    return np.concatenate([rolling, 1e-3 * sliding, through, drag[None]])


def of_rollers(loads: Array, rows: int, part: Part, speed: float) -> Rub:
    """From the ``loads`` (2, rollers) on each raceway, by SKF's model for series 10 (6)."""
    count, omega, pitch = part.elements / rows, speed * math.pi / 30, part.pitch
    # A radial load F without clearance makes Σ Q^0.31 this many times F^0.31, and Σ Q = 1.3·F.
    spread = 0.41 * count * (4.08 / count) ** 0.31
    rolling = 1.12e-6 * pitch**2.41 * speed**0.6 * (loads**0.31).sum(axis=1) / spread
    sliding = 0.0015 * pitch * loads.sum(axis=1) / 1.3 * _ROLLER_FILM / _FULL_FILM
    surface = np.full_like(loads, omega * pitch / 4e3)
    # A line contact, as the ellipse of the same area.
    minor = np.sqrt(
        4 * loads * part.diameter / (math.pi * part.length * contact_modulus(part.hybrid))
    )
    major = np.where(loads > 0, 2 / math.pi * part.length, 0)
    frontal = part.elements * part.diameter * part.length / 1e6
    return Rub(
        rolling * omega / 2e3 * _ROLLER_SHARE,
        sliding * omega / 2e3,
        _DRAG * air.DENSITY / 2 * frontal * (0.9 * omega * pitch / 4e3) ** 3,
        _through(major / 1e3, minor / 1e3, surface, _conduction(ball_material(part.hybrid))).sum(
            axis=1
        ),
        0.6,
        pitch,
    )


def _conduction(body: Material) -> tuple[float, float]:
    """The conductivity, and what turns speed times length into Pe/0.918² of (7)."""
    return conductivity(body), heat_capacity(body) / conductivity(body) / 0.918**2


def _through(major: Array, minor: Array, speed: Array, element: Sequence[Any]) -> Array:
    """W/K through moving contacts with these semi-axes in m: two bodies and the film (7)."""
    major, minor = major + 1e-12, minor + 1e-12
    resistance: Array = 1 / (_FILM * math.pi * major * minor)
    for k, peclet in (_conduction(steel()), element):
        resistance += 1 / (k * major * np.sqrt(3 + speed * minor * peclet))
    return 1 / resistance


class Friction:
    """The bearings of one machine at one speed, as functions of their viscosities."""

    def __init__(self, rubs: Sequence[Rub], speed: float) -> None:
        self._speed = speed
        self._rolling, self._sliding, self._drag, self.conductance, self._exponent, self._pitch = (
            np.array(each) for each in zip(*rubs, strict=True)
        )

    def parts(self, viscosity: Array, *, flooded: bool = False) -> tuple[Array, Array, Array]:
        """W of rolling and of sliding, each (bearings, 2), and of drag.

        ``flooded`` leaves out the two fitted laws, for comparison with models of an oil bath.
        """
        n, pitch = self._speed, self._pitch
        shear = 1 + 1.84e-9 * (n * pitch) ** 1.28 * viscosity**0.64  # (2)
        boundary = np.exp(-2.6e-8 * (n * viscosity) ** 1.4 * pitch)  # (5)
        supply = 1 if flooded else (1 + n * pitch / _STARVING) ** -0.5
        film = _FULL_FILM if flooded else _FULL_FILM / (1 + n * pitch / _HALF_TRACTION)
        traction = film + (_BOUNDARY - film) * boundary
        rolling = supply * viscosity**self._exponent / shear
        return self._rolling * rolling[:, None], self._sliding * traction[:, None], self._drag


def viscosities(oil: tuple[float, float], temperatures: Array) -> Array:
    """``lubrication.viscosity`` without its working, for many temperatures in °C."""
    cool, hot = (math.log10(math.log10(each + 0.7)) for each in oil)
    along = np.log((np.maximum(temperatures, -30) + 273.15) / 313.15) / math.log(373.15 / 313.15)
    return np.asarray(10**10 ** (cool + (hot - cool) * along) - 0.7)
