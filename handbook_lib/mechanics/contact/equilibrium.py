"""Finds where the rings of some bearings settle: one solver for a bearing, a set and a spindle.

The unknowns are any N coordinates. ``maps`` (bearings, 5, N) turns them into the travel of each
inner ring against its outer ring: x, y, z in mm and the slopes dy/dx, dz/dx.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, Protocol

import numpy as np

from handbook_lib.mechanics.contact.balls import FINE, Balls, Contacts, Unsettled
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.thrust import centred

_TOLERANCE, _NOISE = 1e-9, 1e-6
_ITERATIONS = 400


class Equilibrium(NamedTuple):
    """A converged state. ``stiffness`` is the tangent in the solver's coordinates."""

    position: Array
    stiffness: Array
    travel: Array
    balls: Balls
    contacts: Contacts

    def force(self, index: int) -> Array:
        """The load on one bearing: N along x, y, z, and N·mm on the two slopes."""
        matrix = self.balls.transformations[index].reshape(-1, 5)
        return self.contacts.force[self.balls.slices[index]].ravel() @ matrix

    def tangent(self, index: int) -> Array:
        """The 5 × 5 derivative of ``force`` by that bearing's travel."""
        matrix = self.balls.transformations[index]
        return self.contacts.stiffness(matrix, self.balls.slices[index])


class Others(Protocol):
    """Bearings that are not balls. ``travel`` turns the coordinates into that of some contacts."""

    travel: Array

    def __call__(self, position: Array) -> tuple[Array, Array, float]:
        """Their forces and tangent in the coordinates, and the sum of their contact loads."""


def held(balls: Balls, travel: Array) -> Equilibrium:
    """The state with every ring held at its row of ``travel``, (bearings, 5)."""
    moved = np.concatenate(
        [own @ at for own, at in zip(balls.transformations, travel, strict=True)]
    )
    return Equilibrium(np.zeros(0), np.zeros((0, 0)), travel, balls, balls.contacts(moved))


def settle(
    balls: Balls,
    maps: Array,
    load: Array,
    start: Array,
    linear: Array | None = None,
    others: Others | None = None,
    *,
    near: Equilibrium | None = None,
) -> Equilibrium:
    """Solve ball forces + ``others`` + ``linear`` · position = ``load``, or raise ``Unsettled``.

    At rest the strain energy is convex, and at speed nearly so. Newton's method therefore
    converges from anywhere if each step stops near the lowest point along its line.

    ``near`` is the answer to the same problem at other temperatures, and a better start.
    """
    if near is not None and balls.turning and near.balls.speed == balls.speed:
        with suppress(Unsettled):
            return _newton(balls, maps, load, near.position, linear, others, 1e-3, near)
        balls = balls.afresh()
    return _newton(balls, maps, load, start, linear, others, 0.1, None)


def idling(
    balls: Balls, maps: Array, load: Array, linear: Array | None, start: Callable[[], Array]
) -> Equilibrium:
    """``settle`` for coordinates that move the rings along the axis alone."""
    found = centred(balls.rows, balls.speed, maps[:, 0], load, linear, balls.gyroscopic)
    if found is None:
        return settle(balls, maps, load, start(), linear)
    balls.start_at(found.balls)
    return _newton(balls, maps, load, found.position, linear, None, FINE, None)


