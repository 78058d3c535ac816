"""What is going on inside a roller bearing under its load."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from handbook_lib._base.text import figure
from handbook_lib.catalogue.rollers.inside import static_rating
from handbook_lib.catalogue.rollers.listing import roller_rule
from handbook_lib.errors import InputError
from handbook_lib.mechanics.bearing.stiffness_and_life import (
    LOAD,
    TRAVEL,
    StiffnessAndLife,
    in_book_units,
    solved_result,
)
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.rollers import SLICES, Pressed, figures
from handbook_lib.mechanics.rollers.mounting import Running
from handbook_lib.result import Result, given

__all__ = ["RollerState"]

MODEL = "roller model: slices after ISO 16281"
STATIC_PRESSURE = 4000  # MPa, at the static rating of a roller bearing (ISO 76)
FATIGUE_PRESSURE = 1500  # MPa, at the fatigue load limit (ISO 281)
_LONGER = (
    "For well-aligned rollers this life is two to three times that of ISO 281's formula, whose "
    "rating allows for edge loading. Choose the bearing by that formula."
)
# ISO 16281's stand-in for the stress that gathers at a roller's ends.
_EDGES = 1 - 0.01 / np.log(1.985 * np.abs(np.linspace(-0.5, 0.5, SLICES)))


class RollerState(StiffnessAndLife):
    """One roller bearing in equilibrium. It answers as a ``BearingState`` does where it can.

    Arrays have one entry for each roller, row after row, the first on the line of the radial load.
    ``clearance`` is that in running, in µm, before the rings give way; negative is preload.
    ``load``, ``displacement`` and ``stiffness_matrix`` follow ``axes``, with nothing on the first.
    """

    def __init__(
        self,
        running: Running,
        pressed: Pressed,
        conditions: Iterable[Result] = (),
        notes: Iterable[str] = (),
    ) -> None:
        self._slices, self._seats = running.slices, running.warnings
        self._notes = (*notes, *running.notes)
        self.bearing, self.speed = running.slices.bearing, running.slices.speed
        self.clearance = running.clearance
        self._inputs = (*figures(self.bearing).values(), *running.inputs, *conditions)
        self._loads = np.array([pressed.loads, pressed.loads + self._flung(pressed.loads)])
        self._pressures = running.slices.pressures(self._loads)
        if self._pressures.max() > 2 * STATIC_PRESSURE:
            raise InputError(
                f"{self.bearing.designation} cannot hold this: the contact pressure would be "
                f"{figure(self._pressures.max(), 2)} MPa. Check the units of loads and clearance."
            )
        self.load: Array = pressed.force * LOAD
        self.displacement: Array = pressed.travel * TRAVEL
        self.stiffness_matrix = in_book_units(pressed.tangent)

    def _flung(self, loads: Array) -> Array:
        """The centrifugal force of each roller, spread as its load is, or evenly if it has none."""
        spread = loads + self._slices.centrifugal / SLICES + 1e-30
        return np.asarray(self._slices.centrifugal * spread / spread.sum(axis=1, keepdims=True))

    def _result(self, value: float, unit: str, name: str, symbol: str) -> Result:
        return solved_result(value, unit, name, symbol, self._inputs, self.notes, MODEL)

    @property
    def axial_load(self) -> Result:
        """Nothing: the rollers slide along the raceway without ribs."""
        return self._result(0, "N", "axial load on the bearing", "F_a")

    @property
    def radial_load(self) -> Result:
        """The resultant radial load, N."""
        value = round(math.hypot(*self.load[1:3]), 6)
        return self._result(value, "N", "radial load on the bearing", "F_r")

    @property
    def moment(self) -> Result:
        """The moment in the plane of the radial load, N·m."""
        return self._result(round(self.load[3], 9), "N·m", "moment on the bearing", "M")

    @property
    def radial_deflection(self) -> Result:
        """From the centred position in µm, so with half of any clearance in it."""
        return self._result(round(self.displacement[1], 9), "µm", "radial deflection", "δ_r")

    @property
    def tilt(self) -> Result:
        """Of the inner ring against the outer, in the plane of the radial load, mrad."""
        return self._result(round(self.displacement[3] / 1e3, 12), "mrad", "tilt", "ψ")

    @property
    def azimuths(self) -> Array:
        """Where each roller is, in degrees from the radial load."""
        return np.asarray(np.degrees(self._slices.azimuths))

    @property
    def roller_loads(self) -> Array:
        """The load of each roller on the inner raceway, N."""
        return np.asarray(self._loads[0].sum(axis=1))

    @property
    def outer_roller_loads(self) -> Array:
        """The same on the outer raceway, with the centrifugal force, N."""
        return np.asarray(self._loads[1].sum(axis=1))

    @property
    def loaded(self) -> NDArray[np.bool_]:
        """Whether each roller is pinched between the rings."""
        return np.asarray(self.roller_loads > 1e-9)

    @property
    def slice_positions(self) -> Array:
        """The middle of each slice, in mm from the middle of its roller."""
        return self._slices.positions.copy()

    @property
    def slice_pressures(self) -> Array:
        """(2, rollers, slices): the pressure on the inner and the outer raceway, MPa."""
        return self._pressures.copy()

    @property
    def pressures(self) -> Array:
        """(2, rollers): the peak pressure of each inner and outer contact, MPa."""
        return np.asarray(self._pressures.max(axis=2))

    @property
    def roller_load(self) -> Result:
        """The highest load on the inner raceway, N."""
        return self._result(self.roller_loads.max(), "N", "highest roller load", "Q_max")

    @property
    def inner_pressure(self) -> Result:
        """The highest pressure on the inner raceway, MPa."""
        return self._result(self._pressures[0].max(), "MPa", "pressure on the inner raceway", "p_i")

    @property
    def outer_pressure(self) -> Result:
        """The highest pressure on the outer raceway, MPa."""
        return self._result(self._pressures[1].max(), "MPa", "pressure on the outer raceway", "p_e")

    def reference_life(self, rating: float | None = None) -> Result:
        """The basic reference rating life of ISO 16281, in 10⁶ revolutions of the inner ring.

        Each slice of each raceway is rated by itself. ``rating`` replaces the bearing's C, in N.
        """
        b = self.bearing
        rated = figures(b)["rating"]
        if rating is not None:
            rated = given("rating", rating, "N", "C", name="dynamic load rating", above=0)
        gamma = b.roller_diameter / b.pitch_diameter
        ratio = (1.038 * ((1 - gamma) / (1 + gamma)) ** (143 / 108)) ** 4.5
        one = rated / (0.83 * b.roller_count * (b.rows * SLICES) ** (7 / 9))
        loads = (self._loads * _EDGES).reshape(2, b.rows, b.roller_count, SLICES)
        damage = sum(
            float(((((ring / (one * share)) ** power).mean(axis=1)) ** (4.5 / power)).sum())
            for ring, power, share in (
                (loads[0], 4, (1 + ratio) ** (2 / 9) / 0.378),
                (loads[1], 4.5, (1 + 1 / ratio) ** (2 / 9) / 0.364),
            )
        )
        finite = damage > 1e-60
        load = rated * damage ** (4 / 15) if finite else 0
        return Result(
            damage ** (-8 / 9) if finite else math.inf,
            "million revolutions",
            name="reference rating life",
            symbol="L_10r",
            formula="(C / P_ref)^(10/3)" if finite else "",
            inputs=[self._result(load, "N", "reference load of all slices", "P_ref"), rated],
            source="ISO 16281",
            notes=[_LONGER] * finite,
            basis="derived",
        )

    def _slip(self) -> Iterator[str]:
        b, loose = self.bearing, int((~self.loaded).sum())
        sizes = b.rows, b.roller_count, b.roller_diameter, b.roller_length, b.pitch_diameter
        least = static_rating(*sizes) / roller_rule("static_over_least_load").number("value")
        if loose == len(self.loaded):
            yield (
                "The bearing is unloaded: no roller is pinched between the rings, so it has no "
                "stiffness and the rollers may skid."
            )
        elif loose and self.speed and self.clearance > 0 and math.hypot(*self.load[1:3]) < least:
            yield (
                f"{loose} of the {len(self.loaded)} rollers are unloaded, and the load is under "
                f"the {figure(least, 2)} N that keeps a cage with clearance turning: they may skid."
            )

    def _overload(self) -> Iterator[str]:
        most = roller_rule("most_preload").number("value")
        if self.speed and self.clearance < -most:
            yield (
                f"The rollers run with {figure(-self.clearance, 2)} µm of preload. FAG gives "
                f"speeds up to {most:g} µm only; beyond that, heat and preload may feed "
                "each other. Mount the bearing with more clearance."
            )
        pressure = float(self._pressures.max())
        opening = f"The contact pressure of {figure(pressure, 3)} MPa is above the"
        if pressure > STATIC_PRESSURE:
            yield (
                f"{opening} {figure(STATIC_PRESSURE)} MPa of the static load rating (ISO 76): the "
                "raceways will be dented, and the elastic model no longer holds."
            )
        elif pressure > FATIGUE_PRESSURE:
            yield f"{opening} {figure(FATIGUE_PRESSURE)} MPa of ISO 281's fatigue load limit."
        if self._pressures[0][:, [0, -1]].max() > max(0.5 * pressure, 0.2 * FATIGUE_PRESSURE):
            yield "The load reaches the rollers' ends. The edge pressure is higher than shown."

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """A loose ring, skidding, too much preload or pressure, and load on the rollers' ends."""
        return (*self._seats, *self._slip(), *self._overload())

    @cached_property
    def notes(self) -> tuple[str, ...]:  # type: ignore[override]
        """The warnings and the assumptions that every Result of this state carries."""
        return (*self.warnings, *self._notes)

    def _values(self) -> Iterator[Result]:
        yield from (self.clearance, self.radial_deflection, self.roller_load)
        yield from (self.inner_pressure, self.radial_stiffness)

    def __repr__(self) -> str:
        return (
            f"<RollerState {self.bearing.designation}: {self.radial_load} radial, "
            f"{self.clearance} clearance, {figure(self._pressures.max(), 3)} MPa>"
        )
