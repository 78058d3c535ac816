"""One bearing, ball by ball."""

import math
from dataclasses import dataclass

import numpy as np

from handbook_lib._base.text import figure
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.errors import instance
from handbook_lib.mechanics.bearing import from_catalogue, ratings
from handbook_lib.mechanics.bearing.loading import Loading, cannot_hold, check_held, checked_speed
from handbook_lib.mechanics.bearing.solved_bearing import BearingState
from handbook_lib.mechanics.contact.balls import Balls, Row, Unsettled
from handbook_lib.mechanics.contact.equilibrium import held, settle
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.result import Result

__all__ = ["BallBearing"]


@dataclass(frozen=True, kw_only=True, repr=False)
class BallBearing(Geometry):
    """A single row ball bearing with rigid rings, in mm and degrees.

    A conformity is the groove radius over the ball diameter. ``hybrid`` gives silicon nitride
    balls. A contact angle of 0 is a deep groove bearing without clearance.

    The rest is optional. ``bore``, ``outside_diameter`` and ``width`` let a set work out fits,
    ring growth and spacing. The diameters ``inner_shoulder``, ``outer_shoulder``,
    ``inner_low_shoulder`` and ``outer_low_shoulder`` turn on the check of the contact ellipse.
    ``rating`` is the published dynamic load rating and ``fatigue_limit`` the fatigue load limit,
    both in N.

    >>> b = BallBearing(ball_count=7, ball_diameter=11.5, pitch_diameter=43.5, contact_angle=0)
    >>> b.solve(radial=1000).radial_deflection
    15.11 µm
    """

    @classmethod
    def of(
        cls,
        bearing: Bearing,
        *,
        ball_count: int | None = None,
        ball_diameter: float | None = None,
        conformity: float | None = None,
    ) -> "BallBearing":
        """The model of any catalogue bearing, or of a reader's own ``Bearing``.

        Both grooves get the conformity fitted to the series, and balls that are not published
        are estimated from the ratings; the keywords replace either. Whatever rests on a fitted or
        estimated figure is marked as an estimate, with its error. For a double direction bearing
        or a cartridge this is one of its rows.

        >>> from handbook_lib import lookup
        >>> BallBearing.of(lookup("7014 HV").bearing)
        <BallBearing 7014 HV: 21 balls of 11.11 mm on 90 mm, 25°>
        """
        instance("bearing", bearing, Bearing, "Use lookup(code).bearing or Bearing(...).")
        return cls(**from_catalogue.figures(bearing, ball_count, ball_diameter, conformity))

    @property
    def dynamic_rating(self) -> Result:
        """C from the geometry by ISO 281, in N; the axial rating above 45°.

        >>> BallBearing(ball_count=27, ball_diameter=7.5, pitch_diameter=82.4,
        ...             contact_angle=40).dynamic_rating
        18 580 N
        """
        return ratings.rating(self, static=False)

    @property
    def static_rating(self) -> Result:
        """C_0 from the geometry by ISO 76, in N; the axial rating above 45°."""
        return ratings.rating(self, static=True)

    def solve(
        self,
        axial: float = 0,
        radial: float = 0,
        moment: float | None = None,
        speed: float = 0,
        *,
        cross_moment: float | None = None,
        gyroscopic: bool = True,
    ) -> BearingState:
        """Every ball in equilibrium under loads in N and N·m, the inner ring at ``speed`` r/min.

        ``axial`` includes any preload. ``moment`` acts in the plane of the radial load and
        ``cross_moment`` square to it, both about the centre of the balls; None holds that tilt at
        zero, as a stiff shaft does. A positive moment presses the ball on the load line less
        hard. ``gyroscopic=False`` leaves out the gyroscopic moment of the balls.

        Each contact obeys Q = K·δ^1.5 at its own angle (Hertz; Jones's model at speed, with outer
        raceway control). A load that the bearing cannot hold is an InputError.

        >>> b = BallBearing(ball_count=20, ball_diameter=10, pitch_diameter=80, contact_angle=15)
        >>> state = b.solve(axial=500, radial=400)
        >>> state.inner_pressure, state.warnings
        (1 078 MPa, ())
        """
        loading = Loading.of(axial, radial, moment, cross_moment)
        turning = checked_speed(speed, self)
        check_held(self, loading)
        balls = Balls([Row(self)], float(turning), instance("gyroscopic", gyroscopic, bool))
        start = np.zeros(len(loading.free))
        try:
            if loading.vector.any():
                start[:2] = self._first_guess(balls, loading)
                maps = np.eye(5)[None, :, loading.free]
                found = settle(balls, maps, loading.vector[loading.free], start)
            else:
                touch = balls.travel_under(0, 0) if balls.turning and self.contact_angle else 0.0
                found = held(balls, np.array([[touch, 0, 0, 0, 0]]))
        except Unsettled:
            raise cannot_hold(self.designation, loading, turning) from None
        return BearingState(found, 0, (*loading.inputs, turning), self._slides_apart(loading))

    def _first_guess(self, balls: Balls, loading: Loading) -> tuple[float, float]:
        """Axial and radial travel in mm, from the thrust alone and a cosine law of ball loads."""
        geometry, count = internal(self), self.ball_count
        compliance, distance = sum(geometry.compliances), geometry.groove_distance
        if not loading.axial:
            return 0.0, compliance * (4.37 * loading.radial / count) ** (2 / 3)
        thrust = abs(loading.axial)
        axial = balls.travel_under(0, thrust) * math.copysign(1, loading.axial)
        if balls.turning or not self.contact_angle:
            return axial, 0.0
        free = geometry.angle
        angle = math.atan2(distance * math.sin(free) + axial, distance * math.cos(free))
        approach = compliance * (thrust / count / math.sin(angle)) ** (2 / 3)
        ratio = min(loading.radial * math.tan(angle) / thrust, 0.9)
        # The amplitude of the approach over its mean, and what the mean loses to keep the thrust.
        amplitude = 4 / 3 * ratio * (1 + 1.2 * ratio**4)
        return (
            axial - approach * amplitude**2 / 8 / math.sin(angle),
            approach * amplitude / math.cos(angle),
        )

    def _slides_apart(self, loading: Loading) -> list[str]:
        induced = loading.radial * math.tan(internal(self).angle)
        if not self.contact_angle or loading.axial >= induced:
            return []
        return [
            f"The axial load is less than the {figure(induced, 3)} N that the radial load induces, "
            "so the rings slide apart until the contact angle has fallen to suit. In a machine an "
            "opposing bearing stops them: work it out as a preloaded set."
        ]

    def __repr__(self) -> str:
        balls = f"{self.ball_count} {'ceramic ' * self.hybrid}balls of {figure(self.ball_diameter)}"
        return (
            f"<BallBearing {self.designation}: {balls} mm on {figure(self.pitch_diameter)} mm, "
            f"{self.contact_angle:g}°>"
        )
