"""Bearings preloaded against one another on a shaft and in a housing that do not bend."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError, NoDataError, instance, number, shown
from handbook_lib.mechanics.bearing.ball_bearing import BallBearing
from handbook_lib.mechanics.bearing.fits import Fits, housing_seat, loosening_speed, shaft_seat
from handbook_lib.mechanics.bearing.loading import Loading, cannot_hold, check_held, checked_speed
from handbook_lib.mechanics.bearing.ratings import least_ball_load
from handbook_lib.mechanics.bearing.solved_bearing import AT_SPEED
from handbook_lib.mechanics.bearing.stiffness_and_life import MODEL
from handbook_lib.mechanics.contact.balls import Balls, Unsettled
from handbook_lib.mechanics.contact.equilibrium import Equilibrium, held, idling, settle
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.roots import find_root
from handbook_lib.mechanics.contact.thrust import Centred, centred
from handbook_lib.mechanics.heat.cooling import Cooling
from handbook_lib.mechanics.heat.solved_heat import HeatState
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.mechanics.sets.housed import in_usual_housing
from handbook_lib.mechanics.sets.mounting import (
    Mount,
    SetAssembly,
    bearing_inputs,
    mount,
    temperatures,
)
from handbook_lib.mechanics.sets.solved_set import SetState
from handbook_lib.methods.preload import built_in, mounted
from handbook_lib.result import Result, given

__all__ = ["PreloadedSet"]

_Frame = tuple[Array, Array, Array]
_HINT = "Use BallBearing(...) or BallBearing.of(bearing)."


@dataclass(frozen=True, init=False)
class PreloadedSet(SetAssembly):
    """Up to five bearings in any arrangement, with ``preload`` in N between the two groups.

    The preload is the whole set's, at rest and cold. With ``spring``, springs of
    ``spring_rate`` N/µm behind the second group hold it; a single bearing or a tandem is always
    preloaded so, from outside. ``opposing`` is the bearing of the second group, if it differs.
    ``spacer`` is the length in mm between the groups, or a length for each gap. ``fits`` describes
    the seats, and the preload is then that of the free rings before mounting, as the maker grinds
    them. Without ``fits`` it is that after mounting, on line-to-line seats that do not yield.

    >>> b = BallBearing(ball_count=20, ball_diameter=10, pitch_diameter=80, contact_angle=15)
    >>> pair = PreloadedSet(b, "<>", preload=200)
    >>> pair.solve(temperature_difference=5).preload
    488.7 N
    """

    def __init__(
        self,
        bearing: BallBearing,
        arrangement: str | Arrangement = "<>",
        preload: float | None = None,
        spring: bool = False,
        *,
        opposing: BallBearing | None = None,
        spacer: float | Sequence[float] = 0,
        spring_rate: float = 0,
        fits: Fits | None = None,
    ) -> None:
        instance("bearing", bearing, BallBearing, _HINT)
        layout = Arrangement.of(arrangement)
        second = bearing if opposing is None else instance("opposing", opposing, BallBearing, _HINT)
        if second != bearing and not layout.opposed:
            raise InputError("opposing needs an arrangement with two groups.", argument="opposing")
        for name, member in (("bearing", bearing), ("opposing", second)):
            if member.contact_angle < 1:
                raise InputError(
                    f"{name} has a contact angle of {member.contact_angle:g}°; a preloaded set "
                    "needs at least 1°.",
                    argument=name,
                )
            if fits is not None:
                shaft_seat(member, instance("fits", fits, Fits))
                housing_seat(member, fits)
        sprung = instance("spring", spring, bool) or not layout.opposed
        rate = number("spring_rate", spring_rate, "N/µm", at_least=0, at_most=1e5)
        if rate and not sprung:
            raise InputError(
                "Only a set that springs hold has a spring rate.", argument="spring_rate"
            )
        for name, value in {
            "bearing": bearing,
            "arrangement": layout,
            "preload": given("preload", preload, "N", "G", at_least=1e-3, at_most=1e8),
            "spring": sprung,
            "opposing": second,
            "spacers": _spacers(spacer, layout),
            "spring_rate": rate,
            "fits": fits,
        }.items():
            object.__setattr__(self, name, value)

    @classmethod
    def of(
        cls,
        s: BearingSet,
        *,
        spacer: float | Sequence[float] = 0,
        spring_rate: float = 0,
        fits: Fits | None = None,
        ball_count: int | None = None,
        ball_diameter: float | None = None,
        conformity: float | None = None,
    ) -> "PreloadedSet":
        """The model of a catalogue set at its built-in preload; see ``BallBearing.of``.

        >>> from handbook_lib import lookup
        >>> PreloadedSet.of(lookup("7014 HV DB J84")).solve().axial_stiffness
        about 310 N/µm
        """
        s = as_set(s)
        first, second = (
            BallBearing.of(
                bearing, ball_count=ball_count, ball_diameter=ball_diameter, conformity=conformity
            )
            for bearing in (s.bearing, s.opposing)
        )
        return cls(
            first,
            s.arrangement,
            _built_in(s),
            s.spring,
            opposing=second,
            spacer=spacer,
            spring_rate=spring_rate,
            fits=fits,
        )

    def solve(
        self,
        axial: float = 0,
        radial: float = 0,
        speed: float = 0,
        temperature_difference: float = 0,
        *,
        moment: float | None = None,
        cross_moment: float | None = None,
        temperature_rise: float = 0,
        gyroscopic: bool = True,
        ring_growth: bool = True,
        rigid_rings: bool = False,
        warmth: Warmth | None = None,
    ) -> SetState:
        """The set under external loads in N and N·m at its middle, at ``speed`` r/min.

        A positive ``axial`` load is carried by the first group. A positive ``moment`` is that of
        the radial load acting to the right of the middle, as the arrangement is written; None
        holds the tilt at zero. ``temperature_difference`` is how much warmer the inner rings are
        than the outer, and ``temperature_rise`` how much warmer the outer rings are than at
        assembly, in K. ``gyroscopic`` and ``ring_growth`` switch off those two effects of speed,
        and ``rigid_rings`` the stretch of the rings under the balls. ``warmth`` is how the heat
        model gives each part a temperature of its own.
        """
        loading = Loading.of(axial, radial, moment, cross_moment)
        placed = mount(
            self,
            speed,
            temperature_difference,
            temperature_rise,
            ring_growth=ring_growth,
            rigid_rings=rigid_rings,
            warmth=warmth,
        )
        return self._state(placed, loading, instance("gyroscopic", gyroscopic, bool))

    def _state(self, placed: Mount, loading: Loading, gyroscopic: bool = True) -> SetState:
        balls = Balls(placed.rows, float(placed.speed), gyroscopic)
        self._check_held(loading)
        frame = maps, _, springs = self._frame(placed)
        try:
            idle = loaded = idling(balls, *self._along(frame), lambda: self._idle_start(balls))
            if loading.vector.any():
                loaded = self._loaded(balls, frame, loading, idle.position)
        except Unsettled:
            raise cannot_hold("the set", loading, placed.speed) from None
        return SetState(self, placed, loading, maps, springs, idle, loaded)

    def _loaded(
        self,
        balls: Balls,
        frame: _Frame,
        loading: Loading,
        idle: Array,
        near: Equilibrium | None = None,
    ) -> Equilibrium:
        maps, preload, springs = frame
        extra = list(range(5, len(preload)))
        free, start, load = loading.free + extra, np.zeros(len(preload)), preload.copy()
        start[[0, *extra]] = idle
        load[:5] += loading.vector
        linear = springs[np.ix_(free, free)] if self.spring_rate else None
        return settle(balls, maps[:, :, free], load[free], start[free], linear, near=near)

    def _running(
        self, placed: Mount, loading: Loading, near: Equilibrium | None
    ) -> tuple[Centred, Centred | Equilibrium] | None:
        """The set idle and loaded, without the working. None leaves a hard case to ``_state``."""
        self._check_held(loading)
        rows, speed, frame = placed.rows, float(placed.speed), self._frame(placed)
        maps, load, linear = self._along(frame)
        if (idle := centred(rows, speed, maps[:, 0], load, linear)) is None:
            return None
        if not loading.vector.any():
            return idle, idle
        if not loading.vector[1:].any():
            load[0] += loading.vector[0]
            if loaded := centred(rows, speed, maps[:, 0], load, linear):
                return idle, loaded
        balls = Balls(rows, speed)
        balls.start_at(idle.balls)
        try:
            return idle, self._loaded(balls, frame, loading, idle.position, near)
        except Unsettled:
            return None

    def heat(
        self,
        speed: float,
        cooling: Cooling | None = None,
        *,
        axial: float = 0,
        radial: float = 0,
        moment: float | None = None,
    ) -> HeatState:
        """Temperatures, heat and preload at ``speed`` r/min, under the loads of ``solve``.

        The set stands at the nose of a usual shaft and housing, which docs/heat.md describes.

        >>> from handbook_lib import lookup
        >>> pair = PreloadedSet.of(lookup("7014 CV DB J74"))
        >>> pair.heat(8000).runaway, pair.heat(30_000).runaway
        (False, True)
        """
        loading = Loading.of(axial, radial, moment, None)
        machine = in_usual_housing(self, loading, self._running, self._state)
        return HeatState(machine, checked_speed(speed, self.bearing), cooling)

    def _frame(self, placed: Mount) -> _Frame:
        """The solver's maps, and the force and the stiffness of the springs.

        The coordinates are the five of the shaft, its axial one along the first group's thrust,
        and the travel of the outer rings that springs push, if the set has two groups.
        """
        sliding = self.spring and self.arrangement.opposed
        size = 6 if sliding else 5
        maps = np.eye(5, size)[None].repeat(len(placed.rows), axis=0)
        maps[:, 0, 0] = placed.sense
        maps[:, 1, 3] = maps[:, 2, 4] = placed.positions
        if sliding:
            maps[:, 0, 5] = -placed.sense * np.array(placed.sprung)
        preload, springs = np.zeros(size), np.zeros((size, size))
        if self.spring:
            axis = 5 if sliding else 0
            preload[axis], springs[axis, axis] = self.preload, 1e3 * self.spring_rate
        return maps, preload, springs

    def _along(self, frame: _Frame) -> tuple[Array, Array, Array | None]:
        """The frame's axial coordinates alone: all that can move without a radial load."""
        maps, preload, springs = frame
        free = [0, *range(5, len(preload))]
        linear = springs[np.ix_(free, free)] if self.spring_rate else None
        return maps[:, :, free], preload[free], linear

    def _idle_start(self, balls: Balls) -> Array:
        if not self.spring:
            return np.zeros(1)
        layout = self.arrangement
        start = [balls.travel_under(0, self.preload / layout.first)]
        if layout.opposed:
            start.append(start[0] + balls.travel_under(-1, self.preload / layout.second))
        return np.array(start)

    def _check_held(self, loading: Loading) -> None:
        thrust = self.preload + loading.axial
        if self.spring and not self.spring_rate and thrust <= 0:
            raise InputError(
                f"axial is {loading.axial:g} N, but against its load direction this set holds "
                f"less than its spring preload of {self.preload}. Turn it round, or preload it "
                "rigidly in two groups.",
                argument="axial",
            )
        if self.arrangement.count == 1 and not self.spring_rate:
            vector = np.array([thrust, *loading.vector[1:]])
            inputs = (Result(thrust), *loading.inputs[1:])
            check_held(self.bearing, Loading(inputs, vector, loading.free))

    def lift_off(
        self,
        *,
        reverse: bool = False,
        speed: float = 0,
        temperature_difference: float = 0,
        temperature_rise: float = 0,
        rigid_rings: bool = False,
        warmth: Warmth | None = None,
    ) -> Result:
        """The axial load that just unloads the second group, or with ``reverse`` the first, in N.

        At a constant contact angle a pair lifts off at 2.83 times its preload. The angle grows
        with the load, so the true figure is higher, most of all at 15°. At speed, unloaded means
        what it does in ``BearingState.loaded``.

        >>> b = BallBearing(ball_count=20, ball_diameter=10, pitch_diameter=80, contact_angle=15)
        >>> PreloadedSet(b, "<>", preload=200).lift_off()
        627 N
        """
        name = "lift-off load" + (", reversed" if instance("reverse", reverse, bool) else "")
        if self.spring and not reverse:
            raise InputError(
                "This set is preloaded from outside or by springs, so a load on its first group "
                "lifts nothing off. Reverse the load, or choose an opposed, rigid arrangement.",
                argument="reverse",
            )
        placed = mount(
            self,
            speed,
            temperature_difference,
            temperature_rise,
            rigid_rings=rigid_rings,
            warmth=warmth,
        )
        balls = Balls(placed.rows, float(placed.speed))
        lifting = placed.sense if reverse else -placed.sense
        rows = list(enumerate(placed.rows))
        travel = np.zeros((len(rows), 5))
        travel[:, 0] = lifting * min(
            balls.release(i, least_ball_load(r.bearing)) for i, r in rows if r.direction == lifting
        )
        notes = [*placed.warnings, *placed.notes]
        try:
            if self.spring:
                load = self._spring_force(balls, lifting * travel[0, 0])
            else:
                found = held(balls, travel)
                load = -lifting * sum(float(found.force(index)[0]) for index, _ in rows)
        except Unsettled:
            raise cannot_hold("the set", Loading.of(0, 0, None, None), placed.speed) from None
        if placed.speed:
            notes += [
                "At speed the relieved balls may skid before lift-off.",
                Remark(
                    "Centrifugal force keeps the relieved balls in touch. They count as unloaded "
                    "at a tenth of the static limit of pressure."
                ),
                AT_SPEED,
            ]
        return Result(
            max(load, 0.0),
            "N",
            name=name,
            symbol="F_L",
            inputs=(*bearing_inputs(self), *placed.inputs),
            source=MODEL,
            notes=notes,
            basis="derived",
        )

    def _spring_force(self, balls: Balls, travel: float) -> float:
        """The force of the springs when the first group has moved by ``travel`` mm."""
        rate, second = 1e3 * self.spring_rate, self.arrangement.second
        if not (rate and second):
            return self.preload - rate * travel

        def excess(force: float) -> float:
            return self.preload - rate * (travel + balls.travel_under(-1, force / second)) - force

        return find_root(excess, 0, excess(0) + 1, 1e-9) if excess(0) > 0 else 0.0

    def loosening_speed(
        self, *, temperature_difference: float = 0, temperature_rise: float = 0
    ) -> Result:
        """The speed at which the inner ring has outgrown its interference, in r/min.

        n = (30/π)·√(I/g), where g is the growth of the ring's bore less that of the shaft per
        (rad/s)², both as spinning discs. Ring and shaft are taken to be equally warm.
        """
        if self.fits is None:
            raise NoDataError(
                "The loosening speed needs the interference on the shaft.",
                argument="fits",
            )
        rise = sum(temperatures(temperature_difference, temperature_rise))
        return loosening_speed((self.bearing, self.opposing), self.fits, rise)

    def __repr__(self) -> str:
        held_by = "by springs" if self.spring else "rigidly"
        return (
            f"<PreloadedSet {self.bearing.designation}: {self.arrangement}, {self.preload} "
            f"held {held_by}>"
        )


def _built_in(s: BearingSet) -> Result:
    load = built_in(s)
    if (
        s.spring
        or s.mixed
        or s.preload_class is None
        or not record(s.bearing).entry("mounted_preload")
    ):
        return load
    seated = mounted(s)
    note = Remark(
        f"The model starts from the built-in preload. The maker expects {seated} once mounted. "
        "The model works out its own gain where the fits are given, and none where they are not."
    )
    return load.named(notes=[note]) if seated > load else load


def _spacers(spacer: object, layout: Arrangement) -> tuple[float, ...]:
    gaps = layout.count - 1
    if isinstance(spacer, list | tuple):
        lengths = [number("spacer", item, "mm", at_least=0, at_most=1e4) for item in spacer]
    else:
        length = number("spacer", spacer, "mm", at_least=0, at_most=1e4)
        between = layout.first - 1 if layout.opposed else 0
        lengths = [length if gap == between else 0.0 for gap in range(max(gaps, bool(length)))]
    if len(lengths) != gaps:
        raise InputError(
            f"spacer is {shown(spacer)}, but '{layout}' has {gaps} gap{'s' * (gaps != 1)} between "
            "its bearings.",
            argument="spacer",
        )
    return tuple(lengths)
