"""A solved spindle: its deflection, stiffness, best span and modes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib._render.display import Table
from handbook_lib._render.svg import Canvas, Chart
from handbook_lib.errors import InputError, number, whole
from handbook_lib.mechanics.bearing.modified_life import Service
from handbook_lib.mechanics.bearing.stiffness_and_life import chain_life, solved_result
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.rollers import figures
from handbook_lib.mechanics.rollers.mounting import Running
from handbook_lib.mechanics.sets.mounting import Mount, bearing_inputs, temperatures
from handbook_lib.mechanics.spindle import shaft
from handbook_lib.mechanics.spindle.beam import Lumps, Mass, slices_for, vibrations
from handbook_lib.mechanics.spindle.drawing import line_chart, section_drawing
from handbook_lib.mechanics.spindle.frame import Frame, in_plane
from handbook_lib.mechanics.spindle.modes import Rotor, Whirl, whirls_of
from handbook_lib.mechanics.spindle.parts import (
    Load,
    SpindleAssembly,
    direction_cosines,
    names_of,
)
from handbook_lib.mechanics.spindle.shaft import Line, Mode
from handbook_lib.mechanics.spindle.solved_support import SPINDLE, SupportState, of_bearing
from handbook_lib.mechanics.spindle.stress import ShaftStress, shaft_stress
from handbook_lib.mechanics.spindle.unbalance import Unbalance, unbalance_of
from handbook_lib.result import GIVEN, Explained, Result

__all__ = ["BestSpan", "Flexibility", "SpindleState"]

_UNDAMPED = Remark("The frequencies leave out damping and the mass of the housing.")
_NOT_SPLIT = Remark(
    "Gyroscopic moments split each bending frequency into a forward and a backward whirl."
)
_SLIDING = Remark(
    "Sleeves and sprung rings are taken to slide freely and to weigh nothing. One that sticks "
    "raises the axial frequency."
)
_ONE_PLANE = Remark("The bearings are taken to be as stiff in every direction as they are at 0°.")
_SAME_BEARINGS = Remark(
    "The shaft between the sets is stretched in proportion, and each bearing keeps its present "
    "stiffness."
)
_LOWER_MODE = "A longer span usually lowers the first bending frequency: check it again."


@dataclass(frozen=True)
class Flexibility(Explained):
    """The radial ``stiffness`` at a point in N/µm, and where its inverse comes from, in µm/kN.

    ``bearings`` has one part for each set, from the nose.
    """

    stiffness: Result
    shaft: Result
    bearings: tuple[Result, ...]
    housing: Result


@dataclass(frozen=True)
class BestSpan(Explained):
    """The ``span`` that gives the highest ``stiffness``, and the ``present`` one, in mm.

    ``spans`` and ``stiffnesses`` are the curve that was searched.
    """

    span: Result
    stiffness: Result
    present: Result
    spans: tuple[float, ...]
    stiffnesses: tuple[float, ...]


def load_inputs(loads: Sequence[Load]) -> Iterator[Result]:
    """What the working shows of the loads."""
    for index, load in enumerate(loads, 1):
        where = f"at {load.position:g} mm" + (f" ({load.name})" if load.name else "")
        turned = f", turned by {load.angle:g}°" if load.angle else ""
        for value, unit, name, symbol in (
            (load.radial, "N", f"radial load {where}{turned}", "F_y"),
            (load.axial, "N", f"axial load {where}", "F_x"),
            (load.moment, "N·m", f"moment {where}{turned}", "M_"),
        ):
            if value:
                yield Result(value, unit, name=name, symbol=f"{symbol}{index}", source=GIVEN)


@lru_cache(maxsize=8)
def _rotors(frame: Frame, masses: tuple[Mass, ...], count: int) -> tuple[Rotor, Rotor]:
    """The shaft along its axis and across it, which all states of one spindle share."""
    beam = frame.beam
    places, inertia, _ = beam.lumps(slices_for(1), masses)
    weights, bar = inertia[: len(places)], beam.stretching(frame.middles, places)
    lumps = beam.lumps(slices_for(count), masses)
    bent = beam.bending(frame.nodes, lumps.positions)
    return (
        Rotor(bar.flexibility, bar.influence, Lumps(places, weights, 0 * weights), 1),
        Rotor(bent.flexibility, bent.influence, lumps, count),
    )


class SpindleState(Explained):
    """A spindle in equilibrium, as ``Spindle.solve`` returns it.

    ``supports`` holds a ``SupportState`` for each set and ``bearings`` a ``BearingState`` for each
    bearing, both from the nose. Stiffness and modes are those of small movements about this state,
    in the plane of a load at an angle of 0: solve without loads to get them for the idling spindle.
    """

    def __init__(
        self,
        spindle: SpindleAssembly,
        frame: Frame,
        loads: tuple[Load, ...],
        conditions: Sequence[Result],
        mounts: Sequence[Mount | Running],
        idle: Equilibrium,
        loaded: Equilibrium,
    ) -> None:
        self.spindle, self.loads, self.speed = spindle, loads, conditions[0]
        self._frame, self._idle, self._loaded = frame, idle, loaded
        self._inputs = (*self._parts(mounts), *conditions, *load_inputs(loads))
        self.supports = tuple(
            SupportState(*each, frame, (idle, loaded), self._inputs, spindle.warnings)
            for each in zip(
                spindle.supports,
                names_of(spindle.supports),
                self._frame.members,
                mounts,
                strict=True,
            )
        )
        self.bearings = tuple(state for support in self.supports for state in support.bearings)

    def _parts(self, mounts: Sequence[Mount | Running]) -> Iterator[Result]:
        """The shaft and the sets, as the working shows them."""
        spindle = self.spindle
        shared = [item.symbol for item in (self.speed, *temperatures(0, 0))]
        yield from shaft.beam_inputs(self._frame.beam)
        for support, name, placed in zip(
            spindle.supports, names_of(spindle.supports), mounts, strict=True
        ):
            own = [Result(support.position, "mm", name="position", symbol="x", source=GIVEN)]
            own += [item for item in placed.inputs if item.symbol not in shared]
            for value, label, symbol in (
                (support.housing_stiffness, "radial stiffness of the housing", "k_h"),
                (support.housing_axial_stiffness, "axial stiffness of the housing", "k_ha"),
            ):
                if value:
                    own.append(Result(value, "N/µm", name=label, symbol=symbol, source=GIVEN))
            rollers = support.rollers
            own += figures(rollers.bearing).values() if rollers else bearing_inputs(support.model)
            for item in own:
                yield item.named(f"{item.name}, {name} set")

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What needs an engineer's attention. Bearings are numbered from the nose."""
        return (*self.spindle.warnings, *(w for state in self.supports for w in state.warnings))

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """The warnings and the assumptions that every Result of this state carries."""
        found = [*self.warnings, *(note for state in self.supports for note in state.notes)]
        if not any(support.housing_stiffness for support in self.spindle.supports):
            found.append("The housing is taken to be rigid, so the real spindle is softer.")
        return tuple(dict.fromkeys(found))

    def _result(self, value: float, unit: str, name: str, symbol: str, *notes: str) -> Result:
        notes = (*notes, *self.notes)
        return solved_result(value, unit, name, symbol, self._inputs, notes, SPINDLE)

    def _point(self, position: float) -> tuple[Array, str]:
        least, most = shaft.reach(self._frame.beam)
        at = number("position", position, "mm", at_least=least, at_most=most)
        words = f"{-at:g} mm ahead of the nose" if at < 0 else f"at {at:g} mm"
        return np.array([at]), words if at else "at the nose"

    def _deflections(self, points: Array) -> Array:
        """(2, points): in µm, in the planes at 0° and 90°."""
        frame, count = self._frame, len(points)
        every = np.concatenate([points, [load.position for load in self.loads]])
        tied = frame.beam.bending(frame.nodes, every)
        return 1e3 * np.array(
            [
                tied.influence[:count] @ self._loaded.position[plane]
                + shaft.shapes_of(tied.flexibility, count, in_plane(self.loads, axis))
                for axis, plane in enumerate(frame.planes)
            ]
        )

    def deflection(self, position: float = 0) -> Result:
        """How far the loads move the nose, or another point, off the axis, µm."""
        point, where = self._point(position)
        value = round(math.hypot(*self._deflections(point)[:, 0]), 9)
        return self._result(value, "µm", f"radial deflection {where}", "δ")

    def deflection_line(self, angle: float = 0) -> Line:
        """``positions`` in mm and ``deflections`` in µm, in the plane at ``angle`` degrees."""
        marks = [*self._frame.nodes, *(load.position for load in self.loads)]
        points = shaft.line_positions(self._frame.beam, marks)
        line = np.array(direction_cosines(number("angle", angle, "degrees"))) @ self._deflections(
            points
        )
        return Line(tuple(points.tolist()), tuple(line.round(9).tolist()))

    @cached_property
    def _inverse(self) -> Array:
        return self._frame.inverse(self._loaded.stiffness)

    def flexibility(self, position: float = 0) -> Flexibility:
        """The radial stiffness at the nose, or another point, split by the work in each part."""
        (point, where), frame = self._point(position), self._frame
        tied = frame.beam.bending(frame.nodes, point)
        moved = self._inverse[:, frame.planes[0]] @ tied.influence[0]
        travel = frame.maps @ moved

        def part(value: float, name: str, symbol: str) -> Result:
            return self._result(1e6 * value, "µm/kN", f"flexibility {where} from {name}", symbol)

        springs = (frame.springs - frame.housing) * moved**2
        sets = []
        for index, (state, members) in enumerate(zip(self.supports, frame.members, strict=True), 1):
            each = zip(members, state.tangents, strict=True)
            work = sum(travel[i] @ tangent @ travel[i] for i, tangent in each)
            work += springs @ frame.maps[list(members)].any(axis=(0, 1))
            sets.append(part(work, f"the {state.name} bearings", f"h_set{index}"))
        own = part(tied.flexibility[0, 0] + moved @ frame.shaft @ moved, "the shaft", "h_s")
        housing = part(frame.housing @ moved**2, "the housing", "h_h")
        parts = (own, *sets, housing)
        stiffness = Result(
            1000 / sum(parts),
            "N/µm",
            name=f"radial stiffness {where}",
            symbol="k_r",
            formula=f"1000 / ({' + '.join(item.symbol for item in parts)})",
            inputs=parts,
            source=SPINDLE,
        )
        return Flexibility(stiffness, own, tuple(sets), housing)

    @property
    def radial_stiffness(self) -> Result:
        """At the nose, N/µm."""
        return self.flexibility().stiffness

    @property
    def axial_stiffness(self) -> Result:
        """At the nose, N/µm, with the stretch of the shaft and the housing."""
        value = 1e-3 / self._frame.axial_flexibility(self._inverse, np.zeros(1))[0, 0]
        return self._result(value, "N/µm", "axial stiffness at the nose", "k_a")

    @property
    def axial_shift(self) -> Result:
        """How far fits, speed and heat alone move the shaft at its locating set, µm to the tail."""
        datum = [support.mounting for support in self.spindle.supports].index("locating")
        value = round(1e3 * self._idle.position[datum], 9)
        return self._result(value, "µm", "axial shift of the shaft without load", "Δx")

    @property
    def pressure(self) -> Result:
        """The highest contact pressure in any bearing, MPa."""
        value = max(state.pressures.max() for state in self.bearings)
        return self._result(value, "MPa", "highest contact pressure", "p_max")

    @property
    def life(self) -> Result:
        """The basic reference rating life to the first failure of any bearing, h."""
        lives = [life for support in self.supports for life in support.lives]
        return chain_life(lives, "life of the spindle's bearings", "L_10h")

    def modified_life(
        self,
        *,
        viscosity_ratio: float | None = None,
        viscosity: float | None = None,
        cleanliness: str | float = "normal",
        reliability: float = 90,
    ) -> Result:
        """The modified life to the first failure in hours; see ``BearingState.modified_life``."""
        service = Service(viscosity_ratio, viscosity, cleanliness, reliability)
        lives = [
            support.modified_life(**service._asdict()).named(symbol=f"L_s{index}")
            for index, support in enumerate(self.supports, 1)
        ]
        return chain_life(lives, "modified life of the spindle's bearings", "L_nmr")

    def best_span(self, position: float = 0) -> BestSpan:
        """The span between the middles of two sets that makes the nose, or another point, stiffest.

        With more than two sets it is the longest span that changes.
        """
        point, where = self._point(position)
        pairs = [(a, b) for a, b in pairwise(self.spindle.supports) if b.position - a.end >= 1]
        if not pairs:
            raise InputError(
                "A best span needs two sets with some shaft between them.", argument="supports"
            )
        front, rear = max(pairs, key=lambda pair: pair[1].position - pair[0].end)
        gap, present = rear.position - front.end, rear.middle - front.middle
        longest = max(2 * gap, 8 * front.held.bearing.pitch_diameter)

        def stiffness(length: float) -> float:
            between = (front.end, rear.position)
            return self._frame.stretched(self._loaded.stiffness, between, length, point[0])

        lengths = 0.5 + longest * np.linspace(0, 1, 25) ** 1.5
        curve = [stiffness(length) for length in lengths]
        top = int(np.argmax(curve))
        near = np.linspace(lengths[max(top - 1, 0)], lengths[min(top + 1, 24)], 7)
        fine = np.linspace(near[0], near[-1], 201)
        fitted = np.polynomial.Polynomial.fit(near, [stiffness(length) for length in near], 4)
        best = float(fine[fitted(fine).argmax()])
        notes = [_SAME_BEARINGS, *[_LOWER_MODE] * (best > gap)]
        if best in (lengths[0], lengths[-1]):
            end = "until the two sets touch" if top < 12 else "to the longest span that was tried"
            notes.append(f"There is no peak: the stiffness rises {end}.")
        return BestSpan(
            self._result(
                best + present - gap, "mm", f"span for most stiffness {where}", "b_opt", *notes
            ),
            self._result(stiffness(best), "N/µm", "radial stiffness at that span", "k_r", *notes),
            Result(present, "mm", name="present span", symbol="b_0", source=GIVEN),
            tuple((lengths + present - gap).tolist()),
            tuple(curve),
        )

    def _vibrations(self, count: int) -> tuple[tuple[Result, ...], Array, Array]:
        count = whole("count", count, at_most=shaft.MOST_MODES)
        beam, masses = self._frame.beam, self.spindle.masses
        lumps = beam.lumps(slices_for(count), masses)
        flexibility = self._frame.flexibility(self._inverse, lumps.positions)
        hertz, forces = vibrations(flexibility, lumps.inertia, count)
        inputs = (*self._inputs, *shaft.mass_inputs(beam, masses))
        return (
            shaft.frequencies_of(
                hertz, inputs, (_UNDAMPED, *[_NOT_SPLIT] * bool(self.speed), *self.notes)
            ),
            lumps.positions,
            forces,
        )

    def natural_frequencies(self, count: int = 3) -> tuple[Result, ...]:
        """The lowest bending frequencies in Hz, with the bearings as stiff as they are now."""
        return self._vibrations(count)[0]

    def modes(self, count: int = 3) -> tuple[Mode, ...]:
        """The lowest bending modes, each with its frequency and shape."""
        (frequencies, lumps, forces), frame = self._vibrations(count), self._frame
        marks = [*frame.nodes, *(mass[0] for mass in self.spindle.masses)]
        points = shaft.line_positions(frame.beam, marks)
        flexibility = frame.flexibility(self._inverse, np.concatenate([points, lumps]))
        shapes = shaft.shapes_of(flexibility, len(points), forces)
        return shaft.modes_of(frequencies, points, shapes)

    def hertz(self, count: int = 2) -> tuple[float, ...]:
        """Bare figures for a sweep: the axial frequency, then each forward and backward whirl."""
        frame, count = self._frame, whole("count", count, at_most=shaft.MOST_MODES)
        along, across = _rotors(frame, self.spindle.masses, count)
        axial = along.hertz(self._inverse[np.ix_(frame.along, frame.along)], 0)
        whirls = across.hertz(self._inverse[np.ix_(frame.planes[0], frame.planes[0])], self.speed)
        return (float(axial[0, 0]), *whirls.T.ravel().tolist())

    @cached_property
    def axial_frequency(self) -> Result:
        """The lowest frequency at which the shaft and its masses swing along the axis, Hz."""
        frame, masses = self._frame, self.spindle.masses
        sliding = any(s.mounting in ("floating", "spring") for s in self.spindle.supports)
        return Result(
            self.hertz(1)[0],
            "Hz",
            name="frequency of the axial mode",
            symbol="f_axial",
            inputs=(self.axial_stiffness, *shaft.mass_inputs(frame.beam, masses)),
            source=SPINDLE,
            notes=(_UNDAMPED, *[_SLIDING] * sliding),
        )

    @property
    def _turning_notes(self) -> tuple[str, ...]:
        return (*[_ONE_PLANE] * any(load.radial or load.moment for load in self.loads), *self.notes)

    def whirl(self, count: int = 2) -> tuple[Whirl, ...]:
        """The forward and backward frequency of the lowest bending modes at this speed."""
        beam, masses = self._frame.beam, self.spindle.masses
        return whirls_of(
            np.reshape(self.hertz(count)[1:], (-1, 2)).T,
            (*self._inputs, *shaft.mass_inputs(beam, masses)),
            (_UNDAMPED, *shaft.polar_notes(masses), *self._turning_notes),
        )

    def unbalance(
        self,
        grade: float,
        *,
        mass: float | None = None,
        position: float | None = None,
        balanced_for: float | None = None,
        damping: float | None = None,
    ) -> Unbalance:
        """The force, orbit and bearing loads of the unbalance that a ``grade`` in mm/s allows.

        The grade, 2.5 for G 2.5, holds for ``mass`` kg at ``balanced_for`` r/min, and the unbalance
        sits at ``position``. By default those are all that turns, this speed and the centre of
        mass. ``damping`` is the share of critical damping, 0.03 by default.
        """
        return unbalance_of(
            self._frame,
            self._inverse,
            self.supports,
            self.spindle.masses,
            self.speed,
            self._inputs,
            self._turning_notes,
            grade=grade,
            mass=mass,
            position=position,
            balanced_for=balanced_for,
            damping=damping,
        )

    def shaft_stress(
        self, *, torque: float = 0, between: Sequence[float] | None = None
    ) -> ShaftStress:
        """The highest nominal stress in the shaft, and where it is.

        A ``torque`` in N·m twists the whole shaft, or the length ``between`` two positions.
        """
        settled = self._loaded.position
        return shaft_stress(self._frame, settled, self.loads, self._inputs, torque, between)

    def stress_chart(self, *, torque: float = 0, between: Sequence[float] | None = None) -> Chart:
        """The combined stress of ``shaft_stress`` along the shaft."""
        found = self.shaft_stress(torque=torque, between=between)
        lines = {"": Line(found.positions, found.stresses)}
        chart = line_chart(self.spindle, "Nominal stress in the shaft", "Stress, MPa", lines)
        return chart.point(found.position, found.stress, str(found.stress))

    def bearing_table(self) -> Table:
        """Each bearing's place, loads, highest pressure and, if the spindle turns, life."""
        rows = []
        for state in self.supports:
            lives = [[life] for life in state.lives] if self.speed else [[]] * len(state.numbers)
            for mark, symbol, b, life in zip(
                state.numbers, state.support.symbols, state.bearings, lives, strict=True
            ):
                figures = (b.radial_load, b.axial_load, max(b.inner_pressure, b.outer_pressure))
                cells = (of_bearing(state, mark, figure, self._inputs) for figure in figures)
                rows.append([f"{mark}: {state.name} ({symbol})", *cells, *life])
        headings = ["Bearing", "Radial load", "Axial load", "Pressure", "Life"]
        return Table(headings[: len(rows[0])], rows, caption=f"Each bearing at {self.speed}")

    def drawing(self) -> Canvas:
        """The spindle in section with these loads."""
        return section_drawing(self.spindle, self._frame.beam, self.loads)

    def deflection_chart(self) -> Chart:
        """The deflection line, and that in the plane at 90° if any load acts in it."""
        lines = {"": self.deflection_line()}
        if in_plane(self.loads, 1).any():
            lines = {"plane at 0°": lines[""], "plane at 90°": self.deflection_line(90)}
        return line_chart(self.spindle, "How far the loads move the shaft", "Deflection, µm", lines)

    def mode_chart(self, count: int = 3) -> Chart:
        """The shapes of the lowest bending modes."""
        lines = {
            f"mode {index}: {mode.frequency}": Line(mode.positions, mode.deflections)
            for index, mode in enumerate(self.modes(count), 1)
        }
        return line_chart(self.spindle, f"Bending modes at {self.speed}", "Shape", lines)

    def _values(self) -> Iterator[Result]:
        yield from (self.deflection(), self.radial_stiffness, self.axial_stiffness, self.pressure)
        yield from (*self.natural_frequencies(1), self.axial_frequency)
        if self.speed:
            yield self.life

    def __repr__(self) -> str:
        return f"<SpindleState at {self.speed}: nose off by {self.deflection()}, {self.pressure}>"
