"""The forces on one ball, at rest and at speed."""

import math
from dataclasses import dataclass

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._grooves import inner_ring, outer_ring
from handbook_lib.calculators.figures._profile import Profile, profile
from handbook_lib.calculators.figures._section import LOAD_LINE
from handbook_lib.catalogue.bearing import Bearing

_SLACK = 0.22  # groove radius less ball radius, in ball radii: several times the real one
_ARROW = 1.75  # mm for the axial force on the ball


@dataclass(frozen=True)
class Ball:
    """Contact angles in radians. Its forces are multiples of the axial force that it passes on."""

    outer_angle: float
    inner_angle: float

    @classmethod
    def at(cls, nominal: float, outer_angle: float) -> "Ball":
        """The ball of a bearing whose rings keep their diameters."""
        return cls(outer_angle, math.acos(2 * math.cos(nominal) - math.cos(outer_angle)))

    @property
    def outer_load(self) -> float:
        return 1 / math.sin(self.outer_angle)

    @property
    def inner_load(self) -> float:
        return 1 / math.sin(self.inner_angle)

    @property
    def centrifugal_force(self) -> float:
        return 1 / math.tan(self.outer_angle) - 1 / math.tan(self.inner_angle)


def flung_ball(bearing: Bearing) -> Canvas:
    """One bearing twice, under the same axial load."""
    sheet = Canvas(
        "The forces on one ball, to scale, under the same axial load. At speed the two contacts "
        "fall out of line. The grooves are drawn wider than they are.",
        scale=12.5,
    )
    row, nominal = profile(bearing), math.radians(bearing.contact_angle)
    for x, name, outer in ((0, "At rest", nominal), (1.25 * row.width, "At speed", 0.56 * nominal)):
        view = sheet.at(x)
        _section(view, row, Ball.at(nominal, outer))
        view.label((0, 16), name, "above", bold=True, size=16)
    seat = row.outside - row.pitch
    sheet.label((-4.6, seat - 1.6), "outer ring").label((4.6, 1.6 - seat), "inner ring")
    sheet.label((-2.6, 0.8), "ball")
    sheet.leader((-8.5, row.outer_relief - row.pitch + 0.4), (-8.5, seat + 1), "low\nshoulder")
    sheet.leader((9, row.outer_shoulder - row.pitch + 0.6), (9, 2.9), "high\nshoulder")
    return sheet


def _along(angle: float, distance: float) -> Point:
    return distance * math.sin(angle), distance * math.cos(angle)


def _section(view: Canvas, row: Profile, ball: Ball) -> None:
    """About the ball's centre. Each groove's centre lies on the line through its contact."""
    slack, nominal = _SLACK * row.ball, math.radians(row.contact_angle)
    for ring, sign, angle, load, mark in (
        (outer_ring, 1, ball.outer_angle, ball.outer_load, "o"),
        (inner_ring, -1, ball.inner_angle, ball.inner_load, "i"),
    ):
        centre, at_rest = _along(angle, -sign * slack), _along(nominal, -sign * slack)
        moved = view.at(centre[0] - at_rest[0], centre[1] - at_rest[1])
        moved.polygon(ring(row, at_rest, row.ball + slack), fill="steel")
        if sign > 0:
            view.circle((0, 0), row.ball, fill="paper")
        touch, far = _along(angle, sign * row.ball), _along(angle, sign * 14.5)
        view.line((0, 0), far, colour=LOAD_LINE, width=0.8).dot(touch, colour=LOAD_LINE)
        tail = _along(angle, sign * (row.ball + _ARROW * load))
        view.arrow(tail, touch, colour=LOAD_LINE, width=3)
        beside = _along(angle, sign * (row.ball + 2.6))
        side = "right" if sign > 0 else "left"
        view.label(beside, f"Q_{mark}", side, colour=LOAD_LINE, size=16, gap=12)
        upright = 90 * sign
        view.arc((0, 0), 13.6, upright - math.degrees(angle), upright, f"α_{mark}")
    view.centre_line((0, -14.5), (0, 14.5))
    if ball.centrifugal_force > 1e-6:
        tip = 0, _ARROW * ball.centrifugal_force
        view.arrow((0, 0), tip, colour="blue", width=3)
        view.label((0, tip[1] / 2), "F_cf", "left", colour="blue", size=16, gap=8)
