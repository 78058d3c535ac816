"""The cross-section of one bearing."""

import math
from dataclasses import dataclass

from handbook_lib._base.text import quantity
from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._profile import Profile, profile
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import choice, instance

LOAD_LINE = "red"


@dataclass(frozen=True)
class PlacedBearing:
    """Where a bearing was drawn, in mm, for attaching shafts, arrows and labels."""

    facing: str
    left: float
    right: float
    profile: Profile

    @property
    def ball(self) -> Point:
        """The centre of the ball in the upper half."""
        return (self.left + self.right) / 2, self.profile.pitch

    @property
    def load_centre(self) -> Point:
        """Where the load line meets the axis."""
        return self.ball[0] + self.profile.reach * (-1 if self.facing == "<" else 1), 0.0

    def load_line(self, *, to_axis: bool = True) -> tuple[Point, Point]:
        """The ends of the load line in the upper half: outer ring, then axis or inner ring."""
        row, (x, y) = self.profile, self.ball
        lean = (x - self.load_centre[0]) / y
        rise = min(row.outside - y, row.width / 2 / abs(lean))
        drop = y if to_axis else rise
        return (x + lean * rise, y + rise), (x - lean * drop, y - drop)


def _ring(row: Profile, seat: float, shoulder: float, relief: float) -> list[Point]:
    """A ring about the ball centre, its high shoulder on the right. Heights are from the pitch."""
    half, chamfer = row.width / 2, min(0.05 * row.width, 0.3 * (seat - max(row.ball, relief)))
    start = math.degrees(math.asin(shoulder / row.ball))
    end = 180 - math.degrees(math.asin(min(relief / row.ball, 0.985)))
    return [
        (half, shoulder),
        *arc_points((0, 0), row.ball, start, end),
        (-half, relief),
        (-half, seat - chamfer / 2),
        (-half + chamfer / 2, seat),
        (half - chamfer, seat),
        (half, seat - chamfer),
    ]


def rings(row: Profile) -> tuple[list[Point], list[Point]]:
    """The outer and the inner ring of a ``<`` bearing, about its ball centre."""
    seat = row.outside - row.pitch
    outer = _ring(row, seat, row.outer_shoulder - row.pitch, row.outer_relief - row.pitch)
    inner = _ring(row, seat, row.pitch - row.inner_shoulder, row.pitch - row.inner_relief)
    return outer, [(-x, -y) for x, y in inner]


def _heights(row: Profile, side: int) -> tuple[float, float]:
    """The gap between the rings, from the pitch circle, left (−1) or right (1) of a ``<`` ball."""
    if side < 0:
        return row.inner_shoulder - row.pitch, min(row.outer_relief - row.pitch, row.ball)
    return max(row.inner_relief - row.pitch, -row.ball), row.outer_shoulder - row.pitch


def _cage(row: Profile, side: int) -> tuple[Point, Point]:
    low, high = _heights(row, side)
    middle = (low + high) / 2 if row.contact_angle > 45 else 0.18 * row.ball
    half = min(0.24 * row.ball, 0.3 * (high - low))
    middle = min(middle, high - 1.3 * half)
    end = row.ball + min(0.34 * row.ball, 0.55 * (row.width / 2 - row.ball))
    return (0, middle - half), (side * end, middle + half)


def _half(view: Canvas, row: Profile, bearing: Bearing, hatch: bool, seals: list[int]) -> None:
    """The upper half of a ``<`` bearing, about its ball centre."""
    seat = row.outside - row.pitch
    outer, inner = rings(row)
    view.polygon(outer, fill="steel", hatch="/" * hatch, width=1.1)
    view.polygon(inner, fill="steel", hatch="\\" * hatch, width=1.1)
    for side in (-1, 1):
        view.rect(*_cage(row, side), fill="gold", colour="gold", width=0.9)
    for side in seals:
        room = row.width / 2 - row.ball
        top = (row.outer_relief if side < 0 else row.outer_shoulder) - row.pitch
        foot = (row.inner_shoulder if side < 0 else row.inner_relief) - row.pitch
        corner = side * (row.width / 2 - 0.1 * room), top + 0.2 * (seat - top)
        lip = side * (row.width / 2 - 0.3 * room), foot + 0.07 * row.ball
        view.rect(corner, lip, fill="blue", colour="blue", width=1.1)
    view.circle((0, 0), row.ball, fill="dark" if bearing.hybrid else "silver", width=1.1)


