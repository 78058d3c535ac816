"""The equilibrium of every ball between its two raceways, for many bearings at once.

Lengths are in mm, forces in N and angles in radians. A vector in the plane through the axis and
a ball is a complex number: real is radially outwards, imaginary is along the thrust that the
bearing carries, so that its argument is a contact angle.

At speed this is Jones's model with outer raceway control. Numbers in brackets are those of the
equations in docs/ball-model.md.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.rings import RIGID, Rings
from handbook_lib.mechanics.contact.roots import find_root

Plane = NDArray[np.complex128]
# Below this centrifugal force, in N, a ball is at rest for all that doubles can tell.
STILL = 1e-9
_ITERATIONS = 16
FINE = 1e-6
# The friction that supplies a solid ball's gyroscopic moment, over F_c·sin α_o (8).
GYROSCOPIC = 0.4
# A bearing that faces the other way: x and the slopes change sign.
_MIRROR = np.array([-1.0, 1.0, 1.0, -1.0, -1.0])
_AXES = np.array([1, 1j])


class Unsettled(ArithmeticError):
    """No equilibrium was found. Public calls turn this into an InputError."""


class Row(NamedTuple):
    """One bearing as it is mounted.

    ``direction`` is +1 if it carries a thrust on the inner ring towards +x (``<``), else −1.
    ``axial`` and ``radial`` press the rings together before they move: preload, fits and heat.
    """

    bearing: Geometry
    direction: int = 1
    axial: float = 0.0
    radial: float = 0.0
    rings: Rings = RIGID


class Stretch(NamedTuple):
    """How far the raceways of each bearing have parted, and the rate with each ball's travel.

    ``members`` (bearings, balls) is 1 where a ball belongs to a bearing.
    """

    opening: Array
    rate: Array
    members: Array


class Contacts(NamedTuple):
    """One entry for each ball. ``tangent`` is d(radial, axial force)/d(radial, axial travel).

    That holds the rings at their present stretch, as does ``centrifugal_rate``, the change of F_c
    with the two travels. ``stretch`` is None where all rings are rigid.
    """

    force: Array
    tangent: Array
    inner_load: Array
    outer_load: Array
    inner_angle: Array
    outer_angle: Array
    centrifugal: Array
    centrifugal_rate: Array | None = None
    stretch: Stretch | None = None

    def stiffness(self, matrix: Array, balls: slice = slice(None)) -> Array:
        """The tangent in N coordinates (19); ``matrix`` (balls, 2, N) gives the balls' travel."""
        tangent, flat = self.tangent[balls], matrix.reshape(-1, matrix.shape[2])
        whole: Array = flat.T @ (tangent @ matrix).reshape(flat.shape)
        if self.stretch is None:
            return whole
        members = self.stretch.members[:, balls, None]
        relief = (members * tangent[:, :, 0]).reshape(len(members), -1) @ flat
        opening = (members * self.stretch.rate[balls]).reshape(len(members), -1) @ flat
        return whole - relief.T @ opening


class _Unknowns(NamedTuple):
    """δ_i, α_i and F_c of each ball at speed. The outer contact follows from them."""

    approach: Array
    angle: Array
    centrifugal: Array


class _Linearised(NamedTuple):
    """Compatibility (2) about some unknowns, along and across the line of the groove centres.

    ``by_approach`` and ``by_angle`` are how the inner groove centre moves with δ_i and α_i, and
    ``residual`` is how far it has to move. ``centrifugal_rates`` has the change of F_c with each
    of the two, and then the change that (5) asks for as they stand. ``stiffness`` is dQ_i/dδ_i.
    """

    by_approach: Plane
    by_angle: Plane
    residual: Plane
    determinant: Array
    centrifugal_rates: Array
    stiffness: Array


def _cage_speed(gamma: Any, inner_cosine: Any, cosine_between: Any) -> Any:
    """ω_m/ω (4), from γ', cos α_i and cos(α_i − α_o)."""
    return (1 - gamma * inner_cosine) / (1 + cosine_between)


def _outer_contact(inner_force: Any, centrifugal: Any, gyroscopic: float) -> tuple[Any, Any, Any]:
    """The ball's equilibrium (10): Q_o, the normal e^(i·α_o), and the size of the resultant R."""
    resultant = inner_force + (1 + gyroscopic) * centrifugal
    size = abs(resultant)
    normal = resultant / size
    return size - gyroscopic * centrifugal * normal.real, normal, size


