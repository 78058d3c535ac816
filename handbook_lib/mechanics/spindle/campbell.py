"""The Campbell diagram: a spindle's frequencies against its speed, and where they meet it."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from handbook_lib._base.frames import Cells
from handbook_lib._base.text import figure, quantity
from handbook_lib._render.svg import Chart
from handbook_lib.errors import InputError, number, whole
from handbook_lib.mechanics.spindle.solved_spindle import SpindleState
from handbook_lib.result import Explained, Result

__all__ = ["Campbell", "CriticalSpeed"]

_COLOURS = ("blue", "green", "purple")


class CriticalSpeed(NamedTuple):
    """A ``speed`` in r/min at which the shaft turns once in each swing of a mode.

    ``kind`` is ``forward``, ``backward`` or ``axial``, and ``mode`` counts from 1.
    """

    speed: Result
    kind: str
    mode: int


class Campbell(Explained):
    """A spindle's frequencies from rest to a top speed, as ``Spindle.campbell`` returns them.

    ``speeds`` are in r/min. ``forward`` and ``backward`` hold a curve in Hz for each bending mode,
    and ``axial`` is the curve of the axial mode. ``solve`` gives the spindle's state at a speed.
    """

    def __init__(
        self,
        solve: Callable[[float], SpindleState],
        top_speed: float,
        *,
        count: int = 2,
        points: int = 30,
    ) -> None:
        top = number("top_speed", top_speed, "r/min", at_least=1)
        self._solve, self._count = solve, whole("count", count, at_most=6)
        steps = whole("points", points, at_least=2, at_most=200)
        self.speeds: tuple[float, ...] = tuple(np.linspace(0, top, steps).tolist())
        self._states, rows = zip(*map(self._at, self.speeds), strict=True)
        self._curves = curves = list(zip(*rows, strict=True))
        self.axial, self.forward, self.backward = (
            curves[0],
            tuple(curves[1::2]),
            tuple(curves[2::2]),
        )

    def _at(self, speed: float) -> tuple[SpindleState, tuple[float, ...]]:
        try:
            state = self._solve(speed)
            return state, state.hertz(self._count)
        except InputError as error:
            if not speed:
                raise
            message = f"The diagram cannot pass {quantity(speed, 'r/min')}. {error}"
            raise InputError(message, argument=error.argument) from None

    def _frequencies(self, state: SpindleState) -> list[Result]:
        """A point of each curve, with its working."""
        whirls = state.whirl(self._count)
        return [state.axial_frequency, *(f for w in whirls for f in (w.forward, w.backward))]

    def _crossing(self, curve: int, step: int) -> Result:
        """The frequency where a curve meets the speed after this step, by false position."""
        ends = [
            (self.speeds[i], 60 * self._curves[curve][i] - self.speeds[i]) for i in (step, step + 1)
        ]
        for _ in range(30):
            (low, above), (high, below) = ends
            speed = low + (high - low) * above / (above - below)
            state, hertz = self._at(speed)
            miss = 60 * hertz[curve] - speed
            if abs(miss) < 1e-4 * speed:
                break
            ends[(miss > 0) != (above > 0)] = (speed, miss)
        return self._frequencies(state)[curve]

    @cached_property
    def critical_speeds(self) -> tuple[CriticalSpeed, ...]:
        """Every crossing up to the top speed, lowest first."""
        above, found = self.speeds < 60 * np.array(self._curves), []
        for curve, step in np.argwhere(above[:, :-1] != above[:, 1:]).tolist():
            frequency = self._crossing(curve, step)
            kind, mode = ("backward", "forward")[curve % 2] if curve else "axial", (curve + 1) // 2
            speed = Result(
                60 * frequency,
                "r/min",
                name="critical speed of the " + (frequency.name if curve else "axial mode"),
                symbol="n_c",
                formula=f"60 · {frequency.symbol}",
                inputs=[frequency],
                source="definition",
            )
            found.append(CriticalSpeed(speed, kind, mode or 1))
        return tuple(sorted(found))

    def chart(self, *, teeth: int | None = None) -> Chart:
        """The diagram, with a second ray for a cutter with so many ``teeth``."""
        top, speeds = self.speeds[-1], self.speeds
        highest = max(top / 60, *self.axial, *self.forward[-1])
        chart = Chart(
            "Campbell diagram. Solid: forward whirl. Dashed: backward whirl.",
            x="Speed, r/min",
            y="Frequency, Hz",
            x_range=(0, top),
            y_range=(0, None),
            height=380,
        )
        for index, (forward, backward) in enumerate(zip(self.forward, self.backward, strict=True)):
            colour = _COLOURS[index % len(_COLOURS)]
            chart.line(speeds, forward, f"bending mode {index + 1}", colour=colour)
            chart.line(speeds, backward, colour=colour, dash="dashed")
        chart.line(speeds, self.axial, "axial mode", colour="orange")
        chart.line([0, top], [0, top / 60], "once a turn", colour="red", width=1.4)
        if teeth is not None:
            rate = whole("teeth", teeth, at_most=1000) / 60
            end, label = min(top, highest / rate), f"{teeth} times a turn"
            chart.line([0, end], [0, end * rate], label, colour="grey", width=1.4)
        for speed, kind, _ in self.critical_speeds:
            label = "" if kind == "backward" else f"about {figure(speed, 2)} r/min"
            chart.point(speed, speed / 60, label)
        return chart

    def _headline(self) -> str:
        top, count = quantity(self.speeds[-1], "r/min"), len(self.critical_speeds)
        return f"{count or 'No'} critical speed{'s' * (count > 1)} up to {top}."

    def _values(self) -> Iterator[Result]:
        yield from (critical.speed for critical in self.critical_speeds)
        top = quantity(self.speeds[-1], "r/min")
        yield from (f.named(f"{f.name} at {top}") for f in self._frequencies(self._states[-1])[:3])

    def _rows(self) -> list[Cells]:
        """One row for each speed."""
        return [
            [("Speed", Result(speed, "r/min")), *((f.name.capitalize(), f) for f in found)]
            for speed, found in zip(self.speeds, map(self._frequencies, self._states), strict=True)
        ]

    def __repr__(self) -> str:
        return f"<Campbell: {self._headline()}>"
