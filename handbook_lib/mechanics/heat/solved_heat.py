"""A set or a spindle once its temperatures have settled, or the finding that they do not."""

import math
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from typing import Any

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark
from handbook_lib._render.display import Table
from handbook_lib._render.svg import Canvas
from handbook_lib.errors import InputError, NoDataError, instance
from handbook_lib.mechanics.heat.balance import CEILING, Balance, Point, Target
from handbook_lib.mechanics.heat.cases import Case, Cases
from handbook_lib.mechanics.heat.cooling import Cooling
from handbook_lib.mechanics.heat.drawing import network_drawing
from handbook_lib.mechanics.heat.layout import Machine
from handbook_lib.mechanics.heat.network import Lumps
from handbook_lib.mechanics.heat.warm_up import WarmUp, of_station, warmth_of
from handbook_lib.result import Explained, Result, given

__all__ = ["HeatState", "SupportHeat"]

_FASTEST = 4e6  # n·dm in mm/min, beyond any bearing in the catalogues
_MAY_RUN_AWAY = " It may run away within the range of the estimate."
_NOSE = Remark(
    "The nose's growth is from cold and at rest, against the housing at the locating set. It "
    "includes the shift of the shaft in its bearings, and neither the tool nor the machine."
)
_SINKS = {
    "housing": "heat that leaves by the housing",
    "shaft": "heat that leaves by the ends of the shaft",
    "jacket": "heat that the jacket takes",
    "air": "heat that the air stream takes",
}


def _figure(cases: Cases, of: Callable[[Point], float], *words: str) -> Result:
    """A figure of the steady state; where there is none, a NoDataError that says why."""
    if failure := cases.steady(cases.best).failure:
        raise NoDataError(failure, argument="speed")
    return cases.result(lambda case: of(cases.steady(case)), *words)


class SupportHeat(Explained):
    """One support in the steady state. Each temperature is that of its warmest such part, in °C."""

    def __init__(self, cases: Cases, index: int) -> None:
        self._cases, self._index, self._own = cases, index, cases.network.members[index]
        self._net, self.name = cases.network, cases.machine.stations[index].name

    def _figure(self, of: Callable[[Point], float], unit: str, name: str, symbol: str) -> Result:
        return _figure(self._cases, of, unit, name + of_station(self._cases, self._index), symbol)

    def _warmest(self, lumps: Lumps, name: str, symbol: str) -> Result:
        own, ambient = lumps[self._own], self._cases.cooling.ambient
        name = f"temperature of the {name}"
        return self._figure(lambda point: ambient + point.rises[own].max(), "°C", name, symbol)

    @property
    def outer_ring(self) -> Result:
        """What a thermometer through the housing reads, and what the makers' limits mean."""
        return self._warmest(self._net.outer, "outer ring", "T_e")

    @property
    def inner_ring(self) -> Result:
        """In °C."""
        return self._warmest(self._net.inner, "inner ring", "T_i")

    @property
    def balls(self) -> Result:
        """Of the balls or rollers, and so about that of the cage and the lubricant on them."""
        return self._warmest(self._net.elements, "rolling elements", "T_b")

    @property
    def housing(self) -> Result:
        """In the middle of the wall over the bearings."""
        return self._warmest(self._net.bores, "housing", "T_h")

    @property
    def temperature_difference(self) -> Result:
        """How much warmer the inner rings are than the outer, on average, K."""
        inner, outer = self._net.inner[self._own], self._net.outer[self._own]
        return self._figure(
            lambda point: (point.rises[inner] - point.rises[outer]).mean(),
            *("K", "inner ring warmer than outer by", "ΔT_i"),
        )

    @property
    def heat(self) -> Result:
        """The friction of this support's bearings, W."""
        return self._figure(lambda point: point.losses[:, self._own].sum(), "W", "heat", "H")

    @property
    def viscosity(self) -> Result:
        """Of the oil or base oil in the warmest bearing, mm²/s."""
        words = "mm²/s", "running viscosity", "ν"
        return self._figure(lambda point: point.viscosities[self._own].min(), *words)

    @property
    def preload(self) -> Result:
        """The running preload in N; for rollers, the running clearance in µm."""
        rollers = self._net.parts[self._own.start].length
        words = ("µm", "running clearance", "c") if rollers else ("N", "running preload", "G_run")
        return self._figure(lambda point: point.solved.grips()[self._index], *words)

    def _values(self) -> Iterator[Result]:
        yield from (self.outer_ring, self.inner_ring, self.balls, self.preload, self.heat)


