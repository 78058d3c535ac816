"""Finds the temperatures at which friction, preload and viscosity agree, and the way there."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from handbook_lib.errors import InputError
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.heat.cooling import oil_of
from handbook_lib.mechanics.heat.friction import Friction, viscosities
from handbook_lib.mechanics.heat.layout import Solved
from handbook_lib.mechanics.heat.network import Lumps, Network

CEILING = 150.0  # °C: no maker allows standard rings more
_ITERATIONS = 20
_EXACT, _LONGEST_STEP = 0.03, 50.0  # K
_MOST_STEPS = 400


class Factors(NamedTuple):
    """On all friction, on the paths out of the housing, and on those out of the shaft."""

    friction: float = 1.0
    housing: float = 1.0
    shaft: float = 1.0


class Point(NamedTuple):
    """The machine at ``rises`` K above the room. ``failure`` says why it can go no further.

    ``losses`` (3, bearings) is the heat of rolling, sliding and drag in W. ``secants`` are what the
    search for it learnt: some changes of the temperatures, each with the change in their error.
    """

    rises: Array
    solved: Solved
    losses: Array
    viscosities: Array
    factors: Factors
    speed: float
    time: float = math.inf
    failure: str = ""
    secants: tuple[Array, ...] = ()


class Target(NamedTuple):
    """The warmest of these ``lumps`` is ``rise`` K above the room."""

    lumps: Lumps
    rise: float


class _Lost(NamedTuple):
    """The viscosity in each bearing, and the ``Friction.parts`` at it."""

    viscosities: Array
    rolling: Array
    sliding: Array
    drag: Array


class Balance:
    """A network and the bearings in it, at the network's speed."""

    def __init__(
        self, network: Network, speed: float, factors: Factors, *, loaded: bool = True
    ) -> None:
        self.network, self._speed, self._factors, self._loaded = network, speed, factors, loaded
        self._matrix, self._given = network.fixed(factors.housing, factors.shaft)
        self._ambient, self._oil = network.cooling.ambient, oil_of(network.cooling)
        self._parts = network.of_bearings

    def _solved(self, rises: Array, near: Solved | None = None) -> tuple[Solved, Friction]:
        net = self.network
        solved = net.machine.solve(self._speed, net.warmths(rises), self._loaded, near)
        return solved, Friction(solved.rubs, self._speed)

    def _viscosities(self, rises: Array) -> Array:
        """The oil is as warm as the surfaces that carry it into the contacts."""
        net = self.network
        mean = rises[net.elements] / 2 + (rises[net.inner] + rises[net.outer]) / 4
        return viscosities(self._oil, self._ambient + mean)

    def _lost(self, friction: Friction, rises: Array) -> _Lost:
        oil = self._viscosities(rises)
        return _Lost(oil, *friction.parts(oil))

    def _heat(self, lost: _Lost) -> Array:
        return self.network.sources(lost.rolling + lost.sliding, lost.drag)

    def _point(self, rises: Array, solved: Solved, lost: _Lost, factor: float) -> Point:
        losses = factor * np.array([lost.rolling.sum(axis=1), lost.sliding.sum(axis=1), lost.drag])
        factors = self._factors._replace(friction=factor)
        return Point(rises, solved, losses, lost.viscosities, factors, self._speed)

    def _headroom(self, rises: Array) -> float:
        return float(CEILING - self._ambient - rises[self._parts].max())

    def _settled(self, friction: Friction, rises: Array, aim: Target | None) -> tuple[Array, float]:
        """The steady temperatures if the loads stayed as they are, and the factor on friction."""
        inverse = np.linalg.inv(self.network.with_contacts(self._matrix, friction.conductance))
        base, factor = inverse @ self._given, self._factors.friction
        for share in (0.7, 0.7, 0.8, 1.0):
            own = inverse @ self._heat(self._lost(friction, rises))
            if aim is not None:
                factor = float(((aim.rise - base[aim.lumps]) / own[aim.lumps]).min())
            rises = rises + share * (base + factor * own - rises)
        return rises, factor

    def steady(
        self, near: Point | None = None, *, aim: Target | None = None, within: float = 0.0
    ) -> Point:
        """The coolest steady state, by Anderson's acceleration; ``near`` is one to start from.

        With an ``aim`` the friction is scaled to meet it. The search may stop ``within`` this share
        of the way from its start. If it fails, the answer is the last state that was tried, with
        its ``failure``; ``warm_up`` is then the judge.
        """
        rises = start = np.zeros(len(self._given)) if near is None else near.rises
        if near is not None and near.speed == self._speed:
            solved, friction = near.solved, Friction(near.solved.rubs, self._speed)
        else:
            solved, friction = self._solved(rises)
        secants, before = () if near is None else near.secants, None
        for _ in range(_ITERATIONS):
            wanted, factor = self._settled(friction, rises, aim)
            miss = wanted - rises
            if before is not None:
                secants = (*secants[-2:], np.array([rises, miss]) - before)
            exact = min(_EXACT, 0.002 * np.abs(wanted).max()) + 1e-6
            if np.abs(miss).max() <= max(exact, within * np.abs(wanted - start).max()):
                point = self._point(rises, solved, self._lost(friction, rises), factor)
                return point._replace(secants=secants)
            if self._headroom(rises) < 0 and self._headroom(wanted) < 0:
                break
            step, before = _accelerated(secants, miss), np.array([rises, miss])
            step = step * min(1, _LONGEST_STEP / np.abs(step).max())
            if (beyond := -1 - self._headroom(rises + step)) > 0 and self._headroom(rises) > 0:
                step = step * (1 - beyond / (beyond + 1 + self._headroom(rises)))
            for share in (1, 0.5, 0.2):
                try:
                    solved, friction = self._solved(rises + share * step, solved)
                except InputError:
                    continue
                rises = rises + share * step
                break
            else:
                break
        point = self._point(rises, solved, self._lost(friction, rises), factor)
        return point._replace(failure="no steady state")

    def warm_up(self, tolerance: float = 0.4) -> Iterator[Point]:
        """From cold at full speed until nothing changes, or to a point with a ``failure``.

        Second-order backward differences, with the loads at the extrapolated temperatures. A step
        is as long as keeps that extrapolation within about ``tolerance`` K.
        """
        net, factor = self.network, self._factors.friction
        now = before = np.zeros(len(self._given))
        solved, friction = self._solved(now)
        lost = self._lost(friction, now)
        point = self._point(now, solved, lost, factor)._replace(time=0.0)
        yield point
        rate = factor * self._heat(lost)[net.elements] / net.capacities[net.elements]
        step, last, older = min(tolerance / max(rate.max(), 1e-9), 10.0), math.inf, math.inf
        slope = curve = 0 * now
        for _ in range(_MOST_STEPS):
            guess = now + step * slope + (step * (step + last) * curve if older < math.inf else 0)
            try:
                solved, friction = self._solved(guess, solved)
            except InputError as error:
                if np.abs(guess - now).max() < 0.5:
                    yield point._replace(failure=str(error))
                    return
                step /= 3
                continue
            ratio = step / last
            stored = net.capacities / step
            past = stored * ((1 + ratio) * now - ratio**2 / (1 + ratio) * before)
            matrix = net.with_contacts(self._matrix, friction.conductance)
            lost = self._lost(friction, guess)
            heat = self._given + factor * self._heat(lost)
            weight = np.diag(stored * (1 + 2 * ratio) / (1 + ratio))
            found = np.linalg.solve(matrix + weight, heat + past)
            error_now = float(np.abs(found - guess)[self._parts].max()) / tolerance
            if error_now > 3 and last < math.inf and step > 0.1 * last:
                step /= 2
                continue
            curve = ((found - now) / step - slope) / (step + last)
            slope, before, now, older, last = (found - now) / step, now, found, last, step
            point = self._point(guess, solved, lost, factor)._replace(time=point.time + step)
            if self._headroom(now) < 0:
                yield point._replace(failure="too hot")
                return
            yield point
            left = np.abs(np.linalg.solve(matrix, heat) - now).max()
            if left < 0.01 * np.abs(now).max() + 1e-3:
                return
            step *= min(2.0, 0.9 / (error_now + 1e-9) ** (1 / 3))
        yield point._replace(failure="The temperatures do not settle.")


def _accelerated(secants: tuple[Array, ...], miss: Array) -> Array:
    """The step that the secants suggest, or the plain one where that would turn back."""
    if not secants:
        return miss
    moved, changed = np.array(secants).transpose(1, 2, 0)
    scale = np.linalg.norm(changed, axis=0) + 1e-12
    weights = np.linalg.lstsq(changed / scale, -miss, rcond=0.02)[0] / scale
    step: Array = miss + (moved + changed) @ weights
    return step if step @ miss > 0 else miss