def draw_load_line(canvas: Canvas, placed: PlacedBearing, load_line: str, both: bool) -> None:
    length = choice("load_line", load_line, ("none", "short", "axis"))
    if length != "none":
        ends = placed.load_line(to_axis=length == "axis")
        for lower in (False, True)[: 1 + both]:
            canvas.at(flip_y=lower).line(*ends, colour=LOAD_LINE, width=1.3)


def draw_bearing(
    canvas: Canvas,
    bearing: Bearing,
    x: float = 0,
    facing: str = "<",
    *,
    both_halves: bool = False,
    load_line: str = "short",
    hatch: bool = True,
) -> PlacedBearing:
    """Draw one row of a bearing with its left face at ``x`` and its axis on y = 0.

    ``load_line`` is "none", "short" (across the rings) or "axis" (on to the load centre).
    Ceramic balls are dark. Small drawings are clearer with ``hatch=False``.
    """
    instance("canvas", canvas, Canvas)
    facing, row = choice("facing", facing, "<>"), profile(bearing)
    placed = PlacedBearing(facing, x, x + row.width, row)
    # A unit of several rows is sealed only at its ends.
    seals = [-1, 1] if bearing.kind in ("spindle", "screw") else [-1] * (bearing.kind == "double")
    for lower in (False, True)[: 1 + both_halves]:
        view = canvas.at(flip_y=lower).at(*placed.ball, flip_x=facing == ">")
        _half(view, row, bearing, hatch, seals if bearing.sealed else [])
    draw_load_line(canvas, placed, load_line, both_halves)
    return placed


def caption(title: str, *rows: Profile) -> str:
    """The title, and what must be said of how true the drawing is."""
    title += "" if title.endswith((".", "?", "!")) else "."
    if any(row.schematic for row in rows):
        return f"{title} Main sizes are to scale; the balls and the inside are schematic."
    return f"{title} Main sizes and balls are to scale."


def bearing_section(bearing: Bearing, *, labels: bool = True, title: str = "") -> Canvas:
    """The upper half of a bearing, large, with its sizes and, if ``labels``, its parts named."""
    row = profile(bearing)
    about = "One row of" if BearingSet(bearing).count > 1 else "Section of"
    title = caption(title or f"{about} {bearing.designation}", row)
    canvas = Canvas(title, scale=190 / max(row.outside - row.bore, row.width))
    draw_bearing(canvas, bearing, -row.width / 2)
    half, height = row.width / 2, row.outside - row.bore
    view, angle = canvas.at(0, row.pitch), row.contact_angle
    reach = 0.5 * math.hypot(height, row.width * (angle > 30)) + 0.16 * height
    end = arc_points((0, 0), reach + 0.04 * height, 90 - angle, 90)[0]
    view.line((0, 0), end, colour=LOAD_LINE, width=1.3).dot((0, 0), colour=LOAD_LINE, size=2.5)
    view.centre_line((0, -0.56 * height), (0, reach + 0.04 * height))
    view.arc((0, 0), reach, 90 - angle, 90, f"α = {angle:g}°", colour=LOAD_LINE)
    if bearing.kind != "cartridge":
        width = f"B = {quantity(row.width, 'mm')}"
        canvas.dimension((-half, row.bore), (half, row.bore), width, offset=-26)
        for symbol, radius in (("d", row.bore), ("D", row.outside)):
            canvas.line((-1.04 * half, radius), (-1.3 * half, radius), width=0.7)
            canvas.label((-1.3 * half, radius), f"{symbol} = {quantity(2 * radius, 'mm')}", "left")
    if labels:
        _name_parts(view, row, bearing)
    return canvas


def _name_parts(view: Canvas, row: Profile, bearing: Bearing) -> None:
    half, seat = row.width / 2, row.outside - row.pitch
    (_, low), (end, high) = _cage(row, 1)
    ring = (seat + row.ball) / 2
    level = 0.25 * seat if row.contact_angle > 45 else 0.85 * ring  # clear of the load line
    view.leader((0.86 * half, level), (1.3 * half, level), "outer ring,\nthick face")
    view.leader((0.75 * half, -ring), (1.3 * half, -ring), "inner ring")
    view.leader((0.94 * end, (low + high) / 2), (1.3 * half, (low + high) / 2), "cage")
    ball = "ceramic ball" if bearing.hybrid else "ball"
    if not row.schematic:
        ball += f"\nD_w = {quantity(bearing.ball_diameter or 0, 'mm')}"
    view.leader((-0.55 * row.ball, -0.3 * row.ball), (-1.3 * half, -0.3 * seat), ball)
    if bearing.sealed and bearing.kind != "cartridge":
        at = -half + 0.2 * (half - row.ball), 0.7 * row.ball
        view.leader(at, (-1.3 * half, 0.45 * seat), "seal")