class HeatState(Explained):
    """The steady state, as ``PreloadedSet.heat`` and ``Spindle.heat`` return it.

    Ask ``runaway`` first. If it is true there is no steady state below 150 °C, ``verdict`` says
    why, and every figure of that state raises a NoDataError with those words. ``warm_up`` has a
    ``runaway`` of its own. ``supports`` holds a ``SupportHeat`` for each support, from the nose.

    Each figure is an estimate. Its range is worked out when it is first shown or asked for.
    """

    def __init__(self, machine: Machine, speed: Result, cooling: Cooling | None) -> None:
        self.cooling = Cooling() if cooling is None else instance("cooling", cooling, Cooling)
        self.speed, self._cases = speed, Cases(machine, speed, self.cooling)
        self._point = self._cases.steady(self._cases.best)
        self.runaway = bool(self._point.failure)
        self.supports = tuple(SupportHeat(self._cases, i) for i in range(len(machine.stations)))

    @cached_property
    def may_run_away(self) -> bool:
        """Whether it runs away anywhere within the range of the estimate."""
        return self.runaway or any(self._cases.steady(case).failure for case in self._cases.ends)

    @property
    def verdict(self) -> str:
        """The outcome in a sentence or two."""
        if self.runaway:
            return self._point.failure
        return (
            f"At {self.speed} the warmest outer ring settles at {self.temperature}, and the "
            f"bearings make {self.heat}." + _MAY_RUN_AWAY * self.may_run_away
        )

    @property
    def temperature(self) -> Result:
        """Of the warmest outer ring, °C."""
        outer, ambient = self._cases.network.outer, self.cooling.ambient
        words = "°C", "temperature of the warmest outer ring", "T_e"
        return _figure(self._cases, lambda point: ambient + point.rises[outer].max(), *words)

    @property
    def hottest(self) -> Result:
        """Of the warmest ring, ball or roller, °C: what cage, seals and lubricant must stand."""
        parts, ambient = self._cases.network.of_bearings, self.cooling.ambient
        words = "°C", "temperature of the warmest part", "T_hot"
        return _figure(self._cases, lambda point: ambient + point.rises[parts].max(), *words)

    @property
    def heat(self) -> Result:
        """The friction of all bearings, W."""
        return _figure(self._cases, lambda p: p.losses.sum(), "W", "heat of the bearings", "H")

    @property
    def heat_sources(self) -> tuple[Result, ...]:
        """The parts of ``heat``: rolling on the oil, spin and slip, and the drag of the air."""

        def part(row: int, name: str, symbol: str) -> Result:
            return _figure(self._cases, lambda point: point.losses[row].sum(), "W", name, symbol)

        return (
            part(0, "heat of rolling on the oil", "H_roll"),
            part(1, "heat of spin and slip", "H_slide"),
            part(2, "heat of the air's drag", "H_drag"),
        )

    @property
    def heat_flows(self) -> tuple[Result, ...]:
        """W that leave by housing, shaft, jacket and air stream: ``heat`` and the motor's loss."""
        flows = self._cases.network.flows

        def flow(sink: str) -> Result:
            words = "W", _SINKS[sink], f"H_{sink}"
            return _figure(self._cases, lambda p: flows(p.rises, *p.factors[1:])[sink], *words)

        return tuple(map(flow, _SINKS))

    @property
    def preload(self) -> Result:
        """The running preload of the locating set, N."""
        return self.supports[self._cases.machine.datum].preload

    @property
    def nose_growth(self) -> Result:
        """How far the nose has moved forwards since it stood cold, µm."""
        cases, net = self._cases, self._cases.network
        cold = cases.machine.solve(0, net.warmths(0 * self._point.rises), False).shift()
        return _figure(
            cases,
            lambda point: net.nose_growth(point.rises) - point.solved.shift() + cold,
            *("µm", "growth of the nose", "Δx_nose", _NOSE),
        )

    @property
    def state(self) -> Any:
        """The ``SetState`` or ``SpindleState`` at these temperatures, under the loads."""
        _ = self.heat
        return self._point.solved.state

    @property
    def warmth(self) -> Any:
        """Give this to ``solve`` as ``warmth``, to try other loads at these temperatures."""
        _ = self.heat
        return warmth_of(self._cases, self._point)

    def estimate(self, of: Callable[[Any], Result]) -> Result:
        """A figure of ``state``, such as ``lambda state: state.life``, with its range."""
        own, cases = of(self.state), self._cases
        return Result(
            float(own),
            own.unit,
            name=own.name,
            symbol=own.symbol,
            inputs=(*own.inputs, self.temperature),
            source=own.source,
            notes=own.notes,
            bounds=Follows(lambda *case: float(of(cases.steady(case).solved.state)), cases.doubts),
        )

    @cached_property
    def warm_up(self) -> WarmUp:
        """The way there from cold, and each support's tightest moment on it."""
        if self._point.failure and not self._point.time:
            raise NoDataError(self._point.failure, argument="speed")
        return WarmUp(self._cases)

    def highest_speed(self, limit: float = 70, *, anywhere: bool | None = None) -> Result:
        """The speed at which the warmest outer ring settles at ``limit`` °C, in r/min.

        With ``anywhere`` the limit holds for every ring and ball. That is the default under a
        jacket, which keeps the outer ring cool however hot the rest is.

        Where it runs away before it is that warm, this is the highest speed with a steady state.
        Cage, lubricant and ball loads have limits of their own, which the maker's speed covers.
        """
        ambient, cases = self.cooling.ambient, self._cases
        allowed = given("limit", limit, "°C", "T_max", above=ambient, at_most=CEILING)
        top = _FASTEST / max(part.pitch for part in cases.network.parts)

        net = cases.network
        anywhere = self.cooling.jacket is not None if anywhere is None else anywhere
        lumps = net.of_bearings if instance("anywhere", anywhere, bool) else net.outer

        @cache
        def speed(case: Case) -> float:
            best = case == cases.best
            return _speed_for(
                lambda n: cases.balance(case, n),
                Target(lumps, allowed - ambient),
                min(max(self.speed, top / 10), top) if best else speed(cases.best),
                top,
                0.004 if best else 0.02,
            )

        if not speed(cases.best):
            raise InputError(
                f"The limit is {allowed}, but motor and coolant alone make the bearings warmer.",
                argument="limit",
            )
        note = f"The search stops at an n·dm of {_FASTEST / 1e6:g} million, still below the limit."
        where = "warmest part" if anywhere else "outer ring"
        name = f"highest speed for {allowed} at the {where}"
        return cases.result(speed, "r/min", name, "n_T", *[note] * (speed(cases.best) == top))

    def table(self) -> Table:
        """Temperatures, preload and heat of each support."""
        headings = ["Set", "Outer ring", "Inner ring", "Balls", "Preload or clearance", "Heat"]
        rows = [
            [s.name or "the set", s.outer_ring, s.inner_ring, s.balls, s.preload, s.heat]
            for s in self.supports
        ]
        return Table(headings, rows, caption=f"The steady state at {self.speed}")

    def drawing(self) -> Canvas:
        """The upper half in section, with the network and the temperatures of the best guess."""
        _ = self.heat
        return network_drawing(self._cases.network, self._point, self.speed)

    def _headline(self) -> str:
        return self.verdict

    def _values(self) -> Iterator[Result]:
        if not self.runaway:
            for s in self.supports:
                yield from (s.outer_ring, s.temperature_difference, s.preload)
            yield from (self.heat, self.nose_growth)

    def __repr__(self) -> str:
        return f"<HeatState: {self.verdict}>"