class Balls:
    """All balls of some bearings at one speed. Each answer starts from the one before."""

    def __init__(self, rows: Sequence[Row], speed: float = 0.0, gyroscopic: bool = True) -> None:
        self.rows, self.speed, self._gyroscopic = tuple(rows), speed, GYROSCOPIC * gyroscopic
        self.gyroscopic = gyroscopic
        counts = [row.bearing.ball_count for row in rows]
        ends = np.cumsum(counts).tolist()
        self.slices = [slice(end - count, end) for end, count in zip(ends, counts, strict=True)]
        (
            self._radial,
            self._axial,
            self._least_radial,
            self._least_axial,
            self._inner_offset,
            self._outer_offset,
            self._inner_compliance,
            self._outer_compliance,
            self._gamma,
            self._centrifugal_at_ring_speed,
        ) = np.repeat(np.array([constants(row, speed) for row in rows]).T, counts, axis=1)
        self.groove_distance: Array = self._inner_offset + self._outer_offset
        self._compliance: Array = self._inner_compliance + self._outer_compliance
        self.transformations = [
            internal(row.bearing).transformation * (_MIRROR if row.direction < 0 else 1)
            for row in rows
        ]
        self.turning = bool(self._centrifugal_at_ring_speed.min() > STILL)
        self._last: _Unknowns | None = None
        self._elastic = any(row.rings != RIGID for row in rows)
        self._members = np.repeat(np.eye(len(rows)), counts, axis=1)
        self._before: tuple[Array, Contacts] | None = None
        self._opening = np.zeros(len(rows))
        self._drift: tuple[Plane, Array] | None = None  # the last centres, and _last's rates there

    def afresh(self) -> "Balls":
        """The same balls, without a last answer."""
        return Balls(self.rows, self.speed, self.gyroscopic)

    def start_at(self, balls: Sequence[Sequence[float]]) -> None:
        """Begin the next search from one ``thrust.Ball`` for each bearing."""
        each = np.array(balls).T
        load, _, angle, _, centrifugal = each[:5] @ self._members
        self._last = _Unknowns(self._inner_compliance * load ** (2 / 3), angle, centrifugal)
        self._opening, self._before, self._drift = each[5], None, None

    @property
    def ended(self) -> tuple[Array, Array, _Unknowns | None, tuple[Plane, Array] | None]:
        """How the groove centres were mounted, and the last answer with its rates."""
        return self._radial, self._axial, self._last, self._drift

    def follow(self, other: "Balls", travel: Array, found: Contacts) -> Array:
        """Begin the next search where the same bearings, mounted a little differently, had ended.

        That was with the contacts ``found`` at ``travel``. It gives the forces to expect there.
        """
        radial, axial, self._last, self._drift = other.ended
        moved = np.array([self._radial - radial, self._axial - axial]).T
        self._before = travel - moved, found
        if found.stretch is not None:
            moved[:, 0] -= (
                self._opening_step(found.stretch.opening, found, moved)[0] @ self._members
            )
        expected: Array = found.force + (found.tangent @ moved[:, :, None])[:, :, 0]
        return expected

    def contacts(self, travel: Array, coarse: float = FINE) -> Contacts:
        """The balls when the inner groove centres have moved by ``travel``, (balls, 2).

        At speed, or on elastic rings, the forces are right to about the square of ``coarse``.
        """
        radial, axial = self._radial + travel[:, 0], self._axial + travel[:, 1]  # A_2, A_1 (1)
        if not self._elastic:
            return self._between(radial, axial, coarse)
        members, opening = self._members, self._expected_opening(travel)
        for _ in range(3 * _ITERATIONS):
            found = self._between(radial - opening @ members, axial, coarse)
            step, rates = self._opening_step(opening, found, 0 * travel)
            opening = opening + step
            relief = found.tangent[:, :, 0] * (step @ members)[:, None]
            if (members @ np.abs(relief[:, 0]) <= coarse * (members @ found.outer_load)).all():
                break
        else:
            raise Unsettled
        by_force, by_centrifugal = (rates @ members)[:, :, None]
        rate = by_force * found.tangent[:, 0]
        if found.centrifugal_rate is not None:
            rate += by_centrifugal * found.centrifugal_rate
        found = found._replace(force=found.force - relief, stretch=Stretch(opening, rate, members))
        self._before = travel, found
        return found

    def _expected_opening(self, travel: Array) -> Array:
        """From the last answer, carried along its tangent."""
        before, self._before = self._before, None
        if before is None or (stretch := before[1].stretch) is None:
            return self._opening
        step, _ = self._opening_step(stretch.opening, before[1], travel - before[0])
        return np.maximum(stretch.opening + step, 0)

    def _opening_step(self, opening: Array, found: Contacts, moved: Array) -> tuple[Array, Array]:
        """``Rings.step`` of every bearing, with the balls ``moved`` on from where they were."""
        by_travel, orbit = found.tangent[:, 0], found.centrifugal_rate
        orbit = 0 * moved if orbit is None else orbit
        each = [
            found.force[:, 0] + (by_travel * moved).sum(axis=1),
            found.centrifugal + (orbit * moved).sum(axis=1),
            by_travel[:, 0],
            orbit[:, 0],
        ]
        sums = (self._members @ np.array(each).T).tolist()
        rows = zip(self.rows, opening.tolist(), sums, strict=True)
        steps = np.array([row.rings.step(at, *own) for row, at, own in rows]).T
        return steps[0], steps[1:]

    def _between(self, radial: Array, axial: Array, coarse: float) -> Contacts:
        """The balls between groove centres that lie this far apart."""
        # Past the bottom of the groove an angular contact bearing has no shoulder to push on.
        along = 1j * np.maximum(axial, self._least_axial)
        if self.turning:
            # Nor does the inner groove close over a loose ball from outside.
            centres = np.maximum(radial, self._least_radial) + along
            start, self._last = self._expected_balls(centres), None
            try:
                found = self._at_speed(centres, start, coarse)
            except Unsettled:
                found = self._at_speed(centres, self._bisected(centres), coarse)
            moving = np.array([radial >= self._least_radial, axial >= self._least_axial]).T
            np.multiply(found.tangent, moving[:, None], out=found.tangent)
            assert found.centrifugal_rate is not None
            np.multiply(found.centrifugal_rate, moving, out=found.centrifugal_rate)
        else:
            found = self._at_rest(radial + along)
            found.tangent[:, :, 1] *= (axial >= self._least_axial)[:, None]
        return found

    def _expected_balls(self, centres: Plane) -> _Unknowns:
        """The last answer, carried along its tangent if no ball's load changes much."""
        if self._last is None:
            return self._first_guess(centres)
        if self._drift is None:
            return self._last
        moved, rates = centres - self._drift[0], self._drift[1]
        approach, angle, centrifugal = rates[:, :, 0] * moved.real + rates[:, :, 1] * moved.imag
        last = self._last
        if (np.abs(approach) > 0.4 * np.abs(last.approach)).any() or np.abs(angle).max() > 0.1:
            return last
        return _Unknowns(
            last.approach + approach, last.angle + angle, last.centrifugal + centrifugal
        )

    def _at_rest(self, centres: Plane) -> Contacts:
        distance = np.abs(centres)
        scaled_approach = np.maximum(distance - self.groove_distance, 0) / self._compliance
        root = np.sqrt(scaled_approach)
        load = scaled_approach * root
        normal = (centres / distance).view(np.float64).reshape(-1, 2)
        across = load / distance
        along = 1.5 * root / self._compliance - across
        tangent = (along[:, None] * normal)[:, :, None] * normal[:, None, :]
        tangent[:, 0, 0] += across
        tangent[:, 1, 1] += across
        angle = np.arctan2(centres.imag, centres.real)
        return Contacts(load[:, None] * normal, tangent, load, load, angle, angle, 0 * load)

    def _at_speed(self, centres: Plane, ball: _Unknowns, coarse: float) -> Contacts:
        """Newton's method on every ball, until its contacts bridge the groove ``centres``."""
        aligned = np.asarray(np.conj(centres) / np.abs(centres), complex)
        limit, last_step = np.full(len(centres), np.inf), np.zeros(len(centres))
        for iteration in range(_ITERATIONS):
            linear = self._linearised(centres, ball, aligned)
            by_approach, by_angle, residual, determinant, rates, _ = linear
            step = (np.conj(residual) * by_angle).imag / determinant
            angle_step = (np.conj(by_approach) * residual).imag / determinant
            if iteration > 8 or (np.abs(step) > 0.4 * np.abs(ball.approach) + 1e-13).any():
                if iteration > 3:  # a step that reverses is held to half the last one
                    reverses = step * last_step < 0
                    limit = np.where(reverses, 0.5 * np.abs(last_step), 1.5 * limit) + 1e-13
                    step = np.minimum(np.maximum(step, -limit), limit)
                step, angle_step = self._restrained(centres, ball, linear, step)
            centrifugal = ball.centrifugal + (rates[0] * step + rates[1] * angle_step + rates[2])
            centrifugal = np.maximum(centrifugal, 0.5 * ball.centrifugal)
            ball = _Unknowns(ball.approach + step, ball.angle + angle_step, centrifugal)
            last_step = step
            if (
                np.abs(angle_step).max() < 0.1 * coarse
                and (np.abs(step) < coarse * np.abs(ball.approach) + 1e-14).all()
                and np.abs(residual).max() < coarse * self.groove_distance[0]
            ):
                self._last = ball
                return self._converged(centres, ball, linear, aligned)
        raise Unsettled

    def _linearised(self, centres: Plane, ball: _Unknowns, aligned: Plane) -> _Linearised:
        """Equations (2) to (10) at these unknowns, and their derivatives (11) to (15)."""
        approach, angle, centrifugal = ball
        gyroscopic, gamma = self._gyroscopic, self._gamma
        root = np.sqrt(np.maximum(approach, 0) / self._inner_compliance)
        inner_load, stiffness = root * root * root, 1.5 * root / self._inner_compliance  # (3)
        inner = np.exp(1j * angle)
        outer_load, outer, resultant = _outer_contact(inner_load * inner, centrifugal, gyroscopic)
        outer_root = np.cbrt(outer_load)
        inner_distance = self._inner_offset + approach
        outer_distance = self._outer_offset + self._outer_compliance * outer_root * outer_root
        between = inner * np.conj(outer)
        # Contacts more than a right angle apart belong to a loose ball, which the cage drives.
        numerator, denominator = 1 - gamma * inner.real, 1 + np.maximum(between.real, 0)  # (4)
        kinematic = self._centrifugal_at_ring_speed * (numerator / denominator) ** 2  # (5)

        # Each d_ has three rows: per unit of δ_i, per unit of α_i, and from the error in F_c.
        by_between = 2 * kinematic * between.imag / denominator * (denominator > 1)
        d_kinematic = np.zeros((3, len(angle)))  # (11), with α_o held
        d_kinematic[1] = by_between + 2 * kinematic * gamma * inner.imag / numerator
        d_kinematic[2] = kinematic - centrifugal
        d_inner_force = np.zeros((3, len(angle)), complex)  # (12), along and across Q_o
        d_inner_force[0], d_inner_force[1] = stiffness * between, 1j * inner_load * between
        across = (1 + gyroscopic) * outer.imag
        d_outer_angle = (d_inner_force.imag - across * d_kinematic) / np.maximum(
            resultant - across * by_between, 0.05 * resultant
        )  # (13)
        d_centrifugal = d_kinematic - by_between * d_outer_angle
        friction = gyroscopic * centrifugal * outer.imag  # (8)
        d_outer_load = d_inner_force.real + outer.real * d_centrifugal + friction * d_outer_angle
        d_outer_approach = self._outer_compliance / (1.5 * outer_root) * d_outer_load  # (14)
        d_ball_centre = (d_outer_approach + 1j * outer_distance * d_outer_angle) * outer  # (15)

        by_approach = (d_ball_centre[0] + inner) * aligned
        by_angle = (d_ball_centre[1] + 1j * inner_distance * inner) * aligned
        residual = centres - inner_distance * inner - outer_distance * outer - d_ball_centre[2]
        determinant = (np.conj(by_approach) * by_angle).imag
        if not determinant.all():
            raise Unsettled
        return _Linearised(
            by_approach, by_angle, residual * aligned, determinant, d_centrifugal, stiffness
        )

    def _restrained(
        self, centres: Plane, ball: _Unknowns, linear: _Linearised, step: Array
    ) -> tuple[Array, Array]:
        """Steps in δ_i and α_i that keep a ball in touch, or put a loose one in its known place."""
        approach, angle, centrifugal = ball
        loose = self._from_loose_ball(centres, centrifugal)
        overlap = np.abs(loose) - self._inner_offset
        kept = np.minimum(np.maximum(approach + step, 0.25 * approach), 4 * approach)
        restart = np.minimum(overlap, 0.3 * self._inner_compliance * centrifugal ** (2 / 3))
        step = np.where((overlap > 0) & (approach > 0), kept, restart) - approach
        across = linear.residual.imag - linear.by_approach.imag * step
        angle_step = across / np.maximum(linear.by_angle.imag, 1e-9)
        angle_step = np.minimum(np.maximum(angle_step, -0.3), 0.3)
        return step, np.where(overlap > 0, angle_step, np.arctan2(loose.imag, loose.real) - angle)

    def _converged(
        self, centres: Plane, ball: _Unknowns, linear: _Linearised, aligned: Plane
    ) -> Contacts:
        """The forces, and their tangent from the inverse of the last linearisation."""
        load = (np.maximum(ball.approach, 0) / self._inner_compliance) ** 1.5
        inner = np.exp(1j * ball.angle)
        force = load * inner
        outer_load, outer, _ = _outer_contact(force, ball.centrifugal, self._gyroscopic)
        travel = np.conj(aligned[:, None] * _AXES)
        d_approach = (travel * linear.by_angle[:, None]).imag
        d_angle = -(travel * linear.by_approach[:, None]).imag
        rates = linear.centrifugal_rates[:, :, None]
        d_force = linear.stiffness[:, None] * d_approach + 1j * load[:, None] * d_angle
        d_force *= (inner / linear.determinant)[:, None]
        drift = np.array([d_approach, d_angle, rates[0] * d_approach + rates[1] * d_angle])
        drift /= linear.determinant[:, None]
        self._drift = centres, drift
        return Contacts(
            force.view(np.float64).reshape(-1, 2),
            d_force.view(np.float64).reshape(-1, 2, 2).transpose(0, 2, 1),
            load,
            outer_load,
            ball.angle,
            np.arctan2(outer.imag, outer.real),
            ball.centrifugal,
            drift[2].copy(),
        )

    def _from_loose_ball(self, centres: Plane, centrifugal: Array) -> Plane:
        """The inner groove centre, seen from a ball that lies at the bottom of the outer groove."""
        seen: Plane = centres - self._outer_offset - self._outer_compliance * centrifugal ** (2 / 3)
        return seen

    def _first_guess(self, centres: Plane) -> _Unknowns:
        """Between a ball at rest and a loose one, by its load against its centrifugal force."""
        angle = np.angle(centres)
        cage = _cage_speed(self._gamma, np.cos(angle), 1)
        centrifugal = self._centrifugal_at_ring_speed * cage**2
        loose = self._from_loose_ball(centres, centrifugal)
        overlap = np.abs(loose) - self._inner_offset
        at_rest = np.abs(centres) - self.groove_distance
        at_rest = at_rest * self._inner_compliance / self._compliance
        scale = self._inner_compliance * centrifugal ** (2 / 3)
        approach = np.minimum(overlap, np.maximum(at_rest + 0.3 * scale, 0.6 * scale))
        weight = 1 / (1 + (np.maximum(approach, 0) / scale) ** 1.5)
        return _Unknowns(approach, angle + weight * (np.angle(loose) - angle), centrifugal)

    def _bisected(self, centres: Plane) -> _Unknowns:
        """Slow but sure: α_o lies between the angle at rest and the outer groove's bottom."""
        low, high = np.zeros(len(centres)), np.angle(centres)
        outer_approach = np.zeros(len(centres))
        softer = self._outer_compliance / self._inner_compliance
        for _ in range(48):
            middle = (low + high) / 2
            outer = np.exp(1j * middle)
            for _ in range(6):
                to_inner = centres - (self._outer_offset + outer_approach) * outer
                approach, inner = np.abs(to_inner) - self._inner_offset, to_inner / np.abs(to_inner)
                between = inner * np.conj(outer)
                cosine = np.maximum(between.real, 0)
                cage = _cage_speed(self._gamma, inner.real, cosine)
                centrifugal = self._centrifugal_at_ring_speed * cage**2
                root = np.sqrt(np.maximum(approach, 0) / self._inner_compliance)
                outer_root = np.cbrt(root**3 * cosine + centrifugal * np.abs(outer.real))
                slope = 1 + softer * root * cosine**2 / outer_root
                outer_approach += (self._outer_compliance * outer_root**2 - outer_approach) / slope
            too_low = root**3 * between.imag > (1 + self._gyroscopic) * centrifugal * outer.imag
            low, high = np.where(too_low, middle, low), np.where(too_low, high, middle)
        return _Unknowns(approach, np.angle(inner), centrifugal)

    def travel_under(self, index: int, thrust: float) -> float:
        """Roughly the axial travel of a bearing, along its own thrust, under that thrust alone."""
        row = self.rows[index]
        if not self.turning and not row.radial:
            return internal(row.bearing).under_thrust(thrust, row.rings)[0] - row.axial
        share = max(thrust, 0.0) / row.bearing.ball_count
        return self._travel(index, lambda angle: share / math.sin(angle))[0]

    def release(self, index: int, least_load: float) -> float:
        """The axial travel, along its own thrust, at which a bearing counts as unloaded.

        At speed that is also when the load on the inner raceway has fallen to ``least_load``.
        """
        ball = self.slices[index].start
        light, opening = self._travel(index, lambda _: least_load) if self.turning else (np.inf, 0)
        radial = self._radial[ball] - opening
        axial = math.sqrt(max(self.groove_distance[ball] ** 2 - radial**2, 0.0))
        return min(float(axial - self._axial[ball]), light)

    def _travel(self, index: int, inner_load: Callable[[float], float]) -> tuple[float, float]:
        """Axial travel and opening when every ball has ``inner_load``, a function of its angle."""
        row, ball = self.rows[index], self.slices[index].start
        geometry, count = internal(row.bearing), row.bearing.ball_count
        offsets, compliances = geometry.groove_offsets, geometry.compliances
        gamma, at_ring_speed = self._gamma.item(ball), self._centrifugal_at_ring_speed.item(ball)

        def centres(angle: float) -> tuple[complex, float]:
            load, inner = inner_load(angle), cmath.exp(1j * angle)
            outer_load, outer, centrifugal = load, inner, 0.0
            for _ in range(4 if self.turning else 0):
                cage = _cage_speed(gamma, inner.real, max((inner / outer).real, 0))
                centrifugal = at_ring_speed * cage**2
                outer_load, outer, _ = _outer_contact(load * inner, centrifugal, self._gyroscopic)
            inner_distance = offsets[0] + compliances[0] * load ** (2 / 3)
            outer_distance = offsets[1] + compliances[1] * outer_load ** (2 / 3)
            opening = row.rings.opening(count * load * inner.real, count * centrifugal)
            return complex(inner_distance * inner + outer_distance * outer + opening), opening

        def residual(angle: float) -> float:
            return centres(angle)[0].real - float(self._radial[ball])

        # Without a root the raceways pinch the balls even at the bottom of the grooves.
        found = residual(1e-3) > 0 > residual(2.3)
        apart, opening = centres(find_root(residual, 1e-3, 2.3, 1e-10)) if found else (0j, 0.0)
        return apart.imag - float(self._axial[ball]), opening


def constants(row: Row, speed: float) -> tuple[float, ...]:
    """What ``Balls`` keeps of a bearing, in the order in which it names them."""
    bearing, geometry = row.bearing, internal(row.bearing)
    inner, outer = geometry.groove_offsets
    distance, angle = geometry.groove_distance, geometry.angle
    return (
        distance * math.cos(angle) + row.radial,
        distance * math.sin(angle) + row.axial,
        min(max(outer - 0.7 * inner, 0.05 * distance), 0.8 * distance * math.cos(angle)),
        0.0 if angle else -math.inf,
        inner,
        outer,
        *geometry.compliances,
        bearing.ball_diameter / bearing.pitch_diameter,
        geometry.ball_mass * bearing.pitch_diameter / 2 * (speed * math.pi / 30) ** 2,
    )
