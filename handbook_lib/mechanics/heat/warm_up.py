"""The way from cold to the steady state, on which a rigid set is at its tightest."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from handbook_lib._base.text import Remark, verbatim
from handbook_lib._render.svg import Chart
from handbook_lib.errors import NoDataError
from handbook_lib.mechanics.heat.balance import Point
from handbook_lib.mechanics.heat.cases import Case, Cases
from handbook_lib.result import Explained, Result

_COARSE = 1.5  # K: the tolerance of the warm-ups that only give the range
_COLD_START = Remark("The warm-up is from cold, straight to full speed. A stepped one is gentler.")


@dataclass(frozen=True)
class Tightest:
    """One support at its tightest: the ``time`` in min, and its ``preload`` in N.

    For rollers, ``preload`` is their least clearance in µm. ``state`` is the ball model's at that
    moment, and ``warmth`` lets ``solve`` try other loads then.
    """

    time: Result
    preload: Result
    state: Any
    warmth: Any


def of_station(cases: Cases, index: int) -> str:
    """What follows a figure's name, where there is more than one support."""
    name = cases.machine.stations[index].name
    return f", {name} set" if name else ""


def warmth_of(cases: Cases, point: Point) -> Any:
    """The ``warmth`` argument of the machine's ``solve``."""
    warmths = cases.network.warmths(point.rises)
    return warmths[0] if cases.machine.cut_off else warmths


class WarmUp(Explained):
    """A start from cold, straight to full speed.

    It may be a ``runaway`` even where a steady state exists, and ``verdict`` then says how.
    ``times`` are in min. ``preloads``, ``inner_rings`` and ``outer_rings`` have a row for each
    support, with the warmest rings in °C. ``tightest`` has an entry for each support.
    """

    def __init__(self, cases: Cases) -> None:
        self._cases, none_left = cases, iter(list[Point]())
        self._courses: dict[Case, tuple[list[Point], Iterator[Point]]]
        self._courses = {cases.best: (cases.course, none_left)}
        net, course = cases.network, cases.course
        self.runaway = bool(course[-1].failure)
        self.verdict = cases.why(course[0], course[-1]) if self.runaway else ""
        self.times = np.array([point.time for point in course]) / 60
        self.preloads = np.array([point.solved.grips() for point in course]).T
        warm = np.array([point.rises for point in course]) + cases.cooling.ambient
        self.inner_rings, self.outer_rings = (
            np.array([warm[:, rings[own]].max(axis=1) for own in net.members])
            for rings in (net.inner, net.outer)
        )

    def _course(self, case: Case, until: float) -> list[Point]:
        """The warm-up in any case, at least ``until`` so many seconds, and then its end."""
        if self.runaway:
            raise NoDataError(self.verdict, argument="speed")
        if case not in self._courses:
            self._courses[case] = [], self._cases.balance(case).warm_up(_COARSE)
        points, more = self._courses[case]
        while (points[-1].time if points else 0) < until and (point := next(more, None)):
            points.append(point)
        return points if points and points[-1].failure else [*points, self._cases.steady(case)]

    def _tightest(self, index: int) -> Tightest:
        cases, where = self._cases, of_station(self._cases, index)
        rollers = bool(cases.machine.stations[index].parts[0].length)

        @cache
        def point(case: Case) -> Point:
            peak = 0.0 if case == cases.best else point(cases.best).time
            points = self._course(case, 2 * peak if peak < math.inf else 0)
            grips = np.array([each.solved.grips()[index] for each in points])
            grips *= -1 if rollers else 1
            # Where the end is as tight as any moment, as on springs, the end it is.
            top = int(np.argmax(grips))
            return points[top if grips[top] > grips[-1] + 0.01 * abs(grips[-1]) else -1]

        def minutes(case: Case) -> float:
            return min(point(case).time, cases.course[-1].time) / 60

        words = ("µm", f"least clearance in the warm-up{where}", "c_warm")
        if not rollers:
            words = ("N", f"highest preload in the warm-up{where}", "G_max")
        return Tightest(
            cases.result(minutes, "min", f"tightest after{where}", "t_peak"),
            cases.result(lambda case: point(case).solved.grips()[index], *words, _COLD_START),
            point(cases.best).solved.state,
            warmth_of(cases, point(cases.best)),
        )

    @cached_property
    def tightest(self) -> tuple[Tightest, ...]:
        """The tightest moment of each support, from the nose."""
        return tuple(map(self._tightest, range(len(self.preloads))))

    @property
    def duration(self) -> Result:
        """The time until no part is further from its end than a tenth of the greatest rise, min."""

        def minutes(case: Case) -> float:
            points = self._course(case, math.inf)
            rises = np.array([point.rises for point in points])
            left = np.abs(rises - rises[-1]).max(axis=1)
            times = [min(point.time, points[-2].time) / 60 for point in points]
            return float(np.interp(-0.1 * left[0], -np.minimum.accumulate(left), times))

        return self._cases.result(minutes, "min", "time to nine tenths of the rise", "t_90")

    def chart(self, *, temperatures: bool = False) -> Chart:
        """The preload of each ball bearing set against time, or the temperatures of the rings."""
        what, unit = ("Temperature", "°C") if temperatures else ("Running preload", "N")
        title = f"{what} after a cold start at {self._cases.speed}"
        title += ". It runs away where the lines end." * self.runaway
        chart = Chart(title, x="Time, min", y=f"{what}, {unit}", y_range=(0, None))
        for index, station in enumerate(self._cases.machine.stations):
            name = verbatim(station.name)
            if temperatures:
                chart.line(self.times, self.inner_rings[index], f"{name} inner ring".strip())
                chart.line(self.times, self.outer_rings[index], f"{name} outer ring".strip())
            elif not station.parts[0].length:
                chart.line(self.times, self.preloads[index], name)
        return chart

    def _headline(self) -> str:
        return self.verdict

    def _values(self) -> Iterator[Result]:
        if not self.runaway:
            for moment in self.tightest:
                yield from (moment.preload, moment.time)

    def __repr__(self) -> str:
        return f"<WarmUp: {self.verdict or f'steady after {self.duration}'}>"