def _newton(
    balls: Balls,
    maps: Array,
    load: Array,
    start: Array,
    linear: Array | None,
    others: Others | None,
    first: float,
    near: Equilibrium | None,
) -> Equilibrium:
    """``first`` is how coarsely the balls are placed at the start."""
    matrix = np.concatenate([own @ to for own, to in zip(balls.transformations, maps, strict=True)])
    flat = matrix.reshape(-1, len(load))
    # What a unit force on every ball amounts to in each coordinate: it puts forces and moments
    # on one scale, and stands in for the stiffness of balls that do not touch yet.
    every = flat if others is None else np.concatenate([flat, others.travel])
    metric = every.T @ every
    arms = np.abs(every).max(axis=0)
    arms[arms == 0] = 1.0
    longest = 0.25 * float(balls.groove_distance.min())
    applied = float(np.abs(load / arms).max())
    regularising = metric * (1e-10 * max(applied, 1e-6) / longest / len(matrix))

    def unbalanced(position: Array, forces: Array) -> Array:
        residual: Array = load - forces.ravel() @ flat
        if others is not None:
            residual -= others(position)[0]
        return residual if linear is None else residual - linear @ position

    def state(position: Array, coarse: float) -> tuple[Contacts, Array]:
        contacts = balls.contacts(matrix @ position, coarse)
        return contacts, unbalanced(position, contacts.force)

    if near is not None:
        expected = balls.follow(near.balls, matrix @ start, near.contacts)
        step = _direction(near.stiffness + regularising, unbalanced(start, expected))
        start = start + step * (longest / max(np.abs(every @ step).max(), longest))

    # Far from the answer it is wasted work to place the balls exactly, while all goes well.
    position, coarsest = start, 0.1 if balls.turning else FINE
    coarse = min(first, coarsest)
    contacts, residual = state(position, coarse)
    for iteration in range(_ITERATIONS):
        stiffness = contacts.stiffness(matrix)
        if linear is not None:
            stiffness = stiffness + linear
        error = np.abs(residual / arms).max()
        scale = applied + contacts.inner_load.sum() + 1e-20
        if others is not None:
            _, tangent, pressing = others(position)
            stiffness, scale = stiffness + tangent, scale + pressing
        moved = None
        if error <= _TOLERANCE * scale or (
            error <= _NOISE * scale + 1e-7
            and _within_rounding(residual, stiffness, position, arms, longest)
        ):
            if coarse < 30 * FINE:
                return Equilibrium(position, stiffness, maps @ position, balls, contacts)
        else:
            step = _direction(stiffness + regularising, residual)
            step *= longest / max(np.abs(every @ step).max(), longest)
            coarse = min(coarsest if iteration < 12 else FINE, max(FINE, error / scale))
            moved = _line_search(
                state, position, step, residual, coarse, 4 if coarsest > FINE else 60
            )
            if moved is None and coarsest == FINE:
                # On a very stiff or a loose shaft, rounding alone can leave no step that helps.
                if error <= _NOISE * scale:
                    return Equilibrium(position, stiffness, maps @ position, balls, contacts)
                break
        if moved is None:
            coarse = coarsest = FINE
            contacts, residual = state(position, coarse)
        else:
            position, contacts, residual = moved
    raise Unsettled


def _direction(stiffness: Array, residual: Array) -> Array:
    """Newton's step, or that of the tangent's size alone if the true one points uphill."""
    try:
        step = np.linalg.solve(stiffness, residual)
    except np.linalg.LinAlgError:
        step = np.zeros_like(residual)
    if not step @ residual > 0:
        if not np.isfinite(stiffness).all():
            raise Unsettled
        sizes, axes = np.linalg.eigh(stiffness + stiffness.T)
        step = axes @ (2 * residual @ axes / (np.abs(sizes) + 1e-14 * np.abs(sizes).max()))
    return np.asarray(step)


def _line_search(
    state: Callable[[Array, float], tuple[Contacts, Array]],
    position: Array,
    step: Array,
    residual: Array,
    coarse: float,
    tries: int,
) -> tuple[Array, Contacts, Array] | None:
    """As much of the step as does not pass far beyond the lowest point on its line."""
    descent = step @ residual
    low, high, fraction = 0.0, 1.0, 1.0
    for _ in range(tries):
        trial = position + fraction * step
        try:
            contacts, residual = state(trial, coarse)
            slope = float(step @ residual / descent)
        except Unsettled:
            slope = -3.0
        if slope < -0.7:
            high = fraction
        elif slope > 0.7 and fraction < 1:
            low = fraction
        else:
            return trial, contacts, residual
        fraction = low + (high - low) * (0.5 if low else max(0.1, (1 - slope) ** -0.5))
    return None


def _within_rounding(
    residual: Array, stiffness: Array, position: Array, arms: Array, length: float
) -> bool:
    """Whether the residual is no more than rounding the coordinates would cause."""
    rounding = 1e-14 * (np.abs(position) + length / arms)
    return bool((np.abs(residual) <= np.abs(stiffness) @ rounding).all())
