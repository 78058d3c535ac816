"""The spindle of a design file as it runs: how warm it gets, and which of its sets still slide."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from handbook_lib.design.duty_cycle._groups import Groups
from handbook_lib.design.files._format import only
from handbook_lib.design.files._spindle_file import SLIDING, SpindleFile
from handbook_lib.design.files._toml import place
from handbook_lib.design.selection._rules import RUNNING_LIMIT, bands
from handbook_lib.errors import InputError
from handbook_lib.mechanics import Load, Material, SpindleState
from handbook_lib.mechanics.bearing.fits import Fits, housing_seat, outer_seat
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.rollers import RollerGeometry, raceways
from handbook_lib.mechanics.heat.network import ASSEMBLY
from handbook_lib.mechanics.heat.solved_heat import HeatState
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.mechanics.spindle.housed import Settled, in_one_housing
from handbook_lib.mechanics.spindle.parts import sense
from handbook_lib.mechanics.spindle.spindle import solved_near
from handbook_lib.result import Result

Warmths = Sequence[Warmth]
_GRAVITY = 9.81


class Warm(NamedTuple):
    """The ``heat`` balance of some steps. Where that runs away, ``settled`` is a slower one."""

    heat: HeatState
    settled: HeatState | None
    loads: tuple[Load, ...]


class Run:
    """``spindle`` is the file's, but for the supports in ``held``, which cannot slide.

    ``steps`` are those that are solved, by their numbers. ``warm`` has the heat balance of each
    that turns, and ``top`` the warmest at top speed. ``pulls`` has the thrust of each step that
    pulls the shaft off its springs, and is solved without it.
    """

    def __init__(self, job: SpindleFile, groups: Groups, held: frozenset[int] = frozenset()):
        self.job, self.held, self.spindle = job, held, job.holding(held)
        self.given = "temperature_difference" in job.shaft
        self.limit = job.wanted.get("temperature", RUNNING_LIMIT)
        self.steps, self.pulls = dict(groups.steps), dict[int, float]()
        standing = sum(load.axial for load in job.loads)
        for number, step in groups.steps.items():
            if self.springs and self.pull(step.axial + standing) >= self.springs:
                self.pulls[number] = self.pull(step.axial + standing)
                self.steps[number] = step._replace(axial=0.0)
        with place("spindle"):
            self.solve((), job.speed)  # what cannot run even cold is bad input
        self.warm: dict[int, Warm] = {}
        self._highest: dict[HeatState, float] = {}
        for numbers, step in bands(self.steps):
            with place(f"duty_cycle, step {numbers[-1]}"):
                self.solve(job.loads_in(step), step.speed)
            self.warm |= dict.fromkeys(numbers, self._warm(step.speed, job.loads_in(step)))
        fastest = [warm for warm in self.warm.values() if warm.heat.speed == job.speed]
        self.top = max(
            fastest or [self._warm(job.speed, job.loads)],
            key=lambda warm: np.inf if warm.heat.runaway else float(warm.heat.hottest),
        )
        self.balances = [*{id(w): w for w in (self.top, *self.warm.values())}.values()]

    @cached_property
    def springs(self) -> float:
        """The force with which springs alone hold the shaft against a tandem, else 0."""
        supports = self.spindle.supports
        locating = [s for s in supports if s.mounting == "locating"]
        if any(s.model.arrangement.opposed or sense(s) != sense(locating[0]) for s in locating):
            return 0.0
        return self.pull(
            sum(sense(s) * s.model.preload for s in supports if s.mounting == "spring")
        )

    def pull(self, thrust: float) -> float:
        """A thrust towards the tail, as a force away from the first locating set."""
        return -thrust * sense(next(s for s in self.spindle.supports if s.mounting == "locating"))

    def _heat(self, speed: float, loads: Sequence[Load]) -> HeatState:
        kept: dict[tuple[float, bool], Settled] = {}

        def solve(
            speed: float, warmths: Warmths, loaded: bool, near: Equilibrium | None
        ) -> Settled:
            if not self.given or (speed, loaded) not in kept:
                kept[speed, loaded] = self._settled(loads if loaded else (), speed, warmths, near)
            return kept[speed, loaded]

        shaft = Material.of(self.job.shaft.get("material", "steel"))
        turning = (
            self.job.speed
            if speed == self.job.speed
            else Result(speed, "r/min", name="speed", symbol="n")
        )
        with place("cooling"):
            machine = in_one_housing(self.spindle, shaft, solve, loads)
            return HeatState(machine, turning, self.job.cooling)

    def _warm(self, speed: float, loads: tuple[Load, ...]) -> Warm:
        heat = self._heat(speed, loads)
        if not heat.runaway:
            return Warm(heat, heat, loads)
        slower = self._heat(0.98 * min(self.highest_speed(heat), speed), loads)
        return Warm(heat, None if slower.runaway else slower, loads)

    def highest_speed(self, heat: HeatState) -> float:
        """At which the spindle stays within its running temperature; 0 if it never does."""
        if heat not in self._highest:
            try:
                self._highest[heat] = float(heat.highest_speed(self.limit))
            except InputError:
                self._highest[heat] = 0.0
        return self._highest[heat]

    def warmths(self, warm: Warm, scale: float = 1.0) -> Warmths:
        """The temperatures of a balance, with every rise above the room ``scale`` times as high."""
        room = self.job.cooling.ambient - ASSEMBLY
        if warm.settled is None:
            return [Warmth.of(0, room)] * len(self.spindle.supports)
        own: Warmths = warm.settled.warmth
        if scale == 1:
            return own
        return [
            Warmth(
                *((room + scale * (np.array(part) - room)).tolist() for part in each[:7])
            )._replace(growth=each.growth and scale * each.growth)
            for each in own
        ]

    def _temperatures(self, warmths: Warmths | None) -> dict[str, Any]:
        shaft = self.job.shaft
        if warmths is None:
            return {"temperature_rise": self.job.cooling.ambient - ASSEMBLY}
        if self.given:
            return only(shaft, "temperature_difference", "temperature_rise")
        if "temperature_rise" in shaft:
            differences = [each.of_rings()[0] for each in warmths]
            return only(shaft, "temperature_rise") | {"temperature_difference": differences}
        return {"warmth": warmths}

    def solve(
        self, loads: Sequence[Load], speed: float, warmths: Warmths | None = None
    ) -> SpindleState:
        """Cold, or at these temperatures. Those that the file gives go before them."""
        return self._settled(loads, speed, warmths, None).state

    def _settled(
        self, loads: Sequence[Load], speed: float, warmths: Warmths | None, near: Equilibrium | None
    ) -> Settled:
        temperatures = self._temperatures(warmths)
        try:
            return solved_near(self.spindle, near, loads, speed, **temperatures)
        except InputError:
            if any(load.radial or load.axial or load.moment for load in loads):
                raise
        # A shaft that has lost its preload needs some load to give it a place of rest.
        return solved_near(self.spindle, None, [self.weight], speed, **temperatures)

    @property
    def weight(self) -> Load:
        """Of the shaft and its masses, across the axis."""
        spindle = self.spindle
        masses = [(spindle.length / 2, float(spindle.mass)), *(m[:2] for m in spindle.masses)]
        total = sum(mass for _, mass in masses)
        centre = sum(x * mass for x, mass in masses) / total
        return Load(centre, radial=_GRAVITY * total, name="weight")

    @cached_property
    def idle(self) -> SpindleState:
        """Warm at top speed, without loads."""
        with place("spindle"):
            return self.solve((), self.job.speed, self.warmths(self.top))

    def housing_plays(self, index: int) -> list[float]:
        """The clearances of a support's outer rings in µm: cold, and then each one warm."""
        support, shaft = self.spindle.supports[index], self.job.shaft
        bearing, fits = support.held.bearing, support.held.fits or Fits()
        if isinstance(bearing, RollerGeometry):
            seat = outer_seat(bearing.outside_diameter, raceways(bearing)[1], fits)
        else:
            seat = housing_seat(bearing, fits)
        warmth = self.warmths(self.top)[index]
        warm = [warmth.at(each)[2::2] for each in range(len(support.symbols))]
        if self.given or "temperature_rise" in shaft:
            warm = [(shaft.get("temperature_rise", 0.0),) * 2]
        rises = [(self.job.cooling.ambient - ASSEMBLY,) * 2, *warm]
        return [-1e3 * seat.warmer(housing - ring).remaining(ring) for ring, housing in rises]


def sliding_in_the_bore(job: SpindleFile) -> list[int]:
    """The supports that must slide on their outer rings, in a fit that the file gives."""
    return [
        index
        for index, (support, keys) in enumerate(
            zip(job.spindle.supports, job.supports, strict=True)
        )
        if support.mounting in SLIDING and "housing_interference" in keys and not keys.get("sleeve")
    ]


def run_of(job: SpindleFile, groups: Groups) -> Run:
    """The spindle as it runs, with every set held that has no clearance to slide in."""
    sliding = sliding_in_the_bore(job)
    pressed = frozenset(i for i in sliding if job.supports[i]["housing_interference"] >= 0)
    run = Run(job, groups, pressed)
    jammed = frozenset(i for i in sliding if min(run.housing_plays(i)) <= 0)
    return Run(job, groups, pressed | jammed) if jammed - pressed else run
