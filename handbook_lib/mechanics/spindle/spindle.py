"""A shaft on its non-linear bearing sets."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from handbook_lib._base.text import quantity
from handbook_lib._render.svg import Canvas
from handbook_lib.errors import InputError, instance, shown
from handbook_lib.mechanics.bearing.fits import Fits
from handbook_lib.mechanics.bearing.loading import checked_speed
from handbook_lib.mechanics.contact.balls import Balls, Row, Unsettled
from handbook_lib.mechanics.contact.equilibrium import Equilibrium, idling, settle
from handbook_lib.mechanics.contact.materials import Material, steel
from handbook_lib.mechanics.heat.cooling import Cooling
from handbook_lib.mechanics.heat.solved_heat import HeatState
from handbook_lib.mechanics.heat.warmth import Warmth, growths
from handbook_lib.mechanics.rollers.mounting import MountedRollers, Running
from handbook_lib.mechanics.sets.mounting import Mount, mount, temperatures
from handbook_lib.mechanics.sets.preloaded_set import PreloadedSet
from handbook_lib.mechanics.spindle.campbell import Campbell
from handbook_lib.mechanics.spindle.drawing import section_drawing
from handbook_lib.mechanics.spindle.frame import Frame, not_held
from handbook_lib.mechanics.spindle.housed import Settled, in_one_housing
from handbook_lib.mechanics.spindle.parts import (
    Load,
    SpindleAssembly,
    Support,
    ball_sets,
    mirrored,
    names_of,
    placed_bearings,
    rebuilt,
    sense,
)
from handbook_lib.mechanics.spindle.roller_supports import RollerForces
from handbook_lib.mechanics.spindle.shaft import (
    MOST_PARTS,
    beam_of,
    listed,
    mass_inputs,
    masses_of,
    reach,
)
from handbook_lib.mechanics.spindle.solved_spindle import SpindleState
from handbook_lib.result import Result

__all__ = ["Spindle"]

MOST_SUPPORTS = 8
# N/mm: far too weak to show in an answer, it gives a shaft that has come loose a place of rest.
_WEAK_SPRING = 1e-4
_RELIEVED = -50  # µm: NSK grinds the outer ring of a thrust pair 30 to 73 µm under size


class Spindle(SpindleAssembly):
    """A stepped, hollow shaft on up to eight bearing sets, with the nose at position 0.

    ``sections``, ``masses`` and ``material`` are those of ``Shaft``. Each ``Support`` is a set at
    its place, and one at least must locate. Every bearing acts on the shaft where its balls are,
    with forces and moments, so load centres and the sharing within a set follow by themselves.
    Tandems that hold one another across the shaft must be given the same preload.

    Rings, spacers, chuck and rotor do not stiffen the shaft. Sleeves slide without friction or
    play. Weight is no load unless it is given as one.

    >>> from handbook_lib import lookup
    >>> pair = lookup("7014 HV DB J84")
    >>> spindle = Spindle([(400, 70, 35)], [Support(pair, 60), Support(pair, 340, "floating")])
    >>> state = spindle.solve([Load(-50, radial=1000, axial=500)], speed=4000)
    >>> [round(support.axial_load) for support in state.supports]
    [500, 0]
    """

    def __init__(
        self,
        sections: Iterable[Sequence[float]],
        supports: Iterable[Support],
        *,
        masses: Iterable[Sequence[float]] = (),
        material: str | Material = "steel",
        name: str = "Spindle",
    ) -> None:
        self._beam = beam = beam_of(sections, material)
        given = [
            instance("supports", item, Support, "Give a list of Support(s, position).")
            for item in listed("supports", supports, MOST_SUPPORTS, "Support")
        ]
        self.name = instance("name", name, str)
        self.sections = tuple((a, b, c) for a, b, c in beam.sections.tolist())
        self.masses = masses_of(masses, beam)
        self.supports = tuple(sorted(given, key=lambda support: support.position))
        self._names = names_of(self.supports)
        self._check_places()
        self._check_location()
        self._models = [self._seated(support) for support in self.supports]
        self._frame = Frame(beam, self.supports)
        self.warnings = tuple(dict.fromkeys(self._warnings()))

    @property
    def length(self) -> float:
        """The length of the shaft in mm."""
        return self._beam.length

    @property
    def mass(self) -> Result:
        """The mass of the bare shaft in kg."""
        return mass_inputs(self._beam, ())[0]

    def _check_places(self) -> None:
        for (first, second), name in zip(pairwise(self.supports), self._names[1:], strict=False):
            if second.position < first.end - 1e-6:
                raise InputError(
                    f"In supports, the {name} set starts at {second.position:g} mm, inside the set "
                    f"before it, which ends at {first.end:g} mm.",
                    argument="supports",
                )
        if self.supports and self.supports[-1].end > self.length + 1e-6:
            raise InputError(
                f"In supports, the {self._names[-1]} set ends at {self.supports[-1].end:g} mm, "
                f"beyond the end of the shaft at {self.length:g} mm.",
                argument="supports",
            )

    def _check_location(self) -> None:
        locating = [s for s in self.supports if s.mounting == "locating"]
        if not locating:
            raise InputError(
                "supports has no locating set, so nothing holds the shaft along its axis."
                + " Rollers carry no thrust: add a thrust pair."
                * any(s.rollers for s in self.supports),
                argument="supports",
            )
        if all(s.thrust_only for s in self.supports):
            raise InputError(
                "supports has only thrust pairs, which carry no radial load. Add a roller bearing.",
                argument="supports",
            )
        if any(s.model.arrangement.opposed for s in locating):
            return
        tandems = [s for s in ball_sets(self.supports) if not s.model.arrangement.opposed]
        back, forth = (sum(s.model.preload for s in tandems if sense(s) == n) for n in (1, -1))
        if not (back and forth):
            raise InputError(
                "In supports, nothing preloads the locating set. Add a single bearing or a tandem "
                "that faces the other way: on springs, or turned round.",
                argument="supports",
            )
        if not math.isclose(back, forth, rel_tol=1e-3):
            raise InputError(
                f"In supports, the opposed sets have preloads of {quantity(back, 'N')} "
                f"and {quantity(forth, 'N')}. One force runs through both: give each the same "
                "preload in N.",
                argument="supports",
            )

    def _seated(self, support: Support) -> PreloadedSet | MountedRollers:
        """The set with its fits completed by the bore and the material of this shaft."""
        held = support.held
        fits = held.fits or (Fits() if support.rollers else None)
        if fits is None:
            return held
        _, outer, inner = self._beam.section_at(placed_bearings(support)[0][1])
        if held.fits is None and support.rollers:
            # A wrong seat gets its warning, and is no reason to refuse the spindle.
            inner *= min(1, support.rollers.bearing.bore / outer)
        own = self._beam.material if fits.shaft_material == steel() else fits.shaft_material
        fits = dataclasses.replace(fits, shaft_bore=fits.shaft_bore or inner, shaft_material=own)
        if support.thrust_only and not fits.housing_interference:
            fits = dataclasses.replace(fits, housing_interference=_RELIEVED)
        if isinstance(held, MountedRollers):
            return MountedRollers(held.bearing, held.clearance, fits)
        return rebuilt(held, fits=fits)

    def _warnings(self) -> Iterator[str]:
        for support, name in zip(self.supports, self._names, strict=True):
            for bearing, position, _ in placed_bearings(support):
                seat = self._beam.section_at(position)[1]
                if bearing.bore is not None and abs(seat - bearing.bore) > 0.1:
                    yield (
                        f"A {name} bearing of {bearing.bore:g} mm bore sits where the shaft is "
                        f"{seat:g} mm thick. Check the sections and the position."
                    )
        locating = [s.model.arrangement for s in self.supports if s.mounting == "locating"]
        if len(locating) > 1 and any(layout.opposed for layout in locating):
            yield (
                "More than one set locates the shaft, so its growth with heat loads them against "
                "each other. Let one of them float."
            )

    def _loads(self, loads: object) -> tuple[Load, ...]:
        items = [loads] if isinstance(loads, Load) else listed("loads", loads, MOST_PARTS, "Load")
        found = tuple(
            instance("loads", item, Load, "Use Load(position, radial=).") for item in items
        )
        least, most = reach(self._beam)
        for load in found:
            if not least <= load.position <= most:
                raise InputError(
                    f"In loads, a position is {shown(load.position)} mm; it must be from "
                    f"{least:g} to {most:g} mm.",
                    argument="loads",
                )
        return found

    def _check_thrust(self, loads: Sequence[Load]) -> None:
        """Springs of constant force hold the shaft against a tandem only up to that force."""
        locating = [s for s in self.supports if s.mounting == "locating"]
        springs = [s for s in self.supports if s.mounting == "spring"]
        facing = sense(locating[0])
        if any(s.model.arrangement.opposed or sense(s) != facing for s in locating):
            return
        force = -facing * sum(sense(s) * s.model.preload for s in springs)
        pull = -facing * sum(load.axial for load in loads)
        if pull >= force and not any(s.model.spring_rate for s in springs):
            raise InputError(
                f"The loads pull the shaft off its locating bearings with {quantity(pull, 'N')}, "
                f"and the springs hold it there with only {quantity(force, 'N')}.",
                argument="loads",
            )

    def _temperatures(self, difference: object, rise: object) -> list[tuple[Result, Result]]:
        """Those of each support from the nose, from one figure for all or one for each."""
        count, each = len(self.supports), []
        for name, value in (("temperature_difference", difference), ("temperature_rise", rise)):
            each.append(list(value) if isinstance(value, list | tuple) else [value] * count)
            if len(each[-1]) != count:
                raise InputError(
                    f"{name} has {len(each[-1])} figures; it must be one, or one for each of the "
                    f"{count} supports.",
                    argument=name,
                )
        return [temperatures(*pair) for pair in zip(*each, strict=True)]

    def _rows(self, mounts: Sequence[Mount | Running], warmth: Sequence[Warmth]) -> list[Row]:
        """Every ball bearing from the nose, with the shaft's growth between the sets added."""
        datum = next(i for i, s in enumerate(self.supports) if s.mounting == "locating")
        # The housing is taken to expand as steel does, unless the fits name its material.
        fits = next((s.held.fits for s in self.supports if s.held.fits), None)
        housing = Material.of(fits.housing_material) if fits else steel()
        growth = growths(warmth, self._frame.middles.tolist(), self._beam.material, housing)
        return [
            row._replace(axial=row.axial + row.direction * (grown - growth[datum]))
            for support, placed, grown in zip(self.supports, mounts, growth, strict=True)
            if isinstance(placed, Mount)
            for row in placed.rows[:: -1 if mirrored(support) else 1]
        ]

    def solve(
        self,
        loads: Load | Iterable[Load] = (),
        *,
        speed: float = 0,
        temperature_difference: float | Sequence[float] = 0,
        temperature_rise: float | Sequence[float] = 0,
        rigid_rings: bool = False,
        warmth: Sequence[Warmth] | None = None,
    ) -> SpindleState:
        """Shaft, housing and every ball in equilibrium under up to 100 loads, at ``speed`` r/min.

        ``temperature_difference`` is how much warmer the shaft and inner rings are than the housing
        and outer rings, and ``temperature_rise`` how much warmer those are than at assembly, in K.
        Each is one figure, or a list with one for each support from the nose.
        ``rigid_rings`` and ``warmth``, one for each support, are those of ``PreloadedSet.solve``.
        """
        given = temperature_difference, temperature_rise, rigid_rings, warmth
        return self._settled(None, loads, speed, *given).state

    def _settled(
        self,
        near: Equilibrium | None,
        loads: Load | Iterable[Load],
        speed: float,
        temperature_difference: float | Sequence[float] = 0,
        temperature_rise: float | Sequence[float] = 0,
        rigid_rings: bool = False,
        warmth: Sequence[Warmth] | None = None,
    ) -> Settled:
        acting, frame = self._loads(loads), self._frame
        self._check_thrust(acting)
        heated = self._temperatures(temperature_difference, temperature_rise)
        if warmth is not None:
            heated = [temperatures(*own.of_rings()) for own in warmth]
        parts = [Warmth.of(*own) for own in heated] if warmth is None else warmth
        mounts = [
            model.running(speed, *own, rigid_rings=rigid_rings)
            if isinstance(model, MountedRollers)
            else mount(
                model,
                speed,
                *own,
                rigid_rings=rigid_rings,
                warmth=each if warmth else None,
                mirrored=mirrored(support),
            )
            for model, support, own, each in zip(
                self._models, self.supports, heated, parts, strict=True
            )
        ]
        balls, maps = (
            Balls(self._rows(mounts, parts), float(mounts[0].speed)),
            frame.maps[frame.balls],
        )
        slices = [placed.slices for placed in mounts if isinstance(placed, Running)]
        rollers = RollerForces(slices, frame.maps[frame.rollers]) if slices else None
        axial, start = frame.axial, np.zeros(len(frame.preload))
        try:
            linear = frame.linear[np.ix_(axial, axial)] + _WEAK_SPRING * np.eye(len(axial))
            idle = idling(
                balls, maps[:, :, axial], frame.preload[axial], linear, lambda: start[axial]
            )
            start[axial] = idle.position
            nodal = frame.nodal(acting)
            if not (nodal.any() or idle.contacts.inner_load.any()):
                raise not_held()
            load = frame.preload + nodal
            loaded = settle(balls, maps, load, start, frame.linear, rollers, near=near)
        except Unsettled:
            raise InputError(
                f"The bearings cannot hold these loads at {mounts[0].speed}: the balls find no "
                "place of rest in their grooves. Lower the loads or the speed, raise the preload, "
                "or add a set.",
                argument="loads",
            ) from None
        conditions = (mounts[0].speed, *self._conditions(heated))
        return Settled(
            SpindleState(self, frame, acting, conditions, mounts, idle, loaded), idle, loaded
        )

    def heat(
        self, speed: float, cooling: Cooling | None = None, *, loads: Load | Iterable[Load] = ()
    ) -> HeatState:
        """Temperatures, heat and preload of every support at ``speed`` r/min, under ``loads``.

        One housing reaches from the first support to the last, as docs/heat.md describes.
        """
        acting = self._loads(loads)

        def solve(
            speed: float, warmth: Sequence[Warmth], loaded: bool, near: Equilibrium | None
        ) -> Settled:
            return self._settled(near, acting if loaded else (), speed, warmth=warmth)

        turning, *_ = [checked_speed(speed, s.model.bearing) for s in ball_sets(self.supports)]
        return HeatState(in_one_housing(self, self._beam.material, solve, acting), turning, cooling)

    def campbell(
        self,
        top_speed: float,
        *,
        loads: Load | Iterable[Load] = (),
        count: int = 2,
        points: int = 30,
        temperature_difference: float | Sequence[float] = 0,
        temperature_rise: float | Sequence[float] = 0,
        rigid_rings: bool = False,
        cooling: Cooling | None = None,
    ) -> Campbell:
        """``count`` bending modes and the axial one at ``points`` speeds, to ``top_speed`` r/min.

        The bearings are solved afresh at each speed, with the same loads and temperatures. With
        ``cooling`` they are as warm as ``heat`` finds them at that speed.
        """
        acting = self._loads(loads)
        if cooling is not None and (temperature_difference or temperature_rise or rigid_rings):
            raise InputError(
                "With cooling the temperatures are worked out, on elastic rings. Leave out either "
                "cooling, or the temperatures and rigid_rings.",
                argument="cooling",
            )

        def solve(speed: float) -> SpindleState:
            if cooling is not None:
                warm: SpindleState = self.heat(speed, cooling, loads=acting).state
                return warm
            return self.solve(
                acting,
                speed=speed,
                temperature_difference=temperature_difference,
                temperature_rise=temperature_rise,
                rigid_rings=rigid_rings,
            )

        return Campbell(solve, top_speed, count=count, points=points)

    def _conditions(self, warmth: Sequence[tuple[Result, Result]]) -> Iterator[Result]:
        """The temperatures as the working shows them: once where all supports share one."""
        for each in zip(*warmth, strict=True):
            if len(set(each)) > 1:
                for item, name in zip(each, self._names, strict=True):
                    yield item.named(f"{item.name}, {name} set")
            elif each[0]:
                yield each[0]

    def drawing(self, loads: Load | Iterable[Load] = ()) -> Canvas:
        """The spindle in section, to scale, with its masses and any loads."""
        return section_drawing(self, self._beam, self._loads(loads))

    def _repr_html_(self) -> str:
        return self.drawing()._repr_html_()

    def __repr__(self) -> str:
        sets = " … ".join(support.symbols for support in self.supports)
        return f"<{self.name}: {self.length:g} mm on {sets}>"


def solved_near(
    spindle: Spindle, near: Equilibrium | None, loads: Iterable[Load], speed: float, **warm: Any
) -> Settled:
    """``Spindle.solve`` for the heat model: ``near`` is the same case at other temperatures."""
    return spindle._settled(near, loads, speed, **warm)  # noqa: SLF001
