"""What a preloaded set is doing once its balls have settled."""

from collections.abc import Iterator
from copy import copy
from functools import cached_property

import numpy as np

from handbook_lib.mechanics.bearing.loading import Loading
from handbook_lib.mechanics.bearing.modified_life import Service, numbered
from handbook_lib.mechanics.bearing.solved_bearing import AT_SPEED, BearingState
from handbook_lib.mechanics.bearing.stiffness_and_life import (
    StiffnessAndLife,
    chain_life,
    in_book_units,
)
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.sets.mounting import Mount, SetAssembly, bearing_inputs
from handbook_lib.result import Result

__all__ = ["SetState"]


class SetState(StiffnessAndLife):
    """A set in equilibrium, as ``PreloadedSet.solve`` returns it.

    ``bearings`` holds the state of each bearing in the order of the arrangement's symbols, and so
    the sharing of the load. ``stiffness_matrix`` (N and N·m over µm and µrad, along ``axes``) is
    taken at the middle of the set, with the springs free to follow.
    """

    def __init__(
        self,
        p: SetAssembly,
        placed: Mount,
        loading: Loading,
        maps: Array,
        springs: Array,
        idle: Equilibrium,
        loaded: Equilibrium,
    ) -> None:
        self._set, self._placed, self._idle = p, placed, idle
        self.speed = float(placed.speed)
        conditions = (*placed.inputs, *loading.inputs)
        self._inputs = (*bearing_inputs(p), *conditions)
        self.bearings = tuple(
            BearingState(loaded, index, conditions, placed.notes) for index in range(len(maps))
        )
        whole = springs + sum(to.T @ loaded.tangent(i) @ to for i, to in enumerate(maps))
        if len(whole) > 5 and whole[5, 5]:
            whole = whole - np.outer(whole[:, 5], whole[5]) / whole[5, 5]
        self.stiffness_matrix = in_book_units(whole[:5, :5])
        self._travel = np.zeros(5)
        if loaded is not idle:
            self._travel[loading.free] = loaded.position[: len(loading.free)]
            self._travel[0] -= idle.position[0]

    @property
    def preload(self) -> Result:
        """The force between the groups at this speed and temperature, without external load, N."""
        first = range(self._set.arrangement.first)
        value = self._placed.sense * sum(self._idle.force(index)[0] for index in first)
        return self._result(value, "N", "running preload", "G_run")

    @property
    def axial_deflection(self) -> Result:
        """How far the external load moves the shaft along its axis, µm."""
        return self._result(round(1e3 * self._travel[0], 9), "µm", "axial deflection", "δ_a")

    @property
    def radial_deflection(self) -> Result:
        """How far the external load moves the middle of the set sideways, µm."""
        return self._result(round(1e3 * self._travel[1], 9), "µm", "radial deflection", "δ_r")

    @property
    def tilt(self) -> Result:
        """Of the shaft, in the plane of the radial load, mrad."""
        return self._result(round(1e3 * self._travel[3], 12), "mrad", "tilt", "ψ")

    @property
    def axial_shift(self) -> Result:
        """How far fits, speed and heat alone move the shaft, µm along the first group's thrust."""
        value = round(1e3 * self._idle.position[0], 9)
        return self._result(value, "µm", "axial shift of the shaft without load", "Δx")

    @property
    def clearance_loss(self) -> Result:
        """How far fits, ring growth and heat close the raceways of the first bearing, µm on Ø."""
        return self._result(
            1e3 * self._placed.clearance_loss, "µm", "loss of radial clearance", "Δc"
        )

    @property
    def pressure(self) -> Result:
        """The highest contact pressure in any bearing, MPa."""
        value = max(state.pressures.max() for state in self.bearings)
        return self._result(value, "MPa", "highest contact pressure", "p_max")

    def reference_life(self, rating: float | None = None) -> Result:
        """The life of the set to the first failure, in 10⁶ revolutions: (Σ L^(−10/9))^(−9/10).

        ``rating`` is that of one bearing, as in ``BearingState.reference_life``.
        """
        lives = [
            Result(
                life,
                life.unit,
                name=f"reference rating life of bearing {mark}",
                symbol=f"L_10r{mark}",
                source=life.source,
                inputs=life.inputs[2].inputs[:1],
                basis=life.basis,
            )
            for mark, state in enumerate(self.bearings, 1)
            if np.isfinite(life := state.reference_life(rating))
        ]
        name = "reference rating life of the set"
        return chain_life(lives, name, "L_10r", "million revolutions", self.preload.notes)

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
        states = [copy(state) for state in self.bearings]
        for state in states:
            state.notes = self.notes  # which say what bearing a warning is about
        lives = [state.modified_life(**service._asdict()) for state in states]
        each = numbered(lives, range(1, len(lives) + 1))
        return chain_life(each, "modified reference life of the set", "L_nmr")

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Those of the seats and of each bearing, counted from 1 along the symbols."""
        marks: dict[str, list[str]] = {}
        for mark, state in enumerate(self.bearings, 1):
            for warning in state.warnings:
                marks.setdefault(warning, []).append(str(mark))
        return self._placed.warnings + tuple(
            f"Bearing{'s' * (len(which) > 1)} {' and '.join(which)}: {text[0].lower()}{text[1:]}"
            for text, which in marks.items()
        )

    @cached_property
    def notes(self) -> tuple[str, ...]:  # type: ignore[override]
        """The warnings and the assumptions that every Result of this state carries."""
        return (*self.warnings, *self._placed.notes, *([AT_SPEED] if self._placed.speed else []))

    def _values(self) -> Iterator[Result]:
        yield from (self.preload, self.axial_stiffness, self.radial_stiffness)
        yield from (self.tilting_stiffness, self.pressure)

    def __repr__(self) -> str:
        return (
            f"<SetState {self._set.arrangement}: preload {self.preload}, {self.axial_stiffness} "
            f"axial, {self.radial_stiffness} radial>"
        )
