"""The states in which a spindle was judged, and the figures that are drawn from them."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from handbook_lib._render.display import Table
from handbook_lib._render.svg import Chart
from handbook_lib.design.files._spindle_heat import rigid, warm_up
from handbook_lib.design.files._spindle_run import Run
from handbook_lib.design.files._verdict import without_notes
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.mechanics import BearingState, SpindleState
from handbook_lib.mechanics.heat.solved_heat import HeatState
from handbook_lib.mechanics.spindle.campbell import Campbell
from handbook_lib.result import Result

_CAMPBELL_POINTS = 12


@dataclass(frozen=True)
class Judged:
    """For a report or a page. Only ``campbell`` solves anything more.

    ``heaviest`` is the state with the highest contact pressure, that of ``step``. ``run.idle`` is
    the warm spindle at top speed, and ``run.spindle`` the spindle as it was judged.
    """

    run: Run
    step: int
    heaviest: SpindleState

    @property
    def heat(self) -> HeatState | None:
        """At top speed, or where that runs away at the highest speed allowed, if there is one."""
        return self.run.top.settled

    @cached_property
    def campbell(self) -> Campbell:
        """Idling, as warm as at top speed. An InputError if the bearings do not hold the shaft."""
        run, warmths = self.run, self.run.warmths(self.run.top)
        return Campbell(
            lambda speed: run.solve((), speed, warmths), run.job.speed, points=_CAMPBELL_POINTS
        )

    def ball_load_chart(self) -> Chart:
        """The load of each ball or roller round the bearings, in ``heaviest``."""
        chart = Chart(
            f"The load of each ball or roller on its inner raceway, in step {self.step}",
            x="Angle from the duty cycle's radial load, °",
            y="Load, N",
            x_range=(0, 360),
            y_range=(0, None),
        )
        for number, state in enumerate(self.heaviest.bearings, 1):
            loads = state.ball_loads if isinstance(state, BearingState) else state.roller_loads
            row = len(loads) // getattr(state.bearing, "rows", 1)
            angles = [360 * index / row for index in range(row + 1)]
            chart.line(angles, [*loads[:row], loads[0]], f"bearing {number}")
        return chart

    def _bearing_table(self) -> Table:
        """Without its notes, which the design gives once."""
        whole = self.heaviest.bearing_table()
        rows = [
            [without_notes(cell) if isinstance(cell, Result) else cell for cell in row]
            for row in whole.rows
        ]
        return Table(whole.headings, rows, caption=whole.caption)

    def figures(self) -> dict[str, Callable[[], object]]:
        """What can be drawn, by name. One may raise an InputError, as ``campbell`` does."""
        heat, start = self.heat, warm_up(self.run)
        return {
            "bearings": self._bearing_table,
            "deflection": self.heaviest.deflection_chart,
            "ball loads": self.ball_load_chart,
            **({"temperatures": heat.drawing} if heat else {}),
            **({"warm-up": start.chart} if start and _has_balls_to_tighten(self.run) else {}),
            "modes": self.run.idle.mode_chart,
            "campbell": lambda: self.campbell.chart(),
        }

    def details(self) -> Iterator[object]:
        """Every figure that can be drawn."""
        yield f"Step {self.step} gives the highest contact pressure."
        for draw in self.figures().values():
            with suppress(InputError, NoDataError):
                yield draw()


def _has_balls_to_tighten(run: Run) -> bool:
    return any(not run.spindle.supports[index].rollers for index in rigid(run))