def _speed_for(
    balance_at: Callable[[float], Balance], aim: Target, speed: float, top: float, within: float
) -> float:
    """The speed up to ``top`` that gives this rise, or that is the last with a steady state.

    The rise is nearly a power of the speed, so this is the secant method on logarithms, kept
    inside the bracket. It gives 0 if the slowest speed is too warm.
    """
    low, high, near, before = 0.0, math.inf, None, None
    while True:
        balance, ratio = balance_at(speed), math.inf
        try:
            found = balance.steady(near, within=within)
        except InputError:
            found = None
        if found is not None and not found.failure:
            ratio = max(float(found.rises[aim.lumps].max()) / aim.rise, 1e-3)
        if ratio < 1:
            low, near = speed, found
        else:
            high = speed
        if abs(ratio - 1) < within or low == top:
            return speed
        if low > (1 - within) * high or high < 1e-3 * top:
            return low
        wanted = 0.6 * speed
        if ratio < math.inf:
            power = math.log(ratio / before[1]) / math.log(speed / before[0]) if before else 1.6
            wanted = speed * min(max(ratio ** (-1 / max(power, 0.5)), 0.3), 2)
            before = speed, ratio
        edge = 0.1 * (high - low) if high < math.inf else 0.0
        inside = low < wanted < high - edge * (before is None or before[0] != high)
        speed = min(wanted if inside else (low + high) / 2, top)
